// A display under a debugger. The run is to be replayed, so its keys are only codes to type.
#ifndef EMU_HOST_TYPING_H
#define EMU_HOST_TYPING_H

#include "emu/host/display.h"

typedef struct {
    bool pause, quit;
} DisplayWishes;

// Takes all the display's events, and adds what was typed or pasted to the queue `codes`.
DisplayWishes display_take_typing(Display *display, Buffer *codes);

#endif
