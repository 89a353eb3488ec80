#include "inspect/analysis/checks/quiet_checks.h"

// A BASIC program that carries machine code has more, with no source, to put that in place.
static bool may_install(const Checks *checks, uint16_t address) {
    const Image *program = checks->program;
    return program && program->kind == IMAGE_BASIC && program->map.spans.count &&
           image_has(program, address);
}

Concerns checks_concerns(const Checks *checks, const Machine *machine, uint16_t address) {
    const uint8_t state = checks->memory[address];
    const bool has_span = source_index_has_span(checks->index, address);
    Concerns concerns = original_roms_concerns(&checks->roms, address);
    concerns |= state & BYTE_SET ? 0 : CONCERN_READ;
    concerns |= state != BYTE_SET || blame_is_trusted(&checks->blame, address) ? CONCERN_WRITE : 0;
    concerns |= checks_is_library_code(checks, address) ? CONCERN_WRITE : 0;
    concerns |= has_span || address == UINT16_MAX ? CONCERN_PUSH : 0; // there SP wraps round
    if (state != (BYTE_SET | BYTE_RUN) || address == machine->scan_entry ||
        (address == CPM_START && !checks->program) ||
        (!has_span && (checks_probing_begins(address) || may_install(checks, address)))) {
        concerns |= CONCERN_RUN;
    }
    return concerns;
}

size_t checks_temporary_concerns(const Checks *checks, uint16_t *addresses) {
    size_t count = original_roms_temporary_concerns(&checks->roms, addresses);
    for (size_t i = 0; i < checks->copies.count; i++) {
        addresses[count++] = checks->copies.stores[i];
    }
    return count;
}

bool quiet_checks_begin(QuietChecks *quiet, Checks *checks, const Machine *machine) {
    const Registers *now = &machine->cpu.registers;
    const bool has_span = source_index_has_span(checks->index, now->pc);
    *quiet =
        (QuietChecks){checks, checks->in_call ? checks->call_sp + (has_span ? 0U : 2U) : UINT16_MAX,
                      original_roms_is_ours(&checks->roms, now->pc)};
    return !checks->in_data && !(checks->probing && has_span) && now->sp <= quiet->highest_sp &&
           (quiet->in_our_roms || checks->roms.accumulator_on_return == ACCUMULATOR_SAME);
}

void quiet_checks_end(const QuietChecks *quiet, const Machine *machine, uint16_t last_pc,
                      bool has_returned) {
    quiet->checks->last_pc = last_pc;
    quiet->checks->last_sp = machine->cpu.registers.sp;
    quiet->checks->has_returned = has_returned;
}
