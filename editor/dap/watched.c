// What a data breakpoint watches. Its dataId is what the console's `watch` takes, or else "=" and a
// BASIC expression. A symbol goes by its name, so it is found again when the program is rebuilt.
#include "editor/dap/state.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <stdlib.h>
#include <string.h>

enum { BASIC_MARK = '=' };

// Frees both texts. An empty id means that it cannot be watched.
static void put_answer(const DapAdapter *adapter, json_t *body, Buffer *id, Buffer *description) {
    const Json *json = adapter->json;
    dap_put_text(adapter, body, "description", description);
    if (id->length == 0) {
        json_put(json, body, "dataId", json->json_null());
        return;
    }
    json_put(json, body, "accessTypes",
             id->bytes[0] == BASIC_MARK
                 ? json_make(json, "[s]", "write")
                 : json_make(json, "[s, s, s]", "read", "write", "readWrite"));
    dap_put_text(adapter, body, "dataId", id);
}

static bool describe_variable(DapAdapter *adapter, const DapValue *value, void *body) {
    Buffer id = {0}, description = {0};
    if (value->kind == DAP_VALUE_BASIC) {
        buffer_printf(&id, "%c%s", BASIC_MARK, value->name);
        buffer_append_text(&description, value->name);
    } else if (value->kind == DAP_VALUE_C) {
        buffer_printf(&id, "*%u, %u", value->c_value.address, value->c_value.type->size);
        buffer_append_text(&description, value->name);
    } else if (value->kind == DAP_VALUE_MEMORY && value->is_symbol) {
        buffer_printf(&id, "*symbol.%s", value->name);
        buffer_append_text(&description, value->name);
    } else if (value->kind == DAP_VALUE_MEMORY) {
        buffer_printf(&id, "*%u, 1", (uint16_t)value->number);
        console_append_address(&description, adapter->console, (uint16_t)value->number);
    } else {
        buffer_append_text(&description, "only memory and BASIC's values can be watched");
    }
    put_answer(adapter, body, &id, &description);
    return true;
}

static bool read_trigger(DapAdapter *adapter, const char *text, DebugTrigger *trigger) {
    char *copy = copy_string(text);
    const bool ok = console_read_watched(adapter->console, copy, trigger);
    free(copy);
    return ok;
}

static void describe_expression(DapAdapter *adapter, const char *text, int64_t bytes,
                                json_t *body) {
    DebugTrigger trigger = {0};
    Buffer id = {0}, description = {0};
    if (!read_trigger(adapter, text, &trigger)) {
        json_put(adapter->json, body, "description", dap_first_message(adapter));
        json_put(adapter->json, body, "dataId", adapter->json->json_null());
        return;
    }
    if (trigger.kind == DEBUG_WATCH_VALUE) {
        buffer_printf(&id, "%c%s", BASIC_MARK, text);
    } else if (trigger.kind == DEBUG_WATCH_PORT) {
        buffer_printf(&id, "port %u", trigger.start);
    } else if (!bytes && symbols_find(debugger_symbols(adapter->debugger), text) &&
               !debugger_c_value(adapter->debugger, text).type) {
        buffer_printf(&id, "*symbol.%s", text);
    } else {
        trigger.length = bytes ? (uint32_t)bytes : trigger.length;
        buffer_printf(&id, "*%u, %u", trigger.start, trigger.length);
    }
    console_append_watched(&description, adapter->console, &trigger);
    put_answer(adapter, body, &id, &description);
    debugger_trigger_free(&trigger);
}

bool dap_data_breakpoint_info(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const char *name = NULL;
    int64_t bytes = 0;
    if (!adapter->program) {
        return dap_error(adapter, "no program has been launched");
    }
    if (json_integer_at(adapter->json, arguments, "variablesReference", 0)) {
        return dap_with_variable(adapter, arguments, describe_variable, body);
    }
    if (!dap_read_text(adapter, arguments, "name", &name) ||
        !dap_read_optional_number(adapter, arguments, "bytes", 0, ADDRESS_SPACE, &bytes)) {
        return false;
    }
    describe_expression(adapter, name, bytes, body);
    return true;
}

bool dap_read_watched(DapAdapter *adapter, const json_t *breakpoint, DebugTrigger *trigger) {
    const char *id = NULL, *access = NULL;
    if (!dap_read_text(adapter, breakpoint, "dataId", &id) ||
        !dap_read_optional_text(adapter, breakpoint, "accessType", &access)) {
        return false;
    }
    const bool is_both = access && strcmp(access, "readWrite") == 0;
    trigger->on_read = is_both || (access && strcmp(access, "read") == 0);
    trigger->on_write = is_both || !access || strcmp(access, "write") == 0;
    if (!trigger->on_read && !trigger->on_write) {
        return dap_error(adapter, "'accessType' must be read, write or readWrite");
    }
    if (*id != BASIC_MARK) {
        return read_trigger(adapter, id, trigger);
    }
    if (trigger->on_read || !debugger_program(adapter->debugger)->is_basic) {
        return dap_error(adapter, "a variable can be watched only for changes, and only in BASIC");
    }
    *trigger = (DebugTrigger){DEBUG_WATCH_VALUE,
                              .value = debugger_parse(adapter->debugger, &adapter->context,
                                                      in_file(NULL), DEBUG_BASIC, id + 1)};
    return trigger->value != NULL;
}
