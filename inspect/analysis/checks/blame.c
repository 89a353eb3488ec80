#include "inspect/analysis/checks/blame.h"

#include <string.h>

_Static_assert(INC_MWA_INPUT == INC_MWA_OUTPUT + 2, "the drivers' addresses lie side by side");

void blame_start(Blame *blame, const Machine *machine) {
    memset(blame, 0, sizeof *blame);
    blame->top_of_ram = (uint16_t)(machine->ram_size - 1);
    blame->work_area = (uint16_t)(blame->top_of_ram - WORK_AREA_OFFSET);
}

static Deed stack_deed(const Blame *blame, uint16_t address) {
    return (Deed){(uint8_t)blame_kind_at(blame, address),
                  (uint16_t)(blame->stack[address % BLAME_STACK_BYTES] >> 16), address};
}

static uint16_t offset_in_drivers(const Blame *blame, uint16_t address) {
    return (uint16_t)(address - blame->work_area - INC_MWA_OUTPUT);
}

bool blame_is_trusted(const Blame *blame, uint16_t address) {
    return offset_in_drivers(blame, address) < 2 * COUNT_OF(blame->drivers) ||
           (uint16_t)(address - TOP_OF_RAM_WORD) < 2;
}

void blame_note_write(Blame *blame, const Opcode *opcode, const Step *step, uint16_t address) {
    if (opcode->flow == FLOW_CALL || opcode->family == OPCODE_PUSH) {
        blame_note_push(blame, opcode->flow == FLOW_CALL, step->pc, address);
    } else {
        blame_note_store(blame, step->pc, address);
    }
    if ((uint16_t)(step->pc - MONITOR_START) < MONITOR_SIZE) {
        return;
    }
    const uint16_t in_drivers = offset_in_drivers(blame, address);
    if (in_drivers < 2 * COUNT_OF(blame->drivers)) {
        blame->drivers[in_drivers / 2] =
            (Deed){DEED_WROTE_DRIVER, step->pc, (uint16_t)(address - in_drivers % 2)};
    } else if ((uint16_t)(address - TOP_OF_RAM_WORD) < 2) {
        blame->top = (Deed){DEED_WROTE_TOP, step->pc, TOP_OF_RAM_WORD};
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
