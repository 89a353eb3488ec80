// What SDCC and its preprocessor print, as diagnostics on the user's own files.
#ifndef LOAD_C_MESSAGES_H
#define LOAD_C_MESSAGES_H

#include "load/c/sources.h"

// Reports what was `said` while `file` was compiled, and appends the lines that are no messages to
// `rest`. False if there was an error among them.
bool c_report_messages(const CSources *sources, uint32_t file, const char *said, Buffer *rest);
// If the preprocessor has said that it cannot find a header, a new string with the name that it
// sought, and `*includer` is the file that asked. Otherwise NULL.
char *c_missing_header(const CSources *sources, const char *said, uint32_t *includer);

#endif
