// Draws one-bit dots at any size. Each pixel takes the share of light that falls on it, so edges
// stay sharp and every stroke keeps its weight.
#ifndef EMU_HOST_SCALER_H
#define EMU_HOST_SCALER_H

#include "emu/machine/video.h"

enum { SCALER_SHADES = 256 };

// 0xRRGGBB for each share of light, from none to all.
typedef struct {
    uint32_t shades[SCALER_SHADES];
} ScalerPalette;

typedef uint8_t ScanLine[SCREEN_COLUMNS];

// VIDEO_WIDTH dots across.
typedef struct {
    const uint8_t *dots; // a ScanLine for each of `lines`
    uint32_t lines;
    const ScalerPalette *palette;
} ScalerRaster;

typedef struct {
    uint32_t *pixels;
    size_t stride; // in pixels
    uint32_t width, height;
} ScalerSurface;

// Rows of pixels, or lines of dots.
typedef struct {
    uint32_t first;
    uint32_t end; // just past the last
} ScalerBand;

ScalerPalette scaler_palette_between(uint32_t dark, uint32_t lit);
// Draws the part of `surface` that shows the raster's `lines`, and returns its rows.
ScalerBand scaler_draw_lines(const ScalerRaster *raster, ScalerBand lines,
                             const ScalerSurface *surface);

// The machine's screen as VIDEO_HEIGHT scan lines, and the colours that it is shown in.
void screen_dots(const uint8_t *memory, ScanLine *lines);
ScalerPalette screen_palette(void);
// The screen as a window shows it: 4:3, at 1024 x 768.
Picture screen_picture(const uint8_t *memory);

#endif
