#include "cli/run/program.h"

#include <stdlib.h>

// The rest of a program's own tape goes out with the program.
static void eject_own_tape(Session *session) {
    if (session->program && buffer_equals(&session->io.tapes[0], &session->program->tape.rest)) {
        buffer_free(&session->io.tapes[0]);
    }
}

// A program that does not boot must leave the running one alone, so it boots in a spare session.
static bool boot(void *owner, Context *context, const ImageList *images) {
    RunProgram *program = owner;
    Session *session = program->has_started ? allocate(1, sizeof *session) : program->session;
    const bool ok = session_start(context, session, &program->firmware.boot, images) &&
                    context->error_count == 0;
    if (session != program->session) {
        if (ok) {
            run_program_finish(program);
            SavedSession *booted = allocate(1, sizeof *booted);
            session_save(session, booted);
            eject_own_tape(program->session);
            session_restore(program->session, booted);
            free(booted);
        }
        session_free(session);
        free(session);
    }
    return ok;
}

bool run_program_start(void *owner, Context *context, const char *path) {
    RunProgram *program = owner;
    if (!reload_program(&program->built, context, path, boot, program)) {
        return false;
    }
    if (program->has_started) {
        run_program_analyse(program);
    }
    program->has_started = true;
    return true;
}

bool run_program_start_bare(RunProgram *program) {
    program->has_started = boot(program, program->context, &program->built.images);
    return program->has_started;
}

bool run_program_analyse(RunProgram *program) {
    return run_analysis_start(program->context, program->arguments, program->session,
                              &program->built.images, &program->analysis);
}

void run_program_finish(RunProgram *program) {
    if (program->analysis) {
        if (program->terminal) {
            program->terminal->yield(program->terminal);
        }
        run_analysis_finish(program->analysis);
        program->analysis = NULL;
    }
}

void run_program_free(RunProgram *program) {
    reload_free(&program->built);
    firmware_free(&program->firmware);
}
