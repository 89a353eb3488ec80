// Which source line made each address, and each BASIC line.
#ifndef COMMON_SOURCE_MAP_H
#define COMMON_SOURCE_MAP_H

#include "common/compiled.h"
#include "common/diagnostics/report.h"

#define NO_CALLER UINT32_MAX

typedef struct {
    uint32_t file;   // index into `files`
    uint32_t line;   // inside a macro, the line of its body
    uint32_t caller; // index into `callers`: the macro use or INCLUDE that led here, or NO_CALLER
    // Numbers, from 1, each time that the assembler read a line and made something of it. All the
    // spans and macro uses of `nop : draw : nop` have the same.
    uint32_t reading;
} SourcePlace;

typedef enum {
    SPAN_CODE,     // one instruction
    SPAN_DATA,     // DB and its kin
    SPAN_RESERVED, // DS and its kin: room whose contents the source did not give
} SpanKind;

typedef struct {
    uint16_t address;      // where it runs
    uint16_t load_address; // where it lies in the image; differs inside PHASE
    uint32_t length;
    SpanKind kind;
    SourcePlace place;
    bool is_binary;  // from INCBIN, and so perhaps code
    bool is_from_c;  // `place` is a line of C, of which this is only a part
    uint8_t code[4]; // the bytes of a SPAN_CODE
} SourceSpan;

typedef struct {
    uint16_t number;
    SourcePlace place;
} BasicLineSource;

typedef struct {
    LIST(char *) files;
    LIST(SourcePlace) callers;
    LIST(SourceSpan) spans; // in the order of the source
    LIST(BasicLineSource) basic_lines;
    CompiledProgram compiled;
} SourceMap;

// The index of `path` among the files, adding a copy if it is new.
uint32_t source_map_file(SourceMap *map, const char *path);
// The span that runs at `address`, or NULL. It searches, so hot paths build an index of their own.
const SourceSpan *source_map_span_at(const SourceMap *map, uint16_t address);
// Where BASIC line `number` was written, or NULL.
const SourcePlace *source_map_basic_line(const SourceMap *map, uint16_t number);
Location source_map_location(const SourceMap *map, SourcePlace place);
// One more than the highest SourcePlace.reading.
size_t source_reading_limit(const SourceMap *map);
// The copy shares nothing with the original.
SourceMap source_map_copy(const SourceMap *map);
void source_map_free(SourceMap *map);

#endif
