// Starting a program for the benchmarks' tools, as `sorc run` would.
#ifndef TESTS_BENCH_START_H
#define TESTS_BENCH_START_H

#include "emu/devices/disk_set.h"

// `keys_path` names a file of what is typed. The images and disks must outlive the run.
bool start_program(Context *context, Session *session, const char *program, const char *keys_path,
                   ImageList *images, DiskSet **disks);

#endif
