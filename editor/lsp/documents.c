// The notifications by which the editor tells of its texts and folders.
#include "common/files/file.h"
#include "editor/lsp/state.h"

#include <stdlib.h>
#include <string.h>

enum { CHANGE_LIMIT = 100000 };

static LspLanguage language_of(const LspText *text, const char *id) {
    const LspLanguage named = lsp_language_of_path(text->path);
    if (strcmp(id, "sorcbasic") == 0 || strcmp(id, "sorctest") == 0) {
        return id[strlen("sorc")] == 'b' ? LSP_BASIC : LSP_SCRIPT;
    }
    if (named != LSP_OTHER) {
        return named;
    }
    if (strstr(id, "basic")) {
        return LSP_BASIC;
    }
    return strstr(id, "asm") || strstr(id, "z80") ? LSP_ASSEMBLY : LSP_OTHER;
}

static void close_text(LspServer *server, LspText *text) {
    lsp_close_text(&server->project.texts, text);
    lsp_project_disturb(&server->project);
    server->has_news = true;
}

json_t *lsp_did_open(LspRequest *request) {
    const Json *json = request->json;
    LspTexts *texts = &request->project->texts;
    const json_t *document = json_at(json, request->params, "textDocument");
    const char *uri = json_text_at(json, document, "uri");
    const char *id = json_text_at(json, document, "languageId");
    const json_t *content = json_at(json, document, "text");
    char *path = json_is_string(content) ? lsp_path_for(uri) : NULL;
    if (!path) {
        return lsp_fail(request, LSP_INVALID_PARAMS, "a document's URI and text are needed");
    }
    if (texts->open.count >= LSP_OPEN_LIMIT && !lsp_open_text(texts, path)) {
        request->project->has_lost_text = true;
        lsp_show(request->server, LSP_SHOW_ERROR,
                 "%s is left out: more files are open than the limit of %d", path, LSP_OPEN_LIMIT);
    } else {
        LspText *text = lsp_begin_text(texts, path, uri);
        text->version = json_integer_at(json, document, "version", 0);
        text->language = language_of(text, id ? id : "");
        lsp_edit_text(text, (LspPoint){0}, (LspPoint){1}, json->json_string_value(content),
                      json->json_string_length(content));
        lsp_publish_text(texts, text);
        lsp_did_change_files(request);
    }
    free(path);
    return NULL;
}

// Whether the whole lines around these bytes could include a file.
static bool touches_include(const LspText *text, size_t start, size_t end) {
    const char *all = buffer_text(&text->content);
    while (start > 0 && all[start - 1] != '\n' && all[start - 1] != '\r') {
        start--;
    }
    return lsp_may_include(all + start, end + strcspn(all + end, "\r\n") - start);
}

// False if the change is malformed, or makes the text too large.
static bool apply_change(LspRequest *request, LspText *text, const json_t *change) {
    const Json *json = request->json;
    const json_t *range = json_at(json, change, "range");
    const json_t *added = json_at(json, change, "text");
    const bool is_whole = !range || json_is_null(range);
    LspPoint start = {0}, end = lsp_end_of(text);
    if (!json_is_string(added) || !(is_whole || lsp_read_range(json, text, range, &start, &end))) {
        return false;
    }
    const size_t count = json->json_string_length(added);
    const size_t from = is_whole ? 0 : lsp_index_of(text, start);
    const size_t to = lsp_index_of(text, end);
    if (text->content.length - (to - from) + count > FILE_SIZE_LIMIT) {
        return false;
    }
    // Some editors send the whole text at each key, though little of it differs.
    const char *old = buffer_text(&text->content) + from, *new = json->json_string_value(added);
    const size_t shorter = count < to - from ? count : to - from;
    size_t head = 0, tail = 0;
    while (head < shorter && old[head] == new[head]) {
        head++;
    }
    while (head + tail < shorter && old[to - from - 1 - tail] == new[count - 1 - tail]) {
        tail++;
    }
    const bool did_include = touches_include(text, from + head, to - tail);
    lsp_edit_text(text, start, end, new, count);
    if (did_include || text->language >= LSP_SCRIPT ||
        touches_include(text, from + head, from + count - tail)) {
        request->project->is_current = false;
    }
    return true;
}

// Whether the notification is about the text that the server has. An editor can hold a file twice,
// once through a link, and the server has the one that was opened last.
static bool is_same_document(const LspRequest *request, const LspText *text) {
    char *named = lsp_path_of_uri(json_text_at(request->json, request->params, "textDocument.uri"));
    char *own = lsp_path_of_uri(text->uri);
    const bool is_same = !named || !own || strcmp(named, own) == 0;
    free(named);
    free(own);
    return is_same;
}

static LspText *named_text(LspRequest *request) {
    char *path = lsp_path_for(json_text_at(request->json, request->params, "textDocument.uri"));
    LspText *text = path ? lsp_open_text(&request->project->texts, path) : NULL;
    free(path);
    if (!text) {
        lsp_fail(request, LSP_INVALID_PARAMS, "that document is not open");
    }
    return text;
}

// A change that cannot be followed leaves the server's text unlike the editor's. A later rename
// would then edit the wrong places, so the text is marked until it comes whole again.
json_t *lsp_did_change(LspRequest *request) {
    const Json *json = request->json;
    LspText *text = named_text(request);
    const json_t *changes = json_at(json, request->params, "contentChanges");
    if (!text) {
        return NULL;
    }
    const int64_t version =
        json_integer_at(json, request->params, "textDocument.version", text->version);
    const char *fault = !json_is_array(changes)            ? "a list of changes is needed"
                        : !is_same_document(request, text) ? "it is also open by another name"
                        : version < text->version          ? "a later version has come"
                                                           : NULL;
    if (fault) {
        text->is_out_of_step = true;
        return lsp_fail(request, LSP_INVALID_PARAMS, "%s: %s", text->path, fault);
    }
    text->is_out_of_step |=
        text->may_lack_change && version > text->version && version - 1 != text->version;
    text->may_lack_change = false;
    const size_t count = json_count(json, changes);
    text->is_out_of_step |= count > CHANGE_LIMIT;
    for (size_t i = 0; i < count && i < CHANGE_LIMIT; i++) {
        const json_t *change = json_item(json, changes, i);
        const bool is_whole = !json_is_object(json_at(json, change, "range"));
        if (!apply_change(request, text, change)) {
            lsp_show(
                request->server, LSP_SHOW_ERROR,
                "a change to %s was malformed, or passed the limit of %d MB; open the file again",
                text->path, FILE_SIZE_LIMIT >> 20);
            text->is_out_of_step = true;
            break;
        }
        text->is_out_of_step &= !is_whole || count > CHANGE_LIMIT;
    }
    text->version = version;
    lsp_publish_text(&request->project->texts, text);
    request->project->epoch += text->language == LSP_MAKEFILE;
    request->server->has_news = true;
    return NULL;
}

json_t *lsp_did_close(LspRequest *request) {
    LspText *text = named_text(request);
    if (text && is_same_document(request, text)) {
        close_text(request->server, text);
    }
    return NULL;
}

void lsp_note_lost_message(LspServer *server) {
    for (size_t i = 0; i < server->project.texts.open.count; i++) {
        server->project.texts.open.items[i]->may_lack_change = true;
    }
}

json_t *lsp_did_change_files(LspRequest *request) {
    lsp_project_disturb(request->project);
    request->project->is_thorough = true;
    request->server->has_news = true;
    return NULL;
}

void lsp_add_root(LspServer *server, const char *uri) {
    char *spelled = uri ? lsp_path_of_uri(uri) : NULL;
    if (spelled && server->project.roots.count == LSP_ROOT_LIMIT) {
        server->project.has_lost_root = true;
    } else if (spelled) {
        size_t length = strlen(spelled);
        while (length > 1 && spelled[length - 1] == '/') {
            spelled[--length] = 0;
        }
        LIST_APPEND(&server->project.roots, lsp_real_path(spelled));
        LIST_APPEND(&server->spelled_roots, copy_string(spelled));
    }
    free(spelled);
}

static void remove_at(LspPaths *paths, size_t index) {
    free(paths->items[index]);
    paths->items[index] = paths->items[--paths->count];
}

json_t *lsp_did_change_folders(LspRequest *request) {
    const Json *json = request->json;
    LspServer *server = request->server;
    const json_t *removed = json_at(json, request->params, "event.removed");
    const json_t *added = json_at(json, request->params, "event.added");
    for (size_t i = 0; i < json_count(json, removed); i++) {
        char *path = lsp_path_for(json_text_at(json, json_item(json, removed, i), "uri"));
        for (size_t at = server->project.roots.count; path && at-- > 0;) {
            if (strcmp(server->project.roots.items[at], path) == 0) {
                remove_at(&server->project.roots, at);
                remove_at(&server->spelled_roots, at);
            }
        }
        free(path);
    }
    for (size_t i = 0; i < json_count(json, added); i++) {
        lsp_add_root(server, json_text_at(json, json_item(json, added, i), "uri"));
    }
    return lsp_did_change_files(request);
}
