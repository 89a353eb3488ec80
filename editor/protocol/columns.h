// Both protocols count a line's columns in UTF-16 units, and sorc counts bytes of UTF-8. A byte
// that is not UTF-8 counts as one unit.
#ifndef EDITOR_PROTOCOL_COLUMNS_H
#define EDITOR_PROTOCOL_COLUMNS_H

#include <stddef.h>

// How many units the first `length` bytes of `text` make.
size_t utf16_length(const char *text, size_t length);
// How many bytes the first `units` take, at most `length`. Half a character counts as none of it.
size_t utf16_offset(const char *text, size_t length, size_t units);

#endif
