// Completes a program: takes from our run-time code and from SDCC's library just what it uses.
#ifndef LOAD_C_LINK_H
#define LOAD_C_LINK_H

#include "load/c/layout.h"
#include "load/c/module.h"

// `modules` has an empty one, which becomes the start-up code, and then the user's. The library's
// are appended. False, with messages at the C lines, if a name is defined nowhere or twice.
bool c_link(const CSources *sources, const CLayout *layout, CModules *modules);

#endif
