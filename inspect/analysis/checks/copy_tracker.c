#include "inspect/analysis/checks/copy_tracker.h"

#include "inspect/analysis/opcodes.h"

// Sets of registers, a bit for each.
enum { REG_B = 1, REG_C = 2, REG_D = 4, REG_E = 8, REG_H = 16, REG_L = 32, REG_A = 128 };
enum { LOOK_AHEAD = 16 };

typedef enum {
    EFFECT_END,      // a jump, or anything that a copying loop has no use for
    EFFECT_LOAD,     // `target` from memory
    EFFECT_STORE,    // `source` to memory
    EFFECT_MOVE,     // `target` from `source`, or from a constant
    EFFECT_COMPUTE,  // with `source`
    EFFECT_INVERT,   // CPL
    EFFECT_EXCHANGE, // EX DE,HL
} EffectKind;

typedef struct {
    EffectKind kind;
    uint8_t source, target;
    uint8_t pointer; // the registers that give the address
} Effect;

// The registers that an operand is.
static const uint8_t registers_in[SLOT_COUNT] = {
    [OP_A] = REG_A,          [OP_B] = REG_B,          [OP_C] = REG_C,          [OP_D] = REG_D,
    [OP_E] = REG_E,          [OP_H] = REG_H,          [OP_L] = REG_L,          [OP_AF] = REG_A,
    [OP_BC] = REG_B | REG_C, [OP_DE] = REG_D | REG_E, [OP_HL] = REG_H | REG_L,
};

// The registers that an operand takes its address from.
static const uint8_t pointer_in[SLOT_COUNT] = {
    [OP_AT_BC] = REG_B | REG_C,
    [OP_AT_DE] = REG_D | REG_E,
    [OP_AT_HL] = REG_H | REG_L,
};

static inline Effect effect_of_load(uint8_t to, uint8_t from) {
    if (pointer_in[from]) {
        return (Effect){EFFECT_LOAD, .target = registers_in[to], .pointer = pointer_in[from]};
    }
    if (pointer_in[to] && registers_in[from]) {
        return (Effect){EFFECT_STORE, registers_in[from], .pointer = pointer_in[to]};
    }
    const bool is_move =
        from == SLOT_BYTE || from == SLOT_WORD || (registers_in[from] && registers_in[to]);
    return is_move ? (Effect){EFFECT_MOVE, registers_in[from], registers_in[to]}
                   : (Effect){EFFECT_END};
}

// Only a load or store through (IX+d), and a step of the index register itself, belong in a copy.
static Effect effect_of_indexed(const Opcode *opcode) {
    const uint8_t first = opcode->operands[0], second = opcode->operands[1];
    if (opcode->family == OPCODE_LOAD && (first == OP_AT_HL || second == OP_AT_HL) &&
        second != SLOT_BYTE) {
        Effect effect = effect_of_load(first, second);
        effect.pointer = 0;
        return effect;
    }
    if (first == OP_HL && (opcode->family == OPCODE_ADD || opcode->family == OPCODE_COUNT_ONE)) {
        return (Effect){EFFECT_COMPUTE, second == OP_HL ? 0 : registers_in[second]};
    }
    return (Effect){EFFECT_END};
}

static inline Effect effect_of(const Opcode *opcode) {
    if (opcode->indexed) {
        return effect_of_indexed(opcode);
    }
    const uint8_t first = opcode->operands[0], second = opcode->operands[1];
    const uint8_t both = registers_in[first] | registers_in[second];
    switch (opcode->family) {
    case OPCODE_LOAD:
        return effect_of_load(first, second);
    case OPCODE_XOR: // XOR A is the usual way to load 0
        return first == OP_A ? (Effect){EFFECT_MOVE, .target = REG_A}
                             : (Effect){EFFECT_COMPUTE, REG_A | both};
    case OPCODE_ARITHMETIC:
        return first == OP_HL ? (Effect){EFFECT_END} : (Effect){EFFECT_COMPUTE, REG_A | both};
    case OPCODE_ADD:
    case OPCODE_COUNT_ONE:
        return (Effect){EFFECT_COMPUTE, both};
    case OPCODE_POP:
        return (Effect){EFFECT_MOVE, .target = both};
    case OPCODE_PUSH:
    case OPCODE_NOP:
        return (Effect){EFFECT_MOVE};
    case OPCODE_INVERT:
        return (Effect){EFFECT_INVERT};
    case OPCODE_EXCHANGE:
        return (Effect){first == OP_DE ? EFFECT_EXCHANGE : EFFECT_END};
    default:
        return (Effect){EFFECT_END};
    }
}

static uint8_t exchanged(uint8_t set) {
    const uint8_t de = set & (REG_D | REG_E), hl = set & (REG_H | REG_L);
    return (uint8_t)((set ^ de ^ hl) | de << 2 | hl >> 2);
}

bool copy_tracker_begin(CopyTracker *copies, const OpcodeTable *opcodes, const uint8_t *memory,
                        uint16_t pc) {
    const Opcode *opcode = opcode_at(opcodes, memory, pc);
    Effect effect = effect_of(opcode);
    if (effect.kind != EFFECT_LOAD) {
        return false;
    }
    uint8_t holders = effect.target;
    bool inverted = false, stored = false;
    uint16_t store = 0;
    for (uint32_t i = 0; i < LOOK_AHEAD && holders && effect.kind != EFFECT_END; i++) {
        pc += opcode->length;
        opcode = opcode_at(opcodes, memory, pc);
        effect = effect_of(opcode);
        const bool takes_it = effect.source & holders;
        if (effect.pointer & holders || (effect.kind == EFFECT_COMPUTE && takes_it)) {
            return false;
        }
        if (effect.kind == EFFECT_STORE && takes_it && inverted) {
            return true; // a probe for RAM, after which the byte is as good as set
        }
        if (effect.kind == EFFECT_STORE && takes_it && !stored) {
            stored = true;
            store = pc;
        }
        inverted = inverted || (effect.kind == EFFECT_INVERT && holders & REG_A);
        holders = takes_it ? holders | effect.target : holders & (uint8_t)~effect.target;
        holders = effect.kind == EFFECT_EXCHANGE ? exchanged(holders) : holders;
    }
    if (stored && copies->count < COPY_STORE_LIMIT) {
        copies->stores[copies->count++] = store;
    }
    return stored;
}

bool copy_tracker_end(CopyTracker *copies, uint16_t pc) {
    for (uint8_t i = 0; i < copies->count; i++) {
        if (copies->stores[i] == pc) {
            copies->stores[i] = copies->stores[--copies->count];
            return true;
        }
    }
    return false;
}
