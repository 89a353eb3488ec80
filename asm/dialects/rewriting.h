// For dialects that are read by putting their text into the usual syntax first.
#ifndef ASM_DIALECTS_REWRITING_H
#define ASM_DIALECTS_REWRITING_H

#include "asm/dialects/dialects.h"
#include "asm/directives/directives.h"

// The length of the name or number at `at`, or 0.
size_t asm_word_length(const char *at);
// The word at `at`, or NULL.
AsmName *asm_word_at(Assembler *as, const char *at);
// Past the labels with colons at the start of a line, and the blanks after them.
char *asm_past_labels(char *line);

// Reads `text`, and then the line from `rest` on, in place of the current line. Frees `text`.
bool asm_go_on_with(Assembler *as, Buffer *text, const char *rest);

typedef enum {
    ASM_MARK_WORDS,            // outside strings
    ASM_MARK_WORDS_AND_JOINTS, // in strings too, and a ' beside a parameter is dropped
    ASM_MARK_ANY_TEXT,         // even within a longer word
} AsmParameterPlaces;

// Rewrites a new macro's body so that its parameters are replaced in just those places. Each
// is put between `before` and `after`.
void asm_spell_out_parameters(Assembler *as, AsmMacro *macro, AsmParameterPlaces places,
                              const char *before, const char *after);
// Makes a macro's labels that begin with a dot or an at sign the same at each use.
void asm_keep_marked_labels(AsmMacro *macro);
// If the line uses a macro or .irp, divides its arguments as GNU as and sdas do: at blanks too.
bool asm_divide_arguments(Assembler *as);

// Clears the brackets of each operand that has been read, where they cannot mean memory.
void asm_allow_bracketed_values(Assembler *as, const AsmStatement *statement);
// An instruction hook that does so.
AsmHandler asm_do_lenient_instruction;

// .ifgt and its kin, which compare one value with 0.
enum { ASM_IF_ABOVE, ASM_IF_BELOW, ASM_IF_NOT_BELOW, ASM_IF_NOT_ABOVE };
AsmHandler asm_do_if_sign;

#endif
