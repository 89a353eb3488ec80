// The format that a serial device is set to. A pseudo-terminal keeps only part of one, so this
// program stands in for the system's two calls, with a device that keeps all of it.
#include "emu/devices/serial_port.h"
#include "tests/support/unit.h"

static struct termios device;
static tcflag_t flags_lacking;

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
int tcgetattr(__attribute__((unused)) int descriptor, struct termios *settings) {
    *settings = device;
    return 0;
}

int tcsetattr(__attribute__((unused)) int descriptor, __attribute__((unused)) int when,
              const struct termios *settings) {
    device = *settings;
    device.c_cflag &= ~flags_lacking;
    return 0;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)

static void expect_flags(WordFormat format, tcflag_t flags, uint32_t warnings) {
    const tcflag_t before = device.c_cflag = CS6;
    Context context = {0};
    SerialPort port = {0};
    assert_true(serial_port_open_device(&port, &context, "/dev/null", format));
    assert_int_equal(device.c_cflag & (CSIZE | PARENB | PARODD | CSTOPB), flags);
    assert_int_equal(context.warning_count, warnings);
    serial_port_close(&port, false);
    assert_int_equal(device.c_cflag, before);
}

TEST(the_device_takes_the_format_until_it_is_closed) {
    expect_flags((WordFormat){0}, CS8, 0);
    expect_flags((WordFormat){7, PARITY_EVEN, 1}, CS7 | PARENB, 0);
    expect_flags((WordFormat){8, PARITY_NONE, 2}, CS8 | CSTOPB, 0);
    expect_flags((WordFormat){5, PARITY_ODD, 2}, CS5 | PARENB | PARODD | CSTOPB, 0);
}

TEST(a_device_that_cannot_take_it_is_warned_of) {
    flags_lacking = PARENB;
    expect_flags((WordFormat){7, PARITY_EVEN, 1}, CS7, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_device_takes_the_format_until_it_is_closed),
        cmocka_unit_test(a_device_that_cannot_take_it_is_warned_of),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
