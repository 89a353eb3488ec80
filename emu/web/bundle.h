// All that a page carries besides the emulator: the firmware, the program, and what is plugged in.
// sorc packs it, and the page's player unpacks it and boots just as `sorc run` does. It holds no
// symbols, source lines or paths.
#ifndef EMU_WEB_BUNDLE_H
#define EMU_WEB_BUNDLE_H

#include "emu/devices/joystick.h"
#include "emu/session/boot.h"

enum { BUNDLE_SIZE_LIMIT = 16 * 1024 * 1024 };

// What the person at the page may change. page/machine.js has the same bits.
enum { PLAY_POSITIONAL = 1, PLAY_STICK_KEYS = 2, PLAY_MUTED = 4, PLAY_FULL_SPEED = 8 };

typedef struct {
    Buffer sectors; // a Disk; empty for an empty drive
    bool is_protected;
} BundledDisk;

// It owns all that it points to. A zeroed one is empty.
typedef struct {
    // As in BootOptions. A ROM that the program has no use for is left empty.
    Buffer monitor, chargen, pac, bdos, boot_rom, cpm, tail;
    bool pac_was_chosen, disks_are_optional;
    uint32_t ram_size;
    uint16_t disk_base;
    BundledDisk disks[DRIVE_COUNT];
    ImageList images;

    // As in MachineIo.
    Buffer keys, tapes[CASSETTE_UNITS];
    uint16_t tape_baud[CASSETTE_UNITS];

    uint8_t stick_lines[STICK_SWITCHES];
    uint8_t speaker_bits; // as for speaker_init
    uint8_t settings;     // PLAY_ bits
    Buffer linked_tape;   // what the page's link saves; empty for no link
} Bundle;

// Appends the packed form, and leaves the bundle as it was. False past BUNDLE_SIZE_LIMIT.
bool bundle_pack(Bundle *bundle, Buffer *packed);
// Fills a zeroed bundle. False if the bytes are damaged; free the bundle even then.
bool bundle_unpack(Bundle *bundle, const uint8_t *packed, size_t count);
// The result points into the bundle.
BootOptions bundle_boot_options(Bundle *bundle);
void bundle_free(Bundle *bundle);

#endif
