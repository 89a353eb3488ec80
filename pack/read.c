#include "pack/read.h"

#include "pack/program.h"

bool pack_open(Context *context, const char *path, const PackOptions *options, TapeTakes *takes,
               PackContents *contents) {
    *contents = (PackContents){0};
    PackInput input;
    bool ok = pack_input_open(&input, context, path, options);
    const PackFormat *format = ok ? pack_format_of_input(&input) : NULL;
    if (format && format->play) {
        ok = tape_takes_add(takes, &input, format);
        contents->tape = takes->tapes.items[takes->tapes.count - 1];
    } else if (format) {
        contents->image = format->read(&input);
        ok = contents->image && (image_extent(contents->image).end ||
                                 report_error(context, in_file(path), "it holds no bytes"));
    } else if (ok) {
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
