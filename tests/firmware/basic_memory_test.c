// How BASIC shares out memory: strings and their collection, and what happens when it runs out.
#include "tests/firmware/basic_rig.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STRINGS = 6, STRING_SPACE = 120, LONGEST_STRING = 255 };

static Buffer copy_program(const MonitorRig *rig) {
    Buffer program = {0};
    buffer_append(&program, rig->machine.cpu.memory + BASIC_PROGRAM_START,
                  machine_word(&rig->machine, BASIC_VARIABLES_POINTER) - BASIC_PROGRAM_START);
    return program;
}

// Types `command`, which must give `error` and leave the program whole and able to list.
static void check_refusal(MonitorRig *rig, const char *command, const char *error) {
    Buffer before = copy_program(rig);
    assert_contains(monitor_rig_type(rig, command), error);
    Buffer after = copy_program(rig);
    assert_true(buffer_equals(&before, &after));
    assert_contains(monitor_rig_type(rig, "CLEAR 50:LIST\r"), "\n10 ");
    buffer_free(&before);
    buffer_free(&after);
}

TEST(running_out_gives_an_error_and_keeps_the_program) {
    static const struct {
        const char *lines, *error;
    } cases[] = {
        {"10 GOSUB 10\r", "?OM ERROR IN 10"},
        {"10 FOR I=1 TO 2:GOSUB 10\r", "?OM ERROR IN 10"},
        {"10 DEF FNA(X)=FNA(X):PRINT FNA(1)\r", "?OM ERROR IN 10"},
        {"10 DIM A(8000)\r", "?OM ERROR IN 10"},
        {"10 DIM A(16000)\r", "?OM ERROR IN 10"},
        {"10 A(1,1,1,1)=1\r", "?OM ERROR IN 10"},
        {"10 DIM A(32767,32767)\r", "?BS ERROR IN 10"},
        {"10 CLEAR 32000\r", "?OM ERROR IN 10"},
        {"10 CLEAR 50,400\r", "?OM ERROR IN 10"},
        {"10 CLEAR 50,-20000\r", "?OM ERROR IN 10"},
        {"10 A$=A$+\"X\":GOTO 10\r", "?OS ERROR IN 10"},
        {"10 CLEAR 600\r20 A$=A$+\"X\":GOTO 20\r", "?LS ERROR IN 20"},
        {"10 PRINT \"A\"+(\"B\"+(\"C\"+\"D\"))\r", "?ST ERROR IN 10"},
        {"10 PRINT VAL(\"1E99\")\r", "?OV ERROR IN 10"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        MonitorRig *rig = basic_rig_start(cases[i].lines);
        check_refusal(rig, "RUN\r", cases[i].error);
        monitor_rig_free(rig);
    }
}

TEST(a_line_that_does_not_fit_changes_nothing) {
    MonitorRig *rig = basic_rig_start("10 REM\rCLEAR 50,700\r");
    const char *reply = "";
    for (int line = 20; !strstr(reply, "?OM ERROR"); line++) {
        assert_true(line < 60);
        char text[32];
        snprintf(text, sizeof text, "%d REM\r", line);
        reply = monitor_rig_type(rig, text);
    }
    Buffer before = copy_program(rig);
    assert_contains(monitor_rig_type(rig, "10 REM A LONGER LINE IN PLACE OF THE FIRST\r"), "?OM");
    Buffer after = copy_program(rig);
    assert_true(buffer_equals(&before, &after));
    assert_string_equal(monitor_rig_type(rig, "20\r"), "20\n");
    assert_contains(monitor_rig_type(rig, "LIST\r"), "10 REM\n21 REM\n");
    assert_contains(monitor_rig_type(rig, "CLEAR 0,30000:PRINT FRE(0)>20000\r"), "\n-1 \n");
    buffer_free(&before);
    buffer_free(&after);
    monitor_rig_free(rig);
}

// Each statement runs at every depth of the stack until memory is gone, just above an array.
TEST(the_stack_never_reaches_the_arrays) {
    static const char *const statements[] = {
        "X=TAN(3)",          "X=(-1.5)^3",
        "X=ATN(7)",          "X=LOG(7)",
        "X=RND(1)",          "X=VAL(\"1.5E3\")",
        "X=FRE(A$)",         "A$=STR$(1E-9)",
        "PRINT -1.5E-9",     "PRINT \"A\";CHR$(13)",
        "PRINT TAB(70);",    "RESTORE:READ X",
        "FOR X=1 TO 1:NEXT", "INPUT A$",
        "CSAVE A",           "CSAVE*1 A",
    };
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        char *lines =
            format_string("10 CLEAR 20,790:X=0:A$=\"\":DIM A(9):DATA 1.5\r"
                          "20 FOR I=0 TO 9:A(I)=I+1:NEXT:POKE 321,2\r30 %s\r40 GOSUB 30\r",
                          statements[i]);
        MonitorRig *rig = basic_rig_start(lines);
        const uint16_t ready = BASIC_READY;
        buffer_append_text(&rig->io.keys, "RUN\r");
        buffer_append_repeated(&rig->io.keys, '\r', 40);
        machine_add_trap(&rig->machine, ready);
        assert_int_equal(machine_run(&rig->machine, &rig->io, 600ULL * CPU_HZ), MACHINE_TRAPPED);
        assert_contains(buffer_text(&rig->io.transcript), "?OM ERROR IN");
        const uint16_t end = machine_word(&rig->machine, BASIC_ARRAYS_END_POINTER);
        for (int element = 1; element <= 10; element++) {
            if (basic_rig_number_at(rig, (uint16_t)(end - 4 * (11 - element))) !=
                stored_nearest(element)) {
                fail_msg("%s overwrote the array", statements[i]);
            }
        }
        monitor_rig_free(rig);
        free(lines);
    }
}

typedef struct {
    char text[STRINGS][2 * LONGEST_STRING + 1];
} Strings;

static const char *const string_names[STRINGS] = {"A$",    "S$(0)",   "B$",
                                                  "S$(2)", "T$(1,1)", "T$(0,1)"};

// Appends an assignment to `line`, and makes the same one in `model`. No string passes 12 long.
static void assign_at_random(Random *random, Strings *model, Buffer *line) {
    const uint32_t target = random_below(random, STRINGS);
    const uint32_t source = random_below(random, STRINGS);
    const int count = (int)random_below(random, 9);
    const char *text = model->text[source];
    const int length = (int)strlen(text);
    const char letter = (char)('A' + random_below(random, 26));
    char result[sizeof model->text[0]];
    buffer_printf(line, "%s=", string_names[target]);
    switch (random_below(random, 4)) {
    case 0:
        buffer_printf(line, "%s", string_names[source]);
        snprintf(result, sizeof result, "%s", text);
        break;
    case 1:
        buffer_printf(line, "\"%c-\"+LEFT$(%s,%d)+CHR$(%d)", letter, string_names[source], count,
                      letter);
        snprintf(result, sizeof result, "%c-%.*s%c", letter, count, text, letter);
        break;
    case 2:
        buffer_printf(line, "RIGHT$(%s,%d)+STR$(%d)", string_names[source], count, count);
        snprintf(result, sizeof result, "%s %d", text + (length > count ? length - count : 0),
                 count);
        break;
    default:
        buffer_printf(line, "MID$(%s+\"XY\",3,%d)", string_names[source], count);
        snprintf(result, sizeof result, "%sXY", text);
        memmove(result, result + 2, strlen(result) - 1);
        result[count] = '\0';
    }
    memcpy(model->text[target], result, sizeof result);
}

TEST(strings_survive_collection) {
    MonitorRig *rig = basic_rig_start("CLEAR 120:N=1:DIM S$(2),N(3),T$(1,1)\r");
    Random random = {1};
    Strings model = {0};
    for (int step = 0; step < 300; step++) {
        Buffer line = {0};
        assign_at_random(&random, &model, &line);
        buffer_append_byte(&line, '\r');
        assert_null(strstr(monitor_rig_type(rig, buffer_text(&line)), "ERROR"));
        buffer_truncate(&line, 0);
        if (step % 30 == 29) {
            size_t used = 0;
            for (size_t i = 0; i < STRINGS; i++) {
                buffer_printf(&line, "%s/", model.text[i]);
                used += strlen(model.text[i]);
            }
            monitor_rig_type(rig, "?A$\"/\"S$(0)\"/\"B$\"/\"S$(2)\"/\"T$(1,1)\"/\"T$(0,1)\"/\"\r");
            assert_contains(buffer_text(&rig->io.transcript), buffer_text(&line));
            buffer_truncate(&line, 0);
            buffer_printf(&line, "\n %zu \n", STRING_SPACE - used);
            assert_contains(monitor_rig_type(rig, "?FRE(\"\")\r"), buffer_text(&line));
        }
        buffer_free(&line);
    }
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(running_out_gives_an_error_and_keeps_the_program),
        cmocka_unit_test(a_line_that_does_not_fit_changes_nothing),
        cmocka_unit_test(the_stack_never_reaches_the_arrays),
        cmocka_unit_test(strings_survive_collection),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
