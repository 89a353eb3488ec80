// Each device stops the run at its limit. The counts start just short of it.
#include "common/diagnostics/diagnostic_text.h"
#include "emu/devices/devices.h"
#include "tests/support/unit.h"

#include <stdlib.h>

typedef struct {
    Buffer messages;
    Context context;
    Devices devices;
    Machine machine;
    MachineIo io;
} Rig;

static Rig *rig_with(DeviceOptions options) {
    Rig *rig = allocate(1, sizeof *rig);
    rig->context = (Context){.sink = sink_into_text(&rig->messages)};
    assert_true(devices_open(&rig->devices, &rig->context, &options, &rig->io));
    return rig;
}

static bool exchange(Rig *rig) {
    return devices_exchange(&rig->devices, &rig->machine, &rig->io);
}

static void expect_refusal(Rig *rig, const char *message) {
    assert_int_equal(rig->context.error_count, 0);
    assert_false(exchange(rig));
    assert_contains(buffer_text(&rig->messages), message);
    devices_close(&rig->devices, false);
    machine_io_free(&rig->io);
    context_free(&rig->context);
    buffer_free(&rig->messages);
    free(rig);
}

TEST(paper) {
    Rig *rig = rig_with((DeviceOptions){.printer = "/dev/null"});
    rig->devices.printer.paper.length = SPOOL_LIMIT - 1;
    buffer_append_byte(&rig->io.paper, 'A');
    assert_true(exchange(rig));
    buffer_append_byte(&rig->io.paper, 'B');
    expect_refusal(rig, "the limit of 256 MB");
}

TEST(sound) {
    Rig *rig = rig_with((DeviceOptions){.audio = "/dev/null"});
    rig->devices.sound_track.count = ((uint64_t)SOUND_HOURS_LIMIT * 3600 - 1) * SOUND_RATE;
    rig->machine.cpu.cycles = CPU_HZ;
    assert_true(exchange(rig));
    rig->machine.cpu.cycles += 100;
    expect_refusal(rig, "the limit of 4 hours");
}

TEST(recording) {
    Rig *rig = rig_with((DeviceOptions){.recordings = {NULL, "/dev/null"}});
    rig->io.recorded_baud[1] = 300;
    buffer_append_repeated(&rig->io.recorded[1], 0, 4 * 3600 * 300 / 11);
    assert_true(exchange(rig));
    buffer_append_byte(&rig->io.recorded[1], 0);
    expect_refusal(rig, "the limit of 4 hours");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(paper),
        cmocka_unit_test(sound),
        cmocka_unit_test(recording),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
