// sample_tool SEED WIDTH HEIGHT CELLS OUT [SCREEN]: writes a drawing with so many different cells,
// or with 0 a photograph. SCREEN is the screenshot that should show the drawing.
#include "tests/picture/samples.h"

#include <stdlib.h>

static uint32_t number(const char *text) {
    return (uint32_t)strtoul(text, NULL, 10);
}

int main(int count, char **words) {
    if (count < 6) {
        return 2;
    }
    Random random = {number(words[1])};
    const uint32_t width = number(words[2]);
    const uint32_t height = number(words[3]);
    const uint32_t cells = number(words[4]);
    Picture picture = cells ? sample_drawing(&random, width, height, cells)
                            : sample_photograph(&random, width, height, 1);
    Context context = {0};
    bool ok = picture_save(&context, words[5], &picture);
    if (count > 6) {
        Picture screen = picture_new(512, 240);
        for (uint32_t i = 0; i < width * height; i++) {
            picture_set(&screen, (512 - width) / 16 * 8 + i % width,
                        (240 - height) / 16 * 8 + i / width,
                        sample_green(&picture, i % width, i / width) * 0x010101U);
        }
        ok &= picture_save(&context, words[6], &screen);
        picture_free(&screen);
    }
    picture_free(&picture);
    context_free(&context);
    return !ok;
}
