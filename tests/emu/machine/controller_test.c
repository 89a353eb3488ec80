#include "emu/machine/controller.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { SECTOR = 0xBE00, DRIVE, DATA };
enum { SELECT = 0x20, STEP_OUT = 0x60, STEP_IN = 0x61, WRITE = 0x80, RESET = 0xA0 };
enum { UNSELECTED = 0x04, TRACK_0 = 0x08, PROTECTED = 0x10, READY = 0x20, FLAG = 0x80 };
// 1.2 ms, and a quick loop's time for a byte.
enum { TRANSFER_START = 2528, QUICK = 40 };

// Drives A and B hold the same random disk, and B's is protected.
typedef struct {
    Disk disk;
    Controller controller;
    Drives *drives;
    uint64_t now;
} Rig;

static const Disk *fetch(void *owner) {
    return &((Rig *)owner)->disk;
}

static int set_up(void **state) {
    Rig *rig = *state = allocate(1, sizeof *rig);
    random_fill(&(Random){1}, (uint8_t *)&rig->disk, sizeof rig->disk);
    rig->drives = drives_new((DiskSource[DRIVE_COUNT]){{fetch, rig}, {fetch, rig, true}}, 0);
    rig->controller.base = 0xBC00;
    rig->now = TURN_CYCLES;
    return 0;
}

static int tear_down(void **state) {
    drives_free(((Rig *)*state)->drives);
    free(*state);
    return 0;
}

static uint8_t get(Rig *rig, uint16_t address) {
    uint8_t value = 0;
    rig->now += controller_read(&rig->controller, rig->drives, address, rig->now, &value);
    return value;
}

static void put(Rig *rig, uint16_t address, uint8_t value) {
    rig->now += controller_write(&rig->controller, rig->drives, address, rig->now, value);
}

static void start_drive(Rig *rig, uint8_t drive) {
    put(rig, SECTOR, SELECT + drive);
    rig->now += SELECT_CYCLES;
}

// To that time in the sector, on the next turn.
static void go_to(Rig *rig, uint32_t sector, uint32_t time) {
    rig->now = (rig->now / TURN_CYCLES + 1) * TURN_CYCLES + (uint64_t)sector * SECTOR_CYCLES + time;
}

static void read_sector(Rig *rig, uint32_t sector, uint32_t pace, uint8_t *bytes) {
    go_to(rig, sector, TRANSFER_START);
    for (size_t i = 0; i < SECTOR_SIZE; i++, rig->now += pace) {
        bytes[i] = get(rig, DATA);
    }
}

static void write_sector(Rig *rig, uint32_t sector, uint32_t command_time, const uint8_t *bytes,
                         size_t count) {
    go_to(rig, sector, command_time);
    put(rig, SECTOR, WRITE);
    rig->now += TRANSFER_START - command_time;
    for (size_t i = 0; i < count; i++, rig->now += QUICK) {
        put(rig, DATA, bytes[i]);
    }
}

static const Disk *disk_in(Rig *rig, size_t drive) {
    return drives_disk(rig->drives, rig->controller.changes, drive);
}

TEST(each_drive_has_its_own_head_and_state) {
    Rig *rig = *state;
    assert_int_equal(get(rig, DRIVE), UNSELECTED);
    put(rig, SECTOR, SELECT);
    assert_int_equal(get(rig, DRIVE), READY | TRACK_0);
    put(rig, SECTOR, STEP_OUT);
    put(rig, DRIVE, STEP_IN);
    assert_int_equal(get(rig, DRIVE + 0x1FC), READY);
    put(rig, SECTOR, SELECT + 1);
    assert_int_equal(get(rig, DRIVE), READY | PROTECTED | TRACK_0 | 1);
    put(rig, SECTOR, SELECT + 3);
    assert_int_equal(get(rig, DRIVE), TRACK_0 | 3);
    put(rig, SECTOR, RESET);
    assert_int_equal(get(rig, DRIVE), UNSELECTED | 3);
    put(rig, SECTOR, SELECT);
    assert_int_equal(get(rig, DRIVE), READY);
    for (size_t i = 0; i < 100; i++, rig->now += STEP_CYCLES) {
        put(rig, SECTOR, STEP_IN);
    }
    uint8_t bytes[SECTOR_SIZE];
    read_sector(rig, 15, QUICK, bytes);
    assert_memory_equal(bytes, rig->disk.sectors[DISK_TRACKS - 1][15], SECTOR_SIZE);
}

TEST(the_flags_keep_their_times_and_their_promises) {
    Rig *rig = *state;
    put(rig, SECTOR, SELECT);
    go_to(rig, 5, 0);
    const uint64_t start = rig->now;
    for (uint32_t time = 0; time < SECTOR_CYCLES; time++) {
        rig->now = start + time;
        assert_int_equal(get(rig, SECTOR), 0x25 | (time < 63 ? FLAG : 0));
        assert_int_equal(get(rig, DRIVE) & FLAG, time < TRANSFER_START ? 0 : FLAG);
        assert_int_equal(controller_steady_until(SECTOR, rig->now) - start, time < 63 ? 63 : 26329);
        assert_int_equal(controller_steady_until(DRIVE, rig->now) - start,
                         time < TRANSFER_START ? TRANSFER_START : 26329);
    }
    assert_int_equal(controller_steady_until(DATA, rig->now), 0);
}

TEST(the_cpu_waits_for_each_byte_and_a_slow_one_loses_some) {
    Rig *rig = *state;
    uint8_t bytes[SECTOR_SIZE];
    start_drive(rig, 0);
    read_sector(rig, 3, 0, bytes);
    assert_memory_equal(bytes, rig->disk.sectors[0][3], SECTOR_SIZE);
    assert_int_equal(rig->now % SECTOR_CYCLES, TRANSFER_START + 18198); // 270 x 32 us
    read_sector(rig, 3, 67, bytes);
    assert_memory_equal(bytes, rig->disk.sectors[0][3], SECTOR_SIZE);
    assert_int_equal(rig->controller.mishaps, 0);
    read_sector(rig, 3, 70, bytes);
    assert_memory_not_equal(bytes, rig->disk.sectors[0][3], SECTOR_SIZE);
    assert_int_equal(rig->controller.mishaps, mishap_bit(MISHAP_DISK_OVERRUN));
}

TEST(a_write_records_what_it_is_given_unless_it_is_late_or_barred) {
    Rig *rig = *state;
    uint8_t given[SECTOR_SIZE], wanted[SECTOR_SIZE] = {0};
    random_fill(&(Random){2}, given, sizeof given);
    start_drive(rig, 1);
    write_sector(rig, 1, 0, given, SECTOR_SIZE);
    start_drive(rig, 0);
    assert_int_equal(rig->controller.mishaps, 0);
    write_sector(rig, 1, 211, given, SECTOR_SIZE);
    assert_int_equal(rig->controller.mishaps, mishap_bit(MISHAP_LATE_WRITE));
    go_to(rig, 1, 0);
    put(rig, SECTOR, WRITE);
    put(rig, SECTOR, RESET);
    start_drive(rig, 0);
    go_to(rig, 1, 0);
    controller_settle(&rig->controller, rig->drives, rig->now);
    assert_int_equal(rig->controller.changes, 0);

    write_sector(rig, 1, 210, given, SECTOR_SIZE);
    assert_memory_equal(disk_in(rig, 0)->sectors[0][1], given, SECTOR_SIZE);
    assert_memory_not_equal(rig->disk.sectors[0][1], given, SECTOR_SIZE);
    write_sector(rig, 2, 0, given, 10);
    controller_settle(&rig->controller, rig->drives, rig->now + SECTOR_CYCLES);
    assert_memory_equal(disk_in(rig, 0)->sectors[0][2], memcpy(wanted, given, 10), SECTOR_SIZE);
}

// Gives the command so long before sector 0 is read, or written, and says whether that worked.
static bool works_after(Rig *rig, uint8_t command, uint32_t delay, bool writes) {
    rig->now = (rig->now / TURN_CYCLES + 4) * TURN_CYCLES + (writes ? 0 : TRANSFER_START) - delay;
    put(rig, SECTOR, command);
    rig->now = (rig->now + delay) / TURN_CYCLES * TURN_CYCLES - 1;
    rig->controller.mishaps = 0;
    uint8_t bytes[SECTOR_SIZE];
    random_fill(&(Random){rig->now}, bytes, sizeof bytes);
    if (writes) {
        write_sector(rig, 0, 0, bytes, sizeof bytes);
    } else {
        read_sector(rig, 0, QUICK, bytes);
    }
    return memcmp(bytes, disk_in(rig, 0)->sectors[rig->controller.tracks[0]][0], sizeof bytes) == 0;
}

TEST(a_drive_takes_time_to_start_and_to_step) {
    Rig *rig = *state;
    for (int writes = false; writes <= true; writes++) {
        put(rig, SECTOR, RESET);
        assert_false(works_after(rig, SELECT, SELECT_CYCLES - 1, writes));
        assert_int_equal(rig->controller.mishaps, mishap_bit(MISHAP_DRIVE_STARTING));
        put(rig, SECTOR, SELECT + 1);
        assert_false(works_after(rig, SELECT, SELECT_CYCLES - 1, writes));
        put(rig, SECTOR, RESET);
        assert_true(works_after(rig, SELECT, SELECT_CYCLES, writes));
        assert_true(works_after(rig, SELECT, 1, writes)); // it was selected already
        assert_false(works_after(rig, STEP_IN, STEP_CYCLES - 1, writes));
        assert_int_equal(rig->controller.mishaps, mishap_bit(MISHAP_HEAD_MOVING));
        assert_true(works_after(rig, STEP_OUT, STEP_CYCLES, writes));
        assert_int_equal(rig->controller.mishaps, 0);
    }
    put(rig, SECTOR, STEP_IN);
    rig->now += STEP_CYCLES - 1;
    put(rig, SECTOR, STEP_IN);
    assert_int_equal(rig->controller.tracks[0], 1);
    assert_int_equal(rig->controller.mishaps, mishap_bit(MISHAP_EARLY_STEP));
    rig->now++;
    put(rig, SECTOR, STEP_IN);
    assert_int_equal(rig->controller.tracks[0], 2);
}

// The model keeps a whole track for every state.
TEST(the_journal_gives_back_any_state_on_the_present_course) {
    enum { LONGEST = 60 };
    Rig *rig = *state;
    Random random = {3};
    static uint8_t states[LONGEST + 1][sizeof rig->disk.sectors[0]];
    memcpy(states[0], rig->disk.sectors[4], sizeof states[0]);
    uint64_t last = 0;
    for (size_t round = 0; round < 3000; round++) {
        uint64_t changes =
            random_below(&random, 4) ? last : random_below(&random, (uint32_t)last + 1);
        assert_memory_equal(drives_disk(rig->drives, changes, 0)->sectors[4], states[changes],
                            sizeof states[0]);
        if (changes < LONGEST && random_below(&random, changes == last ? 1 : 8) == 0) {
            const HeadPlace place = {0, 4, (uint8_t)random_below(&random, 3)};
            uint8_t *next = memcpy(states[changes + 1], states[changes], sizeof states[0]);
            uint8_t *sector = next + (size_t)place.sector * SECTOR_SIZE;
            random_fill(&random, sector, SECTOR_SIZE);
            drives_record(rig->drives, &changes, place, sector);
            last = changes;
        }
    }
    assert_in_range(rig->drives->journal.count, LONGEST / 2, LONGEST);
    drives_forget_past(rig->drives, last);
    assert_int_equal(rig->drives->journal.count, 0);
    assert_memory_equal(drives_disk(rig->drives, last, 0)->sectors[4], states[last],
                        sizeof states[0]);
}

int main(void) {
#define WITH_RIG(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        WITH_RIG(each_drive_has_its_own_head_and_state),
        WITH_RIG(the_flags_keep_their_times_and_their_promises),
        WITH_RIG(the_cpu_waits_for_each_byte_and_a_slow_one_loses_some),
        WITH_RIG(a_write_records_what_it_is_given_unless_it_is_late_or_barred),
        WITH_RIG(a_drive_takes_time_to_start_and_to_step),
        WITH_RIG(the_journal_gives_back_any_state_on_the_present_course),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
