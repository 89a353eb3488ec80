// Addresses and source places in words.
#ifndef INSPECT_ANALYSIS_ADDRESS_TEXT_H
#define INSPECT_ANALYSIS_ADDRESS_TEXT_H

#include "common/image.h"

// True for a label that the assembler named: an anonymous one, or a macro's own in one of its uses.
bool symbol_is_generated_label(const Symbol *symbol);
// Appends "0123", or with such a label "0123 (buffer+3)". `program` may be NULL.
void address_text_append(Buffer *out, const Image *program, uint16_t address);
// Adds a note for each macro use and INCLUDE that led to `place`.
void address_text_note_callers(Context *context, const SourceMap *map, SourcePlace place);

#endif
