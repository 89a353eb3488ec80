#include "inspect/debugger/console/show.h"

#include "common/diagnostics/diagnostic_text.h"
#include "inspect/debugger/console/commands.h"

#include <stdlib.h>

enum { BYTES_COLUMN = 30, BYTES_WIDTH = 13 };

static void append_source_place(Buffer *out, const Console *console, SourcePlace place) {
    append_harmless_text(out, console->info->map->files.items[place.file]);
    buffer_printf(out, ":%u", place.line);
}

void console_append_address(Buffer *out, const Console *console, uint16_t address) {
    buffer_printf(out, "%04X <", address);
    if (program_append_address_name(out, console->info, address)) {
        buffer_append_byte(out, '>');
    } else {
        buffer_truncate(out, out->length - 2);
    }
}

void console_append_at(Buffer *out, const Console *console, const SourcePlace *place) {
    if (place) {
        buffer_append_text(out, " at ");
        append_source_place(out, console, *place);
    }
}

// "draw+3 at game.asm:12", or as much of that as is known.
static void append_code_position(Buffer *out, const Console *console, uint16_t address) {
    if (!program_append_address_name(out, console->info, address)) {
        buffer_printf(out, "%04X", address);
    }
    console_append_at(out, console,
                      debugger_source_of(console->debugger, false, (DebugTarget){address}));
}

void console_append_basic_position(Buffer *out, const Console *console, uint16_t line) {
    if (line > BASIC_LAST_LINE) {
        buffer_append_text(out, "BASIC, outside the program's lines");
        return;
    }
    buffer_printf(out, "line %u", line);
    const SymbolList *labels = debugger_basic_labels(console->debugger);
    for (size_t i = 0; i < labels->count; i++) {
        if (labels->items[i].value == line) {
            buffer_printf(out, " <%s>", labels->items[i].name);
            break;
        }
    }
    console_append_at(out, console,
                      debugger_source_of(console->debugger, true, (DebugTarget){line}));
}

void console_append_watched(Buffer *out, const Console *console, const DebugTrigger *trigger) {
    if (trigger->kind == DEBUG_WATCH_VALUE) {
        buffer_append_text(out, debugger_expression_text(trigger->value));
    } else if (trigger->kind == DEBUG_WATCH_PORT) {
        buffer_printf(out, "port %02X", trigger->start);
    } else {
        if (trigger->length > 1) {
            buffer_printf(out, "%u bytes from ", trigger->length);
        }
        console_append_address(out, console, trigger->start);
    }
}

static void end_trimmed(Buffer *out) {
    while (out->length && out->bytes[out->length - 1] == ' ') {
        buffer_truncate(out, out->length - 1);
    }
    buffer_append_byte(out, '\n');
}

void console_append_source_line(Buffer *out, const Console *console, SourcePlace place,
                                const char *mark) {
    buffer_printf(out, "%-2s%4u  ", mark, place.line);
    source_text_append(out, console->text, place.file, place.line);
    end_trimmed(out);
}

void console_append_expansions(Buffer *out, const Console *console, SourcePlace place) {
    while (place.caller != NO_CALLER) {
        place = console->info->map->callers.items[place.caller];
        buffer_append_text(out, "        from ");
        append_source_place(out, console, place);
        buffer_append_byte(out, '\n');
    }
}

static void pad_to(Buffer *out, size_t length) {
    buffer_append_repeated(out, ' ', out->length < length ? length - out->length : 1);
}

uint8_t console_append_disassembly(Buffer *out, const Console *console, uint16_t address) {
    const uint8_t *memory = debugger_memory(console->debugger);
    const Disassembly instruction = debugger_disassemble(console->debugger, address);
    const size_t start = out->length;
    buffer_append_text(out, address == debugger_registers(console->debugger)->pc ? "=> " : "   ");
    console_append_address(out, console, address);
    pad_to(out, start + BYTES_COLUMN);
    const size_t bytes_start = out->length;
    for (uint16_t i = 0; i < instruction.length; i++) {
        buffer_printf(out, "%02X ", memory[(uint16_t)(address + i)]);
    }
    pad_to(out, bytes_start + BYTES_WIDTH);
    buffer_printf(out, "%s\n", instruction.text);
    return instruction.length;
}

static void append_basic_line(Buffer *out, const Console *console, const DebugPosition *here) {
    if (here->place) {
        console_append_source_line(out, console, *here->place, "");
    } else if (here->basic_line <= BASIC_LAST_LINE) {
        buffer_append_text(out, "        ");
        source_text_append_basic_line(out, debugger_memory(console->debugger), here->basic_line);
        end_trimmed(out);
    }
    if (here->statement > 1) {
        buffer_printf(out, "        at its statement %u\n", here->statement);
    }
}

// False if the address has no source.
static bool append_code_line(Buffer *out, const Console *console, uint16_t address) {
    const SourcePlace *place = debugger_source_of(console->debugger, false, (DebugTarget){address});
    if (place) {
        console_append_source_line(out, console, *place, "");
        console_append_expansions(out, console, *place);
    }
    return place != NULL;
}

// In the firmware, the line that called it says more than the address does.
static void append_firmware_position(Buffer *out, Console *console) {
    const DebugFrame frame = debugger_frame(console->debugger, 0);
    const uint16_t pc = debugger_registers(console->debugger)->pc;
    const bool was_called = frame.routine != ROUTINE_FIRMWARE;
    if (was_called) {
        program_append_routine_name(out, console->info, frame.routine);
        buffer_append_text(out, ", called by ");
        append_code_position(out, console, frame.called_from);
    } else {
        buffer_append_text(out, "the firmware");
    }
    buffer_append_byte(out, '\n');
    if (was_called) {
        append_code_line(out, console, frame.called_from);
    }
    console_append_disassembly(out, console, pc);
}

void console_show_position(Console *console, const char *heading, bool with_instruction) {
    const DebugPosition here = debugger_position(console->debugger);
    const uint16_t pc = here.address;
    const SourcePlace *place = here.place;
    const uint32_t file = place ? place->file : NO_CALLER;
    const bool is_named =
        heading || here.routine != console->routine_shown || file != console->file_shown;
    Buffer name = {0}, lines = {0};
    if (here.language == DEBUG_BASIC) {
        console_append_basic_position(&name, console, here.basic_line);
        append_basic_line(&lines, console, &here);
    } else if (console->info->is_firmware[pc] && (heading || !with_instruction)) {
        append_firmware_position(&lines, console);
        with_instruction = false;
    } else {
        append_code_position(&name, console, pc);
        with_instruction |= !append_code_line(&lines, console, pc);
    }
    if (with_instruction) {
        console_append_disassembly(&lines, console, pc);
    }
    const bool says_name = name.length && (heading || (is_named && place));
    console_printf(console, "%s%s%s%s", heading ? heading : "", says_name ? buffer_text(&name) : "",
                   says_name ? "\n" : "", buffer_text(&lines));
    buffer_free(&name);
    buffer_free(&lines);
    console->routine_shown = here.routine;
    console->file_shown = file;
    console->is_listing = false;
}

static void append_word(Buffer *out, uint16_t word, uint8_t size) {
    buffer_printf(out, "%u ($%0*X)", word, 2 * size, word);
}

static void append_access(Buffer *out, const Console *console, const DebugHit *hit) {
    if (hit->kind == DEBUG_WATCH_PORT) {
        buffer_printf(out, "port %02X ", hit->address);
        buffer_append_text(out, hit->is_write ? "is sent " : "gives ");
    } else {
        console_append_address(out, console, hit->address);
        buffer_append_text(out, hit->is_write ? " goes from " : " is read as ");
    }
    if (hit->kind == DEBUG_WATCH_MEMORY && hit->is_write) {
        append_word(out, hit->old_word, hit->size);
        buffer_append_text(out, " to ");
    }
    append_word(out, hit->new_word, hit->size);
}

// Going forward, the machine has already passed the line that set the watchpoint off, so that line
// is named too.
void console_append_watch_hit(Buffer *out, const Console *console, const DebugHit *hit,
                              bool is_backward) {
    const bool by_basic = hit->kind == DEBUG_WATCH_VALUE ||
                          (console->info->is_basic && console->info->is_firmware[hit->cause_pc]);
    if (hit->kind == DEBUG_WATCH_VALUE) {
        buffer_printf(out, "%s goes from ", hit->expression);
        basic_append_value(out, &hit->old_value);
        buffer_append_text(out, " to ");
        basic_append_value(out, &hit->new_value);
    } else {
        append_access(out, console, hit);
    }
    if (!is_backward && (by_basic || !console->info->is_firmware[hit->cause_pc])) {
        buffer_append_text(out, " in ");
        (by_basic ? console_append_basic_position
                  : append_code_position)(out, console, by_basic ? hit->cause_line : hit->cause_pc);
    }
}

static void show_watch_hit(Console *console, const DebugHit *hit, bool is_backward) {
    Buffer out = {0};
    if (hit->number) {
        buffer_printf(&out, "Watchpoint %u: ", hit->number);
    }
    console_append_watch_hit(&out, console, hit, is_backward);
    buffer_append_byte(&out, '\n');
    console_print_and_free(console, &out);
}

static void show_hit(Console *console, const DebugStop *stop, bool with_instruction) {
    const DebugHit *hit = &stop->hit;
    const bool is_backward = stop->direction == DEBUG_BACKWARD;
    if (hit->failed_condition) {
        console_printf(console, "The condition '%s' cannot be worked out here.\n",
                       hit->failed_condition);
    }
    if (hit->kind != DEBUG_BREAK_AT_CODE) {
        show_watch_hit(console, hit, is_backward);
        console_show_position(console, is_backward ? "Just before that, in " : "Now in ",
                              with_instruction);
    } else {
        char *heading =
            hit->number ? format_string("Breakpoint %u, ", hit->number) : copy_string("");
        console_show_position(console, heading, with_instruction);
        free(heading);
    }
}

// Findings are printed as part of the answer, so they do not make the command fail.
static void show_findings(Console *console, const DiagnosticList *findings) {
    Buffer out = {0};
    diagnostics_send(sink_into_text(&out), findings);
    console_print_and_free(console, &out);
}

static void show_waiting(Console *console, bool with_instruction) {
    const DebugPosition here = debugger_position(console->debugger);
    if (here.language == DEBUG_BASIC && here.basic_line > BASIC_LAST_LINE) {
        console_printf(console, "BASIC waits for a command.\n");
    } else {
        console_printf(console, "The machine can only wait; 'type' gives it keys.\n");
        console_show_position(console, "In ", with_instruction);
    }
}

void console_show_stop(Console *console, DebugStop *stop, bool with_instruction) {
    static const char *const headings[] = {
        [DEBUG_STOP_FINDING] = "Now in ",
        [DEBUG_STOP_RUNAWAY] = "Now in ",
        [DEBUG_STOP_HALTED] = "Halted in ",
        [DEBUG_STOP_BASIC_ERROR] = "In ",
        [DEBUG_STOP_UNSUPPORTED_CALL] = "In ",
        [DEBUG_STOP_START_OF_HISTORY] = "Back at the start, in ",
        [DEBUG_STOP_PAUSED] = "Interrupted in ",
        [DEBUG_STOP_CYCLE_LIMIT] = "Still running at the limit (--cycles), in ",
    };
    show_findings(console, &stop->findings);
    if (stop->reason == DEBUG_STOP_HIT) {
        show_hit(console, stop, with_instruction);
    } else if (stop->reason == DEBUG_STOP_WAITING) {
        show_waiting(console, with_instruction);
    } else if (stop->reason == DEBUG_STOP_ENDED) {
        console_printf(console, "The program has ended.\n");
    } else {
        console_show_position(console, headings[stop->reason], with_instruction);
    }
    console->has_met_limit |= stop->reason == DEBUG_STOP_CYCLE_LIMIT;
    console_show_displays(console);
    debugger_stop_free(stop);
}

void console_greet(Console *console) {
    console_show_position(console, "At the start, in ", false);
}
