// The checker on other BASICs' words, and on errors that would come when the program runs.
#include "tests/basic/compiled.h"
#include "tests/firmware/basic_rig.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

// There is one message, which holds `part`; or none, if that is "".
static void assert_says_only(const char *source, const char *part) {
    Compiled compiled = compile_basic(source, (BasicOptions){0});
    const char *messages = buffer_text(&compiled.messages);
    const char *first = strstr(messages, "warning: ");
    if (*part ? !strstr(messages, part) || strstr(first + 1, "warning: ") : first != NULL) {
        fail_msg("%s gives:\n%s", source, messages);
    }
    compiled_free(&compiled);
}

static void assert_each_says(const char *const cases[][2], size_t count) {
    for (size_t i = 0; i < count; i++) {
        assert_says_only(cases[i][0], cases[i][1]);
    }
}

TEST(other_basics_words_are_named) {
    static const char *const cases[][2] = {
        {"10 X=7:PRINT X MOD 2", "1:16: warning: MOD is another BASIC's; for A MOD B, write A-B*"},
        {"10 X=7:PRINTXMOD2", "MOD is another"},
        {"10 PRINT 7 mod 2", "MOD is another"},
        {"10 K$=INKEY$", "INKEY$ is another"},
        {"10 IN$=\"\":IF INKEY$=\"\" THEN 10", "INKEY$ is another"},
        {"10 CLS", "syntax error: CLS is another BASIC's; write PRINT CHR$(12)"},
        {"10 IF 1 THEN HOME:PRINT", "HOME is another"},
        {"10 RANDOMIZE", "RANDOMIZE is another"},
        {"10 IF 1 THEN PRINT \"Y\" ELSE PRINT \"N\"", "ELSE is another"},
        {"10 IF 1 THEN A=1:ELSE A=2", "ELSE is another"},
        {"10 B=1:IFBTHENA=BELSEA=2", "ELSE is another"},
        {"10 IF 1 THEN 10 ELSE 10", "this BASIC has no ELSE"},
        {"10 PRINT STRING$(5,\"*\")", "STRING$ is another"},
        {"10 POKE &HF080,65", "&H is another BASIC's; write the number in decimal, as -3968"},
        {"10 PRINT USING \"##\";3", "PRINT USING is another"},
        {"10 PRINT@64,\"A\"", "PRINT @ is another"},
        {"10 WHILE X=1", "WHILE is another"},
        {"10 DEFINT A-Z", "DEF INT is another"},
        {"10 ON ERROR GOTO 10", "ON ERROR is another"},
        {"10 A%=1", "% is another"},
        {"10 A=1 'GET ONE: CLS", "' is another BASIC's; write :REM"},
        {"10 A=2**3", "** is another BASIC's; write ^"},
        {"10 A=2*PI", "PI is another"},
        {"10 A=1:A=A XOR 3", "XOR is another"},
        {"10 CLR", "CLR is another"},
        {"10 INPUT #1,A", "INPUT # is another"},
        {"10 PRINT LN(2)", "LN is another"},
        {"10 PRINT POINT(1,2)", "POINT is another"},
        {"10 IF 1&lt;2 THEN 10", "&LT; is left over from a web page; write <"},
        {"10 A=RND*6", "RND alone is another"},
        {"10 A=RND(0)*6", "RND(0) is a new number in other BASICs"},

        {"10 A=RND(1):B=RND(0)", ""},
        {"10 PI=3:MOD=2:DIM MAX(1):MAX(1)=1:PRINT PI;MOD;MAX(1);Q", "Q is never set"},
        {"10 X=1:Y=1:IFXORYTHENPRINT\"CLS MOD 2\";Q:REM A ELSE B", "Q is never set"},
        {"10 PRINT SPIN", "SPIN is never set"},
        {"10 DOG=(", "expected a value"},
        {"10 IF 1=! THEN 10", "expected a value"},
    };
    assert_each_says(cases, COUNT_OF(cases));
    assert_basic_refused("10 PRINT SPACE$(3);(", (BasicOptions){.check = true},
                         "1:21: error: syntax error: expected a value");
    assert_basic_refused("10 CLS", (BasicOptions){.check = true}, "error: syntax error: CLS is");
}

TEST(arguments_out_of_range_are_found) {
    static const char *const cases[][2] = {
        {"10 POKE 61568,65", "1:9: warning: 61568 gives ?FC ERROR, since BASIC takes nothing above "
                             "32767 here; write -3968"},
        {"10 PRINT PEEK(61440+128)", "write -3968"},
        {"10 PRINT 1 AND 32768", "write -32768"},
        {"10 S=61568\n20 FOR I=1 TO 9:POKE S+I,1:NEXT", "write -3967"},
        {"10 IF RND(1)<.5 THEN END\n20 FOR I=61568 TO 63487:POKE I,32:NEXT", "write -3968"},
        {"10 POKE 1,256", "only 0 to 255"},
        {"10 PRINT CHR$(-1)", "only 0 to 255"},
        {"10 PRINT LOG(0)", "LOG of 0"},
        {"10 CLEAR 50,40000", "no top above 32767"},
        {"10 POKE -32768,255:POKE 32767,0", ""},
        {"10 S=61568:IF S>32767 THEN S=S-65536\n20 POKE S,1", ""},
        {"10 S=61568:GOSUB 30\n20 POKE S,1:END\n30 S=S-65536:RETURN", ""},
        {"10 S=61568:GOTO 30\n20 END\n30 DEF FNA(S)=PEEK(S):GOTO 20", ""},
    };
    assert_each_says(cases, COUNT_OF(cases));
}

TEST(what_only_our_basic_takes_is_named) {
    static const char *const cases[][2] = {
        {"10 CLEAR 50,-20000", "Exidy BASIC 1.0 gives ?FC ERROR"},
        {"10 CSAVE \"GAME\"", "no tape name in quotes"},
        {"10 CSAVE game", "only in capitals"},
        {"10 CLOAD SECOND", "more than five"},
        {"10 CLOAD 2", "for the file's name"},
        {"10 CLOAD\n20 CSAVE GAMES 2\n30 CLOADG PART2", ""},
    };
    assert_each_says(cases, COUNT_OF(cases));
}

TEST(running_out_of_string_space_is_foreseen) {
    static const char *const cases[][2] = {
        {"10 FOR I=1 TO 26:A$=A$+\"*\":NEXT",
         "1:23: warning: this will give ?OS ERROR: the strings "
         "outgrow their 50 bytes"},
        {"10 FOR I=1 TO 25:A$=A$+\"*\":NEXT", ""},
        {"10 CLEAR 200:FOR I=1 TO 100:A$=A$+\"*\":NEXT", ""},
        {"10 A$=A$+CHR$(65):N=N+1:IF N<40 THEN 10", "?OS ERROR"},
        {"10 INPUT N:IF N THEN END\n20 FOR I=1 TO 64\n30 A$=A$+\"-\"\n40 NEXT", "?OS ERROR"},
        {"10 INPUT N:CLEAR N\n20 FOR I=1 TO 64:A$=A$+\"-\":NEXT", ""},
        {"10 DIM N$(99):FOR I=0 TO 99:INPUT N$(I):NEXT", "even with replies of one character"},
        {"10 DIM N$(99):FOR I=0 TO 99:READ N$(I):NEXT:A$=CHR$(1)", ""},
        {"10 FOR I=1 TO 99:A$=A$+\"*\":IF RND(1)<.5 THEN A$=\"\"\n20 NEXT", ""},
        {"10 A$=CHR$(1):GOTO 10", ""},
    };
    assert_each_says(cases, COUNT_OF(cases));
}

static void append_random_string(Buffer *out, Random *random) {
    static const char *const strings[] = {
        "A$",          "B$",       "C$(I)",       "C$(1)",      "\"ABCDEFG\"",
        "\"XY\"",      "CHR$(65)", "LEFT$(A$,9)", "MID$(B$,2)", "RIGHT$(B$+\"Q\",4)",
        "MID$(A$,I,3)"};
    for (uint32_t left = 1 + random_below(random, 3); left--;) {
        buffer_printf(out, "%s%s", strings[random_below(random, COUNT_OF(strings))],
                      left ? "+" : "");
    }
}

TEST(the_foresight_is_what_basic_does) {
    enum { ROUNDS = 150 };
    static const char *const targets[] = {"A$", "B$", "C$(I)"};
    Random random = {8};
    MonitorRig *rig = basic_rig_start("");
    int failing = 0;
    for (int round = 0; round < ROUNDS; round++) {
        Buffer source = {0};
        buffer_printf(&source, "10 FOR I=1 TO %u\n", 1 + random_below(&random, 9));
        for (uint32_t i = 0; i < 4; i++) {
            buffer_printf(&source, "2%u %s=", i, targets[random_below(&random, COUNT_OF(targets))]);
            append_random_string(&source, &random);
            buffer_append_byte(&source, '\n');
        }
        buffer_append_text(&source, "30 NEXT\n");
        Compiled compiled = compile_basic(buffer_text(&source), (BasicOptions){0});
        for (char *end; (end = strchr((char *)source.bytes, '\n'));) {
            *end = '\r';
        }
        monitor_rig_type(rig, buffer_text(&source));
        const bool fails = strstr(monitor_rig_type(rig, "RUN\r"), "?OS ERROR") != NULL;
        if (fails != (strstr(buffer_text(&compiled.messages), "?OS ERROR") != NULL)) {
            fail_msg("BASIC %s in\n%s", fails ? "fails" : "passes", buffer_text(&compiled.listing));
        }
        failing += fails;
        compiled_free(&compiled);
        buffer_free(&source);
    }
    assert_in_range(failing, ROUNDS / 5, ROUNDS * 4 / 5);
    monitor_rig_free(rig);
}

TEST(long_lines_get_one_warning) {
    Buffer source = {0};
    for (int line = 1; line <= 3; line++) {
        buffer_printf(&source, "%d REM %070d\n", line, 0);
    }
    assert_says_only(buffer_text(&source), "BASIC reads 64; it is the first of 3 such lines");
    buffer_free(&source);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(other_basics_words_are_named),
        cmocka_unit_test(arguments_out_of_range_are_found),
        cmocka_unit_test(what_only_our_basic_takes_is_named),
        cmocka_unit_test(running_out_of_string_space_is_foreseen),
        cmocka_unit_test(the_foresight_is_what_basic_does),
        cmocka_unit_test(long_lines_get_one_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
