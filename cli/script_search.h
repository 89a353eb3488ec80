// Finding the test scripts that a command line means.
#ifndef CLI_SCRIPT_SEARCH_H
#define CLI_SCRIPT_SEARCH_H

#include "cli/command.h"

typedef LIST(char *) ScriptPaths;

// Appends the operands that are files, and the scripts in those that are folders, in order of name.
// Below an operand, it passes over hidden names and links to folders.
bool script_search(Context *context, const Arguments *arguments, ScriptPaths *scripts);
void script_paths_free(ScriptPaths *paths);

#endif
