#include "emu/session/cpm.h"

#include "common/unpacker_mark.h"
#include "emu/session/entering.h"

#include <string.h>

// The console BDOS begins with three jumps.
enum { BDOS_PROGRAM_ENDED = BDOS_START + 3, BDOS_UNSUPPORTED_CALL = BDOS_START + 6 };
// What it gives in place of a function's number.
enum { BIOS_DISK_CALL = 0xFF };
enum { PAGE_SIZE = 0x100 };

bool cpm_start_console(Context *context, Machine *machine, const uint8_t *bdos, size_t size) {
    z80_load(&machine->cpu, BDOS_START, bdos, size);
    enter_from_monitor(machine, BDOS_START);
    return firmware_run_to(context, machine, CPM_START);
}

// The system has moved itself up, and a program should not find its old copy.
static void clear_program_area(Machine *machine) {
    static const uint8_t zeros[PAGE_SIZE] = {0};
    const uint32_t end = cpm_system_of(machine).start;
    for (uint32_t page = CPM_START; page < end; page += PAGE_SIZE) {
        if (memcmp(machine->cpu.memory + page, zeros, PAGE_SIZE) != 0) {
            z80_load(&machine->cpu, page, zeros, PAGE_SIZE);
        }
    }
}

bool cpm_start_with_disks(Context *context, Machine *machine, const uint8_t *system,
                          const char *tail) {
    Z80 *cpu = &machine->cpu;
    const uint8_t length = (uint8_t)(tail ? strlen(tail) : 0);
    z80_load(cpu, CPM_LOAD_ADDRESS, system, CPM_SYSTEM_SIZE);
    z80_load(cpu, CPM_LOAD_ADDRESS + CPM_COMMAND_OFFSET, &length, 1);
    z80_load(cpu, CPM_LOAD_ADDRESS + CPM_COMMAND_OFFSET + 1, (const uint8_t *)tail, length);
    machine_set_word(machine, CPM_REGISTERS_POINTER,
                     (uint16_t)(machine->controller.base + CONTROLLER_REGISTERS));
    enter_from_monitor(machine, CPM_HOSTED_START);
    if (!firmware_run_to(context, machine, CPM_START)) {
        return false;
    }
    clear_program_area(machine);
    return true;
}

static uint8_t sample_of_file_code(const Machine *machine, uint16_t start, size_t index) {
    const size_t offset = CPM_FILE_CODE + index * (CPM_FILE_CODE_SIZE / CPM_SAMPLES);
    return machine->cpu.memory[(uint16_t)(start + offset)];
}

CpmSystem cpm_system_of(const Machine *machine) {
    if (!machine->controller.base) {
        return (CpmSystem){BDOS_START, BDOS_PROGRAM_ENDED, BDOS_UNSUPPORTED_CALL};
    }
    const uint16_t page = machine_word(machine, CPM_ENTRY_POINTER) & 0xFF00;
    CpmSystem system = {page, page + CPM_PROGRAM_ENDED, page + CPM_DISK_ERROR,
                        page + CPM_FILE_MISSING};
    for (size_t i = 0; i < CPM_SAMPLES; i++) {
        system.samples[i] = sample_of_file_code(machine, page, i);
    }
    return system;
}

// A few of the samples may be the system's own variables.
bool cpm_is_overwritten(const CpmSystem *system, const Machine *machine) {
    size_t changed = 0;
    for (size_t i = 0; system->missing && i < CPM_SAMPLES; i++) {
        changed += sample_of_file_code(machine, system->start, i) != system->samples[i];
    }
    return changed > CPM_SAMPLES * 3 / 4;
}

static bool loads_within(const ImageList *images, Segment range) {
    for (size_t i = 0; i < images->count; i++) {
        Segment part = {.end = range.start};
        if (image_next_segment(images->items[i], &part) && part.start < range.end) {
            return true;
        }
    }
    return false;
}

bool cpm_fits_under_console(const ImageList *images) {
    for (size_t i = 0; i < images->count; i++) {
        if (unpacker_end(images->items[i]) > BDOS_START) {
            return false;
        }
    }
    return !loads_within(images, (Segment){BDOS_START, MONITOR_START});
}

void cpm_lower_stack(Machine *machine, const ImageList *images) {
    const uint32_t top = cpm_system_of(machine).start;
    if (!loads_within(images, (Segment){top - CPM_COMMANDS_SIZE, top})) {
        static const uint8_t warm_boot[] = {0, 0};
        machine->cpu.registers.sp = (uint16_t)(top - sizeof warm_boot);
        z80_load(&machine->cpu, machine->cpu.registers.sp, warm_boot, sizeof warm_boot);
    }
}

static bool report_disk_error(Context *context, Location where, const Registers *registers) {
    const int drive = 'A' + (uint8_t)registers->bc;
    switch (registers->af >> 8) {
    case CPM_NO_DISK:
        return report_error(context, where, "the program asked for drive %c, which %s",
                            drive <= 'Z' ? drive : '?',
                            drive < 'A' + DRIVE_COUNT ? "is empty; each --disk fills the next drive"
                                                      : "does not exist; the drives are A to D");
    case CPM_READ_ONLY_DISK:
        return report_error(context, where, "the program wrote to drive %c, which is protected",
                            drive);
    case CPM_READ_ONLY_FILE:
        return report_error(context, where, "the program changed a read-only file on drive %c",
                            drive);
    default:
        return report_error(context, where, "the program met a bad sector on drive %c", drive);
    }
}

bool cpm_report_refusal(Context *context, Location where, const Machine *machine) {
    const Registers *registers = &machine->cpu.registers;
    if (machine->controller.base) {
        return report_disk_error(context, where, registers);
    }
    if ((uint8_t)registers->bc == BIOS_DISK_CALL) {
        emit_error(context, where, "the program called the BIOS for a disk; there is none");
    } else {
        emit_error(context, where,
                   "the program called BDOS function %u; there is no disk, and only the console "
                   "functions (0-12) exist",
                   registers->bc & 0xFFU);
    }
    report_note(context, where, "--disk FOLDER gives it files, and leaves it less memory");
    return false;
}
