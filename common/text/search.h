// Searches in text and bytes that glibc offers but POSIX does not.
#ifndef COMMON_TEXT_SEARCH_H
#define COMMON_TEXT_SEARCH_H

#include <stddef.h>

// Like strchr, these return a pointer that is as writable as the one that they were given.

// The first `character` in `text`, or else its closing NUL.
char *text_find_or_end(const char *text, char character);
// The newline or NUL that ends the line at `text`.
char *text_line_end(const char *text);
// The first `part` in `text`, whatever the case of its ASCII letters, or NULL.
char *text_find_any_case(const char *text, const char *part);
// The first `part` in `bytes`, or NULL.
void *bytes_find(const void *bytes, size_t count, const void *part, size_t part_count);

#endif
