// What one command carries through every part: where its messages go, and which files it has read.
// A zeroed Context counts messages and shows none.
#ifndef COMMON_CONTEXT_H
#define COMMON_CONTEXT_H

#include "common/buffer.h"

#include <sys/types.h>

// Takes one whole message: one or more lines, each ended by a newline.
typedef void MessageSink(void *target, const char *message);

typedef struct {
    char *path;
    dev_t device;
    ino_t inode;
} Input;

typedef enum { WARNING_SHOWN, WARNING_OFF, WARNING_IS_ERROR } WarningPolicy;

typedef struct {
    const char *name; // not owned; NULL for every warning
    WarningPolicy policy;
} WarningRule;

typedef struct {
    MessageSink *sink;
    void *sink_target;
    uint32_t error_count;
    uint32_t warning_count;
    bool last_message_hidden; // its notes are hidden with it
    struct {
        WarningRule *items;
        size_t count, capacity;
    } warning_rules;
    // No output may replace one of these. They are also a build's dependencies.
    struct {
        Input *items;
        size_t count, capacity;
    } inputs;
} Context;

// A context that appends its messages to `messages`.
Context context_collecting(Buffer *messages);
void context_free(Context *context);

#endif
