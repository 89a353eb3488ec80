#include "common/context.h"
#include "common/picture.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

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
        cmocka_unit_test(an_indexed_picture_is_saved_in_its_colours),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
