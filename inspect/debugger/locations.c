// From a place as a person gives it to the addresses or the BASIC line that it means.
#include "common/files/file.h"
#include "common/stored_basic.h"
#include "inspect/debugger/state.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const SourcePlace *debugger_source_of(const Debugger *debugger, bool is_basic, DebugTarget target) {
    if (is_basic) {
        const BasicLineSource *line = source_index_basic_line(debugger->info->index, target.value);
        return line ? &line->place : NULL;
    }
    const SourceSpan *span =
        target.span
            ? target.span
            : source_index_span(debugger->info->index, debugger->machine->cpu.memory, target.value);
    return span ? &span->place : NULL;
}

const SymbolList *debugger_basic_labels(const Debugger *debugger) {
    static const SymbolList none = {0};
    return debugger->info->image ? &debugger->info->image->basic_labels : &none;
}

// True if the symbol is a routine's or a macro's local label of this name. The name may lack its
// dot, or begin with the macro's.
static bool is_local_named(const Symbol *symbol, const char *name) {
    const char *mark = strstr(symbol->name + 1, "@@");
    const size_t length = mark ? (size_t)(mark - symbol->name) : strlen(symbol->name);
    name += name[0] == '.';
    const size_t wanted = strlen(name);
    return symbol->kind != SYMBOL_CONSTANT && wanted <= length &&
           strncasecmp(symbol->name + length - wanted, name, wanted) == 0 &&
           (wanted == length || symbol->name[length - wanted - 1] == '.');
}

// True if `path` is `name`, or ends with it after a slash.
static bool ends_with_path(const char *path, const char *name) {
    const size_t length = strlen(path), wanted = strlen(name);
    return wanted <= length && strcasecmp(path + length - wanted, name) == 0 &&
           (wanted == length || path[length - wanted - 1] == '/');
}

bool debugger_find_file(const Debugger *debugger, Context *context, Location where,
                        const char *name, uint32_t *file) {
    const SourceMap *map = debugger->info->map;
    const char *same = context_input_path(debugger->build, name);
    uint32_t matches = 0;
    for (uint32_t i = 0; i < map->files.count; i++) {
        if (same && strcmp(map->files.items[i], same) == 0) {
            *file = i;
            return true;
        }
        if (ends_with_path(map->files.items[i], name)) {
            *file = i;
            matches++;
        }
    }
    if (matches > 1) {
        return report_error(context, where, "%u source files are named '%s'; give more of the path",
                            matches, name);
    }
    return matches || report_error(context, where, "the program has no source file '%s'", name);
}

// A span belongs to its own line, and to each macro use and INCLUDE that led to it. Returns the
// first of those lines that is in `file` at or after `line`, or 0. `*use` gets that line's position
// among the map's callers, which tells one use of a macro from another.
static uint32_t line_at_or_after(const SourceMap *map, const SourceSpan *span, uint32_t file,
                                 uint32_t line, uint32_t *use) {
    uint32_t nearest = 0, position = NO_CALLER;
    for (SourcePlace place = span->place;; place = map->callers.items[position]) {
        if (place.file == file && place.line >= line && (!nearest || place.line < nearest)) {
            nearest = place.line;
            *use = position;
        }
        position = place.caller;
        if (position == NO_CALLER) {
            return nearest;
        }
    }
}

// The first instruction of each use of the nearest line that has any.
static void find_code_at(const SourceMap *map, uint32_t file, uint32_t line,
                         DebugLocation *location) {
    uint32_t best = UINT32_MAX, last_use = NO_CALLER;
    const SourceSpan *last = NULL;
    for (size_t i = 0; i < map->spans.count; i++) {
        const SourceSpan *span = &map->spans.items[i];
        uint32_t use = NO_CALLER;
        const uint32_t found =
            span->kind == SPAN_CODE ? line_at_or_after(map, span, file, line, &use) : 0;
        if (!found || found > best) {
            continue;
        }
        if (found < best) {
            best = found;
            location->targets.count = 0;
            last = NULL;
        }
        const bool goes_on =
            last && use == last_use &&
            (use != NO_CALLER || (last == span - 1 && last->place.caller == span->place.caller));
        if (!goes_on) {
            LIST_APPEND(&location->targets, (DebugTarget){span->address, span});
        }
        last = span;
        last_use = use;
    }
}

static bool locate_source_line(const Debugger *debugger, Context *context, Location where,
                               uint32_t file, uint32_t line, DebugLocation *location) {
    const SourceMap *map = debugger->info->map;
    if (file >= map->files.count) {
        return report_error(context, where, "the program has no source file number %u", file);
    }
    for (size_t i = 0; i < map->basic_lines.count; i++) {
        const BasicLineSource *basic = &map->basic_lines.items[i];
        if (basic->place.file == file && basic->place.line >= line &&
            (!location->is_basic ||
             basic->place.line <
                 debugger_source_of(debugger, true, location->targets.items[0])->line)) {
            location->is_basic = true;
            location->targets.count = 0;
            LIST_APPEND(&location->targets, (DebugTarget){basic->number});
        }
    }
    if (!location->is_basic) {
        find_code_at(map, file, line, location);
    }
    return location->targets.count ||
           report_error(context, where, "%s has no code at line %u or after it",
                        map->files.items[file], line);
}

static bool locate_basic_line(const Debugger *debugger, Context *context, Location where,
                              uint32_t number, DebugLocation *location) {
    location->is_basic = true;
    for (StoredLine line = {0};
         stored_basic_next_line(debugger->machine->cpu.memory, PAC_START, &line);) {
        if (line.number == number) {
            LIST_APPEND(&location->targets, (DebugTarget){line.number});
            return true;
        }
    }
    return report_error(context, where, "the program has no BASIC line %u", number);
}

// A local label that the present routine lacks stands for every routine's.
static bool find_label(const Debugger *debugger, const char *name, DebugLocation *location) {
    const Image *image = debugger->info->image;
    const MachineScope scope = debugger_scope(debugger);
    const Symbol *symbol = machine_scope_local_label(&scope, name);
    symbol = symbol || !image ? symbol : symbols_find(&image->symbols, name);
    if (symbol) {
        LIST_APPEND(&location->targets, (DebugTarget){(uint16_t)symbol->value});
    }
    for (size_t i = 0; image && !symbol && i < image->symbols.count; i++) {
        if (is_local_named(&image->symbols.items[i], name)) {
            LIST_APPEND(&location->targets, (DebugTarget){(uint16_t)image->symbols.items[i].value});
        }
    }
    return location->targets.count > 0;
}

// The @ may be left out.
static const Symbol *find_basic_label(const Debugger *debugger, const char *name) {
    char *whole = format_string("@%s", name + (*name == '@'));
    const Symbol *label = symbols_find(debugger_basic_labels(debugger), whole);
    free(whole);
    return label;
}

static bool locate_name(const Debugger *debugger, Context *context, Location where,
                        const char *name, DebugLocation *location) {
    const Symbol *label = find_basic_label(debugger, name);
    if (!(label && *name == '@') && find_label(debugger, name, location)) {
        return true;
    }
    if (label) {
        return locate_basic_line(debugger, context, where, (uint32_t)label->value, location);
    }
    if (*name == '@' && debugger->info->is_basic) {
        return report_error(context, where, "the program has no label %s", name);
    }
    uint16_t address = 0;
    if (!debugger_evaluate_address(debugger, context, where, name, &address)) {
        return false;
    }
    LIST_APPEND(&location->targets, (DebugTarget){address});
    return true;
}

static bool locate_here(const Debugger *debugger, Context *context, Location where,
                        DebugLocation *location) {
    const DebugPosition here = debugger_position(debugger);
    location->is_basic = here.language == DEBUG_BASIC;
    if (location->is_basic && here.basic_line == BASIC_DIRECT_MODE) {
        return report_error(context, where, "no BASIC line is running, so name one");
    }
    LIST_APPEND(&location->targets,
                (DebugTarget){location->is_basic ? here.basic_line : here.address});
    return true;
}

bool debugger_locate(const Debugger *debugger, Context *context, Location where, DebugPlace place,
                     DebugLocation *location) {
    *location = (DebugLocation){0};
    switch (place.kind) {
    case DEBUG_PLACE_HERE:
        return locate_here(debugger, context, where, location);
    case DEBUG_PLACE_SOURCE_LINE:
        return locate_source_line(debugger, context, where, place.file, place.number, location);
    case DEBUG_PLACE_BASIC_LINE:
        return locate_basic_line(debugger, context, where, place.number, location);
    case DEBUG_PLACE_NAME:
        return locate_name(debugger, context, where, place.name, location);
    case DEBUG_PLACE_ADDRESS:
        if (place.number > UINT16_MAX) {
            return report_error(context, where, "there is no address %u", place.number);
        }
        break;
    }
    LIST_APPEND(&location->targets, (DebugTarget){(uint16_t)place.number});
    return true;
}
