#include "asm/encoding/encoding.h"

#include "asm/messages.h"

#include <inttypes.h>

enum { JUMP_LENGTH = 2, OPCODE_FIELD_SHIFT = 3, LAST_RESTART = 0x38 };

typedef struct {
    const char *what;
    int64_t lowest, highest;
    uint8_t size, shift;
} Range;

static const Range ranges[] = {
    [ASM_FIELD_BYTE] = {"a byte", -0x100, 0xFF, 1},
    [ASM_FIELD_WORD] = {"a word", -0x10000, 0xFFFF, 2},
    [ASM_FIELD_THREE_BYTES] = {"a 24-bit value", -0x1000000, 0xFFFFFF, 3},
    [ASM_FIELD_LONG] = {"a 32-bit value", -0x100000000, 0xFFFFFFFF, 4},
    [ASM_FIELD_CHECKED_BYTE] = {"a byte", -0x100, 0xFF, 1},
    [ASM_FIELD_CHECKED_WORD] = {"a word", -0x10000, 0xFFFF, 2},
    [ASM_FIELD_ADDRESS] = {"an address", 0, 0xFFFF, 2},
    [ASM_FIELD_DISPLACEMENT] = {"an index offset", INT8_MIN, INT8_MAX, 1},
    [ASM_FIELD_BIT] = {"a bit number", 0, 7, 1, OPCODE_FIELD_SHIFT},
    [ASM_FIELD_RESTART_NUMBER] = {"a restart number", 0, 7, 1, OPCODE_FIELD_SHIFT},
    [ASM_FIELD_MODE] = {"an interrupt mode", 0, 2},
};

size_t asm_field_size(AsmField field) {
    return ranges[field].size;
}

bool asm_check_range(Assembler *as, const AsmNode *tree, const char *what, int64_t value,
                     int64_t lowest, int64_t highest) {
    return (value >= lowest && value <= highest) ||
           asm_report_operand_error(
               as, tree, "%" PRId64 " is out of range: %s is from %" PRId64 " to %" PRId64, value,
               what, lowest, highest);
}

static bool store_jump(Assembler *as, AsmField field, int64_t value, int64_t here,
                       const AsmNode *tree, uint8_t *target) {
    if (!asm_check_range(as, tree, "a word", value, ranges[ASM_FIELD_WORD].lowest,
                         ranges[ASM_FIELD_WORD].highest + INT8_MAX + JUMP_LENGTH)) {
        return false;
    }
    const int64_t offset = value - (field == ASM_FIELD_JUMP_TARGET ? here : 0) - JUMP_LENGTH;
    if (offset >= INT8_MIN && offset <= INT8_MAX) {
        *target = (uint8_t)offset;
        return true;
    }
    const int64_t excess = offset < 0 ? INT8_MIN - offset : offset - INT8_MAX;
    return asm_report_operand_error(
        as, tree, "this relative jump is out of range by %" PRId64 " byte%s%s", excess,
        excess == 1 ? "" : "s",
        field == ASM_FIELD_JUMP_DISTANCE ? "; in this dialect its operand is a distance, as LOOP-$"
                                         : "");
}

// In 16-bit arithmetic, 0FFFEh is -2.
static bool is_cut_to_fit(Assembler *as, AsmField field, int64_t value, const AsmNode *tree) {
    const AsmDialectRules *rules = &as->pass.dialect;
    const bool is_negative = rules->spelling.arithmetic & ASM_UNSIGNED_16_BITS &&
                             value <= UINT16_MAX && value - ADDRESS_SPACE >= ranges[field].lowest;
    if (is_negative ||
        (field == ASM_FIELD_DISPLACEMENT && value > 0 && value <= UINT8_MAX &&
         (rules->cuts_values || rules->spelling.arithmetic & ASM_UNSIGNED_16_BITS))) {
        return true;
    }
    const bool is_checked = field == ASM_FIELD_CHECKED_WORD;
    const bool is_cut = rules->cuts_values && (field <= ASM_FIELD_LONG || is_checked);
    if (is_cut && (rules->warns_of_cut || is_checked)) {
        asm_hold_range_warning(as, asm_operand_columns(as, tree), WARNING_DIALECT,
                               "%" PRId64 " is cut to fit %s", value, ranges[field].what);
    }
    return is_cut;
}

__attribute__((noinline)) static bool store_any_field(Assembler *as, AsmField field, int64_t value,
                                                      int64_t here, const AsmNode *tree,
                                                      uint8_t *target) {
    if (field == ASM_FIELD_JUMP_TARGET || field == ASM_FIELD_JUMP_DISTANCE) {
        return store_jump(as, field, value, here, tree, target);
    }
    if (field == ASM_FIELD_ZERO) {
        return value == 0 ||
               asm_report_operand_error(as, tree, "only 0 can stand here, not %" PRId64, value);
    }
    if (field == ASM_FIELD_RESTART) {
        *target |= (uint8_t)(value & LAST_RESTART);
        return (value & ~LAST_RESTART) == 0 ||
               asm_report_operand_error(
                   as, tree, "%" PRId64 " is no restart: they are 0, 8, 10h and so on to 38h",
                   value);
    }
    const Range *range = &ranges[field];
    if ((value < range->lowest || value > range->highest) &&
        !is_cut_to_fit(as, field, value, tree) &&
        !asm_check_range(as, tree, range->what, value, range->lowest, range->highest)) {
        return false;
    }
    if (field == ASM_FIELD_MODE) {
        *target |= (uint8_t)((value + (value > 0)) << OPCODE_FIELD_SHIFT);
    }
    for (size_t i = 0; i < range->size; i++) {
        target[i] |= (uint8_t)((uint64_t)value << range->shift >> 8 * i);
    }
    return true;
}

bool asm_store_field(Assembler *as, AsmField field, int64_t value, int64_t here,
                     const AsmNode *tree, uint8_t *target) {
    if (field > ASM_FIELD_WORD || value < ranges[field].lowest || value > ranges[field].highest) {
        return store_any_field(as, field, value, here, tree, target);
    }
    // For a byte, this does the same twice.
    const size_t last = field == ASM_FIELD_WORD;
    target[0] |= (uint8_t)value;
    target[last] |= (uint8_t)((uint64_t)value >> 8 * last);
    return true;
}
