// The cache of decoded code. `Z80.decoded` has an entry for each address: the number of the handler
// that runs the code starting there. An address is decoded when it is first run. Its entry depends
// on opcodes alone, since handlers read their operands from memory as they run; so a program may
// patch an operand at no cost.
//
// How code that overwrites an opcode is caught: each byte that an entry depends on has an entry
// above ENTRY_LIVE itself, and is then said to be guarded. So is all ROM, and so one test on each
// write serves both. A handler that finds its target guarded leaves the instruction to z80_step.
// That ignores a write to ROM. For RAM it calls decoded_overwrite, which drops the entries that
// depended on the byte; they are decoded again when next run.
//
// A blank byte is guarded too, so that its first write is seen. No entry depends on one that has
// ENTRY_BLANK, so that write need not leave the handlers. Later ones cost nothing.
//
// Overwriting is slow if it keeps happening, so an opcode that is overwritten again and again
// becomes live: it is not guarded, is never part of a phrase, and is decoded afresh at each visit.
#ifndef EMU_CPU_DECODED_H
#define EMU_CPU_DECODED_H

#include "emu/cpu/opcodes.h"
#include "emu/cpu/skips.h"
#include "emu/cpu/z80.h"

#include <string.h>

#define AS_PHRASE_ENTRY(...) PHRASE_NAME(ENTRY_PHRASE, __VA_ARGS__),
#define AS_DIRECT_ENTRY(...) PHRASE_NAME(ENTRY_DIRECT, __VA_ARGS__),
#define AS_SKIP_ENTRIES(...)                                                                       \
    PHRASE_NAME(ENTRY_SKIP_JR, __VA_ARGS__), PHRASE_NAME(ENTRY_SKIP_JP, __VA_ARGS__),
enum {
    ENTRY_DATA,         // not decoded, and free to be written
    ENTRY_LIVE,         // an opcode that is often rewritten, and so decoded at each visit
    ENTRY_GUARDED,      // not decoded, but ROM, or an opcode that an earlier entry depends on
    ENTRY_GUARDED_LIVE, // a prefix before a live opcode: guarded, but decoded at each visit
    ENTRY_BLANK,        // a blank byte of RAM
    ENTRY_BULK_LDIR,
    ENTRY_BULK_LDDR,
    ENTRY_BULK_CPIR,
    ENTRY_BULK_CPDR,
    ENTRY_STEP,                 // left to z80_step: trapped, blank, irregular, or at memory's end
    ENTRY_SINGLES = ENTRY_STEP, // plus a Z80Op
    ENTRY_LAST_SINGLE = ENTRY_SINGLES + Z80_OP_COUNT - 1,
    OTHER_PHRASES(AS_PHRASE_ENTRY) ENTRY_BEFORE_READING,
    READING_PHRASES(AS_PHRASE_ENTRY) ENTRY_BEFORE_DIRECT,
    READING_PHRASES(AS_DIRECT_ENTRY) ENTRY_BEFORE_SKIPS,
    SKIP_BODIES(AS_SKIP_ENTRIES) ENTRY_AFTER_SKIPS,
    // A byte of a device, or the one past the end of memory: z80_step must read, write or run it.
    // No other entry has this bit.
    ENTRY_DEVICE = 0x2000,
};
_Static_assert(ENTRY_AFTER_SKIPS <= ENTRY_DEVICE, "there are too many phrases");

static inline bool decoded_is_skip(uint32_t entry) {
    return entry > ENTRY_BEFORE_SKIPS && entry < ENTRY_AFTER_SKIPS;
}

static inline bool decoded_is_guarded(const Z80 *cpu, size_t address) {
    return cpu->decoded[address] > ENTRY_LIVE;
}

// A word at FFFF is always guarded, by the entry past the end.
static inline bool decoded_is_word_guarded(const Z80 *cpu, size_t address) {
    uint32_t entries;
    memcpy(&entries, cpu->decoded + address, sizeof entries);
    return (entries & ~(ENTRY_LIVE * 0x10001U)) != 0;
}

// For one byte or two.
static inline bool decoded_is_device(const Z80 *cpu, size_t address, size_t count) {
    if (count == 1) {
        return cpu->decoded[address] & ENTRY_DEVICE;
    }
    uint32_t entries;
    memcpy(&entries, cpu->decoded + address, sizeof entries);
    return entries & ENTRY_DEVICE * 0x10001U;
}

// True if a run stops before the instruction at `address`. No handler begins at such a place.
static inline bool decoded_is_stop(const Z80 *cpu, uint16_t address) {
    const uint16_t entry = cpu->decoded[address];
    return (entry <= ENTRY_STEP || entry == ENTRY_DEVICE) &&
           (z80_is_blank(cpu, address) || z80_has_trap(cpu, address));
}

// For a byte that is about to be written. True if it is now free to be.
static inline bool decoded_unguard_blank(Z80 *cpu, uint32_t address) {
    if (cpu->decoded[address] != ENTRY_BLANK) {
        return !decoded_is_guarded(cpu, address);
    }
    cpu->decoded[address] = ENTRY_DATA;
    cpu->blank[address / Z80_BLANK_BITS] &= ~(UINT64_C(1) << address % Z80_BLANK_BITS);
    return true;
}

// The entry that runs just the instruction at `address`.
static inline uint32_t decoded_single_entry(const Z80 *cpu, uint32_t address) {
    const Z80Op op = z80_op_at(cpu->memory, address);
    // The first test spares a live opcode the wait for its size.
    const bool wraps = address > Z80_MEMORY_SIZE - Z80_SIZE_LIMIT &&
                       address + z80_op_facts[op].size > Z80_MEMORY_SIZE;
    return wraps ? ENTRY_STEP : ENTRY_SINGLES + op;
}

// Gives `address` its entry, and some of the code that it leads to as well.
void decoded_fill(Z80 *cpu, uint32_t address);
// Drops every entry that depends on a byte in the range.
void decoded_forget(Z80 *cpu, uint32_t start, uint32_t end);
// For when the program writes to a guarded byte of RAM.
void decoded_overwrite(Z80 *cpu, uint32_t address);

#endif
