// Where each of a machine's mishaps happened. A run at full speed keeps no trail, so the log keeps
// a recent state of the machine, and after a mishap runs a copy of that again, a step at a time.
#ifndef EMU_SESSION_MISHAP_LOG_H
#define EMU_SESSION_MISHAP_LOG_H

#include "common/image.h"
#include "emu/machine/machine.h"

// Running this many T-states again takes some tens of milliseconds.
enum { CHECKPOINT_CYCLES = 1 << 23 };

typedef struct {
    bool is_known;
    uint16_t pc; // the last instruction to run that was not the Monitor's or the BDOS's
    bool has_line;
    uint16_t line_pc;    // the last that has a line of code in the source
    uint16_t basic_line; // what BASIC's work area held, if there is one
    bool in_monitor;     // the very last was the Monitor's
    bool top_has_moved;  // the word at F000 was no longer the top of RAM
} MishapSite;

// A zeroed MishapLog is ready for use.
typedef struct {
    MishapSet known;
    MishapSet unreported;
    MishapSite sites[MISHAP_KINDS];
    SavedMachine checkpoint;
} MishapLog;

// Call it before a run, and again within CHECKPOINT_CYCLES.
void mishap_log_checkpoint(MishapLog *log, const Machine *machine);
// Call it after a run, before its inputs change. `program` may be NULL. If it is a CP/M program,
// `system` is where its BDOS begins.
void mishap_log_update(MishapLog *log, const Machine *machine, const MachineIo *io,
                       const Image *program, uint16_t system);

#endif
