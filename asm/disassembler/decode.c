#include "asm/disassembler/decode.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    COPY_BITS = 0x38,
    PREFIX_T_STATES = 4,
    REGISTER_BITS = 7,
    MEMORY_CODE = 6,
    BIT_OPCODE = 0x40
};

uint8_t decode_field_bits(const Form *form) {
    return z80_slots[form->slots[0]].field | z80_slots[form->slots[1]].field |
           z80_slots[form->slots[2]].field | (uint8_t)(form->flags & FORM_COPY ? COPY_BITS : 0);
}

static inline bool matches(const Form *form, uint8_t opcode, Decoded *decoded) {
    const uint8_t fields = decode_field_bits(form);
    if ((opcode & ~fields) != (form->opcode & ~fields) || form->flags & FORM_ALIAS) {
        return false;
    }
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        const uint8_t kind = form->slots[i];
        const Slot *slot = &z80_slots[kind];
        const uint8_t code =
            slot->field ? (uint8_t)((opcode & slot->field) >> z80_slot_field_shift(slot)) : 0;
        decoded->kinds[i] = slot->choices[0] ? slot->choices[code] : kind;
        decoded->values[i] = kind == SLOT_RESTART ? opcode & slot->field
                             : kind == SLOT_MODE  ? code - (code > 0)
                                                  : code;
        if ((slot->choices[0] && !slot->choices[code]) ||
            (kind == SLOT_MODE && code == 1 && !(form->flags & FORM_COPY))) {
            return false;
        }
    }
    return true;
}

bool decode_as_form(const Form *form, uint8_t opcode, Decoded *decoded) {
    return matches(form, opcode, decoded);
}

static bool has_kind(const Decoded *decoded, uint8_t kind) {
    return memchr(decoded->kinds, kind, OPERAND_LIMIT);
}

static bool fits_prefix(const Form *form, const Decoded *decoded) {
    if (!decoded->prefix) {
        return form->t_states;
    }
    return form->t_indexed && (z80_operand_is_indexable(decoded->kinds[0]) ||
                               z80_operand_is_indexable(decoded->kinds[1]));
}

Decoded decode_instruction(const uint8_t *bytes, uint16_t address) {
    Decoded decoded = {.prefix = bytes[0] == PREFIX_IX || bytes[0] == PREFIX_IY ? bytes[0] : 0,
                       .is_exact = true};
    uint8_t at = decoded.prefix != 0;
    const uint8_t page = bytes[at] == PREFIX_CB || bytes[at] == PREFIX_ED ? bytes[at] : 0;
    at = page ? at + 1 : at;
    const bool offset_comes_first = decoded.prefix && page;
    at = offset_comes_first ? at + 1 : at;
    uint8_t opcode = bytes[at++];
    // An indexed BIT has no register to copy its result to, so those bits do not count.
    if (offset_comes_first && (opcode & ~(COPY_BITS | REGISTER_BITS)) == BIT_OPCODE) {
        decoded.is_exact = (opcode & REGISTER_BITS) == MEMORY_CODE;
        opcode = (uint8_t)((opcode & ~REGISTER_BITS) | MEMORY_CODE);
    }
    const Form *form = z80_forms;
    while (form->mnemonic[0] && !(form->prefix == page && matches(form, opcode, &decoded) &&
                                  fits_prefix(form, &decoded))) {
        form++;
    }
    if (!form->mnemonic[0]) {
        return (Decoded){.length = decoded.prefix ? 1 : 2};
    }
    decoded.form = form;
    // LD HL,(nn) and LD (nn),HL have shorter opcodes too.
    decoded.is_exact &= !(form->flags & FORM_COPY) &&
                        !(page && has_kind(&decoded, OP_HL) && has_kind(&decoded, SLOT_AT_WORD));
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        const uint8_t size = z80_slots[form->slots[i]].size;
        if (decoded.kinds[i] == OP_AT_HL && decoded.prefix && form->flow != FLOW_INDIRECT) {
            decoded.values[i] = bytes[2] - (bytes[2] & 0x80) * 2;
            at += !offset_comes_first;
        } else if (size) {
            decoded.values[i] = size == 1 ? bytes[at] : word_at(&bytes[at]);
            at += size;
        }
        if (decoded.kinds[i] == SLOT_RELATIVE) {
            decoded.values[i] += address + at - (decoded.values[i] & 0x80) * 2;
        }
    }
    decoded.length = at;
    return decoded;
}

int decoded_address_operand(const Decoded *decoded) {
    for (int i = 0; decoded->form && i < OPERAND_LIMIT; i++) {
        if (decoded->kinds[i] >= SLOT_RELATIVE || decoded->kinds[i] == SLOT_RESTART) {
            return i;
        }
    }
    return -1;
}

bool decoded_is_likely_address(const Decoded *decoded, int index) {
    enum { LOWEST_LIKELY_ADDRESS = 0x100 };
    return decoded->form->flow != FLOW_NEXT || decoded->kinds[index] != SLOT_WORD ||
           decoded->values[index] >= LOWEST_LIKELY_ADDRESS;
}

bool decoded_is_conditional(const Decoded *decoded) {
    const Form *form = decoded->form;
    return form->slots[0] == SLOT_CONDITION || (form->t_taken && form->flow != FLOW_REPEAT);
}

void asm_append_hex(Buffer *out, uint32_t value, int digits) {
    char text[sizeof "0FFFFFFFFh"];
    snprintf(text, sizeof text, "0%0*Xh", digits, value);
    buffer_append_text(out, text + (text[1] <= '9'));
}

void asm_append_byte_list(Buffer *out, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        buffer_append_text(out, i == 0 ? "db " : ",");
        asm_append_hex(out, bytes[i], 2);
    }
}

static void append_register(Buffer *out, const Decoded *decoded, size_t index) {
    const uint8_t kind = decoded->kinds[index];
    const char *pair = decoded->prefix == PREFIX_IX ? "ix" : "iy";
    if (!decoded->prefix || !z80_operand_is_indexable(kind) ||
        (kind != OP_AT_HL && has_kind(decoded, OP_AT_HL))) {
        buffer_append_text(out, z80_operand_names[kind]);
    } else if (kind != OP_AT_HL) {
        buffer_printf(out, "%s%s", pair, kind == OP_HL ? "" : z80_operand_names[kind]);
    } else if (decoded->form->flow == FLOW_INDIRECT) {
        buffer_printf(out, "(%s)", pair);
    } else {
        buffer_printf(out, "(%s%+d)", pair, decoded->values[index]);
    }
}

static void append_value(Buffer *out, uint8_t kind, int32_t value, uint16_t address,
                         const char *text) {
    const bool is_memory = kind == SLOT_AT_WORD || kind == SLOT_PORT;
    buffer_append_text(out, is_memory ? "(" : "");
    if (text) {
        buffer_append_text(out, text);
    } else if (kind == SLOT_RELATIVE && value != (uint16_t)value) {
        buffer_printf(out, "$%+d", value - address);
    } else if (kind == SLOT_BIT || kind == SLOT_MODE || kind == SLOT_ZERO) {
        buffer_append_byte(out, (uint8_t)('0' + value));
    } else {
        asm_append_hex(out, (uint32_t)value, kind >= SLOT_RELATIVE ? 4 : 2);
    }
    buffer_append_text(out, is_memory ? ")" : "");
}

void asm_append_instruction(Buffer *out, const Decoded *decoded, uint16_t address,
                            const char *address_text) {
    buffer_append_text(out, decoded->form->mnemonic);
    for (int i = 0; i < OPERAND_LIMIT && decoded->kinds[i] != OP_NONE; i++) {
        buffer_append_byte(out, i == 0 ? ' ' : ',');
        if (decoded->kinds[i] < OP_VALUE) {
            append_register(out, decoded, (size_t)i);
        } else {
            append_value(out, decoded->kinds[i], decoded->values[i], address,
                         i == decoded_address_operand(decoded) ? address_text : NULL);
        }
    }
}

static const char *name_for_operand(const Decoded *decoded, int index, const AddressNames *names) {
    const char *name = decoded_is_likely_address(decoded, index)
                           ? address_name(names, (uint16_t)decoded->values[index])
                           : NULL;
    return name && strlen(name) < INSTRUCTION_TEXT_SIZE - sizeof "ld ix,()" - 1 ? name : NULL;
}

Disassembly disassemble_instruction(const uint8_t *bytes, uint16_t address,
                                    const AddressNames *names) {
    const Decoded decoded = decode_instruction(bytes, address);
    const Form *form = decoded.form;
    Disassembly result = {.length = decoded.length, .t_states = PREFIX_T_STATES * decoded.length};
    Buffer text = {0};
    if (form) {
        const int index = decoded_address_operand(&decoded);
        asm_append_instruction(&text, &decoded, address,
                               index < 0 ? NULL : name_for_operand(&decoded, index, names));
        result.t_states = decoded.prefix ? form->t_indexed : form->t_states;
        result.flow = form->flow;
        result.conditional = decoded_is_conditional(&decoded);
        result.target = index >= 0 && form->flow != FLOW_NEXT ? (uint16_t)decoded.values[index] : 0;
    } else {
        asm_append_byte_list(&text, bytes, decoded.length);
    }
    result.t_states_taken = form && form->t_taken ? form->t_taken : result.t_states;
    snprintf(result.text, sizeof result.text, "%s", buffer_text(&text));
    buffer_free(&text);
    return result;
}
