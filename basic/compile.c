// Takes a program through the rooms in turn: source/, check/, transform/ and layout/.
#include "basic/compile.h"

#include "basic/check/check.h"
#include "basic/layout/layout.h"
#include "basic/list.h"
#include "basic/source/source.h"
#include "basic/transform/transform.h"

#include <string.h>

static bool read_program(Context *context, const char *path, const Buffer *text,
                         const BasicOptions *options, BasicProgram *program) {
    if (!basic_read_source(context, path, text, options, program) ||
        (options->code && !basic_carry_code(context, program, options->code))) {
        return false;
    }
    if (program->code.bytes) {
        basic_reserve_code_bytes(&program->code);
    }
    return true;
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
        const uint64_t working_size = basic_check_program(context, &program, options);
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
