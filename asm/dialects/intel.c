#include "asm/dialects/dialects.h"

#include "asm/encoding/encoding.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <string.h>
#include <strings.h>

// In a translation, each of these takes the next operand that the source wrote. An OP_ kind is an
// operand that the 8080's mnemonic implies.
enum {
    TAKE_REGISTER = SLOT_COUNT,
    TAKE_PAIR,
    TAKE_STACK_PAIR,
    TAKE_POINTER,
    TAKE_VALUE,
    TAKE_ADDRESS
};

typedef struct {
    char intel[5], zilog[5];
    uint8_t operands[2];
} Translation;

#define CONDITIONAL(suffix, condition)                                                             \
    {"j" suffix, "jp", {condition, TAKE_VALUE}}, {"c" suffix, "call", {condition, TAKE_VALUE}}, {  \
        "r" suffix, "ret", {                                                                       \
            condition                                                                              \
        }                                                                                          \
    }
#define ARITHMETIC(with_register, with_value, zilog)                                               \
    {with_register, zilog, {OP_A, TAKE_REGISTER}}, {                                               \
        with_value, zilog, {                                                                       \
            OP_A, TAKE_VALUE                                                                       \
        }                                                                                          \
    }

static const Translation translations[] = {
    {"mov", "ld", {TAKE_REGISTER, TAKE_REGISTER}},
    {"mvi", "ld", {TAKE_REGISTER, TAKE_VALUE}},
    {"lxi", "ld", {TAKE_PAIR, TAKE_VALUE}},
    {"lda", "ld", {OP_A, TAKE_ADDRESS}},
    {"sta", "ld", {TAKE_ADDRESS, OP_A}},
    {"lhld", "ld", {OP_HL, TAKE_ADDRESS}},
    {"shld", "ld", {TAKE_ADDRESS, OP_HL}},
    {"ldax", "ld", {OP_A, TAKE_POINTER}},
    {"stax", "ld", {TAKE_POINTER, OP_A}},
    {"sphl", "ld", {OP_SP, OP_HL}},
    {"xchg", "ex", {OP_DE, OP_HL}},
    {"xthl", "ex", {OP_AT_SP, OP_HL}},
    {"push", "push", {TAKE_STACK_PAIR}},
    {"pop", "pop", {TAKE_STACK_PAIR}},
    ARITHMETIC("add", "adi", "add"),
    ARITHMETIC("adc", "aci", "adc"),
    ARITHMETIC("sub", "sui", "sub"),
    ARITHMETIC("sbb", "sbi", "sbc"),
    ARITHMETIC("ana", "ani", "and"),
    ARITHMETIC("xra", "xri", "xor"),
    ARITHMETIC("ora", "ori", "or"),
    ARITHMETIC("cmp", "cpi", "cp"),
    {"inr", "inc", {TAKE_REGISTER}},
    {"dcr", "dec", {TAKE_REGISTER}},
    {"inx", "inc", {TAKE_PAIR}},
    {"dcx", "dec", {TAKE_PAIR}},
    {"dad", "add", {OP_HL, TAKE_PAIR}},
    {"daa", "daa"},
    {"cma", "cpl"},
    {"stc", "scf"},
    {"cmc", "ccf"},
    {"rlc", "rlca"},
    {"rrc", "rrca"},
    {"ral", "rla"},
    {"rar", "rra"},
    {"jmp", "jp", {TAKE_VALUE}},
    {"pchl", "jp", {OP_AT_HL}},
    {"call", "call", {TAKE_VALUE}},
    {"ret", "ret"},
    {"rst", "rst", {TAKE_VALUE}},
    CONDITIONAL("nz", OP_NZ),
    CONDITIONAL("z", OP_Z),
    CONDITIONAL("nc", OP_NC),
    CONDITIONAL("c", OP_C),
    CONDITIONAL("po", OP_PO),
    CONDITIONAL("pe", OP_PE),
    CONDITIONAL("p", OP_P),
    CONDITIONAL("m", OP_M),
    {"in", "in", {OP_A, TAKE_VALUE}},
    {"out", "out", {TAKE_VALUE, OP_A}},
    {"nop", "nop"},
    {"hlt", "halt"},
    {"di", "di"},
    {"ei", "ei"},
};

enum { REGISTER_COUNT = 8, NUMBER_OF_M = 6, NUMBER_OF_H = 4 };

// The 8080's registers by number: a row of single ones, a row of pairs, and PSW. SP and PSW share
// the number of M.
static const char *const register_names[][REGISTER_COUNT] = {
    {"b", "c", "d", "e", "h", "l", "m", "a"},
    {"bc", NULL, "de", NULL, "hl", NULL, "sp"},
    {[NUMBER_OF_M] = "psw"},
};

void asm_add_intel_keywords(AsmNames *names) {
    for (size_t i = 0; i < COUNT_OF(translations); i++) {
        asm_names_intern(names, translations[i].intel, strlen(translations[i].intel))
            ->keyword.intel = (uint8_t)(i + 1);
    }
}

static const Translation *translation_of(const AsmName *mnemonic) {
    return &translations[mnemonic->keyword.intel - 1];
}

static size_t written_count(const Translation *translation) {
    return (size_t)(translation->operands[0] >= TAKE_REGISTER) +
           (translation->operands[1] >= TAKE_REGISTER);
}

bool asm_intel_takes_no_operand(const AsmName *mnemonic) {
    return written_count(translation_of(mnemonic)) == 0;
}

// Sets the register's number, and returns its row in `register_names`, or -1 if it is no register.
static int find_register(const AsmNode *tree, int64_t *number) {
    for (int row = 0; tree->kind == ASM_NODE_NAME && row < (int)COUNT_OF(register_names); row++) {
        for (*number = 0; *number < REGISTER_COUNT; ++*number) {
            const char *name = register_names[row][*number];
            if (name && (*name | ' ') == (tree->name->text[0] | ' ') &&
                !strcasecmp(name, tree->name->text)) {
                return row;
            }
        }
    }
    return -1;
}

bool asm_intel_register_number(const AsmNode *tree, int64_t *number) {
    return find_register(tree, number) >= 0;
}

bool asm_intel_register_value(const Assembler *as, const AsmNode *tree, int64_t *number) {
    return as->parser.spelling.is_certain && find_register(tree, number) >= 0 &&
           !asm_name_is_symbol(tree->name);
}

// `row` is -1 for a symbol, which may stand for any register of its number.
static uint8_t register_kind(uint8_t take, int row, int64_t number) {
    if (take == TAKE_REGISTER) {
        return row > 0                 ? OP_NONE
               : number == NUMBER_OF_M ? OP_AT_HL
                                       : z80_slots[SLOT_REGISTER].choices[number];
    }
    const int row_of_last_pair = take == TAKE_STACK_PAIR ? 2 : 1;
    if (number % 2 || (number == NUMBER_OF_M && row >= 0 && row != row_of_last_pair)) {
        return OP_NONE;
    }
    if (take == TAKE_POINTER) {
        return number >= NUMBER_OF_H ? OP_NONE : number ? OP_AT_DE : OP_AT_BC;
    }
    return z80_slots[take == TAKE_PAIR ? SLOT_PAIR : SLOT_STACK_PAIR].choices[number / 2];
}

static bool take_operand(Assembler *as, const AsmStatement *statement, uint8_t take, AsmNode *tree,
                         AsmOperand *taken) {
    if (take >= TAKE_VALUE) {
        *taken = (AsmOperand){take == TAKE_VALUE ? OP_VALUE : OP_AT_VALUE, 0, tree};
        return true;
    }
    int64_t number = 0;
    const int row = find_register(tree, &number);
    const bool is_symbol =
        row < 0 && (as->parser.spelling.is_certain ||
                    (tree->kind == ASM_NODE_NAME && asm_name_is_symbol(tree->name)));
    if (is_symbol &&
        !asm_layout_value(as, tree, "a register's number", 0, REGISTER_COUNT - 1, &number)) {
        return false;
    }
    static const char *const wanted[] = {"A, B, C, D, E, H, L or M", "B, D, H or SP",
                                         "B, D, H or PSW", "B or D"};
    *taken = (AsmOperand){row >= 0 || is_symbol ? register_kind(take, row, number) : OP_NONE};
    return taken->kind != OP_NONE ||
           asm_report_operand_error(as, tree, "%s takes %s here", statement->operation->text,
                                    wanted[take - TAKE_REGISTER]);
}

static bool choose_translated_form(Assembler *as, const Translation *translation,
                                   AsmInstruction *instruction) {
    return asm_choose_form(
        asm_names_intern(&as->names, translation->zilog, strlen(translation->zilog)), instruction);
}

bool asm_do_intel_instruction(Assembler *as, const AsmStatement *statement) {
    const Translation *translation = translation_of(statement->operation);
    const size_t count = written_count(translation);
    if (!asm_read_operands(as, statement, count, count)) {
        return false;
    }
    AsmInstruction instruction = {0};
    for (size_t i = 0, next = 0; i < COUNT_OF(translation->operands); i++) {
        const uint8_t take = translation->operands[i];
        instruction.operands[i].kind = take;
        if (take >= TAKE_REGISTER && !take_operand(as, statement, take, asm_operand_at(as, next++),
                                                   &instruction.operands[i])) {
            return false;
        }
    }
    return choose_translated_form(as, translation, &instruction)
               ? asm_emit_instruction(as, &instruction)
               : asm_report_error(as, statement->column,
                                  "the 8080 cannot move from memory to memory");
}

bool asm_intel_opcode_value(Assembler *as, const AsmName *name, int64_t *value) {
    if (!name->keyword.intel ||
        !(as->pass.dialect.has_8080_mnemonics || as->pass.dialect.mixes_kinds)) {
        return false;
    }
    // Whatever an operand would add to the opcode is left zero.
    static const uint8_t first_choices[] = {OP_B, OP_BC, OP_BC, OP_AT_BC, OP_VALUE, OP_AT_VALUE};
    const Translation *translation = translation_of(name);
    AsmInstruction instruction = {0};
    for (size_t i = 0; i < COUNT_OF(translation->operands); i++) {
        const uint8_t take = translation->operands[i];
        instruction.operands[i].kind =
            take >= TAKE_REGISTER ? first_choices[take - TAKE_REGISTER] : take;
    }
    choose_translated_form(as, translation, &instruction);
    *value = asm_opcode_of(&instruction);
    return true;
}
