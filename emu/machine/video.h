// What the video circuit shows, given the machine's 64 KB.
#ifndef EMU_MACHINE_VIDEO_H
#define EMU_MACHINE_VIDEO_H

#include "common/picture.h"
#include "common/sorcerer.h"

enum { VIDEO_WIDTH = SCREEN_COLUMNS * 8, VIDEO_HEIGHT = SCREEN_ROWS * GLYPH_ROWS };

// Port FE's bit 5, taken as 1 during each line's blank dots. Nobody has confirmed that on hardware.
static inline bool video_sync(uint64_t cycles) {
    enum { DOTS_PER_CYCLE = 6, LINE_DOTS = 806 };
    return cycles * DOTS_PER_CYCLE % LINE_DOTS >= VIDEO_WIDTH;
}

// The eight dots of scan line `y` in a text column, the leftmost in bit 7.
static inline uint8_t video_dots(const uint8_t *memory, uint32_t column, uint32_t y) {
    const uint32_t code = memory[SCREEN_START + y / GLYPH_ROWS * SCREEN_COLUMNS + column];
    return memory[CHARGEN_START + code * GLYPH_ROWS + y % GLYPH_ROWS];
}

// 512 x 240 dots, white on black.
Picture video_picture(const uint8_t *memory);
// Appends the 30 rows, spelled as in the transcript, without their trailing spaces.
void video_append_text(Buffer *out, const uint8_t *memory);
// True if `text`, spelled as in the transcript, is on the screen.
bool video_shows(const uint8_t *memory, const char *text);

#endif
