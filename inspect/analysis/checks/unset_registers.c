#include "inspect/analysis/checks/unset_registers.h"

enum { A = 1, B = 2, C = 4, D = 8, E = 16, IX = 32, ALL = 63 };
enum { OPCODE_DJNZ = 0x10, OPCODE_EXX = 0xD9, OPCODE_AND_BYTE = 0xE6, OPCODE_OR_BYTE = 0xF6 };

static const char *const names[] = {"A", "B", "C", "D", "E", "IX"};

UnsetRegisters unset_registers_at_start(const Machine *machine) {
    return (UnsetRegisters){ALL, machine->cpu.registers};
}

// `hl` is IX after that prefix, and otherwise 0.
static uint8_t named_by(uint8_t operand, uint8_t hl) {
    static const uint8_t named[OP_AF + 1] = {
        [OP_A] = A, [OP_B] = B,      [OP_C] = C,      [OP_D] = D,
        [OP_E] = E, [OP_BC] = B | C, [OP_DE] = D | E, [OP_AF] = A};
    return operand == OP_HL || operand == OP_H || operand == OP_L ? hl
           : operand <= OP_AF                                     ? named[operand]
                                                                  : 0;
}

static uint8_t addressed_by(uint8_t operand, uint8_t hl) {
    return operand == OP_AT_BC   ? B | C
           : operand == OP_AT_DE ? D | E
           : operand == OP_AT_C  ? C
           : operand == OP_AT_HL ? hl
                                 : 0;
}

static bool calculates(const Opcode *opcode) {
    return opcode->family == OPCODE_ADD || opcode->family == OPCODE_XOR ||
           opcode->family == OPCODE_ARITHMETIC;
}

static uint8_t used_by(const Opcode *opcode, uint8_t first_byte, uint8_t hl) {
    const uint8_t first = opcode->operands[0], second = opcode->operands[1];
    const uint8_t addressed = addressed_by(first, hl) | addressed_by(second, hl);
    if (calculates(opcode)) {
        // XOR A, OR A and their kin are ways to clear A or the carry.
        const uint8_t source = second == OP_NONE ? first : second;
        return source == OP_A ? 0 : addressed | named_by(source, hl) | (first == OP_HL ? hl : A);
    }
    if (opcode->family == OPCODE_BLOCK_COPY) {
        return opcode->flow == FLOW_REPEAT ? B | C | D | E : D | E;
    }
    // A shared routine may step IX along for callers that have no use for it.
    return addressed | (opcode->family == OPCODE_COUNT_ONE ? named_by(first, 0) : 0) |
           (first_byte == OPCODE_DJNZ ? B : 0);
}

// A register may be given the value that it had, so its changing is not the only sign.
static uint8_t set_by(const Opcode *opcode, uint8_t first_byte, uint8_t hl) {
    if (opcode->family == OPCODE_PUSH || opcode->conditional) {
        return 0;
    }
    return first_byte == OPCODE_EXX
               ? B | C | D | E
               : named_by(opcode->operands[0], hl) |
                     (opcode->family == OPCODE_EXCHANGE ? named_by(opcode->operands[1], hl) : 0);
}

static uint8_t changed(const Registers *old, const Registers *now) {
    const uint16_t bc = old->bc ^ now->bc, de = old->de ^ now->de;
    return (uint8_t)(((old->af ^ now->af) >> 8 ? A : 0) | (bc >> 8 ? B : 0) | (bc & 0xFF ? C : 0) |
                     (de >> 8 ? D : 0) | (de & 0xFF ? E : 0) | (old->ix != now->ix ? IX : 0));
}

const char *unset_registers_step(UnsetRegisters *registers, const Opcode *opcode,
                                 const Machine *machine, const Step *step) {
    const uint8_t first_byte = machine->cpu.memory[step->pc];
    // Most programs never touch IX, so it alone is unset for most of their steps.
    if (registers->unset == IX && first_byte != PREFIX_IX) {
        return NULL;
    }
    const uint8_t hl = first_byte == PREFIX_IX ? IX : 0;
    // AND 0 and OR FF give the same whatever A held.
    const uint8_t operand = machine->cpu.memory[(uint16_t)(step->pc + 1)];
    if ((first_byte == OPCODE_AND_BYTE && operand == 0) ||
        (first_byte == OPCODE_OR_BYTE && operand == UINT8_MAX)) {
        registers->unset &= (uint8_t)~A;
    }
    const uint8_t used = registers->unset & used_by(opcode, first_byte, hl);
    registers->unset &= (uint8_t) ~(used | set_by(opcode, first_byte, hl) |
                                    changed(&registers->at_start, &machine->cpu.registers));
    return used ? names[__builtin_ctz(used)] : NULL;
}

// What an instruction may change although its first operand does not name it.
static uint8_t changed_unnamed(const Opcode *opcode, uint8_t first_byte, uint8_t second_byte) {
    enum { FIRST_BLOCK_OPCODE = 0xA0, OPCODE_SCF = 0x37 };
    if (first_byte == PREFIX_ED && opcode->operands[0] == OP_NONE) {
        return second_byte >= FIRST_BLOCK_OPCODE ? B | C : A;
    }
    if (first_byte % 8 == 7 && first_byte < OPCODE_SCF) { // the rotations of A, DAA and CPL
        return A;
    }
    return opcode->family == OPCODE_PUT_BITS ? named_by(opcode->operands[1], 0) : 0;
}

bool unset_registers_concern(const UnsetRegisters *registers, const OpcodeTable *opcodes,
                             const uint8_t *memory, uint16_t pc) {
    const Opcode *opcode = opcode_at(opcodes, memory, pc);
    const uint8_t first_byte = memory[pc], hl = first_byte == PREFIX_IX ? IX : 0;
    return registers->unset & (used_by(opcode, first_byte, hl) | set_by(opcode, first_byte, hl) |
                               changed_unnamed(opcode, first_byte, memory[(uint16_t)(pc + 1)]));
}
