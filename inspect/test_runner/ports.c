#include "inspect/test_runner/ports.h"

#include "common/text/charset.h"
#include "common/text/search.h"
#include "inspect/test_runner/pitch.h"
#include "inspect/test_runner/script_operands.h"

#include <stdlib.h>

enum { SHOWN_BYTES = 64 };

bool ports_feed(TestRun *test_run, const ScriptAction *action) {
    MachineIo *io = &test_run->session.io;
    return script_operands_as_bytes(test_run, &action->operands,
                                    action->kind == ACTION_FEED_SERIAL ? &io->serial_in
                                                                       : &io->parallel_in);
}

bool ports_set_input(TestRun *test_run, const ScriptOperandList *operands) {
    const Machine *machine = &test_run->session.machine;
    MachineIo *io = &test_run->session.io;
    int64_t value = 0;
    uint64_t delay = 0;
    if (!script_operand_in_range(test_run, operands->items, -0x100, 0xFF, &value) ||
        (operands->count > 1 &&
         !script_operand_time(test_run, &operands->items[1], 0, SCRIPT_CYCLE_LIMIT, &delay))) {
        return false;
    }
    const uint64_t now = machine->cpu.cycles;
    const ParallelWrite change = {now + delay, (uint8_t)value};
    LIST_APPEND(&io->parallel_levels, change);
    ParallelWrite *levels = io->parallel_levels.items;
    const size_t count = io->parallel_levels.count;
    for (size_t at = count - 1; at > 0 && levels[at - 1].cycles > change.cycles; at--) {
        levels[at] = levels[at - 1];
        levels[at - 1] = change;
    }
    // Switches have no handshake, so they are wired as a joystick is.
    io->has_joystick = true;
    return count <= PENDING_INPUT_LIMIT || levels[count - 1 - PENDING_INPUT_LIMIT].cycles <= now ||
           report_error(test_run->context, operands->items->where,
                        "more changes are still to come than the limit of %d", PENDING_INPUT_LIMIT);
}

// As a script would spell them, from `first` on.
static void append_quoted(Buffer *out, const Buffer *bytes, size_t first) {
    buffer_append_text(out, first ? "...\"" : "\"");
    for (size_t i = first; i < bytes->length && i < first + SHOWN_BYTES; i++) {
        if (bytes->bytes[i] == '\r') {
            buffer_append_text(out, "\\n");
        } else {
            append_code(out, bytes->bytes[i]);
        }
    }
    buffer_append_text(out, bytes->length > first + SHOWN_BYTES ? "\"..." : "\"");
}

static void compare_output(const ScriptAction *action, const Buffer *sent, const Buffer *wanted,
                           Finding *finding) {
    const bool is_whole = action->relation == RELATION_EQUAL;
    finding->holds = is_whole ? buffer_equals(sent, wanted)
                              : bytes_find(buffer_text(sent), sent->length, wanted->bytes,
                                           wanted->length) != NULL;
    const size_t same = is_whole && !finding->holds ? common_length(sent, wanted) : 0;
    const size_t first = same < SHOWN_BYTES ? 0 : same - SHOWN_BYTES / 4;
    buffer_printf(&finding->expected, "the %s output %s ",
                  action->kind == EXPECT_SERIAL ? "serial" : "parallel",
                  relation_name(action->relation));
    append_quoted(&finding->expected, wanted, first);
    buffer_append_text(&finding->actual, "it is ");
    append_quoted(&finding->actual, sent, first);
    buffer_printf(&finding->actual, " (%zu byte%s", sent->length, sent->length == 1 ? "" : "s");
    if (same) {
        buffer_printf(&finding->actual, ", the first %zu as expected", same);
    }
    buffer_append_byte(&finding->actual, ')');
}

bool ports_find_output(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const MachineIo *io = &test_run->session.io;
    const Buffer *sent = action->kind == EXPECT_SERIAL ? &io->serial_out : &io->parallel_out;
    if (action->kind == EXPECT_PARALLEL && sent->length > PARALLEL_OUT_LIMIT) {
        return report_error(test_run->context, action->where,
                            "the program wrote more to the parallel port than the limit of %d MB",
                            PARALLEL_OUT_LIMIT >> 20);
    }
    Buffer wanted = {0};
    const bool ok = script_operands_as_bytes(test_run, &action->operands, &wanted) &&
                    (action->relation == RELATION_EQUAL || wanted.length > 0 ||
                     report_error(test_run->context, action->where,
                                  "every output holds an empty one, so this cannot fail"));
    if (ok) {
        compare_output(action, sent, &wanted, finding);
    }
    buffer_free(&wanted);
    return ok;
}

SessionState ports_run(TestRun *test_run, uint64_t cycles) {
    Session *session = &test_run->session;
    MachineIo *io = &session->io;
    const Z80 *cpu = &session->machine.cpu;
    const bool finds_waiting = session->finds_waiting;
    const size_t changes = io->parallel_levels.count;
    const uint64_t last_change = changes ? io->parallel_levels.items[changes - 1].cycles : 0;
    PitchMeter *meter = test_run->suite->measures_pitch ? allocate(1, sizeof *meter) : NULL;
    io->has_speaker = meter != NULL;
    if (meter) {
        pitch_start(meter, session->machine.parallel.output);
    }
    SessionState state = SESSION_RUNNING;
    for (uint64_t end = cpu->cycles + cycles; state == SESSION_RUNNING && cpu->cycles < end;) {
        const uint64_t allowance = session_disk_allowance(session);
        const bool is_steady = cpu->cycles >= last_change;
        const uint64_t left = (is_steady ? end : least(end, last_change)) - cpu->cycles;
        session->finds_waiting = finds_waiting && is_steady;
        // Sound is heard a second at a time, so that a long run does not pile it up.
        state = session_run(session, meter ? least(left, CPU_HZ) : left);
        // Without `finds_waiting`, `cycles` is a time to run for, and not a limit.
        if (finds_waiting && test_run->spares_disk_time) {
            end += session_disk_allowance(session) - allowance;
        }
        if (meter) {
            pitch_hear(meter, io->parallel_writes.items, io->parallel_writes.count);
            io->parallel_writes.count = 0;
        }
    }
    test_run->pitch = meter ? pitch_finish(meter) : 0;
    free(meter);
    return state;
}

static void note_unread(TestRun *test_run, const char *port, size_t taken, size_t fed) {
    if (taken < fed) {
        report_note(test_run->context, test_run->test->where,
                    "the program took %zu of the %zu bytes fed to the %s", taken, fed, port);
    }
}

void ports_note_unread(TestRun *test_run) {
    const Machine *machine = &test_run->session.machine;
    const MachineIo *io = &test_run->session.io;
    const Uart *uart = &machine->uart;
    const bool is_held = uart->serial_position > 0 && uart->receive_status & UART_AVAILABLE;
    note_unread(test_run, "parallel port", machine->parallel.bytes_taken, io->parallel_in.length);
    note_unread(test_run,
                uart->control & CONTROL_RS232
                    ? "serial port"
                    : "serial port; bit 7 of port FE chooses that, and is 0",
                uart->serial_position - is_held, io->serial_in.length);
}
