#include "tests/picture/samples.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

static void assert_reads_back(const Picture *picture, SampleKind kind) {
    Buffer png = sample_png_of_kind(picture, kind);
    Picture read = {0};
    assert_null(picture_decode(&png, &read));
    assert_int_equal(read.width, picture->width);
    assert_int_equal(read.height, picture->height);
    assert_memory_equal(read.pixels, picture->pixels, (size_t)read.width * read.height * 3);
    picture_free(&read);
    buffer_free(&png);
}

TEST(every_kind_of_png_gives_the_same_pixels) {
    static const SampleKind kinds[] = {
        {SAMPLE_GREY, 1},        {SAMPLE_GREY, 2},      {SAMPLE_GREY, 4},
        {SAMPLE_GREY, 8},        {SAMPLE_GREY, 16},     {SAMPLE_PALETTE, 1},
        {SAMPLE_PALETTE, 2},     {SAMPLE_PALETTE, 4},   {SAMPLE_PALETTE, 8},
        {SAMPLE_RGB, 8},         {SAMPLE_RGB, 16},      {SAMPLE_GREY_ALPHA, 8},
        {SAMPLE_GREY_ALPHA, 16}, {SAMPLE_RGB_ALPHA, 8}, {SAMPLE_RGB_ALPHA, 16},
    };
    static const uint32_t gammas[] = {0, 45455, 100000, 250000};
    Random random = {1};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        for (uint32_t way = 0; way < 16; way++) {
            SampleKind kind = kinds[i];
            kind.is_interlaced = way & 1;
            kind.hides_black = way & 2 && (kind.depth >= 8 || kind.colours == SAMPLE_PALETTE);
            kind.gamma = gammas[way / 4];
            const uint32_t step = kind.depth < 8 ? 255 / ((1U << kind.depth) - 1) : 5;
            Picture picture = sample_photograph(&random, 20 + random_below(&random, 30),
                                                1 + random_below(&random, 30), step);
            picture_set(&picture, 1, 0, 0xFFFFFF);
            assert_reads_back(&picture, kind);
            picture_free(&picture);
        }
    }
}

// As `expect picture` reads it.
static Picture loaded(const Buffer *png) {
    Context context = {0};
    Picture picture = {0};
    save_bytes("saved.png", png);
    assert_true(picture_load(&context, "saved.png", &picture));
    context_free(&context);
    return picture;
}

TEST(a_picture_that_a_test_expects_has_its_gamma_and_needs_no_end) {
    enum { END_CHUNK_LENGTH = 12 };
    Picture picture = picture_new(1, 1);
    picture_set(&picture, 0, 0, 0x606060);
    Buffer png = sample_png_of_kind(&picture, (SampleKind){SAMPLE_RGB, 8, .gamma = 100000});
    buffer_truncate(&png, png.length - END_CHUNK_LENGTH);
    Picture read = loaded(&png);
    assert_in_range(sample_green(&read, 0, 0), 0xA0, 0xA8);
    picture_free(&read);
    picture_free(&picture);
    buffer_free(&png);
}

TEST(a_black_shape_on_a_transparent_ground_is_white) {
    Picture picture = picture_new(2, 1);
    picture_set(&picture, 0, 0, 0xFFFFFF);
    Buffer png = sample_png_of_kind(&picture, (SampleKind){SAMPLE_PALETTE, 1, .hides_black = true});
    // Both colours of the palette become black.
    memset(png.bytes + strlen("12345678....IHDR1234567890123........PLTE"), 0, 6);
    sample_mend_checksums(&png);
    Picture read = {0};
    assert_null(picture_decode(&png, &read));
    assert_memory_equal(read.pixels, picture.pixels, 6);
    picture_free(&read);
    read = loaded(&png);
    assert_memory_equal(read.pixels, (uint8_t[6]){0}, 6);
    picture_free(&read);
    picture_free(&picture);
    buffer_free(&png);
}

static void assert_refused(const Buffer *png, const char *why) {
    Picture read = {0};
    char *error = picture_decode(png, &read);
    assert_non_null(error);
    assert_contains(error, why);
    assert_null(read.pixels);
    free(error);
}

TEST(a_cut_or_a_changed_byte_is_refused) {
    Picture picture = sample_drawing(&(Random){2}, 9, 9, 4);
    Buffer png = sample_png_of_kind(&picture, (SampleKind){SAMPLE_PALETTE, 2, true, true, 45455});
    for (size_t at = 0; at < png.length; at++) {
        assert_refused(&(Buffer){png.bytes, at}, at < 8 ? "not a PNG picture" : "cut short");
        png.bytes[at] ^= 0x10;
        assert_refused(&png, at < 8 ? "not a PNG picture" : "damaged");
        png.bytes[at] ^= 0x10;
    }
    memcpy(png.bytes, "GIF89a", sizeof "GIF89a");
    assert_refused(&png, "not a PNG picture, but a GIF picture");
    picture_free(&picture);
    buffer_free(&png);
}

TEST(the_size_has_a_limit) {
    for (uint32_t is_tall = 0; is_tall < 2; is_tall++) {
        Picture picture =
            picture_new(is_tall ? 1 : PICTURE_SIDE_LIMIT, is_tall ? PICTURE_SIDE_LIMIT : 1);
        assert_reads_back(&picture, (SampleKind){SAMPLE_RGB, 8});
        Buffer png = sample_png(&picture);
        uint8_t *side = png.bytes + (is_tall ? 20 : 16);
        side[3]++;
        sample_mend_checksums(&png);
        assert_refused(&png, "limit of 4096");
        side[0] = 0x7F;
        sample_mend_checksums(&png);
        assert_refused(&png, "limit of 4096");
        picture_free(&picture);
        buffer_free(&png);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_png_gives_the_same_pixels),
        cmocka_unit_test(a_picture_that_a_test_expects_has_its_gamma_and_needs_no_end),
        cmocka_unit_test(a_black_shape_on_a_transparent_ground_is_white),
        cmocka_unit_test(a_cut_or_a_changed_byte_is_refused),
        cmocka_unit_test(the_size_has_a_limit),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
