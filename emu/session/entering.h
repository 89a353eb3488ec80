// Letting the firmware run to a known point, and entering a program from there.
#ifndef EMU_SESSION_ENTERING_H
#define EMU_SESSION_ENTERING_H

#include "common/image.h"
#include "emu/machine/machine.h"

// Runs with nothing attached, so what the firmware says on the way is no part of the transcript.
bool firmware_run_to(Context *context, Machine *machine, uint16_t address);
// Runs until the firmware looks for a key. Then it clears the screen, so that a banner or a READY
// is not taken for the program's.
bool firmware_run_to_clear_prompt(Context *context, Machine *machine);
// As after GO: the command is in the buffer with HL at its end, where BASIC's self-start looks for
// a line number; IY is at the work area; and RET leads to the prompt.
void enter_from_monitor(Machine *machine, uint16_t entry);
// If the program is in C, lets its start-up code run as far as main. Its variables then have their
// first values, and a test can call any function.
bool enter_c_main(Context *context, Machine *machine, const Image *program);

#endif
