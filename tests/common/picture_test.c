#include "common/context.h"
#include "common/picture.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

static void a_box_is_its_dots_within_the_picture(void **state) {
    (void)state;
    enum { WIDTH = 9, HEIGHT = 7, REACH = 12 };
    Random random = {1};
    Picture filled = picture_new(WIDTH, HEIGHT);
    Picture dotted = picture_new(WIDTH, HEIGHT);
    for (int round = 0; round < 500; round++) {
        const uint32_t left = random_below(&random, REACH);
        const uint32_t top = random_below(&random, REACH);
        const uint32_t width = random_below(&random, REACH);
        const uint32_t height = random_below(&random, REACH);
        const uint32_t colour = random_below(&random, 1 << 24);
        picture_fill(&filled, left, top, width, height, colour);
        for (uint32_t dot = 0; dot < width * height; dot++) {
            picture_set(&dotted, left + dot % width, top + dot / width, colour);
        }
        assert_memory_equal(filled.pixels, dotted.pixels, 3 * WIDTH * HEIGHT);
    }
    picture_free(&filled);
    picture_free(&dotted);
}

static void an_indexed_picture_is_saved_in_its_colours(void **state) {
    (void)state;
    enum { WIDTH = 7, HEIGHT = 5 };
    static const uint8_t palette[][PICTURE_CHANNELS] = {
        {255, 255, 255}, {32, 1, 200}, {0, 158, 107}};
    Random random = {2};
    uint8_t dots[WIDTH * HEIGHT];
    for (size_t i = 0; i < sizeof dots; i++) {
        dots[i] = (uint8_t)random_below(&random, COUNT_OF(palette));
    }
    const IndexedPicture indexed = {WIDTH, HEIGHT, dots, palette, COUNT_OF(palette)};
    Context context = {0};
    Picture picture;
    assert_true(picture_save_indexed(&context, "indexed.png", &indexed));
    assert_true(picture_load(&context, "indexed.png", &picture));
    assert_int_equal(picture.width, WIDTH);
    assert_int_equal(picture.height, HEIGHT);
    for (size_t i = 0; i < sizeof dots; i++) {
        assert_memory_equal(picture.pixels + i * PICTURE_CHANNELS, palette[dots[i]],
                            PICTURE_CHANNELS);
    }
    picture_free(&picture);
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_box_is_its_dots_within_the_picture),
        cmocka_unit_test(an_indexed_picture_is_saved_in_its_colours),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
