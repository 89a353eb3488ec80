// Shows and changes one row of the editor's variables.
#include "editor/dap/state.h"
#include "emu/machine/video.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <inttypes.h>
#include <string.h>

enum { ITEMS_PREVIEWED = 8 };

DapValue dap_symbol_value(const DapAdapter *adapter, const Symbol *symbol) {
    const uint32_t length = symbol->kind == SYMBOL_CONSTANT
                                ? 0
                                : debugger_data_length(adapter->debugger, (uint16_t)symbol->value);
    return (DapValue){length ? DAP_VALUE_MEMORY : DAP_VALUE_CONSTANT, symbol->name, symbol->value,
                      length, .is_symbol = true};
}

static uint8_t byte_at(const DapAdapter *adapter, int64_t address) {
    return debugger_memory(adapter->debugger)[(uint16_t)address];
}

static void append_number(Buffer *out, int64_t number, uint32_t bits, bool in_hex) {
    if (bits < 8) {
        buffer_printf(out, "%u", (uint32_t)number);
    } else if (in_hex) {
        buffer_printf(out, "$%0*X", (int)bits / 4, (uint32_t)number);
    } else {
        buffer_printf(out, "%u ($%0*X)", (uint32_t)number, (int)bits / 4, (uint32_t)number);
    }
}

static void append_memory(Buffer *out, const DapAdapter *adapter, const DapValue *value,
                          bool in_hex) {
    if (value->length <= 2) {
        const int64_t high = value->length == 2 ? byte_at(adapter, value->number + 1) : 0;
        append_number(out, high << 8 | byte_at(adapter, value->number), 8 * value->length, in_hex);
        return;
    }
    for (uint32_t i = 0; i < value->length && i < ITEMS_PREVIEWED; i++) {
        buffer_printf(out, "%s%02X", i ? " " : "", byte_at(adapter, value->number + i));
    }
    buffer_append_text(out, value->length > ITEMS_PREVIEWED ? " ..." : "");
}

static void append_elements(Buffer *out, const DapAdapter *adapter, const BasicVariable *variable,
                            uint32_t first, uint32_t count) {
    for (uint32_t i = 0; i < count && i < ITEMS_PREVIEWED; i++) {
        const BasicValue value = debugger_variable_value(adapter->debugger, variable, first + i);
        buffer_append_text(out, i ? ", " : "");
        basic_append_value(out, &value);
    }
    buffer_append_text(out, count > ITEMS_PREVIEWED ? ", ..." : "");
}

static void append_screen_row(Buffer *out, const DapAdapter *adapter, int64_t row) {
    Buffer screen = {0};
    video_append_text(&screen, debugger_memory(adapter->debugger));
    const char *line = buffer_text(&screen);
    for (; row > 0 && strchr(line, '\n'); row--) {
        line = strchr(line, '\n') + 1;
    }
    buffer_append(out, line, strcspn(line, "\n"));
    buffer_free(&screen);
}

void dap_put_value(const DapAdapter *adapter, json_t *object, const char *name,
                   const DapValue *value, bool in_hex) {
    Buffer text = {0};
    int64_t number = 0, address = -1, reference = 0, parts = 0;
    const char *parts_name = "indexedVariables";
    switch (value->kind) {
    case DAP_VALUE_REGISTER:
        register_get(debugger_registers(adapter->debugger), value->name, &number);
        append_number(&text, number, register_bits(value->name), in_hex);
        address = register_bits(value->name) == 16 ? number : -1;
        break;
    case DAP_VALUE_CYCLES:
        buffer_printf(&text, "%" PRIu64, debugger_cycles(adapter->debugger));
        break;
    case DAP_VALUE_MEMORY:
        append_memory(&text, adapter, value, in_hex);
        address = (uint16_t)value->number;
        parts = value->length > 1 ? value->length : 0;
        reference = DAP_BYTE_ARRAYS + address;
        break;
    case DAP_VALUE_CONSTANT:
        console_append_value(&text, &(DebugValue){.integer = value->number}, in_hex ? 'x' : '\0');
        address = value->number < ADDRESS_SPACE ? value->number : -1;
        break;
    case DAP_VALUE_BASIC:
        append_elements(&text, adapter, value->variable, (uint32_t)value->number, 1);
        break;
    case DAP_VALUE_BASIC_ARRAY:
        parts = value->variable->element_count;
        append_elements(&text, adapter, value->variable, 0, (uint32_t)parts);
        reference = DAP_BASIC_ARRAYS + value->number;
        break;
    case DAP_VALUE_SCREEN_ROW:
        append_screen_row(&text, adapter, value->number);
        break;
    case DAP_VALUE_C: {
        const CValue own = value->c_value;
        c_value_append(&text, own, debugger_memory(adapter->debugger), in_hex);
        address = own.address;
        reference = DAP_C_PARTS + (own.type - own.program->types.items) * ADDRESS_SPACE + address;
        parts = c_value_has_parts(own) && reference <= INT32_MAX ? own.type->count : 0;
        parts_name = own.type->kind == C_STRUCT ? "namedVariables" : parts_name;
        break;
    }
    }
    dap_put_text(adapter, object, name, &text);
    dap_put_number(adapter, object, "variablesReference", parts ? reference : 0);
    if (parts) {
        dap_put_number(adapter, object, parts_name, parts);
    }
    if (address >= 0) {
        json_put(adapter->json, object, "memoryReference", dap_address(adapter, address));
    }
}

static bool change_memory(DapAdapter *adapter, const DapValue *value, const char *text) {
    const bool is_word = value->length == 2;
    int64_t number = 0;
    if (!console_read_integer(adapter->console, text, is_word ? "a word" : "a byte",
                              is_word ? INT16_MIN : INT8_MIN, is_word ? UINT16_MAX : UINT8_MAX,
                              &number)) {
        return false;
    }
    uint8_t bytes[2];
    set_word_at(bytes, (uint16_t)number);
    debugger_write_memory(adapter->debugger, (uint16_t)value->number, bytes, value->length);
    return true;
}

bool dap_change_value(DapAdapter *adapter, const DapValue *value, const char *text) {
    Context *context = &adapter->context;
    int64_t number = 0;
    if (value->kind == DAP_VALUE_REGISTER) {
        return console_read_integer(adapter->console, text, "a value", INT64_MIN, INT64_MAX,
                                    &number) &&
               debugger_set_register(adapter->debugger, context, in_file(NULL), value->name,
                                     number);
    }
    if (value->kind == DAP_VALUE_C) {
        return debugger_set_c_value(adapter->debugger, context, in_file(NULL), value->c_value,
                                    text);
    }
    if (value->kind == DAP_VALUE_BASIC) {
        return debugger_set_variable(adapter->debugger, context, in_file(NULL), value->name, text);
    }
    if (value->kind == DAP_VALUE_MEMORY && value->length <= 2) {
        return change_memory(adapter, value, text);
    }
    return value->kind == DAP_VALUE_MEMORY || value->kind == DAP_VALUE_BASIC_ARRAY
               ? dap_error(adapter, "change the items of %s one at a time", value->name)
               : dap_error(adapter, "'%s' cannot be changed", value->name);
}
