// One run of a program: the machine, what is plugged into it, and what ends the run. Every front
// end, the test runner and the debugger drive the machine through this.
#ifndef EMU_SESSION_SESSION_H
#define EMU_SESSION_SESSION_H

#include "emu/session/boot.h"
#include "emu/session/idle.h"
#include "emu/session/mishap_log.h"

typedef enum {
    SESSION_RUNNING,
    SESSION_WAITING, // at a prompt, in a loop that changes nothing, or halted
    SESSION_UNTIL_MET,
    SESSION_CYCLE_LIMIT,
    SESSION_EXITED,           // a CP/M program has ended
    SESSION_UNSUPPORTED_CALL, // a CP/M program has asked for what the BDOS cannot do
    SESSION_TRAPPED,          // at an address that the caller gave to machine_add_trap
    SESSION_OBSERVED,         // io.observer asked to stop
} SessionState;

// The first error in a running BASIC program.
typedef struct {
    bool happened;
    uint8_t number;
    uint16_t line;
    bool has_value; // it is ?FC ERROR, and `value` may be its cause
    double value;   // the last that BASIC worked out
} BasicFault;

enum { FILE_NAME_SIZE = 11, MISSING_FILE_LIMIT = 256 };

// A file that a CP/M program has looked for in vain.
typedef struct {
    uint8_t drive;
    uint8_t name[FILE_NAME_SIZE]; // as in its control block
} MissingFile;

// A zeroed Session is ready for session_start. It is large, so keep it on the heap.
typedef struct {
    Machine machine;
    MachineIo io;
    const Image *program; // the image that was started, or NULL
    bool runs_basic;      // it is a BASIC program, or a snapshot with BASIC in the slot
    bool has_usual_basic; // it is a BASIC program, and no ROM was chosen for the slot
    bool wants_disks;     // session_start found it a CP/M program that is one for disks
    uint64_t start_cycles;
    BasicFault fault;
    CpmSystem cpm;
    LIST(MissingFile) missing_files; // each once
    size_t missing_reported;         // how many of them its host has dealt with

    // Settings, which may change between runs.
    uint64_t cycle_limit;  // T-states from the program's start; 0 for none
    bool spares_disk_time; // the limit grows by session_disk_allowance
    const char *until;     // spelled as in the transcript; or NULL
    bool finds_waiting;    // without it, the answer is never SESSION_WAITING
    // If not NULL, it is told of each of the caller's traps. After true, the run goes on.
    bool (*passes_trap)(void *owner);
    void *trap_owner;

    IdleDetector idle;
    MishapLog mishaps;
} Session;

// How far a session has got, without its inputs, outputs or settings.
typedef struct {
    SavedMachine machine;
    const Image *program;
    bool runs_basic, has_usual_basic;
    uint64_t start_cycles;
    BasicFault fault;
    CpmSystem cpm;
    DiskSource disks[DRIVE_COUNT]; // as they were put in
} SavedSession;

static inline uint64_t least(uint64_t left, uint64_t right) {
    return left < right ? left : right;
}

// Boots and loads, also to restart. The images and disks must outlive the run. Inputs and settings
// stay, and inputs play from their start.
bool session_start(Context *context, Session *session, const BootOptions *options,
                   const ImageList *images);
void session_save(const Session *session, SavedSession *saved);
// Takes up from a saved state, keeping its own inputs and settings. The session need not have been
// started, but the images and disks of the saved one must still exist. The disks become fresh.
void session_restore(Session *session, const SavedSession *saved);
// Puts a disk in a machine that has a controller, in place of any that the drive held.
void session_insert_disk(Session *session, size_t drive, DiskSource source);
// Runs for about `cycles` T-states at most. It may be called again after any answer.
SessionState session_run(Session *session, uint64_t cycles);
// T-states since the program's start.
uint64_t session_cycles(const Session *session);
// What a default limit should grow by, so that the time spent on disks counts only a tenth.
uint64_t session_disk_allowance(const Session *session);
// Adds to `missing_files` if the BDOS has just failed to find one, and says whether it has.
// session_run does this by itself.
bool session_note_missing_file(Session *session);

// The source line that is running, or failing that the program's file.
Location session_location(const Session *session);
// Likewise for the instruction at `pc`, or else that line of BASIC.
Location session_location_of(const Session *session, uint16_t pc, uint16_t basic_line);
// The error that BASIC is about to report, with the machine at BASIC_ERROR_ENTRY.
BasicFault session_basic_fault(const Session *session);
// The two letters that BASIC prints.
const char *basic_fault_code(const BasicFault *fault);
// True if they are those of some error, in any letter case.
bool basic_fault_is_code(const char *code);
// Reports the BASIC error, if there was one, at its source line. False if there was.
bool session_report_fault(Context *context, const Session *session);
// Warns of the mishaps that are new since the last call. `state` is the last run's answer.
void session_report_mishaps(Context *context, Session *session, SessionState state);
// Reports all else that was wrong with a run that ended in `state`. False if anything was.
bool session_report(Context *context, const Session *session, SessionState state);

// Frees the inputs and outputs.
void session_free(Session *session);

#endif
