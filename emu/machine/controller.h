// The Micropolis disk controller: 1 KB of the memory map, with a boot ROM in its first quarter and
// four registers, repeated, in its upper half. The disks have turned since power-on, so the time
// alone says what is under a head. docs/disks.md describes the registers.
#ifndef EMU_MACHINE_CONTROLLER_H
#define EMU_MACHINE_CONTROLLER_H

#include "emu/machine/drives.h"
#include "emu/machine/mishaps.h"

enum {
    CONTROLLER_SIZE = 0x400,
    CONTROLLER_ROM_SIZE = 0x100,
    CONTROLLER_REGISTERS = 0x200, // from the base
    SECTOR_CYCLES = 26329,
    TURN_CYCLES = DISK_SECTORS * SECTOR_CYCLES,
    STEP_CYCLES = 63190,    // 30 ms
    SELECT_CYCLES = 526580, // 0.25 s
};

// It holds no pointer. A zeroed Controller is a machine that has none.
typedef struct {
    uint16_t base;
    uint8_t drive; // the last to be selected
    bool is_selected;
    bool uses_upper_head; // which these drives lack
    uint8_t tracks[DRIVE_COUNT];
    uint64_t step_ends[DRIVE_COUNT]; // when each head comes to rest
    uint64_t select_end;             // when the selected drive is fit to read and write

    uint64_t passing;   // the sector of the last access, counted from power-on
    uint16_t next_byte; // of that sector
    bool is_garbled;    // a step or a select has spoiled the reading of it
    bool is_writing;
    HeadPlace write_place;
    uint8_t written[SECTOR_SIZE];
    uint64_t changes; // its place in the drives' journal

    // What tells work from waiting. It goes by whole sectors, so that polls within one are alike.
    uint64_t busy_sectors; // those during which it was used
    uint64_t traffic;      // counts the heads' steps, and the sectors whose transfer has begun
    uint64_t last_traffic; // a sector, counted as `passing` is
    uint64_t empty_since;  // likewise, while it is asked about an empty drive; else 0
    HeadPlace blank_place;
    uint16_t blank_reads;   // of that sector, with nothing recorded in it, in a row
    uint8_t troubled_drive; // of the last mishap
    MishapSet mishaps;      // for the machine to take
} Controller;

// `drives` may be NULL in these, for four empty ones. Each returns the T-states that the CPU must
// wait. `now` never goes back.
uint32_t controller_read(Controller *controller, Drives *drives, uint16_t address, uint64_t now,
                         uint8_t *value);
uint32_t controller_write(Controller *controller, Drives *drives, uint16_t address, uint64_t now,
                          uint8_t value);
// Ends a write whose sector has passed.
void controller_settle(Controller *controller, Drives *drives, uint64_t now);
// Call it as a drive's disk is changed.
void controller_note_new_disk(Controller *controller, size_t drive);
// The reset line.
void controller_reset(Controller *controller);

// Until when the register will read as at `now`, with no effect, if no command comes; or 0.
uint64_t controller_steady_until(uint16_t address, uint64_t now);

// True if a register was read or written within the last turn of the disks.
static inline bool controller_is_in_use(const Controller *controller, uint64_t now) {
    return controller->busy_sectors && now / SECTOR_CYCLES - controller->passing <= DISK_SECTORS;
}

// True if a head has moved, or data has passed, within the last two turns. Before any has, it is
// true for the first two turns of polling, in which a drive starts.
static inline bool controller_is_working(const Controller *controller, uint64_t now) {
    return controller->traffic ? (now / SECTOR_CYCLES - controller->last_traffic) / DISK_SECTORS < 2
                               : controller_is_in_use(controller, now) &&
                                     controller->busy_sectors / DISK_SECTORS < 2;
}

// True while a program keeps asking about the selected drive, and that has no disk.
bool controller_waits_for_disk(const Controller *controller, uint64_t now);
// True once it has done so, or has read one blank sector, for longer than any time-out.
bool controller_is_stuck(const Controller *controller, uint64_t now);

#endif
