#include "inspect/debugger/show.h"

#include "common/diagnostic_text.h"
#include "inspect/analysis/basic_statements.h"
#include "inspect/debugger/commands.h"

#include <stdlib.h>

enum { BYTES_COLUMN = 30, BYTES_WIDTH = 13 };

void append_source_place(Buffer *out, const Debugger *debugger, SourcePlace place) {
    append_harmless_text(out, debugger->info->map->files.items[place.file]);
    buffer_printf(out, ":%u", place.line);
}

void append_named_address(Buffer *out, const Debugger *debugger, uint16_t address) {
    buffer_printf(out, "%04X <", address);
    if (append_address_name(out, debugger->info, address)) {
        buffer_append_byte(out, '>');
    } else {
        buffer_truncate(out, out->length - 2);
    }
}

static void append_at(Buffer *out, const Debugger *debugger, const SourcePlace *place) {
    if (place) {
        buffer_append_text(out, " at ");
        append_source_place(out, debugger, *place);
    }
}

// "draw+3 at game.asm:12", or as much of that as is known.
static void append_code_position(Buffer *out, const Debugger *debugger, uint16_t address) {
    if (!append_address_name(out, debugger->info, address)) {
        buffer_printf(out, "%04X", address);
    }
    append_at(out, debugger, target_place(debugger, false, (Target){address}));
}

void append_basic_position(Buffer *out, const Debugger *debugger, uint16_t line) {
    if (line > BASIC_LAST_LINE) {
        buffer_append_text(out, "BASIC, outside the program's lines");
        return;
    }
    buffer_printf(out, "line %u", line);
    append_at(out, debugger, target_place(debugger, true, (Target){line}));
}

static void end_trimmed(Buffer *out) {
    while (out->length && out->bytes[out->length - 1] == ' ') {
        buffer_truncate(out, out->length - 1);
    }
    buffer_append_byte(out, '\n');
}

void append_source_line(Buffer *out, const Debugger *debugger, SourcePlace place,
                        const char *mark) {
    buffer_printf(out, "%-2s%4u  ", mark, place.line);
    source_text_append(out, debugger->text, place.file, place.line);
    end_trimmed(out);
}

void append_expansions(Buffer *out, const Debugger *debugger, SourcePlace place) {
    while (place.caller != NO_CALLER) {
        place = debugger->info->map->callers.items[place.caller];
        buffer_append_text(out, "        from ");
        append_source_place(out, debugger, place);
        buffer_append_byte(out, '\n');
    }
}

static void pad_to(Buffer *out, size_t length) {
    buffer_append_repeated(out, ' ', out->length < length ? length - out->length : 1);
}

uint8_t append_disassembly(Buffer *out, const Debugger *debugger, uint16_t address) {
    const Z80 *cpu = &debugger->machine->cpu;
    const Disassembly instruction = disassemble_at(cpu->memory, address, debugger->info->names);
    const size_t start = out->length;
    buffer_append_text(out, address == cpu->registers.pc ? "=> " : "   ");
    append_named_address(out, debugger, address);
    pad_to(out, start + BYTES_COLUMN);
    const size_t bytes_start = out->length;
    for (uint16_t i = 0; i < instruction.length; i++) {
        buffer_printf(out, "%02X ", cpu->memory[(uint16_t)(address + i)]);
    }
    pad_to(out, bytes_start + BYTES_WIDTH);
    buffer_printf(out, "%s\n", instruction.text);
    return instruction.length;
}

static void append_basic_line(Buffer *out, const Debugger *debugger, uint16_t number) {
    const SourcePlace *place = target_place(debugger, true, (Target){number});
    if (place) {
        append_source_line(out, debugger, *place, "");
    } else if (number <= BASIC_LAST_LINE) {
        buffer_append_text(out, "        ");
        append_stored_line(out, debugger->machine->cpu.memory, number);
        end_trimmed(out);
    }
    const uint32_t position = statement_position(
        debugger->machine->cpu.memory, basic_cursor_at(debugger->machine).statement, number);
    if (position > 1) {
        buffer_printf(out, "        at its statement %u\n", position);
    }
}

// False if the address has no source.
static bool append_code_line(Buffer *out, const Debugger *debugger, uint16_t address) {
    const SourcePlace *place = target_place(debugger, false, (Target){address});
    if (place) {
        append_source_line(out, debugger, *place, "");
        append_expansions(out, debugger, *place);
    }
    return place != NULL;
}

// In the firmware, the line that called it says more than the address does.
static void append_firmware_position(Buffer *out, Debugger *debugger) {
    const CallFrame *frame = innermost_frame(current_calls(debugger, true));
    const uint16_t pc = debugger->machine->cpu.registers.pc;
    const bool was_called = frame->routine != ROUTINE_FIRMWARE;
    if (was_called) {
        append_routine_name(out, debugger->info, frame->routine);
        buffer_append_text(out, ", called by ");
        append_code_position(out, debugger, frame->from_pc);
    } else {
        buffer_append_text(out, "the firmware");
    }
    buffer_append_byte(out, '\n');
    if (was_called) {
        append_code_line(out, debugger, frame->from_pc);
    }
    append_disassembly(out, debugger, pc);
}

void show_position(Debugger *debugger, const char *heading, bool with_instruction) {
    const Machine *machine = debugger->machine;
    const uint16_t pc = running_address(machine);
    const SourceSpan *span = running_span(debugger->info, machine->cpu.memory, pc);
    const SourcePlace *place = span ? &span->place : present_place(debugger);
    const Routine routine = span ? routine_of(debugger->info, span) : ROUTINE_BASIC_MAIN;
    const uint32_t file = place ? place->file : NO_CALLER;
    const bool is_named =
        heading || routine != debugger->routine_shown || file != debugger->file_shown;
    Buffer name = {0}, lines = {0};
    if (is_in_basic(debugger)) {
        append_basic_position(&name, debugger, machine_word(machine, BASIC_CURRENT_LINE));
        append_basic_line(&lines, debugger, machine_word(machine, BASIC_CURRENT_LINE));
    } else if (debugger->info->is_firmware[pc] && (heading || !with_instruction)) {
        append_firmware_position(&lines, debugger);
        with_instruction = false;
    } else {
        append_code_position(&name, debugger, pc);
        with_instruction |= !append_code_line(&lines, debugger, pc);
    }
    if (with_instruction) {
        append_disassembly(&lines, debugger, pc);
    }
    const bool says_name = name.length && (heading || (is_named && place));
    say(debugger, "%s%s%s%s", heading ? heading : "", says_name ? buffer_text(&name) : "",
        says_name ? "\n" : "", buffer_text(&lines));
    buffer_free(&name);
    buffer_free(&lines);
    debugger->routine_shown = routine;
    debugger->file_shown = file;
    debugger->is_listing = false;
}

static void append_word(Buffer *out, uint16_t word, uint8_t size) {
    buffer_printf(out, "%u ($%0*X)", word, 2 * size, word);
}

static void append_access(Buffer *out, const Debugger *debugger, const Hit *hit) {
    if (hit->access == Z80_IN || hit->access == Z80_OUT) {
        buffer_printf(out, "port %02X ", hit->address);
        buffer_append_text(out, hit->access == Z80_IN ? "gives " : "is sent ");
    } else {
        append_named_address(out, debugger, hit->address);
        buffer_append_text(out, hit->access == Z80_READ ? " is read as " : " goes from ");
    }
    if (hit->access == Z80_WRITE) {
        append_word(out, hit->old_word, hit->size);
        buffer_append_text(out, " to ");
    }
    append_word(out, hit->new_word, hit->size);
}

// Going forward, the machine stands after the cause, so that is named too.
static void show_watch_hit(Debugger *debugger, const Hit *hit, bool is_backward) {
    const Breakpoint *watch = hit->breakpoint;
    const bool by_basic = watch->kind == BREAK_ON_VALUE ||
                          (debugger->info->is_basic && debugger->info->is_firmware[hit->cause_pc]);
    Buffer out = {0};
    if (watch->number) {
        buffer_printf(&out, "Watchpoint %u: ", watch->number);
    }
    if (watch->kind == BREAK_ON_VALUE) {
        buffer_printf(&out, "%s goes from ", watch->watched.text);
        basic_append_value(&out, &hit->old_value);
        buffer_append_text(&out, " to ");
        basic_append_value(&out, &hit->new_value);
    } else {
        append_access(&out, debugger, hit);
    }
    if (!is_backward && (by_basic || !debugger->info->is_firmware[hit->cause_pc])) {
        buffer_append_text(&out, " in ");
        (by_basic ? append_basic_position : append_code_position)(
            &out, debugger, by_basic ? hit->cause_line : hit->cause_pc);
    }
    buffer_append_byte(&out, '\n');
    say_text(debugger, &out);
}

static void show_hit(Debugger *debugger, const Stop *stop, bool with_instruction) {
    Breakpoint *breakpoint = stop->hit.breakpoint;
    if (stop->hit.condition_failed) {
        say(debugger, "The condition '%s' cannot be worked out here.\n",
            breakpoint->condition.text);
    }
    if (breakpoint->kind != BREAK_AT_CODE) {
        show_watch_hit(debugger, &stop->hit, stop->is_backward);
        show_position(debugger, stop->is_backward ? "Just before that, in " : "Now in ",
                      with_instruction);
    } else {
        char *heading = breakpoint->number ? format_string("Breakpoint %u, ", breakpoint->number)
                                           : copy_string("");
        show_position(debugger, heading, with_instruction);
        free(heading);
    }
    if (breakpoint->is_temporary) {
        delete_breakpoint(debugger, breakpoint);
    }
}

// The session's own words, though here they do not make the command fail.
static void show_fault(Debugger *debugger, StopReason reason) {
    Session *session = debugger->session;
    Buffer message = {0};
    Context collector = {.sink = sink_into_text(&message)};
    session->fault =
        (BasicFault){reason == STOP_BASIC_ERROR, (uint8_t)session->machine.cpu.registers.de,
                     machine_word(&session->machine, BASIC_CURRENT_LINE)};
    session_report(&collector, session, SESSION_UNSUPPORTED_CALL);
    context_free(&collector);
    say_text(debugger, &message);
}

static void show_waiting(Debugger *debugger, bool with_instruction) {
    if (is_in_basic(debugger) && !basic_cursor_at(debugger->machine).running) {
        say(debugger, "BASIC waits for a command.\n");
    } else {
        say(debugger, "The machine can only wait; 'type' gives it keys.\n");
        show_position(debugger, "In ", with_instruction);
    }
}

void show_stop(Debugger *debugger, Stop *stop, bool with_instruction) {
    static const char *const headings[] = {
        [STOP_FINDING] = "Now in ",
        [STOP_HALTED] = "Halted in ",
        [STOP_BASIC_ERROR] = "In ",
        [STOP_UNSUPPORTED_CALL] = "In ",
        [STOP_START_OF_HISTORY] = "Back at the start, in ",
        [STOP_INTERRUPTED] = "Interrupted in ",
        [STOP_CYCLE_LIMIT] = "Still running at the limit (--cycles), in ",
    };
    say_text(debugger, &stop->findings);
    if (stop->reason == STOP_BASIC_ERROR || stop->reason == STOP_UNSUPPORTED_CALL) {
        show_fault(debugger, stop->reason);
    }
    if (stop->reason == STOP_HIT) {
        show_hit(debugger, stop, with_instruction);
    } else if (stop->reason == STOP_WAITING) {
        show_waiting(debugger, with_instruction);
    } else if (stop->reason == STOP_ENDED) {
        say(debugger, "The program has ended.\n");
    } else {
        show_position(debugger, headings[stop->reason], with_instruction);
    }
    debugger->has_met_limit |= stop->reason == STOP_CYCLE_LIMIT;
    show_readouts(debugger);
}

void debugger_greet(Debugger *debugger) {
    show_position(debugger, "At the start, in ", false);
}
