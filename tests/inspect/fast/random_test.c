// On random programs, a hurried run gives the very findings, counts and profile that stepping does.
#include "asm/assembler.h"
#include "firmware/firmware.h"
#include "tests/inspect/fast/twins.h"
#include "tests/support/unit.h"
#include "tests/support/z80_trials.h"

#include <stdlib.h>

enum { PROGRAMS = 126, ROUTINES = 6, SLICES = 40, DISK_BASE = 0xBC00 };

static const char prologue[] =
    "        org 100h\n"
    "twice   macro\n        inc c\n        call nz,r5\n        endm\n"
    "nest    macro n\n        if n\n        dec e : nest n-1\n        endif\n        endm\n"
    "start:  ld sp,%s\n"
    "main:   ld hl,table\n        call r0\n        call r1\n        ld hl,table+8\n        call "
    "r2\n"
    "        ld sp,%s\n        jr main\n";

// Two pieces of code that take turns at one address, and then the data.
static const char epilogue[] =
    "first:  phase 3000h\n        inc a\n        ret\n        dephase\n"
    "second: phase 3000h\n        dec a\n        ret\n        dephase\n"
    "table:  ds 64,1\nspare:  ds 32\nbytes:  db 3Ch,0C9h,3,4\n        ds 40\nstack:  dw 0\n";

// In these, # stands for a routine's number. The first are sound, and the rest are faults.
enum { SOUND_PIECES = 33 };
static const char *const pieces[] = {
    "ld a,(hl)",
    "ld (hl),a",
    "inc (hl)",
    "ld hl,table+#",
    "ld de,(table+#)",
    "ld (spare+#),hl",
    "push hl\n ex (sp),hl\n pop hl",
    "push af\n pop de",
    "call c,r#",
    "twice",
    "nest 2",
    "ret m",
    "ld b,#+1\n rlca\n djnz $-1",
    "ld hl,table\n ld de,spare\n ld bc,#+1\n ldir",
    "push ix\n ld ix,0\n add ix,sp\n push hl\n ld (ix-1),a\n ld sp,ix\n pop ix",
    "in a,(0FEh)",
    "ld a,r\n and 3Ch\n ld ($+3),a\n nop",
    "ld a,r\n or 0C0h\n ld ($+4),a\n set 0,a",
    "ld a,41h\n call 0E00Ch",
    "ld hl,$+4\n jp (hl)",
    "jr c,$+3\n inc a",
    "jp z,r#",
    "dec sp\n inc sp",
    "db 3Eh\n inc a",
    "ld hl,(first+(#&1)*2)\n ld (3000h),hl\n call 3000h",
    "ld hl,0C9AFh\n ld (3100h+#),hl\n call 3100h+#",
    // Routines that take their return address off the stack, as those of C do.
    "push hl\n call $+5\n jr $+5\n pop hl\n pop af\n jp (hl)",
    "ld b,2\n call $+5\n jr $+12\n dec b\n jr z,$+6\n call $-3\n ret\n pop de\n jr $-2",
    // Code that wraps round the end of memory, and a word that does.
    "ld hl,213Ch\n ld (0FFFEh),hl\n ld (0),hl\n ld a,0C9h\n ld (2),a\n call 0FFFEh",
    "ld (0FFFFh),hl\n ld de,(0FFFFh)",
    // Instructions that overwrite themselves, at a prefix and past one.
    "ld hl,0B0EDh\n ld ($+12),hl\n ld hl,table\n ld de,$+6+(#&1)\n ld bc,3\n ldir\n nop\n nop",
    "ld iy,$+4\n set #,(iy+3)",
    "ld a,#\n out (0FEh),a",
    "push hl",
    "pop de",
    "ld sp,hl",
    "ld sp,table+#",
    "ld hl,spare+#",
    "ld a,(spare+20+#)",
    "call bytes",
    "ld hl,r#",
    "ld hl,0E100h+#",
    "ld hl,0\n add hl,sp",
    "ld (0F000h),a",
    "call 0E123h",
    "ei\n im 1",
    "ld de,4000h\n ld a,(de)\n ld (hl),a",
    "ld hl,5000h\n ld de,0F080h\n ldi",
    "ld sp,$+5\n push hl\n nop",
    "pop hl\n inc hl\n push hl",
    "call 0E009h",
    "jp 0E000h",
    "ld (table),sp\n ld sp,(table)",
    "ld sp,#",
    "ld hl,0BDFEh+#\n ld e,(hl)", // the edge of the disk controller's registers
    "ld hl,(0BBFDh+#)\n ld (0BE00h),a",
};

static void append_piece(Buffer *text, Random *random, const char *piece) {
    buffer_append_byte(text, ' ');
    const uint8_t digit = (uint8_t)('0' + random_below(random, ROUTINES));
    for (; *piece; piece++) {
        buffer_append_byte(text, *piece == '#' ? digit : (uint8_t)*piece);
    }
    buffer_append_byte(text, '\n');
}

static void append_any_instruction(Buffer *text, Random *random) {
    uint8_t bytes[INSTRUCTION_LENGTH_LIMIT] = {0};
    const size_t size =
        trial_instruction(random, 1 + random_below(random, Z80_OP_COUNT - 1), bytes);
    const Disassembly instruction = disassemble_instruction(bytes, 0, NULL);
    if (instruction.flow == FLOW_NEXT && instruction.length == size) {
        buffer_printf(text, " %s\n", instruction.text);
    }
}

// One piece in `fault_odds` is a fault, and as many are any instruction at all.
static Image *random_program(Random *random, uint32_t fault_odds) {
    const char *stack = random_below(random, 2) ? "stack" : "7000h";
    Buffer text = {0};
    buffer_printf(&text, prologue, stack, stack);
    for (uint32_t routine = 0; routine < ROUTINES; routine++) {
        buffer_printf(&text, "r%u:\n", routine);
        for (uint32_t count = 1 + random_below(random, 6); count > 0; count--) {
            const uint32_t kind = random_below(random, fault_odds);
            if (kind == 1) {
                append_any_instruction(&text, random);
            } else {
                append_piece(&text, random,
                             pieces[kind ? random_below(random, SOUND_PIECES)
                                         : SOUND_PIECES + random_below(random, COUNT_OF(pieces) -
                                                                                   SOUND_PIECES)]);
            }
        }
        buffer_append_text(&text,
                           random_below(random, 5) || routine == ROUTINES - 1 ? " ret\n" : "");
    }
    buffer_append_text(&text, epilogue);
    Context context = {0};
    Image *image = asm_assemble_text(&context, "random.asm", &text, &(AsmOptions){0});
    if (!image) {
        fail_msg("this does not assemble:\n%s", buffer_text(&text));
    }
    buffer_free(&text);
    context_free(&context);
    return image;
}

// What a test script or a debugger may do between runs.
typedef enum {
    MEDDLE_NMI,
    MEDDLE_INTERRUPT,
    MEDDLE_FIND_WAITING,
    MEDDLE_TRAP,
    MEDDLE_POKE,
    MEDDLE_RUN_UNOBSERVED, // which fills the cache of decoded code
    MEDDLE_FIT_CONTROLLER,
    MEDDLE_SAVE,
    MEDDLE_RESTORE,
    MEDDLE_NOTHING,
    MEDDLE_BRING_BACK, // a stray program; this one and all above it
    MEDDLE_CHOICES = 2 * MEDDLE_BRING_BACK,
} Meddling;

typedef struct {
    SavedMachine machine;
    Checks checks;
} SavedTwin;

static void save(const AnalysedTwin *twin, SavedTwin *saved) {
    machine_save(&twin->session.machine, &saved->machine);
    saved->checks = twin->checks;
}

// A profile cannot go back in time.
static void restore(AnalysedTwin *twin, const SavedTwin *saved) {
    if (!twin->plan.profile) {
        machine_restore(&twin->session.machine, &saved->machine);
        twin->checks = saved->checks;
        idle_forget(&twin->session.idle);
    }
}

static void run_unobserved(Session *session) {
    StepObserver *const observer = session->io.observer;
    session->io.observer = NULL;
    session_run(session, 1000);
    session->io.observer = observer;
}

// It takes its own copy of `random`, so that both twins are treated alike. True if a hurried run
// must then be started again.
static bool meddle(AnalysedTwin *twin, SavedTwin *saved, Random random) {
    Session *session = &twin->session;
    Machine *machine = &session->machine;
    const Meddling choice = (Meddling)random_below(&random, MEDDLE_CHOICES);
    const uint16_t address = (uint16_t)(session->program->entry + random_below(&random, 200));
    session->finds_waiting = choice == MEDDLE_FIND_WAITING;
    while (machine->trap_count > 0) {
        machine_remove_trap(machine, machine->traps[0]);
    }
    const bool may_interrupt = !z80_is_device(&machine->cpu, machine->cpu.registers.sp - 1) &&
                               !z80_is_device(&machine->cpu, machine->cpu.registers.sp - 2);
    if (choice >= MEDDLE_BRING_BACK) {
        machine->cpu.registers.pc = session->program->entry;
        machine->cpu.halted = false;
    } else if (choice == MEDDLE_NMI && may_interrupt) {
        z80_nmi(&machine->cpu, NULL);
    } else if (choice == MEDDLE_INTERRUPT && may_interrupt) {
        z80_interrupt(&machine->cpu, NULL, 0xFF);
    } else if (choice == MEDDLE_TRAP) {
        for (uint16_t offset = 0; offset < 3; offset++) {
            machine_add_trap(machine, address + offset);
        }
    } else if (choice == MEDDLE_POKE) {
        z80_load(&machine->cpu, address, &(uint8_t){(uint8_t)random_below(&random, 0x100)}, 1);
        checks_mark_set(&twin->checks, address, 1);
        return true;
    } else if (choice == MEDDLE_RUN_UNOBSERVED) {
        run_unobserved(session);
        return true;
    } else if (choice == MEDDLE_FIT_CONTROLLER) {
        machine_fit_controller(machine, &(MachineModel){.disk_base = DISK_BASE});
        return true;
    } else if (choice == MEDDLE_SAVE) {
        save(twin, saved);
    } else if (choice == MEDDLE_RESTORE) {
        restore(twin, saved);
        return true;
    }
    return false;
}

static void run_in_slices(AnalysedTwins *twins, Random *random, uint32_t seed) {
    SavedTwin *saved = allocate(2, sizeof *saved);
    save(&twins->stepping, &saved[0]);
    save(&twins->hurried, &saved[1]);
    for (uint32_t slice = 0; slice < SLICES; slice++) {
        const char *difference = analysed_twins_run(twins, 1 + random_below(random, 6000));
        if (*difference) {
            fail_msg("seed %u, slice %u: %s differs", seed, slice, difference);
        }
        const Random choices = {1 + random_below(random, UINT32_MAX)};
        meddle(&twins->stepping, &saved[0], choices);
        if (meddle(&twins->hurried, &saved[1], choices)) {
            fast_run_start(twins->fast, &twins->hurried.session.io, twins->hurried.plan);
        }
    }
    free(saved);
}

TEST(random_programs_are_analysed_alike) {
    uint64_t steps = 0, shown = 0, findings = 0;
    (void)state;
    for (uint32_t seed = 1; seed <= PROGRAMS; seed++) {
        static const uint32_t choices[] = {USES_CHECKS,
                                           USES_PROFILE,
                                           USES_CHECKS | USES_TALLY,
                                           USES_CHECKS | USES_PROFILE | USES_GAUGE | USES_WATCH,
                                           USES_CHECKS | USES_GAUGE,
                                           USES_WATCH | USES_TALLY,
                                           USES_CHECKS | USES_PROFILE};
        Random random = {seed};
        ImageList images = {0};
        LIST_APPEND(&images, random_program(&random, 4U << seed % 3));
        if (seed % 4 == 0) {
            images.items[0]->map.spans.count = 0; // as if it came from a tape
        } else if (seed % 5 == 0) {
            images.items[0]->map.compiled =
                (CompiledProgram){.data_start = 0x6000, .ram_needed = 0x8000}; // as if it were C
        }
        const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes,
                                  firmware_basic.bytes};
        AnalysedTwins *twins =
            analysed_twins_new(&boot, &images, choices[seed % COUNT_OF(choices)]);
        run_in_slices(twins, &random, seed);
        steps += twins->stepping.steps_shown;
        shown += twins->hurried.steps_shown;
        findings += twins->hurried.findings.count;
        const char *difference = analysed_twins_finish(twins);
        if (*difference) {
            fail_msg("seed %u: %s differs", seed, difference);
        }
        image_list_free(&images);
    }
    // Or the programs have become too wild, or too tame, to show anything.
    assert_true(shown < steps * 2 / 3);
    assert_true(findings > PROGRAMS);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_programs_are_analysed_alike)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
