// The boot ROM, the boot sector, and the two kinds of start.
#include "firmware/firmware.h"
#include "tests/firmware/cpm/rig.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

enum {
    CONSOLE_ONLY_ENTRY = 0xBC00,  // the word at 0006 in a machine with no disks
    ENTRY_BELOW_TOP = 0x1200 - 6, // the room of the system and the Monitor together
};

TEST(one_disk_boots_in_any_ram_at_any_base) {
    static const struct {
        uint32_t ram_size;
        uint16_t base, top;
    } machines[] = {{0x4000, 0xBC00, 0x4000}, {0x8000, 0xBC00, 0x8000}, {0x8000, 0xD400, 0x8000},
                    {0xC000, 0xBC00, 0xBC00}, {0xC000, 0xDC00, 0xC000}, {0xE000, 0xDC00, 0xDC00},
                    {0xE000, 0x7400, 0x7400}};
    for (size_t i = 0; i < COUNT_OF(machines); i++) {
        CpmRig *rig = cpm_rig_new(machines[i].ram_size, machines[i].base, 1);
        assert_string_equal(cpm_rig_boot(rig), "\nsorc disk system, for CP/M 2.2 programs\n\nA>");
        assert_int_equal(machine_word(&rig->machine, CPM_ENTRY_POINTER),
                         machines[i].top - ENTRY_BELOW_TOP);
        assert_string_equal(cpm_rig_type(rig, "SAVE 1 X\r\3DIR\r"),
                            "SAVE 1 X\nA>^C\nA>DIR\nA: X           \nA>");
        cpm_rig_free(rig);
    }
}

TEST(too_little_ram_and_a_bad_system_track_are_told) {
    CpmRig *rig = cpm_rig_new(0x3000, 0xBC00, 1);
    assert_string_equal(cpm_rig_boot(rig), "\nCP/M needs 16K of RAM\n\n>");
    cpm_rig_free(rig);

    rig = cpm_rig_new(0xC000, 0xBC00, 1);
    rig->disks[0].sectors[1][7][SECTOR_DATA + 9] ^= 1;
    assert_string_equal(cpm_rig_boot(rig), "\nCP/M: the system tracks cannot be read\n\n>");
    cpm_rig_free(rig);
}

// Puts a boot sector for `place` on the disk, starts the ROM, and returns the sector.
static const uint8_t *start_rom(CpmRig *rig, uint16_t place) {
    uint8_t data[SECTOR_DATA_SIZE];
    random_fill(&(Random){place}, data, sizeof data);
    data[SECTOR_DATA_SIZE - 2] = (uint8_t)place;
    data[SECTOR_DATA_SIZE - 1] = (uint8_t)(place >> 8);
    disk_put_sector(&rig->disks[0], 0, 0, data);
    rig->machine.cpu.registers.pc = rig->machine.controller.base;
    return rig->disks[0].sectors[0][0];
}

TEST(the_rom_starts_any_boot_sector_as_it_expects) {
    static const uint16_t places[] = {0x016E, 0x03F4, 0x7000};
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        CpmRig *rig = cpm_rig_new(0x8000, 0xD000, 1);
        const Registers *registers = &rig->machine.cpu.registers;
        const uint16_t entry = places[i] + SECTOR_DATA - SECTOR_TRACK;
        rig->machine.controller.tracks[0] = (uint8_t)(38 * i);
        const uint8_t *sector = start_rom(rig, places[i]);
        assert_true(cpm_rig_run_to(rig, entry));
        assert_memory_equal(rig->machine.cpu.memory + places[i], sector + 1, SECTOR_SIZE - 2);
        assert_int_equal(machine_word(&rig->machine, CPM_REGISTERS_POINTER), 0xD200);
        assert_true(registers->de == 0xD000 && registers->hl == entry && registers->sp == 0xA2);
        cpm_rig_free(rig);
    }
}

TEST(the_rom_reads_sectors_for_a_boot_sector) {
    CpmRig *rig = cpm_rig_new(0xC000, 0xBC00, 1);
    Registers *registers = &rig->machine.cpu.registers;
    start_rom(rig, 0x03F4);
    rig->disks[0].sectors[0][6][SECTOR_CHECKSUM] ^= 1;
    assert_true(cpm_rig_run_to(rig, 0x0400));
    for (uint16_t number = 5; number <= 6; number++) {
        registers->bc = (uint16_t)(number << 8 | 0x86);
        registers->de = CPM_RIG_FREE;
        machine_call(&rig->machine, 0xBCFD, 0x0400);
        assert_true(cpm_rig_run_to(rig, 0x0400));
        assert_memory_equal(rig->machine.cpu.memory + CPM_RIG_FREE,
                            rig->disks[0].sectors[0][number] + 1, SECTOR_SIZE - 2);
        assert_int_equal(registers->af & 0x40, number == 5 ? 0x40 : 0);
    }
    cpm_rig_free(rig);
}

TEST(the_rom_keeps_trying_a_bad_boot_sector) {
    for (size_t fault = 0; fault < 2; fault++) {
        CpmRig *rig = cpm_rig_new(0xC000, 0xBC00, 1);
        uint8_t *sector = rig->disks[0].sectors[0][0];
        start_rom(rig, 0x03F4);
        sector[fault ? SECTOR_TRACK : SECTOR_DATA] ^= 1;
        sector[SECTOR_CHECKSUM] = fault ? sector_checksum(sector) : sector[SECTOR_CHECKSUM];
        machine_add_trap(&rig->machine, 0x0400);
        assert_int_equal(machine_run(&rig->machine, &rig->io, (uint64_t)4 * CPU_HZ),
                         MACHINE_TIME_UP);
        machine_remove_trap(&rig->machine, 0x0400);
        disk_put_system(&rig->disks[0], firmware_cpm.bytes, firmware_cpm.size);
        assert_contains(cpm_rig_type(rig, ""), "A>");
        cpm_rig_free(rig);
    }
}

TEST(a_command_on_the_disk_runs_at_the_cold_boot_alone) {
    uint8_t system[CPM_SYSTEM_SIZE];
    assert_int_equal(firmware_cpm.size, sizeof system);
    memcpy(system, firmware_cpm.bytes, sizeof system);
    memcpy(system + CPM_COMMAND_OFFSET, (const uint8_t[]){3, 'd', 'i', 'r'}, 4);
    CpmRig *rig = cpm_rig_new(0xC000, 0xBC00, 1);
    disk_put_system(&rig->disks[0], system, sizeof system);
    assert_contains(cpm_rig_boot(rig), "\nA>DIR\nNO FILE\nA>");
    assert_string_equal(cpm_rig_type(rig, "\3"), "^C\nA>");
    cpm_rig_free(rig);
}

TEST(a_warm_boot_asks_for_a_disk_with_the_system) {
    CpmRig *rig = cpm_rig_booted(1);
    disk_format_tracks(&rig->disks[0], 0, DISK_SYSTEM_TRACKS);
    assert_string_equal(cpm_rig_type(rig, "\3"), "^C\nPut sorc's system in A: and press a key");
    disk_put_system(&rig->disks[0], firmware_cpm.bytes, firmware_cpm.size);
    assert_string_equal(cpm_rig_type(rig, " "), "\nA>");
    cpm_rig_free(rig);
}

TEST(a_warm_boot_undoes_patches_and_keeps_the_program) {
    CpmRig *rig = cpm_rig_booted(1);
    const uint8_t *memory = rig->machine.cpu.memory;
    const uint16_t commands = rig->bdos_page - 0x800;
    static uint8_t noise[0xC000];
    uint8_t entry[CPM_DISK_ERROR + 1 - 6];
    uint8_t old_parameters[7];
    memcpy(entry, memory + rig->bdos_page + 6, sizeof entry);
    memcpy(old_parameters, memory + rig->bdos_page + 0x3A, sizeof old_parameters);
    random_fill(&(Random){1}, noise, sizeof noise);
    noise[4] = 0;
    cpm_rig_put(rig, 0, noise, rig->bios); // a program that calls only the BIOS may use it all
    rig->machine.cpu.registers.pc = rig->bios + 3;
    assert_string_equal(cpm_rig_type(rig, "SAVE 1 X\rDIR\r"),
                        "\nA>SAVE 1 X\nA>DIR\nA: X           \nA>");
    assert_memory_equal(memory + rig->bdos_page + 0x3A, old_parameters, sizeof old_parameters);
    assert_memory_equal(memory + rig->bdos_page + 6, entry, sizeof entry);
    assert_memory_equal(memory + CPM_START, noise + CPM_START, commands - CPM_START);
    cpm_rig_free(rig);
}

TEST(a_host_starts_a_program_without_touching_a_disk) {
    CpmRig *rig = cpm_rig_hosted(0, " b:some*.t?t  longername.text /x");
    const uint8_t *memory = rig->machine.cpu.memory;
    assert_true(machine_word(&rig->machine, CPM_ENTRY_POINTER) >= CONSOLE_ONLY_ENTRY);
    assert_memory_equal(memory + 0x5C, "\2SOME????T?T\0\0\0\0\0LONGERNATEX\0\0\0\0\0", 33);
    assert_memory_equal(memory + 0x80, "\x20 B:SOME*.T?T  LONGERNAME.TEXT /X", 34);

    // A stack that grows over the disk's half of the system leaves the console working.
    Registers *registers = &rig->machine.cpu.registers;
    static const uint8_t junk[3300] = {0};
    const uint16_t stack = registers->sp;
    cpm_rig_put(rig, (uint16_t)(stack - sizeof junk), junk, sizeof junk);
    buffer_append_text(&rig->io.keys, "k");
    assert_int_equal(cpm_rig_call(rig, CPM_READ_KEY, 0), 'k');
    registers->pc = machine_word(&rig->machine, stack);
    assert_true(cpm_rig_run_to(rig, rig->bdos_page + CPM_PROGRAM_ENDED));
    assert_false(rig->machine.controller.is_selected);
    cpm_rig_free(rig);
}

// The limits are those that docs/cpm.md gives.
TEST(booting_is_quick_on_a_real_drive) {
    CpmRig *rig = cpm_rig_new(0xC000, 0xBC00, 1);
    const uint16_t starts[] = {0xBC00, 0x0000};
    const uint64_t limits[] = {(uint64_t)CPU_HZ * 26 / 10, (uint64_t)CPU_HZ * 22 / 10};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        const uint64_t start = rig->machine.cpu.cycles;
        rig->machine.cpu.registers.pc = starts[i];
        rig->io.awaited = "A>";
        assert_int_equal(machine_run(&rig->machine, &rig->io, start + limits[i]), MACHINE_AWAITED);
    }
    cpm_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_disk_boots_in_any_ram_at_any_base),
        cmocka_unit_test(too_little_ram_and_a_bad_system_track_are_told),
        cmocka_unit_test(the_rom_starts_any_boot_sector_as_it_expects),
        cmocka_unit_test(the_rom_reads_sectors_for_a_boot_sector),
        cmocka_unit_test(the_rom_keeps_trying_a_bad_boot_sector),
        cmocka_unit_test(a_command_on_the_disk_runs_at_the_cold_boot_alone),
        cmocka_unit_test(a_warm_boot_asks_for_a_disk_with_the_system),
        cmocka_unit_test(a_warm_boot_undoes_patches_and_keeps_the_program),
        cmocka_unit_test(booting_is_quick_on_a_real_drive),
        cmocka_unit_test(a_host_starts_a_program_without_touching_a_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
