// Looking through folders for a project's files.
#ifndef EDITOR_LSP_PROJECT_SEARCH_H
#define EDITOR_LSP_PROJECT_SEARCH_H

#include "editor/lsp/project/project.h"

// Fills `found`, in order, with the open files, `path` unless that is NULL, and the sources,
// scripts and Makefiles near those or under the editor's folders. Notes in the project which
// limits the search met.
void lsp_search_files(LspProject *project, const char *path, LspPaths *found);

#endif
