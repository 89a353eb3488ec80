// A window on a program that is being debugged. Its keys, joystick and sound work as in a live run,
// and all that the person does there becomes part of the history.
#ifndef INSPECT_DEBUGGER_WINDOW_H
#define INSPECT_DEBUGGER_WINDOW_H

#include "emu/host/display.h"
#include "inspect/debugger/debugger.h"

typedef struct DebugWindow DebugWindow;

typedef struct {
    bool full_speed, is_muted;
    uint8_t speaker_bits; // as for speaker_init
    uint8_t stick_lines[STICK_SWITCHES];
} DebugWindowOptions;

typedef struct {
    bool pause, quit;
} DebugWishes;

// The debugger and the display must outlive it. The debugger's host must have `has_keyboard`.
NEVER_NULL DebugWindow *debug_window_new(Debugger *debugger, Display *display,
                                         const DebugWindowOptions *options);
// Takes NULL too.
void debug_window_free(DebugWindow *window);

// For the host's keep_running. In a live run it also plays the frame's sound, and keeps the pace.
DebugWishes debug_window_attend_run(DebugWindow *window, bool is_live);
// Call it often while the program is stopped.
DebugWishes debug_window_attend_stop(DebugWindow *window);

#endif
