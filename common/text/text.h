// Text as people save it, brought to one form: UTF-8, lines ended by LF, no NUL.
#ifndef COMMON_TEXT_TEXT_H
#define COMMON_TEXT_TEXT_H

#include "common/diagnostics/report.h"
#include "common/text/utf8.h"

// Rewrites a file's `content` in that form. It takes UTF-8, UTF-16 and UTF-32 with or without a
// byte-order mark, and otherwise Windows-1252 (which covers Latin-1); CR LF and CR; and it stops at
// Ctrl-Z. NULs between lines of ASCII are dropped. A last line without an LF stays without. False,
// with a message, if it is not text.
bool text_decode(Context *context, const char *path, Buffer *content);
// Reads and decodes a file into the empty buffer `text`.
bool text_read(Context *context, const char *path, Buffer *text);

#endif
