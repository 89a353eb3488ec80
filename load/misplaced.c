#include "load/misplaced.h"

#include "common/files/file.h"
#include "common/text/foreign.h"
#include "common/text/text.h"
#include "load/builder.h"
#include "load/c/program.h"

static const char *kind_of(const char *path, const Buffer *text) {
    return text_is_test_script(text) ? "a script for 'sorc test'" : foreign_text_kind(path, text);
}

bool load_check_is_source(Context *context, const char *path, const Buffer *text) {
    const char *kind = pack_has_source_extension(path) ? NULL : kind_of(path, text);
    return !kind || report_error(context, in_file(path), "this is %s, not assembly or BASIC", kind);
}

void load_remark_if_no_source(Context *context, const char *path, const Buffer *text) {
    const char *kind = kind_of(path, text);
    if (kind && !load_is_c(path)) {
        report_remark(context, in_file(path), "this looks like %s", kind);
    }
}

bool load_check_is_assembly(Context *context, const char *path) {
    if (path_has_extension(path, "bas")) {
        return report_error(context, in_file(path),
                            "a .bas file is BASIC, which 'sorc basic' takes");
    }
    Context silent = context_apart(context, (DiagnosticSink){0});
    Buffer text = {0};
    const bool ok = pack_has_source_extension(path) || !text_read(&silent, path, &text) ||
                    load_check_is_source(context, path, &text);
    buffer_free(&text);
    context_free(&silent);
    return ok;
}

void load_remark_if_no_assembly(Context *context, const char *path) {
    Context silent = context_apart(context, (DiagnosticSink){0});
    const PackOptions options = {0};
    PackInput input;
    if (pack_input_open(&input, &silent, path, &options) && !load_is_c(path)) {
        const PackFormat *format = pack_format_of_input(&input);
        if (format && format != &raw_format) {
            report_remark(context, in_file(path),
                          "this looks like %s, which 'sorc list' turns into source", format->title);
        } else if (!format && !kind_of(path, &input.text) &&
                   load_is_basic_text(path, &input.text)) {
            report_remark(context, in_file(path),
                          "this looks like BASIC, which 'sorc basic' takes");
        } else if (!format) {
            load_remark_if_no_source(context, path, &input.text);
        }
    }
    pack_input_close(&input);
    context_free(&silent);
}
