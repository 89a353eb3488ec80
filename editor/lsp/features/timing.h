// The T-states of a file's lines.
#ifndef EDITOR_LSP_FEATURES_TIMING_H
#define EDITOR_LSP_FEATURES_TIMING_H

#include "editor/lsp/features/features.h"

// Of instructions that each run once.
typedef struct {
    uint32_t count, bytes;
    uint32_t t_states; // if no condition holds
    uint32_t t_taken;  // if each does
} LspTime;

typedef struct {
    LspTime once;     // the first time that the line was assembled
    LspTime all;      // each round of a repeat too, but nothing for a line in a macro's body
    uint32_t reading; // of `once`
} LspLineTime;

typedef struct {
    LspLineTime *lines; // by number
    uint32_t line_count;
} LspTiming;

// Free its `lines`.
LspTiming lsp_timing_of(const LspView *view, const LspText *text);
LspTime lsp_time_of_lines(const LspTiming *timing, uint32_t first, uint32_t last);
// The last line of the routine that the label at `line` begins: the one before the next label.
uint32_t lsp_routine_end(const LspView *view, uint32_t line, uint32_t line_count);
// Appends "7", or "12/7" for taken and not taken.
void lsp_append_t_states(Buffer *out, LspTime time);
// Appends "3 instructions, 5 bytes, 26/21 T-states".
void lsp_append_total(Buffer *out, LspTime time);

#endif
