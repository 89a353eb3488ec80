// The warnings about a machine's mishaps. docs/machine.md lists them.
#include "emu/session/session.h"

static const struct {
    Warning warning;
    const char *text;
    const char *advice; // or NULL
} wordings[MISHAP_KINDS] = {
    [MISHAP_RUNAWAY] = {WARNING_RUNAWAY, "which nothing has loaded or written"},
    [MISHAP_ENDLESS_HALT] = {WARNING_ENDLESS_HALT,
                             "HALT waits for an interrupt, but nothing in a Sorcerer raises one",
                             "to wait, count T-states in a loop; to stop for good, write DI first"},
    [MISHAP_MOTOR_OFF] = {WARNING_LOST_OUTPUT,
                          "the motor goes off while the UART is still sending, so a real machine "
                          "loses the last bytes",
                          "wait for two bytes' time first, as MON_MOTOR_OFF does"},
    [MISHAP_LINE_CHANGED] = {WARNING_LOST_OUTPUT,
                             "port FE's rate or RS-232 bit changes while the UART is still "
                             "sending, so a real machine loses the last bytes",
                             "wait for two bytes' time first, and keep those bits when choosing a "
                             "row of keys"},
    [MISHAP_MOTOR_STARTING] = {WARNING_LOST_OUTPUT,
                               "data is sent as the motor starts, so a real recorder loses it",
                               "wait for the tape to reach its speed, as MON_MOTOR_ON does"},
    [MISHAP_UART_FULL] = {WARNING_LOST_OUTPUT,
                          "a byte is sent while the UART still holds the one before, so one of "
                          "them is lost",
                          "wait for bit 0 of port FD before each byte"},
    [MISHAP_PRINTER_BUSY] = {WARNING_LOST_OUTPUT,
                             "a byte is sent with no wait for the printer, so a real one loses it",
                             "wait for bit 7 of port FF to be 0 before each byte"},
    [MISHAP_TAPE_OVERRUN] = {WARNING_OVERRUN,
                             "the tape is read too slowly: a real one does not wait, so bytes "
                             "are lost",
                             "a byte comes every 19,360 T-states at 1200 baud"},
    [MISHAP_SERIAL_OVERRUN] = {WARNING_OVERRUN,
                               "the serial line is read too slowly: a real one does not wait, so "
                               "bytes are lost",
                               "--serial-overruns loses them here too"},
};

static void append_runaway(Buffer *text, const Session *session, const MishapSite *site,
                           Location where) {
    buffer_printf(text, "the program ran into %04X, %s", session->machine.runaway_address,
                  wordings[MISHAP_RUNAWAY].text);
    if (where.line) {
        buffer_append_text(text, "; this is its last line that ran");
    } else if (session->runs_basic && site->basic_line != BASIC_DIRECT_MODE) {
        buffer_printf(text, ", from line %u", site->basic_line);
    } else if (site->is_known) {
        buffer_printf(text, ", from the instruction at %04X", site->pc);
    }
}

static void report_mishap(Context *context, const Session *session, MishapKind kind) {
    const MishapSite *site = &session->mishaps.sites[kind];
    const Location file = in_file(session->program ? session->program->origin : NULL);
    const Location where =
        site->is_known ? session_location_of(session, site->pc, site->basic_line) : file;
    Buffer text = {0};
    if (kind == MISHAP_RUNAWAY) {
        append_runaway(&text, session, site, where);
    } else if (!where.line && site->is_known && !session->runs_basic) {
        buffer_printf(&text, "at %04X, %s", site->pc, wordings[kind].text);
    } else {
        buffer_append_text(&text, wordings[kind].text);
    }
    report_warning(context, where, wordings[kind].warning, "%s", buffer_text(&text));
    buffer_free(&text);
    if (wordings[kind].advice) {
        report_note(context, file, "%s", wordings[kind].advice);
    } else if (site->in_monitor && site->top_has_moved) {
        report_note(context, file,
                    "the word at F000, by which the Monitor finds its work area, has been changed");
    }
}

void session_report_mishaps(Context *context, Session *session, SessionState state) {
    // A run-time check that has stopped a runaway says more about it.
    const MishapSet told = state == SESSION_OBSERVED ? mishap_bit(MISHAP_RUNAWAY) : 0;
    for (MishapKind kind = 0; kind < MISHAP_KINDS; kind++) {
        if (session->mishaps.unreported & ~told & mishap_bit(kind)) {
            report_mishap(context, session, kind);
        }
    }
    session->mishaps.unreported = 0;
}
