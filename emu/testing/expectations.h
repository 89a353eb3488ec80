// The `expect` lines.
#ifndef EMU_TESTING_EXPECTATIONS_H
#define EMU_TESTING_EXPECTATIONS_H

#include "emu/testing/trial.h"

// False, after showing the expected beside the actual, if it does not hold.
bool check_expectation(Trial *trial, const Action *action);

#endif
