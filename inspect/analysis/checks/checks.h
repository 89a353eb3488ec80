// The run-time checks. Checks are plain data, so a copy goes with a copy of the machine.
// docs/debugging.md says what each one finds, and what it lets pass.
#ifndef INSPECT_ANALYSIS_CHECKS_CHECKS_H
#define INSPECT_ANALYSIS_CHECKS_CHECKS_H

#include "emu/session/session.h"
#include "inspect/analysis/checks/blame.h"
#include "inspect/analysis/checks/copy_tracker.h"
#include "inspect/analysis/checks/original_roms.h"
#include "inspect/analysis/checks/unset_registers.h"
#include "inspect/analysis/source_index.h"

// Sets of these say which checks are on.
enum {
    CHECK_UNSET_READ = 1,
    CHECK_RUN_DATA = 2,
    CHECK_ROM_WRITE = 4,
    CHECK_STACK_OVERFLOW = 8,
    CHECK_ORIGINAL_ROMS = 16, // its findings are warnings, and the run goes on
    CHECK_ALL = 31,
};

#define CHECK_NAMES "unset-read, run-data, rom-write, stack-overflow, original-roms"

// So many of the findings may be warnings, besides MESSAGE_LIMIT errors.
enum { CHECK_WARNING_LIMIT = 20 };

// What is known of a byte.
enum {
    BYTE_SET = 1,
    BYTE_UNSET_COPY = 2, // a copy of one that was not set
    BYTE_DATA = 4,       // as the source's DB or DW left it
    BYTE_RUN = 8,        // an instruction has begun here since it was written
};

// Where the program stands, as far as its source can tell.
typedef struct {
    const SourcePlace *place; // or NULL
    uint16_t pc;
    uint16_t basic_line; // BASIC_DIRECT_MODE if it is not in one
} CheckSite;

typedef struct {
    uint8_t check; // one of the set
    CheckSite site;
} CheckFinding;

typedef struct {
    uint8_t enabled; // change it at any time
    uint32_t finding_count, warning_count;
    CheckFinding
        findings[MESSAGE_LIMIT + CHECK_WARNING_LIMIT]; // in the order that they were reported
    bool is_lost; // a finding has shown that nothing the program does from here on means anything

    // Private.
    const SourceIndex *index;
    const OpcodeTable *opcodes;
    const Image *program;
    uint16_t cpm_start; // of the system under that program, if it is for CP/M
    Segment library;    // where the routine library's bytes lie; empty if it has none
    bool is_installed;  // a BASIC program has put the machine code that it carries in place
    bool probing;       // firmware is sizing or testing RAM
    bool in_data;       // the last instruction came from data or unset memory
    bool has_returned;  // the last instruction was a RET that was taken
    uint16_t last_pc, last_sp, last_read;
    uint16_t call_pc, call_sp; // how the program last called code that has no source
    bool in_call;
    uint16_t stack_floor, stack_top; // the room that the stack was given
    uint32_t sweeps; // how often one step has changed what is known of bytes that it did not touch
    CopyTracker copies;
    Blame blame;
    OriginalRoms roms;
    UnsetRegisters registers;
    uint8_t memory[ADDRESS_SPACE]; // what is known of each byte
} Checks;

// The check with one of CHECK_NAMES, or CHECK_ALL for "all"; 0 for any other name.
uint8_t check_named(const char *name);

// Starts all of them on a session that has just started with `images`. `index` is that of its
// program, and must outlive the checks.
void checks_start(Checks *checks, const Session *session, const ImageList *images,
                  const SourceIndex *index);
// Tells them that the host has stored `count` bytes, as machine_call does with two at SP. The host
// may change registers without telling.
void checks_mark_set(Checks *checks, uint16_t address, uint32_t count);
// Tells them that the host has chosen the registers, so that none counts as unset.
void checks_mark_registers_set(Checks *checks);
// Call it after every step. False if it has found an error. Findings go to the context as
// diagnostics. Each check reports a line only once.
bool checks_step(Checks *checks, Context *context, const Machine *machine, const Step *step);

// For this folder alone.

// Firmware looks at all of RAM between a cold start and its first prompt, and in TE.
static inline bool checks_probing_begins(uint16_t pc) {
    enum { TEST_COMMAND = 0xE8A1 };
    return pc == MONITOR_START || pc == MONITOR_USER_START || pc == PAC_COLD_START ||
           pc == PAC_START || pc == TEST_COMMAND;
}

// The routines never write into their own instructions, and nothing else should.
static inline bool checks_is_library_code(const Checks *checks, uint16_t address) {
    const SourceSpan *span = address >= checks->library.start && address < checks->library.end
                                 ? source_index_span(checks->index, NULL, address)
                                 : NULL;
    return span && span->kind == SPAN_CODE;
}

// Loading SP with such a value, as the end of a routine with a frame does, keeps the stack's room.
static inline bool checks_room_holds(const Checks *checks, uint16_t sp) {
    return sp > checks->stack_floor && sp <= checks->stack_top;
}

#endif
