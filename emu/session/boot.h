// From power-on to a program's first instruction. The firmware boots as it always does; the program
// is then stored straight into memory and entered as the Monitor or BASIC would enter it.
#ifndef EMU_SESSION_BOOT_H
#define EMU_SESSION_BOOT_H

#include "common/image.h"
#include "emu/session/cpm.h"

typedef struct {
    const uint8_t *monitor;
    const uint8_t *chargen;
    const uint8_t *pac;  // NULL for an empty slot
    bool pac_was_chosen; // if not, `pac` is BASIC, and a machine-code program runs without it
    const uint8_t *bdos;
    size_t bdos_size;
    uint32_t ram_size; // in bytes; 0 for 32 KB, or what the program needs
    // The RAM that a BASIC program needs once it has installed the machine code that it carries.
    // Only basic/ can tell. With NULL, the program's own length decides.
    uint32_t (*basic_ram_needed)(const Image *image);

    // With a disk in any drive, the machine has a controller.
    DiskSource disks[DRIVE_COUNT];
    bool disks_are_optional; // no one asked for them, so they must cost a CP/M program no memory
    uint16_t disk_base;      // 0 for the top of 48 KB, or of 56 KB if there is that much
    const uint8_t *boot_rom;
    const uint8_t *cpm; // CPM_SYSTEM_SIZE bytes
    const char *tail;   // as for cpm_start_with_disks
} BootOptions;

// Drives are filled from the first.
static inline bool boot_has_disks(const BootOptions *options) {
    return !disk_source_is_empty(&options->disks[0]);
}

// The image that starts: BASIC if there is any, else the first with an entry. NULL if there is
// none.
const Image *boot_main_image(const ImageList *images);
// `pac` is PAC_SIZE bytes.
bool boot_pac_is_basic(const uint8_t *pac);
// Loads all the images, and leaves the machine about to run the main one on a cleared screen. With
// no images it is left about to run the boot ROM, if it has disks, and otherwise at reset.
bool boot_machine(Context *context, Machine *machine, const BootOptions *options,
                  const ImageList *images);
// Stores the image's bytes from the address `from` up, whether or not there is RAM for them.
void boot_store_image(Machine *machine, const Image *image, uint32_t from);

// The machine's memory and registers as an image of the kind IMAGE_SNAPSHOT.
Image *machine_snapshot(const Machine *machine, const char *origin);

#endif
