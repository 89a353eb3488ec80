#include "picture/convert.h"

#include "emu/host/scaler.h"
#include "emu/machine/video.h"
#include "firmware/firmware.h"
#include "picture/cell.h"
#include "tests/picture/samples.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { WHITE = 0xFFFFFF, WIDTH = PICTURE_SCREEN_WIDTH, HEIGHT = PICTURE_SCREEN_HEIGHT };

// A conversion, as the machine shows it from the top left.
typedef struct {
    PictureCache cache;
    const PictureResult *result;
    uint32_t first, count, columns, rows;
    uint32_t letters; // cells that show the font
    uint8_t memory[ADDRESS_SPACE];
    Picture dots;
} Shown;

static Shown *show(const Picture *picture, PictureWishes wishes) {
    Shown *shown = allocate(1, sizeof *shown);
    Buffer png = sample_png(picture);
    shown->result = picture_convert(&shown->cache, &png, &wishes, firmware_chargen.bytes);
    buffer_free(&png);
    const uint8_t *bytes = shown->result->bytes.bytes;
    if (!bytes) {
        return shown;
    }
    shown->first = bytes[0];
    shown->count = bytes[1];
    assert_in_range(shown->first, 0x80, 0x100 - shown->count);
    const uint8_t *block = bytes + 2 + 8 * (size_t)shown->count;
    shown->columns = block[0];
    shown->rows = block[1];
    assert_int_equal(shown->result->bytes.length,
                     4 + 8 * shown->count + shown->columns * shown->rows);
    memcpy(shown->memory + CHARGEN_START, firmware_chargen.bytes, CHARGEN_SIZE);
    memcpy(shown->memory + CHARGEN_START + 8 * (size_t)shown->first, bytes + 2,
           8 * (size_t)shown->count);
    memset(shown->memory + SCREEN_START, ' ', (size_t)SCREEN_COLUMNS * SCREEN_ROWS);
    for (uint32_t i = 0; i < shown->columns * shown->rows; i++) {
        const uint8_t code = block[2 + i];
        assert_true((code >= ' ' && code <= '~') || code - shown->first < shown->count);
        shown->letters += code > ' ' && code <= '~';
        shown->memory[SCREEN_START + i / shown->columns * SCREEN_COLUMNS + i % shown->columns] =
            code;
    }
    shown->dots = video_picture(shown->memory);
    return shown;
}

static void shown_free(Shown *shown) {
    picture_cache_free(&shown->cache);
    picture_free(&shown->dots);
    free(shown);
}

static PictureWishes wish(PictureOption option, uint16_t value) {
    PictureWishes wishes = {0};
    wishes.is_given[option] = true;
    wishes.values[option] = value;
    return wishes;
}

static uint32_t count_wrong_dots(const Shown *shown, const Picture *drawing) {
    uint32_t wrong = 0;
    for (uint32_t y = 0; y < HEIGHT; y++) {
        for (uint32_t x = 0; x < WIDTH; x++) {
            const bool is_lit =
                x < drawing->width && y < drawing->height && sample_green(drawing, x, y);
            wrong += is_lit != (sample_green(&shown->dots, x, y) != 0);
        }
    }
    return wrong;
}

// It frees `picture`.
static void assert_shows(Picture picture, PictureWishes wishes, const Picture *drawing) {
    Shown *shown = show(&picture, wishes);
    assert_null(shown->result->error);
    assert_null(shown->result->remark);
    assert_int_equal(shown->letters, 0);
    assert_int_equal(count_wrong_dots(shown, drawing), 0);
    shown_free(shown);
    picture_free(&picture);
}

static Picture redrawn(const Picture *drawing, uint32_t width, uint32_t height, uint32_t dark,
                       uint32_t lit) {
    Picture picture = picture_new(width, height);
    for (uint32_t y = 0; y < height; y++) {
        for (uint32_t x = 0; x < width; x++) {
            const bool is_lit =
                sample_green(drawing, x * drawing->width / width, y * drawing->height / height);
            picture_set(&picture, x, y, is_lit ? lit : dark);
        }
    }
    return picture;
}

TEST(few_enough_cells_are_exact_at_any_size_and_in_any_two_colours) {
    // The last two pairs are equally light.
    static const uint32_t colours[][2] = {{0, WHITE},           {0x000080, 0xFFFF00},
                                          {0, 0x000001},        {0xFEFEFE, WHITE},
                                          {0xFF0000, 0x004B00}, {0x808080, 0x808081}};
    Random random = {1};
    for (uint32_t i = 0; i < 24; i++) {
        const uint32_t width = 8 + random_below(&random, WIDTH - 7);
        const uint32_t height = 8 + random_below(&random, HEIGHT - 7);
        // Cells that an edge cuts are different ones, so 42 shapes make at most 127.
        Picture drawing = sample_drawing(&random, width, height, 1 + random_below(&random, 42));
        const uint32_t *pair = colours[i % COUNT_OF(colours)];
        assert_shows(redrawn(&drawing, width, height, pair[0], pair[1]), (PictureWishes){0},
                     &drawing);
        assert_shows(redrawn(&drawing, width, height, pair[1], pair[0]), wish(PICTURE_INVERT, 0),
                     &drawing);
        picture_free(&drawing);
    }
}

TEST(equal_cells_are_shared_and_a_blank_one_is_free) {
    for (uint32_t count = 1; count <= 128; count += count == 1 ? 63 : 64) {
        Picture drawing = sample_drawing(&(Random){count}, WIDTH, HEIGHT, count);
        sample_fill(&drawing, 0, HEIGHT - 8, 8, 8, 0);
        Shown *shown = show(&drawing, wish(PICTURE_EXACT, 0));
        assert_int_equal(shown->count, count);
        assert_int_equal(shown->first, 0x100 - count);
        assert_int_equal(count_wrong_dots(shown, &drawing), 0);
        shown_free(shown);
        picture_free(&drawing);
    }
    Picture plain = picture_new(16, 8);
    assert_shows(picture_new(1, 1), (PictureWishes){0}, &plain);
    sample_fill(&plain, 0, 0, 16, 8, WHITE);
    assert_shows(redrawn(&plain, 16, 8, 0, WHITE), (PictureWishes){0}, &plain);
    picture_free(&plain);
}

TEST(an_enlarged_screenshot_is_exact) {
    static const uint32_t sizes[][2] = {{512, 480}, {1024, 480}, {1024, 720}, {1280, 960}};
    Picture drawing = sample_drawing(&(Random){3}, WIDTH, HEIGHT, 128);
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        assert_shows(redrawn(&drawing, sizes[i][0], sizes[i][1], 0x001000, 0x33FF33),
                     (PictureWishes){0}, &drawing);
    }
    Shown *shown = show(&drawing, (PictureWishes){0});
    assert_shows(screen_picture(shown->memory), (PictureWishes){0}, &drawing);
    shown_free(shown);
    picture_free(&drawing);
}

TEST(a_line_between_two_rows_of_dots_is_not_lost_unsaid) {
    Picture picture = picture_new(1024, 768);
    sample_fill(&picture, 0, 3, 1024, 1, WHITE);
    Shown *shown = show(&picture, (PictureWishes){0});
    assert_contains(shown->result->remark, "fitted");
    assert_true(shown->count > 0);
    shown_free(shown);
    picture_free(&picture);
}

TEST(text_is_left_to_the_font_only_when_the_cells_are_too_many) {
    for (uint32_t count = 123; count <= 124; count++) {
        Picture drawing = sample_drawing(&(Random){4}, WIDTH, HEIGHT, count);
        Shown *graphics = show(&drawing, (PictureWishes){0});
        memcpy(graphics->memory + SCREEN_START + 1000, "SCORE", strlen("SCORE"));
        Picture titled = video_picture(graphics->memory);
        Shown *shown = show(&titled, (PictureWishes){0});
        assert_int_equal(count_wrong_dots(shown, &titled), 0);
        assert_int_equal(shown->letters, count == 123 ? 0 : 5);
        assert_int_equal(shown->result->remark != NULL, count == 124);
        shown_free(shown);
        shown = show(&titled, wish(PICTURE_NO_FONT, 0));
        assert_int_equal(shown->letters, 0);
        shown_free(shown);
        shown_free(graphics);
        picture_free(&titled);
        picture_free(&drawing);
    }
}

TEST(one_cell_too_many_loses_little) {
    Picture drawing = sample_drawing(&(Random){5}, WIDTH, HEIGHT, 128);
    sample_fill(&drawing, 500, 236, 1, 1, sample_green(&drawing, 500, 236) ? 0 : WHITE);
    Shown *shown = show(&drawing, (PictureWishes){0});
    assert_contains(shown->result->remark, "129 different cells");
    assert_int_equal(count_wrong_dots(shown, &drawing), 1);
    shown_free(shown);
    shown = show(&drawing, wish(PICTURE_EXACT, 0));
    assert_contains(shown->result->error, "129 different cells");
    shown_free(shown);
    picture_free(&drawing);
}

// The root of the mean square over boxes of 6 x 4 dots, which owes nothing to the converter's blur.
static double error_of_tone(const Shown *shown, const Picture *photograph) {
    double sum = 0;
    uint32_t boxes = 0;
    for (uint32_t top = 0; top < HEIGHT; top += 4) {
        for (uint32_t left = 0; left + 6 <= WIDTH; left += 6, boxes++) {
            double difference = 0;
            for (uint32_t i = 0; i < 24; i++) {
                const uint32_t x = left + i % 6;
                const uint32_t y = top + i / 6;
                const double grey = sample_green(photograph, x * photograph->width / WIDTH,
                                                 y * photograph->height / HEIGHT);
                difference +=
                    (sample_green(&shown->dots, x, y) / 255.0 - pow(grey / 255, 1.5)) / 24;
            }
            sum += difference * difference;
        }
    }
    return sqrt(sum / boxes);
}

TEST(a_photograph_keeps_its_tones_and_gives_the_same_bytes_on_every_host) {
    Picture photograph = sample_photograph(&(Random){6}, 800, 600, 1);
    Shown *shown = show(&photograph, (PictureWishes){0});
    Shown *coarse = show(&photograph, wish(PICTURE_FIRST, 0xF8));
    assert_int_equal(shown->columns * shown->rows, (size_t)SCREEN_COLUMNS * SCREEN_ROWS);
    assert_in_range(shown->count, 120, 128);
    assert_int_equal(coarse->first, 0xF8);
    const double error = error_of_tone(shown, &photograph);
    assert_true(error < 0.06);
    assert_true(error_of_tone(coarse, &photograph) > 1.3 * error);
    const double reported = strtod(strrchr(shown->result->remark, ' '), NULL) / 100;
    assert_true(reported > error / 2 && reported < error * 2);
    uint32_t hash = 0;
    for (size_t i = 0; i < shown->result->bytes.length; i++) {
        hash = hash * 31 + shown->result->bytes.bytes[i];
    }
    assert_int_equal(hash, 0x82682838);
    shown_free(coarse);
    shown_free(shown);
    picture_free(&photograph);
}

TEST(the_font_serves_when_characters_are_few) {
    Picture photograph = sample_photograph(&(Random){7}, WIDTH, HEIGHT, 1);
    PictureWishes wishes = wish(PICTURE_CHARACTERS, 2);
    Shown *with = show(&photograph, wishes);
    wishes.is_given[PICTURE_NO_FONT] = true;
    Shown *without = show(&photograph, wishes);
    assert_true(with->letters > 0 && without->letters == 0);
    assert_true(error_of_tone(with, &photograph) < error_of_tone(without, &photograph));
    shown_free(with);
    shown_free(without);
    picture_free(&photograph);
}

TEST(a_dim_shape_on_black_is_lit) {
    // The first is too small to count when the contrast is measured.
    static const uint32_t sides[] = {4, 32};
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        Picture picture = picture_new(64, 64);
        sample_fill(&picture, 0, 0, sides[i], sides[i], 0x000080);
        picture_set(&picture, 63, 63, 0x000010);
        Shown *shown = show(&picture, wish(PICTURE_UNSCALED, 0));
        assert_true(sample_green(&shown->dots, 1, 1) && sample_green(&shown->dots, 2, 2));
        assert_false(sample_green(&shown->dots, 40, 40));
        shown_free(shown);
        picture_free(&picture);
    }
}

TEST(scaling_keeps_the_shape_on_a_4_to_3_screen) {
    static const struct {
        uint32_t width, height;
        PictureOption option;
        uint16_t value;
        uint32_t columns, rows;
    } cases[] = {
        {40, 30, PICTURE_NO_FONT, 0, 64, 30},  {50, 50, PICTURE_NO_FONT, 0, 48, 30},
        {160, 40, PICTURE_NO_FONT, 0, 64, 10}, {4096, 1, PICTURE_NO_FONT, 0, 64, 1},
        {3, 4096, PICTURE_NO_FONT, 0, 1, 30},  {50, 50, PICTURE_COLUMNS, 16, 16, 10},
        {50, 50, PICTURE_ROWS, 5, 8, 5},       {512, 240, PICTURE_ROWS, 15, 32, 15},
        {50, 50, PICTURE_UNSCALED, 0, 7, 7},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Picture picture = picture_new(cases[i].width, cases[i].height);
        sample_fill(&picture, 0, 0, picture.width, picture.height, 0x808080);
        Shown *shown = show(&picture, wish(cases[i].option, cases[i].value));
        assert_int_equal(shown->columns, cases[i].columns);
        assert_int_equal(shown->rows, cases[i].rows);
        shown_free(shown);
        picture_free(&picture);
    }
}

// `bytes` are `columns` x `rows` characters, which show the box of the sheet moved right by
// `shift`.
static void assert_frame(const uint8_t *bytes, uint32_t columns, uint32_t rows, bool is_by_columns,
                         const Picture *sheet, const uint32_t box[4], uint32_t shift) {
    for (uint32_t y = 0; y < 8 * rows; y++) {
        for (uint32_t x = 0; x < 8 * columns; x++) {
            const uint32_t at =
                is_by_columns ? x / 8 * 8 * rows + y : (y / 8 * columns + x / 8) * 8 + y % 8;
            const bool is_lit = x >= shift && x - shift < box[2] && y < box[3] &&
                                sample_green(sheet, box[0] + x - shift, box[1] + y);
            assert_int_equal(bytes[at] >> (7 - x % 8) & 1, is_lit);
        }
    }
}

TEST(a_sheet_is_cut_into_frames) {
    Random random = {8};
    for (uint32_t i = 0; i < 60; i++) {
        const uint32_t width = 3 + random_below(&random, 22);
        const uint32_t height = 3 + random_below(&random, 22);
        const uint32_t across = 1 + random_below(&random, 4);
        const uint32_t frames = across * (1 + random_below(&random, 3));
        Picture sheet = sample_drawing(&random, across * width, frames / across * height, 99);
        const bool is_glyphs = i % 3 == 0;
        const bool is_shifted = i % 3 == 1;
        const uint32_t first = i % 2 ? random_below(&random, frames) : 0;
        PictureWishes wishes = wish(PICTURE_FRAME, (uint16_t)first);
        wishes.kind = is_glyphs ? PICTURE_KIND_GLYPHS : PICTURE_KIND_SPRITES;
        wishes.is_given[PICTURE_FRAME] = i % 2;
        wishes.is_given[PICTURE_SHIFTED] = is_shifted;
        wishes.is_given[PICTURE_FRAME_WIDTH] = wishes.is_given[PICTURE_FRAME_HEIGHT] = true;
        wishes.values[PICTURE_FRAME_WIDTH] = (uint16_t)width;
        wishes.values[PICTURE_FRAME_HEIGHT] = (uint16_t)height;
        Buffer png = sample_png(&sheet);
        PictureCache cache = {0};
        const Buffer *bytes = &picture_convert(&cache, &png, &wishes, NULL)->bytes;
        const uint32_t end = i % 2 ? first + 1 : frames;
        const uint32_t columns = (width + 7) / 8 + is_shifted;
        const uint32_t rows = (height + 7) / 8;
        const uint8_t *at = bytes->bytes;
        if (is_glyphs) {
            assert_int_equal(at[1], (end - first) * columns * rows);
            assert_int_equal(at[0], at[1] <= 64 ? 0xC0 : 0x80);
            at += 2;
        }
        for (uint32_t frame = first; frame < end; frame++) {
            const uint32_t box[] = {frame % across * width, frame / across * height, width, height};
            if (!is_glyphs) {
                assert_int_equal(at[0], columns);
                assert_int_equal(at[1], rows);
                at += 2;
            }
            for (uint32_t shift = 0; shift < (is_shifted ? 8U : 1U); shift++) {
                assert_frame(at, columns, rows, !is_glyphs, &sheet, box, shift);
                at += (size_t)8 * columns * rows;
            }
        }
        assert_ptr_equal(at, bytes->bytes + bytes->length);
        picture_cache_free(&cache);
        buffer_free(&png);
        picture_free(&sheet);
    }
}

TEST(a_build_converts_each_picture_once_and_within_limits) {
    Picture sheet = picture_new(PICTURE_CONVERSION_LIMIT + 1, 1);
    Buffer png = sample_png(&sheet);
    PictureWishes wishes = wish(PICTURE_FRAME_WIDTH, 1);
    wishes.kind = PICTURE_KIND_GLYPHS;
    wishes.is_given[PICTURE_FRAME] = true;
    PictureCache cache = {0};
    const PictureResult *first = picture_convert(&cache, &png, &wishes, NULL);
    for (uint32_t frame = 0; frame <= PICTURE_CONVERSION_LIMIT; frame++) {
        wishes.values[PICTURE_FRAME] = (uint16_t)frame;
        const PictureResult *result = picture_convert(&cache, &png, &wishes, NULL);
        assert_int_equal(result == first, frame == 0);
        assert_int_equal(result->error != NULL, frame == PICTURE_CONVERSION_LIMIT);
    }
    picture_cache_trim(&cache);
    assert_null(picture_convert(&cache, &png, &wishes, NULL)->error);
    picture_cache_trim(&cache);
    assert_int_equal(cache.conversions.count, 1);
    cache.work = PICTURE_WORK_LIMIT + 1;
    wishes.values[PICTURE_FRAME] = 0;
    assert_contains(picture_convert(&cache, &png, &wishes, NULL)->error, "128 million");
    picture_cache_free(&cache);
    buffer_free(&png);
    picture_free(&sheet);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(few_enough_cells_are_exact_at_any_size_and_in_any_two_colours),
        cmocka_unit_test(equal_cells_are_shared_and_a_blank_one_is_free),
        cmocka_unit_test(an_enlarged_screenshot_is_exact),
        cmocka_unit_test(a_line_between_two_rows_of_dots_is_not_lost_unsaid),
        cmocka_unit_test(text_is_left_to_the_font_only_when_the_cells_are_too_many),
        cmocka_unit_test(one_cell_too_many_loses_little),
        cmocka_unit_test(a_photograph_keeps_its_tones_and_gives_the_same_bytes_on_every_host),
        cmocka_unit_test(the_font_serves_when_characters_are_few),
        cmocka_unit_test(a_dim_shape_on_black_is_lit),
        cmocka_unit_test(scaling_keeps_the_shape_on_a_4_to_3_screen),
        cmocka_unit_test(a_sheet_is_cut_into_frames),
        cmocka_unit_test(a_build_converts_each_picture_once_and_within_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
