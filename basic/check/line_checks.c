#include "basic/check/line_checks.h"

#include "basic/stored/stored.h"

#include <stdlib.h>

void basic_check_jumps(BasicAnalysis *analysis, const BasicOutline *outline) {
    for (size_t i = 0; i < outline->references.count; i++) {
        const BasicReference *reference = &outline->references.items[i];
        HeldMessages *findings = &analysis->findings;
        const BasicSpan at = {reference->start, reference->end};
        if (reference->number > BASIC_LAST_LINE) {
            basic_add_finding(findings, WARNING_SYNTAX, at,
                              "syntax error: a line number can be at most %d", BASIC_LAST_LINE);
        } else if (reference->target != BASIC_NO_LINE && at.end == at.start &&
                   !reference->in_list) {
            basic_add_finding(findings, WARNING_IGNORED_TEXT, at,
                              "a line number is missing here, so BASIC takes line 0");
        } else if (reference->target != BASIC_NO_LINE || reference->keyword == KEYWORD_LIST ||
                   !reference->keyword) {
            continue;
        } else if (at.end == at.start) {
            basic_add_finding(
                findings, WARNING_MISSING_LINE, at,
                "a line number is missing here, and there is no line 0 to stand for it");
        } else {
            basic_add_finding(findings, WARNING_MISSING_LINE, at, "there is no line %u%s",
                              reference->number,
                              outline->ascending ? "" : " where BASIC looks for it");
        }
    }
}

static bool *find_reached_lines(const BasicProgram *program, const BasicOutline *outline) {
    bool *reached = allocate(program->lines.count + 1, sizeof *reached);
    BasicOffsets pending = {0};
    LIST_APPEND(&pending, 0);
    while (pending.count) {
        uint32_t index = pending.items[--pending.count];
        for (bool going = true; going && index < program->lines.count && !reached[index]; index++) {
            const BasicLineOutline *line = &outline->lines[index];
            reached[index] = true;
            going = line->falls_through;
            for (uint32_t i = line->first_reference; i < line[1].first_reference; i++) {
                const BasicReference *reference = &outline->references.items[i];
                if (reference->target != BASIC_NO_LINE && reference->keyword != KEYWORD_RESTORE &&
                    reference->keyword != KEYWORD_LIST &&
                    (!line->dead_from || reference->start < line->dead_from)) {
                    LIST_APPEND(&pending, reference->target);
                }
            }
        }
    }
    free(pending.items);
    return reached;
}

// A closing END is a habit of the period, and no mistake.
static bool is_bare_end(const BasicProgram *program, const BasicLine *line) {
    BasicWalk rest = basic_walk_from(program->text.bytes, line->start + 1, line->end);
    return program->text.bytes[line->start] == KEYWORD_END && !basic_walk_peek(&rest);
}

void basic_check_reach(BasicAnalysis *analysis, const BasicOutline *outline) {
    const BasicProgram *program = analysis->program;
    const BasicLine *lines = program->lines.items;
    bool *reached = find_reached_lines(program, outline);
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLineOutline *line = &outline->lines[i];
        if (reached[i] && line->dead_from) {
            basic_add_finding(&analysis->findings, WARNING_UNREACHED,
                              (BasicSpan){line->dead_from, lines[i].end},
                              "the rest of this line is never reached");
        }
        if (reached[i] || !line->acts ||
            (i + 1 == program->lines.count && is_bare_end(program, &lines[i]))) {
            continue;
        }
        const BasicSpan whole = {lines[i].start, lines[i].end};
        size_t more = 0;
        for (; i + 1 < program->lines.count && !reached[i + 1]; i++) {
            more += outline->lines[i + 1].acts;
        }
        if (more) {
            basic_add_finding(&analysis->findings, WARNING_UNREACHED, whole,
                              "this line, and %zu more after it, are never reached", more);
        } else {
            basic_add_finding(&analysis->findings, WARNING_UNREACHED, whole,
                              "this line is never reached");
        }
    }
    free(reached);
}

void basic_excuse_dead_statements(BasicAnalysis *analysis, const BasicOutline *outline) {
    for (size_t i = 0; i < analysis->findings.count; i++) {
        HeldMessage *finding = &analysis->findings.items[i];
        const uint32_t start = basic_finding_span(finding).start;
        const size_t line = basic_line_index_at(analysis->program, start);
        const uint32_t dead_from = outline->lines[line].dead_from;
        if (dead_from && start >= dead_from) {
            finding->severity = SEVERITY_WARNING;
        }
    }
}

// The first byte that would not fit the keyboard's buffer, after `length` characters.
static uint32_t first_untypable(const BasicProgram *program, const BasicLine *line,
                                uint32_t length) {
    BasicWalk walk = basic_walk_from(program->text.bytes, line->start, line->end);
    BasicByte byte = {0};
    while (length <= BASIC_TYPED_LINE_LIMIT && basic_walk_byte(&walk, &byte)) {
        length += byte.keyword ? basic_keyword_keys(byte.keyword) : 1;
    }
    return byte.at;
}

// The line's number and a space.
static uint32_t head_length(const BasicLine *line) {
    const uint16_t number = line->number;
    return 2U + (number > 9) + (number > 99) + (number > 999) + (number > 9999);
}

// A listing from a wider machine has dozens, which would bury the other findings.
void basic_check_line_lengths(BasicAnalysis *analysis) {
    const BasicProgram *program = analysis->program;
    const BasicLine *first = NULL;
    uint32_t count = 0;
    for (size_t i = program->lines.count; i-- > 0;) {
        const BasicLine *line = &program->lines.items[i];
        if (head_length(line) + line->typed_length > BASIC_TYPED_LINE_LIMIT) {
            first = line;
            count++;
        }
    }
    if (!first) {
        return;
    }
    Buffer others = {0};
    if (count > 1) {
        buffer_printf(&others, "; it is the first of %u such lines", count);
    }
    basic_add_finding(&analysis->findings, WARNING_LONG_LINE,
                      (BasicSpan){first_untypable(program, first, head_length(first)), first->end},
                      "this line is too long to retype: it takes %u keys, and BASIC reads %d%s",
                      head_length(first) + first->typed_length, BASIC_TYPED_LINE_LIMIT,
                      buffer_text(&others));
    buffer_free(&others);
}
