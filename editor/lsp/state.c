#include "editor/lsp/state.h"

#include "common/files/output.h"
#include "common/files/path.h"
#include "load/built_in.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define UNSAVED_PREFIX "unsaved:"

json_t *lsp_fail(LspRequest *request, LspErrorCode error, const char *format, ...) {
    if (!request->error) {
        va_list arguments;
        va_start(arguments, format);
        char *why = format_string_list(format, arguments);
        va_end(arguments);
        request->error = error;
        buffer_append_text(&request->why, why);
        free(why);
    }
    return NULL;
}

void lsp_notify(LspServer *server, const char *method, json_t *params) {
    channel_send(server->channel, json_make(server->json, "{ss ss so}", "jsonrpc", "2.0", "method",
                                            method, "params", params));
}

void lsp_ask(LspServer *server, const char *method, json_t *params) {
    server->last_request_id = server->last_request_id % INT32_MAX + 1;
    channel_send(server->channel,
                 json_make(server->json, "{ss si ss so*}", "jsonrpc", "2.0", "id",
                           (int)server->last_request_id, "method", method, "params", params));
}

void lsp_show(LspServer *server, LspMessageType type, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_string_list(format, arguments);
    va_end(arguments);
    lsp_notify(server, "window/showMessage",
               json_make(server->json, "{si so}", "type", (int)type, "message",
                         json_text(server->json, text)));
    free(text);
}

char *lsp_path_for(const char *uri) {
    if (!uri || strlen(uri) > LSP_URI_LIMIT) {
        return NULL;
    }
    char *spelled = lsp_path_of_uri(uri);
    if (spelled) {
        char *path = lsp_real_path(spelled);
        free(spelled);
        return path;
    }
    Buffer name = {0};
    buffer_append_text(&name, UNSAVED_PREFIX);
    for (const char *at = uri; *at; at++) {
        buffer_printf(&name, *at == '/' || *at == '%' ? "%%%02X" : "%c", *at);
    }
    return (char *)name.bytes;
}

// An editor can open only a file, so a built-in text is written to one, which cannot be changed.
static const char *copy_of_built_in(LspServer *server, const char *name) {
    LspPaths *copies = &server->copies;
    for (size_t i = 0; i < copies->count; i++) {
        if (strcmp(path_name(copies->items[i]), name) == 0) {
            return copies->items[i];
        }
    }
    const char *temporary = getenv("TMPDIR");
    char *folder =
        format_string("%s/sorc-XXXXXX", temporary && *temporary == '/' ? temporary : "/tmp");
    char *path = mkdtemp(folder) ? format_string("%s/%s", folder, name) : NULL;
    if (path) {
        Context unheard = {0};
        const char *text = load_built_in_text(name);
        output_save(&unheard, path, text, strlen(text));
        chmod(path, S_IRUSR);
        LIST_APPEND(copies, path);
    }
    free(folder);
    return path;
}

void lsp_remove_copies(LspServer *server) {
    for (size_t i = 0; i < server->copies.count; i++) {
        char *folder = lsp_folder_of(server->copies.items[i]);
        unlink(server->copies.items[i]);
        rmdir(folder);
        free(folder);
    }
    lsp_paths_free(&server->copies);
}

bool lsp_is_copy(const LspServer *server, const char *path) {
    bool found = false;
    for (size_t i = 0; i < server->copies.count && !found; i++) {
        found = paths_name_one_file(server->copies.items[i], path);
    }
    return found;
}

char *lsp_uri_for(LspServer *server, const char *path) {
    const LspText *text = lsp_open_text(&server->project.texts, path);
    if (text) {
        return copy_string(text->uri);
    }
    path = load_built_in_text(path) ? copy_of_built_in(server, path) : path;
    if (!path || !lsp_is_file_path(path)) {
        return NULL;
    }
    Buffer uri = {0};
    buffer_append_text(&uri, "file://");
    // The editor may have come to its folder through a link.
    const LspPaths *roots = &server->project.roots;
    for (size_t i = 0; i < roots->count; i++) {
        if (lsp_is_within(path, roots->items[i]) && roots->items[i][1]) {
            lsp_append_escaped(&uri, server->spelled_roots.items[i]);
            path += strlen(roots->items[i]);
            break;
        }
    }
    lsp_append_escaped(&uri, path);
    return (char *)uri.bytes;
}

int lsp_compare_places(const LspPlace *left, const LspPlace *right) {
    const int order = strcmp(left->path, right->path);
    if (order || left->line != right->line) {
        return order ? order : (left->line > right->line) - (left->line < right->line);
    }
    return (left->start > right->start) - (left->start < right->start);
}

bool lsp_read_point(const Json *json, const LspText *text, const json_t *position,
                    LspPoint *point) {
    const int64_t line = json_integer_at(json, position, "line", -1);
    const int64_t units = json_integer_at(json, position, "character", -1);
    if (line < 0 || units < 0) {
        return false;
    }
    *point = lsp_point_at(text, (uint64_t)line, (uint64_t)units);
    return true;
}

bool lsp_read_range(const Json *json, const LspText *text, const json_t *range, LspPoint *start,
                    LspPoint *end) {
    return lsp_read_point(json, text, json_at(json, range, "start"), start) &&
           lsp_read_point(json, text, json_at(json, range, "end"), end) &&
           lsp_index_of(text, *start) <= lsp_index_of(text, *end);
}

json_t *lsp_position(const Json *json, LspText *text, LspPoint point) {
    point = point.line > text->starts.count ? lsp_end_of(text) : point;
    point.line += point.line == 0;
    return json_make(json, "{si si}", "line", (int)point.line - 1, "character",
                     (int)lsp_units_before(text, point));
}

json_t *lsp_range_between(const Json *json, LspText *text, LspPoint start, LspPoint end) {
    json_t *first = lsp_position(json, text, start);
    return json_make(json, "{so so}", "start", first, "end", lsp_position(json, text, end));
}

json_t *lsp_range(LspServer *server, LspPlace place) {
    return lsp_range_between(server->json, lsp_text(&server->project.texts, place.path),
                             (LspPoint){place.line, place.start},
                             (LspPoint){place.line, place.end});
}

json_t *lsp_location(LspServer *server, LspPlace place) {
    char *uri = lsp_uri_for(server, place.path);
    json_t *location = uri ? json_make(server->json, "{so so}", "uri", json_text(server->json, uri),
                                       "range", lsp_range(server, place))
                           : NULL;
    free(uri);
    return location;
}
