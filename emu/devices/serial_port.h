// The RS-232 line with someone live at its far end: on a pseudo-terminal, or on a serial device.
#ifndef EMU_DEVICES_SERIAL_PORT_H
#define EMU_DEVICES_SERIAL_PORT_H

#include "common/diagnostics/report.h"
#include "emu/machine/io.h"

#include <termios.h>

// Bytes that the far end is slow to take wait for it, up to this many.
enum { SERIAL_BACKLOG_LIMIT = 1024 * 1024 };

// A zeroed SerialPort is not open.
typedef struct {
    char *name; // the path that the far end opens
    int descriptor;
    bool is_pty;
    struct termios settings; // a device's, to put back
    Buffer unsent;
    bool has_sent;
    uint64_t received;
    bool is_full;     // the last exchange had no room for more input
    double last_seen; // when the far end last had the line open
} SerialPort;

bool serial_port_open_pty(SerialPort *port, Context *context);
// True if `path` names a terminal or a serial device.
bool serial_port_is_device(const char *path);
// A `format` of no bits means 8 bits and no parity.
bool serial_port_open_device(SerialPort *port, Context *context, const char *path,
                             WordFormat format);

// Sends `outgoing` and empties it, and adds to `incoming` while that is short. It never waits.
void serial_port_exchange(SerialPort *port, Buffer *outgoing, Buffer *incoming);
// Sleeps for `seconds`, or until the far end sends something or makes room.
void serial_port_wait(const SerialPort *port, double seconds);
// True while the far end has yet to read something.
bool serial_port_has_unread(const SerialPort *port);
// True once the far end has used the line, closed it, and stayed away.
bool serial_port_was_hung_up(SerialPort *port);
// Closing loses what is unread, so it first gives the far end a moment, if it is to `linger`.
void serial_port_close(SerialPort *port, bool linger);

#endif
