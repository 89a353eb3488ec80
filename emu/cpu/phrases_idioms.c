// One share of the phrases' handlers; the shares compile side by side.
#include "emu/cpu/threaded.h"

IDIOMS(DEFINE_PHRASE)
