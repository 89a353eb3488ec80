#include "emu/session/entering.h"

#include <stdio.h>

enum {
    CLEAR_SCREEN = 0x0C,
    BOOT_CYCLE_LIMIT = 30 * CPU_HZ,
};

bool firmware_run_to(Context *context, Machine *machine, uint16_t address) {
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

bool firmware_run_to_clear_prompt(Context *context, Machine *machine) {
    if (!firmware_run_to(context, machine, machine->scan_entry)) {
        return false;
    }
    const Registers before = machine->cpu.registers;
    machine->cpu.registers.af = CLEAR_SCREEN << 8;
    machine_call(machine, MONITOR_VIDEO, MONITOR_WARM_START);
    const bool ok = firmware_run_to(context, machine, MONITOR_WARM_START);
    machine->cpu.registers = before;
    return ok;
}

void enter_from_monitor(Machine *machine, uint16_t entry) {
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

bool enter_c_main(Context *context, Machine *machine, const Image *program) {
    const CompiledProgram *compiled = &program->map.compiled;
    if (!is_compiled(compiled) || program->entry != compiled->start) {
        return true;
    }
    machine_add_trap(machine, compiled->refusal);
    const bool ok = firmware_run_to(context, machine, compiled->main);
    machine_remove_trap(machine, compiled->refusal);
    return ok && (machine->cpu.registers.pc == compiled->main ||
                  report_error(context, in_file(program->origin),
                               "the program does not fit below the top of RAM, which is %04X",
                               machine_word(machine, TOP_OF_RAM_WORD)));
}
