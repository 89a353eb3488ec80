#include "cli/save.h"

#include "cli/disk_files.h"
#include "cli/ignored_options.h"
#include "cli/page.h"
#include "cli/program_options.h"
#include "cli/snapshot.h"
#include "common/files/path.h"
#include "common/text/charset.h"
#include "common/text/text.h"
#include "load/disk/make.h"
#include "pack/format.h"

#include <string.h>

// A snapshot is of a whole machine, so a program must first be booted in one.
static bool boot_if_snapshot(Context *context, const Arguments *arguments,
                             const PackOptions *options, ImageList *images) {
    if (images->count != 1 || !(PACK_KIND(images->items[0]->kind) & PROGRAM_KINDS) ||
        pack_format_for_output(options->output, options, IMAGE_CODE) != &snapshot_format) {
        return true;
    }
    Image *program = images->items[0];
    needs_meet(
        &arguments->use->met,
        load_needs_met_by_boot(images, (uint32_t)option_number(arguments, OPTION_RAM, 0) * 1024));
    images->items[0] = snapshot_of_program(context, arguments, program);
    image_free(program);
    return images->items[0] != NULL;
}

// Spelled as a string is in BASIC source, and as 'sorc info' shows a name.
static bool read_tape_name(Context *context, const char *path, const char *text, size_t room,
                           uint8_t *name) {
    memset(name, ' ', DOCUMENT_NAME_LENGTH);
    size_t length = 0;
    const char *kept_end = text;
    for (const char *at = text; *at; length++) {
        uint8_t code = 0;
        uint32_t character = 0;
        const size_t size = utf8_decode(at, strnlen(at, 4), &character);
        if (parse_escape(at, &code)) {
            at += ESCAPE_LENGTH;
        } else if (size && code_for_character(character, &code)) {
            at += size;
        } else {
            return report_error(context, in_file("--name"),
                                "the Sorcerer has no character '%.*s'; give a code, as in {$C0}",
                                size ? (int)size : 1, at);
        }
        if (length < room) {
            name[length] = code;
            kept_end = at;
        }
    }
    if (length > room) {
        report_warning(context, in_file(path), WARNING_LONG_NAME,
                       "a tape name has %s characters, so '%s' becomes '%.*s'",
                       room == TAPE_NAME_LENGTH ? "five" : "eight", text, (int)(kept_end - text),
                       text);
    }
    return true;
}

static uint32_t kinds_among(const ImageList *images) {
    uint32_t kinds = 0;
    for (size_t i = 0; i < images->count; i++) {
        kinds |= PACK_KIND(images->items[i]->kind);
    }
    return kinds;
}

static bool set_header_fields(Context *context, const Arguments *arguments, ImageList *images) {
    const char *given_name = option_text(arguments, OPTION_NAME);
    const bool is_document = kinds_among(images) == PACK_KIND(IMAGE_DOCUMENT);
    const size_t room = is_document ? DOCUMENT_NAME_LENGTH : TAPE_NAME_LENGTH;
    uint8_t name[DOCUMENT_NAME_LENGTH];
    if (given_name &&
        !read_tape_name(context, option_text(arguments, OPTION_OUTPUT), given_name, room, name)) {
        return false;
    }
    for (size_t i = 0; i < images->count; i++) {
        Image *image = images->items[i];
        if (given_name) {
            image_set_long_name(image, name);
        }
        if (!output_is_page(arguments)) {
            image->type = (uint8_t)option_number(arguments, OPTION_TYPE, image->type);
        }
    }
    return true;
}

// With no BASIC program to carry it, the code of --with would be left out in silence.
static bool code_is_carried(Context *context, const Arguments *arguments, const ImageList *images) {
    const char *code_path = option_text(arguments, OPTION_WITH);
    bool has_basic = false;
    for (size_t i = 0; i < images->count; i++) {
        has_basic |= images->items[i]->kind == IMAGE_BASIC;
    }
    return !code_path || has_basic ||
           report_error(context, in_file(code_path),
                        "--with needs a BASIC program to carry this; else give it as an input");
}

static Needs needs_met_by_output(const PackOptions *options, const ImageList *images) {
    const bool is_folder = *options->output && !*path_name(options->output);
    const ImageKind kind = images->count ? images->items[0]->kind : IMAGE_CODE;
    const PackFormat *format = is_folder && !options->format
                                   ? &tape_format
                                   : pack_format_for_output(options->output, options, kind);
    // With no format the write fails, and says why.
    if (!format) {
        return ~(Needs)0;
    }
    const bool is_rom =
        format == &rom_pac_format || format == &chips_format || format == &snapshot_format;
    const bool has_vector = is_rom && images->count && load_has_start_vector(images->items[0]);
    // On a tape only a program has a Monitor's header.
    const uint32_t kinds = format == &array_format ? 0 : kinds_among(images);
    const bool has_header = kinds & (PROGRAM_KINDS | PACK_KIND(IMAGE_SNAPSHOT));
    const bool has_name =
        format->holds & HOLDS_NAME && (has_header || kinds & PACK_KIND(IMAGE_DOCUMENT));
    return NEED_OUTPUT | (has_vector ? 0 : NEED_NO_VECTOR) |
           (format->holds & HOLDS_ENTRY ? NEED_ROOM_FOR_ENTRY : 0) |
           (has_name || is_folder ? NEED_ROOM_FOR_NAME : 0) |
           (format->holds & HOLDS_TAPE && has_header ? NEED_ROOM_FOR_TYPE : 0) |
           (pack_writes_audio(format, options->output) ? NEED_AUDIO_OUTPUT : 0) |
           // What is taken from a snapshot is code like any other.
           (kind == IMAGE_SNAPSHOT && format != &snapshot_format ? NEED_MOVABLE : 0) |
           (kind == IMAGE_CPM && format != &snapshot_format ? NEED_STARTABLE : 0) |
           (kind != IMAGE_SNAPSHOT ? NEED_NO_SNAPSHOT : 0) |
           // An unpacker must suit the RAM, and it holds the start address.
           (options->finish ? NEED_RAM | NEED_ROOM_FOR_ENTRY : 0);
}

bool save_tape_in_memory(Context *context, const Arguments *arguments, const LoadRequest *request,
                         ImageList *images, Buffer *tape) {
    PackOptions options = load_pack_options(request);
    options.tape = tape;
    needs_meet(&arguments->use->met, needs_met_by_output(&options, images));
    return code_is_carried(context, arguments, images) &&
           set_header_fields(context, arguments, images) &&
           pack_write(context, options.output, &options, images);
}

bool save_output(Context *context, const Arguments *arguments, ImageList *images) {
    if (output_is_page(arguments)) {
        return report_error(context, in_file(option_text(arguments, OPTION_OUTPUT)),
                            "'sorc pack' makes web pages, and takes the same sources");
    }
    LoadRequest request = options_to_request(arguments);
    if (load_output_is_disk(&request)) {
        const bool ok = save_disk(context, arguments, &request, images);
        load_request_free(&request);
        return ok;
    }
    PackOptions options = load_pack_options(&request);
    options.baud = (uint16_t)option_number(arguments, OPTION_BAUD, 1200);
    load_request_free(&request);
    needs_meet(&arguments->use->met, needs_met_by_output(&options, images));
    return code_is_carried(context, arguments, images) &&
           set_header_fields(context, arguments, images) && context->error_count == 0 &&
           boot_if_snapshot(context, arguments, &options, images) &&
           options_check_ignored(context, arguments) &&
           pack_write(context, options.output, &options, images);
}
