#include "common/diagnostics/held_messages.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static DiagnosticList report_and_free(HeldMessages *held) {
    DiagnosticList list = {0};
    Context context = {.sink = sink_into_list(&list)};
    held_report(held, &context);
    held_free(held);
    return list;
}

// Each message's line is its order, and its column says when it came.
TEST(messages_come_in_order_with_their_notes_and_equals_as_they_came) {
    Random random = {12};
    for (uint32_t count = 0; count < 60; count++) {
        HeldMessages held = {0};
        for (uint32_t i = 1; i <= count; i++) {
            const uint32_t line = 1 + random_below(&random, 8);
            HeldMessage message = {.order = (uint64_t)line << 32, .where = {"file", line, i}};
            held_add(&held, message, "message %u", i);
            message.severity = SEVERITY_NOTE;
            held_add(&held, message, "message %u", i);
        }
        DiagnosticList list = report_and_free(&held);
        assert_int_equal(list.count, count);
        SourceRange before = {0};
        for (size_t i = 0; i < list.count; i++) {
            const Diagnostic *each = &list.items[i];
            assert_true(each->range.line > before.line ||
                        (each->range.line == before.line && each->range.start > before.start));
            assert_int_equal(each->notes.count, 1);
            assert_string_equal(each->notes.items[0].text, each->text);
            before = each->range;
        }
        diagnostics_free(&list);
    }
}

TEST(freed_messages_are_taken_back_and_long_ones_are_cut) {
    HeldMessages held = {0};
    held_add(&held, (HeldMessage){0}, "taken back");
    held_free(&held);
    held_add(&held, (HeldMessage){0}, "%*s", HELD_TEXT_LIMIT + 1, "x");
    DiagnosticList list = report_and_free(&held);
    assert_int_equal(list.count, 1);
    assert_int_equal(strlen(list.items[0].text), HELD_TEXT_LIMIT);
    diagnostics_free(&list);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(messages_come_in_order_with_their_notes_and_equals_as_they_came),
        cmocka_unit_test(freed_messages_are_taken_back_and_long_ones_are_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
