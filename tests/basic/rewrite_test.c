#include "basic/transform/transform.h"
#include "tests/basic/compiled.h"
#include "tests/support/unit.h"

#include <string.h>

static const BasicOptions renumbering = {.renumber_first = 100, .renumber_step = 10};
static const BasicOptions crunching = {.crunch = true};

TEST(renumbering_follows_every_kind_of_reference) {
    static const char *const cases[][2] = {
        {"1 GOTO 2:GOSUB1\n2 IF A THEN 1\n3 IF A GOTO 3\n4 IF A THEN RUN 2",
         "100 GOTO 110:GOSUB100\n110 IF A THEN 100\n120 IF A GOTO 120\n130 IF A THEN RUN 110\n"},
        {"1 ON A GOTO 1, 3 ,1:ON A GOSUB 3:RESTORE 3:RESTORE:RUN\n3 LIST 2",
         "100 ON A GOTO 100, 110 ,100:ON A GOSUB 110:RESTORE 110:RESTORE:RUN\n110 LIST 110\n"},
        {"1 A=1:PRINT \"GOTO 1\":DATA GOTO 1:IF A THEN A=1:REM GOTO 1",
         "100 A=1:PRINT \"GOTO 1\":DATA GOTO 1:IF A THEN A=1:REM GOTO 1\n"},
        {"0 GOTO\n12 GOTO 1 2", "100 GOTO100\n110 GOTO 110\n"},
        {"@a: print @a;@b\n@b: goto @a", "100 PRINT 100;110\n110 GOTO 100\n"},
        {"1 A=(:GOTO 1", "100 A=(:GOTO 100\n"},
        {"1 GOTO 7:GOTO 100:GOTO 110\n2 END", "100 GOTO 7:GOTO 101:GOTO 111\n110 END\n"},
        {"#verbatim\n5 GOTO 5\n2 GOTO 3\n3 END", "100 GOTO 100\n110 GOTO 120\n120 END\n"},
        {"0 GOTO 0\n#autorun", "0 REM\n100 GOTO 100\n#autorun\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_compiles_to(cases[i][0], renumbering, cases[i][1]);
    }
    assert_basic_refused("1 END\n2 END",
                         (BasicOptions){.renumber_first = 65529, .renumber_step = 1},
                         "would pass line 65529");
}

TEST(crunching_joins_only_where_the_meaning_stays) {
    static const char *const cases[][2] = {
        {"1 REM a\n2 A = 1 : REM b\n3 :\n4 PRINT \" a \" ; A ", "2 A=1:PRINT\" a \";A\n"},
        {"1 IF A THEN B=1\n2 C=1\n3 D=1", "1 IFATHENB=1\n2 C=1:D=1\n"},
        {"1 A=1\n2 REM\n3 B=1\n4 GOTO 2", "1 A=1\n3 B=1:GOTO3\n"},
        {"1 GOTO 3\n2 END\n3 REM last", "1 GOTO3:END\n3 REM\n"},
        {"1 PRINT \"open \n2 END", "1 PRINT\"open \n2 END\n"},
        {"1 DATA a , b :REM\n2 DATA \"c \n3 END", "1 DATA a , b :DATA \"c \n3 END\n"},
        {"1 DATA 1\n2 DATA 2\n3 RESTORE 2", "1 DATA 1\n2 DATA 2:RESTORE2\n"},
        {"1 IF A THEN REM x\n2 END", "1 IFATHENREM\n2 END\n"},
        {"1 CSAVE A 1\n2 END", "1 CSAVE A 1\n2 END\n"},
        {"1 A=1\n2 STOP", "1 A=1\n2 STOP\n"},
        {"1 A = T OR S : B = S OR T", "1 A=T ORS:B=SORT\n"},
        {"1 REM only", "1 REM\n"},
        {"a=@b\n@b: rem\nend", "10 A=20\n20 REM\n30 END\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_compiles_to(cases[i][0], crunching, cases[i][1]);
    }
}

TEST(crunching_reports_and_keeps_lines_within_bounds) {
    Buffer source = {0};
    for (int i = 0; i < 3000; i++) {
        buffer_append_text(&source, "a=1:rem a long remark that costs many bytes\n");
    }
    Compiled compiled = compile_basic(buffer_text(&source), crunching);
    assert_contains(buffer_text(&compiled.messages), "saved 125800 bytes: 138002 became 12202");
    assert_in_range(strcspn(buffer_text(&compiled.listing), "\n"), 200,
                    BASIC_JOINED_LINE_LIMIT + 3);
    compiled_free(&compiled);
    buffer_free(&source);
}

TEST(new_numbers_still_lead_to_the_source) {
    Compiled compiled = compile_basic("rem\na=1\nb=1\n\n@c:\ngoto @c\n",
                                      (BasicOptions){.crunch = true, .renumber_step = 5});
    assert_string_equal(buffer_text(&compiled.listing), "0 A=1:B=1\n5 GOTO5\n");
    assert_int_equal(source_map_basic_line(&compiled.image->map, 0)->line, 2);
    assert_int_equal(source_map_basic_line(&compiled.image->map, 5)->line, 6);
    compiled_free(&compiled);
}

static bool is_warned(const char *source, BasicOptions options) {
    Compiled compiled = compile_basic(source, options);
    const bool warned = strstr(buffer_text(&compiled.messages), "[-Wself-reading]");
    compiled_free(&compiled);
    return warned;
}

TEST(a_program_that_reads_itself_gets_a_warning) {
    static const char *const readers[] = {"1 ? PEEK(474)",
                                          "1 FOR I=470 TO 480:? PEEK(I):NEXT",
                                          "1 INPUT I:POKE 469+I,0",
                                          "1 ? PEEK(439)",
                                          "1 ? FRE(0)",
                                          "1 LIST",
                                          "1 DATA 237,95,201",
                                          "1 POKE 261,1",
                                          "1 INPUT A:? PEEK(A)\n#after C9"};
    for (size_t i = 0; i < COUNT_OF(readers); i++) {
        assert_true(is_warned(readers[i], crunching));
        assert_true(is_warned(readers[i], renumbering));
        assert_false(is_warned(readers[i], (BasicOptions){0}));
    }
    assert_false(is_warned("1 END\n#after C9", crunching));
    assert_false(is_warned("1 S=-3968:POKE S+475,1:POKE 261,0:? FRE(\"\");PEEK(9000)", crunching));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(renumbering_follows_every_kind_of_reference),
        cmocka_unit_test(crunching_joins_only_where_the_meaning_stays),
        cmocka_unit_test(crunching_reports_and_keeps_lines_within_bounds),
        cmocka_unit_test(new_numbers_still_lead_to_the_source),
        cmocka_unit_test(a_program_that_reads_itself_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
