#include "load/reload.h"

#include "load/load.h"

#include <stdlib.h>

// Most of a request speaks of its own paths, and does not apply to another file.
static bool load_other_file(Context *context, const LoadRequest *request, const char *path,
                            ImageList *images) {
    const LoadRequest other = {.paths = {&path, 1, 1},
                               .include_folders = request->include_folders,
                               .definitions = request->definitions,
                               .progress = request->progress,
                               .ram_size = request->ram_size};
    return load_program_to_run(context, &other, images);
}

bool reload_program(ReloadableProgram *program, Context *context, const char *path,
                    ReloadTrial *trial, void *owner) {
    const char *other = path ? path : program->replacement;
    ImageList images = {0};
    const bool is_built = other ? load_other_file(context, program->request, other, &images)
                                : load_program_to_run(context, program->request, &images);
    if (!is_built || context->error_count > 0 || !trial(owner, context, &images)) {
        image_list_free(&images);
        return false;
    }
    if (path) {
        char *copy = copy_string(path);
        free(program->replacement);
        program->replacement = copy;
    }
    image_list_free(&program->images);
    program->images = images;
    return true;
}

void reload_free(ReloadableProgram *program) {
    image_list_free(&program->images);
    free(program->replacement);
    program->replacement = NULL;
}
