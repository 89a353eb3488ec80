// The handlers of the phrases that read a byte, for a machine with no device.
#include "emu/cpu/threaded.inc.h"

READING_PHRASES(DEFINE_DIRECT_PHRASE)
