// The table that --xref prints.
#include "basic/check/check.h"

#include "basic/check/names.h"
#include "basic/outline.h"
#include "basic/stored/keywords.h"

#include <stdlib.h>
#include <string.h>

enum { HEADING_WIDTH = 12, PAGE_WIDTH = 80 };

// A row of the table, which wraps below its first entry.
typedef struct {
    Buffer *out;
    size_t line_start;
} Row;

static Row start_row(Buffer *out, const char *heading) {
    const Row row = {out, out->length};
    buffer_printf(out, "  %-*s", HEADING_WIDTH - 2, heading);
    return row;
}

static void add_entry(Row *row, uint16_t number, const char *mark) {
    if (row->out->length - row->line_start + strlen(" 65529") + strlen(mark) > PAGE_WIDTH) {
        buffer_append_byte(row->out, '\n');
        *row = start_row(row->out, "");
    }
    buffer_printf(row->out, " %u%s", number, mark);
}

static int compare_uses(const void *left, const void *right) {
    const BasicNameUse *a = left;
    const BasicNameUse *b = right;
    if (a->key != b->key) {
        return a->key - b->key;
    }
    return (a->span.start > b->span.start) - (a->span.start < b->span.start);
}

static void append_variable(Buffer *out, const BasicProgram *program, const BasicNameUse *use,
                            const BasicNameUse *end) {
    Buffer name = {0};
    basic_append_name(&name, program, use);
    Row row = start_row(out, buffer_text(&name));
    while (use < end) {
        const BasicLine *line =
            &program->lines.items[basic_line_index_at(program, use->span.start)];
        bool set = false;
        for (; use < end && use->span.start < line->end; use++) {
            set |= use->kind == BASIC_USE_SET || use->kind == BASIC_USE_DIMENSIONED;
        }
        add_entry(&row, line->number, set ? "*" : "");
    }
    buffer_append_byte(out, '\n');
    buffer_free(&name);
}

static void append_variables(Buffer *out, const BasicProgram *program) {
    BasicAnalysis *analysis = basic_analyze_program(program);
    BasicNameUse *uses = analysis->uses.items;
    const size_t count = analysis->uses.count;
    if (count) {
        qsort(uses, count, sizeof *uses, compare_uses);
    }
    buffer_append_text(out, "Variables, and the lines that use them (* sets it)\n");
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && uses[end].key == uses[first].key) {
            end++;
        }
        append_variable(out, program, uses + first, uses + end);
    }
    basic_analysis_free(analysis);
}

static int compare_references(const void *left, const void *right) {
    const BasicReference *a = left;
    const BasicReference *b = right;
    if (a->number != b->number) {
        return a->number < b->number ? -1 : 1;
    }
    return (a->start > b->start) - (a->start < b->start);
}

static const char *mark_for(const BasicReference *reference) {
    return reference->keyword == KEYWORD_GOSUB     ? "s"
           : reference->keyword == KEYWORD_RESTORE ? "r"
                                                   : "";
}

static void append_lines(Buffer *out, const BasicProgram *program) {
    BasicOutline outline = basic_outline_of(program);
    BasicReference *references = outline.references.items;
    const size_t count = outline.references.count;
    if (count) {
        qsort(references, count, sizeof *references, compare_references);
    }
    buffer_append_text(out, "Lines, and the lines that name them (s by GOSUB, r by RESTORE)\n");
    for (size_t first = 0, at = 0; first < count; first = at) {
        char *heading = format_string("%u%s", references[first].number,
                                      references[first].target == BASIC_NO_LINE ? " none" : "");
        Row row = start_row(out, heading);
        for (; at < count && references[at].number == references[first].number; at++) {
            const BasicReference *reference = &references[at];
            if (at == first || reference[-1].line != reference->line ||
                strcmp(mark_for(reference - 1), mark_for(reference)) != 0) {
                add_entry(&row, program->lines.items[reference->line].number, mark_for(reference));
            }
        }
        buffer_append_byte(out, '\n');
        free(heading);
    }
    basic_outline_free(&outline);
}

void basic_append_cross_reference(Buffer *out, const BasicProgram *program) {
    append_variables(out, program);
    buffer_append_byte(out, '\n');
    append_lines(out, program);
}
