// The language server. docs/editors.md says what it does.
//
// project/ knows the files and what their programs mean, and nothing of the protocol. server.c
// takes the messages, documents.c follows the editor's texts, and problems.c sends the diagnostics.
// Each request has its answer in features/.
#ifndef EDITOR_LSP_SERVER_H
#define EDITOR_LSP_SERVER_H

#include "editor/protocol/channel.h"
#include "load/request.h"

// Serves until the editor says `exit`, or goes. `defaults` and the context's warning policies are
// for sources that have no Makefile. True if the editor asked to shut down first.
bool lsp_serve(Channel *channel, const Context *context, const LoadRequest *defaults);

#endif
