#include "emu/frontend/run.h"

#include "common/clock.h"
#include "common/file.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

// A build may have failed for want of a file, which cannot be watched, so it is tried again.
#define RETRY_SECONDS 0.5
enum { RESTS_PER_RETRY = 20 };

Context run_aside(const Run *run) {
    const Context *context = run->context;
    Context aside = {.sink = context->sink, .sink_target = context->sink_target};
    for (size_t i = 0; i < context->warning_rules.count; i++) {
        LIST_APPEND(&aside.warning_rules, context->warning_rules.items[i]);
    }
    return aside;
}

// No output may replace an input, and an editor's save gives the input a new identity.
static void adopt_inputs(Context *context, const Context *build) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        Input *input = &context->inputs.items[i];
        struct stat status = {0};
        stat(input->path, &status);
        input->device = status.st_dev;
        input->inode = status.st_ino;
    }
    for (size_t i = 0; i < build->inputs.count; i++) {
        const Input *input = &build->inputs.items[i];
        if (file_exists(input->path) && !file_read_as(context, input->path)) {
            LIST_APPEND(&context->inputs,
                        (Input){copy_string(input->path), input->device, input->inode});
        }
    }
}

// A failed build may have stopped short of some files, so those stay watched.
static void watch_inputs(Run *run, const Context *build) {
    Watch watch = {0};
    for (size_t i = 0; i < build->inputs.count; i++) {
        watch_carry_over(&watch, &run->watch, build->inputs.items[i].path);
    }
    for (size_t i = 0; run->build_failed && i < run->watch.count; i++) {
        watch_carry_over(&watch, &run->watch, run->watch.items[i].path);
    }
    watch_free(&run->watch);
    run->watch = watch;
}

static BuildResult build(Run *run, const char *path, bool is_retry) {
    const double start = clock_now();
    Buffer messages = {0};
    Context context = run_aside(run);
    const Context collecting = context_collecting(&messages);
    context.sink = collecting.sink;
    context.sink_target = collecting.sink_target;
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

    const bool is_news = ok || !is_retry || !buffer_equals(&messages, &run->build_messages);
    buffer_free(&run->build_messages);
    run->build_messages = messages;
    if (is_news && messages.length > 0 && run->context->sink) {
        run->context->sink(run->context->sink_target, buffer_text(&messages));
    }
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
    Context aside = run_aside(run);
    run->program_failed |= !session_report(&aside, run->session, state);
    run->session->fault.happened = false;
    context_free(&aside);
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
    watch_free(&run->watch);
    buffer_free(&run->build_messages);
}
