#include "common/context.h"

#include <stdlib.h>

static void collect(void *messages, const char *message) {
    buffer_append_text(messages, message);
}

Context context_collecting(Buffer *messages) {
    return (Context){.sink = collect, .sink_target = messages};
}

void context_free(Context *context) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        free(context->inputs.items[i].path);
    }
    free(context->inputs.items);
    free(context->warning_rules.items);
    *context = (Context){0};
}
