// Test scripts: parsed, and then run against a small program.
#include "asm/assembler.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/text/text.h"
#include "firmware/firmware.h"
#include "inspect/test_runner/test_run.h"

#include <stdlib.h>

enum { CYCLE_LIMIT = 20000, MOST_TESTS = 8, MOST_ACTIONS = 50 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static TestFixture *boot(Context *context) {
    Buffer source = {0};
    buffer_append_text(&source, " org 100h\nstart: ld a,(value)\n call 0E01Bh\n"
                                "double: add hl,hl\n ret\nvalue: db 65\nroom: ds 8\n");
    ImageList images = {0};
    LIST_APPEND(&images, asm_assemble_text(context, "fuzz.asm", &source, &(AsmOptions){0}));
    buffer_free(&source);
    const BootOptions options = {firmware_monitor.bytes, firmware_chargen.bytes};
    return test_fixture_new(context, &options, &images, NULL);
}

// The fuzzer must not choose files to open, nor ask for a long run.
static bool is_harmless(const ScriptActionList *actions) {
    for (size_t i = 0; i < actions->count; i++) {
        const ScriptActionKind kind = actions->items[i].kind;
        if (kind == ACTION_TAPE || kind == ACTION_LIMIT || kind == EXPECT_PICTURE) {
            return false;
        }
    }
    return actions->count <= MOST_ACTIONS;
}

static void run_suite(Context *context, const ScriptSuite *suite) {
    TestFixture *fixture = boot(context);
    TestRun *test_run = allocate(1, sizeof *test_run);
    const TestRunOptions options = {.cycle_limit = CYCLE_LIMIT, .checks = CHECK_ALL};
    for (size_t i = 0; fixture && i < suite->tests.count && i < MOST_TESTS; i++) {
        test_run->options = &options;
        test_run->fixture = fixture;
        test_run->suite = suite;
        test_run->test = &suite->tests.items[i];
        test_run->values = test_run->test->cases.items;
        test_run->context = context;
        if (is_harmless(&suite->prelude) && is_harmless(&test_run->test->actions)) {
            test_run_execute(test_run);
        }
    }
    session_free(&test_run->session);
    free(test_run);
    test_fixture_free(fixture);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Buffer messages = {0};
    Buffer text = {0};
    TestScript script = {0};
    Context context = {.sink = sink_into_text(&messages)};
    buffer_append(&text, data, size);
    if (text_decode(&context, "fuzz.test", &text) &&
        script_parse(&context, "fuzz.test", &text, &script) && script.suites.count > 0) {
        run_suite(&context, &script.suites.items[0]);
    }
    script_free(&script);
    context_free(&context);
    buffer_free(&text);
    buffer_free(&messages);
    return 0;
}
