#include "inspect/analysis/blame.h"

#include <string.h>

_Static_assert(INC_MWA_INPUT == INC_MWA_OUTPUT + 2, "the drivers' addresses lie side by side");

void blame_start(Blame *blame, const Machine *machine) {
    memset(blame, 0, sizeof *blame);
    blame->top_of_ram = (uint16_t)(machine->ram_size - 1);
    blame->work_area = (uint16_t)(blame->top_of_ram - WORK_AREA_OFFSET);
}

static Deed stack_deed(const Blame *blame, uint16_t address) {
    const Deed deed = blame->stack[address % BLAME_STACK_BYTES];
    return deed.address == address ? deed : (Deed){DEED_NONE};
}

void blame_note_write(Blame *blame, const Opcode *opcode, const Step *step, uint16_t address) {
    Deed *place = &blame->stack[address % BLAME_STACK_BYTES];
    if (opcode->flow == FLOW_CALL || opcode->family == OPCODE_PUSH) {
        *place = (Deed){opcode->flow == FLOW_CALL ? DEED_CALLED : DEED_PUSHED, step->pc, address};
    } else if (place->address == address) {
        const bool held_return = place->kind == DEED_CALLED || place->kind == DEED_OVERWROTE;
        *place = (Deed){held_return ? DEED_OVERWROTE : DEED_NONE, step->pc, address};
    }
    if ((uint16_t)(step->pc - MONITOR_START) < MONITOR_SIZE) {
        return;
    }
    const uint16_t in_drivers = (uint16_t)(address - blame->work_area - INC_MWA_OUTPUT);
    if (in_drivers < 2 * COUNT_OF(blame->drivers)) {
        blame->drivers[in_drivers / 2] =
            (Deed){DEED_WROTE_DRIVER, step->pc, (uint16_t)(address - in_drivers % 2)};
    } else if ((uint16_t)(address - TOP_OF_RAM_WORD) < 2) {
        blame->top = (Deed){DEED_WROTE_TOP, step->pc, TOP_OF_RAM_WORD};
    }
}

void blame_note_pop(Blame *blame, const Opcode *opcode, const Step *step) {
    const DeedKind held = stack_deed(blame, step->sp).kind;
    Deed *place = &blame->stack[step->sp % BLAME_STACK_BYTES];
    if (opcode->family == OPCODE_POP) {
        *place = (Deed){held == DEED_PUSHED ? DEED_NONE : DEED_POPPED, step->pc, step->sp};
    } else if (held == DEED_CALLED) {
        *place = (Deed){DEED_RETURNED, step->pc, step->sp};
    }
}

Deed blame_for_return(const Blame *blame, uint16_t sp) {
    const Deed low = stack_deed(blame, sp), high = stack_deed(blame, (uint16_t)(sp + 1));
    const Deed beneath = stack_deed(blame, (uint16_t)(sp - 2));
    return low.kind == DEED_OVERWROTE    ? low
           : high.kind == DEED_OVERWROTE ? high
           : low.kind == DEED_RETURNED   ? (Deed){DEED_NONE}
           : beneath.kind == DEED_POPPED ? beneath
           : low.kind == DEED_PUSHED     ? low
                                         : (Deed){DEED_NONE};
}

Deed blame_for_driver(const Blame *blame, const Machine *machine, uint16_t target) {
    for (size_t i = 0; i < COUNT_OF(blame->drivers); i++) {
        const Deed deed = blame->drivers[i];
        if (deed.kind != DEED_NONE && machine_word(machine, deed.address) == target) {
            return deed;
        }
    }
    return (Deed){DEED_NONE};
}

Deed blame_for_top(const Blame *blame, const Machine *machine) {
    return machine_word(machine, TOP_OF_RAM_WORD) != blame->top_of_ram ? blame->top
                                                                       : (Deed){DEED_NONE};
}
