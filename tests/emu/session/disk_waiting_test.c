// Our CP/M boots and works a disk on two machines. One passes over its waits, and one runs each
// instruction of them.
#include "emu/session/session.h"
#include "firmware/firmware.h"
#include "tests/support/unit.h"
#include "tests/support/z80_trials.h"

#include <stdlib.h>
#include <string.h>

static const Disk *fetch(void *owner) {
    return owner;
}

static bool observe(void *owner, const Machine *machine, const Step *step) {
    (void)owner, (void)machine, (void)step;
    return true;
}

static Session *booted(Disk *disk) {
    const BootOptions options = {firmware_monitor.bytes, firmware_chargen.bytes,
                                 .disks = {{fetch, disk}}, .boot_rom = firmware_boot.bytes};
    Session *session = allocate(1, sizeof *session);
    buffer_append_text(&session->io.keys, "SAVE 9 A.B\rREN C.D=A.B\rDIR\r");
    assert_true(session_start(&(Context){0}, session, &options, &(ImageList){0}));
    return session;
}

static const Disk *disk_of(const Session *session) {
    return drives_disk(session->io.drives, session->machine.controller.changes, 0);
}

TEST(passing_over_a_wait_leaves_the_machine_as_waiting_would) {
    Disk *disk = allocate(1, sizeof *disk);
    disk_format_tracks(disk, 0, DISK_TRACKS);
    disk_put_system(disk, firmware_cpm.bytes, firmware_cpm.size);
    Session *quick = booted(disk), *slow = booted(disk);
    slow->io.observer = observe;
    Random random = {1};
    while (session_cycles(quick) < 20 * (uint64_t)CPU_HZ) {
        const uint32_t cycles = 1 + random_below(&random, 2U << random_below(&random, 20));
        session_run(quick, cycles);
        session_run(slow, cycles);
        assert_string_equal(z80_difference(&quick->machine.cpu, &slow->machine.cpu), "");
        assert_memory_equal(&quick->machine.controller, &slow->machine.controller,
                            sizeof(Controller));
    }
    assert_contains(buffer_text(&quick->io.transcript), "C        D");
    assert_true(quick->machine.controller.changes > 9);
    assert_memory_equal(disk_of(quick), disk_of(slow), sizeof *disk);
    session_free(quick);
    session_free(slow);
    free(quick);
    free(slow);
    free(disk);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(passing_over_a_wait_leaves_the_machine_as_waiting_would),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
