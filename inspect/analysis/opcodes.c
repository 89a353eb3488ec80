#include "inspect/analysis/opcodes.h"

#include "asm/disassembler/decode.h"

#include <string.h>

enum { REGISTER_BITS = 7, MEMORY_CODE = 6 };

static OpcodeFamily family_of(const Form *form) {
    static const struct {
        char mnemonic[sizeof form->mnemonic];
        uint8_t family;
    } families[] = {
        {"ld", OPCODE_LOAD},         {"nop", OPCODE_NOP},         {"push", OPCODE_PUSH},
        {"pop", OPCODE_POP},         {"ex", OPCODE_EXCHANGE},     {"add", OPCODE_ADD},
        {"xor", OPCODE_XOR},         {"adc", OPCODE_ARITHMETIC},  {"sub", OPCODE_ARITHMETIC},
        {"sbc", OPCODE_ARITHMETIC},  {"and", OPCODE_ARITHMETIC},  {"or", OPCODE_ARITHMETIC},
        {"cp", OPCODE_ARITHMETIC},   {"inc", OPCODE_COUNT_ONE},   {"dec", OPCODE_COUNT_ONE},
        {"cpl", OPCODE_INVERT},      {"set", OPCODE_PUT_BITS},    {"res", OPCODE_PUT_BITS},
        {"rl", OPCODE_PUT_BITS},     {"rr", OPCODE_PUT_BITS},     {"rld", OPCODE_PUT_BITS},
        {"rrd", OPCODE_PUT_BITS},    {"ldi", OPCODE_BLOCK_COPY},  {"ldd", OPCODE_BLOCK_COPY},
        {"ldir", OPCODE_BLOCK_COPY}, {"lddr", OPCODE_BLOCK_COPY}, {"rst", OPCODE_RESTART},
    };
    for (size_t i = 0; i < COUNT_OF(families); i++) {
        if (memcmp(families[i].mnemonic, form->mnemonic, sizeof form->mnemonic) == 0) {
            return families[i].family;
        }
    }
    return OPCODE_OTHER;
}

// The same instruction after DD or FD, which turns (HL) into (IX+d) and adds the byte for d.
static Opcode with_index_prefix(Opcode opcode) {
    const bool has_offset = (opcode.operands[0] == OP_AT_HL || opcode.operands[1] == OP_AT_HL) &&
                            opcode.flow != FLOW_INDIRECT;
    opcode.length = (uint8_t)(opcode.length + 1 + has_offset);
    opcode.indexed = true;
    return opcode;
}

// Where two forms share an opcode, the first one keeps it.
static void add_form(OpcodeTable *table, const Form *form) {
    Decoded decoded = {form};
    const uint8_t length = (uint8_t)((form->prefix ? 2 : 1) + z80_slots[form->slots[0]].size +
                                     z80_slots[form->slots[1]].size);
    Opcode opcode = {length, form->flow, family_of(form), decoded_is_conditional(&decoded)};
    Opcode *page = form->prefix == PREFIX_CB   ? table->after_cb
                   : form->prefix == PREFIX_ED ? table->after_ed
                                               : table->plain;
    const uint8_t fields = decode_field_bits(form);
    uint8_t bits = 0;
    do {
        const uint8_t code = (uint8_t)((form->opcode & ~fields) | bits);
        if (!page[code].length && decode_as_form(form, code, &decoded)) {
            memcpy(opcode.operands, decoded.kinds, sizeof opcode.operands);
            opcode.restart = opcode.family == OPCODE_RESTART ? (uint8_t)decoded.values[0] : 0;
            page[code] = opcode;
        }
        bits = (uint8_t)(bits - fields) & fields; // the next combination of the fields' bits
    } while (bits);
}

void opcode_table_fill(OpcodeTable *table) {
    memset(table, 0, sizeof *table);
    for (const Form *form = z80_forms; form->mnemonic[0]; form++) {
        if (!(form->flags & (FORM_ALIAS | FORM_INDEX_ONLY))) {
            add_form(table, form);
        }
    }
    for (size_t code = 0; code < 256; code++) {
        // ED and any byte that no form uses are two bytes that do nothing.
        table->after_ed[code].length =
            table->after_ed[code].length ? table->after_ed[code].length : 2;
        // Before DD, FD or ED this gives a length of 1, as the CPU runs the first prefix by itself.
        table->indexed[code] = with_index_prefix(table->plain[code]);
        // After DD CB, the operand is (IX+d) whichever register the opcode names.
        table->indexed_cb[code] =
            with_index_prefix(table->after_cb[code - (code & REGISTER_BITS) + MEMORY_CODE]);
    }
}

const Opcode *opcode_after_prefix(const OpcodeTable *table, const uint8_t *memory,
                                  uint16_t address) {
    const uint8_t first = memory[address], second = memory[(uint16_t)(address + 1)];
    if (first == PREFIX_ED) {
        return &table->after_ed[second];
    }
    if (first == PREFIX_CB) {
        return &table->after_cb[second];
    }
    // After DD CB the offset comes first, and then the opcode.
    return second == PREFIX_CB ? &table->indexed_cb[memory[(uint16_t)(address + 3)]]
                               : &table->indexed[second];
}
