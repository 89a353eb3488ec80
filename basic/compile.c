// The stages in turn: read, number, tokenize, check, crunch, renumber, lay out.
#include "basic/compile.h"

#include "basic/check/check.h"
#include "basic/check/cross_reference.h"
#include "basic/check/names.h"
#include "basic/source/numbering.h"
#include "basic/source/source.h"
#include "basic/source/tokenize.h"
#include "basic/stored/layout.h"
#include "basic/stored/list.h"
#include "basic/transform/crunch.h"
#include "basic/transform/renumber.h"

#include <string.h>

static bool read_program(Context *context, const char *path, const Buffer *text,
                         const BasicOptions *options, Program *program) {
    const uint32_t errors_before = context->error_count;
    read_source(context, path, text, options, program);
    program->symbols = options->code ? &options->code->symbols : NULL;
    if (!program->cut_short) {
        const bool may_shrink = options->crunch && !program->verbatim;
        number_lines(context, program);
        labels_sort(context, &program->labels);
        tokenize_lines(context, program, may_shrink ? UNCRUNCHED_SIZE_LIMIT : STORED_SIZE_LIMIT);
    }
    program->autorun |= options->autorun;
    if (context->error_count == errors_before && !program->lines.count && !program->verbatim) {
        return report_error(context, in_file(path), "the source has no lines of BASIC");
    }
    if (context->error_count != errors_before ||
        (options->code && !carry_code(context, program, options->code))) {
        return false;
    }
    if (program->code.bytes) {
        keep_code_from_basic(&program->code);
    }
    return true;
}

static void warn_if_self_reading(Context *context, const Analysis *analysis, const char *change) {
    const Program *program = analysis->program;
    if (analysis->self_reading) {
        report_warning(context,
                       locate_in_source(&(Locator){program}, analysis->self_reading_offset),
                       WARNING_SELF_READING, "%s, so %s may change what it does",
                       analysis->self_reading, change);
    } else if (program->after.length && analysis->reads_unknown_address) {
        report_warning(context, in_file(program->path), WARNING_SELF_READING,
                       "%s moves the %zu bytes after the final link, which the program may read",
                       change, program->after.length);
    }
}

// Returns the bytes that the program's variables and strings take.
static uint64_t check_program(Context *context, const Program *program,
                              const BasicOptions *options) {
    Analysis *analysis = analyze_program(program);
    Outline outline = outline_of(program);
    check_jumps(analysis, &outline);
    check_reach(analysis, &outline);
    excuse_dead_statements(analysis, &outline);
    if (!options->crunch) {
        check_line_lengths(analysis);
    }
    const uint64_t working_size =
        check_names(analysis) + analysis->array_bytes +
        (analysis->string_space ? analysis->string_space : USUAL_STRING_SPACE);
    if (options->crunch || options->renumber_step) {
        warn_if_self_reading(context, analysis, options->crunch ? "crunching" : "renumbering");
    }
    report_findings(context, program, &analysis->findings, options->check);
    outline_free(&outline);
    analysis_free(analysis);
    return working_size;
}

static bool reshape(Context *context, Program *program, const BasicOptions *options) {
    const uint32_t size_before = program_size(program);
    const Image *surroundings = program->surroundings;
    // A tape that entered at line 0 needs one again.
    program->autorun |= (options->crunch || options->renumber_step) && surroundings &&
                        surroundings->has_entry && surroundings->entry == BASIC_AUTORUN_ENTRY;
    if (options->crunch) {
        crunch_program(program);
    }
    if (options->renumber_step &&
        !renumber_program(context, program, options->renumber_first, options->renumber_step)) {
        return false;
    }
    if (options->crunch) {
        const uint32_t size = program_size(program);
        report_remark(context, in_file(program->path), "crunching saved %d bytes: %u became %u",
                      (int)size_before - (int)size, size_before, size);
    }
    return true;
}

Image *basic_compile(Context *context, const char *path, const Buffer *text,
                     const BasicOptions *options) {
    const uint32_t errors_before = context->error_count;
    Program program = {0};
    Image *image = NULL;
    if (read_program(context, path, text, options, &program)) {
        const uint64_t working_size = check_program(context, &program, options);
        if (reshape(context, &program, options)) {
            image = lay_out(context, &program, options->ram_size);
        }
        if (image) {
            check_size(context, &program, image, working_size, options->ram_size);
        }
        if (options->cross_reference) {
            append_cross_reference(options->cross_reference, &program);
        }
    }
    program_free(&program);
    if (context->error_count != errors_before) {
        image_free(image);
        return NULL;
    }
    return image;
}

Image *basic_recompile(Context *context, const Image *stored, const BasicOptions *options) {
    Buffer text = {0};
    basic_list(&text, stored, &(BasicListOptions){0});
    Image *image = basic_compile(context, stored->origin, &text, options);
    buffer_free(&text);
    if (image) {
        memcpy(image->name, stored->name, sizeof image->name);
        image->has_name = stored->has_name;
        if (image->has_entry == stored->has_entry) {
            image->type = stored->type;
        }
        // The listing is gone, so only machine code can have a source to lead to.
        image->map.basic_lines.count = 0;
        if (!image->map.spans.count) {
            source_map_free(&image->map);
        }
    }
    return image;
}
