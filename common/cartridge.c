#include "common/cartridge.h"

#include <string.h>

enum { JP = 0xC3, VECTOR_SIZE = 3 };

static bool set_vector(Context *context, const Image *image, uint8_t *rom, uint16_t address,
                       uint16_t target) {
    uint8_t *vector = rom + (address - PAC_START);
    if (vector[0] == CARTRIDGE_BLANK && word_at(vector + 1) == 0xFFFF) {
        vector[0] = JP;
        set_word_at(vector + 1, target);
    }
    return vector[0] == JP ||
           report_error(context, in_file(image->origin),
                        "the bytes at %04X-%04X lie where a ROM-PAC needs a JP to its %s start",
                        address, address + VECTOR_SIZE - 1,
                        address == PAC_WARM_START ? "warm" : "cold");
}

bool cartridge_set_vectors(Context *context, const Image *image, uint8_t *rom, uint16_t start) {
    return set_vector(context, image, rom, PAC_WARM_START, start) &&
           set_vector(context, image, rom, PAC_COLD_START, start);
}

bool cartridge_from_image(Context *context, const Image *image, uint16_t start, uint8_t *rom) {
    memset(rom, CARTRIDGE_BLANK, PAC_SIZE);
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        memcpy(rom + (segment.start - PAC_START), image->memory + segment.start,
               segment.end - segment.start);
    }
    return cartridge_set_vectors(context, image, rom, start);
}
