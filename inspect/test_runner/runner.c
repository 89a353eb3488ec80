#include "inspect/test_runner/runner.h"

#include "common/clock.h"
#include "common/files/file.h"
#include "common/text/text.h"
#include "emu/machine/video.h"
#include "inspect/test_runner/named_files.h"
#include "inspect/test_runner/program_line.h"
#include "pack/format.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

// So many programs are held booted at once, and their tests share the threads.
enum { BATCH_SUITES = 32 };

typedef struct {
    const ScriptSuite *suite;
    TestFixture *fixture;
    Tally *tallies; // one a thread, or NULL without coverage
} BootedSuite;

typedef struct {
    const BootedSuite *booted;
    const ScriptTest *test;
    const ScriptOperandList *values;
    size_t result; // its place in the list
} Job;

typedef struct {
    Context *context;
    const TestRunnerOptions *options;
    TestResultList *results;
    BootedSuite suites[BATCH_SUITES];
    size_t suite_count;
    LIST(Job) jobs;
    atomic_size_t next_job;
} Runner;

typedef struct {
    Runner *runner;
    size_t number;
    pthread_t thread;
} Worker;

static void *work(void *argument) {
    const Worker *worker = argument;
    Runner *runner = worker->runner;
    TestRun *test_run = allocate(1, sizeof *test_run);
    test_run->options = &runner->options->test_run;
    test_run->fast = fast_run_new();
    for (size_t next; (next = atomic_fetch_add(&runner->next_job, 1)) < runner->jobs.count;) {
        const Job *job = &runner->jobs.items[next];
        TestResult *result = &runner->results->items[job->result];
        Context context = {.sink = sink_into_list(&result->diagnostics),
                           .provider = runner->context->provider};
        memcpy(context.warning_policies, job->booted->fixture->warning_policies,
               sizeof context.warning_policies);
        const double start = clock_now();
        test_run->fixture = job->booted->fixture;
        test_run->suite = job->booted->suite;
        test_run->test = job->test;
        test_run->values = job->values;
        test_run->context = &context;
        test_run->tally = job->booted->tallies ? &job->booted->tallies[worker->number] : NULL;
        result->passed = test_run_execute(test_run);
        result->seconds = clock_now() - start;
        if (!result->passed) {
            result->has_screen = true;
            video_append_text(&result->screen, test_run->session.machine.cpu.memory);
        }
        context_free(&context);
    }
    session_free(&test_run->session);
    fast_run_free(test_run->fast);
    free(test_run);
    return NULL;
}

static void release_suite(const Runner *runner, BootedSuite *booted) {
    if (booted->tallies) {
        coverage_add(runner->options->coverage, booted->tallies, runner->options->thread_count);
        for (size_t i = 0; i < runner->options->thread_count; i++) {
            tally_free(&booted->tallies[i]);
        }
        free(booted->tallies);
    }
    test_fixture_free(booted->fixture);
}

// A fault in a prelude or a table would be told of by every test that passes through it.
static void drop_repeated_warnings(const Runner *runner) {
    Buffer last = {0};
    for (size_t i = 0; i < runner->jobs.count; i++) {
        TestResult *result = &runner->results->items[runner->jobs.items[i].result];
        if (!result->passed || result->diagnostics.count == 0) {
            continue;
        }
        Buffer text = {0};
        test_result_append_details(&text, result);
        if (buffer_equals(&text, &last)) {
            diagnostics_free(&result->diagnostics);
        }
        buffer_free(&last);
        last = text;
    }
    buffer_free(&last);
}

static void run_batch(Runner *runner) {
    Worker workers[TEST_THREAD_LIMIT] = {{runner}};
    size_t count = 1;
    for (; count < runner->options->thread_count && count < runner->jobs.count; count++) {
        workers[count] = (Worker){runner, count};
        if (pthread_create(&workers[count].thread, NULL, work, &workers[count]) != 0) {
            break;
        }
    }
    work(&workers[0]);
    for (size_t i = 1; i < count; i++) {
        pthread_join(workers[i].thread, NULL);
    }
    drop_repeated_warnings(runner);
    for (size_t i = 0; i < runner->suite_count; i++) {
        release_suite(runner, &runner->suites[i]);
    }
    runner->suite_count = runner->jobs.count = 0;
    atomic_store(&runner->next_job, 0);
}

// Takes over `name`.
static TestResult *add_result(Runner *runner, Location where, char *name) {
    LIST_APPEND(runner->results, (TestResult){copy_string(where.file), .line = where.line});
    TestResult *result = &runner->results->items[runner->results->count - 1];
    result->name = name;
    return result;
}

static char *case_name(const ScriptTest *test, const ScriptOperandList *values) {
    Buffer name = {0};
    buffer_printf(&name, "%s", test->name);
    for (size_t i = 0; values && i < values->count; i++) {
        const char *quote = values->items[i].kind == SCRIPT_OPERAND_STRING ? "\"" : "";
        buffer_printf(&name, "%s%s=%s%s%s%s", i ? ", " : " [", test->columns.items[i].text, quote,
                      values->items[i].text, quote, i + 1 == values->count ? "]" : "");
    }
    char *copy = copy_string(buffer_text(&name));
    buffer_free(&name);
    return copy;
}

static bool is_chosen(const Runner *runner, const ScriptTest *test) {
    return !runner->options->filter || strstr(test->name, runner->options->filter);
}

static void add_jobs(Runner *runner, const BootedSuite *booted, const ScriptTest *test) {
    for (size_t i = 0; i == 0 || i < test->cases.count; i++) {
        const ScriptOperandList *values = test->cases.count ? &test->cases.items[i] : NULL;
        LIST_APPEND(&runner->jobs, (Job){booted, test, values, runner->results->count});
        add_result(runner, values ? values->items->where : test->where, case_name(test, values));
    }
}

// Sends the context's messages to `messages` until the matching call of end_capture.
static Context begin_capture(Context *context, DiagnosticList *messages) {
    const Context before = *context;
    context->sink = sink_into_list(messages);
    context->error_count = 0;
    return before;
}

// Errors become a failed result named `name`; mere warnings go on to the context.
static void end_capture(Runner *runner, const Context *before, DiagnosticList *messages,
                        Location where, const char *name) {
    Context *context = runner->context;
    const bool failed = context->error_count > 0;
    context->sink = before->sink;
    context->error_count = before->error_count;
    if (failed) {
        add_result(runner, where, copy_string(name))->diagnostics = *messages;
        return;
    }
    diagnostics_send(context->sink, messages);
    diagnostics_free(messages);
}

static void add_suite(Runner *runner, const ScriptSuite *suite) {
    const TestRunnerOptions *options = runner->options;
    DiagnosticList messages = {0};
    const Context before = begin_capture(runner->context, &messages);
    TestFixture *fixture = program_line_boot(runner->context, suite, options->request);
    if (fixture &&
        !script_claim_named_files(runner->context, suite, options->test_run.updates_pictures,
                                  options->request->met)) {
        test_fixture_free(fixture);
        fixture = NULL;
    }
    if (!fixture) {
        report_note(runner->context, suite->where, "so this program's tests did not run");
    }
    end_capture(runner, &before, &messages, suite->where, "the program builds and boots");
    if (!fixture) {
        return;
    }
    if (runner->suite_count == BATCH_SUITES) {
        run_batch(runner);
    }
    BootedSuite *booted = &runner->suites[runner->suite_count++];
    *booted = (BootedSuite){suite, fixture};
    if (options->coverage) {
        booted->tallies = allocate(options->thread_count, sizeof(Tally));
        for (size_t i = 0; i < options->thread_count; i++) {
            tally_start(&booted->tallies[i], fixture->session.program, fixture->index);
        }
    }
    for (size_t i = 0; i < suite->tests.count; i++) {
        if (is_chosen(runner, &suite->tests.items[i])) {
            add_jobs(runner, booted, &suite->tests.items[i]);
        }
    }
}

static bool check_has_tests(Context *context, const TestScript *script) {
    for (size_t i = 0; i < script->suites.count; i++) {
        if (script->suites.items[i].tests.count == 0) {
            return report_error(context, script->suites.items[i].where, "no test follows");
        }
    }
    return script->suites.count > 0 ||
           report_error(context, in_file(script->path), "the script has no tests");
}

static bool check_is_no_source(Context *context, const char *path) {
    return !pack_has_source_extension(path) ||
           report_error(
               context, in_file(path),
               "this is a program, not a test script; name it on a script's 'program' line");
}

static bool read_script(Runner *runner, const char *path, TestScript *script) {
    Buffer text = {0};
    DiagnosticList messages = {0};
    Context *context = runner->context;
    const Context before = begin_capture(context, &messages);
    const bool ok = text_read(context, path, &text) && check_is_no_source(context, path) &&
                    script_parse(context, path, &text, script) && check_has_tests(context, script);
    // The programs of a script that cannot be read may need any of the command's options.
    needs_meet(runner->options->request->met, ok ? 0 : NEEDS_OF_PROGRAM);
    end_capture(runner, &before, &messages, in_file(path), "the script is sound");
    buffer_free(&text);
    return ok;
}

static bool has_chosen_test(const Runner *runner, const ScriptSuite *suite) {
    for (size_t i = 0; i < suite->tests.count; i++) {
        if (is_chosen(runner, &suite->tests.items[i])) {
            return true;
        }
    }
    return false;
}

void test_runner_run(Context *context, char *const *paths, size_t path_count,
                     const TestRunnerOptions *options, TestResultList *results) {
    Runner runner = {context, options, results};
    TestScript *scripts = allocate(path_count, sizeof *scripts);
    for (size_t i = 0; i < path_count; i++) {
        const bool ok = read_script(&runner, paths[i], &scripts[i]);
        for (size_t j = 0; ok && j < scripts[i].suites.count; j++) {
            if (has_chosen_test(&runner, &scripts[i].suites.items[j])) {
                add_suite(&runner, &scripts[i].suites.items[j]);
            }
        }
    }
    run_batch(&runner);
    for (size_t i = 0; i < path_count; i++) {
        script_free(&scripts[i]);
    }
    free(scripts);
    free(runner.jobs.items);
}
