// Screenshots and snapshots taken with a key. Each goes to the current folder as NAME-001 or the
// next number that is free, so none replaces anything.
#ifndef EMU_HOST_CAPTURE_H
#define EMU_HOST_CAPTURE_H

#include "emu/session/session.h"

enum { CAPTURE_LIMIT = 9999 };

// Each reports the file's name, or why it was not saved.
void capture_screenshot(Context *context, const Session *session);
void capture_snapshot(Context *context, const Session *session);

#endif
