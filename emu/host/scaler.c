#include "emu/host/scaler.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define GAMMA 2.2

enum { FULL_SHARE = SCALER_SHADES - 1, PICTURE_WIDTH = 1024, PICTURE_HEIGHT = 768 };

ScalerPalette scaler_palette_between(uint32_t dark, uint32_t lit) {
    ScalerPalette palette = {0};
    for (uint32_t shift = 0; shift < 24; shift += 8) {
        const double from = pow(dark >> shift & 0xFF, GAMMA);
        const double to = pow(lit >> shift & 0xFF, GAMMA);
        for (uint32_t share = 0; share < SCALER_SHADES; share++) {
            const double light = from + (to - from) * share / FULL_SHARE;
            palette.shades[share] |= (uint32_t)lround(pow(light, 1 / GAMMA)) << shift;
        }
    }
    return palette;
}

// A pixel lies on one dot, or on that and the next. In a window too small to give each dot a pixel,
// any further ones are left out.
typedef struct {
    uint16_t dot, next;
    uint8_t share; // the first dot's
} Cover;

static Cover cover_of(uint32_t pixel, uint32_t pixels, uint32_t dots) {
    const uint32_t start = pixel * dots;
    const uint32_t dot = start / pixels;
    const uint32_t on_first = (dot + 1) * pixels - start;
    if (on_first >= dots) {
        return (Cover){(uint16_t)dot, (uint16_t)dot, FULL_SHARE};
    }
    return (Cover){(uint16_t)dot, (uint16_t)(dot + 1), (uint8_t)(on_first * FULL_SHARE / dots)};
}

static void stretch_line(const uint8_t *line, const Cover *columns, uint32_t width,
                         uint8_t *shares) {
    uint8_t lit[VIDEO_WIDTH];
    for (uint32_t dot = 0; dot < VIDEO_WIDTH; dot++) {
        lit[dot] = line[dot / 8] & 0x80 >> dot % 8 ? 0xFF : 0;
    }
    for (uint32_t x = 0; x < width; x++) {
        const Cover cover = columns[x];
        shares[x] = (uint8_t)((lit[cover.dot] & cover.share) | (lit[cover.next] & ~cover.share));
    }
}

static void blend_row(uint32_t *pixels, uint32_t width, const ScalerPalette *palette,
                      const uint8_t *upper, const uint8_t *lower, uint32_t upper_share) {
    const uint32_t weight = upper_share + (upper_share >> 7); // of 256
    for (uint32_t x = 0; x < width; x++) {
        pixels[x] = palette->shades[(upper[x] * weight + lower[x] * (256 - weight)) >> 8];
    }
}

ScalerBand scaler_draw_lines(const ScalerRaster *raster, ScalerBand lines,
                             const ScalerSurface *surface) {
    const uint32_t width = surface->width;
    const uint32_t height = surface->height;
    const ScalerBand rows = {lines.first * height / raster->lines,
                             (lines.end * height + raster->lines - 1) / raster->lines};
    Cover *columns = allocate(width, sizeof *columns);
    for (uint32_t x = 0; x < width; x++) {
        columns[x] = cover_of(x, width, VIDEO_WIDTH);
    }
    // Room for an even line and an odd one, which is all that a row needs.
    uint8_t *stretched = allocate(2, width);
    uint32_t held[2] = {UINT32_MAX, UINT32_MAX};
    uint32_t copyable = UINT32_MAX; // the line that the row above shows whole
    for (uint32_t y = rows.first; y < rows.end; y++) {
        const Cover cover = cover_of(y, height, raster->lines);
        uint32_t *pixels = surface->pixels + y * surface->stride;
        if (cover.next == copyable) {
            memcpy(pixels, pixels - surface->stride, width * sizeof *pixels);
            continue;
        }
        for (uint32_t line = cover.dot; line <= cover.next; line++) {
            if (held[line % 2] != line) {
                held[line % 2] = line;
                stretch_line(raster->dots + line * sizeof(ScanLine), columns, width,
                             stretched + line % 2 * width);
            }
        }
        blend_row(pixels, width, raster->palette, stretched + cover.dot % 2 * width,
                  stretched + cover.next % 2 * width, cover.share);
        copyable = cover.dot == cover.next ? cover.dot : UINT32_MAX;
    }
    free(stretched);
    free(columns);
    return rows;
}

void screen_dots(const uint8_t *memory, ScanLine *lines) {
    for (uint32_t y = 0; y < VIDEO_HEIGHT; y++) {
        for (uint32_t column = 0; column < SCREEN_COLUMNS; column++) {
            lines[y][column] = video_dots(memory, column, y);
        }
    }
}

ScalerPalette screen_palette(void) {
    return scaler_palette_between(0x000000, 0xFFFFFF);
}

Picture screen_picture(const uint8_t *memory) {
    ScanLine lines[VIDEO_HEIGHT];
    screen_dots(memory, lines);
    const ScalerPalette palette = screen_palette();
    const ScalerSurface surface = {allocate(PICTURE_WIDTH * PICTURE_HEIGHT, sizeof(uint32_t)),
                                   PICTURE_WIDTH, PICTURE_WIDTH, PICTURE_HEIGHT};
    scaler_draw_lines(&(ScalerRaster){(const uint8_t *)lines, VIDEO_HEIGHT, &palette},
                      (ScalerBand){0, VIDEO_HEIGHT}, &surface);
    Picture picture = picture_new(PICTURE_WIDTH, PICTURE_HEIGHT);
    for (uint32_t i = 0; i < PICTURE_WIDTH * PICTURE_HEIGHT; i++) {
        picture_set(&picture, i % PICTURE_WIDTH, i / PICTURE_WIDTH, surface.pixels[i]);
    }
    free(surface.pixels);
    return picture;
}
