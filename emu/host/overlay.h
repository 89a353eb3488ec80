// The text that a display lays over the bottom of the screen: help, or a notice.
#ifndef EMU_HOST_OVERLAY_H
#define EMU_HOST_OVERLAY_H

#include "common/sorcerer.h"

#include <stddef.h>

typedef struct {
    size_t count;
    char rows[SCREEN_ROWS][SCREEN_COLUMNS + 1]; // printable ASCII, padded with spaces
} Overlay;

// Wraps the UTF-8 `text`, which may be NULL, into at most `most_rows` rows.
Overlay overlay_of(const char *text, size_t most_rows);

#endif
