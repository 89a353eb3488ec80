// This room looks for mistakes in a tokenized program, and changes nothing. Call
// basic_check_program before the program is crunched or renumbered, and basic_check_size once it
// has been laid out.
//
// scanner.l and parser.y are BASIC's grammar, and analysis.c holds its actions. names.c and
// hidden_keywords.c check the variables that it found, and line_checks.c the jumps and the lines.
// arguments.c checks constants, rehearsal.c what the text decides of a run, and other_basics.c the
// causes of faults. Each adds to findings.h, which reports all in the program's order.
#ifndef BASIC_CHECK_CHECK_H
#define BASIC_CHECK_CHECK_H

#include "basic/compile.h"
#include "basic/program.h"

// Reports the findings. Returns the bytes that the program's variables and strings take.
uint64_t basic_check_program(Context *context, const BasicProgram *program,
                             const BasicOptions *options);
// Warns if the image, with `working_size` bytes of variables and strings, outgrows the RAM, or the
// room below the code that it carries. `ram_size` is 0 if it is not known.
void basic_check_size(Context *context, const BasicProgram *program, const Image *image,
                      uint64_t working_size, uint32_t ram_size);
// Appends a table of where each variable and each line is used.
void basic_append_cross_reference(Buffer *out, const BasicProgram *program);

#endif
