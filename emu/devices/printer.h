// The printer's paper, as a file.
#ifndef EMU_DEVICES_PRINTER_H
#define EMU_DEVICES_PRINTER_H

#include "emu/devices/spool.h"

typedef struct {
    Spool paper;
    bool is_raw; // if not, a CR, an LF or the pair becomes a newline
    bool after_cr;
} Printer;

// Turns each CR, LF or pair in `bytes` into a newline. A pair may be split between calls.
void printer_make_newlines(Printer *printer, Buffer *bytes);
// Prints `bytes` and empties it. False if the run should stop.
bool printer_take(Printer *printer, Buffer *bytes);

#endif
