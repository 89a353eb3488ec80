#include "inspect/analysis/copying.h"

// Sets of registers, a bit for each in the order that opcodes number them.
enum { REG_B = 1, REG_C = 2, REG_D = 4, REG_E = 8, REG_H = 16, REG_L = 32, REG_A = 128 };
enum { THROUGH_HL = 6, LOOK_AHEAD = 16 };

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
    uint8_t length;
    uint8_t source, target;
    uint8_t pointer; // the registers that give the address
} Effect;

static uint8_t pair(uint8_t opcode) {
    static const uint8_t pairs[] = {REG_B | REG_C, REG_D | REG_E, REG_H | REG_L, 0};
    return pairs[opcode >> 4 & 3];
}

static Effect effect_of_move(uint8_t opcode) {
    const uint8_t target = opcode >> 3 & 7, source = opcode & 7;
    if (source == THROUGH_HL) {
        return (Effect){target == THROUGH_HL ? EFFECT_END : EFFECT_LOAD, 1,
                        .target = (uint8_t)(1 << target), .pointer = REG_H | REG_L};
    }
    if (target == THROUGH_HL) {
        return (Effect){EFFECT_STORE, 1, (uint8_t)(1 << source), .pointer = REG_H | REG_L};
    }
    return (Effect){EFFECT_MOVE, 1, (uint8_t)(1 << source), (uint8_t)(1 << target)};
}

static Effect effect_of_unprefixed(uint8_t opcode) {
    const uint8_t middle = (uint8_t)(1 << (opcode >> 3 & 7));
    if (opcode >= 0x40 && opcode < 0x80) {
        return effect_of_move(opcode);
    }
    if (opcode == 0xAF) { // XOR A
        return (Effect){EFFECT_MOVE, 1, .target = REG_A};
    }
    if (opcode >= 0x80 && opcode < 0xC0) {
        return (Effect){EFFECT_COMPUTE, 1, (uint8_t)(REG_A | 1 << (opcode & 7))};
    }
    if ((opcode & 0xC7) == 0xC6) { // arithmetic with a constant
        return (Effect){EFFECT_COMPUTE, 2, REG_A};
    }
    if ((opcode & 0xC7) == 0x06) { // LD r,n
        return (Effect){EFFECT_MOVE, 2, .target = middle};
    }
    if ((opcode & 0xC6) == 0x04) { // INC r, DEC r
        return (Effect){EFFECT_COMPUTE, 1, middle};
    }
    if ((opcode & 0xC7) == 0x03) { // INC rr, DEC rr
        return (Effect){EFFECT_COMPUTE, 1, pair(opcode)};
    }
    if ((opcode & 0xCF) == 0x09) { // ADD HL,rr
        return (Effect){EFFECT_COMPUTE, 1, pair(opcode) | REG_H | REG_L};
    }
    if ((opcode & 0xCF) == 0x01) { // LD rr,nn
        return (Effect){EFFECT_MOVE, 3, .target = pair(opcode)};
    }
    if ((opcode & 0xCF) == 0xC1) { // POP
        return (Effect){EFFECT_MOVE, 1, .target = pair(opcode) ? pair(opcode) : REG_A};
    }
    if ((opcode & 0xCF) == 0xC5) { // PUSH
        return (Effect){EFFECT_MOVE, 1};
    }
    switch (opcode) {
    case 0x02:
    case 0x12:
        return (Effect){EFFECT_STORE, 1, REG_A, .pointer = pair(opcode)};
    case 0x0A:
    case 0x1A:
        return (Effect){EFFECT_LOAD, 1, .target = REG_A, .pointer = pair(opcode)};
    case 0x2F:
        return (Effect){EFFECT_INVERT, 1};
    case 0xEB:
        return (Effect){EFFECT_EXCHANGE, 1};
    case 0x00:
        return (Effect){EFFECT_MOVE, 1};
    default:
        return (Effect){EFFECT_END};
    }
}

static Effect effect_at(const uint8_t *memory, uint16_t pc) {
    if ((memory[pc] | 0x20) != 0xFD) {
        return effect_of_unprefixed(memory[pc]);
    }
    const uint8_t opcode = memory[(uint16_t)(pc + 1)];
    Effect effect = effect_of_unprefixed(opcode);
    if (effect.pointer == (REG_H | REG_L)) {
        return (Effect){effect.kind, 3, effect.source, effect.target};
    }
    const bool moves_pointer = (opcode & 0xF7) == 0x23 || (opcode & 0xCF) == 0x09;
    effect.source &= (uint8_t) ~(REG_H | REG_L);
    return moves_pointer ? (Effect){EFFECT_COMPUTE, 2, effect.source} : (Effect){EFFECT_END};
}

static uint8_t exchanged(uint8_t set) {
    const uint8_t de = set & (REG_D | REG_E), hl = set & (REG_H | REG_L);
    return (uint8_t)((set ^ de ^ hl) | de << 2 | hl >> 2);
}

bool copying_begin(Copying *copying, const uint8_t *memory, uint16_t pc) {
    Effect effect = effect_at(memory, pc);
    if (effect.kind != EFFECT_LOAD) {
        return false;
    }
    uint8_t holders = effect.target;
    bool inverted = false, stored = false;
    uint16_t store = 0;
    for (uint32_t i = 0; i < LOOK_AHEAD && holders && effect.kind != EFFECT_END; i++) {
        pc += effect.length;
        effect = effect_at(memory, pc);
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
    if (stored && copying->count < COPY_STORE_LIMIT) {
        copying->stores[copying->count++] = store;
    }
    return stored;
}

bool copying_end(Copying *copying, uint16_t pc) {
    for (uint8_t i = 0; i < copying->count; i++) {
        if (copying->stores[i] == pc) {
            copying->stores[i] = copying->stores[--copying->count];
            return true;
        }
    }
    return false;
}
