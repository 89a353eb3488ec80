// The past of a session. A machine always runs the same way, so any moment can be had again from an
// earlier copy of it and the changes that were made from outside. A moment is a value of
// cpu.cycles, and includes the changes made at it.
#ifndef INSPECT_DEBUGGER_HISTORY_H
#define INSPECT_DEBUGGER_HISTORY_H

#include "emu/machine/controls.h"
#include "emu/session/session.h"

typedef struct History History;

// Begins at the session's present. From then on, run and change the machine only through here.
NEVER_NULL History *history_new(Session *session);
void history_free(History *history);

// Runs as machine_run does, but may answer MACHINE_TIME_UP before `until`. If `finds_waiting` is
// set and no recorded change lies ahead, it also stops when the machine can only wait, as idle_run
// does.
MachineStop history_run(History *history, uint64_t until, bool finds_waiting);
// Goes back, or forward, to the first instruction boundary at or after `moment`. The outputs in
// session->io go back too. The caller must first remove any observer or trap that it has set.
void history_seek(History *history, uint64_t moment);
// Goes to the start, and forgets the changes made after it.
void history_restart(History *history);
// True if it has gone back, so that running on would do again what was done before.
bool history_has_future(const History *history);
void history_forget_future(History *history);

// Each of these changes the machine now, and forgets all that came after this moment.
void history_type(History *history, const uint8_t *codes, size_t count);
void history_store(History *history, uint16_t address, const uint8_t *bytes, size_t count);
void history_set_registers(History *history, const Registers *registers);
void history_set_controls(History *history, const Controls *controls);

// The memory that the history takes, in bytes.
size_t history_size(const History *history);

#endif
