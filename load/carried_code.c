#include "load/carried_code.h"

#include "basic/source/tokenize.h"
#include "common/files/file.h"
#include "common/files/include.h"
#include "common/text/search.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// Both lie beyond any program that BASIC has room for, which the compiler then refuses.
enum { NAME_LIMIT = ADDRESS_SPACE, SEARCH_LIMIT = 100000 };

typedef LIST(char *) Names;

static bool is_plain_file(const Context *context, const char *path) {
    return provider_find(context->provider, path) || identity_of_path(path).kind == FILE_REGULAR;
}

bool load_is_bare_library(const Context *context, const char *path) {
    return strcasecmp(path_name(path), ASM_LIBRARY_INCLUDE) == 0 &&
           !provider_find(context->provider, path) && identity_of_path(path).kind == FILE_ABSENT;
}

// Appends each name that the text has in braces. One in a string or a remark costs a few bytes.
static void add_names(Names *names, const char *text) {
    BasicSymbolUse use;
    for (const char *at = text; names->count < NAME_LIMIT && (at = strchr(at, '{')); at++) {
        if (basic_parse_symbol_use(at, &use) && use.length) {
            LIST_APPEND(names, copy_substring(use.name, use.length));
        }
    }
}

// Each file that the text includes joins the context's inputs.
static void note_includes(Context *context, const char *text, IncludeSearch *places) {
    for (const char *at = text; (at = text_find_any_case(at, "#include"));) {
        at += strcspn(at, "\"\n");
        if (*at != '"' || places->system_calls > SEARCH_LIMIT) {
            continue;
        }
        char *name = copy_substring(at + 1, strcspn(at + 1, "\"\n"));
        char *path = include_find(places, name);
        if (path && !context_input_path(context, path)) {
            context_add_input(context, path, identity_of_path(path));
        }
        free(path);
        free(name);
    }
}

// The compiler cannot be asked, as it needs the machine code's symbols first.
static void add_names_of_program(Names *names, const Context *parent, const LoadRequest *request,
                                 const char *path) {
    static const char *const extensions[] = {".bas", NULL};
    IncludeSearch places = {.provider = parent->provider,
                            .main_source = path,
                            .folders = request->include_folders.items,
                            .folder_count = request->include_folders.count,
                            .extensions = extensions};
    Context unheard = context_apart(parent, (DiagnosticSink){0});
    context_add_input(&unheard, path, identity_of_path(path));
    for (size_t i = 0; i < unheard.inputs.count; i++) {
        Buffer text = {0};
        places.includer = unheard.inputs.items[i].path;
        if (is_plain_file(parent, places.includer) && text_read(&unheard, places.includer, &text)) {
            add_names(names, buffer_text(&text));
            note_includes(&unheard, buffer_text(&text), &places);
        }
        buffer_free(&text);
    }
    context_free(&unheard);
}

static Image *assemble_library_at(Context *context, uint32_t origin, const AsmOptions *options) {
    Buffer text = {0};
    buffer_printf(&text, " INCLUDE \"" ASM_LIBRARY_INCLUDE "\"\n ORG %u\n END usr_call\n", origin);
    AsmOptions own = *options;
    own.dialect = ASM_DIALECT_ZILOG;
    Image *image = asm_assemble_text(context, "<" ASM_LIBRARY_INCLUDE ">", &text, &own);
    buffer_free(&text);
    return image;
}

// It goes in the page that BASIC never uses, or else below the Monitor's page and the one where
// BASIC's stack begins. USR takes no address from 8000 up as it stands, so more RAM does not count.
static Image *assemble_bare_library(Context *context, const LoadRequest *request,
                                    const AsmOptions *options) {
    enum { PAGE = 0x100, HIGHEST_TOP = 0x8000 };
    Context unheard = context_apart(context, (DiagnosticSink){0});
    Image *trial = assemble_library_at(
        &unheard, 0,
        &(AsmOptions){.standard_include = options->standard_include, .library = options->library});
    const uint32_t size = trial ? image_extent(trial).end : 0;
    image_free(trial);
    context_free(&unheard);
    const uint32_t top =
        request->ram_size && request->ram_size < HIGHEST_TOP ? request->ram_size : HIGHEST_TOP;
    return assemble_library_at(context, size <= PAGE ? 0 : top - 2 * PAGE - size, options);
}

Image *load_assemble_carried(Context *context, const LoadRequest *request,
                             const LoadStrings *basic_paths, const AsmSource *sources, size_t count,
                             const AsmOptions *options) {
    Names names = {0};
    for (size_t i = 0; i < basic_paths->count; i++) {
        const char *path = basic_paths->items[i];
        if (path_has_extension(path, "bas") || path_has_extension(path, "txt")) {
            add_names_of_program(&names, context, request, path);
        }
    }
    AsmOptions own = *options;
    own.library.wanted = (const char *const *)names.items;
    own.library.wanted_count = names.count;
    Image *image = count == 1 && load_is_bare_library(context, sources[0].path)
                       ? assemble_bare_library(context, request, &own)
                       : asm_assemble_modules(context, sources, count, &own);
    for (size_t i = 0; i < names.count; i++) {
        free(names.items[i]);
    }
    free((void *)names.items);
    return image;
}
