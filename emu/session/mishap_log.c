#include "emu/session/mishap_log.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    MishapLog *log;
    MishapSet sought;
    MishapSite here;
    bool is_passed_over[ADDRESS_SPACE]; // firmware, and data that a stray program runs through
    bool has_line[ADDRESS_SPACE];
    Machine machine;
} Replay;

void mishap_log_checkpoint(MishapLog *log, const Machine *machine) {
    machine_save(machine, &log->checkpoint);
}

static void find_what_to_pass_over(Replay *replay, const Image *program, uint16_t system) {
    if (program && program->kind == IMAGE_CPM) {
        memset(replay->is_passed_over, true, CPM_START);
        memset(replay->is_passed_over + system, true, MONITOR_START - system);
    }
    memset(replay->is_passed_over + MONITOR_START, true, MONITOR_SIZE);
    for (size_t i = 0; program && i < program->map.spans.count; i++) {
        const SourceSpan *span = &program->map.spans.items[i];
        for (uint32_t offset = 0; offset < span->length; offset++) {
            replay->is_passed_over[(uint16_t)(span->address + offset)] =
                span->kind != SPAN_CODE && !span->is_binary;
            replay->has_line[(uint16_t)(span->address + offset)] = span->kind == SPAN_CODE;
        }
    }
}

static bool observe(void *owner, const Machine *machine, const Step *step) {
    Replay *replay = owner;
    MishapSite *here = &replay->here;
    if (!replay->is_passed_over[step->pc]) {
        here->is_known = true;
        here->pc = step->pc;
    }
    if (replay->has_line[step->pc]) {
        here->has_line = true;
        here->line_pc = step->pc;
    }
    if (machine->mishaps & replay->sought) {
        here->basic_line = machine_word(machine, BASIC_CURRENT_LINE);
        here->in_monitor = (uint16_t)(step->pc - MONITOR_START) < MONITOR_SIZE;
        here->top_has_moved = machine_word(machine, TOP_OF_RAM_WORD) != machine->ram_size - 1;
        for (MishapKind kind = 0; kind < MISHAP_KINDS; kind++) {
            if (machine->mishaps & replay->sought & mishap_bit(kind)) {
                replay->log->sites[kind] = *here;
            }
        }
        replay->sought &= (MishapSet)~machine->mishaps;
    }
    return replay->sought != 0;
}

static void replay_to(Replay *replay, const MachineIo *io, uint64_t end) {
    MachineIo copy = machine_io_borrow_inputs(io);
    copy.observer = observe;
    copy.observer_owner = replay;
    while (replay->sought && replay->machine.cpu.cycles < end) {
        machine_run(&replay->machine, &copy, end);
    }
    machine_io_free_outputs(&copy);
}

void mishap_log_update(MishapLog *log, const Machine *machine, const MachineIo *io,
                       const Image *program, uint16_t system) {
    const MishapSet fresh = machine->mishaps & (MishapSet)~log->known;
    if (!fresh) {
        return;
    }
    log->known |= fresh;
    log->unreported |= fresh;
    for (MishapKind kind = 0; kind < MISHAP_KINDS; kind++) {
        if (fresh & mishap_bit(kind)) {
            log->sites[kind] = (MishapSite){.basic_line = BASIC_DIRECT_MODE};
        }
    }
    // Many sound programs end so, and PC tells where with no need to run anything again.
    if (fresh & mishap_bit(MISHAP_HALT)) {
        log->sites[MISHAP_HALT].is_known = true;
        log->sites[MISHAP_HALT].pc = (uint16_t)(machine->cpu.registers.pc - 1);
    }
    const MishapSet sought = fresh & (MishapSet)~mishap_bit(MISHAP_HALT);
    if (!sought) {
        return;
    }
    Replay *replay = allocate(1, sizeof *replay);
    machine_restore(&replay->machine, &log->checkpoint);
    replay->log = log;
    replay->sought = sought & (MishapSet)~replay->machine.mishaps;
    find_what_to_pass_over(replay, program, system);
    replay_to(replay, io, machine->cpu.cycles);
    free(replay);
}
