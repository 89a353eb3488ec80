#include "inspect/analysis/tally.h"

#include "basic/stored/stored.h"
#include "inspect/analysis/basic_statements.h"
#include "inspect/analysis/opcodes.h"

#include <stdlib.h>

static void find_conditions(Tally *tally, const StoredLine *line) {
    BasicWalk walk = basic_walk_line(line);
    bool in_condition = false;
    for (BasicByte byte; basic_walk_byte(&walk, &byte);) {
        const uint8_t keyword = byte.keyword;
        if (in_condition && (keyword == KEYWORD_THEN || keyword == KEYWORD_GOTO)) {
            const uint32_t address = line->address + STORED_LINE_HEAD + walk.at;
            LIST_APPEND(&tally->conditions, (BasicCondition){(uint16_t)address, line->number});
            in_condition = false;
        }
        in_condition = in_condition || keyword == KEYWORD_IF;
    }
}

void tally_start(Tally *tally, const Image *program, const SourceIndex *index) {
    const SourceMap *map = source_index_map(index);
    *tally = (Tally){index, allocate(map->spans.count, sizeof(TallyCount)),
                     allocate(map->basic_lines.count, sizeof(TallyCount))};
    if (map->basic_lines.count > 0) {
        const uint32_t limit = stored_basic_limit(program);
        for (StoredLine line = {0}; stored_basic_next_line(program->memory, limit, &line);) {
            find_conditions(tally, &line);
        }
    }
}

void tally_restart(Tally *tally) {
    tally->cursor = (BasicCursor){0};
    tally->next_condition = tally->conditions.count;
}

static size_t first_condition_after(const Tally *tally, uint16_t address) {
    size_t low = 0;
    for (size_t high = tally->conditions.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (tally->conditions.items[middle].address <= address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

// When BASIC first reads past a THEN, the accumulator still holds the condition.
static void follow_conditions(Tally *tally, const Machine *machine, const Step *step) {
    if (tally->next_condition >= tally->conditions.count || step->accesses.count == 0) {
        return;
    }
    BasicCondition *condition = &tally->conditions.items[tally->next_condition];
    if (step->accesses.items[0].address == condition->address &&
        step->accesses.items[0].kind == Z80_READ && condition->line_number == tally->cursor.line) {
        const bool is_true = machine->cpu.memory[BASIC_ACCUMULATOR_EXPONENT] != 0;
        condition->count.runs++;
        condition->count.taken += is_true;
        tally->next_condition = is_true ? tally->next_condition + 1 : tally->conditions.count;
    }
}

static void follow_basic(Tally *tally, const Machine *machine, const Step *step) {
    const BasicEvent event = basic_follow(&tally->cursor, machine, step);
    const BasicLineSource *line = event == BASIC_LINE_BEGUN
                                      ? source_index_basic_line(tally->index, tally->cursor.line)
                                      : NULL;
    if (line) {
        tally->basic_lines[line - source_index_map(tally->index)->basic_lines.items].runs++;
    }
    if (event == BASIC_NO_EVENT) {
        follow_conditions(tally, machine, step);
    } else if (tally->cursor.running &&
               basic_statement_begins_with(machine->cpu.memory, tally->cursor.statement,
                                           KEYWORD_IF)) {
        // Other statements, such as READ, merely pass over a condition.
        tally->next_condition = first_condition_after(tally, tally->cursor.statement);
    } else {
        tally->next_condition = tally->conditions.count;
    }
}

void tally_step(Tally *tally, const Machine *machine, const Step *step) {
    const SourceMap *map = source_index_map(tally->index);
    const SourceSpan *span = source_index_span(tally->index, machine->cpu.memory, step->pc);
    if (span && span->address == step->pc &&
        !step_will_repeat(source_index_opcodes(tally->index), machine, step)) {
        tally_count(&tally->spans[span - map->spans.items], (uint16_t)(step->pc + span->length),
                    machine->cpu.registers.pc);
    }
    if (map->basic_lines.count > 0) {
        follow_basic(tally, machine, step);
    }
}

Concerns tally_concerns(const Tally *tally, uint16_t address) {
    const size_t after = first_condition_after(tally, address);
    const bool is_condition = after > 0 && tally->conditions.items[after - 1].address == address;
    return (source_index_is_overlaid(tally->index, address) ? CONCERN_RUN : 0) |
           (is_condition ? CONCERN_READ : 0) |
           (source_index_map(tally->index)->basic_lines.count ? basic_follow_concerns(address) : 0);
}

void tally_free(Tally *tally) {
    free(tally->spans);
    free(tally->basic_lines);
    free(tally->conditions.items);
    *tally = (Tally){0};
}
