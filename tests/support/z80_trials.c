#include "tests/support/z80_trials.h"

#include "common/alloc.h"

#include <string.h>

uint16_t trial_address(Random *random) {
    const uint32_t offset = random_below(random, 64) - 32;
    switch (random_below(random, 4)) {
    case 0:
        return (uint16_t)offset;
    case 1:
        return (uint16_t)(random_next(random) * Z80_PAGE_SIZE + offset);
    default:
        return (uint16_t)random_next(random);
    }
}

void trial_registers(Random *random, Z80 *cpu) {
    Registers *r = &cpu->registers;
    uint16_t *const words[] = {&r->af,     &r->bc,     &r->de,  &r->hl,     &r->ix,
                               &r->iy,     &r->sp,     &r->pc,  &r->af_alt, &r->bc_alt,
                               &r->de_alt, &r->hl_alt, &cpu->wz};
    for (size_t index = 0; index < COUNT_OF(words); index++) {
        *words[index] = trial_address(random);
    }
    r->i = (uint8_t)random_next(random);
    r->r = (uint8_t)random_next(random);
    r->iff1 = r->iff2 = random_below(random, 2);
    cpu->q = random_below(random, 2) ? (uint8_t)random_next(random) : 0;
    cpu->halted = false;
}

size_t trial_instruction(Random *random, Z80Op op, uint8_t *bytes) {
    static const uint8_t prefixes[] = {0, 0xCB, 0xED, 0xDD, 0xFD, 0xDD, 0xFD};
    uint32_t code = 0;
    while (z80_op_by_code[code] != op) {
        code++;
    }
    random_fill(random, bytes, z80_op_facts[op].size);
    bytes[0] = prefixes[code >> 8];
    if (code >= PAGE_CB_ix) {
        bytes[1] = 0xCB;
    }
    bytes[code >= PAGE_CB_ix ? 3 : code >= PAGE_CB] = (uint8_t)code;
    return z80_op_facts[op].size;
}

static uint8_t note_access(TrialPorts *ports, uint32_t what) {
    ports->digest = (ports->digest ^ what ^ ports->cpu->cycles << 32) * 0x9E3779B97F4A7C15U;
    if (ports->stop_odds && (ports->digest >> 40) % ports->stop_odds == 0) {
        ports->asked_to_stop = true;
        z80_request_stop(ports->cpu);
    }
    return (uint8_t)(ports->digest >> 56);
}

static uint8_t port_in(void *owner, uint16_t port) {
    return note_access(owner, port);
}

static void port_out(void *owner, uint16_t port, uint8_t value) {
    note_access(owner, (value + 1U) << 16 | port);
}

static uint8_t device_in(void *owner, uint16_t address) {
    TrialPorts *ports = owner;
    z80_wait(ports->cpu, address % 3);
    return note_access(ports, address);
}

Z80Ports trial_ports(TrialPorts *ports) {
    return (Z80Ports){port_in, port_out, ports, device_in, port_out};
}

Z80Stop run_by_steps(TrialPorts *ports, uint64_t until) {
    Z80 *cpu = ports->cpu;
    const Z80Ports callbacks = trial_ports(ports);
    const bool was_halted = cpu->halted;
    ports->asked_to_stop = false;
    while (cpu->cycles < until) {
        z80_step(cpu, &callbacks, NULL);
        if (was_halted) {
            continue;
        }
        if (cpu->halted) {
            return Z80_HALTED;
        }
        if (z80_has_trap(cpu, cpu->registers.pc) || z80_is_blank(cpu, cpu->registers.pc)) {
            return Z80_TRAPPED;
        }
        if (ports->asked_to_stop) {
            return Z80_REQUESTED;
        }
    }
    return Z80_TIME_UP;
}

const char *z80_difference(const Z80 *left, const Z80 *right) {
#define COMPARE(field)                                                                             \
    { #field, left->field == right->field }
#define COMPARE_REGISTER(name) COMPARE(registers.name)
    const struct {
        const char *name;
        bool same;
    } parts[] = {
        COMPARE(cycles),
        COMPARE_REGISTER(pc),
        COMPARE_REGISTER(af),
        COMPARE_REGISTER(bc),
        COMPARE_REGISTER(de),
        COMPARE_REGISTER(hl),
        COMPARE_REGISTER(ix),
        COMPARE_REGISTER(iy),
        COMPARE_REGISTER(sp),
        COMPARE_REGISTER(af_alt),
        COMPARE_REGISTER(bc_alt),
        COMPARE_REGISTER(de_alt),
        COMPARE_REGISTER(hl_alt),
        COMPARE_REGISTER(i),
        COMPARE_REGISTER(r),
        COMPARE_REGISTER(interrupt_mode),
        COMPARE_REGISTER(iff1),
        COMPARE_REGISTER(iff2),
        COMPARE(wz),
        COMPARE(q),
        COMPARE(after_ei),
        COMPARE(after_air),
        COMPARE(after_prefix),
        COMPARE(halted),
        {"memory", memcmp(left->memory, right->memory, Z80_MEMORY_SIZE) == 0},
        {"blank", memcmp(left->blank, right->blank, sizeof left->blank) == 0},
    };
    for (size_t index = 0; index < COUNT_OF(parts); index++) {
        if (!parts[index].same) {
            return parts[index].name;
        }
    }
    return "";
}
