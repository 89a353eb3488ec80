#include "tests/basic/compiled.h"
#include "tests/support/unit.h"

#include <string.h>

static const BasicOptions checking = {.check = true};

static void assert_clean(const char *source, BasicOptions options) {
    Compiled compiled = compile_basic(source, options);
    assert_string_equal(buffer_text(&compiled.messages), "");
    compiled_free(&compiled);
}

static void assert_warns(const char *source, BasicOptions options, const char *message) {
    Compiled compiled = compile_basic(source, options);
    assert_contains(buffer_text(&compiled.messages), message);
    assert_non_null(compiled.image);
    compiled_free(&compiled);
}

TEST(the_whole_language_passes) {
    static const char *const sources[] = {
        "1 LET A=1:B$=\"x\":C(A,2)=-A^-2*3/+4:D$(1)=B$+B$:::",
        "1 A=1:B$=\"\":IF A<=>2 OR NOT B$><\"a\" AND A= <1 THEN IF A GOTO 1",
        "1 FOR I=1 TO 2:FORJ=ITO9STEP-I:NEXTJ,I:NEXT",
        "1 PRINT:PRINT 1.2.3;.;1E;1E+,,\"a\"1\"b\"TAB(1)SPC(2)(3)-4;\"open",
        "1 INPUT A,B$(1):INPUT \"p\";C:READ D,E$:DATA 1,\"a:b\",to:PRINT D",
        "1 DIM A(1,2),B$(3),C:DEF FNA(X)=X*X:PRINT FN A(1)",
        "1 ON 1 GOTO 1,2:ON 2 GOSUB 2:GOSUB 2:RESTORE:RESTORE 2\n2 RETURN",
        "1 POKE 1,2:OUT 1,2:WAIT 1,2:WAIT 1,2,3\n2 NULL 1:CLEAR:CLEAR 1:CLEAR 1,2",
        "1 ? SGN(INT(ABS(USR(FRE(INP(POS(\"\")))))));FRE(\"\")",
        "1 ? SQR(RND(LOG(EXP(COS(SIN(TAN(ATN(PEEK(1)))))))))",
        "1 ? LEN(STR$(VAL(CHR$(ASC(LEFT$(RIGHT$(\"a\",1),1))))))",
        "1 ? MID$(\"a\",1);MID$(\"a\",1,2):CSAVE NAME 2",
        "1 A$=\"a\"+\"b\":? A$+A$=(A$+A$);USR(A$)",
        "1 CLOAD*1 A\n2 PRINT A(1):IF 1 THEN STOP\n3 IF 1 THEN RUN 1\n4 IF 1 THEN LIST 9\n5 BYE",
        "1 IF 1 THEN\n2 IF 1 THEN NEW\n3 IF 1 THEN CONT\n4 GOTO 1 REM AGAIN",
        "1 A=1:B=2:IFAORBTHENPRINTAANDB:LETAB=1:REMARKABLE",
        "1 AB=1:AB$=\"\":AB(1)=2:A B=3:GOTO 3\n2 DATA 1:REM\n3 GOTO 1\n9 END",
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        assert_clean(sources[i], checking);
    }
}

static const char *const errors[][2] = {
    {"1 PRINT (1", "1:11: @: syntax error: expected ')', but found the end of the line"},
    {"1 A=", "1:5: @: syntax error: expected a value"},
    {"1 A=1:PRIMT 1", "1:14: @: syntax error: expected '='"},
    {"1 IF 1 PRINT", "1:8: @: syntax error: expected THEN or GOTO, but found 'PRINT'"},
    {"1 FOR I=1", "1:10: @: syntax error: expected TO"},
    {"1 FOR I(1)=1 TO 2", "1:8: @: syntax error"},
    {"1 INPUT \"a\",A", "1:12: @: syntax error: expected ';'"},
    {"1 ? 1<<2", "1:7: @: syntax error: expected a value, but found '<'"},
    {"1 A=1:ELSE 'X", "1:7: @: syntax error"},
    {"1 THEN", "1:3: @: syntax error: expected a statement, but found 'THEN'"},
    {"1 ? LEFT$(\"a\")", "1:14: @: syntax error: expected ','"},
    {"1 LIST 1-2", "1:9: @: syntax error"},
    {"1 A=(:B=)", "1:9: @: syntax error"},
    {"1 GOTO 70000", "1:8: @: syntax error: a line number can be at most 65529"},
    {"1 GOTO 5", "1:8: @: there is no line 5"},
    {"1 GOSUB 5", "1:9: @: there is no line 5"},
    {"1 IF 1 THEN 5", "1:13: @: there is no line 5"},
    {"1 ON 1 GOTO 1,5", "1:15: @: there is no line 5"},
    {"1 RESTORE 5", "1:11: @: there is no line 5"},
    {"1 RUN 5", "1:7: @: there is no line 5"},
    {"1 GOTO X", "1:8: @: a line number is missing here"},
    {"#verbatim\n1 GOTO 2\n3 END\n2 END", "2:8: @: there is no line 2 where BASIC looks"},
    {"1 A=\"x\"", "1:5: @: type mismatch: a string where a number belongs"},
    {"1 A$=1", "1:6: @: type mismatch: a number where a string belongs"},
    {"1 ? \"a\"+1", "1:9: @: type mismatch"},
    {"1 ? 1<\"a\"", "1:7: @: type mismatch"},
    {"1 ? \"a\"*2", "1:5: @: type mismatch"},
    {"1 ? -\"a\"", "1:6: @: type mismatch"},
    {"1 ? LEN(1)", "1:9: @: type mismatch"},
    {"1 ? SQR(\"a\")", "1:9: @: type mismatch"},
    {"1 END:REM\n2 PRINT \"a\":PRINT \"b\";\"c\"-1", "2:23: @: type mismatch"},
    {"1 A(\"a\")=1", "1:5: @: type mismatch"},
    {"1 IF \"a\" THEN 1", "1:6: @: type mismatch"},
    {"1 FOR A$=1 TO 2", "1:7: @: type mismatch"},
    {"1 DEF FNA$(X)=1", "1:9: @: type mismatch"},
};

TEST(errors_fail_a_check_and_otherwise_only_warn) {
    for (size_t i = 0; i < COUNT_OF(errors); i++) {
        const char *message = errors[i][1];
        const int place = (int)strcspn(message, "@");
        Buffer expected = {0};
        buffer_printf(&expected, "t.bas:%.*serror%s", place, message, message + place + 1);
        assert_basic_refused(errors[i][0], checking, buffer_text(&expected));
        buffer_truncate(&expected, 0);
        buffer_printf(&expected, "t.bas:%.*swarning%s", place, message, message + place + 1);
        assert_warns(errors[i][0], (BasicOptions){0}, buffer_text(&expected));
        buffer_free(&expected);
    }
}

TEST(keywords_hidden_in_names_are_found) {
    static const char *const cases[][2] = {
        {"1 score=1",
         "1:3: warning: the name SCORE holds the keyword OR, so BASIC reads it as SC OR E"},
        {"1 total=1", "1:3: warning: the name TOTAL holds the keyword TO"},
        {"1 print score", "1:9: warning: the name SCORE"},
        {"1 print total", "1:9: warning: the name TOTAL"},
        {"1 input cost", "the name COST holds the keyword COS"},
        {"1 x=cost", "the name COST holds"},
        {"1 print point", "the name POINT holds the keyword INT"},
        {"1 x=note", "the name NOTE holds"},
        {"1 form=1", "the name FORM holds"},
        {"1 one=1", "the name ONE holds"},
        {"1 ready=1", "the name READY holds"},
        {"1 letter=1", "the name LETTER holds"},
        {"1 remain=1", "the name REMAIN holds"},
        {"1 printer=1", "the name PRINTER holds"},
        {"1 runs=1", "the name RUNS holds"},
        {"1 if 1 then ready=1", "the name READY holds"},
        {"1 dim word$(3)", "the name WORD holds"},
        {"sc=1:e=1:x=score", "the name SCORE holds"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_warns(cases[i][0], (BasicOptions){0}, cases[i][1]);
    }
}

TEST(warnings_do_not_fail_a_check) {
    static const char *const cases[][2] = {
        {"1 SPEED=1:SPIN=2", "1:11: warning: SPIN and SPEED are the same to BASIC"},
        {"1 AB$=\"\":ABC$=\"\"", "ABC$ and AB$ are the same"},
        {"1 PRINT X", "1:9: warning: X is never set"},
        {"1 A=1:DIM A(2):PRINT A(1)", "1:22: warning: A() is never set"},
        {"1 DEF FNA(X)=X:PRINT X", "1:22: warning: X is never set"},
        {"1 PRINT FNQ(1)", "FNQ is never defined"},
        {"1 GOTO 4\n2 PRINT\n3 GOTO 2\n4 END", "2:3: warning: this line, and 1 more after it, are"},
        {"1 RESTORE 2:END\n2 PRINT", "2:3: warning: this line is never reached"},
        {"1 IF 1 THEN 1:PRINT", "1:15: warning: the rest of this line is never reached"},
        {"1 GOTO 1:a note!", "warning: syntax error"},
        {"1 IF 1 THEN 1 ELSE 1", "1:15: warning: this BASIC has no ELSE"},
        {"1 ON 1 GOTO 1 X", "1:15: warning: this is no line number"},
        {"0 GOTO X", "1:8: warning: a line number is missing here, so BASIC takes line 0"},
        {"1 INPUT \"Press RETURN\";", "1:3: warning: INPUT has no variable"},
        {"1 ? \"ab\"=\"a\"+\"b\"", "1:10: warning: Exidy BASIC 1.0 gives ?TM ERROR"},
        {"1 DIM A(99,99)", "too big for 32 KB"},
        {"1 CLEAR 32500", "too big for 32 KB"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_warns(cases[i][0], checking, cases[i][1]);
    }
}

TEST(a_line_may_take_64_keys) {
    assert_clean("10 PRINT \"123456789012345678901234567890123456789012345678901234567\"",
                 checking);
    assert_warns("10 go to 10:REM 12345678901234567890123456789012345678901234567890", checking,
                 "1:66: warning: this line is too long to retype: it takes 65 keys");
}

TEST(size_is_judged_by_the_ram_given) {
    assert_clean("1 DIM A(5000)", checking);
    assert_warns("1 DIM A(5000)", (BasicOptions){.ram_size = 16 * 1024}, "too big for 16 KB");
    assert_clean("1 DIM A(99,99)", (BasicOptions){.ram_size = 48 * 1024});
    assert_clean("1 DIM A(99,99)\n#code B000 C9", checking);
    assert_warns("1 DIM A(5000)\n#code 3000 C9", checking, "below its machine code at 3000");
}

TEST(the_cross_reference_lists_variables_and_lines) {
    Buffer table = {0};
    Compiled compiled = compile_basic("10 DIM B(2):N$=\"\":GOSUB 30\n20 A=A+B(1):GOTO 99\n"
                                      "30 PRINT A;A;N$:RESTORE 10:IF A THEN 30\n",
                                      (BasicOptions){.cross_reference = &table});
    assert_string_equal(buffer_text(&table),
                        "Variables, and the lines that use them (* sets it)\n"
                        "  A          20* 30\n"
                        "  B()        10* 20\n"
                        "  N$         10* 30\n"
                        "\n"
                        "Lines, and the lines that name them (s by GOSUB, r by RESTORE)\n"
                        "  10         30r\n"
                        "  30         10s 30\n"
                        "  99 none    20\n");
    compiled_free(&compiled);
    buffer_free(&table);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_whole_language_passes),
        cmocka_unit_test(errors_fail_a_check_and_otherwise_only_warn),
        cmocka_unit_test(keywords_hidden_in_names_are_found),
        cmocka_unit_test(warnings_do_not_fail_a_check),
        cmocka_unit_test(a_line_may_take_64_keys),
        cmocka_unit_test(size_is_judged_by_the_ram_given),
        cmocka_unit_test(the_cross_reference_lists_variables_and_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
