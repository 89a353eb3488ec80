#include "emu/machine/uart.h"

enum {
    STATUS_UNUSED = 0xE0,

    FORMAT_DATA_BITS = 0x03,
    FORMAT_TWO_STOP_BITS = 0x04,
    FORMAT_EVEN_PARITY = 0x08,
    FORMAT_NO_PARITY = 0x10,

    BIT_CYCLES_1200 = 1760, // 1196.8 baud
    BIT_CYCLES_300 = 4 * BIT_CYCLES_1200,

    CONTROL_MOTORS = CONTROL_MOTOR_1 | CONTROL_MOTOR_1 << 1,
    // A tenth of a second, which is little for a recorder. The Monitor allows 3.2 s.
    MOTOR_START_CYCLES = 120 * BIT_CYCLES_1200,
    // A program may read once just to empty the UART, and only then wait for its motor.
    READS_TO_BEGIN = 2,
};

static uint32_t bit_cycles(const Uart *uart) {
    return uart->control & CONTROL_1200_BAUD ? BIT_CYCLES_1200 : BIT_CYCLES_300;
}

static uint32_t word_cycles(const Uart *uart, WordFormat format) {
    const uint32_t bits = 1U + format.data_bits + (format.parity != PARITY_NONE) + format.stop_bits;
    return bits * bit_cycles(uart);
}

static uint8_t data_of(uint32_t bits, WordFormat format) {
    return (uint8_t)(bits & ((1U << format.data_bits) - 1));
}

static uint32_t parity_bit(uint8_t data, Parity parity) {
    return (uint32_t)__builtin_parity(data) ^ (parity == PARITY_ODD);
}

// What follows the start bit on the line, first bit lowest, and then idle ones.
static uint32_t line_bits(uint8_t byte, WordFormat format) {
    const uint8_t data = data_of(byte, format);
    const uint32_t next = format.parity == PARITY_NONE ? 1 : parity_bit(data, format.parity);
    return data | (UINT32_MAX << 1 | next) << format.data_bits;
}

// The receiver samples by its own format, whatever the sender's was.
static void receive(Uart *uart, uint8_t byte, WordFormat sent_as) {
    const uint32_t bits = line_bits(byte, sent_as);
    uint32_t rest = bits >> uart->format.data_bits;
    uint8_t status = UART_AVAILABLE;
    uart->received = data_of(bits, uart->format);
    if (uart->format.parity != PARITY_NONE) {
        if ((rest & 1) != parity_bit(uart->received, uart->format.parity)) {
            status |= UART_PARITY_ERROR;
        }
        rest >>= 1;
    }
    if (!(rest & 1)) {
        status |= UART_FRAMING_ERROR;
    }
    if (uart->receive_status & UART_AVAILABLE) {
        status |= UART_OVERRUN;
    }
    uart->receive_status = status;
    uart->traffic++;
}

// True unless the `missed` bytes from `position` on are like the one after them, as in a leader.
static bool holds_data(const Buffer *tape, size_t position, uint64_t missed) {
    for (size_t at = position + 1; at - position <= missed && at < tape->length; at++) {
        if (tape->bytes[at] != tape->bytes[position]) {
            return true;
        }
    }
    return false;
}

static uint16_t baud_of(const Uart *uart) {
    return uart->control & CONTROL_1200_BAUD ? 1200 : 300;
}

// For the next byte of a unit's tape, which is taken `missed` bytes' time late.
static MishapKind tape_mishap(const Uart *uart, const MachineIo *io, size_t unit, uint64_t missed) {
    if (uart->tape_reads < READS_TO_BEGIN) {
        return MISHAP_NONE;
    }
    const uint16_t baud = io->tape_baud[unit];
    if (baud && baud != baud_of(uart)) {
        return baud < baud_of(uart) ? MISHAP_TAPE_IS_SLOW : MISHAP_TAPE_IS_FAST;
    }
    return holds_data(&io->tapes[unit], uart->tape_positions[unit], missed) ? MISHAP_TAPE_OVERRUN
                                                                            : MISHAP_NONE;
}

// The tape waits for the program, so one with no lead-in loads in spite of the motor delay.
static void play_tape(Uart *uart, const MachineIo *io, uint64_t now) {
    if (now < uart->next_arrival || uart->receive_status & UART_AVAILABLE) {
        return;
    }
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        size_t *position = &uart->tape_positions[unit];
        if (uart_motor_is_on(uart, unit) && *position < io->tapes[unit].length) {
            const uint32_t period = word_cycles(uart, uart->format);
            const uint64_t missed = (now - uart->next_arrival) / period;
            uart->tape_mishap = (uint8_t)tape_mishap(uart, io, unit, missed);
            receive(uart, io->tapes[unit].bytes[(*position)++], uart->format);
            // After a wait it starts afresh; otherwise it holds its pace.
            uart->next_arrival = (missed ? now : uart->next_arrival) + period;
            return;
        }
    }
}

static void listen_to_line(Uart *uart, const MachineIo *io, uint64_t now) {
    const WordFormat format = io->serial_format.data_bits ? io->serial_format : uart->format;
    const uint32_t period = word_cycles(uart, format);
    if (!uart->serial_flowing && uart->serial_position < io->serial_in.length) {
        uart->serial_flowing = true;
        uart->next_arrival = now + period;
    }
    while (uart->serial_flowing && now >= uart->next_arrival) {
        if (!io->serial_overruns && uart->receive_status & UART_AVAILABLE) {
            // The sender holds the byte back, but the flag tells that a bare line would not have.
            uart->receive_status |= UART_OVERRUN;
            uart->next_arrival = now;
            return;
        }
        uart->next_arrival += period;
        receive(uart, io->serial_in.bytes[uart->serial_position++], format);
        uart->serial_flowing = uart->serial_position < io->serial_in.length;
    }
}

static void catch_up(Uart *uart, const MachineIo *io, uint64_t now) {
    if (uart->control & CONTROL_RS232) {
        listen_to_line(uart, io, now);
    } else {
        play_tape(uart, io, now);
    }
}

void uart_reset(Uart *uart) {
    uart->control = 0;
    uart->receive_status = 0;
    uart_set_format(uart, 0xFF);
}

// What becomes of a byte on its way out when port FE changes. Its stop bits need no more sending.
static MishapKind cut_off(const Uart *uart, uint8_t control, uint64_t now) {
    const uint8_t old = uart->control;
    if (now + (uint64_t)uart->format.stop_bits * bit_cycles(uart) >= uart->sent_at ||
        !(old & (CONTROL_RS232 | CONTROL_MOTORS))) {
        return MISHAP_NONE;
    }
    if (!(old & CONTROL_RS232) && old & ~control & CONTROL_MOTORS) {
        return MISHAP_MOTOR_OFF;
    }
    return (old ^ control) & (CONTROL_RS232 | CONTROL_1200_BAUD) ? MISHAP_LINE_CHANGED
                                                                 : MISHAP_NONE;
}

MishapKind uart_set_control(Uart *uart, const MachineIo *io, uint8_t control, uint64_t now) {
    MishapKind mishap = MISHAP_NONE;
    if ((uart->control ^ control) >= CONTROL_MOTOR_1) {
        mishap = cut_off(uart, control, now);
        uart->tape_reads = 0;
        uart->tape_mishap = MISHAP_NONE;
        if (control & ~uart->control & CONTROL_MOTORS) {
            uart->up_to_speed_at = now + MOTOR_START_CYCLES;
        }
    }
    uart->control = control;
    if (control & CONTROL_RS232) {
        listen_to_line(uart, io, now);
    } else {
        uart->serial_flowing = false;
    }
    return mishap;
}

void uart_set_format(Uart *uart, uint8_t bits) {
    uart->format.data_bits = 5 + (bits & FORMAT_DATA_BITS);
    uart->format.stop_bits = bits & FORMAT_TWO_STOP_BITS ? 2 : 1;
    uart->format.parity = bits & FORMAT_NO_PARITY     ? PARITY_NONE
                          : bits & FORMAT_EVEN_PARITY ? PARITY_EVEN
                                                      : PARITY_ODD;
}

uint8_t uart_read_status(Uart *uart, const MachineIo *io, uint64_t now) {
    catch_up(uart, io, now);
    return STATUS_UNUSED | uart->receive_status | (now >= uart->can_send_at ? UART_CAN_SEND : 0);
}

uint8_t uart_read_data(Uart *uart, const MachineIo *io, uint64_t now) {
    catch_up(uart, io, now);
    if (uart->receive_status & UART_AVAILABLE && uart->tape_reads < READS_TO_BEGIN) {
        uart->tape_reads++;
    }
    uart->receive_status &= (uint8_t)~UART_AVAILABLE;
    return uart->received;
}

MishapKind uart_read_mishap(const Uart *uart, const MachineIo *io) {
    if (uart->control & CONTROL_RS232) {
        return uart->receive_status & UART_OVERRUN && !io->serial_overruns ? MISHAP_SERIAL_OVERRUN
                                                                           : MISHAP_NONE;
    }
    return (MishapKind)uart->tape_mishap;
}

MishapKind uart_write_data(Uart *uart, MachineIo *io, uint8_t byte, uint64_t now) {
    if (now < uart->can_send_at) {
        return MISHAP_UART_FULL; // one of two bytes written too soon is lost
    }
    uart->can_send_at = now > uart->sent_at ? now : uart->sent_at;
    uart->sent_at = uart->can_send_at + word_cycles(uart, uart->format);
    uart->traffic++;
    const uint8_t data = data_of(byte, uart->format);
    if (uart->control & CONTROL_RS232) {
        buffer_append_byte(&io->serial_out, data);
        return MISHAP_NONE;
    }
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        if (uart_motor_is_on(uart, unit)) {
            buffer_append_byte(&io->recorded[unit], data);
            io->recorded_baud[unit] = baud_of(uart);
        }
    }
    // A leader is there to be lost.
    return uart->control & CONTROL_MOTORS && now < uart->up_to_speed_at && data != 0
               ? MISHAP_MOTOR_STARTING
               : MISHAP_NONE;
}
