// Making the disk that a request's output names.
#ifndef LOAD_DISK_MAKE_H
#define LOAD_DISK_MAKE_H

#include "load/request.h"
#include "pack/disk/image.h"

bool load_output_is_disk(const LoadRequest *request);
// A disk of `programs`, or if that is NULL of the request's paths. The first disk among those is
// the one that the rest are added to; without one, the disk is new and boots our CP/M. `name`, if
// not NULL, is for the first file. Release the result with free.
DiskImage *load_make_disk(Context *context, const LoadRequest *request, const ImageList *programs,
                          const char *name);

#endif
