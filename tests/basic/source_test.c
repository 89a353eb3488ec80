#include "basic/ascii.h"
#include "basic/source/source.h"
#include "tests/basic/compiled.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static const BasicOptions plain = {0};

TEST(lines_are_stored_as_the_machine_stores_them) {
    static const uint8_t expected[] = {0xE0, 0x01, 10, 0, 0x97, ' ', '"', 'h', 'i', '"', 0,
                                       0xE9, 0x01, 20, 0, 0x89, ' ', '1', '0', 0,   0,   0};
    Compiled compiled = compile_basic("1 0 ? \"hi\"\n\n  20go to 10", plain);
    assert_int_equal(image_extent(compiled.image).start, BASIC_PROGRAM_START);
    assert_int_equal(image_extent(compiled.image).end, BASIC_PROGRAM_START + sizeof expected);
    assert_memory_equal(compiled.image->memory + BASIC_PROGRAM_START, expected, sizeof expected);
    assert_int_equal(compiled.image->type, BASIC_TAPE_TYPE);
    compiled_free(&compiled);
}

TEST(literal_parts_keep_their_case_and_their_signs) {
    assert_compiles_to("1 print \"@a {b} // c\":data @a,{b}//:rem @a {b} // c", plain,
                       "1 PRINT \"@a {b} // c\":DATA @a,{b}//:REM @a {b} // c\n");
    assert_compiles_to("1 print \"♥{$0c}\":rem ┌", plain, "1 PRINT \"{$99}{$0C}\":REM {$BC}\n");
}

TEST(comments_and_indents_cost_nothing) {
    assert_compiles_to("// top\n' also\n\tprint 1   // why\n  print\t2  \n100 end // done\n", plain,
                       "10 PRINT 1\n20 PRINT 2\n100 END\n");
}

TEST(labels_name_lines) {
    assert_compiles_to("@Again:\nn=n+1\nif n<3 then @again:rem\non n gosub @a,@b_2\ngoto @out\n"
                       "@a: @b_2: return\n@out:\n",
                       plain,
                       "10 N=N+1\n20 IF N<3 THEN 10:REM\n30 ON N GOSUB 50,50\n40 GOTO 60\n"
                       "50 RETURN\n60 END\n");
    assert_compiles_to("@a: 5 goto @b\n7 @b: goto @a\n", plain, "5 GOTO 7\n7 GOTO 5\n");
}

TEST(unnumbered_lines_fit_between_numbered_ones) {
    assert_compiles_to("a=1\n1 b=1\nc=1\nd=1\n10 e=1\nf=1\n", plain,
                       "0 A=1\n1 B=1\n5 C=1\n9 D=1\n10 E=1\n20 F=1\n");
    assert_basic_refused("1 a=1\nb=1\nc=1\n3 d=1\n", plain,
                         "t.bas:3:1: error: no line number below 3 is left");
    assert_basic_refused("65529 a=1\nb=1\n", plain, "t.bas:2:1: error: no line number below 65530");
}

TEST(lines_are_sorted_as_typing_would_sort_them) {
    Compiled compiled = compile_basic("30 c=1\n10 a=1\nb=1\n40\n", plain);
    assert_string_equal(buffer_text(&compiled.listing), "10 A=1\n20 B=1\n30 C=1\n");
    assert_contains(buffer_text(&compiled.messages), "t.bas:2:1: warning: line 10 follows line 30");
    assert_contains(buffer_text(&compiled.messages), "t.bas:4:1: warning: line 40 is empty");
    assert_int_equal(source_map_basic_line(&compiled.image->map, 20)->line, 3);
    compiled_free(&compiled);
}

TEST(faults_are_placed_by_line_and_column) {
    static const char *const cases[][2] = {
        {"1 rem\n2 ? \"♥\";“a”",
         "t.bas:2:9: error: the Sorcerer has no character '“' (U+201C); use"},
        {"1 ? \"café\"", "t.bas:1:9: error: the Sorcerer has no character 'é'"},
        {"goto @nowhere", "t.bas:1:6: error: unknown label @nowhere"},
        {"@a:\nend\n @A:\nend", "t.bas:3:2: error: label @A is defined twice"},
        {"65530 end", "t.bas:1:1: error: a line number can be at most 65529"},
        {"poke {x},1", "t.bas:1:6: error: unknown symbol {x}; symbols come from"},
        {"1 ? \"{$00}\"", "t.bas:1:6: error: a line cannot hold {$00}"},
        {"#remark\n1 end", "t.bas:1:1: error: unknown directive"},
        {"1 end\n#after 1", "t.bas:2:8: error: expected a byte"},
        {"1 end\n#memory FFFF 01 02", "t.bas:2:17: error: this byte lies past FFFF"},
        {"1 end\n#memory 01D6 01", "#memory at 01D6 clashes with the BASIC program"},
        {"1 end\n#verbatim", "#verbatim must come before the first line"},
        {"#include nothing", "t.bas:1:10: error: #include takes one file's name in quotes"},
        {"// nothing\n\n", "t.bas: error: the source has no lines of BASIC"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_basic_refused(cases[i][0], plain, cases[i][1]);
    }
}

static void assert_repeats_refused(const char *start, const char *part, size_t count,
                                   const char *message) {
    Buffer source = {0};
    buffer_append_text(&source, start);
    for (size_t i = 0; i < count; i++) {
        buffer_append_text(&source, part);
    }
    assert_basic_refused(buffer_text(&source), (BasicOptions){.check = true}, message);
    buffer_free(&source);
}

TEST(input_past_a_limit_is_refused) {
    assert_repeats_refused("1 rem", "x", 70000, "more than the machine can address");
    assert_repeats_refused("1 a=1", " ", 70000, "more than the machine can address");
    assert_repeats_refused("", "end\n", 20000, "more than the machine can address");
    assert_repeats_refused("", "end\n", 70000, "more than 65530 lines");
    assert_repeats_refused("", "@a:\n", BASIC_LABEL_LIMIT + 1, "more than 100000 labels");
    assert_repeats_refused("1 a=", "(", 2000, "nested too deeply");
}

static bool reads_as_basic(const char *source) {
    Buffer text = {0};
    buffer_append_text(&text, source);
    const bool answer = basic_is_source(&text);
    buffer_free(&text);
    return answer;
}

TEST(basic_is_told_from_assembly) {
    static const char *const basic[] = {"10 PRINT 1",
                                        "\n 10PRINT1\n",
                                        "print \"a\"",
                                        "n=1",
                                        "// ld a,b\n@a:\nif a then @a",
                                        "#verbatim\n5 {}",
                                        "word=1\nfor i=1 to 2:next",
                                        "?1"};
    static const char *const assembly[] = {" ld a,1\n ret",
                                           "; 10 PRINT",
                                           "a = 1\nb = 2\nc = 3\nd = 4\ne = 5\n nop",
                                           "print: call 5",
                                           " if debug\n out (1),a\n endif\n end",
                                           "@loop: djnz @loop",
                                           "READ EQU 5",
                                           "",
                                           " .org 0"};
    for (size_t i = 0; i < COUNT_OF(basic); i++) {
        assert_true(reads_as_basic(basic[i]));
    }
    for (size_t i = 0; i < COUNT_OF(assembly); i++) {
        assert_false(reads_as_basic(assembly[i]));
    }
}

static void assert_range(const Diagnostic *diagnostic, const char *file, SourceRange range) {
    assert_string_equal(diagnostic->file, file);
    assert_int_equal(diagnostic->range.line, range.line);
    assert_int_equal(diagnostic->range.start, range.start);
    assert_int_equal(diagnostic->range.end, range.end);
}

TEST(unsaved_text_includes_unsaved_text_and_its_faults_have_ranges) {
    static const char first[] = "#include \"unsaved-inner\"\n";
    static const char second[] = "\nx = \"a\" + \"b\"  // wrong\ngoto 9 99\n";
    FileProvider provider = {0};
    provider_put(&provider, "unsaved-outer.bas", first, strlen(first));
    provider_put(&provider, "Unsaved-Inner.bas", second, strlen(second));
    DiagnosticList found = {0};
    Context context = {.sink = sink_into_list(&found), .provider = &provider};
    Buffer text = {0};
    buffer_append_text(&text, "print speed\n#include \"unsaved-outer.bas\"\n");
    assert_null(basic_compile(&context, "t.bas", &text, &(BasicOptions){.check = true}));
    assert_int_equal(found.count, 3);
    assert_int_equal(found.items[0].warning, WARNING_NEVER_SET);
    assert_range(&found.items[0], "t.bas", (SourceRange){1, 7, 12});
    assert_int_equal(found.items[1].severity, SEVERITY_ERROR);
    assert_range(&found.items[1], "Unsaved-Inner.bas", (SourceRange){2, 5, 14});
    assert_range(&found.items[2], "Unsaved-Inner.bas", (SourceRange){3, 6, 10});
    buffer_free(&text);
    diagnostics_free(&found);
    context_free(&context);
    provider_free(&provider);
}

TEST(a_range_covers_what_the_message_is_about) {
    static const struct {
        const char *source;
        SourceRange range;
    } cases[] = {
        {"1 print {low top}+1", {1, 9, 18}},   {"1 a=5é2", {1, 6, 8}},
        {"1 goto @none:end", {1, 8, 13}},      {"1 fori=1tonn:next", {1, 11, 13}},
        {"1 end:?1:?2 // never", {1, 7, 12}},  {"1 goto 1 else 2", {1, 10, 16}},
        {"1 a$=\"♥\":?len(1+2)", {1, 17, 20}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        DiagnosticList found = {0};
        Context context = {.sink = sink_into_list(&found)};
        Buffer text = {0};
        buffer_append_text(&text, cases[i].source);
        image_free(basic_compile(&context, "t.bas", &text, &plain));
        assert_int_equal(found.count, 1);
        assert_range(found.items, "t.bas", cases[i].range);
        buffer_free(&text);
        diagnostics_free(&found);
    }
}

// A line near the end of a text is read a character at a time, and any other in bulk.
TEST(a_line_is_stored_the_same_wherever_it_stands) {
    static const char *const parts[] = {" ",
                                        "  ",
                                        "\t",
                                        "\"",
                                        ":",
                                        "A",
                                        "g",
                                        "go",
                                        "G O",
                                        "to",
                                        "T",
                                        "1",
                                        "$",
                                        "(",
                                        "?",
                                        "/",
                                        "//",
                                        "~",
                                        "{$0C}",
                                        "♥",
                                        "\x04",
                                        "\x08",
                                        "a long run of words"};
    Random random = {1};
    size_t stored_count = 0;
    for (int round = 0; round < 3000; round++) {
        Buffer source = {0};
        buffer_append_text(&source, "1 A");
        for (uint32_t left = random_below(&random, 9); left > 0; left--) {
            const size_t start = source.length;
            const uint8_t keyword = (uint8_t)(FIRST_KEYWORD + random_below(&random, KEYWORD_COUNT));
            buffer_append_text(&source, random_below(&random, 2)
                                            ? parts[random_below(&random, COUNT_OF(parts))]
                                            : basic_keyword_text(keyword));
            if (basic_is_capital(source.bytes[start]) && random_below(&random, 2)) {
                source.bytes[start] |= 'a' - 'A';
            }
            buffer_truncate(&source, source.length - (source.bytes[start] < 0x80 &&
                                                      random_below(&random, 4) == 0));
        }
        BasicProgram programs[2] = {0};
        Context context = {0};
        bool ok[2];
        for (size_t i = 0; i < 2; i++) {
            ok[i] = basic_read_source(&context, "t.bas", &source, &plain, &programs[i]);
            assert_int_equal(programs[i].lines.items->is_padded, i);
            buffer_printf(&source, "\n%20s", "");
        }
        assert_int_equal(ok[0], ok[1]);
        assert_string_equal(buffer_text(&programs[0].text), buffer_text(&programs[1].text));
        assert_int_equal(programs[0].lines.items->typed_length,
                         programs[1].lines.items->typed_length);
        stored_count += ok[0];
        basic_program_free(&programs[0]);
        basic_program_free(&programs[1]);
        context_free(&context);
        buffer_free(&source);
    }
    assert_true(stored_count > 2000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_line_is_stored_the_same_wherever_it_stands),
        cmocka_unit_test(unsaved_text_includes_unsaved_text_and_its_faults_have_ranges),
        cmocka_unit_test(a_range_covers_what_the_message_is_about),
        cmocka_unit_test(lines_are_stored_as_the_machine_stores_them),
        cmocka_unit_test(literal_parts_keep_their_case_and_their_signs),
        cmocka_unit_test(comments_and_indents_cost_nothing),
        cmocka_unit_test(labels_name_lines),
        cmocka_unit_test(unnumbered_lines_fit_between_numbered_ones),
        cmocka_unit_test(lines_are_sorted_as_typing_would_sort_them),
        cmocka_unit_test(faults_are_placed_by_line_and_column),
        cmocka_unit_test(input_past_a_limit_is_refused),
        cmocka_unit_test(basic_is_told_from_assembly),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
