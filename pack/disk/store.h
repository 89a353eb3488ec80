// Where a drive's disk is kept on the host: in an image, or as a folder's files.
//
//     DiskStore store;
//     if (disk_store_open(context, &store, path, &(DiskWishes){program, tail})) {
//         *in_drive = *disk_store_disk(&store);
//         ... run the machine ...
//         disk_store_save(context, &store, in_drive);
//     }
//     disk_store_close(&store);
#ifndef PACK_DISK_STORE_H
#define PACK_DISK_STORE_H

#include "pack/disk/folder.h"
#include "pack/disk/image.h"

typedef struct {
    char *path;
    DiskImage *image; // as it was opened
    bool is_folder;
    DiskFolder folder;
} DiskStore;

// A folder's disk has blank system tracks, and `wishes` may be NULL. Close the store either way.
bool disk_store_open(Context *context, DiskStore *store, const char *path,
                     const DiskWishes *wishes);
const Disk *disk_store_disk(const DiskStore *store);
// True if saving `now` would change something on the host.
bool disk_store_is_changed(const DiskStore *store, const Disk *now);
// Writes `now` back, if it has changed: all or nothing, and synced. What has changed on the host
// since it was opened is never replaced, so a store is saved only once.
bool disk_store_save(Context *context, const DiskStore *store, const Disk *now);
// The next of a folder's files that was left out and that `pattern` could mean, or NULL. `*cursor`
// is 0 at first. disk_folder_why_left_out gives the reason.
const FolderFile *disk_store_left_out(const DiskStore *store, const DiskName *pattern,
                                      size_t *cursor);
void disk_store_close(DiskStore *store);

// Saves the image in its layout, all or nothing and synced, even over one of the context's inputs.
bool disk_image_save_over(Context *context, const char *path, const DiskImage *image);

#endif
