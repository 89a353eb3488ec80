#include "emu/devices/serial_port.h"

#include "common/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// A script may open and close the line for each of its commands.
#define PATIENCE_SECONDS 2.0
// Nothing signals that a pseudo-terminal has been opened, so that is looked for.
#define GLANCE_SECONDS 0.02

enum { READ_SIZE = 1024, OPEN_FLAGS = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC };

enum { FORMAT_FLAGS = CSIZE | PARENB | PARODD | CSTOPB };

static tcflag_t flags_for(WordFormat format) {
    static const tcflag_t sizes[] = {[5] = CS5, [6] = CS6, [7] = CS7, [8] = CS8};
    return sizes[format.data_bits] | (format.parity != PARITY_NONE ? PARENB : 0) |
           (format.parity == PARITY_ODD ? PARODD : 0) | (format.stop_bits > 1 ? CSTOPB : 0);
}

// tcsetattr succeeds if it makes any of the changes, so the result is read back.
static bool set_format(int descriptor, WordFormat format) {
    struct termios settings;
    if (tcgetattr(descriptor, &settings) != 0) {
        return false;
    }
    settings.c_cflag = (settings.c_cflag & ~(tcflag_t)FORMAT_FLAGS) | flags_for(format);
    return tcsetattr(descriptor, TCSANOW, &settings) == 0 &&
           tcgetattr(descriptor, &settings) == 0 &&
           (settings.c_cflag & FORMAT_FLAGS) == flags_for(format);
}

// Without this a terminal would echo, and rewrite line ends.
static bool make_raw(int descriptor, struct termios *before) {
    if (descriptor < 0 || tcgetattr(descriptor, before) != 0) {
        return false;
    }
    struct termios raw = *before;
    raw.c_iflag &= ~(tcflag_t)(IGNBRK | BRKINT | PARMRK | ISTRIP | INLCR | IGNCR | ICRNL | IXON);
    raw.c_oflag &= ~(tcflag_t)OPOST;
    raw.c_lflag &= ~(tcflag_t)(ECHO | ECHONL | ICANON | ISIG | IEXTEN);
    raw.c_cflag = (raw.c_cflag & ~(tcflag_t)(CSIZE | PARENB)) | CS8 | CLOCAL | CREAD;
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    return tcsetattr(descriptor, TCSANOW, &raw) == 0;
}

static void close_if_open(int descriptor) {
    if (descriptor >= 0) {
        close(descriptor);
    }
}

// POSIX lets posix_openpt take only these two flags, so the others are set afterwards.
static int open_pty(void) {
    const int descriptor = posix_openpt(O_RDWR | O_NOCTTY);
    if (descriptor >= 0 && (fcntl(descriptor, F_SETFL, O_NONBLOCK) != 0 ||
                            fcntl(descriptor, F_SETFD, FD_CLOEXEC) != 0)) {
        close(descriptor);
        return -1;
    }
    return descriptor;
}

bool serial_port_open_pty(SerialPort *port, Context *context) {
    const int near_end = open_pty();
    const char *name = near_end >= 0 && grantpt(near_end) == 0 && unlockpt(near_end) == 0
                           ? ptsname(near_end)
                           : NULL;
    const int far_end = name ? open(name, OPEN_FLAGS) : -1;
    if (name && make_raw(far_end, &port->settings)) {
        *port = (SerialPort){copy_string(name), near_end, true};
    } else {
        emit_error(context, in_file("--serial"), "cannot make a pseudo-terminal: %s",
                   strerror(errno));
        close_if_open(near_end);
    }
    close_if_open(far_end);
    return port->name != NULL;
}

bool serial_port_is_device(const char *path) {
    struct stat status;
    if (strcmp(path, "/dev/stdout") == 0 || stat(path, &status) != 0 || !S_ISCHR(status.st_mode)) {
        return false;
    }
    const int descriptor = open(path, OPEN_FLAGS);
    const bool is_terminal = descriptor >= 0 && isatty(descriptor);
    close_if_open(descriptor);
    return is_terminal;
}

bool serial_port_open_device(SerialPort *port, Context *context, const char *path,
                             WordFormat format) {
    port->descriptor = open(path, OPEN_FLAGS);
    if (!make_raw(port->descriptor, &port->settings)) {
        emit_error(context, in_file(path), "cannot open the serial line: %s", strerror(errno));
        close_if_open(port->descriptor);
        return false;
    }
    port->name = copy_string(path);
    if (format.data_bits && !set_format(port->descriptor, format)) {
        report_warning(context, in_file(path), WARNING_IGNORED_OPTION,
                       "the device does not take the words of --serial-format; only the Sorcerer's "
                       "UART heeds them");
    }
    return true;
}

static void send_unsent(SerialPort *port) {
    Buffer *unsent = &port->unsent;
    const ssize_t count =
        unsent->length > 0 ? write(port->descriptor, unsent->bytes, unsent->length) : 0;
    if (count > 0) {
        memmove(unsent->bytes, unsent->bytes + count, unsent->length - (size_t)count);
        buffer_truncate(unsent, unsent->length - (size_t)count);
        port->has_sent = true;
    }
}

void serial_port_exchange(SerialPort *port, Buffer *outgoing, Buffer *incoming) {
    if (outgoing->length > 0 && port->unsent.length < SERIAL_BACKLOG_LIMIT) {
        buffer_append(&port->unsent, outgoing->bytes, outgoing->length);
    }
    buffer_truncate(outgoing, 0);
    send_unsent(port);

    uint8_t bytes[READ_SIZE];
    port->is_full = incoming->length >= READ_SIZE;
    const ssize_t count = port->is_full ? 0 : read(port->descriptor, bytes, sizeof bytes);
    if (count > 0) {
        buffer_append(incoming, bytes, (size_t)count);
        port->received += (uint64_t)count;
        port->last_seen = clock_now();
    }
}

static int events_on(int descriptor, short wanted, double seconds) {
    struct pollfd line = {descriptor, wanted};
    return poll(&line, 1, (int)(seconds * 1000)) > 0 ? line.revents : 0;
}

void serial_port_wait(const SerialPort *port, double seconds) {
    const short wanted =
        (short)((port->unsent.length > 0 ? POLLOUT : 0) | (port->is_full ? 0 : POLLIN));
    if (events_on(port->descriptor, wanted, seconds) & (POLLHUP | POLLERR)) {
        clock_sleep(seconds < GLANCE_SECONDS ? seconds : GLANCE_SECONDS);
    }
}

bool serial_port_has_unread(const SerialPort *port) {
    const int far_end = port->is_pty && port->has_sent ? open(port->name, OPEN_FLAGS) : -1;
    const bool unread = far_end >= 0 && events_on(far_end, POLLIN, 0) & POLLIN;
    close_if_open(far_end);
    return unread || port->unsent.length > 0;
}

static bool is_deserted(const SerialPort *port) {
    return events_on(port->descriptor, 0, 0) & POLLHUP;
}

bool serial_port_was_hung_up(SerialPort *port) {
    const bool was_used =
        !port->is_pty || port->received > 0 || (port->has_sent && !serial_port_has_unread(port));
    if (!was_used || !is_deserted(port)) {
        port->last_seen = clock_now();
    }
    return clock_now() - port->last_seen >= PATIENCE_SECONDS;
}

void serial_port_close(SerialPort *port, bool linger) {
    if (!port->name) {
        return;
    }
    const double deadline = clock_now() + PATIENCE_SECONDS;
    while (linger && serial_port_has_unread(port) && !serial_port_was_hung_up(port) &&
           clock_now() < deadline) {
        send_unsent(port);
        clock_sleep(GLANCE_SECONDS);
    }
    if (!port->is_pty) {
        tcsetattr(port->descriptor, TCSANOW, &port->settings);
    }
    close(port->descriptor);
    buffer_free(&port->unsent);
    free(port->name);
    *port = (SerialPort){0};
}
