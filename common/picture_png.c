// Pictures to and from PNG files. This is apart from picture.c, which needs only the C library.
#include "common/picture.h"

#include "common/files/file.h"
#include "common/files/output.h"
#include "common/library.h"
#include "common/text/foreign.h"

#include <stdlib.h>

#ifdef SORC_PNG
#include <png.h>
#include <setjmp.h>
#include <stdio.h>
#include <string.h>

// clang-format off
#define PNG_FUNCTIONS(X) \
    X(png_image_write_to_memory) X(png_image_begin_read_from_memory) X(png_image_finish_read) \
    X(png_image_free) X(png_create_read_struct) X(png_create_info_struct) \
    X(png_destroy_read_struct) X(png_init_io) X(png_set_crc_action) X(png_set_user_limits) \
    X(png_set_keep_unknown_chunks) X(png_set_expand) X(png_set_scale_16) X(png_set_gray_to_rgb) \
    X(png_set_add_alpha) X(png_set_interlace_handling) X(png_read_info) X(png_read_update_info) \
    X(png_get_image_width) X(png_get_image_height) X(png_read_row) X(png_read_end) \
    X(png_get_error_ptr)
// clang-format on

enum { SIGNATURE_LENGTH = 8, WITH_ALPHA = PICTURE_CHANNELS + 1 };

typedef struct {
    PNG_FUNCTIONS(LIBRARY_MEMBER)
} PngLibrary;

// NULL, or a new string that says why not.
static char *load_png(PngLibrary *library) {
    static const char *const names[] = {PNG_FUNCTIONS(LIBRARY_NAME) NULL};
    Buffer why_not = {0};
    if (!library_load(LIBRARY_FILE("png16", "16"), names, library, &why_not)) {
        return (char *)why_not.bytes;
    }
    buffer_free(&why_not);
    return NULL;
}

static bool save_png(Context *context, const char *path, png_image png, const void *dots,
                     const void *palette) {
    PngLibrary library;
    char *why_not = load_png(&library);
    if (why_not) {
        emit_error(context, in_file(path), "%s", why_not);
        free(why_not);
        return false;
    }
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    uint8_t *bytes = allocate(size, 1);
    const bool ok = library.png_image_write_to_memory(&png, bytes, &size, 0, dots, 0, palette)
                        ? output_save(context, path, bytes, size)
                        : report_error(context, in_file(path), "cannot write: %s", png.message);
    free(bytes);
    return ok;
}

bool picture_save(Context *context, const char *path, const Picture *picture) {
    const png_image png = {.version = PNG_IMAGE_VERSION,
                           .width = picture->width,
                           .height = picture->height,
                           .format = PNG_FORMAT_RGB};
    return save_png(context, path, png, picture->pixels, NULL);
}

bool picture_save_indexed(Context *context, const char *path, const IndexedPicture *picture) {
    const png_image png = {.version = PNG_IMAGE_VERSION,
                           .width = picture->width,
                           .height = picture->height,
                           .format = PNG_FORMAT_RGB_COLORMAP,
                           .colormap_entries = picture->colour_count};
    return save_png(context, path, png, picture->dots, picture->palette);
}

static char *too_large(void) {
    return format_string("the picture is larger than the limit of %d dots a side",
                         PICTURE_SIDE_LIMIT);
}

// NULL, or a new string that says why not.
static char *decode_as_seen(const Buffer *content, Picture *picture) {
    PngLibrary library;
    char *why_not = load_png(&library);
    if (why_not) {
        return why_not;
    }
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!library.png_image_begin_read_from_memory(&png, buffer_text(content), content->length)) {
        return format_string("not a PNG picture: %s", png.message);
    }
    if (png.width > PICTURE_SIDE_LIMIT || png.height > PICTURE_SIDE_LIMIT) {
        library.png_image_free(&png);
        return too_large();
    }
    png.format = PNG_FORMAT_RGB;
    *picture = picture_new(png.width, png.height);
    if (!library.png_image_finish_read(&png, NULL, picture->pixels, 0, NULL)) {
        picture_free(picture);
        return format_string("the picture is damaged: %s", png.message);
    }
    return NULL;
}

// The simple reader above changes colours by the file's gamma and depth, so picture_decode has its
// own.
typedef struct {
    PngLibrary library;
    png_structp png;
    png_infop info;
    FILE *file;
    char *error;
    jmp_buf escape;
} Reader;

// Only libpng can tell whose `png` this is, so its functions are looked up again.
static void on_error(png_structp png, png_const_charp message) {
    PngLibrary library;
    if (load_png(&library)) {
        abort();
    }
    Reader *reader = library.png_get_error_ptr(png);
    reader->error = format_string("the picture is damaged: %s",
                                  feof(reader->file) ? "the file is cut short" : message);
    longjmp(reader->escape, 1);
}

static void on_warning(png_structp png, png_const_charp message) {
    (void)png, (void)message;
}

// Leaves four bytes a pixel, the last of them alpha. After an error it does not return.
static void read_pixels(Reader *reader, Picture *picture) {
    const PngLibrary *library = &reader->library;
    png_structp png = reader->png;
    library->png_init_io(png, reader->file);
    library->png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    library->png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    // This passes over every chunk but those of the pixels, the palette and its transparency.
    library->png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    library->png_read_info(png, reader->info);
    const uint32_t width = library->png_get_image_width(png, reader->info);
    const uint32_t height = library->png_get_image_height(png, reader->info);
    if (width > PICTURE_SIDE_LIMIT || height > PICTURE_SIDE_LIMIT) {
        reader->error = too_large();
        return;
    }
    library->png_set_expand(png);
    library->png_set_scale_16(png);
    library->png_set_gray_to_rgb(png);
    library->png_set_add_alpha(png, UINT8_MAX, PNG_FILLER_AFTER);
    const int passes = library->png_set_interlace_handling(png);
    library->png_read_update_info(png, reader->info);
    *picture = (Picture){width, height, allocate((size_t)width * height, WITH_ALPHA)};
    for (int pass = 0; pass < passes; pass++) {
        for (size_t y = 0; y < height; y++) {
            library->png_read_row(png, picture->pixels + y * width * WITH_ALPHA, NULL);
        }
    }
    library->png_read_end(png, NULL);
}

// This is apart, so that longjmp can spoil no variable.
static void try_to_read(Reader *reader, Picture *picture) {
    if (!setjmp(reader->escape)) {
        reader->png = reader->library.png_create_read_struct(PNG_LIBPNG_VER_STRING, reader,
                                                             on_error, on_warning);
        reader->info = reader->library.png_create_info_struct(reader->png);
        if (!reader->info) {
            abort();
        }
        read_pixels(reader, picture);
    }
}

static void drop_alpha(Picture *picture) {
    const size_t count = (size_t)picture->width * picture->height;
    bool is_black = true;
    bool has_ground = false;
    for (size_t i = 0; is_black && i < count; i++) {
        const uint8_t *pixel = picture->pixels + i * WITH_ALPHA;
        is_black = !pixel[PICTURE_CHANNELS] || !(pixel[0] | pixel[1] | pixel[2]);
        has_ground |= pixel[PICTURE_CHANNELS] <= UINT8_MAX / 2;
    }
    const uint32_t least = is_black && has_ground ? UINT8_MAX : 0;
    for (size_t i = 0; i < count; i++) {
        const uint8_t *pixel = picture->pixels + i * WITH_ALPHA;
        const uint32_t alpha = pixel[PICTURE_CHANNELS];
        for (size_t channel = 0; channel < PICTURE_CHANNELS; channel++) {
            picture->pixels[i * PICTURE_CHANNELS + channel] =
                (uint8_t)(((pixel[channel] | least) * alpha + UINT8_MAX / 2) / UINT8_MAX);
        }
    }
}

char *picture_decode(const Buffer *png, Picture *picture) {
    *picture = (Picture){0};
    if (png->length < SIGNATURE_LENGTH ||
        memcmp(png->bytes, "\x89PNG\r\n\x1A\n", SIGNATURE_LENGTH) != 0) {
        const char *kind = foreign_file_kind(png);
        kind = kind && !strstr(kind, "PNG") ? kind : NULL;
        return format_string("not a PNG picture%s%s", kind ? ", but " : "", kind ? kind : "");
    }
    Reader reader = {0};
    char *why_not = load_png(&reader.library);
    if (why_not) {
        return why_not;
    }
    reader.file = fmemopen(png->bytes, png->length, "rb");
    if (!reader.file) {
        abort();
    }
    try_to_read(&reader, picture);
    reader.library.png_destroy_read_struct(&reader.png, &reader.info, NULL);
    fclose(reader.file);
    if (reader.error) {
        picture_free(picture);
    } else {
        drop_alpha(picture);
    }
    return reader.error;
}
#else
bool picture_save(Context *context, const char *path, const Picture *picture) {
    (void)picture;
    return report_error(context, in_file(path), LIBRARY_LEFT_OUT("libpng"));
}

bool picture_save_indexed(Context *context, const char *path, const IndexedPicture *picture) {
    (void)picture;
    return report_error(context, in_file(path), LIBRARY_LEFT_OUT("libpng"));
}

char *picture_decode(const Buffer *png, Picture *picture) {
    (void)png;
    *picture = (Picture){0};
    return copy_string(LIBRARY_LEFT_OUT("libpng"));
}

static char *decode_as_seen(const Buffer *content, Picture *picture) {
    return picture_decode(content, picture);
}
#endif

bool picture_load(Context *context, const char *path, Picture *picture) {
    Buffer content = {0};
    const bool is_read = file_read(context, path, &content);
    char *error = is_read ? decode_as_seen(&content, picture) : NULL;
    const bool ok = is_read && (!error || report_error(context, in_file(path), "%s", error));
    free(error);
    buffer_free(&content);
    return ok;
}
