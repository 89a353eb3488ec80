// Saying what a file is, when it is given as a source and is none.
#ifndef LOAD_MISPLACED_H
#define LOAD_MISPLACED_H

#include "common/diagnostics/report.h"

// False, with a message, if the decoded text is something else, and its name does not make it a
// source.
bool load_check_is_source(Context *context, const char *path, const Buffer *text);
// For after a build that failed, whose messages would not say what is really wrong.
void load_remark_if_no_source(Context *context, const char *path, const Buffer *text);

// The same two for a file that is to be assembled whatever it holds. They read it, so it must be no
// pipe.
bool load_check_is_assembly(Context *context, const char *path);
void load_remark_if_no_assembly(Context *context, const char *path);

#endif
