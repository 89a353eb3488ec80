#include "cli/analysis_options.h"

#include "common/files/output.h"
#include "inspect/analysis/trace.h"
#include "inspect/fast/fast_run.h"
#include "load/firmware_symbols.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_PROFILE_ROWS = 20, DEFAULT_TRACE_LINES = 1000000, TRACE_CHUNK = 64 * 1024 };

const Option check_options[] = {
    {OPTION_CHECK, .help = "report unset reads, wild jumps, ROM writes and other faults"},
    {OPTION_NO_CHECK, 0, "unset-read|run-data|rom-write|stack-overflow|original-roms",
     .help = "leave this one out of --check", .one_of = true, .goes_with = OPTION_CHECK,
     .repeats = true},
    {0},
};

const Option analysis_options[] = {
    {OPTION_PROFILE, .help = "print where the T-states went"},
    {OPTION_PROFILE_ROWS, 0, "N", .help = "rows in each of its tables; 20 by default", .lowest = 1,
     .highest = INT32_MAX, .goes_with = OPTION_PROFILE},
    {OPTION_CALLGRIND, 0, "FILE", .help = "save the profile for callgrind_annotate or KCachegrind"},
    {OPTION_TRACE, 0, "FILE", .help = "list each instruction and BASIC line as it runs"},
    {OPTION_TRACE_PROGRAM, .help = "leave the firmware's instructions out of the trace",
     .goes_with = OPTION_TRACE},
    {OPTION_TRACE_LINES, 0, "N", .help = "end the trace after N lines; 1000000 by default",
     .lowest = 1, .highest = INT64_MAX, .goes_with = OPTION_TRACE},
    {0},
};

struct RunAnalysis {
    Context *context;
    const Arguments *arguments;
    Session *session;
    Image *firmware;
    ProgramInfo *info;

    Checks *checks;
    DiagnosticList findings; // held back, since the screen may be in this terminal
    Context finder;
    Profile *profile;
    FastRun *fast; // NULL while the trace wants every step

    bool traces;
    InstructionTrace trace;
    Output trace_file;
    Buffer trace_text;
    int64_t trace_room; // in lines; below 0 once some have been lost
};

uint8_t options_chosen_checks(const Arguments *arguments) {
    uint8_t chosen = option_given(arguments, OPTION_CHECK) ? CHECK_ALL : 0;
    size_t cursor = 0;
    for (const char *name; (name = option_next(arguments, OPTION_NO_CHECK, &cursor));) {
        chosen &= (uint8_t)~check_named(name);
    }
    return chosen;
}

static void flush_trace(RunAnalysis *analysis) {
    output_write(&analysis->trace_file, analysis->trace_text.bytes, analysis->trace_text.length);
    buffer_truncate(&analysis->trace_text, 0);
}

static void extend_trace(RunAnalysis *analysis, const Machine *machine, const Step *step) {
    const size_t length = analysis->trace_text.length;
    analysis->trace_room -=
        instruction_trace_step(&analysis->trace, &analysis->trace_text, machine, step);
    if (analysis->trace_room < 0) {
        buffer_truncate(&analysis->trace_text, length);
    } else if (length > TRACE_CHUNK) {
        flush_trace(analysis);
    }
}

static bool observe(void *owner, const Machine *machine, const Step *step) {
    RunAnalysis *analysis = owner;
    if (analysis->checks) {
        checks_step(analysis->checks, &analysis->finder, machine, step);
    }
    if (analysis->profile) {
        profile_step(analysis->profile, step);
    }
    if (analysis->traces && analysis->trace_room >= 0) {
        extend_trace(analysis, machine, step);
    } else if (!analysis->checks && !analysis->profile) {
        analysis->session->io.observer = NULL;
    } else if (!analysis->fast) {
        analysis->fast = fast_run_new();
        fast_run_start(analysis->fast, &analysis->session->io,
                       (FastPlan){analysis->checks, analysis->profile});
    }
    return !analysis->checks || !analysis->checks->is_lost;
}

bool run_analysis_start(Context *context, const Arguments *arguments, Session *session,
                        const ImageList *images, RunAnalysis **started) {
    const char *callgrind = option_text(arguments, OPTION_CALLGRIND);
    const char *trace = option_text(arguments, OPTION_TRACE);
    const bool profiles = callgrind || option_given(arguments, OPTION_PROFILE);
    Output trace_file = {0};
    *started = NULL;
    if (!options_chosen_checks(arguments) && !profiles && !trace) {
        return true;
    }
    if ((callgrind && !output_is_allowed(context, callgrind)) ||
        (trace && !output_open(&trace_file, context, trace))) {
        return false;
    }
    RunAnalysis *analysis = *started = allocate(1, sizeof *analysis);
    *analysis = (RunAnalysis){context, arguments, session, load_firmware_symbols(context)};
    analysis->info = program_info_new(session->program,
                                      analysis->firmware ? &analysis->firmware->symbols : NULL);
    analysis->finder = context_apart(context, sink_into_list(&analysis->findings));
    if (options_chosen_checks(arguments)) {
        analysis->checks = allocate(1, sizeof *analysis->checks);
        checks_start(analysis->checks, session, images, analysis->info->index);
        analysis->checks->enabled = options_chosen_checks(arguments);
    }
    analysis->profile = profiles ? profile_new(analysis->info, &session->machine) : NULL;
    analysis->traces = trace != NULL;
    analysis->trace = (InstructionTrace){analysis->info, session->start_cycles,
                                         option_given(arguments, OPTION_TRACE_PROGRAM)};
    analysis->trace_file = trace_file;
    analysis->trace_room = option_number(arguments, OPTION_TRACE_LINES, DEFAULT_TRACE_LINES);
    session->io.observer = observe;
    session->io.observer_owner = analysis;
    return true;
}

static void finish_trace(RunAnalysis *analysis) {
    flush_trace(analysis);
    if (output_commit(&analysis->trace_file) && analysis->trace_room < 0) {
        report_warning(analysis->context, in_file(option_text(analysis->arguments, OPTION_TRACE)),
                       WARNING_LONG_TRACE,
                       "the trace ends early, at %" PRId64 " lines (--trace-lines)",
                       option_number(analysis->arguments, OPTION_TRACE_LINES, DEFAULT_TRACE_LINES));
    }
}

static void finish_profile(const RunAnalysis *analysis) {
    const Arguments *arguments = analysis->arguments;
    Buffer text = {0};
    profile_finish(analysis->profile);
    if (option_given(arguments, OPTION_CALLGRIND)) {
        profile_append_callgrind(&text, analysis->profile);
        output_save(analysis->context, option_text(arguments, OPTION_CALLGRIND), text.bytes,
                    text.length);
        buffer_truncate(&text, 0);
    }
    if (option_given(arguments, OPTION_PROFILE)) {
        profile_append_tables(
            &text, analysis->profile, analysis->context->provider,
            (size_t)option_number(arguments, OPTION_PROFILE_ROWS, DEFAULT_PROFILE_ROWS));
        printf("\n%s", buffer_text(&text));
    }
    buffer_free(&text);
}

void run_analysis_finish(RunAnalysis *analysis) {
    if (!analysis) {
        return;
    }
    Context *context = analysis->context;
    analysis->session->io.observer = NULL;
    analysis->session->io.hurry = NULL;
    fast_run_free(analysis->fast);
    fflush(stdout);
    if (analysis->traces) {
        finish_trace(analysis);
    }
    if (analysis->profile) {
        finish_profile(analysis);
    }
    diagnostics_send(context->sink, &analysis->findings);
    context->error_count += analysis->finder.error_count;
    context_free(&analysis->finder);
    diagnostics_free(&analysis->findings);
    buffer_free(&analysis->trace_text);
    free(analysis->checks);
    profile_free(analysis->profile);
    program_info_free(analysis->info);
    image_free(analysis->firmware);
    free(analysis);
}
