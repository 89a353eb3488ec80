// What is saved of the machine when a run ends.
#ifndef CLI_RUN_RESULTS_H
#define CLI_RUN_RESULTS_H

#include "cli/command.h"
#include "emu/host/run.h"

// A long run should not end by finding that it may not save. This also refuses two outputs of any
// kind with one path.
bool run_results_check(Context *context, const Arguments *arguments);
void run_results_save(Context *context, const Arguments *arguments, const Machine *machine);
// For a run that came to its own end: warns of each tape or serial file that it never read.
void run_results_warn_of_unread(const Run *run, const Arguments *arguments);
// An error if the program is in C, and has ended with a result other than 0.
void run_results_report_exit(Context *context, const Session *session);

#endif
