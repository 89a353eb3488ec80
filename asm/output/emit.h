// Where bytes go: the address counter, sections, and the image with its source map.
#ifndef ASM_OUTPUT_EMIT_H
#define ASM_OUTPUT_EMIT_H

#include "asm/state.h"

// Takes the next `count` bytes, at most 64 KB, for the current line. They are zero. If they have no
// place, there has been a message, and they lead nowhere.
uint8_t *emit_bytes(Assembler *as, size_t count, SpanKind kind);
// Passes over bytes without writing them.
void reserve_bytes(Assembler *as, size_t count);
bool follows_written_byte(const Assembler *as);
// Whether the current section only reserves room.
bool is_in_blank_section(const Assembler *as);

void begin_sections(Assembler *as);
// Asks for another pass if a section does not follow the one before it.
void finish_sections(Assembler *as);
// Fills in the entry and the rest of the source map.
void finish_image(Assembler *as);

enum { SECTION_NAMED, SECTION_BY_DIRECTIVE };
Handler do_org, do_phase, do_dephase, do_section;

#endif
