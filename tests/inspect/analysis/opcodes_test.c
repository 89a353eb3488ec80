// The CPU keeps its own table of instructions. This holds it and the assembler's together.
#include "emu/cpu/z80.h"
#include "inspect/analysis/opcodes.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>

#include <cmocka.h>

// Every place that an instruction can go to differs from the others, and from the next address.
enum { STACK = 0x9000, RETURN = 0x4321, POINTER = 0x5000, FILLER = 0x30 };

typedef struct {
    OpcodeTable table;
    Z80 cpu;
} Rig;

static uint8_t port_in(void *owner, uint16_t port) {
    (void)owner;
    return (uint8_t)port;
}

static void port_out(void *owner, uint16_t port, uint8_t value) {
    (void)owner, (void)port, (void)value;
}

static void place(Z80 *cpu, uint16_t address, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        z80_load(cpu, (uint16_t)(address + i), &bytes[i], 1);
    }
}

static void assert_family_fits(const Opcode *opcode, const Z80Accesses *accesses, int pushed) {
    const bool writes = accesses->count && accesses->items[accesses->count - 1].kind == Z80_WRITE;
    const bool copies = accesses->count == 2 && accesses->items[0].kind == Z80_READ && writes &&
                        accesses->items[0].address != accesses->items[1].address;
    assert_int_equal(opcode->family == OPCODE_BLOCK_COPY, copies);
    assert_int_equal(opcode_stores_pair(opcode), accesses->count == 2 && writes && pushed == 0 &&
                                                     accesses->items[0].kind == Z80_WRITE);
    if (opcode->flow == FLOW_NEXT && opcode->operands[0] != OP_SP) {
        assert_int_equal(pushed, opcode->family == OPCODE_PUSH  ? 2
                                 : opcode->family == OPCODE_POP ? -2
                                                                : 0);
    }
}

// Runs it once, with the given flags and BC. True if it went anywhere but to the next instruction.
static bool run_once(Rig *rig, const uint8_t *bytes, uint16_t at, uint8_t flags, uint16_t count) {
    Z80 *cpu = &rig->cpu;
    z80_reset(cpu);
    place(cpu, at, bytes, INSTRUCTION_LENGTH_LIMIT);
    place(cpu, STACK, (const uint8_t[]){RETURN & 0xFF, RETURN >> 8}, 2);
    place(cpu, POINTER, (const uint8_t[]){1}, 1);
    cpu->registers = (Registers){.af = flags,
                                 .bc = count,
                                 .de = 0x6000,
                                 .hl = POINTER,
                                 .ix = POINTER,
                                 .iy = POINTER,
                                 .sp = STACK,
                                 .pc = at};
    const Opcode *opcode = opcode_at(&rig->table, cpu->memory, at);
    Z80Accesses accesses;
    z80_step(cpu, &(Z80Ports){port_in, port_out}, &accesses);

    assert_int_equal(opcode->length, accesses.length);
    assert_int_equal(opcode->flow == FLOW_HALT, cpu->halted);
    const int pushed = STACK - cpu->registers.sp;
    assert_family_fits(opcode, &accesses, pushed);
    const uint16_t pc = cpu->registers.pc, next = (uint16_t)(at + opcode->length);
    // At the end of memory, the next address may also be where a RST goes.
    if (pc == next && !(opcode->flow == FLOW_CALL && pushed == 2)) {
        return false;
    }
    const bool is_relative =
        opcode->operands[0] == SLOT_RELATIVE || opcode->operands[1] == SLOT_RELATIVE;
    const uint16_t target = is_relative ? (uint16_t)(next + FILLER) : FILLER * 0x101;
    const uint16_t targets[FLOW_HALT + 1] = {
        [FLOW_NEXT] = next,
        [FLOW_JUMP] = target,
        [FLOW_CALL] = opcode->family == OPCODE_RESTART ? opcode->restart : target,
        [FLOW_RETURN] = RETURN,
        [FLOW_INDIRECT] = POINTER,
        [FLOW_REPEAT] = (uint16_t)(next - 2),
        [FLOW_HALT] = next,
    };
    assert_int_equal(pc, targets[opcode->flow]);
    assert_int_equal(pushed, opcode->flow == FLOW_CALL ? 2 : opcode->flow == FLOW_RETURN ? -2 : 0);
    return true;
}

static void check_instruction(Rig *rig, const uint8_t *bytes, uint16_t at) {
    // Between them, these make each condition true and false, and each loop go on and end.
    const int taken = run_once(rig, bytes, at, 0, 0x0202) + run_once(rig, bytes, at, 0xFF, 0x0101) +
                      run_once(rig, bytes, at, 0, 1);
    place(&rig->cpu, at, bytes, INSTRUCTION_LENGTH_LIMIT);
    const Opcode *opcode = opcode_at(&rig->table, rig->cpu.memory, at);
    assert_int_equal(taken == 0, opcode->flow == FLOW_NEXT || opcode->flow == FLOW_HALT);
    assert_int_equal(taken == 1 || taken == 2, opcode->conditional || opcode->flow == FLOW_REPEAT);
    assert_int_equal(opcode->indexed, bytes[0] == PREFIX_IX || bytes[0] == PREFIX_IY);

    // The disassembler shows an index prefix that changes nothing as a byte by itself.
    const Disassembly shown = disassemble_instruction(bytes, at, NULL);
    if (!opcode->indexed || shown.length > 1) {
        assert_int_equal(opcode->length, shown.length);
        assert_int_equal(opcode->flow, shown.flow);
    }
}

static void check_every_opcode(uint16_t at) {
    Rig *rig = allocate(1, sizeof *rig);
    opcode_table_fill(&rig->table);
    z80_init(&rig->cpu);
    for (int value = 0; value < 256; value++) {
        const uint8_t code = (uint8_t)value;
        const uint8_t instructions[][INSTRUCTION_LENGTH_LIMIT] = {
            {code, FILLER, FILLER, FILLER},       {PREFIX_CB, code},
            {PREFIX_ED, code, FILLER, FILLER},    {PREFIX_IX, code, FILLER, FILLER},
            {PREFIX_IY, code, FILLER, FILLER},    {PREFIX_IX, PREFIX_CB, FILLER, code},
            {PREFIX_IY, PREFIX_CB, FILLER, code},
        };
        for (size_t i = 0; i < COUNT_OF(instructions); i++) {
            check_instruction(rig, instructions[i], at);
        }
    }
    free(rig);
}

static void the_cpu_runs_every_opcode_as_the_table_says(void **state) {
    (void)state;
    check_every_opcode(0x1000);
}

static void an_instruction_may_wrap_round_the_end_of_memory(void **state) {
    (void)state;
    check_every_opcode(0xFFFE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cpu_runs_every_opcode_as_the_table_says),
        cmocka_unit_test(an_instruction_may_wrap_round_the_end_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
