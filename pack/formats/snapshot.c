// A snapshot: 28 bytes of registers, then all 64 KB.
#include "pack/format.h"

#include <stddef.h>
#include <string.h>

enum { AT_I = 0, AT_INTERRUPTS = 19, AT_R = 20, AT_MODE = 25, REGISTERS_SIZE = 28 };
enum { IFF1_BIT = 1 << 1, IFF2_BIT = 1 << 2, SNAPSHOT_SIZE = REGISTERS_SIZE + ADDRESS_SPACE };

static const struct {
    size_t in_file, in_registers;
} pairs[] = {
    {1, offsetof(Registers, hl_alt)}, {3, offsetof(Registers, de_alt)},
    {5, offsetof(Registers, bc_alt)}, {7, offsetof(Registers, af_alt)},
    {9, offsetof(Registers, hl)},     {11, offsetof(Registers, de)},
    {13, offsetof(Registers, bc)},    {15, offsetof(Registers, iy)},
    {17, offsetof(Registers, ix)},    {21, offsetof(Registers, af)},
    {23, offsetof(Registers, sp)},    {26, offsetof(Registers, pc)},
};

static PackMatch recognize_snapshot(const PackInput *input) {
    const bool fits = input->size == SNAPSHOT_SIZE && input->content.bytes[AT_MODE] <= 2;
    return fits ? MATCH_SURE : MATCH_NONE;
}

static Image *read_snapshot(const PackInput *input) {
    const uint8_t *bytes = input->content.bytes;
    if (input->content.length != SNAPSHOT_SIZE) {
        emit_error(input->context, in_file(input->path),
                   "a snapshot is %d bytes, but this file is %zu: it is %s", SNAPSHOT_SIZE,
                   input->content.length,
                   input->content.length < SNAPSHOT_SIZE ? "truncated, or not a snapshot"
                                                         : "not a snapshot");
        return NULL;
    }
    if (bytes[AT_MODE] > 2) {
        emit_error(input->context, in_file(input->path),
                   "not a snapshot: byte %d gives interrupt mode %u", AT_MODE, bytes[AT_MODE]);
        return NULL;
    }
    Image *image = image_new(IMAGE_SNAPSHOT, input->path);
    Registers *registers = &image->registers;
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const uint16_t word = word_at(bytes + pairs[i].in_file);
        memcpy((uint8_t *)registers + pairs[i].in_registers, &word, sizeof word);
    }
    registers->i = bytes[AT_I];
    registers->r = bytes[AT_R];
    registers->iff1 = bytes[AT_INTERRUPTS] & IFF1_BIT;
    registers->iff2 = bytes[AT_INTERRUPTS] & IFF2_BIT;
    registers->interrupt_mode = bytes[AT_MODE];
    image_put(image, 0, bytes + REGISTERS_SIZE, ADDRESS_SPACE);
    return image;
}

static bool encode_snapshot(__attribute__((unused)) const PackOutput *output, const Image *image,
                            Buffer *bytes) {
    const Registers *registers = &image->registers;
    uint8_t *head = buffer_extend(bytes, REGISTERS_SIZE);
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        uint16_t word = 0;
        memcpy(&word, (const uint8_t *)registers + pairs[i].in_registers, sizeof word);
        set_word_at(head + pairs[i].in_file, word);
    }
    head[AT_I] = registers->i;
    head[AT_R] = registers->r;
    head[AT_INTERRUPTS] =
        (uint8_t)((registers->iff1 ? IFF1_BIT : 0) | (registers->iff2 ? IFF2_BIT : 0));
    head[AT_MODE] = registers->interrupt_mode;
    buffer_append(bytes, image->memory, ADDRESS_SPACE);
    return true;
}

const PackFormat snapshot_format = {
    .names = "snp snapshot",
    .extensions = "snp",
    .title = "a snapshot",
    .kinds = PACK_KIND(IMAGE_SNAPSHOT),
    .holds = HOLDS_ADDRESS | HOLDS_ENTRY,
    .recognize = recognize_snapshot,
    .read = read_snapshot,
    .encode = encode_snapshot,
};
