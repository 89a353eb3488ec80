#include "common/picture.h"

#include <stdlib.h>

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

void picture_free(Picture *picture) {
    free(picture->pixels);
    *picture = (Picture){0};
}
