// BASIC stores its text pointer at 01AF before each statement, and then, if that begins a line, the
// line's number at 0147. Both words have other uses, so each write is checked against the program.
#include "emu/analysis/source_index.h"

enum { STATEMENT_POINTER = 0x01AF, LINE_NUMBER_OFFSET = 3 };

static bool in_program(const Machine *machine, uint16_t address) {
    return address >= BASIC_PROGRAM_START - 1 &&
           address < machine_word(machine, BASIC_VARIABLES_POINTER);
}

BasicCursor basic_cursor_at(const Machine *machine) {
    const uint16_t line = machine_word(machine, BASIC_CURRENT_LINE);
    const uint16_t pointer = machine_word(machine, STATEMENT_POINTER);
    BasicCursor cursor = {.running = line <= BASIC_LAST_LINE, .line = line};
    if (in_program(machine, pointer)) {
        const bool is_due = machine->cpu.memory[pointer] == 0 &&
                            machine_word(machine, pointer + LINE_NUMBER_OFFSET) != line;
        cursor.statement = is_due ? 0 : pointer;
        cursor.line_due = is_due ? pointer : 0;
    }
    return cursor;
}

static BasicEvent follow_pointer(BasicCursor *cursor, const Machine *machine) {
    const uint16_t pointer = machine_word(machine, STATEMENT_POINTER);
    if (!in_program(machine, pointer)) {
        return BASIC_NO_EVENT;
    }
    const uint8_t code = machine->cpu.memory[pointer];
    cursor->line_due = code == 0 ? pointer : 0;
    if (code != ':' || !cursor->running) {
        return BASIC_NO_EVENT;
    }
    cursor->statement = pointer;
    return BASIC_STATEMENT_BEGUN;
}

static BasicEvent follow_line(BasicCursor *cursor, const Machine *machine) {
    const BasicCursor before = *cursor;
    cursor->line = machine_word(machine, BASIC_CURRENT_LINE);
    cursor->running = cursor->line <= BASIC_LAST_LINE;
    cursor->line_due = 0;
    if (!cursor->running) {
        return before.running ? BASIC_LEFT_PROGRAM : BASIC_NO_EVENT;
    }
    if (before.line_due &&
        machine_word(machine, before.line_due + LINE_NUMBER_OFFSET) == cursor->line) {
        cursor->statement = before.line_due;
        return BASIC_LINE_BEGUN;
    }
    return BASIC_LINE_RESUMED;
}

BasicEvent basic_follow(BasicCursor *cursor, const Machine *machine, const Step *step) {
    const Z80Accesses *accesses = &step->accesses;
    if (accesses->count != 2 || accesses->items[0].kind != Z80_WRITE) {
        return BASIC_NO_EVENT;
    }
    switch (accesses->items[0].address) {
    case STATEMENT_POINTER:
        return follow_pointer(cursor, machine);
    case BASIC_CURRENT_LINE:
        return follow_line(cursor, machine);
    default:
        return BASIC_NO_EVENT;
    }
}
