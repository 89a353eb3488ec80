// A stored program as text from which basic_compile makes the same bytes.
#ifndef BASIC_LIST_H
#define BASIC_LIST_H

#include "common/stored_basic.h"

// A zeroed BasicListOptions is the default.
typedef struct {
    bool unicode; // the standard graphics as their shapes, rather than as {$8A}
} BasicListOptions;

// Appends the listing of any image that holds BASIC at 01D5, however damaged. Bytes outside the
// lines, and the entry, become directives such as #after, #memory, #code and #go.
void basic_list(Buffer *out, const Image *image, const BasicListOptions *options);
// Appends one line, with its number and without a newline.
void basic_list_line(Buffer *out, const StoredLine *line, const BasicListOptions *options);

#endif
