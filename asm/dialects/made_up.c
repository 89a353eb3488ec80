#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"

#include <strings.h>

static const AsmOperand none = {OP_NONE};

static bool is_pair(AsmOperand operand) {
    return operand.kind >= OP_BC && operand.kind <= OP_HL;
}

static bool is_memory(AsmOperand operand) {
    return operand.kind >= OP_AT_BC && operand.kind <= OP_AT_HL;
}

static AsmOperand high_half(AsmOperand pair) {
    return (AsmOperand){(uint8_t)(OP_B + 2 * (pair.kind - OP_BC)), pair.prefix};
}

static AsmOperand low_half(AsmOperand pair) {
    return (AsmOperand){(uint8_t)(high_half(pair).kind + 1), pair.prefix};
}

static bool step(Assembler *as, const char *mnemonic, AsmOperand memory) {
    const AsmOperand pointer = {(uint8_t)(OP_BC + memory.kind - OP_AT_BC), memory.prefix};
    return asm_emit_made_up(as, mnemonic, pointer, none);
}

static AsmOperand next_byte(Assembler *as, AsmOperand memory) {
    const uint32_t column = memory.value ? memory.value->column : as->pass.statement_column;
    AsmNode *one = ARENA_NEW(&as->pass.trees, AsmNode, .column = column, .number = 1);
    memory.value = memory.value ? ARENA_NEW(&as->pass.trees, AsmNode, .kind = ASM_NODE_ADD,
                                            .column = column, .left = one, .right = memory.value)
                                : one;
    return memory;
}

static bool load(Assembler *as, bool is_store, AsmOperand memory, AsmOperand other) {
    return asm_emit_made_up(as, "ld", is_store ? memory : other, is_store ? other : memory);
}

static bool copy_pair(Assembler *as, AsmOperand to, AsmOperand from) {
    if (to.kind == OP_HL && from.kind == OP_HL && to.prefix != from.prefix) {
        return asm_emit_made_up(as, "push", from, none) && asm_emit_made_up(as, "pop", to, none);
    }
    return asm_emit_made_up(as, "ld", high_half(to), high_half(from)) &&
           asm_emit_made_up(as, "ld", low_half(to), low_half(from));
}

// `last_step` is what LDI or LDD does to the pointer, and NULL for LD.
static bool move(Assembler *as, bool is_store, AsmOperand memory, AsmOperand other,
                 const char *last_step) {
    if (!is_pair(other)) {
        return load(as, is_store, memory, other) && step(as, last_step, memory);
    }
    if (!last_step && memory.prefix) {
        return load(as, is_store, memory, low_half(other)) &&
               load(as, is_store, next_byte(as, memory), high_half(other));
    }
    return load(as, is_store, memory, low_half(other)) && step(as, "inc", memory) &&
           load(as, is_store, memory, high_half(other)) &&
           step(as, last_step ? last_step : "dec", memory);
}

static bool shift_pair(Assembler *as, const char *mnemonic, AsmOperand pair) {
    if (!strcasecmp(mnemonic, "sla") && pair.kind == OP_HL) {
        return asm_emit_made_up(as, "add", pair, pair);
    }
    const bool is_right = asm_spellings_hold("rr sra srl", mnemonic);
    return asm_emit_made_up(as, mnemonic, is_right ? high_half(pair) : low_half(pair), none) &&
           asm_emit_made_up(as, is_right ? "rr" : "rl", is_right ? low_half(pair) : high_half(pair),
                            none);
}

// A sum in DE is done in HL, between two exchanges.
static bool add_pairs(Assembler *as, const char *mnemonic, AsmOperand to, AsmOperand from) {
    const AsmOperand de = {OP_DE};
    const AsmOperand hl = {OP_HL};
    const bool is_sub = !strcasecmp(mnemonic, "sub");
    const bool swaps = to.kind == OP_DE;
    if (swaps && (from.kind == OP_DE || from.kind == OP_HL)) {
        from.kind = from.kind == OP_DE ? OP_HL : OP_DE;
    }
    return (!is_sub || asm_emit_made_up(as, "or", (AsmOperand){OP_A}, none)) &&
           (!swaps || asm_emit_made_up(as, "ex", de, hl)) &&
           asm_emit_made_up(as, is_sub ? "sbc" : mnemonic, hl, from) &&
           (!swaps || asm_emit_made_up(as, "ex", de, hl));
}

// Whether LD, LDI or LDD can move `other` to or from `memory` by steps.
static bool can_move(const char *last_step, AsmOperand memory, AsmOperand other) {
    if (!is_pair(other)) {
        return last_step && is_memory(memory);
    }
    return memory.kind == OP_AT_HL && !other.prefix && (memory.prefix || other.kind != OP_HL) &&
           !(last_step && *last_step == 'd');
}

bool asm_try_made_up(Assembler *as, const AsmName *mnemonic, AsmNode *const *trees, size_t count,
                     bool *is_made_up) {
    const char *word = mnemonic->text;
    const AsmOperand first = count > 0 ? asm_classify_copy(as, trees[0]) : none;
    const AsmOperand second = count > 1 ? asm_classify_copy(as, trees[1]) : none;
    *is_made_up = true;
    if (count == 1 && is_pair(first) && !first.prefix &&
        asm_spellings_hold("rl rr sla sll sli sra srl", word)) {
        return shift_pair(as, word, first);
    }
    if (count == 1 && first.kind == OP_AF && !strcasecmp(word, "ex")) {
        return asm_do_exchange_af(as, NULL);
    }
    if (count == 2 && asm_spellings_hold("ld ldi ldd", word)) {
        const char *last_step = !word[2] ? NULL : (word[2] | ' ') == 'i' ? "inc" : "dec";
        const bool is_store = is_memory(first);
        if (!last_step && is_pair(first) && is_pair(second)) {
            return copy_pair(as, first, second);
        }
        if (can_move(last_step, is_store ? first : second, is_store ? second : first)) {
            return move(as, is_store, is_store ? first : second, is_store ? second : first,
                        last_step);
        }
    }
    const bool are_plain_pairs =
        count == 2 && !first.prefix && !second.prefix && (is_pair(second) || second.kind == OP_SP);
    if (are_plain_pairs &&
        (first.kind == OP_DE ? asm_spellings_hold("add adc sbc sub", word)
                             : first.kind == OP_HL && !strcasecmp(word, "sub"))) {
        return add_pairs(as, word, first, second);
    }
    *is_made_up = false;
    return true;
}
