// From a request to what a page carries.
#ifndef EMU_WEB_BUNDLING_H
#define EMU_WEB_BUNDLING_H

#include "emu/web/bundle.h"
#include "load/request.h"

// Builds the program and boots it once, so that whatever would stop a run stops this too. It then
// fills in the bundle's firmware, disks, images, keys and tapes, and warns of ROMs that are not
// ours. `request` has been through disk_set_sort_request.
bool bundle_request(Context *context, const LoadRequest *request, BootOptions boot,
                    const MachineIo *inputs, Bundle *bundle);

#endif
