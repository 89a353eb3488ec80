// The handlers of the phrases that read a byte, for a machine with a device.
#include "emu/cpu/threaded.inc.h"

READING_PHRASES(DEFINE_PHRASE)
