// Reads what it can of a message that is too broken or too large to parse, so that the refusal can
// say which request it answers. Only the outermost object's own members are kept.
#ifndef EDITOR_PROTOCOL_SKIMMING_H
#define EDITOR_PROTOCOL_SKIMMING_H

#include <stdbool.h>
#include <stddef.h>

enum { SKIMMED_LIMIT = 1024 };

// A zeroed one is ready.
typedef struct {
    char kept[SKIMMED_LIMIT + 1]; // with no blanks, escapes or inner values
    size_t length, depth, string_length;
    bool is_in_string, is_escaped;
} Skimming;

// Takes the message's next bytes.
void skimming_feed(Skimming *skimming, const char *text, size_t length);
// The text from the start of that member's value on, or "" if there is none.
const char *skimming_member(const Skimming *skimming, const char *name);

#endif
