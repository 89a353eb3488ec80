// Changes to texts: trying them on the programs, and sending them to the editor.
#ifndef EDITOR_LSP_FEATURES_EDITS_H
#define EDITOR_LSP_FEATURES_EDITS_H

#include "editor/lsp/state.h"

typedef struct {
    LspPlace place;
    char *text; // owned
} LspEdit;

// Those of one file lie together, in order, and do not overlap.
typedef LIST(LspEdit) LspEdits;

void lsp_sort_edits(LspEdits *edits);
void lsp_edits_free(LspEdits *edits);
json_t *lsp_workspace_edit(LspServer *server, const LspEdits *edits);
// Tells the user if a limit left some place unsearched, where edits may be missing.
void lsp_warn_of_unsearched(LspServer *server);

// Builds each program with the edits made. False, with the reason in `why_not`, unless it has the
// same bytes and errors as before, and each word still stands for what it did. BASIC may differ in
// its variables' names and its lines' numbers.
bool lsp_edits_keep_meaning(LspProject *project, const LspEdits *edits,
                            const LspProgramList *programs, Buffer *why_not);

#endif
