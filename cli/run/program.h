// The program of a run: built from the operands, and built again on request.
#ifndef CLI_RUN_PROGRAM_H
#define CLI_RUN_PROGRAM_H

#include "cli/analysis_options.h"
#include "cli/machine_setup.h"
#include "emu/host/run.h"
#include "load/reload.h"

// The first four and `built.request` are given, and the rest start zeroed.
typedef struct {
    Context *context; // the command's
    const Arguments *arguments;
    Session *session;
    DiskSet **disks; // the run's
    Firmware firmware;
    ReloadableProgram built;
    char *dropped_disk; // if not NULL, it is booted in place of the program
    RunAnalysis *analysis;
    bool has_started;
    Display *terminal; // while it is open; it must make way for an analysis to be printed
} RunProgram;

// Its owner is a RunProgram.
ProgramStarter run_program_start;
// Starts the machine with no program, for a run that is to wait for one that builds.
bool run_program_start_bare(RunProgram *program);
// Starts what the analysis options ask for. Each later start does this by itself.
bool run_program_analyse(RunProgram *program);
// Prints and writes what the analysis options ask for.
void run_program_finish(RunProgram *program);
void run_program_free(RunProgram *program);

#endif
