// Writes responses and events.
#include "common/diagnostics/diagnostic_text.h"
#include "editor/dap/state.h"

#include <inttypes.h>
#include <string.h>

enum { ERROR_ID = 1 }; // the protocol wants a number, which only reports of faults would use

static void send_message(DapAdapter *adapter, json_t *message) {
    dap_put_number(adapter, message, "seq", ++adapter->last_sent);
    channel_send(adapter->channel, message);
}

static json_t *make_event(const DapAdapter *adapter, const char *name, json_t *body) {
    return json_make(adapter->json, "{s:s, s:s, s:o*}", "type", "event", "event", name, "body",
                     body);
}

void dap_send_event(DapAdapter *adapter, const char *name, json_t *body) {
    if (adapter->held_events) {
        json_add(adapter->json, adapter->held_events, make_event(adapter, name, body));
    } else {
        send_message(adapter, make_event(adapter, name, body));
    }
}

static json_t *make_output(const DapAdapter *adapter, const char *category, const char *text) {
    return json_make(adapter->json, "{s:s, s:o}", "category", category, "output",
                     json_text(adapter->json, text));
}

// Output is never held, because an editor stops listening once a launch has failed.
void dap_send_output(DapAdapter *adapter, const char *category, const char *text) {
    send_message(adapter, make_event(adapter, "output", make_output(adapter, category, text)));
}

void dap_show_diagnostics(DapAdapter *adapter, const DiagnosticList *diagnostics) {
    for (size_t i = 0; i < diagnostics->count; i++) {
        const Diagnostic *diagnostic = &diagnostics->items[i];
        Buffer text = {0};
        diagnostic_format(&text, diagnostic);
        json_t *body =
            make_output(adapter, diagnostic->severity == SEVERITY_ERROR ? "stderr" : "console",
                        buffer_text(&text));
        if (diagnostic->file && diagnostic->range.line) {
            json_put(adapter->json, body, "source", dap_source_at(adapter, diagnostic->file));
            dap_put_number(adapter, body, "line", diagnostic->range.line - 1 + adapter->first_line);
        }
        send_message(adapter, make_event(adapter, "output", body));
        buffer_free(&text);
    }
}

json_t *dap_first_message(const DapAdapter *adapter) {
    const Diagnostic *first = NULL;
    for (size_t i = 0; i < adapter->messages.count; i++) {
        const Diagnostic *message = &adapter->messages.items[i];
        if (!first || (first->severity != SEVERITY_ERROR && message->severity == SEVERITY_ERROR)) {
            first = message;
        }
    }
    if (!first || !first->file) {
        return first ? json_text(adapter->json, first->text) : NULL;
    }
    return first->range.line ? json_format(adapter->json, "%s:%u: %s", first->file,
                                           first->range.line, first->text)
                             : json_format(adapter->json, "%s: %s", first->file, first->text);
}

void dap_forget_messages(DapAdapter *adapter) {
    diagnostics_free(&adapter->messages);
    adapter->context.error_count = adapter->context.warning_count = 0;
    adapter->short_error = NULL;
}

static void put_failure(DapAdapter *adapter, json_t *response, const char *command) {
    const Json *json = adapter->json;
    json_t *text = dap_first_message(adapter);
    text = text ? text : json_text(json, "the request failed");
    // Editors show the other failures where they were asked for, or have no need to.
    const bool shows = strcmp(command, "launch") == 0 || strcmp(command, "restart") == 0 ||
                       strcmp(command, "attach") == 0;
    json_put(json, response, "message",
             adapter->short_error ? json_text(json, adapter->short_error) : json_incref(text));
    json_put(json, response, "body",
             json_make(json, "{s:{s:i, s:o, s:b}}", "error", "id", ERROR_ID, "format", text,
                       "showUser", shows));
}

void dap_respond(DapAdapter *adapter, const json_t *request, bool success, json_t *body) {
    const Json *json = adapter->json;
    const char *command = json_text_at(json, request, "command");
    command = command ? command : "";
    json_t *response = json_make(json, "{s:s, s:o, s:b}", "type", "response", "command",
                                 json_text(json, command), "success", success);
    dap_put_number(adapter, response, "request_seq", json_integer_at(json, request, "seq", 0));
    if (success) {
        json_put(json, response, "body", body);
    } else {
        json_release(json, body);
        put_failure(adapter, response, command);
    }
    send_message(adapter, response);
    dap_forget_messages(adapter);
    for (size_t i = 0; i < json_count(json, adapter->held_events); i++) {
        send_message(adapter, json_incref(json_item(json, adapter->held_events, i)));
    }
    json_release(json, adapter->held_events);
    adapter->held_events = NULL;
}

void dap_note_change(DapAdapter *adapter) {
    adapter->is_at_end = false;
    if (adapter->takes_invalidated) {
        dap_send_event(adapter, "invalidated",
                       json_make(adapter->json, "{s:[s, s]}", "areas", "stacks", "variables"));
    }
}

json_t *dap_address(const DapAdapter *adapter, int64_t address) {
    return address < 0 ? json_format(adapter->json, "%" PRId64, address)
                       : json_format(adapter->json, "0x%04" PRIX64, (uint64_t)address);
}

void dap_put_number(const DapAdapter *adapter, json_t *object, const char *name, int64_t number) {
    json_put(adapter->json, object, name, adapter->json->json_integer(number));
}

void dap_put_text(const DapAdapter *adapter, json_t *object, const char *name, Buffer *text) {
    json_put(adapter->json, object, name, json_text(adapter->json, buffer_text(text)));
    buffer_free(text);
}

json_t *dap_put_list(const DapAdapter *adapter, json_t *object, const char *name) {
    json_t *list = adapter->json->json_array();
    json_put(adapter->json, object, name, list);
    return list;
}
