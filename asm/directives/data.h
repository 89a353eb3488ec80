// The directives that lay down data, or room for it.
#ifndef ASM_DIRECTIVES_DATA_H
#define ASM_DIRECTIVES_DATA_H

#include "asm/state.h"

// A string that stands for its characters, rather than for a number.
static inline bool is_text(const Node *tree) {
    return tree->kind == NODE_STRING;
}

// A lone ?, for a value that does not matter.
static inline bool is_undecided(const Node *tree) {
    return tree->kind == NODE_NAME && tree->name->length == 1 && tree->name->text[0] == '?';
}

// Reports a character that was left with fewer than eight rows.
void finish_glyph(Assembler *as);

enum { MARK_WITH_BIT_7, MARK_LAST_WITH_ZERO, MARK_EACH_WITH_ZERO };
enum { SPACE_WRITTEN, SPACE_RESERVED };
enum { ALIGN_TO_BYTES, ALIGN_TO_POWER };
// The variant of do_data is a Field.
Handler do_data, do_text, do_marked_text, do_space, do_align, do_glyph;

#endif
