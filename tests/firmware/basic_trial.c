#include "tests/firmware/basic_trial.h"

#include <stdlib.h>
#include <string.h>

enum {
    USR_ROUTINE = 0x0000,
    CALLER = 0x0010,
    RETURNED = 0x0020,
    TEXT_SIZE = BASIC_TRIAL_SOURCE - BASIC_TRIAL_TEXT,
    TARGET_SIZE = 8,
    PATIENCE = 20 * CPU_HZ,
    OPCODE_NOP = 0x00,
    OPCODE_POP_BC = 0xC1,
    OPCODE_JP = 0xC3,
    OPCODE_CALL = 0xCD,
    OPCODE_POP_DE = 0xD1,
};

BasicBench *basic_bench_new(const uint8_t *monitor, const uint8_t *basic) {
    BasicBench *bench = allocate(1, sizeof *bench);
    MonitorRig *rig = bench->rig = monitor_rig_new(monitor, basic, RIG_RAM_SIZE);
    monitor_rig_run_to(rig, rig->machine.scan_entry);
    buffer_append_text(&rig->io.keys, basic_trial_program);
    monitor_rig_run_to(rig, USR_ROUTINE);
    machine_save(&rig->machine, &bench->in_usr);
    return bench;
}

void basic_bench_free(BasicBench *bench) {
    monitor_rig_free(bench->rig);
    free(bench);
}

uint32_t basic_trial_count(const BasicRoutine *routine, uint32_t least) {
    uint32_t count = 0;
    for (const char *at = routine->texts; at && *at; at++) {
        count += *at == '|';
    }
    return count > least ? count : least;
}

static void choose_text(const BasicRoutine *routine, uint32_t trial, char text[TEXT_SIZE]) {
    const char *start = routine->texts;
    for (uint32_t i = trial % basic_trial_count(routine, 1); i > 0; i--) {
        start = strchr(start, '|') + 1;
    }
    memcpy(text, start, strcspn(start, "|"));
}

static void rewind_bench(BasicBench *bench) {
    machine_restore(&bench->rig->machine, &bench->in_usr);
    buffer_truncate(&bench->rig->io.keys, strlen(basic_trial_program));
    buffer_truncate(&bench->rig->io.transcript, 0);
}

static void tokenize(BasicBench *bench, char text[TEXT_SIZE]) {
    rewind_bench(bench);
    monitor_rig_put(bench->rig, BASIC_TRIAL_TEXT, text, TEXT_SIZE);
    monitor_rig_call(bench->rig, INC_BASIC_TOKENIZE, (Registers){.hl = BASIC_TRIAL_TEXT});
    const char *line = (const char *)bench->rig->machine.cpu.memory + INC_BASIC_INPUT_LINE;
    memset(text, 0, TEXT_SIZE);
    memcpy(text, line, strnlen(line, TEXT_SIZE - 1));
}

static void point_at_text(Registers *registers, BasicEntry entry, uint8_t first) {
    registers->hl = BASIC_TRIAL_TEXT - (entry == BEFORE_TEXT);
    const uint8_t a = first ? first : (uint8_t)(registers->af >> 8);
    registers->af = (uint16_t)(a << 8 | (first == 0 || first == ':' ? RIG_ZERO : 0) |
                               (first >= '0' && first <= '9' ? RIG_CARRY : 0));
}

static void enter(Machine *machine, const BasicRoutine *routine) {
    const Registers registers = machine->cpu.registers;
    uint8_t caller[] = {OPCODE_CALL, 0, 0, OPCODE_NOP, OPCODE_NOP, OPCODE_JP, RETURNED, 0};
    set_word_at(caller + 1, routine->address);
    if (routine->entry == EXPECTING) {
        caller[3] = ',';
    } else if (routine->entry == PUSHING) {
        caller[3] = OPCODE_POP_BC;
        caller[4] = OPCODE_POP_DE;
    }
    z80_load(&machine->cpu, CALLER, caller, sizeof caller);
    machine->cpu.registers.pc = CALLER;
    if (routine->entry == STACKED) {
        machine_call(machine, routine->address, RETURNED);
        machine_call(machine, routine->address, registers.de);
        machine_call(machine, routine->address, registers.bc);
        machine->cpu.registers.bc = machine->cpu.registers.de = registers.hl;
    }
}

// Runs until the routine returns, or BASIC wants a key that is not coming.
static bool run_until_idle(MonitorRig *rig) {
    Machine *machine = &rig->machine;
    const uint64_t limit = machine->cpu.cycles + PATIENCE;
    machine_add_trap(machine, RETURNED);
    machine_add_trap(machine, machine->scan_entry);
    uint32_t idle_scans = 0;
    while (idle_scans < 2 && machine_run(machine, &rig->io, limit) == MACHINE_TRAPPED &&
           machine->cpu.registers.pc != RETURNED) {
        idle_scans += machine->typist.typed == rig->io.keys.length;
    }
    machine_remove_trap(machine, machine->scan_entry);
    machine_remove_trap(machine, RETURNED);
    if (machine->cpu.cycles >= limit) {
        buffer_append_text(&rig->io.transcript, "(hung)");
    }
    return machine->cpu.registers.pc == RETURNED;
}

static void tell_text(Buffer *account, const char *name, const uint8_t *bytes, size_t length) {
    buffer_printf(account, " %s '", name);
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] >= ' ' && bytes[i] <= '~') {
            buffer_append_byte(account, bytes[i]);
        } else {
            buffer_printf(account, bytes[i] == '\n' ? "/" : "{%02X}", bytes[i]);
        }
    }
    buffer_append_byte(account, '\'');
}

static void tell_printed(Buffer *account, const char *name, MonitorRig *rig) {
    if (rig->io.transcript.length > 0) {
        tell_text(account, name, rig->io.transcript.bytes, rig->io.transcript.length);
    }
    buffer_truncate(&rig->io.transcript, 0);
}

static void tell_registers(Buffer *account, uint32_t gives, const Registers *registers) {
    const struct {
        const char *name;
        uint32_t part;
        uint16_t value;
    } parts[] = {{"A", IN_A, registers->af >> 8},
                 {"B", IN_B, registers->bc >> 8},
                 {"C", IN_C, registers->bc & 0xFF},
                 {"DE", IN_DE, registers->de},
                 {"HL", IN_HL, registers->hl},
                 {"zero", IN_ZERO, (registers->af & RIG_ZERO) != 0},
                 {"carry", IN_CARRY, registers->af & RIG_CARRY}};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (gives & parts[i].part) {
            buffer_printf(account, " %s=%X", parts[i].name, parts[i].value);
        }
    }
}

static void tell_memory(Buffer *account, uint32_t gives, const MonitorRig *rig) {
    const Machine *machine = &rig->machine;
    const uint8_t *memory = machine->cpu.memory;
    if (gives & IN_VALUE && memory[INC_BASIC_IS_STRING]) {
        const uint16_t descriptor = machine_word(machine, BASIC_ACCUMULATOR);
        tell_text(account, "string", memory + machine_word(machine, (uint16_t)(descriptor + 2)),
                  memory[descriptor]);
    } else if (gives & IN_VALUE) {
        buffer_printf(account, " %.9g",
                      value_of_stored(basic_rig_number_at(rig, BASIC_ACCUMULATOR)));
    }
    if (gives & (IN_TEXT | IN_LINE)) {
        const uint8_t *text =
            memory + (gives & IN_TEXT ? machine->cpu.registers.hl : INC_BASIC_INPUT_LINE);
        tell_text(account, "text", text, strnlen((const char *)text, TEXT_SIZE));
    }
    if (gives & IN_DESCRIPTOR) {
        buffer_printf(account, " %u at %X", memory[INC_BASIC_STRING_LENGTH],
                      machine_word(machine, INC_BASIC_STRING_ADDRESS));
    }
    if (gives & IN_TARGET) {
        tell_text(account, "bytes", memory + BASIC_TRIAL_TARGET, TARGET_SIZE);
    }
}

static void tell_state(Buffer *account, MonitorRig *rig, bool returned) {
    Machine *machine = &rig->machine;
    buffer_printf(account, " links %X %X variables %X", machine_word(machine, BASIC_PROGRAM_START),
                  machine_word(machine, machine_word(machine, BASIC_PROGRAM_START)),
                  machine_word(machine, BASIC_VARIABLES_POINTER));
    if (returned) {
        machine->cpu.registers.pc = INC_BASIC_TAKE_COMMANDS;
    }
    buffer_append_text(&rig->io.keys, "READ R:?R;Q;A$;D(2);Z;Z$\r");
    run_until_idle(rig);
    const char *reply = strchr(buffer_text(&rig->io.transcript), '\n');
    tell_text(account, "then", (const uint8_t *)reply, reply ? strlen(reply) : 0);
}

static void note_changes(BasicOutcome *outcome, const Registers *before, const Registers *after) {
    outcome->changed =
        ((before->af ^ after->af) >> 8 ? IN_A : 0) | ((before->bc ^ after->bc) >> 8 ? IN_B : 0) |
        ((before->bc ^ after->bc) & 0xFF ? IN_C : 0) | (before->de != after->de ? IN_DE : 0) |
        (before->hl != after->hl ? IN_HL : 0);
    outcome->kept_extra_registers =
        before->ix == after->ix && before->iy == after->iy && before->af_alt == after->af_alt &&
        before->bc_alt == after->bc_alt && before->de_alt == after->de_alt &&
        before->hl_alt == after->hl_alt;
    if (before->sp != after->sp) {
        buffer_append_text(&outcome->account, " on another stack");
    }
}

static Registers set_inputs(BasicBench *bench, const BasicRoutine *routine, uint32_t trial) {
    MonitorRig *rig = bench->rig;
    char text[TEXT_SIZE] = {0};
    if (routine->texts) {
        choose_text(routine, trial, text);
    }
    if (routine->entry == AT_TEXT || routine->entry == BEFORE_TEXT) {
        tokenize(bench, text);
    }
    rewind_bench(bench);
    Random random = {(uint64_t)routine->address << 16 | trial};
    Registers registers = monitor_rig_registers(&random);
    registers.sp = rig->machine.cpu.registers.sp;
    choose_basic_numbers(rig, &registers, &random);
    if (routine->entry == TYPED) {
        buffer_append_text(&rig->io.keys, text);
    } else if (routine->texts) {
        monitor_rig_put(rig, BASIC_TRIAL_TEXT, text, TEXT_SIZE);
        point_at_text(&registers, routine->entry, (uint8_t)text[0]);
    }
    if (routine->prepare) {
        routine->prepare(rig, &registers, &random);
    }
    return registers;
}

BasicOutcome try_basic_routine(BasicBench *bench, const BasicRoutine *routine, uint32_t trial) {
    MonitorRig *rig = bench->rig;
    const Registers before = set_inputs(bench, routine, trial);
    rig->machine.cpu.registers = before;
    enter(&rig->machine, routine);
    BasicOutcome outcome = {.returned = run_until_idle(rig), .kept_extra_registers = true};
    buffer_append_text(&outcome.account, outcome.returned ? "returns" : "leaves");
    tell_printed(&outcome.account, "printing", rig);
    if (outcome.returned) {
        note_changes(&outcome, &before, &rig->machine.cpu.registers);
        // A line that CTRL-C gave up has no result but the carry.
        const bool given_up = routine->gives & IN_LINE && routine->gives & IN_CARRY &&
                              rig->machine.cpu.registers.af & RIG_CARRY;
        const uint32_t gives = given_up ? IN_CARRY : routine->gives;
        tell_registers(&outcome.account, gives, &rig->machine.cpu.registers);
        tell_memory(&outcome.account, gives, rig);
    }
    if (outcome.returned && routine->gives & IN_NEAR_VALUE) {
        outcome.near_value = value_of_stored(basic_rig_number_at(rig, BASIC_ACCUMULATOR));
    }
    if (routine->gives & IN_STATE) {
        tell_state(&outcome.account, rig, outcome.returned);
    }
    return outcome;
}
