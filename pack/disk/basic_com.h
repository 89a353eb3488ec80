// A BASIC program as a CP/M program, which starts the ROM-PAC and then runs what it carries. It
// holds nothing of BASIC's own work area, so it suits any BASIC ROM and any size of RAM.
#ifndef PACK_DISK_BASIC_COM_H
#define PACK_DISK_BASIC_COM_H

#include "common/diagnostics/report.h"
#include "common/image.h"

// Appends the file's bytes. False, with a message, if the program cannot be carried.
bool basic_com_wrap(Context *context, const Image *program, Buffer *bytes);
// A new image of the program, if `bytes` begin as the above would make them. Otherwise NULL.
Image *basic_com_unwrap(const char *origin, const Buffer *bytes);

#endif
