// The commands that show and change registers, memory, variables and the screen.
#include "common/text/charset.h"
#include "emu/machine/video.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/debugger/console/commands.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { ELEMENTS_SHOWN = 20, DISPLAY_LIMIT = 100 };

// The integer as 8 or 16 bits, if it fits in those; else `*width` is 0.
static uint64_t bits_of(int64_t integer, int *width) {
    *width = integer >= INT8_MIN && integer <= UINT8_MAX     ? 8
             : integer >= INT16_MIN && integer <= UINT16_MAX ? 16
                                                             : 0;
    return *width ? (uint64_t)integer & ((1U << *width) - 1) : (uint64_t)integer;
}

void console_append_value(Buffer *out, const DebugValue *value, char format) {
    int width = 0;
    const uint64_t bits = bits_of(value->integer, &width);
    if (value->language == DEBUG_BASIC && (!format || value->basic.is_string)) {
        basic_append_value(out, &value->basic);
    } else if (format == 'x') {
        buffer_printf(out, "$%0*" PRIX64, width / 4, bits);
    } else if (format == 'd') {
        buffer_printf(out, "%" PRId64, value->integer);
    } else if (format == 't') {
        buffer_append_byte(out, '%');
        for (int bit = width ? width : 64 - __builtin_clzll(bits); bit-- > 0;) {
            buffer_append_byte(out, (uint8_t)('0' + (bits >> bit & 1)));
        }
    } else if (format == 'c') {
        buffer_append_byte(out, '\'');
        append_code(out, (uint8_t)bits);
        buffer_append_byte(out, '\'');
    } else {
        buffer_printf(out, "%" PRId64 " ($%0*" PRIX64 ")", value->integer, width / 4, bits);
    }
}

// With a format, the expression is read as the assembler's even while BASIC runs. That is how a
// register can be printed there.
static bool parse_printed(Console *console, ConsoleRequest request, ConsoleDisplay *display) {
    *display = (ConsoleDisplay){.format = (char)tolower((uint8_t)request.format[0])};
    if (strlen(request.format) > 1 || !strchr("xdtc", display->format)) {
        return console_error(console, "the formats are /x, /d, /t and /c");
    }
    const bool is_basic = console_is_in_basic(console) && !display->format;
    display->expression = debugger_parse(console->debugger, console->context, console->where,
                                         is_basic ? DEBUG_BASIC : DEBUG_ASSEMBLY, request.text);
    return display->expression != NULL;
}

static bool show_display(Console *console, Context *context, const ConsoleDisplay *display) {
    DebugValue value;
    const bool ok = debugger_evaluate(console->debugger, context, display->expression, &value);
    if (!ok && !display->number) {
        return false;
    }
    Buffer out = {0};
    if (display->number) {
        buffer_printf(&out, "%u: ", display->number);
    }
    buffer_printf(&out, "%s = %s", debugger_expression_text(display->expression),
                  ok ? "" : "(no value here)");
    const CValue variable =
        debugger_c_value(console->debugger, debugger_expression_text(display->expression));
    if (ok && variable.type && (!display->format || display->format == 'x')) {
        c_value_append(&out, variable, debugger_memory(console->debugger), display->format == 'x');
    } else if (ok) {
        console_append_value(&out, &value, display->format);
    }
    buffer_append_byte(&out, '\n');
    console_print_and_free(console, &out);
    return true;
}

void console_show_displays(Console *console) {
    for (size_t i = 0; i < console->displays.count; i++) {
        show_display(console, &(Context){0}, &console->displays.items[i]);
    }
}

static bool run_print(Console *console, ConsoleRequest request) {
    ConsoleDisplay display;
    const bool ok = parse_printed(console, request, &display) &&
                    show_display(console, console->context, &display);
    debugger_expression_free(display.expression);
    return ok;
}

static bool run_display(Console *console, ConsoleRequest request) {
    ConsoleDisplay display;
    if (!*request.text) {
        console_show_displays(console);
        return true;
    }
    if (console->displays.count == DISPLAY_LIMIT) {
        return console_error(console, "there may be %d displays at most", DISPLAY_LIMIT);
    }
    if (!parse_printed(console, request, &display)) {
        return false;
    }
    display.number = ++console->last_display;
    LIST_APPEND(&console->displays, display);
    return show_display(console, &(Context){0}, &display);
}

static bool run_undisplay(Console *console, ConsoleRequest request) {
    int64_t number = 0;
    if (*request.text &&
        !console_read_integer(console, request.text, "a number", 1, INT32_MAX, &number)) {
        return false;
    }
    const size_t count = console->displays.count;
    console->displays.count = 0;
    for (size_t i = 0; i < count; i++) {
        ConsoleDisplay *display = &console->displays.items[i];
        if (!number || display->number == number) {
            debugger_expression_free(display->expression);
        } else {
            console->displays.items[console->displays.count++] = *display;
        }
    }
    return !number || console->displays.count < count ||
           console_error(console, "there is no display %" PRId64, number);
}

static bool set_memory(Console *console, char *place, char *values, size_t size) {
    uint16_t address = 0;
    Buffer bytes = {0};
    bool ok = console_read_address(console, place, &address);
    for (char *next = NULL; ok && values; values = next) {
        int64_t value = 0;
        next = console_split_at(values, ",");
        ok = console_read_integer(console, values, size == 1 ? "a byte" : "a word",
                                  size == 1 ? INT8_MIN : INT16_MIN,
                                  size == 1 ? UINT8_MAX : UINT16_MAX, &value);
        buffer_append(&bytes, (uint8_t[]){(uint8_t)value, (uint8_t)((uint64_t)value >> 8)}, size);
    }
    if (ok) {
        debugger_write_memory(console->debugger, address, bytes.bytes, bytes.length);
    }
    buffer_free(&bytes);
    return ok;
}

static bool run_set(Console *console, ConsoleRequest request) {
    char *name = request.text;
    char *text = console_split_at(name, "=");
    if (!text) {
        return console_error(console, "expected NAME = VALUE");
    }
    name += strncasecmp(name, "var ", strlen("var ")) == 0 ? strlen("var ") : 0;
    if (strncasecmp(name, "peek(", strlen("peek(")) == 0 ||
        strncasecmp(name, "dpeek(", strlen("dpeek(")) == 0) {
        return set_memory(console, strchr(name, '('), text, tolower((uint8_t)*name) == 'd' ? 2 : 1);
    }
    if (console_is_in_basic(console)) {
        return debugger_set_variable(console->debugger, console->context, console->where, name,
                                     text);
    }
    const CValue variable = debugger_c_value(console->debugger, name);
    if (variable.type) {
        return debugger_set_c_value(console->debugger, console->context, console->where, variable,
                                    text);
    }
    int64_t value = 0;
    if (!register_bits(name)) {
        return console_error(console, "'%s' is not a register or a flag; for memory, set peek(%s)",
                             name, name);
    }
    c_warn_if_register_hides(console->context, console->where, &console->info->map->compiled, name);
    return console_read_integer(console, text, "a value", INT64_MIN, INT64_MAX, &value) &&
           debugger_set_register(console->debugger, console->context, console->where, name, value);
}

bool console_info_registers(Console *console, ConsoleRequest request) {
    static const char *const flags[] = {"sign",   "zero",     "half_carry",
                                        "parity", "subtract", "carry"};
    const Registers *r = debugger_registers(console->debugger);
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
    buffer_printf(&out, "cycles %" PRIu64 "\n", debugger_cycles(console->debugger));
    console_print_and_free(console, &out);
    return true;
}

static void append_variable(Buffer *out, const Debugger *debugger, const BasicVariable *variable) {
    basic_append_element_name(out, variable, variable->element_count - 1);
    buffer_append_text(out, variable->dimension_count ? ": " : " = ");
    for (uint32_t i = 0; i < variable->element_count && i < ELEMENTS_SHOWN; i++) {
        const BasicValue value = debugger_variable_value(debugger, variable, i);
        buffer_append_text(out, i ? ", " : "");
        basic_append_value(out, &value);
    }
    buffer_append_text(out, variable->element_count > ELEMENTS_SHOWN ? ", ...\n" : "\n");
}

bool console_info_variables(Console *console, ConsoleRequest request) {
    Buffer out = {0};
    (void)request;
    const CompiledProgram *compiled = &console->info->map->compiled;
    if (console->info->image && !console->info->is_basic && !is_compiled(compiled)) {
        return console_error(console, "this is not a BASIC program; try 'info symbols'");
    }
    for (size_t i = 0; i < compiled->globals.count; i++) {
        buffer_printf(&out, "%s = ", compiled->globals.items[i].name);
        c_value_append(&out, c_value_of(compiled, &compiled->globals.items[i]),
                       debugger_memory(console->debugger), false);
        buffer_append_byte(&out, '\n');
    }
    for (BasicVariable variable = {0};
         !is_compiled(compiled) && debugger_next_variable(console->debugger, &variable);) {
        append_variable(&out, console->debugger, &variable);
    }
    buffer_append_text(&out, out.length ? "" : "There are no variables.\n");
    console_print_and_free(console, &out);
    return true;
}

static bool run_screen(Console *console, ConsoleRequest request) {
    Buffer out = {0};
    (void)request;
    video_append_text(&out, debugger_memory(console->debugger));
    while (out.length > 1 && out.bytes[out.length - 2] == '\n') {
        buffer_truncate(&out, out.length - 1);
    }
    console_print_and_free(console, &out);
    return true;
}

static bool run_screenshot(Console *console, ConsoleRequest request) {
    if (!*request.text) {
        return console_error(console, "name a PNG file to write");
    }
    Picture picture = video_picture(debugger_memory(console->debugger));
    const bool ok = picture_save(console->context, request.text, &picture);
    picture_free(&picture);
    return ok;
}

// clang-format off
const ConsoleCommand console_data_commands[] = {
    {"print", "p", "[/F] EXPRESSION", "show a value; F is x, d, t (binary) or c", run_print},
    {"display", NULL, "[/F] EXPRESSION", "show it at every stop", run_display},
    {"undisplay", NULL, "[N]", "stop showing one, or all", run_undisplay},
    {"x", NULL, "[/NFS] ADDRESS", "show N items; F may also be s or i; S, b or w", console_examine},
    {"set", NULL, "NAME = VALUE", "a register, flag, variable, peek() or dpeek()", run_set},
    {"screen", NULL, "", "show the screen as text", run_screen},
    {"screenshot", NULL, "PNG", "save a picture of it", run_screenshot},
    {0},
};
// clang-format on
