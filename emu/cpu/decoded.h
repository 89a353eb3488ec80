// `decoded` has an entry for each address: the number of the handler that runs the code there.
// It depends on opcodes alone, since handlers read their operands from memory as they run.
//
// The entry also guards its byte. An address whose entry is above ENTRY_LIVE is ROM, or holds an
// opcode that some entry depends on, so one test on each write serves both.
#ifndef EMU_CPU_DECODED_H
#define EMU_CPU_DECODED_H

#include "emu/cpu/opcodes.h"
#include "emu/cpu/skips.h"
#include "emu/cpu/z80.h"

#include <string.h>

#define AS_PHRASE_ENTRY(...) PHRASE_NAME(ENTRY_PHRASE, __VA_ARGS__),
#define AS_HEAD_ENTRY(...) PHRASE_NAME(ENTRY_HEAD, __VA_ARGS__),
#define AS_SKIPPABLE_ENTRY(...) PHRASE_NAME(ENTRY_SKIPPABLE, __VA_ARGS__),
enum {
    ENTRY_DATA,         // not decoded
    ENTRY_LIVE,         // a byte that is often rewritten, and so decoded at each visit
    ENTRY_GUARDED,      // not decoded
    ENTRY_GUARDED_LIVE, // a prefix before a live byte
    ENTRY_BULK_LDIR,
    ENTRY_BULK_LDDR,
    ENTRY_BULK_CPIR,
    ENTRY_BULK_CPDR,
    ENTRY_STEP,                 // left to z80_step: watched, irregular, or at the end of memory
    ENTRY_SINGLES = ENTRY_STEP, // plus an Op
    ENTRY_LAST_SINGLE = ENTRY_SINGLES + OP_COUNT - 1,
    PHRASES(AS_PHRASE_ENTRY) SKIP_HEADS(AS_HEAD_ENTRY) ENTRY_BEFORE_SKIPPABLES,
    SKIPPABLES(AS_SKIPPABLE_ENTRY)
};

static inline bool is_skippable(uint32_t entry) {
    return entry > ENTRY_BEFORE_SKIPPABLES;
}

static inline bool is_guarded(const Z80 *cpu, size_t address) {
    return cpu->decoded[address] > ENTRY_LIVE;
}

// A word at FFFF is always guarded, by the entry past the end.
static inline bool is_word_guarded(const Z80 *cpu, size_t address) {
    uint32_t entries;
    memcpy(&entries, cpu->decoded + address, sizeof entries);
    return (entries & ~(ENTRY_LIVE * 0x10001U)) != 0;
}

// The entry that runs just the instruction at `address`.
static inline uint32_t single_entry(const Z80 *cpu, uint32_t address) {
    const Op op = op_at(cpu->memory, address);
    return address + z80_op_facts[op].size > Z80_MEMORY_SIZE ? ENTRY_STEP : ENTRY_SINGLES + op;
}

// Gives `address` its entry, and some of the code that it leads to as well.
void decoded_fill(Z80 *cpu, uint32_t address);
// Drops every entry that depends on a byte in the range.
void decoded_forget(Z80 *cpu, uint32_t start, uint32_t end);
// For when the program writes to a guarded byte of RAM.
void decoded_overwrite(Z80 *cpu, uint32_t address);

#endif
