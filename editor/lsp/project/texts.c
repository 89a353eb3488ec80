#include "editor/lsp/project/texts.h"

#include "common/files/file.h"
#include "common/text/text.h"
#include "editor/protocol/columns.h"
#include "load/built_in.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

static const char byte_order_mark[] = "\xEF\xBB\xBF";

LspLanguage lsp_language_of_path(const char *path) {
    static const char *const assembly[] = {"asm", "z80", "s", "mac", "inc"};
    for (size_t i = 0; i < COUNT_OF(assembly); i++) {
        if (path_has_extension(path, assembly[i])) {
            return LSP_ASSEMBLY;
        }
    }
    const char *name = path_name(path);
    const bool is_makefile =
        !strcmp(name, "Makefile") || !strcmp(name, "makefile") || !strcmp(name, "GNUmakefile");
    return path_has_extension(path, "bas")    ? LSP_BASIC
           : path_has_extension(path, "test") ? LSP_SCRIPT
           : is_makefile                      ? LSP_MAKEFILE
                                              : LSP_OTHER;
}

static LspText *new_text(const char *path) {
    LspText *text = allocate(1, sizeof *text);
    text->path = copy_string(path);
    text->language = lsp_language_of_path(path);
    LIST_APPEND(&text->starts, 0);
    return text;
}

void lsp_text_free(LspText *text) {
    free(text->path);
    free(text->uri);
    buffer_free(&text->content);
    free(text->starts.items);
    free(text);
}

static LspText *find_text(LspText *const *items, size_t count, const char *path) {
    for (size_t i = 0; i < count; i++) {
        if (strcmp(items[i]->path, path) == 0) {
            return items[i];
        }
    }
    return NULL;
}

LspText *lsp_open_text(const LspTexts *texts, const char *path) {
    return find_text(texts->open.items, texts->open.count, path);
}

LspText *lsp_text_new(const FileProvider *provider, const char *path) {
    Context unheard = {.provider = provider};
    Buffer content = {0};
    const bool is_plain =
        provider_find(provider, path) || identity_of_path(path).kind == FILE_REGULAR;
    if (load_built_in_text(path)) {
        buffer_append_text(&content, load_built_in_text(path));
    } else if (!is_plain || !text_read(&unheard, path, &content)) {
        buffer_free(&content);
    }
    LspText *text = new_text(path);
    lsp_edit_text(text, (LspPoint){1}, (LspPoint){1}, buffer_text(&content), content.length);
    buffer_free(&content);
    context_free(&unheard);
    return text;
}

LspText *lsp_text(LspTexts *texts, const char *path) {
    LspText *text = lsp_open_text(texts, path);
    text = text ? text : find_text(texts->read.items, texts->read.count, path);
    if (!text) {
        text = lsp_text_new(NULL, path);
        LIST_APPEND(&texts->read, text);
    }
    return text;
}

uint64_t lsp_stamp(const LspTexts *texts, const char *path) {
    const LspText *text = lsp_open_text(texts, path);
    struct stat status;
    if (text || stat(path, &status) != 0) {
        return text ? text->stamp : 0;
    }
    const uint64_t time =
        (uint64_t)status.st_ctim.tv_sec * 1000000000 + (uint64_t)status.st_ctim.tv_nsec;
    return time ^ (uint64_t)status.st_size << 40 ^ (uint64_t)status.st_ino << 20;
}

LspText *lsp_begin_text(LspTexts *texts, const char *path, const char *uri) {
    LspText *earlier = lsp_open_text(texts, path);
    if (earlier) {
        lsp_close_text(texts, earlier);
    }
    LspText *text = new_text(path);
    text->uri = copy_string(uri);
    LIST_APPEND(&texts->open, text);
    return text;
}

// Replaces `old_count` items of an array that has room for the result.
static void splice(void *items, size_t size, size_t count, size_t at, size_t old_count,
                   const void *added, size_t new_count) {
    uint8_t *place = (uint8_t *)items + at * size;
    memmove(place + new_count * size, place + old_count * size, (count - at - old_count) * size);
    if (new_count) {
        memcpy(place, added, new_count * size);
    }
}

// An edit can join or part a CR and its LF, so the line before it is looked at again too.
void lsp_edit_text(LspText *text, LspPoint start, LspPoint end, const char *bytes, size_t count) {
    Buffer *content = &text->content;
    const size_t from = start.line ? lsp_index_of(text, start) : 0;
    const size_t to = lsp_index_of(text, end);
    const size_t length = content->length;
    buffer_extend(content, count);
    splice(content->bytes, 1, length, from, to - from, bytes, count);
    buffer_truncate(content, length - (to - from) + count);

    const size_t line_count = text->starts.count;
    const size_t last = end.line < line_count ? end.line : line_count;
    const size_t first = start.line < last ? start.line : last;
    const size_t kept = first > 1 ? first - 1 : 1;
    for (size_t i = last; i < line_count; i++) {
        text->starts.items[i] += (uint32_t)(count - (to - from));
    }
    const size_t stop = last < line_count ? text->starts.items[last] - 1 : content->length;
    LIST(uint32_t) found = {0};
    for (size_t at = text->starts.items[kept - 1]; at < stop; at++) {
        const uint8_t byte = content->bytes[at];
        if (byte == '\n' || (byte == '\r' && content->bytes[at + 1] != '\n')) {
            LIST_APPEND(&found, (uint32_t)at + 1);
        }
    }
    text->starts.items = grow_array(text->starts.items, &text->starts.capacity,
                                    line_count + found.count, sizeof(uint32_t));
    splice(text->starts.items, sizeof(uint32_t), line_count, kept, last - kept, found.items,
           found.count);
    text->starts.count = line_count - (last - kept) + found.count;
    text->counted = (LspPoint){0};
    free(found.items);
}

void lsp_publish_text(LspTexts *texts, LspText *text) {
    text->stamp = ++texts->edit_count;
    text->awaits_diagnostics = true;
    provider_put(&texts->provider, text->path, buffer_text(&text->content), text->content.length);
}

void lsp_close_text(LspTexts *texts, LspText *text) {
    size_t kept = 0;
    for (size_t i = 0; i < texts->open.count; i++) {
        texts->open.items[kept] = texts->open.items[i];
        kept += texts->open.items[i] != text;
    }
    texts->open.count = kept;
    provider_remove(&texts->provider, text->path);
    lsp_text_free(text);
}

void lsp_forget_read_texts(LspTexts *texts) {
    while (texts->read.count > 0) {
        lsp_text_free(texts->read.items[--texts->read.count]);
    }
}

void lsp_texts_free(LspTexts *texts) {
    lsp_forget_read_texts(texts);
    for (size_t i = 0; i < texts->open.count; i++) {
        lsp_text_free(texts->open.items[i]);
    }
    free((void *)texts->open.items);
    free((void *)texts->read.items);
    provider_free(&texts->provider);
}

static bool follows_mark(const LspText *text, uint32_t line) {
    return line == 1 &&
           !strncmp(buffer_text(&text->content), byte_order_mark, strlen(byte_order_mark));
}

LspLine lsp_line(const LspText *text, uint32_t line) {
    const char *all = buffer_text(&text->content);
    if (line == 0 || line > text->starts.count) {
        return (LspLine){all + text->content.length};
    }
    const size_t start =
        follows_mark(text, line) ? strlen(byte_order_mark) : text->starts.items[line - 1];
    size_t end = line < text->starts.count ? text->starts.items[line] : text->content.length;
    end -= end > start && all[end - 1] == '\n';
    end -= end > start && all[end - 1] == '\r';
    return (LspLine){all + start, (uint32_t)(end - start)};
}

LspPoint lsp_end_of(const LspText *text) {
    const uint32_t line = (uint32_t)text->starts.count;
    return (LspPoint){line, lsp_line(text, line).length};
}

size_t lsp_index_of(const LspText *text, LspPoint point) {
    const LspLine line = lsp_line(text, point.line);
    return (size_t)(line.text - buffer_text(&text->content)) +
           (point.offset < line.length ? point.offset : line.length);
}

LspPoint lsp_point_at(const LspText *text, uint64_t line, uint64_t units) {
    if (line >= text->starts.count) {
        return lsp_end_of(text);
    }
    const uint32_t number = (uint32_t)line + 1;
    const LspLine found = lsp_line(text, number);
    units -= units > 0 && follows_mark(text, number);
    units = units < found.length ? units : found.length;
    return (LspPoint){number, (uint32_t)utf16_offset(found.text, found.length, (size_t)units)};
}

// It goes on from its last answer, so that the many words of one long line cost little.
size_t lsp_units_before(LspText *text, LspPoint point) {
    const LspLine line = lsp_line(text, point.line);
    point.offset = point.offset < line.length ? point.offset : line.length;
    if (text->counted.line != point.line || text->counted.offset > point.offset) {
        text->counted = (LspPoint){point.line};
        text->counted_units = follows_mark(text, point.line);
    }
    text->counted_units +=
        utf16_length(line.text + text->counted.offset, point.offset - text->counted.offset);
    text->counted = point;
    return text->counted_units;
}
