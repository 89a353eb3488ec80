#include "emu/session/session.h"

#include "emu/machine/video.h"
#include "emu/session/cpm_trial.h"

#include <stdlib.h>
#include <string.h>

enum { VIDEO_CYCLE_LIMIT = 10 * FRAME_CYCLES };

static bool runs(const Session *session, ImageKind kind) {
    return session->program && session->program->kind == kind;
}

// What the images hold is not blank, though it be 00.
static void mark_blank(Session *session, const ImageList *images) {
    Machine *machine = &session->machine;
    if (!session->program && !machine->controller.base) {
        machine->marks_blank_at_scan = true;
        return;
    }
    machine_mark_blank(machine);
    for (size_t i = 0; i < images->count; i++) {
        for (Segment part = {0}; image_next_segment(images->items[i], &part);) {
            z80_clear_blank(&machine->cpu, part.start, part.end);
        }
    }
    if (runs(session, IMAGE_CPM)) {
        z80_clear_blank(&machine->cpu, session->cpm.start, machine->ram_size);
    }
}

static void forget_observations(Session *session) {
    idle_forget(&session->idle);
    session->mishaps.known = session->machine.mishaps;
    session->mishaps.unreported = 0;
}

// A program that came from a tape may read on, so that tape is in unit 1 unless another is.
static void leave_own_tape_in(Session *session) {
    Buffer *tape = &session->io.tapes[0];
    if (session->program && session->program->tape.rest.length && !tape->length) {
        buffer_append(tape, session->program->tape.rest.bytes, session->program->tape.rest.length);
    }
}

static void put_disks_in(Session *session, const DiskSource *disks) {
    const Controller *controller = &session->machine.controller;
    drives_free(session->io.drives);
    session->io.drives = controller->base ? drives_new(disks, controller->changes) : NULL;
    session->missing_files.count = session->missing_reported = 0;
}

void session_insert_disk(Session *session, size_t drive, DiskSource source) {
    Controller *controller = &session->machine.controller;
    controller_note_new_disk(controller, drive);
    drives_insert(session->io.drives, controller->changes, drive, source);
    idle_forget(&session->idle);
}

static void watch_cpm(Session *session) {
    machine_add_trap(&session->machine, session->cpm.ended);
    machine_add_trap(&session->machine, session->cpm.refused);
    if (session->cpm.missing) {
        machine_add_trap(&session->machine, session->cpm.missing);
    }
}

static bool start(Context *context, Session *session, const BootOptions *options,
                  const ImageList *images) {
    Machine *machine = &session->machine;
    if (!boot_machine(context, machine, options, images)) {
        return false;
    }
    session->program = boot_main_image(images);
    session->cpm = runs(session, IMAGE_CPM) ? cpm_system_of(machine) : (CpmSystem){0};
    put_disks_in(session, options->disks);
    leave_own_tape_in(session);
    session->start_cycles = machine->cpu.cycles;
    session->fault = (BasicFault){0};
    session->has_usual_basic = runs(session, IMAGE_BASIC) && !options->pac_was_chosen;
    session->runs_basic =
        runs(session, IMAGE_BASIC) || (runs(session, IMAGE_SNAPSHOT) && machine_has_pac(machine) &&
                                       boot_pac_is_basic(machine->cpu.memory + PAC_START));
    forget_observations(session);
    mark_blank(session, images);
    if (session->runs_basic) {
        machine_add_trap(machine, BASIC_ERROR_ENTRY);
    } else if (runs(session, IMAGE_CPM)) {
        watch_cpm(session);
    }
    return true;
}

// The program is tried under the console BDOS, and started again if the whole system suits it
// better.
static bool start_with_optional_disks(Context *context, Session *session, BootOptions options,
                                      const ImageList *images, CpmWish *wish) {
    BootOptions first = options;
    if (cpm_fits_under_console(images)) {
        memset(first.disks, 0, sizeof first.disks);
    }
    if (!start(context, session, &first, images)) {
        return false;
    }
    if (session->io.drives) {
        return true;
    }
    *wish = cpm_try_program(&session->machine, &session->io);
    // Disks that cost memory are better than a program that fails without them.
    options.disks_are_optional = *wish != CPM_WANTS_DISKS;
    const bool disks_are_free = *wish == CPM_WANTS_NOTHING && !boot_has_disks(&first) &&
                                session->machine.ram_size == MONITOR_START;
    return (options.disks_are_optional && !disks_are_free) ||
           start(context, session, &options, images);
}

bool session_start(Context *context, Session *session, const BootOptions *options,
                   const ImageList *images) {
    CpmWish wish = CPM_WANTS_DISKS;
    const bool ok = options->disks_are_optional
                        ? start_with_optional_disks(context, session, *options, images, &wish)
                        : start(context, session, options, images);
    session->wants_disks =
        ok && wish == CPM_WANTS_DISKS && session->io.drives && runs(session, IMAGE_CPM);
    if (session->wants_disks) {
        cpm_lower_stack(&session->machine, images);
        prompt_wait_start_early(&session->machine.prompt_wait);
    }
    return ok;
}

void session_save(const Session *session, SavedSession *saved) {
    machine_save(&session->machine, &saved->machine);
    saved->program = session->program;
    saved->runs_basic = session->runs_basic;
    saved->has_usual_basic = session->has_usual_basic;
    saved->start_cycles = session->start_cycles;
    saved->fault = session->fault;
    saved->cpm = session->cpm;
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        saved->disks[drive] =
            session->io.drives ? session->io.drives->sources[drive] : (DiskSource){0};
    }
}

void session_restore(Session *session, const SavedSession *saved) {
    machine_restore(&session->machine, &saved->machine);
    session->program = saved->program;
    leave_own_tape_in(session);
    session->start_cycles = saved->start_cycles;
    session->runs_basic = saved->runs_basic;
    session->has_usual_basic = saved->has_usual_basic;
    session->fault = saved->fault;
    session->cpm = saved->cpm;
    put_disks_in(session, saved->disks);
    forget_observations(session);
}

uint64_t session_cycles(const Session *session) {
    return session->machine.cpu.cycles - session->start_cycles;
}

uint64_t session_disk_allowance(const Session *session) {
    return session->machine.controller.busy_sectors * (SECTOR_CYCLES - SECTOR_CYCLES / 10);
}

static void add_missing_file(Session *session) {
    const Z80 *cpu = &session->machine.cpu;
    MissingFile file = {(uint8_t)cpu->registers.bc};
    for (size_t i = 0; i < FILE_NAME_SIZE; i++) {
        file.name[i] = cpu->memory[(uint16_t)(cpu->registers.de + 1 + i)];
    }
    for (size_t i = 0; i < session->missing_files.count; i++) {
        if (memcmp(&session->missing_files.items[i], &file, sizeof file) == 0) {
            return;
        }
    }
    if (file.drive < DRIVE_COUNT && session->missing_files.count < MISSING_FILE_LIMIT) {
        LIST_APPEND(&session->missing_files, file);
    }
}

bool session_note_missing_file(Session *session) {
    const bool is_there =
        session->cpm.missing && session->machine.cpu.registers.pc == session->cpm.missing;
    if (is_there) {
        add_missing_file(session);
    }
    return is_there;
}

static SessionState arrive(Session *session) {
    const Machine *machine = &session->machine;
    const uint16_t pc = machine->cpu.registers.pc;
    if (session->runs_basic && pc == BASIC_ERROR_ENTRY) {
        const uint16_t line = machine_word(machine, BASIC_CURRENT_LINE);
        if (!session->fault.happened && line != BASIC_DIRECT_MODE) {
            session->fault = session_basic_fault(session);
        }
        return SESSION_RUNNING;
    }
    if (session_note_missing_file(session)) {
        return SESSION_RUNNING;
    }
    if (runs(session, IMAGE_CPM) && pc == session->cpm.ended) {
        return SESSION_EXITED;
    }
    return runs(session, IMAGE_CPM) && pc == session->cpm.refused ? SESSION_UNSUPPORTED_CALL
                                                                  : SESSION_TRAPPED;
}

// The machine stops on entering the video driver, before the character is on the screen.
static void finish_character(Session *session) {
    Machine *machine = &session->machine;
    const uint16_t return_address = machine_word(machine, machine->cpu.registers.sp);
    machine_add_trap(machine, return_address);
    machine_run(machine, &session->io, machine->cpu.cycles + VIDEO_CYCLE_LIMIT);
    machine_remove_trap(machine, return_address);
}

static SessionState run_to_stop(Session *session, uint64_t until) {
    Machine *machine = &session->machine;
    session->io.awaited = session->until;
    switch (session->finds_waiting ? idle_run(&session->idle, machine, &session->io, until)
                                   : machine_run(machine, &session->io, until)) {
    case MACHINE_TRAPPED:
        return arrive(session);
    case MACHINE_HALTED:
        return session->finds_waiting ? SESSION_WAITING : SESSION_RUNNING;
    case MACHINE_AWAITED:
        finish_character(session);
        return SESSION_UNTIL_MET;
    case MACHINE_OBSERVED:
        // The same instruction may have arrived at one of the session's own traps.
        arrive(session);
        return SESSION_OBSERVED;
    default:
        return SESSION_RUNNING;
    }
}

static SessionState run_slice(Session *session, uint64_t until) {
    SessionState state = run_to_stop(session, until);
    while (state == SESSION_TRAPPED && session->passes_trap &&
           session->passes_trap(session->trap_owner)) {
        state = session->machine.cpu.cycles < until ? run_to_stop(session, until) : SESSION_RUNNING;
    }
    return state;
}

static uint64_t time_of_limit(const Session *session) {
    const uint64_t allowance = session->spares_disk_time ? session_disk_allowance(session) : 0;
    return session->cycle_limit ? session->start_cycles + session->cycle_limit + allowance
                                : UINT64_MAX;
}

// Only the mishap log runs the past again, and never from before its checkpoint.
static void take_checkpoint(Session *session) {
    mishap_log_checkpoint(&session->mishaps, &session->machine);
    if (session->io.drives) {
        drives_forget_past(session->io.drives, session->machine.controller.changes);
    }
}

SessionState session_run(Session *session, uint64_t cycles) {
    const Z80 *cpu = &session->machine.cpu;
    const uint64_t end =
        least(cpu->cycles + least(cycles, UINT64_MAX - cpu->cycles), time_of_limit(session));
    SessionState state = SESSION_RUNNING;
    for (uint64_t next_checkpoint = 0; state == SESSION_RUNNING && cpu->cycles < end;) {
        if (cpu->cycles >= next_checkpoint) {
            take_checkpoint(session);
            next_checkpoint = cpu->cycles + CHECKPOINT_CYCLES;
        }
        // The screen is read once a frame, as a person would see it.
        const uint64_t next_frame = (cpu->cycles / FRAME_CYCLES + 1) * FRAME_CYCLES;
        state = run_slice(session, least(end, session->until ? next_frame : next_checkpoint));
        mishap_log_update(&session->mishaps, &session->machine, &session->io, session->program,
                          session->cpm.start);
        const bool is_final = state != SESSION_TRAPPED && state != SESSION_OBSERVED;
        if (session->until && is_final && video_shows(cpu->memory, session->until)) {
            state = SESSION_UNTIL_MET;
        }
    }
    return state == SESSION_RUNNING && cpu->cycles >= time_of_limit(session) ? SESSION_CYCLE_LIMIT
                                                                             : state;
}

void session_free(Session *session) {
    machine_io_free(&session->io);
    free(session->missing_files.items);
    memset(&session->missing_files, 0, sizeof session->missing_files);
}
