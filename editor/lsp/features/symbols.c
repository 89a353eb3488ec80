// The outline of a document, and the search for a symbol in the whole project.
#include "common/text/search.h"
#include "editor/lsp/features/features.h"
#include "editor/lsp/project/scripts.h"
#include "load/built_in.h"

#include <stdlib.h>
#include <string.h>

// The protocol's numbers.
enum {
    KIND_MODULE = 2,
    KIND_METHOD = 6,
    KIND_FIELD = 8,
    KIND_FUNCTION = 12,
    KIND_VARIABLE,
    KIND_CONSTANT,
    KIND_NUMBER = 16
};

enum { FOUND_LIMIT = 2000, SEARCHED_PROGRAM_LIMIT = 200 };

typedef struct {
    const char *text;
    int kind;
    LspPlace place;
    uint32_t name, parent;
    bool opens_lines; // those up to the next entry are its own
} Entry;

typedef LIST(Entry) EntryList;

// 0 for a name that no outline shows.
static int kind_of(const IndexedName *name) {
    static const int kinds[NAME_OPERATOR + 1] = {
        [NAME_LABEL] = KIND_FUNCTION,       [NAME_LOCAL_LABEL] = KIND_FIELD,
        [NAME_CONSTANT] = KIND_CONSTANT,    [NAME_VARIABLE] = KIND_VARIABLE,
        [NAME_MACRO] = KIND_METHOD,         [NAME_MODULE] = KIND_MODULE,
        [NAME_BASIC_LABEL] = KIND_FUNCTION, [NAME_BASIC_VARIABLE] = KIND_VARIABLE,
        [NAME_BASIC_LINE] = KIND_NUMBER};
    return name->is_generated ? 0 : kinds[name->kind];
}

// Each name once, where it is first defined. Of BASIC's lines, only those that something leads to.
static EntryList entries_of(const NameIndex *index, uint32_t file, size_t name_count) {
    EntryList entries = {0};
    bool *is_used = allocate(index->names.count, sizeof *is_used);
    bool *is_listed = allocate(index->names.count, sizeof *is_listed);
    for (size_t i = 0; i < index->words.count; i++) {
        is_used[index->words.items[i].name] |= !index->words.items[i].is_definition;
    }
    for (size_t i = 0; i < index->words.count; i++) {
        const IndexedWord *word = &index->words.items[i];
        const IndexedName *name = name_of_word(index, word);
        if ((file == UINT32_MAX || word->file == file) && word->is_definition && kind_of(name) &&
            word->name < name_count && !is_listed[word->name] &&
            (name->kind != NAME_BASIC_LINE || is_used[word->name])) {
            is_listed[word->name] = true;
            LIST_APPEND(&entries,
                        (Entry){name->text, kind_of(name), lsp_place_of(index, word), word->name,
                                name->parent,
                                kind_of(name) != KIND_VARIABLE && kind_of(name) != KIND_CONSTANT});
        }
    }
    free(is_used);
    free(is_listed);
    return entries;
}

static EntryList entries_of_script(const TestScript *script) {
    EntryList entries = {0};
    for (size_t i = 0; i < script->suites.count; i++) {
        for (size_t j = 0; j < script->suites.items[i].tests.count; j++) {
            const ScriptTest *test = &script->suites.items[i].tests.items[j];
            const LspPlace place = {script->path, test->where.line, test->where.column - 1,
                                    UINT32_MAX};
            const char *name = test->name + strspn(test->name, " \t");
            LIST_APPEND(&entries,
                        (Entry){*name ? name : "test", KIND_METHOD, place, NO_NAME, NO_NAME, true});
        }
    }
    return entries;
}

static json_t *flat_symbol(LspRequest *request, const Entry *entry) {
    json_t *location = lsp_location(request->server, entry->place);
    return location ? json_make(request->json, "{so si so}", "name",
                                json_text(request->json, entry->text), "kind", entry->kind,
                                "location", location)
                    : NULL;
}

// Takes the entry at `*next`, with those after it that are its children. Sets `*end` to its end.
static json_t *nested_symbol(LspRequest *request, const EntryList *entries, size_t *next,
                             size_t parent_length, LspPoint *end) {
    const Json *json = request->json;
    const Entry *entry = &entries->items[(*next)++];
    json_t *children = json->json_array();
    *end = (LspPoint){entry->place.line, entry->place.end};
    while (*next < entries->count && entry->name != NO_NAME &&
           entries->items[*next].parent == entry->name) {
        json_add(json, children, nested_symbol(request, entries, next, strlen(entry->text), end));
    }
    size_t closer = *next;
    while (closer < entries->count && request->text->language == LSP_BASIC && entry->opens_lines &&
           !entries->items[closer].opens_lines) {
        closer++;
    }
    const uint32_t stop = closer < entries->count ? entries->items[closer].place.line
                                                  : (uint32_t)request->text->starts.count + 1;
    if (stop > end->line) {
        *end = (LspPoint){entry->opens_lines ? stop - 1 : end->line, UINT32_MAX};
    }
    const LspPoint start = {entry->place.line, entry->place.start};
    return json_make(json, "{so si so so so}", "name", json_text(json, entry->text + parent_length),
                     "kind", entry->kind, "range",
                     lsp_range_between(json, request->text, start, *end), "selectionRange",
                     lsp_range(request->server, entry->place), "children", children);
}

json_t *lsp_document_symbols(LspRequest *request) {
    const Json *json = request->json;
    Context unheard = {.provider = &request->project->texts.provider};
    TestScript script = {0};
    EntryList entries = {0};
    if (request->text->language == LSP_SCRIPT) {
        lsp_read_script(&unheard, request->text->path, &script);
        entries = entries_of_script(&script);
    } else {
        const LspView view = lsp_view(request);
        if (view.survey && view.file != UINT32_MAX) {
            entries = entries_of(&view.survey->index, view.file, view.survey->own_name_count);
        }
    }
    entries.count = entries.count < LSP_RESULT_LIMIT ? entries.count : LSP_RESULT_LIMIT;
    json_t *list = json->json_array();
    for (size_t next = 0; next < entries.count;) {
        LspPoint end;
        json_add(json, list,
                 request->server->takes_nested_symbols
                     ? nested_symbol(request, &entries, &next, 0, &end)
                     : flat_symbol(request, &entries.items[next++]));
    }
    free(entries.items);
    script_free(&script);
    context_free(&unheard);
    return list;
}

// The programs that are declared, and those of the open files. Each file is taken from the first.
json_t *lsp_workspace_symbols(LspRequest *request) {
    const Json *json = request->json;
    LspProject *project = request->project;
    const char *query = json_text_at(json, request->params, "query");
    if (!query) {
        return lsp_fail(request, LSP_INVALID_PARAMS, "a query is needed");
    }
    lsp_project_update(project, NULL);
    json_t *list = json->json_array();
    LspPaths done = {0};
    const size_t open_count = project->texts.open.count;
    const size_t count = open_count + project->declared.count;
    for (size_t i = 0;
         i < count && i < SEARCHED_PROGRAM_LIMIT && json_count(json, list) < FOUND_LIMIT; i++) {
        LspProgram *program = i < open_count
                                  ? lsp_program_of(project, project->texts.open.items[i]->path)
                                  : project->declared.items[i - open_count];
        if (!program) {
            continue;
        }
        const LspSurvey *survey = lsp_survey_of(project, program);
        const EntryList entries = entries_of(&survey->index, UINT32_MAX, survey->own_name_count);
        for (size_t j = 0; j < entries.count && json_count(json, list) < FOUND_LIMIT; j++) {
            const Entry *entry = &entries.items[j];
            if ((!*query || text_find_any_case(entry->text, query)) &&
                !load_built_in_text(entry->place.path) &&
                !lsp_paths_have(&done, entry->place.path)) {
                json_add(json, list, flat_symbol(request, entry));
            }
        }
        for (size_t j = 0; j < program->inputs.count; j++) {
            lsp_paths_add(&done, program->inputs.items[j]);
        }
        free(entries.items);
    }
    lsp_paths_free(&done);
    return list;
}
