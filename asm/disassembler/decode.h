// From bytes to an instruction, by the table that the assembler uses.
#ifndef ASM_DISASSEMBLER_DECODE_H
#define ASM_DISASSEMBLER_DECODE_H

#include "asm/encoding/instructions.h"

typedef struct {
    const Form *form; // NULL for bytes that do nothing: a prefix that has no effect, or ED and more
    uint8_t prefix;   // of IX or IY, or 0
    uint8_t length;
    bool is_exact; // its text assembles to these same bytes
    uint8_t kinds[OPERAND_LIMIT];
    int32_t values[OPERAND_LIMIT]; // a relative jump's is its target, which may lie outside memory
} Decoded;

Decoded decode_instruction(const uint8_t *bytes, uint16_t address);
// The bits of an opcode that vary within the form.
uint8_t decode_field_bits(const Form *form);
// False if `opcode` is not one of the form's. Otherwise fills in the kinds of its operands, and
// those values that lie in the opcode itself.
bool decode_as_form(const Form *form, uint8_t opcode, Decoded *decoded);
// The operand that is a jump's or a call's target, or a 16-bit value; -1 if there is none.
int decoded_address_operand(const Decoded *decoded);
// A small number that is loaded into a register is more often a count.
bool decoded_is_likely_address(const Decoded *decoded, int index);
bool decoded_is_conditional(const Decoded *decoded);

// Appends 0FFh or 0E003h.
void asm_append_hex(Buffer *out, uint32_t value, int digits);
// Appends DB and the bytes.
void asm_append_byte_list(Buffer *out, const uint8_t *bytes, size_t count);
// Appends the text, with `address_text`, unless that is NULL, for the address operand.
void asm_append_instruction(Buffer *out, const Decoded *decoded, uint16_t address,
                            const char *address_text);

#endif
