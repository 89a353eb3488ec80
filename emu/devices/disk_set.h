// The host's side of a machine's drives: the images and folders that a request names, from putting
// them in to keeping what the machine wrote.
#ifndef EMU_DEVICES_DISK_SET_H
#define EMU_DEVICES_DISK_SET_H

#include "emu/devices/host_disk.h"
#include "emu/session/session.h"
#include "load/request.h"

typedef struct DiskSet DiskSet;

// True if the first `count` of the request's paths name a CP/M program.
bool disk_set_takes_tail(const Context *context, const LoadRequest *request, size_t count);
// Makes a request ready to run. A disk among its paths becomes the first of its disks, unless a
// file is to be taken from it. The last `trailing` paths came after "--", and become the command
// tail if a CP/M program came before.
void disk_set_sort_request(const Context *context, LoadRequest *request, size_t trailing);

// Opens the disks for a run of `images`, and fills in their part of `boot`, which then points into
// the set. A CP/M program's own folder is read only when the machine first asks. NULL after an
// error.
DiskSet *disk_set_open(Context *context, const LoadRequest *request, const ImageList *images,
                       BootOptions *boot);
// NULL for an empty drive.
const HostDisk *disk_set_disk(const DiskSet *set, size_t drive);
// Reads whatever has been put off, so that threads may share the set.
void disk_set_read_all(DiskSet *set);
// Puts another disk in a running machine, which must have a controller: in the empty drive that it
// has selected, or else in the first that is empty, or else in place of the last.
bool disk_set_insert(Context *context, DiskSet *set, Session *session, const char *path);

// The rest take NULL too, for no disks.

// Warns of the files that the program has looked for since the last call, and that are in a folder
// but not on its disk.
void disk_set_report_missing(Context *context, const DiskSet *set, Session *session);
// True if disk_set_finish would change something on the host.
bool disk_set_will_save(const DiskSet *set, Session *session);
// Keeps what the machine wrote if the request asked for that, and otherwise warns that it is lost.
// Call it once.
void disk_set_finish(Context *context, DiskSet *set, Session *session);
void disk_set_free(DiskSet *set);

#endif
