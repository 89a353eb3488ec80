// The ways that the assembler gives for instructions that the Z80 lacks.
#include "emu/cpu/z80.h"
#include "tests/asm/assemble.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

// Appends the instructions that are advised, a line each. False if there are none.
static bool append_advice(Buffer *source, const char *instruction) {
    Buffer messages = {0};
    char *line = format_string(" %s\n", instruction);
    image_free(try_source(line, NULL, &messages));
    const char *advice = strstr(buffer_text(&messages), "; write '");
    for (const char *at = advice; at && *(at += strcspn(at, "'\n")) == '\'';) {
        const size_t length = strcspn(++at, "'");
        buffer_printf(source, " %.*s\n", (int)length, at);
        at += length + 1;
    }
    free(line);
    buffer_free(&messages);
    return advice != NULL;
}

TEST(the_message_gives_the_way) {
    static const char *const cases[][2] = {
        {" LD DE,HL", "no instruction 'LD DE,HL'; write 'ld d,h' and 'ld e,l'\n"},
        {"x: jr m,x", "; write 'jp m,x', since JR takes only NZ, Z, NC and C\n"},
        {" ld hl,(ix+4)", "; write 'ld l,(ix+4)' and 'ld h,(ix+4+1)'\n"},
        {" inc (2*(3+4)) ; why", "; write 'ld hl,2*(3+4)' and 'inc (hl)', which changes HL"},
        {" push bc,a", "; write 'push af', since"},
        {" MUL d,e", "'MUL' is not an instruction, a directive or a macro; the Z80 cannot mult"},
        {"x: div 3", "the Z80 cannot divide"},
        {" ex (sp),de", "; write 'ex de,hl', 'ex (sp),hl' and 'ex de,hl'\n"},
        {" call (hl)", "; write 'jp (hl)' as a routine of its own, and call that\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer messages = {0};
        assert_null(try_source(cases[i][0], NULL, &messages));
        assert_contains(buffer_text(&messages), cases[i][1]);
        buffer_free(&messages);
    }
}

TEST(every_way_assembles) {
    static const char *const mnemonics[] = {"ld",  "ex", "push", "pop",  "add",  "sbc", "sub",
                                            "cp",  "or", "neg",  "cpl",  "sla",  "rr",  "inc",
                                            "set", "jr", "jp",   "call", "djnz", "in",  "out"};
    static const char *const operands[] = {"",       "a",      "c",   "h",  "iyl", "i",    "bc",
                                           "de",     "hl",     "sp",  "af", "ix",  "(de)", "(hl)",
                                           "(iy+2)", "-2(ix)", "(7)", "5",  "pe"};
    Buffer source = {0};
    uint32_t advised = 0;
    for (size_t m = 0; m < COUNT_OF(mnemonics); m++) {
        for (size_t i = 1; i < COUNT_OF(operands); i++) {
            for (size_t j = 0; j < COUNT_OF(operands); j++) {
                char *text = format_string("%s %s%s%s", mnemonics[m], operands[i], j ? "," : "",
                                           operands[j]);
                buffer_truncate(&source, 0);
                if (append_advice(&source, text)) {
                    image_free(assemble_cleanly(buffer_text(&source), NULL));
                    advised++;
                }
                free(text);
            }
        }
    }
    assert_true(advised > 400);
    buffer_free(&source);
}

static Registers run_advice(Z80 *cpu, const char *instruction, Registers before) {
    Buffer source = {0};
    assert_true(append_advice(&source, instruction));
    Image *image = assemble_cleanly(buffer_text(&source), NULL);
    const Segment extent = image_extent(image);
    z80_load(cpu, (uint16_t)extent.start, image->memory + extent.start, extent.end - extent.start);
    cpu->registers = before;
    cpu->registers.pc = (uint16_t)extent.start;
    for (Z80Accesses accesses; cpu->registers.pc < extent.end;) {
        z80_step(cpu, &(Z80Ports){0}, &accesses);
    }
    image_free(image);
    buffer_free(&source);
    return cpu->registers;
}

#define GIVES(instruction, part, value)                                                            \
    assert_int_equal(run_advice(cpu, instruction, r).part, (uint16_t)(value))

TEST(the_ways_do_what_was_meant) {
    enum { CARRY = 1, ZERO = 0x40 };
    Z80 *cpu = allocate(1, sizeof *cpu);
    z80_init(cpu);
    Random random = {3};
    for (int round = 0; round < 12; round++) {
        Registers r = {0};
        r.af = (uint16_t)random_next(&random);
        r.bc = (uint16_t)random_next(&random);
        r.de = (uint16_t)random_next(&random);
        r.hl = round ? (uint16_t)random_next(&random) : r.de;
        r.ix = (uint16_t)random_next(&random);
        r.sp = 0x4000;
        GIVES("ld de,hl", de, r.hl);
        GIVES("ld bc,ix", bc, r.ix);
        GIVES("ld de,sp", de, r.sp);
        GIVES("ld hl,h", hl, r.hl >> 8);
        GIVES("ex bc,hl", bc, r.hl);
        GIVES("ex bc,hl", hl, r.bc);
        GIVES("add hl,300", hl, r.hl + 300);
        GIVES("add hl,d", hl, r.hl + (r.de >> 8));
        GIVES("add de,a", de, r.de + (r.af >> 8));
        GIVES("add de,hl", de, r.de + r.hl);
        GIVES("add bc,de", bc, r.bc + r.de);
        GIVES("add ix,hl", ix, r.ix + r.hl);
        GIVES("sub hl,de", hl, r.hl - r.de);
        GIVES("sub de,bc", de, r.de - r.bc);
        GIVES("sub ix,2+3", ix, r.ix - 5);
        GIVES("sub c,9", bc, (r.bc & 0xFF00) | (uint8_t)(r.bc - 9));
        GIVES("sub c,a", bc, (r.bc & 0xFF00) | (uint8_t)(r.bc - (r.af >> 8)));
        GIVES("xor hl,de", hl, r.hl ^ r.de);
        GIVES("neg hl", hl, -r.hl);
        GIVES("srl de", de, r.de >> 1);
        GIVES("sla bc", bc, r.bc << 1);
        GIVES("cp de,hl", af & CARRY, r.de < r.hl);
        GIVES("cp hl,de", hl, r.hl);
        GIVES("cp hl,de", af & (CARRY | ZERO), r.hl < r.de ? CARRY : r.hl == r.de ? ZERO : 0);
    }
    free(cpu);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_message_gives_the_way),
        cmocka_unit_test(every_way_assembles),
        cmocka_unit_test(the_ways_do_what_was_meant),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
