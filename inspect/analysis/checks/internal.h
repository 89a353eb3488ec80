// What start.c, checks.c and report.c share.
#ifndef INSPECT_ANALYSIS_CHECKS_INTERNAL_H
#define INSPECT_ANALYSIS_CHECKS_INTERNAL_H

#include "inspect/analysis/checks/checks.h"

// Up to the screen. The library's variables are in it.
enum { SPARE_VIDEO_RAM = 0xF002 };

// One step under examination.
typedef struct {
    Checks *checks;
    Context *context;
    const Machine *machine;
    const Step *step;
} CheckedStep;

static inline const SourceSpan *span_at(const CheckedStep *checked, uint16_t address) {
    return source_index_span(checked->checks->index, checked->machine->cpu.memory, address);
}

static inline const Opcode *opcode_run(const CheckedStep *checked) {
    return opcode_at(checked->checks->opcodes, checked->machine->cpu.memory, checked->step->pc);
}

static inline uint8_t state_as_loaded(const SourceSpan *span) {
    if (span->kind == SPAN_RESERVED) {
        return 0;
    }
    return span->kind == SPAN_DATA && !span->is_binary ? BYTE_SET | BYTE_DATA : BYTE_SET;
}

// The library's routines in a C program have no source, and so no extent.
static inline bool is_in_c(const Checks *checks) {
    return checks->program && is_compiled(&checks->program->map.compiled);
}

static inline uint32_t errors_found(const Checks *checks) {
    return checks->finding_count - checks->warning_count;
}

static inline bool in_monitor(uint16_t address) {
    return (uint16_t)(address - MONITOR_START) < MONITOR_SIZE;
}

static inline Location location_of(const Checks *checks, const SourcePlace *place) {
    return place ? source_map_location(source_index_map(checks->index), *place)
                 : in_file(checks->program ? checks->program->origin : NULL);
}

// Says "the instruction at `pc` `does` `address` `remark`", and where that address was defined.
void checks_report(const CheckedStep *checked, uint8_t check, uint16_t pc, const char *does,
                   uint16_t address, const char *remark);

#endif
