#include "editor/protocol/skimming.h"

#include <string.h>

// So that a long string leaves room for the members after it.
enum { STRING_LIMIT = 80 };

// Returns whether the character is worth keeping.
static bool pass_in_string(Skimming *skimming, char character) {
    const bool was_escaped = skimming->is_escaped;
    skimming->is_escaped = !was_escaped && character == '\\';
    skimming->is_in_string = was_escaped || character != '"';
    return !skimming->is_in_string ||
           (!was_escaped && !skimming->is_escaped && skimming->string_length++ < STRING_LIMIT);
}

static bool pass_outside_string(Skimming *skimming, char character) {
    skimming->is_in_string = character == '"';
    skimming->string_length = 0;
    skimming->depth += character == '{' || character == '[';
    skimming->depth -= skimming->depth && (character == '}' || character == ']');
    return !strchr(" \t\r\n", character);
}

void skimming_feed(Skimming *skimming, const char *text, size_t length) {
    for (const char *at = text; at < text + length; at++) {
        const bool matters = skimming->is_in_string ? pass_in_string(skimming, *at)
                                                    : pass_outside_string(skimming, *at);
        if (matters && *at && skimming->depth <= 1 && skimming->length < SKIMMED_LIMIT) {
            skimming->kept[skimming->length++] = *at;
        }
    }
}

const char *skimming_member(const Skimming *skimming, const char *name) {
    const size_t length = strlen(name);
    for (const char *at = skimming->kept; (at = strchr(at, '"')); at++) {
        if (strncmp(at + 1, name, length) == 0 && strncmp(at + 1 + length, "\":", 2) == 0) {
            return at + 1 + length + 2;
        }
    }
    return "";
}
