#include "basic/stored/outline.h"

#include "basic/source/ascii.h"
#include "basic/stored/keywords.h"

#include <stdlib.h>

typedef struct {
    const BasicProgram *program;
    BasicOutline *outline;
    const uint8_t *text;
    uint32_t at;
    uint32_t line;
    size_t next_label_use;
    bool conditional; // an IF came earlier on the line
    bool cut_off;     // by a statement that never lets the next one run
} Walker;

static uint8_t peek(Walker *walker) {
    while (walker->text[walker->at] == ' ') {
        walker->at++;
    }
    return walker->text[walker->at];
}

static bool at_statement_end(Walker *walker) {
    return peek(walker) == ':' || !peek(walker);
}

static BasicReference reference_at(const Walker *walker, uint32_t start) {
    BasicReference reference = {.start = start, .end = start, .line = walker->line};
    for (uint32_t at = start; basic_is_digit(walker->text[at]) || walker->text[at] == ' '; at++) {
        if (walker->text[at] != ' ') {
            const uint32_t number = reference.number * 10 + (uint32_t)(walker->text[at] - '0');
            reference.number = number < ADDRESS_SPACE ? number : ADDRESS_SPACE;
            reference.end = at + 1;
        }
    }
    return reference;
}

// Takes the @names before `end` that no jump has taken.
static void add_label_values(Walker *walker, uint32_t end) {
    const BasicOffsets *uses = &walker->program->label_uses;
    for (; walker->next_label_use < uses->count && uses->items[walker->next_label_use] < end;
         walker->next_label_use++) {
        const uint32_t start = uses->items[walker->next_label_use];
        const size_t count = walker->outline->references.count;
        if (!count || walker->outline->references.items[count - 1].end <= start) {
            LIST_APPEND(&walker->outline->references, reference_at(walker, start));
        }
    }
}

static void add_reference(Walker *walker, uint8_t keyword, bool in_list) {
    peek(walker);
    add_label_values(walker, walker->at);
    BasicReference reference = reference_at(walker, walker->at);
    reference.keyword = keyword;
    reference.in_list = in_list;
    LIST_APPEND(&walker->outline->references, reference);
    walker->at = reference.end;
}

// Stops at the statement's end, or at THEN, GOTO or GOSUB.
static uint8_t skip_operands(Walker *walker) {
    BasicLineOutline *line = &walker->outline->lines[walker->line];
    static const bool matters[UINT8_MAX + 1] = {
        [0] = true,
        [':'] = true,
        ['"'] = true,
        [KEYWORD_THEN] = true,
        [KEYWORD_GOTO] = true,
        [KEYWORD_GOSUB] = true,
        [KEYWORD_REM] = true,
        [KEYWORD_CLOAD] = true,
        [KEYWORD_CSAVE] = true,
    };
    for (const uint8_t *at = walker->text + walker->at;; at++) {
        if (!matters[*at]) {
            continue;
        }
        if (*at == '"') {
            do {
                at++;
            } while (*at && *at != '"');
            if (*at) {
                continue;
            }
            line->closed = true;
        } else if (basic_mode_after(BASIC_IN_CODE, *at) == BASIC_IN_REMARK) {
            // What was joined to the line would not be listed as keywords.
            line->closed = true;
            continue;
        }
        walker->at = (uint32_t)(at - walker->text);
        return *at;
    }
}

static void skip_statement(Walker *walker) {
    while (basic_is_keyword(skip_operands(walker))) {
        walker->at++;
    }
}

static void walk_on(Walker *walker) {
    const uint8_t keyword = skip_operands(walker);
    if (keyword == KEYWORD_GOTO || keyword == KEYWORD_GOSUB) {
        do {
            walker->at++;
            add_reference(walker, keyword, true);
        } while (peek(walker) == ',');
    }
}

// True if a statement follows.
static bool walk_if(Walker *walker) {
    walker->conditional |= !walker->cut_off;
    walker->outline->lines[walker->line].closed = true;
    const uint8_t keyword = skip_operands(walker);
    if (keyword != KEYWORD_THEN) {
        return keyword == KEYWORD_GOTO;
    }
    walker->at++;
    if (!basic_is_digit(peek(walker))) {
        return true;
    }
    add_reference(walker, KEYWORD_THEN, false);
    walker->cut_off = true;
    return false;
}

// True if another statement follows with no colon before it.
static bool walk_keyword(Walker *walker, uint8_t keyword) {
    walker->at++;
    switch (keyword) {
    case KEYWORD_IF:
        return walk_if(walker);
    case KEYWORD_ON:
        walk_on(walker);
        break;
    case KEYWORD_GOTO:
    case KEYWORD_GOSUB:
        add_reference(walker, keyword, false);
        walker->cut_off |= keyword == KEYWORD_GOTO;
        break;
    case KEYWORD_RUN:
    case KEYWORD_RESTORE:
    case KEYWORD_LIST:
        if (basic_is_digit(peek(walker)) ||
            (keyword != KEYWORD_LIST && !at_statement_end(walker))) {
            add_reference(walker, keyword, false);
        }
        walker->cut_off |= keyword != KEYWORD_RESTORE;
        break;
    case KEYWORD_STOP:
    case KEYWORD_END:
    case KEYWORD_RETURN:
    case KEYWORD_NEW:
    case KEYWORD_BYE:
        walker->outline->lines[walker->line].has_stop |= keyword == KEYWORD_STOP;
        // With more after it, it is a fault, most likely a name that begins with the keyword.
        walker->cut_off |= at_statement_end(walker);
        break;
    case KEYWORD_CLOAD:
    case KEYWORD_CSAVE:
        walker->outline->lines[walker->line].closed = true;
        walker->at = walker->program->lines.items[walker->line].end;
        break;
    default:
        break;
    }
    return false;
}

static void walk_line(Walker *walker) {
    const BasicLine *source = &walker->program->lines.items[walker->line];
    BasicLineOutline *line = &walker->outline->lines[walker->line];
    line->first_reference = (uint32_t)walker->outline->references.count;
    line->remark_from = source->end;
    walker->conditional = walker->cut_off = false;
    for (walker->at = source->start; peek(walker);) {
        const uint8_t first = walker->text[walker->at];
        if (first == KEYWORD_REM) {
            line->remark_from = walker->at;
            break;
        }
        if (first == ':') {
            walker->at++;
            continue;
        }
        if (first != KEYWORD_DATA) {
            line->acts = true;
            line->dead_from = walker->cut_off && !line->dead_from ? walker->at : line->dead_from;
        }
        if (!basic_is_keyword(first) || !walk_keyword(walker, first)) {
            skip_statement(walker);
        }
    }
    line->falls_through = walker->conditional || !walker->cut_off;
    add_label_values(walker, source->end);
}

// BASIC takes the first line whose number is not below the one that it wants.
static uint32_t search_in_turn(const BasicLineList *lines, size_t from, uint32_t number) {
    while (from < lines->count && lines->items[from].number < number) {
        from++;
    }
    return from < lines->count && lines->items[from].number == number ? (uint32_t)from
                                                                      : BASIC_NO_LINE;
}

static uint32_t find_target(const BasicLineList *lines, bool ascending,
                            const BasicReference *reference) {
    if (reference->number > BASIC_LAST_LINE) {
        return BASIC_NO_LINE;
    }
    size_t from = 0;
    if (ascending) {
        for (size_t count = lines->count; count > 1; count -= count / 2) {
            from += lines->items[from + count / 2].number <= reference->number ? count / 2 : 0;
        }
    } else if (reference->keyword != KEYWORD_RESTORE && reference->keyword != KEYWORD_LIST &&
               reference->number > lines->items[reference->line].number) {
        // A jump forward searches from its own line on.
        from = reference->line + 1;
    }
    return search_in_turn(lines, from, reference->number);
}

BasicOutline basic_outline_of(const BasicProgram *program) {
    const BasicLineList *lines = &program->lines;
    BasicOutline outline = {.lines = allocate(lines->count + 1, sizeof *outline.lines),
                            .ascending = true};
    Walker walker = {.program = program, .outline = &outline, .text = program->text.bytes};
    for (; walker.line < lines->count; walker.line++) {
        const BasicLine *line = &lines->items[walker.line];
        outline.ascending &= !walker.line || line[-1].number < line->number;
        walk_line(&walker);
    }
    outline.lines[lines->count].first_reference = (uint32_t)outline.references.count;
    for (size_t i = 0; i < outline.references.count; i++) {
        BasicReference *reference = &outline.references.items[i];
        reference->target = find_target(lines, outline.ascending, reference);
    }
    return outline;
}

void basic_outline_free(BasicOutline *outline) {
    free(outline->lines);
    free(outline->references.items);
    *outline = (BasicOutline){0};
}
