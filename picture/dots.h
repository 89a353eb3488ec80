// Drawings in which each dot is plainly lit or dark.
#ifndef PICTURE_DOTS_H
#define PICTURE_DOTS_H

#include "picture/tones.h"

// Each of these sets `dots` only if it returns true. The lighter of two colours is the lit one,
// unless it `inverts`.

// False for more than two colours, and for a single one that is neither black nor white.
bool dots_of_drawing(const Picture *picture, bool inverts, Tones *dots);
// False unless the picture is the screen's dots enlarged, as in a screenshot: by whole numbers, or
// to 4:3 and at least twice the width. Pixels that straddle unlike dots may be of any colour.
bool dots_of_enlarged_screen(const Picture *picture, bool inverts, Tones *dots);

#endif
