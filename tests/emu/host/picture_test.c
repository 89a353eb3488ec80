// The scaler, the terminal's shapes, and the overlay.
#include "common/text/charset.h"
#include "emu/host/overlay.h"
#include "emu/host/scaler.h"
#include "emu/terminal/shapes.h"
#include "firmware/firmware.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LINES = 24, STANDARD_GRAPHICS = 0xEDFE };

static ScalerPalette shares(void) {
    ScalerPalette palette;
    for (uint32_t share = 0; share < SCALER_SHADES; share++) {
        palette.shades[share] = share;
    }
    return palette;
}

static ScalerSurface new_surface(uint32_t width, uint32_t height) {
    return (ScalerSurface){allocate((size_t)width * height, sizeof(uint32_t)), width, width,
                           height};
}

TEST(whole_multiples_are_exact) {
    uint8_t dots[LINES * SCREEN_COLUMNS];
    random_fill(&(Random){1}, dots, sizeof dots);
    const ScalerPalette palette = shares();
    const ScalerSurface surface = new_surface(2 * VIDEO_WIDTH, 3 * LINES);
    scaler_draw_lines(&(ScalerRaster){dots, LINES, &palette}, (ScalerBand){0, LINES}, &surface);
    for (uint32_t y = 0; y < surface.height; y++) {
        for (uint32_t x = 0; x < surface.width; x++) {
            const bool lit = dots[y / 3 * SCREEN_COLUMNS + x / 16] & 0x80 >> x / 2 % 8;
            assert_int_equal(surface.pixels[y * surface.stride + x], lit ? 255 : 0);
        }
    }
    free(surface.pixels);
}

TEST(a_dot_keeps_its_weight_and_its_edges_at_any_size) {
    Random random = {2};
    const ScalerPalette palette = shares();
    for (int trial = 0; trial < 50; trial++) {
        uint8_t dots[LINES * SCREEN_COLUMNS] = {0};
        dots[random_below(&random, sizeof dots)] = (uint8_t)(1U << random_below(&random, 8));
        const ScalerSurface surface = new_surface(VIDEO_WIDTH + random_below(&random, 1500),
                                                  LINES + random_below(&random, 100));
        scaler_draw_lines(&(ScalerRaster){dots, LINES, &palette}, (ScalerBand){0, LINES}, &surface);
        double light = 0;
        uint32_t touched = 0;
        for (size_t i = 0; i < (size_t)surface.width * surface.height; i++) {
            light += surface.pixels[i] / 255.0;
            touched += surface.pixels[i] > 0;
        }
        assert_true(fabs(light * VIDEO_WIDTH * LINES / surface.width / surface.height - 1) < 0.02);
        assert_true(touched <= (surface.width / VIDEO_WIDTH + 2) * (surface.height / LINES + 2));
        free(surface.pixels);
    }
}

TEST(redrawing_the_changed_lines_gives_the_whole_picture) {
    Random random = {3};
    const ScalerPalette palette = shares();
    uint8_t dots[LINES * SCREEN_COLUMNS];
    const ScalerRaster raster = {dots, LINES, &palette};
    for (int trial = 0; trial < 50; trial++) {
        const ScalerSurface patched =
            new_surface(1 + random_below(&random, 900), 1 + random_below(&random, 100));
        const ScalerSurface fresh = new_surface(patched.width, patched.height);
        random_fill(&random, dots, sizeof dots);
        scaler_draw_lines(&raster, (ScalerBand){0, LINES}, &patched);
        const uint32_t first = random_below(&random, LINES - GLYPH_ROWS + 1);
        random_fill(&random, dots + first * SCREEN_COLUMNS, GLYPH_ROWS * sizeof(ScanLine));
        scaler_draw_lines(&raster, (ScalerBand){first, first + GLYPH_ROWS}, &patched);
        scaler_draw_lines(&raster, (ScalerBand){0, LINES}, &fresh);
        assert_memory_equal(patched.pixels, fresh.pixels,
                            sizeof(uint32_t) * fresh.width * fresh.height);
        free(patched.pixels);
        free(fresh.pixels);
    }
}

static uint8_t *booted_memory(void) {
    uint8_t *memory = allocate(ADDRESS_SPACE, 1);
    memcpy(memory + MONITOR_START, firmware_monitor.bytes, MONITOR_SIZE);
    memcpy(memory + CHARGEN_START, firmware_chargen.bytes, CHARGEN_SIZE);
    memcpy(memory + CHARACTER_RAM_START, memory + STANDARD_GRAPHICS, CHARGEN_SIZE / 2);
    return memory;
}

static GlyphShape shape_for_rows(uint8_t *memory, uint64_t rows, bool unicode) {
    for (size_t y = 0; y < GLYPH_ROWS; y++) {
        memory[ADDRESS_SPACE - 1 - y] = (uint8_t)(rows >> 8 * y);
    }
    return glyph_shape_of(memory, 0xFF, unicode);
}

TEST(each_standard_graphic_has_its_own_shape) {
    uint8_t *memory = booted_memory();
    for (uint32_t code = FIRST_GRAPHIC; code < FIRST_USER_GRAPHIC; code++) {
        const GlyphShape shape = glyph_shape_of(memory, (uint8_t)code, true);
        assert_int_equal(shape.character, graphic_shape((uint8_t)code));
        assert_false(shape.inverse);
    }
    free(memory);
}

TEST(a_programmed_character_gets_the_nearest_shape) {
    uint8_t *memory = booted_memory();
    assert_int_equal(shape_for_rows(memory, 0, true).character, ' ');
    assert_int_equal(shape_for_rows(memory, 0x7FFFFFFFFFFFFFFE, true).character, 0x2588);
    assert_int_equal(shape_for_rows(memory, 0xF0F0E0F0F0F8F0F0, true).character, 0x258C);
    assert_int_equal(shape_for_rows(memory, 0xE0E000000000070F, true).character, 0x2881);
    assert_int_equal(shape_for_rows(memory, 0x0100000000000000, false).character, '.');
    for (uint32_t letter = 'A'; letter <= 'Z'; letter++) {
        uint64_t rows = 0;
        for (size_t y = 0; y < GLYPH_ROWS; y++) {
            rows = rows << 8 | memory[CHARGEN_START + letter * GLYPH_ROWS + y];
        }
        const GlyphShape inverse = shape_for_rows(memory, ~rows, true);
        assert_true(inverse.character == letter && inverse.inverse);
        assert_int_equal(shape_for_rows(memory, rows ^ 1, true).character, letter);
    }
    Random random = {4};
    for (int trial = 0; trial < 200; trial++) {
        const uint64_t rows = (uint64_t)random_next(&random) << 32 | random_next(&random);
        assert_in_range(shape_for_rows(memory, rows, false).character, ' ', '~');
    }
    free(memory);
}

TEST(an_overlay_wraps_and_shows_only_ascii) {
    char *text = format_string("a\tb\xC3\xA9\x1B\n%070d\n\nlast\nlost", 7);
    const Overlay overlay = overlay_of(text, 5);
    assert_int_equal(overlay.count, 5);
    assert_memory_equal(overlay.rows[0], "a       b?? ", 12);
    assert_memory_equal(overlay.rows[2], "000007 ", 7);
    assert_memory_equal(overlay.rows[4], "last ", 5);
    assert_int_equal(strlen(overlay.rows[3]), SCREEN_COLUMNS);
    free(text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whole_multiples_are_exact),
        cmocka_unit_test(a_dot_keeps_its_weight_and_its_edges_at_any_size),
        cmocka_unit_test(redrawing_the_changed_lines_gives_the_whole_picture),
        cmocka_unit_test(each_standard_graphic_has_its_own_shape),
        cmocka_unit_test(a_programmed_character_gets_the_nearest_shape),
        cmocka_unit_test(an_overlay_wraps_and_shows_only_ascii),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
