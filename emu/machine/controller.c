#include "emu/machine/controller.h"

#include "common/sorcerer.h"

#include <string.h>

enum { REGISTER_SECTOR, REGISTER_DRIVE, REGISTER_DATA, REGISTER_COUNT = 4 };

enum {
    SECTOR_SLOW_CPU = 0x20,
    SECTOR_STARTING = 0x80,
    DRIVE_UNSELECTED = 0x04,
    DRIVE_ON_TRACK_0 = 0x08,
    DRIVE_PROTECTED = 0x10,
    DRIVE_READY = 0x20,
    DRIVE_TRANSFER = 0x80,
};

enum {
    COMMAND_BITS = 0xE0,
    COMMAND_SELECT = 0x20,
    COMMAND_STEP = 0x60,
    COMMAND_WRITE = 0x80,
    COMMAND_RESET = 0xA0,
    SELECT_UPPER_HEAD = 0x10,
    STEP_IN = 0x01,
};

// From a sector's start: 30 us, 100 us and 1.2 ms. A byte takes 32 us.
enum { FLAG_END = 63, WRITE_DEADLINE = 211, TRANSFER_START = 2528, FIVE_BYTES_CYCLES = 337 };

// In sectors.
enum {
    // Longer than a system waits for a drive to start, if it is to report the fault by itself.
    EMPTY_PATIENCE = 3 * CPU_HZ / SECTOR_CYCLES,
    LONGEST_POLL_GAP = CPU_HZ / SECTOR_CYCLES,
    EMPTY_LIMIT = 60 * CPU_HZ / SECTOR_CYCLES,
};

// In reads.
enum { BLANK_PATIENCE = 50, BLANK_LIMIT = 300 };

enum { NOISE_STEP = 0x5B };

static bool is_status(uint16_t address) {
    return address % REGISTER_COUNT < REGISTER_DATA;
}

static uint32_t time_in_sector(uint64_t now) {
    return (uint32_t)(now % SECTOR_CYCLES);
}

// The data register holds a byte from this time until the next byte's.
static uint32_t time_of_byte(uint32_t index) {
    return TRANSFER_START + (index + 1) * FIVE_BYTES_CYCLES / 5;
}

static bool is_ready(const Controller *controller, const Drives *drives) {
    return controller->is_selected && drives &&
           !disk_source_is_empty(&drives->sources[controller->drive]);
}

static HeadPlace place_of_head(const Controller *controller) {
    return (HeadPlace){controller->drive, controller->tracks[controller->drive],
                       (uint8_t)(controller->passing % DISK_SECTORS)};
}

static void note(Controller *controller, MishapKind kind) {
    controller->mishaps |= mishap_bit(kind);
    controller->troubled_drive = controller->drive;
}

static void note_traffic(Controller *controller, uint64_t now) {
    controller->traffic++;
    controller->last_traffic = now / SECTOR_CYCLES;
}

// Notes a mishap unless the selected drive has had time for all that it was told.
static bool check_settled(Controller *controller, uint64_t now) {
    const bool is_starting = now < controller->select_end;
    const bool is_moving = now < controller->step_ends[controller->drive];
    if (is_starting || is_moving) {
        note(controller, is_starting ? MISHAP_DRIVE_STARTING : MISHAP_HEAD_MOVING);
    }
    return !is_starting && !is_moving;
}

static void end_write(Controller *controller, Drives *drives) {
    if (controller->is_writing && is_ready(controller, drives)) {
        drives_record(drives, &controller->changes, controller->write_place, controller->written);
    }
    controller->is_writing = false;
}

void controller_settle(Controller *controller, Drives *drives, uint64_t now) {
    if (controller->is_writing && now / SECTOR_CYCLES != controller->passing) {
        end_write(controller, drives);
    }
}

static void begin_access(Controller *controller, Drives *drives, uint64_t now) {
    const uint64_t sector = now / SECTOR_CYCLES;
    if (sector == controller->passing) {
        return;
    }
    end_write(controller, drives);
    if (sector - controller->passing > LONGEST_POLL_GAP) {
        controller->empty_since = 0;
    }
    controller->passing = sector;
    controller->next_byte = 0;
    controller->busy_sectors++;
}

static void watch_for_empty_drive(Controller *controller, bool has_disk) {
    if (has_disk) {
        controller->empty_since = 0;
    } else if (controller->is_selected && !controller->empty_since) {
        controller->empty_since = controller->passing;
    } else if (controller->is_selected &&
               controller->passing > controller->empty_since + EMPTY_PATIENCE) {
        note(controller, MISHAP_EMPTY_DRIVE);
    }
}

static uint8_t sector_status(const Controller *controller, bool has_disk, uint64_t now) {
    if (!has_disk) {
        return SECTOR_SLOW_CPU;
    }
    return (uint8_t)(place_of_head(controller).sector | SECTOR_SLOW_CPU |
                     (time_in_sector(now) < FLAG_END ? SECTOR_STARTING : 0));
}

static uint8_t drive_status(const Controller *controller, const Drives *drives, uint64_t now) {
    const uint8_t drive = controller->drive;
    if (!controller->is_selected) {
        return drive | DRIVE_UNSELECTED;
    }
    uint8_t status = drive | (controller->tracks[drive] == 0 ? DRIVE_ON_TRACK_0 : 0);
    if (is_ready(controller, drives)) {
        status |= DRIVE_READY | (drives->sources[drive].is_protected ? DRIVE_PROTECTED : 0) |
                  (time_in_sector(now) >= TRANSFER_START ? DRIVE_TRANSFER : 0);
    }
    return status;
}

// Finds which byte of the sector an access to the data register meets, and returns the wait for it.
static uint32_t await_byte(Controller *controller, uint64_t now, uint32_t *index) {
    const uint32_t time = time_in_sector(now);
    const bool has_begun = controller->next_byte > 0;
    *index = controller->next_byte;
    while (time >= time_of_byte(*index + 1)) {
        ++*index;
    }
    if (!has_begun) {
        note_traffic(controller, now);
    }
    // A reader may begin anywhere, and may take a byte to no purpose once the sector is over.
    if (*index != controller->next_byte && controller->next_byte < SECTOR_SIZE &&
        (has_begun || controller->is_writing)) {
        note(controller, MISHAP_DISK_OVERRUN);
    }
    controller->next_byte = (uint16_t)(*index + 1);
    const uint32_t due =
        time_of_byte(*index) < SECTOR_CYCLES ? time_of_byte(*index) : SECTOR_CYCLES;
    return due > time ? due - time : 0;
}

static bool is_blank(const uint8_t *sector) {
    return sector[SECTOR_SYNC] == 0 && memcmp(sector, sector + 1, SECTOR_SIZE - 1) == 0;
}

static void watch_for_blank_disk(Controller *controller, HeadPlace place, bool sector_is_blank) {
    const bool is_again = memcmp(&place, &controller->blank_place, sizeof place) == 0;
    if (!sector_is_blank || !is_again) {
        controller->blank_reads = 0;
        controller->blank_place = place;
    } else if (controller->blank_reads < BLANK_LIMIT &&
               ++controller->blank_reads == BLANK_PATIENCE) {
        note(controller, MISHAP_BLANK_DISK);
    }
}

// Where nothing is recorded, a head finds no sync byte and then only noise. Zeros would pass for
// the first sector, with a good checksum.
static uint8_t recorded_byte(Controller *controller, Drives *drives, uint32_t index,
                             bool is_first) {
    static const uint8_t other_side[SECTOR_SIZE] = {0};
    if (index >= SECTOR_SIZE || controller->is_writing) {
        return 0;
    }
    const HeadPlace place = place_of_head(controller);
    const uint8_t *sector = controller->uses_upper_head
                                ? other_side
                                : drives_disk(drives, controller->changes, place.drive)
                                      ->sectors[place.track][place.sector];
    const bool sector_is_blank = is_blank(sector);
    if (is_first) {
        watch_for_blank_disk(controller, place, sector_is_blank);
    }
    return sector_is_blank || controller->is_garbled ? (uint8_t)(index * NOISE_STEP)
                                                     : sector[index];
}

uint32_t controller_read(Controller *controller, Drives *drives, uint16_t address, uint64_t now,
                         uint8_t *value) {
    begin_access(controller, drives, now);
    const bool has_disk = is_ready(controller, drives);
    watch_for_empty_drive(controller, has_disk);
    if (is_status(address)) {
        *value = address % REGISTER_COUNT == REGISTER_SECTOR
                     ? sector_status(controller, has_disk, now)
                     : drive_status(controller, drives, now);
        return 0;
    }
    const bool is_first = controller->next_byte == 0;
    if (is_first && has_disk) {
        controller->is_garbled = !check_settled(controller, now);
    }
    uint32_t index = 0;
    const uint32_t wait = has_disk ? await_byte(controller, now, &index) : 0;
    *value = has_disk ? recorded_byte(controller, drives, index, is_first) : 0;
    return wait;
}

static void step(Controller *controller, bool goes_in, uint64_t now) {
    uint8_t *track = &controller->tracks[controller->drive];
    uint64_t *step_end = &controller->step_ends[controller->drive];
    if (!controller->is_selected || *track == (goes_in ? DISK_TRACKS - 1 : 0)) {
        return;
    }
    if (now < *step_end) {
        note(controller, MISHAP_EARLY_STEP);
        return;
    }
    *track = (uint8_t)(goes_in ? *track + 1 : *track - 1);
    *step_end = now + STEP_CYCLES;
    controller->is_garbled = true;
    note_traffic(controller, now);
}

static void start_write(Controller *controller, const Drives *drives, uint64_t now) {
    if (!is_ready(controller, drives) || drives->sources[controller->drive].is_protected ||
        controller->is_writing) {
        return;
    }
    if (time_in_sector(now) >= WRITE_DEADLINE) {
        note(controller, MISHAP_LATE_WRITE);
    } else if (check_settled(controller, now) && !controller->uses_upper_head) {
        controller->is_writing = true;
        controller->write_place = place_of_head(controller);
        memset(controller->written, 0, sizeof controller->written);
    }
}

// A write that is cut short has wiped the sector, unless the board was still recording its zeros.
static void cut_write_short(Controller *controller, Drives *drives, uint64_t now) {
    controller->is_writing &= time_in_sector(now) >= TRANSFER_START;
    end_write(controller, drives);
}

static void obey(Controller *controller, Drives *drives, uint8_t command, uint64_t now) {
    switch (command & COMMAND_BITS) {
    case COMMAND_SELECT:
        if (controller->drive != command % DRIVE_COUNT) {
            cut_write_short(controller, drives, now);
            controller->empty_since = 0;
        }
        if (controller->drive != command % DRIVE_COUNT || !controller->is_selected) {
            controller->select_end = now + SELECT_CYCLES;
            controller->is_garbled = true;
        }
        controller->drive = command % DRIVE_COUNT;
        controller->uses_upper_head = command & SELECT_UPPER_HEAD;
        controller->is_selected = true;
        break;
    case COMMAND_STEP:
        cut_write_short(controller, drives, now);
        step(controller, command & STEP_IN, now);
        break;
    case COMMAND_WRITE:
        start_write(controller, drives, now);
        break;
    case COMMAND_RESET:
        cut_write_short(controller, drives, now);
        controller_reset(controller);
        break;
    default: // the sector interrupt's line leads nowhere
        break;
    }
}

uint32_t controller_write(Controller *controller, Drives *drives, uint16_t address, uint64_t now,
                          uint8_t value) {
    begin_access(controller, drives, now);
    if (is_status(address)) {
        obey(controller, drives, value, now);
        return 0;
    }
    uint32_t index = 0;
    const uint32_t wait = is_ready(controller, drives) ? await_byte(controller, now, &index) : 0;
    if (controller->is_writing && index < SECTOR_SIZE) {
        controller->written[index] = value;
    }
    if (index >= SECTOR_CHECKSUM) {
        end_write(controller, drives);
    }
    return wait;
}

void controller_note_new_disk(Controller *controller, size_t drive) {
    if (drive == controller->drive) {
        controller->is_writing = false;
        controller->empty_since = controller->blank_reads = 0;
    }
}

void controller_reset(Controller *controller) {
    controller->is_selected = controller->is_writing = false;
}

uint64_t controller_steady_until(uint16_t address, uint64_t now) {
    const uint32_t time = time_in_sector(now);
    const uint32_t edge = address % REGISTER_COUNT == REGISTER_SECTOR ? FLAG_END : TRANSFER_START;
    return is_status(address) ? now - time + (time < edge ? edge : SECTOR_CYCLES) : 0;
}

bool controller_waits_for_disk(const Controller *controller, uint64_t now) {
    return controller->empty_since && now / SECTOR_CYCLES - controller->passing <= LONGEST_POLL_GAP;
}

bool controller_is_stuck(const Controller *controller, uint64_t now) {
    return controller_waits_for_disk(controller, now)
               ? controller->passing - controller->empty_since > EMPTY_LIMIT
               : controller->blank_reads == BLANK_LIMIT && controller_is_in_use(controller, now);
}
