#include "emu/machine/video.h"

#include "common/text/charset.h"
#include "common/text/search.h"

#include <string.h>

Picture video_picture(const uint8_t *memory) {
    Picture picture = picture_new(VIDEO_WIDTH, VIDEO_HEIGHT);
    for (uint32_t y = 0; y < VIDEO_HEIGHT; y++) {
        for (uint32_t x = 0; x < VIDEO_WIDTH; x++) {
            if (video_dots(memory, x / 8, y) & 0x80 >> x % 8) {
                picture_set(&picture, x, y, 0xFFFFFF);
            }
        }
    }
    return picture;
}

static void append_rows(Buffer *out, const uint8_t *memory, bool trimmed) {
    for (size_t row = 0; row < SCREEN_ROWS; row++) {
        const uint8_t *codes = memory + SCREEN_START + row * SCREEN_COLUMNS;
        size_t length = SCREEN_COLUMNS;
        while (trimmed && length > 0 && codes[length - 1] == ' ') {
            length--;
        }
        for (size_t column = 0; column < length; column++) {
            append_code(out, codes[column]);
        }
        buffer_append_byte(out, '\n');
    }
}

void video_append_text(Buffer *out, const uint8_t *memory) {
    append_rows(out, memory, true);
}

bool video_shows(const uint8_t *memory, const char *text) {
    // Plain text is looked for every frame, so it is spared the spelling out.
    if (!strpbrk(text, "{\n")) {
        const size_t length = strlen(text);
        const uint8_t *screen = memory + SCREEN_START;
        const uint8_t *end = memory + CHARGEN_START;
        for (const uint8_t *at = screen; (at = bytes_find(at, (size_t)(end - at), text, length));
             at++) {
            if ((size_t)(at - screen) % SCREEN_COLUMNS + length <= SCREEN_COLUMNS) {
                return true;
            }
        }
        return false;
    }
    Buffer rows = {0};
    append_rows(&rows, memory, strchr(text, '\n') != NULL);
    const bool found = strstr(buffer_text(&rows), text) != NULL;
    buffer_free(&rows);
    return found;
}
