// Finding what is wrong with a disk, and which files that spoils. Only directory.c calls these.
#ifndef PACK_DISK_FAULTS_H
#define PACK_DISK_FAULTS_H

#include "pack/disk/directory.h"

// For an entry that is neither free nor a file's.
void disk_note_stray_entry(DiskDirectory *directory, const uint8_t *entry, size_t index);
// Once the files are known: checks their entries, and then every sector.
void disk_find_faults(DiskDirectory *directory, const Disk *disk, size_t track_count);

#endif
