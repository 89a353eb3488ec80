#include "common/text/search.h"

#include <stdint.h>
#include <string.h>
#include <strings.h>

char *text_find_or_end(const char *text, char character) {
    char *found = strchr(text, character);
    return found ? found : strchr(text, 0);
}

char *text_line_end(const char *text) {
    return text_find_or_end(text, '\n');
}

char *text_find_any_case(const char *text, const char *part) {
    const size_t length = strlen(part);
    // The two cases of a letter differ only in this bit, so few places need the whole comparison.
    enum { CASE_BIT = 0x20 };
    for (; length && ((*text ^ *part) & ~CASE_BIT || strncasecmp(text, part, length) != 0);
         text++) {
        if (!*text) {
            return NULL;
        }
    }
    return (char *)text;
}

void *bytes_find(const void *bytes, size_t count, const void *part, size_t part_count) {
    if (part_count == 0 || part_count > count) {
        return part_count == 0 ? (void *)bytes : NULL;
    }
    const uint8_t *const past_last = (const uint8_t *)bytes + (count - part_count) + 1;
    const uint8_t first = *(const uint8_t *)part;
    for (const uint8_t *at = bytes; (at = memchr(at, first, (size_t)(past_last - at))); at++) {
        if (memcmp(at, part, part_count) == 0) {
            return (void *)at;
        }
    }
    return NULL;
}
