// Files that hold a program in some other shape: the Development Pac's texts, and a ROM-PAC that
// was saved with a byte too many. Each function may replace `*image`.
#ifndef LOAD_STORED_PROGRAM_H
#define LOAD_STORED_PROGRAM_H

#include "load/request.h"

// Makes it ready to run. False, with a message, if it is no program or lacks its cartridge.
bool load_prepare_to_run(Context *context, const LoadRequest *request, Image **image);
// Gives it a shape that the request's output can hold, if there is one.
bool load_prepare_for_output(Context *context, const LoadRequest *request, Image **image);

#endif
