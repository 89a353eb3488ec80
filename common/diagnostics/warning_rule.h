// What follows -W: NAME, no-NAME, error, error=NAME or no-error=NAME.
#ifndef COMMON_DIAGNOSTICS_WARNING_RULE_H
#define COMMON_DIAGNOSTICS_WARNING_RULE_H

#include "common/context.h"

// Changes the context's policies. Returns NULL, or else the part of `rule` that names no warning.
const char *warning_rule_apply(Context *context, const char *rule);

#endif
