#include "inspect/test_runner/results.h"

#include "common/diagnostics/diagnostic_text.h"
#include "common/text/charset.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>

size_t test_results_failed(const TestResultList *results) {
    size_t failed = 0;
    for (size_t i = 0; i < results->count; i++) {
        failed += !results->items[i].passed;
    }
    return failed;
}

void test_result_append_details(Buffer *out, const TestResult *result) {
    diagnostics_send(sink_into_text(out), &result->diagnostics);
    buffer_append_text(out, result->has_screen ? "  the screen:\n" : "");
    // Blank rows at the bottom are left out.
    for (const char *row = buffer_text(&result->screen); row[strspn(row, "\n")];) {
        const size_t length = strcspn(row, "\n");
        buffer_printf(out, "  |%.*s\n", (int)length, row);
        row += length + 1;
    }
}

// XML has no way to write a control code, or a byte that is not UTF-8.
static void append_xml(Buffer *out, const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        const size_t size = utf8_decode(text + at, length - at, &character);
        if (character == '<' || character == '>' || character == '&' || character == '"' ||
            character == '\'') {
            buffer_printf(out, "&#%u;", character);
        } else if ((character < ' ' && character != '\n' && character != '\t') ||
                   (character | 1) == 0xFFFF) {
            append_escape(out, (uint8_t)text[at]);
        } else {
            buffer_append(out, text + at, size);
        }
        at += size ? size : 1;
    }
}

static void append_attribute(Buffer *out, const char *name, const char *value) {
    buffer_printf(out, " %s=\"", name);
    Buffer line = {0};
    append_harmless_text(&line, value);
    append_xml(out, buffer_text(&line), line.length);
    buffer_free(&line);
    buffer_append_byte(out, '"');
}

static void append_case(Buffer *out, const TestResult *result) {
    buffer_append_text(out, "    <testcase");
    append_attribute(out, "name", result->name);
    append_attribute(out, "classname", result->script);
    append_attribute(out, "file", result->script);
    buffer_printf(out, " line=\"%u\" time=\"%.6f\"", result->line, result->seconds);
    if (result->passed) {
        buffer_append_text(out, "/>\n");
        return;
    }
    Buffer details = {0};
    test_result_append_details(&details, result);
    buffer_append_text(out, ">\n      <failure");
    char *first_line = copy_substring(buffer_text(&details), strcspn(buffer_text(&details), "\n"));
    append_attribute(out, "message", first_line);
    free(first_line);
    buffer_append_byte(out, '>');
    append_xml(out, buffer_text(&details), details.length);
    buffer_free(&details);
    buffer_append_text(out, "</failure>\n    </testcase>\n");
}

void test_results_append_junit(Buffer *out, const TestResultList *results) {
    buffer_printf(out,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<testsuites tests=\"%zu\" failures=\"%zu\">\n",
                  results->count, test_results_failed(results));
    for (size_t first = 0; first < results->count;) {
        TestResultList suite = {results->items + first};
        while (first < results->count &&
               strcmp(results->items[first].script, suite.items->script) == 0) {
            first++;
            suite.count++;
        }
        buffer_append_text(out, "  <testsuite");
        append_attribute(out, "name", suite.items->script);
        buffer_printf(out, " tests=\"%zu\" failures=\"%zu\">\n", suite.count,
                      test_results_failed(&suite));
        for (size_t i = 0; i < suite.count; i++) {
            append_case(out, &suite.items[i]);
        }
        buffer_append_text(out, "  </testsuite>\n");
    }
    buffer_append_text(out, "</testsuites>\n");
}

void test_results_free(TestResultList *results) {
    for (size_t i = 0; i < results->count; i++) {
        free(results->items[i].script);
        free(results->items[i].name);
        diagnostics_free(&results->items[i].diagnostics);
        buffer_free(&results->items[i].screen);
    }
    free(results->items);
    *results = (TestResultList){0};
}
