// `sorc dap` on BASIC.
#include "tests/editor/dap/editor.h"

#include <stdlib.h>
#include <string.h>

static void write_program(void) {
    write_source("quiz.bas", "10 DIM A(2,1):N$=\"SAM\"\n" // 1
                             "20 FOR I=0 TO 2\n"          // 2
                             "30 GOSUB 100\n"             // 3
                             "40 NEXT\n"                  // 4
                             "50 PRINT N$;A(2,1);Q\n"     // 5
                             "60 INPUT N$\n"              // 6
                             "70 PRINT \"HI \";N$\n"      // 7
                             "80 A(9,9)=1\n"              // 8
                             "\n"                         // 9
                             "100 A(I,1)=I/2\n"           // 10
                             "110 RETURN\n");             // 11
}

#define IN_QUIZ "{'source':{'path':'quiz.bas'}, 'breakpoints':"

TEST(lines_are_stepped_both_ways) {
    DapEditor editor;
    write_program();
    editor_enter(&editor, "quiz.bas", "");
    editor_move(&editor, "next", "step", 2);
    editor_move(&editor, "next", "step", 3);
    editor_move(&editor, "stepIn", "step", 10);
    editor_expect(&editor, "stackTrace", "{}",
                  "{'stackFrames':[{'line':10, 'source':{'name':'quiz.bas'}}, {'line':3}]}");
    editor_move(&editor, "stepBack", "step", 3);
    editor_move(&editor, "stepIn", "step", 10);
    editor_move(&editor, "stepOut", "step", 4);
    editor_move(&editor, "reverseContinue", "entry", 1);
    editor_expect(&editor, "setBreakpoints",
                  IN_QUIZ
                  "[{'line':9, 'condition':'I=2'}, {'line':4, 'logMessage':'{N$} {A(I,1)}'}]}",
                  "{'breakpoints':[{'line':10}, {'line':4}]}");
    editor_move(&editor, "continue", "breakpoint", 10);
    editor_await_output(&editor, "SAM 0\nSAM .5\n");
    editor_expect_value(&editor, "I*3", "6");
    editor_finish(&editor);
}

TEST(variables_are_shown_changed_and_watched) {
    DapEditor editor;
    write_program();
    editor_enter(&editor, "quiz.bas", "");
    const json_t *info = editor_ask(&editor, "dataBreakpointInfo", "{'name':'A(2,1)'}");
    editor_ask(&editor, "setDataBreakpoints", "{'breakpoints':[{'dataId':'%s'}]}",
               json_text_at(editor.client.json, info, "dataId"));
    editor_move(&editor, "continue", "data breakpoint", 11);
    editor_await_output(&editor, "A(2,1) goes from 0 to 1 in line 100");

    const int scope = (int)editor_scope(&editor, "Variables");
    editor_expect(&editor, "evaluate", "{'expression':'N$', 'context':'hover', 'frameId':2}",
                  "{'result':'\\'SAM\\''}");
    client_expect(&editor.client,
                  editor_ask(&editor, "variables", "{'variablesReference':%d}", scope),
                  "{'variables':[{'name':'N$', 'value':'\\'SAM\\''}, {'name':'I', 'value':'2'}, "
                  "{'name':'A()', 'value':'0, 0, 0, 0, .5, 1', 'indexedVariables':6}]}");
    const int array = (int)json_integer_at(
        editor.client.json, editor_variable(&editor, scope, "A()"), "variablesReference", 0);
    editor_expect(&editor, "setExpression", "{'expression':'Q', 'value':'I+5'}", "{'value':'7'}");
    editor_set_variable(&editor, array, "A(2,1)", "-2.5", "-2.5");
    editor_set_variable(&editor, scope, "N$", "\\'ALEXANDRA\\'", "\\'ALEXANDRA\\'");
    editor_ask(&editor, "continue", "{}");
    editor_await_output(&editor, "ALEXANDRA-2.5  7");
    editor_finish(&editor);
}

TEST(a_stop_inside_a_statement_hides_no_change) {
    DapEditor editor;
    write_source("set.bas", "10 A=1\n20 A=2\n30 REM\n40 REM\n");
    editor_enter(&editor, "set.bas", "");
    editor_move(&editor, "next", "step", 2);
    editor_ask(&editor, "setDataBreakpoints", "{'breakpoints':[{'dataId':'=A'}]}");
    const char *reason = "step";
    for (int steps = 0; strcmp(reason, "step") == 0; steps++) {
        assert_true(steps < 5000);
        editor_ask(&editor, "stepIn", "{'granularity':'instruction'}");
        reason = json_text_at(editor.client.json, editor_await(&editor, "stopped"), "reason");
    }
    assert_string_equal(reason, "data breakpoint");
    editor_await_output(&editor, "A goes from 1 to 2 in line 20");
    // What the person sets is no change by the program.
    editor_ask(&editor, "setExpression", "{'expression':'A', 'value':'9'}");
    editor_move(&editor, "next", "step", 4);
    editor_finish(&editor);
}

TEST(input_is_typed_in_the_console_and_an_error_stops_it) {
    DapEditor editor;
    write_program();
    editor_run(&editor, "{'program':'quiz.bas'}");
    editor_await_output(&editor, "can only wait");
    editor_ask(&editor, "pause", "{}");
    editor_expect_stop(&editor, "pause", 6);
    editor_ask(&editor, "continue", "{}");
    editor_expect_refusal(&editor, "evaluate", "{'expression':'\u20ac', 'context':'repl'}",
                          "Sorcerer");
    editor_expect_value(&editor, "JO", "");
    editor_expect_stop(&editor, "exception", 8);
    assert_contains(buffer_text(&editor.output), "HI JO\n");
    editor_await_output(&editor, "quiz.bas:8: error: ?BS ERROR");
    editor_ask(&editor, "continue", "{}");
    editor_expect_event(&editor, "exited", "{'exitCode':1}");
    editor_finish(&editor);
}

TEST(a_tape_is_shown_as_its_listing) {
    DapEditor editor;
    write_source("two.bas", "10 PRINT 1\n20 PRINT 2\n");
    assert_int_equal(system("\"$BUILD/sorc\" basic two.bas -o two.tape"), 0);
    editor_enter(&editor, "two.tape", "");
    editor_expect(&editor, "stackTrace", "{}",
                  "{'stackFrames':[{'line':1, 'source':{'sourceReference':1}}]}");
    editor_expect(&editor, "source", "{'source':{'sourceReference':1}, 'sourceReference':1}",
                  "{'content':'10 PRINT 1\\n20 PRINT 2\\n'}");
    editor_ask(&editor, "setBreakpoints",
               "{'source':{'sourceReference':1}, 'breakpoints':[{'line':2}]}");
    editor_move(&editor, "continue", "breakpoint", 2);
    editor_finish(&editor);
}

TEST(machine_code_is_reached_from_basic) {
    DapEditor editor;
    write_source("both.bas",
                 "10 X=4:POKE 260,{twice} AND 255:POKE 261,INT({twice}/256)\n20 Y=USR(0)\n");
    write_source("both.asm", "twice: ld a,2\n ret\n");
    editor_enter(&editor, "both.bas", "'--with', 'both.asm'");
    editor_move(&editor, "next", "step", 2);
    editor_move(&editor, "stepBack", "step", 1);
    // The lines that install the machine code are passed over.
    editor_move(&editor, "stepBack", "entry", 1);
    editor_ask(&editor, "setBreakpoints",
               "{'source':{'path':'both.asm'}, 'breakpoints':[{'line':2}]}");
    editor_move(&editor, "continue", "breakpoint", 2);
    editor_expect(
        &editor, "stackTrace", "{}",
        "{'stackFrames':[{'source':{'name':'both.asm'}}, {'source':{'name':'both.bas'}}]}");
    editor_expect(&editor, "evaluate", "{'expression':'a', 'frameId':1}", "{'result':'2 ($02)'}");
    editor_expect(&editor, "evaluate", "{'expression':'X', 'frameId':2}", "{'result':'4'}");
    editor_finish(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_stepped_both_ways),
        cmocka_unit_test(variables_are_shown_changed_and_watched),
        cmocka_unit_test(a_stop_inside_a_statement_hides_no_change),
        cmocka_unit_test(input_is_typed_in_the_console_and_an_error_stops_it),
        cmocka_unit_test(a_tape_is_shown_as_its_listing),
        cmocka_unit_test(machine_code_is_reached_from_basic),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
