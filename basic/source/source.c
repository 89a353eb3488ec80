#include "basic/source/source.h"

#include "basic/source/lines.h"
#include "basic/source/numbering.h"
#include "basic/source/pasted.h"
#include "basic/source/tokenize.h"

bool basic_read_source(Context *context, const char *path, const Buffer *text,
                       const BasicOptions *options, BasicProgram *program) {
    const uint32_t errors_before = context->error_count;
    basic_read_lines(context, path, text, options, program);
    program->symbols = options->code ? &options->code->symbols : NULL;
    if (!program->cut_short) {
        const bool may_shrink = options->crunch && !program->verbatim;
        basic_tidy_pasted_lines(context, program);
        basic_number_lines(context, program);
        basic_labels_sort(context, &program->labels);
        basic_tokenize_lines(context, program,
                             may_shrink ? BASIC_UNCRUNCHED_SIZE_LIMIT : BASIC_STORED_SIZE_LIMIT);
    }
    program->autorun |= options->autorun;
    if (context->error_count == errors_before && !program->lines.count && !program->verbatim) {
        return report_error(context, in_file(path), "the source has no lines of BASIC");
    }
    return context->error_count == errors_before;
}
