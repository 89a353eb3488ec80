#include "basic/outline.h"

#include "basic/ascii.h"
#include "basic/stored/stored.h"

#include <stdlib.h>

typedef struct {
    const BasicProgram *program;
    BasicOutline *outline;
    BasicWalk walk;
    uint32_t line;
    size_t next_label_use;
    bool conditional; // an IF came earlier on the line
    bool cut_off;     // an earlier statement on the line never lets the next one run
} Outliner;

// Takes the line number at the walk, even one that has no digits.
static void take_reference(Outliner *outliner, BasicWalk *walk, uint8_t keyword, bool in_list) {
    const uint32_t start = walk->at;
    const uint32_t number = basic_walk_line_number(walk);
    LIST_APPEND(
        &outliner->outline->references,
        (BasicReference){start, walk->at, number, outliner->line, BASIC_NO_LINE, keyword, in_list});
}

// Takes the @names before `end` that no jump has taken.
static inline void add_label_values(Outliner *outliner, uint32_t end) {
    const BasicOffsets *uses = &outliner->program->label_uses;
    for (; outliner->next_label_use < uses->count && uses->items[outliner->next_label_use] < end;
         outliner->next_label_use++) {
        const uint32_t start = uses->items[outliner->next_label_use];
        const size_t count = outliner->outline->references.count;
        if (!count || outliner->outline->references.items[count - 1].end <= start) {
            BasicWalk digits = basic_walk_from(outliner->walk.text, start, outliner->walk.limit);
            take_reference(outliner, &digits, 0, false);
        }
    }
}

static void add_reference(Outliner *outliner, uint8_t keyword, bool in_list) {
    basic_walk_peek(&outliner->walk);
    add_label_values(outliner, outliner->walk.at);
    take_reference(outliner, &outliner->walk, keyword, in_list);
}

static uint8_t skip_operands(Outliner *outliner) {
    return basic_walk_operands(&outliner->walk, &outliner->outline->lines[outliner->line].closed);
}

static inline void skip_statement(Outliner *outliner) {
    // A jump most often ends at its number.
    const uint8_t next = outliner->walk.text[outliner->walk.at];
    if (next == 0 || next == ':') {
        return;
    }
    while (basic_is_keyword(skip_operands(outliner))) {
        outliner->walk.at++;
    }
}

static void walk_on(Outliner *outliner) {
    const uint8_t keyword = skip_operands(outliner);
    if (keyword == KEYWORD_GOTO || keyword == KEYWORD_GOSUB) {
        do {
            outliner->walk.at++;
            add_reference(outliner, keyword, true);
        } while (basic_walk_peek(&outliner->walk) == ',');
    }
}

// True if a statement follows.
static bool walk_if(Outliner *outliner) {
    outliner->conditional |= !outliner->cut_off;
    outliner->outline->lines[outliner->line].closed = true;
    const uint8_t keyword = skip_operands(outliner);
    if (keyword != KEYWORD_THEN) {
        return keyword == KEYWORD_GOTO;
    }
    outliner->walk.at++;
    if (!basic_is_digit(basic_walk_peek(&outliner->walk))) {
        return true;
    }
    add_reference(outliner, KEYWORD_THEN, false);
    outliner->cut_off = true;
    return false;
}

// True if another statement follows with no colon before it.
static bool walk_keyword(Outliner *outliner, uint8_t keyword) {
    outliner->walk.at++;
    switch (keyword) {
    case KEYWORD_IF:
        return walk_if(outliner);
    case KEYWORD_ON:
        walk_on(outliner);
        break;
    case KEYWORD_GOTO:
    case KEYWORD_GOSUB:
        add_reference(outliner, keyword, false);
        outliner->cut_off |= keyword == KEYWORD_GOTO;
        break;
    case KEYWORD_RUN:
    case KEYWORD_RESTORE:
    case KEYWORD_LIST:
        if (basic_is_digit(basic_walk_peek(&outliner->walk)) ||
            (keyword != KEYWORD_LIST && !basic_walk_at_statement_end(&outliner->walk))) {
            add_reference(outliner, keyword, false);
        }
        outliner->cut_off |= keyword != KEYWORD_RESTORE;
        break;
    case KEYWORD_STOP:
    case KEYWORD_END:
    case KEYWORD_RETURN:
    case KEYWORD_NEW:
    case KEYWORD_BYE:
        outliner->outline->lines[outliner->line].has_stop |= keyword == KEYWORD_STOP;
        // Text after one of these is a syntax error, most likely a name such as ENDING, so the
        // statement is not taken to end the run.
        outliner->cut_off |= basic_walk_at_statement_end(&outliner->walk);
        break;
    case KEYWORD_CLOAD:
    case KEYWORD_CSAVE:
        outliner->outline->lines[outliner->line].closed = true;
        outliner->walk.at = outliner->program->lines.items[outliner->line].end;
        break;
    default:
        break;
    }
    return false;
}

static void walk_line(Outliner *outliner) {
    const BasicLine *source = &outliner->program->lines.items[outliner->line];
    BasicLineOutline *line = &outliner->outline->lines[outliner->line];
    line->first_reference = (uint32_t)outliner->outline->references.count;
    line->remark_from = source->end;
    outliner->conditional = outliner->cut_off = false;
    outliner->walk = basic_walk_from(outliner->program->text.bytes, source->start, source->end);
    for (uint8_t first; (first = basic_walk_peek(&outliner->walk));) {
        if (first == KEYWORD_REM) {
            line->remark_from = outliner->walk.at;
            break;
        }
        if (first == ':') {
            outliner->walk.at++;
            continue;
        }
        if (first != KEYWORD_DATA) {
            line->acts = true;
            line->dead_from =
                outliner->cut_off && !line->dead_from ? outliner->walk.at : line->dead_from;
        }
        if (!basic_is_keyword(first) || !walk_keyword(outliner, first)) {
            skip_statement(outliner);
        }
    }
    line->falls_through = outliner->conditional || !outliner->cut_off;
    add_label_values(outliner, source->end);
}

// BASIC takes the first line whose number is not below the one that it wants.
static uint32_t search_in_turn(const BasicLineList *lines, size_t from, uint32_t number) {
    while (from < lines->count && lines->items[from].number < number) {
        from++;
    }
    return from < lines->count && lines->items[from].number == number ? (uint32_t)from
                                                                      : BASIC_NO_LINE;
}

static void find_targets_in_turn(const BasicLineList *lines, BasicOutline *outline) {
    for (size_t i = 0; i < outline->references.count; i++) {
        BasicReference *reference = &outline->references.items[i];
        // A jump forward searches from its own line on.
        const bool goes_on = reference->keyword != KEYWORD_RESTORE &&
                             reference->keyword != KEYWORD_LIST &&
                             reference->number > lines->items[reference->line].number;
        if (reference->number <= BASIC_LAST_LINE) {
            reference->target =
                search_in_turn(lines, goes_on ? reference->line + 1 : 0, reference->number);
        }
    }
}

// The lines ascend, so there are no more of them than numbers.
static void find_targets_by_number(const BasicLineList *lines, BasicOutline *outline) {
    const uint16_t last = lines->items[lines->count - 1].number;
    uint16_t *indexes = allocate(last + 1U, sizeof *indexes);
    for (size_t i = 0; i < lines->count; i++) {
        indexes[lines->items[i].number] = (uint16_t)i;
    }
    for (size_t i = 0; i < outline->references.count; i++) {
        BasicReference *reference = &outline->references.items[i];
        const uint32_t number = reference->number;
        if (number <= last && number <= BASIC_LAST_LINE &&
            lines->items[indexes[number]].number == number) {
            reference->target = indexes[number];
        }
    }
    free(indexes);
}

BasicOutline basic_outline_of(const BasicProgram *program) {
    const BasicLineList *lines = &program->lines;
    BasicOutline outline = {.lines = allocate(lines->count + 1, sizeof *outline.lines),
                            .ascending = true};
    Outliner outliner = {.program = program, .outline = &outline};
    for (; outliner.line < lines->count; outliner.line++) {
        const BasicLine *line = &lines->items[outliner.line];
        outline.ascending &= !outliner.line || line[-1].number < line->number;
        walk_line(&outliner);
    }
    outline.lines[lines->count].first_reference = (uint32_t)outline.references.count;
    if (outline.ascending && lines->count) {
        find_targets_by_number(lines, &outline);
    } else {
        find_targets_in_turn(lines, &outline);
    }
    return outline;
}

void basic_outline_free(BasicOutline *outline) {
    free(outline->lines);
    free(outline->references.items);
    *outline = (BasicOutline){0};
}
