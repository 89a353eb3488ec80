#include "emu/host/tape_deck.h"

// The Monitor waits 3.2 s after starting a motor, and 0.8 s before stopping it.
enum { RUN_UP_CYCLES = 4 * CPU_HZ, RUN_OUT_CYCLES = CPU_HZ };

bool tape_deck_is_busy(TapeDeck *deck, const Machine *machine, const Recorder *recorders) {
    const uint64_t now = machine->cpu.cycles;
    bool busy = false;
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        TapeUnit *state = &deck->units[unit];
        const bool motor_is_on = uart_motor_is_on(&machine->uart, unit);
        const size_t moved = machine->uart.tape_positions[unit] + recorders[unit].tape.length;
        if (motor_is_on && moved != state->moved) {
            state->busy_until = now + RUN_OUT_CYCLES;
        } else if (motor_is_on && !state->motor_was_on && machine_in_monitor(machine)) {
            state->busy_until = now + RUN_UP_CYCLES;
        } else if (!motor_is_on) {
            state->busy_until = 0;
        }
        state->is_recording = motor_is_on && recorders[unit].tape.length > recorders[unit].whole;
        state->motor_was_on = motor_is_on;
        state->moved = moved;
        busy = busy || now < state->busy_until;
    }
    return busy;
}

void tape_deck_describe(const TapeDeck *deck, const Machine *machine, const MachineIo *io,
                        const Recorder *recorders, Buffer *out) {
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        const bool is_recording = deck->units[unit].is_recording;
        const size_t length = io->tapes[unit].length;
        buffer_printf(out, "%s%zu:%s", unit == 0 ? "Tape " : "  ", unit + 1,
                      is_recording                             ? "REC"
                      : uart_motor_is_on(&machine->uart, unit) ? "ON"
                                                               : "off");
        if (length > 0 && !is_recording) {
            buffer_printf(out, " %zu%%", machine->uart.tape_positions[unit] * 100 / length);
        } else if (recorders[unit].tape.length > 0) {
            buffer_printf(out, " %zuB", recorders[unit].tape.length);
        }
    }
}

void tape_deck_insert(TapeDeck *deck, Machine *machine, MachineIo *io, size_t unit, Buffer *tape) {
    const Buffer old = io->tapes[unit];
    io->tapes[unit] = *tape;
    *tape = old;
    machine->uart.tape_positions[unit] = 0;
    deck->units[unit].plays_recording = false;
}

void tape_deck_rewind(TapeDeck *deck, Machine *machine, MachineIo *io, const Recorder *recorders) {
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        const Buffer *recording = &recorders[unit].tape;
        TapeUnit *state = &deck->units[unit];
        if (recording->length > 0 && (io->tapes[unit].length == 0 || state->plays_recording)) {
            buffer_truncate(&io->tapes[unit], 0);
            buffer_append(&io->tapes[unit], recording->bytes, recording->length);
            state->plays_recording = true;
        }
        machine->uart.tape_positions[unit] = 0;
        state->busy_until = 0;
    }
}
