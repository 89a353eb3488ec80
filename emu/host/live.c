// A run at a display. Each turn takes the person's input, runs a frame, draws, and sleeps.
#include "common/clock.h"
#include "emu/host/capture.h"
#include "emu/host/live_keys.h"
#include "emu/host/notices.h"
#include "emu/host/pace.h"
#include "emu/host/run.h"
#include "emu/host/tape_deck.h"
#include "pack/disk/image.h"
#include "pack/pack.h"

#include <stdlib.h>
#include <string.h>

#define FRAME_SECONDS ((double)FRAME_CYCLES / CPU_HZ)

typedef struct {
    Run *run;
    Machine *machine;
    MachineIo *io;
    Display *display;
    LiveOptions options;
    LiveKeys keys;
    TapeDeck deck;
    Notices notices;
    Pace pace;
    bool is_paused;
    bool is_hurried; // a tape or a long text is going in, so it runs at full speed
    bool is_over;
    bool has_warned_of_recording;
    SessionState ending;
} Live;

static void take_build(Live *live, BuildResult result) {
    if (result == BUILD_NO_NEWS) {
        return;
    }
    const char *messages = buffer_text(&live->run->build_messages);
    notices_show(&live->notices, messages, result == BUILD_FAILED);
    if (result == BUILD_STARTED) {
        live_keys_restart(&live->keys, live->machine, live->io);
        tape_deck_rewind(&live->deck, live->machine, live->io, live->run->devices.recorders);
        live->is_paused = false;
    }
}

static void act(Live *live, Context *aside, DisplayAction action) {
    switch (action) {
    case ACTION_REWIND:
        tape_deck_rewind(&live->deck, live->machine, live->io, live->run->devices.recorders);
        break;
    case ACTION_RESTART:
        take_build(live, run_build(live->run, NULL));
        break;
    case ACTION_WARM_RESET:
    case ACTION_COLD_RESET:
        live_keys_clear(&live->keys, live->machine, live->io);
        machine_reset(live->machine, action == ACTION_WARM_RESET);
        live->is_paused = false;
        break;
    case ACTION_PAUSE:
        live->is_paused = !live->is_paused;
        break;
    case ACTION_FULL_SPEED:
        live->options.full_speed = !live->options.full_speed;
        break;
    case ACTION_QUIT:
        live->is_over = true;
        // The text that --until waits for will never come now.
        live->ending = live->run->session->until ? SESSION_WAITING : SESSION_RUNNING;
        break;
    case ACTION_SCREENSHOT:
        capture_screenshot(aside, live->run->session);
        break;
    case ACTION_SNAPSHOT:
        capture_snapshot(aside, live->run->session);
        break;
    default:
        break;
    }
}

static void take_dropped_file(Live *live, Context *aside, const char *path) {
    if (live->io->drives && disk_path_is_image(aside, path)) {
        disk_set_insert(aside, live->run->disks, live->run->session, path);
        return;
    }
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        if (uart_motor_is_on(&live->machine->uart, unit)) {
            Buffer tape = {0};
            uint16_t baud = 0;
            if (pack_read_cassette(aside, path, &tape, &baud)) {
                live->io->tape_baud[unit] = baud;
                tape_deck_insert(&live->deck, live->machine, live->io, unit, &tape);
                report_remark(aside, in_file(path), "now in unit %zu, whose motor is on", unit + 1);
            }
            buffer_free(&tape);
            return;
        }
    }
    take_build(live, run_build(live->run, path));
}

static void paste(Live *live, Context *aside, const char *text) {
    const size_t left_out = live_keys_paste(&live->keys, text, live->io);
    if (left_out > 0) {
        report_remark(aside, in_file(NULL),
                      "%zu character%s left out, for want of a key or past the limit of %d",
                      left_out, left_out == 1 ? " was" : "s were", TYPE_AHEAD_LIMIT);
    }
}

static void take_event(Live *live, const DisplayEvent *event) {
    Context aside = run_context_apart(live->run);
    if (event->kind == EVENT_ACTION) {
        act(live, &aside, event->action);
    } else if (event->kind == EVENT_DROP) {
        take_dropped_file(live, &aside, event->text);
    } else if (event->kind == EVENT_PASTE) {
        paste(live, &aside, event->text);
    } else {
        live_keys_take(&live->keys, event, live->machine, live->io);
    }
    if (event->kind == EVENT_PRESS) {
        notices_dismiss(&live->notices);
    }
    context_free(&aside);
}

static void work_joystick(Live *live) {
    const uint8_t switches = live->keys.stick | live->display->pad;
    live->io->has_joystick = live->display->stick_keys || live->display->has_pad;
    live->io->joystick = joystick_pulled_lines(live->options.stick_lines, switches);
}

static void warn_of_lost_recording(Live *live) {
    for (size_t unit = 0; unit < CASSETTE_UNITS && !live->has_warned_of_recording; unit++) {
        const Recorder *recorder = &live->run->devices.recorders[unit];
        if (!recorder->path && recorder->tape.length > 0) {
            report_remark(live->run->context, in_file(NULL),
                          "this recording lasts only for the run; --record%s FILE would keep it",
                          unit == 0 ? "" : "2");
            live->has_warned_of_recording = true;
        }
    }
}

// Returns the T-states that it ran.
static uint64_t run_frame(Live *live) {
    Run *run = live->run;
    live_keys_update(&live->keys, live->machine, live->io, live->display->modifiers);
    work_joystick(live);
    const uint64_t start = live->machine->cpu.cycles;
    const SessionState state = session_run(run->session, FRAME_CYCLES - start % FRAME_CYCLES);
    run_report_mishaps(run, state);
    if (state == SESSION_OBSERVED && run->is_watching) {
        live->is_paused = true;
    } else if (state == SESSION_UNTIL_MET || state == SESSION_CYCLE_LIMIT ||
               state == SESSION_OBSERVED) {
        live->is_over = true;
        live->ending = state;
    } else if (state == SESSION_UNSUPPORTED_CALL || run->session->fault.happened) {
        run_report_in_passing(run, state);
    }
    live->is_over |= !devices_exchange(&run->devices, live->machine, live->io);
    run_drain_transcript(run, NULL);
    warn_of_lost_recording(live);
    live->is_hurried = tape_deck_is_busy(&live->deck, live->machine, run->devices.recorders) ||
                       live_keys_want_full_speed(&live->keys, live->machine, live->io);
    return live->machine->cpu.cycles - start;
}

static void play_sound(Live *live) {
    const SpeakerSamples *samples = &live->run->devices.samples;
    if (!live->options.is_muted && live->display->play &&
        !live->display->play(live->display, samples->items, samples->count)) {
        report_remark(live->run->context, in_file(NULL),
                      "there is no sound device; --audio FILE would save the sound");
        live->options.is_muted = true;
    }
}

static bool is_racing(const Live *live) {
    return live->options.full_speed || live->is_hurried;
}

// Returns when the next turn is due.
static double run_turn(Live *live) {
    const double turn_end = clock_now() + FRAME_SECONDS;
    if (live->is_paused) {
        pace_skip(&live->pace, 0);
        return turn_end;
    }
    if (is_racing(live)) {
        while (is_racing(live) && !live->is_over && !live->is_paused && clock_now() < turn_end) {
            pace_skip(&live->pace, run_frame(live));
        }
    } else {
        pace_advance(&live->pace, run_frame(live));
        play_sound(live);
    }
    return live->pace.due;
}

// Each drive's letter, or a dash if it is empty, and its light.
static void describe_drives(const Live *live, Buffer *status) {
    const Controller *controller = &live->machine->controller;
    const bool is_lit =
        controller->is_selected && controller_is_in_use(controller, live->machine->cpu.cycles);
    buffer_append_text(status, "  Disk ");
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        const bool is_empty = disk_source_is_empty(&live->io->drives->sources[drive]);
        buffer_printf(status, "%c%c", is_empty ? '-' : (int)('A' + drive),
                      is_lit && drive == controller->drive ? '*' : ' ');
    }
}

static void describe(const Live *live, Buffer *status) {
    const double speed = live->pace.speed > 0 ? live->pace.speed : 1;
    tape_deck_describe(&live->deck, live->machine, live->io, live->run->devices.recorders, status);
    if (live->io->drives) {
        describe_drives(live, status);
    }
    if (live->is_paused) {
        buffer_append_text(status, "  PAUSED");
    } else if (live->machine->cpu.halted) {
        buffer_append_text(status, "  HALTED");
    } else {
        buffer_printf(status, speed < 10 ? "  %.1fx" : "  %.0fx", speed);
    }
    buffer_printf(status, "%s%s%s", live->run->build_failed ? "  BUILD FAILED" : "",
                  live->display->positional ? "  positional" : "",
                  live->io->has_joystick ? "  joystick" : "");
    static const char *const hints[] = {"F1 help  F10 quit", "F1 help"};
    for (size_t i = 0; i < COUNT_OF(hints); i++) {
        if (status->length + 2 + strlen(hints[i]) <= SCREEN_COLUMNS) {
            buffer_printf(status, "%*s", SCREEN_COLUMNS - (int)status->length, hints[i]);
        }
    }
}

static void show(Live *live) {
    Buffer status = {0};
    describe(live, &status);
    live->display->show(live->display, &(DisplayView){live->machine, buffer_text(&status),
                                                      notices_current(&live->notices)});
    buffer_free(&status);
}

// Repeats what was printed before the display opened, since the display may now hide it.
static void show_first_notice(Live *live) {
    const char *line = live->run->devices.serial.port.name;
    if (live->run->build_failed) {
        take_build(live, BUILD_FAILED);
    } else if (line && live->options.covers_messages) {
        char *text = format_string("The serial line is %s", line);
        notices_show(&live->notices, text, true);
        free(text);
    }
}

SessionState run_live(Run *run, Display *display, const LiveOptions *options) {
    Live *live = allocate(1, sizeof *live);
    *live = (Live){run, &run->session->machine, &run->session->io, display, *options};
    live_keys_init(&live->keys, live->io);
    notices_begin(&live->notices, run->context, options->covers_messages);
    show_first_notice(live);
    while (!live->is_over && !*run->stop_signal) {
        for (DisplayEvent event; !live->is_over && display->poll(display, &event);) {
            take_event(live, &event);
        }
        take_build(live, run_follow_changes(run));
        if (!live->is_over) {
            const double due = run_turn(live);
            show(live);
            clock_sleep(due - clock_now());
        }
    }
    display->close(display);
    notices_end(&live->notices);
    const SessionState ending = live->ending;
    free(live);
    return ending;
}
