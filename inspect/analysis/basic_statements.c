#include "inspect/analysis/basic_statements.h"

#include "common/stored_basic.h"

enum { RECORD_SIZE = 4 };

// Walks the statement at `*at` to its end, and returns the address of `keyword` in it, or 0.
static uint32_t pass_statement(const uint8_t *memory, uint32_t *at, uint8_t keyword) {
    uint32_t found = 0;
    for (BasicTextMode mode = BASIC_IN_CODE; *at < ADDRESS_SPACE && memory[*at]; ++*at) {
        const uint8_t code = memory[*at];
        found = mode == BASIC_IN_CODE && code == keyword ? *at : found;
        mode = basic_mode_after(mode, code);
        if (mode == BASIC_IN_CODE && code == ':') {
            break;
        }
    }
    return found;
}

static uint32_t statement_text(const uint8_t *memory, uint16_t statement) {
    return statement + 1U + (memory[statement] == 0 ? STORED_LINE_HEAD : 0);
}

bool statement_begins_with(const uint8_t *memory, uint16_t statement, uint8_t keyword) {
    uint32_t at = statement_text(memory, statement);
    while (at < ADDRESS_SPACE && memory[at] == ' ') {
        at++;
    }
    return at < ADDRESS_SPACE && memory[at] == keyword;
}

bool statement_has(const uint8_t *memory, uint16_t statement, uint8_t keyword) {
    uint32_t at = statement_text(memory, statement);
    return pass_statement(memory, &at, keyword) != 0;
}

uint32_t statement_position(const uint8_t *memory, uint16_t statement, uint16_t line_number) {
    StoredLine line = {0};
    while (line.end <= statement + 1U && stored_basic_next_line(memory, PAC_START, &line)) {
    }
    if (line.number != line_number || line.end <= statement + 1U || line.address > statement + 1U) {
        return 0;
    }
    uint32_t position = 1;
    for (uint32_t at = line.address + STORED_LINE_HEAD; at <= statement; at++, position++) {
        pass_statement(memory, &at, 0);
    }
    return position;
}

static uint16_t number_after(const uint8_t *memory, uint32_t at) {
    uint16_t number = 0;
    for (at++; at < ADDRESS_SPACE && (memory[at] == ' ' || (uint8_t)(memory[at] - '0') < 10);
         at++) {
        number = memory[at] == ' ' ? number : (uint16_t)(number * 10 + memory[at] - '0');
    }
    return number;
}

static bool is_record(const Machine *machine, uint16_t number, uint16_t pointer, Gosub *gosub) {
    const uint8_t *memory = machine->cpu.memory;
    const uint16_t end = machine_word(machine, BASIC_VARIABLES_POINTER);
    StoredLine line = {0};
    while (pointer < end && line.end <= pointer && stored_basic_next_line(memory, end, &line)) {
    }
    if (line.number != number || line.end <= pointer) {
        return false;
    }
    for (uint32_t at = line.address + STORED_LINE_HEAD; at <= pointer; at++) {
        const uint32_t keyword = pass_statement(memory, &at, KEYWORD_GOSUB);
        if (keyword && keyword <= pointer && pointer <= at) {
            gosub->line = number;
            gosub->target = number_after(memory, keyword);
            return true;
        }
    }
    return false;
}

bool next_gosub(const Machine *machine, Gosub *gosub) {
    const int32_t above =
        gosub->address ? gosub->address : machine_word(machine, BASIC_STACK_TOP_POINTER);
    for (int32_t at = above - RECORD_SIZE; at > 0 && at >= machine->cpu.registers.sp; at--) {
        const uint16_t lower = machine_word(machine, (uint16_t)at);
        const uint16_t upper = machine_word(machine, (uint16_t)(at + 2));
        if (is_record(machine, lower, upper, gosub) || is_record(machine, upper, lower, gosub)) {
            gosub->address = (uint16_t)at;
            return true;
        }
    }
    return false;
}
