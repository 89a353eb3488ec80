#include "cli/warning_options.h"

#include "common/diagnostics/warning_rule.h"

bool options_apply_warning_rules(Context *context, const Arguments *arguments) {
    size_t cursor = 0;
    for (const char *rule; (rule = option_next(arguments, OPTION_WARN, &cursor));) {
        const char *unknown = warning_rule_apply(context, rule);
        if (unknown) {
            command_usage_error(context, arguments, "-W%s: no warning is named '%s'", rule,
                                unknown);
            return false;
        }
    }
    return true;
}
