// Where a C program lies, and whether it fits there.
#ifndef LOAD_C_LAYOUT_H
#define LOAD_C_LAYOUT_H

#include "load/c/module.h"

// Page zero is left alone, as restarts and interrupts go there.
enum { C_RAM_START = 0x0100 };

typedef enum { C_FOR_RAM, C_FOR_ROM_PAC, C_FOR_CPM } CTarget;

typedef struct {
    CTarget target;
    uint16_t origin;
    uint16_t stack_size; // the least RAM that is kept for it
    uint32_t ram_size;   // or 0 if it is not known
} CLayout;

// Follows the request's output and load address. False after a message.
bool c_layout_choose(Context *context, const LoadRequest *request, CLayout *layout);
// "RAM", "ROM_PAC" or "CPM".
const char *c_target_name(CTarget target);
// Warns of each variable that __at puts on top of the program, or of its library's variables.
void c_layout_check_placed(const CSources *sources, const CModules *modules, const Image *image);
// Takes the variables' room out of the image, and works out the RAM that it needs. False, with a
// message, if the program does not fit.
bool c_layout_fit(Context *context, const CLayout *layout, Image *image);

#endif
