// What the checker has to say. Its passes find things in their own order, so each finding is held
// (common/diagnostics/held_messages.h), and all are reported in the order of the program.
#ifndef BASIC_CHECK_FINDINGS_H
#define BASIC_CHECK_FINDINGS_H

#include "basic/program.h"
#include "common/diagnostics/held_messages.h"

// A syntax error, a missing line or a type mismatch is held as an error, and the rest as warnings.
void basic_add_finding(HeldMessages *findings, Warning warning, BasicSpan span, const char *format,
                       ...) PRINTF_LIKE(4, 5);
// The last finding is mended by the constant `cure` in the place of its span. It may be NULL.
void basic_add_cure(HeldMessages *findings, const char *cure);
// What a finding is about, until it has been reported.
BasicSpan basic_finding_span(const HeldMessage *finding);
// Without `strict`, errors too are reported as warnings. Of one kind at one place, one is shown.
// A finding whose warning has been set to NO_WARNING is withdrawn.
void basic_report_findings(Context *context, const BasicProgram *program, HeldMessages *findings,
                           bool strict);

#endif
