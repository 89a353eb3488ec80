// A run that changes more sectors than the history keeps can still be gone back through.
#include "asm/assembler.h"
#include "firmware/firmware.h"
#include "inspect/debugger/history.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { MOMENTS = 10, SECTORS_APART = 22000, MOST_MEGABYTES = 40 };

// It reads every third sector into a sum, and writes that sum to the others.
static const char source[] = " org 100h\n ld hl,0BE00h\n ld (hl),20h\n"
                             "start: dec bc\n ld a,b\n or c\n jr nz,start\n"
                             "again: call sector\n ld a,(0BE02h)\n add a,e\n ld e,a\n"
                             " call write\n call write\n jr again\n"
                             "write: call sector\n ld (hl),80h\n inc de\n ld (0BE02h),de\n ret\n"
                             "sector: bit 7,(hl)\n jr z,sector\n ret\n";

typedef struct {
    uint64_t cycles;
    uint16_t sum;
    uint8_t track[DISK_SECTORS][SECTOR_SIZE];
} Moment;

static const Disk *fetch(void *owner) {
    return owner;
}

static void take_moment(Session *session, Moment *moment) {
    const Machine *machine = &session->machine;
    memset(moment, 0, sizeof *moment);
    moment->cycles = machine->cpu.cycles;
    moment->sum = machine->cpu.registers.de;
    memcpy(moment->track,
           drives_disk(session->io.drives, machine->controller.changes, 0)->sectors[0],
           sizeof moment->track);
}

TEST(the_journal_stays_small_and_every_moment_comes_back) {
    Context context = {0};
    Disk *disk = allocate(1, sizeof *disk);
    random_fill(&(Random){1}, (uint8_t *)disk, sizeof *disk);
    ImageList images = {0};
    Buffer text = {0};
    buffer_append_text(&text, source);
    LIST_APPEND(&images, asm_assemble_text(&context, "churn.asm", &text, &(AsmOptions){0}));
    buffer_free(&text);
    const BootOptions options = {firmware_monitor.bytes, firmware_chargen.bytes,
                                 .disks = {{fetch, disk}}};
    Session *session = allocate(1, sizeof *session);
    assert_true(session_start(&context, session, &options, &images));
    History *history = history_new(session);
    static Moment moments[MOMENTS], again;
    for (size_t i = 0; i < MOMENTS; i++) {
        history_seek(history, (uint64_t)i * SECTORS_APART * SECTOR_CYCLES);
        take_moment(session, &moments[i]);
    }
    assert_true(session->machine.controller.changes * SECTOR_SIZE > 32 << 20);
    static const size_t visits[] = {8, 2, 1, 7, 6, 0, 1};
    for (size_t i = 0; i < COUNT_OF(visits); i++) {
        assert_in_range(history_size(history), 0, MOST_MEGABYTES << 20);
        history_seek(history, moments[visits[i]].cycles);
        take_moment(session, &again);
        assert_memory_equal(&again, &moments[visits[i]], sizeof again);
    }
    history_free(history);
    session_free(session);
    free(session);
    image_list_free(&images);
    free(disk);
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_journal_stays_small_and_every_moment_comes_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
