// Saving and restoring a Z80. A restore changes only the memory, ROM pages and traps that differ,
// and drops the entries that depended on them, so the cache of decoded code stays true.
#include "emu/cpu/decoded.h"

// Memory is compared a page at a time, and a page that differs is replaced in pieces of this size,
// so that a changed variable does not cost all the code around it its entries.
enum { PIECE_SIZE = 64 };

void z80_save(const Z80 *cpu, SavedZ80 *saved) {
    saved->registers = cpu->registers;
    saved->wz = cpu->wz;
    saved->q = cpu->q;
    saved->after_ei = cpu->after_ei;
    saved->after_air = cpu->after_air;
    saved->after_prefix = cpu->after_prefix;
    saved->halted = cpu->halted;
    saved->cycles = cpu->cycles;
    saved->trap_count = cpu->trap_count;
    memcpy(saved->traps, cpu->traps, sizeof saved->traps);
    saved->read_only_pages = cpu->read_only_pages;
    saved->device_pages = cpu->device_pages;
    memcpy(saved->memory, cpu->memory, sizeof saved->memory);
    memcpy(saved->blank, cpu->blank, sizeof saved->blank);
}

static void restore_pages(Z80 *cpu, const SavedZ80 *saved) {
    uint64_t changed =
        (cpu->read_only_pages ^ saved->read_only_pages) | (cpu->device_pages ^ saved->device_pages);
    if (saved->device_pages && !cpu->device_pages) {
        changed = UINT64_MAX; // direct handlers may be anywhere
    }
    cpu->read_only_pages = saved->read_only_pages;
    cpu->device_pages = saved->device_pages;
    for (; changed; changed &= changed - 1) {
        const uint32_t start = (uint32_t)__builtin_ctzll(changed) * Z80_PAGE_SIZE;
        decoded_forget(cpu, start, start + Z80_PAGE_SIZE);
    }
}

// Where no byte is guarded, no entry depends on any, so they are simply stored, as a handler would.
static void replace_piece(Z80 *cpu, uint32_t address, const uint8_t *bytes) {
    static const uint16_t all_data[PIECE_SIZE] = {ENTRY_DATA};
    if (memcmp(cpu->decoded + address, all_data, sizeof all_data) == 0) {
        memcpy(cpu->memory + address, bytes, PIECE_SIZE);
    } else {
        z80_load(cpu, address, bytes, PIECE_SIZE);
    }
}

static void restore_memory(Z80 *cpu, const SavedZ80 *saved) {
    for (uint32_t page = 0; page < Z80_MEMORY_SIZE; page += Z80_PAGE_SIZE) {
        if (memcmp(cpu->memory + page, saved->memory + page, Z80_PAGE_SIZE) == 0) {
            continue;
        }
        for (uint32_t piece = page; piece < page + Z80_PAGE_SIZE; piece += PIECE_SIZE) {
            if (memcmp(cpu->memory + piece, saved->memory + piece, PIECE_SIZE) != 0) {
                replace_piece(cpu, piece, saved->memory + piece);
            }
        }
    }
}

static void restore_blanks(Z80 *cpu, const SavedZ80 *saved) {
    if (memcmp(cpu->blank, saved->blank, sizeof cpu->blank) == 0) {
        return;
    }
    for (uint32_t word = 0; word < Z80_BLANK_WORDS; word++) {
        if (cpu->blank[word] != saved->blank[word]) {
            cpu->blank[word] = saved->blank[word];
            decoded_forget(cpu, word * Z80_BLANK_BITS, (word + 1) * Z80_BLANK_BITS);
        }
    }
}

// The traps that both lists begin with stay as they are.
static void restore_traps(Z80 *cpu, const SavedZ80 *saved) {
    while (cpu->trap_count > saved->trap_count ||
           memcmp(cpu->traps, saved->traps, cpu->trap_count * sizeof *cpu->traps) != 0) {
        z80_remove_trap(cpu, cpu->traps[cpu->trap_count - 1]);
    }
    while (cpu->trap_count < saved->trap_count) {
        z80_add_trap(cpu, saved->traps[cpu->trap_count]);
    }
}

void z80_restore(Z80 *cpu, const SavedZ80 *saved) {
    cpu->decoded[Z80_MEMORY_SIZE] = ENTRY_DEVICE; // all that a zeroed Z80's cache lacks
    restore_pages(cpu, saved);
    restore_memory(cpu, saved);
    restore_blanks(cpu, saved);
    restore_traps(cpu, saved);
    cpu->registers = saved->registers;
    cpu->wz = saved->wz;
    cpu->q = saved->q;
    cpu->after_ei = saved->after_ei;
    cpu->after_air = saved->after_air;
    cpu->after_prefix = saved->after_prefix;
    cpu->halted = saved->halted;
    cpu->cycles = saved->cycles;
}
