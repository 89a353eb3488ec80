#include "basic/program.h"

#include <stdlib.h>

void basic_program_free(BasicProgram *program) {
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
    *program = (BasicProgram){0};
}

uint32_t basic_program_size(const BasicProgram *program) {
    return (uint32_t)(program->text.length + program->lines.count * STORED_LINE_HEAD) +
           (program->lacks_final_link ? 0 : FINAL_LINK_SIZE);
}

size_t basic_line_index_at(const BasicProgram *program, uint32_t offset) {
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

Location basic_line_location(const BasicProgram *program, const BasicLine *line, const char *at) {
    Location where = source_map_location(&program->map, line->place);
    where.line_text = line->source;
    where.column = (uint32_t)(at - line->source) + 1;
    return where;
}

Location basic_line_range(const BasicProgram *program, const BasicLine *line, const char *start,
                          const char *end) {
    Location where = basic_line_location(program, line, start);
    where.end_column = (uint32_t)(end - line->source) + 1;
    return where;
}

void basic_reserve_for_code(BasicCarriedCode *code, Segment range) {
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

void basic_reserve_code_bytes(BasicCarriedCode *code) {
    basic_reserve_for_image(code, code->bytes);
}

void basic_reserve_for_image(BasicCarriedCode *code, const Image *image) {
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        basic_reserve_for_code(code, segment);
    }
    for (size_t i = 0; i < image->map.spans.count; i++) {
        const SourceSpan *span = &image->map.spans.items[i];
        if (span->kind == SPAN_RESERVED) {
            basic_reserve_for_code(code, (Segment){span->address, span->address + span->length});
        }
    }
}
