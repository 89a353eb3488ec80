#include "basic/transform/rewrite.h"

#include <stdlib.h>

void basic_rewrite_start_line(BasicRewrite *rewrite, const BasicLine *model, uint16_t number) {
    BasicLine line = *model;
    line.number = number;
    line.link = (BasicLink){0};
    line.start = (uint32_t)rewrite->text.length;
    LIST_APPEND(&rewrite->lines, line);
}

void basic_rewrite_end_line(BasicRewrite *rewrite) {
    rewrite->lines.items[rewrite->lines.count - 1].end = (uint32_t)rewrite->text.length;
    buffer_append_byte(&rewrite->text, 0);
}

void basic_rewrite_reference(BasicRewrite *rewrite, const BasicProgram *program,
                             const BasicReference *reference, uint32_t number) {
    if (!reference->keyword) {
        LIST_APPEND(&rewrite->label_uses, (uint32_t)rewrite->text.length);
    }
    if (number == reference->number) {
        buffer_append(&rewrite->text, program->text.bytes + reference->start,
                      reference->end - reference->start);
    } else {
        buffer_printf(&rewrite->text, "%u", number);
    }
}

void basic_rewrite_finish(BasicRewrite *rewrite, BasicProgram *program) {
    free(program->lines.items);
    buffer_free(&program->text);
    free(program->label_uses.items);
    program->lines = rewrite->lines;
    program->text = rewrite->text;
    program->label_uses = rewrite->label_uses;
    *rewrite = (BasicRewrite){0};
}
