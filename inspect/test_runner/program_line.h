// A script's `program` line, which names files and options as `sorc run` does. Options may come
// anywhere, be shortened while they stay distinct, and take a value after `=` or as the next word.
#ifndef INSPECT_TEST_RUNNER_PROGRAM_LINE_H
#define INSPECT_TEST_RUNNER_PROGRAM_LINE_H

#include "inspect/test_runner/fixture.h"
#include "inspect/test_runner/script.h"
#include "load/request.h"

// What a line asks for. The request borrows the suite's words, and these paths.
typedef struct {
    LoadRequest request;
    LIST(char *) made_paths;
} ProgramLine;

// Only reads the line, and applies its -W to the context. Free the line even after an error.
bool program_line_read(Context *context, const ScriptSuite *suite, const LoadRequest *defaults,
                       ProgramLine *line);
void program_line_free(ProgramLine *line);
// Whether a line can have the option that `word` begins, and if so whether the next word is its
// value.
bool program_line_takes(const char *word, bool *takes_next);

// Builds and boots what the suite's line names. Its paths are relative to the script. `defaults`
// gives all that the line does not, except the paths. NULL after an error.
TestFixture *program_line_boot(Context *context, const ScriptSuite *suite,
                               const LoadRequest *defaults);

#endif
