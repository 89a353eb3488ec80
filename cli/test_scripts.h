// Finding test scripts, and building the programs that they name.
#ifndef CLI_TEST_SCRIPTS_H
#define CLI_TEST_SCRIPTS_H

#include "cli/command.h"
#include "inspect/test_runner/fixture.h"
#include "inspect/test_runner/script.h"

typedef LIST(char *) PathList;

// Appends the operands that are files, and the scripts in those that are folders, in order of name.
bool find_test_scripts(Context *context, const Arguments *arguments, PathList *scripts);
void path_list_free(PathList *paths);

// A FixtureMaker, whose owner is the command's Arguments.
Fixture *make_fixture(void *arguments, Context *context, const Suite *suite);

#endif
