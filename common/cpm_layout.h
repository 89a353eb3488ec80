// The places in our CP/M that tools rely on. firmware/cpm/ asserts each, and docs/cpm.md says how
// they are used.
#ifndef COMMON_CPM_LAYOUT_H
#define COMMON_CPM_LAYOUT_H

#include <stdint.h>

// The system is the data of tracks 0 and 1, with the sectors in their own order.
enum {
    CPM_SYSTEM_SIZE = 0x2000,
    CPM_COMMAND_OFFSET = 0x0207, // a count, and then the command that a cold boot runs
    CPM_COMMAND_LIMIT = 126,
};

// A host starts a program of its own by loading the system itself, with the program's command tail
// as the command. The system then sets itself up and jumps to CPM_START.
enum {
    CPM_REGISTERS_POINTER = 0x00A2, // a word: the address of the controller's registers
    CPM_LOAD_ADDRESS = 0x0400,
    CPM_HOSTED_START = 0x0403,
};

// Addresses to watch, as offsets in the page to which the word at CPM_ENTRY_POINTER first leads.
enum {
    CPM_ENTRY_POINTER = 0x0006,
    CPM_PROGRAM_ENDED = 0x11, // all that it wrote is on the disks
    CPM_FILE_MISSING = 0x12,  // an open or a search found nothing: DE = the FCB, C = the drive
    CPM_DISK_ERROR = 0x13,    // about to wait for a key: A = a CpmDiskError, C = the drive
};

// Only calls to the BDOS's disk functions change these bytes, given as offsets in the same way.
enum { CPM_FILE_CODE = 0x0800, CPM_FILE_CODE_SIZE = 0x0600 };
// The command processor lies just below that page.
enum { CPM_COMMANDS_SIZE = 0x0800 };

// Where that page begins in a machine with `ram_size` bytes. From 48 KB, the disk controller has
// the last 1 KB.
static inline uint32_t cpm_page_with(uint32_t ram_size) {
    enum { RESIDENT_SIZE = 0x1200, CONTROLLER_ROOM = 0x0400 };
    return ram_size - RESIDENT_SIZE - (ram_size >= 48 * 1024 ? CONTROLLER_ROOM : 0);
}

typedef enum {
    CPM_BAD_SECTOR,
    CPM_NO_DISK,
    CPM_READ_ONLY_DISK,
    CPM_READ_ONLY_FILE,
} CpmDiskError;

#endif
