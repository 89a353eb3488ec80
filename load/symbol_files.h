// Names for a program that was built elsewhere.
#ifndef LOAD_SYMBOL_FILES_H
#define LOAD_SYMBOL_FILES_H

#include "load/request.h"

// Adds the symbols of the request's symbol files to each of the images.
bool load_symbol_files(Context *context, const LoadRequest *request, ImageList *images);

#endif
