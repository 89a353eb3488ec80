// `sorc dap` on machine code.
#include "common/text/base64.h"
#include "tests/editor/dap/editor.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PARTS "my gam\u00e9/parts.inc"
#define IN_MAIN "{'source':{'path':'main.asm'}, 'breakpoints':"

static void write_program(void) {
    mkdir("my gam\u00e9", 0777);
    write_source("main.asm", " org 100h\n"              // 1
                             " include \"" PARTS "\"\n" // 2
                             "start: ld b,5\n"          // 3: 0108
                             ".loop: call bump\n"       // 4: 010A
                             " djnz .loop\n"            // 5: 010D
                             " ; a comment\n"           // 6
                             " show '!'\n"              // 7: 010F
                             " ret\n"                   // 8: 0114
                             "total: dw 0\n"            // 9: 0115
                             "room: db 1,2,3\n"         // 10: 0117
                             "LIVES equ 3\n"
                             " end start\n");
    write_source(PARTS, "show macro code\r\n"      // 1
                        "\tld a,code\r\n"          // 2
                        "\tcall 0E00Ch\r\n"        // 3
                        "\tendm\r\n"               // 4
                        "bump:\tld hl,(total)\r\n" // 5: 0100
                        "\tinc hl\r\n"             // 6: 0103
                        "\tld (total),hl\r\n"      // 7: 0104
                        "\tret\r\n");              // 8: 0107
}

static void enter(DapEditor *editor) {
    write_program();
    editor_enter(editor, "main.asm", "");
}

TEST(a_breakpoint_in_an_included_file_stops_it) {
    DapEditor editor;
    char *folder = realpath(".", NULL);
    write_program();
    editor_launch(&editor, "{'program':'main.asm'}");
    client_expect(&editor.client,
                  editor_ask(&editor, "setBreakpoints",
                             "{'source':{'path':'%s/" PARTS "'}, 'breakpoints':[{'line':7}, "
                             "{'line':99}]}",
                             folder),
                  "{'breakpoints':[{'id':1, 'verified':true, 'line':7}, {'verified':false}]}");
    editor_expect(
        &editor, "setBreakpoints", "{'source':{'path':'no.asm'}, 'breakpoints':[{'line':1}]}",
        "{'breakpoints':[{'verified':false, 'message':'no.asm is not part of the program'}]}");
    editor_ask(&editor, "configurationDone", "{}");
    editor_expect_event(&editor, "stopped", "{'reason':'breakpoint', 'hitBreakpointIds':[1]}");
    editor_expect(&editor, "threads", "{}", "{'threads':[{'id':1}]}");
    client_expect(&editor.client, editor_ask(&editor, "stackTrace", "{'threadId':1}"),
                  "{'totalFrames':2, 'stackFrames':[{'name':'bump', 'line':7, "
                  "'instructionPointerReference':'0x0104', 'source':{'path':'%s/" PARTS "'}}, "
                  "{'name':'start', 'line':4, 'source':{'path':'%s/main.asm'}}]}",
                  folder, folder);
    editor_expect(&editor, "stackTrace", "{'threadId':1, 'startFrame':1, 'levels':5}",
                  "{'stackFrames':[{'id':2}]}");
    editor_expect(&editor, "loadedSources", "{}",
                  "{'sources':[{'name':'main.asm'}, {'name':'parts.inc'}]}");
    editor_ask(&editor, "setBreakpoints", "{'source':{'path':'%s/" PARTS "'}}", folder);
    editor_ask(&editor, "continue", "{'threadId':1}");
    editor_expect_event(&editor, "exited", "{'exitCode':0}");
    editor_await(&editor, "terminated");
    assert_string_equal(buffer_text(&editor.output), "!");
    editor_finish(&editor);
    free(folder);
}

TEST(a_step_back_undoes_each_kind_of_step) {
    DapEditor editor;
    enter(&editor);
    editor_move(&editor, "next", "step", 4);
    editor_move(&editor, "next", "step", 5);
    editor_move(&editor, "stepBack", "step", 4);
    editor_expect_value(&editor, "dpeek(total)", "0 ($00)");
    static const int lines[] = {4, 5, 6, 7, 8, 5};
    for (size_t i = 1; i < COUNT_OF(lines); i++) {
        editor_move(&editor, "stepIn", "step", lines[i]);
    }
    for (size_t i = COUNT_OF(lines) - 1; i > 1; i--) {
        editor_move(&editor, "stepBack", "step", lines[i - 1]);
    }
    editor_move(&editor, "stepOut", "step", 5);
    editor_expect_value(&editor, "dpeek(total)", "1 ($01)");
    editor_move(&editor, "stepOut", "step", 5);
    editor_move(&editor, "reverseContinue", "entry", 3);
    editor_finish(&editor);
}

TEST(a_macro_has_a_frame_and_steps_by_instruction) {
    DapEditor editor;
    enter(&editor);
    editor_expect(&editor, "setBreakpoints", IN_MAIN "[{'line':6}]}",
                  "{'breakpoints':[{'line':7, 'source':{'name':'main.asm'}}]}");
    editor_move(&editor, "continue", "breakpoint", 2);
    editor_expect(&editor, "stackTrace", "{}",
                  "{'stackFrames':[{'name':'start (in a macro)'}, {'name':'start', 'line':7}]}");
    editor_ask(&editor, "next", "{'granularity':'instruction'}");
    editor_expect_stop(&editor, "step", 3);
    editor_ask(&editor, "stepIn", "{'granularity':'instruction'}");
    editor_expect_stop(&editor, "step", 0);
    editor_expect_value(&editor, "pc", "57356 ($E00C)");
    editor_ask(&editor, "stepBack", "{'granularity':'instruction'}");
    editor_expect_stop(&editor, "step", 3);
    editor_move(&editor, "next", "step", 8);
    editor_expect_value(&editor, "transcript", "!");
    editor_move(&editor, "stepBack", "step", 3);
    editor_expect_value(&editor, "transcript", "");
    editor_finish(&editor);
}

// `rounds` has a digit for each round of the loop that stops.
static void expect_rounds(DapEditor *editor, const char *rule, const char *rounds) {
    editor_ask(editor, "setBreakpoints", IN_MAIN "[{'line':5, %s}, {'line':8}]}", rule);
    editor_ask(editor, "restart", "{}");
    editor_expect_stop(editor, "entry", 3);
    for (; *rounds; rounds++) {
        editor_move(editor, "continue", "breakpoint", 5);
        char total[] = "0 ($00)";
        total[0] = total[5] = *rounds;
        editor_expect_value(editor, "dpeek(total)", total);
    }
    editor_move(editor, "continue", "breakpoint", 8);
}

TEST(conditions_and_hit_counts_choose_the_stops) {
    DapEditor editor;
    enter(&editor);
    expect_rounds(&editor, "'condition':'b == 2'", "4");
    expect_rounds(&editor, "'hitCondition':'3'", "3");
    expect_rounds(&editor, "'hitCondition':'>3'", "45");
    expect_rounds(&editor, "'hitCondition':'>= 3'", "345");
    expect_rounds(&editor, "'hitCondition':'<3'", "12");
    expect_rounds(&editor, "'hitCondition':'%2', 'condition':'b < 5'", "35");
    editor_expect(&editor, "setBreakpoints",
                  IN_MAIN "[{'line':5, 'hitCondition':'%0'}, {'line':5, 'hitCondition':'2 3'}, "
                          "{'line':5, 'condition':'nothing'}, {'line':5, 'logMessage':'{b+}'}]}",
                  "{'breakpoints':[{'verified':false}, {'verified':false}, {'verified':false}, "
                  "{'verified':false}]}");
    editor_finish(&editor);
}

TEST(a_breakpoint_keeps_its_count_when_its_file_is_given_again) {
    DapEditor editor;
    enter(&editor);
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[{'line':4, 'hitCondition':'2'}, {'line':5}]}");
    editor_move(&editor, "continue", "breakpoint", 5);
    editor_expect(&editor, "setBreakpoints", IN_MAIN "[{'line':4, 'hitCondition':'2'}]}",
                  "{'breakpoints':[{'id':1}]}");
    editor_move(&editor, "continue", "breakpoint", 4);
    editor_expect_value(&editor, "b", "4 ($04)");
    editor_finish(&editor);
}

TEST(a_log_message_does_not_end_a_step) {
    DapEditor editor;
    enter(&editor);
    editor_ask(&editor, "setBreakpoints",
               "{'source':{'path':'" PARTS "'}, 'breakpoints':[{'line':7, 'logMessage':"
               "'hl={hl} at {pc:x} {'}]}");
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[{'line':8, 'logMessage':'done'}]}");
    editor_move(&editor, "next", "step", 4);
    editor_move(&editor, "next", "step", 5);
    editor_move(&editor, "reverseContinue", "entry", 3);
    assert_string_equal(buffer_text(&editor.output), "hl=1 at $0104 {\n");
    editor_ask(&editor, "continue", "{}");
    editor_await_output(&editor, "hl=5 at $0104 {\n!done\n");
    editor_finish(&editor);
}

TEST(functions_instructions_and_the_end_take_breakpoints) {
    DapEditor editor;
    enter(&editor);
    editor_expect(&editor, "setFunctionBreakpoints",
                  "{'breakpoints':[{'name':'bump'}, {'name':'no'}]}",
                  "{'breakpoints':[{'verified':true, 'line':5}, {'verified':false}]}");
    editor_move(&editor, "continue", "function breakpoint", 5);
    editor_ask(&editor, "setFunctionBreakpoints", "{'breakpoints':[]}");
    editor_expect(&editor, "setInstructionBreakpoints",
                  "{'breakpoints':[{'instructionReference':'0x0115', 'offset':-1}, "
                  "{'instructionReference':'0x10000'}]}",
                  "{'breakpoints':[{'instructionReference':'0x0114'}, {'verified':false}]}");
    editor_move(&editor, "continue", "instruction breakpoint", 8);
    editor_expect(&editor, "setExceptionBreakpoints", "{'filters':['end', 'other']}",
                  "{'breakpoints':[{'verified':true}, {'verified':false}]}");
    editor_move(&editor, "continue", "end", 0);
    editor_move(&editor, "reverseContinue", "instruction breakpoint", 8);
    editor_move(&editor, "continue", "end", 0);
    editor_ask(&editor, "continue", "{}");
    editor_await(&editor, "terminated");
    editor_finish(&editor);
}

TEST(data_breakpoints_work_both_ways) {
    DapEditor editor;
    enter(&editor);
    const json_t *info =
        editor_ask(&editor, "dataBreakpointInfo", "{'variablesReference':%d, 'name':'total'}",
                   (int)editor_scope(&editor, "Symbols"));
    const char *id = json_text_at(editor.client.json, info, "dataId");
    editor_ask(&editor, "setDataBreakpoints",
               "{'breakpoints':[{'dataId':'%s', 'hitCondition':'2'}]}", id);
    editor_move(&editor, "continue", "data breakpoint", 8);
    editor_await_output(&editor, "0115 <total> goes from 1 ($0001) to 2 ($0002) in bump+4");
    editor_move(&editor, "reverseContinue", "data breakpoint", 7);
    editor_expect_value(&editor, "total", "277 ($0115), which holds 1 ($0001)");

    info =
        editor_ask(&editor, "dataBreakpointInfo", "{'name':'0x0116', 'asAddress':true, 'bytes':1}");
    editor_ask(&editor, "setDataBreakpoints",
               "{'breakpoints':[{'dataId':'%s', 'accessType':'read'}]}",
               json_text_at(editor.client.json, info, "dataId"));
    editor_move(&editor, "continue", "data breakpoint", 6);
    editor_expect_value(&editor, "last-write total", "");
    editor_expect_stop(&editor, "data breakpoint", 7);
    editor_expect_value(&editor, "reverse-finish", "");
    editor_expect_stop(&editor, "data breakpoint", 5);
    client_expect(&editor.client,
                  editor_ask(&editor, "dataBreakpointInfo",
                             "{'variablesReference':%d, 'name':'hl'}",
                             (int)editor_scope(&editor, "Registers")),
                  "{'dataId':null}");
    editor_finish(&editor);
}

TEST(registers_flags_and_data_can_be_changed) {
    DapEditor editor;
    enter(&editor);
    editor_move(&editor, "next", "step", 4);
    const int64_t symbols = editor_scope(&editor, "Symbols");
    editor_set_variable(&editor, editor_scope(&editor, "Registers"), "b", "LIVES-1", "2 ($02)");
    editor_set_variable(&editor, editor_scope(&editor, "Flags"), "carry", "1", "1");
    editor_expect_value(&editor, "f & 1", "1 ($01)");
    editor_set_variable(&editor, symbols, "total", "$1200", "4608 ($1200)");
    const json_t *room = editor_variable(&editor, symbols, "room");
    client_expect(&editor.client, room,
                  "{'value':'01 02 03', 'indexedVariables':3, 'memoryReference':'0x0117'}");
    const int bytes = (int)json_integer_at(editor.client.json, room, "variablesReference", 0);
    editor_set_variable(&editor, bytes, "[1]", "-1", "255 ($FF)");
    client_expect(
        &editor.client,
        editor_ask(&editor, "variables",
                   "{'variablesReference':%d, 'start':1, 'count':1, 'format':{'hex':true}}", bytes),
        "{'variables':[{'value':'$FF', 'evaluateName':'peek($0118)'}]}");
    client_expect(&editor.client, editor_variable(&editor, symbols, "LIVES"),
                  "{'value':'3 ($03)', 'presentationHint':{'attributes':['readOnly']}}");
    editor_expect(&editor, "setExpression", "{'expression':'peek(room+2)', 'value':'9'}",
                  "{'value':'9 ($09)'}");
    editor_expect(&editor, "setExpression", "{'expression':'de', 'value':'room'}",
                  "{'value':'279 ($0117)'}");
    editor_expect_refusal(&editor, "setExpression", "{'expression':'LIVES', 'value':'1'}",
                          "cannot be changed");
    editor_expect_refusal(&editor, "setExpression", "{'expression':'a', 'value':'256'}",
                          "does not fit");
    editor_expect_refusal(&editor, "evaluate", "{'expression':'nothing', 'context':'hover'}",
                          "nothing");
    editor_expect_value(&editor, "set peek(0F080h) = 72, 105", "");
    const json_t *row = editor_variable(&editor, editor_scope(&editor, "Screen"), "00");
    assert_memory_equal(json_text_at(editor.client.json, row, "value"), "Hi", 2);
    editor_expect(&editor, "completions", "{'text':'\U0001F600+tot+1', 'column':7}",
                  "{'targets':[{'label':'total', 'length':3}]}");
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[{'line':8}]}");
    editor_move(&editor, "continue", "breakpoint", 8);
    editor_expect_value(&editor, "dpeek(total)", "4610 ($1202)");
    editor_finish(&editor);
}

TEST(memory_comes_back_as_it_was_written) {
    DapEditor editor;
    enter(&editor);
    editor_expect(&editor, "readMemory", "{'memoryReference':'0x0115', 'offset':1, 'count':4}",
                  "{'address':'0x0116', 'data':'AAECAw=='}");
    editor_expect(&editor, "readMemory", "{'memoryReference':'0', 'offset':-2, 'count':4}",
                  "{'unreadableBytes':2, 'data':''}");
    editor_expect_refusal(&editor, "writeMemory", "{'memoryReference':'0xFFFF', 'data':'AQID'}",
                          "do not fit");
    editor_expect_refusal(&editor, "writeMemory", "{'memoryReference':'0', 'data':'A*'}", "base64");
    editor_expect(&editor, "writeMemory",
                  "{'memoryReference':'0xFFFE', 'data':'AQID', 'allowPartial':true}",
                  "{'bytesWritten':2}");
    editor_expect(&editor, "readMemory", "{'memoryReference':'65534', 'count':99}",
                  "{'data':'AQI='}");
    Random random = {3};
    for (size_t count = 1; count < 40; count++) {
        uint8_t bytes[40];
        Buffer text = {0};
        random_fill(&random, bytes, count);
        base64_append(&text, bytes, count);
        editor_ask(&editor, "writeMemory", "{'memoryReference':'0x2000', 'data':'%s'}",
                   buffer_text(&text));
        client_expect(
            &editor.client,
            editor_ask(&editor, "readMemory", "{'memoryReference':'0x2000', 'count':%zu}", count),
            "{'data':'%s'}", buffer_text(&text));
        buffer_free(&text);
    }
    editor_finish(&editor);
}

TEST(disassembly_reaches_back_and_past_the_ends) {
    DapEditor editor;
    enter(&editor);
    editor_expect(&editor, "disassemble",
                  "{'memoryReference':'0x0108', 'instructionOffset':-2, 'instructionCount':3}",
                  "{'instructions':[{'address':'0x0104', 'instruction':'ld (total),hl', "
                  "'instructionBytes':'22 15 01', 'line':7, 'location':{'name':'parts.inc'}}, "
                  "{'instruction':'ret'}, {'address':'0x0108', 'symbol':'start'}]}");
    editor_expect(&editor, "disassemble",
                  "{'memoryReference':'0x0114', 'instructionOffset':3, 'instructionCount':1}",
                  "{'instructions':[{'address':'0x0117', 'instruction':'db $01'}]}");
    editor_expect(&editor, "disassemble",
                  "{'memoryReference':'0', 'instructionOffset':-1, 'instructionCount':2}",
                  "{'instructions':[{'presentationHint':'invalid'}, {'address':'0x0000'}]}");
    editor_expect(&editor, "disassemble", "{'memoryReference':'0xFFFF', 'instructionCount':2}",
                  "{'instructions':[{'address':'0xFFFF'}, {'presentationHint':'invalid'}]}");
    // Whatever the bytes, the address that was asked for comes where it was asked for.
    Random random = {4};
    for (int i = 0; i < 50; i++) {
        const uint32_t address = 0xE000 + random_below(&random, 0x1000),
                       back = random_below(&random, 30);
        const json_t *body =
            editor_ask(&editor, "disassemble",
                       "{'memoryReference':'%u', 'instructionOffset':-%u, 'instructionCount':30}",
                       address, back);
        const Json *json = editor.client.json;
        client_expect(&editor.client, json_item(json, json_at(json, body, "instructions"), back),
                      "{'address':'0x%04X'}", address);
    }
    editor_finish(&editor);
}

TEST(a_run_takes_requests_and_a_pause) {
    DapEditor editor;
    write_source("main.asm", " org 100h\nspin: inc hl\n jr spin\n");
    editor_run(&editor, "{'program':'main.asm'}");
    editor_expect(&editor, "threads", "{}", "{'threads':[{'id':1}]}");
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[{'line':3}]}");
    editor_expect_stop(&editor, "breakpoint", 3);
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[]}");
    editor_ask(&editor, "continue", "{}");
    client_expect(&editor.client, editor_expect_refusal(&editor, "stackTrace", "{}", "is running"),
                  "{'message':'notStopped'}");
    editor_ask(&editor, "pause", "{'threadId':1}");
    editor_expect_event(&editor, "stopped", "{'reason':'pause'}");
    editor_expect_value(&editor, "cycles > 1000 && pc < 102h", "-1 ($FF)");
    editor_ask(&editor, "continue", "{}");
    editor_ask(&editor, "terminate", "{}");
    editor_await(&editor, "terminated");
    editor_finish(&editor);
}

TEST(a_step_over_a_call_goes_on_when_keys_are_typed) {
    DapEditor editor;
    write_source("main.asm", " org 100h\n call key\n halt\nkey: call 0E009h\n jr z,key\n ret\n");
    editor_enter(&editor, "main.asm", "");
    editor_ask(&editor, "next", "{}");
    editor_await_output(&editor, "can only wait");
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[]}");
    editor_expect_value(&editor, "type Z", "");
    editor_expect_stop(&editor, "step", 3);
    editor_expect_value(&editor, "a", "90 ($5A)");
    editor_move(&editor, "continue", "halt", 3);
    editor_finish(&editor);
}

TEST(a_restart_builds_again_and_keeps_the_breakpoints) {
    DapEditor editor;
    write_source("main.asm", " org 100h\n ld a,N\n ret\n");
    editor_launch(&editor, "{'program':'main.asm', 'args':['-D', 'N=1']}");
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[{'line':3}]}");
    editor_ask(&editor, "configurationDone", "{}");
    editor_expect_stop(&editor, "breakpoint", 3);
    write_source("main.asm", " org 100h\n ld a,N+\n");
    editor_expect_refusal(&editor, "restart", "{}", "main.asm:2: ");
    editor_expect_value(&editor, "a", "1 ($01)");
    write_source("main.asm", " org 200h\n ld a,N+1\n\n ret\n");
    editor_ask(&editor, "restart", "{'arguments':{'program':'main.asm', 'args':['-DN=6']}}");
    editor_expect_event(&editor, "breakpoint",
                        "{'breakpoint':{'id':1, 'verified':true, 'line':4}}");
    editor_expect_stop(&editor, "breakpoint", 4);
    editor_expect_value(&editor, "a", "7 ($07)");
    editor_finish(&editor);
}

TEST(the_options_of_run_have_their_effect) {
    DapEditor editor;
    mkdir("inner", 0777);
    write_source("inner/-a.asm",
                 " org 100h\n ld a,(room)\n ld a,7\n ld (room),a\n ret\nroom: ds 1\n");
    editor_launch(&editor, "{'program':'-a.asm', 'cwd':'inner', 'args':['--check', '--headless', "
                           "'--dump', 'all.bin', '--profile']}");
    editor_await_output(&editor, "--profile has no effect in the debugger");
    editor_ask(&editor, "configurationDone", "{}");
    editor_expect_stop(&editor, "exception", 3);
    editor_await_output(&editor, "a.asm:2: error");
    editor_ask(&editor, "restart", "{}");
    editor_expect_stop(&editor, "exception", 3);
    editor_expect_refusal(&editor, "restart", "{'arguments':{'program':'-a.asm'}}", "-a.asm: ");
    editor_ask(&editor, "continue", "{}");
    editor_expect_event(&editor, "exited", "{'exitCode':1}");
    editor_finish(&editor);
    Buffer dump = saved_bytes("inner/all.bin");
    assert_int_equal(dump.bytes[0x109], 7);
    buffer_free(&dump);
}

TEST(going_back_takes_back_what_was_printed) {
    DapEditor editor;
    write_source("main.bas",
                 "10 POKE 32720,147:POKE 32721,233\n20 PRINT \"ONE\"\n30 PRINT \"TWO\"\n40 END\n");
    editor_enter(&editor, "main.bas", "'--printer', 'paper.txt'");
    for (int line = 2; line <= 4; line++) {
        editor_move(&editor, "next", "step", line);
    }
    editor_move(&editor, "stepBack", "step", 3);
    editor_finish(&editor);
    Buffer paper = saved_bytes("paper.txt");
    assert_string_equal(buffer_text(&paper), "ONE\n");
    buffer_free(&paper);
}

TEST(a_run_without_debugging_does_not_stop) {
    DapEditor editor;
    write_program();
    editor_launch(&editor, "{'program':'main.asm', 'noDebug':true, 'stopOnEntry':true}");
    editor_ask(&editor, "setBreakpoints", IN_MAIN "[{'line':4}]}");
    editor_ask(&editor, "configurationDone", "{}");
    editor_await(&editor, "terminated");
    assert_string_equal(buffer_text(&editor.output), "!");
    editor_finish(&editor);
}

TEST(a_rom_pac_is_entered_at_its_first_line) {
    DapEditor editor;
    write_source("pac.asm", " org 0C000h\nstart: nop\nspin: jr spin\n end start\n");
    editor_enter(&editor, "pac.asm", "");
    editor_move(&editor, "next", "step", 3);
    editor_move(&editor, "reverseContinue", "entry", 2);
    editor_finish(&editor);
}

TEST(a_log_message_in_a_tight_loop_does_not_hold_up_a_pause) {
    DapEditor editor;
    write_source("spin.asm", " org 100h\nspin: inc hl\n jr spin\n");
    editor_enter(&editor, "spin.asm", "");
    editor_ask(&editor, "setBreakpoints",
               "{'source':{'path':'spin.asm'}, 'breakpoints':[{'line':3, 'logMessage':'x'}]}");
    editor_ask(&editor, "continue", "{}");
    editor_ask(&editor, "pause", "{}");
    // A full pipe holds the run up, so the count does not hang on how soon the pause was sent.
    assert_in_range(editor.output.length / strlen("x\n"), 1, 20000);
    editor_finish(&editor);
}

TEST(a_library_routine_is_shown_from_the_text_in_sorc) {
    DapEditor editor;
    write_source("uses.asm", " include \"library.inc\"\n org 100h\n call multiply\n ret\n");
    editor_enter(&editor, "uses.asm", "");
    const Json *json = editor.client.json;
    editor_ask(&editor, "stepIn", "{}");
    editor_await(&editor, "stopped");
    const json_t *frame =
        json_item(json, json_at(json, editor_ask(&editor, "stackTrace", "{}"), "stackFrames"), 0);
    const int reference = (int)json_integer_at(json, frame, "source.sourceReference", 0);
    const int line = (int)json_integer_at(json, frame, "line", 0);
    assert_contains(json_text_at(json,
                                 editor_ask(&editor, "source", "{'sourceReference':%d}", reference),
                                 "content"),
                    "\nmultiply:");
    editor_ask(&editor, "setBreakpoints",
               "{'source':{'sourceReference':%d}, 'breakpoints':[{'line':%d}]}", reference,
               line + 1);
    editor_move(&editor, "continue", "breakpoint", line + 1);
    editor_finish(&editor);
}

static void expect_hover(DapEditor *editor, const char *word, int frame, const char *words) {
    const json_t *body = editor_ask(
        editor, "evaluate", "{'expression':'%s', 'context':'hover', 'frameId':%d}", word, frame);
    assert_contains(json_text_at(editor->client.json, body, "result"), words);
}

TEST(a_hover_takes_a_name_as_the_source_of_its_frame_does) {
    DapEditor editor;
    write_source(
        "one.asm",
        " org 100h\n extern sub\nstart: call sub\n ret\n.own: db 3\nlives: db 1\nsize equ 10\n");
    write_source("2nd part.asm", " public sub\nsub: ret\n.own: db 4\nlives: db 2\nsize equ 20\n");
    editor_enter(&editor, "one.asm", "'--link', '2nd part.asm'");
    editor_move(&editor, "stepIn", "step", 2);
    expect_hover(&editor, "lives", 1, "holds 2 ");
    expect_hover(&editor, "lives", 2, "holds 1 ");
    expect_hover(&editor, "size", 1, "20 ");
    expect_hover(&editor, "size", 2, "10 ");
    expect_hover(&editor, ".own", 1, "holds 4 ");
    expect_hover(&editor, ".own", 2, "holds 3 ");
    editor_finish(&editor);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hover_takes_a_name_as_the_source_of_its_frame_does),
        cmocka_unit_test(a_library_routine_is_shown_from_the_text_in_sorc),
        cmocka_unit_test(a_log_message_in_a_tight_loop_does_not_hold_up_a_pause),
        cmocka_unit_test(a_rom_pac_is_entered_at_its_first_line),
        cmocka_unit_test(a_breakpoint_in_an_included_file_stops_it),
        cmocka_unit_test(a_step_back_undoes_each_kind_of_step),
        cmocka_unit_test(a_macro_has_a_frame_and_steps_by_instruction),
        cmocka_unit_test(conditions_and_hit_counts_choose_the_stops),
        cmocka_unit_test(a_breakpoint_keeps_its_count_when_its_file_is_given_again),
        cmocka_unit_test(a_log_message_does_not_end_a_step),
        cmocka_unit_test(functions_instructions_and_the_end_take_breakpoints),
        cmocka_unit_test(data_breakpoints_work_both_ways),
        cmocka_unit_test(registers_flags_and_data_can_be_changed),
        cmocka_unit_test(memory_comes_back_as_it_was_written),
        cmocka_unit_test(disassembly_reaches_back_and_past_the_ends),
        cmocka_unit_test(a_run_takes_requests_and_a_pause),
        cmocka_unit_test(a_step_over_a_call_goes_on_when_keys_are_typed),
        cmocka_unit_test(a_restart_builds_again_and_keeps_the_breakpoints),
        cmocka_unit_test(the_options_of_run_have_their_effect),
        cmocka_unit_test(going_back_takes_back_what_was_printed),
        cmocka_unit_test(a_run_without_debugging_does_not_stop),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
