// The signals that end a run, held off until its outputs are complete.
#ifndef CLI_RUN_SIGNALS_H
#define CLI_RUN_SIGNALS_H

#include "emu/host/display.h"

#include <signal.h>

// From now on such a signal only leaves its number in the place returned.
const volatile sig_atomic_t *signals_hold_off(void);
// Makes a crash give the terminal back; or with NULL, no longer.
void signals_guard_terminal(Display *terminal);
// If a signal came, dies of it, so that a shell or make sees the run as interrupted.
void signals_obey(void);

#endif
