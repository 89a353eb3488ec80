// Ways past the scanner and the grammar for the commonest tokens and statements. They give no
// meaning of their own: tests/basic/shortcuts_test.c holds them to the long way.
#ifndef BASIC_CHECK_SHORTCUTS_H
#define BASIC_CHECK_SHORTCUTS_H

#include "basic/check/analysis.h"

// The grammar's token for a keyword that is one by itself; else 0.
int basic_keyword_token(uint8_t keyword);
// Between statements, with no token read ahead: passes over each whose tokens the grammar has
// accepted before, and notes its names and what it assigns.
void basic_pass_known_statements(BasicAnalysis *analysis);

#endif
