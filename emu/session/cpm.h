// Starting a CP/M program. It runs under one of two systems: our whole CP/M, with its disks; or the
// console BDOS, which has no files but is small enough to leave a 48 KB machine's memory free.
#ifndef EMU_SESSION_CPM_H
#define EMU_SESSION_CPM_H

#include "common/cpm_layout.h"
#include "common/diagnostics/report.h"
#include "common/image.h"
#include "emu/machine/machine.h"

// Where the console BDOS lies.
enum { BDOS_START = 0xBC00 };

enum { CPM_SAMPLES = 32 };

// The addresses to watch in the system that a program runs under. All are 0 if there is none.
typedef struct {
    uint16_t start;   // programs may use the memory below it
    uint16_t ended;   // the program has ended
    uint16_t refused; // a call cannot be done, and the program will end
    uint16_t missing; // a file was not found; 0 in the console BDOS

    uint8_t samples[CPM_SAMPLES]; // of the whole system's file code, at the start
} CpmSystem;

// Each takes a machine at the Monitor's prompt, and leaves it at CPM_START with no program there.
bool cpm_start_console(Context *context, Machine *machine, const uint8_t *bdos, size_t size);
// `system` is CPM_SYSTEM_SIZE bytes. `tail` has at most CPM_COMMAND_LIMIT codes, or is NULL.
bool cpm_start_with_disks(Context *context, Machine *machine, const uint8_t *system,
                          const char *tail);
// For a machine as one of those has left it.
CpmSystem cpm_system_of(const Machine *machine);
// True if the program has since written all over the whole system's file code.
bool cpm_is_overwritten(const CpmSystem *system, const Machine *machine);

// True if nothing is loaded where the console BDOS would lie, or above it in RAM.
bool cpm_fits_under_console(const ImageList *images);
// The Monitor's stack has little room above the whole system's buffers. This gives the program one
// just below the system, as a command processor does, unless something is loaded there.
void cpm_lower_stack(Machine *machine, const ImageList *images);
// Says why a machine has come to `refused`, and returns false.
bool cpm_report_refusal(Context *context, Location where, const Machine *machine);

#endif
