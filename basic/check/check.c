#include "basic/check/check.h"

#include "basic/stored/installer.h"
#include "basic/stored/keywords.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { KILOBYTE = 1024, USUAL_RAM_SIZE = 32 * KILOBYTE, SMALLEST_STACK = 64 };

void check_jumps(Analysis *analysis, const Outline *outline) {
    for (size_t i = 0; i < outline->references.count; i++) {
        const Reference *reference = &outline->references.items[i];
        FindingList *findings = &analysis->findings;
        const uint32_t at = reference->start;
        if (reference->number > BASIC_LAST_LINE) {
            add_finding(findings, FINDING_SYNTAX, at,
                        "syntax error: a line number can be at most %d", BASIC_LAST_LINE);
        } else if (reference->target != NO_LINE && reference->end == at && !reference->in_list) {
            add_finding(findings, FINDING_IGNORED_TEXT, at,
                        "a line number is missing here, so BASIC takes line 0");
        } else if (reference->target != NO_LINE || reference->keyword == KEYWORD_LIST ||
                   !reference->keyword) {
            continue;
        } else if (reference->end == at) {
            add_finding(findings, FINDING_MISSING_LINE, at,
                        "a line number is missing here, and there is no line 0 to stand for it");
        } else {
            add_finding(findings, FINDING_MISSING_LINE, at, "there is no line %u%s",
                        reference->number, outline->ascending ? "" : " where BASIC looks for it");
        }
    }
}

static bool *find_reached_lines(const Program *program, const Outline *outline) {
    bool *reached = allocate(program->lines.count + 1, sizeof *reached);
    OffsetList pending = {0};
    LIST_APPEND(&pending, 0);
    while (pending.count) {
        uint32_t index = pending.items[--pending.count];
        for (bool going = true; going && index < program->lines.count && !reached[index]; index++) {
            const LineOutline *line = &outline->lines[index];
            reached[index] = true;
            going = line->falls_through;
            for (uint32_t i = line->first_reference; i < line[1].first_reference; i++) {
                const Reference *reference = &outline->references.items[i];
                if (reference->target != NO_LINE && reference->keyword != KEYWORD_RESTORE &&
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
static bool is_bare_end(const Program *program, uint32_t start) {
    const char *text = buffer_text(&program->text) + start;
    return (uint8_t)*text == KEYWORD_END && !text[1 + strspn(text + 1, " ")];
}

void check_reach(Analysis *analysis, const Outline *outline) {
    const Program *program = analysis->program;
    const BasicLine *lines = program->lines.items;
    bool *reached = find_reached_lines(program, outline);
    for (size_t i = 0; i < program->lines.count; i++) {
        const LineOutline *line = &outline->lines[i];
        if (reached[i] && line->dead_from) {
            add_finding(&analysis->findings, FINDING_UNREACHED, line->dead_from,
                        "the rest of this line is never reached");
        }
        if (reached[i] || !line->acts ||
            (i + 1 == program->lines.count && is_bare_end(program, lines[i].start))) {
            continue;
        }
        const size_t first = i;
        size_t more = 0;
        for (; i + 1 < program->lines.count && !reached[i + 1]; i++) {
            more += outline->lines[i + 1].acts;
        }
        if (more) {
            add_finding(&analysis->findings, FINDING_UNREACHED, lines[first].start,
                        "this line, and %zu more after it, are never reached", more);
        } else {
            add_finding(&analysis->findings, FINDING_UNREACHED, lines[first].start,
                        "this line is never reached");
        }
    }
    free(reached);
}

void excuse_dead_statements(Analysis *analysis, const Outline *outline) {
    for (size_t i = 0; i < analysis->findings.count; i++) {
        Finding *finding = &analysis->findings.items[i];
        const size_t line = program_line_at(analysis->program, finding->offset);
        const uint32_t dead_from = outline->lines[line].dead_from;
        finding->excused = dead_from && finding->offset >= dead_from;
    }
}

// The first byte that would not fit the keyboard's buffer, after `length` characters.
static uint32_t first_untypable(const Program *program, const BasicLine *line, uint32_t length) {
    TextMode mode = TEXT_CODE;
    for (uint32_t at = line->start;; at++) {
        const uint8_t code = program->text.bytes[at];
        length += mode == TEXT_CODE && is_keyword(code) ? keyword_keys(code) : 1;
        mode = mode_after(mode, code);
        if (length > TYPED_LINE_LIMIT) {
            return at;
        }
    }
}

void check_line_lengths(Analysis *analysis) {
    const Program *program = analysis->program;
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        const uint16_t number = line->number;
        const uint32_t head = 2U + (number > 9) + (number > 99) + (number > 999) + (number > 9999);
        if (head + line->typed_length > TYPED_LINE_LIMIT) {
            add_finding(&analysis->findings, FINDING_LONG_LINE,
                        first_untypable(program, line, head),
                        "this line is too long to retype: it takes %u keys, and BASIC reads %d",
                        head + line->typed_length, TYPED_LINE_LIMIT);
        }
    }
}

void check_size(Context *context, const Program *program, const Image *image, uint64_t working_size,
                uint32_t ram_size) {
    const uint32_t ram = !ram_size ? USUAL_RAM_SIZE : ram_size < PAC_START ? ram_size : PAC_START;
    const uint32_t end = program->code.bytes ? image->entry : stored_basic_limit(image);
    const uint64_t working_end = end + working_size + SMALLEST_STACK;
    const Segment kept = program->code.kept;
    if (kept.end && working_end > kept.start) {
        report_warning(context, in_file(program->path), WARNING_TOO_BIG,
                       "the program with its variables is too big for the RAM below its machine "
                       "code at %04X, by %" PRIu64 " bytes",
                       kept.start, working_end - kept.start);
        return;
    }
    // Code placed high was meant for a machine that has that much.
    uint64_t needed = (kept.end ? stored_basic_limit(image) : working_end) + MONITOR_RAM_SIZE;
    if (program->code.bytes && !kept.end && basic_ram_needed(image) > needed) {
        needed = basic_ram_needed(image);
    }
    if (needed > (kept.end > ram && !ram_size ? PAC_START : ram)) {
        report_warning(
            context, in_file(program->path), WARNING_TOO_BIG,
            "the program with its variables is too big for %u KB of RAM: it needs %" PRIu64
            " bytes",
            ram / KILOBYTE, needed);
    }
}
