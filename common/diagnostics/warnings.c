#include "common/diagnostics/warnings.h"

#include <string.h>

#define WARNING_NAME(identifier, name) name,
static const char *const names[WARNING_COUNT] = {"", WARNINGS(WARNING_NAME)};

const char *warning_name(Warning warning) {
    return names[warning];
}

Warning warning_named(const char *name) {
    for (Warning warning = NO_WARNING + 1; warning < WARNING_COUNT; warning++) {
        if (strcmp(names[warning], name) == 0) {
            return warning;
        }
    }
    return NO_WARNING;
}
