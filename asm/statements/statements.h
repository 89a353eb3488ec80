// Statements: stepping through the source, and running each statement.
//
// A pass enters a file, and calls asm_assemble_statement for as long as asm_next_statement finds
// one. An INCLUDE or a macro pushes its text as a new input frame, which is read to its end before
// the outer one goes on. A handler reads its operands with the asm_read_ functions.
#ifndef ASM_STATEMENTS_STATEMENTS_H
#define ASM_STATEMENTS_STATEMENTS_H

#include "asm/state.h"

// reader.c: nested input frames, and the cursor in them.

// Reads `text` next, and then goes on from the cursor. `origin` is the line before its first.
bool asm_enter_frame(Assembler *as, char *text, size_t length, AsmSite origin,
                     struct AsmExpansion *expansion);
// Records the current statement as one that leads into a macro, or with NULL into a file.
uint32_t asm_add_caller(Assembler *as, uint32_t column, const AsmName *macro);

static inline AsmInputFrame *asm_current_frame(Assembler *as) {
    return as->frame;
}

// The present line's SourcePlace.reading.
static inline uint32_t asm_reading(Assembler *as) {
    AsmInputFrame *frame = asm_current_frame(as);
    return frame->reading ? frame->reading : (frame->reading = ++as->pass.readings);
}

// From the end of a statement to the start of the next. False at the end of all frames.
bool asm_next_statement(Assembler *as);
// Likewise, but false at the end of this frame.
bool asm_next_statement_in_frame(Assembler *as);
// A copy that lasts through the pass, with the newlines and the padding that the parser needs.
char *asm_keep_text(Assembler *as, const char *text, size_t length);
// At the start of a line: reads `text`, which has no newline, in its place.
void asm_replace_line(Assembler *as, const char *text, size_t length);
void asm_skip_statement(Assembler *as);
void asm_skip_line(Assembler *as);
// Leaves the rest of this frame unread, and its conditionals closed.
void asm_skip_frame(Assembler *as);

// Reads one argument as plain text: to a comma, or the statement's end, outside strings and
// brackets. Blanks around it are dropped.
char *asm_read_raw_argument(Assembler *as, size_t *length);
// Moves past `character` if it is next.
bool asm_accept_character(Assembler *as, char character);
// Reads from `fewest` to `most` operands, or says what is wrong with them.
bool asm_read_operands(Assembler *as, const AsmStatement *statement, size_t fewest, size_t most);
// Reads the operands in a part of this line, and leaves the cursor alone. False after a message.
bool asm_parse_stretch(Assembler *as, char *start, char *end);
// NULL after a message.
AsmName *asm_read_name(Assembler *as);

// known.c: the bytes of instructions that have been seen before.

// At the start of a module.
void asm_forget_instructions(Assembler *as);
// If the statement at `start` is known, writes its bytes and moves the cursor to its end.
bool asm_repeat_known_instruction(Assembler *as, char *start);
// For the statement from `start` to the cursor, which has just made one constant instruction.
void asm_remember_instruction(Assembler *as, char *start, const AsmName *mnemonic);

// statements.c: telling a label from an operation, and calling its handler.

// From the start of a statement to its end, or after an error to the end of its line.
void asm_assemble_statement(Assembler *as);
// Whether an operation is at the cursor, perhaps after a label. Nothing is read.
bool asm_begins_with_operation(Assembler *as);
// For text that is only looked through: finds the statement's label and, if it is a directive, its
// operation, and leaves the cursor after them. It gives no messages.
AsmStatement asm_skim_statement(Assembler *as);

#endif
