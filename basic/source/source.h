// The first pass over a source: its lines, labels, directives and included files.
#ifndef BASIC_SOURCE_SOURCE_H
#define BASIC_SOURCE_SOURCE_H

#include "basic/compile.h"
#include "basic/program.h"

enum {
    BASIC_INCLUDE_DEPTH_LIMIT = 32,
    BASIC_INCLUDE_COUNT_LIMIT = 1000,
    BASIC_SOURCE_SIZE_LIMIT = 16 * 1024 * 1024, // with all that it includes
};

// Fills the empty program with lines in the order of the source, not yet tokenized. They point into
// `text`, which must outlive them. Faults are reported.
void basic_read_source(Context *context, const char *path, const Buffer *text,
                       const BasicOptions *options, BasicProgram *program);

// True if a comment, or the line's end, is at `text`.
bool basic_at_comment_or_end(const char *text);

#endif
