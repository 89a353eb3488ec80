#include "load/disk/system.h"

#include "common/cpm_layout.h"
#include "common/text/charset.h"
#include "firmware/firmware.h"

#include <string.h>

_Static_assert((int)CPM_SYSTEM_SIZE == (int)DISK_SYSTEM_SIZE, "the system fills its tracks");

static uint8_t system_byte(const Disk *disk, size_t offset) {
    const size_t sector = offset / SECTOR_DATA_SIZE;
    return disk->sectors[sector / DISK_SECTORS][sector % DISK_SECTORS]
                        [SECTOR_DATA + offset % SECTOR_DATA_SIZE];
}

DiskSystem load_disk_system(const Disk *disk) {
    bool can_boot = false;
    for (size_t i = 0; i < SECTOR_DATA_SIZE; i++) {
        can_boot |= system_byte(disk, i) != system_byte(disk, 0);
    }
    bool is_ours = true;
    for (size_t i = 0; is_ours && i < CPM_SYSTEM_SIZE; i++) {
        is_ours = (i >= CPM_COMMAND_OFFSET && i <= CPM_COMMAND_OFFSET + CPM_COMMAND_LIMIT) ||
                  system_byte(disk, i) == firmware_cpm.bytes[i];
    }
    return is_ours ? DISK_HAS_OUR_SYSTEM : can_boot ? DISK_HAS_OTHER_SYSTEM : DISK_HAS_NO_SYSTEM;
}

void load_put_disk_system(Disk *disk, const char *command) {
    uint8_t system[CPM_SYSTEM_SIZE];
    memcpy(system, firmware_cpm.bytes, sizeof system);
    const size_t length = strnlen(command, CPM_COMMAND_LIMIT);
    system[CPM_COMMAND_OFFSET] = (uint8_t)length;
    for (size_t i = 0; i < length; i++) {
        system[CPM_COMMAND_OFFSET + 1 + i] = (uint8_t)command[i];
    }
    disk_put_system(disk, system, sizeof system);
}

void load_describe_disk_system(Buffer *out, const Disk *disk) {
    const DiskSystem system = load_disk_system(disk);
    if (system != DISK_HAS_OUR_SYSTEM) {
        buffer_append_text(out, system == DISK_HAS_NO_SYSTEM ? "no system" : "a system of its own");
        return;
    }
    const size_t length = system_byte(disk, CPM_COMMAND_OFFSET);
    buffer_printf(out, "sorc's CP/M%s", length ? ", which starts " : "");
    for (size_t i = 0; i < length && i < CPM_COMMAND_LIMIT; i++) {
        append_code(out, system_byte(disk, CPM_COMMAND_OFFSET + 1 + i));
    }
}
