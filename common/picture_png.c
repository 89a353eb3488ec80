// Pictures to and from PNG files. This is apart from picture.c, which needs only the C library.
#include "common/picture.h"

#include "common/files/file.h"
#include "common/files/output.h"
#include "common/library.h"

#ifdef SORC_PNG
#include <png.h>
#include <stdlib.h>

#define PNG_FUNCTIONS(X)                                                                           \
    X(png_image_write_to_memory)                                                                   \
    X(png_image_begin_read_from_memory) X(png_image_finish_read) X(png_image_free)

typedef struct {
    PNG_FUNCTIONS(LIBRARY_MEMBER)
} PngLibrary;

static bool load_png(Context *context, const char *path, PngLibrary *library) {
    static const char *const names[] = {PNG_FUNCTIONS(LIBRARY_NAME) NULL};
    Buffer why_not = {0};
    const bool ok = library_load(LIBRARY_FILE("png16", "16"), names, library, &why_not) ||
                    report_error(context, in_file(path), "%s", buffer_text(&why_not));
    buffer_free(&why_not);
    return ok;
}

bool picture_save(Context *context, const char *path, const Picture *picture) {
    PngLibrary library;
    if (!load_png(context, path, &library)) {
        return false;
    }
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = picture->width,
                     .height = picture->height,
                     .format = PNG_FORMAT_RGB};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    uint8_t *bytes = allocate(size, 1);
    const bool ok =
        library.png_image_write_to_memory(&png, bytes, &size, 0, picture->pixels, 0, NULL)
            ? output_save(context, path, bytes, size)
            : report_error(context, in_file(path), "cannot write: %s", png.message);
    free(bytes);
    return ok;
}

static bool decode(Context *context, const char *path, const Buffer *content, Picture *picture) {
    PngLibrary library;
    if (!load_png(context, path, &library)) {
        return false;
    }
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!library.png_image_begin_read_from_memory(&png, buffer_text(content), content->length)) {
        return report_error(context, in_file(path), "not a PNG picture: %s", png.message);
    }
    if (png.width > PICTURE_SIDE_LIMIT || png.height > PICTURE_SIDE_LIMIT) {
        library.png_image_free(&png);
        return report_error(context, in_file(path),
                            "the picture is larger than the limit of %d dots a side",
                            PICTURE_SIDE_LIMIT);
    }
    png.format = PNG_FORMAT_RGB;
    *picture = picture_new(png.width, png.height);
    if (!library.png_image_finish_read(&png, NULL, picture->pixels, 0, NULL)) {
        picture_free(picture);
        return report_error(context, in_file(path), "the picture is damaged: %s", png.message);
    }
    return true;
}

bool picture_load(Context *context, const char *path, Picture *picture) {
    Buffer content = {0};
    const bool ok = file_read(context, path, &content) && decode(context, path, &content, picture);
    buffer_free(&content);
    return ok;
}
#else
bool picture_save(Context *context, const char *path, const Picture *picture) {
    (void)picture;
    return report_error(context, in_file(path), LIBRARY_LEFT_OUT("libpng"));
}

bool picture_load(Context *context, const char *path, Picture *picture) {
    (void)picture;
    return report_error(context, in_file(path), LIBRARY_LEFT_OUT("libpng"));
}
#endif
