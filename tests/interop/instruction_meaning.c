#include "tests/interop/instruction_meaning.h"

#include "asm/disassembler/decode.h"
#include "tests/support/random.h"

#include <stdio.h>
#include <string.h>

enum { WORDS_SIZE = 48 };

// Each pair is a spelling, and the one that it is taken for. Flags that differ are overlooked.
static const char *const synonyms[][2] = {
    {"sub a", "xor a"},    {"ld a,00h", "xor a"}, {"and 00h", "xor a"},    {"and a", "or a"},
    {"cp 00h", "or a"},    {"or 00h", "or a"},    {"and 0FFh", "or a"},    {"add a,01h", "inc a"},
    {"sub 0FFh", "inc a"}, {"sub 01h", "dec a"},  {"add a,0FFh", "dec a"}, {"xor 0FFh", "cpl"},
    {"sla a", "add a,a"},  {"rlc a", "rlca"},     {"rrc a", "rlca"},       {"rrca", "rlca"},
    {"rl a", "rla"},       {"adc a,a", "rla"},    {"rr a", "rra"},
};

// Rewrites the instructions that have a whole family of synonyms: those on one bit of A, and the
// three ways to compare A with a number.
static void respell_family(char *words, const uint8_t *bytes) {
    enum { REGISTER_A = 7, XOR_N = 0xEE, SUB_N = 0xD6, BIT = 1, RES = 2 };
    if (bytes[0] == PREFIX_CB && (bytes[1] & 7) == REGISTER_A && bytes[1] >> 6) {
        const unsigned kind = bytes[1] >> 6;
        const unsigned bit = 1U << (bytes[1] >> 3 & 7);
        Buffer mask = {0};
        asm_append_hex(&mask, kind == RES ? bit ^ 0xFF : bit, 2);
        snprintf(words, WORDS_SIZE, "%s %s", kind == BIT || kind == RES ? "and" : "or",
                 buffer_text(&mask));
        buffer_free(&mask);
    } else if ((bytes[0] == XOR_N || bytes[0] == SUB_N) && strchr(words, ' ')) {
        char operand[WORDS_SIZE / 2];
        snprintf(operand, sizeof operand, "%s", strchr(words, ' '));
        snprintf(words, WORDS_SIZE, "cp%s", operand);
    }
}

static void respell(char *words, const uint8_t *bytes) {
    if (strncmp(words, "jr ", 3) == 0) {
        words[1] = 'p';
    }
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        if (strcmp(words, synonyms[i][0]) == 0) {
            snprintf(words, WORDS_SIZE, "%s", synonyms[i][1]);
            return;
        }
    }
    respell_family(words, bytes);
}

InstructionMeaning instruction_meaning(const uint8_t *bytes, uint16_t address, Segment rom) {
    const Decoded decoded = decode_instruction(bytes, address);
    const int operand = decoded.form ? decoded_address_operand(&decoded) : -1;
    const bool names_rom = operand >= 0 && (uint16_t)decoded.values[operand] >= rom.start &&
                           (uint16_t)decoded.values[operand] < rom.end;
    Buffer text = {0};
    if (decoded.form) {
        asm_append_instruction(&text, &decoded, address, names_rom ? "rom" : NULL);
    } else {
        asm_append_byte_list(&text, bytes, decoded.length);
    }
    char words[WORDS_SIZE];
    snprintf(words, sizeof words, "%s", buffer_text(&text));
    buffer_free(&text);
    respell(words, bytes);
    uint64_t hash = 0;
    for (const char *at = words; *at; at++) {
        Random stirrer = {hash + (uint8_t)*at};
        hash = (uint64_t)random_next(&stirrer) << 32;
        hash |= random_next(&stirrer);
    }
    return (InstructionMeaning){hash, decoded.length};
}
