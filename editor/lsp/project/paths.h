// The one spelling of each file's path, and its URI.
#ifndef EDITOR_LSP_PROJECT_PATHS_H
#define EDITOR_LSP_PROJECT_PATHS_H

#include "common/buffer.h"

enum { LSP_URI_LIMIT = 16384 };

// It owns its strings.
typedef LIST(char *) LspPaths;

bool lsp_paths_have(const LspPaths *paths, const char *path);
// Adds a copy, unless it is there.
void lsp_paths_add(LspPaths *paths, const char *path);
void lsp_paths_free(LspPaths *paths);

// A new string: the path with no links or dots, though its file need not exist. A bare name that
// is no file, as that of the built-in sorcerer.inc, stays as it is.
NEVER_NULL char *lsp_real_path(const char *path);
// False for such a bare name.
static inline bool lsp_is_file_path(const char *path) {
    return path[0] == '/';
}
// A new string, with no closing slash unless it is the root.
NEVER_NULL char *lsp_folder_of(const char *path);
// Whether `path` is `folder`, or lies anywhere below it.
bool lsp_is_within(const char *path, const char *folder);

// A new string, or NULL if it is not the URI of a file on this machine.
char *lsp_path_of_uri(const char *uri);
// Appends the text with an escape for each byte that a URI's path cannot hold.
void lsp_append_escaped(Buffer *out, const char *path);

#endif
