#include "load/c/user_modules.h"

#include "common/text/search.h"
#include "common/text/text.h"
#include "load/c/compiler.h"
#include "load/c/records.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// Reading what SDCC wrote for one file.
typedef struct {
    const CSources *sources;
    CModule *module;
    uint32_t file;
    CLine next;
    CPlace earlier;         // the line before that of `next`, until that has code; then line 0
    uint32_t earlier_count; // lines of POP IX since then
    CNames own, used;
} Reader;

static const char *after_word(const char *text, const char *word) {
    const size_t length = strlen(word);
    return strncmp(text, word, length) == 0 && isspace((uint8_t)text[length])
               ? text + length + strspn(text + length, " \t")
               : NULL;
}

// A comment such as ";game.c:12: score++;" comes before the code of each line. Code from a header
// that is not the user's counts as the line that it was used in.
static void read_comment(Reader *reader, const char *text) {
    const size_t length = strcspn(text, ":\n");
    const uint32_t file = c_sources_find(reader->sources, text, length);
    const uint32_t line = text[length] == ':' ? (uint32_t)strtoul(text + length + 1, NULL, 10) : 0;
    if (file != C_NO_FILE && line && !reader->sources->files.items[file].is_built_in) {
        reader->earlier = line == reader->next.place.line ? reader->earlier : reader->next.place;
        reader->next.place = (CPlace){file, line};
    }
}

// The length of a name that SDCC makes for its own debugger, such as G$score$0_0$0; else 0.
static size_t record_name_length(const char *text) {
    const size_t length = strcspn(text, " \t=\n");
    const char *dollar = *text && strchr("CFGLX", *text) ? memchr(text, '$', length) : NULL;
    return dollar && memchr(dollar + 1, '$', length - (size_t)(dollar + 1 - text)) ? length : 0;
}

// SDCC does not say where a variable was declared, so this is where its name first stands.
static void place_variable(Reader *reader, const char *record) {
    const char *name = strchr(record, '$') + 1;
    const size_t length = strcspn(name, "$");
    uint32_t line = 1;
    for (const char *at = buffer_text(&reader->sources->files.items[reader->file].text); *at;) {
        const size_t word_length = c_word_length(at);
        if (word_length == length && memcmp(at, name, length) == 0) {
            reader->next.place = (CPlace){reader->file, line};
            return;
        }
        line += *at == '\n';
        at += word_length ? word_length : 1;
    }
}

static void note_names(Reader *reader, const char *text, uint32_t number) {
    const size_t length = c_word_length(text);
    const char *after = text + length + strspn(text + length, " \t");
    if (*text == '_' && (*after == ':' || *after == '=')) {
        c_names_add(&reader->own, text, length, number);
        if (after[1] == *after) {
            c_names_add(&reader->module->defined, text, length, number);
        }
        text = after;
    }
    if (!after_word(text, ".module")) {
        c_names_add_used(&reader->used, text, number);
    }
}

// A function's last call becomes a jump, perhaps after POP IX, and SDCC counts those with the
// closing brace. `text` is the module's latest line.
static void mend_last_call(Reader *reader, const char *text) {
    const char *target = after_word(text, "jp");
    const char *popped = after_word(text, "pop");
    if (popped && after_word(popped, "ix")) {
        reader->earlier_count++;
        return;
    }
    const size_t count = reader->module->lines.count;
    for (size_t i = 0;
         target && *target == '_' && reader->earlier.line && i <= reader->earlier_count; i++) {
        reader->module->lines.items[count - 1 - i].place = reader->earlier;
    }
    reader->earlier.line = reader->earlier_count = 0;
}

// SDCC sets aside only the low 16 bits of a variable's size, and says nothing of it.
static void check_size(const Reader *reader) {
    const char *record = reader->next.record;
    const uint64_t size = c_records_size(buffer_text(&reader->module->records), record);
    if (size >= ADDRESS_SPACE) {
        const char *name = strchr(record, '$') + 1;
        emit_error(reader->sources->workspace->context,
                   c_sources_location(reader->sources, reader->next.place, 0),
                   "the program does not fit: '%.*s' alone takes %" PRIu64 " bytes",
                   (int)strcspn(name, "$"), name, size);
    }
}

// Appends the line to the module, unless it is only for SDCC's debugger.
static void read_line(Reader *reader, const char *line, CNames *globals) {
    CModule *module = reader->module;
    const char *text = line + strspn(line, " \t");
    const char *global = after_word(text, ".globl");
    const char *area = after_word(text, ".area");
    const size_t record_length = record_name_length(text);
    if (*text == ';') {
        read_comment(reader, text + 1);
    } else if (record_length && text == line) {
        free(reader->next.record);
        reader->next.record = copy_substring(text, record_length);
        place_variable(reader, reader->next.record);
    } else if (!record_length && !(global && record_name_length(global)) && *text != '\n') {
        buffer_printf(&module->text, "%.*s\n", (int)strcspn(line, "\n"), line);
        if (area) {
            reader->next.is_start_up = strncmp(area, "_GSINIT", strlen("_GSINIT")) == 0;
        } else if (global) {
            c_names_add_used(globals, global, 0);
        }
        if (reader->next.record && text[c_word_length(text)] == ':') {
            check_size(reader);
        }
        LIST_APPEND(&module->lines, reader->next);
        mend_last_call(reader, text);
        reader->next.record = NULL;
        if (!area && !global) {
            note_names(reader, text, (uint32_t)module->lines.count);
        }
    }
}

bool c_module_read_compiled(const CSources *sources, uint32_t file, const char *assembly,
                            CModule *module) {
    const uint32_t earlier_errors = sources->workspace->context->error_count;
    Reader reader = {sources, module, file, {{file, 1}}};
    CNames globals = {0};
    buffer_append_text(&module->text, "; sorc: --dialect sdas\n");
    LIST_APPEND(&module->lines, reader.next);
    for (const char *line = assembly; *line; line += *line == '\n') {
        read_line(&reader, line, &globals);
        line = text_line_end(line);
    }
    for (size_t i = 0; i < reader.own.count; i++) {
        const CName *name = &reader.own.items[i];
        if (c_names_find(&globals, name->text)) {
            c_names_add(&module->defined, name->text, strlen(name->text), name->line);
        }
    }
    for (size_t i = 0; i < reader.used.count; i++) {
        const CName *name = &reader.used.items[i];
        if (!c_names_find(&reader.own, name->text)) {
            c_names_add(&module->wanted, name->text, strlen(name->text), name->line);
        }
    }
    free(reader.next.record);
    c_names_free(&globals);
    c_names_free(&reader.own);
    c_names_free(&reader.used);
    return sources->workspace->context->error_count == earlier_errors;
}

bool c_module_compile(CSources *sources, uint32_t file, CModule *module) {
    *module = (CModule){C_MODULE_COMPILED, copy_string(sources->files.items[file].path)};
    Buffer assembly = {0};
    const bool ok = c_compile(sources, file, &assembly, &module->records) &&
                    c_module_read_compiled(sources, file, buffer_text(&assembly), module);
    buffer_free(&assembly);
    return ok;
}

// Macros and included files may hide names, so it is assembled once alone to learn them. Its errors
// are heard when the whole program is assembled.
bool c_module_read_assembly(Context *context, const char *path, const AsmOptions *options,
                            CModule *module) {
    *module = (CModule){C_MODULE_ASSEMBLY, copy_string(path)};
    if (!text_read(context, path, &module->text)) {
        return false;
    }
    Context silent = context_apart(context, (DiagnosticSink){0});
    AsmOutline outline = {0};
    AsmOptions trial = *options;
    trial.outline = &outline;
    trial.is_hurried = true;
    image_free(asm_assemble_text(&silent, path, &module->text, &trial));
    for (size_t i = 0; i < outline.symbols.count; i++) {
        const char *name = outline.symbols.items[i].name;
        if (*name == '_') {
            c_names_add(&module->defined, name, strlen(name), 0);
        }
    }
    for (size_t i = 0; i < outline.map.files.count; i++) {
        Buffer included = {0};
        const Buffer *text = i ? &included : &module->text;
        if (i == 0 || text_read(&silent, outline.map.files.items[i], &included)) {
            for (const char *line = buffer_text(text); *line; line += *line == '\n') {
                c_names_add_used(&module->wanted, line, 0);
                line = text_line_end(line);
            }
        }
        buffer_free(&included);
    }
    asm_outline_free(&outline);
    context_free(&silent);
    return true;
}
