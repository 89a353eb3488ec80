#include "asm/directives/directives.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"
#include "common/compress.h"
#include "common/files/file.h"
#include "common/files/include.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    PATH_LENGTH_LIMIT = 1024,
    FILE_COUNT_LIMIT = 1000,
    SYSTEM_CALL_STEPS = 200,
    ENTRY_STEPS = 20
};

static const char standard_name[] = "sorcerer.inc";

uint32_t asm_add_text_file(Assembler *as, const char *path, Buffer *text) {
    buffer_truncate(text, strlen(buffer_text(text)));
    const bool is_ended = text->length > 0 && text->bytes[text->length - 1] == '\n';
    buffer_append_text(text, is_ended ? "\n" : "\n\n");
    // The padding lies in the buffer's spare room, and is no part of the text.
    memset(buffer_extend(text, ASM_TEXT_PADDING), 0, ASM_TEXT_PADDING);
    buffer_truncate(text, text->length - ASM_TEXT_PADDING);
    const bool is_standard = as->files.count > 0 && !strcasecmp(path_name(path), standard_name);
    LIST_APPEND(&as->files, (AsmSourceFile){copy_string(path), *text, true, is_standard});
    *text = (Buffer){0};
    return (uint32_t)as->files.count - 1;
}

bool asm_enter_file(Assembler *as, uint32_t index, uint32_t caller) {
    const Buffer *text = &as->files.items[index].content;
    return asm_enter_frame(as, (char *)text->bytes, text->length - 1,
                           (AsmSite){.file = index, .caller = caller}, NULL);
}

void asm_free_files(Assembler *as) {
    for (size_t i = 0; i < as->files.count; i++) {
        AsmSourceFile *file = &as->files.items[i];
        for (size_t part = 0; part < file->packed_parts.count; part++) {
            buffer_free(&file->packed_parts.items[part].bytes);
        }
        free(file->packed_parts.items);
        free(file->path);
        buffer_free(&file->content);
    }
    free(as->files.items);
}

static char *search(Assembler *as, const char *name, bool exact_only) {
    static const char *const extensions[] = {".asm", ".inc", ".lib", ".mac", ".z80", NULL};
    IncludeSearch places = {.provider = as->context->provider,
                            .includer = as->files.items[as->site.file].path,
                            .main_source = as->files.items[as->module].path,
                            .folders = as->options->include_folders,
                            .folder_count = as->options->include_folder_count,
                            .extensions = extensions,
                            .exact_only = exact_only};
    char *path = include_find(&places, name);
    if (!asm_count_steps(as, places.system_calls * SYSTEM_CALL_STEPS +
                                 places.folder_entries * ENTRY_STEPS)) {
        free(path);
        return NULL;
    }
    return path;
}

static char *read_file_name(Assembler *as) {
    const uint32_t column = asm_cursor_column(as);
    char *start = asm_skip_blanks(as->parser.cursor);
    const char stops[] = {*start == '<' ? '>' : *start, '\n', 0};
    const bool is_quoted = strchr("\"'<", *start);
    start += is_quoted;
    const size_t length = strcspn(start, is_quoted ? stops : " \t,;\n");
    if (is_quoted && start[length] == '\n') {
        asm_hold_error(as, column, "this string is not closed");
        return NULL;
    }
    if (length == 0 || length > PATH_LENGTH_LIMIT) {
        asm_hold_error(as, column, "expected a file name of at most %d characters",
                       PATH_LENGTH_LIMIT);
        return NULL;
    }
    as->parser.cursor = start + length + is_quoted;
    return arena_copy(&as->pass.arena, start, length);
}

// The file must count among the caller's inputs, but a failure must be held like any other message.
// So it is read in a context of its own, which borrows the caller's list of inputs.
static bool read_content(Assembler *as, AsmColumns columns, const char *path, bool is_text,
                         Buffer *content) {
    DiagnosticList errors = {0};
    Context reader = context_apart(as->context, sink_into_list(&errors));
    reader.inputs = as->context->inputs;
    const bool ok = is_text ? text_read(&reader, path, content) : file_read(&reader, path, content);
    as->context->inputs = reader.inputs;
    if (errors.count > 0) {
        asm_hold_range_error(as, columns, "%s: %s", path, errors.items[0].text);
    }
    diagnostics_free(&errors);
    return asm_count_steps(as, ok && is_text ? 0 : content->length) && ok;
}

static bool load(Assembler *as, AsmColumns columns, const char *path, const char *built_in,
                 bool is_text, uint32_t *index) {
    for (*index = 0; *index < as->files.count; ++*index) {
        const AsmSourceFile *file = &as->files.items[*index];
        if (file->is_text == is_text && file->is_built_in == (built_in != NULL) &&
            strcmp(file->path, path) == 0) {
            return asm_count_steps(as, *index);
        }
    }
    if (as->files.count == FILE_COUNT_LIMIT) {
        return asm_report_fatal_error(as, columns.start, "more files than the limit of %d",
                                      FILE_COUNT_LIMIT);
    }
    Buffer content = {0};
    if (built_in) {
        buffer_append_text(&content, built_in);
    } else if (!read_content(as, columns, path, is_text, &content)) {
        buffer_free(&content);
        return false;
    }
    if (is_text) {
        asm_add_text_file(as, path, &content);
    } else {
        LIST_APPEND(&as->files, (AsmSourceFile){copy_string(path), content});
    }
    as->files.items[*index].is_built_in = built_in != NULL;
    as->files.items[*index].is_standard |= built_in && is_text;
    return true;
}

static bool load_library(Assembler *as, AsmColumns columns, uint32_t *index) {
    if (!as->has_library) {
        as->lacks_library = as->is_refused = as->pass.is_stopped = true;
        return false;
    }
    as->modules[as->module].includes_library = true;
    return load(as, columns, ASM_LIBRARY_INCLUDE, as->options->library.include, true, index);
}

static bool find_file(Assembler *as, bool is_text, uint32_t *index) {
    const uint32_t column = asm_cursor_column(as);
    const char *name = read_file_name(as);
    if (!name) {
        return false;
    }
    const AsmColumns columns = {column, asm_column_of(&as->parser, as->parser.cursor)};
    const char *built_in = strcasecmp(name, standard_name) ? NULL : as->options->standard_include;
    // The library is written for our own sorcerer.inc, and not for a copy that a project keeps.
    char *path = asm_is_in_library(as) ? NULL : search(as, name, built_in != NULL);
    if (!path && is_text && as->options->library.include &&
        strcasecmp(name, ASM_LIBRARY_INCLUDE) == 0) {
        return load_library(as, columns, index);
    }
    if (!path && !built_in) {
        return asm_report_range_error(
            as, columns, "cannot find the file '%s'; -I adds a folder to look in", name);
    }
    const bool ok =
        load(as, columns, path ? path : standard_name, path ? NULL : built_in, is_text, index);
    free(path);
    return ok;
}

bool asm_find_binary_file(Assembler *as, uint32_t *index) {
    return find_file(as, false, index);
}

void asm_emit_binary(Assembler *as, const void *bytes, size_t count) {
    SourceMap *map = &as->pass.image->map;
    const size_t span_count = map->spans.count;
    memcpy(asm_emit_bytes(as, count, SPAN_DATA), bytes, count);
    if (map->spans.count > span_count) {
        map->spans.items[span_count].is_binary = true;
    }
}

bool asm_do_include(Assembler *as, const AsmStatement *statement) {
    uint32_t index = 0;
    if (!find_file(as, true, &index)) {
        as->pass.names_are_missing = true;
        return false;
    }
    return as->files.items[index].once_pass == as->pass_number ||
           asm_enter_file(as, index, asm_add_caller(as, statement->column, NULL));
}

bool asm_do_once(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    as->files.items[as->site.file].once_pass = as->pass_number;
    return true;
}

// NULL after a message.
static const Buffer *packed_part(Assembler *as, const AsmStatement *statement, AsmSourceFile *file,
                                 AsmPackedPart part) {
    enum { STEPS_PER_BYTE = 100 };
    if (part.length < 1 || part.length > COMPRESS_SIZE_LIMIT) {
        asm_hold_error(as, statement->column, "INCPACK takes 1 to %d bytes, not %lld",
                       COMPRESS_SIZE_LIMIT, (long long)part.length);
        return NULL;
    }
    for (size_t i = 0; i < file->packed_parts.count && asm_count_steps(as, 1); i++) {
        const AsmPackedPart *known = &file->packed_parts.items[i];
        if (known->offset == part.offset && known->length == part.length) {
            return &known->bytes;
        }
    }
    if (!asm_count_steps(as, (size_t)part.length * STEPS_PER_BYTE)) {
        return NULL;
    }
    compress_append(&part.bytes, file->content.bytes + part.offset, (size_t)part.length);
    LIST_APPEND(&file->packed_parts, part);
    return &file->packed_parts.items[file->packed_parts.count - 1].bytes;
}

bool asm_do_incbin(Assembler *as, const AsmStatement *statement) {
    uint32_t index = 0;
    if (!find_file(as, false, &index) ||
        !asm_read_operands(as, statement, 0, asm_accept_character(as, ',') ? 2 : 0)) {
        return false;
    }
    const Buffer *content = &as->files.items[index].content;
    const int64_t size = (int64_t)content->length;
    int64_t offset = 0;
    if (asm_operand_at(as, 0) &&
        !asm_layout_value(as, asm_operand_at(as, 0), "the offset", 0, size, &offset)) {
        return false;
    }
    int64_t length = size - offset;
    if (asm_operand_at(as, 1) &&
        !asm_layout_value(as, asm_operand_at(as, 1), "the length", 0, length, &length)) {
        return false;
    }
    if (statement->variant == ASM_INCLUDE_PACKED) {
        content =
            packed_part(as, statement, &as->files.items[index], (AsmPackedPart){offset, length});
        if (!content) {
            return false;
        }
        offset = 0;
        length = (int64_t)content->length;
    }
    if (length > ADDRESS_SPACE) {
        return asm_report_error(as, statement->column,
                                "this file is larger than the 64 KB of memory");
    }
    asm_emit_binary(as, buffer_text(content) + offset, (size_t)length);
    return true;
}
