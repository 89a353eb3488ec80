#include "editor/lsp/features/edits.h"

#include "common/files/path.h"

#include <stdlib.h>
#include <string.h>

static int compare_edits(const void *left_item, const void *right_item) {
    return lsp_compare_places(&((const LspEdit *)left_item)->place,
                              &((const LspEdit *)right_item)->place);
}

void lsp_sort_edits(LspEdits *edits) {
    if (edits->count > 1) {
        qsort(edits->items, edits->count, sizeof *edits->items, compare_edits);
    }
}

void lsp_edits_free(LspEdits *edits) {
    for (size_t i = 0; i < edits->count; i++) {
        free(edits->items[i].text);
    }
    free(edits->items);
    *edits = (LspEdits){0};
}

// Just past the edits of the file that the one at `first` is in.
static size_t end_of_file(const LspEdits *edits, size_t first) {
    size_t end = first;
    while (end < edits->count &&
           !strcmp(edits->items[end].place.path, edits->items[first].place.path)) {
        end++;
    }
    return end;
}

void lsp_warn_of_unsearched(LspServer *server) {
    Buffer why = {0};
    if (!lsp_search_was_whole(&server->project, &why)) {
        lsp_show(server, LSP_SHOW_WARNING,
                 "this change leaves out any use in a place that was not searched: %s",
                 buffer_text(&why));
    }
    buffer_free(&why);
}

json_t *lsp_workspace_edit(LspServer *server, const LspEdits *edits) {
    const Json *json = server->json;
    json_t *files = server->takes_versioned_edits ? json->json_array() : json->json_object();
    for (size_t first = 0, end = 0; first < edits->count; first = end) {
        const char *path = edits->items[first].place.path;
        const LspText *open = lsp_open_text(&server->project.texts, path);
        json_t *list = json->json_array();
        end = end_of_file(edits, first);
        for (const LspEdit *edit = &edits->items[first]; edit < &edits->items[end]; edit++) {
            json_add(json, list,
                     json_make(json, "{so so}", "range", lsp_range(server, edit->place), "newText",
                               json_text(json, edit->text)));
        }
        char *uri = lsp_uri_for(server, path);
        if (!uri) {
            json_release(json, list);
        } else if (server->takes_versioned_edits) {
            json_add(json, files,
                     json_make(json, "{s{so so} so}", "textDocument", "uri", json_text(json, uri),
                               "version",
                               open ? json->json_integer(open->version) : json->json_null(),
                               "edits", list));
        } else {
            json_put(json, files, uri, list);
        }
        free(uri);
    }
    return json_make(json, "{so}", server->takes_versioned_edits ? "documentChanges" : "changes",
                     files);
}

static void put_edited(FileProvider *provider, const LspText *text, const LspEdit *edit,
                       const LspEdit *end) {
    const char *old = buffer_text(&text->content);
    Buffer content = {0};
    size_t done = 0;
    for (; edit < end; edit++) {
        const size_t start = lsp_index_of(text, (LspPoint){edit->place.line, edit->place.start});
        buffer_append(&content, old + done, start > done ? start - done : 0);
        buffer_append_text(&content, edit->text);
        done = lsp_index_of(text, (LspPoint){edit->place.line, edit->place.end});
    }
    buffer_append(&content, old + done, text->content.length - done);
    provider_put(provider, text->path, buffer_text(&content), content.length);
    buffer_free(&content);
}

// The first word that does not stand as it did among the rest, or NULL. `*in` is its index.
static const IndexedWord *first_changed_word(const NameIndex *before, const NameIndex *after,
                                             const NameIndex **in) {
    // For each group, 1 + the group that it pairs with in the other index.
    uint32_t *forward = allocate(before->names.count, sizeof *forward);
    uint32_t *backward = allocate(after->names.count, sizeof *backward);
    size_t at = 0;
    for (; at < before->words.count && at < after->words.count; at++) {
        const IndexedWord *old = &before->words.items[at];
        const IndexedWord *new = &after->words.items[at];
        const uint32_t left = name_of_word(before, old)->group;
        const uint32_t right = name_of_word(after, new)->group;
        if (!forward[left] && !backward[right]) {
            forward[left] = right + 1;
            backward[right] = left + 1;
        }
        if (old->file != new->file || old->line != new->line || forward[left] != right + 1) {
            break;
        }
    }
    free(forward);
    free(backward);
    *in = after->words.count >= before->words.count ? after : before;
    return at < (*in)->words.count ? &(*in)->words.items[at] : NULL;
}

static const Diagnostic *first_new_error(const LspSurvey *before, const LspSurvey *after) {
    for (size_t i = 0; i < after->errors.count; i++) {
        const Diagnostic *error = &after->errors.items[i];
        bool is_old = error->severity != SEVERITY_ERROR || !error->file;
        for (size_t j = 0; j < before->errors.count && !is_old; j++) {
            const Diagnostic *old = &before->errors.items[j];
            is_old = old->severity == SEVERITY_ERROR && old->file &&
                     old->range.line == error->range.line && strcmp(old->file, error->file) == 0;
        }
        if (!is_old) {
            return error;
        }
    }
    return NULL;
}

static void compare(const LspProgram *program, const LspSurvey *before, const LspSurvey *after,
                    Buffer *why_not) {
    const char *source = lsp_main_source(program);
    const char *name = source ? path_name(source) : "the script";
    const Diagnostic *error = first_new_error(before, after);
    const NameIndex *index = NULL;
    const IndexedWord *word = first_changed_word(&before->index, &after->index, &index);
    if (before->outline.is_cut_short || before->basic.is_cut_short) {
        buffer_printf(why_not, "an error stops %s from being read to its end; mend that first",
                      name);
    } else if (error) {
        buffer_printf(why_not, "it would give an error at %s:%u: %s", path_name(error->file),
                      error->range.line, error->text);
    } else if (word) {
        buffer_printf(why_not, "a name at %s:%u would stand for something else",
                      path_name(index->files.items[word->file]), word->line);
    } else if (before->error_count != after->error_count ||
               !buffer_equals(&before->outline.fingerprint, &after->outline.fingerprint)) {
        buffer_printf(why_not, "it would change the bytes that %s makes", name);
    } else if (before->basic.error_count != after->basic.error_count ||
               !buffer_equals(&before->basic.shape, &after->basic.shape)) {
        buffer_printf(why_not, "it would change what %s does", name);
    }
}

bool lsp_edits_keep_meaning(LspProject *project, const LspEdits *edits,
                            const LspProgramList *programs, Buffer *why_not) {
    FileProvider edited = {0};
    const FileProvider *open = &project->texts.provider;
    for (size_t i = 0; i < open->count; i++) {
        Buffer copy = {0};
        buffer_append(&copy, buffer_text(&open->items[i].content), open->items[i].content.length);
        LIST_APPEND(&edited, (UnsavedFile){copy_string(open->items[i].path), copy});
    }
    for (size_t first = 0, end = 0; first < edits->count && !why_not->length; first = end) {
        const LspText *text = lsp_text(&project->texts, edits->items[first].place.path);
        end = end_of_file(edits, first);
        put_edited(&edited, text, &edits->items[first], &edits->items[end]);
        if (text->is_out_of_step) {
            buffer_printf(why_not, "a change to %s was lost; open it again", path_name(text->path));
        }
    }
    for (size_t i = 0; i < programs->count && !why_not->length; i++) {
        LspProgram *program = programs->items[i];
        LspSurvey *after = lsp_survey_new(program, &edited, 0, 0);
        compare(program, lsp_survey_of(project, program), after, why_not);
        lsp_survey_free(after);
    }
    provider_free(&edited);
    return !why_not->length;
}
