#include "cli/run/program.h"

#include "cli/load.h"

#include <stdlib.h>
#include <string.h>

// The options that told of the operands do not apply to another file.
static bool load_dropped(Context *context, const Arguments *arguments, char *const *path,
                         ImageList *images) {
    static const OptionId kept[] = {OPTION_INCLUDE, OPTION_DEFINE, OPTION_RAM};
    Arguments other = {arguments->command, .operands = path, .operand_count = 1};
    for (size_t i = 0; i < arguments->options.count; i++) {
        for (size_t k = 0; k < COUNT_OF(kept); k++) {
            if (arguments->options.items[i].option->id == kept[k]) {
                LIST_APPEND(&other.options, arguments->options.items[i]);
            }
        }
    }
    const bool ok = load_program(context, &other, images);
    free(other.options.items);
    return ok;
}

// A program that does not boot must leave the running one alone, so it boots elsewhere.
static bool boot(RunProgram *program, Context *context, const ImageList *images) {
    Session *session = program->has_started ? allocate(1, sizeof *session) : program->session;
    const bool ok = session_start(context, session, &program->firmware.boot, images) &&
                    context->error_count == 0;
    if (session != program->session) {
        if (ok) {
            run_program_finish(program);
            SavedSession *booted = allocate(1, sizeof *booted);
            session_save(session, booted);
            session_restore(program->session, booted);
            free(booted);
        }
        free(session);
    }
    return ok;
}

bool run_program_start(void *owner, Context *context, const char *path) {
    RunProgram *program = owner;
    char *dropped = path ? copy_string(path) : program->dropped;
    ImageList images = {0};
    const bool ok = (dropped ? load_dropped(context, program->arguments, &dropped, &images)
                             : load_program(context, program->arguments, &images)) &&
                    context->error_count == 0 && boot(program, context, &images);
    if (path) {
        free(ok ? program->dropped : dropped);
    }
    image_list_free(ok ? &program->images : &images);
    if (ok) {
        program->dropped = dropped;
        program->images = images;
        if (program->has_started) {
            run_program_analyse(program);
        }
        program->has_started = true;
    }
    return ok;
}

bool run_program_start_bare(RunProgram *program) {
    program->has_started = boot(program, program->context, &program->images);
    return program->has_started;
}

bool run_program_analyse(RunProgram *program) {
    return analysis_start(program->context, program->arguments, program->session, &program->images,
                          &program->analysis);
}

void run_program_finish(RunProgram *program) {
    if (program->analysis) {
        if (program->terminal) {
            program->terminal->yield(program->terminal);
        }
        analysis_finish(program->analysis);
        program->analysis = NULL;
    }
}

void run_program_free(RunProgram *program) {
    image_list_free(&program->images);
    firmware_free(&program->firmware);
    free(program->dropped);
}
