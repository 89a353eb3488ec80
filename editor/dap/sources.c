// Between the source map's files and the editor's paths. A BASIC program that came without a source
// is shown as its listing, and the files that are built into sorc go by references too.
#include "common/files/file.h"
#include "common/files/path.h"
#include "common/stored_basic.h"
#include "editor/dap/state.h"

#include <stdlib.h>
#include <string.h>

// The reference of the source map's first file. The others follow it.
enum { FIRST_FILE = DAP_LISTING + 1 };

// Links are left as they are where they can be, because an editor knows a file by its own spelling.
static char *whole_path(const DapAdapter *adapter, const char *path) {
    const char *folder = json_text_at(adapter->json, adapter->launch, "cwd");
    Buffer whole = {0};
    const char *const parts[] = {adapter->home, folder, path};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i] && *parts[i]) {
            buffer_truncate(&whole, *parts[i] == '/' ? 0 : whole.length);
            const bool needs_slash = whole.length && whole.bytes[whole.length - 1] != '/';
            buffer_printf(&whole, "%s%s", needs_slash ? "/" : "", parts[i]);
        }
    }
    char *resolved = strstr(buffer_text(&whole), "./") ? realpath(buffer_text(&whole), NULL) : NULL;
    resolved = resolved ? resolved : copy_string(buffer_text(&whole));
    buffer_free(&whole);
    return resolved;
}

void dap_find_paths(DapAdapter *adapter) {
    const SourceMap *map = debugger_program(adapter->debugger)->map;
    for (size_t i = 0; i < map->files.count; i++) {
        LIST_APPEND(&adapter->paths, whole_path(adapter, map->files.items[i]));
    }
}

void dap_free_paths(DapAdapter *adapter) {
    for (size_t i = 0; i < adapter->paths.count; i++) {
        free(adapter->paths.items[i]);
    }
    free(adapter->paths.items);
    memset(&adapter->paths, 0, sizeof adapter->paths);
}

static json_t *make_source(const DapAdapter *adapter, const char *path) {
    const Json *json = adapter->json;
    return json_make(json, "{s:o, s:o}", "name", json_text(json, path_name(path)), "path",
                     json_text(json, path));
}

static bool is_built_in(const DapAdapter *adapter, int64_t file) {
    return file >= 0 && file < (int64_t)adapter->paths.count &&
           !file_exists(adapter->paths.items[file]) &&
           source_text_line_count(adapter->console->text, (uint32_t)file) > 0;
}

static json_t *make_file_source(const DapAdapter *adapter, uint32_t file) {
    const Json *json = adapter->json;
    const char *path = adapter->paths.items[file];
    return is_built_in(adapter, file)
               ? json_make(json, "{s:o, s:i, s:s}", "name", json_text(json, path_name(path)),
                           "sourceReference", (int)file + FIRST_FILE, "origin", "built into sorc")
               : make_source(adapter, path);
}

json_t *dap_source_at(const DapAdapter *adapter, const char *path) {
    char *whole = whole_path(adapter, path);
    json_t *source = make_source(adapter, whole);
    free(whole);
    return source;
}

void dap_put_place(const DapAdapter *adapter, json_t *object, const char *name, SourcePlace place) {
    json_put(adapter->json, object, name, make_file_source(adapter, place.file));
    dap_put_number(adapter, object, "line", place.line - 1 + adapter->first_line);
}

static bool has_listing(const DapAdapter *adapter) {
    const ProgramInfo *info = adapter->debugger ? debugger_program(adapter->debugger) : NULL;
    return info && info->is_basic && info->map->basic_lines.count == 0;
}

static json_t *make_listing(const DapAdapter *adapter) {
    return json_make(adapter->json, "{s:s, s:i}", "name", "listing.bas", "sourceReference",
                     DAP_LISTING);
}

static bool next_listed_line(const DapAdapter *adapter, StoredLine *line) {
    return has_listing(adapter) &&
           stored_basic_next_line(debugger_memory(adapter->debugger), PAC_START, line);
}

void dap_put_listed_line(const DapAdapter *adapter, json_t *object, uint16_t number) {
    int64_t position = adapter->first_line;
    for (StoredLine line = {0}; next_listed_line(adapter, &line); position++) {
        if (line.number == number) {
            json_put(adapter->json, object, "source", make_listing(adapter));
            dap_put_number(adapter, object, "line", position);
            return;
        }
    }
}

// Paths are compared afresh, since an editor may save a file by putting a new one in its place.
static bool find_file(DapAdapter *adapter, const char *path, uint32_t *file) {
    char *wanted = realpath(path, NULL);
    bool is_found = false;
    for (uint32_t i = 0; !is_found && i < adapter->paths.count; i++) {
        char **known = &adapter->paths.items[i];
        char *resolved = realpath(*known, NULL);
        is_found = strcmp(*known, path) == 0 || (wanted && resolved && !strcmp(wanted, resolved));
        free(resolved);
        *file = i;
        if (is_found && *path == '/') {
            free(*known);
            *known = copy_string(path);
        }
    }
    free(wanted);
    return is_found || dap_error(adapter, "%s is not part of the program", path_name(path));
}

bool dap_read_source_line(DapAdapter *adapter, const json_t *source, uint32_t line,
                          DebugPlace *place) {
    const int64_t reference = json_integer_at(adapter->json, source, "sourceReference", 0);
    if (reference >= FIRST_FILE) {
        *place = (DebugPlace){DEBUG_PLACE_SOURCE_LINE, line, (uint32_t)(reference - FIRST_FILE)};
        return is_built_in(adapter, reference - FIRST_FILE) ||
               dap_error(adapter, "there is no such source");
    }
    if (reference <= 0) {
        *place = (DebugPlace){DEBUG_PLACE_SOURCE_LINE, line};
        return find_file(adapter, json_text_at(adapter->json, source, "path"), &place->file);
    }
    uint32_t position = 1;
    for (StoredLine listed = {0}; next_listed_line(adapter, &listed); position++) {
        if (position == line) {
            *place = (DebugPlace){DEBUG_PLACE_BASIC_LINE, listed.number};
            return true;
        }
    }
    return dap_error(adapter, "the listing has no line %u", line);
}

bool dap_source(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const Json *json = adapter->json;
    const int64_t old_form = json_integer_at(json, arguments, "sourceReference", 0);
    const int64_t reference = json_integer_at(json, arguments, "source.sourceReference", old_form);
    Buffer text = {0};
    if (reference == DAP_LISTING && has_listing(adapter)) {
        for (StoredLine line = {0}; next_listed_line(adapter, &line);) {
            source_text_append_basic_line(&text, debugger_memory(adapter->debugger), line.number);
            buffer_append_byte(&text, '\n');
        }
    } else if (reference >= FIRST_FILE && is_built_in(adapter, reference - FIRST_FILE)) {
        const uint32_t file = (uint32_t)(reference - FIRST_FILE);
        for (uint32_t i = 0; i < source_text_line_count(adapter->console->text, file); i++) {
            source_text_append(&text, adapter->console->text, file, i + 1);
            buffer_append_byte(&text, '\n');
        }
    } else {
        return dap_error(adapter, "there is no such source");
    }
    dap_put_text(adapter, body, "content", &text);
    return true;
}

bool dap_loaded_sources(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    json_t *sources = dap_put_list(adapter, body, "sources");
    (void)arguments;
    for (uint32_t i = 0; i < adapter->paths.count; i++) {
        if (file_exists(adapter->paths.items[i]) || is_built_in(adapter, i)) {
            json_add(adapter->json, sources, make_file_source(adapter, i));
        }
    }
    if (has_listing(adapter)) {
        json_add(adapter->json, sources, make_listing(adapter));
    }
    return true;
}
