// Crunching first plans what is left of each line and whether it may be joined to the one before,
// and then writes the lines.
#include "basic/transform/transform.h"

#include "basic/ascii.h"
#include "basic/stored/stored.h"
#include "basic/transform/rewrite.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    uint32_t start, end; // what is left without its remark and its outer colons
    bool pinned;         // it must stay, as a bare REM if need be
    bool leads;          // it must begin a line
    bool needs_remark;   // it ends with THEN, which needs a REM after it
    uint32_t successor;  // the line that stands for it: itself, or the next that is kept
} LinePlan;

typedef struct {
    const BasicProgram *program;
    BasicOutline outline;
    LinePlan *plans;
    BasicRewrite rewrite;
} Cruncher;

static LinePlan trim(const uint8_t *text, const BasicLine *line, const BasicLineOutline *outline) {
    LinePlan plan = {.start = line->start, .end = line->start, .leads = outline->has_stop};
    while (plan.start < outline->remark_from && strchr(" :", text[plan.start])) {
        plan.end = ++plan.start;
    }
    BasicWalk walk = basic_walk_from(text, plan.start, outline->remark_from);
    for (BasicByte byte; basic_walk_byte(&walk, &byte);) {
        if (walk.mode != BASIC_IN_CODE || (byte.code != ' ' && byte.code != ':')) {
            plan.end = walk.at;
            plan.needs_remark = byte.keyword == KEYWORD_THEN;
        }
    }
    return plan;
}

static bool is_kept(const LinePlan *plan) {
    return plan->pinned || plan->start < plan->end;
}

static void plan_lines(Cruncher *cruncher) {
    const BasicLineList *lines = &cruncher->program->lines;
    const BasicOutline *outline = &cruncher->outline;
    LinePlan *plans = cruncher->plans;
    for (size_t i = 0; i < lines->count; i++) {
        plans[i] = trim(cruncher->program->text.bytes, &lines->items[i], &outline->lines[i]);
    }
    // Where a line's number is not above the one before, both lines must stay, since BASIC's search
    // for a line stops at the first number that is high enough.
    for (size_t i = 1; i < lines->count; i++) {
        if (lines->items[i].number <= lines->items[i - 1].number) {
            plans[i].pinned = plans[i - 1].pinned = true;
        }
    }
    size_t kept_end = lines->count;
    while (kept_end && !is_kept(&plans[kept_end - 1])) {
        kept_end--;
    }
    for (size_t i = 0; i < outline->references.count; i++) {
        const BasicReference *reference = &outline->references.items[i];
        if (reference->target != BASIC_NO_LINE &&
            (reference->target >= kept_end || !outline->ascending || !reference->keyword)) {
            plans[reference->target].pinned = true;
        }
    }
    plans[0].pinned |= !kept_end;
    for (size_t i = lines->count; i-- > 0;) {
        plans[i].successor = is_kept(&plans[i]) ? (uint32_t)i : plans[i + 1].successor;
        plans[i].leads |= plans[i].pinned;
    }
    for (size_t i = 0; i < outline->references.count; i++) {
        const uint32_t target = outline->references.items[i].target;
        if (target != BASIC_NO_LINE) {
            plans[plans[target].successor].leads = true;
        }
    }
}

// True if, without the spaces before `next`, the listing would show a keyword that is not there:
// T OR as TOR. The program would still run, but that line could not be retyped.
static bool space_parts_keyword(const Cruncher *cruncher, const uint8_t *written_end,
                                const uint8_t *next) {
    const size_t written = (size_t)(written_end - cruncher->rewrite.text.bytes);
    char spelled[4 * LONGEST_KEYWORD] = {0};
    size_t letters = 0;
    while (letters < LONGEST_KEYWORD && letters < written &&
           basic_is_capital(*(written_end - letters - 1))) {
        letters++;
    }
    if (!letters) {
        return false;
    }
    memcpy(spelled, written_end - letters, letters);
    for (size_t length = letters; *next && length < letters + LONGEST_KEYWORD; next++) {
        if (basic_is_keyword(*next)) {
            length +=
                (size_t)(stpcpy(spelled + length, basic_keyword_text(*next)) - (spelled + length));
        } else if (*next != ' ') {
            spelled[length++] = (char)*next;
        }
    }
    for (size_t i = 0, length = 0; i < letters; i++) {
        if (basic_keyword_at(&cruncher->program->keywords, spelled + i, &length) &&
            i + length > letters) {
            return true;
        }
    }
    return false;
}

// Writes what lies between the walk and `end`.
static void write_without_spaces(Cruncher *cruncher, BasicWalk *walk, uint32_t end) {
    Buffer *out = &cruncher->rewrite.text;
    BasicWalk ahead = *walk;
    ahead.limit = end;
    uint8_t *to = buffer_extend(out, end > ahead.at ? end - ahead.at : 0);
    for (BasicByte byte; basic_walk_byte(&ahead, &byte);) {
        const uint8_t *next = ahead.text + ahead.at;
        if (byte.code != ' ' || byte.mode != BASIC_IN_CODE ||
            (*next != ' ' && space_parts_keyword(cruncher, to, next))) {
            *to++ = byte.code;
        }
    }
    buffer_truncate(out, (size_t)(to - out->bytes));
    *walk = ahead;
}

static void write_statements(Cruncher *cruncher, size_t index) {
    const BasicProgram *program = cruncher->program;
    const LinePlan *plan = &cruncher->plans[index];
    const BasicLineOutline *outline = &cruncher->outline.lines[index];
    BasicWalk walk = basic_walk_from(program->text.bytes, plan->start, plan->end);
    for (uint32_t i = outline->first_reference; i < outline[1].first_reference; i++) {
        const BasicReference *reference = &cruncher->outline.references.items[i];
        if (reference->target != BASIC_NO_LINE) {
            write_without_spaces(cruncher, &walk, reference->start);
            const uint32_t successor = cruncher->plans[reference->target].successor;
            basic_rewrite_reference(&cruncher->rewrite, program, reference,
                                    program->lines.items[successor].number);
            walk.at = reference->end;
        }
    }
    write_without_spaces(cruncher, &walk, plan->end);
    if (plan->needs_remark || plan->start == plan->end) {
        buffer_append_byte(&cruncher->rewrite.text, KEYWORD_REM);
    }
}

static void write_lines(Cruncher *cruncher) {
    const BasicLineList *lines = &cruncher->program->lines;
    BasicRewrite *rewrite = &cruncher->rewrite;
    bool open = false; // the last line written can take more
    for (size_t i = 0; i < lines->count; i++) {
        const LinePlan *plan = &cruncher->plans[i];
        if (!is_kept(plan)) {
            continue;
        }
        const BasicLine *last = open ? &rewrite->lines.items[rewrite->lines.count - 1] : NULL;
        if (last && !plan->leads &&
            last->end - last->start + 1 + plan->end - plan->start <= BASIC_JOINED_LINE_LIMIT) {
            rewrite->text.bytes[last->end] = ':';
        } else {
            basic_rewrite_start_line(rewrite, &lines->items[i], lines->items[i].number);
        }
        write_statements(cruncher, i);
        basic_rewrite_end_line(rewrite);
        open = !cruncher->outline.lines[i].closed && !plan->needs_remark && plan->start < plan->end;
    }
}

void basic_crunch(BasicProgram *program) {
    Cruncher cruncher = {
        .program = program,
        .outline = basic_outline_of(program),
        .plans = allocate(program->lines.count + 1, sizeof *cruncher.plans),
    };
    plan_lines(&cruncher);
    write_lines(&cruncher);
    basic_rewrite_finish(&cruncher.rewrite, program);
    basic_outline_free(&cruncher.outline);
    free(cruncher.plans);
}
