// What the checker has to say. Its passes find things in their own order, so the findings are kept,
// and reported in the order of the program.
#ifndef BASIC_CHECK_FINDINGS_H
#define BASIC_CHECK_FINDINGS_H

#include "basic/program.h"

typedef enum {
    FINDING_SYNTAX,
    FINDING_MISSING_LINE,
    FINDING_TYPE_MISMATCH,
    // The rest are never errors.
    FINDING_HIDDEN_KEYWORD,
    FINDING_SAME_NAME,
    FINDING_NEVER_SET,
    FINDING_IGNORED_TEXT,
    FINDING_EMPTY_INPUT,
    FINDING_JOINED_STRINGS,
    FINDING_UNREACHED,
    FINDING_LONG_LINE,
} FindingKind;

typedef struct {
    FindingKind kind;
    uint32_t offset; // in the program's text
    char *text;
    bool excused; // it lies where it can never run, so it is no error
} Finding;

typedef LIST(Finding) FindingList;

void add_finding(FindingList *findings, FindingKind kind, uint32_t offset, const char *format, ...)
    PRINTF_LIKE(4, 5);
// Without `strict`, errors too are reported as warnings. Of one kind at one place, one is shown.
void report_findings(Context *context, const Program *program, FindingList *findings, bool strict);
void findings_free(FindingList *findings);

#endif
