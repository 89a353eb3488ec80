#include "cli/test/watching.h"

#include "cli/test/round.h"
#include "common/clock.h"
#include "common/diagnostics/diagnostic_text.h"
#include "emu/host/watch.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#define PAUSE_SECONDS 0.01
#define SHORTEST_REST_SECONDS 0.5
// What is done just in case takes at most about a twentieth of the time.
enum { RESTS_PER_TRY = 20 };

// Files that a round read are watched. One that it missed is not, so a round that failed is tried
// again now and then, and shown only if it comes out otherwise.
typedef struct {
    Context *context;
    const Arguments *arguments;
    Watch watch;
    ScriptPaths scripts; // that the last round found
    Buffer outcome;      // of the last round, as text
    double next_retry, next_search;
    bool is_checking_failure; // the last retry failed in a new way, and was not shown
} Watcher;

static double after_rest(double start) {
    const double now = clock_now();
    return now + SHORTEST_REST_SECONDS + (now - start) * RESTS_PER_TRY;
}

static Buffer outcome_of(const DiagnosticList *messages, const TestResultList *results) {
    Buffer text = {0};
    diagnostics_send(sink_into_text(&text), messages);
    for (size_t i = 0; i < results->count; i++) {
        buffer_printf(&text, "%d %s\n", results->items[i].passed, results->items[i].name);
        test_result_append_details(&text, &results->items[i]);
    }
    return text;
}

// True if a file may have been saved after the round read it, and before it was first watched.
static bool watch_inputs(Watcher *watcher, const Context *round, time_t start) {
    Watch watch = {0};
    bool may_be_stale = false;
    for (size_t i = 0; i < round->inputs.count; i++) {
        const char *path = round->inputs.items[i].path;
        struct stat status;
        watch_carry_over(&watch, &watcher->watch, path);
        may_be_stale |= !watch_includes(&watcher->watch, path) && stat(path, &status) == 0 &&
                        status.st_ctime >= start - 1;
    }
    watch_free(&watcher->watch);
    watcher->watch = watch;
    return may_be_stale;
}

static void run_round(Watcher *watcher, bool is_retry) {
    const double start = clock_now();
    const time_t start_date = time(NULL);
    DiagnosticList messages = {0};
    Context context = context_apart(watcher->context, sink_into_list(&messages));
    TestRound round = {0};
    test_round_run(&context, watcher->arguments, &round);
    const bool failed = context.error_count > 0 || test_results_failed(&round.results) > 0;
    const bool may_be_stale = watch_inputs(watcher, &context, start_date);
    watcher->next_retry = may_be_stale ? 0 : failed ? after_rest(start) : INFINITY;

    Buffer outcome = outcome_of(&messages, &round.results);
    const bool is_news = !is_retry || !buffer_equals(&outcome, &watcher->outcome);
    // A file that appears in the middle of a retry gives a muddled failure, so that is tried again.
    watcher->is_checking_failure = is_retry && is_news && failed && !watcher->is_checking_failure;
    if (watcher->is_checking_failure) {
        watcher->next_retry = 0;
    } else if (is_news) {
        context.sink = watcher->context->sink;
        diagnostics_send(context.sink, &messages);
        test_round_report(&context, watcher->arguments, &round);
        fflush(stdout);
        fputs("waiting for a change; Ctrl-C ends\n\n", stderr);
    }
    if (watcher->is_checking_failure) {
        buffer_free(&outcome);
    } else {
        buffer_free(&watcher->outcome);
        watcher->outcome = outcome;
    }
    script_paths_free(&watcher->scripts);
    watcher->scripts = round.scripts;
    round.scripts = (ScriptPaths){0};
    test_round_free(&round);
    diagnostics_free(&messages);
    context_free(&context);
}

static bool finds_other_scripts(Watcher *watcher) {
    const double start = clock_now();
    if (start < watcher->next_search) {
        return false;
    }
    Context unheard = {0};
    ScriptPaths found = {0};
    script_search(&unheard, watcher->arguments, &found);
    bool differs = found.count != watcher->scripts.count;
    for (size_t i = 0; !differs && i < found.count; i++) {
        differs = strcmp(found.items[i], watcher->scripts.items[i]) != 0;
    }
    script_paths_free(&found);
    context_free(&unheard);
    watcher->next_search = after_rest(start);
    return differs;
}

ExitStatus test_watch(Context *context, const Arguments *arguments) {
    Watcher watcher = {context, arguments};
    if (script_search(context, arguments, &watcher.scripts)) {
        run_round(&watcher, false);
    }
    while (context->error_count == 0 && !ferror(stdout)) {
        clock_sleep(PAUSE_SECONDS);
        if (watch_has_changed(&watcher.watch)) {
            run_round(&watcher, false);
        } else if (watcher.watch.looks_left == 0 &&
                   (clock_now() >= watcher.next_retry || finds_other_scripts(&watcher))) {
            run_round(&watcher, true);
        }
    }
    watch_free(&watcher.watch);
    script_paths_free(&watcher.scripts);
    buffer_free(&watcher.outcome);
    return EXIT_FAILED;
}
