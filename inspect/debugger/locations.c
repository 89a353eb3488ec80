#include "inspect/debugger/locations.h"

#include "common/file.h"
#include "common/stored_basic.h"
#include "inspect/debugger/state.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define NO_FILE UINT32_MAX

static bool is_decimal(const char *text) {
    return *text && text[strspn(text, "0123456789")] == '\0';
}

static uint32_t decimal(const char *text) {
    const unsigned long long value = strtoull(text, NULL, 10);
    return value < UINT32_MAX ? (uint32_t)value : UINT32_MAX;
}

const SourcePlace *target_place(const Debugger *debugger, bool is_basic, Target target) {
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

static Target present_target(const Debugger *debugger) {
    const Machine *machine = debugger->machine;
    return (Target){is_in_basic(debugger) ? machine_word(machine, BASIC_CURRENT_LINE)
                                          : running_address(machine)};
}

const SourcePlace *present_place(const Debugger *debugger) {
    return target_place(debugger, is_in_basic(debugger), present_target(debugger));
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

const Symbol *local_label_here(const Debugger *debugger, const char *name) {
    const Symbol *near = debugger->info->labels[debugger->machine->cpu.registers.pc];
    if (!near) {
        return NULL;
    }
    char *full = format_string("%.*s%s", (int)strcspn(near->name + 1, ".") + 1, near->name, name);
    const Symbol *symbol = symbols_find(&debugger->info->image->symbols, full);
    free(full);
    return symbol;
}

// True if `path` is `name`, or ends with it after a slash.
static bool ends_with_path(const char *path, const char *name) {
    const size_t length = strlen(path), wanted = strlen(name);
    return wanted <= length && strcasecmp(path + length - wanted, name) == 0 &&
           (wanted == length || path[length - wanted - 1] == '/');
}

static bool find_file(Debugger *debugger, const char *name, uint32_t *file) {
    const SourceMap *map = debugger->info->map;
    const char *same = context_input_path(debugger->context, name);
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
        return refuse(debugger, "%u source files are named '%s'; give more of the path", matches,
                      name);
    }
    return matches || refuse(debugger, "the program has no source file '%s'", name);
}

// `*file` is NO_FILE if the text is not FILE:LINE or LINE. False after an error.
static bool parse_file_and_line(Debugger *debugger, const char *text, uint32_t *file,
                                uint32_t *line) {
    const char *colon = strrchr(text, ':');
    *file = NO_FILE;
    if (colon && is_decimal(colon + 1)) {
        char *name = copy_substring(text, (size_t)(colon - text));
        const bool ok = find_file(debugger, name, file);
        free(name);
        *line = decimal(colon + 1);
        return ok;
    }
    if (is_decimal(text) && !debugger->info->is_basic) {
        const SourcePlace *place = present_place(debugger);
        *file = place ? place->file : 0;
        *line = decimal(text);
        return debugger->info->map->files.count ||
               refuse(debugger, "the program has no source lines; write an address as *%s", text);
    }
    return true;
}

// Of the span's own place and those that led to it, the nearest at or after `line`; else 0.
// `*use` tells one use of that line from another.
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
                         CodeLocation *location) {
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
            LIST_APPEND(&location->targets, (Target){span->address, span});
        }
        last = span;
        last_use = use;
    }
}

static bool locate_source_line(Debugger *debugger, uint32_t file, uint32_t line,
                               CodeLocation *location) {
    const SourceMap *map = debugger->info->map;
    for (size_t i = 0; i < map->basic_lines.count; i++) {
        const BasicLineSource *basic = &map->basic_lines.items[i];
        if (basic->place.file == file && basic->place.line >= line &&
            (!location->is_basic ||
             basic->place.line < target_place(debugger, true, location->targets.items[0])->line)) {
            location->is_basic = true;
            location->targets.count = 0;
            LIST_APPEND(&location->targets, (Target){basic->number});
        }
    }
    if (!location->is_basic) {
        find_code_at(map, file, line, location);
    }
    return location->targets.count ||
           refuse(debugger, "%s has no code at line %u or after it", map->files.items[file], line);
}

static bool locate_basic_line(Debugger *debugger, uint32_t number, CodeLocation *location) {
    location->is_basic = true;
    for (StoredLine line = {0};
         stored_basic_next_line(debugger->machine->cpu.memory, PAC_START, &line);) {
        if (line.number == number) {
            LIST_APPEND(&location->targets, (Target){line.number});
            return true;
        }
    }
    return refuse(debugger, "the program has no BASIC line %u", number);
}

// A local label that the present routine lacks stands for every routine's.
static bool find_label(const Debugger *debugger, const char *name, CodeLocation *location) {
    const Image *image = debugger->info->image;
    const Symbol *symbol = name[0] == '.' ? local_label_here(debugger, name) : NULL;
    symbol = symbol || !image ? symbol : symbols_find(&image->symbols, name);
    if (symbol) {
        LIST_APPEND(&location->targets, (Target){(uint16_t)symbol->value});
    }
    for (size_t i = 0; image && !symbol && i < image->symbols.count; i++) {
        if (is_local_named(&image->symbols.items[i], name)) {
            LIST_APPEND(&location->targets, (Target){(uint16_t)image->symbols.items[i].value});
        }
    }
    return location->targets.count > 0;
}

bool find_location(Debugger *debugger, const char *text, CodeLocation *location) {
    uint32_t file = NO_FILE, line = 0;
    uint16_t address = 0;
    *location = (CodeLocation){0};
    if (!*text && is_in_basic(debugger) && present_target(debugger).value == BASIC_DIRECT_MODE) {
        return refuse(debugger, "no BASIC line is running, so name one");
    }
    if (!*text) {
        location->is_basic = is_in_basic(debugger);
        LIST_APPEND(&location->targets, present_target(debugger));
        return true;
    }
    if (is_decimal(text) && debugger->info->is_basic) {
        return locate_basic_line(debugger, decimal(text), location);
    }
    if (!parse_file_and_line(debugger, text, &file, &line)) {
        return false;
    }
    if (file != NO_FILE) {
        return locate_source_line(debugger, file, line, location);
    }
    if (find_label(debugger, text, location)) {
        return true;
    }
    if (!evaluate_address(debugger, text + (text[0] == '*'), &address)) {
        return false;
    }
    LIST_APPEND(&location->targets, (Target){address});
    return true;
}

bool find_source_place(Debugger *debugger, const char *text, SourcePlace *place) {
    *place = (SourcePlace){.caller = NO_CALLER};
    CodeLocation location;
    if (!parse_file_and_line(debugger, text, &place->file, &place->line)) {
        return false;
    }
    if (place->file != NO_FILE) {
        return true;
    }
    if (!find_location(debugger, text, &location)) {
        return false;
    }
    const SourcePlace *found = target_place(debugger, location.is_basic, location.targets.items[0]);
    free(location.targets.items);
    if (found) {
        *place = *found;
    }
    return found || refuse(debugger, "there is no source for that place; try 'disassemble'");
}
