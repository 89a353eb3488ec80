#include "emu/session/boot.h"

#include "common/cartridge.h"
#include "common/text/search.h"
#include "emu/session/fit.h"

#include <stdio.h>
#include <string.h>

enum {
    CLEAR_SCREEN = 0x0C,
    BOOT_CYCLE_LIMIT = 30 * CPU_HZ,
};

const Image *boot_main_image(const ImageList *images) {
    const Image *main = NULL;
    for (size_t i = 0; i < images->count; i++) {
        const Image *image = images->items[i];
        if (image->kind == IMAGE_BASIC) {
            return image;
        }
        if (!main || (image->has_entry && !main->has_entry && main->kind == IMAGE_CODE)) {
            main = image;
        }
    }
    return main;
}

bool boot_pac_is_basic(const uint8_t *pac) {
    return bytes_find(pac, PAC_SIZE, "READY", strlen("READY")) != NULL;
}

// Runs with nothing attached, so what the firmware says on the way is no part of the transcript.
static bool run_to(Context *context, Machine *machine, uint16_t address) {
    MachineIo io = {0};
    machine_add_trap(machine, address);
    const MachineStop stop = machine_run(machine, &io, machine->cpu.cycles + BOOT_CYCLE_LIMIT);
    machine_remove_trap(machine, address);
    machine_io_free(&io);
    return stop == MACHINE_TRAPPED ||
           report_error(context, in_file(NULL),
                        "the firmware did not start (it never reached %04X); check the ROM files",
                        address);
}

// Runs until the firmware looks for a key. Then it clears the screen, so that a banner or a READY
// is not taken for the program's.
static bool run_to_clear_prompt(Context *context, Machine *machine) {
    if (!run_to(context, machine, machine->scan_entry)) {
        return false;
    }
    const Registers before = machine->cpu.registers;
    machine->cpu.registers.af = CLEAR_SCREEN << 8;
    machine_call(machine, MONITOR_VIDEO, MONITOR_WARM_START);
    const bool ok = run_to(context, machine, MONITOR_WARM_START);
    machine->cpu.registers = before;
    return ok;
}

// False with 56 KB, when RAM lies where a ROM-PAC would.
static bool has_slot(uint32_t ram_size) {
    return ram_size <= PAC_START;
}

// True if the image goes into the slot as a ROM-PAC, and so is not stored in RAM.
static bool is_cartridge(const Image *image, uint32_t ram_size) {
    return has_slot(ram_size) && image_is_rom_pac(image);
}

static uint16_t entry_of(const Image *image) {
    return image->has_entry ? image->entry : (uint16_t)image_extent(image).start;
}

void boot_store_image(Machine *machine, const Image *image, uint32_t from) {
    for (Segment part = {.end = from}; image_next_segment(image, &part);) {
        z80_load(&machine->cpu, part.start, image->memory + part.start, part.end - part.start);
    }
}

static void store_all(Machine *machine, const ImageList *images) {
    for (size_t i = 0; i < images->count; i++) {
        if (!is_cartridge(images->items[i], machine->ram_size)) {
            boot_store_image(machine, images->items[i], 0);
        }
    }
}

// As after GO: the command is in the buffer with HL at its end, where BASIC's self-start looks for
// a line number; IY is at the work area; and RET leads to the prompt.
static void enter_from_monitor(Machine *machine, uint16_t entry) {
    const uint16_t work_area = machine_work_area(machine);
    char command[16];
    const int length = snprintf(command, sizeof command, "GO %X\r", entry);
    if (work_area + sizeof command <= machine->ram_size) {
        z80_load(&machine->cpu, work_area, (const uint8_t *)command, (size_t)length);
    }
    machine->cpu.registers.hl = (uint16_t)(work_area + length - 1);
    machine->cpu.registers.iy = work_area;
    machine->cpu.registers.sp = work_area;
    machine_call(machine, entry, MONITOR_WARM_START);
}

static bool start_basic(Context *context, Machine *machine, const Image *image) {
    if (!image_has(image, BASIC_VARIABLES_POINTER)) {
        Segment program = {.end = BASIC_PROGRAM_START};
        image_next_segment(image, &program);
        machine_set_word(machine, BASIC_VARIABLES_POINTER, (uint16_t)program.end);
    }
    if (image->has_entry) {
        enter_from_monitor(machine, image->entry);
        return true;
    }
    // What CLOAD does after the last byte, which ends at a second READY; and then what RUN does.
    machine->cpu.registers.pc = BASIC_RELINK;
    if (!run_to_clear_prompt(context, machine)) {
        return false;
    }
    // Clearing has wiped whatever the image holds for the screen and the glyphs.
    boot_store_image(machine, image, SCREEN_START);
    machine_call(machine, BASIC_CLEAR, BASIC_RUN_ON);
    return true;
}

static void restore_snapshot(Machine *machine, const Image *image, uint32_t ram_size) {
    const MachineModel model = {image->memory + MONITOR_START, image->memory + CHARGEN_START, NULL,
                                ram_size};
    machine_init(machine, &model);
    z80_load(&machine->cpu, 0, image->memory, ADDRESS_SPACE);
    machine->cpu.registers = image->registers;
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
    if (image->kind == IMAGE_CPM && model->ram_size < RAM_48K) {
        return report_error(context, where, "a CP/M program needs --ram 48 or 56");
    }
    return is_cartridge(image, model->ram_size) || fit_check(context, image, model->ram_size);
}

// `cartridge` is room for a ROM-PAC made from one of the images.
static bool choose_model(Context *context, const BootOptions *options, const ImageList *images,
                         uint8_t *cartridge, MachineModel *model) {
    const Image *main = boot_main_image(images);
    *model = (MachineModel){options->monitor, options->chargen, NULL, main ? 0 : RAM_32K};
    for (size_t i = 0; i < images->count; i++) {
        const uint32_t needed = fit_ram_needed(images->items[i], options->basic_ram_needed);
        model->ram_size = needed > model->ram_size ? needed : model->ram_size;
    }
    // A CP/M program gets RAM in the slot only if no cartridge is wanted there.
    if (main && main->kind == IMAGE_CPM && options->pac_was_chosen && options->pac) {
        model->ram_size = RAM_48K;
    }
    // A snapshot's stack and work area lie at the top of the RAM that it had.
    if (options->ram_size && options->ram_size < model->ram_size && main &&
        main->kind == IMAGE_SNAPSHOT) {
        report_warning(context, in_file(main->origin), WARNING_IGNORED_OPTION,
                       "--ram has no effect: this snapshot needs %u KB", model->ram_size / 1024);
    } else if (options->ram_size) {
        model->ram_size = options->ram_size;
    }
    if (options->pac_was_chosen || !main || main->kind == IMAGE_BASIC) {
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
        if (is_cartridge(image, model->ram_size)) {
            if (!cartridge_from_image(context, image, entry_of(image), cartridge)) {
                return false;
            }
            model->pac = cartridge;
        }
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

bool boot_machine(Context *context, Machine *machine, const BootOptions *options,
                  const ImageList *images) {
    uint8_t cartridge[PAC_SIZE];
    MachineModel model;
    if (!choose_model(context, options, images, cartridge, &model)) {
        return false;
    }
    const Image *main = boot_main_image(images);
    if (main && main->kind == IMAGE_SNAPSHOT) {
        restore_snapshot(machine, main, model.ram_size);
        return true;
    }
    // CP/M was started from the Monitor, and a cartridge lay idle until a program called it.
    const uint8_t *idle_pac = main && main->kind == IMAGE_CPM ? model.pac : NULL;
    model.pac = idle_pac ? NULL : model.pac;
    machine_init(machine, &model);
    if (!main) {
        return true;
    }
    if (is_cartridge(main, model.ram_size)) {
        const bool ok = run_to(context, machine, PAC_COLD_START);
        store_all(machine, images);
        return ok;
    }
    if (!run_to_clear_prompt(context, machine)) {
        return false;
    }
    store_all(machine, images);
    if (main->kind == IMAGE_BASIC) {
        return start_basic(context, machine, main);
    }
    if (idle_pac) {
        z80_load(&machine->cpu, PAC_START, idle_pac, PAC_SIZE);
    }
    if (main->kind == IMAGE_CPM) {
        z80_load(&machine->cpu, BDOS_START, options->bdos, options->bdos_size);
        enter_from_monitor(machine, BDOS_START);
        return run_to(context, machine, CPM_START);
    }
    enter_from_monitor(machine, entry_of(main));
    return true;
}

Image *machine_snapshot(const Machine *machine, const char *origin) {
    Image *image = image_new(IMAGE_SNAPSHOT, origin);
    image_put(image, 0, machine->cpu.memory, ADDRESS_SPACE);
    image->registers = machine->cpu.registers;
    // No snapshot format can say "halted", so it runs the HALT again.
    image->registers.pc = (uint16_t)(image->registers.pc - machine->cpu.halted);
    return image;
}
