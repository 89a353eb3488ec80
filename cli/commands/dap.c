#include "cli/command.h"
#include "common/library.h"

#ifdef SORC_JANSSON
#include "cli/analysis_options.h"
#include "cli/ignored_options.h"
#include "cli/machine_setup.h"
#include "cli/program_options.h"
#include "cli/run/device_options.h"
#include "cli/run/results.h"
#include "cli/run/signals.h"
#include "cli/warning_options.h"
#include "editor/dap/adapter.h"
#include "emu/devices/disk_set.h"
#include "load/firmware_symbols.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern const Command run_command;

typedef struct {
    DapProgram program; // first, so that its address is this one's
    char *folder;
    LIST(char *) words;
    Arguments arguments;
    LoadRequest request;
    Firmware firmware;
    ImageList images;
    Image *firmware_symbols;
    DiskSet *disks;
    Devices devices;
} Launch;

// The debugger must be able to replay a run, and it alone says when a run stops.
static const OptionId idle_options[] = {
    OPTION_TERMINAL, OPTION_WATCH,         OPTION_UNTIL,      OPTION_SCREEN, OPTION_AUDIO,
    OPTION_SERIAL,   OPTION_PROFILE,       OPTION_CALLGRIND,  OPTION_TRACE,  OPTION_PROFILE_ROWS,
    OPTION_HELP,     OPTION_TRACE_PROGRAM, OPTION_TRACE_LINES};

static void drop_idle_options(Context *context, Arguments *arguments) {
    const size_t count = arguments->options.count;
    arguments->options.count = 0;
    for (size_t i = 0; i < count; i++) {
        const GivenOption given = arguments->options.items[i];
        bool is_idle = false;
        for (size_t j = 0; j < COUNT_OF(idle_options); j++) {
            is_idle |= given.option->id == idle_options[j];
        }
        if (is_idle) {
            report_warning(context, in_file(NULL), WARNING_IGNORED_OPTION,
                           "--%s has no effect in the debugger", option_name(given.option->id));
        } else {
            arguments->options.items[arguments->options.count++] = given;
        }
    }
}

static bool read_window_options(DapProgram *program, const Arguments *arguments) {
    DebugWindowOptions *options = &program->window_options;
    program->wants_window = option_given(arguments, OPTION_WINDOW);
    program->positional = option_given(arguments, OPTION_POSITIONAL);
    program->stick_keys = option_given(arguments, OPTION_JOYSTICK);
    options->full_speed = option_given(arguments, OPTION_FULL_SPEED);
    options->is_muted = device_options_mute_window(arguments);
    options->speaker_bits = device_options_from(arguments).speaker_bits;
    if (program->wants_window) {
        needs_meet(&arguments->use->met,
                   NEED_WINDOW | NEED_SCREEN | (options->is_muted ? 0 : NEED_SOUND));
    }
    return device_options_read_joystick(&program->context, arguments, options->stick_lines) &&
           (!program->wants_window || !option_given(arguments, OPTION_HEADLESS) ||
            report_error(&program->context, in_file(NULL),
                         "give --window or --headless, not both"));
}

static bool read_words(Launch *launch, const char *const *words, size_t count) {
    Context *context = &launch->program.context;
    Arguments *arguments = &launch->arguments;
    LIST_APPEND(&launch->words, copy_string(run_command.name));
    for (size_t i = 0; i < count; i++) {
        LIST_APPEND(&launch->words, copy_string(words[i]));
    }
    LIST_APPEND(&launch->words, (char *)NULL);
    optind = 0; // getopt_long begins afresh
    if (!arguments_parse(context, &run_command, (int)count + 1, launch->words.items, arguments) ||
        !options_apply_warning_rules(context, arguments)) {
        return false;
    }
    drop_idle_options(context, arguments);
    return read_window_options(&launch->program, arguments);
}

static bool load(Launch *launch) {
    Context *context = &launch->program.context;
    const Arguments *arguments = &launch->arguments;
    Session *session = launch->program.session;
    BootOptions *boot = &launch->firmware.boot;
    const DeviceOptions devices = device_options_from(arguments);
    launch->request = options_to_run_request(context, arguments);
    if (!device_options_read_serial(context, arguments, &session->io) ||
        !options_load_firmware(context, arguments, &launch->firmware) ||
        !load_program_to_run(context, &launch->request, &launch->images) ||
        !(launch->disks = disk_set_open(context, &launch->request, &launch->images, boot)) ||
        !options_load_machine_inputs(context, arguments, &session->io) ||
        context->error_count > 0 || !session_start(context, session, boot, &launch->images) ||
        !run_results_check(context, arguments) ||
        !devices_open(&launch->devices, context, &devices, &session->io)) {
        return false;
    }
    devices_connect(&launch->devices, &session->machine);
    needs_meet(&arguments->use->met, device_needs_met(&launch->devices));
    launch->firmware_symbols = load_firmware_symbols(context);
    launch->program.options = (DebuggerOptions){
        &launch->images, launch->firmware_symbols ? &launch->firmware_symbols->symbols : NULL,
        options_chosen_checks(arguments), (uint64_t)option_number(arguments, OPTION_CYCLES, 0)};
    return options_check_ignored(context, arguments) && context->error_count == 0;
}

static bool enter_folder(Context *context, const char *folder) {
    return !folder || chdir(folder) == 0 ||
           report_error(context, in_file(folder), "cannot go to this folder: %s", strerror(errno));
}

// The devices are emptied only now, so that going back takes back what went to them too.
static void close_launch(Launch *launch, bool keep) {
    DapProgram *program = &launch->program;
    Session *session = program->session;
    if (keep) {
        devices_exchange(&launch->devices, &session->machine, &session->io);
        disk_set_finish(&program->context, launch->disks, session);
        run_results_save(&program->context, &launch->arguments, &session->machine);
    }
    devices_close(&launch->devices, keep);
    session_free(session);
    free(session);
    disk_set_free(launch->disks);
    image_free(launch->firmware_symbols);
    image_list_free(&launch->images);
    firmware_free(&launch->firmware);
    load_request_free(&launch->request);
    arguments_free(&launch->arguments);
    for (size_t i = 0; i < launch->words.count; i++) {
        free(launch->words.items[i]);
    }
    free(launch->words.items);
    context_free(&program->context);
    free(launch->folder);
    free(launch);
}

// At a restart two programs exist, and each names its files from its own folder.
static void finish(DapProgram *program, bool keep) {
    Launch *launch = (Launch *)program;
    char *present = realpath(".", NULL);
    const bool is_home = enter_folder(&program->context, launch->folder);
    close_launch(launch, keep && is_home);
    enter_folder(&(Context){0}, present);
    free(present);
}

static bool save_disks(DapProgram *program) {
    Launch *launch = (Launch *)program;
    char *present = realpath(".", NULL);
    const bool saves = disk_set_will_save(launch->disks, program->session) &&
                       enter_folder(&program->context, launch->folder);
    if (saves) {
        disk_set_finish(&program->context, launch->disks, program->session);
    }
    enter_folder(&(Context){0}, present);
    free(present);
    return saves;
}

static DapProgram *start(DiagnosticSink sink, const char *folder, const char *const *words,
                         size_t count) {
    Launch *launch = allocate(1, sizeof *launch);
    launch->program = (DapProgram){{.sink = sink}, allocate(1, sizeof(Session))};
    launch->folder = copy_string(folder);
    char *before = realpath(".", NULL);
    const bool ok = enter_folder(&launch->program.context, folder) &&
                    read_words(launch, words, count) && load(launch);
    if (!ok) {
        close_launch(launch, false);
        enter_folder(&(Context){0}, before);
    }
    free(before);
    return ok ? &launch->program : NULL;
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    Channel channel;
    Buffer why_not = {0};
    (void)arguments;
    if (channel_open_standard(&channel, &why_not)) {
        // An editor that quits may end us by a signal, and disks and outputs must still be saved.
        channel.stop_signal = signals_hold_off();
        dap_serve(&channel, (DapLauncher){start, save_disks, finish});
        channel_close(&channel);
    } else {
        emit_error(context, in_file(NULL), "%s", buffer_text(&why_not));
    }
    buffer_free(&why_not);
    signals_obey();
    return EXIT_DONE;
}
#else
static ExitStatus run(Context *context, const Arguments *arguments) {
    (void)arguments;
    emit_error(context, in_file(NULL), LIBRARY_LEFT_OUT("jansson"));
    return EXIT_FAILED;
}
#endif

const Command dap_command = {
    .name = "dap",
    .usage = "",
    .summary = "serve an editor as its debugger",
    .description =
        "Speaks the Debug Adapter Protocol on standard input and output. An editor starts\n"
        "it. 'launch' takes 'program', a path; 'args', a list of the options of\n"
        "'sorc run'; 'cwd'; and 'stopOnEntry'. There is a window only with --window.",
    .examples = "sorc dap",
    .run = run,
};
