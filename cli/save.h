// Images to the output that the options name.
#ifndef CLI_SAVE_H
#define CLI_SAVE_H

#include "cli/command.h"
#include "load/request.h"

// Sets the header fields that were given, and writes the images to -o.
bool save_output(Context *context, const Arguments *arguments, ImageList *images);
// Likewise, for a request whose format is "tape", but it only appends the bytes to `tape`.
bool save_tape_in_memory(Context *context, const Arguments *arguments, const LoadRequest *request,
                         ImageList *images, Buffer *tape);

#endif
