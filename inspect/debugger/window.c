#include "inspect/debugger/window.h"

#include "common/clock.h"
#include "emu/devices/speaker.h"
#include "emu/host/live_keys.h"
#include "emu/host/pace.h"
#include "inspect/debugger/state.h"

#include <stdlib.h>

#define NOTICE_SECONDS 3.0

struct DebugWindow {
    Debugger *debugger;
    Machine *machine;
    MachineIo *io;
    Display *display;
    DebugWindowOptions options;
    LiveKeys keys;
    uint64_t keys_moment; // of their last update
    uint8_t pad;          // likewise
    Speaker speaker;
    SpeakerSamples samples;
    Pace pace;
    double shown_at, notice_ends;
};

static void work_joystick(const DebugWindow *window) {
    const uint8_t switches = window->keys.stick | window->display->pad;
    window->io->has_joystick = window->display->stick_keys || window->display->has_pad;
    window->io->joystick = joystick_pulled_lines(window->options.stick_lines, switches);
}

// The keys act on the machine itself. This takes that back, and does it again through the history.
static void record(DebugWindow *window, const Controls *before, size_t queued) {
    Buffer *queue = &window->io->keys, typed = {0};
    const Controls after = controls_of(window->machine, window->io);
    buffer_append(&typed, buffer_text(queue) + queued, queue->length - queued);
    buffer_truncate(queue, queued);
    controls_set(window->machine, window->io, before);
    debugger_type(window->debugger, &typed);
    buffer_free(&typed);
    if (!controls_are_same(before, &after)) {
        history_set_controls(window->debugger->history, &after);
        window->debugger->checked_until = debugger_now(window->debugger);
    }
}

DebugWindow *debug_window_new(Debugger *debugger, Display *display,
                              const DebugWindowOptions *options) {
    DebugWindow *window = allocate(1, sizeof *window);
    *window = (DebugWindow){debugger, &debugger->session->machine, &debugger->session->io, display,
                            *options};
    live_keys_init(&window->keys, window->io);
    speaker_init(&window->speaker, options->speaker_bits);
    window->io->has_speaker = !options->is_muted && display->play;
    const Controls before = controls_of(window->machine, window->io);
    work_joystick(window);
    record(window, &before, window->io->keys.length);
    return window;
}

void debug_window_free(DebugWindow *window) {
    if (window) {
        window->io->has_speaker = false;
        free(window->samples.items);
        free(window);
    }
}

static void act(DebugWindow *window, DisplayAction action, DebugWishes *wishes) {
    if (action == ACTION_PAUSE) {
        wishes->pause = true;
    } else if (action == ACTION_QUIT) {
        wishes->quit = true;
    } else if (action == ACTION_FULL_SPEED) {
        window->options.full_speed = !window->options.full_speed;
    } else {
        window->notice_ends = clock_now() + NOTICE_SECONDS;
    }
}

// Keys go down only while the program runs: a stray one would make the history forget its future.
static DebugWishes take_events(DebugWindow *window, bool is_live) {
    DebugWishes wishes = {0};
    for (DisplayEvent event; window->display->poll(window->display, &event);) {
        if (event.kind == EVENT_ACTION) {
            act(window, event.action, &wishes);
        } else if (event.kind == EVENT_DROP) {
            window->notice_ends = clock_now() + NOTICE_SECONDS;
        } else if (event.kind == EVENT_PASTE && is_live) {
            live_keys_paste(&window->keys, event.text, window->io);
        } else if (event.kind == EVENT_RELEASE || is_live) {
            live_keys_take(&window->keys, &event, window->machine, window->io);
        }
    }
    return wishes;
}

// What was played before going back is played again, until the person takes over.
static DebugWishes take_input(DebugWindow *window) {
    LiveKeys *keys = &window->keys;
    const Controls before = controls_of(window->machine, window->io);
    const size_t queued = window->io->keys.length;
    const bool has_future = history_has_future(window->debugger->history);
    if (has_future || debugger_now(window->debugger) < window->keys_moment) {
        keys->waiting.count = keys->down.count = 0;
    }
    window->keys_moment = debugger_now(window->debugger);
    keys->script_length = window->machine->typist.typed;
    const DebugWishes wishes = take_events(window, true);
    // The history needs the queue whole, so the keys may pass over it but not cut it short.
    keys->script_length = window->io->keys.length;
    const bool takes_over = keys->waiting.count || window->io->keys.length > queued ||
                            window->display->pad != window->pad;
    if (has_future && takes_over) {
        history_forget_future(window->debugger->history);
        window->debugger->checked_until = debugger_now(window->debugger);
    }
    if (!has_future || takes_over) {
        live_keys_update(keys, window->machine, window->io, window->display->modifiers);
        work_joystick(window);
        record(window, &before, queued);
    }
    window->pad = window->display->pad;
    return wishes;
}

// Only a frame that follows the last one heard is played.
static void play_sound(DebugWindow *window, bool is_wanted) {
    MachineIo *io = window->io;
    const uint64_t now = debugger_now(window->debugger), heard = window->speaker.cycles;
    const bool follows = heard < now && now - heard < 2 * (uint64_t)FRAME_CYCLES &&
                         (!io->parallel_writes.count || io->parallel_writes.items->cycles >= heard);
    if (io->has_speaker && is_wanted && follows) {
        window->samples.count = 0;
        speaker_listen(&window->speaker, io->parallel_writes.items, io->parallel_writes.count, now,
                       &window->samples);
        io->has_speaker =
            window->display->play(window->display, window->samples.items, window->samples.count);
    } else {
        speaker_connect(&window->speaker, now, window->machine->parallel.output);
    }
    io->parallel_writes.count = 0;
}

static void show(DebugWindow *window, const char *status) {
    window->shown_at = clock_now();
    const char *notice =
        window->shown_at < window->notice_ends ? "That has no effect in the debugger." : NULL;
    window->display->show(window->display, &(DisplayView){window->machine, status, notice});
}

DebugWishes debug_window_attend_run(DebugWindow *window, bool is_live) {
    if (!is_live) {
        play_sound(window, false);
        return take_events(window, false);
    }
    const bool is_racing = window->options.full_speed ||
                           live_keys_want_full_speed(&window->keys, window->machine, window->io);
    play_sound(window, !is_racing);
    // At full speed, drawing every frame would take most of the time.
    if (!is_racing || clock_now() - window->shown_at > (double)FRAME_CYCLES / CPU_HZ) {
        show(window,
             window->io->has_joystick ? "running; F8 pauses  joystick" : "running; F8 pauses");
    }
    if (is_racing) {
        pace_skip(&window->pace, FRAME_CYCLES);
    } else {
        clock_sleep(pace_advance(&window->pace, FRAME_CYCLES));
    }
    return take_input(window);
}

DebugWishes debug_window_attend_stop(DebugWindow *window) {
    const DebugWishes wishes = take_events(window, false);
    window->pace = (Pace){0};
    play_sound(window, false);
    show(window, "stopped in the debugger");
    return wishes;
}
