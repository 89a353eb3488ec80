#include "common/files/file.h"
#include "common/files/output.h"
#include "pack/convert.h"
#include "pack/format.h"
#include "pack/program.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool report_unknown_format(Context *context, const char *path, const PackOptions *options) {
    char *names = pack_format_names();
    if (options->format) {
        emit_error(context, in_file(path), "there is no format '%s'; --format takes one of %s",
                   options->format, names);
    } else {
        emit_error(context, in_file(path),
                   "the extension names no format; change it, or give --format with one of %s",
                   names);
    }
    free(names);
    return false;
}

static bool write_file(const PackOutput *output, const ImageList *images) {
    Context *context = output->context;
    const uint32_t errors = context->error_count;
    ImageList fitted = {0};
    Buffer bytes = {0};
    // A warning may have been made an error, and then nothing is written.
    bool ok = output_is_allowed(context, output->path) &&
              pack_convert_for(output, images, &fitted) && context->error_count == errors;
    if (ok && output->format->encode) {
        ok = output->format->encode(output, fitted.items[0], &bytes) &&
             context->error_count == errors &&
             output_save(context, output->path, bytes.bytes, bytes.length);
    } else if (ok) {
        ok = output->format->save(output, &fitted);
    }
    buffer_free(&bytes);
    image_list_free(&fitted);
    return ok;
}

// A name comes from a tape, so nothing of it but letters and digits may reach a path.
static void file_stem(const Image *image, char *stem) {
    uint8_t name[DOCUMENT_NAME_LENGTH];
    const size_t room = pack_get_name(image, name);
    const size_t length = pack_name_length(name, room);
    for (size_t i = 0; i < length; i++) {
        stem[i] = name[i] < 0x80 && isalnum(name[i]) ? (char)name[i] : '_';
    }
    stem[length] = 0;
}

static char *path_in_folder(const PackOutput *folder, const ImageList *images, size_t index) {
    char stem[DOCUMENT_NAME_LENGTH + 1];
    char other[DOCUMENT_NAME_LENGTH + 1];
    file_stem(images->items[index], stem);
    size_t namesakes = 0;
    for (size_t i = 0; i < index; i++) {
        file_stem(images->items[i], other);
        namesakes += strcasecmp(stem, other) == 0;
    }
    const char *name = folder->options->format;
    const char *known = folder->format->extensions;
    const char *extension = name && pack_word_is_among(name, strlen(name), known) ? name : known;
    extension = *extension ? extension : tape_format.extensions;
    const int length = (int)strcspn(extension, " ");
    return namesakes ? format_string("%s%s-%zu.%.*s", folder->path, stem, namesakes + 1, length,
                                     extension)
                     : format_string("%s%s.%.*s", folder->path, stem, length, extension);
}

static bool write_folder(const PackOutput *folder, const ImageList *images) {
    bool ok = mkdir(folder->path, 0777) == 0 || errno == EEXIST ||
              report_error(folder->context, in_file(folder->path), "cannot make the folder: %s",
                           strerror(errno));
    for (size_t i = 0; ok && i < images->count; i++) {
        char *path = path_in_folder(folder, images, i);
        const PackOutput file = {folder->context, path, folder->options, folder->format};
        ok = write_file(&file, &(ImageList){&images->items[i], 1, 1});
        free(path);
    }
    return ok;
}

bool pack_write(Context *context, const char *path, const PackOptions *options,
                const ImageList *images) {
    if (images->count == 0) {
        return report_error(context, in_file(path), "there is nothing to write");
    }
    const bool is_folder = *path && !*path_name(path);
    const PackFormat *format = is_folder && !options->format
                                   ? &tape_format
                                   : pack_format_for_output(path, options, images->items[0]->kind);
    if (!format) {
        return report_unknown_format(context, path, options);
    }
    const PackOutput output = {context, path, options, format};
    return is_folder ? write_folder(&output, images) : write_file(&output, images);
}
