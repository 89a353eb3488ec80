// Choosing which of a folder's files go on its disk.
#ifndef PACK_DISK_FOLDER_CHOICE_H
#define PACK_DISK_FOLDER_CHOICE_H

#include "pack/disk/folder.h"

// Adds all the listed files if they fit. If not, it takes those that the run is likely to want, and
// then small ones, and leaves room for what the program will write. Each ends on the disk or with a
// reason why not.
void disk_folder_choose(DiskFolder *folder, const DiskWishes *wishes, Disk *disk);

#endif
