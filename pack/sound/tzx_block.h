// The blocks of a TZX file: how long each is, and the pulses that it stands for.
#ifndef PACK_SOUND_TZX_BLOCK_H
#define PACK_SOUND_TZX_BLOCK_H

#include "pack/sound/pulses.h"

typedef enum {
    TZX_STANDARD = 0x10,
    TZX_TURBO = 0x11,
    TZX_TONE = 0x12,
    TZX_PULSES = 0x13,
    TZX_DATA = 0x14,
    TZX_DIRECT = 0x15,
    TZX_C64 = 0x16,
    TZX_C64_TURBO = 0x17,
    TZX_CSW = 0x18,
    TZX_GENERALIZED = 0x19,
    TZX_PAUSE = 0x20,
    TZX_JUMP = 0x23,
    TZX_LOOP = 0x24,
    TZX_LOOP_END = 0x25,
    TZX_CALLS = 0x26,
    TZX_RETURN = 0x27,
    TZX_LEVEL = 0x2B,
    TZX_KANSAS_CITY = 0x4B,
} TzxType;

typedef struct {
    uint8_t type;
    uint32_t size;
    const uint8_t *body; // all that follows the type
} TzxBlock;

// Takes the block that begins the `count` bytes, of which there is at least one. False if it is
// cut.
bool tzx_block_take(const uint8_t *bytes, size_t count, TzxBlock *block);
// Adds its pulses, if it has any. Returns what is wrong with it, or NULL.
const char *tzx_block_play(const TzxBlock *block, Pulses *pulses);

#endif
