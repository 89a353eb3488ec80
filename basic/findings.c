#include "basic/findings.h"

#include "basic/tokenize.h"

#include <stdlib.h>
#include <string.h>

static const char *const warning_names[] = {
    [FINDING_SYNTAX] = "syntax",
    [FINDING_MISSING_LINE] = "missing-line",
    [FINDING_TYPE_MISMATCH] = "type-mismatch",
    [FINDING_HIDDEN_KEYWORD] = "hidden-keyword",
    [FINDING_SAME_NAME] = "same-name",
    [FINDING_NEVER_SET] = "never-set",
    [FINDING_IGNORED_TEXT] = "ignored-text",
    [FINDING_EMPTY_INPUT] = "empty-input",
    [FINDING_JOINED_STRINGS] = "joined-strings",
    [FINDING_UNREACHED] = "unreached",
    [FINDING_LONG_LINE] = "long-line",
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
            report_warning(context, where, warning_names[finding->kind], "%s", finding->text);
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
