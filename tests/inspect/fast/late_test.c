// What goes wrong only once a loop has long been running quietly is still seen, at the very step.
// Random programs seldom stay sound for so long.
#include "asm/assembler.h"
#include "emu/session/keys.h"
#include "firmware/firmware.h"
#include "tests/inspect/fast/twins.h"
#include "tests/support/unit.h"

#include <string.h>

enum { SLICES = 400, SLICE_CYCLES = 997, DISK_BASE = 0xBC00 };

typedef struct {
    const char *name;
    const char *finding; // part of its message, or NULL if there is none
    const char *source;  // from 0100 on
    bool is_compiled;
} Trial;

static const Trial trials[] = {
    {"a sum runs off its table", "which was never set",
     "ld hl,table\n loop: add a,(hl)\n inc hl\n jr loop\n table: ds 300,1\n ds 9"},
    {"a fill runs into ROM", "which is ROM",
     "loop: ld hl,0F700h\n fill: ld (hl),h\n inc hl\n ld a,l\n cp 1\n jr nz,fill\n"
     " bit 3,h\n jr z,fill\n jr loop"},
    {"the stack grows out of its room", "grows the stack into",
     "ld sp,stack\n loop: ld b,9\n djnz $\n call loop\n flag: dw 0\n room: ds 600\n stack:"},
    {"a table of jumps ends", "which is data",
     "ld hl,table\n loop: ld e,(hl)\n inc hl\n ld d,(hl)\n inc hl\n ex de,hl\n jp (hl)\n"
     " back: ex de,hl\n jr loop\n table: rept 200\n dw back\n endm\n dw text\n text: db 0,0,76h"},
    {"a read runs out of the pinned jumps", "which is not pinned",
     "ld hl,0E009h\n loop: ld a,(hl)\n djnz loop\n inc hl\n jr loop"},
    {"a read comes to the controller's registers", NULL,
     "ld hl,0BDFCh\n loop: ld a,(hl)\n add a,c\n ld c,a\n djnz loop\n inc hl\n jr loop"},
    {"an instruction wraps round the end of memory", NULL,
     "ld hl,0118h\n ld (0FFFFh),hl\n ld hl,0C93Ch\n ld (1),hl\n" // JR past INC A, to RET
     " loop: call 0FFFFh\n call 1\n ld b,50\n djnz $\n jr loop"},
    {"a push wraps round, in code that has no source", NULL,
     "ld sp,7000h\n ld hl,code\n ld de,3000h\n ld bc,13\n ldir\n loop: call 3000h\n jr loop\n"
     " code: ld sp,0\n push hl\n ld b,50\n djnz $\n ld sp,6FFEh\n ret\n nop"},
    {"two instructions take turns to write the Monitor's word", NULL,
     "ld hl,(0F000h)\n loop: ld (0F000h),hl\n ld b,50\n djnz $\n ld (0F000h),hl\n ld b,50\n"
     " djnz $\n jr loop"},
    {"a routine beside C drops its return address, and jumps there", NULL,
     "loop: ld b,2\n call deep\n jr loop\n"
     " deep: dec b\n jr z,.drop\n call deep\n .back: nop\n ret\n .drop: pop de\n jr .back",
     .is_compiled = true},
};

static const uint32_t choices[] = {USES_CHECKS | USES_TALLY, USES_PROFILE,
                                   USES_CHECKS | USES_PROFILE | USES_GAUGE};

static AnalysedTwins *start(const ImageList *images, uint32_t uses) {
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes, firmware_basic.bytes};
    return analysed_twins_new(&boot, images, uses);
}

static void run_alike(AnalysedTwins *twins, const char *name, uint64_t slice_cycles) {
    for (uint32_t slice = 0; slice < SLICES && !twins->stepping.checks.is_lost; slice++) {
        const char *difference = analysed_twins_run(twins, slice_cycles);
        if (*difference) {
            fail_msg("%s, slice %u: %s differs", name, slice, difference);
        }
    }
    if (twins->hurried.steps_shown > twins->stepping.steps_shown * 2 / 3) {
        fail_msg("%s: too few steps were quiet to show anything", name);
    }
}

static void finish_alike(AnalysedTwins *twins, const char *name) {
    const char *difference = analysed_twins_finish(twins);
    if (*difference) {
        fail_msg("%s: %s differs", name, difference);
    }
}

static Image *assemble(const Trial *trial) {
    Buffer text = {0};
    Context context = {0};
    buffer_printf(&text, " org 100h\n %s\n", trial->source);
    Image *image = asm_assemble_text(&context, "late.asm", &text, &(AsmOptions){0});
    if (!image) {
        fail_msg("%s: it does not assemble", trial->name);
    } else if (trial->is_compiled) {
        image->map.compiled = (CompiledProgram){.data_start = 0x6000, .ram_needed = 0x8000};
    }
    buffer_free(&text);
    context_free(&context);
    return image;
}

static bool has_found(const AnalysedTwin *twin, const char *finding) {
    for (size_t i = 0; i < twin->findings.count; i++) {
        if (strstr(twin->findings.items[i].text, finding)) {
            return true;
        }
    }
    return false;
}

TEST(late_faults_are_found_alike) {
    (void)state;
    for (const Trial *trial = trials; trial < trials + COUNT_OF(trials); trial++) {
        ImageList images = {0};
        LIST_APPEND(&images, assemble(trial));
        for (size_t i = 0; i < COUNT_OF(choices); i++) {
            AnalysedTwins *twins = start(&images, choices[i]);
            const MachineModel model = {.disk_base = DISK_BASE};
            machine_fit_controller(&twins->stepping.session.machine, &model);
            machine_fit_controller(&twins->hurried.session.machine, &model);
            run_alike(twins, trial->name, SLICE_CYCLES);
            if (trial->finding && choices[i] & USES_CHECKS &&
                !has_found(&twins->hurried, trial->finding)) {
                fail_msg("%s: nothing says \"%s\"", trial->name, trial->finding);
            }
            finish_alike(twins, trial->name);
        }
        image_list_free(&images);
    }
}

// RAM becomes blank at the first prompt, long after sizing it has earned permits to write there.
TEST(a_machine_with_no_program_starts_alike) {
    (void)state;
    const char *const keys = "10 DIM A(99):FOR I=0 TO 99:A(I)=I:NEXT\\nRUN\\n";
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        AnalysedTwins *twins = start(&(ImageList){0}, choices[i]);
        AnalysedTwin *const both[] = {&twins->stepping, &twins->hurried};
        for (size_t j = 0; j < COUNT_OF(both); j++) {
            assert_true(keys_from_text(&both[j]->context, in_file("keys"), keys,
                                       &both[j]->session.io.keys));
        }
        run_alike(twins, "a cold start", 10 * (uint64_t)SLICE_CYCLES);
        finish_alike(twins, "a cold start");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(late_faults_are_found_alike),
                                       cmocka_unit_test(a_machine_with_no_program_starts_alike)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
