#include "inspect/analysis/basic_statements.h"

#include "basic/stored/stored.h"

enum { RECORD_SIZE = 4 };

// `statement` is the address of the 00 or colon before it.
static BasicWalk walk_of_statement(const uint8_t *memory, uint16_t statement) {
    const uint32_t start = statement + 1U + (memory[statement] == 0 ? STORED_LINE_HEAD : 0);
    return basic_walk_from(memory, start, ADDRESS_SPACE);
}

static BasicWalk walk_of_line(const uint8_t *memory, const StoredLine *line) {
    return basic_walk_from(memory, line->address + STORED_LINE_HEAD, line->end);
}

bool basic_statement_begins_with(const uint8_t *memory, uint16_t statement, uint8_t keyword) {
    BasicWalk walk = walk_of_statement(memory, statement);
    return basic_walk_peek(&walk) == keyword;
}

bool basic_statement_has(const uint8_t *memory, uint16_t statement, uint8_t keyword) {
    BasicWalk walk = walk_of_statement(memory, statement);
    return basic_walk_statement(&walk, keyword) != BASIC_NO_KEYWORD;
}

uint32_t basic_statement_position(const uint8_t *memory, uint16_t statement, uint16_t line_number) {
    StoredLine line = {0};
    while (line.end <= statement + 1U && stored_basic_next_line(memory, PAC_START, &line)) {
    }
    if (line.number != line_number || line.end <= statement + 1U || line.address > statement + 1U) {
        return 0;
    }
    uint32_t position = 1;
    for (BasicWalk walk = walk_of_line(memory, &line); walk.at <= statement;
         walk.at++, position++) {
        basic_walk_statement(&walk, 0);
    }
    return position;
}

// True, filling in `*gosub`, if `pointer` lies just after a GOSUB in the line of that number.
static bool is_record(const Machine *machine, uint16_t number, uint16_t pointer,
                      BasicGosub *gosub) {
    const uint8_t *memory = machine->cpu.memory;
    const uint16_t end = machine_word(machine, BASIC_VARIABLES_POINTER);
    StoredLine line = {0};
    while (pointer < end && line.end <= pointer && stored_basic_next_line(memory, end, &line)) {
    }
    if (line.number != number || line.end <= pointer) {
        return false;
    }
    for (BasicWalk walk = walk_of_line(memory, &line); walk.at <= pointer; walk.at++) {
        const uint32_t keyword = basic_walk_statement(&walk, KEYWORD_GOSUB);
        if (keyword != BASIC_NO_KEYWORD && keyword <= pointer && pointer <= walk.at) {
            walk.at = keyword + 1;
            gosub->line = number;
            gosub->target = (uint16_t)basic_walk_line_number(&walk);
            return true;
        }
    }
    return false;
}

bool basic_next_gosub(const Machine *machine, BasicGosub *gosub) {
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
