// Rooms, snags and wrong playings, on each kind of content.
#include "pack/audio/playing.h"
#include "tests/pack/read_back.h"
#include "tests/support/unit.h"

static void assert_recovered(const char *name, Wear wear, Content content, size_t size) {
    const Outcome outcome = run_trial_of(&wear, content, size);
    if (!outcome.whole) {
        fail_msg("%s, content %d, at %d baud: %zu blocks refused, %zu forged", name, content,
                 wear.slow ? 300 : 1200, outcome.refused, outcome.forged);
    }
}

static Wear harsh_wear(const WearCase *harsh, bool slow) {
    Wear wear = harsh->wear;
    wear.seed = (uint64_t)(harsh - harsh_cases);
    wear.slow = slow;
    wear.sine = wear.seed % 2;
    wear.rate = 16000;
    return wear;
}

TEST(each_content_comes_back_from_each_harsh_case) {
    for (const WearCase *harsh = harsh_cases; harsh->name; harsh++) {
        for (Content content = 0; content < CONTENT_COUNT; content++) {
            assert_recovered(harsh->name, harsh_wear(harsh, false), content, 300);
        }
    }
}

// These are four times as long, so each case takes one content, and the next case the next.
TEST(and_at_300_baud) {
    for (const WearCase *harsh = harsh_cases; harsh->name; harsh++) {
        const Content content = (Content)((CONTENT_SPARSE + harsh - harsh_cases) % CONTENT_COUNT);
        assert_recovered(harsh->name, harsh_wear(harsh, true), content, 100);
    }
}

// A byte that is lost among zeros leaves every checksum fitting.
TEST(a_dip_too_deep_to_follow_forges_no_block) {
    for (uint64_t seed = 4; seed <= 10; seed += 6) {
        const Wear wear = {.seed = seed, .rate = 9600, .sine = true, .dip = 0.3};
        assert_int_equal(run_trial_of(&wear, CONTENT_SPARSE, 4096).forged, 0);
    }
}

static void assert_bytes_heard(const Wear *wear, const Buffer *sent) {
    Context quiet = {0};
    Buffer heard = {0};
    wear_record(wear, sent, "bare.wav");
    assert_true(pack_read_cassette(&quiet, "bare.wav", &heard, NULL));
    assert_int_equal(heard.length, sent->length);
    assert_memory_equal(heard.bytes, sent->bytes, sent->length);
    buffer_free(&heard);
    context_free(&quiet);
}

TEST(a_playing_is_found_with_no_monitor_header) {
    Buffer data = random_bytes(&(Random){1}, TAPE_BLOCK_SIZE);
    Buffer block = {0};
    buffer_append_repeated(&block, 0, 20);
    buffer_append_byte(&block, LEADER_END);
    append_saved_block(&block, data.bytes, data.length);
    Buffer text = {0};
    for (int i = 0; i < 5; i++) {
        buffer_printf(&text, "ITEM %d, %d\r\n", i, i * 317);
    }
    static const Wear wears[] = {
        {.rate = 16000},
        {.rate = 16000, .backwards = true},
        {.rate = 16000, .speed_error = 1},
        {.rate = 8000, .speed_error = -0.5, .slow = true},
    };
    for (size_t i = 0; i < COUNT_OF(wears); i++) {
        assert_bytes_heard(&wears[i], &block);
        assert_bytes_heard(&wears[i], &text);
    }
    // Bytes that prove nothing are taken as they come.
    assert_bytes_heard(&wears[0], &data);
    buffer_free(&text);
    buffer_free(&block);
    buffer_free(&data);
}

// The first and the last window are cut to fit, so the recording ends at many places in each.
TEST(a_recording_of_any_length_is_heard_to_its_end) {
    Random random = {2};
    for (size_t size = FEWEST_CLEAR_BYTES; size < 480; size += 1 + random_below(&random, 32)) {
        Buffer fast = random_bytes(&random, size);
        Buffer slow = random_bytes(&random, FEWEST_CLEAR_BYTES + size / 4);
        assert_bytes_heard(&(Wear){.rate = 8000}, &fast);
        assert_bytes_heard(&(Wear){.rate = 8000, .slow = true}, &slow);
        buffer_free(&slow);
        buffer_free(&fast);
    }
}

// The last moments are left out when clarity is judged, but their bytes must still be heard.
TEST(a_worn_file_may_end_with_its_recording) {
    for (size_t size = 20; size < 240; size += 27) {
        const Wear clean = {.seed = size, .rate = 9600, .sine = true, .trimmed = true};
        Wear echoing = clean, hissing = clean, slow = clean;
        echoing.echo = 0.5;
        echoing.delay = 0.003;
        hissing.level = 0.2;
        hissing.noisy = true;
        hissing.snr = 10;
        slow.slow = true;
        assert_recovered("no wear", clean, CONTENT_RANDOM, size);
        assert_recovered("an echo", echoing, CONTENT_RANDOM, size);
        assert_recovered("hiss", hissing, CONTENT_RANDOM, size);
        assert_recovered("no wear", slow, CONTENT_RANDOM, size / 4);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_content_comes_back_from_each_harsh_case),
        cmocka_unit_test(and_at_300_baud),
        cmocka_unit_test(a_dip_too_deep_to_follow_forges_no_block),
        cmocka_unit_test(a_playing_is_found_with_no_monitor_header),
        cmocka_unit_test(a_recording_of_any_length_is_heard_to_its_end),
        cmocka_unit_test(a_worn_file_may_end_with_its_recording),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
