#include "common/source_map.h"

#include <stdlib.h>
#include <string.h>

uint32_t source_map_file(SourceMap *map, const char *path) {
    for (size_t i = 0; i < map->files.count; i++) {
        if (strcmp(map->files.items[i], path) == 0) {
            return (uint32_t)i;
        }
    }
    LIST_APPEND(&map->files, copy_string(path));
    return (uint32_t)map->files.count - 1;
}

const SourceSpan *source_map_span_at(const SourceMap *map, uint16_t address) {
    for (size_t i = 0; i < map->spans.count; i++) {
        const SourceSpan *span = &map->spans.items[i];
        if ((uint16_t)(address - span->address) < span->length) {
            return span;
        }
    }
    return NULL;
}

const SourcePlace *source_map_basic_line(const SourceMap *map, uint16_t number) {
    for (size_t i = 0; i < map->basic_lines.count; i++) {
        if (map->basic_lines.items[i].number == number) {
            return &map->basic_lines.items[i].place;
        }
    }
    return NULL;
}

Location source_map_location(const SourceMap *map, SourcePlace place) {
    return (Location){.file = map->files.items[place.file], .line = place.line};
}

size_t source_reading_limit(const SourceMap *map) {
    uint32_t highest = 0;
    for (size_t i = 0; i < map->spans.count + map->callers.count; i++) {
        const uint32_t reading = i < map->spans.count
                                     ? map->spans.items[i].place.reading
                                     : map->callers.items[i - map->spans.count].reading;
        highest = reading > highest ? reading : highest;
    }
    return (size_t)highest + 1;
}

SourceMap source_map_copy(const SourceMap *map) {
    SourceMap copy = {.compiled = compiled_program_copy(&map->compiled)};
    for (size_t i = 0; i < map->files.count; i++) {
        LIST_APPEND(&copy.files, copy_string(map->files.items[i]));
    }
    for (size_t i = 0; i < map->callers.count; i++) {
        LIST_APPEND(&copy.callers, map->callers.items[i]);
    }
    for (size_t i = 0; i < map->spans.count; i++) {
        LIST_APPEND(&copy.spans, map->spans.items[i]);
    }
    for (size_t i = 0; i < map->basic_lines.count; i++) {
        LIST_APPEND(&copy.basic_lines, map->basic_lines.items[i]);
    }
    return copy;
}

void source_map_free(SourceMap *map) {
    for (size_t i = 0; i < map->files.count; i++) {
        free(map->files.items[i]);
    }
    free(map->files.items);
    free(map->callers.items);
    free(map->spans.items);
    free(map->basic_lines.items);
    compiled_program_free(&map->compiled);
    *map = (SourceMap){0};
}
