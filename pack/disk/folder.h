// A host's folder as a disk. The files of user 3 are in its folder user3/, and so on.
#ifndef PACK_DISK_FOLDER_H
#define PACK_DISK_FOLDER_H

#include "common/diagnostics/report.h"
#include "pack/disk/files.h"

// Names past this many in one folder are not looked at.
enum { FOLDER_NAME_LIMIT = 200000 };

// What should be on the disk if not everything fits. Either may be NULL.
typedef struct {
    const char *program; // the path of the program that will run
    const char *tail;    // its command tail
} DiskWishes;

typedef enum {
    FOLDER_FILE_UNSEEN, // only its name is known yet
    FOLDER_FILE_SEEN,   // and its size
    FOLDER_FILE_ON_DISK,
    // Left out:
    FOLDER_FILE_ODD_NAME,
    FOLDER_FILE_NAME_TAKEN,
    FOLDER_FILE_NO_FILE,
    FOLDER_FILE_UNREADABLE,
    FOLDER_FILE_TOO_LARGE,
    FOLDER_FILE_NO_ROOM,
} FolderFileState;

typedef struct {
    char *host_name;
    DiskName name; // the nearest, if the host's is no CP/M name
    FolderFileState state;
    uint32_t size; // once it has been seen
} FolderFile;

typedef struct {
    char *path;
    LIST(FolderFile) files; // those left out too, in no order
} DiskFolder;

// Puts what it can of the folder on `disk`, which must be formatted and empty. It fails only if the
// folder itself cannot be listed, and reports nothing else. Free the folder either way.
bool disk_folder_read(Context *context, DiskFolder *folder, const char *path,
                      const DiskWishes *wishes, Disk *disk);
// Only lists the folder, and leaves each file unseen unless its name rules it out.
bool disk_folder_list(Context *context, DiskFolder *folder, const char *path);
// Learns the size of an unseen file, or why it must be left out.
void disk_folder_see(const DiskFolder *folder, FolderFile *file);
// Appends the file's bytes. False, with no message, unless it is a plain file that a disk can hold.
bool disk_folder_read_file(const char *path, Buffer *bytes);
// A new string.
NEVER_NULL char *disk_folder_file_path(const DiskFolder *folder, const FolderFile *file);
// Words that follow "it was left out: ", or NULL if it was not.
const char *disk_folder_why_left_out(const FolderFile *file);
void disk_folder_free(DiskFolder *folder);

#endif
