// rename_all_tool FILE...: asks the server to rename each symbol that the files define, each to a
// name of its own, and then makes all the edits. It prints each refusal, and then the count.
#include "tests/editor/lsp/author.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *uri;
    int64_t line, column;
    json_t *edit;
} Change;

typedef LIST(Change) ChangeList;

static int compare_changes(const void *left_item, const void *right_item) {
    const Change *left = left_item, *right = right_item;
    const int order = strcmp(left->uri, right->uri);
    return order ? order
                 : (int)(left->line != right->line ? left->line - right->line
                                                   : left->column - right->column);
}

static void take_changes(const Json *json, json_t *files, ChangeList *changes) {
    for (void *at = json->json_object_iter(files); at;
         at = json->json_object_iter_next(files, at)) {
        const json_t *edits = json->json_object_iter_value(at);
        for (size_t i = 0; i < json_count(json, edits); i++) {
            json_t *edit = json_item(json, edits, i);
            LIST_APPEND(changes,
                        (Change){json->json_object_iter_key(at),
                                 json_integer_at(json, edit, "range.start.line", 0),
                                 json_integer_at(json, edit, "range.start.character", 0), edit});
        }
    }
}

static void rename_in_file(Author *author, const char *name, ChangeList *changes, size_t *count) {
    enum { BASIC_VARIABLE = 13, BASIC_LINE = 16 };
    const Json *json = author->client.json;
    const json_t *symbols =
        json_at(json, author_request_at(author, "documentSymbol", name, "", ""), "result");
    for (size_t i = 0; i < json_count(json, symbols); i++) {
        const json_t *symbol = json_item(json, symbols, i);
        const int64_t kind = json_integer_at(json, symbol, "kind", 0);
        // These are themselves among BASIC's bytes.
        if (strstr(name, ".bas") && (kind == BASIC_VARIABLE || kind == BASIC_LINE)) {
            continue;
        }
        const json_t *response = author_request(
            author, "textDocument/rename",
            "{'textDocument':{'uri':'%s'},'position':{'line':%d,'character':%d},'newName':'renamed_"
            "%zu'}",
            author_file(author, name)->uri,
            (int)json_integer_at(json, symbol, "location.range.start.line", 0),
            (int)json_integer_at(json, symbol, "location.range.start.character", 0), *count);
        if (json_at(json, response, "error")) {
            printf("%s: %s\n", name, json_text_at(json, response, "error.message"));
        } else {
            take_changes(json, json_at(json, response, "result.changes"), changes);
            ++*count;
        }
    }
}

// A symbol that two files define is renamed twice, and one of the two names is kept.
static json_t *merged(const Json *json, ChangeList *changes) {
    json_t *files = json->json_object();
    json_t *edits = NULL;
    if (changes->count) {
        qsort(changes->items, changes->count, sizeof(Change), compare_changes);
    }
    for (size_t i = 0; i < changes->count;) {
        const Change *best = &changes->items[i];
        if (i == 0 || strcmp(best->uri, best[-1].uri) != 0) {
            edits = json->json_array();
            json_put(json, files, best->uri, edits);
        }
        for (; i < changes->count && compare_changes(best, &changes->items[i]) == 0; i++) {
            const Change *other = &changes->items[i];
            best = strcmp(json_text_at(json, other->edit, "newText"),
                          json_text_at(json, best->edit, "newText")) > 0
                       ? other
                       : best;
        }
        json_add(json, edits, json_incref(best->edit));
    }
    return json_make(json, "{so}", "changes", files);
}

int main(int argc, char **argv) {
    Author author;
    author_start(&author, true);
    ChangeList changes = {0};
    size_t count = 0;
    for (int i = 1; i < argc; i++) {
        rename_in_file(&author, argv[i], &changes, &count);
    }
    json_t *edit = merged(author.client.json, &changes);
    author_apply(&author, edit);
    json_release(author.client.json, edit);
    free(changes.items);
    author_finish(&author);
    printf("%zu renamed\n", count);
    return 0;
}
