#include "emu/web/bundling.h"

#include "emu/devices/disk_set.h"
#include "emu/session/model.h"
#include "load/load.h"
#include "load/roms.h"

#include <stdlib.h>
#include <string.h>

static const Disk *fetch_blank_disk(void *disk) {
    return disk;
}

static void append_buffer(Buffer *copy, const Buffer *original) {
    buffer_append(copy, buffer_text(original), original->length);
}

// Warns unless the ROM is the built-in one.
static void check_rom(Context *context, const char *path, const char *what, const uint8_t *rom,
                      const uint8_t *ours, size_t size) {
    if (memcmp(rom, ours, size) != 0) {
        report_warning(context, in_file(path), WARNING_OTHER_ROMS,
                       "the page holds %s that is not sorc's own; share it only if you may pass "
                       "that on",
                       what);
    }
}

static void check_roms(Context *context, const LoadRomPaths *paths, const Session *session,
                       const Bundle *bundle) {
    LoadedRoms ours;
    load_roms(context, &(LoadRomPaths){0}, &ours);
    const uint8_t *memory = session->machine.cpu.memory;
    const Image *program = session->program;
    const char *snapshot = program && program->kind == IMAGE_SNAPSHOT ? program->origin : NULL;
    check_rom(context, snapshot ? snapshot : paths->monitor, "a Monitor", memory + MONITOR_START,
              ours.monitor, MONITOR_SIZE);
    check_rom(context, snapshot ? snapshot : paths->chargen, "a character ROM",
              memory + CHARGEN_START, ours.chargen, CHARGEN_SIZE);
    if (bundle->pac.length || (snapshot && machine_has_pac(&session->machine))) {
        check_rom(context, snapshot ? snapshot : paths->pac, "a ROM-PAC",
                  snapshot ? memory + PAC_START : bundle->pac.bytes, ours.pac, PAC_SIZE);
    }
    if (bundle->boot_rom.length) {
        check_rom(context, paths->boot, "a boot ROM", bundle->boot_rom.bytes, ours.boot,
                  CONTROLLER_ROM_SIZE);
    }
    load_roms_free(&ours);
}

// A ROM that the machine does not use stays out, so that no one passes it on unawares.
static void take_firmware(Bundle *bundle, const BootOptions *boot, const Session *session) {
    uint8_t cartridge[PAC_SIZE];
    MachineModel model;
    Context quiet = {0};
    model_choose(&quiet, boot, &bundle->images, cartridge, &model);
    bundle->ram_size = model.ram_size;
    bundle->pac_was_chosen = boot->pac_was_chosen;
    const ImageKind kind = session->program ? session->program->kind : IMAGE_CODE;
    if (kind != IMAGE_SNAPSHOT) {
        buffer_append(&bundle->monitor, boot->monitor, MONITOR_SIZE);
        buffer_append(&bundle->chargen, boot->chargen, CHARGEN_SIZE);
    }
    if (kind != IMAGE_SNAPSHOT && model.pac && model.pac == boot->pac) {
        buffer_append(&bundle->pac, boot->pac, PAC_SIZE);
    }
    if (kind == IMAGE_CPM) {
        buffer_append(&bundle->bdos, boot->bdos, boot->bdos_size);
        buffer_append(&bundle->cpm, boot->cpm, CPM_SYSTEM_SIZE);
    }
    if (boot_has_disks(boot)) {
        buffer_append(&bundle->boot_rom, boot->boot_rom, CONTROLLER_ROM_SIZE);
    }
}

static void take_disks(Bundle *bundle, const BootOptions *boot) {
    bundle->disks_are_optional = boot->disks_are_optional;
    bundle->disk_base = boot->disk_base;
    buffer_append_text(&bundle->tail, boot->tail);
    for (size_t drive = 0; drive < DRIVE_COUNT && boot->disks[drive].fetch; drive++) {
        const DiskSource *source = &boot->disks[drive];
        buffer_append(&bundle->disks[drive].sectors, source->fetch(source->owner), sizeof(Disk));
        bundle->disks[drive].is_protected = source->is_protected;
    }
}

// A run gives a CP/M program its own folder as drive A. A page is passed on, so it must hold no
// file that was not named, and has a blank disk there. Returns that disk, or NULL.
static Disk *leave_folder_out(const DiskSet *disks, BootOptions *boot) {
    if (!disk_set_disk(disks, 0) || disk_set_disk(disks, 0)->is_read) {
        return NULL;
    }
    Disk *blank = allocate(1, sizeof *blank);
    disk_format_tracks(blank, 0, DISK_TRACKS);
    boot->disks[0] = (DiskSource){fetch_blank_disk, blank, boot->disks[0].is_protected};
    return blank;
}

static void point_out_blank_disk(Context *context, const Session *session) {
    const Location where = in_file(session->program->origin);
    if (session->wants_disks) {
        report_warning(context, where, WARNING_BLANK_DISK,
                       "the program may need its disk, and in a page that is blank; --disk FOLDER "
                       "would put that folder's files in the page");
    } else {
        report_remark(context, where, "the page's drive A is blank; --disk FOLDER would fill it");
    }
}

bool bundle_request(Context *context, const LoadRequest *request, BootOptions boot,
                    const MachineIo *inputs, Bundle *bundle) {
    DiskSet *disks = load_program_to_run(context, request, &bundle->images)
                         ? disk_set_open(context, request, &bundle->images, &boot)
                         : NULL;
    if (!disks) {
        return false;
    }
    Disk *blank = leave_folder_out(disks, &boot);
    Session *session = allocate(1, sizeof *session);
    append_buffer(&bundle->keys, &inputs->keys);
    append_buffer(&session->io.keys, &inputs->keys);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        append_buffer(&bundle->tapes[unit], &inputs->tapes[unit]);
        append_buffer(&session->io.tapes[unit], &inputs->tapes[unit]);
        bundle->tape_baud[unit] = session->io.tape_baud[unit] = inputs->tape_baud[unit];
    }
    const bool ok = session_start(context, session, &boot, &bundle->images);
    if (ok) {
        take_firmware(bundle, &boot, session);
        take_disks(bundle, &boot);
        check_roms(context, &request->roms, session, bundle);
    }
    if (ok && blank) {
        point_out_blank_disk(context, session);
    }
    session_free(session);
    free(session);
    free(blank);
    disk_set_free(disks);
    return ok;
}
