// Bytes as text, in the base64 of RFC 4648.
#ifndef COMMON_TEXT_BASE64_H
#define COMMON_TEXT_BASE64_H

#include "common/buffer.h"

void base64_append(Buffer *out, const uint8_t *bytes, size_t count);
// Appends the bytes. The padding may be left out. False if the text is not base64.
bool base64_decode(const char *text, size_t length, Buffer *bytes);

#endif
