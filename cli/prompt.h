// The debugger's prompt: line editing, recall and completion, by libedit.
#ifndef CLI_PROMPT_H
#define CLI_PROMPT_H

#include "inspect/debugger/console/console.h"

typedef struct Prompt Prompt;

// Called many times a second while the prompt waits. False abandons the line, as Ctrl-C should.
typedef bool PromptAttendant(void *owner);

// NULL, after a remark, if libedit is not installed.
Prompt *prompt_open(Context *context, const Console *console, PromptAttendant *attend, void *owner);
// The next line, valid until the next call; NULL at the end of the input. An empty line stands for
// the last command, if that is one to repeat.
const char *prompt_read(Prompt *prompt);
void prompt_close(Prompt *prompt);

#endif
