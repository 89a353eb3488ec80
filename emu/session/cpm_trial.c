#include "emu/session/cpm_trial.h"

#include "common/machine_code.h"
#include "emu/session/cpm.h"

#include <stdlib.h>
#include <string.h>

enum { TRIAL_SECONDS = 10 };
enum { READ_KEY = 1, DIRECT_CONSOLE = 6, READ_LINE = 10, LAST_CONSOLE_FUNCTION = 12 };
enum { DIRECT_STATUS = 0xFE, BDOS_CALL = 5 };
// In 56 KB, the whole system and the controller take the place of the RAM between these.
enum { WHOLE_SYSTEM = 0xCA00, MONITORS_PAGE = MONITOR_START - MONITOR_RAM_SIZE };
// How many bytes before a call its `ld c,n` is looked for.
enum { FUNCTION_REACH = 8 };

static bool asks_for_key(const Registers *registers) {
    const uint8_t function = (uint8_t)registers->bc;
    return function == READ_KEY || function == READ_LINE ||
           (function == DIRECT_CONSOLE && (uint8_t)registers->de >= DIRECT_STATUS);
}

static bool calls_bdos(const uint8_t *code) {
    const uint8_t without_condition = code[0] & 0xC7; // makes any JP cc a JP NZ, and CALL likewise
    return word_at(code + 1) == BDOS_CALL &&
           (code[0] == CALL || code[0] == JP || without_condition == 0xC2 ||
            without_condition == 0xC4);
}

static bool follows_console_function(const uint8_t *call) {
    for (const uint8_t *code = call - 2; code >= call - FUNCTION_REACH; code--) {
        if (code[0] == LD_C) {
            return code[1] <= LAST_CONSOLE_FUNCTION;
        }
    }
    return false;
}

// Data may pass for code here, so only the answer false says much.
static bool may_call_for_files(const uint8_t *memory) {
    static const uint8_t finding_functions[] = {15, 17, 19, 22}; // open, search, delete, make
    for (const uint8_t *code = memory + CPM_START; code < memory + BDOS_START; code++) {
        if ((code[0] == LD_C && memchr(finding_functions, code[1], sizeof finding_functions)) ||
            (calls_bdos(code) && !follows_console_function(code))) {
            return true;
        }
    }
    return false;
}

static bool has_written_high(const Machine *trial) {
    for (uint32_t address = WHOLE_SYSTEM; address < MONITORS_PAGE; address++) {
        if (!z80_is_blank(&trial->cpu, (uint16_t)address)) {
            return true;
        }
    }
    return false;
}

static CpmWish run_trial(Machine *trial, MachineIo *io) {
    const Registers *registers = &trial->cpu.registers;
    const uint64_t end = trial->cpu.cycles + (uint64_t)TRIAL_SECONDS * CPU_HZ;
    const uint16_t ended = cpm_system_of(trial).ended;
    const uint16_t dispatcher = machine_word(trial, BDOS_START + 1);
    const bool has_high_ram = trial->ram_size == MONITOR_START;
    uint16_t callers_stack = registers->sp;
    z80_mark_blank(&trial->cpu, WHOLE_SYSTEM, MONITORS_PAGE, 0);
    machine_add_trap(trial, BDOS_START);
    while (machine_run(trial, io, end) == MACHINE_TRAPPED && registers->pc != ended &&
           machine_word(trial, BDOS_START + 1) == dispatcher) {
        if (registers->pc != BDOS_START || (uint8_t)registers->bc > LAST_CONSOLE_FUNCTION) {
            return CPM_WANTS_DISKS;
        }
        callers_stack = registers->sp;
        // What follows depends on keys that we do not know. With less RAM we go on all the same,
        // since there only a call that is seen brings the disks.
        if (has_high_ram && asks_for_key(registers) && trial->typist.typed == io->keys.length) {
            break;
        }
    }
    // One that has written over the console BDOS has crashed, and gets more room from the other.
    if (!has_high_ram || machine_word(trial, BDOS_START + 1) != dispatcher) {
        return CPM_WANTS_NOTHING;
    }
    const bool is_in_bdos = registers->sp > BDOS_START && registers->sp < PAC_START;
    const bool is_on_first_stack = (is_in_bdos ? callers_stack : registers->sp) >= MONITORS_PAGE;
    const bool may_need_room =
        registers->pc != ended && is_on_first_stack && !may_call_for_files(trial->cpu.memory);
    return may_need_room || has_written_high(trial) ? CPM_WANTS_ROOM : CPM_WANTS_NOTHING;
}

CpmWish cpm_try_program(const Machine *machine, const MachineIo *io) {
    struct {
        SavedMachine saved;
        Machine machine;
    } *copy = allocate(1, sizeof *copy);
    machine_save(machine, &copy->saved);
    machine_restore(&copy->machine, &copy->saved);
    MachineIo trial_io = machine_io_borrow_inputs(io);
    const CpmWish wish = run_trial(&copy->machine, &trial_io);
    machine_io_free_outputs(&trial_io);
    free(copy);
    return wish;
}
