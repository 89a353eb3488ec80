#include "basic/compile.h"

#include "basic/layout.h"
#include "basic/numbering.h"
#include "basic/source.h"
#include "basic/tokenize.h"

#include <stdlib.h>

Image *basic_compile(Context *context, const char *path, const Buffer *text,
                     const BasicOptions *options) {
    const uint32_t errors_before = context->error_count;
    Program program = {0};
    LabelList labels = {0};
    read_source(context, path, text, &program, &labels);
    number_lines(context, &program, &labels);
    labels_sort(context, &labels);
    tokenize_lines(context, &program, &labels, options->code ? &options->code->symbols : NULL,
                   STORED_SIZE_LIMIT);
    free(labels.items);
    Image *image = context->error_count == errors_before ? lay_out(context, &program) : NULL;
    program_free(&program);
    return image;
}
