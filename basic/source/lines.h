// The first pass over a source: its lines, labels, directives and included files.
#ifndef BASIC_SOURCE_LINES_H
#define BASIC_SOURCE_LINES_H

#include "basic/source/source.h"

// Fills the empty program with lines in the order of the source, not yet tokenized. Faults are
// reported.
void basic_read_lines(Context *context, const char *path, const Buffer *text,
                      const BasicOptions *options, BasicProgram *program);

// True if a comment, or the line's end, is at `text`.
bool basic_at_comment_or_end(const char *text);

#endif
