// A program that is built again while it runs. A build that fails leaves the last good one alone.
#ifndef LOAD_RELOAD_H
#define LOAD_RELOAD_H

#include "load/request.h"

// The request is given, and the rest start zeroed.
typedef struct {
    const LoadRequest *request;
    char *replacement; // the file that has taken the place of the request's paths, or NULL
    ImageList images;  // of the last good build
} ReloadableProgram;

// Tries newly built images, as by booting them, while the old ones still exist. False refuses them.
typedef bool ReloadTrial(void *owner, Context *context, const ImageList *images);

// Builds the program, or if `path` is not NULL that file, which then takes its place. Any error
// counted in `context` fails the build.
bool reload_program(ReloadableProgram *program, Context *context, const char *path,
                    ReloadTrial *trial, void *owner);
void reload_free(ReloadableProgram *program);

#endif
