#include "emu/machine/drives.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

Drives *drives_new(const DiskSource *sources, uint64_t changes) {
    Drives *drives = allocate(1, sizeof *drives);
    memcpy(drives->sources, sources, sizeof drives->sources);
    drives->forgotten = drives->made = changes;
    return drives;
}

void drives_free(Drives *drives) {
    if (drives) {
        for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
            free(drives->copies[drive]);
        }
        free(drives->journal.items);
        free(drives);
    }
}

// This both makes a change and undoes it.
static void exchange(Drives *drives, uint64_t number) {
    SectorChange *change = &drives->journal.items[number - drives->forgotten];
    const HeadPlace place = change->place;
    uint8_t *sector = drives->copies[place.drive]->sectors[place.track][place.sector];
    uint8_t held[SECTOR_SIZE];
    memcpy(held, sector, SECTOR_SIZE);
    memcpy(sector, change->other, SECTOR_SIZE);
    memcpy(change->other, held, SECTOR_SIZE);
}

static void wind(Drives *drives, uint64_t changes) {
    assert(changes - drives->forgotten <= drives->journal.count);
    while (drives->made > changes) {
        exchange(drives, --drives->made);
    }
    while (drives->made < changes) {
        exchange(drives, drives->made++);
    }
}

const Disk *drives_changed_disk(Drives *drives, uint64_t changes, size_t drive) {
    wind(drives, changes);
    return drives->copies[drive];
}

const Disk *drives_disk(Drives *drives, uint64_t changes, size_t drive) {
    if (!drives->fetched[drive]) {
        drives->fetched[drive] = drives->sources[drive].fetch(drives->sources[drive].owner);
    }
    const Disk *changed = drives_changed_disk(drives, changes, drive);
    return changed ? changed : drives->fetched[drive];
}

// A machine that runs its past again makes the same changes again, so the later ones stay in the
// journal. If it takes another course, they are written over before anything can ask for them.
void drives_record(Drives *drives, uint64_t *changes, HeadPlace place, const uint8_t *bytes) {
    const Disk *disk = drives_disk(drives, *changes, place.drive);
    if (memcmp(disk->sectors[place.track][place.sector], bytes, SECTOR_SIZE) == 0) {
        return;
    }
    if (!drives->copies[place.drive]) {
        drives->copies[place.drive] = reallocate(NULL, 1, sizeof *disk);
        *drives->copies[place.drive] = *disk;
    }
    const size_t index = (size_t)(*changes - drives->forgotten);
    if (index == drives->journal.count) {
        LIST_APPEND(&drives->journal, (SectorChange){0});
    }
    drives->journal.items[index].place = place;
    memcpy(drives->journal.items[index].other, bytes, SECTOR_SIZE);
    wind(drives, ++*changes);
}

void drives_refresh(Drives *drives, uint64_t changes) {
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        free(drives->copies[drive]);
        drives->copies[drive] = NULL;
    }
    drives->journal.count = 0;
    drives->forgotten = drives->made = changes;
}

void drives_forget_before(Drives *drives, uint64_t first) {
    wind(drives, first);
    const size_t count = (size_t)(first - drives->forgotten);
    SectorChange *items = drives->journal.items;
    drives->journal.count -= count;
    memmove(items, items + count, drives->journal.count * sizeof *items);
    drives->forgotten = first;
}

void drives_forget_past(Drives *drives, uint64_t changes) {
    wind(drives, changes);
    drives->journal.count = 0;
    drives->forgotten = changes;
}

void drives_insert(Drives *drives, uint64_t changes, size_t drive, DiskSource source) {
    drives_forget_past(drives, changes);
    free(drives->copies[drive]);
    drives->copies[drive] = NULL;
    drives->fetched[drive] = NULL;
    drives->sources[drive] = source;
}
