#include "emu/devices/printer.h"

// The Monitor sends no LF, since a Centronics printer feeds a line on CR.
void printer_make_newlines(Printer *printer, Buffer *bytes) {
    size_t kept = 0;
    for (size_t i = 0; i < bytes->length; i++) {
        const uint8_t byte = bytes->bytes[i];
        if (byte != '\n' || !printer->after_cr) {
            bytes->bytes[kept++] = byte == '\r' ? '\n' : byte;
        }
        printer->after_cr = byte == '\r';
    }
    buffer_truncate(bytes, kept);
}

bool printer_take(Printer *printer, Buffer *bytes) {
    if (!printer->is_raw) {
        printer_make_newlines(printer, bytes);
    }
    const bool ok = spool_write(&printer->paper, bytes);
    buffer_truncate(bytes, 0);
    return ok;
}
