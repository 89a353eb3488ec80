#include "cli/command.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/file.h"
#include "common/files/output.h"
#include "common/text/search.h"
#include "firmware/firmware.h"

#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

// Every file of sdk/starters/, each after a form feed and a line with its path there. In both
// paths and texts, NAME_MARK stands for the project's name.
extern const EmbeddedFile starter_files;
#define NAME_MARK "PROJECT"
#define SHARED_FOLDER "all"

typedef struct {
    char *path;
    Buffer text;
} NewFile;

typedef LIST(NewFile) NewFileList;

static const Option new_options[] = {
    {OPTION_KIND, 'k', "asm|c|basic|mixed|rompac|cpm", .one_of = true,
     .help = "assembly (the default), C, BASIC, BASIC and assembly, ROM-PAC or CP/M"},
    {0},
};

// The folder's name, cut down to what make and a tape header take.
static char *project_name(const char *folder) {
    char *resolved = realpath(folder, NULL);
    char *path = copy_string(resolved ? resolved : folder);
    for (size_t end = strlen(path); end > 0 && path[end - 1] == '/'; end--) {
        path[end - 1] = 0;
    }
    Buffer name = {0};
    for (const char *at = path_name(path); *at; at++) {
        if (isalpha((uint8_t)*at) || (name.length > 0 && isdigit((uint8_t)*at))) {
            buffer_append_byte(&name, (uint8_t)*at);
        } else if (name.length > 0 && isalnum((uint8_t)at[1])) {
            buffer_append_byte(&name, *at == '_' ? '_' : '-');
        }
    }
    char *result = copy_string(name.length ? buffer_text(&name) : "program");
    buffer_free(&name);
    free(path);
    free(resolved);
    return result;
}

static void append_filled_in(Buffer *out, const char *text, const char *end, const char *name) {
    const size_t mark_length = strlen(NAME_MARK);
    for (const char *mark;
         (mark = bytes_find(text, (size_t)(end - text), NAME_MARK, mark_length));) {
        buffer_append(out, text, (size_t)(mark - text));
        buffer_append_text(out, name);
        text = mark + mark_length;
    }
    buffer_append(out, text, (size_t)(end - text));
}

static bool is_in_folder(const char *path, const char *folder) {
    return strncasecmp(path, folder, strlen(folder)) == 0 && path[strlen(folder)] == '/';
}

static NewFileList plan_files(const char *folder, const char *kind) {
    NewFileList files = {0};
    char *name = project_name(folder);
    for (const char *at = (const char *)starter_files.bytes; *at == '\f';) {
        const char *path = at + 1;
        const char *path_end = text_line_end(path);
        at = text_find_or_end(path_end, '\f');
        if (is_in_folder(path, kind) || is_in_folder(path, SHARED_FOLDER)) {
            Buffer full_path = {0};
            Buffer text = {0};
            buffer_append_text(&full_path, folder);
            append_filled_in(&full_path, text_find_or_end(path, '/'), path_end, name);
            append_filled_in(&text, path_end + 1, at, name);
            LIST_APPEND(&files, (NewFile){(char *)full_path.bytes, text});
        }
    }
    free(name);
    return files;
}

static bool make_folders_for(Context *context, char *path) {
    bool ok = true;
    for (char *slash = strchr(path + 1, '/'); ok && slash; slash = strchr(slash + 1, '/')) {
        *slash = 0;
        if (mkdir(path, 0777) != 0 && errno != EEXIST) {
            ok =
                report_error(context, in_file(path), "cannot make the folder: %s", strerror(errno));
        }
        *slash = '/';
    }
    return ok;
}

static bool write_files(Context *context, const NewFileList *files) {
    for (size_t i = 0; i < files->count; i++) {
        struct stat status;
        if (lstat(files->items[i].path, &status) == 0) {
            return report_error(context, in_file(files->items[i].path),
                                "this is already there, so nothing was written");
        }
    }
    for (size_t i = 0; i < files->count; i++) {
        const NewFile *file = &files->items[i];
        if (!make_folders_for(context, file->path) ||
            !output_save(context, file->path, file->text.bytes, file->text.length)) {
            // Half a project would stand in the way of a second try.
            while (i > 0) {
                remove(files->items[--i].path);
            }
            return false;
        }
    }
    return true;
}

static void announce(const char *folder) {
    char *name = project_name(folder);
    Buffer shown = {0};
    append_harmless_text(&shown, folder);
    printf("Made a project in '%s'", buffer_text(&shown));
    if (strcmp(name, path_name(folder)) != 0) {
        printf(", named '%s'", name);
    }
    puts(". There, try 'make run' and 'make test'.");
    buffer_free(&shown);
    free(name);
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    const char *folder = arguments->operands[0];
    const char *kind = option_text(arguments, OPTION_KIND);
    if (!*folder) {
        return command_usage_error(context, arguments, "the folder needs a name");
    }
    NewFileList files = plan_files(folder, kind ? kind : "asm");
    if (write_files(context, &files)) {
        announce(folder);
    }
    for (size_t i = 0; i < files.count; i++) {
        free(files.items[i].path);
        buffer_free(&files.items[i].text);
    }
    free(files.items);
    return EXIT_DONE;
}

const Command new_command = {
    .name = "new",
    .usage = "DIR",
    .summary = "start a project",
    .description = "Makes DIR with a small program, its test, a .gitignore, VS Code's settings,\n"
                   "and a Makefile with the goals run, test, tape, wav, web and watch; for CP/M,\n"
                   "run, test, disk, web and boot. If any of those files is there already, it\n"
                   "writes nothing.",
    .examples = "sorc new game\n"
                "sorc new --kind basic quiz",
    .options = {new_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
