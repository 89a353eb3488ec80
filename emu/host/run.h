// A program being run for a person: its session, its devices, and its rebuilding.
#ifndef EMU_HOST_RUN_H
#define EMU_HOST_RUN_H

#include "emu/devices/devices.h"
#include "emu/devices/disk_set.h"
#include "emu/host/display.h"
#include "emu/host/watch.h"
#include "emu/session/session.h"

#include <signal.h>
#include <stdio.h>

// Builds the program, or from now on `path` if that is not NULL, and starts the session on it. On
// failure the session is as it was. It reads its files through `context`.
typedef bool ProgramStarter(void *owner, Context *context, const char *path);

typedef struct {
    Context *context;
    Session *session;
    Devices devices;
    ProgramStarter *start;
    void *start_owner;
    const volatile sig_atomic_t *stop_signal; // not 0 once the run should end
    bool is_watching;
    bool limit_ends_watch; // if not, a program that reaches its cycle limit waits for a change

    DiskSet *disks;    // the starter sets this, and the run frees it; it may be NULL
    size_t drained;    // the length of the transcript that has been written
    bool line_is_open; // what has been written does not end with a newline
    Watch watch;
    Buffer build_messages; // of the last build
    bool build_failed;
    double next_retry;
    bool program_failed; // since it started, as has been reported
} Run;

typedef enum { BUILD_NO_NEWS, BUILD_FAILED, BUILD_STARTED } BuildResult;

// Builds and starts, and passes the messages on. Their errors are not counted in the run's context.
BuildResult run_build(Run *run, const char *path);
// Likewise, if a watched file has changed.
BuildResult run_follow_changes(Run *run);
// Reports what is wrong with a program in `state`, for a run that goes on all the same.
void run_report_in_passing(Run *run, SessionState state);
// Warns of the machine's new mishaps and missing files, after a stretch that ended in `state`.
void run_report_mishaps(Run *run, SessionState state);
// Writes the transcript to `stream`, unless that is NULL, and keeps only what `until` may need.
void run_drain_transcript(Run *run, FILE *stream);
// Devices that are still open leave their old files alone.
void run_free(Run *run);

// A context for what may fail without failing the run. Free it after use.
Context run_context_apart(const Run *run);

// These return the state that ended the run; SESSION_RUNNING if it was stopped.

// At full speed, until the machine can only wait.
SessionState run_headless(Run *run, FILE *transcript);

typedef struct {
    bool full_speed;
    bool is_muted;
    bool covers_messages;                // the display lies where they go, so they wait for its end
    uint8_t stick_lines[STICK_SWITCHES]; // the parallel inputs that each switch pulls low
} LiveOptions;

// At the Sorcerer's own pace, until the person quits. It closes the display.
SessionState run_live(Run *run, Display *display, const LiveOptions *options);

#endif
