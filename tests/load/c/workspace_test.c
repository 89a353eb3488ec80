// A compiler that runs on is stopped at the limit.
#include "load/c/workspace.h"
#include "tests/support/unit.h"

#include <sys/wait.h>

TEST(a_run_past_the_limit_is_ended) {
    DiagnosticList diagnostics = {0};
    Context context = {.sink = sink_into_list(&diagnostics)};
    CWorkspace workspace;
    assert_true(c_workspace_open(&workspace, &context, "slow.c"));
    assert_int_equal(workspace.seconds, 120);
    workspace.seconds = 1;
    Buffer said = {0};
    int status = 0;
    const char *const arguments[] = {"sleep", "100", NULL};
    assert_false(c_workspace_run(&workspace, arguments, &said, &status));
    c_workspace_close(&workspace);

    assert_true(workspace.is_given_up);
    assert_true(WIFSIGNALED(status));
    assert_int_equal(diagnostics.count, 1);
    assert_string_equal(diagnostics.items[0].file, "slow.c");
    assert_contains(diagnostics.items[0].text, "did not finish within the limit of 1 ");
    buffer_free(&said);
    diagnostics_free(&diagnostics);
    context_free(&context);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_run_past_the_limit_is_ended)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
