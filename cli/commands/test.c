#include "cli/ignored_options.h"
#include "cli/machine_setup.h"
#include "cli/program_options.h"
#include "cli/script_search.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/output.h"
#include "inspect/test_runner/runner.h"
#include "load/firmware_symbols.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

// About four minutes of the Sorcerer's time.
enum { DEFAULT_CYCLE_LIMIT = 500000000 };

static const Option test_options[] = {
    {OPTION_JOBS, 'j', "N", .help = "how many tests run at once; one a core by default",
     .lowest = 1, .highest = TEST_THREAD_LIMIT},
    {OPTION_JUNIT, 0, "FILE", .help = "write the results as JUnit XML"},
    {OPTION_COVERAGE, 0, "FILE", .help = "write line and branch coverage in lcov's format",
     .needs = NEED_SOURCE},
    {OPTION_FILTER, 0, "TEXT", .help = "run only the tests whose names hold this"},
    {OPTION_CYCLES, 0, "N", .help = "T-states allowed for each call or run; 500000000 by default",
     .lowest = 1, .highest = INT64_MAX},
    {OPTION_NO_CHECK, .help = "turn the run-time checks off, and run at full speed"},
    {OPTION_UPDATE_PICTURES, .help = "save each expected picture instead of comparing with it",
     .needs = NEED_PICTURE},
    {OPTION_QUIET, 'q', .help = "list only the tests that fail"},
    {0},
};

static size_t thread_count(const Arguments *arguments) {
    const int64_t count = option_number(arguments, OPTION_JOBS, sysconf(_SC_NPROCESSORS_ONLN));
    return count < 1 ? 1 : count > TEST_THREAD_LIMIT ? TEST_THREAD_LIMIT : (size_t)count;
}

static void print_results(const TestResultList *results, bool quiet) {
    for (size_t i = 0; i < results->count; i++) {
        const TestResult *result = &results->items[i];
        if (!result->passed || !quiet) {
            char *line = format_string("%s: %s", result->script, result->name);
            Buffer shown = {0};
            append_harmless_text(&shown, line);
            printf("%-4s  %s\n", result->passed ? "ok" : "FAIL", buffer_text(&shown));
            buffer_free(&shown);
            free(line);
        }
        Buffer details = {0};
        test_result_append_details(&details, result);
        if (details.length > 0) {
            fflush(stdout);
            fputs(buffer_text(&details), stderr);
        }
        buffer_free(&details);
    }
    const size_t failed = test_results_failed(results);
    printf("%zu passed, %zu failed\n", results->count - failed, failed);
}

static bool check_reports(Context *context, const Arguments *arguments) {
    const char *junit = option_text(arguments, OPTION_JUNIT);
    const char *coverage = option_text(arguments, OPTION_COVERAGE);
    if (junit && coverage && outputs_clash(junit, coverage)) {
        return report_error(context, in_file(junit), "--junit and --coverage name the same file");
    }
    return (!junit || output_check(context, junit)) &&
           (!coverage || output_check(context, coverage));
}

static void save_reports(Context *context, const Arguments *arguments,
                         const TestResultList *results, const Coverage *coverage) {
    Buffer text = {0};
    if (option_given(arguments, OPTION_JUNIT)) {
        test_results_append_junit(&text, results);
        output_save(context, option_text(arguments, OPTION_JUNIT), text.bytes, text.length);
        buffer_free(&text);
    }
    if (option_given(arguments, OPTION_COVERAGE)) {
        coverage_append_lcov(&text, coverage);
        output_save(context, option_text(arguments, OPTION_COVERAGE), text.bytes, text.length);
        buffer_free(&text);
    }
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    ScriptPaths scripts = {0};
    TestResultList results = {0};
    Coverage coverage = {0};
    LoadRequest request = options_to_request(arguments);
    Image *firmware = load_firmware_symbols(context);
    if (firmware && check_reports(context, arguments) &&
        script_search(context, arguments, &scripts)) {
        const TestRunnerOptions options = {
            .test_run = {.firmware_symbols = &firmware->symbols,
                         .cycle_limit =
                             (uint64_t)option_number(arguments, OPTION_CYCLES, DEFAULT_CYCLE_LIMIT),
                         .checks = option_given(arguments, OPTION_NO_CHECK) ? 0 : CHECK_ALL,
                         .updates_pictures = option_given(arguments, OPTION_UPDATE_PICTURES)},
            .request = &request,
            .thread_count = thread_count(arguments),
            .filter = option_text(arguments, OPTION_FILTER),
            .coverage = option_given(arguments, OPTION_COVERAGE) ? &coverage : NULL};
        test_runner_run(context, scripts.items, scripts.count, &options, &results);
        if (results.count == 0) {
            emit_error(context, in_file(NULL), "no tests were found%s",
                       scripts.count ? " whose names match" : "; their scripts are named *.test");
        } else {
            const bool may_save = options_check_ignored(context, arguments);
            print_results(&results, option_given(arguments, OPTION_QUIET));
            if (may_save) {
                save_reports(context, arguments, &results, &coverage);
            }
        }
    }
    const ExitStatus status = test_results_failed(&results) ? EXIT_FAILED : EXIT_DONE;
    test_results_free(&results);
    coverage_free(&coverage);
    script_paths_free(&scripts);
    load_request_free(&request);
    image_free(firmware);
    return status;
}

const Command test_command = {
    .name = "test",
    .usage = "[PATH...]",
    .summary = "run test scripts",
    .description = "Runs each script, and each *.test in each folder and below; with no PATH, in\n"
                   "this one. Every test gets a fresh machine. The options for building and for\n"
                   "the firmware apply to every program, before those on its 'program' line.",
    .examples = "sorc test\n"
                "sorc test tests/mul.test --junit results.xml --coverage game.info",
    .options = {test_options, firmware_options, assembly_options, link_options, symbol_options},
    .most_operands = COMMAND_OPERAND_LIMIT,
    .run = run,
};
