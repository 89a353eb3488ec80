// A handler for each instruction and for each fused pair, and the table that `decoded` indexes.
#include "emu/cpu/threaded.h"

#define AS_SINGLE(name, ...) static DEFINE_HANDLER(single_##name, RUN(name))
INSTRUCTIONS(AS_SINGLE)

// The preprocessor will not expand a list within itself, so each row waits for a second scan.
#define NOTHING()
#define FOLLOWERS_LATER() FOLLOWERS
#define ROW(F, leader) FOLLOWERS_LATER NOTHING()()(F, leader)
#define SCAN_AGAIN(...) __VA_ARGS__
#define EACH_FUSED_PAIR(F) SCAN_AGAIN(LEADERS(ROW, F))

#define AS_PAIR(leader, follower)                                                                  \
    static DEFINE_HANDLER(leader##_then_##follower, RUN(leader) RUN(follower))
EACH_FUSED_PAIR(AS_PAIR)

#define AS_SINGLE_POINTER(name, ...) single_##name,
#define AS_PAIR_POINTER(leader, follower) leader##_then_##follower,
Handler *const z80_handlers[] = {[ENTRY_DATA] = z80_decode,
                                 [ENTRY_LIVE] = z80_decode_live,
                                 [ENTRY_GUARDED] = z80_decode,
                                 [ENTRY_GUARDED_LIVE] = z80_decode_live,
                                 [ENTRY_BULK_LDIR] = z80_bulk_ldir,
                                 [ENTRY_BULK_LDDR] = z80_bulk_lddr,
                                 [ENTRY_BULK_CPIR] = z80_bulk_cpir,
                                 [ENTRY_BULK_CPDR] = z80_bulk_cpdr,
                                 [ENTRY_STEP] = z80_decline,
                                 INSTRUCTIONS(AS_SINGLE_POINTER) EACH_FUSED_PAIR(AS_PAIR_POINTER)};
