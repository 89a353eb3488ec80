// One image or folder, as the disk in a drive.
#ifndef EMU_DEVICES_HOST_DISK_H
#define EMU_DEVICES_HOST_DISK_H

#include "emu/machine/drives.h"
#include "pack/disk/store.h"

typedef struct {
    char *path;
    bool is_protected;
    DiskWishes wishes; // borrowed
    bool is_read;      // until then the store is zeroed
    bool is_unlisted;  // the folder could not be read, so its disk is empty
    DiskStore store;
    Disk *with_system; // what goes in the drive, if it is a folder that must boot
} HostDisk;

// An image that no one may write is protected. `wishes` may be NULL. NULL after an error.
HostDisk *host_disk_open(Context *context, const char *path, const DiskWishes *wishes);
// The folder of `wishes->program`. Most programs open no file, so it is not read yet.
NEVER_NULL HostDisk *host_disk_beside_program(const DiskWishes *wishes);
void host_disk_read(HostDisk *disk);
// Takes NULL too.
void host_disk_free(HostDisk *disk);

DiskSource host_disk_source(HostDisk *disk);
// Gives a folder's disk the `system` of CPM_SYSTEM_SIZE bytes. False if an image cannot boot.
bool host_disk_make_bootable(Context *context, HostDisk *disk, const uint8_t *system);
// False if what is written to the disk could not be kept.
bool host_disk_check_writable(Context *context, const HostDisk *disk);

// Warns of what was left off the disk that `name`, from a control block, could mean.
void host_disk_report_missing(Context *context, const HostDisk *disk, const uint8_t *name);
// Says how many files were left off, if any were.
void host_disk_remark_on_left_out(Context *context, const HostDisk *disk);

#endif
