// The UART, with the two cassette units and the RS-232 line that port FE switches it between.
#ifndef EMU_MACHINE_UART_H
#define EMU_MACHINE_UART_H

#include "emu/machine/io.h"
#include "emu/machine/mishaps.h"

// Port FE's upper bits.
enum { CONTROL_MOTOR_1 = 0x10, CONTROL_1200_BAUD = 0x40, CONTROL_RS232 = 0x80 };

// Port FD, when read.
enum {
    UART_CAN_SEND = 0x01,
    UART_AVAILABLE = 0x02,
    UART_OVERRUN = 0x04,
    UART_FRAMING_ERROR = 0x08,
    UART_PARITY_ERROR = 0x10,
};

typedef struct {
    uint8_t control; // port FE as last written
    WordFormat format;
    uint8_t received;
    uint8_t receive_status; // the "available" and error bits of port FD
    uint64_t next_arrival;  // the earliest that another byte can be complete
    uint64_t can_send_at;   // when the holding register empties
    uint64_t sent_at;       // when the shift register does
    size_t tape_positions[CASSETTE_UNITS];
    size_t serial_position;
    bool serial_flowing; // the far end has begun the byte that is due at `next_arrival`
    uint64_t traffic;    // counts bytes in and out

    uint64_t up_to_speed_at; // when the motor that was last started can record
    uint8_t tape_reads;      // bytes taken since port FE's upper bits changed; at most 2
    uint8_t tape_mishap;     // a MishapKind: why a real tape would not have given the last byte
} Uart;

void uart_reset(Uart *uart);
// Those that return a MishapKind tell what a real UART or recorder would have lost.
MishapKind uart_set_control(Uart *uart, const MachineIo *io, uint8_t control, uint64_t now);
void uart_set_format(Uart *uart, uint8_t bits);
uint8_t uart_read_status(Uart *uart, const MachineIo *io, uint64_t now);
uint8_t uart_read_data(Uart *uart, const MachineIo *io, uint64_t now);
// For the byte that was just read.
MishapKind uart_read_mishap(const Uart *uart, const MachineIo *io);
MishapKind uart_write_data(Uart *uart, MachineIo *io, uint8_t byte, uint64_t now);

// Does as uart_set_control if that would only choose a row of keys, and otherwise answers false.
static inline bool uart_choose_row(Uart *uart, uint8_t control) {
    if ((uart->control ^ control) >= CONTROL_MOTOR_1 || control & CONTROL_RS232) {
        return false;
    }
    uart->control = control;
    uart->serial_flowing = false;
    return true;
}

// `unit` counts from 0.
static inline bool uart_motor_is_on(const Uart *uart, size_t unit) {
    return uart->control & CONTROL_MOTOR_1 << unit;
}

#endif
