// Output: what an assembly leaves behind, which is the image, the listing and the outline.
//
// A handler calls asm_emit_bytes for room in the image, and fills it in. That moves the address on,
// and adds the line to the source map. After the last pass, asm_finish_image completes the image.
#ifndef ASM_OUTPUT_OUTPUT_H
#define ASM_OUTPUT_OUTPUT_H

#include "asm/symbols/symbols.h"

// emit.c: where bytes go: the address counter, and the image with its source map.

// Takes the next `count` bytes, at most 64 KB, for the current line. They are zero. Past the end of
// memory there is an error, and the bytes returned are scratch, so a caller need not check.
uint8_t *asm_emit_bytes(Assembler *as, size_t count, SpanKind kind);
// Likewise for an instruction, and fills them from `code`, which has zeros from `length` up to
// ASM_LONGEST_CODE.
uint8_t *asm_emit_code(Assembler *as, const uint8_t *code, size_t length);
// Passes over bytes without writing them.
void asm_reserve_bytes(Assembler *as, size_t count);
// For a walk through the spans in order, with `*next` 0 at first: whether this one writes nothing.
bool asm_is_next_reservation(const AsmPass *pass, size_t span, size_t *next);
// Whether the byte before the current address is in the image.
bool asm_follows_written_byte(const Assembler *as);
void asm_move_to(Assembler *as, int64_t address);
// False after a message.
bool asm_is_outside_phase(Assembler *as, const AsmStatement *statement);
// Fills in the entry and the rest of the source map.
void asm_finish_image(Assembler *as);

AsmHandler asm_do_org, asm_do_phase, asm_do_dephase;

// take_back.c: undoing output.

// How much had been written at some point.
typedef struct {
    int64_t address;
    size_t span_count, fixup_count, patch_count, reservation_count;
} AsmOutputMark;

AsmOutputMark asm_mark_output(const Assembler *as);
// Undoes the bytes that have been written since the mark. Symbols keep their values.
void asm_take_back_output(Assembler *as, AsmOutputMark mark);

// sections.c: stretches of the program that are written in any order, and placed one after another.

// The public symbols that a linker makes for a section NAME.
typedef enum {
    ASM_BOUNDS_NONE,
    ASM_BOUNDS_START_AND_LENGTH, // s_NAME and l_NAME
    ASM_BOUNDS_HEAD_AND_TAIL,    // __NAME_head, __NAME_tail and __NAME_size
} AsmSectionBounds;

// What the image holds of a section. Where choices differ, the one latest in this list counts.
typedef enum {
    ASM_LOADED_BY_NAME, // all of it, unless its name begins with bss: DS then only reserves
    ASM_LOADED_WHOLE,
    ASM_LOADED_AS_ZEROS,
    ASM_LOADED_NEVER,
} AsmSectionLoading;

typedef struct {
    const char *text;
    size_t length;
    // If not NULL, each spelling is a section of its own, and this is the first section's.
    const char *first;
    AsmSectionBounds bounds;
    AsmSectionLoading loading;
    bool ignores_case;
    bool restarts;    // if it is absolute or overlaid, each entry goes back to its start
    bool is_absolute; // it lies where its ORGs say, and no section follows it
    bool is_overlaid; // every module's part begins at its start
} AsmSectionChoice;

// Begins the section, or goes on from where it left off. False after a message.
bool asm_enter_section(Assembler *as, const AsmStatement *statement,
                       const AsmSectionChoice *choice);
// Goes on at `address`, wherever the section begins.
void asm_move_in_section(Assembler *as, int64_t address);
// Makes the whole section begin at `address`, which is the value of `tree`. False after a message.
bool asm_fix_section_start(Assembler *as, const AsmNode *tree, int64_t address);
// Where this module's part of the current section begins.
int64_t asm_section_part_start(const Assembler *as);
bool asm_is_in_absolute_section(const Assembler *as);
// Makes the whole section begin at a multiple of `size`.
void asm_align_section(Assembler *as, uint16_t size);
// Makes that part begin and end at a multiple of `size`, a power of two.
void asm_align_section_part(Assembler *as, uint32_t size);
// How many of the first spans no patch may touch: those of earlier modules, outside an overlay.
size_t asm_protected_span_count(const Assembler *as);
// Whether the current section only reserves room.
bool asm_is_in_blank_section(const Assembler *as);

// False if no module has named it.
bool asm_enter_section_if_known(Assembler *as, const char *name);

// At the start and the end of each module.
void asm_begin_sections(Assembler *as);
void asm_leave_sections(Assembler *as);
// Places each section after the one before it, and asks for another pass if that moves any.
void asm_finish_sections(Assembler *as);
// After the last pass: takes out of the image what is not loaded. It warns if that is more than
// zeros, or if the image lacks the padding that would end a section.
void asm_settle_section_ends(Assembler *as);

enum { ASM_SECTION_NAMED, ASM_SECTION_BY_DIRECTIVE };
AsmHandler asm_do_section;

// library_place.c: where the library's routines go.

// Before and after the library's text is read.
void asm_begin_library(Assembler *as);
void asm_end_library(Assembler *as);
// At the end of a pass: reports what the routines lie over.
void asm_check_library_place(Assembler *as);

// listing.c: each line with its address, bytes and T-states, and then a cross-reference.

// At the start of each line, if a listing is wanted.
void asm_list_line(Assembler *as);
// After output is taken back: the lines that made it are listed with no bytes.
void asm_unlist_lost_spans(Assembler *as);
// Adds a use of `name` to the cross-reference.
void asm_record_reference(Assembler *as, AsmName *name);

// Shows an assignment's value on its line.
void asm_list_definition(Assembler *as, const AsmDefinition *definition);
void asm_write_listing(Assembler *as, Buffer *out);

// outline.c: symbols and lines for an editor.

// After asm_finish_image.
void asm_fill_outline(const Assembler *as, AsmOutline *outline);

#endif
