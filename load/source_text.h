// The way back from an image to a source that builds it.
#ifndef LOAD_SOURCE_TEXT_H
#define LOAD_SOURCE_TEXT_H

#include "asm/disassembler/disassembler.h"

// BASIC as its listing, Monitor commands a line each, and anything else as assembly. With
// `unicode`, BASIC's standard graphics appear as their shapes. `guide` may be NULL.
void load_append_source_text(Context *context, Buffer *text, const Image *image, bool unicode,
                             const DisassemblyGuide *guide);

#endif
