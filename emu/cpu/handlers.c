// A handler for each instruction and for each fused pair, and the table that `decoded` indexes.
#include "emu/cpu/threaded.h"

#define AS_SINGLE(name, ...) static DEFINE_HANDLER(single_##name, RUN(name))
INSTRUCTIONS(AS_SINGLE)

PHRASES(DECLARE_PHRASE)

#define AS_SINGLE_POINTER(name, ...) single_##name,
#define AS_PHRASE_POINTER(...) PHRASE_NAME(z80, __VA_ARGS__),
Handler *const z80_handlers[] = {
    [ENTRY_DATA] = z80_decode,         [ENTRY_LIVE] = z80_decode_live,
    [ENTRY_GUARDED] = z80_decode,      [ENTRY_GUARDED_LIVE] = z80_decode_live,
    [ENTRY_BULK_LDIR] = z80_bulk_ldir, [ENTRY_BULK_LDDR] = z80_bulk_lddr,
    [ENTRY_BULK_CPIR] = z80_bulk_cpir, [ENTRY_BULK_CPDR] = z80_bulk_cpdr,
    [ENTRY_STEP] = z80_decline,        INSTRUCTIONS(AS_SINGLE_POINTER) PHRASES(AS_PHRASE_POINTER)};
