// The warnings about a machine's mishaps. docs/machine.md lists them.
#include "emu/cpu/opcodes.h"
#include "emu/session/session.h"

static const struct {
    Warning warning;
    const char *text;
    const char *advice; // or NULL
} wordings[MISHAP_KINDS] = {
    [MISHAP_RUNAWAY] = {WARNING_RUNAWAY}, // append_runaway words it
    [MISHAP_ENDLESS_HALT] = {WARNING_ENDLESS_HALT,
                             "HALT waits for an interrupt, but nothing in a Sorcerer raises one",
                             "to wait, count T-states in a loop; to stop for good, write DI first"},
    [MISHAP_HALT] = {WARNING_ENDLESS_HALT,
                     "nothing in a Sorcerer raises an interrupt to end this HALT, so the code "
                     "after it never runs",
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
    [MISHAP_TAPE_IS_SLOW] = {WARNING_WRONG_BAUD,
                             "the recording is at 300 baud but is read at 1200, so a real machine "
                             "gets nothing from it",
                             "give the Monitor SE T=1 first, or clear bit 6 of port FE"},
    [MISHAP_TAPE_IS_FAST] = {WARNING_WRONG_BAUD,
                             "the recording is at 1200 baud but is read at 300, so a real machine "
                             "gets nothing from it",
                             "give the Monitor SE T=0 first, or set bit 6 of port FE"},
    [MISHAP_EMPTY_DRIVE] =
        {WARNING_EMPTY_DRIVE, "has no disk, and the machine is waiting for one",
         "each --disk fills the next drive, and so does a disk dropped on the window"},
    [MISHAP_BLANK_DISK] = {WARNING_BLANK_DISK, "is read again and again where nothing is recorded",
                           "a new disk must be formatted; 'sorc pack' makes one that is"},
    [MISHAP_DISK_OVERRUN] = {WARNING_OVERRUN,
                             "a sector's bytes are moved too slowly, and some are lost",
                             "a byte passes every 67 T-states, so do not poll between them"},
    [MISHAP_LATE_WRITE] = {WARNING_LOST_OUTPUT,
                           "the command to write a sector comes too late, so nothing is written",
                           "give it within 210 T-states of the sector's start"},
    [MISHAP_EARLY_STEP] = {WARNING_OVERRUN, "a head is stepped while it moves, so the step is lost",
                           "wait 30 ms, or 63,190 T-states, after each step"},
    [MISHAP_HEAD_MOVING] = {WARNING_OVERRUN,
                            "a disk is used while its head moves, so a read gives noise and a "
                            "write is lost",
                            "wait 30 ms, or 63,190 T-states, after each step"},
    [MISHAP_DRIVE_STARTING] = {WARNING_OVERRUN,
                               "a disk is used before its drive has started, so a read gives noise "
                               "and a write is lost",
                               "wait 0.25 s, or 526,580 T-states, after selecting a drive"},
};

static void append_runaway(Buffer *text, const Session *session, const MishapSite *site,
                           Location where) {
    const Image *program = session->program;
    const uint16_t address = session->machine.runaway_address;
    const char *what = z80_is_writable(&session->machine.cpu, address)
                           ? "which nothing has loaded or written"
                           : "where there is no memory";
    // A run takes its first instruction wherever that lies, so this is found a step late.
    if (program && program->has_entry && site->is_known && site->pc == program->entry &&
        !image_has(program, program->entry) && address == program->entry + 1) {
        buffer_printf(text, "the program starts at %04X, %s", program->entry, what);
        return;
    }
    buffer_printf(text, "the program ran into %04X, %s", address, what);
    const bool in_basic = session->runs_basic && site->basic_line != BASIC_DIRECT_MODE;
    if (in_basic && !where.line) {
        buffer_printf(text, ", from line %u", site->basic_line);
    } else if (site->is_known && !in_basic && !(site->has_line && site->line_pc == site->pc)) {
        buffer_printf(text, ", from the instruction at %04X", site->pc);
    }
    if (where.line) {
        buffer_append_text(text, "; this is its last line that ran");
    }
}

static void report_mishap(Context *context, const Session *session, MishapKind kind) {
    const MishapSite *site = &session->mishaps.sites[kind];
    const Location file = in_file(session->program ? session->program->origin : NULL);
    Location where =
        site->is_known ? session_location_of(session, site->pc, site->basic_line) : file;
    // It may have strayed through the screen or the stack, which are not blank.
    if (kind == MISHAP_RUNAWAY && !where.line && site->has_line) {
        where = session_location_of(session, site->line_pc, site->basic_line);
    }
    Buffer text = {0};
    if (kind == MISHAP_RUNAWAY) {
        append_runaway(&text, session, site, where);
    } else if (kind == MISHAP_EMPTY_DRIVE || kind == MISHAP_BLANK_DISK) {
        buffer_printf(&text, "drive %c %s", 'A' + session->machine.controller.troubled_drive,
                      wordings[kind].text);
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

// Exidy's Word Processor stops the motor straight after each block's last byte, and trusts the
// recorder to coast. Whoever merely plugs in such a cartridge has nothing to mend.
static bool is_in_other_cartridge(const Session *session, uint16_t pc) {
    const Machine *machine = &session->machine;
    return (uint16_t)(pc - PAC_START) < PAC_SIZE && machine_has_pac(machine) &&
           !boot_pac_is_basic(machine->cpu.memory + PAC_START) &&
           !(session->program && image_has(session->program, pc));
}

// True if a label or a branch leads to `address`.
static bool has_way_in(const Image *program, const uint8_t *memory, uint16_t address) {
    for (size_t i = 0; i < program->symbols.count; i++) {
        if (program->symbols.items[i].value == address) {
            return true;
        }
    }
    for (size_t i = 0; i < program->map.spans.count; i++) {
        const SourceSpan *span = &program->map.spans.items[i];
        if (span->kind == SPAN_CODE && z80_branch_target(memory, span->address) == address) {
            return true;
        }
    }
    return false;
}

// True if the source goes on after the HALT at `pc` with code that nothing else leads to. A way to
// stay stopped, or to leave the program, is only there for safety.
static bool halt_expects_to_end(const Session *session, uint16_t pc) {
    enum { NOP = 0x00, JR = 0x18, HALT = 0x76, JP = 0xC3, RET = 0xC9, DI = 0xF3 };
    const Image *program = session->program;
    const uint8_t *memory = session->machine.cpu.memory;
    const uint16_t next = (uint16_t)(pc + 1);
    const SourceSpan *halt = program ? source_map_span_at(&program->map, pc) : NULL;
    const SourceSpan *after = halt ? source_map_span_at(&program->map, next) : NULL;
    if (!after || halt->kind != SPAN_CODE || after->kind != SPAN_CODE ||
        memory[(uint16_t)(pc - 1)] == DI) {
        return false;
    }
    const uint8_t opcode = memory[next];
    if (opcode == JR || opcode == JP) {
        const uint16_t target = (uint16_t)z80_branch_target(memory, next);
        if (target == pc || !image_has(program, target)) {
            return false;
        }
    }
    return opcode != NOP && opcode != HALT && opcode != RET && !has_way_in(program, memory, next);
}

static bool is_harmless(const Session *session, MishapKind kind) {
    const uint16_t pc = session->mishaps.sites[kind].pc;
    return (kind == MISHAP_MOTOR_OFF && is_in_other_cartridge(session, pc)) ||
           (kind == MISHAP_HALT && !halt_expects_to_end(session, pc));
}

void session_report_mishaps(Context *context, Session *session, SessionState state) {
    // A run-time check that has stopped a runaway says more about it.
    const MishapSet told = state == SESSION_OBSERVED ? mishap_bit(MISHAP_RUNAWAY) : 0;
    for (MishapKind kind = 0; kind < MISHAP_KINDS; kind++) {
        if (session->mishaps.unreported & ~told & mishap_bit(kind) && !is_harmless(session, kind)) {
            report_mishap(context, session, kind);
        }
    }
    session->mishaps.unreported = 0;
}
