#include "load/roms.h"

#include "basic/layout/installer.h"
#include "common/files/file.h"
#include "common/text/foreign.h"
#include "firmware/firmware.h"

#include <string.h>
#include <strings.h>

// Leaves `*rom` alone if there is no path.
static bool read_rom(Context *context, const char *path, const char *what, size_t size,
                     Buffer *content, const uint8_t **rom) {
    if (!path || !*path) {
        return true;
    }
    if (!file_read(context, path, content)) {
        return false;
    }
    *rom = content->bytes;
    const char *kind = content->length == size ? NULL : foreign_file_kind(content);
    if (kind) {
        return report_error(context, in_file(path), "%s is needed here, but this is %s", what,
                            kind);
    }
    return content->length == size ||
           report_error(context, in_file(path), "%s has %zu bytes, but this file has %zu", what,
                        size, content->length);
}

bool load_roms(Context *context, const LoadRomPaths *paths, LoadedRoms *roms) {
    const bool slot_is_empty = paths->pac && strcasecmp(paths->pac, "none") == 0;
    *roms = (LoadedRoms){.monitor = firmware_monitor.bytes,
                         .chargen = firmware_chargen.bytes,
                         .pac = slot_is_empty ? NULL : firmware_basic.bytes,
                         .boot = firmware_boot.bytes,
                         .cpm = firmware_cpm.bytes,
                         .bdos = firmware_bdos.bytes,
                         .bdos_size = firmware_bdos.size,
                         .basic_ram_needed = basic_ram_needed};
    return read_rom(context, paths->monitor, "a Monitor ROM", MONITOR_SIZE, &roms->monitor_file,
                    &roms->monitor) &&
           read_rom(context, paths->chargen, "a character ROM", CHARGEN_SIZE, &roms->chargen_file,
                    &roms->chargen) &&
           read_rom(context, paths->boot, "a boot ROM", firmware_boot.size, &roms->boot_file,
                    &roms->boot) &&
           (slot_is_empty ||
            read_rom(context, paths->pac, "a ROM-PAC", PAC_SIZE, &roms->pac_file, &roms->pac));
}

void load_roms_free(LoadedRoms *roms) {
    buffer_free(&roms->monitor_file);
    buffer_free(&roms->chargen_file);
    buffer_free(&roms->boot_file);
    buffer_free(&roms->pac_file);
}

bool load_is_built_in_monitor(const uint8_t *bytes) {
    return memcmp(bytes, firmware_monitor.bytes, firmware_monitor.size) == 0;
}

bool load_is_built_in_basic(const uint8_t *bytes) {
    return memcmp(bytes, firmware_basic.bytes, firmware_basic.size) == 0;
}

uint16_t load_built_in_peek(void) {
    return firmware_basic_peek;
}
