// Machine code that shows a picture in the middle of a blank screen, with the picture's bytes
// behind it. It calls only the Monitor's pinned routines.
#ifndef PICTURE_VIEWER_H
#define PICTURE_VIEWER_H

#include "common/buffer.h"

// `picture` is what PICTURE makes, and the code runs at `address`. Its size does not depend on
// that.

// A program: it waits for a key, restores the screen and the standard graphics, and returns.
void picture_append_program(Buffer *out, const Buffer *picture, uint16_t address);

enum { PICTURE_USR_ENTRY = 2 };
// For BASIC's USR. It begins with a word that it puts back as the USR vector, and is entered just
// after that. It returns at once, with the cursor hidden.
void picture_append_usr_routine(Buffer *out, const Buffer *picture, uint16_t address);

#endif
