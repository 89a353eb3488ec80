// A file that a device fills while the machine runs. A zeroed Spool is not open, and takes nothing.
#ifndef EMU_DEVICES_SPOOL_H
#define EMU_DEVICES_SPOOL_H

#include "common/files/output.h"

enum { SPOOL_LIMIT = 256 * 1024 * 1024 };

typedef struct {
    bool is_open;
    Output output;
    size_t length;
} Spool;

// With no `path` it stays closed.
bool spool_open(Spool *spool, Context *context, const char *path);
// False if the run should stop: the file is at its limit, or spool_close will report a failure.
bool spool_write(Spool *spool, const Buffer *bytes);
// Unless it is to `keep` the new file, the old one stays.
void spool_close(Spool *spool, bool keep);

#endif
