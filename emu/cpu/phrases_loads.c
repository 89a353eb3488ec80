// One share of the phrases' handlers; the shares compile side by side.
#include "emu/cpu/threaded.inc.h"

LOAD_PHRASES(DEFINE_PHRASE)
