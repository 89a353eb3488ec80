// The BIOS's disk entries, called as a program calls them.
#include "tests/firmware/cpm/rig.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { IN_PLACE, DIRECTORY, NEW_RECORD, WRITE_KINDS };
enum { FAILED = 1, PROTECTED = 2, RECORDS_PER_TRACK = 32 };

typedef struct {
    uint16_t drive, track, record;
} Place;

static uint16_t transfer(CpmRig *rig, CpmBiosEntry entry, Place place, uint16_t kind) {
    assert_int_not_equal(cpm_rig_call_bios(rig, CPM_BIOS_SELECT, place.drive, 1), 0);
    cpm_rig_call_bios(rig, CPM_BIOS_TRACK, place.track, 0);
    cpm_rig_call_bios(rig, CPM_BIOS_RECORD,
                      cpm_rig_call_bios(rig, CPM_BIOS_TRANSLATE, place.record, 0), 0);
    cpm_rig_call_bios(rig, CPM_BIOS_BUFFER, CPM_RIG_FREE, 0);
    return cpm_rig_call_bios(rig, entry, kind, 0);
}

static size_t sector_of(Place place) {
    return place.record / 2U * (place.track < DISK_SYSTEM_TRACKS ? 1 : 5) % DISK_SECTORS;
}

static uint8_t *record_in(Disk *disk, Place place) {
    return disk->sectors[place.track][sector_of(place)] + SECTOR_DATA +
           (size_t)place.record % 2 * CPM_RECORD;
}

// Writes random bytes, and does the same to `expected`.
static void write_both(CpmRig *rig, Random *random, Disk *expected, Place place, uint16_t kind) {
    uint8_t *sector = expected->sectors[place.track][sector_of(place)];
    random_fill(random, record_in(expected, place), CPM_RECORD);
    sector[SECTOR_CHECKSUM] = sector_checksum(sector);
    cpm_rig_put(rig, CPM_RIG_FREE, record_in(expected, place), CPM_RECORD);
    assert_int_equal(transfer(rig, CPM_BIOS_WRITE, place, kind), 0);
}

static Disk *copy_disks(const CpmRig *rig) {
    Disk *copies = allocate(DRIVE_COUNT, sizeof(Disk));
    memcpy(copies, rig->disks, sizeof rig->disks);
    return copies;
}

TEST(random_transfers_lose_nothing) {
    static const uint16_t tracks[] = {0, 1, 2, 76};
    CpmRig *rig = cpm_rig_hosted(DRIVE_COUNT, "");
    Disk *expected = copy_disks(rig);
    Random random = {1};
    Place place = {0};
    for (size_t i = 0; i < 1000; i++) {
        const uint32_t move = random_below(&random, 12);
        place.drive = move == 0 ? (uint16_t)random_below(&random, DRIVE_COUNT) : place.drive;
        place.track = move == 1 ? tracks[random_below(&random, COUNT_OF(tracks))] : place.track;
        place.record =
            (uint16_t)((place.record + random_below(&random, 4) - 1) % RECORDS_PER_TRACK);
        Disk *disk = &expected[place.drive];
        const uint16_t kind = (uint16_t)random_below(&random, 2 * WRITE_KINDS);
        if (kind > WRITE_KINDS) {
            assert_int_equal(transfer(rig, CPM_BIOS_READ, place, 0), 0);
            assert_memory_equal(rig->machine.cpu.memory + CPM_RIG_FREE, record_in(disk, place),
                                CPM_RECORD);
            continue;
        }
        write_both(rig, &random, disk, place, kind < NEW_RECORD ? kind : NEW_RECORD);
        if (kind < NEW_RECORD) {
            assert_true(memcmp(cpm_rig_disk(rig, place.drive), disk, sizeof(Disk)) == 0);
        }
    }
    cpm_rig_call_bios(rig, CPM_BIOS_HOME, 0, 0);
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        assert_true(memcmp(cpm_rig_disk(rig, drive), &expected[drive], sizeof(Disk)) == 0);
    }
    free(expected);
    cpm_rig_free(rig);
}

TEST(a_held_record_is_written_before_a_key_and_at_the_end) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    Disk *expected = copy_disks(rig);
    Random random = {2};
    write_both(rig, &random, expected, (Place){0, 9, 4}, NEW_RECORD);
    assert_int_equal(rig->machine.controller.changes, 0);
    buffer_append_text(&rig->io.keys, "k");
    assert_int_equal(cpm_rig_call_bios(rig, CPM_BIOS_CONSOLE_IN, 0, 0), 'k');
    assert_true(memcmp(cpm_rig_disk(rig, 0), expected, sizeof(Disk)) == 0);

    write_both(rig, &random, expected, (Place){0, 9, 6}, NEW_RECORD);
    rig->machine.cpu.registers.pc = 0;
    assert_true(cpm_rig_run_to(rig, rig->bdos_page + CPM_PROGRAM_ENDED));
    assert_true(memcmp(cpm_rig_disk(rig, 0), expected, sizeof(Disk)) == 0);
    free(expected);
    cpm_rig_free(rig);
}

TEST(a_held_record_that_cannot_be_written_is_told_later) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    const Place bad = {0, 9, 0};
    record_in(rig->disks, bad)[0] ^= 1;
    assert_int_equal(transfer(rig, CPM_BIOS_WRITE, bad, NEW_RECORD), 0);
    cpm_rig_call_bios(rig, CPM_BIOS_HOME, 0, 0);
    assert_int_equal(transfer(rig, CPM_BIOS_READ, (Place){0, 2, 0}, 0), FAILED);
    assert_int_equal(transfer(rig, CPM_BIOS_READ, (Place){0, 2, 0}, 0), 0);

    assert_int_equal(transfer(rig, CPM_BIOS_WRITE, bad, NEW_RECORD), 0);
    assert_int_equal(cpm_rig_call(rig, CPM_EXIT, 0), CPM_STOPPED + CPM_BAD_SECTOR);
    cpm_rig_free(rig);
}

TEST(what_cannot_be_done_is_refused) {
    CpmRig *rig = cpm_rig_hosted(2, "");
    assert_int_equal(cpm_rig_call_bios(rig, CPM_BIOS_SELECT, 2, 0), 0);
    assert_int_equal(cpm_rig_call_bios(rig, CPM_BIOS_SELECT, DRIVE_COUNT, 1), 0);
    assert_int_equal(transfer(rig, CPM_BIOS_READ, (Place){2, 2, 0}, 0), FAILED);
    assert_int_equal(transfer(rig, CPM_BIOS_WRITE, (Place){0, DISK_TRACKS, 0}, 0), FAILED);
    assert_int_equal(transfer(rig, CPM_BIOS_WRITE, (Place){0, 2, RECORDS_PER_TRACK}, 0), FAILED);
    cpm_rig_insert(rig, 1, true);
    assert_int_equal(transfer(rig, CPM_BIOS_WRITE, (Place){1, 2, 0}, NEW_RECORD), PROTECTED);

    // Each part of a sector is checked.
    for (size_t part = SECTOR_SYNC; part <= SECTOR_TAG; part++) {
        const Place place = {0, 3, (uint16_t)(2 * part)};
        uint8_t *sector = rig->disks[0].sectors[place.track][sector_of(place)];
        sector[part] ^= 1;
        sector[SECTOR_CHECKSUM] =
            part == SECTOR_TAG ? sector[SECTOR_CHECKSUM] : sector_checksum(sector);
        assert_int_equal(transfer(rig, CPM_BIOS_READ, place, 0), FAILED);
        assert_int_equal(transfer(rig, CPM_BIOS_WRITE, place, IN_PLACE), FAILED);
    }
    assert_int_equal(rig->machine.controller.changes, 0);
    cpm_rig_free(rig);
}

TEST(a_head_that_a_program_has_moved_spoils_nothing) {
    CpmRig *rig = cpm_rig_hosted(1, "");
    Disk *expected = copy_disks(rig);
    Random random = {3};
    write_both(rig, &random, expected, (Place){0, 20, 0}, IN_PLACE);
    write_both(rig, &random, expected, (Place){0, 20, 2}, NEW_RECORD);
    rig->machine.controller.tracks[0] = 23;
    write_both(rig, &random, expected, (Place){0, 20, 3}, NEW_RECORD);
    assert_true(memcmp(cpm_rig_disk(rig, 0), expected, sizeof(Disk)) == 0);
    free(expected);
    cpm_rig_free(rig);
}

TEST(the_header_leads_to_exidys_parameters) {
    static const uint8_t parameters[] = {32, 0, 4, 15, 0, 149, 0, 127, 0, 0xC0, 0, 32, 0, 2, 0};
    CpmRig *rig = cpm_rig_hosted(2, "");
    const uint16_t header = cpm_rig_call_bios(rig, CPM_BIOS_SELECT, 1, 0);
    const uint16_t address = machine_word(&rig->machine, header + 10);
    assert_memory_equal(rig->machine.cpu.memory + address, parameters, sizeof parameters);
    cpm_rig_call(rig, CPM_SET_DRIVE, 1);
    assert_int_equal(cpm_rig_call(rig, CPM_GET_PARAMETERS, 0), address);
    assert_int_equal(cpm_rig_call(rig, CPM_GET_ALLOCATION, 0),
                     machine_word(&rig->machine, header + 14));
    cpm_rig_free(rig);
}

// The skew is of no use to a system that misses its sector: a track then takes 21 turns, not 5.
TEST(a_file_moves_at_the_pace_that_the_skew_allows) {
    enum { RECORDS = 96, MOST_TURNS = 19 }; // 3 KB a second
    CpmRig *rig = cpm_rig_hosted(1, "");
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, 0, "PACE       ");
    cpm_rig_call_fcb(rig, CPM_MAKE, fcb);
    for (CpmFunction function = CPM_WRITE; function >= CPM_READ; function--) {
        const uint64_t start = rig->machine.cpu.cycles;
        fcb[CPM_FCB_RECORD] = 0;
        for (size_t i = 0; i < RECORDS; i++) {
            assert_int_equal(cpm_rig_call_fcb(rig, function, fcb), 0);
        }
        assert_in_range((rig->machine.cpu.cycles - start) / TURN_CYCLES, 1, MOST_TURNS);
    }
    cpm_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_transfers_lose_nothing),
        cmocka_unit_test(a_held_record_is_written_before_a_key_and_at_the_end),
        cmocka_unit_test(a_held_record_that_cannot_be_written_is_told_later),
        cmocka_unit_test(what_cannot_be_done_is_refused),
        cmocka_unit_test(a_head_that_a_program_has_moved_spoils_nothing),
        cmocka_unit_test(the_header_leads_to_exidys_parameters),
        cmocka_unit_test(a_file_moves_at_the_pace_that_the_skew_allows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
