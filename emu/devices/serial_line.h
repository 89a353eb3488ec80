// Whatever is at the far end of the RS-232 line: someone live, files, or nothing.
#ifndef EMU_DEVICES_SERIAL_LINE_H
#define EMU_DEVICES_SERIAL_LINE_H

#include "emu/devices/serial_port.h"
#include "emu/devices/spool.h"
#include "emu/machine/machine.h"

// Any may be left zero.
typedef struct {
    // "pty", a serial device, or a file. A file is the input if the program reads from the line,
    // and otherwise the output; but with one of the two below it is simply the other.
    const char *line;
    const char *input;
    const char *output;
    bool input_is_text; // in any encoding; it is sent as Sorcerer codes, with CR for each newline
} SerialOptions;

// A zeroed SerialLine has nothing attached.
typedef struct {
    SerialPort port;
    Spool log;
    const char *either_way; // a file that has yet to prove input or output
    bool was_absent;        // such a file was not there, so it is the output
    bool sends_file;
    bool was_read;
    Buffer withheld; // what would replace that file
} SerialLine;

bool serial_line_open(SerialLine *line, Context *context, const SerialOptions *options,
                      MachineIo *io);
// False if the run should stop.
bool serial_line_exchange(SerialLine *line, Context *context, Machine *machine, MachineIo *io);
// With `keep`, finishes the output.
void serial_line_close(SerialLine *line, Context *context, bool keep);

#endif
