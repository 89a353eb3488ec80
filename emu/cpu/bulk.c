// LDIR, LDDR, CPIR and CPDR, many rounds at once. Each handler skips the rounds that are sure to
// be followed by another, then runs one in the ordinary way, which leaves the flags right.
#include "emu/cpu/threaded.inc.h"

enum { ROUND_CYCLES = 21, ROUND_FETCHES = 2, SHORT_COPY = 8 };

INLINE uint32_t smaller(uint32_t left, uint32_t right) {
    return left < right ? left : right;
}

// How many bytes lie from `address` to the end of memory that `stride` leads to.
INLINE uint32_t room_from(uint32_t address, uint32_t stride) {
    return stride == UPWARD ? Z80_MEMORY_SIZE - address : address + 1;
}

// Likewise, but none of a device's bytes. With a device about, it stops at the page's end.
INLINE uint32_t readable_from(const Z80 *cpu, uint32_t address, uint32_t stride) {
    if (!cpu->device_pages) {
        return room_from(address, stride);
    }
    return z80_is_device(cpu, (uint16_t)address)
               ? 0
               : (room_from(address, stride) - 1) % Z80_PAGE_SIZE + 1;
}

INLINE uint32_t skippable_rounds(Core *core, uint32_t stride) {
    const uint32_t in_time = (uint32_t)(get_clock(core) / CLOCK_CYCLE) / ROUND_CYCLES;
    return smaller(smaller(wrap(get_bc(core) - 1), in_time),
                   readable_from(core->cpu, get_hl(core), stride));
}

INLINE void skip_rounds(Core *core, uint32_t rounds, uint32_t stride) {
    set_hl(core, wrap(get_hl(core) + rounds * stride));
    set_bc(core, wrap(get_bc(core) - rounds));
    core->clock += (int64_t)rounds * (ROUND_FETCHES * CLOCK_FETCH - ROUND_CYCLES * CLOCK_CYCLE);
    if (rounds > 0) {
        set_wz(core, get_pc(core) + 1);
    }
}

// How many of `limit` bytes from `address` on have `entry`, counted in whole groups.
INLINE uint32_t count_groups(const Z80 *cpu, uint32_t address, uint32_t limit, uint32_t stride,
                             uint16_t entry) {
    enum { GROUP = 16 };
    const uint64_t four = entry * UINT64_C(0x0001000100010001);
    uint32_t count = 0;
    for (; count + GROUP <= limit; count += GROUP) {
        uint64_t found[GROUP / 4];
        const uint32_t lowest = stride == UPWARD ? address + count : address - count - (GROUP - 1);
        memcpy(found, cpu->decoded + lowest, sizeof found);
        if ((found[0] ^ four) | (found[1] ^ four) | (found[2] ^ four) | (found[3] ^ four)) {
            break;
        }
    }
    return count;
}

// How many of `limit` bytes from `address` on are not guarded, and so can simply be written.
INLINE uint32_t count_unguarded(const Z80 *cpu, uint32_t address, uint32_t limit, uint32_t stride) {
    uint32_t count = count_groups(cpu, address, limit, stride, ENTRY_DATA);
    while (count < limit && !decoded_is_guarded(cpu, wrap(address + count * stride))) {
        count++;
    }
    return count;
}

// Where the target lies just ahead of the source, the bytes between them repeat; each move can then
// take twice as many as the last.
INLINE void copy(uint8_t *memory, uint32_t target, uint32_t source, uint32_t count,
                 uint32_t stride) {
    if (count <= SHORT_COPY) {
        for (uint32_t index = 0; index < count; index++) {
            memory[wrap(target + index * stride)] = memory[wrap(source + index * stride)];
        }
        return;
    }
    const uint32_t lead = wrap((target - source) * stride);
    for (uint32_t done = 0; lead > 0 && done < count;) {
        const uint32_t size = smaller(count - done, lead + done);
        if (stride == UPWARD) {
            memmove(memory + target + done, memory + source, size);
        } else {
            memmove(memory + (target + 1 - done - size), memory + (source + 1 - size), size);
        }
        done += size;
    }
}

// The blank bytes that a copy begins with are about to be written, so their guards can all go now.
static void clear_blanks(Z80 *cpu, uint32_t address, uint32_t limit, uint32_t stride) {
    const uint32_t count = count_groups(cpu, address, limit, stride, ENTRY_BLANK);
    if (count > 0) {
        const uint32_t lowest = stride == UPWARD ? address : address + 1 - count;
        z80_clear_blank(cpu, lowest, lowest + count);
    }
}

INLINE void skip_copying(Core *core, uint32_t stride) {
    const uint32_t target = get_de(core);
    const uint32_t limit = smaller(skippable_rounds(core, stride), room_from(target, stride));
    if (RARELY(core->cpu->decoded[target] == ENTRY_BLANK)) {
        clear_blanks(core->cpu, target, limit, stride);
    }
    const uint32_t rounds = count_unguarded(core->cpu, target, limit, stride);
    copy(core->cpu->memory, target, get_hl(core), rounds, stride);
    set_de(core, wrap(target + rounds * stride));
    skip_rounds(core, rounds, stride);
}

INLINE void skip_searching(Core *core, uint32_t stride) {
    const uint32_t limit = skippable_rounds(core, stride);
    const uint8_t *start = core->cpu->memory + get_hl(core);
    uint32_t rounds = 0;
    if (stride == UPWARD) {
        const uint8_t *match = memchr(start, (int)get_a(core), limit);
        rounds = match ? (uint32_t)(match - start) : limit;
    } else {
        while (rounds < limit && *(start - rounds) != get_a(core)) {
            rounds++;
        }
    }
    skip_rounds(core, rounds, stride);
}

DEFINE_HANDLER(z80_bulk_ldir, ENTRY_BULK_LDIR, skip_copying(&core, UPWARD); RUN(ldir))
DEFINE_HANDLER(z80_bulk_lddr, ENTRY_BULK_LDDR, skip_copying(&core, DOWNWARD); RUN(lddr))
DEFINE_HANDLER(z80_bulk_cpir, ENTRY_BULK_CPIR, skip_searching(&core, UPWARD); RUN(cpir))
DEFINE_HANDLER(z80_bulk_cpdr, ENTRY_BULK_CPDR, skip_searching(&core, DOWNWARD); RUN(cpdr))
