// What an editor needs: unsaved text in, and ranges and symbols out, with nothing printed.
#include "asm/assembler.h"
#include "asm/evaluate.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

#define MAIN "unsaved-main.asm"
#define PART "unsaved-part.inc"

typedef struct {
    bool has_image;
    DiagnosticList diagnostics;
    AsmOutline outline;
} Result;

static Result assemble_unsaved(const char *main_text, const char *part_text) {
    assert_int_equal(identity_of_path(MAIN).kind, FILE_ABSENT);
    assert_int_equal(identity_of_path(PART).kind, FILE_ABSENT);
    FileProvider provider = {0};
    provider_put(&provider, MAIN, main_text, strlen(main_text));
    provider_put(&provider, PART, part_text, strlen(part_text));
    Result result = {0};
    Context context = {.sink = sink_into_list(&result.diagnostics), .provider = &provider};
    Image *image = asm_assemble_file(&context, MAIN, &(AsmOptions){.outline = &result.outline});
    result.has_image = image;
    image_free(image);
    context_free(&context);
    provider_free(&provider);
    return result;
}

static void result_free(Result *result) {
    diagnostics_free(&result->diagnostics);
    asm_outline_free(&result->outline);
}

static void assert_place(const Diagnostic *diagnostic, const char *file, SourceRange range) {
    assert_string_equal(diagnostic->file, file);
    assert_int_equal(diagnostic->range.line, range.line);
    assert_int_equal(diagnostic->range.start, range.start);
    assert_int_equal(diagnostic->range.end, range.end);
}

static AsmSymbolSource source_of(const AsmOutline *outline, const char *name) {
    const Symbol *symbol = symbols_find(&outline->symbols, name);
    assert_non_null(symbol);
    assert_int_equal(outline->sources.count, outline->symbols.count);
    return outline->sources.items[symbol - outline->symbols.items];
}

static void assert_symbol(const AsmOutline *outline, const char *name, int32_t value,
                          const char *file, uint32_t line) {
    const AsmSymbolSource source = source_of(outline, name);
    assert_true(source.has_value);
    assert_int_equal(symbols_find(&outline->symbols, name)->value, value);
    assert_string_equal(outline->map.files.items[source.file], file);
    assert_int_equal(source.line, line);
}

TEST(unsaved_text_gives_ranges_notes_and_symbols) {
    Result result = assemble_unsaved("\xEF\xBB\xBF org 100h\r\n"
                                     "start: call nowhere\r\n"
                                     " include \"UNSAVED-PART\"\r\n"
                                     "draw: ret\r\n",
                                     "WIDTH equ 64\n"
                                     "draw: ld a,WIDTH * 30 ; too much\n");
    assert_false(result.has_image);
    assert_int_equal(result.diagnostics.count, 3);
    const Diagnostic *errors = result.diagnostics.items;
    assert_int_equal(errors[0].severity, SEVERITY_ERROR);
    assert_string_equal(errors[0].text, "'nowhere' is not defined");
    assert_place(&errors[0], MAIN, (SourceRange){2, 13, 20});
    assert_int_equal(errors[0].notes.count, 0);

    assert_contains(errors[1].text, "1920 is out of range");
    assert_place(&errors[1], PART, (SourceRange){2, 12, 22});
    assert_int_equal(errors[1].notes.count, 1);
    assert_string_equal(errors[1].notes.items[0].text, "in the file included here");
    assert_place(&errors[1].notes.items[0], MAIN, (SourceRange){3, 2, 2});

    assert_place(&errors[2], MAIN, (SourceRange){4, 1, 5});
    assert_int_equal(errors[2].notes.count, 1);
    assert_place(&errors[2].notes.items[0], PART, (SourceRange){2});

    assert_int_equal(result.outline.symbols.count, 3);
    assert_symbol(&result.outline, "start", 0x100, MAIN, 2);
    assert_symbol(&result.outline, "WIDTH", 64, PART, 1);
    assert_symbol(&result.outline, "draw", 0x103, PART, 2);
    const SourceMap *map = &result.outline.map;
    const SourceSpan *span = source_map_span_at(map, 0x104);
    assert_non_null(span);
    assert_string_equal(map->files.items[span->place.file], PART);
    assert_int_equal(span->place.line, 2);
    assert_int_equal(map->callers.items[span->place.caller].line, 3);
    result_free(&result);
}

TEST(a_sound_source_has_an_outline_too) {
    Result result =
        assemble_unsaved(" org 5\n include \"" PART "\"\nlast: nop\n", "size equ last-$\n nop\n");
    assert_true(result.has_image);
    assert_int_equal(result.diagnostics.count, 0);
    assert_symbol(&result.outline, "size", 1, PART, 1);
    assert_int_equal(result.outline.map.spans.count, 2);
    result_free(&result);
}

TEST(a_symbol_in_error_has_a_place_but_no_value) {
    static const char *const sources[] = {"bad equ missing\n",
                                          "bad equ 1+\n",
                                          "bad equ bad\n",
                                          "bad equ 1/0\n",
                                          "bad equ big<<40\nbig equ 1\n",
                                          "bad equ later\nm macro\n m\n endm\n m\nlater:\n"};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        Result result = assemble_unsaved(sources[i], "");
        assert_false(result.has_image);
        assert_false(source_of(&result.outline, "bad").has_value);
        assert_int_equal(source_of(&result.outline, "bad").line, 1);
        result_free(&result);
    }
}

TEST(a_guess_that_was_never_checked_is_no_value) {
    static const char *const sources[] = {
        " org here\nhere: nop\n", " ds size\nhere: nop\nm macro\n m\n endm\n m\nsize equ 2\n"};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        Result result = assemble_unsaved(sources[i], "");
        assert_false(result.has_image);
        assert_false(source_of(&result.outline, "here").has_value);
        result_free(&result);
    }
    Result result = assemble_unsaved(" org 5\nhere: nop\nm macro\n m\n endm\n m\n", "");
    assert_false(result.has_image);
    assert_symbol(&result.outline, "here", 5, MAIN, 2);
    result_free(&result);
}

static void assert_covers(const DiagnosticList *list, const char *line, const char *expected) {
    assert_int_equal(list->count, 1);
    const SourceRange range = list->items[0].range;
    assert_in_range(range.end, range.start, strlen(line) + 1);
    char *covered = copy_substring(line + range.start - 1, range.end - range.start);
    assert_string_equal(covered, expected);
    free(covered);
}

static void assert_underlines(const char *line, const char *expected) {
    Result result = assemble_unsaved(line, "");
    assert_covers(&result.diagnostics, line, expected);
    result_free(&result);
}

TEST(a_range_covers_what_is_at_fault) {
    assert_underlines(" db 1, 200 + 200 , 3", "200 + 200");
    assert_underlines(" ld a,(ix+100*2) ; far", "ix+100*2");
    assert_underlines(" ld a,2*(100+200):nop", "2*(100+200)");
    assert_underlines(" db 1 ? 300 : 400 /* both */", "1 ? 300 : 400");
    assert_underlines(" db 300+','", "300+','");
    assert_underlines(" db later*300\nlater:", "later*300");
    assert_underlines(" ld bc, de  ; no such", "bc, de");
    assert_underlines(" org 1,2+3", "2+3");
    assert_underlines(" db 1+missing*2", "missing");
    assert_underlines(" db #XYZ", "#XYZ");
    assert_underlines(" db 1 two2", "two2");
    assert_underlines(" db 1 \u00E9", "\u00E9");
    assert_underlines(" include <no such.inc> ; gone", "<no such.inc>");
    assert_underlines(" glyph \"..#ab#..\",1,1,1,1,1,1,1", "a");
    assert_underlines(" lod a,1", "lod");
}

TEST(any_operand_that_is_too_large_is_covered_exactly) {
    static const char *const terms[] = {"+1",    " + ';'", "*2",     " + (3 * 4)", "+hi(500)",
                                        " OR 1", "+\",\"", "+later", " + $"};
    static const char *const endings[] = {"", " ; note", ",1", " , 'x'", " : nop", "\t// note"};
    Random random = {12};
    for (int trial = 0; trial < 200; trial++) {
        Buffer operand = {0};
        buffer_append_text(&operand, "1000");
        for (uint32_t count = random_below(&random, 5); count > 0; count--) {
            buffer_append_text(&operand, terms[random_below(&random, COUNT_OF(terms))]);
        }
        char *source = format_string(" db 0,%s%s\nlater:\n", buffer_text(&operand),
                                     endings[random_below(&random, COUNT_OF(endings))]);
        assert_underlines(source, buffer_text(&operand));
        free(source);
        buffer_free(&operand);
    }
}

static void assert_within_lines(const DiagnosticList *list) {
    for (size_t i = 0; i < list->count; i++) {
        const Diagnostic *each = &list->items[i];
        if (each->excerpt && each->range.start) {
            assert_in_range(each->range.end, each->range.start, strlen(each->excerpt) + 1);
        }
        assert_within_lines(&each->notes);
    }
}

TEST(half_typed_text_keeps_its_ranges_within_its_lines) {
    static const char sound[] = " define W 6*7\nm macro p\n ld a,(ix+p)\n db p*W,'x'\n endm\n"
                                "s struct\nx db 2\n ends\ntop: m 3\n s 1+last\n jr top\n"
                                " ds hi(last)+1,2\n assert last>1,\"no\"\n m %2+1\nlast: end top\n";
    static const char keys[] = "9(),:;'\"!?/*\n -";
    Random random = {12};
    size_t failures = 0;
    for (int trial = 0; trial < 1000; trial++) {
        char *text = copy_string(sound);
        for (int count = trial ? 3 : 0; count > 0; count--) {
            text[random_below(&random, sizeof sound - 1)] =
                keys[random_below(&random, sizeof keys - 1)];
        }
        Result result = assemble_unsaved(text, "");
        assert_true(trial > 0 || result.has_image);
        failures += !result.has_image;
        assert_within_lines(&result.diagnostics);
        assert_int_equal(result.outline.sources.count, result.outline.symbols.count);
        result_free(&result);
        free(text);
    }
    assert_true(failures > 500);
}

TEST(an_expression_has_ranges_within_its_line) {
    const char *line = "print 1+#XYZ";
    DiagnosticList list = {0};
    Context context = {.sink = sink_into_list(&list)};
    assert_null(expression_parse(&context, (Location){"script", 1, 7, line, 13}, line + 6));
    assert_covers(&list, line, "#XYZ");
    diagnostics_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unsaved_text_gives_ranges_notes_and_symbols),
        cmocka_unit_test(a_sound_source_has_an_outline_too),
        cmocka_unit_test(a_symbol_in_error_has_a_place_but_no_value),
        cmocka_unit_test(a_guess_that_was_never_checked_is_no_value),
        cmocka_unit_test(a_range_covers_what_is_at_fault),
        cmocka_unit_test(any_operand_that_is_too_large_is_covered_exactly),
        cmocka_unit_test(half_typed_text_keeps_its_ranges_within_its_lines),
        cmocka_unit_test(an_expression_has_ranges_within_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
