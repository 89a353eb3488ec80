// One share of the phrases' handlers; the shares compile side by side.
#include "emu/cpu/threaded.inc.h"

PHRASE_SHARE_1(DEFINE_PHRASE)
