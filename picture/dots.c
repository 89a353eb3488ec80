#include "picture/dots.h"

#include <string.h>

// Colours in order of lightness, and no two alike.
static uint32_t rank_of(const uint8_t *pixel) {
    return (uint32_t)tones_lightness(pixel) << 24 | (uint32_t)pixel[1] << 16 |
           (uint32_t)pixel[0] << 8 | pixel[2];
}

bool dots_of_drawing(const Picture *picture, bool inverts, Tones *dots) {
    const size_t count = (size_t)picture->width * picture->height;
    const uint32_t first = rank_of(picture->pixels);
    uint32_t second = first;
    for (size_t i = 1; i < count; i++) {
        const uint32_t rank = rank_of(picture->pixels + i * PICTURE_CHANNELS);
        if (rank != first && rank != second && second != first) {
            return false;
        }
        second = rank == first ? second : rank;
    }
    if (first == second && first != 0 && first != UINT32_MAX) {
        return false;
    }
    const uint32_t lit = first == second ? UINT32_MAX : first > second ? first : second;
    *dots = tones_new(picture->width, picture->height);
    for (size_t i = 0; i < count; i++) {
        const bool is_lighter = rank_of(picture->pixels + i * PICTURE_CHANNELS) == lit;
        dots->values[i] = is_lighter != inverts ? TONE_LIT : 0;
    }
    return true;
}

typedef struct {
    uint32_t first, end;
} PixelRange;

// The pixels of a line that lie wholly on one of its dots.
static PixelRange pixels_within(uint32_t dot, uint32_t dots, uint32_t pixels) {
    return (PixelRange){(dot * pixels + dots - 1) / dots, (dot + 1) * pixels / dots};
}

// False if the dot's pixels differ.
static bool take_dot(const Picture *picture, uint32_t x, uint32_t y, uint8_t *colour) {
    const PixelRange across = pixels_within(x, PICTURE_SCREEN_WIDTH, picture->width);
    const PixelRange down = pixels_within(y, PICTURE_SCREEN_HEIGHT, picture->height);
    for (size_t row = down.first; row < down.end; row++) {
        for (size_t column = across.first; column < across.end; column++) {
            const uint8_t *pixel =
                picture->pixels + (row * picture->width + column) * PICTURE_CHANNELS;
            if (row == down.first && column == across.first) {
                memcpy(colour, pixel, PICTURE_CHANNELS);
            } else if (memcmp(colour, pixel, PICTURE_CHANNELS) != 0) {
                return false;
            }
        }
    }
    return true;
}

static bool has_screen_shape(const Picture *picture) {
    const uint32_t width = picture->width;
    const uint32_t height = picture->height;
    return (width % PICTURE_SCREEN_WIDTH == 0 && height % PICTURE_SCREEN_HEIGHT == 0) ||
           (width >= 2 * PICTURE_SCREEN_WIDTH && 3 * width < 4 * (height + 1) &&
            4 * (height - 1) < 3 * width);
}

bool dots_of_enlarged_screen(const Picture *picture, bool inverts, Tones *dots) {
    if (!has_screen_shape(picture)) {
        return false;
    }
    Picture screen = picture_new(PICTURE_SCREEN_WIDTH, PICTURE_SCREEN_HEIGHT);
    bool ok = true;
    for (uint32_t i = 0; ok && i < screen.width * screen.height; i++) {
        ok = take_dot(picture, i % screen.width, i / screen.width,
                      screen.pixels + (size_t)i * PICTURE_CHANNELS);
    }
    ok = ok && dots_of_drawing(&screen, inverts, dots);
    picture_free(&screen);
    return ok;
}
