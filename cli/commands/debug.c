#include "cli/analysis_options.h"
#include "cli/ignored_options.h"
#include "cli/machine_setup.h"
#include "cli/program_options.h"
#include "cli/prompt.h"
#include "cli/run/signals.h"
#include "common/text/text.h"
#include "emu/devices/disk_set.h"
#include "inspect/debugger/window.h"
#include "load/firmware_symbols.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// A script should not hang; a person can press Ctrl-C.
#define SCRIPT_CYCLE_LIMIT INT64_C(4000000000)

enum { PIPED_LINE_SIZE = 8192 };

static const Option debug_options[] = {
    {OPTION_COMMANDS, 'x', "FILE", .help = "first run this file of commands", .repeats = true},
    {OPTION_EVAL, 'e', "COMMAND", .help = "first run this command", .repeats = true},
    {OPTION_BATCH, .help = "leave after those, without reading standard input"},
    {OPTION_ECHO, .help = "print each command that is not typed, after a prompt",
     .needs = NEED_SCRIPT},
    {OPTION_WINDOW, .help = "show the screen in a window, and run at the Sorcerer's speed"},
    {OPTION_CYCLES, 0, "N", .help = "stop a command after N T-states; in a script, 4000000000",
     .lowest = 1, .highest = INT64_MAX},
    {0},
};

typedef struct {
    Console *console;
    Display *display;    // or NULL
    DebugWindow *window; // likewise
    // Where a signal that ends the session is noted, if disks must be saved first; else NULL.
    const volatile sig_atomic_t *stop_signal;
} Host;

static bool must_stop(const Host *host) {
    return host->stop_signal && *host->stop_signal;
}

static bool takes_commands(const Host *host) {
    return !console_has_quit(host->console) && !must_stop(host);
}

static volatile sig_atomic_t interrupted;

static void interrupt(int signal_number) {
    (void)signal_number;
    interrupted = true;
}

static void write_out(void *owner, const char *text) {
    (void)owner;
    fputs(text, stdout);
    fflush(stdout);
}

static bool take_interruption(void) {
    const bool was_interrupted = interrupted;
    interrupted = false;
    return was_interrupted;
}

static bool attend_run(void *owner, bool is_live) {
    Host *host = owner;
    if (host->window) {
        const DebugWishes wishes = debug_window_attend_run(host->window, is_live);
        interrupted |= wishes.pause || wishes.quit;
    }
    return !take_interruption() && !must_stop(host) && !ferror(stdout);
}

static bool attend_prompt(void *owner) {
    Host *host = owner;
    const bool was_interrupted = take_interruption();
    if (host->window) {
        debug_window_attend_stop(host->window);
    }
    return !was_interrupted && !must_stop(host);
}

// A line at a time, so that another program can hold a conversation through a pipe.
static void obey_pipe(Context *context, const Host *host) {
    char line[PIPED_LINE_SIZE];
    Buffer text = {0};
    for (Location where = {"standard input", 1};
         takes_commands(host) && !too_many_errors(context) && fgets(line, sizeof line, stdin);
         where.line++) {
        const bool is_whole = strlen(line) < sizeof line - 1;
        buffer_truncate(&text, 0);
        buffer_append_text(&text, line);
        if (!text_decode(context, where.file, &text) ||
            (!console_execute(host->console, where, buffer_text(&text)) && !is_whole)) {
            break;
        }
    }
    buffer_free(&text);
}

// A mistake at the prompt is soon put right, so it neither counts nor sets the exit status.
static void converse(Context *context, Host *host) {
    const uint32_t errors_before = context->error_count;
    Prompt *prompt = prompt_open(context, host->console, attend_prompt, host);
    if (!prompt) {
        obey_pipe(context, host);
        return;
    }
    for (const char *line; takes_commands(host) && (line = prompt_read(prompt));) {
        context->error_count = context->warning_count = 0;
        console_execute(host->console, in_file(NULL), line);
    }
    context->error_count = errors_before;
    prompt_close(prompt);
}

static bool obey_options(const Arguments *arguments, const Host *host) {
    Console *console = host->console;
    bool ok = true;
    for (size_t i = 0; ok && i < arguments->options.count && takes_commands(host); i++) {
        const GivenOption *given = &arguments->options.items[i];
        if (given->option->id == OPTION_COMMANDS) {
            ok = console_execute_file(console, given->value);
        } else if (given->option->id == OPTION_EVAL) {
            ok = console_execute(console, in_file("--eval"), given->value);
        }
    }
    return ok;
}

static bool open_window(Context *context, const Arguments *arguments, Host *host) {
    Buffer why_not = {0};
    const bool ok =
        !option_given(arguments, OPTION_WINDOW) ||
        (host->display = window_open("sorc debug", &why_not)) ||
        report_error(context, in_file(NULL), "cannot open a window: %s", buffer_text(&why_not));
    buffer_free(&why_not);
    return ok;
}

static ExitStatus debug(Context *context, const Arguments *arguments, Session *session,
                        const ImageList *images) {
    const bool is_batch = option_given(arguments, OPTION_BATCH);
    const bool has_person = !is_batch && isatty(STDIN_FILENO);
    Host host = {0};
    needs_meet(&arguments->use->met, has_person ? 0 : NEED_SCRIPT);
    if (!options_check_ignored(context, arguments) || !open_window(context, arguments, &host)) {
        return EXIT_FAILED;
    }
    Image *firmware = load_firmware_symbols(context);
    const DebuggerOptions options = {
        images, firmware ? &firmware->symbols : NULL, options_chosen_checks(arguments),
        (uint64_t)option_number(arguments, OPTION_CYCLES, has_person ? 0 : SCRIPT_CYCLE_LIMIT)};
    host.console = console_new(context, session, &options,
                               (ConsoleHost){write_out, attend_run, &host, host.display != NULL,
                                             option_given(arguments, OPTION_ECHO) && !has_person});
    if (host.display) {
        DebugWindowOptions usual = {0};
        joystick_read_lines(JOYSTICK_USUAL_LINES, usual.stick_lines);
        host.window = debug_window_new(console_debugger(host.console), host.display, &usual);
    }
    host.stop_signal = option_given(arguments, OPTION_WRITE_DISKS) ? signals_hold_off() : NULL;
    if (has_person) {
        sigaction(SIGINT, &(struct sigaction){.sa_handler = interrupt, .sa_flags = SA_RESTART},
                  NULL);
    }
    console_greet(host.console);
    const bool ok = obey_options(arguments, &host);
    if (has_person) {
        converse(context, &host);
    } else if (ok && !is_batch) {
        obey_pipe(context, &host);
    }
    const bool only_out_of_time =
        !has_person && console_has_met_limit(host.console) && context->error_count == 0;
    debug_window_free(host.window);
    console_free(host.console);
    image_free(firmware);
    if (host.display) {
        host.display->close(host.display);
    }
    return only_out_of_time ? EXIT_CYCLE_LIMIT : EXIT_DONE;
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    Session *session = allocate(1, sizeof *session);
    Firmware firmware;
    ImageList images = {0};
    LoadRequest request = options_to_run_request(context, arguments);
    DiskSet *disks = NULL;
    ExitStatus status = EXIT_FAILED;
    if (options_load_firmware(context, arguments, &firmware) &&
        load_program_to_run(context, &request, &images) &&
        (disks = disk_set_open(context, &request, &images, &firmware.boot)) &&
        options_load_machine_inputs(context, arguments, &session->io) &&
        context->error_count == 0 && session_start(context, session, &firmware.boot, &images)) {
        status = debug(context, arguments, session, &images);
        disk_set_report_missing(context, disks, session);
        disk_set_finish(context, disks, session);
    }
    session_free(session);
    free(session);
    disk_set_free(disks);
    image_list_free(&images);
    load_request_free(&request);
    firmware_free(&firmware);
    signals_obey();
    return status;
}

const Command debug_command = {
    .name = "debug",
    .usage = "[FILE...] [-- WORDS]",
    .summary = "step through a program, forwards and backwards",
    .description =
        "Loads the program as 'sorc run' does, stops before its first instruction and\n"
        "takes commands, named as in gdb, from the terminal, a file or a pipe. The whole\n"
        "run is kept, so any step can be taken back. 'help' lists the commands.",
    .examples = "sorc debug game.asm\n"
                "sorc debug --window game.bas\n"
                "sorc debug game.asm --batch -e 'watch score' -e continue -e backtrace",
    .options = {debug_options, check_options, machine_input_options, disk_options, firmware_options,
                input_options, assembly_options, link_options, symbol_options, basic_options},
    .most_operands = COMMAND_OPERAND_LIMIT,
    .run = run,
};
