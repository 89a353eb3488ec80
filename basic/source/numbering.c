#include "basic/source/numbering.h"

#include "basic/ascii.h"

#include <stdlib.h>

enum { USUAL_STEP = 10 };

// A bit for each line number that the source gives.
typedef struct {
    uint64_t bits[ADDRESS_SPACE / 64];
} NumberSet;

static bool holds(const NumberSet *set, uint32_t number) {
    return set->bits[number / 64] >> number % 64 & 1;
}

static Location start_of(const BasicProgram *program, const BasicLine *line) {
    return basic_line_location(program, line, basic_skip_blanks(line->source));
}

static void add(NumberSet *set, uint32_t number) {
    set->bits[number / 64] |= UINT64_C(1) << number % 64;
}

// As when they are typed, the last of the lines with one number is the one that stays.
static void drop_replaced_lines(Context *context, BasicProgram *program) {
    BasicLine *lines = program->lines.items;
    uint32_t *latest = allocate(ADDRESS_SPACE, sizeof *latest); // an index, from 1
    for (uint32_t i = 0; i < program->lines.count; i++) {
        const uint32_t earlier = latest[lines[i].number];
        if (earlier) {
            report_warning(context, start_of(program, &lines[i]), WARNING_REPEATED_LINE,
                           "line number %u is repeated, and this line replaces the earlier one",
                           lines[i].number);
            report_note(context, start_of(program, &lines[earlier - 1]),
                        "the earlier line %u is here", lines[i].number);
        }
        latest[lines[i].number] = i + 1;
    }
    size_t kept = 0;
    for (uint32_t i = 0; i < program->lines.count; i++) {
        if (latest[lines[i].number] == i + 1) {
            lines[kept++] = lines[i];
        }
    }
    program->lines.count = kept;
    free(latest);
}

// Returns whether each is above the last.
static bool collect_given_numbers(Context *context, const BasicProgram *program, NumberSet *given) {
    bool ascending = true;
    uint16_t previous = 0;
    for (size_t i = 0; i < program->lines.count && !too_many_errors(context); i++) {
        const BasicLine *line = &program->lines.items[i];
        if (!line->numbered) {
            if (basic_is_digit(*line->body)) {
                emit_error(context, basic_line_location(program, line, line->body),
                           "a line number can be at most %u", basic_highest_line_number(program));
            }
            continue;
        }
        if (!program->verbatim && holds(given, line->number)) {
            ascending = false;
        } else if (!program->verbatim && line->number < previous) {
            report_warning(context, start_of(program, line), WARNING_LINE_ORDER,
                           "line %u follows line %u, and is moved to its place", line->number,
                           previous);
            ascending = false;
        }
        add(given, line->number);
        previous = line->number;
    }
    return ascending;
}

// Spreads `count` lines over the free numbers after the line before them, ten apart if they fit.
static void number_run(Context *context, const BasicProgram *program, NumberSet *given,
                       BasicLine *run, uint32_t count) {
    const bool leads = run == program->lines.items;
    const uint32_t base = leads ? 0 : run[-1].number;
    const uint32_t first_free = leads ? 0 : base + 1;
    uint32_t bound = first_free;
    while (bound <= BASIC_LAST_LINE && bound <= base + count * USUAL_STEP && !holds(given, bound)) {
        bound++;
    }
    const uint32_t room = bound - first_free;
    if (room < count) {
        emit_error(context, start_of(program, &run[room]),
                   "no line number below %u is left for this line", bound);
        return;
    }
    // The step is 0 only for lines at the very start that need every number from 0 up.
    const uint32_t step = (bound - base - 1) / count;
    for (uint32_t i = 0; i < count; i++) {
        run[i].number = (uint16_t)(step ? base + (i + 1) * step : i);
        add(given, run[i].number);
    }
}

static int compare_numbers(const void *left, const void *right) {
    return ((const BasicLine *)left)->number - ((const BasicLine *)right)->number;
}

void basic_number_lines(Context *context, BasicProgram *program) {
    const uint32_t errors_before = context->error_count;
    NumberSet given = {0};
    const bool ascending = collect_given_numbers(context, program, &given);
    BasicLine *lines = program->lines.items;
    for (size_t at = 0; at < program->lines.count && context->error_count == errors_before; at++) {
        const size_t start = at;
        while (at < program->lines.count && !lines[at].numbered) {
            at++;
        }
        if (at > start) {
            number_run(context, program, &given, lines + start, (uint32_t)(at - start));
        }
    }
    const BasicLabelList *labels = &program->labels;
    for (size_t i = 0; i < labels->count; i++) {
        labels->items[i].number = lines[labels->items[i].line].number;
    }
    for (size_t i = 0; i < program->lines.count; i++) {
        lines[i].first_number = lines[i].number;
    }
    if (!ascending && context->error_count == errors_before) {
        drop_replaced_lines(context, program);
        qsort(lines, program->lines.count, sizeof *lines, compare_numbers);
    }
}
