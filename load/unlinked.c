#include "load/unlinked.h"

#include "common/diagnostics/report.h"
#include "common/files/file.h"
#include "load/builder.h"
#include "load/c/program.h"

#include <stdlib.h>
#include <string.h>

typedef LIST(const char *) NameList;

static bool is_assembly(const char *path) {
    return pack_has_source_extension(path) && !path_has_extension(path, "bas") && !load_is_c(path);
}

// Assembles the source alone. Its messages go only to `sink`.
static NameIndex names_of(const Context *context, const LoadRequest *request, AsmSource source,
                          DiagnosticSink sink) {
    Context apart = context_apart(context, sink);
    NameIndex names = {0};
    AsmOptions options = load_asm_options(request);
    options.names = &names;
    options.is_hurried = true;
    image_free(asm_assemble_modules(&apart, &source, 1, &options));
    context_free(&apart);
    return names;
}

// A name that is only tested, as by IFDEF, is undefined too, but no error speaks of it.
static bool is_missed(const IndexedName *name, const DiagnosticList *messages) {
    if (name->kind != NAME_UNDEFINED) {
        return false;
    }
    char *quoted = format_string("'%s' is not defined", name->text);
    bool is_found = false;
    for (size_t i = 0; i < messages->count && !is_found; i++) {
        is_found = messages->items[i].severity == SEVERITY_ERROR &&
                   strstr(messages->items[i].text, quoted);
    }
    free(quoted);
    return is_found;
}

// A definition that the build passed over does not count. A constant from an included file more
// likely shows that an INCLUDE is missing.
static const IndexedName *first_offered(const NameIndex *names, const char *path,
                                        const NameList *missed) {
    for (size_t i = 0; i < names->words.count; i++) {
        const IndexedWord *word = &names->words.items[i];
        if (!word->is_definition || word->is_guessed) {
            continue;
        }
        const IndexedName *name = name_of_word(names, word);
        const bool is_own =
            name->kind == NAME_LABEL ||
            (name->kind == NAME_CONSTANT && strcmp(names->files.items[word->file], path) == 0);
        for (size_t j = 0; is_own && !name->is_standard && j < missed->count; j++) {
            if (strcmp(name->text, missed->items[j]) == 0) {
                return name;
            }
        }
    }
    return NULL;
}

// False if the other source defines none of the names.
static bool remark_on(Context *context, const LoadRequest *request, const char *path,
                      const char *other, const NameList *missed) {
    NameIndex names = names_of(context, request, (AsmSource){other}, (DiagnosticSink){0});
    const IndexedName *name = first_offered(&names, other, missed);
    const bool is_found = name != NULL;
    if (is_found) {
        report_remark(context, in_file(path),
                      "%s defines '%s', but each source is built as a program of its own; to make "
                      "them one, use --link",
                      other, name->text);
    }
    name_index_free(&names);
    return is_found;
}

void load_remark_if_unlinked(Context *context, const LoadRequest *request, const char *path,
                             const Buffer *text) {
    if (request->link || request->paths.count < 2 || !is_assembly(path)) {
        return;
    }
    DiagnosticList messages = {0};
    NameIndex names =
        names_of(context, request, (AsmSource){path, text}, sink_into_list(&messages));
    NameList missed = {0};
    for (size_t i = 0; i < names.names.count; i++) {
        if (is_missed(&names.names.items[i], &messages)) {
            LIST_APPEND(&missed, names.names.items[i].text);
        }
    }
    for (size_t i = 0; missed.count > 0 && i < request->paths.count; i++) {
        const char *other = request->paths.items[i];
        // To read a pipe could mean waiting for ever.
        if (strcmp(other, path) != 0 && is_assembly(other) &&
            identity_of_path(other).kind == FILE_REGULAR &&
            remark_on(context, request, path, other, &missed)) {
            break;
        }
    }
    free(missed.items);
    name_index_free(&names);
    diagnostics_free(&messages);
}
