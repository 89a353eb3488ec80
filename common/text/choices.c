#include "common/text/choices.h"

#include "common/text/number.h"

#include <string.h>
#include <strings.h>

bool choices_include(const char *choices, const char *value) {
    for (const char *choice = choices;; choice++) {
        const size_t length = strcspn(choice, "|");
        int64_t wanted = 0;
        int64_t given = 0;
        if ((strlen(value) == length && strncasecmp(value, choice, length) == 0) ||
            (parse_number(choice, length, &wanted) && parse_number(value, strlen(value), &given) &&
             wanted == given)) {
            return true;
        }
        choice += length;
        if (!*choice) {
            return false;
        }
    }
}
