// Setting a Z80 up: its memory map, its blank bytes and its traps.
#include "emu/cpu/z80.h"

#include "emu/cpu/decoded.h"

#include <assert.h>
#include <string.h>

void z80_init(Z80 *cpu) {
    memset(cpu, 0, sizeof *cpu);
    cpu->registers.af = cpu->registers.sp = 0xFFFF;
    cpu->decoded[Z80_MEMORY_SIZE] = ENTRY_DEVICE;
}

void z80_reset(Z80 *cpu) {
    Registers *registers = &cpu->registers;
    registers->pc = 0;
    registers->i = registers->r = registers->interrupt_mode = 0;
    registers->iff1 = registers->iff2 = false;
    cpu->q = 0;
    cpu->after_ei = cpu->after_air = cpu->after_prefix = cpu->halted = false;
}

void z80_load(Z80 *cpu, uint32_t address, const uint8_t *bytes, size_t count) {
    assert(address <= Z80_MEMORY_SIZE && count <= Z80_MEMORY_SIZE - address);
    if (count > 0) {
        memmove(cpu->memory + address, bytes, count);
        z80_clear_blank(cpu, address, address + (uint32_t)count);
    }
}

// The bits of a word of the blank map that stand for addresses in the range.
static uint64_t bits_within(uint32_t word, uint32_t start, uint32_t end) {
    const uint32_t first = word * Z80_BLANK_BITS;
    const uint64_t from_start = start > first ? UINT64_MAX << (start - first) : UINT64_MAX;
    return end - first < Z80_BLANK_BITS ? from_start & ~(UINT64_MAX << (end - first)) : from_start;
}

static uint64_t bits_holding(const uint8_t *bytes, uint8_t fill) {
    if (bytes[0] == fill && memcmp(bytes, bytes + 1, Z80_BLANK_BITS - 1) == 0) {
        return UINT64_MAX;
    }
    uint64_t bits = 0;
    for (uint32_t index = 0; index < Z80_BLANK_BITS; index++) {
        bits |= (uint64_t)(bytes[index] == fill) << index;
    }
    return bits;
}

void z80_mark_blank(Z80 *cpu, uint32_t start, uint32_t end, uint8_t fill) {
    for (uint32_t word = start / Z80_BLANK_BITS; word * Z80_BLANK_BITS < end; word++) {
        cpu->blank[word] |= bits_holding(cpu->memory + (size_t)word * Z80_BLANK_BITS, fill) &
                            bits_within(word, start, end);
    }
    decoded_forget(cpu, start, end);
}

void z80_clear_blank(Z80 *cpu, uint32_t start, uint32_t end) {
    for (uint32_t word = start / Z80_BLANK_BITS; word * Z80_BLANK_BITS < end; word++) {
        cpu->blank[word] &= ~bits_within(word, start, end);
    }
    decoded_forget(cpu, start, end);
}

void z80_set_writable(Z80 *cpu, uint32_t start, uint32_t end, bool writable) {
    assert(start % Z80_PAGE_SIZE == 0 && end % Z80_PAGE_SIZE == 0 && end <= Z80_MEMORY_SIZE);
    for (uint32_t page = start / Z80_PAGE_SIZE; page < end / Z80_PAGE_SIZE; page++) {
        const uint64_t bit = UINT64_C(1) << page;
        if (!(cpu->read_only_pages & bit) != writable || cpu->device_pages & bit) {
            cpu->read_only_pages =
                writable ? cpu->read_only_pages & ~bit : cpu->read_only_pages | bit;
            cpu->device_pages &= ~bit;
            decoded_forget(cpu, page * Z80_PAGE_SIZE, (page + 1) * Z80_PAGE_SIZE);
        }
    }
}

bool z80_is_writable(const Z80 *cpu, uint16_t address) {
    return !(cpu->read_only_pages >> address / Z80_PAGE_SIZE & 1);
}

bool z80_is_guarded(const Z80 *cpu, uint16_t address) {
    return decoded_is_guarded(cpu, address);
}

void z80_set_device(Z80 *cpu, uint32_t start, uint32_t end) {
    const bool is_first = !cpu->device_pages; // direct handlers may be anywhere
    z80_set_writable(cpu, start, end, false);
    for (uint32_t page = start / Z80_PAGE_SIZE; page < end / Z80_PAGE_SIZE; page++) {
        cpu->device_pages |= UINT64_C(1) << page;
    }
    decoded_forget(cpu, is_first ? 0 : start, is_first ? Z80_MEMORY_SIZE : end);
}

void z80_wait(Z80 *cpu, uint32_t cycles) {
    cpu->cycles += cycles;
}

void z80_promise_steady(Z80 *cpu, uint64_t time) {
    cpu->steady_until = time;
}

void z80_add_trap(Z80 *cpu, uint16_t address) {
    assert(cpu->trap_count < Z80_TRAP_LIMIT);
    if (!z80_has_trap(cpu, address)) {
        decoded_forget(cpu, address, address + 1U);
    }
    cpu->traps[cpu->trap_count++] = address;
}

void z80_remove_trap(Z80 *cpu, uint16_t address) {
    for (size_t index = 0; index < cpu->trap_count; index++) {
        if (cpu->traps[index] == address) {
            cpu->traps[index] = cpu->traps[--cpu->trap_count];
            break;
        }
    }
    if (!z80_has_trap(cpu, address)) {
        decoded_forget(cpu, address, address + 1U);
    }
}

bool z80_has_trap(const Z80 *cpu, uint16_t address) {
    for (size_t index = 0; index < cpu->trap_count; index++) {
        if (cpu->traps[index] == address) {
            return true;
        }
    }
    return false;
}

void z80_request_stop(Z80 *cpu) {
    cpu->stop_requested = true;
}
