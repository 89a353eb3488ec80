// The door of picture/: from a PNG to programmable characters, in the layouts that the routine
// library draws (docs/pictures.md). Assembly, BASIC and pack/ all come here.
//
//     const PictureResult *result = picture_convert(&cache, &png, &wishes, font);
//
// dots.c finds the dots of a drawing in two colours, and sheet.c cuts those into sprites. screen.c
// shares equal cells. If they are too many, tones.c scales the picture, groups.c gathers like cells
// and fit.c improves their characters, as judged by eye.c. Every step is in whole numbers, so every
// host gives the same bytes.
#ifndef PICTURE_CONVERT_H
#define PICTURE_CONVERT_H

#include "picture/wishes.h"

enum {
    // For one build.
    PICTURE_CONVERSION_LIMIT = 1000,
    PICTURE_WORK_LIMIT = 128 * 1000 * 1000,
    // A pixel that is read counts as one unit of work, and these as more.
    PICTURE_FITTED_CELL_WORK = 1000,
    PICTURE_PACKED_BYTE_WORK = 400,
};

// The caller gives the messages their place.
typedef struct {
    Buffer bytes;
    char *error;  // if not NULL, there are no bytes
    char *remark; // if not NULL, how the result differs from the PNG
} PictureResult;

typedef struct PictureConversion PictureConversion;

// The conversions of a build, so that a later pass repeats none. A zeroed cache is empty.
typedef struct {
    LIST(PictureConversion *) conversions;
    uint64_t work;
} PictureCache;

// `font` is a character ROM whose shapes may be used, or NULL; give one cache always the same. The
// result belongs to the cache.
NEVER_NULL const PictureResult *picture_convert(PictureCache *cache, const Buffer *png,
                                                const PictureWishes *wishes, const uint8_t *font);
// Between builds: drops what the last one did not ask for, and starts the count of work again.
void picture_cache_trim(PictureCache *cache);
void picture_cache_free(PictureCache *cache);

#endif
