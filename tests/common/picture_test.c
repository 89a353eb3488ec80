#include "common/picture.h"
#include "tests/support/random.h"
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

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_box_is_its_dots_within_the_picture)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
