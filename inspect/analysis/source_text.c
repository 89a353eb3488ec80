#include "inspect/analysis/source_text.h"

#include "basic/list.h"
#include "common/files/identity.h"
#include "common/text/charset.h"
#include "common/text/text.h"
#include "load/built_in.h"

#include <stdlib.h>
#include <string.h>

enum { TAB_WIDTH = 8 };

typedef struct {
    bool was_read;
    Buffer content;
    LIST(size_t) starts;
} File;

struct SourceText {
    const SourceMap *map;
    const FileProvider *provider;
    File *files;
};

SourceText *source_text_new(const SourceMap *map, const FileProvider *provider) {
    SourceText *text = allocate(1, sizeof *text);
    text->map = map;
    text->provider = provider;
    text->files = allocate(map->files.count + 1, sizeof *text->files);
    return text;
}

void source_text_free(SourceText *text) {
    for (size_t i = 0; text && i < text->map->files.count; i++) {
        buffer_free(&text->files[i].content);
        free(text->files[i].starts.items);
    }
    free(text ? text->files : NULL);
    free(text);
}

// A pipe has given its text once, and would now only make us wait.
static bool can_read_again(const FileProvider *provider, const char *path) {
    return provider_find(provider, path) || identity_of_path(path).kind == FILE_REGULAR;
}

static const File *file_numbered(SourceText *text, uint32_t number) {
    File *file = &text->files[number];
    if (file->was_read) {
        return file;
    }
    file->was_read = true;
    const char *path = text->map->files.items[number];
    Context silent = {.provider = text->provider};
    const bool is_on_disk = can_read_again(text->provider, path);
    const char *built_in = is_on_disk ? NULL : load_built_in_text(path);
    buffer_append_text(&file->content, built_in ? built_in : "");
    if (built_in || (is_on_disk && text_read(&silent, path, &file->content))) {
        for (size_t at = 0; at < file->content.length;
             at += strcspn(buffer_text(&file->content) + at, "\n") + 1) {
            LIST_APPEND(&file->starts, at);
        }
    }
    context_free(&silent);
    return file;
}

uint32_t source_text_line_count(SourceText *text, uint32_t file) {
    return (uint32_t)file_numbered(text, file)->starts.count;
}

void source_text_append(Buffer *out, SourceText *text, uint32_t file, uint32_t line) {
    const File *source = file_numbered(text, file);
    if (line == 0 || line > source->starts.count) {
        return;
    }
    const char *next = buffer_text(&source->content) + source->starts.items[line - 1];
    const char *const end = next + strcspn(next, "\n");
    for (size_t column = 0; next < end;) {
        uint32_t character = 0;
        const size_t size = utf8_decode(next, (size_t)(end - next), &character);
        const size_t width = character == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        if (character == '\t') {
            buffer_append_repeated(out, ' ', width);
        } else if (character < 0x20 || (character >= 0x7F && character < 0xA0)) {
            append_escape(out, (uint8_t)character);
        } else {
            buffer_append(out, next, size);
        }
        column += width;
        next += size ? size : 1;
    }
}

bool source_text_append_basic_line(Buffer *out, const uint8_t *memory, uint16_t number) {
    for (StoredLine line = {0}; stored_basic_next_line(memory, PAC_START, &line);) {
        if (line.number == number) {
            basic_list_line(out, &line, &(BasicListOptions){0});
            return true;
        }
    }
    return false;
}
