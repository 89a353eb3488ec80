// How one dialect differs from the usual syntax. A field that is left zero means the usual way.
#ifndef ASM_DIALECTS_RULES_H
#define ASM_DIALECTS_RULES_H

#include "asm/assembler.h"
#include "asm/syntax/syntax.h"

struct Assembler;
struct AsmStatement;

// Does what a statement says. False, after a message, drops the rest of the line.
typedef bool AsmHandler(struct Assembler *as, const struct AsmStatement *statement);

typedef struct {
    const char *name; // as --dialect spells it
    // Directives, with spaces between them, whose use suggests that a source is meant for it.
    const char *signs;
    AsmTokenRules spelling; // numbers, strings, precedence and truth

    // Its own directives, which hide the usual ones of the same spelling. A zeroed row ends them.
    const struct AsmDirective *directives;
    // Takes the place of asm_do_zilog_instruction, and reads the operands itself.
    AsmHandler *instruction;
    // Called at the start of each line that is assembled. It may call asm_replace_line. False after
    // a message.
    bool (*rewrite_line)(struct Assembler *as);

    bool has_8080_mnemonics;   // in place of the Z80's; registers and restarts are then numbers
    bool takes_either_kind;    // of mnemonics, until one of them or a directive shows which
    bool jumps_take_distance;  // JR LOOP-$, and not JR LOOP
    bool margin_word_is_label; // a word alone in column 1 is a label, even NOP
    bool margin_is_for_labels; // so is any word there, but for one such as #if
    bool dot_labels_are_plain; // .name is known throughout the source
    bool dollar_moves_in_list; // in DW $,$ each $ is the address of its own word
    bool org_may_patch;        // an address may be written again, and the last value stays
    bool cuts_values;          // a value too large for its byte or word loses its high bits
    bool bang_ends_comment;    // and a statement follows it
} AsmDialectRules;

// By AsmDialect.
extern const AsmDialectRules *const asm_dialects[ASM_DIALECT_COUNT];

#endif
