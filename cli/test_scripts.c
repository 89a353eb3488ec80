#include "cli/test_scripts.h"

#include "cli/load.h"
#include "cli/machine_setup.h"
#include "common/file.h"

#include <errno.h>
#include <fts.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SCRIPT_COUNT_LIMIT = 10000 };

// A `program` line is parsed as a command line is.
static const Command program_line = {
    .name = "test",
    .options = {firmware_options, input_options, assembly_options, basic_options},
    .most_operands = ANY_NUMBER,
};

static int by_name(const FTSENT **left, const FTSENT **right) {
    return strcmp((*left)->fts_name, (*right)->fts_name);
}

static bool search(Context *context, char *folder, PathList *scripts) {
    FTS *tree =
        fts_open((char *[]){folder, NULL}, FTS_PHYSICAL | FTS_COMFOLLOW | FTS_NOCHDIR, by_name);
    if (!tree) {
        return report_error(context, in_file(folder), "cannot read: %s", strerror(errno));
    }
    bool ok = true;
    for (FTSENT *entry; ok && (entry = fts_read(tree));) {
        const char *path = entry->fts_path + (strncmp(entry->fts_path, "./", 2) == 0 ? 2 : 0);
        if (entry->fts_level > 0 && entry->fts_name[0] == '.') {
            fts_set(tree, entry, FTS_SKIP);
        } else if (entry->fts_info == FTS_NS || entry->fts_info == FTS_DNR) {
            ok =
                report_error(context, in_file(path), "cannot read: %s", strerror(entry->fts_errno));
        } else if (path_has_extension(path, "test") && file_exists(path)) {
            LIST_APPEND(scripts, copy_string(path));
            ok = scripts->count <= SCRIPT_COUNT_LIMIT ||
                 report_error(context, in_file(folder), "more scripts than the limit of %d",
                              SCRIPT_COUNT_LIMIT);
        }
    }
    fts_close(tree);
    return ok;
}

bool find_test_scripts(Context *context, const Arguments *arguments, PathList *scripts) {
    char here[] = ".";
    bool ok = arguments->operand_count > 0 || search(context, here, scripts);
    for (size_t i = 0; ok && i < arguments->operand_count; i++) {
        if (file_exists(arguments->operands[i])) {
            LIST_APPEND(scripts, copy_string(arguments->operands[i]));
        } else {
            ok = search(context, arguments->operands[i], scripts);
        }
    }
    return ok;
}

void path_list_free(PathList *paths) {
    for (size_t i = 0; i < paths->count; i++) {
        free(paths->items[i]);
    }
    free(paths->items);
    *paths = (PathList){0};
}

static bool names_a_file(const GivenOption *given) {
    static const OptionId names[] = {OPTION_WITH, OPTION_INCLUDE, OPTION_MONITOR, OPTION_PAC,
                                     OPTION_CHARGEN};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (given->option->id == names[i]) {
            return strcasecmp(given->value, "none") != 0;
        }
    }
    return false;
}

// Makes the line's paths relative to the script, and puts the command's own options first.
static void complete_arguments(Arguments *line, char **operands, const Arguments *command,
                               const char *script, PathList *strings) {
    for (size_t i = 0; i < line->operand_count; i++) {
        LIST_APPEND(strings, path_beside(script, operands[i]));
        operands[i] = strings->items[strings->count - 1];
    }
    Arguments complete = {line->command, {0}, line->operands, line->operand_count};
    for (size_t i = 0; i < command->options.count; i++) {
        LIST_APPEND(&complete.options, command->options.items[i]);
    }
    for (size_t i = 0; i < line->options.count; i++) {
        GivenOption given = line->options.items[i];
        if (names_a_file(&given)) {
            LIST_APPEND(strings, path_beside(script, given.value));
            given.value = strings->items[strings->count - 1];
        }
        LIST_APPEND(&complete.options, given);
    }
    arguments_free(line);
    *line = complete;
}

Fixture *make_fixture(void *arguments, Context *context, const Suite *suite) {
    const size_t count = suite->words.count + 1;
    char **words = allocate(count + 1, sizeof *words);
    char keyword[] = "program";
    words[0] = keyword;
    for (size_t i = 1; i < count; i++) {
        words[i] = suite->words.items[i - 1].text;
    }
    Arguments line;
    PathList strings = {0};
    Firmware firmware = {0};
    ImageList images = {0};
    Fixture *fixture = NULL;
    if (arguments_parse(context, &program_line, (int)count, words, &line)) {
        complete_arguments(&line, words + count - line.operand_count, arguments, suite->where.file,
                           &strings);
        if (firmware_load(context, &line, &firmware) && load_program(context, &line, &images)) {
            fixture = fixture_new(context, &firmware.boot, &images);
        }
    }
    image_list_free(&images);
    firmware_free(&firmware);
    arguments_free(&line);
    path_list_free(&strings);
    free(words);
    return fixture;
}
