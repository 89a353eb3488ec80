#include "basic/source/pictures.h"

#include "basic/ascii.h"
#include "basic/source/lines.h"
#include "common/files/file.h"
#include "picture/viewer.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_RAM_SIZE = 32 * 1024 };

static Location place_of(const BasicPictureDirective *directive, const char *at) {
    return basic_line_location(directive->program, directive->line, at);
}

// Moves `*at` past "=NUMBER".
static bool read_value(const BasicPictureDirective *directive, const PictureOptionRule *rule,
                       const char **at, uint16_t *value) {
    const char *digits = **at == '=' ? basic_skip_blanks(*at + 1) : *at;
    const size_t length = **at == '=' ? strspn(digits, "0123456789") : 0;
    const unsigned long number = length ? strtoul(digits, NULL, 10) : 0;
    if (!length || number < rule->lowest || number > rule->highest) {
        return report_error(directive->context, place_of(directive, digits),
                            "expected %s= and a decimal number from %u to %u", rule->name,
                            rule->lowest, rule->highest);
    }
    *value = (uint16_t)number;
    *at = basic_skip_blanks(digits + length);
    return true;
}

static bool read_wishes(const BasicPictureDirective *directive, PictureWishes *wishes) {
    const char *at = basic_skip_blanks(directive->rest);
    while (*at == ',') {
        at = basic_skip_blanks(at + 1);
        const size_t length = basic_label_length(at);
        PictureOption option = PICTURE_OPTION_COUNT;
        char *error = picture_wish_for(wishes, at, length, &option);
        if (error) {
            emit_error(directive->context, place_of(directive, at), "%s", error);
            free(error);
            return false;
        }
        at = basic_skip_blanks(at + length);
        const PictureOptionRule *rule = &picture_option_rules[option];
        if (rule->highest && !read_value(directive, rule, &at, &wishes->values[option])) {
            return false;
        }
    }
    return basic_at_comment_or_end(at) || report_error(directive->context, place_of(directive, at),
                                                       "expected a comma, or the end of the line");
}

// The lowest address that other machine code takes in BASIC's RAM, or else the Monitor's stack.
static uint32_t top_of_free_ram(const BasicPictureDirective *directive) {
    const BasicOptions *options = directive->options;
    const uint32_t ram_size = options->ram_size ? options->ram_size : USUAL_RAM_SIZE;
    const uint32_t top = (ram_size < PAC_START ? ram_size : PAC_START) - MONITOR_RAM_SIZE;
    BasicCarriedCode taken = directive->program->code;
    basic_reserve_code_bytes(&taken);
    if (options->code) {
        basic_reserve_for_image(&taken, options->code);
    }
    return taken.kept.end && taken.kept.start < top ? taken.kept.start : top;
}

// Its address, or 0 after an error.
static uint16_t place_picture(BasicPictures *pictures, const BasicPictureDirective *directive,
                              const PictureResult *result) {
    for (size_t i = 0; i < pictures->carried.count; i++) {
        if (pictures->carried.items[i].result == result) {
            return pictures->carried.items[i].address;
        }
    }
    BasicProgram *program = directive->program;
    if (!program->code.bytes) {
        program->code.bytes = image_new(IMAGE_CODE, program->path);
    }
    Buffer code = {0};
    picture_append_usr_routine(&code, &result->bytes, 0);
    const uint32_t top = top_of_free_ram(directive);
    const uint16_t address =
        top > BASIC_PROGRAM_START + code.length ? (uint16_t)(top - code.length) : 0;
    if (address) {
        buffer_truncate(&code, 0);
        picture_append_usr_routine(&code, &result->bytes, address);
        image_put(program->code.bytes, address, code.bytes, code.length);
        LIST_APPEND(&pictures->carried, (BasicCarriedPicture){result, address});
    } else {
        emit_error(directive->context, place_of(directive, directive->line->body),
                   "there is no room below %04X for this picture's %zu bytes", top, code.length);
    }
    buffer_free(&code);
    return address;
}

// The routine puts the USR vector back, and USR's result goes where it can do no harm. So the
// program's own machine code and variables are as they were.
static void append_lines(Buffer *text, uint16_t address) {
    const uint32_t vector = INC_BASIC_USR_ADDRESS;
    const uint32_t entry = address + (uint32_t)PICTURE_USR_ENTRY;
    buffer_printf(text, "POKE %d,PEEK(%u):POKE %d,PEEK(%u)\n", (int16_t)address, vector,
                  (int16_t)(address + 1), vector + 1);
    buffer_printf(text, "POKE %u,%u:POKE %u,%u:POKE %d,USR(0)\n", vector, entry & UINT8_MAX,
                  vector + 1, entry >> 8, (int16_t)address);
}

void basic_carry_picture(BasicPictures *pictures, const BasicPictureDirective *directive,
                         Buffer *text) {
    const BasicOptions *options = directive->options;
    PictureWishes wishes = {0};
    Buffer png = {0};
    if (read_wishes(directive, &wishes) && file_read(directive->context, directive->path, &png)) {
        const PictureResult *result =
            picture_convert(options->pictures ? options->pictures : &pictures->own_cache, &png,
                            &wishes, options->font);
        const Location where = basic_line_range(directive->program, directive->line,
                                                directive->line->body, directive->rest);
        if (result->remark) {
            report_remark(directive->context, where, "%s: %s", directive->path, result->remark);
        }
        if (result->error) {
            emit_error(directive->context, where, "%s: %s", directive->path, result->error);
        }
        const uint16_t address = result->error ? 0 : place_picture(pictures, directive, result);
        if (address) {
            append_lines(text, address);
        }
    }
    buffer_free(&png);
}

void basic_pictures_free(BasicPictures *pictures) {
    picture_cache_free(&pictures->own_cache);
    free(pictures->carried.items);
    *pictures = (BasicPictures){0};
}
