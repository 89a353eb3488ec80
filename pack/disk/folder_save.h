// Bringing a folder up to date with what a machine did to its disk.
#ifndef PACK_DISK_FOLDER_SAVE_H
#define PACK_DISK_FOLDER_SAVE_H

#include "pack/disk/folder.h"

// `before` is the disk as disk_folder_read left it. Only files that differ on `now` are written or
// erased, all or nothing, and synced. A file that was left out, is read-only or has changed on the
// host meanwhile is never touched: the machine's is saved beside it, and that is an error.
bool disk_folder_save(Context *context, const DiskFolder *folder, const Disk *before,
                      const Disk *now);
// True if the two disks have the same files with the same bytes.
bool disk_files_are_same(const Disk *before, const Disk *now);

#endif
