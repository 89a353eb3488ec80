#include "tests/editor/dap/editor.h"

#include <stdlib.h>
#include <string.h>

void write_source(const char *path, const char *text) {
    Buffer bytes = {0};
    buffer_append_text(&bytes, text);
    save_bytes(path, &bytes);
    buffer_free(&bytes);
}

static bool has_text(const DapEditor *editor, const json_t *value, const char *path,
                     const char *wanted) {
    const char *text = json_text_at(editor->client.json, value, path);
    return text && strcmp(text, wanted) == 0;
}

static json_t *receive(DapEditor *editor) {
    const Json *json = editor->client.json;
    json_t *message = client_receive(&editor->client);
    assert_int_equal(json_integer_at(json, message, "seq", 0),
                     json_count(json, editor->client.received));
    if (has_text(editor, message, "event", "output")) {
        buffer_append_text(&editor->output, json_text_at(json, message, "body.output"));
    }
    return message;
}

json_t *editor_response(DapEditor *editor, int number) {
    json_t *message = receive(editor);
    while (has_text(editor, message, "type", "event")) {
        message = receive(editor);
    }
    client_expect(&editor->client, message, "{'type':'response', 'request_seq':%d}", number);
    return message;
}

static json_t *request(DapEditor *editor, const char *command, const char *arguments) {
    client_send(&editor->client, "{'seq':%d, 'type':'request', 'command':'%s', 'arguments':%s}",
                ++editor->last_request, command, arguments);
    return editor_response(editor, editor->last_request);
}

json_t *editor_ask(DapEditor *editor, const char *command, const char *format, ...) {
    va_list values;
    va_start(values, format);
    char *arguments = format_string_list(format, values);
    va_end(values);
    json_t *response = request(editor, command, arguments);
    free(arguments);
    client_expect(&editor->client, response, "{'command':'%s', 'success':true}", command);
    return json_at(editor->client.json, response, "body");
}

void editor_expect(DapEditor *editor, const char *command, const char *arguments,
                   const char *pattern) {
    client_expect(&editor->client, editor_ask(editor, command, "%s", arguments), "%s", pattern);
}

json_t *editor_expect_refusal(DapEditor *editor, const char *command, const char *arguments,
                              const char *words) {
    json_t *response = request(editor, command, arguments);
    client_expect(&editor->client, response, "{'command':'%s', 'success':false}", command);
    assert_contains(json_text_at(editor->client.json, response, "body.error.format"), words);
    return response;
}

static bool is_turning_point(const DapEditor *editor, const json_t *message) {
    return has_text(editor, message, "event", "stopped") ||
           has_text(editor, message, "event", "terminated");
}

json_t *editor_await(DapEditor *editor, const char *event) {
    const Json *json = editor->client.json;
    for (;;) {
        json_t *message = json_item(json, editor->client.received, editor->events_seen++);
        message = message ? message : receive(editor);
        if (has_text(editor, message, "event", event) || is_turning_point(editor, message)) {
            client_expect(&editor->client, message, "{'event':'%s'}", event);
            return json_at(json, message, "body");
        }
    }
}

void editor_expect_event(DapEditor *editor, const char *event, const char *pattern) {
    client_expect(&editor->client, editor_await(editor, event), "%s", pattern);
}

void editor_await_output(DapEditor *editor, const char *words) {
    while (!strstr(buffer_text(&editor->output), words)) {
        if (is_turning_point(editor, receive(editor))) {
            assert_contains(buffer_text(&editor->output), words);
        }
    }
    buffer_truncate(&editor->output, 0);
}

void editor_start(DapEditor *editor) {
    *editor = (DapEditor){0};
    client_start(&editor->client, "dap");
}

void editor_launch(DapEditor *editor, const char *arguments) {
    editor_start(editor);
    editor_ask(editor, "initialize", "{'adapterID':'sorc', 'supportsInvalidatedEvent':true}");
    editor_await(editor, "initialized");
    editor_ask(editor, "launch", "%s", arguments);
}

void editor_run(DapEditor *editor, const char *arguments) {
    editor_launch(editor, arguments);
    editor_ask(editor, "configurationDone", "{}");
}

void editor_enter(DapEditor *editor, const char *program, const char *options) {
    char *arguments =
        format_string("{'program':'%s', 'args':[%s], 'stopOnEntry':true}", program, options);
    editor_run(editor, arguments);
    free(arguments);
    editor_expect_event(editor, "stopped", "{'reason':'entry'}");
}

void editor_finish(DapEditor *editor) {
    editor_ask(editor, "disconnect", "{}");
    assert_int_equal(client_finish(&editor->client), 0);
    buffer_free(&editor->output);
}

void editor_expect_stop(DapEditor *editor, const char *reason, int line) {
    client_expect(&editor->client, editor_await(editor, "stopped"), "{'reason':'%s', 'threadId':1}",
                  reason);
    client_expect(&editor->client, editor_ask(editor, "stackTrace", "{'threadId':1, 'levels':1}"),
                  "{'stackFrames':[{'line':%d}]}", line);
}

void editor_move(DapEditor *editor, const char *command, const char *reason, int line) {
    editor_ask(editor, command, "{'threadId':1}");
    editor_expect_stop(editor, reason, line);
}

void editor_expect_value(DapEditor *editor, const char *expression, const char *result) {
    const json_t *body =
        editor_ask(editor, "evaluate", "{'expression':'%s', 'context':'repl'}", expression);
    assert_string_equal(json_text_at(editor->client.json, body, "result"), result);
}

static json_t *item_named(const DapEditor *editor, const json_t *body, const char *list,
                          const char *name) {
    const Json *json = editor->client.json;
    json_t *item = NULL;
    for (size_t i = 0; (item = json_item(json, json_at(json, body, list), i)); i++) {
        if (has_text(editor, item, "name", name)) {
            return item;
        }
    }
    fail_msg("there is no %s among the %s", name, list);
    return NULL;
}

json_t *editor_variable(DapEditor *editor, int64_t reference, const char *name) {
    return item_named(editor,
                      editor_ask(editor, "variables", "{'variablesReference':%d}", (int)reference),
                      "variables", name);
}

void editor_set_variable(DapEditor *editor, int64_t reference, const char *name, const char *value,
                         const char *shown) {
    client_expect(&editor->client,
                  editor_ask(editor, "setVariable",
                             "{'variablesReference':%d, 'name':'%s', 'value':'%s'}", (int)reference,
                             name, value),
                  "{'value':'%s'}", shown);
    client_expect(&editor->client, editor_variable(editor, reference, name), "{'value':'%s'}",
                  shown);
    editor_await(editor, "invalidated");
}

int64_t editor_scope(DapEditor *editor, const char *name) {
    const json_t *scope =
        item_named(editor, editor_ask(editor, "scopes", "{'frameId':1}"), "scopes", name);
    return json_integer_at(editor->client.json, scope, "variablesReference", 0);
}
