#include "emu/host/overlay.h"

#include <stdint.h>
#include <string.h>

enum { TAB_STOP = 8 };

// Returns where the next row's text begins.
static const char *fill_row(char *row, const char *text) {
    size_t column = 0;
    memset(row, ' ', SCREEN_COLUMNS);
    for (; *text && *text != '\n' && column < SCREEN_COLUMNS; text++) {
        const uint8_t byte = (uint8_t)*text;
        if (byte == '\t') {
            column += TAB_STOP - column % TAB_STOP;
        } else if ((byte & 0xC0) != 0x80) {
            row[column++] = byte >= ' ' && byte <= '~' ? *text : '?';
        }
    }
    return text + (*text == '\n');
}

Overlay overlay_of(const char *text, size_t most_rows) {
    Overlay overlay = {0};
    while (text && *text && overlay.count < most_rows && overlay.count < SCREEN_ROWS) {
        text = fill_row(overlay.rows[overlay.count++], text);
    }
    return overlay;
}
