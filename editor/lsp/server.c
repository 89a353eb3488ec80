#include "editor/lsp/server.h"

#include "editor/lsp/features/features.h"

#include <stdlib.h>
#include <string.h>

// Messages that have already come are read ahead, since one may cancel a request before it.
enum { READ_AHEAD_LIMIT = 32 };

// What the server reads from a request's parameters before its handler is called.
typedef enum { ABOUT_NOTHING, ABOUT_DOCUMENT, ABOUT_POSITION, ABOUT_RANGE } Subject;

typedef struct {
    const char *name;
    LspHandler *handler;
    Subject subject;
} Method;

typedef struct {
    json_t *message; // NULL if it was malformed
    char *fault;
} Waiting;

typedef struct {
    Waiting items[READ_AHEAD_LIMIT];
    size_t count;
} Queue;

static bool offers_markdown(const Json *json, const json_t *formats) {
    for (size_t i = 0; i < json_count(json, formats); i++) {
        const char *format = json_text_at(json, json_item(json, formats, i), "");
        if (format && strcmp(format, "markdown") == 0) {
            return true;
        }
    }
    return false;
}

static void read_abilities(LspServer *server, const json_t *abilities) {
    const Json *json = server->json;
    const json_t *document = json_at(json, abilities, "textDocument");
    const json_t *workspace = json_at(json, abilities, "workspace");
    server->takes_markdown = offers_markdown(json, json_at(json, document, "hover.contentFormat"));
    server->takes_nested_symbols =
        json_flag_at(json, document, "documentSymbol.hierarchicalDocumentSymbolSupport", false);
    server->takes_versioned_edits =
        json_flag_at(json, workspace, "workspaceEdit.documentChanges", false);
    server->watches_files =
        json_flag_at(json, workspace, "didChangeWatchedFiles.dynamicRegistration", false);
    server->refreshes_hints = json_flag_at(json, workspace, "inlayHint.refreshSupport", false);
}

// The protocol allows a provider's options only to an editor that has said it takes them.
static json_t *capabilities(const Json *json, const json_t *document) {
    json_t *all = json->json_object();
    static const char *const plain[] = {
        "hoverProvider",          "definitionProvider",        "referencesProvider",
        "documentSymbolProvider", "documentHighlightProvider", "workspaceSymbolProvider",
        "inlayHintProvider"};
    for (size_t i = 0; i < COUNT_OF(plain); i++) {
        json_put(json, all, plain[i], json->json_true());
    }
    enum { INCREMENTAL = 2 };
    json_put(json, all, "positionEncoding", json_text(json, "utf-16"));
    json_put(json, all, "textDocumentSync",
             json_make(json, "{sb si sb}", "openClose", true, "change", INCREMENTAL, "save", true));
    json_put(json, all, "completionProvider",
             json_make(json, "{s[sss]}", "triggerCharacters", ".", "@", "{"));
    json_put(json, all, "renameProvider",
             json_flag_at(json, document, "rename.prepareSupport", false)
                 ? json_make(json, "{sb}", "prepareProvider", true)
                 : json->json_true());
    json_put(json, all, "codeActionProvider",
             json_at(json, document, "codeAction.codeActionLiteralSupport")
                 ? json_make(json, "{s[sss]}", "codeActionKinds", "quickfix", "refactor", "source")
                 : json->json_true());
    json_put(json, all, "executeCommandProvider",
             json_make(json, "{s[ss]}", "commands", LSP_RENUMBER_COMMAND, LSP_COUNT_COMMAND));
    json_put(json, all, "workspace",
             json_make(json, "{s{sb sb}}", "workspaceFolders", "supported", true,
                       "changeNotifications", true));
    return all;
}

static json_t *initialize(LspRequest *request) {
    const Json *json = request->json;
    LspServer *server = request->server;
    if (server->is_initialized) {
        return lsp_fail(request, LSP_INVALID_REQUEST, "the server is already initialized");
    }
    if (!json_is_object(request->params)) {
        return lsp_fail(request, LSP_INVALID_PARAMS, "initialize needs its parameters");
    }
    server->is_initialized = true;
    read_abilities(server, json_at(json, request->params, "capabilities"));
    const json_t *folders = json_at(json, request->params, "workspaceFolders");
    for (size_t i = 0; i < json_count(json, folders); i++) {
        lsp_add_root(server, json_text_at(json, json_item(json, folders, i), "uri"));
    }
    if (server->project.roots.count == 0) {
        lsp_add_root(server, json_text_at(json, request->params, "rootUri"));
    }
    const json_t *document = json_at(json, request->params, "capabilities.textDocument");
    return json_make(json, "{so s{ss ss}}", "capabilities", capabilities(json, document),
                     "serverInfo", "name", "sorc", "version", SORC_VERSION);
}

static json_t *initialized(LspRequest *request) {
    if (request->server->watches_files) {
        request->server->watches_files = false;
        lsp_ask(request->server, "client/registerCapability",
                json_make(request->json, "{s[{ss ss s{s[{ss}{ss}]}}]}", "registrations", "id",
                          "files", "method", "workspace/didChangeWatchedFiles", "registerOptions",
                          "watchers", "globPattern", "**/*.{asm,inc,z80,s,mac,bas,test,png}",
                          "globPattern", "**/Makefile"));
    }
    return NULL;
}

static json_t *shut_down(LspRequest *request) {
    request->server->is_shut_down = true;
    return NULL;
}

static const Method requests[] = {
    {"initialize", initialize},
    {"shutdown", shut_down},
    {"textDocument/hover", lsp_hover, ABOUT_POSITION},
    {"textDocument/definition", lsp_definition, ABOUT_POSITION},
    {"textDocument/references", lsp_references, ABOUT_POSITION},
    {"textDocument/documentHighlight", lsp_highlights, ABOUT_POSITION},
    {"textDocument/prepareRename", lsp_prepare_rename, ABOUT_POSITION},
    {"textDocument/rename", lsp_rename, ABOUT_POSITION},
    {"textDocument/completion", lsp_completion, ABOUT_POSITION},
    {"textDocument/documentSymbol", lsp_document_symbols, ABOUT_DOCUMENT},
    {"textDocument/inlayHint", lsp_inlay_hints, ABOUT_RANGE},
    {"textDocument/codeAction", lsp_code_actions, ABOUT_RANGE},
    {"workspace/symbol", lsp_workspace_symbols},
    {"workspace/executeCommand", lsp_execute_command},
    {0},
};

static const Method notifications[] = {
    {"initialized", initialized},
    {"textDocument/didOpen", lsp_did_open},
    {"textDocument/didChange", lsp_did_change},
    {"textDocument/didClose", lsp_did_close},
    {"textDocument/didSave", lsp_did_change_files},
    {"workspace/didChangeWatchedFiles", lsp_did_change_files},
    {"workspace/didChangeWorkspaceFolders", lsp_did_change_folders},
    {0},
};

static const Method *method_named(const Method *table, const char *name) {
    while (table->name && strcmp(table->name, name) != 0) {
        table++;
    }
    return table->name ? table : NULL;
}

static bool read_subject(LspRequest *request, Subject subject) {
    const Json *json = request->json;
    const json_t *params = request->params;
    if (subject == ABOUT_NOTHING) {
        return true;
    }
    if (!lsp_take_document(request, json_text_at(json, params, "textDocument.uri"))) {
        return false;
    }
    if (subject == ABOUT_POSITION &&
        !lsp_read_point(json, request->text, json_at(json, params, "position"), &request->start)) {
        lsp_fail(request, LSP_INVALID_PARAMS, "a position with a line and a character is needed");
    }
    if (subject == ABOUT_RANGE &&
        !lsp_read_range(json, request->text, json_at(json, params, "range"), &request->start,
                        &request->end)) {
        lsp_fail(request, LSP_INVALID_PARAMS, "a range that does not run backward is needed");
    }
    return !request->error;
}

static void send_error(LspServer *server, json_t *id, LspErrorCode code, const char *text) {
    const Json *json = server->json;
    channel_send(server->channel, json_make(json, "{ss so s{si so}}", "jsonrpc", "2.0", "id",
                                            id ? json_incref(id) : json->json_null(), "error",
                                            "code", (int)code, "message", json_text(json, text)));
}

static bool is_cancelled(const Json *json, const Queue *queue, const json_t *id) {
    for (size_t i = 0; i < queue->count; i++) {
        const json_t *message = queue->items[i].message;
        const char *method = json_text_at(json, message, "method");
        if (method && strcmp(method, "$/cancelRequest") == 0 &&
            json->json_equal(id, json_at(json, message, "params.id"))) {
            return true;
        }
    }
    return false;
}

static void answer(LspRequest *request, const char *name, json_t *id, const Queue *queue) {
    LspServer *server = request->server;
    const Json *json = request->json;
    const Method *method = method_named(requests, name);
    json_t *result = NULL;
    if (!server->is_initialized && !(method && method->handler == initialize)) {
        lsp_fail(request, LSP_NOT_INITIALIZED, "initialize must come first");
    } else if (server->is_shut_down) {
        lsp_fail(request, LSP_INVALID_REQUEST, "the server has been shut down");
    } else if (!method) {
        lsp_fail(request, LSP_METHOD_NOT_FOUND, "there is no request '%.100s'", name);
    } else if (is_cancelled(json, queue, id)) {
        lsp_fail(request, LSP_CANCELLED, "the request was cancelled");
    } else {
        lsp_publish(server);
        result = read_subject(request, method->subject) ? method->handler(request) : NULL;
    }
    if (request->error) {
        json_release(json, result);
        send_error(server, id, request->error, buffer_text(&request->why));
    } else {
        channel_send(server->channel,
                     json_make(json, "{ss so so}", "jsonrpc", "2.0", "id", json_incref(id),
                               "result", result ? result : json->json_null()));
    }
}

// A notification can have no answer, so its fault goes to the editor's log.
static void take_notification(LspRequest *request, const char *name) {
    LspServer *server = request->server;
    const Method *method = method_named(notifications, name);
    server->has_exited = strcmp(name, "exit") == 0;
    if (method && server->is_initialized && !server->is_shut_down) {
        method->handler(request);
    }
    if (request->error) {
        json_t *text = json_format(request->json, "%s: %s", name, buffer_text(&request->why));
        lsp_notify(server, "window/logMessage",
                   json_make(request->json, "{si so}", "type", LSP_SHOW_ERROR, "message", text));
    }
}

static void take_message(LspServer *server, const json_t *message, const Queue *queue) {
    const Json *json = server->json;
    const char *name = json_text_at(json, message, "method");
    const char *version = json_text_at(json, message, "jsonrpc");
    json_t *id = json_at(json, message, "id");
    const bool has_good_id = json_is_integer(id) || json_is_string(id);
    LspRequest request = {server, json, &server->project, json_at(json, message, "params")};
    if (!name && id && (json_at(json, message, "result") || json_at(json, message, "error"))) {
        return;
    }
    if (!name || (id && !has_good_id) || !version || strcmp(version, "2.0") != 0) {
        send_error(server, has_good_id ? id : NULL, LSP_INVALID_REQUEST,
                   "this is not a request or a notification of JSON-RPC 2.0");
    } else if (id) {
        answer(&request, name, id, queue);
    } else {
        take_notification(&request, name);
    }
    buffer_free(&request.why);
}

// False when there will be no more.
static bool read_ahead(Channel *channel, Queue *queue) {
    Incoming incoming;
    while (queue->count < READ_AHEAD_LIMIT && (queue->count == 0 || channel_is_ready(channel, 0)) &&
           channel_receive(channel, &incoming)) {
        queue->items[queue->count++] =
            (Waiting){incoming.message, incoming.message ? NULL : copy_string(incoming.fault)};
    }
    return queue->count > 0;
}

bool lsp_serve(Channel *channel, const Context *context, const LoadRequest *defaults) {
    LspProgram *model = lsp_program_new(defaults, context->warning_policies);
    LspServer server = {channel, &channel->json, {.defaults = model}};
    Queue queue = {0};
    while (server.has_exited ? queue.count > 0 : read_ahead(channel, &queue)) {
        const Waiting next = queue.items[0];
        memmove(queue.items, queue.items + 1, --queue.count * sizeof next);
        server.project.turn++;
        if (next.message && !server.has_exited) {
            take_message(&server, next.message, &queue);
        } else if (!server.has_exited) {
            send_error(&server, NULL, LSP_PARSE_ERROR, next.fault);
            lsp_note_lost_message(&server);
        }
        json_release(server.json, next.message);
        free(next.fault);
        // Keys that come faster than builds share one build.
        if (queue.count == 0 && !server.has_exited) {
            lsp_publish(&server);
        }
        lsp_forget_read_texts(&server.project.texts);
    }
    lsp_forget_published(&server);
    lsp_remove_copies(&server);
    lsp_paths_free(&server.spelled_roots);
    lsp_project_free(&server.project);
    lsp_program_free(model);
    return server.is_shut_down;
}
