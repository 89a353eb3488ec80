#include "inspect/analysis/checks/original_roms.h"

#include "load/roms.h"

#include <string.h>

#define NOT_PINNED "which is not pinned, so Exidy's ROM has something else there"
#define NEGATES "takes an integer, which under Exidy's BASIC also negates the number at"

enum { ZERO_FLAG = 0x40 };
enum { ACCUMULATOR_SIGN = INC_BASIC_ACCUMULATOR + 2, ACCUMULATOR_EXPONENT };

typedef struct {
    uint16_t address;
    uint16_t size; // of data that may be read; 0 for a routine
} Pin;

#define PIN_ROW(address, size) {address, size},
static const Pin pins[] = {INC_ROM_PINS(PIN_ROW)};

// The jumps whose bytes are the same in the originals, and the first bytes of the others. Programs
// read these to look for a ROM, or for a routine's own address.
static const Pin readable_jumps[] = {
    {INC_PAC_START, 1},
    {INC_PAC_WARM_START, 6},
    {INC_MON_COLD_START, 1},
    {INC_MON_WARM_START, 4},
    {INC_MON_RECEIVE, INC_MON_RECEIVE_BODY - INC_MON_RECEIVE},
};

// The routines that read a text or a number for their caller.
static const uint16_t readers_of_hl[] = {
    INC_MON_SEND_TEXT,    INC_MON_ERROR,        INC_BASIC_PRINT_TEXT,      INC_BASIC_LOAD_NUMBER,
    INC_BASIC_FETCH_BCDE, INC_BASIC_ADD_MEMORY, INC_BASIC_SUBTRACT_MEMORY, INC_BASIC_DESCRIBE_TEXT,
};
static const uint16_t readers_of_de[] = {INC_BASIC_COPY_NUMBER, INC_BASIC_COPY_BYTES};

// The routines that leave the original's accumulator negative.
static const uint16_t takers_of_integers[] = {
    INC_BASIC_GET_INTEGER,   INC_BASIC_GET_BYTE, INC_BASIC_EVALUATE_INTEGER,
    INC_BASIC_EVALUATE_BYTE, INC_BASIC_POKE,
};

// The routines after which the original no longer takes the last value for a string.
static const uint16_t makers_of_numbers[] = {
    INC_BASIC_RETURN_BYTE,
    INC_BASIC_PEEK,
    INC_BASIC_POS,
    INC_BASIC_INP,
    INC_BASIC_FRE,
    INC_BASIC_EVALUATE,
    INC_BASIC_EVALUATE_NUMBER,
    INC_BASIC_EVALUATE_OPENED,
    INC_BASIC_EVALUATE_BRACKETS,
    INC_BASIC_EVALUATE_OPERAND,
    INC_BASIC_EVALUATE_INTEGER,
    INC_BASIC_EVALUATE_BYTE,
    INC_BASIC_EVALUATE_VARIABLE,
    INC_BASIC_FIND_VARIABLE,
    INC_BASIC_POKE,
};

static bool is_among(uint16_t address, const uint16_t *addresses, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (addresses[i] == address) {
            return true;
        }
    }
    return false;
}

static bool lies_in(uint16_t address, const Pin *ranges, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if ((uint16_t)(address - ranges[i].address) < ranges[i].size) {
            return true;
        }
    }
    return false;
}

static bool may_read(const OriginalRoms *roms, uint16_t address) {
    return !original_roms_is_ours(roms, address) || lies_in(address, pins, COUNT_OF(pins)) ||
           lies_in(address, readable_jumps, COUNT_OF(readable_jumps));
}

static bool is_entry(uint16_t address) {
    for (size_t i = 0; i < COUNT_OF(pins); i++) {
        if (pins[i].address == address && pins[i].size == 0) {
            return true;
        }
    }
    return false;
}

static bool was_pushed(const OriginalRoms *roms, uint16_t word) {
    return roms->pushed[(word - PAC_START) / 8] >> word % 8 & 1;
}

void original_roms_start(OriginalRoms *roms, const Machine *machine) {
    const uint8_t *memory = machine->cpu.memory;
    const uint16_t start = load_is_built_in_basic(memory + PAC_START) ? PAC_START : MONITOR_START;
    const uint16_t end =
        MONITOR_START + (load_is_built_in_monitor(memory + MONITOR_START) ? MONITOR_SIZE : 0);
    *roms = (OriginalRoms){start, (uint16_t)(end - start)};
    for (uint32_t at = machine->cpu.registers.sp; at + 1 < machine->ram_size; at++) {
        original_roms_note_pushed(roms, machine_word(machine, (uint16_t)at));
    }
}

static OpenCall open_call(const Machine *machine) {
    const uint16_t sp = machine->cpu.registers.sp;
    return (OpenCall){true, sp, machine_word(machine, sp)};
}

// A call that is left by any other way, as through an error, is forgotten.
static bool has_returned(OpenCall *call, const Machine *machine) {
    const Registers *now = &machine->cpu.registers;
    const bool has = now->pc == call->return_address && now->sp == (uint16_t)(call->sp + 2);
    call->is_open = !has && now->pc != INC_BASIC_READY && now->pc != INC_BASIC_RUN_ON;
    return has;
}

static bool sign_would_differ(const OriginalRoms *roms, const Machine *machine) {
    const uint8_t *memory = machine->cpu.memory;
    return roms->accumulator == ACCUMULATOR_NEGATIVE && memory[ACCUMULATOR_EXPONENT] != 0 &&
           !(memory[ACCUMULATOR_SIGN] & 0x80);
}

// A routine may use the accumulator on its way, so the harm that it does counts from its return.
static void leave_routine(OriginalRoms *roms) {
    if (roms->accumulator_on_return != ACCUMULATOR_SAME) {
        roms->accumulator = roms->accumulator_on_return;
        roms->spoiled_at = roms->called_at;
        roms->accumulator_on_return = ACCUMULATOR_SAME;
    }
}

static OriginalRomsFault leave_usr(const OriginalRoms *roms, const Machine *machine) {
    if (roms->has_printed) {
        return (OriginalRomsFault){
            "prints, which under Exidy's BASIC leaves 1 at",
            "so USR gives ?TM ERROR; store 0 there, or return through BASIC_RETURN_BYTE",
            roms->printed_at, INC_BASIC_IS_STRING};
    }
    if (sign_would_differ(roms, machine)) {
        return (OriginalRomsFault){NEGATES,
                                   "so USR's result is negative there; return a value of your own",
                                   roms->spoiled_at, INC_BASIC_ACCUMULATOR};
    }
    return (OriginalRomsFault){0};
}

static OriginalRomsFault follow_calls(OriginalRoms *roms, const Machine *machine,
                                      const Step *step) {
    if (roms->out.is_open && has_returned(&roms->out, machine) &&
        machine->cpu.registers.hl != roms->out_text_pointer) {
        return (OriginalRomsFault){"returns with HL changed from the OUT patched at",
                                   "and Exidy's BASIC keeps its place in the program in HL",
                                   step->pc, INC_BASIC_OUT_STUB};
    }
    if (roms->usr.is_open && has_returned(&roms->usr, machine)) {
        leave_routine(roms);
        return leave_usr(roms, machine);
    }
    return (OriginalRomsFault){0};
}

static void follow_write(OriginalRoms *roms, uint16_t address, uint8_t byte, bool by_program) {
    if (address == INC_BASIC_IS_STRING && by_program && byte == 0) {
        roms->has_printed = false;
    } else if (address >= (by_program ? ACCUMULATOR_SIGN : INC_BASIC_ACCUMULATOR) &&
               address <= ACCUMULATOR_EXPONENT) { // the firmware writes a string in two bytes
        roms->accumulator = ACCUMULATOR_SAME;
    }
}

// A program that reads a negated accumulator itself may be putting the sign right.
static OriginalRomsFault read_accumulator(const OriginalRoms *roms, const Machine *machine,
                                          bool by_program) {
    if (roms->accumulator == ACCUMULATOR_LOST) {
        return (OriginalRomsFault){
            "calls a routine that under Exidy's BASIC overwrites the number at",
            "which is then used; save it first", roms->spoiled_at, INC_BASIC_ACCUMULATOR};
    }
    if (!by_program && sign_would_differ(roms, machine)) {
        return (OriginalRomsFault){NEGATES, "which is then used; save it first", roms->spoiled_at,
                                   INC_BASIC_ACCUMULATOR};
    }
    return (OriginalRomsFault){0};
}

// Notes what the routine at PC would do to the original's accumulator and its type.
static void follow_accumulator(OriginalRoms *roms, const Registers *now) {
    const bool prints = now->pc == INC_BASIC_PRINT_TEXT || now->pc == INC_BASIC_PRINT_DECIMAL ||
                        (now->pc == INC_BASIC_PRINT && !(now->af & ZERO_FLAG));
    if (prints) {
        roms->has_printed = true;
        roms->printed_at = roms->called_at;
    } else if (is_among(now->pc, makers_of_numbers, COUNT_OF(makers_of_numbers))) {
        roms->has_printed = false;
    }
    if (prints || now->pc == INC_BASIC_FORMAT_NUMBER) {
        roms->accumulator_on_return = ACCUMULATOR_LOST;
    } else if (is_among(now->pc, takers_of_integers, COUNT_OF(takers_of_integers))) {
        roms->accumulator_on_return = ACCUMULATOR_NEGATIVE;
    } else if (now->pc == INC_BASIC_ABS && roms->accumulator == ACCUMULATOR_NEGATIVE) {
        roms->accumulator = ACCUMULATOR_SAME;
    }
}

// The program has gone from the instruction at `from` to a pinned routine.
static OriginalRomsFault enter(OriginalRoms *roms, const Machine *machine, uint16_t from) {
    const Registers *now = &machine->cpu.registers;
    roms->called_at = from;
    follow_accumulator(roms, now);
    if (now->pc == (now->af & ZERO_FLAG ? INC_BASIC_RG_ERROR : INC_BASIC_MO_ERROR)) {
        return (OriginalRomsFault){"leads to",
                                   now->af & ZERO_FLAG ? "which needs NZ under Exidy's BASIC"
                                                       : "which needs Z under Exidy's BASIC",
                                   from, now->pc};
    }
    const bool reads_de = is_among(now->pc, readers_of_de, COUNT_OF(readers_of_de));
    const uint16_t source = reads_de ? now->de : now->hl;
    if ((reads_de || is_among(now->pc, readers_of_hl, COUNT_OF(readers_of_hl))) &&
        !may_read(roms, source)) {
        return (OriginalRomsFault){"has the firmware read", NOT_PINNED, from, source};
    }
    return (OriginalRomsFault){0};
}

bool original_roms_is_driver(const Machine *machine, uint16_t address) {
    const uint16_t work_area = machine_work_area(machine);
    return address == machine_word(machine, (uint16_t)(work_area + INC_MWA_OUTPUT)) ||
           address == machine_word(machine, (uint16_t)(work_area + INC_MWA_INPUT));
}

static OriginalRomsFault follow_jump(OriginalRoms *roms, const OpcodeTable *opcodes,
                                     const Machine *machine, const Step *step) {
    const uint16_t to = machine->cpu.registers.pc;
    const bool from_ours = original_roms_is_ours(roms, step->pc);
    // A program at 0100 has code of its own at these two, to which the Monitor may well return.
    const bool from_basic = from_ours && step->pc < MONITOR_START;
    if (from_basic && to == INC_BASIC_USR_JUMP) {
        roms->usr = open_call(machine);
        roms->has_printed = false;
        roms->accumulator = roms->accumulator_on_return = ACCUMULATOR_SAME;
    } else if (from_basic && to == INC_BASIC_OUT_STUB) {
        roms->out = open_call(machine);
        roms->out_text_pointer = machine->cpu.registers.hl;
    }
    if (!original_roms_is_ours(roms, to)) {
        leave_routine(roms);
        return (OriginalRomsFault){0};
    }
    const Flow flow = opcode_at(opcodes, machine->cpu.memory, step->pc)->flow;
    // Our own code goes where it likes, but for a driver's address, which a program may have set.
    const bool is_own_way =
        from_ours ? flow != FLOW_INDIRECT || !original_roms_is_driver(machine, to)
                  : (flow == FLOW_RETURN || flow == FLOW_INDIRECT) && was_pushed(roms, to);
    if (is_own_way) {
        return (OriginalRomsFault){0};
    }
    return is_entry(to) ? enter(roms, machine, step->pc)
                        : (OriginalRomsFault){"leads to", NOT_PINNED, step->pc, to};
}

static bool writes_top_of_stack(const Opcode *opcode) {
    return opcode->flow == FLOW_CALL || opcode->family == OPCODE_PUSH ||
           opcode->operands[0] == OP_AT_SP;
}

static OriginalRomsFault follow_accesses(OriginalRoms *roms, const OpcodeTable *opcodes,
                                         const Machine *machine, const Step *step) {
    const bool by_program = !original_roms_is_ours(roms, step->pc);
    OriginalRomsFault fault = {0};
    for (uint8_t i = 0; i < step->accesses.count; i++) {
        const uint16_t address = step->accesses.items[i].address;
        const bool is_read = step->accesses.items[i].kind == Z80_READ;
        if (step->accesses.items[i].kind == Z80_WRITE) {
            follow_write(roms, address, step->accesses.items[i].value, by_program);
        } else if (is_read && address == ACCUMULATOR_SIGN && roms->usr.is_open) {
            fault = read_accumulator(roms, machine, by_program);
        } else if (is_read && original_roms_is_ours(roms, address) &&
                   (by_program || step->pc == load_built_in_peek()) && !may_read(roms, address)) {
            fault = (OriginalRomsFault){"reads", NOT_PINNED, step->pc, address};
        }
    }
    if (!by_program && writes_top_of_stack(opcode_at(opcodes, machine->cpu.memory, step->pc))) {
        original_roms_note_pushed(roms, machine_word(machine, machine->cpu.registers.sp));
    }
    return fault;
}

OriginalRomsFault original_roms_step(OriginalRoms *roms, const OpcodeTable *opcodes,
                                     const Machine *machine, const Step *step) {
    OriginalRomsFault fault = {0};
    if (step->accesses.count > 0) {
        fault = follow_accesses(roms, opcodes, machine, step);
    }
    if (machine->cpu.registers.pc != (uint16_t)(step->pc + step->accesses.length)) {
        const OriginalRomsFault of_jump = follow_jump(roms, opcodes, machine, step);
        const OriginalRomsFault of_call = follow_calls(roms, machine, step);
        fault = of_call.does ? of_call : of_jump.does ? of_jump : fault;
    }
    return fault;
}

Concerns original_roms_concerns(const OriginalRoms *roms, uint16_t address) {
    return (original_roms_is_ours(roms, address) ? CONCERN_READ_BY_PROGRAM : 0) |
           (address == load_built_in_peek() ? CONCERN_RUN : 0);
}

size_t original_roms_temporary_concerns(const OriginalRoms *roms, uint16_t *addresses) {
    size_t count = 0;
    if (roms->usr.is_open || roms->out.is_open) {
        addresses[count++] = roms->usr.return_address;
        addresses[count++] = roms->out.return_address;
        addresses[count++] = INC_BASIC_READY;
        addresses[count++] = INC_BASIC_RUN_ON;
    }
    if (roms->has_printed) {
        addresses[count++] = INC_BASIC_IS_STRING;
    }
    for (uint16_t at = INC_BASIC_ACCUMULATOR;
         roms->accumulator != ACCUMULATOR_SAME && at <= ACCUMULATOR_EXPONENT; at++) {
        addresses[count++] = at;
    }
    return count;
}
