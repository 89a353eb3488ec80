#include "cli/warning_rules.h"

#include <string.h>

static const char *after_prefix(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static bool apply_rule(Context *context, const Arguments *arguments, const char *rule) {
    if (strcmp(rule, "error") == 0) {
        make_warnings_errors(context);
        return true;
    }
    // People type these from habit with C compilers. Every warning is on already.
    if (strcmp(rule, "all") == 0 || strcmp(rule, "extra") == 0) {
        return true;
    }
    const char *failing = after_prefix(rule, "error=");
    const char *excused = after_prefix(rule, "no-error=");
    const char *hidden = excused ? NULL : after_prefix(rule, "no-");
    const char *name = failing ? failing : excused ? excused : hidden ? hidden : rule;
    const Warning warning = warning_named(name);
    if (warning == NO_WARNING) {
        command_usage_error(context, arguments, "-W%s: no warning is named '%s'", rule, name);
        return false;
    }
    context->warning_policies[warning] = failing ? POLICY_FAIL : hidden ? POLICY_HIDE : POLICY_SHOW;
    return true;
}

bool warning_rules_apply(Context *context, const Arguments *arguments) {
    size_t cursor = 0;
    for (const char *rule; (rule = option_next(arguments, OPTION_WARN, &cursor));) {
        if (!apply_rule(context, arguments, rule)) {
            return false;
        }
    }
    return true;
}
