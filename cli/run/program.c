#include "cli/run/program.h"

#include "pack/disk/image.h"

#include <stdlib.h>

// The rest of a program's own tape goes out with the program.
static void eject_own_tape(Session *session) {
    if (session->program && buffer_equals(&session->io.tapes[0], &session->program->tape.rest)) {
        buffer_free(&session->io.tapes[0]);
    }
}

// What is to be started, and how.
typedef struct {
    RunProgram *program;
    LoadRequest request; // only its disks are asked for
} Start;

// Returns the disks that the session now uses, or NULL after an error.
static DiskSet *start_session(const Start *start, Context *context, Session *session,
                              const ImageList *images) {
    BootOptions options = start->program->firmware.boot;
    DiskSet *disks = disk_set_open(context, &start->request, images, &options);
    if (!disks || !session_start(context, session, &options, images) || context->error_count > 0) {
        disk_set_free(disks);
        return NULL;
    }
    return disks;
}

// The next start must find what this one wrote. But if it is going to fail, this one runs on.
static bool save_disks_early(const Start *start, Session *spare, const ImageList *images) {
    RunProgram *program = start->program;
    if (!disk_set_will_save(*program->disks, program->session)) {
        return false;
    }
    Context quiet = context_apart(program->context, (DiagnosticSink){0});
    DiskSet *disks = start_session(start, &quiet, spare, images);
    const bool will_start = disks != NULL;
    disk_set_free(disks);
    context_free(&quiet);
    if (will_start) {
        disk_set_finish(program->context, *program->disks, program->session);
    }
    return will_start;
}

// A program that does not boot must leave the running one alone, so it boots in a spare session.
static bool boot_again(const Start *start, Context *context, const ImageList *images) {
    RunProgram *program = start->program;
    Session *spare = allocate(1, sizeof *spare);
    const bool is_saved = save_disks_early(start, spare, images);
    DiskSet *disks = start_session(start, context, spare, images);
    if (disks) {
        run_program_finish(program);
        if (!is_saved) {
            disk_set_finish(program->context, *program->disks, program->session);
        }
        SavedSession *booted = allocate(1, sizeof *booted);
        session_save(spare, booted);
        eject_own_tape(program->session);
        session_restore(program->session, booted);
        free(booted);
        disk_set_free(*program->disks);
        *program->disks = disks;
    }
    session_free(spare);
    free(spare);
    return disks != NULL;
}

static bool boot(void *owner, Context *context, const ImageList *images) {
    const Start *start = owner;
    RunProgram *program = start->program;
    if (program->has_started) {
        return boot_again(start, context, images);
    }
    *program->disks = start_session(start, context, program->session, images);
    return *program->disks != NULL;
}

static bool boot_dropped_disk(RunProgram *program, Context *context, const char *path) {
    const LoadRequest *given = program->built.request;
    Start start = {program, {.disks = {&path, 1, 1}, .writes_disks = given->writes_disks}};
    if (!boot(&start, context, &(ImageList){0})) {
        return false;
    }
    reload_free(&program->built);
    return true;
}

static bool build_and_boot(RunProgram *program, Context *context, const char *path) {
    Start start = {program, *program->built.request};
    // The words and the file on a disk were for the program that was first given.
    if (path || program->built.replacement) {
        start.request.words.count = 0;
        start.request.file = NULL;
    }
    return reload_program(&program->built, context, path, boot, &start);
}

bool run_program_start(void *owner, Context *context, const char *path) {
    RunProgram *program = owner;
    const char *disk = !path                               ? program->dropped_disk
                       : disk_path_is_image(context, path) ? path
                                                           : NULL;
    if (!(disk ? boot_dropped_disk(program, context, disk)
               : build_and_boot(program, context, path))) {
        return false;
    }
    if (path) {
        free(program->dropped_disk);
        program->dropped_disk = disk ? copy_string(disk) : NULL;
    }
    if (program->has_started) {
        run_program_analyse(program);
    }
    program->has_started = true;
    return true;
}

bool run_program_start_bare(RunProgram *program) {
    program->has_started = boot(&(Start){program}, program->context, &program->built.images);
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
    free(program->dropped_disk);
    firmware_free(&program->firmware);
}
