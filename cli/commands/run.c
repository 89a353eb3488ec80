#include "cli/heap.h"
#include "cli/ignored_options.h"
#include "cli/program_options.h"
#include "cli/run/device_options.h"
#include "cli/run/line_guard.h"
#include "cli/run/program.h"
#include "cli/run/results.h"
#include "cli/run/signals.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/file.h"
#include "emu/session/keys.h"

#include <stdlib.h>
#include <unistd.h>

// About half an hour of the Sorcerer's time.
#define DEFAULT_CYCLE_LIMIT INT64_C(4000000000)

static const Option run_options[] = {
    {OPTION_WINDOW, .help = "show the screen in a window; the default with a display"},
    {OPTION_TERMINAL, .help = "show it in this terminal; the default without a display"},
    {OPTION_HEADLESS, .help = "show nothing, run at full speed, and print the transcript"},
    {OPTION_WATCH, .help = "rebuild and restart whenever a source changes"},
    {OPTION_FULL_SPEED, .help = "do not hold a window or a terminal to the true speed",
     .needs = NEED_SCREEN},
    {OPTION_POSITIONAL, .help = "in the window, keys go by their places, not their symbols",
     .needs = NEED_WINDOW},
    {OPTION_UNTIL, 0, "TEXT", .help = "stop when this has been printed or is on the screen"},
    {OPTION_CYCLES, 0, "N", .help = "stop after N T-states; headless, 4000000000 by default",
     .lowest = 1, .highest = INT64_MAX},
    {OPTION_SCREEN, .help = "print the final screen instead of the transcript"},
    {OPTION_SCREENSHOT, 0, "PNG", .help = "save a picture of the final screen", .writes = "png"},
    {OPTION_DUMP, 0, "FILE", .help = "save all 64 KB at the end", .writes = "bin"},
    {0},
};

// In the order of preference.
typedef enum { MODE_WINDOW, MODE_TERMINAL, MODE_HEADLESS, MODES } Mode;

static const OptionId mode_options[MODES] = {OPTION_WINDOW, OPTION_TERMINAL, OPTION_HEADLESS};

typedef struct {
    Context *context;
    const Arguments *arguments;
    Mode mode;
    bool mode_was_chosen;
    Display *display;
    LiveOptions live;
    Buffer until;
    RunProgram program;
    Run run;
} Job;

static Mode mode_without_window(void) {
    return isatty(STDIN_FILENO) && isatty(STDOUT_FILENO) ? MODE_TERMINAL : MODE_HEADLESS;
}

// False after a usage error.
static bool choose_mode(Job *job) {
    job->mode = display_has_desktop() ? MODE_WINDOW : mode_without_window();
    for (Mode mode = 0; mode < MODES; mode++) {
        if (!option_given(job->arguments, mode_options[mode])) {
            continue;
        }
        if (job->mode_was_chosen) {
            command_usage_error(job->context, job->arguments, "give --%s or --%s, not both",
                                option_name(mode_options[job->mode]),
                                option_name(mode_options[mode]));
            return false;
        }
        job->mode = mode;
        job->mode_was_chosen = true;
    }
    return true;
}

static bool check_usage(Job *job) {
    const char *until = option_text(job->arguments, OPTION_UNTIL);
    const char *fault =
        until && !*until ? "--until needs some text"
        : option_given(job->arguments, OPTION_WATCH) && !job->arguments->operand_count
            ? "--watch needs a file to watch"
            : NULL;
    if (fault) {
        command_usage_error(job->context, job->arguments, "%s", fault);
    }
    return !fault && choose_mode(job) &&
           device_options_read_serial(job->context, job->arguments, &job->run.session->io) &&
           device_options_read_joystick(job->context, job->arguments, job->live.stick_lines);
}

// With --watch, a source that is there but has mistakes is waited for.
static bool start_program(Job *job) {
    Run *run = &job->run;
    const LoadStrings *paths = &job->program.built.request->paths;
    bool can_wait = run->is_watching;
    for (size_t i = 0; can_wait && i < paths->count; i++) {
        watch_add(&run->watch, paths->items[i]);
        can_wait = file_exists(paths->items[i]);
    }
    return run_build(run, NULL) == BUILD_STARTED ||
           (can_wait && run_program_start_bare(&job->program));
}

static bool plug_in_devices(Job *job) {
    const Arguments *arguments = job->arguments;
    Run *run = &job->run;
    DeviceOptions options = device_options_from(arguments);
    job->live.is_muted = device_options_mute_window(arguments);
    options.plays_sound = job->mode == MODE_WINDOW && !job->live.is_muted;
    if (!devices_open(&run->devices, job->context, &options, &run->session->io)) {
        return false;
    }
    needs_meet(&arguments->use->met, device_needs_met(&run->devices));
    devices_connect(&run->devices, &run->session->machine);
    return true;
}

static Display *open_window(const Job *job, Buffer *why_not) {
    const Arguments *arguments = job->arguments;
    Buffer title = {0};
    if (arguments->operand_count) {
        append_harmless_text(&title, path_name(arguments->operands[0]));
        buffer_append_text(&title, " - ");
    }
    buffer_append_text(&title, "Sorcerer");
    Display *window = window_open(buffer_text(&title), why_not);
    buffer_free(&title);
    return window;
}

// The mode may yet give way to another, so this is asked of each one that is tried.
static bool check_ignored_options(const Job *job) {
    const Arguments *arguments = job->arguments;
    const bool has_window = job->mode == MODE_WINDOW;
    const bool has_sound =
        option_given(arguments, OPTION_AUDIO) || (has_window && !job->live.is_muted);
    Needs *met = &arguments->use->met;
    *met &= ~(Needs)(NEED_WINDOW | NEED_SCREEN | NEED_SOUND);
    *met |= (has_window ? NEED_WINDOW : 0) | (job->mode != MODE_HEADLESS ? NEED_SCREEN : 0) |
            (has_sound ? NEED_SOUND : 0);
    // A program that has yet to build may need any of the options for building.
    if (job->run.build_failed) {
        *met |= NEEDS_OF_PROGRAM;
    }
    return options_check_ignored(job->context, arguments);
}

// If a mode that was not asked for cannot be opened, the next one is tried.
static bool open_display(Job *job) {
    while (check_ignored_options(job)) {
        if (job->mode == MODE_HEADLESS) {
            return true;
        }
        Buffer why_not = {0};
        const bool is_window = job->mode == MODE_WINDOW;
        const char *what = is_window ? "open a window" : "use the terminal";
        job->display = is_window ? open_window(job, &why_not) : terminal_open(&why_not);
        if (!job->display && job->mode_was_chosen) {
            emit_error(job->context, in_file(NULL), "cannot %s: %s; try %s--headless", what,
                       buffer_text(&why_not), is_window ? "--terminal or " : "");
        } else if (!job->display) {
            job->mode = is_window ? mode_without_window() : MODE_HEADLESS;
            report_remark(job->context, in_file(NULL), "cannot %s: %s; going on with --%s", what,
                          buffer_text(&why_not), option_name(mode_options[job->mode]));
        }
        buffer_free(&why_not);
        if (job->display || job->mode_was_chosen) {
            return job->display != NULL;
        }
    }
    return false;
}

static bool prepare(Job *job) {
    Context *context = job->context;
    const Arguments *arguments = job->arguments;
    Run *run = &job->run;
    const char *until = option_text(arguments, OPTION_UNTIL);
    if (!options_load_firmware(context, arguments, &job->program.firmware) ||
        !options_load_machine_inputs(context, arguments, &run->session->io) ||
        (until && !transcript_from_text(context, in_file("--until"), until, &job->until)) ||
        !start_program(job) || !plug_in_devices(job) || !run_results_check(context, arguments) ||
        context->error_count > 0) {
        return false;
    }
    run->session->until = until ? buffer_text(&job->until) : NULL;
    run->stop_signal = signals_hold_off();
    if (run->devices.serial.port.is_pty) {
        report_remark(context, in_file(NULL), "the serial line is %s",
                      run->devices.serial.port.name);
    }
    return open_display(job);
}

static void set_terminal(Job *job, Display *terminal) {
    if (job->program.terminal != terminal) {
        job->program.terminal = terminal;
        signals_guard_terminal(terminal);
    }
}

static SessionState run_in_mode(Job *job) {
    const Arguments *arguments = job->arguments;
    Session *session = job->run.session;
    session->cycle_limit =
        (uint64_t)option_number(arguments, OPTION_CYCLES, job->display ? 0 : DEFAULT_CYCLE_LIMIT);
    session->spares_disk_time = !option_given(arguments, OPTION_CYCLES);
    if (!job->display) {
        session->finds_waiting = true;
        // A window that then failed to open may have asked for sound. Now only --audio needs it.
        session->io.has_speaker = option_given(arguments, OPTION_AUDIO);
        return run_headless(&job->run, option_given(arguments, OPTION_SCREEN) ? NULL : stdout);
    }
    job->display->positional =
        option_given(arguments, OPTION_POSITIONAL) && job->mode == MODE_WINDOW;
    job->display->stick_keys = option_given(arguments, OPTION_JOYSTICK);
    job->live.full_speed = option_given(arguments, OPTION_FULL_SPEED);
    job->live.covers_messages = job->mode == MODE_TERMINAL;
    set_terminal(job, job->mode == MODE_TERMINAL ? job->display : NULL);
    const SessionState state = run_live(&job->run, job->display, &job->live);
    set_terminal(job, NULL);
    return state;
}

static ExitStatus run_to_end(Job *job) {
    Context *context = job->context;
    const Session *session = job->run.session;
    if (!run_program_analyse(&job->program)) {
        if (job->display) {
            job->display->close(job->display);
        }
        return EXIT_FAILED;
    }
    LineGuard guard;
    line_guard_begin(&guard, &job->run);
    const SessionState state = run_in_mode(job);
    disk_set_finish(context, job->run.disks, job->run.session);
    devices_close(&job->run.devices, true);
    run_results_save(context, job->arguments, &session->machine);
    run_program_finish(&job->program);
    run_results_report_exit(context, session);
    const bool has_failed =
        job->run.program_failed || session->fault.happened || context->error_count > 0;
    session_report(context, session, state);
    if (!job->display && !has_failed && (state == SESSION_WAITING || state == SESSION_EXITED)) {
        run_results_warn_of_unread(&job->run, job->arguments);
    }
    line_guard_end(&guard);
    return has_failed ? EXIT_FAILED : state == SESSION_CYCLE_LIMIT ? EXIT_CYCLE_LIMIT : EXIT_DONE;
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    heap_prefer_huge_pages();
    Session *session = allocate(1, sizeof *session);
    LoadRequest request = options_to_run_request(context, arguments);
    Job job = {context, arguments,
               .program = {context, arguments, session, &job.run.disks, .built = {&request}}};
    job.run = (Run){context,
                    session,
                    .start = run_program_start,
                    .start_owner = &job.program,
                    .is_watching = option_given(arguments, OPTION_WATCH),
                    .limit_ends_watch = option_given(arguments, OPTION_CYCLES)};
    ExitStatus status = EXIT_USAGE;
    if (check_usage(&job)) {
        status = prepare(&job) ? run_to_end(&job) : EXIT_FAILED;
    }
    run_free(&job.run);
    run_program_free(&job.program);
    load_request_free(&request);
    session_free(session);
    free(session);
    buffer_free(&job.until);
    signals_obey();
    return status;
}

const Command run_command = {
    .name = "run",
    .usage = "[FILE...] [-- WORDS]",
    .summary = "boot a Sorcerer, load a program and start it",
    .description =
        "Boots the machine, stores the program straight into memory and starts it. FILE\n"
        "may be a source or any file that sorc reads; a disk is booted. A CP/M program\n"
        "gets WORDS as its command tail, and its own folder as drive A. In a window or a\n"
        "terminal, F1 shows the keys and F10 quits. A headless run ends by itself once\n"
        "the keys are used up and the machine can only wait.",
    .examples = "sorc run --watch game.asm\n"
                "sorc run --headless game.bas --type 'SAM\\n' --until 'HELLO SAM'\n"
                "sorc run --write-disks asm.com -- HELLO\n"
                "sorc run --pac none --tape game.wav --type 'LOG\\n'",
    .options = {run_options, machine_input_options, disk_options, device_options, firmware_options,
                input_options, assembly_options, link_options, symbol_options, basic_options,
                check_options, analysis_options},
    .most_operands = COMMAND_OPERAND_LIMIT,
    .run = run,
};
