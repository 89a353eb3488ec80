// What a numbered listing picks up on its way through a terminal, a printer or a web page.
#ifndef BASIC_SOURCE_PASTED_H
#define BASIC_SOURCE_PASTED_H

#include "basic/program.h"

// Warns of each line that looks like the rest of the one above. Leaves out, with a warning, the
// commands, prompts and output around the listing. The lines are still in the order of the source.
void basic_tidy_pasted_lines(Context *context, BasicProgram *program);

#endif
