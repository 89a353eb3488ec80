// What an expectation looked for, and what it found.
#ifndef INSPECT_TEST_RUNNER_FINDING_H
#define INSPECT_TEST_RUNNER_FINDING_H

#include "inspect/test_runner/script.h"

// A failure reads "expected EXPECTED, but ACTUAL".
typedef struct {
    bool holds;
    Buffer expected;
    Buffer actual;
} Finding;

static inline const char *relation_name(ScriptRelation relation) {
    static const char *const names[] = {"==", "!=", "<", "<=", ">", ">=", "to hold"};
    return names[relation];
}

// `order` is below, at or above 0 as the actual is less, equal or greater.
static inline bool relation_holds(ScriptRelation relation, int order) {
    const bool holds[] = {order == 0, order != 0, (order < 0), order <= 0, (order > 0), order >= 0};
    return holds[relation];
}

// How many bytes are the same at the start of both.
static inline size_t common_length(const Buffer *left, const Buffer *right) {
    size_t same = 0;
    while (same < left->length && same < right->length && left->bytes[same] == right->bytes[same]) {
        same++;
    }
    return same;
}

#endif
