// read_window_tool CHARGEN < XWD: prints the text that a dump of the window shows, by matching its
// pixels with the font: 30 rows and the status line. A cell that matches nothing is printed as ?.
#include "common/files/file.h"
#include "emu/machine/video.h"

#include <stdio.h>
#include <string.h>

enum { MARGIN = 12, STATUS_LINES = 10, HEADER_WORDS = 25, COLOUR_SIZE = 12, LIT = 0x90 };

typedef struct {
    const uint8_t *pixels; // four bytes each
    uint32_t width, height, stride;
} Dump;

// Where `lines` scan lines are shown.
typedef struct {
    uint32_t left, top, width, height, lines;
} Area;

static uint32_t header_word(const Buffer *file, size_t index) {
    const uint8_t *bytes = file->bytes + 4 * index;
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static bool is_lit(const Dump *dump, Area area, uint32_t dot, uint32_t line) {
    const uint32_t x = area.left + (2 * dot + 1) * area.width / (2 * VIDEO_WIDTH);
    const uint32_t y = area.top + (2 * line + 1) * area.height / (2 * area.lines);
    const uint8_t *pixel = dump->pixels + (size_t)y * dump->stride + 4 * (size_t)x;
    return pixel[1] > LIT && pixel[2] > LIT;
}

static char read_cell(const Dump *dump, Area area, const uint8_t *font, uint32_t column,
                      uint32_t top_line) {
    uint8_t rows[GLYPH_ROWS] = {0};
    for (uint32_t i = 0; i < 8 * GLYPH_ROWS; i++) {
        const bool lit = is_lit(dump, area, 8 * column + i % 8, top_line + i / 8);
        rows[i / 8] = (uint8_t)(rows[i / 8] << 1 | lit);
    }
    for (int code = ' '; code <= '~'; code++) {
        if (memcmp(font + code * GLYPH_ROWS, rows, GLYPH_ROWS) == 0) {
            return (char)code;
        }
    }
    return '?';
}

static void print_row(const Dump *dump, Area area, const uint8_t *font, uint32_t top_line) {
    for (uint32_t column = 0; column < SCREEN_COLUMNS; column++) {
        putchar(read_cell(dump, area, font, column, top_line));
    }
    putchar('\n');
}

static uint32_t bar_height(uint32_t width) {
    return width * STATUS_LINES / VIDEO_WIDTH * 3 / 2;
}

// The picture must be 4:3, centred, and as large as fits above the status line.
static void print_window(const Dump *dump, const uint8_t *font) {
    uint32_t width = dump->width - 2 * MARGIN;
    while (width * 3 / 4 + 2 * MARGIN + bar_height(width) > dump->height) {
        width--;
    }
    const uint32_t left = (dump->width - width) / 2;
    const uint32_t bar_top = dump->height - bar_height(width);
    const Area screen = {left, (bar_top - width * 3 / 4) / 2, width, width * 3 / 4, VIDEO_HEIGHT};
    for (uint32_t row = 0; row < SCREEN_ROWS; row++) {
        print_row(dump, screen, font, row * GLYPH_ROWS);
    }
    print_row(dump, (Area){left, bar_top, width, bar_height(width), STATUS_LINES}, font, 1);
}

int main(int argc, char **argv) {
    Context context = {0};
    Buffer font = {0};
    Buffer file = {0};
    bool ok = argc == 2 && file_read(&context, argv[1], &font) && font.length == CHARGEN_SIZE &&
              file_read(&context, "/dev/stdin", &file) && file.length > 4 * (size_t)HEADER_WORDS;
    if (ok) {
        const size_t start = header_word(&file, 0) + (size_t)header_word(&file, 19) * COLOUR_SIZE;
        const Dump dump = {file.bytes + start, header_word(&file, 4), header_word(&file, 5),
                           header_word(&file, 12)};
        ok = dump.stride >= 4 * dump.width && dump.width > VIDEO_WIDTH &&
             start + (size_t)dump.stride * dump.height <= file.length;
        if (ok) {
            print_window(&dump, font.bytes);
        }
    }
    buffer_free(&font);
    buffer_free(&file);
    context_free(&context);
    return !ok;
}
