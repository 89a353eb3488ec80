#include "common/context.h"

#include <stdlib.h>
#include <string.h>

Context context_apart(const Context *parent, DiagnosticSink sink) {
    Context context = {.sink = sink, .provider = parent->provider};
    memcpy(context.warning_policies, parent->warning_policies, sizeof context.warning_policies);
    return context;
}

static const char *find_input(const Context *context, const char *path, FileIdentity identity) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        const InputFile *input = &context->inputs.items[i];
        const bool both_absent =
            identity.kind == FILE_ABSENT && input->identity.kind == FILE_ABSENT;
        if (both_absent ? paths_name_one_file(input->path, path)
                        : identities_match(input->identity, identity)) {
            return input->path;
        }
    }
    return NULL;
}

void context_add_input(Context *context, const char *path, FileIdentity identity) {
    if (!find_input(context, path, identity)) {
        LIST_APPEND(&context->inputs, (InputFile){copy_string(path), identity});
    }
}

const char *context_input_path(const Context *context, const char *path) {
    return find_input(context, path, identity_of_path(path));
}

void context_free(Context *context) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        free(context->inputs.items[i].path);
    }
    free(context->inputs.items);
    *context = (Context){0};
}
