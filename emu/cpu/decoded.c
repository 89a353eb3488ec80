#include "emu/cpu/decoded.h"

#include "common/alloc.h"

#define AS_LEADER(_, name) LEADER_##name,
#define AS_FOLLOWER(_, name) FOLLOWER_##name,
enum { LEADERS(AS_LEADER, ) LEADER_COUNT };
enum { FOLLOWERS(AS_FOLLOWER, ) FOLLOWER_COUNT };

// Places in the two lists, counted from 1.
#define AS_PLACE(list, name) [OP_##name] = list##_##name + 1,
static const uint8_t leader_places[OP_COUNT] = {LEADERS(AS_PLACE, LEADER)};
static const uint8_t follower_places[OP_COUNT] = {FOLLOWERS(AS_PLACE, FOLLOWER)};

// Whether the byte at `offset` helps to say which instruction this is.
static bool is_opcode_byte(const uint8_t *bytes, Op op, uint32_t offset) {
    return offset < z80_op_facts[op].fetches || (offset == 3 && bytes[1] == 0xCB);
}

static bool has_live_opcode(const Z80 *cpu, uint32_t address, Op op) {
    for (uint32_t offset = 0; offset < z80_op_facts[op].size; offset++) {
        if (cpu->decoded[address + offset] == ENTRY_LIVE &&
            is_opcode_byte(cpu->memory + address, op, offset)) {
            return true;
        }
    }
    return false;
}

static void guard_opcode(Z80 *cpu, uint32_t address, Op op) {
    for (uint32_t offset = 0; offset < z80_op_facts[op].size; offset++) {
        if (cpu->decoded[address + offset] == ENTRY_DATA &&
            is_opcode_byte(cpu->memory + address, op, offset)) {
            cpu->decoded[address + offset] = ENTRY_GUARDED;
        }
    }
}

// The instruction at `address`, or OP_NONE if no handler may run it.
static Op threadable_op(const Z80 *cpu, uint32_t address) {
    if (address >= Z80_MEMORY_SIZE || z80_is_watched(cpu, (uint16_t)address)) {
        return OP_NONE;
    }
    return single_entry(cpu, address) - ENTRY_SINGLES;
}

static uint32_t lone_entry(Op op) {
    switch (op) {
    case OP_ldir:
        return ENTRY_BULK_LDIR;
    case OP_lddr:
        return ENTRY_BULK_LDDR;
    case OP_cpir:
        return ENTRY_BULK_CPIR;
    case OP_cpdr:
        return ENTRY_BULK_CPDR;
    default:
        return ENTRY_SINGLES + op;
    }
}

static uint32_t choose_entry(Z80 *cpu, uint32_t address) {
    const Op first = threadable_op(cpu, address);
    if (has_live_opcode(cpu, address, first)) {
        return ENTRY_GUARDED_LIVE;
    }
    guard_opcode(cpu, address, first);
    if (leader_places[first]) {
        const uint32_t next = address + z80_op_facts[first].size;
        const Op second = threadable_op(cpu, next);
        if (follower_places[second] && !has_live_opcode(cpu, next, second)) {
            guard_opcode(cpu, next, second);
            return ENTRY_PAIRS + (leader_places[first] - 1U) * FOLLOWER_COUNT +
                   (follower_places[second] - 1U);
        }
    }
    return lone_entry(first);
}

void decoded_fill(Z80 *cpu, uint32_t address) {
    cpu->decoded[address] = (uint16_t)choose_entry(cpu, address);
}

void decoded_forget(Z80 *cpu, uint32_t start, uint32_t end) {
    // An entry just before may reach into the range. Others may still depend on its own byte.
    const uint32_t reach = FUSION_LIMIT * INSTRUCTION_SIZE_LIMIT - 1;
    for (uint32_t address = start < reach ? 0 : start - reach; address < start; address++) {
        if (is_guarded(cpu, address)) {
            cpu->decoded[address] = ENTRY_GUARDED;
        }
    }
    while (start < end) {
        const uint32_t page_end = (start / Z80_PAGE_SIZE + 1) * Z80_PAGE_SIZE;
        const uint32_t stop = end < page_end ? end : page_end;
        const uint16_t entry = z80_is_writable(cpu, (uint16_t)start) ? ENTRY_DATA : ENTRY_GUARDED;
        for (; start < stop; start++) {
            cpu->decoded[start] = entry;
        }
    }
}

// A byte that is run and overwritten twice in a short while is taken to be patched for good.
// Loading a new program over an old one passes through `rewritten` without a match.
void decoded_overwrite(Z80 *cpu, uint32_t address) {
    decoded_forget(cpu, address, address + 1);
    uint16_t *recent = &cpu->rewritten[address % COUNT_OF(cpu->rewritten)];
    if (*recent == address && !z80_is_watched(cpu, (uint16_t)address)) {
        cpu->decoded[address] = ENTRY_LIVE;
    }
    *recent = (uint16_t)address;
}
