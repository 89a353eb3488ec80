// A Sorcerer with disks, on which to call our CP/M's functions and type its commands.
#ifndef TESTS_FIRMWARE_CPM_RIG_H
#define TESTS_FIRMWARE_CPM_RIG_H

#include "common/cpm_layout.h"
#include "emu/machine/machine.h"

// The BDOS's functions, in its own order.
typedef enum {
    CPM_EXIT,
    CPM_READ_KEY,
    CPM_PRINT_TEXT = 9,
    CPM_RESET_DISKS = 13,
    CPM_SET_DRIVE,
    CPM_OPEN,
    CPM_CLOSE,
    CPM_SEARCH_FIRST,
    CPM_SEARCH_NEXT,
    CPM_DELETE,
    CPM_READ,
    CPM_WRITE,
    CPM_MAKE,
    CPM_RENAME,
    CPM_LOGGED_DRIVES,
    CPM_GET_DRIVE,
    CPM_SET_BUFFER,
    CPM_GET_ALLOCATION,
    CPM_PROTECT_DRIVE,
    CPM_PROTECTED_DRIVES,
    CPM_SET_ATTRIBUTES,
    CPM_GET_PARAMETERS,
    CPM_USER,
    CPM_READ_RANDOM,
    CPM_WRITE_RANDOM,
    CPM_FILE_SIZE,
    CPM_POSITION,
    CPM_RESET_DRIVES,
    CPM_WRITE_ZERO_FILLED = 40,
} CpmFunction;

typedef enum {
    CPM_BIOS_CONSOLE_IN = 3,
    CPM_BIOS_CONSOLE_OUT,
    CPM_BIOS_HOME = 8,
    CPM_BIOS_SELECT,
    CPM_BIOS_TRACK,
    CPM_BIOS_RECORD,
    CPM_BIOS_BUFFER,
    CPM_BIOS_READ,
    CPM_BIOS_WRITE,
    CPM_BIOS_TRANSLATE = 16,
} CpmBiosEntry;

enum { CPM_FCB_EXTENT = 12, CPM_FCB_MODULE = 14, CPM_FCB_COUNT = 15, CPM_FCB_BLOCKS = 16 };
enum { CPM_FCB_RECORD = 32, CPM_FCB_RANDOM = 33, CPM_FCB_SIZE = 36, CPM_RECORD = 128 };
enum {
    CPM_NOT_FOUND = 0xFF,
    CPM_STOPPED = 0x10000, // a call answers this plus the CpmDiskError that stopped it
};
// Places in the program's memory.
enum {
    CPM_RIG_BUFFER = 0x0080,
    CPM_RIG_RETURN = 0x0F00,
    CPM_RIG_FCB = 0x1000,
    CPM_RIG_FREE = 0x2000
};

typedef struct {
    Machine machine;
    MachineIo io;
    Disk disks[DRIVE_COUNT]; // as they were put in
    uint16_t bdos_page, bios;
} CpmRig;

// At the Monitor's prompt, with a formatted disk of our system in each of the first `disk_count`
// drives.
CpmRig *cpm_rig_new(uint32_t ram_size, uint16_t disk_base, size_t disk_count);
// A machine of 56 KB whose system has been started as a host does it, with this command tail.
CpmRig *cpm_rig_hosted(size_t disk_count, const char *tail);
// A machine of 48 KB that has booted, and is at the prompt.
CpmRig *cpm_rig_booted(size_t disk_count);
// Fails if the controller was ever misused.
void cpm_rig_free(CpmRig *rig);

// Types the command that boots, and returns what follows it.
const char *cpm_rig_boot(CpmRig *rig);
// Puts `rig->disks[drive]` in afresh.
void cpm_rig_insert(CpmRig *rig, size_t drive, bool is_protected);
// The disk as it is now, valid until the machine runs.
const Disk *cpm_rig_disk(CpmRig *rig, size_t drive);
// Adds a file of user 0 to the disk as it is now.
void cpm_rig_add_file(CpmRig *rig, size_t drive, const char *name, const void *bytes, size_t count);
// Appends a file of user 0 as the host's own reader finds it. False if there is none.
bool cpm_rig_read_file(CpmRig *rig, size_t drive, const char *name, Buffer *bytes);

// Each returns the answer, and fails if the call breaks the rules for registers or for the stack.
uint32_t cpm_rig_call(CpmRig *rig, CpmFunction function, uint16_t argument);
// Copies the CPM_FCB_SIZE bytes in, and back out.
uint32_t cpm_rig_call_fcb(CpmRig *rig, CpmFunction function, uint8_t *fcb);
// Returns HL for the two entries that answer there, and else A.
uint16_t cpm_rig_call_bios(CpmRig *rig, CpmBiosEntry entry, uint16_t bc, uint16_t de);
// `name` is eleven characters, and `drive` is 0 for the current one.
void cpm_fcb_init(uint8_t *fcb, uint8_t drive, const char *name);

// False if `address` is not reached in two minutes of the machine's time.
bool cpm_rig_run_to(CpmRig *rig, uint16_t address);
// Types, and runs until the machine has only waited for a key for a while. Returns what it showed.
const char *cpm_rig_type(CpmRig *rig, const char *keys);
void cpm_rig_put(CpmRig *rig, uint16_t address, const void *bytes, size_t count);

#endif
