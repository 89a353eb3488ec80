// The listing: each line with its address, bytes and T-states, and then a cross-reference.
#ifndef ASM_OUTPUT_LISTING_H
#define ASM_OUTPUT_LISTING_H

#include "asm/symbols/definitions.h"

// At the start of each line, if a listing is wanted.
void list_line(Assembler *as);
void record_reference(Assembler *as, Name *name);

static inline void list_reference(Assembler *as, Name *name) {
    if (as->options->listing) {
        record_reference(as, name);
    }
}

// Shows an assignment's value on its line.
void list_definition(Assembler *as, const Definition *definition);
void write_listing(Assembler *as, Buffer *out);

#endif
