// How one dialect differs from the usual syntax. A field that is left zero means the usual way.
#ifndef ASM_DIALECTS_RULES_H
#define ASM_DIALECTS_RULES_H

#include "asm/assembler.h"
#include "asm/syntax/syntax.h"

struct Assembler;
struct AsmMacro;
struct AsmStatement;

// Does what a statement says. False, after a message, drops the rest of the line.
typedef bool AsmHandler(struct Assembler *as, const struct AsmStatement *statement);

// Macros as the assemblers of the 1970s had them: macros/period.c.
typedef struct {
    char escape;              // passes the character after it; 0 for the usual macros
    bool blank_ends_argument; // as a comma does
    bool folds_to_capitals;   // outside strings, so that only capitals name a parameter in one
    bool joins_leftwards;     // in a string, name& is a parameter, as &name is
    bool looks_past_digits;   // so the h of 10h may be a parameter
    bool has_backquotes;      // ` joins as & does, %% counts the arguments, and ?name is local
} AsmPeriodMacroRules;

typedef struct {
    const char *name; // as --dialect spells it
    // Directives, with spaces between them, whose use suggests that a source is meant for it.
    const char *signs;
    // If not NULL, its raw output can follow the order of the source, with no gaps. These are the
    // directives that suggest such a source; those in `memory_savers` rule it out.
    const char *source_order_signs, *memory_savers;
    AsmTokenRules spelling; // numbers, strings, precedence and truth

    AsmPeriodMacroRules period_macros;
    const char *predefined; // names that IFDEF finds, with spaces between them
    uint64_t options;       // for the dialect's own directives to set

    // Its own directives, which hide the usual ones of the same spelling. A zeroed row ends them.
    const struct AsmDirective *directives;
    // Takes the place of asm_do_zilog_instruction, and reads the operands itself.
    AsmHandler *instruction;
    // Called at the start of each line that is assembled. It may call asm_replace_line. False after
    // a message.
    bool (*rewrite_line)(struct Assembler *as);
    // Called before a module's first line.
    void (*begin)(struct Assembler *as);
    // Called when the body of a macro or a repeat has been read. It may change the macro.
    void (*prepare_macro)(struct Assembler *as, struct AsmMacro *macro);

    bool names_keep_case;           // a name never stands for a symbol in other letters
    bool dot_labels_belong_to_file; // and to the files that it includes
    bool if_takes_unknown_as_zero;  // and IFDEF holds for an EXTERN
    bool has_gnu_arguments;         // for macros and repeats: macros/gnu.c
    bool dot_continues_parameter;   // so \a.b is no use of a
    bool counts_macro_uses;         // \@ is the number of uses so far
    bool ifdef_sees_only_symbols;   // and no macro
    bool colon_makes_label;         // of any word before it, so RET : NOP has no RET
    bool defl_keeps_text;           // as DEFINE does, and not a value

    bool has_8080_mnemonics;   // in place of the Z80's; registers and restarts are then numbers
    bool takes_either_kind;    // of mnemonics, until one of them or a directive shows which
    bool jumps_take_distance;  // JR LOOP-$, and not JR LOOP
    bool margin_word_is_label; // a word alone in column 1 is a label, even NOP
    bool margin_is_for_labels; // so is any word there, but for one such as #if
    bool dot_labels_are_plain; // .name is known throughout the source
    bool dollar_moves_in_list; // in DW $,$ each $ is the address of its own word
    bool org_may_patch;        // an address may be written again, and the last value stays
    bool cuts_values;          // a value too large for its byte or word loses its high bits
    bool warns_of_cut;
    bool checks_operands;         // it cuts only data freely, and not an instruction's value
    bool label_precedes_move;     // on an ORG line, it has the address from before
    bool variables_look_ahead;    // before it is first set, a variable has its last value
    bool if_tests_low_bit;        // so IF 2 is false
    bool ifdef_sees_only_defines; // and the caller's definitions, but no other symbol
    bool block_ends_take_text;    // what follows ELSE or ENDIF is ignored
    bool skips_whole_lines;       // in text that is skipped, no : or \ begins a statement
    bool promotes_jumps;          // a relative one that cannot reach becomes absolute
    bool at_sign_is_global;       // @name is `name`, outside any module or macro
    bool replaces_word_parts;  // a parameter or a DEFINE may lie between underscores; & never joins
    bool mixes_kinds;          // of mnemonics, so that the kind only decides JP and CP
    bool bang_ends_comment;    // and a statement follows it
    bool ifdef_may_look_ahead; // in its second pass, to a symbol that is defined later
    bool replaces_in_strings;  // a parameter needs no mark there
    bool defb_cuts_text;       // to its last character; all of it is kept here, with a warning
    bool colon_ends_definition;    // that DEFINE makes, and a statement follows it
    bool definition_keeps_comment; // after a backslash; it then hides what follows each use
    bool ifused_keeps_case;        // a use of Name is no use of name
    bool member_is_one_value;      // in a structure, even if it is a string
    bool words_spell_strings;      // in DW, each character of a string is a word
    bool macro_use_ends_line;      // a statement after it is lost, with a warning
} AsmDialectRules;

// By AsmDialect.
extern const AsmDialectRules *const asm_dialects[ASM_DIALECT_COUNT];

#endif
