// The plain engine: one instruction or interrupt at a time, straight on the Z80's own fields.
#include "emu/cpu/blocks.inc.h"
#include "emu/cpu/decoded.h"
#include "emu/cpu/device.h"
#include "emu/cpu/transfers.inc.h"

struct Core {
    Z80 *cpu;
    const Z80Ports *ports;
    Z80Accesses *accesses; // may be NULL
    Mark mark;
    Z80Op op;            // Z80_OP_NONE for an interrupt in mode 2
    uint8_t bytes_moved; // to or from memory, by this instruction so far
    uint8_t last_written;
};

INLINE Z80 *cpu_of(Core *core) {
    return core->cpu;
}

#define DEFINE_FIELD(name, field, type, shift, mask)                                               \
    INLINE uint32_t get_##name(Core *core) {                                                       \
        return (uint32_t)core->cpu->registers.field >> (shift) & (mask);                           \
    }                                                                                              \
    INLINE void set_##name(Core *core, uint32_t value) {                                           \
        const uint32_t others = core->cpu->registers.field & ~((mask) << (shift));                 \
        core->cpu->registers.field = (type)(others | value << (shift));                            \
    }
DEFINE_FIELD(a, af, uint16_t, 8, 0xFFU)
DEFINE_FIELD(f, af, uint16_t, 0, 0xFEU)
DEFINE_FIELD(carry, af, uint16_t, 0, Z80_FLAG_C)
DEFINE_FIELD(bc, bc, uint16_t, 0, 0xFFFFU)
DEFINE_FIELD(de, de, uint16_t, 0, 0xFFFFU)
DEFINE_FIELD(hl, hl, uint16_t, 0, 0xFFFFU)
DEFINE_FIELD(ix, ix, uint16_t, 0, 0xFFFFU)
DEFINE_FIELD(iy, iy, uint16_t, 0, 0xFFFFU)
DEFINE_FIELD(sp, sp, uint16_t, 0, 0xFFFFU)
DEFINE_FIELD(pc, pc, uint16_t, 0, 0xFFFFU)
DEFINE_FIELD(r, r, uint8_t, 0, 0xFFU)

INLINE uint32_t get_wz(Core *core) {
    return core->cpu->wz;
}

INLINE void set_wz(Core *core, uint32_t value) {
    core->cpu->wz = (uint16_t)value;
}

INLINE bool get_zero(Core *core) {
    return get_f(core) & Z80_FLAG_Z;
}

INLINE void hint_zero(Core *core, uint32_t result) {
    (void)core, (void)result;
}

INLINE void leave_mark(Core *core, Mark mark) {
    core->mark = mark;
}

INLINE uint32_t previous_q(Core *core) {
    return core->cpu->q;
}

INLINE void add_cycles(Core *core, uint32_t cycles) {
    core->cpu->cycles += cycles;
}

INLINE uint32_t operand_byte(Core *core, uint32_t distance) {
    return core->cpu->memory[wrap(get_pc(core) - distance)];
}

INLINE uint32_t operand_word(Core *core) {
    return operand_byte(core, 2) | operand_byte(core, 1) << 8;
}

INLINE uint32_t predict_target(Core *core, uint32_t target) {
    (void)core;
    return target;
}

static inline uint32_t record(Core *core, Z80AccessKind kind, uint32_t address, uint32_t value) {
    Z80Accesses *accesses = core->accesses;
    if (accesses) {
        const size_t index = accesses->count++;
        accesses->items[index].kind = kind;
        accesses->items[index].address = (uint16_t)address;
        accesses->items[index].value = (uint8_t)value;
    }
    return value;
}

INLINE uint32_t read_byte(Core *core, uint32_t address) {
    Z80 *cpu = core->cpu;
    const uint32_t place = core->bytes_moved++;
    return record(core, Z80_READ, address,
                  RARELY(z80_is_device(cpu, (uint16_t)address))
                      ? device_read(cpu, core->ports, core->op, place, (uint16_t)address)
                      : cpu->memory[address]);
}

INLINE uint32_t read_word(Core *core, uint32_t address) {
    const uint32_t low = read_byte(core, address);
    return low | read_byte(core, wrap(address + 1)) << 8;
}

INLINE bool may_read(Core *core, uint32_t address, uint32_t count) {
    (void)core, (void)address, (void)count;
    return true;
}

INLINE bool may_write(Core *core, uint32_t address, uint32_t count) {
    (void)core, (void)address, (void)count;
    return true;
}

INLINE bool may_do_rare_work(Core *core) {
    (void)core;
    return true;
}

static void store(Core *core, uint32_t address, uint32_t value) {
    Z80 *cpu = core->cpu;
    core->last_written = (uint8_t)record(core, Z80_WRITE, address, value);
    const uint32_t place = core->bytes_moved++;
    if (RARELY(decoded_is_guarded(cpu, address))) {
        if (z80_is_device(cpu, (uint16_t)address)) {
            device_write(cpu, core->ports, core->op, place, (uint16_t)address, (uint8_t)value);
        }
        if (!z80_is_writable(cpu, (uint16_t)address)) {
            return;
        }
        decoded_overwrite(cpu, address);
    }
    cpu->memory[address] = (uint8_t)value;
}

INLINE void write_byte(Core *core, uint32_t address, uint32_t value) {
    store(core, address, value);
}

INLINE void write_word(Core *core, uint32_t address, uint32_t value, ByteOrder order) {
    if (order == LOW_FIRST) {
        store(core, address, value & 0xFF);
    }
    store(core, wrap(address + 1), value >> 8);
    if (order == HIGH_FIRST) {
        store(core, address, value & 0xFF);
    }
}

INLINE uint32_t read_port(Core *core, uint32_t port) {
    return record(core, Z80_IN, port, core->ports->in(core->ports->owner, (uint16_t)port));
}

INLINE void write_port(Core *core, uint32_t port, uint32_t value) {
    record(core, Z80_OUT, port, value);
    core->ports->out(core->ports->owner, (uint16_t)port, (uint8_t)value);
}

INLINE void advance(Core *core, uint32_t size, uint32_t cycles, uint32_t fetches) {
    set_pc(core, wrap(get_pc(core) + size));
    set_r(core, refreshed(get_r(core), fetches));
    add_cycles(core, cycles);
    if (core->accesses) {
        core->accesses->length = (uint8_t)(core->accesses->length + size);
    }
}

#define AS_FUNCTION(name, code, size, cycles, ...)                                                 \
    static void do_##name(Core *core) {                                                            \
        __VA_ARGS__;                                                                               \
    }
Z80_INSTRUCTIONS(AS_FUNCTION)

#define AS_POINTER(name, ...) [Z80_OP_##name] = do_##name,
static void (*const actions[Z80_OP_COUNT])(Core *) = {Z80_INSTRUCTIONS(AS_POINTER)};

INLINE void execute(Core *core, Z80Op op) {
    const Z80OpFacts *facts = &z80_op_facts[op];
    advance(core, facts->size, facts->cycles, facts->fetches);
    core->op = op;
    actions[op](core);
}

// DD CB and FD CB work on memory whatever register they name, and leave a copy in that register.
static void execute_with_copy(Core *core, uint32_t code) {
    execute(core, z80_op_by_code[(code & ~7U) | 6]);
    const bool only_tests = (code & 0xC0) == 0x40;
#define COPY_IF_NAMED(named, r, field)                                                             \
    if (!only_tests && (named) == (field)) {                                                       \
        set_##r(core, core->last_written);                                                         \
    }
    EACH_REGISTER(COPY_IF_NAMED, code & 7)
}

// A prefix that changes nothing still takes its time. Before another prefix it counts as an
// instruction of its own, so that a step always ends.
static void execute_after_idle_prefix(Core *core, uint32_t opcode) {
    advance(core, 1, 4, 1);
    if (z80_op_by_code[opcode]) {
        execute(core, z80_op_by_code[opcode]);
    } else {
        core->cpu->after_prefix = true;
    }
}

INLINE void execute_from(Core *core, uint32_t first) {
    Z80Op op = z80_op_by_code[first];
    if (op == Z80_OP_NONE) {
        const uint32_t code = z80_code_at(core->cpu->memory, get_pc(core), first);
        op = z80_op_by_code[code];
        if (op == Z80_OP_NONE && code >= PAGE_CB_ix) {
            execute_with_copy(core, code);
            return;
        }
        if (op == Z80_OP_NONE) {
            execute_after_idle_prefix(core, code & 0xFF);
            return;
        }
    }
    execute(core, op);
}

INLINE Core begin(Z80 *cpu, const Z80Ports *ports, Z80Accesses *accesses) {
    cpu->after_prefix = false;
    return (Core){.cpu = cpu, .ports = ports, .accesses = accesses, .mark = MARK_NONE};
}

void z80_step(Z80 *cpu, const Z80Ports *ports, Z80Accesses *accesses) {
    Core core = begin(cpu, ports, accesses);
    if (accesses) {
        accesses->length = accesses->count = 0;
    }
    if (RARELY(cpu->halted)) {
        advance(&core, 0, 4, 1);
    } else {
        execute_from(&core, cpu->memory[cpu->registers.pc]);
    }
    publish_mark(cpu, core.mark);
}

bool z80_interrupt(Z80 *cpu, const Z80Ports *ports, uint8_t bus) {
    Registers *registers = &cpu->registers;
    if (!registers->iff1 || cpu->after_ei || cpu->after_prefix) {
        return false;
    }
    Core core = begin(cpu, ports, NULL);
    registers->iff1 = registers->iff2 = cpu->halted = false;
    if (cpu->after_air) {
        // An NMOS Z80 clears IFF2 before LD A,I or LD A,R has copied it.
        set_f(&core, get_f(&core) & ~Z80_FLAG_PV);
    }
    if (registers->interrupt_mode == 2) {
        advance(&core, 0, 19, 1);
        push(&core, get_pc(&core));
        jump(&core, read_word(&core, (uint32_t)registers->i << 8 | bus));
    } else {
        // The opcode takes no room in memory; any further bytes come from there.
        const uint32_t rst_38 = 0xFF;
        add_cycles(&core, 2);
        registers->pc--;
        execute_from(&core, registers->interrupt_mode == 0 ? bus : rst_38);
    }
    publish_mark(cpu, core.mark);
    return true;
}

void z80_nmi(Z80 *cpu, const Z80Ports *ports) {
    Core core = begin(cpu, ports, NULL);
    cpu->registers.iff1 = cpu->halted = false;
    advance(&core, 0, 11, 1);
    core.op = Z80_OP_rst_0; // whose pushes it times alike
    call(&core, 0x66, 0);
    publish_mark(cpu, core.mark);
}
