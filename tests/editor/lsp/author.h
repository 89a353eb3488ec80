// Plays someone at an editor, for `sorc lsp`, in the current folder. It keeps its own copy of each
// file, and counts positions in it by itself.
#ifndef TESTS_EDITOR_LSP_AUTHOR_H
#define TESTS_EDITOR_LSP_AUTHOR_H

#include "tests/editor/client.h"

typedef struct {
    char *name, *uri;
    Buffer text;
    int version; // 0 unless it is open
} AuthorFile;

typedef struct {
    Client client;
    char *folder_uri;
    LIST(AuthorFile *) files;
    int last_id;
    Buffer answer; // the last string that a function here returned
} Author;

// With an editor's usual capabilities, or if `is_plain` with none.
void author_start(Author *author, bool is_plain);
// Shuts the server down, which must exit with 0.
void author_finish(Author *author);

// Writes a file, and its folder if that is new.
void author_save(const char *name, const char *text);
// Reads it from the disk when it is first asked for.
AuthorFile *author_file(Author *author, const char *name);
// With NULL, it opens what the disk has.
void author_open(Author *author, const char *name, const char *text);
// Replaces the first `old`, as one change.
void author_type(Author *author, const char *name, const char *old, const char *new);
void author_close(Author *author, const char *name);

// The whole response. The parameters are JSON with ' for ".
json_t *author_request(Author *author, const char *method, const char *format, ...)
    PRINTF_LIKE(3, 4);
// A request at the first `spot` in the file, where a | in `spot` marks the cursor. `more` is added
// to the parameters.
json_t *author_request_at(Author *author, const char *method, const char *name, const char *spot,
                          const char *more);
// The last message of that method that has come, or NULL.
json_t *author_last_message(const Author *author, const char *method);

// These give strings that last until the next.

// Each diagnostic of the file, once the server is idle, as "LINE [TEXT] SEVERITY: MESSAGE\n".
const char *author_problems(Author *author, const char *name);
// Each location that a request gives, as "NAME:LINE [TEXT]\n".
const char *author_places(Author *author, const char *method, const char *name, const char *spot);
const char *author_hover(Author *author, const char *name, const char *spot);
// Each label, with a space before and after.
const char *author_completions(Author *author, const char *name, const char *spot);
// Renames and applies the edit, and returns "". If the server refuses, it returns the reason.
const char *author_rename(Author *author, const char *name, const char *spot, const char *new);

// Applies a WorkspaceEdit to the copies, and tells the server, by saving those that are not open.
void author_apply(Author *author, const json_t *edit);
// The text of the editor's copy.
const char *author_text(Author *author, const char *name);

#endif
