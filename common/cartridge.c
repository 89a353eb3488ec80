#include "common/cartridge.h"

#include "common/machine_code.h"

#include <string.h>

enum { VECTOR_SIZE = 3, COPY_SIZE = 11, START_SIZE = 6 };
// A gap that is shorter than the instructions for one more copy is filled instead.
enum { SHORTEST_GAP = COPY_SIZE };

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

static bool next_copy(const Image *image, Segment *copy) {
    if (!image_next_segment(image, copy)) {
        return false;
    }
    for (Segment next = *copy;
         image_next_segment(image, &next) && next.start - copy->end < SHORTEST_GAP;) {
        copy->end = next.end;
    }
    return true;
}

// An LDIR for each segment, then a call, so that a RET reaches the Monitor as it does after GO.
void cartridge_append_copier(const Image *image, uint16_t start, Buffer *code) {
    uint32_t source = PAC_START + START_SIZE;
    for (Segment copy = {0}; next_copy(image, &copy);) {
        source += COPY_SIZE;
    }
    for (Segment copy = {0}; next_copy(image, &copy); source += copy.end - copy.start) {
        EMIT(code, LD_HL, WORD(source), LD_DE, WORD(copy.start));
        EMIT(code, LD_BC, WORD(copy.end - copy.start), PREFIX, LDIR);
    }
    EMIT(code, CALL, WORD(start), JP, WORD(MONITOR_WARM_START));
    for (Segment copy = {0}; next_copy(image, &copy);) {
        buffer_append(code, image->memory + copy.start, copy.end - copy.start);
    }
}

static bool is_copy(const uint8_t *code) {
    return code[0] == LD_HL && code[3] == LD_DE && code[6] == LD_BC && code[9] == PREFIX &&
           code[10] == LDIR;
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
