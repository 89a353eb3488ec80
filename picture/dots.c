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

static uint8_t *pixel_at(const Picture *picture, size_t x, size_t y) {
    return picture->pixels + (y * picture->width + x) * PICTURE_CHANNELS;
}

// Each dot takes the colour of the first pixel that lies wholly on it.
static Picture sample_screen(const Picture *picture) {
    Picture screen = picture_new(PICTURE_SCREEN_WIDTH, PICTURE_SCREEN_HEIGHT);
    for (size_t y = 0; y < PICTURE_SCREEN_HEIGHT; y++) {
        const size_t row =
            (y * picture->height + PICTURE_SCREEN_HEIGHT - 1) / PICTURE_SCREEN_HEIGHT;
        for (size_t x = 0; x < PICTURE_SCREEN_WIDTH; x++) {
            const size_t column =
                (x * picture->width + PICTURE_SCREEN_WIDTH - 1) / PICTURE_SCREEN_WIDTH;
            memcpy(pixel_at(&screen, x, y), pixel_at(picture, column, row), PICTURE_CHANNELS);
        }
    }
    return screen;
}

// Whether each pixel has the colour of the dots that it lies on, where those agree.
static bool is_enlargement_of(const Picture *picture, const Picture *screen) {
    for (uint32_t y = 0; y < picture->height; y++) {
        const uint32_t top = y * screen->height / picture->height;
        const uint32_t bottom = ((y + 1) * screen->height - 1) / picture->height;
        for (uint32_t x = 0; x < picture->width; x++) {
            const uint32_t left = x * screen->width / picture->width;
            const uint32_t right = ((x + 1) * screen->width - 1) / picture->width;
            const uint32_t rank = rank_of(pixel_at(screen, left, top));
            if (rank != rank_of(pixel_at(picture, x, y)) &&
                rank == rank_of(pixel_at(screen, right, top)) &&
                rank == rank_of(pixel_at(screen, left, bottom)) &&
                rank == rank_of(pixel_at(screen, right, bottom))) {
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
    Picture screen = sample_screen(picture);
    const bool ok = is_enlargement_of(picture, &screen) && dots_of_drawing(&screen, inverts, dots);
    picture_free(&screen);
    return ok;
}
