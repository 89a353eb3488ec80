#include "editor/lsp/project/search.h"

#include "common/files/identity.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

// How far above a file its project is looked for, when it is under none of the editor's folders.
enum { PARENT_LIMIT = 2 };

typedef struct {
    LspPaths *found;
    size_t entry_count;
} Search;

static bool has_room(const Search *search) {
    return search->entry_count < LSP_FOLDER_ENTRY_LIMIT &&
           search->found->count < LSP_PROJECT_FILE_LIMIT;
}

static bool is_passed_over(const char *name) {
    return name[0] == '.' || !strcmp(name, "build") || !strcmp(name, "node_modules");
}

// Adds the folders within it to `inner`, unless that is NULL. Links to files are followed, and
// links to folders are not.
static void search_folder(Search *search, const char *folder, LspPaths *inner) {
    DIR *listing = opendir(folder);
    for (const struct dirent *entry; listing && has_room(search) && (entry = readdir(listing));) {
        search->entry_count++;
        const bool is_ours = lsp_language_of_path(entry->d_name) != LSP_OTHER;
        const bool may_be_folder = entry->d_type == DT_DIR || entry->d_type == DT_UNKNOWN;
        if (is_passed_over(entry->d_name) || !(is_ours || (may_be_folder && inner))) {
            continue;
        }
        char *path = format_string("%s/%s", folder[1] ? folder : "", entry->d_name);
        struct stat status;
        if (is_ours && entry->d_type == DT_REG) {
            LIST_APPEND(search->found, copy_string(path));
        } else if (is_ours && identity_of_path(path).kind == FILE_REGULAR) {
            LIST_APPEND(search->found, lsp_real_path(path));
        } else if (inner && lstat(path, &status) == 0 && S_ISDIR(status.st_mode)) {
            LIST_APPEND(inner, copy_string(path));
        }
        free(path);
    }
    if (listing) {
        closedir(listing);
    }
}

static bool is_under_any(const LspPaths *folders, const char *path) {
    for (size_t i = 0; i < folders->count; i++) {
        if (lsp_is_within(path, folders->items[i])) {
            return true;
        }
    }
    return false;
}

// Adds the file's folder and those above it to `near`. A Makefile among them marks a project,
// which is searched whole.
static void add_folders_of(const char *path, LspPaths *near, LspPaths *whole) {
    char *folder = lsp_folder_of(path);
    for (int level = 0; level <= PARENT_LIMIT || is_under_any(whole, folder); level++) {
        char *makefile = format_string("%s/Makefile", folder);
        const bool is_top = lsp_paths_have(whole, folder) || strlen(folder) == 1;
        const bool is_project =
            !is_under_any(whole, folder) && identity_of_path(makefile).kind == FILE_REGULAR;
        free(makefile);
        lsp_paths_add(near, folder);
        if (is_project) {
            lsp_paths_add(whole, folder);
        }
        if (is_project || strlen(folder) == 1 || (is_top && level >= PARENT_LIMIT)) {
            break;
        }
        char *parent = lsp_folder_of(folder);
        free(folder);
        folder = parent;
    }
    free(folder);
}

static int compare_paths(const void *left, const void *right) {
    return strcmp(*(char *const *)left, *(char *const *)right);
}

static void sort_without_repeats(LspPaths *paths) {
    if (paths->count > 1) {
        qsort((void *)paths->items, paths->count, sizeof(char *), compare_paths);
    }
    size_t kept = 0;
    for (size_t i = 0; i < paths->count; i++) {
        if (kept > 0 && strcmp(paths->items[kept - 1], paths->items[i]) == 0) {
            free(paths->items[i]);
        } else {
            paths->items[kept++] = paths->items[i];
        }
    }
    paths->count = kept;
}

// The nearest folders come first, and then a level at a time. So a large tree beside the project
// does not use up a limit before the project's own folders are reached.
void lsp_search_files(LspProject *project, const char *path, LspPaths *found) {
    LspPaths near = {0}, whole = {0};
    for (size_t i = 0; i < project->roots.count; i++) {
        lsp_paths_add(&whole, project->roots.items[i]);
    }
    for (size_t i = 0; i <= project->texts.open.count; i++) {
        const char *seed = i ? project->texts.open.items[i - 1]->path : path;
        if (seed) {
            LIST_APPEND(found, copy_string(seed));
        }
        if (seed && lsp_is_file_path(seed)) {
            add_folders_of(seed, &near, &whole);
        }
    }
    Search search = {found};
    for (size_t i = 0; i < near.count; i++) {
        search_folder(&search, near.items[i], NULL);
    }
    for (int depth = 0; depth <= LSP_FOLDER_DEPTH_LIMIT; depth++) {
        LspPaths inner = {0};
        for (size_t i = 0; i < whole.count && has_room(&search); i++) {
            search_folder(&search, whole.items[i], &inner);
        }
        lsp_paths_free(&whole);
        whole = inner;
    }
    project->is_cut_short = !has_room(&search);
    free(project->deep_folder);
    project->deep_folder = whole.count ? copy_string(whole.items[0]) : NULL;
    sort_without_repeats(found);
    lsp_paths_free(&near);
    lsp_paths_free(&whole);
}
