#include "emu/machine/machine.h"

#include "emu/machine/video.h"

#include <assert.h>
#include <string.h>

enum {
    PORT_UART_DATA = 0xFC,
    PORT_UART_STATUS = 0xFD,
    PORT_CONTROL = 0xFE,
    PORT_PARALLEL = 0xFF,
    CONTROL_ROW = 0x0F,
    KEY_COLUMNS = 0x1F,
    SYNC_BIT = 0x20,
    OPCODE_JP = 0xC3,
};

// Games spend much of their time scanning the keys, so what port FE gave is kept for as long as it
// must give the same, but for the sync bit. There is a place for each row, as read by the Monitor
// or not, and as chosen by the Monitor or not.
typedef struct {
    uint64_t known; // a bit for each place. Whatever else happens on the bus clears them
    uint64_t until;
    uint8_t bits[4 * (CONTROL_ROW + 1)];
} KeptScan;

typedef struct {
    Machine *machine;
    MachineIo *io;
    bool scanning; // a port has asked to stop for that
    KeptScan scan;
} Bus;

static bool stops_at_scan(const Machine *machine, const MachineIo *io) {
    return io->scan_stop_from && machine->cpu.cycles >= io->scan_stop_from;
}

static void note(Machine *machine, MishapKind kind) {
    machine->mishaps |= mishap_bit(kind);
}

static uint8_t read_uart(Machine *machine, const MachineIo *io) {
    const uint8_t byte = uart_read_data(&machine->uart, io, machine->cpu.cycles);
    note(machine, uart_read_mishap(&machine->uart, io));
    return byte;
}

// A key that is on its way down is never held back.
static Buffer keys_to_type(Machine *machine, const MachineIo *io) {
    const TypistPhase phase = machine->typist.phase;
    return phase == TYPIST_PAUSING || phase == TYPIST_SHIFTING || phase == TYPIST_PRESSING
               ? io->keys
               : prompt_wait_filter(&machine->prompt_wait, &io->keys, machine->typist.typed,
                                    machine->controller.traffic, machine->cpu.cycles);
}

static uint8_t typists_keys(Machine *machine, const MachineIo *io, uint8_t row) {
    Typist *typist = &machine->typist;
    const uint64_t now = machine->cpu.cycles;
    const size_t next = typist->typed;
    const Buffer keys = keys_to_type(machine, io);
    const uint8_t down = typist_read(typist, &keys, row, machine_in_monitor(machine), now);
    if (typist->typed != next && keys.bytes[next] == '\r') {
        prompt_wait_begin(&machine->prompt_wait, keys.length - typist->typed, now);
    }
    return down;
}

static void tell_typist(Machine *machine, const MachineIo *io, KeyReader routine) {
    const Buffer keys = keys_to_type(machine, io);
    typist_enter(&machine->typist, &keys, routine);
}

static inline uint8_t key_row(const Machine *machine) {
    return machine->uart.control & CONTROL_ROW;
}

static inline uint32_t scan_place(const Machine *machine) {
    return key_row(machine) * 4U + machine_in_monitor(machine) * 2U + machine->selected_by_monitor;
}

static inline uint8_t sync_bit(const Machine *machine) {
    return video_sync(machine->cpu.cycles) ? SYNC_BIT : 0;
}

// Lowers `*steady_until` to when another such read might differ or have an effect.
static uint8_t keys_down(Machine *machine, const MachineIo *io, uint64_t *steady_until) {
    const uint8_t row = key_row(machine);
    const bool by_monitor = machine_in_monitor(machine);
    uint8_t down = machine->keyboard.rows[row];
    if (machine->break_key_held && row == keyboard_row_of(MATRIX_RUN_STOP)) {
        down |= keyboard_bit_of(MATRIX_RUN_STOP);
    }
    // A program that has chosen no row is after the sync bit, not a key.
    if (typist_is_done(&machine->typist, &io->keys) ||
        (!by_monitor && machine->selected_by_monitor)) {
        return down;
    }
    const uint64_t until = prompt_wait_is_idle(&machine->prompt_wait)
                               ? typist_steady_until(&machine->typist, row, by_monitor)
                               : 0;
    *steady_until = until < *steady_until ? until : *steady_until;
    return down | (machine->cpu.cycles < until ? typist_keys_down(&machine->typist, row)
                                               : typists_keys(machine, io, row));
}

static __attribute__((noinline)) uint8_t read_control(Bus *bus) {
    Machine *machine = bus->machine;
    KeptScan *scan = &bus->scan;
    const uint64_t now = machine->cpu.cycles, busy_until = machine->parallel.busy_until;
    if (!scan->known || now >= scan->until) {
        scan->known = 0;
        scan->until = now < busy_until ? busy_until : UINT64_MAX;
    }
    const uint8_t bits = (keys_down(machine, bus->io, &scan->until) ^ KEY_COLUMNS) |
                         parallel_handshake(&machine->parallel, bus->io, now);
    scan->known |= UINT64_C(1) << scan_place(machine);
    scan->bits[scan_place(machine)] = bits;
    return bits | sync_bit(machine);
}

static __attribute__((noinline)) uint8_t read_other_port(Bus *bus, uint16_t port) {
    Machine *machine = bus->machine;
    const uint64_t now = machine->cpu.cycles;
    bus->scan.known = 0;
    switch ((uint8_t)port) {
    case PORT_UART_DATA:
        return read_uart(machine, bus->io);
    case PORT_UART_STATUS:
        return uart_read_status(&machine->uart, bus->io, now);
    case PORT_PARALLEL:
        return parallel_read(&machine->parallel, bus->io, now);
    default:
        return MACHINE_UNMAPPED;
    }
}

static uint8_t read_port(void *owner, uint16_t port) {
    Bus *bus = owner;
    const Machine *machine = bus->machine;
    const uint32_t place = scan_place(machine);
    if ((uint8_t)port != PORT_CONTROL) {
        return read_other_port(bus, port);
    }
    if (__builtin_expect(bus->scan.known >> place & 1 && machine->cpu.cycles < bus->scan.until,
                         1)) {
        return bus->scan.bits[place] | sync_bit(machine);
    }
    return read_control(bus);
}

static __attribute__((noinline)) void write_any_port(Bus *bus, uint16_t port, uint8_t value) {
    Machine *machine = bus->machine;
    const uint64_t now = machine->cpu.cycles;
    bus->scan.known = 0;
    switch ((uint8_t)port) {
    case PORT_CONTROL:
        machine->selected_by_monitor = machine_in_monitor(machine);
        note(machine, uart_set_control(&machine->uart, bus->io, value, now));
        if (!machine->selected_by_monitor && stops_at_scan(machine, bus->io)) {
            bus->scanning = true;
            z80_request_stop(&machine->cpu);
        }
        break;
    case PORT_UART_DATA:
        note(machine, uart_write_data(&machine->uart, bus->io, value, now));
        break;
    case PORT_UART_STATUS:
        uart_set_format(&machine->uart, value);
        break;
    case PORT_PARALLEL:
        note(machine, parallel_write(&machine->parallel, bus->io, value, now));
        break;
    default:
        break;
    }
}

// A write that only chooses a row makes no further call.
static void write_port(void *owner, uint16_t port, uint8_t value) {
    Bus *bus = owner;
    Machine *machine = bus->machine;
    const bool by_monitor = machine_in_monitor(machine);
    if ((uint8_t)port == PORT_CONTROL && (by_monitor || !stops_at_scan(machine, bus->io)) &&
        uart_choose_row(&machine->uart, value)) {
        machine->selected_by_monitor = by_monitor;
    } else {
        write_any_port(bus, port, value);
    }
}

static void follow_controller(Bus *bus) {
    Machine *machine = bus->machine;
    const MachineIo *io = bus->io;
    bus->scan.known = 0;
    if (machine->controller.traffic && !machine->prompt_wait.traffic) {
        prompt_wait_start(&machine->prompt_wait, machine->typist.typed ? 0 : io->keys.length,
                          machine->cpu.cycles);
    }
    machine->mishaps |= machine->controller.mishaps;
    machine->controller.mishaps = 0;
}

static uint8_t read_controller(void *owner, uint16_t address) {
    Bus *bus = owner;
    Machine *machine = bus->machine;
    Z80 *cpu = &machine->cpu;
    uint8_t value = cpu->memory[address];
    if (address % CONTROLLER_SIZE >= CONTROLLER_REGISTERS) {
        const uint64_t now = cpu->cycles;
        z80_wait(cpu, controller_read(&machine->controller, bus->io->drives, address, now, &value));
        z80_promise_steady(cpu, controller_steady_until(address, now));
        follow_controller(bus);
    }
    return value;
}

static void write_controller(void *owner, uint16_t address, uint8_t value) {
    Bus *bus = owner;
    Machine *machine = bus->machine;
    Z80 *cpu = &machine->cpu;
    if (address % CONTROLLER_SIZE >= CONTROLLER_REGISTERS) {
        z80_wait(cpu, controller_write(&machine->controller, bus->io->drives, address, cpu->cycles,
                                       value));
        follow_controller(bus);
    }
}

void machine_fit_controller(Machine *machine, const MachineModel *model) {
    if (!model->disk_base) {
        return;
    }
    uint8_t window[CONTROLLER_SIZE];
    memset(window, MACHINE_UNMAPPED, sizeof window);
    if (model->boot_rom) {
        memcpy(window, model->boot_rom, CONTROLLER_ROM_SIZE);
    }
    z80_load(&machine->cpu, model->disk_base, window, sizeof window);
    z80_set_device(&machine->cpu, model->disk_base, model->disk_base + CONTROLLER_SIZE);
    machine->controller.base = model->disk_base;
}

// Programs also call the routine behind a jump-table entry, so that is the place to trap.
static uint16_t trap_routine(Machine *machine, uint16_t table_entry) {
    const bool jumps = machine->cpu.memory[table_entry] == OPCODE_JP;
    const uint16_t routine = jumps ? machine_word(machine, table_entry + 1) : table_entry;
    z80_add_trap(&machine->cpu, routine);
    return routine;
}

void machine_init(Machine *machine, const MachineModel *model) {
    memset(machine, 0, sizeof *machine);
    Z80 *cpu = &machine->cpu;
    z80_init(cpu);
    machine->ram_size = machine_model_top(model);

    uint8_t nothing[Z80_PAGE_SIZE];
    memset(nothing, MACHINE_UNMAPPED, sizeof nothing);
    for (uint32_t page = model->ram_size; page < MONITOR_START; page += Z80_PAGE_SIZE) {
        z80_load(cpu, page, nothing, sizeof nothing);
    }
    if (model->pac) {
        z80_load(cpu, PAC_START, model->pac, PAC_SIZE);
    }
    z80_load(cpu, MONITOR_START, model->monitor, MONITOR_SIZE);
    z80_load(cpu, CHARGEN_START, model->chargen, CHARGEN_SIZE);
    z80_set_writable(cpu, model->ram_size, MONITOR_START + MONITOR_SIZE, false);
    z80_set_writable(cpu, CHARGEN_START, CHARACTER_RAM_START, false);
    machine_fit_controller(machine, model);

    machine->scan_entry = trap_routine(machine, MONITOR_SCAN);
    machine->break_check_entry = trap_routine(machine, MONITOR_BREAK_CHECK);
    machine->video_entry = trap_routine(machine, MONITOR_VIDEO);
    machine_reset(machine, false);
}

void machine_reset(Machine *machine, bool warm) {
    z80_reset(&machine->cpu);
    machine->cpu.registers.pc = MONITOR_START;
    machine->break_key_held = warm;
    machine->selected_by_monitor = true;
    uart_reset(&machine->uart);
    controller_reset(&machine->controller);
}

void machine_mark_blank(Machine *machine) {
    Z80 *cpu = &machine->cpu;
    z80_mark_blank(cpu, 0, machine->ram_size - MONITOR_RAM_SIZE, 0);
    z80_mark_blank(cpu, machine->ram_size, machine_has_pac(machine) ? PAC_START : MONITOR_START,
                   MACHINE_UNMAPPED);
    z80_mark_blank(cpu, TOP_OF_RAM_WORD + 2, SCREEN_START, 0);
    z80_mark_blank(cpu, INC_USER_GLYPHS, ADDRESS_SPACE, 0);
    machine->marks_blank_at_scan = false;
}

void machine_save(const Machine *machine, SavedMachine *saved) {
    z80_save(&machine->cpu, &saved->cpu);
    memcpy(saved->board, (const uint8_t *)machine + sizeof(Z80), sizeof saved->board);
}

void machine_restore(Machine *machine, const SavedMachine *saved) {
    z80_restore(&machine->cpu, &saved->cpu);
    memcpy((uint8_t *)machine + sizeof(Z80), saved->board, sizeof saved->board);
}

// True if the transcript now ends with what is awaited.
static bool transcribe(MachineIo *io, uint8_t code) {
    Buffer *transcript = &io->transcript;
    if (code == '\r') {
        return false;
    }
    transcript_append(transcript, code);
    if (!io->awaited) {
        return false;
    }
    const size_t length = strlen(io->awaited);
    return length <= transcript->length &&
           memcmp(transcript->bytes + transcript->length - length, io->awaited, length) == 0;
}

MachineStop machine_arrive(Machine *machine, MachineIo *io) {
    const uint16_t pc = machine->cpu.registers.pc;
    if (z80_is_blank(&machine->cpu, pc)) {
        // Once is enough, and what follows should not crawl from one blank byte to the next.
        note(machine, MISHAP_RUNAWAY);
        machine->runaway_address = pc;
        z80_clear_blank(&machine->cpu, 0, ADDRESS_SPACE);
        return machine_has_trap(machine, pc) ? MACHINE_TRAPPED : MACHINE_RUNAWAY;
    }
    if (pc == machine->video_entry) {
        machine->shown++;
        tell_typist(machine, io, READER_OTHER);
        if (transcribe(io, (uint8_t)(machine->cpu.registers.af >> 8))) {
            return MACHINE_AWAITED;
        }
    } else if (pc == machine->scan_entry) {
        machine->break_key_held = false;
        if (machine->marks_blank_at_scan) {
            machine_mark_blank(machine);
        }
        prompt_wait_scan(&machine->prompt_wait, machine->shown);
        tell_typist(machine, io, READER_SCAN);
    } else if (pc == machine->break_check_entry) {
        tell_typist(machine, io, READER_BREAK_CHECK);
    }
    if (machine_has_trap(machine, pc)) {
        return MACHINE_TRAPPED;
    }
    return pc == machine->scan_entry && stops_at_scan(machine, io) ? MACHINE_SCANNING
                                                                   : MACHINE_TIME_UP;
}

static MachineStop stop_at_halt(Machine *machine) {
    note(machine, machine->cpu.registers.iff1 ? MISHAP_ENDLESS_HALT : MISHAP_HALT);
    return MACHINE_HALTED;
}

static MachineStop run_observed(Bus *bus, const Z80Ports *ports, uint64_t until) {
    Machine *machine = bus->machine;
    MachineIo *io = bus->io;
    Z80 *cpu = &machine->cpu;
    const uint64_t start = cpu->cycles;
    Step step = {.pc = cpu->registers.pc, .sp = cpu->registers.sp};
    z80_step(cpu, ports, &step.accesses);
    step.cycles = (uint32_t)(cpu->cycles - start);
    MachineStop stop = cpu->halted ? stop_at_halt(machine) : machine_arrive(machine, io);
    stop = io->observer(io->observer_owner, machine, &step) ? stop : MACHINE_OBSERVED;
    if (io->observer && io->hurry) {
        bus->scan.known = 0;
        const bool goes_on = stop == MACHINE_TIME_UP && !bus->scanning;
        io->hurry(io->hurry_owner, machine, &step, ports, goes_on ? until : 0);
    }
    return stop;
}

MachineStop machine_run(Machine *machine, MachineIo *io, uint64_t until) {
    Bus bus; // clearing all of `scan` would take much of the time of a run of one step
    bus.machine = machine;
    bus.io = io;
    bus.scanning = false;
    const Z80Ports ports = {read_port, write_port, &bus, read_controller, write_controller};
    Z80 *cpu = &machine->cpu;
    MachineStop stop = MACHINE_TIME_UP;
    while (stop == MACHINE_TIME_UP && cpu->cycles < until) {
        bus.scan.known = 0;
        if (io->observer && !cpu->halted) {
            stop = run_observed(&bus, &ports, until);
        } else {
            const bool trapped = z80_run(cpu, &ports, until) == Z80_TRAPPED;
            stop = cpu->halted ? stop_at_halt(machine)
                   : trapped   ? machine_arrive(machine, io)
                               : MACHINE_TIME_UP;
        }
        stop = stop == MACHINE_TIME_UP && bus.scanning ? MACHINE_SCANNING : stop;
    }
    controller_settle(&machine->controller, io->drives, cpu->cycles);
    return stop;
}

void machine_add_trap(Machine *machine, uint16_t address) {
    assert(machine->trap_count < MACHINE_TRAP_LIMIT);
    machine->traps[machine->trap_count++] = address;
    z80_add_trap(&machine->cpu, address);
}

void machine_remove_trap(Machine *machine, uint16_t address) {
    for (size_t i = 0; i < machine->trap_count; i++) {
        if (machine->traps[i] == address) {
            machine->traps[i] = machine->traps[--machine->trap_count];
            machine->traps[machine->trap_count] = 0;
            z80_remove_trap(&machine->cpu, address);
            return;
        }
    }
}

bool machine_has_trap(const Machine *machine, uint16_t address) {
    for (size_t i = 0; i < machine->trap_count; i++) {
        if (machine->traps[i] == address) {
            return true;
        }
    }
    return false;
}

uint64_t machine_activity(const Machine *machine) {
    return machine->shown + machine->typist.moves + machine->uart.traffic +
           machine->parallel.changes + machine->controller.traffic + machine->prompt_wait.looks;
}

uint16_t machine_word(const Machine *machine, uint16_t address) {
    const uint8_t *memory = machine->cpu.memory;
    return (uint16_t)(memory[address] | memory[(uint16_t)(address + 1)] << 8);
}

void machine_set_word(Machine *machine, uint16_t address, uint16_t word) {
    for (uint8_t i = 0; i < 2; i++, address++, word >>= 8) {
        if (z80_is_writable(&machine->cpu, address)) {
            z80_load(&machine->cpu, address, &(uint8_t){(uint8_t)word}, 1);
        }
    }
}

void machine_call(Machine *machine, uint16_t routine, uint16_t return_address) {
    Registers *registers = &machine->cpu.registers;
    registers->sp -= 2;
    machine_set_word(machine, registers->sp, return_address);
    registers->pc = routine;
    machine->cpu.halted = false;
}

uint16_t machine_work_area(const Machine *machine) {
    return (uint16_t)(machine_word(machine, TOP_OF_RAM_WORD) - WORK_AREA_OFFSET);
}
