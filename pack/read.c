#include "pack/read.h"

#include "pack/disk/pick.h"
#include "pack/formats/disk.h"
#include "pack/program.h"

#include <stdlib.h>

// With a file picked, the input becomes that file.
static bool open_disk(PackInput *input, TapeTakes *takes, PackContents *contents) {
    contents->disk = pack_disk_read(input);
    if (!contents->disk || !input->options->file) {
        return contents->disk != NULL;
    }
    const bool ok = pack_disk_enter(input, contents->disk, &contents->path_on_disk);
    free(contents->disk);
    contents->disk = NULL;
    takes->is_picked = true;
    return ok;
}

// Returns false.
static bool ask_for_file(Context *context, const char *path, const DiskImage *disk) {
    DiskDirectory directory = disk_directory_read(&disk->sides[0], disk->layout->track_count);
    disk_pick_file(context, path, &directory, NULL, false);
    disk_directory_free(&directory);
    return false;
}

bool pack_open(Context *context, const char *path, const PackOptions *options, TapeTakes *takes,
               PackContents *contents) {
    *contents = (PackContents){0};
    PackInput input;
    bool ok = pack_input_open(&input, context, path, options);
    const PackFormat *format = ok ? pack_format_of_input(&input) : NULL;
    if (format == &disk_format) {
        ok = open_disk(&input, takes, contents) && (!contents->disk || options->takes_disks ||
                                                    ask_for_file(context, path, contents->disk));
        format = ok ? pack_format_of_input(&input) : NULL;
    }
    if (format && format->play) {
        ok = tape_takes_add(takes, &input, format);
        contents->tape = takes->tapes.items[takes->tapes.count - 1];
    } else if (format && !contents->disk) {
        contents->image = format->read(&input);
        ok = contents->image && (image_extent(contents->image).end ||
                                 report_error(context, in_file(input.path), "it holds no bytes"));
    } else if (ok && !format) {
        contents->text = input.text;
        input.text = (Buffer){0};
    }
    contents->format = format;
    pack_input_close(&input);
    return ok;
}

bool pack_collect(Context *context, const PackOptions *options, const TapeTakes *takes,
                  PackContents *contents, ImageList *images) {
    const size_t first = images->count;
    bool ok = !contents->tape || tape_takes_images(context, takes, contents->tape, options, images);
    if (contents->image) {
        LIST_APPEND(images, contents->image);
        contents->image = NULL;
    }
    for (size_t i = first; ok && options->has_load && i < images->count; i++) {
        ok = pack_move_image(context, images->items[i], options->load);
    }
    return ok;
}

void pack_contents_free(PackContents *contents) {
    image_free(contents->image);
    buffer_free(&contents->text);
    free(contents->disk);
    free(contents->path_on_disk);
    *contents = (PackContents){0};
}

PackResult pack_read(Context *context, const char *path, const PackOptions *options,
                     ImageList *images, Buffer *text) {
    TapeTakes takes = {0};
    PackContents contents;
    PackResult result = PACK_FAILED;
    const bool opened = pack_open(context, path, options, &takes, &contents);
    if (opened && !contents.format) {
        buffer_append(text, buffer_text(&contents.text), contents.text.length);
        result = PACK_TEXT;
    } else if (opened && tape_takes_settle(context, &takes, options) &&
               pack_collect(context, options, &takes, &contents, images)) {
        result = PACK_READ;
    }
    pack_contents_free(&contents);
    tape_takes_free(&takes);
    return result;
}
