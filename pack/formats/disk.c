// A disk holds files, not images, so this only lets the table of formats know of one. pack/disk/
// does the work.
#include "pack/formats/disk.h"

#include "common/text/charset.h"
#include "common/text/text.h"
#include "pack/disk/files.h"
#include "pack/disk/other_disks.h"
#include "pack/disk/pick.h"
#include "pack/format.h"

#include <stdlib.h>

static PackMatch recognize_disk(const PackInput *input) {
    DiskImage *image = input->is_audio ? NULL : disk_image_decode(input->path, &input->content);
    const PackMatch match = image ? MATCH_SURE : MATCH_NONE;
    free(image);
    return match;
}

DiskImage *pack_disk_read(const PackInput *input) {
    DiskImage *image = disk_image_decode(input->path, &input->content);
    if (!image) {
        disk_refuse_other(input->context, input->path, &input->content);
    }
    return image;
}

// In a listing that the Sorcerer saved, a byte from 80 up is one of its graphics and not Latin-1.
// One that came from a host may be UTF-8 or UTF-16, and is left as it was decoded.
static void spell_graphics(PackInput *input) {
    const Buffer *bytes = &input->content;
    Buffer text = {0};
    bool is_unicode = true;
    bool has_zero = false;
    for (size_t at = 0, next = 0; at < bytes->length && bytes->bytes[at] != END_OF_TEXT; at++) {
        const uint8_t code = bytes->bytes[at];
        if (is_unicode && at == next) {
            next += utf8_decode(buffer_text(bytes) + at, bytes->length - at, &(uint32_t){0});
            is_unicode = next > at;
        }
        has_zero |= !code;
        (code >= FIRST_GRAPHIC ? append_escape : buffer_append_byte)(&text, code);
    }
    Context quiet = {0};
    if (!is_unicode && !has_zero && text_decode(&quiet, input->path, &text)) {
        buffer_truncate(&input->text, 0);
        buffer_append(&input->text, text.bytes, text.length);
    }
    buffer_free(&text);
}

bool pack_disk_enter(PackInput *input, const DiskImage *disk, char **path) {
    const PackOptions *options = input->options;
    DiskDirectory directory = disk_directory_read(&disk->sides[0], disk->layout->track_count);
    const DiskFile *file =
        disk_pick_file(input->context, input->path, &directory, options->file, options->keep_bad);
    bool ok = file != NULL;
    if (file) {
        Buffer bytes = {0};
        disk_file_read(&disk->sides[0], file, &bytes);
        *path = format_string("%s/%s", input->path, disk_name_for_host(&file->name, 1).text);
        ok = pack_input_replace(input, *path, &bytes);
        if (input->is_text && disk_name_has_type(&file->name, "BAS")) {
            spell_graphics(input);
        }
        buffer_free(&bytes);
    }
    disk_directory_free(&directory);
    return ok;
}

static Image *refuse_inner_disk(const PackInput *input) {
    emit_error(input->context, in_file(input->path), "this is itself a disk; extract it first");
    return NULL;
}

static bool refuse_folder_of_disks(const PackOutput *output,
                                   __attribute__((unused)) const ImageList *images) {
    return report_error(output->context, in_file(output->path),
                        "a disk is one file that holds all the inputs; name it with -o");
}

const PackFormat disk_format = {
    .names = DISK_LAYOUT_NAMES,
    .extensions = "dsk vgi img",
    .title = "a disk",
    .kinds = PROGRAM_KINDS,
    .holds = HOLDS_ADDRESS,
    .recognize = recognize_disk,
    .read = refuse_inner_disk,
    .save = refuse_folder_of_disks,
};
