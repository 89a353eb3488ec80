// Addresses and source places in words.
#ifndef EMU_ANALYSIS_PLACES_H
#define EMU_ANALYSIS_PLACES_H

#include "common/image.h"

// The program's label at or just below `address`, or NULL if the address is not in the program.
const Symbol *label_before(const Image *program, uint16_t address);
// Appends "0123", or with such a label "0123 (buffer+3)". `program` may be NULL.
void append_address(Buffer *out, const Image *program, uint16_t address);
// Adds a note for each macro use and INCLUDE that led to `place`.
void report_callers(Context *context, const SourceMap *map, SourcePlace place);

#endif
