// The one rule by which assembly and BASIC find a file that a source names. The places are: beside
// the file that names it, each include folder, beside the main source, and the current folder.
// All are tried for the exact name first. Sources from CP/M and Windows heed no letter case and may
// leave the extension out, so the places are then tried in any case, and then with each extension.
#ifndef COMMON_FILES_INCLUDE_H
#define COMMON_FILES_INCLUDE_H

#include "common/files/provider.h"

typedef struct {
    const FileProvider *provider; // may be NULL
    const char *includer;
    const char *main_source;
    const char *const *folders;
    size_t folder_count;
    const char *const *extensions; // such as ".inc", for a name that has none; NULL-ended, or NULL
    bool exact_only;
    // The search adds what it did, so that its caller can limit a source's work.
    size_t system_calls, folder_entries;
} IncludeSearch;

// A new string with the file's path, or NULL. Only a regular file or unsaved text is found, since a
// device or a pipe might never end. A backslash in `name` is taken for a slash.
char *include_find(IncludeSearch *search, const char *name);

#endif
