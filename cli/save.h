// Images to the output that the options name.
#ifndef CLI_SAVE_H
#define CLI_SAVE_H

#include "cli/command.h"
#include "common/image.h"

// Sets the header fields that were given, and writes the images to -o.
bool save_output(Context *context, const Arguments *arguments, ImageList *images);

#endif
