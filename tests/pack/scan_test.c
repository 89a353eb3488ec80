#include "common/diagnostics/diagnostic_text.h"
#include "common/files/file.h"
#include "tests/pack/read_back.h"
#include "tests/support/unit.h"

#include <string.h>

// Noise that cannot be taken for the end of a leader.
static void append_noise(Buffer *tape, Random *random, size_t count) {
    while (count--) {
        buffer_append_byte(tape, (uint8_t)(2 + random_below(random, 254)));
    }
}

static void append_noisy_leader(Buffer *tape, Random *random) {
    append_noise(tape, random, random_below(random, 20));
    for (uint32_t runs = random_below(random, 3); runs--;) {
        buffer_append_repeated(tape, 0, random_below(random, 60));
        append_noise(tape, random, 1 + random_below(random, 6));
    }
    buffer_append_repeated(tape, 0, SHORTEST_LEADER + random_below(random, 500));
    buffer_append_byte(tape, LEADER_END);
}

static bool reads_whole(const Buffer *tape, const Buffer *data) {
    save_bytes("x.tape", tape);
    return read_takes((const char *[]){"x.tape", NULL}, data).whole;
}

TEST(noise_and_padding_around_leaders_are_passed_over) {
    for (uint64_t seed = 0; seed < 1000; seed++) {
        Random random = {seed};
        Buffer data = random_bytes(&random, 1 + random_below(&random, 600));
        memset(data.bytes, 0, seed % 4 ? 0 : data.length / 2);
        Buffer clean = {0};
        append_saved_file(&clean, "TRIAL", &data);
        Buffer tape = {0};
        append_noisy_leader(&tape, &random);
        buffer_append(&tape, clean.bytes + LEADER_ZEROS + 1, TAPE_HEADER_SIZE + 1);
        append_noisy_leader(&tape, &random);
        buffer_append(&tape, clean.bytes + FIRST_BLOCK, clean.length - FIRST_BLOCK);
        append_noise(&tape, &random, random_below(&random, 20));
        buffer_append_repeated(&tape, 0, random_below(&random, 2000));
        if (!reads_whole(&tape, &data)) {
            fail_msg("seed %d", (int)seed);
        }
        buffer_free(&tape);
        buffer_free(&clean);
        buffer_free(&data);
    }
}

TEST(any_one_wrong_byte_is_harmless_in_a_leader_and_noticed_elsewhere) {
    Random random = {1};
    Buffer data = random_bytes(&random, 300);
    Buffer tape = {0};
    append_saved_file(&tape, "TRIAL", &data);
    for (size_t i = 0; i < 2 * tape.length; i++) {
        const size_t at = i / 2;
        const uint8_t flip = i % 2 ? 1 : 0x60;
        const bool in_header = at > LEADER_ZEROS && at <= LEADER_ZEROS + TAPE_HEADER_SIZE + 1;
        tape.bytes[at] ^= flip;
        if (reads_whole(&tape, &data) != (at < FIRST_BLOCK && !in_header)) {
            fail_msg("byte %zu, changed by %02X", at, flip);
        }
        tape.bytes[at] ^= flip;
    }
    buffer_free(&tape);
    buffer_free(&data);
}

TEST(a_tape_cut_anywhere_gets_one_error_that_says_so) {
    Random random = {2};
    Buffer data = random_bytes(&random, 300);
    Buffer tape = {0};
    append_saved_file(&tape, "TRIAL", &data);
    while (tape.length > 1) {
        buffer_truncate(&tape, tape.length - 1);
        save_bytes("x.tape", &tape);
        Buffer messages = {0};
        Context context = {.sink = sink_into_text(&messages)};
        ImageList images = {0};
        assert_int_equal(pack_read(&context, "x.tape", &(PackOptions){0}, &images, NULL),
                         PACK_FAILED);
        assert_contains(buffer_text(&messages), "truncated");
        assert_int_equal(context.error_count, 1);
        image_list_free(&images);
        context_free(&context);
        buffer_free(&messages);
    }
    buffer_free(&tape);
    buffer_free(&data);
}

// The mark is a U too, and for one of these names a header that begins too early checks.
TEST(a_u_in_the_name_is_not_taken_for_the_mark) {
    Random random = {4};
    Buffer data = random_bytes(&random, 9);
    for (int code = 1; code < 256; code++) {
        Buffer tape = {0};
        append_saved_file(&tape, (char[]){'F', 'A', 'U', 'L', (char)code, 0}, &data);
        save_bytes("x.tape", &tape);
        assert_int_equal(read_takes((const char *[]){"x.tape", NULL}, &data).good, 1);
        buffer_free(&tape);
    }
    buffer_free(&data);
}

TEST(a_file_that_holds_a_tape_is_still_one_file) {
    Random random = {3};
    Buffer inner = random_bytes(&random, 20);
    Buffer data = {0};
    Buffer tape = {0};
    append_saved_file(&data, "INNER", &inner);
    append_saved_file(&tape, "TRIAL", &data);
    assert_true(reads_whole(&tape, &data));
    buffer_free(&tape);
    buffer_free(&data);
    buffer_free(&inner);
}

TEST(a_recorded_tape_gains_a_lead_in_only_in_a_leader) {
    Random random = {7};
    Buffer data = random_bytes(&random, 300);
    Buffer sent = {0};
    append_saved_file(&sent, "TRIAL", &data);
    for (size_t cut = 0; cut <= LEADER_ZEROS + 1; cut++) {
        const Buffer part = {.bytes = sent.bytes + cut, .length = sent.length - cut};
        const size_t lead_in = cut < LEADER_ZEROS ? LEAD_IN_ZEROS : 0;
        Context context = {0};
        Buffer saved = {0};
        assert_true(pack_write_cassette(&context, "x.tape", &part, 1200));
        assert_true(file_read(&context, "x.tape", &saved));
        assert_int_equal(saved.length, lead_in + part.length);
        assert_memory_equal(saved.bytes + lead_in, part.bytes, part.length);
        context_free(&context);
        buffer_free(&saved);
    }
    buffer_free(&data);
    buffer_free(&sent);
}

TEST(the_cassette_keeps_every_byte_through_audio) {
    for (uint16_t baud = 300; baud <= 1200; baud += 900) {
        Random random = {baud};
        Buffer sent = random_bytes(&random, 40);
        Buffer data = random_bytes(&random, 10);
        append_saved_file(&sent, "TRIAL", &data);
        buffer_append_repeated(&sent, 0xFF, 300);
        buffer_append_repeated(&sent, 0x33, baud / 2);
        Context context = {0};
        Buffer heard = {0};
        assert_true(pack_write_cassette(&context, "x.wav", &sent, baud));
        assert_true(pack_read_cassette(&context, "x.wav", &heard, NULL));
        assert_int_equal(heard.length, sent.length);
        assert_memory_equal(heard.bytes, sent.bytes, sent.length);
        context_free(&context);
        buffer_free(&heard);
        buffer_free(&data);
        buffer_free(&sent);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(noise_and_padding_around_leaders_are_passed_over),
        cmocka_unit_test(any_one_wrong_byte_is_harmless_in_a_leader_and_noticed_elsewhere),
        cmocka_unit_test(a_tape_cut_anywhere_gets_one_error_that_says_so),
        cmocka_unit_test(a_u_in_the_name_is_not_taken_for_the_mark),
        cmocka_unit_test(a_file_that_holds_a_tape_is_still_one_file),
        cmocka_unit_test(a_recorded_tape_gains_a_lead_in_only_in_a_leader),
        cmocka_unit_test(the_cassette_keeps_every_byte_through_audio),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
