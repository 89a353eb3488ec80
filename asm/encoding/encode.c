#include "asm/encoding/encoding.h"

#include "asm/encoding/advice.h"
#include "asm/messages.h"

#include <string.h>

static const char *const synonyms[][2] = {
    {"sll", "sli sl1 sls slia"},
    {"otir", "outir"},
    {"otdr", "outdr"},
};

static bool is_same_mnemonic(const Form *left, const Form *right) {
    return memcmp(left->mnemonic, right->mnemonic, sizeof left->mnemonic) == 0;
}

void asm_add_instruction_keywords(AsmNames *names) {
    for (size_t i = 0; z80_forms[i].mnemonic[0]; i++) {
        if (i == 0 || !is_same_mnemonic(&z80_forms[i], &z80_forms[i - 1])) {
            asm_names_intern(names, z80_forms[i].mnemonic, strlen(z80_forms[i].mnemonic))
                ->keyword.instruction = (uint8_t)(i + 1);
        }
    }
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        const AsmName *usual = asm_names_intern(names, synonyms[i][0], strlen(synonyms[i][0]));
        const char *spellings = synonyms[i][1];
        for (AsmName *name; (name = asm_names_intern_next(names, &spellings));) {
            name->keyword.instruction = usual->keyword.instruction;
        }
    }
}

static const Form *first_form(const AsmName *mnemonic) {
    return &z80_forms[mnemonic->keyword.instruction - 1];
}

bool asm_takes_no_operand(const AsmName *mnemonic) {
    return first_form(mnemonic)->slots[0] == OP_NONE;
}

// One prefix changes every H, L and HL of an instruction, or else its (HL) alone.
static bool find_prefix(AsmInstruction *instruction) {
    const AsmOperand *operands = instruction->operands;
    const uint8_t prefix = instruction->prefix =
        operands[0].prefix | operands[1].prefix | operands[2].prefix;
    if (!prefix) {
        return true;
    }
    const bool has_memory = operands[0].kind == OP_AT_HL || operands[1].kind == OP_AT_HL;
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        const bool is_changed =
            has_memory ? operands[i].kind == OP_AT_HL : z80_operand_is_indexable(operands[i].kind);
        if (operands[i].prefix != (is_changed ? prefix : 0)) {
            return false;
        }
    }
    return true;
}

static inline bool accepts(const Form *form, const AsmOperand *operands) {
    return z80_slots[form->slots[0]].accepts >> operands[0].kind &
           z80_slots[form->slots[1]].accepts >> operands[1].kind &
           z80_slots[form->slots[2]].accepts >> operands[2].kind & 1;
}

// Brings ADD B and SUB A,B to the table's spelling.
static void settle_accumulator(const Form *form, AsmOperand *operands) {
    if (form->flags & FORM_A_OPTIONAL && operands[1].kind == OP_NONE) {
        operands[1] = operands[0];
        operands[0] = (AsmOperand){OP_A};
    } else if (form->flags & FORM_A_ALLOWED && operands[0].kind == OP_A &&
               operands[2].kind == OP_NONE &&
               (operands[1].kind == OP_NONE) == (form->slots[0] == OP_NONE)) {
        operands[0] = operands[1];
        operands[1] = (AsmOperand){OP_NONE};
    }
}

bool asm_choose_form(const AsmName *mnemonic, AsmInstruction *instruction) {
    const Form *first = first_form(mnemonic);
    settle_accumulator(first, instruction->operands);
    if (!find_prefix(instruction)) {
        return false;
    }
    for (const Form *form = first; is_same_mnemonic(form, first); form++) {
        if (accepts(form, instruction->operands) &&
            (instruction->prefix ? form->t_indexed : form->t_states)) {
            instruction->form = form;
            return true;
        }
    }
    return false;
}

// False for PUSH BC,A, which is two, and after a count of repeats, as in `.3 LD BC,DE`.
static bool is_one_instruction(const Assembler *as, const AsmStatement *statement,
                               const AsmInstruction *written) {
    for (const char *at = as->parser.line; at < as->parser.line + statement->column - 1; at++) {
        if (at[0] == '.' && (at[1] == '(' || asm_is_digit(at[1]))) {
            return false;
        }
    }
    return as->parser.operands.count == 1U + (written->operands[1].kind != OP_NONE);
}

static bool report_no_form(Assembler *as, const AsmStatement *statement,
                           const AsmInstruction *written) {
    const char *mnemonic = statement->operation->text;
    if (written->operands[0].kind == OP_NONE) {
        return asm_report_error(as, statement->column, "%s needs an operand", mnemonic);
    }
    const char *start =
        asm_skip_blanks(as->parser.line + statement->column - 1 + statement->operation->length);
    const char *end = as->parser.cursor;
    while (end > start && (end[-1] == ' ' || end[-1] == '\t')) {
        end--;
    }
    AsmInstruction unbracketed = *written;
    bool names_memory_as_m = false;
    for (size_t i = 0; i < OPERAND_LIMIT; i++) {
        AsmOperand *each = &unbracketed.operands[i];
        each->kind = each->kind == OP_AT_VALUE ? OP_VALUE : each->kind;
        names_memory_as_m |= each->kind == OP_M && statement->operation->keyword.intel;
    }
    const char *hint = asm_choose_form(statement->operation, &unbracketed)
                           ? "; brackets around a whole operand mean memory"
                       : names_memory_as_m ? "; for 8080 source, use --dialect intel"
                                           : "";
    const AsmColumns columns = {asm_column_of(&as->parser, start), asm_column_of(&as->parser, end)};
    Buffer advice = {0}, steps = {0};
    const bool has_cure =
        !names_memory_as_m &&
        asm_append_advice(&advice, &steps, as, statement->operation, written->operands);
    asm_hold_range_error(as, columns, "the Z80 has no instruction '%s %.*s'%s%s", mnemonic,
                         end - start < 60 ? (int)(end - start) : 60, start, buffer_text(&advice),
                         hint);
    if (has_cure && is_one_instruction(as, statement, written)) {
        asm_hold_cure(as, (AsmColumns){statement->column, columns.end}, "%s", buffer_text(&steps));
    }
    buffer_free(&advice);
    buffer_free(&steps);
    return false;
}

// A word such as Z or I is a symbol where no register or condition fits. Each bit of `choice`
// rereads one operand as a symbol, beginning with the last operand.
static bool choose_form_with_symbols(const AsmStatement *statement, AsmNode *const *trees,
                                     size_t count, AsmInstruction *instruction) {
    const AsmInstruction written = *instruction;
    for (uint32_t choice = 1; choice < 1U << count; choice++) {
        *instruction = written;
        bool is_possible = true;
        for (size_t i = 0; i < count; i++) {
            if (choice >> (count - 1 - i) & 1) {
                is_possible &= asm_reread_as_symbol(&instruction->operands[i], trees[i]);
            }
        }
        if (is_possible && asm_choose_form(statement->operation, instruction)) {
            return true;
        }
    }
    return false;
}

// Which form fits depends on nothing but the key, so that is worked out once for each.
typedef struct AsmChosenForm {
    uint64_t key;
    AsmLayout layout;
} AsmChosenForm;

enum { CHOSEN_FORM_BITS = 9 };

void asm_begin_forms(Assembler *as) {
    as->chosen_forms = allocate(1 << CHOSEN_FORM_BITS, sizeof(AsmChosenForm));
}

// A later key with the same hash takes its place.
static inline AsmChosenForm *place_of(const Assembler *as, uint64_t key) {
    return &as->chosen_forms[key * UINT64_C(0x9E3779B97F4A7C15) >> (64 - CHOSEN_FORM_BITS)];
}

static inline bool emit(Assembler *as, const AsmLayout *layout, AsmNode *const *values,
                        size_t operand_count) {
    as->pass.is_constant = operand_count == as->parser.operands.count;
    return asm_emit_layout(as, layout, values);
}

__attribute__((noinline)) static bool assemble_new_form(Assembler *as,
                                                        const AsmStatement *statement,
                                                        AsmNode *const *trees, size_t count,
                                                        const AsmOperand *operands, uint64_t key) {
    AsmInstruction written = {0};
    memcpy(written.operands, operands, count * sizeof *operands);
    AsmInstruction instruction = written;
    const bool fits = asm_choose_form(statement->operation, &instruction);
    if (!fits) {
        instruction = written;
        if (!choose_form_with_symbols(statement, trees, count, &instruction)) {
            return report_no_form(as, statement, &written);
        }
    }
    AsmNode *values[OPERAND_LIMIT];
    const AsmLayout layout = asm_lay_out_instruction(&instruction, values);
    if (fits) {
        *place_of(as, key) = (AsmChosenForm){key, layout};
    }
    return emit(as, &layout, values, count);
}

static inline bool assemble_one(Assembler *as, const AsmStatement *statement, AsmNode *const *trees,
                                size_t count) {
    AsmOperand operands[OPERAND_LIMIT];
    AsmNode *values[OPERAND_LIMIT];
    size_t value_count = 0;
    uint64_t key = statement->operation->keyword.instruction;
    for (size_t i = 0; i < count; i++) {
        const AsmOperand operand = operands[i] = asm_classify_operand(trees[i]);
        values[value_count] = operand.value;
        value_count += operand.value != NULL;
        key = (key << 16 | (uint64_t)operand.prefix << 8 | operand.kind) << 1 |
              (operand.value != NULL);
    }
    const AsmChosenForm *chosen = place_of(as, key);
    return chosen->key == key ? emit(as, &chosen->layout, values, count)
                              : assemble_new_form(as, statement, trees, count, operands, key);
}

// PUSH BC,DE is two instructions.
__attribute__((noinline)) static bool assemble_each(Assembler *as, const AsmStatement *statement) {
    bool ok = true;
    for (size_t i = 0; ok && i < as->parser.operands.count; i++) {
        ok = assemble_one(as, statement, &as->parser.operands.items[i], 1);
    }
    return ok;
}

bool asm_do_zilog_instruction(Assembler *as, const AsmStatement *statement) {
    AsmNode *const *trees = as->parser.operands.items;
    const size_t count = as->parser.operands.count;
    if (first_form(statement->operation)->slots[0] == SLOT_STACK_PAIR && count > 1) {
        return assemble_each(as, statement);
    }
    if (count > OPERAND_LIMIT) {
        return asm_report_operand_error(as, trees[OPERAND_LIMIT], "too many operands for %s",
                                        statement->operation->text);
    }
    return assemble_one(as, statement, trees, count);
}
