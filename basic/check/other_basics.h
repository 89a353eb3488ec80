// Words and signs of other BASICs. This BASIC takes them for variables or stops at them, so the
// other checks find a fault, but not its cause.
#ifndef BASIC_CHECK_OTHER_BASICS_H
#define BASIC_CHECK_OTHER_BASICS_H

#include "basic/check/analysis.h"

// Looks at each line that has a finding, or a name with a space in it. Puts the Sorcerer's way in
// place of the findings that such a word explains. An error stays an error of the same name.
void basic_explain_other_basics(BasicAnalysis *analysis);

#endif
