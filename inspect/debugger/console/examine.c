// The command `x`, which shows memory as numbers, characters, strings or instructions.
#include "common/text/charset.h"
#include "inspect/debugger/console/commands.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { ROW_BYTES = 16, STRING_LIMIT = 256 };

typedef struct {
    uint32_t count; // 0 if none was given
    char style;
    uint8_t size;
} DumpFormat;

static bool parse_dump_format(Console *console, const char *text, DumpFormat *format) {
    char *letters = (char *)text;
    const unsigned long long count = isdigit((uint8_t)*text) ? strtoull(text, &letters, 10) : 0;
    if (letters > text && (count == 0 || count > ADDRESS_SPACE)) {
        return console_error(console, "the count must be from 1 to %d", ADDRESS_SPACE);
    }
    *format = (DumpFormat){(uint32_t)count, 'x', 1};
    for (; *letters; letters++) {
        const char letter = (char)tolower((uint8_t)*letters);
        if (strchr("xdtcsi", letter)) {
            format->style = letter;
        } else if (strchr("bhw", letter)) {
            format->size = letter == 'b' ? 1 : 2;
        } else {
            return console_error(console,
                                 "the formats are x, d, t, c, s and i, and the sizes b and w");
        }
    }
    return true;
}

static void append_item(Buffer *out, const uint8_t *memory, uint16_t address, DumpFormat format) {
    const uint8_t high = format.size == 2 ? memory[(uint16_t)(address + 1)] : 0;
    const uint16_t item = (uint16_t)(memory[address] | high << 8);
    buffer_append_byte(out, ' ');
    if (format.style == 'x') {
        buffer_printf(out, "%0*X", 2 * format.size, item);
    } else if (format.style == 'd') {
        buffer_printf(out, "%*u", format.size == 2 ? 5 : 3, item);
    } else if (format.style == 'c') {
        append_code(out, (uint8_t)item);
    }
    for (int bit = format.style == 't' ? 8 * format.size : 0; bit-- > 0;) {
        buffer_append_byte(out, (uint8_t)('0' + (item >> bit & 1)));
    }
}

// Returns how many of the format's items fitted in the row.
static uint32_t append_row(Buffer *out, const uint8_t *memory, uint16_t address,
                           DumpFormat format) {
    const uint32_t room = format.style == 't' ? 1 : ROW_BYTES / (uint32_t)format.size;
    const uint32_t count = format.count < room ? format.count : room;
    buffer_printf(out, "%04X:", address);
    for (uint32_t i = 0; i < count; i++) {
        append_item(out, memory, (uint16_t)(address + i * format.size), format);
    }
    if (format.style == 'x' && format.size == 1) {
        buffer_append_repeated(out, ' ', 3 * (room - count) + 2);
        for (uint32_t i = 0; i < count; i++) {
            const uint8_t code = memory[(uint16_t)(address + i)];
            buffer_append_byte(out, code > ' ' && code < 0x7F ? code : '.');
        }
    }
    buffer_append_byte(out, '\n');
    return count;
}

static uint16_t append_string(Buffer *out, const uint8_t *memory, uint16_t address) {
    uint16_t length = 0;
    buffer_printf(out, "%04X: \"", address);
    for (; length < STRING_LIMIT && memory[(uint16_t)(address + length)]; length++) {
        append_code(out, memory[(uint16_t)(address + length)]);
    }
    buffer_append_text(out, length < STRING_LIMIT ? "\"\n" : "\"...\n");
    return length < STRING_LIMIT ? length + 1 : length;
}

bool console_examine(Console *console, ConsoleRequest request) {
    DumpFormat format;
    uint16_t address = 0;
    if (!parse_dump_format(console, request.format, &format) ||
        !console_read_address(console, request.text, &address)) {
        return false;
    }
    if (!format.count) {
        const uint32_t length = debugger_data_length(console->debugger, address);
        format.count = strchr("si", format.style)
                           ? 1
                           : ((length ? length : ROW_BYTES) + format.size - 1U) / format.size;
    }
    Buffer out = {0};
    while (format.count > 0) {
        uint32_t taken = 1;
        if (format.style == 'i') {
            address += console_append_disassembly(&out, console, address);
        } else if (format.style == 's') {
            address += append_string(&out, debugger_memory(console->debugger), address);
        } else {
            taken = append_row(&out, debugger_memory(console->debugger), address, format);
            address = (uint16_t)(address + taken * format.size);
        }
        format.count -= taken;
    }
    console_print_and_free(console, &out);
    return true;
}
