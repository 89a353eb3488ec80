// A new text for a program, as crunching and renumbering build it.
#ifndef BASIC_TRANSFORM_REWRITE_H
#define BASIC_TRANSFORM_REWRITE_H

#include "basic/outline.h"

// A zeroed BasicRewrite is empty.
typedef struct {
    BasicLineList lines;
    Buffer text;
    BasicOffsets label_uses;
} BasicRewrite;

// Begins a line that was written where `model` was.
void basic_rewrite_start_line(BasicRewrite *rewrite, const BasicLine *model, uint16_t number);
void basic_rewrite_end_line(BasicRewrite *rewrite);
// Writes `number` in the place of the reference, or the same digits if that is what they say.
void basic_rewrite_reference(BasicRewrite *rewrite, const BasicProgram *program,
                             const BasicReference *reference, uint32_t number);
// Gives the program the new text, which can no longer be traced to columns of the source.
void basic_rewrite_finish(BasicRewrite *rewrite, BasicProgram *program);

#endif
