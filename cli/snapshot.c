#include "cli/snapshot.h"

#include "cli/machine_setup.h"

#include <stdlib.h>

Image *snapshot_of_program(Context *context, const Arguments *arguments, const Image *program) {
    Firmware firmware;
    Machine *machine = allocate(1, sizeof *machine);
    const ImageList images = {(Image *[]){(Image *)program}, 1, 1};
    const bool ok = options_load_firmware(context, arguments, &firmware) &&
                    boot_machine(context, machine, &firmware.boot, &images);
    Image *snapshot = ok ? machine_snapshot(machine, program->origin) : NULL;
    firmware_free(&firmware);
    free(machine);
    return snapshot;
}
