#include "load/c/sources.h"

#include "common/files/file.h"
#include "common/files/include.h"
#include "common/text/search.h"
#include "common/text/text.h"
#include "firmware/firmware.h"
#include "load/c/main_end.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

// Every file of sdk/c/include/, each after a form feed and a line with its name.
extern const EmbeddedFile c_headers;

enum { NAME_LIMIT = 60 };

static bool is_taken(const CSources *sources, const char *name) {
    for (size_t i = 0; i < sources->files.count; i++) {
        if (strcasecmp(sources->files.items[i].name, name) == 0) {
            return true;
        }
    }
    return false;
}

static void append_plain(Buffer *out, const char *text, size_t length) {
    for (size_t i = 0; i < length && i < NAME_LIMIT; i++) {
        buffer_append_byte(out, isalnum((uint8_t)text[i]) ? (uint8_t)text[i] : '_');
    }
}

// As like the file's own name as is safe, since __FILE__ shows it. A header that could be taken
// for one of SDCC's, or for what SDCC writes, is told apart by a dash, which no plain name has.
static char *name_for_copy(const CSources *sources, const char *path, bool is_header) {
    const char *own = path_name(path);
    const size_t extension_length = strlen(path_extension(own));
    Buffer name = {0};
    append_plain(&name, own, strlen(own) - extension_length - (extension_length > 0));
    buffer_append_text(&name, name.length ? "" : "_");
    const size_t stem_length = name.length;
    const bool is_c = !is_header || path_has_extension(own, "c");
    buffer_append_text(&name, is_c ? ".c" : "-.h");
    if (is_taken(sources, buffer_text(&name))) {
        buffer_truncate(&name, stem_length);
        buffer_printf(&name, "-%zu.%c", sources->files.count, is_c ? 'c' : 'h');
    }
    return (char *)name.bytes;
}

// A header may be named in a part that #if leaves out. So one that cannot be read is an error only
// if the preprocessor comes to it.
static void read_header(Context *context, const char *path, Buffer *text) {
    DiagnosticList said = {0};
    Context apart = context_apart(context, sink_into_list(&said));
    if (!text_read(&apart, path, text)) {
        buffer_truncate(text, 0);
        buffer_printf(text, "#error %s\n", said.count ? said.items[0].text : "cannot read this");
    }
    context_add_input(context, path, identity_of_path(path));
    diagnostics_free(&said);
    context_free(&apart);
}

static uint32_t add_file(CSources *sources, const char *path, const Buffer *text, bool is_header) {
    Context *context = sources->workspace->context;
    CFile file = {.identity = identity_of_path(path)};
    for (uint32_t i = 0; i < sources->files.count; i++) {
        const CFile *known = &sources->files.items[i];
        if (!known->is_built_in &&
            (identities_match(known->identity, file.identity) || !strcmp(known->path, path))) {
            return i;
        }
    }
    if (sources->files.count == C_FILE_LIMIT) {
        emit_error(context, in_file(path), "more C files and headers than the limit of %d",
                   C_FILE_LIMIT);
        return C_NO_FILE;
    }
    if (text) {
        buffer_append(&file.text, text->bytes, text->length);
    } else if (is_header) {
        read_header(context, path, &file.text);
    } else if (!text_read(context, path, &file.text)) {
        buffer_free(&file.text);
        return C_NO_FILE;
    }
    file.path = copy_string(path);
    file.name = name_for_copy(sources, path, is_header);
    LIST_APPEND(&sources->files, file);
    return (uint32_t)sources->files.count - 1;
}

// Blanks, and comments that end within the line.
static const char *skip_blanks(const char *at) {
    for (;;) {
        at += strspn(at, " \t\f\v");
        const char *end = at[0] == '/' && at[1] == '*'
                              ? bytes_find(at + 2, strcspn(at + 2, "\n"), "*/", 2)
                              : NULL;
        if (!end) {
            return at;
        }
        at = end + 2;
    }
}

// The word "include", if the line is that directive; else NULL.
static const char *include_word(const char *line) {
    const char *at = skip_blanks(line);
    return *at == '#' && strncmp(at = skip_blanks(at + 1), "include", strlen("include")) == 0
               ? at
               : NULL;
}

// The opening quote or bracket, if the line is an #include of a name; else NULL.
static const char *included_name(const char *line, size_t *length) {
    const char *word = include_word(line);
    const char *at = word ? skip_blanks(word + strlen("include")) : "";
    if (*at != '"' && *at != '<') {
        return NULL;
    }
    *length = strcspn(at + 1, *at == '<' ? ">\n" : "\"\n");
    return *length && at[*length + 1] && at[*length + 1] != '\n' ? at : NULL;
}

static char *find_header(const CSources *sources, const char *includer, const char *name,
                         bool is_bracketed) {
    const LoadStrings *folders = &sources->request->include_folders;
    IncludeSearch search = {sources->workspace->context->provider, includer,
                            sources->workspace->subject, folders->items, folders->count};
    if (!is_bracketed || *name == '/') {
        return include_find(&search, name);
    }
    for (size_t i = 0; i < folders->count; i++) {
        char *path = format_string("%s/%s", folders->items[i], name);
        if (provider_find(search.provider, path) || identity_of_path(path).kind == FILE_REGULAR) {
            return path;
        }
        free(path);
    }
    return NULL;
}

// Returns the line that it changes, or 0.
static uint32_t add_return_to_main(Buffer *copy) {
    const char *text = buffer_text(copy);
    const char *end = c_find_main_end(text);
    if (!end) {
        return 0;
    }
    uint32_t line = 1;
    for (const char *at = text; at < end; at++) {
        line += *at == '\n';
    }
    Buffer changed = {0};
    buffer_append(&changed, text, (size_t)(end - text));
    buffer_printf(&changed, "return 0;%s", end);
    buffer_free(copy);
    *copy = changed;
    return line;
}

// What is not found here is left for SDCC to find among its own headers, or to complain of.
static bool copy_file(CSources *sources, uint32_t index) {
    const CFile file = sources->files.items[index];
    Buffer copy = {0};
    const char *copied = buffer_text(&file.text);
    bool ok = true;
    for (const char *line = copied; ok && *line; line += *line == '\n') {
        size_t length = 0;
        const char *opener = included_name(line, &length);
        char *name = opener ? copy_substring(opener + 1, length) : NULL;
        char *path = name ? find_header(sources, file.path, name, *opener == '<') : NULL;
        const uint32_t header = path ? add_file(sources, path, NULL, true) : C_NO_FILE;
        if (header != C_NO_FILE) {
            buffer_append(&copy, copied, (size_t)(opener - copied));
            buffer_printf(&copy, "\"%s\"", sources->files.items[header].name);
            copied = opener + length + 2;
        } else if (name && strstr(name, "../")) {
            // SDCC would look outside the workspace, among other people's temporary files.
            buffer_append(&copy, copied, (size_t)(include_word(line) - copied));
            buffer_append_text(&copy, "error cannot find ");
            copied = opener;
        }
        ok = !path || header != C_NO_FILE;
        free(path);
        free(name);
        line = text_line_end(line);
    }
    buffer_printf(&copy, "%s\n", copied);
    sources->files.items[index].main_end_line = add_return_to_main(&copy);
    ok = ok && c_workspace_write(sources->workspace, file.name, &copy);
    buffer_free(&copy);
    return ok;
}

static uint32_t add_and_copy(CSources *sources, const char *path, const Buffer *text,
                             bool is_header) {
    const uint32_t index = add_file(sources, path, text, is_header);
    while (index != C_NO_FILE && sources->copied_count < sources->files.count) {
        if (!copy_file(sources, (uint32_t)sources->copied_count++)) {
            return C_NO_FILE;
        }
    }
    return index;
}

uint32_t c_sources_add(CSources *sources, const char *path, const Buffer *text) {
    return add_and_copy(sources, path, text, false);
}

uint32_t c_sources_add_header(CSources *sources, uint32_t includer, const char *name) {
    char *path = find_header(sources, sources->files.items[includer].path, name, false);
    const uint32_t index = path ? add_and_copy(sources, path, NULL, true) : C_NO_FILE;
    free(path);
    return index;
}

// It takes `name` and `text`.
static bool add_built_in(CSources *sources, const char *path, char *name, Buffer text) {
    LIST_APPEND(&sources->files,
                (CFile){copy_string(path), name, .text = text, .is_built_in = true});
    sources->copied_count++;
    return c_workspace_write(sources->workspace, name, &text);
}

bool c_sources_begin(CSources *sources, const char *target) {
    Buffer defined = {0};
    const LoadStrings *definitions = &sources->request->definitions;
    for (size_t i = 0; i < definitions->count; i++) {
        const char *definition = definitions->items[i];
        const size_t length = strcspn(definition, "=");
        buffer_printf(&defined, "#define %.*s %s\n", (int)length, definition,
                      definition[length] ? definition + length + 1 : "1");
    }
    buffer_printf(&defined, "#define __SORCERER__ 1\n#define __SORCERER_%s__ 1\n", target);
    bool ok = add_built_in(sources, "<command line>", copy_string(C_DEFINITIONS_NAME), defined);
    for (const char *at = (const char *)c_headers.bytes; ok && *at == '\f';) {
        const char *name_end = text_line_end(at);
        char *name = copy_substring(at + 1, (size_t)(name_end - at - 1));
        at = text_find_or_end(name_end, '\f');
        Buffer text = {0};
        buffer_append(&text, name_end + 1, (size_t)(at - name_end - 1));
        ok = add_built_in(sources, name, name, text);
    }
    return ok;
}

uint32_t c_sources_find(const CSources *sources, const char *name, size_t length) {
    for (; length > 2 && name[0] == '.' && name[1] == '/'; length -= 2) {
        name += 2;
    }
    for (uint32_t i = 0; i < sources->files.count; i++) {
        const char *own = sources->files.items[i].name;
        if (strlen(own) == length && memcmp(own, name, length) == 0) {
            return i;
        }
    }
    return C_NO_FILE;
}

Location c_sources_location(const CSources *sources, CPlace place, uint32_t column) {
    const CFile *file = &sources->files.items[place.file];
    const char *text = buffer_text(&file->text);
    uint32_t line = 1;
    // The copy ends with one more newline, at which SDCC finds that something is unfinished.
    for (const char *end; line < place.line && (end = strchr(text, '\n')) && end[1]; line++) {
        text = end + 1;
    }
    const uint32_t length = (uint32_t)strcspn(text, "\n");
    column = column && column <= length ? column : (uint32_t)strspn(text, " \t") + 1;
    return (Location){file->path, line, column, text};
}

void c_sources_free(CSources *sources) {
    for (size_t i = 0; i < sources->files.count; i++) {
        free(sources->files.items[i].path);
        free(sources->files.items[i].name);
        buffer_free(&sources->files.items[i].text);
    }
    free(sources->files.items);
}
