// Pictures as PNG files.
#ifndef COMMON_PICTURE_H
#define COMMON_PICTURE_H

#include "common/buffer.h"
#include "common/diagnostics/report.h"

enum { PICTURE_SIDE_LIMIT = 4096, PICTURE_CHANNELS = 3 };

typedef struct {
    uint32_t width, height;
    uint8_t *pixels; // red, green and blue for each dot, row by row from the top
} Picture;

// All black.
Picture picture_new(uint32_t width, uint32_t height);
// `colour` is 0xRRGGBB. A dot outside the picture is ignored.
void picture_set(Picture *picture, uint32_t x, uint32_t y, uint32_t colour);
bool picture_save(Context *context, const char *path, const Picture *picture);

// A picture of few colours, which is far quicker to save.
typedef struct {
    uint32_t width, height;
    uint8_t *dots; // each an index into the palette, row by row from the top
    const uint8_t (*palette)[PICTURE_CHANNELS];
    uint32_t colour_count; // at most 256
} IndexedPicture;

bool picture_save_indexed(Context *context, const char *path, const IndexedPicture *picture);
// Any kind of PNG, as the colours that it stores: no gamma or profile is applied. What is
// transparent is black, but a black shape on a transparent ground is white, so that it shows.
// Returns NULL, or a new string that says why the bytes cannot be read.
char *picture_decode(const Buffer *png, Picture *picture);
// From a file, as it looks on a black ground: gamma is applied, and damage outside the pixels is
// passed over. Stored tests rely on both.
bool picture_load(Context *context, const char *path, Picture *picture);
void picture_free(Picture *picture);

#endif
