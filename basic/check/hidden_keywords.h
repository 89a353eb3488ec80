// Keywords hidden in names: SCORE is stored as SC, OR and E. Period programs run keywords and names
// together on purpose (FORI=1TO9), so each of these looks for a sign that a name was meant.
#ifndef BASIC_CHECK_HIDDEN_KEYWORDS_H
#define BASIC_CHECK_HIDDEN_KEYWORDS_H

#include "basic/check/analysis.h"

// Looks at the word in which a syntax error lies, and at the statement's first.
void basic_find_keyword_behind_error(BasicAnalysis *analysis, uint32_t offset);
// Looks for an assignment that parses as a statement, such as REMAIN=1, at the keyword at `offset`.
void basic_find_keyword_leading_name(BasicAnalysis *analysis, uint32_t offset);
// Looks for AND, OR or NOT joined to a name, and returns whether it found one.
bool basic_find_operator_in_name(BasicAnalysis *analysis, BasicSpan name);

#endif
