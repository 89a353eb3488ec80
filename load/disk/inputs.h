// What the inputs of a request put on a disk. Only make.c calls these.
#ifndef LOAD_DISK_INPUTS_H
#define LOAD_DISK_INPUTS_H

#include "load/request.h"
#include "pack/disk/files.h"
#include "pack/disk/image.h"

typedef struct {
    DiskName name;
    char *origin;  // for messages
    char *spelled; // the name that it should have had, if that is no CP/M name; or NULL
    Buffer bytes;
    const Disk *from; // if it is on another disk, that stands in for the bytes
    DiskFile file;
} NewDiskFile;

// The first two are given, and the rest zeroed.
typedef struct {
    Context *context;
    const LoadRequest *request;
    DiskImage *base; // the first whole disk, which the files join; or NULL
    const char *base_path;
    LIST(NewDiskFile) files;
    LIST(DiskImage *) others;
    DiskSpace space; // that the files take
} DiskInputs;

bool disk_inputs_read(DiskInputs *inputs);
// Adds built code as a .COM file.
bool disk_inputs_add_program(DiskInputs *inputs, const Image *program);
void disk_inputs_free(DiskInputs *inputs);

#endif
