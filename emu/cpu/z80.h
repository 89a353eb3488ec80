// An exact NMOS Z80 with its 64 KB. Its caller owns it, and it uses no global state, so each thread
// may have its own.
//
// Set one up with z80_init, z80_load and z80_set_writable. Then run it in either of two ways, which
// always agree: z80_step runs one instruction and can list its accesses; z80_run runs for a given
// time, and is far faster. A trap makes z80_run stop at an address, and costs nothing elsewhere.
//
// z80_run owes its speed to a cache of decoded code, which is why memory may be changed only
// through z80_load. The cache never changes a result. To keep a state for later, use z80_save,
// which leaves it out. decoded.h describes the cache, and threaded.inc.h the engine that runs from
// it.
#ifndef EMU_CPU_Z80_H
#define EMU_CPU_Z80_H

#include "common/registers.h"

#include <stddef.h>

enum { Z80_MEMORY_SIZE = 0x10000, Z80_PAGE_SIZE = 0x400, Z80_TRAP_LIMIT = 64 };
// The map of blank bytes has a bit for each, in words of this many.
enum { Z80_BLANK_BITS = 64, Z80_BLANK_WORDS = Z80_MEMORY_SIZE / Z80_BLANK_BITS };

typedef struct Z80Ports Z80Ports;

// Private: what z80_run has no room for in the host's registers. It means nothing between runs.
// A Z80 register takes 32 bits here, since recent hosts pass a store of that width to the next load
// with no delay.
typedef struct {
    uint32_t bc, de, sp, ix, iy, carry;
    uint32_t a, f, hl;     // only for the tentative engine
    uint32_t write_start;  // where the write that a handler last found guarded begins
    uint32_t write_count;  // and its length
    int64_t stamp;         // when flags were last set or EI ran; see handler.h
    uint64_t deadline;     // what `cycles` will be when the handlers' clock reaches 0
    const Z80Ports *ports; // NULL between runs
} Z80Running;

typedef struct {
    // The handlers use these most. Within 128 bytes of the start, each use takes less of the host's
    // code.
    Z80Running running;
    Registers registers;
    uint16_t wz;                     // the hidden address register, also known as MEMPTR
    uint8_t memory[Z80_MEMORY_SIZE]; // read it freely; change it only through z80_load

    uint8_t q;      // F, if the last instruction set flags; else 0
    bool after_ei;  // the last instruction was EI
    bool after_air; // the last instruction was LD A,I or LD A,R
    bool halted;
    uint64_t cycles; // T-states so far

    // Private.
    bool stop_requested;
    bool after_prefix; // the last step was a prefix that another follows
    uint8_t trap_count;
    uint16_t traps[Z80_TRAP_LIMIT];
    uint64_t read_only_pages;              // a bit for each page
    uint64_t device_pages;                 // likewise; each is read-only too
    uint64_t steady_until;                 // what the device said of the last read, or 0
    uint16_t rewritten[64];                // cache: where opcodes were lately overwritten
    uint16_t last_targets[1021];           // cache: where each handler's relative jump last went
    uint16_t decoded[Z80_MEMORY_SIZE + 1]; // cache: the handler for each address
    uint64_t blank[Z80_BLANK_WORDS];
} Z80;

// All of a Z80 that can affect how it runs on. It is plain data, with no pointer and no cache.
typedef struct {
    Registers registers;
    uint16_t wz;
    uint8_t q;
    bool after_ei, after_air, after_prefix, halted;
    uint64_t cycles;
    uint8_t trap_count;
    uint16_t traps[Z80_TRAP_LIMIT];
    uint64_t read_only_pages, device_pages;
    uint8_t memory[Z80_MEMORY_SIZE];
    uint64_t blank[Z80_BLANK_WORDS];
} SavedZ80;

// What lies beyond the ports. During a call `cycles` is the time of the access, `registers.pc` lies
// in or just past the instruction, and the other registers may be stale.
struct Z80Ports {
    uint8_t (*in)(void *owner, uint16_t port);
    void (*out)(void *owner, uint16_t port, uint8_t value);
    void *owner;
    // For the pages given to z80_set_device, and otherwise unused. During a call `cycles` is the
    // time at which that byte's bus cycle would end without wait states.
    uint8_t (*read)(void *owner, uint16_t address);
    void (*write)(void *owner, uint16_t address, uint8_t value);
};

typedef enum {
    Z80_TIME_UP,
    Z80_TRAPPED,   // PC is at a trapped or blank address, and that instruction has not run
    Z80_HALTED,    // it has just run HALT; while halted, further runs only pass time
    Z80_REQUESTED, // a port called z80_request_stop, and its instruction is complete
} Z80Stop;

typedef enum { Z80_READ, Z80_WRITE, Z80_IN, Z80_OUT } Z80AccessKind;

// What one instruction did besides fetching itself.
typedef struct {
    uint8_t length; // of the instruction, in bytes
    uint8_t count;
    struct {
        Z80AccessKind kind;
        uint16_t address;
        uint8_t value;
    } items[4]; // in order; a write to ROM is listed too
} Z80Accesses;

// All 64 KB zeroed and writable, nothing trapped, and the registers as after a reset.
void z80_init(Z80 *cpu);
// The reset line: PC, I, R, the interrupt mode and both flip-flops become 0.
void z80_reset(Z80 *cpu);

// Neither may be called from a port.
void z80_save(const Z80 *cpu, SavedZ80 *saved);
// `cpu` may be zeroed, or have run anything. What it has decoded is dropped wherever the saved
// memory, ROM pages, blank bytes or traps differ from its own, and is kept elsewhere.
void z80_restore(Z80 *cpu, const SavedZ80 *saved);

// Stores bytes whether or not the CPU could. They must end within the 64 KB.
void z80_load(Z80 *cpu, uint32_t address, const uint8_t *bytes, size_t count);
// The CPU's writes to a range that is not writable are ignored. Both ends are at page boundaries.
void z80_set_writable(Z80 *cpu, uint32_t start, uint32_t end, bool writable);
bool z80_is_writable(const Z80 *cpu, uint16_t address);

// True if a write there must be left to z80_step: it is ROM or blank, or z80_run has decoded it.
bool z80_is_guarded(const Z80 *cpu, uint16_t address);

// Gives a range, with both ends at page boundaries, to a device, until z80_set_writable is called
// for it. Each byte of data that an instruction reads or writes there goes to `read` or `write` of
// the ports. Code is still fetched from `memory`, which is also what a debugger sees, so load the
// device's ROM there; `read` may answer from it too.
void z80_set_device(Z80 *cpu, uint32_t start, uint32_t end);
static inline bool z80_is_device(const Z80 *cpu, uint16_t address) {
    return cpu->device_pages >> address / Z80_PAGE_SIZE & 1;
}
// For a device's `read` or `write` to call. It holds the CPU for so many wait states.
void z80_wait(Z80 *cpu, uint32_t cycles);
// For a device's `read` to call. It promises that until `cycles` reaches `time`, reading there
// again would give the same byte, with no wait and no effect, so long as nothing is written.
// z80_run then passes at once over the rounds of a loop that only polls, and ends just as if it had
// run them.
void z80_promise_steady(Z80 *cpu, uint64_t time);

// Makes z80_run stop before the instruction at `address`, however it is reached. Each call needs
// its own z80_remove_trap, and at most Z80_TRAP_LIMIT may stand at once.
void z80_add_trap(Z80 *cpu, uint16_t address);
void z80_remove_trap(Z80 *cpu, uint16_t address);
bool z80_has_trap(const Z80 *cpu, uint16_t address);

// A blank byte is one that nothing has been put in. It acts as a trap until it is written or
// loaded. This makes blank each byte of the range that holds `fill`.
void z80_mark_blank(Z80 *cpu, uint32_t start, uint32_t end, uint8_t fill);
void z80_clear_blank(Z80 *cpu, uint32_t start, uint32_t end);
static inline bool z80_is_blank(const Z80 *cpu, uint16_t address) {
    return cpu->blank[address / Z80_BLANK_BITS] >> address % Z80_BLANK_BITS & 1;
}

// Runs to the first instruction boundary at or after `cycles` == `until`, unless it stops sooner.
// The first instruction runs even if it is trapped. If time is up or a stop is requested at a
// trapped address, the answer is Z80_TRAPPED. If time was up already, nothing runs and the answer
// is Z80_TIME_UP. The result is the same as that of so many z80_step calls.
Z80Stop z80_run(Z80 *cpu, const Z80Ports *ports, uint64_t until);
// For a port to call.
void z80_request_stop(Z80 *cpu);
// Runs one instruction, or one round of a repeating one. `accesses` may be NULL.
void z80_step(Z80 *cpu, const Z80Ports *ports, Z80Accesses *accesses);

// Takes a maskable interrupt now, with `bus` as the device's byte. False if it is masked.
bool z80_interrupt(Z80 *cpu, const Z80Ports *ports, uint8_t bus);
void z80_nmi(Z80 *cpu, const Z80Ports *ports);

#endif
