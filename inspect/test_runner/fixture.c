#include "inspect/test_runner/fixture.h"

#include "basic/layout/installer.h"

#include <stdlib.h>

enum { PROMPT_CYCLE_LIMIT = 30 * CPU_HZ };

static bool observe(void *checks, const Machine *machine, const Step *step) {
    Context unheard = {0};
    checks_step(checks, &unheard, machine, step);
    context_free(&unheard);
    return true;
}

// The checks look on, to learn what the firmware sets.
static void boot_to_prompt(Session *session, Checks *checks) {
    session->io.observer = observe;
    session->io.observer_owner = checks;
    session->finds_waiting = true;
    session_run(session, PROMPT_CYCLE_LIMIT);
    session->start_cycles = session->machine.cpu.cycles;
}

// A test may call BASIC's machine code before the program has moved it into place.
static void install_carried_code(Session *session, Checks *checks) {
    Image *code = basic_carried_code(session->program);
    if (!code) {
        return;
    }
    boot_store_image(&session->machine, code, 0);
    for (Segment part = {0}; image_next_segment(code, &part);) {
        checks_mark_set(checks, (uint16_t)part.start, part.end - part.start);
    }
    image_free(code);
}

TestFixture *test_fixture_new(Context *context, const BootOptions *options, ImageList *images,
                              DiskSet *disks) {
    TestFixture *fixture = allocate(1, sizeof *fixture);
    Session *session = allocate(1, sizeof *session);
    joystick_read_lines(JOYSTICK_USUAL_LINES, fixture->stick_lines);
    fixture->images = *images;
    *images = (ImageList){0};
    fixture->disks = disks;
    if (!session_start(context, session, options, &fixture->images)) {
        session_free(session);
        free(session);
        test_fixture_free(fixture);
        return NULL;
    }
    fixture->index = source_index_new(session->program);
    checks_start(&fixture->checks, session, &fixture->images, fixture->index);
    if (session->io.drives) {
        disk_set_read_all(disks);
    }
    // A disk is a program, which each test starts.
    if (!session->program && !session->io.drives) {
        boot_to_prompt(session, &fixture->checks);
    } else if (session->program && session->program->kind == IMAGE_BASIC) {
        install_carried_code(session, &fixture->checks);
    }
    session_save(session, &fixture->session);
    session_free(session);
    free(session);
    return fixture;
}

void test_fixture_free(TestFixture *fixture) {
    if (fixture) {
        source_index_free(fixture->index);
        image_list_free(&fixture->images);
        disk_set_free(fixture->disks);
        free(fixture);
    }
}
