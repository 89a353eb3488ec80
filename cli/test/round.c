#include "cli/test/round.h"

#include "cli/ignored_options.h"
#include "cli/program_options.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/output.h"
#include "load/firmware_symbols.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

// About four minutes of the Sorcerer's time.
enum { DEFAULT_CYCLE_LIMIT = 500000000 };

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

void test_round_run(Context *context, const Arguments *arguments, TestRound *round) {
    LoadRequest request = options_to_request(arguments);
    Image *firmware = load_firmware_symbols(context);
    if (firmware && check_reports(context, arguments) &&
        script_search(context, arguments, &round->scripts)) {
        const TestRunnerOptions options = {
            .test_run = {.firmware_symbols = &firmware->symbols,
                         .cycle_limit =
                             (uint64_t)option_number(arguments, OPTION_CYCLES, DEFAULT_CYCLE_LIMIT),
                         .spares_disk_time = !option_given(arguments, OPTION_CYCLES),
                         .checks = option_given(arguments, OPTION_NO_CHECK) ? 0 : CHECK_ALL,
                         .updates_pictures = option_given(arguments, OPTION_UPDATE_PICTURES)},
            .request = &request,
            .thread_count = thread_count(arguments),
            .filter = option_text(arguments, OPTION_FILTER),
            .coverage = option_given(arguments, OPTION_COVERAGE) ? &round->coverage : NULL};
        test_runner_run(context, round->scripts.items, round->scripts.count, &options,
                        &round->results);
        if (round->results.count == 0) {
            emit_error(context, in_file(NULL), "no tests were found%s",
                       round->scripts.count ? " whose names match"
                                            : "; their scripts are named *.test");
        }
    }
    load_request_free(&request);
    image_free(firmware);
}

void test_round_report(Context *context, const Arguments *arguments, const TestRound *round) {
    if (round->results.count > 0) {
        const bool may_save = options_check_ignored(context, arguments);
        print_results(&round->results, option_given(arguments, OPTION_QUIET));
        if (may_save) {
            save_reports(context, arguments, &round->results, &round->coverage);
        }
    }
}

void test_round_free(TestRound *round) {
    test_results_free(&round->results);
    coverage_free(&round->coverage);
    script_paths_free(&round->scripts);
}
