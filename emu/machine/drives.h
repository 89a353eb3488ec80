// The disks in the four drives. They are too large for a saved state, so a machine keeps only the
// number of sectors that it has changed, and the drives keep a journal of those changes. Every call
// that is given that number first winds the journal backwards or forwards to it.
#ifndef EMU_MACHINE_DRIVES_H
#define EMU_MACHINE_DRIVES_H

#include "common/disk.h"
#include "common/list.h"

enum { DRIVE_COUNT = 4 };

// What is put in a drive; zeroed for nothing.
typedef struct {
    // Called when the disk is first read or written, since it may be costly to make. The drive only
    // borrows the disk, and never changes it.
    const Disk *(*fetch)(void *owner);
    void *owner;
    bool is_protected;
} DiskSource;

typedef struct {
    uint8_t drive, track, sector;
} HeadPlace;

typedef struct {
    HeadPlace place;
    uint8_t other[SECTOR_SIZE]; // what it held before; or once undone, what it held after
} SectorChange;

typedef struct {
    DiskSource sources[DRIVE_COUNT];
    const Disk *fetched[DRIVE_COUNT];
    Disk *copies[DRIVE_COUNT]; // each is made at its drive's first change
    LIST(SectorChange) journal;
    uint64_t forgotten; // the changes before the journal's first
    uint64_t made;      // the changes that the copies now show
} Drives;

static inline bool disk_source_is_empty(const DiskSource *source) {
    return !source->fetch;
}

// `sources` has DRIVE_COUNT items, and `changes` is the number of the machine that will use them.
NEVER_NULL Drives *drives_new(const DiskSource *sources, uint64_t changes);
// Takes NULL too.
void drives_free(Drives *drives);

// The disk as it is, valid until the next call. The drive must not be empty.
const Disk *drives_disk(Drives *drives, uint64_t changes, size_t drive);
// The same if anything has been written to it; else NULL.
const Disk *drives_changed_disk(Drives *drives, uint64_t changes, size_t drive);
// Records SECTOR_SIZE bytes, and counts that in `*changes` if the sector held others.
void drives_record(Drives *drives, uint64_t *changes, HeadPlace place, const uint8_t *bytes);

// Makes the disks as they were put in, for a state of the machine from before any change to them.
void drives_refresh(Drives *drives, uint64_t changes);
// Drops the journal's changes before `first`. Until drives_refresh, no state with fewer may be run.
void drives_forget_before(Drives *drives, uint64_t first);

// After either of these, no earlier state of the machine may be run again.
void drives_forget_past(Drives *drives, uint64_t changes);
void drives_insert(Drives *drives, uint64_t changes, size_t drive, DiskSource source);

#endif
