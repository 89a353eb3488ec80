#include "load/c/compiler.h"

#include "common/files/file.h"
#include "common/text/search.h"
#include "load/c/messages.h"

#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

// From this version on, arguments are passed in registers, as the run-time code expects.
enum { OLDEST_MAJOR = 4, OLDEST_MINOR = 2, QUOTE_LIMIT = 200 };

// The preprocessor looks in a file of this name for other names for headers.
#define RENAMES_NAME "header.gcc"

static bool report_failure(const CWorkspace *workspace, const char *path, int status,
                           const char *said) {
    Buffer text = {0};
    if (WIFSIGNALED(status)) {
        buffer_printf(&text, "SDCC was ended by signal %d", WTERMSIG(status));
    } else if (status) {
        buffer_printf(&text, "SDCC failed with status %d", WEXITSTATUS(status));
    } else {
        buffer_append_text(&text, "SDCC did not give what it was asked for");
    }
    said += strspn(said, " \t\r\n");
    buffer_append_text(&text, *said ? ", and said: " : "");
    for (size_t i = 0; i < QUOTE_LIMIT && said[i] >= ' ' && said[i] <= '~'; i++) {
        buffer_append_byte(&text, (uint8_t)said[i]);
    }
    emit_error(workspace->context, in_file(path), "%s", buffer_text(&text));
    buffer_free(&text);
    return false;
}

// The text is such as "SDCC : mcs51/z80/z180 4.2.0 #13081 (Linux)".
static bool check_version(const CWorkspace *workspace, int status, const char *said) {
    for (const char *at = strstr(said, "SDCC"); !status && at && *at && *at != '\n'; at++) {
        char *end = NULL;
        const long major = *at == ' ' ? strtol(at, &end, 10) : 0;
        if (major <= 0 || *end != '.') {
            continue;
        }
        const long minor = strtol(end + 1, NULL, 10);
        if (major < OLDEST_MAJOR || (major == OLDEST_MAJOR && minor < OLDEST_MINOR)) {
            return report_error(workspace->context, in_file(workspace->subject),
                                "SDCC %ld.%ld is too old; C needs %d.%d or later", major, minor,
                                OLDEST_MAJOR, OLDEST_MINOR);
        }
        return strstr(said, "z80") || report_error(workspace->context, in_file(workspace->subject),
                                                   "this SDCC was built without its Z80 port");
    }
    return report_failure(workspace, workspace->subject, status, said);
}

bool c_compiler_check(CWorkspace *workspace) {
    const char *const arguments[] = {"sdcc", "--version", NULL};
    Buffer said = {0};
    int status = 0;
    const bool ok = c_workspace_run(workspace, arguments, &said, &status) &&
                    check_version(workspace, status, buffer_text(&said));
    buffer_free(&said);
    return ok;
}

bool c_compiler_read_library(CWorkspace *workspace, char **path, Buffer *archive) {
    const char *const arguments[] = {"sdcc", "-mz80", "--print-search-dirs", NULL};
    Buffer said = {0};
    int status = 0;
    const bool has_run = c_workspace_run(workspace, arguments, &said, &status);
    // The library is no input of the user's, so a make rule does not name it.
    Context silent = {0};
    bool ok = false;
    const char *line = has_run ? strstr(buffer_text(&said), "libdir:\n") : NULL;
    while (!ok && line && (line = strchr(line, '\n')) && *++line) {
        free(*path);
        *path = format_string("%.*s/z80.lib", (int)strcspn(line, "\n"), line);
        buffer_truncate(archive, 0);
        ok = *line == '/' && file_read(&silent, *path, archive);
    }
    context_free(&silent);
    buffer_free(&said);
    return ok || (has_run && report_error(workspace->context, in_file(workspace->subject),
                                          "SDCC's library z80.lib is not installed"));
}

// Only the preprocessor knows which header a macro names, and it tells by failing to find it. That
// header is then copied too, and `renames` gets a line with the name and the copy's. False if
// there is no use in another try.
static bool add_missing_header(CSources *sources, const char *said, Buffer *renames) {
    uint32_t includer = C_NO_FILE;
    char *name = c_missing_header(sources, said, &includer);
    char *start = format_string("\n%s ", name ? name : "");
    const uint32_t header = name && !strpbrk(name, " \t") && !strstr(buffer_text(renames), start)
                                ? c_sources_add_header(sources, includer, name)
                                : C_NO_FILE;
    if (header != C_NO_FILE) {
        buffer_printf(renames, "%s%s", start, sources->files.items[header].name);
    }
    free(start);
    free(name);
    return header != C_NO_FILE;
}

static bool run_compiler(CSources *sources, const char *const *arguments, Buffer *said,
                         int *status) {
    Buffer renames = {0};
    bool ok = true;
    do {
        buffer_truncate(said, 0);
        ok = c_workspace_write(sources->workspace, RENAMES_NAME, &renames) &&
             c_workspace_run(sources->workspace, arguments, said, status);
    } while (ok && add_missing_header(sources, buffer_text(said), &renames));
    buffer_free(&renames);
    return ok;
}

bool c_compile(CSources *sources, uint32_t file, Buffer *assembly, Buffer *records) {
    CWorkspace *workspace = sources->workspace;
    const char *name = sources->files.items[file].name;
    const char *path = sources->files.items[file].path;
    // clang-format off
    const char *const arguments[] = {
        "sdcc", "-mz80", "--nmos-z80", "-S", "--debug", "--include", C_DEFINITIONS_NAME, "-I.",
        "--fno-omit-frame-pointer", // or 4.2.0 may reach the stack through HL while HL is in use
        "--fverbose-asm",           // or its optimiser drops some comments that give the lines
        "-Wp-remap",                // so that the preprocessor reads RENAMES_NAME
        name, NULL};
    // clang-format on
    const int stem_length = (int)(strlen(name) - strlen(".c"));
    char *assembly_name = format_string("%.*s.asm", stem_length, name);
    char *records_name = format_string("%.*s.adb", stem_length, name);
    Buffer said = {0}, rest = {0};
    int status = 0;
    bool ok = run_compiler(sources, arguments, &said, &status) &&
              c_report_messages(sources, file, buffer_text(&said), &rest);
    if (ok &&
        (status || !c_workspace_read(workspace, assembly_name, assembly) || !assembly->length)) {
        ok = report_failure(workspace, path, status, buffer_text(&rest));
    }
    c_workspace_read(workspace, records_name, records);
    buffer_free(&said);
    buffer_free(&rest);
    free(assembly_name);
    free(records_name);
    return ok;
}
