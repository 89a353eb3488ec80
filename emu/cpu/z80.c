// Setting a Z80 up: its memory map and its traps.
#include "emu/cpu/z80.h"

#include "emu/cpu/decoded.h"

#include <assert.h>
#include <string.h>

void z80_init(Z80 *cpu) {
    memset(cpu, 0, sizeof *cpu);
    cpu->registers.af = cpu->registers.sp = 0xFFFF;
    cpu->decoded[Z80_MEMORY_SIZE] = ENTRY_STEP;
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
        decoded_forget(cpu, address, address + (uint32_t)count);
    }
}

void z80_set_writable(Z80 *cpu, uint32_t start, uint32_t end, bool writable) {
    assert(start % Z80_PAGE_SIZE == 0 && end % Z80_PAGE_SIZE == 0 && end <= Z80_MEMORY_SIZE);
    for (uint32_t page = start / Z80_PAGE_SIZE; page < end / Z80_PAGE_SIZE; page++) {
        if (z80_is_writable(cpu, (uint16_t)(page * Z80_PAGE_SIZE)) != writable) {
            cpu->read_only_pages ^= UINT64_C(1) << page;
            decoded_forget(cpu, page * Z80_PAGE_SIZE, (page + 1) * Z80_PAGE_SIZE);
        }
    }
}

bool z80_is_writable(const Z80 *cpu, uint16_t address) {
    return !(cpu->read_only_pages >> address / Z80_PAGE_SIZE & 1);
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
