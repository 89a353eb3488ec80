#include "basic/layout.h"

static void append_lines(Buffer *out, const Program *program) {
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        const size_t length = line->end + 1 - line->start;
        buffer_append_word(out, (uint16_t)(BASIC_PROGRAM_START + out->length + 4 + length));
        buffer_append_word(out, line->number);
        buffer_append(out, program->text.bytes + line->start, length);
    }
    buffer_append_word(out, 0);
}

Image *lay_out(Context *context, const Program *program) {
    Buffer bytes = {0};
    append_lines(&bytes, program);
    Image *image = NULL;
    if (bytes.length > STORED_SIZE_LIMIT) {
        emit_error(context, in_file(program->path), "the program does not fit in memory");
    } else {
        image = image_new(IMAGE_BASIC, program->path);
        image_put(image, BASIC_PROGRAM_START, bytes.bytes, bytes.length);
    }
    buffer_free(&bytes);
    return image;
}
