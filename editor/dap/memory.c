// The memory as bytes, and as instructions.
#include "common/text/base64.h"
#include "editor/dap/state.h"

#include <stdlib.h>
#include <string.h>

// Code with no source is read from this far before where it is wanted, to fall into step with it.
enum { RUN_UP = 32 };

bool dap_read_memory(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    int64_t address = 0, count = 0;
    if (!dap_read_address(adapter, arguments, "memoryReference", &address) ||
        !dap_read_number(adapter, arguments, "count", 0, INT64_MAX, &count)) {
        return false;
    }
    Buffer data = {0};
    if (address < 0) {
        dap_put_number(adapter, body, "unreadableBytes", count < -address ? count : -address);
    } else if (address < ADDRESS_SPACE) {
        base64_append(&data, debugger_memory(adapter->debugger) + address,
                      (size_t)least((uint64_t)count, (uint64_t)(ADDRESS_SPACE - address)));
    }
    json_put(adapter->json, body, "address", dap_address(adapter, address));
    dap_put_text(adapter, body, "data", &data);
    return true;
}

bool dap_write_memory(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const Json *json = adapter->json;
    const json_t *data = json_at(json, arguments, "data");
    int64_t address = 0;
    Buffer bytes = {0};
    bool ok = dap_read_address(adapter, arguments, "memoryReference", &address) &&
              ((json_is_string(data) && base64_decode(json->json_string_value(data),
                                                      json->json_string_length(data), &bytes)) ||
               dap_error(adapter, "'data' must be in base64"));
    const size_t room =
        address >= 0 && address < ADDRESS_SPACE ? (size_t)(ADDRESS_SPACE - address) : 0;
    ok = ok && (bytes.length <= room || json_flag_at(json, arguments, "allowPartial", false) ||
                dap_error(adapter, "the bytes do not fit between 0000 and FFFF"));
    buffer_truncate(&bytes, room);
    if (ok && bytes.length) {
        debugger_write_memory(adapter->debugger, (uint16_t)address, bytes.bytes, bytes.length);
        dap_note_change(adapter);
    }
    dap_put_number(adapter, body, "bytesWritten", (int64_t)bytes.length);
    buffer_free(&bytes);
    return ok;
}

static const SourceSpan *span_at(const DapAdapter *adapter, int64_t address) {
    return source_index_span(debugger_program(adapter->debugger)->index,
                             debugger_memory(adapter->debugger), (uint16_t)address);
}

// The length of the instruction at `address`. It is 0 for a byte of data, and for a byte that as an
// instruction would run into `anchor`, PC, the end of memory or a line of source.
static uint8_t instruction_length(const DapAdapter *adapter, int64_t address, int64_t anchor) {
    if (address < 0 || address >= ADDRESS_SPACE) {
        return 0;
    }
    const uint16_t pc = debugger_registers(adapter->debugger)->pc;
    const SourceSpan *own = span_at(adapter, address);
    const uint8_t length = debugger_disassemble(adapter->debugger, (uint16_t)address).length;
    for (int64_t at = address + 1; at < address + length; at++) {
        const SourceSpan *span = span_at(adapter, at);
        if (at == anchor || at == pc || at == ADDRESS_SPACE ||
            (span && span->kind == SPAN_CODE && span->address == at)) {
            return 0;
        }
    }
    return own && own->kind == SPAN_DATA && !own->is_binary && address != pc ? 0 : length;
}

static int64_t next_address(const DapAdapter *adapter, int64_t address, int64_t anchor) {
    const uint8_t length = instruction_length(adapter, address, anchor);
    return address + (length ? length : 1);
}

static int64_t address_before(const DapAdapter *adapter, int64_t anchor, int64_t count) {
    LIST(int64_t) starts = {0};
    for (int64_t at = anchor - count * INSTRUCTION_LENGTH_LIMIT - RUN_UP; at < anchor;
         at = next_address(adapter, at, anchor)) {
        LIST_APPEND(&starts, at);
    }
    const int64_t address = starts.items ? starts.items[starts.count - (size_t)count] : anchor;
    free(starts.items);
    return address;
}

static json_t *make_instruction(const DapAdapter *adapter, int64_t address, int64_t anchor) {
    const Json *json = adapter->json;
    if (address < 0 || address >= ADDRESS_SPACE) {
        // Editors know -1 as the address of what is not there.
        return json_make(json, "{s:o, s:s, s:s}", "address",
                         dap_address(adapter, address < 0 ? -1 : address), "instruction", "",
                         "presentationHint", "invalid");
    }
    const uint8_t *bytes = debugger_memory(adapter->debugger) + address;
    const uint8_t length = instruction_length(adapter, address, anchor);
    const char *label = address_name(debugger_program(adapter->debugger)->names, (uint16_t)address);
    json_t *row = json_make(json, "{s:o, s:o*}", "address", dap_address(adapter, address), "symbol",
                            json_text(json, label));
    const Disassembly instruction = debugger_disassemble(adapter->debugger, (uint16_t)address);
    json_put(json, row, "instruction",
             length ? json_text(json, instruction.text) : json_format(json, "db $%02X", *bytes));
    Buffer hex = {0};
    for (size_t i = 0; i == 0 || i < length; i++) {
        buffer_printf(&hex, "%s%02X", i ? " " : "", bytes[i]);
    }
    dap_put_text(adapter, row, "instructionBytes", &hex);
    const SourceSpan *span = span_at(adapter, address);
    if (span) {
        dap_put_place(adapter, row, "location", span->place);
    }
    return row;
}

bool dap_disassemble(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    int64_t anchor = 0, skipped = 0, count = 0;
    if (!dap_read_address(adapter, arguments, "memoryReference", &anchor) ||
        !dap_read_optional_number(adapter, arguments, "instructionOffset", -ADDRESS_SPACE,
                                  ADDRESS_SPACE, &skipped) ||
        !dap_read_number(adapter, arguments, "instructionCount", 0, ADDRESS_SPACE, &count)) {
        return false;
    }
    int64_t address = skipped < 0 ? address_before(adapter, anchor, -skipped) : anchor;
    for (; skipped > 0; skipped--) {
        address = next_address(adapter, address, anchor);
    }
    json_t *rows = dap_put_list(adapter, body, "instructions");
    for (; count > 0; count--) {
        json_add(adapter->json, rows, make_instruction(adapter, address, anchor));
        address = next_address(adapter, address, anchor);
    }
    return true;
}
