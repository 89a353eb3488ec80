#include "cli/machine_setup.h"
#include "cli/program_options.h"
#include "cli/test/round.h"
#include "cli/test/watching.h"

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
    {OPTION_WATCH, .help = "run them again whenever a script or a source changes"},
    {OPTION_QUIET, 'q', .help = "list only the tests that fail"},
    {0},
};

static ExitStatus run(Context *context, const Arguments *arguments) {
    if (option_given(arguments, OPTION_WATCH)) {
        return test_watch(context, arguments);
    }
    TestRound round = {0};
    test_round_run(context, arguments, &round);
    test_round_report(context, arguments, &round);
    const ExitStatus status = test_results_failed(&round.results) ? EXIT_FAILED : EXIT_DONE;
    test_round_free(&round);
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
