#include "tests/firmware/cpm/rig.h"

#include "firmware/firmware.h"
#include "pack/disk/files.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATIENCE = 120 * CPU_HZ, BDOS_CALL = 0x0005, WARM_BOOT_POINTER = 0x0001, JUMP_SIZE = 3 };
enum { CALLERS_STACK = CPM_RIG_RETURN, KEPT_IX = 0x1234, KEPT_IY = 0x5678 };
// More scans in a row than the system makes on its way through any text.
enum { IDLE_SCANS = 20 };

static const Disk *fetch_disk(void *disk) {
    return disk;
}

CpmRig *cpm_rig_new(uint32_t ram_size, uint16_t disk_base, size_t disk_count) {
    CpmRig *rig = allocate(1, sizeof *rig);
    machine_init(&rig->machine, &(MachineModel){.monitor = firmware_monitor.bytes,
                                                .chargen = firmware_chargen.bytes,
                                                .ram_size = ram_size,
                                                .disk_base = disk_base,
                                                .boot_rom = firmware_boot.bytes});
    DiskSource sources[DRIVE_COUNT] = {0};
    for (size_t i = 0; i < DRIVE_COUNT; i++) {
        disk_format_tracks(&rig->disks[i], 0, DISK_TRACKS);
        disk_put_system(&rig->disks[i], firmware_cpm.bytes, firmware_cpm.size);
        sources[i] = i < disk_count ? (DiskSource){fetch_disk, &rig->disks[i]} : (DiskSource){0};
    }
    rig->io.drives = drives_new(sources, 0);
    rig->io.has_printer = true;
    assert_true(cpm_rig_run_to(rig, rig->machine.scan_entry));
    return rig;
}

static void find_system(CpmRig *rig) {
    rig->bdos_page = machine_word(&rig->machine, CPM_ENTRY_POINTER) & 0xFF00;
    rig->bios = machine_word(&rig->machine, WARM_BOOT_POINTER) & 0xFF00;
}

CpmRig *cpm_rig_hosted(size_t disk_count, const char *tail) {
    CpmRig *rig = cpm_rig_new(0xE000, 0xDC00, disk_count);
    const uint8_t length = (uint8_t)strlen(tail);
    cpm_rig_put(rig, CPM_LOAD_ADDRESS, firmware_cpm.bytes, firmware_cpm.size);
    cpm_rig_put(rig, CPM_LOAD_ADDRESS + CPM_COMMAND_OFFSET, &length, 1);
    cpm_rig_put(rig, CPM_LOAD_ADDRESS + CPM_COMMAND_OFFSET + 1, tail, length);
    machine_set_word(&rig->machine, CPM_REGISTERS_POINTER, 0xDC00 + CONTROLLER_REGISTERS);
    rig->machine.cpu.registers.pc = CPM_HOSTED_START;
    assert_true(cpm_rig_run_to(rig, CPM_START));
    find_system(rig);
    return rig;
}

const char *cpm_rig_boot(CpmRig *rig) {
    char command[16];
    const int length = snprintf(command, sizeof command, "GO %X\r", rig->machine.controller.base);
    const char *shown = cpm_rig_type(rig, command);
    find_system(rig);
    return shown + length;
}

CpmRig *cpm_rig_booted(size_t disk_count) {
    CpmRig *rig = cpm_rig_new(0xC000, 0xBC00, disk_count);
    assert_contains(cpm_rig_boot(rig), "A>");
    return rig;
}

void cpm_rig_free(CpmRig *rig) {
    assert_false(rig->machine.mishaps &
                 (mishap_bit(MISHAP_DISK_OVERRUN) | mishap_bit(MISHAP_LATE_WRITE) |
                  mishap_bit(MISHAP_EARLY_STEP) | mishap_bit(MISHAP_HEAD_MOVING) |
                  mishap_bit(MISHAP_DRIVE_STARTING)));
    drives_free(rig->io.drives);
    rig->io.drives = NULL;
    machine_io_free(&rig->io);
    free(rig);
}

void cpm_rig_insert(CpmRig *rig, size_t drive, bool is_protected) {
    drives_insert(rig->io.drives, rig->machine.controller.changes, drive,
                  (DiskSource){fetch_disk, &rig->disks[drive], is_protected});
}

const Disk *cpm_rig_disk(CpmRig *rig, size_t drive) {
    return drives_disk(rig->io.drives, rig->machine.controller.changes, drive);
}

static DiskName name_of(const char *text) {
    DiskName name;
    assert_true(disk_name_of_text(text, &name));
    return name;
}

void cpm_rig_add_file(CpmRig *rig, size_t drive, const char *name, const void *bytes,
                      size_t count) {
    memmove(&rig->disks[drive], cpm_rig_disk(rig, drive), sizeof(Disk));
    DiskWriter writer = disk_writer(&rig->disks[drive], DISK_TRACKS);
    const DiskName disk_name = name_of(name);
    assert_true(disk_file_add(&writer, &disk_name, bytes, count));
    cpm_rig_insert(rig, drive, false);
}

bool cpm_rig_read_file(CpmRig *rig, size_t drive, const char *name, Buffer *bytes) {
    const Disk *disk = cpm_rig_disk(rig, drive);
    DiskDirectory directory = disk_directory_read(disk, DISK_TRACKS);
    const DiskName disk_name = name_of(name);
    const DiskFile *file = disk_directory_find(&directory, &disk_name);
    const bool is_found = file != NULL;
    if (is_found) {
        assert_null(file->fault);
        disk_file_read(disk, file, bytes);
    }
    disk_directory_free(&directory);
    return is_found;
}

bool cpm_rig_run_to(CpmRig *rig, uint16_t address) {
    machine_add_trap(&rig->machine, address);
    const MachineStop stop =
        machine_run(&rig->machine, &rig->io, rig->machine.cpu.cycles + PATIENCE);
    machine_remove_trap(&rig->machine, address);
    return stop == MACHINE_TRAPPED;
}

// False if a disk error stopped it.
static bool run_routine(CpmRig *rig, uint16_t routine, uint16_t bc, uint16_t de) {
    Registers *registers = &rig->machine.cpu.registers;
    *registers = (Registers){.bc = bc, .de = de, .ix = KEPT_IX, .iy = KEPT_IY, .sp = CALLERS_STACK};
    buffer_truncate(&rig->io.transcript, 0);
    machine_call(&rig->machine, routine, CPM_RIG_RETURN);
    machine_add_trap(&rig->machine, rig->bdos_page + CPM_DISK_ERROR);
    assert_true(cpm_rig_run_to(rig, CPM_RIG_RETURN));
    machine_remove_trap(&rig->machine, rig->bdos_page + CPM_DISK_ERROR);
    if (registers->pc != CPM_RIG_RETURN) {
        return false;
    }
    assert_int_equal(registers->sp, CALLERS_STACK);
    assert_int_equal(registers->ix, KEPT_IX);
    assert_int_equal(registers->iy, KEPT_IY);
    return true;
}

uint32_t cpm_rig_call(CpmRig *rig, CpmFunction function, uint16_t argument) {
    const Registers *registers = &rig->machine.cpu.registers;
    const uint16_t beneath_stack = CALLERS_STACK - 4;
    machine_set_word(&rig->machine, beneath_stack, KEPT_IX);
    if (!run_routine(rig, BDOS_CALL, (uint16_t)(0xAA00 | function), argument)) {
        return CPM_STOPPED + (uint32_t)(registers->af >> 8);
    }
    assert_int_equal(machine_word(&rig->machine, beneath_stack), KEPT_IX);
    assert_int_equal(registers->hl, (registers->bc & 0xFF00) | registers->af >> 8);
    return registers->hl;
}

uint32_t cpm_rig_call_fcb(CpmRig *rig, CpmFunction function, uint8_t *fcb) {
    cpm_rig_put(rig, CPM_RIG_FCB, fcb, CPM_FCB_SIZE);
    const uint32_t answer = cpm_rig_call(rig, function, CPM_RIG_FCB);
    memcpy(fcb, rig->machine.cpu.memory + CPM_RIG_FCB, CPM_FCB_SIZE);
    return answer;
}

uint16_t cpm_rig_call_bios(CpmRig *rig, CpmBiosEntry entry, uint16_t bc, uint16_t de) {
    const Registers *registers = &rig->machine.cpu.registers;
    assert_true(run_routine(rig, (uint16_t)(rig->bios + JUMP_SIZE * entry), bc, de));
    return entry == CPM_BIOS_SELECT || entry == CPM_BIOS_TRANSLATE ? registers->hl
                                                                   : registers->af >> 8;
}

void cpm_fcb_init(uint8_t *fcb, uint8_t drive, const char *name) {
    memset(fcb, 0, CPM_FCB_SIZE);
    fcb[0] = drive;
    memcpy(fcb + 1, name, CPM_FCB_EXTENT - 1);
}

const char *cpm_rig_type(CpmRig *rig, const char *keys) {
    const Machine *machine = &rig->machine;
    buffer_truncate(&rig->io.transcript, 0);
    buffer_append_text(&rig->io.keys, keys);
    for (size_t idle = 0; idle < IDLE_SCANS;) {
        const uint64_t before =
            machine->shown + machine->typist.typed + machine->controller.traffic;
        assert_true(cpm_rig_run_to(rig, machine->scan_entry));
        const uint64_t after = machine->shown + machine->typist.typed + machine->controller.traffic;
        idle = after == before ? idle + 1 : 0;
    }
    return buffer_text(&rig->io.transcript);
}

void cpm_rig_put(CpmRig *rig, uint16_t address, const void *bytes, size_t count) {
    z80_load(&rig->machine.cpu, address, bytes, count);
}
