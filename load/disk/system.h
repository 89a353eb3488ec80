// What a disk's reserved tracks hold.
#ifndef LOAD_DISK_SYSTEM_H
#define LOAD_DISK_SYSTEM_H

#include "common/buffer.h"
#include "common/disk.h"

typedef enum { DISK_HAS_NO_SYSTEM, DISK_HAS_OUR_SYSTEM, DISK_HAS_OTHER_SYSTEM } DiskSystem;

DiskSystem load_disk_system(const Disk *disk);
// Puts our CP/M there. A cold boot will run `command`, which may be empty.
void load_put_disk_system(Disk *disk, const char *command);
// Appends words that follow "a disk with".
void load_describe_disk_system(Buffer *out, const Disk *disk);

#endif
