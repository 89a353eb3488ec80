#include "cli/option_names.h"

#define OPTION_SPELLING(id, name) [id] = (name),

const char *option_name(OptionId id) {
    static const char *const names[] = {[NO_OPTION] = "", OPTION_NAMES(OPTION_SPELLING)};
    return names[id];
}
