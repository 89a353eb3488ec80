// All that is plugged into the machine. It does no I/O of its own: it takes from the inputs here
// and appends to the outputs, which their owner drains. A zeroed MachineIo is nothing attached.
#ifndef EMU_MACHINE_IO_H
#define EMU_MACHINE_IO_H

#include "common/buffer.h"
#include "emu/cpu/z80.h"
#include "emu/machine/drives.h"

enum { CASSETTE_UNITS = 2 };

typedef enum { PARITY_NONE, PARITY_ODD, PARITY_EVEN } Parity;

typedef struct {
    uint8_t data_bits; // 5 to 8
    Parity parity;
    uint8_t stop_bits;
} WordFormat;

// A value put on the parallel port, and when.
typedef struct {
    uint64_t cycles;
    uint8_t value;
} ParallelWrite;

// One instruction, just run.
typedef struct {
    uint16_t pc; // as it was before
    uint16_t sp;
    uint32_t cycles; // what it took
    Z80Accesses accesses;
} Step;

typedef struct Machine Machine;

// Returns false to stop the machine.
typedef bool StepObserver(void *owner, const Machine *machine, const Step *step);

// Follows each step that the observer has seen. It may run the CPU on, though not past the first
// boundary at or after `until`, nor to a trap or a blank byte. The observer does not see those
// steps.
typedef void StepHurrier(void *owner, Machine *machine, const Step *step, const Z80Ports *ports,
                         uint64_t until);

typedef struct {
    // Inputs. The machine keeps its own place in each, so they may grow but not shrink.
    Buffer keys; // to type, queued as typist.h says
    Buffer tapes[CASSETTE_UNITS];
    uint16_t tape_baud[CASSETTE_UNITS]; // the rate that each was recorded at; 0 if unknown
    Buffer serial_in;
    WordFormat serial_format; // the far end's; with no data bits, it follows the UART's
    bool serial_overruns;     // the far end does not wait for the program, so bytes can be lost
    bool has_printer;
    bool has_joystick;
    uint8_t joystick;                    // parallel input lines that are pulled low
    Buffer parallel_in;                  // bytes that a device sends with the handshake
    LIST(ParallelWrite) parallel_levels; // what switches put on the input lines, in order of time

    Drives *drives; // both an input and an output; NULL if all are empty

    // Outputs.
    Buffer transcript;
    Buffer recorded[CASSETTE_UNITS];
    uint16_t recorded_baud[CASSETTE_UNITS];
    Buffer serial_out;
    Buffer paper;
    bool has_speaker; // without one, `parallel_writes` stays empty
    LIST(ParallelWrite) parallel_writes;
    bool keeps_parallel_out; // without this, `parallel_out` stays empty
    Buffer parallel_out;     // every byte written, changed or not

    const char *awaited;     // the machine stops when the transcript comes to end with this
    uint64_t scan_stop_from; // if not 0, it stops at each keyboard scan from this time on
    // With an observer the machine runs an instruction at a time, unless it is hurried too.
    StepObserver *observer;
    void *observer_owner;
    StepHurrier *hurry; // may be NULL
    void *hurry_owner;
} MachineIo;

// Appends a newline as it is, and any other control or graphic code as {$8A}.
void transcript_append(Buffer *transcript, uint8_t code);
// Has the same inputs, devices and drives as `io`, and no outputs yet. Free only its outputs.
MachineIo machine_io_borrow_inputs(const MachineIo *io);
void machine_io_free_outputs(MachineIo *io);
void machine_io_free(MachineIo *io);

#endif
