// GLYPHS and SPRITES: a sheet is cut into frames, and those into characters.
#ifndef PICTURE_SHEET_H
#define PICTURE_SHEET_H

#include "common/picture.h"
#include "picture/convert.h"

// `result` is zeroed at first.
void picture_cut_sheet(const Picture *picture, const PictureWishes *wishes, PictureResult *result);

#endif
