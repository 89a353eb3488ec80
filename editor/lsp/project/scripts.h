// Test scripts: the programs that they name, and the words in them that stand for a program's
// names.
#ifndef EDITOR_LSP_PROJECT_SCRIPTS_H
#define EDITOR_LSP_PROJECT_SCRIPTS_H

#include "editor/lsp/project/program.h"
#include "inspect/test_runner/script.h"

// Reads and parses it, as far as it can be. Free the script whatever the result.
void lsp_read_script(Context *context, const char *path, TestScript *script);
// Appends the programs of a `program` line: at least one. Its tests know the names of the first.
void lsp_programs_of_suite(Context *context, const ScriptSuite *suite, LspProgramList *programs);
// Adds the words of the program's scripts to a survey that has the program's own.
void lsp_index_scripts(const LspProgram *program, const FileProvider *provider, LspSurvey *survey);
// Reports each name in the suite that its built program lacks.
void lsp_check_suite(Context *context, const ScriptSuite *suite, const LspProgram *program);

// A script may use the names of sorcerer.inc even if its program does not include that.
bool lsp_lacks_firmware(const LspSurvey *survey);
// Adds those names. `outline` may be NULL.
void lsp_index_firmware(NameIndex *index, AsmOutline *outline);

#endif
