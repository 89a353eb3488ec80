// Dialects: the other ways of writing source that the assembler reads.
//
// A dialect is a row of AsmDialectRules (rules.h), in a file of its name that also holds its own
// directives. The other rooms ask the rules in force, `as->pass.dialect`, and never which dialect
// that is. To add one, name it in asm/assembler.h and list its row in dialects.c.
#ifndef ASM_DIALECTS_DIALECTS_H
#define ASM_DIALECTS_DIALECTS_H

#include "asm/encoding/encoding.h"

// dialects.c: choosing the rules.

extern const AsmDialectRules asm_m80_rules, asm_mac_rules, asm_tasm_rules, asm_sjasmplus_rules,
    asm_zmac_rules, asm_z80asm_rules, asm_z88dk_rules, asm_sdas_rules, asm_gas_rules,
    asm_pasmo_rules;

// For a row with no handler: words that are ordinary names to an assembler of the 1970s.
#define ASM_MODERN_DIRECTIVES                                                                      \
    "dup edup endr endmacro endrept struct struc ends endstruct proc endp module endmodule "       \
    "endmod "                                                                                      \
    "define undef once ent disp elif binary text display device output"

// Before a source is read: takes up the dialect that it names in a comment, or else the caller's.
void asm_begin_dialect(Assembler *as, uint32_t file);
void asm_set_mnemonics(Assembler *as, bool are_8080);

enum { ASM_MNEMONICS_Z80, ASM_MNEMONICS_8080 };
AsmHandler asm_do_mnemonics, asm_do_processor;

// foreign.c: what several dialects share, and other assemblers' spellings that need no dialect.

// For an operation that is not known: what can still take the statement, or NULL.
AsmHandler *asm_handler_of_foreign_word(Assembler *as, const AsmStatement *statement);
// Makes each operand such as (5) a plain value, unless the instruction can take memory there.
void asm_drop_grouping_brackets(const AsmName *mnemonic, AsmNode *const *trees, size_t count);
// Whether the statement, whose operands have been read, is the Z80's CP with the 8080's M.
bool asm_compares_with_m(const Assembler *as, const AsmName *mnemonic);
// Like asm_classify_operand, but the tree is left as it is.
AsmOperand asm_classify_copy(Assembler *as, const AsmNode *tree);
// Writes an instruction that the assembler has made up, such as "ld" with OP_D and OP_H.
bool asm_emit_made_up(Assembler *as, const char *mnemonic, AsmOperand first, AsmOperand second);
// For a dialect that takes either kind of mnemonics. `zilog` assembles the Z80's, from operands
// that have been read.
bool asm_do_either_kind(Assembler *as, const AsmStatement *statement, AsmHandler *zilog);
AsmHandler asm_do_exchange_af;
// Refuses a directive that would otherwise pass for a label, or for something else.
AsmHandler asm_do_left_out;

// made_up.c: sjasmplus's instructions that stand for several of the Z80's.

// Sets `*is_made_up`, and if so writes them. False after a message.
bool asm_try_made_up(Assembler *as, const AsmName *mnemonic, AsmNode *const *trees, size_t count,
                     bool *is_made_up);

// trials.c: finding the dialect of a source that names none.

// Says that the line just read may mean something else in `dialect`.
static inline void asm_suspect_dialect(Assembler *as, AsmDialect dialect) {
    as->suspected_dialects |= UINT32_C(1) << dialect;
}

// After asm_finish_image, and before the messages are reported. A source with errors is tried in
// each dialect, and a note names those that take it. One without is tried in those that are
// suspected or whose signs it shows, and a warning marks the first line whose bytes differ.
// Another marks where an assembler that keeps the order of the source would put bytes elsewhere.
void asm_try_other_dialects(Assembler *as);

// intel.c: the 8080's mnemonics, each as another way to write a Z80 instruction.

void asm_add_intel_keywords(AsmNames *names);
bool asm_intel_takes_no_operand(const AsmName *mnemonic);
// In 8080 source a register is a number, so that a symbol can stand for one. False if it is none.
bool asm_intel_register_number(const AsmNode *tree, int64_t *number);
// To M80 and MAC it is one in any expression, unless a symbol has its name.
bool asm_intel_register_value(const Assembler *as, const AsmNode *tree, int64_t *number);
// There too, a mnemonic that is no symbol stands for its opcode, as in MVI A,JMP.
bool asm_intel_opcode_value(Assembler *as, const AsmName *name, int64_t *value);

AsmHandler asm_do_intel_instruction;

#endif
