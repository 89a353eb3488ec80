// Entering and leaving chains of handlers. In z80_run they do the bulk of a run, and z80_step its
// last few instructions and whatever they decline.
#include "emu/cpu/device.h"
#include "emu/cpu/tentative.h"
#include "emu/cpu/threaded.inc.h"

// A handler looks at the time only when it ends. One that starts this long before the run's end
// begins even its last instruction in time, so the run never takes an instruction too many.
enum { END_MARGIN = (PHRASE_LIMIT - 1) * Z80_CYCLE_LIMIT + 1 };

// The handlers return after this many T-states. Where the compiler makes no tail calls, that is
// what bounds the stack.
#if !defined(__OPTIMIZE__) || defined(Z80_SHORT_SLICES)
enum { SLICE_CYCLES = 1024 };
#else
enum { SLICE_CYCLES = 65536 };
#endif

// A web page needs only the true speed, and has no room for the handlers. It steps all the way.
#ifdef Z80_STEPS_ONLY
enum { HAS_HANDLERS = false };
#else
enum { HAS_HANDLERS = true };
#endif

INLINE Core begin_chain(Z80 *cpu, uint64_t spare) {
    const uint64_t cycles = spare < SLICE_CYCLES ? spare : SLICE_CYCLES;
    const Registers *registers = &cpu->registers;
    Core core = {.cpu = cpu, .clock = (int64_t)cycles * CLOCK_CYCLE};
    set_af(&core, registers->af);
    set_bc(&core, registers->bc);
    set_de(&core, registers->de);
    set_ix(&core, registers->ix);
    set_iy(&core, registers->iy);
    set_sp(&core, registers->sp);
    cpu->running.deadline = cpu->cycles + cycles;
    cpu->running.stamp = core.clock + MARK_NONE;
    core.pc = registers->pc;
    core.hl = registers->hl;
    return core;
}

INLINE void leave_handlers(HANDLER_PARAMETERS) {
    Core core = CORE_FROM_ARGUMENTS;
    Registers *registers = &cpu->registers;
    registers->af = (uint16_t)get_af(&core);
    registers->bc = (uint16_t)get_bc(&core);
    registers->de = (uint16_t)get_de(&core);
    registers->hl = (uint16_t)hl;
    registers->ix = (uint16_t)get_ix(&core);
    registers->iy = (uint16_t)get_iy(&core);
    registers->sp = (uint16_t)get_sp(&core);
    registers->pc = (uint16_t)pc;
    registers->r = (uint8_t)get_r(&core);
    cpu->cycles = cycles_at(cpu, clock);
    // Exactly MARK_NONE means that no instruction has run, so the Z80's own mark still stands.
    const uint64_t mark = (uint64_t)(cpu->running.stamp - clock);
    if (mark != MARK_NONE) {
        publish_mark(cpu, mark < MARK_NONE ? (Mark)mark : MARK_NONE);
        cpu->after_prefix = false;
    }
}

Exit z80_pause(HANDLER_PARAMETERS) {
    leave_handlers(HANDLER_ARGUMENTS);
    return EXIT_PAUSED;
}

Exit z80_decline(HANDLER_PARAMETERS) {
    leave_handlers(HANDLER_ARGUMENTS);
    // Past the end of memory there is nothing to step. PC has wrapped to 0, and the run goes on.
    return pc == Z80_MEMORY_SIZE ? EXIT_PAUSED : EXIT_DECLINED;
}

Exit z80_decode(HANDLER_PARAMETERS) {
    decoded_fill(cpu, (uint32_t)pc);
    return dispatch(HANDLER_ARGUMENTS);
}

Exit z80_decode_live(HANDLER_PARAMETERS) {
    return z80_handlers[decoded_single_entry(cpu, (uint32_t)pc)](HANDLER_ARGUMENTS);
}

// If the bytes were only blank, the instruction runs again. It runs alone, since a new phrase could
// begin too late for END_MARGIN.
Exit z80_write_guarded(HANDLER_PARAMETERS) {
    const uint32_t address = cpu->running.write_start;
    if (decoded_unguard_blank(cpu, address) &&
        (cpu->running.write_count == 1 || decoded_unguard_blank(cpu, address + 1))) {
        return z80_decode_live(HANDLER_ARGUMENTS);
    }
    return z80_decline(HANDLER_ARGUMENTS);
}

// A halted Z80 still fetches an opcode every 4 T-states, which R counts.
static void wait_halted(Z80 *cpu, uint64_t until) {
    const uint64_t fetches = (until - cpu->cycles - 1) / 4 + 1;
    cpu->cycles += 4 * fetches;
    cpu->registers.r = refreshed(cpu->registers.r, fetches);
    publish_mark(cpu, MARK_NONE);
}

static Exit run_handlers(Z80 *cpu, uint64_t spare) {
    const Core core = begin_chain(cpu, spare);
    return dispatch(cpu, core.pc, core.a, core.f, core.hl, core.clock);
}

static Z80Stop run_until_stopped(Z80 *cpu, const Z80Ports *ports, uint64_t until) {
    bool must_step = decoded_is_stop(cpu, cpu->registers.pc);
    PollingLoop loop = {0};
    do {
        const uint64_t left = until - cpu->cycles;
        if (HAS_HANDLERS && !must_step && left >= END_MARGIN && loop.steps_left == 0) {
            must_step = run_handlers(cpu, left - END_MARGIN) == EXIT_DECLINED;
        } else {
            if (cpu->device_pages) {
                device_step(cpu, ports, &loop, until);
            } else {
                z80_step(cpu, ports, NULL);
            }
            must_step = false;
        }
        if (cpu->halted) {
            return Z80_HALTED;
        }
        if (decoded_is_stop(cpu, cpu->registers.pc)) {
            return Z80_TRAPPED;
        }
        if (cpu->stop_requested) {
            return Z80_REQUESTED;
        }
    } while (cpu->cycles < until);
    return Z80_TIME_UP;
}

Z80Stop z80_run(Z80 *cpu, const Z80Ports *ports, uint64_t until) {
    if (cpu->cycles >= until) {
        return Z80_TIME_UP;
    }
    if (cpu->halted) {
        wait_halted(cpu, until);
        return Z80_TIME_UP;
    }
    cpu->stop_requested = false;
    cpu->running.ports = ports;
    const Z80Stop stop = run_until_stopped(cpu, ports, until);
    cpu->running.ports = NULL;
    return stop;
}

Exit tentative_pause(TENTATIVE_PARAMETERS) {
    (void)judge;
    return z80_pause(cpu, pc, cpu->running.a, cpu->running.f, cpu->running.hl, clock);
}

Exit tentative_decline(TENTATIVE_PARAMETERS) {
    (void)judge;
    return z80_decline(cpu, pc, cpu->running.a, cpu->running.f, cpu->running.hl, clock);
}

void tentative_run(Z80 *cpu, const Z80Ports *ports, Judge *judge, TentativeHandler *first,
                   uint64_t until) {
    cpu->stop_requested = false;
    cpu->running.ports = ports;
    for (Exit exit = EXIT_PAUSED;
         exit == EXIT_PAUSED && cpu->cycles < until && !cpu->stop_requested;) {
        const Core core = begin_chain(cpu, until - cpu->cycles - 1);
        cpu->running.a = core.a;
        cpu->running.f = core.f;
        cpu->running.hl = core.hl;
        exit = first(cpu, judge, core.pc, core.clock, 0);
    }
    cpu->running.ports = NULL;
}
