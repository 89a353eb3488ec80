// Labels, and how a local, anonymous or module's name becomes a full one.
#ifndef ASM_SYMBOLS_SCOPES_H
#define ASM_SYMBOLS_SCOPES_H

#include "asm/state.h"

// `left`, `joint` and `right` as one name.
Name *join_names(Assembler *as, const Name *left, const char *joint, const Name *right);

// The full name that `name` is defined under here.
Name *name_to_define(Assembler *as, Name *name);
// Rewrites a name in an expression to its full name. False after a message.
bool qualify_rare_name(Assembler *as, Node *node);

static inline bool qualify_name(Assembler *as, Node *node) {
    const Name *name = node->name;
    return !(name->is_special || name->stand_in || as->pass.module) || qualify_rare_name(as, node);
}

// Gives the statement's label, if it has one, the address of the next byte.
void define_label(Assembler *as, const Statement *statement);
// In z88dk's older syntax, `.name` without a colon defines plain `name`. A source is read so if it
// never uses a name with a dot, and would otherwise lack `undefined`. True if another pass is due.
bool try_dots_as_label_marks(Assembler *as, const Name *undefined);
void read_dot_label(Assembler *as, Statement *statement);
// Whether an earlier line has named a label that is still to come.
bool is_awaited(Assembler *as, Name *name);
// A label that may have been meant as an operation is suspect unless something uses it.
void remember_lone_label(Assembler *as, const Statement *statement);
void undo_renames(Assembler *as, size_t kept_count);
// At the end of the text.
void finish_scopes(Assembler *as);

enum { BLOCK_PROC, BLOCK_MODULE };
Handler do_begin_block, do_end_block, do_local, do_underscore_scope;

#endif
