// Going back and forward again gives the same machine, bit for bit.
#include "asm/assembler.h"
#include "common/diagnostics/diagnostic_text.h"
#include "firmware/firmware.h"
#include "inspect/debugger/console/console.h"
#include "inspect/debugger/history.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { SEEDS = 6, ROUTINES = 6, MOMENTS = 10, TAPE_LENGTH = 400 };

typedef struct {
    Context context;
    Buffer messages;
    ImageList images;
    Session session;
    Console *console;
} Rig;

typedef struct {
    Machine machine;
    Buffer transcript;
    uint32_t steps; // from the moment before
} Moment;

// Each takes one number.
static const char *const fragments[] = {
    " add a,%u\n rlca\n daa\n",
    " ld hl,(sum)\n ld e,a\n ld d,%u\n adc hl,de\n ld (sum),hl\n",
    " ld l,a\n ld h,40h\n ld (hl),%u\n bit 3,(hl)\n",
    " ld a,r\n xor %u\n ex af,af'\n exx\n",
    " ld ($+4),a\n ld c,%u\n",
    " ld hl,4000h+%u\n ld de,0F200h\n ld bc,9\n ldir\n",
    " call 0E018h\n call nz,0E01Bh\n ld (4100h+%u),a\n",
    " in a,(0FDh)\n and 2\n jr z,$+7\n in a,(0FCh)\n ld (4200h+%u),a\n",
    " ld a,%u\n out (0FFh),a\n out (0FCh),a\n",
};

static Image *seeded_program(Context *context, Random *random) {
    Buffer text = {0};
    buffer_append_text(&text, " org 100h\n ld (iy+45h),50h\n ld a,50h\n out (0FEh),a\n"
                              "again: call r0\n jr again\nsum: dw 0\n");
    for (uint32_t routine = 0; routine < ROUTINES; routine++) {
        buffer_printf(&text, "r%u:\n", routine);
        for (size_t i = 0; i < COUNT_OF(fragments); i++) {
            // The first routine has them all, so every program reads the keys and the tape.
            const char *fragment =
                fragments[routine ? random_below(random, COUNT_OF(fragments)) : i];
            const char *mark = strstr(fragment, "%u");
            buffer_printf(&text, "%.*s%u%s", (int)(mark - fragment), fragment,
                          random_below(random, 256), mark + 2);
        }
        if (routine + 1 < ROUTINES) {
            buffer_printf(&text, " call %sr%u\n", random_below(random, 2) ? "nc," : "",
                          routine + 1);
        }
        buffer_append_text(&text, " ret\n");
    }
    Image *image = asm_assemble_text(context, "seeded.asm", &text, &(AsmOptions){0});
    buffer_free(&text);
    return image;
}

static void discard(void *owner, const char *text) {
    (void)owner, (void)text;
}

static Rig *rig_new(Random *random) {
    Rig *rig = allocate(1, sizeof *rig);
    rig->context = (Context){.sink = sink_into_text(&rig->messages)};
    LIST_APPEND(&rig->images, seeded_program(&rig->context, random));
    assert_string_equal(buffer_text(&rig->messages), "");
    random_fill(random, buffer_extend(&rig->session.io.tapes[0], TAPE_LENGTH), TAPE_LENGTH);
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes};
    assert_true(session_start(&rig->context, &rig->session, &boot, &rig->images));
    return rig;
}

static void attach_console(Rig *rig) {
    rig->console = console_new(&rig->context, &rig->session, &(DebuggerOptions){&rig->images},
                               (ConsoleHost){discard});
}

static void rig_free(Rig *rig) {
    if (rig->console) {
        console_free(rig->console);
    }
    session_free(&rig->session);
    image_list_free(&rig->images);
    context_free(&rig->context);
    buffer_free(&rig->messages);
    free(rig);
}

PRINTF_LIKE(2, 3) static void command(Rig *rig, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *line = format_string_list(format, arguments);
    va_end(arguments);
    console_execute(rig->console, in_file("test"), line);
    assert_string_equal(buffer_text(&rig->messages), "");
    free(line);
}

static void remember(const Rig *rig, Moment *moment) {
    memcpy(&moment->machine, &rig->session.machine, sizeof(Machine));
    buffer_append_text(&moment->transcript, buffer_text(&rig->session.io.transcript));
}

// All of it but the CPU's notes on the code that it has decoded.
static void assert_is_at(const Rig *rig, const Moment *moment) {
    const Machine *actual = &rig->session.machine, *expected = &moment->machine;
    assert_int_equal(actual->cpu.cycles, expected->cpu.cycles);
    assert_memory_equal(&actual->cpu.registers, &expected->cpu.registers, sizeof(Registers));
    assert_int_equal(actual->cpu.wz, expected->cpu.wz);
    assert_int_equal(actual->cpu.q, expected->cpu.q);
    assert_int_equal(actual->cpu.after_ei, expected->cpu.after_ei);
    assert_int_equal(actual->cpu.after_air, expected->cpu.after_air);
    assert_int_equal(actual->cpu.halted, expected->cpu.halted);
    assert_memory_equal(actual->cpu.memory, expected->cpu.memory, ADDRESS_SPACE);
    assert_memory_equal((const char *)actual + sizeof(Z80), (const char *)expected + sizeof(Z80),
                        sizeof(Machine) - sizeof(Z80));
    assert_string_equal(buffer_text(&rig->session.io.transcript), buffer_text(&moment->transcript));
}

static void moments_free(Moment *moments) {
    for (size_t i = 0; i < MOMENTS; i++) {
        buffer_free(&moments[i].transcript);
    }
    free(moments);
}

TEST(back_and_forward_by_instructions_across_keys_tape_and_changes) {
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        Random random = {seed};
        Rig *rig = rig_new(&random);
        Moment *moments = allocate(MOMENTS, sizeof *moments);
        attach_console(rig);
        for (size_t i = 0; i < MOMENTS; i++) {
            if (i > 0) {
                moments[i].steps = 1 + random_below(&random, i % 3 ? 20 : 250000);
                command(rig, "stepi %u", moments[i].steps);
            }
            command(rig, "type %c", 'a' + random_below(&random, 26));
            command(rig, "set %s = %u", i % 2 ? "b" : "peek(sum)", random_below(&random, 256));
            remember(rig, &moments[i]);
        }
        assert_true(rig->session.machine.typist.typed >= 2);
        assert_true(rig->session.machine.uart.tape_positions[0] >= 2);
        for (size_t i = MOMENTS - 1; i > 0; i--) {
            command(rig, "reverse-stepi %u", moments[i].steps);
            assert_is_at(rig, &moments[i - 1]);
        }
        for (size_t i = 1; i < MOMENTS; i++) {
            command(rig, "stepi %u", moments[i].steps);
            assert_is_at(rig, &moments[i]);
        }
        moments_free(moments);
        rig_free(rig);
    }
}

TEST(each_stride_is_undone_by_its_reverse) {
    static const char *const strides[] = {"step", "next", "nexti", "continue"};
    for (uint64_t seed = 1; seed <= 2 * COUNT_OF(strides); seed++) {
        const char *stride = strides[seed % COUNT_OF(strides)];
        Random random = {seed};
        Rig *rig = rig_new(&random);
        Moment *moments = allocate(MOMENTS, sizeof *moments);
        attach_console(rig);
        command(rig, "type abc");
        command(rig, "stepi %u", random_below(&random, 100000));
        // From the top of r0 there are more lines than moments, so no stride leaves it.
        command(rig, "until r0");
        if (strcmp(stride, "continue") == 0) {
            command(rig, "break r0 if a & 1");
            command(rig, "continue");
        }
        for (size_t i = 0; i < MOMENTS; i++) {
            remember(rig, &moments[i]);
            for (size_t j = 0; j < 2; j++) {
                command(rig, "%s", stride);
            }
        }
        for (size_t i = MOMENTS; i > 0; i--) {
            for (size_t j = 0; j < 2; j++) {
                command(rig, "reverse-%s", stride);
            }
            assert_is_at(rig, &moments[i - 1]);
        }
        moments_free(moments);
        rig_free(rig);
    }
}

// A halted machine passes the time at no cost, so this can cover two hours.
TEST(a_long_history_stays_small_and_keeps_every_change) {
    Random random = {1};
    Rig *rig = rig_new(&random);
    Machine *machine = &rig->session.machine;
    Moment *moments = allocate(MOMENTS, sizeof *moments);
    machine->cpu.halted = true;
    History *history = history_new(&rig->session);
    for (size_t i = 0; i < MOMENTS; i++) {
        history_seek(history, machine->cpu.cycles + (uint64_t)CPU_HZ * 720);
        history_store(history, (uint16_t)(0x5000 + i), &(uint8_t){0xA5}, 1);
        remember(rig, &moments[i]);
    }
    assert_in_range(history_size(history), 256 * ADDRESS_SPACE, 20 * 1000 * 1000);
    for (size_t i = 0; i < MOMENTS; i++) {
        const Moment *moment = &moments[random_below(&random, MOMENTS)];
        history_seek(history, moment->machine.cpu.cycles);
        assert_is_at(rig, moment);
    }
    history_free(history);
    moments_free(moments);
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(back_and_forward_by_instructions_across_keys_tape_and_changes),
        cmocka_unit_test(each_stride_is_undone_by_its_reverse),
        cmocka_unit_test(a_long_history_stays_small_and_keeps_every_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
