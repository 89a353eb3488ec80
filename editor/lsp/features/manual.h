// What the manual says of a word. Its pages are built into sorc, so that a routine's contract and a
// keyword's use are written in one place only.
#ifndef EDITOR_LSP_FEATURES_MANUAL_H
#define EDITOR_LSP_FEATURES_MANUAL_H

#include "common/buffer.h"

typedef enum { LSP_ON_DIRECTIVES, LSP_ON_FIRMWARE, LSP_ON_BASIC, LSP_ON_SCRIPTS } LspTopic;

// Appends, as Markdown, the table's row or the paragraph that explains the word. False if none
// does.
bool lsp_append_from_manual(Buffer *out, LspTopic topic, const char *word);

#endif
