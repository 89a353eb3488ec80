// Macros and repeats. A body is kept as text, and read again once its parameters are replaced.
#ifndef ASM_MACROS_MACROS_H
#define ASM_MACROS_MACROS_H

#include "asm/state.h"

enum { PARAMETER_LIMIT = 1000, REPEAT_LIMIT = 65536 };

typedef struct {
    char *start;
    size_t length;
} Text;

typedef struct {
    Name *name;
    Text fallback; // for a missing argument
} Parameter;

typedef struct Macro {
    Name *name;
    Parameter *parameters; // and then its local labels
    size_t parameter_count, local_count;
    Text body;
    Site origin;                 // the line before the body's first
    bool needs_backslashes;      // it writes \name, so a bare name is no parameter
    bool is_text;                // made by DEFINE
    bool is_expanding;           // a text macro does not expand within itself
    struct Structure *structure; // if it is one
} Macro;

typedef struct Expansion Expansion;

// Makes the name stand for the macro until the end of the pass.
void register_macro(Assembler *as, Macro *macro, uint32_t column);
void forget_macros(Assembler *as);

// Reads names up to the end of the statement, or a closing bracket.
bool read_parameters(Assembler *as, Macro *macro);
// Reads one argument: plain, <in angle brackets>, or %EXPRESSION for its value.
bool read_argument(Assembler *as, Text *argument);
bool use_macro(Assembler *as, const Statement *statement, const Macro *macro);
// Called when one round has been read.
void expand_next_round(Assembler *as, Expansion *expansion);
// After a faulty first line.
void skip_body(Assembler *as, const Statement *statement);

enum { OVER_ARGUMENTS, OVER_CHARACTERS };
Handler do_macro, do_repeat, do_repeat_over, do_exit, do_stray_end;

#endif
