// What the server's files share: its state, a request, and the protocol's way of writing places.
#ifndef EDITOR_LSP_STATE_H
#define EDITOR_LSP_STATE_H

#include "editor/lsp/project/project.h"
#include "editor/protocol/channel.h"

// The most places in one answer.
enum { LSP_RESULT_LIMIT = 100000 };

typedef enum {
    LSP_PARSE_ERROR = -32700,
    LSP_INVALID_REQUEST = -32600,
    LSP_METHOD_NOT_FOUND = -32601,
    LSP_INVALID_PARAMS = -32602,
    LSP_NOT_INITIALIZED = -32002,
    LSP_CANCELLED = -32800,
    LSP_REQUEST_FAILED = -32803,
} LspErrorCode;

typedef enum { LSP_SHOW_ERROR = 1, LSP_SHOW_WARNING, LSP_SHOW_INFO } LspMessageType;

// A stretch of one line. It borrows its path.
typedef struct {
    const char *path;
    uint32_t line, start, end;
} LspPlace;

// The diagnostics that the editor has for a file.
typedef struct {
    char *path, *uri;
    json_t *diagnostics;
} LspPublished;

typedef struct {
    Channel *channel;
    const Json *json;
    LspProject project;
    bool is_initialized, is_shut_down, has_exited;
    bool has_news; // diagnostics may have changed
    bool told_of_limit;
    int32_t last_request_id;
    LspPaths spelled_roots; // each of the project's roots, as the editor spells it
    LIST(LspPublished) published;
    LspPaths copies; // of the built-in texts that the editor has been sent to

    // What the editor takes.
    bool takes_markdown, takes_nested_symbols, takes_versioned_edits;
    bool watches_files, refreshes_hints;

    // The lines whose T-states were last asked for. They have a hint until the next edit.
    uint64_t counted_stamp;
    uint32_t first_counted, last_counted;
} LspServer;

typedef struct {
    LspServer *server;
    const Json *json;
    LspProject *project;
    const json_t *params;
    LspText *text;       // if it is about a document
    LspPoint start, end; // if it is about a position or a range
    LspErrorCode error;  // 0 unless it has failed
    Buffer why;
} LspRequest;

// Returns the result, or NULL for null. A notification's is dropped.
typedef json_t *LspHandler(LspRequest *request);

// state.c

// Returns NULL, for a handler to return.
json_t *lsp_fail(LspRequest *request, LspErrorCode error, const char *format, ...)
    PRINTF_LIKE(3, 4);
// Both take over `params`. The answer to a request is not waited for.
void lsp_notify(LspServer *server, const char *method, json_t *params);
void lsp_ask(LspServer *server, const char *method, json_t *params);
void lsp_show(LspServer *server, LspMessageType type, const char *format, ...) PRINTF_LIKE(3, 4);

// A new string. A text that is no file gets a path that no file has. NULL if `uri` is NULL or too
// long.
char *lsp_path_for(const char *uri);
// A new string, or NULL if the path is that of no file.
char *lsp_uri_for(LspServer *server, const char *path);
// Whether the file is one that lsp_uri_for has written for a built-in text.
bool lsp_is_copy(const LspServer *server, const char *path);
void lsp_remove_copies(LspServer *server);

// By path, and then by where they start.
int lsp_compare_places(const LspPlace *left, const LspPlace *right);
// False unless `position` is one of the protocol's.
bool lsp_read_point(const Json *json, const LspText *text, const json_t *position, LspPoint *point);
bool lsp_read_range(const Json *json, const LspText *text, const json_t *range, LspPoint *start,
                    LspPoint *end);
json_t *lsp_position(const Json *json, LspText *text, LspPoint point);
json_t *lsp_range_between(const Json *json, LspText *text, LspPoint start, LspPoint end);
json_t *lsp_range(LspServer *server, LspPlace place);
// NULL if the place is in no file.
json_t *lsp_location(LspServer *server, LspPlace place);

// documents.c

LspHandler lsp_did_open, lsp_did_change, lsp_did_close, lsp_did_change_files,
    lsp_did_change_folders;
// A message could not be read, and may have been a change.
void lsp_note_lost_message(LspServer *server);
void lsp_add_root(LspServer *server, const char *uri);

// problems.c

// Sends the diagnostics that have changed, and those of each text that has.
void lsp_publish(LspServer *server);
void lsp_forget_published(LspServer *server);
// Appends an action for each cure of the diagnostics on the request's lines.
void lsp_add_quick_fixes(LspRequest *request, json_t *actions);

#endif
