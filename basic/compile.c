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
                         const BasicOptions *options, BasicProgram *program) {
    const uint32_t errors_before = context->error_count;
    basic_read_source(context, path, text, options, program);
    program->symbols = options->code ? &options->code->symbols : NULL;
    if (!program->cut_short) {
        const bool may_shrink = options->crunch && !program->verbatim;
        basic_number_lines(context, program);
        basic_labels_sort(context, &program->labels);
        basic_tokenize_lines(context, program,
                             may_shrink ? BASIC_UNCRUNCHED_SIZE_LIMIT : BASIC_STORED_SIZE_LIMIT);
    }
    program->autorun |= options->autorun;
    if (context->error_count == errors_before && !program->lines.count && !program->verbatim) {
        return report_error(context, in_file(path), "the source has no lines of BASIC");
    }
    if (context->error_count != errors_before ||
        (options->code && !basic_carry_code(context, program, options->code))) {
        return false;
    }
    if (program->code.bytes) {
        basic_reserve_code_bytes(&program->code);
    }
    return true;
}

static void warn_if_self_reading(Context *context, const BasicAnalysis *analysis,
                                 const char *change) {
    const BasicProgram *program = analysis->program;
    if (analysis->self_reading) {
        report_warning(context, basic_locate(&(BasicLocator){program}, analysis->self_reading_span),
                       WARNING_SELF_READING, "%s, so %s may change what it does",
                       analysis->self_reading, change);
    } else if (program->after.length && analysis->reads_unknown_address) {
        report_warning(context, in_file(program->path), WARNING_SELF_READING,
                       "%s moves the %zu bytes after the final link, which the program may read",
                       change, program->after.length);
    }
}

// Returns the bytes that the program's variables and strings take.
static uint64_t check_program(Context *context, const BasicProgram *program,
                              const BasicOptions *options) {
    BasicAnalysis *analysis = basic_analyze_program(program);
    BasicOutline outline = basic_outline_of(program);
    check_jumps(analysis, &outline);
    check_reach(analysis, &outline);
    excuse_dead_statements(analysis, &outline);
    if (!options->crunch) {
        check_line_lengths(analysis);
    }
    const uint64_t working_size =
        basic_check_names(analysis) + analysis->array_bytes +
        (analysis->string_space ? analysis->string_space : BASIC_USUAL_STRING_SPACE);
    if (options->crunch || options->renumber_step) {
        warn_if_self_reading(context, analysis, options->crunch ? "crunching" : "renumbering");
    }
    basic_report_findings(context, program, &analysis->findings, options->check);
    basic_outline_free(&outline);
    basic_analysis_free(analysis);
    return working_size;
}

static bool reshape(Context *context, BasicProgram *program, const BasicOptions *options) {
    const uint32_t size_before = basic_program_size(program);
    const Image *surroundings = program->surroundings;
    // A tape that entered at line 0 needs one again.
    program->autorun |= (options->crunch || options->renumber_step) && surroundings &&
                        surroundings->has_entry && surroundings->entry == BASIC_AUTORUN_ENTRY;
    if (options->crunch) {
        basic_crunch(program);
    }
    if (options->renumber_step &&
        !basic_renumber(context, program, options->renumber_first, options->renumber_step)) {
        return false;
    }
    if (options->crunch) {
        const uint32_t size = basic_program_size(program);
        report_remark(context, in_file(program->path), "crunching saved %d bytes: %u became %u",
                      (int)size_before - (int)size, size_before, size);
    }
    return true;
}

Image *basic_compile(Context *context, const char *path, const Buffer *text,
                     const BasicOptions *options) {
    const uint32_t errors_before = context->error_count;
    BasicProgram program = {0};
    Image *image = NULL;
    if (read_program(context, path, text, options, &program)) {
        const uint64_t working_size = check_program(context, &program, options);
        if (reshape(context, &program, options)) {
            image = basic_lay_out(context, &program, options->ram_size);
        }
        if (image) {
            basic_check_size(context, &program, image, working_size, options->ram_size);
        }
        if (options->cross_reference) {
            basic_append_cross_reference(options->cross_reference, &program);
        }
    }
    basic_program_free(&program);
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
