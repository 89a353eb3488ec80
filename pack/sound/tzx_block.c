#include "pack/sound/tzx_block.h"

#include "common/files/file.h"
#include "common/library.h"
#include "pack/sound/peek.h"

#include <stdlib.h>

enum { TICKS_PER_MILLISECOND = PULSE_TICKS_PER_SECOND / 1000 };

static const char too_short[] = "is too short for what it says it holds";

// A block has a fixed head, whose last `width` bytes count the items of `unit` bytes that follow.
typedef struct {
    uint8_t type, head, width, unit;
} Shape;

static Shape shape_of(uint8_t type) {
    static const Shape shapes[] = {
        {TZX_STANDARD, 4, 2, 1},
        {TZX_TURBO, 18, 3, 1},
        {TZX_TONE, 4},
        {TZX_PULSES, 1, 1, 2},
        {TZX_DATA, 10, 3, 1},
        {TZX_DIRECT, 8, 3, 1},
        {TZX_PAUSE, 2},
        {TZX_JUMP, 2},
        {TZX_LOOP, 2},
        {TZX_LOOP_END},
        {TZX_CALLS, 2, 2, 2},
        {TZX_RETURN},
        // Groups, menus, notes, a snapshot and the header of a file that was joined on.
        {0x21, 1, 1, 1},
        {0x22},
        {0x28, 2, 2, 1},
        {0x30, 1, 1, 1},
        {0x31, 2, 1, 1},
        {0x32, 2, 2, 1},
        {0x33, 1, 1, 3},
        {0x34, 8},
        {0x35, 20, 4, 1},
        {0x40, 4, 3, 1},
        {0x5A, 9},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        if (shapes[i].type == type) {
            return shapes[i];
        }
    }
    return (Shape){type, 4, 4, 1};
}

bool tzx_block_take(const uint8_t *bytes, size_t count, TzxBlock *block) {
    const Shape shape = shape_of(bytes[0]);
    *block = (TzxBlock){.type = bytes[0], .body = bytes + 1};
    if (shape.head >= count) {
        return false;
    }
    const uint64_t items = little_endian_at(block->body + shape.head - shape.width, shape.width);
    const uint64_t size = shape.head + items * shape.unit;
    block->size = (uint32_t)size;
    return size < count;
}

static void add_pause(Pulses *pulses, uint32_t milliseconds) {
    if (milliseconds) {
        pulses_add(pulses, TICKS_PER_MILLISECOND, 1);
        pulses_set_level(pulses, false);
        pulses_hold(pulses, (uint64_t)(milliseconds - 1) * TICKS_PER_MILLISECOND);
    }
}

// Bits go from the highest of each byte.
static bool bit_at(const uint8_t *bytes, uint64_t index) {
    return bytes[index / 8] >> (7 - index % 8) & 1;
}

static uint32_t count_bits(uint32_t bytes, uint8_t used_of_last) {
    return bytes ? 8 * (bytes - 1) + (used_of_last && used_of_last < 8 ? used_of_last : 8U) : 0;
}

// `lengths` has the words for a 0 and for a 1, each of which is two pulses.
static void add_bits(Pulses *pulses, const uint8_t *lengths, const uint8_t *bytes, uint32_t bits) {
    for (uint32_t i = 0; i < bits && !pulses_are_full(pulses); i++) {
        pulses_add(pulses, word_at(lengths + 2 * bit_at(bytes, i)), 2);
    }
}

static void play_standard(const TzxBlock *block, Pulses *pulses) {
    static const uint8_t lengths[] = {855 % 256, 855 / 256, 1710 % 256, 1710 / 256};
    const uint8_t *body = block->body;
    pulses_add(pulses, 2168, block->size > 4 && body[4] < 0x80 ? 8063 : 3223);
    pulses_add(pulses, 667, 1);
    pulses_add(pulses, 735, 1);
    add_bits(pulses, lengths, body + 4, count_bits(block->size - 4, 8));
    add_pause(pulses, word_at(body));
}

static void play_turbo(const TzxBlock *block, Pulses *pulses) {
    const uint8_t *body = block->body;
    pulses_add(pulses, word_at(body), word_at(body + 10));
    pulses_add(pulses, word_at(body + 2), 1);
    pulses_add(pulses, word_at(body + 4), 1);
    add_bits(pulses, body + 6, body + 18, count_bits(block->size - 18, body[12]));
    add_pause(pulses, word_at(body + 13));
}

static void play_direct(const TzxBlock *block, Pulses *pulses) {
    const uint8_t *body = block->body;
    const uint32_t count = count_bits(block->size - 8, body[4]);
    const uint32_t steps = pulses->count + count / 8;
    for (uint32_t i = 0; i < count; i++) {
        if (bit_at(body + 8, i) != pulses->is_high) {
            pulses_flip(pulses);
        }
        pulses_hold(pulses, word_at(body));
    }
    // Samples with no edge among them take time to go through too.
    pulses->count = pulses->count > steps ? pulses->count : steps;
    add_pause(pulses, word_at(body + 2));
}

// A byte is a pulse's length in samples, and 00 stands before a length of four bytes.
static const char *add_run_lengths(Pulses *pulses, const uint8_t *bytes, size_t count,
                                   uint32_t rate) {
    for (size_t at = 0; at < count && !pulses_are_full(pulses);) {
        uint64_t samples = bytes[at++];
        if (!samples && count - at < 4) {
            return too_short;
        }
        if (!samples) {
            samples = little_endian_at(bytes + at, 4);
            at += 4;
        }
        const uint64_t ticks = (samples * PULSE_TICKS_PER_SECOND + rate / 2) / rate;
        if (ticks >> 40) {
            return "has a pulse that lasts for days";
        }
        pulses_flip(pulses);
        pulses_hold(pulses, ticks);
    }
    return NULL;
}

static const char *add_deflated(Pulses *pulses, const uint8_t *bytes, size_t count, uint32_t rate) {
    static const char *const names[] = {"uncompress", NULL};
    struct {
        int (*uncompress)(uint8_t *to, unsigned long *room, const uint8_t *from,
                          unsigned long size);
    } zlib;
    Buffer why_not = {0};
    const bool loaded = library_load(LIBRARY_FILE("z", "1"), names, &zlib, &why_not);
    buffer_free(&why_not);
    if (!loaded) {
        return "is compressed, and zlib is not installed";
    }
    unsigned long size = FILE_SIZE_LIMIT;
    uint8_t *plain = reallocate(NULL, size, 1);
    const char *fault = zlib.uncompress(plain, &size, bytes, count) == 0
                            ? add_run_lengths(pulses, plain, size, rate)
                            : "is damaged, or unpacks to more than the limit of 16 MB";
    free(plain);
    return fault;
}

static const char *play_csw(const TzxBlock *block, Pulses *pulses) {
    enum { HEAD = 14, PLAIN = 1, DEFLATED = 2 };
    const uint8_t *body = block->body;
    if (block->size < HEAD) {
        return too_short;
    }
    const uint32_t rate = little_endian_at(body + 6, 3);
    if (!rate || (body[9] != PLAIN && body[9] != DEFLATED)) {
        return "has no sample rate, or an unknown kind of compression";
    }
    pulses->count += block->size;
    const char *fault = (body[9] == PLAIN ? add_run_lengths : add_deflated)(
        pulses, body + HEAD, block->size - HEAD, rate);
    add_pause(pulses, word_at(body + 4));
    return fault;
}

// A generalized block has one of these for its pilot tone and one for its data.
typedef struct {
    uint32_t length; // of the stream that uses it
    uint32_t symbol_size, symbol_count;
    const uint8_t *symbols, *stream;
} Alphabet;

// `head` has its three numbers. False if its symbols do not fit between `at` and `end`.
static bool take_alphabet(const uint8_t *head, const uint8_t *at, const uint8_t *end,
                          Alphabet *alphabet) {
    *alphabet =
        (Alphabet){little_endian_at(head, 4), 1 + 2U * head[4], head[5] ? head[5] : 256U, at};
    const uint32_t size = alphabet->length ? alphabet->symbol_size * alphabet->symbol_count : 0;
    const bool fits = size <= (size_t)(end - at);
    alphabet->stream = fits ? at + size : end;
    return fits;
}

static bool add_symbol(Pulses *pulses, const Alphabet *alphabet, uint32_t number) {
    enum { EDGE, NO_EDGE, LOW, HIGH };
    if (number >= alphabet->symbol_count) {
        return false;
    }
    const uint8_t *symbol = alphabet->symbols + (size_t)number * alphabet->symbol_size;
    const int start = symbol[0] & 3;
    pulses_set_level(pulses, start < LOW ? pulses->is_high == (start == NO_EDGE) : start == HIGH);
    for (uint32_t at = 1; at < alphabet->symbol_size && word_at(symbol + at); at += 2) {
        if (at > 1) {
            pulses_flip(pulses);
        }
        pulses_hold(pulses, word_at(symbol + at));
    }
    return true;
}

static const char *play_generalized(const TzxBlock *block, Pulses *pulses) {
    enum { HEAD = 18, PILOT_ITEM = 3 };
    const uint8_t *end = block->body + block->size;
    Alphabet pilot;
    Alphabet data;
    if (block->size < HEAD || !take_alphabet(block->body + 6, block->body + HEAD, end, &pilot) ||
        pilot.length > (size_t)(end - pilot.stream) / PILOT_ITEM ||
        !take_alphabet(block->body + 12, pilot.stream + (size_t)pilot.length * PILOT_ITEM, end,
                       &data)) {
        return too_short;
    }
    uint64_t width = 0;
    while (1U << width < data.symbol_count) {
        width++;
    }
    if (data.length * width > 8 * (uint64_t)(end - data.stream)) {
        return too_short;
    }
    bool known = true;
    pulses->count += pilot.length;
    for (size_t i = 0; i < pilot.length && known; i++) {
        const uint8_t *item = pilot.stream + i * PILOT_ITEM;
        for (uint32_t j = word_at(item + 1); j && known && !pulses_are_full(pulses); j--) {
            known = add_symbol(pulses, &pilot, item[0]);
        }
    }
    for (uint64_t i = 0; i < data.length && known && !pulses_are_full(pulses); i++) {
        uint32_t number = 0;
        for (uint64_t bit = i * width; bit < (i + 1) * width; bit++) {
            number = number << 1 | bit_at(data.stream, bit);
        }
        known = add_symbol(pulses, &data, number);
    }
    add_pause(pulses, word_at(block->body + 4));
    return known ? NULL : "uses a symbol that it does not define";
}

static void add_keyed_bits(Pulses *pulses, const uint8_t *body, bool one, uint32_t count) {
    const uint32_t halves = (one ? body[14] : body[14] >> 4) & 15U;
    pulses_add(pulses, word_at(body + 10 + 2 * one), count * (halves ? halves : 16));
}

static const char *play_kansas_city(const TzxBlock *block, Pulses *pulses) {
    enum { HEAD = 16 };
    const uint8_t *body = block->body;
    if (block->size < HEAD) {
        return too_short;
    }
    const uint32_t frame = body[15];
    pulses_add(pulses, word_at(body + 6), word_at(body + 8));
    for (uint32_t at = HEAD; at < block->size && !pulses_are_full(pulses); at++) {
        add_keyed_bits(pulses, body, frame >> 5 & 1, frame >> 6);
        for (int i = 0; i < 8; i++) {
            add_keyed_bits(pulses, body, body[at] >> (frame & 1 ? 7 - i : i) & 1, 1);
        }
        add_keyed_bits(pulses, body, frame >> 2 & 1, frame >> 3 & 3);
    }
    add_pause(pulses, word_at(body + 4));
    return NULL;
}

const char *tzx_block_play(const TzxBlock *block, Pulses *pulses) {
    const uint8_t *body = block->body;
    switch (block->type) {
    case TZX_STANDARD:
        play_standard(block, pulses);
        return NULL;
    case TZX_TURBO:
        play_turbo(block, pulses);
        return NULL;
    case TZX_TONE:
        pulses_add(pulses, word_at(body), word_at(body + 2));
        return NULL;
    case TZX_PULSES:
        for (uint32_t at = 1; at < block->size; at += 2) {
            pulses_add(pulses, word_at(body + at), 1);
        }
        return NULL;
    case TZX_DATA:
        add_bits(pulses, body, body + 10, count_bits(block->size - 10, body[4]));
        add_pause(pulses, word_at(body + 5));
        return NULL;
    case TZX_DIRECT:
        play_direct(block, pulses);
        return NULL;
    case TZX_C64:
    case TZX_C64_TURBO:
        return "holds a Commodore 64's data";
    case TZX_CSW:
        return play_csw(block, pulses);
    case TZX_GENERALIZED:
        return play_generalized(block, pulses);
    case TZX_PAUSE:
        add_pause(pulses, word_at(body));
        return NULL;
    case TZX_LEVEL:
        // The next pulse begins with an edge, which brings it to this level.
        pulses_set_level(pulses, block->size > 4 && !body[4]);
        return NULL;
    case TZX_KANSAS_CITY:
        return play_kansas_city(block, pulses);
    default:
        return NULL;
    }
}
