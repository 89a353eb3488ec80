// Definitions, references and highlights.
#include "common/files/path.h"
#include "editor/lsp/features/features.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// The file of the program that the word at the request's start names, with or without an extension.
static const char *file_named_here(const LspRequest *request, const LspView *view) {
    static const char stops[] = " \t\"'<>/\\,;=";
    const LspLine line = lsp_line(request->text, request->start.line);
    uint32_t start = request->start.offset, end = start;
    const char *open = memchr(line.text, '"', start);
    const bool is_quoted = open && lsp_is_in_prose(request);
    while (start > 0 && !strchr(is_quoted ? "\"/\\" : stops, line.text[start - 1])) {
        start--;
    }
    while (end < line.length && !strchr(is_quoted ? "\"" : stops, line.text[end])) {
        start = strchr("/\\", line.text[end++]) ? end : start;
    }
    const bool may_be_bare = lsp_may_include(line.text, start);
    const NameIndex *index = &view->survey->index;
    const size_t length = end - start;
    for (size_t i = 0; length && i < index->files.count; i++) {
        const char *path = index->files.items[i];
        const char *name = path_name(path);
        if (strncasecmp(name, line.text + start, length) == 0 &&
            (!name[length] || (may_be_bare && name[length] == '.'))) {
            return path;
        }
    }
    return NULL;
}

static void add_place(LspRequest *request, json_t *list, LspPlace place) {
    if (json_count(request->json, list) < LSP_RESULT_LIMIT) {
        json_add(request->json, list, lsp_location(request->server, place));
    }
}

// Of the definitions in the two ways of an IF, that of the way taken will do.
static void add_definitions(LspRequest *request, const LspView *view, json_t *list) {
    const NameIndex *index = &view->survey->index;
    const IndexedName *name = name_of_word(index, view->word);
    LspKin kin = lsp_find_kin(request, view, false);
    for (size_t i = 0; i < kin.words.count; i++) {
        const LspWord *word = &kin.words.items[i];
        if (word->is_definition && word->place.line == name->line &&
            strcmp(word->place.path, index->files.items[name->file]) == 0) {
            add_place(request, list, word->place);
        }
    }
    const bool is_found = json_count(request->json, list) > 0;
    for (size_t i = 0; i < kin.words.count && !is_found; i++) {
        if (kin.words.items[i].is_definition) {
            add_place(request, list, kin.words.items[i].place);
        }
    }
    if (json_count(request->json, list) == 0 && name->line) {
        add_place(request, list, (LspPlace){index->files.items[name->file], name->line});
    }
    lsp_kin_free(&kin);
}

json_t *lsp_definition(LspRequest *request) {
    const LspView view = lsp_view_at_word(request);
    json_t *list = request->json->json_array();
    const char *file = view.survey && !view.word ? file_named_here(request, &view) : NULL;
    if (view.survey && view.word) {
        add_definitions(request, &view, list);
    } else if (file) {
        add_place(request, list, (LspPlace){file, 1});
    }
    return list;
}

json_t *lsp_references(LspRequest *request) {
    const Json *json = request->json;
    request->project->is_current = false;
    lsp_project_update(request->project, request->text->path);
    const LspView view = lsp_view_at_word(request);
    const bool wants_definitions =
        json_flag_at(json, request->params, "context.includeDeclaration", true);
    json_t *list = json->json_array();
    LspKin kin = view.word ? lsp_find_kin(request, &view, true) : (LspKin){0};
    for (size_t i = 0; i < kin.words.count; i++) {
        if (wants_definitions || !kin.words.items[i].is_definition) {
            add_place(request, list, kin.words.items[i].place);
        }
    }
    lsp_kin_free(&kin);
    return list;
}

json_t *lsp_highlights(LspRequest *request) {
    enum { READ = 2, WRITE };
    const Json *json = request->json;
    const LspView view = lsp_view_at_word(request);
    json_t *list = json->json_array();
    LspKin kin = view.word ? lsp_find_kin(request, &view, false) : (LspKin){0};
    for (size_t i = 0; i < kin.words.count && json_count(json, list) < LSP_RESULT_LIMIT; i++) {
        const LspWord *word = &kin.words.items[i];
        if (strcmp(word->place.path, request->text->path) == 0) {
            json_add(json, list,
                     json_make(json, "{so si}", "range", lsp_range(request->server, word->place),
                               "kind", word->is_definition ? WRITE : READ));
        }
    }
    lsp_kin_free(&kin);
    return list;
}
