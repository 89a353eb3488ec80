#include "inspect/analysis/source_index.h"

#include "inspect/analysis/opcodes.h"

#include <stdlib.h>
#include <string.h>

static const SourceSpan *span_numbered(const SourceIndex *index, uint32_t number) {
    return number ? &index->map->spans.items[number - 1] : NULL;
}

// An instruction's first byte outranks its others, then data, then reserved room.
static int claim(const SourceSpan *span, uint16_t address) {
    if (!span) {
        return 0;
    }
    if (span->kind == SPAN_CODE) {
        return span->address == address ? 4 : 3;
    }
    return span->kind == SPAN_DATA ? 2 : 1;
}

static void add_span(SourceIndex *index, uint32_t number) {
    const SourceSpan *span = span_numbered(index, number);
    const SourceSpan *rival = span_numbered(index, index->running[span->address]);
    if (span->kind == SPAN_CODE && claim(rival, span->address) == claim(span, span->address)) {
        index->next_overlay[number - 1] = index->running[span->address];
    }
    for (uint32_t i = 0; i < span->length && i < ADDRESS_SPACE; i++) {
        const uint16_t address = (uint16_t)(span->address + i);
        if (claim(span, address) >= claim(span_numbered(index, index->running[address]), address)) {
            index->running[address] = number;
        }
    }
}

SourceIndex *source_index_new(const Image *image) {
    SourceIndex *index = allocate(1, sizeof *index);
    opcode_table_fill(&index->opcodes);
    const SourceMap *map = image ? &image->map : &index->no_map;
    index->image = image;
    index->map = map;
    index->next_overlay = allocate(map->spans.count + 1, sizeof *index->next_overlay);
    // Backwards, so that of two equal claims the source's first one stands.
    for (uint32_t number = (uint32_t)map->spans.count; number > 0; number--) {
        add_span(index, number);
    }
    for (uint32_t number = (uint32_t)map->basic_lines.count; number > 0; number--) {
        index->basic_lines[map->basic_lines.items[number - 1].number] = number;
    }
    for (size_t i = 0; image && i < image->symbols.count; i++) {
        if (image->symbols.items[i].kind != SYMBOL_CONSTANT) {
            index->labelled[(uint16_t)image->symbols.items[i].value] = true;
        }
    }
    return index;
}

void source_index_free(SourceIndex *index) {
    if (index) {
        free(index->next_overlay);
        free(index);
    }
}

const OpcodeTable *source_index_opcodes(const SourceIndex *index) {
    return &index->opcodes;
}

const SourceMap *source_index_map(const SourceIndex *index) {
    return index->map;
}

// How far `memory` agrees with the image, from the span's start on.
static uint32_t likeness(const SourceIndex *index, const SourceSpan *span, const uint8_t *memory) {
    enum { REACH = 32 };
    uint32_t same = 0;
    while (same < REACH && memory[(uint16_t)(span->address + same)] ==
                               index->image->memory[(uint16_t)(span->load_address + same)]) {
        same++;
    }
    return same;
}

const SourceSpan *source_index_overlay(const SourceIndex *index, const uint8_t *memory,
                                       uint16_t address) {
    const uint32_t first = index->running[address];
    const SourceSpan *best = span_numbered(index, first);
    if (best->address != address) {
        return best;
    }
    for (uint32_t number = index->next_overlay[first - 1]; number;
         number = index->next_overlay[number - 1]) {
        const SourceSpan *span = span_numbered(index, number);
        best = likeness(index, span, memory) > likeness(index, best, memory) ? span : best;
    }
    return best;
}

bool source_index_has_label(const SourceIndex *index, uint16_t address) {
    return index->labelled[address];
}

const BasicLineSource *source_index_basic_line(const SourceIndex *index, uint16_t number) {
    const uint32_t found = index->basic_lines[number];
    return found ? &index->map->basic_lines.items[found - 1] : NULL;
}

static void raise_to(uint64_t *count, uint64_t least) {
    *count = least > *count ? least : *count;
}

uint64_t *source_reading_runs(const SourceMap *map, const uint64_t *span_runs) {
    uint64_t *runs = allocate(source_reading_limit(map), sizeof *runs);
    bool *has_code = allocate(map->callers.count + 1, sizeof *has_code);
    for (size_t i = 0; i < map->spans.count; i++) {
        const SourceSpan *span = &map->spans.items[i];
        raise_to(&runs[span->place.reading], span_runs[i]);
        for (uint32_t caller = span->place.caller;
             span->kind == SPAN_CODE && caller != NO_CALLER && !has_code[caller];
             caller = map->callers.items[caller].caller) {
            has_code[caller] = true;
            raise_to(&runs[map->callers.items[caller].reading], span_runs[i]);
        }
    }
    free(has_code);
    return runs;
}
