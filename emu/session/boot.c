#include "emu/session/boot.h"

#include "common/text/search.h"
#include "emu/session/entering.h"
#include "emu/session/fit.h"
#include "emu/session/model.h"

#include <string.h>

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

void boot_store_image(Machine *machine, const Image *image, uint32_t from) {
    for (Segment part = {.end = from}; image_next_segment(image, &part);) {
        z80_load(&machine->cpu, part.start, image->memory + part.start, part.end - part.start);
    }
}

static void store_all(Machine *machine, const MachineModel *model, const ImageList *images) {
    for (size_t i = 0; i < images->count; i++) {
        if (!model_takes_as_cartridge(images->items[i], model->ram_size)) {
            boot_store_image(machine, images->items[i], 0);
        }
    }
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
    if (!firmware_run_to_clear_prompt(context, machine)) {
        return false;
    }
    // Clearing has wiped whatever the image holds for the screen and the glyphs.
    boot_store_image(machine, image, SCREEN_START);
    machine_call(machine, BASIC_CLEAR, BASIC_RUN_ON);
    return true;
}

static void restore_snapshot(Machine *machine, const Image *image, const MachineModel *chosen) {
    const MachineModel model = {image->memory + MONITOR_START,
                                image->memory + CHARGEN_START,
                                NULL,
                                chosen->ram_size,
                                chosen->disk_base,
                                chosen->boot_rom};
    machine_init(machine, &model);
    z80_load(&machine->cpu, 0, image->memory, ADDRESS_SPACE);
    machine_fit_controller(machine, &model);
    machine->cpu.registers = image->registers;
}

// The system needs low memory to set itself up in, so the program is stored last.
static bool start_cpm(Context *context, Machine *machine, const BootOptions *options,
                      const MachineModel *model, const ImageList *images) {
    if (!model->disk_base) {
        store_all(machine, model, images);
        return cpm_start_console(context, machine, options->bdos, options->bdos_size);
    }
    bool ok = cpm_start_with_disks(context, machine, options->cpm, options->tail);
    for (size_t i = 0; ok && i < images->count; i++) {
        ok = fit_check_under_system(context, images->items[i], cpm_system_of(machine).start,
                                    machine->ram_size - MONITOR_RAM_SIZE);
    }
    store_all(machine, model, images);
    return ok;
}

bool boot_machine(Context *context, Machine *machine, const BootOptions *options,
                  const ImageList *images) {
    uint8_t cartridge[PAC_SIZE];
    MachineModel model;
    if (!model_choose(context, options, images, cartridge, &model)) {
        return false;
    }
    const Image *main = boot_main_image(images);
    if (main && main->kind == IMAGE_SNAPSHOT) {
        restore_snapshot(machine, main, &model);
        return true;
    }
    // CP/M was started from the Monitor, and a cartridge lay idle until a program called it.
    const bool is_cpm = main ? main->kind == IMAGE_CPM : model.disk_base != 0;
    const uint8_t *idle_pac = is_cpm ? model.pac : NULL;
    model.pac = idle_pac ? NULL : model.pac;
    machine_init(machine, &model);
    if (!main && !is_cpm) {
        return true;
    }
    if (main && model_takes_as_cartridge(main, model.ram_size)) {
        const bool ok = firmware_run_to(context, machine, PAC_COLD_START);
        store_all(machine, &model, images);
        return ok && enter_c_main(context, machine, main);
    }
    if (!firmware_run_to_clear_prompt(context, machine)) {
        return false;
    }
    if (idle_pac) {
        z80_load(&machine->cpu, PAC_START, idle_pac, PAC_SIZE);
    }
    if (main && is_cpm) {
        return start_cpm(context, machine, options, &model, images);
    }
    store_all(machine, &model, images);
    if (main && main->kind == IMAGE_BASIC) {
        return start_basic(context, machine, main);
    }
    enter_from_monitor(machine, main ? model_entry_of(main) : model.disk_base);
    return !main || enter_c_main(context, machine, main);
}

Image *machine_snapshot(const Machine *machine, const char *origin) {
    Image *image = image_new(IMAGE_SNAPSHOT, origin);
    image_put(image, 0, machine->cpu.memory, ADDRESS_SPACE);
    image->registers = machine->cpu.registers;
    // No snapshot format can say "halted", so it runs the HALT again.
    image->registers.pc = (uint16_t)(image->registers.pc - machine->cpu.halted);
    return image;
}
