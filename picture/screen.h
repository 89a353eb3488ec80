// PICTURE: characters, and a map of the cells that show them.
#ifndef PICTURE_SCREEN_H
#define PICTURE_SCREEN_H

#include "common/picture.h"
#include "picture/convert.h"

// `result` is zeroed at first. Returns how many cells had to be fitted.
uint32_t picture_make_screen(const Picture *picture, const PictureWishes *wishes,
                             const uint8_t *font, PictureResult *result);

#endif
