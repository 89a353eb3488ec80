// The names in sorcerer.inc, for showing addresses in the firmware.
#ifndef LOAD_FIRMWARE_SYMBOLS_H
#define LOAD_FIRMWARE_SYMBOLS_H

#include "common/image.h"

// An image with no bytes, whose symbols are those names. NULL after an error.
Image *load_firmware_symbols(Context *context);

#endif
