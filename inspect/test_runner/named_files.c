#include "inspect/test_runner/named_files.h"

#include "common/files/file.h"
#include "common/files/output.h"

#include <stdlib.h>

static void note_input(Context *context, const char *path) {
    const FileIdentity identity = identity_of_path(path);
    if (identity.kind != FILE_ABSENT) {
        context_add_input(context, path, identity);
    }
}

static bool claim(Context *context, const ScriptActionList *actions, bool updates_pictures,
                  Needs *met) {
    bool ok = true;
    for (size_t i = 0; ok && i < actions->count; i++) {
        const ScriptAction *action = &actions->items[i];
        if (action->kind != ACTION_TAPE && action->kind != ACTION_DISK &&
            action->kind != EXPECT_PICTURE) {
            continue;
        }
        char *path = path_beside(action->where.file, action->operands.items[0].text);
        if (action->kind != EXPECT_PICTURE || !updates_pictures) {
            note_input(context, path);
        } else if (!action->negated) {
            needs_meet(met, NEED_PICTURE);
            ok = output_is_allowed(context, path);
        }
        free(path);
    }
    return ok;
}

bool script_claim_named_files(Context *context, const ScriptSuite *suite, bool updates_pictures,
                              Needs *met) {
    bool ok = claim(context, &suite->prelude, updates_pictures, met);
    for (size_t i = 0; ok && i < suite->tests.count; i++) {
        ok = claim(context, &suite->tests.items[i].actions, updates_pictures, met);
    }
    return ok;
}
