// What a program has done that would go wrong on a real Sorcerer, though the emulator carries on.
// The machine only notes which kinds have happened; emu/session/mishap_log.h finds out where.
#ifndef EMU_MACHINE_MISHAPS_H
#define EMU_MACHINE_MISHAPS_H

#include <stdint.h>

typedef enum {
    MISHAP_NONE,
    MISHAP_RUNAWAY,        // PC came to a blank byte
    MISHAP_ENDLESS_HALT,   // HALT, with interrupts enabled
    MISHAP_HALT,           // any other HALT, which may be meant as the end
    MISHAP_MOTOR_OFF,      // while the UART was sending to that unit
    MISHAP_LINE_CHANGED,   // the rate, or the choice of RS-232, while it was sending
    MISHAP_MOTOR_STARTING, // data was sent to a tape that had no time to reach its speed
    MISHAP_UART_FULL,      // a byte was written over the one in the holding register
    MISHAP_PRINTER_BUSY,   // a byte was strobed with no wait for the printer
    MISHAP_TAPE_OVERRUN,   // the tape had to wait for the program
    MISHAP_SERIAL_OVERRUN, // the far end had to
    MISHAP_TAPE_IS_SLOW,   // a recording at 300 baud was read at 1200
    MISHAP_TAPE_IS_FAST,   // or the reverse
    MISHAP_EMPTY_DRIVE,    // the program has long waited for a drive with no disk
    MISHAP_BLANK_DISK,     // or has long read sectors on which nothing is recorded
    MISHAP_DISK_OVERRUN,   // it was late for a byte of a sector
    MISHAP_LATE_WRITE,     // or for the start of the sector that it would write
    MISHAP_EARLY_STEP,     // it stepped a head that was still moving
    MISHAP_HEAD_MOVING,    // or read or wrote with one
    MISHAP_DRIVE_STARTING, // or with a drive that it had only just selected
    MISHAP_KINDS,
} MishapKind;

// A bit for each kind.
typedef uint32_t MishapSet;

static inline MishapSet mishap_bit(MishapKind kind) {
    return (MishapSet)(kind == MISHAP_NONE ? 0 : 1U << kind);
}

#endif
