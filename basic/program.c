#include "basic/program.h"

#include <stdlib.h>

void program_free(Program *program) {
    free(program->lines.items);
    buffer_free(&program->text);
    free(program->labels.items);
    free(program->label_uses.items);
    source_map_free(&program->map);
    for (size_t i = 0; i < program->sources.count; i++) {
        buffer_free(&program->sources.items[i]);
    }
    free(program->sources.items);
    buffer_free(&program->after);
    image_free(program->surroundings);
    image_free(program->code.bytes);
    *program = (Program){0};
}

uint32_t program_size(const Program *program) {
    return (uint32_t)(program->text.length + program->lines.count * STORED_LINE_HEAD) +
           (program->lacks_final_link ? 0 : FINAL_LINK_SIZE);
}

size_t program_line_at(const Program *program, uint32_t offset) {
    size_t low = 0;
    size_t high = program->lines.count - 1;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (program->lines.items[middle].end < offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

Location line_location(const Program *program, const BasicLine *line, const char *at) {
    Location where = source_map_location(&program->map, line->place);
    where.line_text = line->source;
    where.column = (uint32_t)(at - line->source) + 1;
    return where;
}

void keep_from_basic(CarriedCode *code, Segment range) {
    range.start = range.start > BASIC_WORK_AREA ? range.start : BASIC_WORK_AREA;
    range.end = range.end < PAC_START ? range.end : PAC_START;
    if (range.start >= range.end) {
        return;
    }
    if (!code->kept.end || range.start < code->kept.start) {
        code->kept.start = range.start;
    }
    if (range.end > code->kept.end) {
        code->kept.end = range.end;
    }
}

void keep_code_from_basic(CarriedCode *code) {
    for (Segment segment = {0}; image_next_segment(code->bytes, &segment);) {
        keep_from_basic(code, segment);
    }
}
