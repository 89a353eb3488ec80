#include "tests/firmware/monitor_rig.h"

#include <stdlib.h>
#include <string.h>

enum {
    PATIENCE = 60 * CPU_HZ,
    RETURN_ADDRESS = RIG_STACK_TOP,
    UNUSED_STACK = 0xA5,
    VIDEO = 0xE01B,
    WARM_START = 0xE003,
    LEADER_ZEROS = 100,
    BLOCK_SIZE = 256,
};

MonitorRig *monitor_rig_new(const uint8_t *monitor, const uint8_t *pac, uint32_t ram_size) {
    static const uint8_t blank_font[CHARGEN_SIZE];
    MonitorRig *rig = allocate(1, sizeof *rig);
    machine_init(&rig->machine, &(MachineModel){monitor, blank_font, pac, ram_size});
    return rig;
}

MonitorRig *monitor_rig_start(const uint8_t *monitor) {
    MonitorRig *rig = monitor_rig_new(monitor, NULL, RIG_RAM_SIZE);
    monitor_rig_run_to(rig, rig->machine.scan_entry);
    monitor_rig_call(rig, VIDEO, (Registers){.af = '\f' << 8});
    rig->machine.cpu.registers.pc = WARM_START;
    monitor_rig_run_to(rig, rig->machine.scan_entry);
    buffer_truncate(&rig->io.transcript, 0);
    return rig;
}

void monitor_rig_free(MonitorRig *rig) {
    machine_io_free(&rig->io);
    free(rig);
}

static bool run_to_within(MonitorRig *rig, uint16_t address, uint64_t cycles) {
    machine_add_trap(&rig->machine, address);
    const MachineStop stop = machine_run(&rig->machine, &rig->io, rig->machine.cpu.cycles + cycles);
    machine_remove_trap(&rig->machine, address);
    return stop == MACHINE_TRAPPED;
}

bool monitor_rig_run_to(MonitorRig *rig, uint16_t address) {
    return run_to_within(rig, address, PATIENCE);
}

static uint32_t stack_bytes_used(const MonitorRig *rig) {
    uint32_t lowest = RIG_STACK_BOTTOM;
    while (rig->machine.cpu.memory[lowest] == UNUSED_STACK) {
        lowest++;
    }
    return RIG_STACK_TOP - 2 - (lowest & ~1U);
}

static void prepare_call(MonitorRig *rig, Registers registers) {
    uint8_t unused[RIG_STACK_TOP - RIG_STACK_BOTTOM];
    memset(unused, UNUSED_STACK, sizeof unused);
    monitor_rig_put(rig, RIG_STACK_BOTTOM, unused, sizeof unused);
    buffer_truncate(&rig->io.transcript, 0);
    registers.sp = RIG_STACK_TOP;
    rig->machine.cpu.registers = registers;
}

static RoutineResult finish_call(MonitorRig *rig) {
    const Z80 *cpu = &rig->machine.cpu;
    const uint64_t start = cpu->cycles;
    bool returned = false;
    if (rig->release_after) {
        returned = run_to_within(rig, RETURN_ADDRESS, rig->release_after);
        rig->machine.keyboard = (Keyboard){0};
    }
    returned = returned || monitor_rig_run_to(rig, RETURN_ADDRESS);
    return (RoutineResult){returned && cpu->registers.sp == RIG_STACK_TOP,
                           cpu->registers,
                           (uint8_t)(cpu->registers.af >> 8),
                           cpu->registers.af & RIG_ZERO,
                           cpu->cycles - start,
                           stack_bytes_used(rig)};
}

RoutineResult monitor_rig_call(MonitorRig *rig, uint16_t routine, Registers registers) {
    prepare_call(rig, registers);
    machine_call(&rig->machine, routine, RETURN_ADDRESS);
    return finish_call(rig);
}

RoutineResult monitor_rig_enter(MonitorRig *rig, uint16_t routine, Registers registers,
                                uint16_t pushed) {
    prepare_call(rig, registers);
    machine_call(&rig->machine, routine, RETURN_ADDRESS);
    machine_call(&rig->machine, routine, pushed);
    return finish_call(rig);
}

const char *monitor_rig_type(MonitorRig *rig, const char *keys) {
    buffer_truncate(&rig->io.transcript, 0);
    buffer_append_text(&rig->io.keys, keys);
    bool scanning = true;
    while (scanning && rig->machine.typist.typed < rig->io.keys.length) {
        scanning = monitor_rig_run_to(rig, rig->machine.scan_entry);
    }
    return buffer_text(&rig->io.transcript);
}

Registers monitor_rig_registers(Random *random) {
    Registers registers = {.iy = RIG_WORK_AREA};
    uint16_t *const pairs[] = {&registers.af,     &registers.bc,     &registers.de,
                               &registers.hl,     &registers.ix,     &registers.af_alt,
                               &registers.bc_alt, &registers.de_alt, &registers.hl_alt};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        *pairs[i] = (uint16_t)random_next(random);
    }
    return registers;
}

void monitor_rig_put(MonitorRig *rig, uint16_t address, const void *bytes, size_t count) {
    z80_load(&rig->machine.cpu, address, bytes, count);
}

void monitor_rig_poke(MonitorRig *rig, uint16_t address, uint8_t byte) {
    monitor_rig_put(rig, address, &byte, 1);
}

void append_tape_section(Buffer *tape, const void *bytes, size_t count) {
    buffer_append_repeated(tape, 0, LEADER_ZEROS);
    buffer_append_byte(tape, 1);
    uint8_t checksum = 0;
    for (size_t i = 0; i < count; i++) {
        const uint8_t byte = ((const uint8_t *)bytes)[i];
        buffer_append_byte(tape, byte);
        checksum = (uint8_t) ~(byte - checksum);
        if (i % BLOCK_SIZE == BLOCK_SIZE - 1 || i == count - 1) {
            buffer_append_byte(tape, checksum);
            checksum = 0;
        }
    }
}
