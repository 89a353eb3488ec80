#include "emu/machine/uart.h"
#include "tests/support/unit.h"

enum {
    CAN_SEND = 1,
    AVAILABLE = 2,
    OVERRUN = 4,
    FRAMING = 8,
    PARITY = 16,
    RECEIVER_BITS = AVAILABLE | OVERRUN | FRAMING | PARITY,
    FORMAT_8N2 = 0xFF,
    FORMAT_7N1 = 0x12,
    FORMAT_7E1 = 0x0A,
    FORMAT_7O1 = 0x02,
    BYTE_1200 = 11 * 1760,
    LINE = CONTROL_RS232 | CONTROL_1200_BAUD,
};

static Uart started(const MachineIo *io, uint8_t format, uint8_t control) {
    Uart uart = {0};
    uart_set_format(&uart, format);
    uart_set_control(&uart, io, control, 0);
    return uart;
}

TEST(a_tape_plays_only_with_its_motor_on_and_at_its_rate) {
    MachineIo io = {0};
    buffer_append_text(&io.tapes[0], "ab");
    buffer_append_text(&io.tapes[1], "x");
    Uart uart = started(&io, FORMAT_8N2, 0);
    assert_int_equal(uart_read_status(&uart, &io, 1000000), 0xE0 | CAN_SEND);
    uart_set_control(&uart, &io, CONTROL_MOTOR_1, 1000000);
    assert_int_equal(uart_read_data(&uart, &io, 9000000), 'a');
    assert_false(uart_read_status(&uart, &io, 9000000 + 4 * BYTE_1200 - 1) & AVAILABLE);
    assert_true(uart_read_status(&uart, &io, 9000000 + 4 * BYTE_1200) & AVAILABLE);
    assert_int_equal(uart_read_data(&uart, &io, 10000000), 'b');
    uart_set_control(&uart, &io, CONTROL_MOTOR_1 << 1, 10000000);
    assert_int_equal(uart_read_data(&uart, &io, 11000000), 'x');
    machine_io_free(&io);
}

TEST(sending_is_double_buffered_and_goes_where_the_port_says) {
    MachineIo io = {0};
    Uart uart = started(&io, FORMAT_8N2, CONTROL_MOTOR_1 << 1 | CONTROL_1200_BAUD);
    uart_write_data(&uart, &io, 'a', 0);
    assert_true(uart_read_status(&uart, &io, 10) & CAN_SEND);
    uart_write_data(&uart, &io, 'b', 10);
    assert_false(uart_read_status(&uart, &io, BYTE_1200 - 1) & CAN_SEND);
    assert_true(uart_read_status(&uart, &io, BYTE_1200) & CAN_SEND);
    uart_set_control(&uart, &io, LINE, BYTE_1200);
    uart_set_format(&uart, FORMAT_7N1);
    uart_write_data(&uart, &io, 'c' | 0x80, BYTE_1200);
    assert_string_equal(buffer_text(&io.recorded[0]), "");
    assert_string_equal(buffer_text(&io.recorded[1]), "ab");
    assert_string_equal(buffer_text(&io.serial_out), "c");
    machine_io_free(&io);
}

static uint8_t status_after(char byte, WordFormat sent_as, uint8_t format) {
    MachineIo io = {.serial_format = sent_as};
    buffer_append_byte(&io.serial_in, (uint8_t)byte);
    Uart uart = started(&io, format, LINE);
    const uint8_t status = uart_read_status(&uart, &io, 100000) & RECEIVER_BITS;
    machine_io_free(&io);
    return status;
}

TEST(unlike_formats_raise_parity_and_framing_errors) {
    const WordFormat even = {7, PARITY_EVEN, 1};
    assert_int_equal(status_after('C', even, FORMAT_7E1), AVAILABLE);
    assert_int_equal(status_after('C', even, FORMAT_7O1), AVAILABLE | PARITY);
    assert_int_equal(status_after('A', even, FORMAT_7N1), AVAILABLE | FRAMING);
    assert_int_equal(status_after('C', even, FORMAT_7N1), AVAILABLE);
}

TEST(a_late_reader_sees_an_overrun) {
    for (int loses = 0; loses < 2; loses++) {
        MachineIo io = {.serial_overruns = loses};
        buffer_append_text(&io.serial_in, "abc");
        Uart uart = started(&io, FORMAT_8N2, LINE);
        Uart prompt = uart;
        assert_int_equal(uart_read_status(&prompt, &io, BYTE_1200) & RECEIVER_BITS, AVAILABLE);
        assert_int_equal(uart_read_status(&uart, &io, 100000) & RECEIVER_BITS, AVAILABLE | OVERRUN);
        assert_int_equal(uart_read_data(&uart, &io, 100000), loses ? 'c' : 'a');
        machine_io_free(&io);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tape_plays_only_with_its_motor_on_and_at_its_rate),
        cmocka_unit_test(sending_is_double_buffered_and_goes_where_the_port_says),
        cmocka_unit_test(unlike_formats_raise_parity_and_framing_errors),
        cmocka_unit_test(a_late_reader_sees_an_overrun),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
