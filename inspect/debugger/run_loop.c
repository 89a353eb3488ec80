// Runs the machine for forward.c and backward.c: at full speed between the addresses that matter if
// it can, else under observation with the quiet steps left out, and else a step at a time. Every so
// often it lets the host pause the run.
#include "common/text/search.h"
#include "inspect/analysis/opcodes.h"
#include "inspect/debugger/motion.h"
#include "inspect/fast/fast_run.h"

#include <string.h>

enum { HOST_INTERVAL = 2000000 }; // in T-states
// A filter may log each hit, which takes far longer than running to it. So many end a slice.
enum { HOST_INTERVAL_HITS = 1000 };

// The addresses at which a machine at full speed must stop.
typedef struct {
    uint16_t addresses[MACHINE_TRAP_LIMIT];
    size_t count, room;
    size_t store_count; // the first ones are the instructions that set BASIC's line
} StopAddresses;

static void add_stop(StopAddresses *stops, uint32_t address) {
    if (stops->count < stops->room) {
        stops->addresses[stops->count] = (uint16_t)address;
    }
    stops->count++;
}

static bool is_pair_store(const Debugger *debugger, uint16_t address, uint8_t length) {
    const Opcode *opcode = opcode_at(debugger->info->opcodes, debugger_memory(debugger), address);
    return opcode_stores_pair(opcode) && !opcode->indexed && opcode->length == length;
}

// Finds each instruction in the ROM PAC that stores a register pair in BASIC's line number.
// Stopping only at those lets any BASIC run at full speed from one line to the next.
static void add_line_stores(StopAddresses *stops, const Debugger *debugger) {
    const uint8_t *memory = debugger_memory(debugger);
    const uint8_t operand[] = {BASIC_CURRENT_LINE & 0xFF, BASIC_CURRENT_LINE >> 8};
    const uint8_t *const end = memory + PAC_START + PAC_SIZE;
    for (const uint8_t *at = memory + PAC_START;
         (at = bytes_find(at, (size_t)(end - at), operand, sizeof operand)); at++) {
        // The operand follows an opcode of one byte or of two.
        const uint16_t address = (uint16_t)(at - memory);
        if (is_pair_store(debugger, (uint16_t)(address - 1), 3)) {
            add_stop(stops, address - 1U);
        } else if (is_pair_store(debugger, (uint16_t)(address - 2), 4)) {
            add_stop(stops, address - 2U);
        }
    }
    stops->store_count = stops->count;
}

static Checks *checks_of(const Debugger *debugger, const DebugRunPlan *plan) {
    return plan->is_live ? debugger->checks : NULL;
}

// False if the machine must run under observation.
static bool choose_stops(const Debugger *debugger, const DebugRunPlan *plan, StopAddresses *stops) {
    if (!plan->arrive || plan->detector->has_watchpoints || checks_of(debugger, plan)) {
        return false;
    }
    // One is left for the session, which uses it to find that the machine only waits.
    stops->room = MACHINE_TRAP_LIMIT - debugger->machine->trap_count - 1;
    if (debugger->info->is_basic) {
        add_line_stores(stops, debugger);
    }
    if (plan->extra_address) {
        add_stop(stops, plan->extra_address);
    }
    const DebugBreakpointList *breakpoints = plan->detector->breakpoints;
    for (size_t i = 0; i < breakpoints->count; i++) {
        const DebugLocation *location = &breakpoints->items[i].trigger.location;
        for (size_t j = 0; j < location->targets.count && !location->is_basic; j++) {
            if (break_detector_awaits(plan->detector, location->targets.items[j].value)) {
                add_stop(stops, location->targets.items[j].value);
            }
        }
    }
    return stops->count <= stops->room;
}

static bool is_at_line_store(const StopAddresses *stops, const Machine *machine) {
    for (size_t i = 0; i < stops->store_count; i++) {
        if (stops->addresses[i] == machine->cpu.registers.pc) {
            return true;
        }
    }
    return false;
}

static Concerns concerns_of_plan(const void *owner, uint16_t address) {
    const DebugRunPlan *plan = owner;
    return break_detector_concerns(plan->detector, address) |
           (address == plan->extra_address && address ? CONCERN_RUN : 0);
}

// The checks see each moment once, so what they have seen is not hurried past them again.
static FastRun *start_hurrying(Debugger *debugger, const DebugRunPlan *plan) {
    Checks *checks = checks_of(debugger, plan);
    if (!plan->arrive || (checks && debugger_now(debugger) < debugger->checked_until)) {
        return NULL;
    }
    FastRun *fast = fast_run_new();
    fast_run_start(fast, &debugger->session->io,
                   (FastPlan){checks, .concerns = concerns_of_plan, .owner = plan,
                              .watches_ports = plan->detector->watches_ports});
    return fast;
}

// `stops` is NULL for a run under observation.
static DebugStopReason run_slice(Debugger *debugger, const DebugRunPlan *plan,
                                 const StopAddresses *stops, uint64_t until) {
    MachineIo *io = &debugger->session->io;
    io->observer_owner = plan->owner;
    const uint64_t most_hits =
        debugger->host.has_keyboard ? UINT64_MAX : debugger->filtered_hits + HOST_INTERVAL_HITS;
    while (debugger_now(debugger) < until && debugger->filtered_hits < most_hits) {
        const bool takes_one_step = stops && is_at_line_store(stops, debugger->machine);
        io->observer = !stops || takes_one_step ? plan->observer : NULL;
        const MachineStop stop =
            history_run(debugger->history, takes_one_step ? debugger_now(debugger) + 1 : until,
                        plan->finds_waiting);
        if (stop == MACHINE_OBSERVED ||
            (stop == MACHINE_TRAPPED && !io->observer && !plan->arrive(plan->owner))) {
            return DEBUG_STOP_HIT;
        }
        if (plan->is_live && stop == MACHINE_RUNAWAY && !debugger_checks_for_runaway(debugger)) {
            return DEBUG_STOP_RUNAWAY;
        }
        if (plan->is_live && debugger->machine->cpu.halted) {
            return DEBUG_STOP_HALTED;
        }
        if (stop == MACHINE_HALTED && plan->finds_waiting) {
            return DEBUG_STOP_WAITING;
        }
    }
    return DEBUG_STOP_STEPPED;
}

DebugStopReason debugger_run_until(Debugger *debugger, const DebugRunPlan *plan, uint64_t moment) {
    Session *session = debugger->session;
    Machine *machine = &session->machine;
    StopAddresses stops = {0};
    const bool is_fast = choose_stops(debugger, plan, &stops);
    for (size_t i = 0; is_fast && i < stops.count; i++) {
        machine_add_trap(machine, stops.addresses[i]);
    }
    FastRun *hurrier = NULL;
    DebugStopReason reason = DEBUG_STOP_STEPPED;
    while (reason == DEBUG_STOP_STEPPED && debugger_now(debugger) < moment) {
        hurrier = hurrier || is_fast ? hurrier : start_hurrying(debugger, plan);
        // A person's keys are seen to at each frame's end, however short the moves are.
        const uint64_t slice = plan->is_live && debugger->host.has_keyboard
                                   ? FRAME_CYCLES - debugger_now(debugger) % FRAME_CYCLES
                                   : HOST_INTERVAL;
        const bool is_last = moment - debugger_now(debugger) <= slice;
        if (plan->is_live) {
            mishap_log_checkpoint(&session->mishaps, machine);
        }
        reason = run_slice(debugger, plan, is_fast ? &stops : NULL,
                           is_last ? moment : debugger_now(debugger) + slice);
        if (plan->is_live) {
            mishap_log_update(&session->mishaps, machine, &session->io, session->program,
                              session->cpm.start);
            debugger_send_output(debugger);
        }
        if (reason == DEBUG_STOP_STEPPED && debugger->host.keep_running &&
            !debugger->host.keep_running(debugger->host.owner, plan->is_live)) {
            reason = DEBUG_STOP_PAUSED;
        }
    }
    for (size_t i = is_fast ? stops.count : 0; i > 0; i--) {
        machine_remove_trap(machine, stops.addresses[i - 1]);
    }
    if (hurrier && checks_of(debugger, plan)) {
        debugger->checked_until = debugger_now(debugger);
    }
    fast_run_free(hurrier);
    session->io.hurry = NULL;
    session->io.observer = NULL;
    return reason;
}
