// The commands that show and change registers, memory, variables and the screen.
#include "common/charset.h"
#include "emu/machine/video.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/debugger/commands.h"
#include "inspect/debugger/show.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { ROW_BYTES = 16, STRING_LIMIT = 256, ELEMENTS_SHOWN = 20, READOUT_LIMIT = 100 };

// With a format, the expression is the assembler's even in BASIC, which is the way to a register.
static bool parse_printed(Debugger *debugger, Request request, Readout *readout) {
    *readout = (Readout){.format = (char)tolower((uint8_t)request.format[0])};
    if (strlen(request.format) > 1 || !strchr("xdtc", readout->format)) {
        return refuse(debugger, "the formats are /x, /d, /t and /c");
    }
    const bool is_basic = is_in_basic(debugger) && !readout->format;
    return formula_parse(debugger, request.text, is_basic, &readout->formula);
}

static bool show_readout(Debugger *debugger, Context *context, const Readout *readout) {
    Value value;
    const bool ok = formula_evaluate(debugger, context, &readout->formula, &value);
    if (!ok && !readout->number) {
        return false;
    }
    Buffer out = {0};
    if (readout->number) {
        buffer_printf(&out, "%u: ", readout->number);
    }
    buffer_printf(&out, "%s = %s", readout->formula.text, ok ? "" : "(no value here)");
    if (ok) {
        append_value(&out, &value, readout->format);
    }
    buffer_append_byte(&out, '\n');
    say_text(debugger, &out);
    return true;
}

void show_readouts(Debugger *debugger) {
    for (size_t i = 0; i < debugger->readouts.count; i++) {
        show_readout(debugger, &(Context){0}, &debugger->readouts.items[i]);
    }
}

static bool run_print(Debugger *debugger, Request request) {
    Readout readout;
    const bool ok = parse_printed(debugger, request, &readout) &&
                    show_readout(debugger, debugger->context, &readout);
    formula_free(&readout.formula);
    return ok;
}

static bool run_display(Debugger *debugger, Request request) {
    Readout readout;
    if (!*request.text) {
        show_readouts(debugger);
        return true;
    }
    if (debugger->readouts.count == READOUT_LIMIT) {
        return refuse(debugger, "there may be %d displays at most", READOUT_LIMIT);
    }
    if (!parse_printed(debugger, request, &readout)) {
        return false;
    }
    readout.number = ++debugger->last_readout;
    LIST_APPEND(&debugger->readouts, readout);
    return show_readout(debugger, &(Context){0}, &readout);
}

static bool run_undisplay(Debugger *debugger, Request request) {
    int64_t number = 0;
    if (*request.text &&
        !evaluate_integer(debugger, request.text, "a number", 1, INT32_MAX, &number)) {
        return false;
    }
    const size_t count = debugger->readouts.count;
    debugger->readouts.count = 0;
    for (size_t i = 0; i < count; i++) {
        Readout *readout = &debugger->readouts.items[i];
        if (!number || readout->number == number) {
            formula_free(&readout->formula);
        } else {
            debugger->readouts.items[debugger->readouts.count++] = *readout;
        }
    }
    return !number || debugger->readouts.count < count ||
           refuse(debugger, "there is no display %" PRId64, number);
}

typedef struct {
    uint32_t count; // 0 if none was given
    char style;
    uint8_t size;
} DumpFormat;

static bool parse_dump_format(Debugger *debugger, const char *text, DumpFormat *format) {
    char *letters = (char *)text;
    const unsigned long long count = isdigit((uint8_t)*text) ? strtoull(text, &letters, 10) : 0;
    if (letters > text && (count == 0 || count > ADDRESS_SPACE)) {
        return refuse(debugger, "the count must be from 1 to %d", ADDRESS_SPACE);
    }
    *format = (DumpFormat){(uint32_t)count, 'x', 1};
    for (; *letters; letters++) {
        const char letter = (char)tolower((uint8_t)*letters);
        if (strchr("xdtcsi", letter)) {
            format->style = letter;
        } else if (strchr("bhw", letter)) {
            format->size = letter == 'b' ? 1 : 2;
        } else {
            return refuse(debugger, "the formats are x, d, t, c, s and i, and the sizes b and w");
        }
    }
    return true;
}

static void append_item(Buffer *out, const Machine *machine, uint16_t address, DumpFormat format) {
    const uint16_t item =
        format.size == 2 ? machine_word(machine, address) : machine->cpu.memory[address];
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

// Returns how many of the `count` items it took.
static uint32_t append_row(Buffer *out, const Machine *machine, uint16_t address,
                           DumpFormat format) {
    const uint32_t room = format.style == 't' ? 1 : ROW_BYTES / (uint32_t)format.size;
    const uint32_t count = format.count < room ? format.count : room;
    buffer_printf(out, "%04X:", address);
    for (uint32_t i = 0; i < count; i++) {
        append_item(out, machine, (uint16_t)(address + i * format.size), format);
    }
    if (format.style == 'x' && format.size == 1) {
        buffer_append_repeated(out, ' ', 3 * (room - count) + 2);
        for (uint32_t i = 0; i < count; i++) {
            const uint8_t code = machine->cpu.memory[(uint16_t)(address + i)];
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

static bool run_examine(Debugger *debugger, Request request) {
    DumpFormat format;
    uint16_t address = 0;
    if (!parse_dump_format(debugger, request.format, &format) ||
        !evaluate_address(debugger, request.text, &address)) {
        return false;
    }
    if (!format.count) {
        const uint32_t length = length_of_data(debugger, address);
        format.count = strchr("si", format.style)
                           ? 1
                           : ((length ? length : ROW_BYTES) + format.size - 1U) / format.size;
    }
    Buffer out = {0};
    while (format.count > 0) {
        uint32_t taken = 1;
        if (format.style == 'i') {
            address += append_disassembly(&out, debugger, address);
        } else if (format.style == 's') {
            address += append_string(&out, debugger->machine->cpu.memory, address);
        } else {
            taken = append_row(&out, debugger->machine, address, format);
            address = (uint16_t)(address + taken * format.size);
        }
        format.count -= taken;
    }
    say_text(debugger, &out);
    return true;
}

static bool set_memory(Debugger *debugger, char *place, char *values, size_t size) {
    uint16_t address = 0;
    Buffer bytes = {0};
    bool ok = evaluate_address(debugger, place, &address);
    for (char *next = NULL; ok && values; values = next) {
        int64_t value = 0;
        next = split_at(values, ",");
        ok = evaluate_integer(debugger, values, size == 1 ? "a byte" : "a word",
                              size == 1 ? INT8_MIN : INT16_MIN, size == 1 ? UINT8_MAX : UINT16_MAX,
                              &value);
        buffer_append(&bytes, (uint8_t[]){(uint8_t)value, (uint8_t)((uint64_t)value >> 8)}, size);
    }
    if (ok) {
        change_memory(debugger, address, bytes.bytes, bytes.length);
    }
    buffer_free(&bytes);
    return ok;
}

static bool evaluate_basic(Debugger *debugger, const char *text, Value *value) {
    Formula formula;
    const bool ok = formula_parse(debugger, text, true, &formula) &&
                    formula_evaluate(debugger, debugger->context, &formula, value);
    formula_free(&formula);
    return ok;
}

static bool set_variable(Debugger *debugger, const char *name, const char *text) {
    Value variable, value;
    uint8_t bytes[BASIC_NUMBER_SIZE];
    if (!evaluate_basic(debugger, name, &variable) || !evaluate_basic(debugger, text, &value)) {
        return false;
    }
    if (variable.basic.is_string || value.basic.is_string) {
        return refuse(debugger, "only numbers can be set");
    }
    if (!variable.basic.address) {
        return refuse(debugger, "the program has not made a variable %s yet", name);
    }
    basic_number_store(value.basic.number, bytes);
    change_memory(debugger, variable.basic.address, bytes, sizeof bytes);
    return true;
}

static bool run_set(Debugger *debugger, Request request) {
    char *name = request.text;
    char *text = split_at(name, "=");
    if (!text) {
        return refuse(debugger, "expected NAME = VALUE");
    }
    name += strncasecmp(name, "var ", strlen("var ")) == 0 ? strlen("var ") : 0;
    if (strncasecmp(name, "peek(", strlen("peek(")) == 0 ||
        strncasecmp(name, "dpeek(", strlen("dpeek(")) == 0) {
        return set_memory(debugger, strchr(name, '('), text,
                          tolower((uint8_t)*name) == 'd' ? 2 : 1);
    }
    if (is_in_basic(debugger)) {
        return set_variable(debugger, name, text);
    }
    Registers registers = debugger->machine->cpu.registers;
    int64_t value = 0;
    if (!register_bits(name)) {
        return refuse(debugger, "'%s' is not a register or a flag; for memory, set peek(%s)", name,
                      name);
    }
    if (!evaluate_integer(debugger, text, "a value", INT64_MIN, INT64_MAX, &value) ||
        !register_set(debugger->context, debugger->where, &registers, name, value)) {
        return false;
    }
    change_registers(debugger, &registers);
    return true;
}

bool show_registers(Debugger *debugger, Request request) {
    static const char *const flags[] = {"sign",   "zero",     "half_carry",
                                        "parity", "subtract", "carry"};
    const Registers *r = &debugger->machine->cpu.registers;
    Buffer out = {0};
    (void)request;
    buffer_printf(
        &out,
        "af  %04X  bc  %04X  de  %04X  hl  %04X  ix %04X  iy %04X  sp %04X  pc %04X\n"
        "af' %04X  bc' %04X  de' %04X  hl' %04X  i %02X  r %02X  im %u  iff1 %d  iff2 %d\n",
        r->af, r->bc, r->de, r->hl, r->ix, r->iy, r->sp, r->pc, r->af_alt, r->bc_alt, r->de_alt,
        r->hl_alt, r->i, r->r, r->interrupt_mode, r->iff1, r->iff2);
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        int64_t value = 0;
        register_get(r, flags[i], &value);
        buffer_printf(&out, "%s %d  ", flags[i], (int)value);
    }
    buffer_printf(&out, "cycles %" PRIu64 "\n", session_cycles(debugger->session));
    say_text(debugger, &out);
    return true;
}

static void append_variable(Buffer *out, const uint8_t *memory, const BasicVariable *variable) {
    basic_append_element_name(out, variable, variable->element_count - 1);
    buffer_append_text(out, variable->dimension_count ? ": " : " = ");
    for (uint32_t i = 0; i < variable->element_count && i < ELEMENTS_SHOWN; i++) {
        const BasicValue value = basic_variable_value(memory, variable, i);
        buffer_append_text(out, i ? ", " : "");
        basic_append_value(out, &value);
    }
    buffer_append_text(out, variable->element_count > ELEMENTS_SHOWN ? ", ...\n" : "\n");
}

bool show_variables(Debugger *debugger, Request request) {
    const uint8_t *memory = debugger->machine->cpu.memory;
    Buffer out = {0};
    (void)request;
    if (debugger->info->image && !debugger->info->is_basic) {
        return refuse(debugger, "this is not a BASIC program; try 'info symbols'");
    }
    for (BasicVariable variable = {0}; basic_next_variable(memory, &variable);) {
        if (!variable.is_function) {
            append_variable(&out, memory, &variable);
        }
    }
    buffer_append_text(&out, out.length ? "" : "There are no variables.\n");
    say_text(debugger, &out);
    return true;
}

static bool run_screen(Debugger *debugger, Request request) {
    Buffer out = {0};
    (void)request;
    video_append_text(&out, debugger->machine->cpu.memory);
    while (out.length > 1 && out.bytes[out.length - 2] == '\n') {
        buffer_truncate(&out, out.length - 1);
    }
    say_text(debugger, &out);
    return true;
}

static bool run_screenshot(Debugger *debugger, Request request) {
    if (!*request.text) {
        return refuse(debugger, "name a PNG file to write");
    }
    Picture picture = video_picture(debugger->machine->cpu.memory);
    const bool ok = picture_save(debugger->context, request.text, &picture);
    picture_free(&picture);
    return ok;
}

// clang-format off
const DebugCommand data_commands[] = {
    {"print", "p", "[/F] EXPRESSION", "show a value; F is x, d, t (binary) or c", run_print},
    {"display", NULL, "[/F] EXPRESSION", "show it at every stop", run_display},
    {"undisplay", NULL, "[N]", "stop showing one, or all", run_undisplay},
    {"x", NULL, "[/NFS] ADDRESS", "show N items; F may also be s or i; S, b or w", run_examine},
    {"set", NULL, "NAME = VALUE", "a register, flag, variable, peek() or dpeek()", run_set},
    {"screen", NULL, "", "show the screen as text", run_screen},
    {"screenshot", NULL, "PNG", "save a picture of it", run_screenshot},
    {0},
};
// clang-format on
