// Listings as they come from terminals, printers and web pages.
#include "tests/basic/compiled.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static void assert_gives(const char *source, const char *listing, const char *message) {
    Compiled compiled = compile_basic(source, (BasicOptions){0});
    assert_contains(buffer_text(&compiled.messages), message);
    assert_true(*message || !compiled.messages.length);
    if (listing) {
        assert_string_equal(buffer_text(&compiled.listing), listing);
    }
    compiled_free(&compiled);
}

TEST(what_a_terminal_adds_is_left_out) {
    static const char *const cases[][2] = {
        {"READY\nLIST\n\n10 PRINT 1\n20 END\nREADY\n", "6:1: warning: this looks like BASIC's pr"},
        {"NEW\n10 PRINT 1\n20 END\n", "1:1: warning: this looks like a command"},
        {"10 PRINT 1\n20 END\nRUN", "3:1: warning: this looks like a command"},
        {"ok\nlist 10-20\n10 PRINT 1\n20 END\ncsave game\n", "5:1: warning"},
        {"10 PRINT 1\n20 END\nRUN\nHI\n 5 APPLES\nA=3\nREADY\n",
         "printed and not a line of the "
         "program, so it is left out, with 2"},
        {"10 PRINT 1\nRUN\n?SN ERROR IN 10\nREADY\n20 END\n", "3:1: warning"},
        {"EXIDY STANDARD BASIC VER 1.0\n31976 BYTES FREE\nREADY\n10 PRINT 1\n20 END\n", "2:1: w"},
        {"NEW\n@a: 10 PRINT 1\n20 END\nRUN\n", "4:1: warning"},
        {"10 PRINT 1\n20 END\nREADY\nPRINT FRE(0);1\n 31000 1\nREADY\n", "4:1: warning: this lo"},
        {"READY\nCLEAR 500\nREADY\n10 PRINT 1\n20 END\n", "2:1: warning: this looks like a com"},
        {"10 PRINT 1\n20 END\nRUN\n? 5\nBREAK IN 20\nREADY\nCONT\nREADY\n", "7:1: warning"},
        {"]LIST 10,20\n10 PRINT 1\n20 END\n]\n", "4:1: warning: this looks like BASIC's prompt"},
        {"10 PRINT 1\n\f20 END\n\f\n", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_gives(cases[i][0], "10 PRINT 1\n20 END\n", cases[i][1]);
    }
    assert_gives("NEW\n10 GOSUB @a:END\n@a: 20 RETURN\n", "10 GOSUB 20:END\n20 RETURN\n", "1:1: w");
}

TEST(lines_that_are_meant_to_have_no_number_stay) {
    assert_gives("print 1\nrun\n", "10 PRINT 1\n20 RUN\n", "");
    assert_gives("10 print 1\nprint 2;\nprint \"3\nrun\n",
                 "10 PRINT 1\n20 PRINT 2;\n30 PRINT \"3\n40 RUN\n", "");
    assert_gives("10 data 1\nready\nprint y\n", "10 DATA 1\n20 READY\n30 PRINT Y\n",
                 "2:1: warning: this looks like BASIC's prompt, but other lines have no numbers");
    assert_gives("10 print \"a\";\n  a(1)=2\n50 goto @a\n@a: run\n", NULL, "");
    assert_gives("10 rem the subroutine that draws the board\nprint \"a\"\n", NULL, "");
}

TEST(wrapped_lines_are_pointed_out) {
    static const char *const sources[] = {
        "20 IF 0 THEN PRINT \"ONE\":\n   PRINT \"ALSO ONE\"\n30 END",
        "20 IF 0 THEN PRINT \"ONE\"\n:PRINT \"ALSO ONE\"",
        "20 IF 0 THEN\nPRINT 1",
        "20 IF 0 THEN\nRUN",
        "20 PRINT \"PRESS A KEY TO\nRETURN TO THE MENU\"",
        "20 PRINT \"A\";\n\"B\"",
        "20 IF 1 AND\nA=1 THEN 20",
        "20 IF 1=2\nGOTO 20",
        "20 ON 1\nGOSUB 20",
        "20 PRINT:FOR\nI=1 TO 2:NEXT",
        "20 DATA 1,2,\n30,4,5",
        "20 DATA ONE,\nEND,TWO",
        "20 REM WHEN THE LAST SHIP HAS BEEN SUNK, WE\nSTOP",
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        assert_gives(sources[i], NULL, "warning: this looks like the rest of line 20, wrapped");
    }
    assert_gives("LIST\n20 IF 0 THEN PRINT:\n\nPRINT\nREADY\n", "20 IF 0 THEN PRINT:\n30 PRINT\n",
                 "4:1: warning: this looks like the rest");
}

TEST(no_break_in_a_line_passes_in_silence) {
    static const char line[] =
        "20 IF A>1 THEN PRINT \"THE END\";A:A=A+1:FOR I=1 TO A:NEXT I:GOSUB 30:REM ALL DONE";
    for (int at = 4; line[at]; at++) {
        Buffer source = {0};
        buffer_printf(&source, "10 A=1\n%.*s\n%s\n25 END\n30 RETURN\n", at, line, line + at);
        Compiled compiled = compile_basic(buffer_text(&source), (BasicOptions){.crunch = true});
        if (!strstr(buffer_text(&compiled.messages), "warning")) {
            fail_msg("%s", buffer_text(&source));
        }
        compiled_free(&compiled);
        buffer_free(&source);
    }
}

TEST(the_later_of_two_lines_with_one_number_stays) {
    assert_gives("10 PRINT 1\n20 PRINT 2\n20 PRINT 3\n", "10 PRINT 1\n20 PRINT 3\n",
                 "3:1: warning: line number 20 is repeated, and this line replaces");
    assert_gives("@a: 5 STOP\n7 GOTO @a\n5 PRINT\n", "5 PRINT\n7 GOTO 5\n", "1:1: note: the earl");
    assert_gives("10 A=1\nB=1\n10 C=1\nD=1\n", "10 C=1\n19 D=1\n20 B=1\n", "is repeated");
    Random random = {5};
    for (int round = 0; round < 50; round++) {
        uint32_t latest[8] = {0};
        Buffer source = {0};
        Buffer listing = {0};
        for (uint32_t i = 1; i <= 12; i++) {
            const uint32_t number = random_below(&random, COUNT_OF(latest));
            buffer_printf(&source, "%u PRINT %u\n", number, latest[number] = i);
        }
        for (uint32_t number = 0; number < COUNT_OF(latest); number++) {
            if (latest[number]) {
                buffer_printf(&listing, "%u PRINT %u\n", number, latest[number]);
            }
        }
        assert_gives(buffer_text(&source), buffer_text(&listing), "is repeated");
        buffer_free(&source);
        buffer_free(&listing);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_a_terminal_adds_is_left_out),
        cmocka_unit_test(lines_that_are_meant_to_have_no_number_stay),
        cmocka_unit_test(wrapped_lines_are_pointed_out),
        cmocka_unit_test(no_break_in_a_line_passes_in_silence),
        cmocka_unit_test(the_later_of_two_lines_with_one_number_stays),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
