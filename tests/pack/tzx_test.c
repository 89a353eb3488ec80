// One file is written in each kind of TZX block that can carry it, and must come back.
#include "tests/pack/read_back.h"
#include "tests/support/unit.h"

#include <stdio.h>

// Half a cycle of 2400 Hz, in ticks.
enum { SHORT = 729, FILE_SIZE = 40, IDLE_BITS = 200 };

static void append_number(Buffer *out, size_t number, size_t width) {
    for (size_t i = 0; i < width; i++) {
        buffer_append_byte(out, (uint8_t)(number >> 8 * i));
    }
}

#define APPEND(out, text) buffer_append(out, text, sizeof(text) - 1)

static void append_sized(Buffer *out, const Buffer *body, size_t width) {
    append_number(out, body->length, width);
    buffer_append(out, body->bytes, body->length);
}

// Packs flags, one a byte, from the highest bit.
static Buffer pack_bits(const Buffer *flags) {
    Buffer packed = {0};
    buffer_append_repeated(&packed, 0, (flags->length + 7) / 8);
    for (size_t i = 0; i < flags->length; i++) {
        packed.bytes[i / 8] |= (uint8_t)(flags->bytes[i] << (7 - i % 8));
    }
    return packed;
}

typedef struct {
    Buffer tape;
    Buffer bits;   // one a byte
    Buffer halves; // at 1200 baud, each in units of 2 * SHORT
} Signal;

typedef void Writer(const Signal *signal, Buffer *out);

static void write_pulses(const Signal *signal, Buffer *out) {
    for (size_t at = 0; at < signal->halves.length; at += 255) {
        const size_t count = signal->halves.length - at < 255 ? signal->halves.length - at : 255;
        buffer_append(out, (uint8_t[]){0x13, (uint8_t)count}, 2);
        for (size_t i = at; i < at + count; i++) {
            append_number(out, (size_t)signal->halves.bytes[i] * 2 * SHORT, 2);
        }
    }
}

// Each bit calls one of two tones, which lie before the calls and are jumped over. A 1 is a loop.
static void write_calls(const Signal *signal, Buffer *out) {
    APPEND(out, "\x23\x07\x00"
                "\x12\xB2\x05\x08\x00\x27"
                "\x24\x04\x00\x12\xD9\x02\x04\x00\x25\x27"
                "\x26");
    append_number(out, signal->bits.length, 2);
    for (size_t i = 0; i < signal->bits.length; i++) {
        append_number(out, signal->bits.bytes[i] ? 0x10000 - 4 : 0x10000 - 6, 2);
    }
}

// At 300 baud. Each bit of the block is one cycle, and a 1 is the long one.
static void append_cycles(const Signal *signal, Buffer *out) {
    Buffer cycles = {0};
    for (size_t i = 0; i < signal->bits.length; i++) {
        buffer_append_repeated(&cycles, !signal->bits.bytes[i], signal->bits.bytes[i] ? 8 : 4);
    }
    Buffer packed = pack_bits(&cycles);
    append_number(out, (cycles.length + 7) % 8 + 1, 1);
    append_number(out, 100, 2);
    append_sized(out, &packed, 3);
    buffer_free(&packed);
    buffer_free(&cycles);
}

static void write_turbo(const Signal *signal, Buffer *out) {
    APPEND(out, "\x11\xD9\x02\xD9\x02\xD9\x02\xD9\x02\xB2\x05\x00\x01");
    append_cycles(signal, out);
}

static void write_data(const Signal *signal, Buffer *out) {
    APPEND(out, "\x14\xD9\x02\xB2\x05");
    append_cycles(signal, out);
}

static void write_direct(const Signal *signal, Buffer *out) {
    Buffer levels = {0};
    for (size_t i = 0; i < signal->halves.length; i++) {
        buffer_append_repeated(&levels, i % 2, signal->halves.bytes[i]);
    }
    Buffer packed = pack_bits(&levels);
    APPEND(out, "\x15\xB8\x05\x00\x00\x08");
    append_sized(out, &packed, 3);
    buffer_free(&packed);
    buffer_free(&levels);
}

static void append_csw(const Buffer *data, uint8_t compression, Buffer *out) {
    buffer_append_byte(out, 0x18);
    append_number(out, 10 + data->length, 4);
    APPEND(out, "\x00\x00\x60\x09\x00");
    append_number(out, compression, 1);
    append_number(out, 0, 4);
    buffer_append(out, data->bytes, data->length);
}

static void write_csw(const Signal *signal, Buffer *out) {
    Buffer lengths = {0};
    for (size_t i = 0; i < signal->halves.length; i++) {
        append_number(&lengths, 0, i % 3 == 0);
        append_number(&lengths, signal->halves.bytes[i], i % 3 ? 1 : 4);
    }
    append_csw(&lengths, 1, out);
    buffer_free(&lengths);
}

// A zlib stream of one stored block, and its Adler checksum.
static void write_deflated_csw(const Signal *signal, Buffer *out) {
    Buffer stream = {0};
    APPEND(&stream, "\x78\x01\x01");
    append_number(&stream, signal->halves.length | ~signal->halves.length << 16, 4);
    uint32_t sums[2] = {0, 1};
    for (size_t i = 0; i < signal->halves.length; i++) {
        buffer_append_byte(&stream, signal->halves.bytes[i]);
        sums[1] = (sums[1] + signal->halves.bytes[i]) % 65521;
        sums[0] = (sums[0] + sums[1]) % 65521;
    }
    append_number(&stream, __builtin_bswap32(sums[0] << 16 | sums[1]), 4);
    append_csw(&stream, 2, out);
    buffer_free(&stream);
}

static void write_generalized(const Signal *signal, Buffer *out) {
    Buffer body = {0};
    Buffer packed = pack_bits(&signal->bits);
    APPEND(&body, "\x00\x00\x01\x00\x00\x00\x01\x01");
    append_number(&body, signal->bits.length, 4);
    APPEND(&body, "\x02\x02"
                  "\x00\xB2\x05\x00\x40\x00"
                  "\x00\x64\x0B\x00\x00\x00\xB2\x05\xB2\x05");
    buffer_append(&body, packed.bytes, packed.length);
    buffer_append_byte(out, 0x19);
    append_sized(out, &body, 4);
    buffer_free(&packed);
    buffer_free(&body);
}

static void write_kansas_city(const Signal *signal, Buffer *out) {
    buffer_append_byte(out, 0x4B);
    append_number(out, 12 + signal->tape.length, 4);
    APPEND(out, "\x00\x00\xD9\x02\x00\x10\xB2\x05\xD9\x02\x80\x54");
    buffer_append(out, signal->tape.bytes, signal->tape.length);
    APPEND(out, "\x12\xD9\x02\x00\x04");
}

// Notes, a group, a block of no known type, a pause, and a Spectrum's own block.
static void write_among_others(const Signal *signal, Buffer *out) {
    APPEND(out, "\x30\x02hi\x31\x05\x02hi\x32\x04\x00\x01\x00\x01X\x33\x01\x00\x00\x00\x21\x01G"
                "\x35sixteen  letters\x01\x00\x00\x00X\x7E\x01\x00\x00\x00X\x2A\x00\x00\x00\x00"
                "\x10\xE8\x03\x02\x00\xFF\x55\x22\x20\xE8\x03\x2B\x01\x00\x00\x00\x01"
                "ZXTape!\x1A\x01\x14");
    write_pulses(signal, out);
}

static Signal make_signal(const Buffer *data) {
    Signal signal = {0};
    append_saved_file(&signal.tape, "TRIAL", data);
    buffer_append_repeated(&signal.bits, 1, IDLE_BITS);
    for (size_t i = 0; i < signal.tape.length * 11; i++) {
        buffer_append_byte(&signal.bits, (signal.tape.bytes[i / 11] << 1 | 0x600) >> i % 11 & 1);
    }
    buffer_append_repeated(&signal.bits, 1, IDLE_BITS);
    for (size_t i = 0; i < signal.bits.length; i++) {
        const uint8_t bit = signal.bits.bytes[i];
        buffer_append_repeated(&signal.halves, (uint8_t)(2 - bit), 1U + bit);
    }
    return signal;
}

static void save_tzx(const void *blocks, size_t size) {
    FILE *file = fopen("trial.tzx", "wb");
    assert_non_null(file);
    fputs("ZXTape!\x1A\x01\x14", file);
    assert_int_equal(fwrite(blocks, 1, size, file), size);
    fclose(file);
}

TEST(a_file_comes_back_from_each_kind_of_block) {
    static Writer *const writers[] = {
        write_pulses, write_calls,        write_turbo,       write_data,        write_direct,
        write_csw,    write_deflated_csw, write_generalized, write_kansas_city, write_among_others};
    for (size_t i = 0; i < COUNT_OF(writers); i++) {
        Buffer data = random_bytes(&(Random){i}, FILE_SIZE);
        Signal signal = make_signal(&data);
        Buffer blocks = {0};
        writers[i](&signal, &blocks);
        save_tzx(blocks.bytes, blocks.length);
        if (!read_takes((const char *[]){"trial.tzx", NULL}, &data).whole) {
            fail_msg("writer %zu", i);
        }
        buffer_free(&blocks);
        buffer_free(&signal.tape);
        buffer_free(&signal.bits);
        buffer_free(&signal.halves);
        buffer_free(&data);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_comes_back_from_each_kind_of_block),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
