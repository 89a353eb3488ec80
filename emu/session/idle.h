// Finds out when a machine can only wait. The proof is that it comes back to one address in the
// same state, having shown, sent and taken nothing for longer than any device's delay.
//
// At a keyboard scan any earlier state will do, so a prompt may count or blink as it waits.
// Elsewhere the state must be the same at every pass: the loop changes nothing. Such a loop is
// found by tracing a few instructions now and then, so ordinary running pays almost nothing.
#ifndef EMU_SESSION_IDLE_H
#define EMU_SESSION_IDLE_H

#include "emu/machine/machine.h"

enum { IDLE_TRACE_SLOTS = 1024 };

typedef struct {
    bool taken;
    Registers registers;
    uint64_t cycles;
    uint64_t activity;
    uint32_t last_difference; // the likeliest place for the next one
    uint8_t memory[ADDRESS_SPACE];
} IdleCheckpoint;

typedef struct {
    uint16_t pc;
    bool varied;        // the registers have differed between visits
    uint32_t last_step; // from 1; 0 for a free slot
    uint32_t gap;       // steps between the last two visits
    uint32_t digest;
} IdleTraceSlot;

typedef enum { IDLE_RUNNING, IDLE_TRACING, IDLE_CHECKING } IdlePhase;

// A zeroed IdleDetector is ready for use.
typedef struct {
    IdlePhase phase;
    uint64_t phase_end;
    uint32_t probes;
    uint32_t steps;
    IdleTraceSlot trace[IDLE_TRACE_SLOTS];
    uint16_t anchor; // the address being checked
    uint32_t passes;
    IdleCheckpoint loop;

    IdleCheckpoint prompt;
    uint64_t prompt_span; // how long the checkpoint is kept; it doubles, to catch any period
} IdleDetector;

// As machine_run, but with MACHINE_HALTED also for a machine that can only wait.
MachineStop idle_run(IdleDetector *idle, Machine *machine, MachineIo *io, uint64_t until);
// Forgets what was seen. Call it after changing the machine or its inputs.
void idle_forget(IdleDetector *idle);

#endif
