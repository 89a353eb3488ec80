#include "emu/session/model.h"

#include "common/cartridge.h"
#include "common/unpacker_mark.h"
#include "emu/session/fit.h"

// The least below the controller that leaves a program some room under our CP/M.
enum { CPM_LEAST_RAM = 16 * 1024 };

// False with 56 KB, when RAM lies where a ROM-PAC would.
static bool has_slot(uint32_t ram_size) {
    return ram_size <= PAC_START;
}

bool model_takes_as_cartridge(const Image *image, uint32_t ram_size) {
    return has_slot(ram_size) && image_is_rom_pac(image);
}

uint16_t model_entry_of(const Image *image) {
    return image->has_entry ? image->entry : (uint16_t)image_extent(image).start;
}

static bool check_unpacks(Context *context, const Image *image, const ImageList *images,
                          const MachineModel *model) {
    const Location where = in_file(image->origin);
    const Segment room = {image_is_rom_pac(image) ? 0 : image_extent(image).start,
                          unpacker_end(image)};
    if (image != boot_main_image(images)) {
        return report_error(context, where,
                            "this is compressed, and only the program that starts is unpacked");
    }
    for (size_t i = 0; i < images->count; i++) {
        Segment part = {.end = room.start};
        if (images->items[i] != image && image_next_segment(images->items[i], &part) &&
            part.start < room.end) {
            return report_error(context, where, "this unpacks itself up to %04X, over %s",
                                room.end - 1, images->items[i]->origin);
        }
    }
    const uint32_t limit = image->kind == IMAGE_CPM && !model->disk_base
                               ? BDOS_START
                               : machine_model_top(model) - UNPACKER_MONITOR_ROOM;
    return fit_check_unpacks_below(context, image, limit);
}

static bool check_runnable(Context *context, const Image *image, const ImageList *images,
                           const MachineModel *model) {
    const Location where = in_file(image->origin);
    if (image->kind == IMAGE_BATCH || image->kind == IMAGE_ARRAY) {
        return report_error(context, where,
                            "%s tape is no program; play it with --tape and type %s",
                            image->kind == IMAGE_BATCH ? "a batch" : "an array",
                            image->kind == IMAGE_BATCH ? "BA" : "CLOAD*");
    }
    if (image->kind == IMAGE_SNAPSHOT) {
        return images->count == 1 ||
               report_error(context, where, "a snapshot is a whole machine, and runs alone");
    }
    if (image->kind == IMAGE_BASIC && !(model->pac && boot_pac_is_basic(model->pac))) {
        return report_error(context, where,
                            "a BASIC program needs BASIC in the ROM-PAC slot; see --pac and --ram");
    }
    if (image->kind == IMAGE_CPM && !model->disk_base && model->ram_size < RAM_48K) {
        return report_error(context, where, "a CP/M program needs --ram 48 or 56");
    }
    if (image->kind == IMAGE_CPM && machine_model_top(model) < CPM_LEAST_RAM) {
        return report_error(context, where, "CP/M needs 16 KB of RAM below the disk controller");
    }
    if (unpacker_end(image) && !check_unpacks(context, image, images, model)) {
        return false;
    }
    if (cartridge_copy_end(image) > model->ram_size) {
        return report_error(context, where,
                            "this ROM-PAC copies its program into RAM up to %04X; see --ram",
                            cartridge_copy_end(image) - 1);
    }
    return model_takes_as_cartridge(image, model->ram_size) || fit_check(context, image, model);
}

// Under the whole CP/M, a program has at least the memory that the console BDOS would leave it, but
// only with 56 KB, and only if nothing that comes with it lies up there.
static bool disks_cost_nothing(const Image *main, const ImageList *images, uint32_t ram_size) {
    for (size_t i = 0; i < images->count; i++) {
        Segment part = {.end = BDOS_START};
        if (images->items[i] != main && image_next_segment(images->items[i], &part) &&
            part.start < MONITOR_START) {
            return false;
        }
    }
    return ram_size == RAM_56K;
}

static bool choose_controller(Context *context, const BootOptions *options, const ImageList *images,
                              MachineModel *model) {
    if (!boot_has_disks(options) ||
        (options->disks_are_optional &&
         !disks_cost_nothing(boot_main_image(images), images, model->ram_size))) {
        return true;
    }
    const uint32_t usual = (has_slot(model->ram_size) ? RAM_48K : RAM_56K) - CONTROLLER_SIZE;
    model->disk_base = (uint16_t)(options->disk_base ? options->disk_base : usual);
    model->boot_rom = options->boot_rom;
    return !model->pac || model->disk_base < PAC_START ||
           report_error(context, in_file(NULL),
                        "a disk controller at %04X would lie in the ROM-PAC; see --disk-base",
                        model->disk_base);
}

static uint32_t choose_ram(Context *context, const BootOptions *options, const ImageList *images) {
    const Image *main = boot_main_image(images);
    uint32_t size = main ? 0 : RAM_32K;
    if (!main && boot_has_disks(options)) {
        size = options->disk_base >= PAC_START ? RAM_56K : RAM_48K;
    }
    for (size_t i = 0; i < images->count; i++) {
        const uint32_t needed = fit_ram_needed(images->items[i], options->basic_ram_needed);
        size = needed > size ? needed : size;
    }
    // A CP/M program gets RAM in the slot only if no cartridge is wanted there.
    if (main && main->kind == IMAGE_CPM && options->pac_was_chosen && options->pac) {
        size = RAM_48K;
    }
    // A snapshot's stack and work area lie at the top of the RAM that it had.
    if (options->ram_size && options->ram_size < size && main && main->kind == IMAGE_SNAPSHOT) {
        report_warning(context, in_file(main->origin), WARNING_IGNORED_OPTION,
                       "--ram has no effect: this snapshot needs %u KB", size / 1024);
        return size;
    }
    return options->ram_size ? options->ram_size : size;
}

bool model_choose(Context *context, const BootOptions *options, const ImageList *images,
                  uint8_t *cartridge, MachineModel *model) {
    const Image *main = boot_main_image(images);
    *model = (MachineModel){options->monitor, options->chargen, NULL,
                            choose_ram(context, options, images)};
    if (options->pac_was_chosen ||
        (main ? main->kind == IMAGE_BASIC : options->disk_base < PAC_START)) {
        model->pac = options->pac;
    }
    if (!has_slot(model->ram_size) && options->pac_was_chosen && options->pac) {
        return report_error(context, in_file(NULL), "with 56 KB, RAM takes the ROM-PAC slot");
    }
    if (!has_slot(model->ram_size)) {
        model->pac = NULL;
    }
    for (size_t i = 0; i < images->count; i++) {
        const Image *image = images->items[i];
        if (model_takes_as_cartridge(image, model->ram_size)) {
            if (!cartridge_from_image(context, image, model_entry_of(image), cartridge)) {
                return false;
            }
            model->pac = cartridge;
        }
    }
    if (!choose_controller(context, options, images, model)) {
        return false;
    }
    for (size_t i = 0; i < images->count; i++) {
        bool ok = check_runnable(context, images->items[i], images, model);
        for (size_t earlier = 0; ok && earlier < i; earlier++) {
            ok = fit_check_no_clash(context, images->items[earlier], images->items[i]);
        }
        if (!ok) {
            return false;
        }
    }
    return true;
}
