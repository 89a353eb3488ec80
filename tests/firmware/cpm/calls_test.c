// What programs rely on in the BDOS, beyond what the model of random_calls_test.c covers.
#include "tests/firmware/cpm/rig.h"
#include "tests/support/unit.h"

#include <string.h>

enum { ENTRY_BYTES = 32, EXTENT_BYTES = 0x4000, DIRECTORY_TRACK = 2 };

static const uint8_t zeros[EXTENT_BYTES + 1];

static void open_file(CpmRig *rig, uint8_t *fcb, uint8_t drive, const char *name) {
    cpm_fcb_init(fcb, drive, name);
    assert_in_range(cpm_rig_call_fcb(rig, CPM_OPEN, fcb), 0, 3);
}

static uint32_t call_by_name(CpmRig *rig, CpmFunction function, const char *name) {
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, 0, name);
    return cpm_rig_call_fcb(rig, function, fcb);
}

static size_t file_size(CpmRig *rig, const char *name) {
    Buffer bytes = {0};
    assert_true(cpm_rig_read_file(rig, 0, name, &bytes));
    const size_t size = bytes.length;
    buffer_free(&bytes);
    return size;
}

TEST(drives_are_logged_in_protected_and_reset) {
    CpmRig *rig = cpm_rig_hosted(3, "");
    uint8_t fcb[CPM_FCB_SIZE];
    assert_int_equal(cpm_rig_call(rig, CPM_LOGGED_DRIVES, 0), 1);
    cpm_fcb_init(fcb, 3, "X          ");
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_MAKE, fcb), 0);
    assert_int_equal(fcb[0], 3);
    assert_int_equal(cpm_rig_call(rig, CPM_GET_DRIVE, 0), 0);
    cpm_rig_call(rig, CPM_SET_DRIVE, 2);
    cpm_rig_call(rig, CPM_PROTECT_DRIVE, 0);
    assert_int_equal(cpm_rig_call(rig, CPM_LOGGED_DRIVES, 0), 5);
    assert_int_equal(cpm_rig_call(rig, CPM_PROTECTED_DRIVES, 0), 4);
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_CLOSE, fcb), 0);
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_WRITE, fcb), CPM_STOPPED + CPM_READ_ONLY_DISK);
    assert_string_equal(buffer_text(&rig->io.transcript), "\nBDOS error on C: disk is R/O");
    assert_int_equal(cpm_rig_call(rig, CPM_RESET_DRIVES, 4), 0);
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_WRITE, fcb), 0);
    assert_int_equal(cpm_rig_call(rig, CPM_RESET_DISKS, 0), 0);
    assert_int_equal(cpm_rig_call(rig, CPM_GET_DRIVE, 0), 0);
    assert_int_equal(cpm_rig_call(rig, CPM_LOGGED_DRIVES, 0), 1);
    assert_int_equal(cpm_rig_call(rig, CPM_SET_DRIVE, 3), CPM_STOPPED + CPM_NO_DISK);
    assert_int_equal(cpm_rig_call(rig, CPM_SET_DRIVE, 8), CPM_STOPPED + CPM_NO_DISK);
    assert_int_equal(rig->machine.cpu.registers.bc & 0xFF, 8);
    cpm_rig_free(rig);
}

TEST(users_and_unknown_functions) {
    CpmRig *rig = cpm_rig_hosted(0, "");
    cpm_rig_call(rig, CPM_USER, 0x25);
    assert_int_equal(cpm_rig_call(rig, CPM_USER, 0xFF), 5);
    for (uint32_t function = 38; function <= 0xFF; function++) {
        if (function != CPM_WRITE_ZERO_FILLED) {
            assert_int_equal(cpm_rig_call(rig, (CpmFunction)function, 0xFFFF), 0);
        }
    }
    cpm_rig_free(rig);
}

TEST(a_changed_disk_becomes_read_only) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    assert_int_equal(call_by_name(rig, CPM_OPEN, "OTHER      "), CPM_NOT_FOUND);
    cpm_rig_add_file(rig, 0, "OTHER", zeros, CPM_RECORD);
    assert_int_equal(call_by_name(rig, CPM_MAKE, "NEW        "), CPM_STOPPED + CPM_READ_ONLY_DISK);
    cpm_rig_call(rig, CPM_RESET_DISKS, 0);
    assert_int_equal(call_by_name(rig, CPM_MAKE, "NEW        "), 1);
    cpm_rig_free(rig);
}

TEST(a_bad_sector_may_be_passed_over_but_not_a_directorys) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_rig_add_file(rig, 0, "A", "text", 4);
    rig->disks[0].sectors[DIRECTORY_TRACK + 1][0][SECTOR_DATA] = 'n';
    open_file(rig, fcb, 0, "A          ");
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_READ, fcb), CPM_STOPPED + CPM_BAD_SECTOR);
    assert_string_equal(buffer_text(&rig->io.transcript), "\nBDOS error on A: bad sector");
    buffer_append_text(&rig->io.keys, " \3");
    assert_true(cpm_rig_run_to(rig, CPM_RIG_RETURN));
    assert_memory_equal(rig->machine.cpu.memory + CPM_RIG_BUFFER, "next", 4);

    rig->disks[0].sectors[DIRECTORY_TRACK][11][SECTOR_DATA + 1] ^= 1;
    assert_int_equal(cpm_rig_call(rig, CPM_RESET_DISKS, 0), CPM_STOPPED + CPM_BAD_SECTOR);
    assert_true(cpm_rig_run_to(rig, rig->bdos_page + CPM_PROGRAM_ENDED));
    assert_int_equal(cpm_rig_call(rig, CPM_RESET_DISKS, 0), CPM_STOPPED + CPM_BAD_SECTOR);
    buffer_append_text(&rig->io.keys, "  ");
    assert_true(cpm_rig_run_to(rig, CPM_RIG_RETURN));
    assert_int_equal(cpm_rig_call(rig, CPM_PROTECTED_DRIVES, 0), 1);
    cpm_rig_free(rig);
}

TEST(a_program_may_take_over_an_error_and_the_console) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    // It stores C, spoils every register that it may, and returns.
    static const uint8_t routine[] = {0x79, 0x32, 0x80, 0x00, 0x01, 1, 1,
                                      0x11, 2,    2,    0x21, 3,    3, 0xC9};
    cpm_rig_put(rig, CPM_RIG_FREE, routine, sizeof routine);
    machine_set_word(&rig->machine, rig->bios + 3 * CPM_BIOS_CONSOLE_OUT + 1, CPM_RIG_FREE);
    cpm_rig_put(rig, CPM_RIG_FCB, "a\tz$", 4);
    cpm_rig_call(rig, CPM_PRINT_TEXT, CPM_RIG_FCB);
    assert_int_equal(rig->io.transcript.length, 0);
    assert_int_equal(rig->machine.cpu.memory[CPM_RIG_BUFFER], 'z');

    machine_set_word(&rig->machine, rig->bdos_page + 9, CPM_RIG_FREE);
    rig->disks[0].sectors[DIRECTORY_TRACK][0][SECTOR_DATA + 1] ^= 1;
    assert_int_equal(cpm_rig_call(rig, CPM_RESET_DISKS, 0), 0);
    cpm_rig_free(rig);
}

TEST(wildcards_open_search_and_delete) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_rig_add_file(rig, 0, "A.TXT", zeros, EXTENT_BYTES + 1);
    cpm_rig_add_file(rig, 0, "B.COM", zeros, 1);
    cpm_rig_add_file(rig, 0, "C.TXT", zeros, 1);
    open_file(rig, fcb, 0, "????????C?M");
    assert_memory_equal(fcb + 1, "B       COM", 11);

    // Other calls may come between those of a search.
    uint8_t pattern[CPM_FCB_SIZE];
    cpm_fcb_init(pattern, 0, "????????TXT");
    cpm_rig_put(rig, CPM_RIG_FREE, pattern, sizeof pattern);
    assert_int_equal(cpm_rig_call(rig, CPM_SEARCH_FIRST, CPM_RIG_FREE), 0);
    open_file(rig, fcb, 0, "C       TXT");
    assert_int_equal(cpm_rig_call(rig, CPM_SEARCH_NEXT, 0), 3);
    assert_int_equal(cpm_rig_call(rig, CPM_SEARCH_NEXT, 0), CPM_NOT_FOUND);
    assert_int_equal(cpm_rig_call(rig, CPM_SEARCH_NEXT, 0), CPM_NOT_FOUND);

    assert_in_range(cpm_rig_call_fcb(rig, CPM_DELETE, pattern), 0, 3);
    pattern[0] = '?';
    size_t entries = 0;
    size_t used = 0;
    for (uint32_t code = cpm_rig_call_fcb(rig, CPM_SEARCH_FIRST, pattern); code != CPM_NOT_FOUND;
         code = cpm_rig_call(rig, CPM_SEARCH_NEXT, 0)) {
        assert_int_equal(code, entries++ % 4);
        used += rig->machine.cpu.memory[CPM_RIG_BUFFER + code * ENTRY_BYTES] != SECTOR_BLANK_BYTE;
    }
    assert_true(entries == 128 && used == 1);
    cpm_rig_free(rig);
}

TEST(a_missing_file_can_be_watched_for) {
    CpmRig *rig = cpm_rig_hosted(2, "");
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, 2, "GONE       ");
    cpm_rig_put(rig, CPM_RIG_FCB, fcb, sizeof fcb);
    static const uint16_t functions[] = {CPM_OPEN, CPM_SEARCH_FIRST};
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        Registers *registers = &rig->machine.cpu.registers;
        *registers = (Registers){.bc = functions[i], .de = CPM_RIG_FCB, .sp = CPM_RIG_FCB, .pc = 5};
        assert_true(cpm_rig_run_to(rig, rig->bdos_page + CPM_FILE_MISSING));
        assert_true(registers->de == CPM_RIG_FCB && (registers->bc & 0xFF) == 1);
    }
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_CLOSE, fcb), CPM_NOT_FOUND);
    cpm_rig_free(rig);
}

TEST(programs_move_and_cut_files_through_the_fcb) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, 0, "A          ");
    cpm_rig_call_fcb(rig, CPM_MAKE, fcb);
    for (size_t record = 15; record < EXTENT_BYTES / CPM_RECORD; record += 16) {
        fcb[CPM_FCB_RANDOM] = (uint8_t)record;
        assert_int_equal(cpm_rig_call_fcb(rig, CPM_WRITE_ZERO_FILLED, fcb), 0);
    }

    // To the end of a whole extent that has no next, back to its start, and then on past the end.
    for (size_t pass = 0; pass < 2; pass++) {
        fcb[CPM_FCB_EXTENT] = fcb[CPM_FCB_RECORD] = 0;
        size_t records = 0;
        while (cpm_rig_call_fcb(rig, CPM_READ, fcb) == 0) {
            records++;
        }
        assert_int_equal(records, EXTENT_BYTES / CPM_RECORD);
    }
    for (size_t i = 0; i < 3; i++) {
        assert_int_equal(cpm_rig_call_fcb(rig, CPM_WRITE, fcb), 0);
    }
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_CLOSE, fcb), 1);
    assert_int_equal(file_size(rig, "A"), EXTENT_BYTES + 3 * CPM_RECORD);

    cpm_fcb_init(fcb, 0, "A          ");
    fcb[CPM_FCB_EXTENT] = 1;
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_OPEN, fcb), 1);
    fcb[CPM_FCB_COUNT]--;
    cpm_rig_call_fcb(rig, CPM_CLOSE, fcb);
    assert_int_equal(file_size(rig, "A"), EXTENT_BYTES + 3 * CPM_RECORD);
    fcb[CPM_FCB_MODULE] = 0;
    cpm_rig_call_fcb(rig, CPM_CLOSE, fcb);
    assert_int_equal(file_size(rig, "A"), EXTENT_BYTES + 2 * CPM_RECORD);
    cpm_rig_free(rig);
}

TEST(filling_an_extent_begins_the_next) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, 0, "A          ");
    cpm_rig_call_fcb(rig, CPM_MAKE, fcb);
    fcb[CPM_FCB_RECORD] = 127;
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_WRITE, fcb), 0);
    assert_true(fcb[CPM_FCB_EXTENT] == 1 && fcb[CPM_FCB_COUNT] == 0 && fcb[CPM_FCB_RECORD] == 0);
    assert_int_equal(file_size(rig, "A"), EXTENT_BYTES);
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_OPEN, fcb), 1);
    cpm_rig_free(rig);
}

TEST(two_fcbs_share_an_extent_unless_their_blocks_clash) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    uint8_t fcbs[3][CPM_FCB_SIZE];
    call_by_name(rig, CPM_MAKE, "A          ");
    for (size_t i = 0; i < COUNT_OF(fcbs); i++) {
        open_file(rig, fcbs[i], 0, "A          ");
        fcbs[i][CPM_FCB_RECORD] = i ? 16 : 0;
        assert_int_equal(cpm_rig_call_fcb(rig, CPM_WRITE, fcbs[i]), 0);
    }
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_CLOSE, fcbs[0]), 0);
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_CLOSE, fcbs[1]), 0);
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_CLOSE, fcbs[2]), CPM_NOT_FOUND);
    fcbs[2][CPM_FCB_RANDOM + 1] = 1;
    assert_int_equal(cpm_rig_call_fcb(rig, CPM_READ_RANDOM, fcbs[2]), 3);
    open_file(rig, fcbs[0], 0, "A          ");
    assert_memory_equal(fcbs[0] + CPM_FCB_COUNT, ((const uint8_t[]){17, 2, 3, 0}), 4);
    cpm_rig_free(rig);
}

TEST(a_damaged_fcb_cannot_reach_the_directory) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    static const uint8_t blocks[] = {1, 150, 255};
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, 0, "A          ");
    for (size_t i = 0; i < COUNT_OF(blocks); i++) {
        fcb[CPM_FCB_BLOCKS] = blocks[i];
        assert_int_equal(cpm_rig_call_fcb(rig, CPM_WRITE, fcb), CPM_STOPPED + CPM_BAD_SECTOR);
    }
    assert_int_equal(rig->machine.controller.changes, 0);
    cpm_rig_free(rig);
}

TEST(the_bdos_leaves_its_drive_and_buffer_with_the_bios) {
    CpmRig *rig = cpm_rig_hosted(2, "");
    cpm_rig_add_file(rig, 1, "B", zeros, 1);
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, 1, "X          ");
    cpm_rig_call(rig, CPM_SET_DRIVE, 1);
    cpm_rig_call(rig, CPM_SET_BUFFER, CPM_RIG_FREE);
    cpm_rig_call_fcb(rig, CPM_OPEN, fcb);
    cpm_rig_call_bios(rig, CPM_BIOS_TRACK, DIRECTORY_TRACK, 0);
    cpm_rig_call_bios(rig, CPM_BIOS_RECORD, 0, 0);
    assert_int_equal(cpm_rig_call_bios(rig, CPM_BIOS_READ, 0, 0), 0);
    assert_memory_equal(rig->machine.cpu.memory + CPM_RIG_FREE, "\0B ", 3);
    cpm_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drives_are_logged_in_protected_and_reset),
        cmocka_unit_test(users_and_unknown_functions),
        cmocka_unit_test(a_changed_disk_becomes_read_only),
        cmocka_unit_test(a_bad_sector_may_be_passed_over_but_not_a_directorys),
        cmocka_unit_test(a_program_may_take_over_an_error_and_the_console),
        cmocka_unit_test(wildcards_open_search_and_delete),
        cmocka_unit_test(a_missing_file_can_be_watched_for),
        cmocka_unit_test(programs_move_and_cut_files_through_the_fcb),
        cmocka_unit_test(filling_an_extent_begins_the_next),
        cmocka_unit_test(two_fcbs_share_an_extent_unless_their_blocks_clash),
        cmocka_unit_test(a_damaged_fcb_cannot_reach_the_directory),
        cmocka_unit_test(the_bdos_leaves_its_drive_and_buffer_with_the_bios),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
