#include "emu/session/session.h"

#include "emu/machine/video.h"

enum { VIDEO_CYCLE_LIMIT = 10 * FRAME_CYCLES };

static bool runs(const Session *session, ImageKind kind) {
    return session->program && session->program->kind == kind;
}

bool session_start(Context *context, Session *session, const BootOptions *options,
                   const ImageList *images) {
    Machine *machine = &session->machine;
    if (!boot_machine(context, machine, options, images)) {
        return false;
    }
    session->program = boot_main_image(images);
    session->start_cycles = machine->cpu.cycles;
    session->fault = (BasicFault){0};
    idle_forget(&session->idle);
    if (runs(session, IMAGE_BASIC)) {
        machine_add_trap(machine, BASIC_ERROR_ENTRY);
    } else if (runs(session, IMAGE_CPM)) {
        machine_add_trap(machine, BDOS_PROGRAM_ENDED);
        machine_add_trap(machine, BDOS_UNSUPPORTED_CALL);
    }
    return true;
}

void session_save(const Session *session, SavedSession *saved) {
    machine_save(&session->machine, &saved->machine);
    saved->program = session->program;
    saved->start_cycles = session->start_cycles;
    saved->fault = session->fault;
}

void session_restore(Session *session, const SavedSession *saved) {
    machine_restore(&session->machine, &saved->machine);
    session->program = saved->program;
    session->start_cycles = saved->start_cycles;
    session->fault = saved->fault;
    idle_forget(&session->idle);
}

uint64_t session_cycles(const Session *session) {
    return session->machine.cpu.cycles - session->start_cycles;
}

static SessionState arrive(Session *session) {
    const Machine *machine = &session->machine;
    const uint16_t pc = machine->cpu.registers.pc;
    if (runs(session, IMAGE_BASIC) && pc == BASIC_ERROR_ENTRY) {
        const uint16_t line = machine_word(machine, BASIC_CURRENT_LINE);
        if (!session->fault.happened && line != BASIC_DIRECT_MODE) {
            session->fault = (BasicFault){true, (uint8_t)machine->cpu.registers.de, line};
        }
        return SESSION_RUNNING;
    }
    if (runs(session, IMAGE_CPM) && pc == BDOS_PROGRAM_ENDED) {
        return SESSION_EXITED;
    }
    return runs(session, IMAGE_CPM) && pc == BDOS_UNSUPPORTED_CALL ? SESSION_UNSUPPORTED_CALL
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

static SessionState run_slice(Session *session, uint64_t until) {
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

SessionState session_run(Session *session, uint64_t cycles) {
    const Z80 *cpu = &session->machine.cpu;
    const uint64_t limit =
        session->cycle_limit ? session->start_cycles + session->cycle_limit : UINT64_MAX;
    const uint64_t end = least(cpu->cycles + least(cycles, UINT64_MAX - cpu->cycles), limit);
    SessionState state = SESSION_RUNNING;
    while (state == SESSION_RUNNING && cpu->cycles < end) {
        // The screen is read once a frame, as a person would see it.
        const uint64_t next_frame = (cpu->cycles / FRAME_CYCLES + 1) * FRAME_CYCLES;
        state = run_slice(session, session->until ? least(end, next_frame) : end);
        const bool is_final = state != SESSION_TRAPPED && state != SESSION_OBSERVED;
        if (session->until && is_final && video_shows(cpu->memory, session->until)) {
            state = SESSION_UNTIL_MET;
        }
    }
    return state == SESSION_RUNNING && cpu->cycles >= limit ? SESSION_CYCLE_LIMIT : state;
}

void session_free(Session *session) {
    machine_io_free(&session->io);
}
