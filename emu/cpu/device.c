#include "emu/cpu/device.h"

enum { BUS_CYCLES = 3, LONGEST_POLLING_LOOP = 16 };

static bool moves_word(uint32_t code) {
    const uint32_t opcode = code & 0xFF;
    if ((code & ~0xFFU) == PAGE_ED) {
        return (opcode & 0xC7) == 0x43 || (opcode & 0xC7) == 0x45; // LD with (nn); RETN
    }
    return opcode == 0x22 || opcode == 0x2A || opcode >= 0xC0; // LD with (nn); the stack
}

// How many of an instruction's T-states come after one of its accesses.
static uint32_t cycles_after(Z80Op op, uint32_t place) {
    static const uint8_t exchange[] = {12, 9, 5, 2}, interrupt[] = {9, 6, 3, 0};
#define AS_CODE(name, code, ...) [Z80_OP_##name] = (code),
    static const uint16_t codes[Z80_OP_COUNT] = {Z80_INSTRUCTIONS(AS_CODE)};
    const uint32_t code = codes[op], page = code & ~0xFFU, opcode = code & 0xFF;
    const bool is_first = place == 0;
    if (op == Z80_OP_NONE) {
        return interrupt[place];
    }
    if (page == PAGE_CB || page >= PAGE_CB_ix) {
        return (opcode & 0xC0) == 0x40 ? 1 : is_first * 4U; // BIT only reads
    }
    if (page == PAGE_ED && opcode >= 0xA0) {
        // By the opcode's low bits: LDI, CPI, INI, OUTI.
        static const uint8_t blocks[4][2] = {{5, 2}, {5}, {0}, {4}};
        return blocks[opcode & 3][place];
    }
    if (op == Z80_OP_rld || op == Z80_OP_rrd) {
        return is_first * 7U;
    }
    if (opcode == 0xE3) {
        return exchange[place];
    }
    if (opcode == 0x34 || opcode == 0x35) { // INC and DEC
        return is_first * 4U;
    }
    return is_first && moves_word(code) ? BUS_CYCLES : 0;
}

uint8_t device_read(Z80 *cpu, const Z80Ports *ports, Z80Op op, uint32_t place, uint16_t address) {
    const uint32_t rest = cycles_after(op, place);
    cpu->cycles -= rest;
    const uint8_t value = ports->read(ports->owner, address);
    cpu->cycles += rest;
    return value;
}

void device_write(Z80 *cpu, const Z80Ports *ports, Z80Op op, uint32_t place, uint16_t address,
                  uint8_t value) {
    const uint32_t rest = cycles_after(op, place);
    cpu->cycles -= rest;
    ports->write(ports->owner, address, value);
    cpu->cycles += rest;
}

static bool same_but_for_r(const Registers *a, const Registers *b) {
    return a->af == b->af && a->bc == b->bc && a->de == b->de && a->hl == b->hl && a->ix == b->ix &&
           a->iy == b->iy && a->sp == b->sp && a->pc == b->pc && a->af_alt == b->af_alt &&
           a->bc_alt == b->bc_alt && a->de_alt == b->de_alt && a->hl_alt == b->hl_alt &&
           a->i == b->i && a->interrupt_mode == b->interrupt_mode && a->iff1 == b->iff1 &&
           a->iff2 == b->iff2;
}

static void pass_rounds(Z80 *cpu, const PollingLoop *loop, uint64_t until) {
    const uint64_t end = until < loop->steady_until ? until : loop->steady_until - 1;
    if (end > cpu->cycles) {
        const uint64_t period = cpu->cycles - loop->cycles;
        const uint64_t rounds = (end - cpu->cycles) / period;
        const uint8_t fetches = (uint8_t)(cpu->registers.r - loop->registers.r);
        cpu->cycles += rounds * period;
        cpu->registers.r = refreshed(cpu->registers.r, rounds * fetches);
    }
}

void device_step(Z80 *cpu, const Z80Ports *ports, PollingLoop *loop, uint64_t until) {
    const Z80Op op = z80_op_at(cpu->memory, cpu->registers.pc);
    Z80Accesses accesses;
    cpu->steady_until = 0;
    z80_step(cpu, ports, &accesses);
    uint32_t polls = 0;
    bool only_reads = op != Z80_OP_ld_a_r && op != Z80_OP_ld_r_a;
    for (uint32_t index = 0; index < accesses.count; index++) {
        only_reads = only_reads && accesses.items[index].kind == Z80_READ;
        polls += z80_is_device(cpu, accesses.items[index].address);
    }
    // A promise covers one read, so an instruction that makes two ends the search.
    if (!only_reads || polls != (cpu->steady_until != 0)) {
        loop->steps_left = 0;
    } else if (loop->steps_left > 0) {
        loop->steps_left--;
        if (polls && cpu->steady_until < loop->steady_until) {
            loop->steady_until = cpu->steady_until;
        }
        if (cpu->registers.pc == loop->registers.pc) {
            loop->steps_left = 0;
            if (polls && same_but_for_r(&cpu->registers, &loop->registers) && cpu->wz == loop->wz) {
                pass_rounds(cpu, loop, until);
            }
        }
    } else if (polls) {
        *loop = (PollingLoop){LONGEST_POLLING_LOOP, cpu->registers, cpu->wz, cpu->cycles,
                              cpu->steady_until};
    }
}
