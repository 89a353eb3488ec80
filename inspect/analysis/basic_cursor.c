// BASIC stores its text pointer at 01AF before each statement, and then, if that begins a line, the
// line's number at 0147. Both words have other uses, so each write is checked against the program.
#include "inspect/analysis/source_index.h"

enum { LINE_NUMBER_OFFSET = 3 };

// 0 if the pointer is not in the program.
static uint16_t statement_pointer(const Machine *machine) {
    const uint16_t pointer = machine_word(machine, BASIC_STATEMENT_POINTER);
    const bool in_program = pointer >= BASIC_PROGRAM_START - 1 &&
                            pointer < machine_word(machine, BASIC_VARIABLES_POINTER);
    return in_program ? pointer : 0;
}

BasicCursor basic_cursor_at(const Machine *machine) {
    const uint16_t line = machine_word(machine, BASIC_CURRENT_LINE);
    return (BasicCursor){line <= BASIC_LAST_LINE, line, statement_pointer(machine)};
}

static BasicEvent follow_pointer(BasicCursor *cursor, const Machine *machine) {
    const BasicCursor now = basic_cursor_at(machine);
    if (!now.running || !now.statement || machine->cpu.memory[now.statement] != ':') {
        return BASIC_NO_EVENT;
    }
    *cursor = now;
    return BASIC_STATEMENT_BEGUN;
}

static BasicEvent follow_line(BasicCursor *cursor, const Machine *machine) {
    const bool was_running = cursor->running;
    *cursor = basic_cursor_at(machine);
    if (!cursor->running) {
        return was_running ? BASIC_LEFT_PROGRAM : BASIC_NO_EVENT;
    }
    const bool begins =
        cursor->statement && machine->cpu.memory[cursor->statement] == 0 &&
        machine_word(machine, cursor->statement + LINE_NUMBER_OFFSET) == cursor->line;
    return begins ? BASIC_LINE_BEGUN : BASIC_LINE_RESUMED;
}

BasicEvent basic_follow(BasicCursor *cursor, const Machine *machine, const Step *step) {
    const Z80Accesses *accesses = &step->accesses;
    if (accesses->count != 2 || accesses->items[0].kind != Z80_WRITE) {
        return BASIC_NO_EVENT;
    }
    switch (accesses->items[0].address) {
    case BASIC_STATEMENT_POINTER:
        return follow_pointer(cursor, machine);
    case BASIC_CURRENT_LINE:
        return follow_line(cursor, machine);
    default:
        return BASIC_NO_EVENT;
    }
}

Concerns basic_follow_concerns(uint16_t address) {
    return address == BASIC_STATEMENT_POINTER || address == BASIC_CURRENT_LINE ? CONCERN_WRITE : 0;
}
