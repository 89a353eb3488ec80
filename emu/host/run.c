#include "emu/host/run.h"

#include "common/clock.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/file.h"

#include <stdlib.h>
#include <string.h>

// A build may have failed for want of a file, which cannot be watched, so it is tried again.
#define RETRY_SECONDS 0.5
enum { RESTS_PER_RETRY = 20 };

Context run_context_apart(const Run *run) {
    return context_apart(run->context, run->context->sink);
}

// The run must know each build's inputs, so that no output replaces one. They are noted again after
// every build, since an editor's save may put a new file at the same path.
static void adopt_inputs(Context *context, const Context *build) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        InputFile *input = &context->inputs.items[i];
        input->identity = identity_of_path(input->path);
    }
    for (size_t i = 0; i < build->inputs.count; i++) {
        const char *path = build->inputs.items[i].path;
        if (file_exists(path)) {
            context_add_input(context, path, identity_of_path(path));
        }
    }
}

// A failed build may have stopped short of some files, so those stay watched.
static void watch_inputs(Run *run, const Context *build) {
    Watch watch = {0};
    for (size_t i = 0; i < build->inputs.count; i++) {
        watch_carry_over(&watch, &run->watch, build->inputs.items[i].path);
    }
    for (size_t i = 0; run->build_failed && i < run->watch.files.count; i++) {
        watch_carry_over(&watch, &run->watch, run->watch.files.items[i].path);
    }
    watch_free(&run->watch);
    run->watch = watch;
}

static BuildResult build(Run *run, const char *path, bool is_retry) {
    const double start = clock_now();
    DiagnosticList diagnostics = {0};
    Context context = context_apart(run->context, sink_into_list(&diagnostics));
    const bool ok = run->start(run->start_owner, &context, path);
    adopt_inputs(run->context, &context);
    // Another file that fails leaves this program, and what is watched, as they were.
    if (ok || !path) {
        run->build_failed = !ok;
    }
    if (run->is_watching && (ok || !path)) {
        watch_inputs(run, &context);
    }
    context_free(&context);
    if (ok) {
        run->program_failed = false;
        run->drained = 0;
        buffer_truncate(&run->session->io.transcript, 0);
        devices_connect(&run->devices, &run->session->machine);
    }
    run->next_retry = clock_now() + RETRY_SECONDS + (clock_now() - start) * RESTS_PER_RETRY;

    Buffer messages = {0};
    diagnostics_send(sink_into_text(&messages), &diagnostics);
    const bool is_news = ok || !is_retry || !buffer_equals(&messages, &run->build_messages);
    buffer_free(&run->build_messages);
    run->build_messages = messages;
    if (is_news) {
        diagnostics_send(run->context->sink, &diagnostics);
    }
    diagnostics_free(&diagnostics);
    return ok ? BUILD_STARTED : is_news ? BUILD_FAILED : BUILD_NO_NEWS;
}

BuildResult run_build(Run *run, const char *path) {
    return build(run, path, false);
}

BuildResult run_follow_changes(Run *run) {
    if (watch_has_changed(&run->watch)) {
        return build(run, NULL, false);
    }
    const bool retries = run->is_watching && run->build_failed && run->watch.looks_left == 0 &&
                         clock_now() >= run->next_retry;
    return retries ? build(run, NULL, true) : BUILD_NO_NEWS;
}

void run_report_in_passing(Run *run, SessionState state) {
    Context aside = run_context_apart(run);
    run->program_failed |= !session_report(&aside, run->session, state);
    run->session->fault.happened = false;
    context_free(&aside);
}

void run_report_mishaps(Run *run, SessionState state) {
    Session *session = run->session;
    if (session->mishaps.unreported || session->missing_reported < session->missing_files.count) {
        Context aside = run_context_apart(run);
        disk_set_report_missing(&aside, run->disks, session);
        // The checks keep their findings until a run ends, which a watched one does not.
        session_report_mishaps(&aside, session, run->is_watching ? SESSION_RUNNING : state);
        run->program_failed |= aside.error_count > 0;
        context_free(&aside);
    }
}

void run_drain_transcript(Run *run, FILE *stream) {
    Buffer *transcript = &run->session->io.transcript;
    if (stream && transcript->length > run->drained) {
        fwrite(transcript->bytes + run->drained, 1, transcript->length - run->drained, stream);
        fflush(stream);
        run->line_is_open = transcript->bytes[transcript->length - 1] != '\n';
    }
    const size_t overlap = run->session->until ? strlen(run->session->until) : 0;
    if (transcript->length > overlap) {
        memmove(transcript->bytes, transcript->bytes + transcript->length - overlap, overlap);
        buffer_truncate(transcript, overlap);
    }
    run->drained = transcript->length;
}

void run_free(Run *run) {
    devices_close(&run->devices, false);
    disk_set_free(run->disks);
    watch_free(&run->watch);
    buffer_free(&run->build_messages);
}
