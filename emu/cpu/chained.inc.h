// What the threaded and the tentative engine define alike, since both run as chains of handlers
// (handler.h). Each adds a `struct Core` and the rest of what engine.inc.h asks for.
#ifndef EMU_CPU_CHAINED_INC_H
#define EMU_CPU_CHAINED_INC_H

#include "emu/cpu/blocks.inc.h"
#include "emu/cpu/transfers.inc.h"

// A value that a handler has set, and so need not load.
typedef struct {
    uint32_t value;
    bool is_set;
} Held;

// As it is at this instruction's end.
INLINE int64_t get_clock(Core *core);
// Brings up to date what a port may look at, and notes that the port may ask for a stop.
INLINE const Z80Ports *prepare_ports(Core *core);

// For a register that lives in the Z80's field `home`. `volatile` keeps the compiler from narrowing
// an access, which would stall the host.
#define DEFINE_HELD(name, home, type)                                                              \
    INLINE uint32_t stored_##name(Core *core) {                                                    \
        return ((volatile Z80 *)core->cpu)->home;                                                  \
    }                                                                                              \
    INLINE void put_##name(Core *core, uint32_t value) {                                           \
        ((volatile Z80 *)core->cpu)->home = (type)value;                                           \
    }                                                                                              \
    INLINE uint32_t get_##name(Core *core) {                                                       \
        return core->name.is_set ? core->name.value : stored_##name(core);                         \
    }                                                                                              \
    INLINE void hold_##name(Core *core, uint32_t value) {                                          \
        core->name.value = value;                                                                  \
        core->name.is_set = true;                                                                  \
    }

// The registers that neither engine has room for in the host's: X(name, home, type).
// clang-format off
#define EACH_IN_MEMORY(X) \
    X(bc, running.bc, uint32_t) X(de, running.de, uint32_t) X(sp, running.sp, uint32_t) \
    X(ix, running.ix, uint32_t) X(iy, running.iy, uint32_t) X(carry, running.carry, uint32_t) \
    X(wz, wz, uint16_t)
// clang-format on

INLINE uint32_t get_r(Core *core) {
    return refreshed(cpu_of(core)->registers.r, fetches_at(get_clock(core)));
}

INLINE void set_r(Core *core, uint32_t value) {
    cpu_of(core)->registers.r = refreshed(value, -fetches_at(get_clock(core)));
}

INLINE uint32_t read_port(Core *core, uint32_t port) {
    const Z80Ports *ports = prepare_ports(core);
    return ports->in(ports->owner, (uint16_t)port);
}

INLINE void write_port(Core *core, uint32_t port, uint32_t value) {
    const Z80Ports *ports = prepare_ports(core);
    ports->out(ports->owner, (uint16_t)port, (uint8_t)value);
}

#endif
