// The values of a source's expressions: now if they can be had, else at the end of the pass.
#ifndef ASM_SYMBOLS_VALUES_H
#define ASM_SYMBOLS_VALUES_H

#include "asm/encoding/fields.h"

// Puts the value into the zeroed bytes at `target`, now or later. False after a message.
bool put_value(Assembler *as, Node *tree, Field field, uint8_t *target);
// Likewise into each of `count` bytes.
bool put_fill(Assembler *as, Node *tree, uint8_t *target, size_t count);
// An error, with `message` if that is not NULL, unless the value turns out to be true.
bool require_truth(Assembler *as, Node *tree, const Node *message);

// A value that decides what is assembled, and so is guessed if it is not yet known. `what` names it
// if it is out of range. False after a message.
bool layout_value(Assembler *as, Node *tree, const char *what, int64_t lowest, int64_t highest,
                  int64_t *value);

// A first guess that no real address or size matches. If it comes true all the same, the value
// depends on itself.
enum { PROBE = 0x1234567 };
// Like layout_value, but may give PROBE.
bool address_value(Assembler *as, Node *tree, const char *what, int64_t lowest, int64_t highest,
                   int64_t *value);

// Works out what was left for later, and asks for another pass if a guess was wrong.
void finish_values(Assembler *as);
// After that, the value of a symbol that had to wait.
int64_t pending_result(const struct Pending *pending);

enum { ASSIGN_CONSTANT, ASSIGN_VARIABLE, ASSIGN_VARIABLE_IN_ANY_CASE };
// Gives `name` the value of `tree`, which is NULL if it could not be read.
bool assign_symbol(Assembler *as, Name *name, uint32_t column, int how, Node *tree);

#endif
