// The steps that the files of load/ share: from one input that has been read, to its images.
#ifndef LOAD_BUILDER_H
#define LOAD_BUILDER_H

#include "load/request.h"
#include "pack/format.h"
#include "pack/read.h"

// The first three are given.
typedef struct {
    Context *context;
    const LoadRequest *request;
    const char *code_path; // machine code for the next BASIC program to carry, or NULL
    Image *code;           // that code, from when it is read until it is carried
} LoadBuilder;

// Tells BASIC source from assembly, by the extension or else by the decoded text.
bool load_is_basic_text(const char *path, const Buffer *text);
// Notes the needs that are met by an input that has been opened.
void load_note_input(const LoadRequest *request, const PackContents *contents);
AsmOptions load_asm_options(const LoadRequest *request);
// Reads the code at `code_path`, if there is any and it has not been read.
bool load_read_code(LoadBuilder *builder);
// Builds the decoded source `text`, and appends its image.
bool load_build_source(LoadBuilder *builder, const char *path, const Buffer *text,
                       ImageList *images);

typedef enum {
    LOAD_REBUILD_CHANGED, // those that the request changes, as far as the first error
    LOAD_REBUILD_ALL,     // each one, so that all their errors are heard
} LoadRebuild;

// Builds again the stored BASIC programs among the images from `first` on.
bool load_rebuild_basic(LoadBuilder *builder, LoadRebuild which, ImageList *images, size_t first);
// Gives the request's start address, if it has one, to the images from `first` on.
void load_set_entries(const LoadRequest *request, ImageList *images, size_t first);

#endif
