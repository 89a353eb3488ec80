// The programs that a Makefile builds. It is only read: running make would run a stranger's
// commands.
#ifndef EDITOR_LSP_PROJECT_MAKEFILE_H
#define EDITOR_LSP_PROJECT_MAKEFILE_H

#include "editor/lsp/project/program.h"

// Appends a program for each sorc command in its recipes, those of `asm` and `basic` first. Plain
// variables, $(wildcard), $< and $^ are expanded, and both ways of a conditional are read. If a
// limit left some of it unread, it returns that limit in words, as a new string; otherwise NULL.
char *lsp_programs_of_makefile(const FileProvider *provider, const char *path,
                               LspProgramList *programs);

#endif
