#include "basic/check/findings.h"

#include "basic/source/tokenize.h"

#include <stdlib.h>
#include <string.h>

static const Warning warnings[] = {
    [FINDING_SYNTAX] = WARNING_SYNTAX,
    [FINDING_MISSING_LINE] = WARNING_MISSING_LINE,
    [FINDING_TYPE_MISMATCH] = WARNING_TYPE_MISMATCH,
    [FINDING_HIDDEN_KEYWORD] = WARNING_HIDDEN_KEYWORD,
    [FINDING_SAME_NAME] = WARNING_SAME_NAME,
    [FINDING_NEVER_SET] = WARNING_NEVER_SET,
    [FINDING_IGNORED_TEXT] = WARNING_IGNORED_TEXT,
    [FINDING_EMPTY_INPUT] = WARNING_EMPTY_INPUT,
    [FINDING_JOINED_STRINGS] = WARNING_JOINED_STRINGS,
    [FINDING_UNREACHED] = WARNING_UNREACHED,
    [FINDING_LONG_LINE] = WARNING_LONG_LINE,
};

void add_finding(FindingList *findings, FindingKind kind, uint32_t offset, const char *format,
                 ...) {
    va_list arguments;
    va_start(arguments, format);
    LIST_APPEND(findings, (Finding){kind, offset, format_string_list(format, arguments)});
    va_end(arguments);
}

static int compare_findings(const void *left, const void *right) {
    const Finding *a = left;
    const Finding *b = right;
    if (a->offset != b->offset) {
        return a->offset < b->offset ? -1 : 1;
    }
    return a->kind != b->kind ? (int)a->kind - (int)b->kind : strcmp(a->text, b->text);
}

static bool is_error(const Finding *finding) {
    return finding->kind <= FINDING_TYPE_MISMATCH && !finding->excused;
}

void report_findings(Context *context, const Program *program, FindingList *findings, bool strict) {
    if (findings->count) {
        qsort(findings->items, findings->count, sizeof *findings->items, compare_findings);
    }
    Locator locator = {program};
    for (size_t i = 0; i < findings->count; i++) {
        const Finding *finding = &findings->items[i];
        if (i && finding[-1].offset == finding->offset && finding[-1].kind == finding->kind) {
            continue;
        }
        const Location where = locate_in_source(&locator, finding->offset);
        if (strict && is_error(finding)) {
            emit_error(context, where, "%s", finding->text);
        } else {
            report_warning(context, where, warnings[finding->kind], "%s", finding->text);
        }
    }
}

void findings_free(FindingList *findings) {
    for (size_t i = 0; i < findings->count; i++) {
        free(findings->items[i].text);
    }
    free(findings->items);
    *findings = (FindingList){0};
}
