// Questions about the path of an output, to ask before a long run rather than after it.
#ifndef EMU_DEVICES_DESTINATION_H
#define EMU_DEVICES_DESTINATION_H

#include "common/diagnostics.h"

// True for standard output, a pipe or a device: what is written there is not replaced later.
bool destination_is_stream(const char *path);
// False, with a message, if `path` is an input or cannot be written. Nothing there is changed.
bool destination_check(Context *context, const char *path);
// True if both name one file, which need not exist yet.
bool destinations_clash(const char *first, const char *second);

#endif
