#include "pack/format.h"

#include "common/files/file.h"
#include "pack/disk/other_disks.h"

#include <string.h>
#include <strings.h>

// Where two match an input equally well, or share an extension, the earlier one wins.
static const PackFormat *const formats[] = {
    &audio_format,         &disk_format,       &tape_format,       &processor_technology_format,
    &batch_format,         &array_format,      &z80bin_format,     &snapshot_format,
    &rom_pac_format,       &chips_format,      &cpm_basic_format,  &intel_hex_format,
    &entry_script_format,  &commands_format,   &cpm_format,        &raw_format,
    &text_format,          &pac_source_format, &pac_object_format, &document_tape_format,
    &document_file_format,
};

char *pack_format_names(void) {
    Buffer names = {0};
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        buffer_printf(&names, "%s%.*s", i ? ", " : "", (int)strcspn(formats[i]->names, " "),
                      formats[i]->names);
    }
    return (char *)names.bytes;
}

bool pack_word_is_among(const char *word, size_t length, const char *words) {
    while (*words) {
        const size_t size = strcspn(words, " ");
        if (size == length && strncasecmp(word, words, size) == 0) {
            return true;
        }
        words += size + (words[size] == ' ');
    }
    return false;
}

bool pack_has_source_extension(const char *path) {
    const char *extension = path_extension(path);
    return pack_word_is_among(extension, strlen(extension), "asm z80 s mac inc src bas c");
}

static const PackFormat *format_with_extension(const char *extension, ImageKind kind) {
    const PackFormat *found = NULL;
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (pack_word_is_among(extension, strlen(extension), formats[i]->extensions) &&
            (!found ||
             (!(found->kinds & PACK_KIND(kind)) && formats[i]->kinds & PACK_KIND(kind)))) {
            found = formats[i];
        }
    }
    return found;
}

const PackFormat *pack_format_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (pack_word_is_among(name, strlen(name), formats[i]->names)) {
            return formats[i];
        }
    }
    return format_with_extension(name, IMAGE_CODE);
}

const PackFormat *pack_format_for_output(const char *path, const PackOptions *options,
                                         ImageKind kind) {
    return options->format ? pack_format_named(options->format)
                           : format_with_extension(path_extension(path), kind);
}

static const PackFormat *best_match(const PackInput *input, PackMatch *best) {
    const PackFormat *found = NULL;
    for (size_t i = 0; i < COUNT_OF(formats) && *best != MATCH_SURE; i++) {
        const PackMatch match = formats[i]->recognize ? formats[i]->recognize(input) : MATCH_NONE;
        if (match > *best) {
            *best = match;
            found = formats[i];
        }
    }
    return found;
}

// Short machine code may hold no 00, but it soon holds some other control code.
static bool reads_as_text(const PackInput *input) {
    size_t controls = 0;
    for (size_t i = 0; input->is_text && i < input->text.length; i++) {
        const uint8_t byte = input->text.bytes[i];
        controls += byte < ' ' && byte != '\n' && byte != '\t' && byte != '\f';
    }
    return input->is_text && controls * 8 <= input->text.length;
}

const PackFormat *pack_format_of_input(const PackInput *input) {
    if (pack_is_picture(input)) {
        return &picture_format;
    }
    PackMatch match = MATCH_NONE;
    const PackFormat *matched = best_match(input, &match);
    if (match == MATCH_SURE) {
        return matched;
    }
    if (!input->options->has_load && disk_is_other(input->path, &input->content)) {
        return &disk_format;
    }
    const char *extension = path_extension(input->path);
    const PackFormat *named = format_with_extension(extension, IMAGE_CODE);
    // A name alone makes nothing a disk.
    named = named == &disk_format ? NULL : named;
    if (pack_has_source_extension(input->path) || path_has_extension(input->path, "txt")) {
        if (input->is_text) {
            return matched == &commands_format && named == &entry_script_format ? matched : NULL;
        }
        named = NULL;
    }
    // Extensions such as .bin serve for several formats, and --load says that this is raw.
    if (named && (named != &raw_format || input->options->has_load || !matched)) {
        return named;
    }
    if (matched) {
        return matched;
    }
    return reads_as_text(input) ? NULL : &raw_format;
}
