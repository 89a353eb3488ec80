// What `sorc dap` does with messages that are wrong, or come at the wrong time.
#include "tests/editor/dap/editor.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const json_t *expect_fault(DapEditor *editor, int number, const char *words) {
    const json_t *response = editor_response(editor, number);
    client_expect(&editor->client, response, "{'success':false}");
    assert_contains(json_text_at(editor->client.json, response, "message"), words);
    editor_expect(editor, "evaluate", "{'expression':'pc'}", "{'result':'256 ($0100)'}");
    return response;
}

static void send_text(DapEditor *editor, const char *text) {
    client_send_bytes(&editor->client, text, strlen(text));
}

static void enter(DapEditor *editor) {
    write_source("a.asm", " org 100h\n nop\n ret\n");
    editor_enter(editor, "a.asm", "");
}

TEST(malformed_and_huge_messages_are_refused) {
    DapEditor editor;
    enter(&editor);
    send_text(&editor, "hello\r\n\r\n");
    expect_fault(&editor, 0, "Content-Length");
    client_send(&editor.client, "{'seq':");
    expect_fault(&editor, 0, "not JSON");
    client_send(&editor.client, "[]");
    expect_fault(&editor, 0, "expected a request");
    client_send(&editor.client, "{'seq':77, 'type':'request', 'command':5}");
    expect_fault(&editor, 77, "expected a request");
    send_text(&editor, "Content-Length: 99999999999\r\n\r\n");
    expect_fault(&editor, 0, "limit of 16 MB");
    editor_finish(&editor);
}

// VS Code puts the seq last.
TEST(a_refusal_names_its_request_if_that_can_be_read) {
    DapEditor editor;
    enter(&editor);
    client_send(&editor.client, "{ 'seq' : 60, 'command':'next', 'arguments':{'seq':1,");
    client_expect(&editor.client, expect_fault(&editor, 60, "not JSON"), "{'command':'next'}");
    client_send(&editor.client, "{'a':'\\'seq\\':2,\xFF{', 'b':[{'seq':3}], 'seq':61}");
    expect_fault(&editor, 61, "not JSON");
    client_send(&editor.client, "{'seq':6");
    expect_fault(&editor, 0, "not JSON");
    send_text(&editor, "Content-Length: 999\r\n\r\n{\"seq\":62,Content-Length: 0\r\n\r\n");
    client_expect(&editor.client, editor_response(&editor, 62), "{'success':false}");
    expect_fault(&editor, 0, "not JSON");

    Buffer deep = {0};
    buffer_append_repeated(&deep, '[', 2048);
    buffer_append_repeated(&deep, ']', 2048);
    client_send(&editor.client, "{'arguments':%s, 'seq':63}", buffer_text(&deep));
    expect_fault(&editor, 63, "depth");
    client_send(&editor.client, "%s", buffer_text(&deep));
    expect_fault(&editor, 0, "expected a request");
    client_send(&editor.client, "{'a':'%*s', 'seq':64}", MESSAGE_BODY_LIMIT, "");
    expect_fault(&editor, 64, "limit of 16 MB");
    buffer_free(&deep);
    editor_finish(&editor);
}

TEST(wrong_arguments_are_named) {
    DapEditor editor;
    enter(&editor);
    editor_expect_refusal(&editor, "fly", "{}", "no request 'fly'");
    editor_expect_refusal(&editor, "attach", "{}", "use 'launch'");
    editor_expect_refusal(&editor, "threads", "7", "must be an object");
    editor_expect_refusal(&editor, "evaluate", "{'expression':7}", "'expression' must be a string");
    editor_expect_refusal(&editor, "evaluate", "{'expression':'a\\u0000b'}", "no NUL");
    editor_expect_refusal(&editor, "scopes", "{'frameId':9}", "'frameId' must be");
    editor_expect_refusal(&editor, "variables", "{'variablesReference':99}",
                          "no variablesReference");
    editor_expect_refusal(&editor, "setVariable",
                          "{'variablesReference':1, 'name':'q', 'value':'1'}", "no variable 'q'");
    editor_expect_refusal(&editor, "readMemory", "{'memoryReference':'?', 'count':1}",
                          "not an address");
    editor_expect_refusal(&editor, "disassemble",
                          "{'memoryReference':'0', 'instructionCount':65537}", "to 65536");
    editor_expect_refusal(
        &editor, "disassemble",
        "{'memoryReference':'0', 'instructionOffset':-65537, 'instructionCount':1}", "from -65536");
    editor_expect_refusal(&editor, "setBreakpoints", "{}", "'source.path'");
    editor_expect_refusal(&editor, "source", "{'sourceReference':1}", "no such source");

    Buffer many = {0};
    buffer_append_text(&many, "{'source':{'path':'a.asm'}, 'breakpoints':[{'line':3}");
    for (int i = 0; i < 1000; i++) {
        buffer_append_text(&many, ", {'line':3}");
    }
    buffer_append_text(&many, "]}");
    editor_expect_refusal(&editor, "setBreakpoints", buffer_text(&many),
                          "1000 breakpoints at most");
    buffer_truncate(&many, 0);
    buffer_printf(&many, "{'expression':'%04097d'}", 1);
    editor_expect_refusal(&editor, "evaluate", buffer_text(&many), "at most 4096");
    buffer_free(&many);
    editor_finish(&editor);
}

TEST(requests_out_of_order_are_refused_or_kept) {
    DapEditor editor;
    write_source("a.asm", " org 100h\n nop\n ret\n");
    editor_start(&editor);
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm'}",
                          "'initialize' must come before");
    editor_expect_refusal(&editor, "initialize", "{'pathFormat':'uri'}", "pathFormat");
    editor_expect(&editor, "initialize", "{'linesStartAt1':false}", "{'supportsStepBack':true}");
    editor_expect_refusal(&editor, "initialize", "{}", "already");
    editor_expect_refusal(&editor, "continue", "{}", "no program");
    editor_expect_refusal(&editor, "pause", "{}", "no program");
    editor_expect_refusal(&editor, "restart", "{}", "no program");
    editor_expect(&editor, "setBreakpoints",
                  "{'source':{'path':'a.asm'}, 'breakpoints':[{'line':1}]}",
                  "{'breakpoints':[{'verified':false, 'reason':'pending'}]}");
    editor_ask(&editor, "configurationDone", "{}");
    editor_ask(&editor, "launch", "{'program':'a.asm'}");
    editor_expect_event(&editor, "breakpoint", "{'breakpoint':{'verified':true, 'line':1}}");
    editor_expect_stop(&editor, "breakpoint", 1);
    editor_expect_value(&editor, "pc", "256 ($0100)");
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm'}", "already");
    editor_expect_refusal(&editor, "configurationDone", "{}", "already");
    editor_ask(&editor, "terminate", "{}");
    editor_expect_refusal(&editor, "stackTrace", "{}", "no program");
    editor_finish(&editor);
}

TEST(a_cancel_overtakes_as_far_as_the_adapter_reads_ahead) {
    DapEditor editor;
    enter(&editor);
    for (size_t count = 16; count <= 17; count++) {
        client_send_burst(
            &editor.client, "{'seq':50, 'type':'request', 'command':'next'}",
            "{'seq':51, 'type':'request', 'command':'threads'}",
            "{'seq':51, 'type':'request', 'command':'cancel', 'arguments':{'requestId':50}}",
            count);
        client_expect(&editor.client, editor_response(&editor, 50), "%s",
                      count == 16 ? "{'success':false, 'message':'cancelled'}"
                                  : "{'success':true}");
        for (size_t i = 1; i < count; i++) {
            client_expect(&editor.client, editor_response(&editor, 51), "{'success':true}");
        }
        editor_expect_value(&editor, "pc", count == 16 ? "256 ($0100)" : "257 ($0101)");
    }
    editor_finish(&editor);
}

TEST(options_and_completions_have_limits) {
    DapEditor editor;
    Buffer options = {0};
    for (int i = 0; i < 1000; i++) {
        buffer_printf(&options, "%s'-Dname%d'", i ? "," : "", i);
    }
    write_source("a.asm", " org 100h\nname1000: ret\n");
    editor_enter(&editor, "a.asm", buffer_text(&options));
    const json_t *body = editor_ask(&editor, "completions", "{'text':'name', 'column':5}");
    assert_int_equal(json_count(editor.client.json, json_at(editor.client.json, body, "targets")),
                     1000);
    char *restart = format_string("{'arguments':{'program':'a.asm', 'args':[%s, '-Dx']}}",
                                  buffer_text(&options));
    editor_expect_refusal(&editor, "restart", restart, "at most 1000");
    free(restart);
    buffer_free(&options);
    editor_finish(&editor);
}

TEST(a_failed_launch_says_why_and_may_be_tried_again) {
    DapEditor editor;
    write_source("bad.asm", " org 100h\n bogus 1\n ld a,missing\n");
    write_source(
        "a.asm",
        " org 100h\n ld a,80h\n out (0FEh),a\n ld a,'x'\n out (0FCh),a\n.wait: djnz .wait\n ret\n");
    editor_start(&editor);
    editor_ask(&editor, "initialize", "{}");
    client_expect(&editor.client,
                  editor_expect_refusal(&editor, "launch", "{'program':'bad.asm'}", "bad.asm:2: "),
                  "{'body':{'error':{'showUser':true}}}");
    assert_contains(buffer_text(&editor.output), "bad.asm:3:7: error");
    editor_expect_event(&editor, "output",
                        "{'category':'stderr', 'line':2, 'source':{'name':'bad.asm'}}");
    editor_expect_refusal(&editor, "launch", "{}", "'program' must name");
    editor_expect_refusal(&editor, "launch", "{'program':'no.asm'}", "no.asm: ");
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm', 'cwd':'no'}", "cannot go to");
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm', 'args':'-D'}", "must be a list");
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm', 'args':[1]}", "must be a string");
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm', 'args':['-?D']}",
                          "unknown option");
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm', 'args':['--ram', '3']}",
                          "--ram takes");
    editor_expect_refusal(&editor, "launch", "{'program':'a.asm', 'args':['-Werror', '--watch']}",
                          "no effect");
    // What would go to standard output must not come between the messages.
    editor_ask(&editor, "launch", "{'program':'a.asm', 'args':['--serial-out', '/dev/stdout']}");
    editor_ask(&editor, "configurationDone", "{}");
    editor_await(&editor, "terminated");
    editor_finish(&editor);
}

TEST(a_failed_launch_links_to_the_file_in_its_own_folder) {
    DapEditor editor;
    assert_int_equal(mkdir("inner", 0777), 0);
    write_source("inner/bad.asm", " bogus\n");
    editor_start(&editor);
    editor_ask(&editor, "initialize", "{}");
    editor_expect_refusal(&editor, "launch", "{'program':'bad.asm', 'cwd':'inner'}", "bad.asm:1");
    char *whole = realpath("inner/bad.asm", NULL);
    assert_string_equal(
        json_text_at(editor.client.json, editor_await(&editor, "output"), "source.path"), whole);
    free(whole);
    editor_finish(&editor);
}

TEST(the_end_of_input_ends_a_run) {
    DapEditor editor;
    write_source("a.asm", " org 100h\nspin: inc hl\n jr spin\n");
    editor_run(&editor, "{'program':'a.asm'}");
    assert_int_equal(client_finish(&editor.client), 0);
    buffer_free(&editor.output);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(malformed_and_huge_messages_are_refused),
        cmocka_unit_test(a_refusal_names_its_request_if_that_can_be_read),
        cmocka_unit_test(wrong_arguments_are_named),
        cmocka_unit_test(requests_out_of_order_are_refused_or_kept),
        cmocka_unit_test(a_cancel_overtakes_as_far_as_the_adapter_reads_ahead),
        cmocka_unit_test(options_and_completions_have_limits),
        cmocka_unit_test(a_failed_launch_says_why_and_may_be_tried_again),
        cmocka_unit_test(a_failed_launch_links_to_the_file_in_its_own_folder),
        cmocka_unit_test(the_end_of_input_ends_a_run),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
