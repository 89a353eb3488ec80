// Where a diagnostic belongs in the text that the editor shows. A message about a line that a macro
// or a DEFINE has changed counts its columns in the changed text, so its words are looked for
// again.
#ifndef EDITOR_LSP_PLACING_H
#define EDITOR_LSP_PLACING_H

#include "editor/lsp/state.h"

typedef struct {
    char *path; // owned
    LspPlace place;
    bool is_exact; // the place holds the very text that is meant
} LspPlacing;

// `part` is `whole`, or one of its notes. What is about no file goes on the first line of `home`.
LspPlacing lsp_place_diagnostic(LspProject *project, const Diagnostic *whole,
                                const Diagnostic *part, const char *home);

#endif
