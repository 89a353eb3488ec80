#include "common/files/include.h"

#include "common/files/identity.h"
#include "common/files/path.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

// Of the spellings of `part`, the exact one wins, and then the first in ASCII's order.
static void consider_spelling(char **best, const char *spelling, const char *part) {
    const bool is_better = !*best || strcmp(spelling, part) == 0 ||
                           (strcmp(*best, part) != 0 && strcmp(spelling, *best) < 0);
    if (is_better && strcasecmp(spelling, part) == 0) {
        free(*best);
        *best = copy_string(spelling);
    }
}

// Unsaved text that has no file yet is in no listing of its folder.
static void consider_unsaved(const IncludeSearch *search, char **best, const char *path) {
    for (size_t i = 0; search->provider && i < search->provider->count; i++) {
        const char *unsaved = search->provider->items[i].path;
        char *respelled = path_beside(path, path_name(unsaved));
        if (strcasecmp(respelled, path) == 0 && paths_name_one_file(respelled, unsaved)) {
            consider_spelling(best, path_name(unsaved), path_name(path));
        }
        free(respelled);
    }
}

// Respells `part`, the last part of `path`, as its folder has it.
static void match_letter_case(IncludeSearch *search, const char *path, char *part) {
    char *folder_path = path_beside(path, ".");
    DIR *folder = opendir(folder_path);
    search->system_calls++;
    free(folder_path);
    if (!folder) {
        return;
    }
    char *best = NULL;
    for (const struct dirent *entry; (entry = readdir(folder)); search->folder_entries++) {
        consider_spelling(&best, entry->d_name, part);
    }
    closedir(folder);
    consider_unsaved(search, &best, path);
    if (best) {
        memcpy(part, best, strlen(part));
    }
    free(best);
}

// Respells the parts of `path` that lie in its last `name_length` bytes.
static void match_path_case(IncludeSearch *search, char *path, size_t name_length) {
    for (char *part = path + strlen(path) - name_length; part;) {
        char *slash = strchr(part, '/');
        if (slash) {
            *slash = 0;
        }
        match_letter_case(search, path, part);
        if (slash) {
            *slash = '/';
        }
        part = slash ? slash + 1 : NULL;
    }
}

static char *search_places(IncludeSearch *search, const char *name, bool in_any_case) {
    const size_t folder_count = name[0] == '/' ? 0 : search->folder_count;
    for (size_t i = 0; i < folder_count + 3; i++) {
        char *path = i == 0                  ? path_beside(search->includer, name)
                     : i <= folder_count     ? format_string("%s/%s", search->folders[i - 1], name)
                     : i == folder_count + 1 ? path_beside(search->main_source, name)
                                             : copy_string(name);
        if (in_any_case) {
            match_path_case(search, path, strlen(name));
        }
        search->system_calls++;
        if (identity_of_path(path).kind == FILE_REGULAR || provider_find(search->provider, path)) {
            return path;
        }
        free(path);
    }
    return NULL;
}

static char *search_loosely(IncludeSearch *search, const char *name) {
    char *path = search_places(search, name, true);
    const char *const *extension = *path_extension(name) ? NULL : search->extensions;
    for (; !path && extension && *extension; extension++) {
        char *longer = format_string("%s%s", name, *extension);
        path = search_places(search, longer, true);
        free(longer);
    }
    return path;
}

char *include_find(IncludeSearch *search, const char *name) {
    char *with_slashes = copy_string(name);
    for (char *slash = with_slashes; (slash = strchr(slash, '\\'));) {
        *slash = '/';
    }
    char *path = search_places(search, with_slashes, false);
    if (!path && !search->exact_only) {
        path = search_loosely(search, with_slashes);
    }
    free(with_slashes);
    return path;
}
