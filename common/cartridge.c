#include "common/cartridge.h"

#include <string.h>

enum { LD_BC = 0x01, LD_DE = 0x11, LD_HL = 0x21, JP = 0xC3, CALL = 0xCD, LDIR = 0xB0ED };
enum { VECTOR_SIZE = 3, COPY_SIZE = 11 };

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

// Each copy is LD HL,source; LD DE,start; LD BC,length; LDIR, as pack/formats/rom_pac.c writes it.
static bool is_copy(const uint8_t *code) {
    return code[0] == LD_HL && code[3] == LD_DE && code[6] == LD_BC && word_at(code + 9) == LDIR;
}

uint32_t cartridge_copy_end(const Image *image) {
    if (!image_is_rom_pac(image) || image->entry != PAC_START) {
        return 0;
    }
    uint32_t end = 0, at = PAC_START;
    for (; at < PAC_WARM_START && is_copy(image->memory + at); at += COPY_SIZE) {
        const uint32_t start = word_at(image->memory + at + 4);
        end = start < PAC_START ? start + word_at(image->memory + at + 7) : end;
    }
    const uint8_t *code = image->memory + at;
    return code[0] == CALL && code[3] == JP && word_at(code + 4) == MONITOR_WARM_START ? end : 0;
}
