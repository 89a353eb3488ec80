// SDCC's printf lacks some conversions, and prints nonsense for them without a word.
#ifndef LOAD_C_FORMATS_H
#define LOAD_C_FORMATS_H

#include "load/c/module.h"

// All of the library's printf functions call this one.
#define C_FORMATTER_NAME "__print_format"

// Warns of each such conversion in a format that is written out in a call, if the program uses
// that printf.
void c_check_formats(const CSources *sources, const CModules *modules);

#endif
