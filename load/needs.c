#include "load/needs.h"

void needs_meet(Needs *met, Needs needs) {
    if (met) {
        *met |= needs;
    }
}

#define NEED_LACK(name, lack) (lack),

bool needs_check(Context *context, Location where, const char *option, Needs needs, Needs met) {
    static const char *const lacks[] = {NEEDS(NEED_LACK)};
    for (size_t i = 0; i < NEED_COUNT; i++) {
        if ((needs & ~met) >> i & 1) {
            report_warning(context, where, WARNING_IGNORED_OPTION, "--%s has no effect: %s", option,
                           lacks[i]);
            return false;
        }
    }
    return true;
}

void warn_of_overridden_option(Context *context, Location where, const char *option,
                               const char *value, const char *later_value) {
    report_warning(context, where, WARNING_IGNORED_OPTION,
                   "--%s '%s' has no effect: the later --%s '%s' takes its place", option, value,
                   option, later_value);
}
