// The checks that need the whole program.
#ifndef BASIC_CHECK_CHECK_H
#define BASIC_CHECK_CHECK_H

#include "basic/check/analysis.h"
#include "basic/stored/outline.h"

// Each adds to the analysis's findings.
void check_jumps(Analysis *analysis, const Outline *outline);
void check_reach(Analysis *analysis, const Outline *outline);
void check_line_lengths(Analysis *analysis);
// Period programs keep notes and control codes after a GOTO on its line, where nothing runs.
void excuse_dead_statements(Analysis *analysis, const Outline *outline);

// Warns if the image, with `working_size` bytes of variables and strings, outgrows the RAM, or the
// room below the code that it carries. `ram_size` is 0 if it is not known.
void check_size(Context *context, const Program *program, const Image *image, uint64_t working_size,
                uint32_t ram_size);

#endif
