#include "common/diagnostics/diagnostic_text.h"
#include "common/diagnostics/report.h"
#include "tests/support/unit.h"

#include <string.h>

static uint32_t end_of(const char *line, uint32_t column, uint32_t end_column) {
    Diagnostic diagnostic = diagnostic_new(SEVERITY_ERROR, NO_WARNING,
                                           (Location){"file", 1, column, line, end_column}, "text");
    const uint32_t end = diagnostic.range.end;
    assert_int_equal(diagnostic.range.start, column);
    diagnostic_free(&diagnostic);
    return end;
}

TEST(a_range_with_no_end_covers_one_word) {
    assert_int_equal(end_of("ld a.b_1,2", 4, 0), 9);
    assert_int_equal(end_of("db \"a b\",2", 4, 0), 9);
    assert_int_equal(end_of("1+2", 2, 0), 3);
    assert_int_equal(end_of("ld\nnext", 3, 0), 3);
    assert_int_equal(end_of("ld", 9, 0), 9);
    assert_int_equal(end_of("ld", 0, 0), 0);
    assert_int_equal(end_of(NULL, 4, 0), 4);
    assert_int_equal(end_of("ld a,1+2", 6, 9), 9);
}

TEST(a_long_line_is_cut_between_characters) {
    Buffer line = {0};
    for (int i = 0; i < 400; i++) {
        buffer_append_text(&line, i == 200 ? "X" : "\u2500");
    }
    Diagnostic diagnostic = diagnostic_new(SEVERITY_ERROR, NO_WARNING,
                                           (Location){"file", 1, 601, buffer_text(&line)}, "text");
    buffer_free(&line);
    assert_int_equal(diagnostic.shown_column, 201);
    assert_int_equal(diagnostic.excerpt[diagnostic.caret], 'X');
    assert_int_equal(diagnostic.caret % 3, 0);
    assert_int_equal(strlen(diagnostic.excerpt) % 3, 1);
    assert_in_range(strlen(diagnostic.excerpt), 150, 250);
    diagnostic_free(&diagnostic);
}

TEST(a_list_keeps_notes_under_their_message_and_obeys_the_policies) {
    DiagnosticList first = {0};
    Context context = {.sink = sink_into_list(&first)};
    context.warning_policies[WARNING_USER] = POLICY_FAIL;
    context.warning_policies[WARNING_SCOPE] = POLICY_HIDE;
    report_warning(&context, in_file("a"), WARNING_USER, "made an error");
    report_note(&context, in_file("b"), "kept");
    report_warning(&context, in_file("c"), WARNING_SCOPE, "hidden");
    report_note(&context, in_file("d"), "hidden with it");
    report_remark(&context, in_file(NULL), "remark");

    DiagnosticList list = {0};
    diagnostics_send(sink_into_list(&list), &first);
    diagnostics_free(&first);
    assert_int_equal(list.count, 2);
    assert_int_equal(list.items[0].severity, SEVERITY_ERROR);
    assert_int_equal(list.items[0].warning, WARNING_USER);
    assert_int_equal(list.items[0].notes.count, 1);
    assert_string_equal(list.items[0].notes.items[0].file, "b");
    assert_string_equal(list.items[1].text, "remark");
    assert_null(list.items[1].file);
    assert_int_equal(context.error_count, 1);
    diagnostics_free(&list);
}

TEST(a_run_time_check_is_named_apart_from_its_text) {
    DiagnosticList list = {0};
    Context context = {.sink = sink_into_list(&list)};
    report_check(&context, in_file("a"), "rom-write", "it writes to ROM");
    assert_int_equal(context.error_count, 1);
    assert_string_equal(list.items[0].check, "rom-write");
    assert_string_equal(list.items[0].text, "it writes to ROM");
    Buffer shown = {0};
    diagnostic_format(&shown, &list.items[0]);
    assert_string_equal(buffer_text(&shown), "a: error: it writes to ROM [rom-write]\n");
    buffer_free(&shown);
    diagnostics_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_range_with_no_end_covers_one_word),
        cmocka_unit_test(a_long_line_is_cut_between_characters),
        cmocka_unit_test(a_list_keeps_notes_under_their_message_and_obeys_the_policies),
        cmocka_unit_test(a_run_time_check_is_named_apart_from_its_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
