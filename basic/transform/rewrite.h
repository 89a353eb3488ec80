// A new text for a program, as crunching and renumbering build it.
#ifndef BASIC_TRANSFORM_REWRITE_H
#define BASIC_TRANSFORM_REWRITE_H

#include "basic/stored/outline.h"

// A zeroed Rewrite is empty.
typedef struct {
    LineList lines;
    Buffer text;
    OffsetList label_uses;
} Rewrite;

// Begins a line that was written where `model` was.
void rewrite_start_line(Rewrite *rewrite, const BasicLine *model, uint16_t number);
void rewrite_end_line(Rewrite *rewrite);
// Writes `number` in the place of the reference, or the same digits if that is what they say.
void rewrite_reference(Rewrite *rewrite, const Program *program, const Reference *reference,
                       uint32_t number);
// Gives the program the new text, which can no longer be traced to columns of the source.
void rewrite_finish(Rewrite *rewrite, Program *program);

#endif
