#include "cli/warning_rules.h"

#include <string.h>

// Scripts give these, so a name stays here even if its warning goes.
static const char *const warning_names[] = {
    // Assembly
    "after-end", "distance", "escape", "leading-zero", "letter-case", "lone-label",
    "missing-argument", "open-phase", "precedence", "redefined", "register-name", "scope", "truth",
    "user",
    // BASIC
    "empty-input", "empty-line", "hidden-keyword", "ignored-text", "joined-strings", "line-order",
    "long-line", "missing-line", "never-set", "same-name", "self-reading", "syntax", "too-big",
    "type-mismatch", "unreached",
    // Files and tapes
    "audio-length", "damaged", "dropped", "long-name", "over-rom", "over-stack", "repaired",
    // Running
    "empty-recording", "empty-serial", "long-trace", "tape-end", "unread-keys", "work-area"};

static const char *after_prefix(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0 ? text + strlen(prefix) : NULL;
}

static bool is_warning_name(const char *name) {
    for (size_t i = 0; i < COUNT_OF(warning_names); i++) {
        if (strcmp(warning_names[i], name) == 0) {
            return true;
        }
    }
    return false;
}

static bool apply_rule(Context *context, const Arguments *arguments, const char *rule) {
    if (strcmp(rule, "error") == 0) {
        set_warning_policy(context, NULL, WARNING_IS_ERROR);
        return true;
    }
    // Typed from habit; every warning is on already.
    if (strcmp(rule, "all") == 0 || strcmp(rule, "extra") == 0) {
        return true;
    }
    const char *failing = after_prefix(rule, "error=");
    const char *excused = after_prefix(rule, "no-error=");
    const char *hidden = excused ? NULL : after_prefix(rule, "no-");
    const char *name = failing ? failing : excused ? excused : hidden ? hidden : rule;
    if (!is_warning_name(name)) {
        usage_error(context, arguments, "-W%s: no warning is named '%s'", rule, name);
        return false;
    }
    set_warning_policy(context, name,
                       failing  ? WARNING_IS_ERROR
                       : hidden ? WARNING_OFF
                                : WARNING_SHOWN);
    return true;
}

bool apply_warning_rules(Context *context, const Arguments *arguments) {
    size_t cursor = 0;
    for (const char *rule; (rule = option_next(arguments, "warn", &cursor));) {
        if (!apply_rule(context, arguments, rule)) {
            return false;
        }
    }
    return true;
}
