// An editor's side of a debugging session. JSON is written as for client.h, with ' for ".
#ifndef TESTS_EDITOR_DAP_EDITOR_H
#define TESTS_EDITOR_DAP_EDITOR_H

#include "tests/editor/client.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

typedef struct {
    Client client;
    int last_request;
    size_t events_seen; // a position among all that was received
    Buffer output;      // the text of the output events so far
} DapEditor;

void write_source(const char *path, const char *text);

// Starts `sorc dap`.
void editor_start(DapEditor *editor);
// Also initializes it, and launches with these arguments. The program waits for configurationDone.
void editor_launch(DapEditor *editor, const char *arguments);
// Likewise, and lets it run.
void editor_run(DapEditor *editor, const char *arguments);
// Likewise with stopOnEntry, up to that stop.
void editor_enter(DapEditor *editor, const char *program, const char *options);
// Disconnects, and expects exit status 0.
void editor_finish(DapEditor *editor);

// The next response, which must answer request `number`.
json_t *editor_response(DapEditor *editor, int number);
// Sends a request that must succeed, and returns the response's body.
json_t *editor_ask(DapEditor *editor, const char *command, const char *format, ...)
    PRINTF_LIKE(3, 4);
// The response's body must fit `pattern`.
void editor_expect(DapEditor *editor, const char *command, const char *arguments,
                   const char *pattern);
// The request must fail, with `words` in its error. Returns the response.
json_t *editor_expect_refusal(DapEditor *editor, const char *command, const char *arguments,
                              const char *words);
// The body of the next such event. It fails if the program stops or ends first.
json_t *editor_await(DapEditor *editor, const char *event);
// That body must fit `pattern`.
void editor_expect_event(DapEditor *editor, const char *event, const char *pattern);
// Waits until the output holds `words`, and then forgets it.
void editor_await_output(DapEditor *editor, const char *words);

// The next stop has this reason, and is at this line.
void editor_expect_stop(DapEditor *editor, const char *reason, int line);
// Sends a request that moves the machine, and does the same.
void editor_move(DapEditor *editor, const char *command, const char *reason, int line);
void editor_expect_value(DapEditor *editor, const char *expression, const char *result);
// The row of that name among the variables of `reference`.
json_t *editor_variable(DapEditor *editor, int64_t reference, const char *name);
// Sets that row, which must then show `shown`.
void editor_set_variable(DapEditor *editor, int64_t reference, const char *name, const char *value,
                         const char *shown);
int64_t editor_scope(DapEditor *editor, const char *name);

#endif
