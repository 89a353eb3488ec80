// inspect/analysis/ learns about a program by watching it run, one instruction at a time: the
// run-time checks (checks/), the profile (profile.h), the trace (trace.h) and the call stack
// (call_stack.h). None of them changes the machine or prints.
//
// Start here. A ProgramInfo is what can be known before the program runs: its lines, its names, and
// how its code divides into routines. Make one, start an analysis with it, and call that analysis's
// step function from the session's observer:
//
//     ProgramInfo *info = program_info_new(session->program, firmware_symbols);
//     Profile *profile = profile_new(info, &session->machine);
//     ... profile_step(profile, step) after each instruction ...
//     profile_finish(profile);
#ifndef INSPECT_ANALYSIS_PROGRAM_INFO_H
#define INSPECT_ANALYSIS_PROGRAM_INFO_H

#include "asm/disassembler/disassembler.h"
#include "inspect/analysis/source_index.h"

// Code with no source is known by the address at which it was entered, so those numbers come first.
typedef uint32_t Routine;
enum {
    FIRST_BASIC_ROUTINE = ADDRESS_SPACE, // plus the line that GOSUB went to
    ROUTINE_BASIC_MAIN = 2 * ADDRESS_SPACE,
    ROUTINE_FIRMWARE,     // when the program has not called it
    FIRST_SOURCE_ROUTINE, // plus the position of its first span in the map
};

typedef struct {
    const Image *image;         // or NULL
    const SymbolList *firmware; // the names in sorcerer.inc, or NULL
    const SourceMap *map;
    SourceIndex *index;
    const OpcodeTable *opcodes;
    AddressNames *names;
    bool is_basic;
    Routine *routine_of_span;
    const Symbol *labels[ADDRESS_SPACE]; // at or before each address of the program
    bool is_firmware[ADDRESS_SPACE];     // with no program, nothing counts as that
} ProgramInfo;

// Both arguments must outlive the result, and either may be NULL.
NEVER_NULL ProgramInfo *program_info_new(const Image *image, const SymbolList *firmware);
// Takes NULL too.
void program_info_free(ProgramInfo *info);

static inline size_t program_routine_count(const ProgramInfo *info) {
    return FIRST_SOURCE_ROUTINE + info->map->spans.count;
}

// PC, unless that is already past a HALT.
static inline uint16_t running_address(const Machine *machine) {
    return (uint16_t)(machine->cpu.registers.pc - machine->cpu.halted);
}

// The span at `address`, unless it only reserves the room in which other code runs; or NULL.
static inline const SourceSpan *program_running_span(const ProgramInfo *info, const uint8_t *memory,
                                                     uint16_t address) {
    const SourceSpan *span = source_index_span(info->index, memory, address);
    return span && span->kind != SPAN_RESERVED ? span : NULL;
}

static inline Routine program_routine_of(const ProgramInfo *info, const SourceSpan *span) {
    return info->routine_of_span[span - info->map->spans.items];
}

// Where it was written, or NULL.
const SourcePlace *program_routine_place(const ProgramInfo *info, Routine routine);
void program_append_routine_name(Buffer *out, const ProgramInfo *info, Routine routine);
// Appends "draw", "draw+3" or "MON_SEND". False, with nothing appended, if it has no name.
bool program_append_address_name(Buffer *out, const ProgramInfo *info, uint16_t address);

Disassembly disassemble_at(const uint8_t *memory, uint16_t address, const AddressNames *names);

#endif
