// What an opcode is and does, for code that asks at every step and so cannot afford to decode.
// The table is filled from the assembler's forms, and a test holds it against the CPU.
//
//     const Opcode *opcode = opcode_at(info->opcodes, machine->cpu.memory, pc);
//     if (opcode->flow == FLOW_CALL) { step_over(pc + opcode->length); }
#ifndef INSPECT_ANALYSIS_OPCODES_H
#define INSPECT_ANALYSIS_OPCODES_H

#include "asm/encoding/instructions.h"
#include "emu/machine/machine.h"

// The families of instructions that the analyses tell apart.
typedef enum {
    OPCODE_OTHER,
    OPCODE_NOP,
    OPCODE_LOAD, // LD, in either direction
    OPCODE_PUSH,
    OPCODE_POP,
    OPCODE_EXCHANGE,   // EX
    OPCODE_ADD,        // ADD, of bytes or of words
    OPCODE_XOR,        // XOR
    OPCODE_ARITHMETIC, // ADC, SUB, SBC, AND, OR, CP
    OPCODE_COUNT_ONE,  // INC, DEC
    OPCODE_INVERT,     // CPL
    OPCODE_PUT_BITS,   // SET, RES, RL, RR, RLD, RRD: each puts new bits into a byte
    OPCODE_BLOCK_COPY, // LDI, LDD, LDIR, LDDR
    OPCODE_RESTART,    // RST
} OpcodeFamily;

typedef struct {
    uint8_t length;      // of the instruction, with its prefixes, as the CPU runs it in one step
    uint8_t flow;        // a Flow
    uint8_t family;      // an OpcodeFamily
    bool conditional;    // a jump, call or return that may not be taken
    bool indexed;        // it begins with DD or FD, though that may change nothing
    uint8_t restart;     // where a RST goes
    uint8_t operands[2]; // a register's OP_ name, or a value's SLOT_ name; OP_NONE for none
} Opcode;

// By the opcode's last byte. An entry for a prefix in `plain` has a length of 0.
typedef struct OpcodeTable {
    Opcode plain[256], after_cb[256], after_ed[256];
    Opcode indexed[256], indexed_cb[256];
} OpcodeTable;

// A SourceIndex and a ProgramInfo each have one already.
void opcode_table_fill(OpcodeTable *table);

// For opcode_at alone.
const Opcode *opcode_after_prefix(const OpcodeTable *table, const uint8_t *memory,
                                  uint16_t address);

// The instruction at `address` in `memory`. It reads up to four bytes, and wraps round at FFFF.
static inline const Opcode *opcode_at(const OpcodeTable *table, const uint8_t *memory,
                                      uint16_t address) {
    const Opcode *opcode = &table->plain[memory[address]];
    return opcode->length ? opcode : opcode_after_prefix(table, memory, address);
}

// True if the step was a round of LDIR or its kin, and not the last.
static inline bool step_will_repeat(const OpcodeTable *table, const Machine *machine,
                                    const Step *step) {
    return machine->cpu.registers.pc == step->pc &&
           opcode_at(table, machine->cpu.memory, step->pc)->flow == FLOW_REPEAT;
}

// True for LD (nn),HL and its kin, whose last two bytes are the address that they write a pair to.
static inline bool opcode_stores_pair(const Opcode *opcode) {
    return opcode->operands[0] == SLOT_AT_WORD && opcode->operands[1] != OP_A;
}

#endif
