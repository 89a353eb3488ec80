#include "editor/protocol/channel.h"

#include "common/text/utf8.h"
#include "editor/protocol/columns.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>
#include <unistd.h>

#define GOOD "Content-Length: 2\r\n\r\n{}"

// Notes each body, and a letter for each fault, as the stream comes in pieces of `step` bytes.
static void split(const Buffer *stream, size_t step, Buffer *notes) {
    static const char *const letters[] = {
        [FRAMING_BAD_HEADER] = "H", [FRAMING_TOO_LARGE] = "L", [FRAMING_CUT_SHORT] = "S"};
    MessageFraming framing = {0};
    Buffer body = {0};
    for (size_t at = 0; at < stream->length; at += step) {
        const size_t left = stream->length - at;
        framing_feed(&framing, stream->bytes + at, left < step ? left : step);
        for (FramingResult result; (result = framing_next(&framing, &body));) {
            buffer_printf(notes, "%s|",
                          result == FRAMING_MESSAGE ? buffer_text(&body) : letters[result]);
        }
        assert_true(framing.input.length - framing.start <= 2 * MESSAGE_HEADER_LIMIT);
    }
    framing_free(&framing);
    buffer_free(&body);
}

static void expect_split(const char *before, size_t filler, const char *after, const char *wanted) {
    Buffer stream = {0};
    buffer_append_text(&stream, before);
    buffer_append_repeated(&stream, 'x', filler);
    buffer_append_text(&stream, after);
    for (size_t step = 1; step <= stream.length * 3; step *= 3) {
        Buffer notes = {0};
        split(&stream, step, &notes);
        assert_string_equal(buffer_text(&notes), wanted);
        buffer_free(&notes);
    }
    buffer_free(&stream);
}

TEST(headers_may_vary) {
    expect_split("Content-Type: a; b\r\ncontent-length:3 \r\nX: y\r\n\r\n[1]\r\n", 0,
                 "Content-Length: 0\n\n" GOOD, "[1]||{}|");
}

TEST(a_header_has_a_limit) {
    const size_t filler = 4096 - strlen("X: \r\nContent-Length: 2\r\n\r\n");
    expect_split("X: ", filler, "\r\n" GOOD, "{}|");
    expect_split("X: ", filler + 1, "\r\n" GOOD GOOD, "H|{}|");
}

TEST(a_fault_is_told_once_and_the_next_message_is_read) {
    expect_split("hello\r\nthere\r\n\r\n", 0, GOOD, "H|{}|");
    expect_split("Content-Length: -2\r\n\r\n[]", 0, GOOD, "H|{}|");
    expect_split("Content-Length: 2x\r\n\r\n[]", 0, GOOD, "H|{}|");
    expect_split("Content-Length: 7\r\n", 0, GOOD, "H|{}|");
    expect_split("Content-Length: 1\r\n\r\n[]", 0, GOOD, "[|H|{}|");
    expect_split("Content-Length: 999\r\n\r\n[]", 0, GOOD, "S|{}|");
    expect_split("X: ", 100000, GOOD, "H|{}|");
    expect_split("Content-Length: 16777217\r\n\r\n", 100000, GOOD, "L|{}|");
    expect_split("Content-Length: 99999999999999999999999\r\n\r\n", 0, GOOD, "L|{}|");
}

TEST(messages_come_back_from_among_noise) {
    Random random = {1};
    Buffer stream = {0}, wanted = {0}, notes = {0}, body = {0};
    for (int i = 0; i < 500; i++) {
        if (random_below(&random, 3) == 0) {
            uint8_t noise[80] = {'!'};
            random_fill(&random, noise + 1, sizeof noise - 1);
            buffer_append(&stream, noise, 1 + random_below(&random, sizeof noise));
            buffer_append_text(&wanted, "H|");
        }
        buffer_truncate(&body, 0);
        buffer_printf(&body, "[%u,\n\"Content-Length: 1\\r\\n\"]", random_next(&random));
        framing_wrap(&stream, body.bytes, body.length);
        buffer_printf(&wanted, "%s|", buffer_text(&body));
    }
    split(&stream, 37, &notes);
    assert_string_equal(buffer_text(&notes), buffer_text(&wanted));
    buffer_free(&stream);
    buffer_free(&wanted);
    buffer_free(&notes);
    buffer_free(&body);
}

TEST(a_channel_knows_whether_a_whole_message_waits) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    Channel channel;
    Buffer why_not = {0};
    assert_true(channel_open(&channel, ends[0], CHANNEL_IN_MEMORY, &why_not));
    assert_int_equal(write(ends[1], GOOD, sizeof GOOD - 2), sizeof GOOD - 2);
    assert_false(channel_is_ready(&channel, 0));
    assert_int_equal(write(ends[1], "}", 1), 1);
    assert_true(channel_is_ready(&channel, 0));
    Incoming incoming;
    assert_true(channel_receive(&channel, &incoming));
    channel_send(&channel, incoming.message);
    assert_string_equal(buffer_text(&channel.sent), GOOD);
    assert_false(channel_is_ready(&channel, 0.001));
    close(ends[1]);
    assert_false(channel_receive(&channel, &incoming));
    channel_close(&channel);
}

TEST(broken_characters_are_replaced_both_ways) {
    Json json;
    Buffer out = {0};
    assert_true(json_open(&json, &out));
    const char *text = "{\"a\":{\"b\":\"\\ud83d\\ude00 \\ud83d \\uDE00 \\\\ud83d\"}}";
    json_t *value = json_parse(&json, text, strlen(text), &out);
    assert_string_equal(json_text_at(&json, value, "a.b"), "\U0001F600 \uFFFD \uFFFD \\ud83d");
    assert_null(json_text_at(&json, value, "a.b.c"));
    assert_int_equal(json_integer_at(&json, value, "a.b", -1), -1);
    json_put(&json, value, "a", json_text(&json, "caf\xE9 \u00E9"));
    json_print(&json, value, &out);
    assert_string_equal(buffer_text(&out), "{\"a\":\"caf\uFFFD \u00E9\"}");
    json_release(&json, value);
    assert_null(json_parse(&json, "[1,", 3, &out));
    assert_contains(buffer_text(&out), "not JSON");
    buffer_free(&out);
}

TEST(columns_go_to_utf16_and_back) {
    static const uint32_t characters[] = {'\t', 'a', 0xE9, 0x20AC, 0x1F600};
    Random random = {2};
    Buffer line = {0};
    for (size_t units = 0; units < 300;) {
        const uint32_t character = characters[random_below(&random, COUNT_OF(characters))];
        const size_t start = line.length;
        utf8_append(&line, character);
        assert_int_equal(utf16_offset(buffer_text(&line), line.length, units), start);
        units += character > 0xFFFF ? 2 : 1;
        assert_int_equal(utf16_length(buffer_text(&line), line.length), units);
        assert_int_equal(utf16_offset(buffer_text(&line), line.length, units - 1), start);
        assert_int_equal(utf16_offset(buffer_text(&line), line.length, units + 9), line.length);
    }
    buffer_free(&line);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(headers_may_vary),
        cmocka_unit_test(a_header_has_a_limit),
        cmocka_unit_test(a_fault_is_told_once_and_the_next_message_is_read),
        cmocka_unit_test(messages_come_back_from_among_noise),
        cmocka_unit_test(a_channel_knows_whether_a_whole_message_waits),
        cmocka_unit_test(broken_characters_are_replaced_both_ways),
        cmocka_unit_test(columns_go_to_utf16_and_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
