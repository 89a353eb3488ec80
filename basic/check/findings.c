#include "basic/check/findings.h"

#include "basic/source/tokenize.h"

#include <stdlib.h>
#include <string.h>

// Findings at one place are shown in this order. The first three are errors.
static const uint8_t ranks[WARNING_COUNT] = {
    [WARNING_SYNTAX] = 1,         [WARNING_MISSING_LINE] = 2,  [WARNING_TYPE_MISMATCH] = 3,
    [WARNING_HIDDEN_KEYWORD] = 4, [WARNING_SAME_NAME] = 5,     [WARNING_NEVER_SET] = 6,
    [WARNING_IGNORED_TEXT] = 7,   [WARNING_EMPTY_INPUT] = 8,   [WARNING_JOINED_STRINGS] = 9,
    [WARNING_UNREACHED] = 10,     [WARNING_LONG_LINE] = 11,    [WARNING_OTHER_BASIC] = 12,
    [WARNING_OUT_OF_RANGE] = 13,  [WARNING_STRING_SPACE] = 14, [WARNING_NOT_IN_ORIGINAL] = 15,
};

// Tracing stored bytes to the source is quick only in the order of the text. So until the findings
// are sorted, the columns of each hold its span of the stored text.
void basic_add_finding(HeldMessages *findings, Warning warning, BasicSpan span, const char *format,
                       ...) {
    const bool is_error = ranks[warning] <= ranks[WARNING_TYPE_MISMATCH];
    const HeldMessage finding = {.order = (uint64_t)span.start << 8 | ranks[warning],
                                 .severity = is_error ? SEVERITY_ERROR : SEVERITY_WARNING,
                                 .warning = warning,
                                 .where = {.column = span.start, .end_column = span.end}};
    va_list arguments;
    va_start(arguments, format);
    held_add_list(findings, finding, format, arguments);
    va_end(arguments);
}

void basic_add_cure(HeldMessages *findings, const char *cure) {
    findings->items[findings->count - 1].cure = cure;
}

BasicSpan basic_finding_span(const HeldMessage *finding) {
    return (BasicSpan){finding->where.column, finding->where.end_column};
}

// Steps `*index` past the sorted findings of one kind at one place, and returns the one of them
// whose text sorts first.
static const HeldMessage *take_finding(const HeldMessages *findings, size_t *index) {
    const HeldMessage *best = &findings->items[*index];
    for (++*index; *index < findings->count && findings->items[*index].order == best->order;
         ++*index) {
        if (strcmp(findings->items[*index].text, best->text) < 0) {
            best = &findings->items[*index];
        }
    }
    return best;
}

static void drop_withdrawn(HeldMessages *findings) {
    size_t kept = 0;
    for (size_t i = 0; i < findings->count; i++) {
        if (findings->items[i].warning == NO_WARNING) {
            free(findings->items[i].text);
        } else {
            findings->items[kept++] = findings->items[i];
        }
    }
    findings->count = kept;
}

void basic_report_findings(Context *context, const BasicProgram *program, HeldMessages *findings,
                           bool strict) {
    drop_withdrawn(findings);
    held_sort(findings);
    BasicLocator locator = {program};
    for (size_t i = 0; i < findings->count;) {
        const HeldMessage *finding = take_finding(findings, &i);
        const bool is_error = strict && finding->severity == SEVERITY_ERROR;
        const Location where = basic_locate(&locator, basic_finding_span(finding));
        report_text(context, is_error ? SEVERITY_ERROR : SEVERITY_WARNING,
                    is_error ? NO_WARNING : finding->warning, where, finding->text);
        if (finding->cure) {
            report_cure(context, where, finding->cure);
        }
    }
}
