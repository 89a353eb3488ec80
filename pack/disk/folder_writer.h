// Writing a disk's files into a host's folder, all or nothing. A link in the folder is replaced and
// never followed, so nothing outside the folder changes.
#ifndef PACK_DISK_FOLDER_WRITER_H
#define PACK_DISK_FOLDER_WRITER_H

#include "common/files/output.h"
#include "pack/disk/name.h"

// The first three are given, and the rest zeroed.
typedef struct {
    Context *context;
    const char *folder; // made if need be
    bool is_synced;
    bool has_failed;
    LIST(Output) outputs;
    LIST(char *) erasures;
    LIST(char *) new_folders;
} FolderWriter;

// `host_name` is a name within that user's folder. Nothing shows there until the commit.
void folder_writer_put(FolderWriter *writer, uint8_t user, const char *host_name,
                       const uint8_t *bytes, size_t count);
void folder_writer_erase(FolderWriter *writer, const char *path);
// Makes every change, or none if one has failed. Either way it releases the writer.
bool folder_writer_commit(FolderWriter *writer);

#endif
