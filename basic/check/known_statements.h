// A way past the grammar for statements like those that it has accepted before.
// tests/basic/shortcuts_test.c holds it to the long way.
#ifndef BASIC_CHECK_KNOWN_STATEMENTS_H
#define BASIC_CHECK_KNOWN_STATEMENTS_H

#include "basic/check/analysis.h"

// Between statements, with no token read ahead: passes over each whose kinds of token are known,
// and notes its names, what it sets, and the loop that it opens or closes.
void basic_pass_known_statements(BasicAnalysis *analysis);

#endif
