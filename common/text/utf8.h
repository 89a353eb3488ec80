// Single characters in UTF-8.
#ifndef COMMON_TEXT_UTF8_H
#define COMMON_TEXT_UTF8_H

#include "common/buffer.h"

// Returns the size of the character at `text`, or 0 (with `*character` 0) if it is not UTF-8.
size_t utf8_decode(const char *text, size_t length, uint32_t *character);
void utf8_append(Buffer *out, uint32_t character);

#endif
