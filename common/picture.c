#include "common/picture.h"

#include <stdlib.h>
#include <string.h>

Picture picture_new(uint32_t width, uint32_t height) {
    return (Picture){width, height, allocate((size_t)width * height, PICTURE_CHANNELS)};
}

void picture_set(Picture *picture, uint32_t x, uint32_t y, uint32_t colour) {
    if (x < picture->width && y < picture->height) {
        uint8_t *dot = picture->pixels + ((size_t)y * picture->width + x) * PICTURE_CHANNELS;
        dot[0] = (uint8_t)(colour >> 16);
        dot[1] = (uint8_t)(colour >> 8);
        dot[2] = (uint8_t)colour;
    }
}

void picture_fill(Picture *picture, uint32_t left, uint32_t top, uint32_t width, uint32_t height,
                  uint32_t colour) {
    if (left >= picture->width || top >= picture->height || !height) {
        return;
    }
    width = width < picture->width - left ? width : picture->width - left;
    height = height < picture->height - top ? height : picture->height - top;
    for (uint32_t x = left; x < left + width; x++) {
        picture_set(picture, x, top, colour);
    }
    uint8_t *first = picture->pixels + ((size_t)top * picture->width + left) * PICTURE_CHANNELS;
    for (size_t row = 1; row < height; row++) {
        memcpy(first + row * picture->width * PICTURE_CHANNELS, first,
               (size_t)width * PICTURE_CHANNELS);
    }
}

void picture_free(Picture *picture) {
    free(picture->pixels);
    *picture = (Picture){0};
}
