// A run with no display. It goes at full speed, except that it waits for a live far end of the
// serial line, and for changes to watched files.
#include "common/clock.h"
#include "emu/host/pace.h"
#include "emu/host/run.h"

#define NAP_SECONDS 0.1
#define WATCH_NAP_SECONDS 0.01

enum {
    SLICE_CYCLES = 200 * FRAME_CYCLES,
    // Longer than a byte at 300 baud.
    QUIET_CYCLES = 3 * FRAME_CYCLES,
    UNSENT_PAUSE_LENGTH = 4096,
};

typedef struct {
    Run *run;
    FILE *transcript;
    bool has_failed; // a device or the transcript could not be written
    Pace pace;
    uint64_t traffic;        // counts the bytes on the line and the typist's moves
    uint64_t traffic_cycles; // when that last changed
} Headless;

static bool goes_on(const Headless *headless) {
    return !*headless->run->stop_signal && !headless->has_failed;
}

// True if something has arrived on the line.
static bool exchange(Headless *headless) {
    Run *run = headless->run;
    Session *session = run->session;
    const uint64_t received = run->devices.serial.port.received;
    headless->has_failed |= !devices_exchange(&run->devices, &session->machine, &session->io);
    run_drain_transcript(run, headless->transcript);
    headless->has_failed |= headless->transcript && ferror(headless->transcript);
    if (run->devices.serial.port.received != received) {
        idle_forget(&session->idle);
        return true;
    }
    return false;
}

static bool is_on_line(const Machine *machine) {
    return machine->uart.control & CONTROL_RS232 && !machine->cpu.halted;
}

// A program that counts or blinks as it waits for the line cannot be proved idle. At full speed it
// would use up its cycle limit, or time out, before a live far end could answer. So while the line
// is selected and quiet, it runs at its true speed.
static void keep_in_step_with_line(Headless *headless) {
    SerialPort *port = &headless->run->devices.serial.port;
    const Machine *machine = &headless->run->session->machine;
    const uint64_t traffic = machine->uart.traffic + machine->typist.moves;
    if (traffic != headless->traffic) {
        headless->traffic = traffic;
        headless->traffic_cycles = machine->cpu.cycles;
    }
    const bool is_quiet = machine->cpu.cycles - headless->traffic_cycles > QUIET_CYCLES;
    if (is_quiet && is_on_line(machine) && !serial_port_was_hung_up(port)) {
        serial_port_wait(port, pace_advance(&headless->pace, FRAME_CYCLES));
    } else {
        pace_skip(&headless->pace, FRAME_CYCLES);
    }
    while (port->unsent.length > UNSENT_PAUSE_LENGTH && !serial_port_was_hung_up(port) &&
           goes_on(headless) && !headless->run->is_watching) {
        serial_port_wait(port, NAP_SECONDS);
        exchange(headless);
    }
}

static bool far_end_may_act(Run *run) {
    SerialPort *port = &run->devices.serial.port;
    return port->name && !serial_port_was_hung_up(port) &&
           (is_on_line(&run->session->machine) || serial_port_has_unread(port));
}

// True if the machine has more to do.
static bool wait_for_line(Headless *headless) {
    Run *run = headless->run;
    headless->has_failed |= !devices_settle(&run->devices);
    while (goes_on(headless) && far_end_may_act(run)) {
        serial_port_wait(&run->devices.serial.port,
                         run->is_watching ? WATCH_NAP_SECONDS : NAP_SECONDS);
        if (exchange(headless) || run_follow_changes(run) == BUILD_STARTED) {
            return true;
        }
    }
    return false;
}

static void wait_for_change(Headless *headless) {
    Run *run = headless->run;
    headless->has_failed |= !devices_settle(&run->devices);
    while (goes_on(headless) && run_follow_changes(run) != BUILD_STARTED) {
        clock_sleep(WATCH_NAP_SECONDS);
    }
}

static bool ends_run(const Run *run, SessionState state) {
    return !run->is_watching || state == SESSION_UNTIL_MET ||
           (state == SESSION_CYCLE_LIMIT && run->limit_ends_watch);
}

SessionState run_headless(Run *run, FILE *transcript) {
    Headless headless = {run, transcript};
    const uint64_t slice = devices_interval(&run->devices, SLICE_CYCLES);
    if (run->build_failed) {
        wait_for_change(&headless);
    }
    while (goes_on(&headless)) {
        const SessionState state = session_run(run->session, slice);
        const bool has_input = exchange(&headless);
        run_report_mishaps(run, state);
        if (state == SESSION_RUNNING) {
            if (run->devices.serial.port.name) {
                keep_in_step_with_line(&headless);
            }
            run_follow_changes(run);
        } else if (state == SESSION_WAITING && (has_input || wait_for_line(&headless))) {
            continue;
        } else if (goes_on(&headless) && ends_run(run, state)) {
            return state;
        } else if (goes_on(&headless)) {
            run_report_in_passing(run, state);
            wait_for_change(&headless);
        }
    }
    return SESSION_RUNNING;
}
