#include "load/c/link.h"

#include "common/text/search.h"
#include "firmware/firmware.h"
#include "load/c/archive.h"
#include "load/c/compiler.h"
#include "load/c/formats.h"
#include "load/c/records.h"

#include <stdlib.h>
#include <string.h>

// The files of sdk/c/runtime/, joined. start.asm says how they are written.
extern const EmbeddedFile c_runtime;

#define RUNTIME_PATH "<C start-up code>"
#define MAIN_NAME "_main"

// A paragraph of the run-time code.
typedef struct {
    const char *text, *end;
    CNames defined, wanted;
    bool is_used;
} Piece;

typedef struct {
    const CSources *sources;
    CModules *modules;
    LIST(Piece) pieces;
    CNames defined, wanted;
    bool has_read_library;
    char *library_path;
    Buffer archive;
    CArchiveMembers members;
} Linker;

static void add_all(CNames *names, const CNames *more) {
    for (size_t i = 0; i < more->count; i++) {
        c_names_add(names, more->items[i].text, strlen(more->items[i].text), 0);
    }
}

static void use_piece(Linker *linker, Piece *piece) {
    piece->is_used = true;
    add_all(&linker->defined, &piece->defined);
    add_all(&linker->wanted, &piece->wanted);
}

static void read_pieces(Linker *linker) {
    for (const char *line = (const char *)c_runtime.bytes; *line; line += *line == '\n') {
        Piece piece = {line};
        for (; *line && *line != '\n'; line = text_line_end(line) + 1) {
            const size_t length = c_word_length(line);
            if (*line == '_' && strncmp(line + length, "::", 2) == 0) {
                c_names_add(&piece.defined, line, length, 0);
            }
            c_names_add_used(&piece.wanted, line, 0);
        }
        piece.end = line;
        if (!piece.defined.count) {
            use_piece(linker, &piece);
        }
        LIST_APPEND(&linker->pieces, piece);
    }
}

static bool read_library(Linker *linker) {
    CWorkspace *workspace = linker->sources->workspace;
    linker->has_read_library = true;
    return c_compiler_read_library(workspace, &linker->library_path, &linker->archive) &&
           (c_archive_list(&linker->archive, &linker->members) ||
            report_error(workspace->context, in_file(linker->library_path),
                         "this is not a library of SDCC's that sorc can read"));
}

static bool use_member(Linker *linker, const CArchiveMember *member, const char *name) {
    CModule module = {C_MODULE_RUNTIME, format_string("<%s of SDCC's library>", name + 1)};
    const bool ok = c_archive_module(member, &module);
    add_all(&linker->defined, &module.defined);
    add_all(&linker->wanted, &module.wanted);
    LIST_APPEND(linker->modules, module);
    return ok || report_error(linker->sources->workspace->context, in_file(linker->library_path),
                              "'%s' is stored here in a form that sorc cannot read", name + 1);
}

// It is no error here if nothing defines the name.
static bool supply(Linker *linker, const char *name) {
    if (c_names_find(&linker->defined, name)) {
        return true;
    }
    for (size_t i = 0; i < linker->pieces.count; i++) {
        if (c_names_find(&linker->pieces.items[i].defined, name)) {
            use_piece(linker, &linker->pieces.items[i]);
            return true;
        }
    }
    if (!linker->has_read_library && !read_library(linker)) {
        return false;
    }
    for (size_t i = 0; i < linker->members.count; i++) {
        if (c_names_find(&linker->members.items[i].defined, name)) {
            return use_member(linker, &linker->members.items[i], name);
        }
    }
    return true;
}

static Location location_of(const Linker *linker, const CModule *module, const CName *name) {
    if (!name->line) {
        return in_file(module->path);
    }
    Location where =
        c_sources_location(linker->sources, module->lines.items[name->line - 1].place, 0);
    const char *word = bytes_find(where.line_text, strcspn(where.line_text, "\n"), name->text + 1,
                                  strlen(name->text + 1));
    where.column = word ? (uint32_t)(word - where.line_text) + 1 : where.column;
    return where;
}

static void check_names(const Linker *linker, size_t index) {
    Context *context = linker->sources->workspace->context;
    const CModule *module = &linker->modules->items[index];
    for (size_t i = 0; i < module->wanted.count; i++) {
        const CName *name = &module->wanted.items[i];
        if (!c_names_find(&linker->defined, name->text)) {
            emit_error(context, location_of(linker, module, name),
                       "'%s' is not defined in any of the program's files, nor in the library",
                       name->text + 1);
        }
    }
    for (const CModule *other = linker->modules->items; other < module; other++) {
        for (size_t i = 0; other->kind == C_MODULE_COMPILED && i < module->defined.count; i++) {
            const CName *name = &module->defined.items[i];
            const CName *earlier = c_names_find(&other->defined, name->text);
            if (earlier) {
                emit_error(context, location_of(linker, module, name),
                           "'%s' is defined in two files", name->text + 1);
                report_note(context, location_of(linker, other, earlier), "the other is here");
            }
        }
    }
}

static bool main_has_result(const CModules *modules) {
    for (size_t i = 0; i < modules->count; i++) {
        if (c_records_main_has_result(buffer_text(&modules->items[i].records))) {
            return true;
        }
    }
    return false;
}

static void write_runtime(const Linker *linker, const CLayout *layout) {
    Buffer text = {0};
    // It includes no file, since one of the user's might have the same name.
    const struct {
        const char *name;
        uint32_t value;
    } constants[] = {{"C_FOR_CPM", layout->target == C_FOR_CPM},
                     {"C_FOR_ROM_PAC", layout->target == C_FOR_ROM_PAC},
                     {"C_PAC_DATA_START", C_RAM_START},
                     {"C_STACK_SIZE", layout->stack_size},
                     {"C_MAIN_HAS_RESULT", main_has_result(linker->modules)},
                     {"MON_WARM_START", INC_MON_WARM_START},
                     {"MON_RECEIVE", INC_MON_RECEIVE},
                     {"MON_SEND", INC_MON_SEND},
                     {"CHAR_CR", INC_CHAR_CR},
                     {"CHAR_LF", INC_CHAR_LF}};
    buffer_append_text(&text, "; sorc: --dialect zilog\n EXTERN c_data_end\n");
    for (size_t i = 0; i < COUNT_OF(constants); i++) {
        buffer_printf(&text, "%s EQU %u\n", constants[i].name, constants[i].value);
    }
    for (size_t i = 0; i < linker->pieces.count; i++) {
        const Piece *piece = &linker->pieces.items[i];
        for (size_t j = 0; piece->is_used && j < piece->wanted.count; j++) {
            buffer_printf(&text, " GLOBAL %s\n", piece->wanted.items[j].text);
        }
        buffer_append(&text, piece->text, piece->is_used ? (size_t)(piece->end - piece->text) : 0);
    }
    linker->modules->items[0] = (CModule){C_MODULE_RUNTIME, copy_string(RUNTIME_PATH), text};
    // A module of its own, so that its section comes after any that the user's modules name.
    CModule last = {C_MODULE_RUNTIME, copy_string("<C data's end>")};
    buffer_append_text(&last.text, "; sorc: --dialect zilog\n SECTION c_last\nc_data_end::\n");
    LIST_APPEND(linker->modules, last);
}

static void free_linker(Linker *linker) {
    for (size_t i = 0; i < linker->pieces.count; i++) {
        c_names_free(&linker->pieces.items[i].defined);
        c_names_free(&linker->pieces.items[i].wanted);
    }
    free(linker->pieces.items);
    c_names_free(&linker->defined);
    c_names_free(&linker->wanted);
    c_archive_free(&linker->members);
    buffer_free(&linker->archive);
    free(linker->library_path);
}

bool c_link(const CSources *sources, const CLayout *layout, CModules *modules) {
    Context *context = sources->workspace->context;
    const uint32_t earlier_errors = context->error_count;
    Linker linker = {sources, modules};
    for (size_t i = 0; i < modules->count; i++) {
        add_all(&linker.defined, &modules->items[i].defined);
        add_all(&linker.wanted, &modules->items[i].wanted);
    }
    bool ok = c_names_find(&linker.defined, MAIN_NAME) ||
              report_error(context, in_file(sources->workspace->subject),
                           "the program has no function main");
    read_pieces(&linker);
    for (size_t i = 0; ok && i < linker.wanted.count; i++) {
        ok = supply(&linker, linker.wanted.items[i].text);
    }
    for (size_t i = 0; ok && i < modules->count; i++) {
        if (modules->items[i].kind == C_MODULE_COMPILED) {
            check_names(&linker, i);
        }
    }
    c_check_formats(sources, modules);
    write_runtime(&linker, layout);
    free_linker(&linker);
    return context->error_count == earlier_errors;
}
