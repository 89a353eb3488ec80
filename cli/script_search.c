#include "cli/script_search.h"

#include "common/files/file.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { SCRIPT_COUNT_LIMIT = 10000, FOLDER_DEPTH_LIMIT = 100 };

typedef struct {
    Context *context;
    const char *root;
    ScriptPaths *scripts;
} Search;

static const char *shown_path(const char *path) {
    return path + (strncmp(path, "./", 2) == 0 ? 2 : 0);
}

static bool cannot_read(const Search *search, const char *path) {
    return report_error(search->context, in_file(shown_path(path)), "cannot read: %s",
                        strerror(errno));
}

static int is_visible(const struct dirent *entry) {
    return entry->d_name[0] != '.';
}

// Unlike alphasort, this gives one order in every locale.
static int by_name(const struct dirent **left, const struct dirent **right) {
    return strcmp((*left)->d_name, (*right)->d_name);
}

static bool search_path(const Search *search, const char *path, uint32_t depth);

// The root is at depth 0.
static bool search_folder(const Search *search, const char *folder, uint32_t depth) {
    if (depth > FOLDER_DEPTH_LIMIT) {
        return report_error(search->context, in_file(shown_path(folder)),
                            "this folder lies deeper than the limit of %d", FOLDER_DEPTH_LIMIT);
    }
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, is_visible, by_name);
    bool ok = count >= 0 || cannot_read(search, folder);
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    for (int i = 0; i < count; i++) {
        char *path = format_string("%s%s%s", folder, slash, entries[i]->d_name);
        ok = ok && search_path(search, path, depth + 1);
        free(path);
        free(entries[i]);
    }
    free((void *)entries);
    return ok;
}

static bool search_path(const Search *search, const char *path, uint32_t depth) {
    struct stat status;
    if (lstat(path, &status) != 0) {
        return cannot_read(search, path);
    }
    if (S_ISDIR(status.st_mode)) {
        return search_folder(search, path, depth);
    }
    if (path_has_extension(path, "test") && file_exists(path)) {
        LIST_APPEND(search->scripts, copy_string(shown_path(path)));
        return search->scripts->count <= SCRIPT_COUNT_LIMIT ||
               report_error(search->context, in_file(search->root),
                            "more scripts than the limit of %d", SCRIPT_COUNT_LIMIT);
    }
    return true;
}

// The root may be a link to a folder.
static bool search_root(Context *context, const char *root, ScriptPaths *scripts) {
    const Search search = {context, root, scripts};
    return identity_of_path(root).kind == FILE_FOLDER ? search_folder(&search, root, 0)
                                                      : search_path(&search, root, 0);
}

bool script_search(Context *context, const Arguments *arguments, ScriptPaths *scripts) {
    bool ok = arguments->operand_count > 0 || search_root(context, ".", scripts);
    for (size_t i = 0; ok && i < arguments->operand_count; i++) {
        if (file_exists(arguments->operands[i])) {
            LIST_APPEND(scripts, copy_string(arguments->operands[i]));
        } else {
            ok = search_root(context, arguments->operands[i], scripts);
        }
    }
    return ok;
}

void script_paths_free(ScriptPaths *paths) {
    for (size_t i = 0; i < paths->count; i++) {
        free(paths->items[i]);
    }
    free(paths->items);
    *paths = (ScriptPaths){0};
}
