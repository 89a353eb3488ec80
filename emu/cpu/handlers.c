// A handler for each instruction, and the table that `decoded` indexes.
#include "emu/cpu/threaded.inc.h"

#define AS_SINGLE(name, ...)                                                                       \
    static DEFINE_HANDLER(single_##name, ENTRY_SINGLES + Z80_OP_##name, RUN(name))
Z80_INSTRUCTIONS(AS_SINGLE)

#define DECLARE_PHRASE(...) DECLARE_HANDLER(z80_phrase, __VA_ARGS__)
#define DECLARE_DIRECT(...) DECLARE_HANDLER(z80_direct, __VA_ARGS__)
#define DECLARE_SKIPS(...)                                                                         \
    DECLARE_HANDLER(z80_skip_jr, __VA_ARGS__) DECLARE_HANDLER(z80_skip_jp, __VA_ARGS__)
Z80_PHRASES(DECLARE_PHRASE)
READING_PHRASES(DECLARE_DIRECT)
SKIP_BODIES(DECLARE_SKIPS)

#define SINGLE_ROW(name, ...) [ENTRY_SINGLES + Z80_OP_##name] = single_##name,
#define ROW_OF(entry, handler, ...)                                                                \
    [PHRASE_NAME(entry, __VA_ARGS__)] = PHRASE_NAME(handler, __VA_ARGS__),
#define PHRASE_ROW(...) ROW_OF(ENTRY_PHRASE, z80_phrase, __VA_ARGS__)
#define DIRECT_ROW(...) ROW_OF(ENTRY_DIRECT, z80_direct, __VA_ARGS__)
#define SKIP_ROWS(...)                                                                             \
    ROW_OF(ENTRY_SKIP_JR, z80_skip_jr, __VA_ARGS__) ROW_OF(ENTRY_SKIP_JP, z80_skip_jp, __VA_ARGS__)
Handler *const z80_handlers[] = {[ENTRY_DATA] = z80_decode,
                                 [ENTRY_LIVE] = z80_decode_live,
                                 [ENTRY_GUARDED] = z80_decode,
                                 [ENTRY_GUARDED_LIVE] = z80_decode_live,
                                 [ENTRY_BLANK] = z80_decline,
                                 [ENTRY_BULK_LDIR] = z80_bulk_ldir,
                                 [ENTRY_BULK_LDDR] = z80_bulk_lddr,
                                 [ENTRY_BULK_CPIR] = z80_bulk_cpir,
                                 [ENTRY_BULK_CPDR] = z80_bulk_cpdr,
                                 [ENTRY_STEP] = z80_decline,
                                 [ENTRY_DEVICE] = z80_decline,
                                 Z80_INSTRUCTIONS(SINGLE_ROW) Z80_PHRASES(PHRASE_ROW)
                                     READING_PHRASES(DIRECT_ROW) SKIP_BODIES(SKIP_ROWS)};
