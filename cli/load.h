// Any input, source or packed, to images. Every command that takes a program goes through here.
#ifndef CLI_LOAD_H
#define CLI_LOAD_H

#include "cli/program_options.h"

// What to run: one file from each operand. A .bas beside one other operand is as with --with.
bool load_program(Context *context, const Arguments *arguments, ImageList *images);
// The one file of machine code that `path` holds, or NULL after an error.
Image *load_code(Context *context, const Arguments *arguments, const char *path);

// The steps of loading, for commands that open their inputs themselves.

// Tells BASIC source from assembly, by the extension or else by the decoded text.
bool is_basic_text(const char *path, const Buffer *text);
// Builds the decoded source `text`, and appends its image.
bool load_source(Context *context, const Arguments *arguments, const char *path, const Buffer *text,
                 ImageList *images);
// Moves assembled code to --load. False, with a message, if it is empty or does not fit there.
bool place_assembled(Context *context, const Arguments *arguments, Image *code);
// Applies --with, --autorun, --crunch and --go to the stored programs from `first` on.
bool adapt_stored(Context *context, const Arguments *arguments, ImageList *images, size_t first);
void apply_go_option(const Arguments *arguments, ImageList *files, size_t first);

#endif
