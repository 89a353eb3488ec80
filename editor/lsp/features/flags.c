#include "editor/lsp/features/flags.h"

#include "asm/disassembler/disassembler.h"
#include "emu/cpu/z80.h"

#include <stdlib.h>

enum { TRIAL_COUNT = 16384, CODE_ADDRESS = 0x4321 };

// Each flag that has ever differed from what it was, been 1, or been 0.
typedef struct {
    uint8_t changed, set, cleared;
} Seen;

typedef struct {
    uint32_t state;
    uint8_t pair[2];
} Inputs;

static uint32_t next_random(Inputs *inputs) {
    inputs->state = inputs->state * 1664525 + 1013904223;
    return inputs->state >> 16;
}

// A zero result or an overflow is rare among random words. So the bytes of one trial are all one of
// two values, which are most often at an edge.
static void choose_pair(Inputs *inputs) {
    static const uint8_t edges[] = {0x00, 0x01, 0x0F, 0x10, 0x7F, 0x80, 0xFF};
    for (size_t i = 0; i < COUNT_OF(inputs->pair); i++) {
        const uint32_t pick = next_random(inputs) % (COUNT_OF(edges) + 3);
        inputs->pair[i] = pick < COUNT_OF(edges) ? edges[pick] : (uint8_t)next_random(inputs);
    }
}

static uint8_t next_byte(Inputs *inputs) {
    return inputs->pair[next_random(inputs) >> 15];
}

static uint16_t next_word(Inputs *inputs) {
    const uint8_t high = next_byte(inputs);
    return (uint16_t)(high << 8 | next_byte(inputs));
}

static uint8_t read_port(void *inputs, uint16_t port) {
    (void)port;
    return next_byte(inputs);
}

static void write_port(void *inputs, uint16_t port, uint8_t value) {
    (void)inputs, (void)port, (void)value;
}

static void set_inputs(Z80 *cpu, Inputs *inputs, const uint8_t *code, uint32_t trial) {
    Registers *registers = &cpu->registers;
    choose_pair(inputs);
    // Every value of A is tried, since one of them equals a constant in the instruction.
    const uint8_t a = trial % 2 ? (uint8_t)(trial / 2) : next_byte(inputs);
    *registers = (Registers){.af = (uint16_t)((uint32_t)a << 8 | (next_random(inputs) & 0xFF)),
                             .af_alt = (uint16_t)next_random(inputs),
                             .pc = CODE_ADDRESS};
    uint16_t *const pairs[] = {&registers->bc, &registers->de, &registers->hl,
                               &registers->ix, &registers->iy, &registers->sp};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        *pairs[i] = next_word(inputs);
    }
    registers->i = next_byte(inputs);
    registers->r = (uint8_t)next_random(inputs);
    registers->iff1 = registers->iff2 = next_random(inputs) & 1;
    const uint16_t read[] = {registers->hl, registers->sp,
                             (uint16_t)(registers->ix + (int8_t)code[2]),
                             (uint16_t)(registers->iy + (int8_t)code[2])};
    for (size_t i = 0; i < COUNT_OF(read); i++) {
        z80_load(cpu, read[i], &(uint8_t){next_byte(inputs)}, 1);
    }
    z80_load(cpu, CODE_ADDRESS, code, INSTRUCTION_LENGTH_LIMIT);
    cpu->halted = false;
}

static Seen try_instruction(const uint8_t *code) {
    Z80 *cpu = allocate(1, sizeof *cpu);
    z80_init(cpu);
    Inputs inputs = {1};
    const Z80Ports ports = {.in = read_port, .out = write_port, .owner = &inputs};
    const bool repeats = disassemble_instruction(code, CODE_ADDRESS, NULL).flow == FLOW_REPEAT;
    Seen seen = {0};
    for (uint32_t trial = 0; trial < TRIAL_COUNT; trial++) {
        set_inputs(cpu, &inputs, code, trial);
        const uint8_t before = (uint8_t)cpu->registers.af;
        z80_step(cpu, &ports, NULL);
        // Only the last round of LDIR or its kin leaves flags that a program sees.
        if (!repeats || cpu->registers.pc != CODE_ADDRESS) {
            const uint8_t after = (uint8_t)cpu->registers.af;
            seen = (Seen){seen.changed | (before ^ after), seen.set | after,
                          seen.cleared | (uint8_t)~after};
        }
    }
    free(cpu);
    return seen;
}

static void append_flags(Buffer *out, size_t start, const char *before, uint8_t mask,
                         const char *after) {
    static const char *const names[] = {"C", "N", "P/V", NULL, "H", NULL, "Z", "S"};
    bool has_any = false;
    for (size_t bit = COUNT_OF(names); bit-- > 0;) {
        if (names[bit] && mask >> bit & 1) {
            buffer_printf(out, "%s%s%s",
                          has_any               ? ", "
                          : out->length > start ? "; "
                                                : "",
                          has_any ? "" : before, names[bit]);
            has_any = true;
        }
    }
    buffer_append_text(out, has_any ? after : "");
}

void lsp_append_flag_effects(Buffer *out, const uint8_t *code) {
    const Seen seen = try_instruction(code);
    const size_t start = out->length;
    append_flags(out, start, "changes ", seen.changed & seen.set & seen.cleared, "");
    append_flags(out, start, "", (uint8_t)~seen.cleared, " = 1");
    append_flags(out, start, "", (uint8_t)~seen.set, " = 0");
    if (out->length > start) {
        append_flags(out, start, "keeps ", (uint8_t)~seen.changed, "");
    } else {
        buffer_append_text(out, "unchanged");
    }
}
