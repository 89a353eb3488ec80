#include "common/diagnostics/warning_rule.h"

#include "common/diagnostics/report.h"

#include <string.h>

static const char *after_prefix(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

const char *warning_rule_apply(Context *context, const char *rule) {
    if (strcmp(rule, "error") == 0) {
        make_warnings_errors(context);
        return NULL;
    }
    // People type these from habit with C compilers. Every warning is on already.
    if (strcmp(rule, "all") == 0 || strcmp(rule, "extra") == 0) {
        return NULL;
    }
    const char *failing = after_prefix(rule, "error=");
    const char *excused = after_prefix(rule, "no-error=");
    const char *hidden = excused ? NULL : after_prefix(rule, "no-");
    const char *name = failing ? failing : excused ? excused : hidden ? hidden : rule;
    const Warning warning = warning_named(name);
    if (warning == NO_WARNING) {
        return name;
    }
    context->warning_policies[warning] = failing ? POLICY_FAIL : hidden ? POLICY_HIDE : POLICY_SHOW;
    return NULL;
}
