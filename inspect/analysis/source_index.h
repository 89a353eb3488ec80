// From a running machine back to its source, in constant time. An index never changes, so threads
// may share it.
#ifndef INSPECT_ANALYSIS_SOURCE_INDEX_H
#define INSPECT_ANALYSIS_SOURCE_INDEX_H

#include "common/image.h"
#include "inspect/analysis/concerns.h"
#include "inspect/analysis/opcodes.h"

// Its fields are private. The tables hold a position in the map plus one, so that 0 is none.
typedef struct {
    OpcodeTable opcodes;
    const Image *image;
    const SourceMap *map;
    SourceMap no_map;
    uint32_t running[ADDRESS_SPACE];
    uint32_t basic_lines[ADDRESS_SPACE];
    bool labelled[ADDRESS_SPACE];
    uint32_t *next_overlay; // for each span of code, another that runs from the same address
} SourceIndex;

// The image must outlive the index. With NULL, or an image that has no source, nothing is found.
NEVER_NULL SourceIndex *source_index_new(const Image *image);
// Takes NULL too.
void source_index_free(SourceIndex *index);

// Never NULL, though it may be empty. Each span below is one of its `spans.items`.
const SourceMap *source_index_map(const SourceIndex *index);
// The table for opcode_at. It lives here so that all who watch one program share it.
const OpcodeTable *source_index_opcodes(const SourceIndex *index);

static inline bool source_index_has_span(const SourceIndex *index, uint16_t address) {
    return index->running[address] != 0;
}

// True if which span runs at `address` may depend on the memory.
static inline bool source_index_is_overlaid(const SourceIndex *index, uint16_t address) {
    const uint32_t first = index->running[address];
    return first && index->next_overlay[first - 1];
}

// For source_index_span alone.
const SourceSpan *source_index_overlay(const SourceIndex *index, const uint8_t *memory,
                                       uint16_t address);

// The span that runs at `address`, or NULL. Where overlays share the address, `memory` (the
// machine's 64 KB, or NULL) tells which one is there.
static inline const SourceSpan *source_index_span(const SourceIndex *index, const uint8_t *memory,
                                                  uint16_t address) {
    if (memory && source_index_is_overlaid(index, address)) {
        return source_index_overlay(index, memory, address);
    }
    const uint32_t number = index->running[address];
    return number ? &index->map->spans.items[number - 1] : NULL;
}

// How often each reading of a line ran, given how often each span did: as often as its busiest
// part. A macro use has run as often as its first instruction. The caller frees the result.
uint64_t *source_reading_runs(const SourceMap *map, const uint64_t *span_runs);
bool source_index_has_label(const SourceIndex *index, uint16_t address);
// One of the map's `basic_lines.items`, or NULL.
const BasicLineSource *source_index_basic_line(const SourceIndex *index, uint16_t number);

typedef enum {
    BASIC_NO_EVENT,
    BASIC_LINE_BEGUN,      // a line's first statement is about to run
    BASIC_STATEMENT_BEGUN, // a later one is
    BASIC_LINE_RESUMED,    // NEXT or RETURN has gone back into a line
    BASIC_LEFT_PROGRAM,    // for direct mode
} BasicEvent;

// Follows any BASIC through its work area alone. A zeroed BasicCursor is ready for use.
typedef struct {
    bool running;       // a program's line, as against a direct command
    uint16_t line;      // if so, its number
    uint16_t statement; // and the address of the 00 or colon before its statement
} BasicCursor;

// A cursor for a machine that may be anywhere in a BASIC program.
BasicCursor basic_cursor_at(const Machine *machine);
// Call it after every step of a machine that runs BASIC.
BasicEvent basic_follow(BasicCursor *cursor, const Machine *machine, const Step *step);
Concerns basic_follow_concerns(uint16_t address);

#endif
