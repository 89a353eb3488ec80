// Notices when files change. It looks at them by path, which works on any file system and however
// an editor saves: in place, by renaming a new file over the old, or through a link.
#ifndef EMU_HOST_WATCH_H
#define EMU_HOST_WATCH_H

#include "common/list.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    char *path;
    uint64_t stamp; // a digest of its identity, size and times; 0 while it is missing
} WatchedFile;

// A zeroed Watch watches nothing.
typedef struct {
    LIST(WatchedFile) files;
    double next_look;
    uint32_t looks_left; // until a change counts as complete
} Watch;

// Watches `path`, a file or a folder, as well.
void watch_add(Watch *watch, const char *path);
// Likewise, but as it was when `earlier` last looked, if that watched it: so that a change made
// while the file was being read is not missed.
void watch_carry_over(Watch *watch, const Watch *earlier, const char *path);
bool watch_includes(const Watch *watch, const char *path);
// True once for each change, when the files have stopped changing. Call it often: it looks only
// as often as it can afford.
bool watch_has_changed(Watch *watch);
void watch_free(Watch *watch);

#endif
