// Names for a program that was built elsewhere.
#ifndef LOAD_SYMBOL_FILES_H
#define LOAD_SYMBOL_FILES_H

#include "load/request.h"

// Adds the symbols of the request's symbol files to each of the images. The first may be given
// its own source in place of one, and then gets its lines too.
bool load_symbol_files(Context *context, const LoadRequest *request, ImageList *images);

#endif
