#include "tests/sdk/library_trial.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void library_poke(LibraryTrial *trial, uint32_t address, uint8_t byte) {
    monitor_rig_poke(trial->rig, (uint16_t)address, byte);
    trial->expected[address] = byte;
}

uint16_t library_symbol(const LibraryTrial *trial, const char *name) {
    const Symbol *symbol = symbols_find(&trial->library->symbols, name);
    if (!symbol) {
        fprintf(stderr, "the library has no %s\n", name);
        abort();
    }
    return (uint16_t)symbol->value;
}

void library_call(LibraryTrial *trial) {
    const RoutineResult result =
        monitor_rig_call(trial->rig, library_symbol(trial, trial->name), trial->in);
    trial->out = result.registers;
    trial->cycles = result.cycles;
    library_expect(trial, "whether it returned", result.returned, true);
}

Registers library_call_other(LibraryTrial *trial, const char *name, uint16_t hl) {
    return monitor_rig_call(trial->rig, library_symbol(trial, name), (Registers){.hl = hl})
        .registers;
}

void library_expect_near(LibraryTrial *trial, const char *what, double actual, double expected,
                         double tolerance) {
    if (!(fabs(actual - expected) <= tolerance) && !trial->has_failed) {
        const Registers *in = &trial->in;
        printf("%s with A=%02X BC=%04X DE=%04X HL=%04X: %s is %.8g, not %.8g\n", trial->name,
               in->af >> 8, in->bc, in->de, in->hl, what, actual, expected);
        trial->has_failed = true;
    }
}

void library_expect(LibraryTrial *trial, const char *what, int64_t actual, int64_t expected) {
    library_expect_near(trial, what, (double)actual, (double)expected, 0);
}

void library_expect_answer(LibraryTrial *trial, uint8_t a) {
    library_expect(trial, "A", trial->out.af >> 8, a);
    library_expect(trial, "Z", (trial->out.af & RIG_ZERO) != 0, a == 0);
}

uint16_t library_pick_word(LibraryTrial *trial) {
    static const uint16_t edges[] = {0, 1, 0xFF, 0x100, 0x7FFF, 0x8000, 0x8001, 0xFFFF};
    const uint32_t bits = random_next(&trial->random) & 0xFFFF;
    switch (library_pick(trial, 0, 3)) {
    case 0:
        return edges[bits % COUNT_OF(edges)];
    case 1:
        return (uint16_t)(bits >> library_pick(trial, 0, 15));
    default:
        return (uint16_t)bits;
    }
}
