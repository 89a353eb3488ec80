// Macros: MACRO, the repeats, and DEFINE.
//
// A body is kept as text. At each use the arguments replace its parameters, and the result is read
// as a new input frame. A text macro, made by DEFINE, is instead replaced within a line, before
// that line is read. Every macro is forgotten at the end of a pass.
#ifndef ASM_MACROS_MACROS_H
#define ASM_MACROS_MACROS_H

#include "asm/state.h"

enum { ASM_PARAMETER_LIMIT = 1000, ASM_REPEAT_LIMIT = 65536 };

typedef struct {
    char *start;
    size_t length;
} AsmText;

typedef struct {
    AsmName *name;
    AsmText fallback; // for a missing argument
} AsmParameter;

typedef struct AsmMacro {
    AsmName *name;
    AsmParameter *parameters; // followed, in the same array, by its local labels
    size_t parameter_count, local_count;
    AsmText body;
    AsmSite origin;                 // the line before the body's first
    bool needs_backslashes;         // it writes \name, so a bare name is no parameter
    bool has_hash_parameters;       // written as #name
    bool takes_rest;                // its last parameter is all the arguments that remain
    bool is_text;                   // made by DEFINE
    bool ends_in_comment;           // that its dialect keeps in a text macro
    bool is_expanding;              // a text macro does not expand within itself
    struct AsmStructure *structure; // not NULL if the name is that of a STRUCT
} AsmMacro;

// One use of a macro, or one repeat.
typedef struct AsmExpansion {
    const AsmMacro *macro;
    AsmText *arguments; // all of a macro's; one for each round of IRP; NULL for REPT
    size_t argument_count;
    size_t round, round_count;
    int64_t counter, step; // of REPT
    char *condition;       // of WHILE
    AsmSite site;          // the line that holds it
    uint32_t caller;
    bool is_repeat;
} AsmExpansion;

// macros.c: which names are macros, and expanding them.

// Makes the name stand for the macro until the end of the pass.
void asm_register_macro(Assembler *as, AsmMacro *macro, uint32_t column);
void asm_forget_macros(Assembler *as);
bool asm_use_macro(Assembler *as, const AsmStatement *statement, const AsmMacro *macro);
// Enters the text of the next round, if there is one. A macro has one round, and a repeat many.
void asm_expand_next_round(Assembler *as, AsmExpansion *expansion);
// Moves a list's items into the pass's arena.
void *asm_keep_items(Assembler *as, void *items, size_t size);

AsmHandler asm_do_exit_macro, asm_do_stray_end;

// bodies.c: reading a definition, which is its parameters and its body.

// Reads names up to the end of the statement, or a closing bracket.
bool asm_read_parameters(Assembler *as, AsmMacro *macro);
// Reads through the closing directive, and finds the local labels. False after a message.
bool asm_read_body(Assembler *as, const AsmStatement *statement, AsmMacro *macro);
// Skips the body of a macro or a repeat whose first line is in error.
void asm_skip_body(Assembler *as, const AsmStatement *statement);

AsmHandler asm_do_macro;

// arguments.c: reading what a use gives.

// Reads one argument: plain, <in angle brackets>, or %EXPRESSION for its value.
bool asm_read_argument(Assembler *as, AsmText *argument);
// Likewise, for a text that a condition tests.
bool asm_read_tested_text(Assembler *as, AsmText *text);
// Replaces the argument, which is a sign and then an expression, by its value.
bool asm_evaluate_argument(Assembler *as, AsmText *argument);
// In the radix that it will be read in.
AsmText asm_number_text(Assembler *as, int64_t number);
// These fill in the expansion's arguments: for a macro, for IRP and for IRPC.
bool asm_read_macro_arguments(Assembler *as, AsmExpansion *expansion);
bool asm_read_repeat_list(Assembler *as, AsmExpansion *expansion);
bool asm_read_repeat_characters(Assembler *as, AsmExpansion *expansion);

// repeats.c: REPT, WHILE, IRP and their kin.

// Reads the rest of this line `count` times.
bool asm_repeat_statement(Assembler *as, const AsmStatement *statement, int64_t count);

enum { ASM_OVER_ARGUMENTS, ASM_OVER_CHARACTERS };
AsmHandler asm_do_repeat, asm_do_while, asm_do_repeat_over;

// substitute.c: putting arguments in place of parameters.

// Sets or clears `parameter` in the names of its parameters and local labels.
void asm_mark_parameters(const AsmMacro *macro, bool is_marked);
// Whether the body writes any parameter as \name.
bool asm_uses_backslashes(Assembler *as, const AsmMacro *macro);
// The longest run of a word's parts, which underscores divide, that begins at `at` and spells a
// parameter of `macro`, or a text macro if that is NULL. NULL if there is none.
AsmName *asm_word_part(Assembler *as, const char *word, const char *at, const char *end,
                       const AsmMacro *macro);
// From `at` to the next such part.
size_t asm_word_part_length(const char *at, const char *end);
// Appends the body, with a new name for each local label. False after a message.
bool asm_substitute_arguments(Assembler *as, const AsmMacro *macro, const AsmText *arguments,
                              size_t argument_count, Buffer *out);

// period.c: reading and substituting arguments by a dialect's AsmPeriodMacroRules.

bool asm_read_period_argument(Assembler *as, AsmText *argument);
bool asm_substitute_period_arguments(Assembler *as, const AsmMacro *macro, const AsmText *arguments,
                                     size_t argument_count, Buffer *out);

// gnu.c: reading arguments as GNU as does.

// Only a line that GNU as would take has been tidied, so others get no arguments. False after a
// message.
bool asm_check_gnu_line(Assembler *as);
// Just past the argument that begins at `start`.
char *asm_past_gnu_argument(Assembler *as, char *start);
// Without its double quotes.
AsmText asm_read_gnu_argument(Assembler *as);
// The list of IRPC: all of a string, or else the rest of the line less its blanks. False after a
// message.
bool asm_read_gnu_characters(Assembler *as, AsmText *text);

// text_macros.c: DEFINE.

// At the start of a line, swaps it for its expansion. False after a message.
bool asm_expand_text_macros(Assembler *as);

AsmHandler asm_do_define, asm_do_continue_definition, asm_do_undefine;

#endif
