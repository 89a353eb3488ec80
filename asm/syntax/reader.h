// Steps through the statements of nested files and expansions.
#ifndef ASM_SYNTAX_READER_H
#define ASM_SYNTAX_READER_H

#include "asm/state.h"

// Reads `text` next, and then goes on from the cursor. `origin` is the line before its first.
bool enter_frame(Assembler *as, char *text, size_t length, Site origin,
                 struct Expansion *expansion);
// Records the current statement as one that leads into a macro, or with NULL into a file.
uint32_t add_caller(Assembler *as, uint32_t column, const Name *macro);

static inline Frame *current_frame(Assembler *as) {
    return &as->frames[as->pass.depth];
}

// From the end of a statement to the start of the next. False at the end of all frames.
bool next_statement(Assembler *as);
// Likewise, but false at the end of this frame.
bool next_statement_in_frame(Assembler *as);
void skip_statement(Assembler *as);
void skip_line(Assembler *as);
// Leaves the rest of this frame unread, and its conditionals closed.
void skip_frame(Assembler *as);

// Reads one argument as plain text: to a comma, or the statement's end, outside strings and
// brackets. Blanks around it are dropped.
char *read_raw_argument(Assembler *as, size_t *length);
// Moves past `character` if it is next.
bool accept_character(Assembler *as, char character);
// Reads from `fewest` to `most` operands, or says what is wrong with them.
bool read_operands(Assembler *as, const Statement *statement, size_t fewest, size_t most);
// NULL after a message.
Name *read_name(Assembler *as);

#endif
