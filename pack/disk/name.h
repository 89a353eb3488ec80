// The name of a CP/M file, and its spellings: as a host's file name, and as a message shows it.
#ifndef PACK_DISK_NAME_H
#define PACK_DISK_NAME_H

#include "common/buffer.h"

enum { DISK_STEM_LENGTH = 8, DISK_TYPE_LENGTH = 3, DISK_NAME_LENGTH = 11, DISK_USER_COUNT = 32 };

typedef struct {
    uint8_t user;
    uint8_t letters[DISK_NAME_LENGTH]; // padded with spaces, and without the attribute bits
} DiskName;

// From the eleven bytes that a directory entry or a control block has.
DiskName disk_name_of_bytes(uint8_t user, const uint8_t *bytes);
// From a host's file name in any letter case, for user 0. False if that is no CP/M name, and then
// `name` is the nearest that is one.
bool disk_name_of_text(const char *text, DiskName *name);

bool disk_names_equal(const DiskName *left, const DiskName *right);
// A ? in `pattern` stands for any letter.
bool disk_name_matches(const DiskName *name, const DiskName *pattern);
// `type` is three capitals or spaces.
bool disk_name_has_type(const DiskName *name, const char *type);

// Room for the longest that disk_name_shown writes.
typedef struct {
    char text[64];
} ShownName;

// NAME.TYP, after "3:" unless the user is 0, and with escapes for what is not printable.
ShownName disk_name_shown(const DiskName *name);
// NAME.TYP with _ for each code that could lead out of a folder or upset a terminal. If `copy` is
// above 1, the stem is followed by ~ and that number.
ShownName disk_name_for_host(const DiskName *name, size_t copy);
// True if disk_name_for_host changes none of its letters.
bool disk_name_suits_host(const DiskName *name);
// A new string: the folder, within `folder`, for the files of that user. It ends in a slash.
NEVER_NULL char *disk_user_folder(const char *folder, uint8_t user);

#endif
