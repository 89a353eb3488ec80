#include "load/c/source_lines.h"

#include <stdlib.h>
#include <string.h>

// All the code of one line of one module is one reading, so that it counts as having run once.
typedef struct {
    uint32_t module;
    CPlace place;
    size_t span;
} Use;

static int compare_uses(const void *left_use, const void *right_use) {
    const Use *left = left_use;
    const Use *right = right_use;
    const int64_t order = left->module != right->module ? (int64_t)left->module - right->module
                          : left->place.file != right->place.file
                              ? (int64_t)left->place.file - right->place.file
                              : (int64_t)left->place.line - right->place.line;
    return (order > 0) - (order < 0);
}

static const CLine *line_of(const CModule *module, uint32_t number) {
    return &module->lines.items[number && number <= module->lines.count ? number - 1 : 0];
}

static SourcePlace outermost(const SourceMap *map, SourcePlace place) {
    while (place.caller != NO_CALLER) {
        place = map->callers.items[place.caller];
    }
    return place;
}

// The place in the new map of one in the user's assembly, and so of those that led to it.
static SourcePlace move_place(const SourceMap *old, SourceMap *map, uint32_t *moved_callers,
                              SourcePlace place) {
    if (place.caller != NO_CALLER && !moved_callers[place.caller]) {
        const SourcePlace caller =
            move_place(old, map, moved_callers, old->callers.items[place.caller]);
        LIST_APPEND(&map->callers, caller);
        moved_callers[place.caller] = (uint32_t)map->callers.count;
    }
    place.file = source_map_file(map, old->files.items[place.file]);
    place.caller = place.caller == NO_CALLER ? NO_CALLER : moved_callers[place.caller] - 1;
    return place;
}

void c_map_to_source(const CSources *sources, const CModules *modules, SourceMap *map) {
    SourceMap old = *map;
    *map = (SourceMap){.compiled = old.compiled};
    old.compiled = (CompiledProgram){0};
    source_map_file(map, sources->workspace->subject);
    uint32_t *moved_callers = allocate(old.callers.count + 1, sizeof *moved_callers);
    LIST(Use) uses = {0};
    for (size_t i = 0; i < old.spans.count; i++) {
        SourceSpan span = old.spans.items[i];
        const SourcePlace root = outermost(&old, span.place);
        const CModule *module = root.file < modules->count ? &modules->items[root.file] : NULL;
        if (module && module->kind == C_MODULE_ASSEMBLY) {
            span.place = move_place(&old, map, moved_callers, span.place);
            LIST_APPEND(&map->spans, span);
        } else if (module && module->kind == C_MODULE_COMPILED &&
                   !line_of(module, root.line)->is_start_up) {
            const CPlace place = line_of(module, root.line)->place;
            const uint32_t file = source_map_file(map, sources->files.items[place.file].path);
            span.place = (SourcePlace){file, place.line, NO_CALLER};
            span.is_from_c = true;
            LIST_APPEND(&uses, (Use){root.file, place, map->spans.count});
            LIST_APPEND(&map->spans, span);
        }
    }
    uint32_t reading = (uint32_t)source_reading_limit(map) - 1;
    if (uses.count) {
        qsort(uses.items, uses.count, sizeof(Use), compare_uses);
    }
    for (size_t i = 0; i < uses.count; i++) {
        reading += i == 0 || compare_uses(&uses.items[i - 1], &uses.items[i]) != 0;
        map->spans.items[uses.items[i].span].place.reading = reading;
    }
    free(uses.items);
    free(moved_callers);
    source_map_free(&old);
}

static const CModule *compiled_module_at(const CModules *modules, const char *path) {
    for (size_t i = 0; path && i < modules->count; i++) {
        if (modules->items[i].kind == C_MODULE_COMPILED && !strcmp(modules->items[i].path, path)) {
            return &modules->items[i];
        }
    }
    return NULL;
}

void c_report_at_source(const CSources *sources, const CModules *modules,
                        const Diagnostic *diagnostic) {
    Context *context = sources->workspace->context;
    const CModule *module = compiled_module_at(modules, diagnostic->file);
    const SourceRange range = diagnostic->range;
    Location where = {diagnostic->file, range.line};
    if (module && range.line) {
        where = c_sources_location(sources, line_of(module, range.line)->place, 0);
    } else if (diagnostic->excerpt && diagnostic->caret + 1 == range.start) {
        where =
            (Location){diagnostic->file, range.line, range.start, diagnostic->excerpt, range.end};
    }
    report_text(context, diagnostic->severity, diagnostic->warning, where, diagnostic->text);
    if (module && diagnostic->excerpt && diagnostic->severity != SEVERITY_NOTE) {
        report_note(context, (Location){where.file, where.line}, "the assembly is: %s",
                    diagnostic->excerpt + strspn(diagnostic->excerpt, " \t"));
    }
    for (size_t i = 0; i < diagnostic->notes.count; i++) {
        c_report_at_source(sources, modules, &diagnostic->notes.items[i]);
    }
}
