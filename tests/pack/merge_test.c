#include "tests/pack/read_back.h"
#include "tests/support/unit.h"

enum { FILE_SIZE = 1500, BLOCK_COUNT = 6, HEADER_START = LEADER_ZEROS + 1 };

typedef struct {
    Buffer data, tape;
} Original;

static const char *const both_recordings[] = {"a.wav", "b.wav", NULL};
static const char *const both_tapes[] = {"a.tape", "b.tape", NULL};

static Original make_original(uint64_t seed) {
    Random random = {seed};
    Original original = {.data = random_bytes(&random, FILE_SIZE)};
    append_saved_file(&original.tape, "TRIAL", &original.data);
    return original;
}

static void free_original(Original *original) {
    buffer_free(&original->data);
    buffer_free(&original->tape);
}

static Outcome read_one(const char *path, const Original *original) {
    return read_takes((const char *[]){path, NULL}, &original->data);
}

static void assert_merges(const Original *original, Wear first, Wear second) {
    first.rate = second.rate = 11025;
    second.seed = first.seed + 100;
    wear_record(&first, &original->tape, "a.wav");
    wear_record(&second, &original->tape, "b.wav");
    assert_false(read_one("a.wav", original).whole);
    assert_false(read_one("b.wav", original).whole);
    assert_true(read_takes(both_recordings, &original->data).whole);
}

static Wear with_gap(double start, double length, double noise) {
    return (Wear){.wow = 0.02, .blemishes = {{start, length, 0, noise}}};
}

TEST(takes_with_different_bad_blocks_merge) {
    static const double lengths[] = {3, 20, 100, 230};
    for (size_t i = 0; i < 2 * COUNT_OF(lengths); i++) {
        Original original = make_original(i);
        const double noise = i % 2 ? 1 : 0;
        Wear first = with_gap(FIRST_BLOCK + 10, lengths[i / 2], noise);
        first.seed = i;
        assert_merges(&original, first,
                      with_gap(FIRST_BLOCK + 3 * BLOCK_STRIDE, lengths[i / 2], noise));
        free_original(&original);
    }
}

TEST(takes_with_different_gaps_in_one_block_merge) {
    Original original = make_original(1);
    assert_merges(&original, with_gap(FIRST_BLOCK + 20, 10, 0), with_gap(FIRST_BLOCK + 150, 10, 0));
    assert_int_equal(read_takes(both_recordings, &original.data).repaired, 1);
    free_original(&original);
}

TEST(a_take_that_lost_its_header_still_gives_its_blocks) {
    Original original = make_original(2);
    const Wear other = with_gap(FIRST_BLOCK + BLOCK_STRIDE + 9, 9, 0);
    assert_merges(&original, with_gap(HEADER_START + 7, 3, 0), other);
    assert_merges(&original, with_gap(HEADER_START - 30, 70, 0), other);
    assert_merges(&original, other, with_gap(HEADER_START - 30, 70, 1));
    free_original(&original);
}

TEST(takes_that_are_each_too_noisy_merge) {
    Original original = make_original(3);
    const Wear wear = {.sine = true, .level = 0.1, .noisy = true, .snr = 1};
    assert_merges(&original, wear, wear);
    free_original(&original);
}

TEST(one_recording_given_twice_is_no_better) {
    Original original = make_original(4);
    const Wear wear = {.rate = 11025, .sine = true, .level = 0.1, .noisy = true, .snr = 1};
    wear_record(&wear, &original.tape, "a.wav");
    const Outcome once = read_one("a.wav", &original);
    const Outcome twice = read_takes((const char *[]){"a.wav", "a.wav", NULL}, &original.data);
    assert_true(once.refused > 0);
    assert_int_equal(twice.refused, once.refused);
    free_original(&original);
}

// Appends the tape with `removed` bytes at `at` replaced by `added` bytes of noise.
static void append_spliced(Buffer *out, const Buffer *tape, size_t at, size_t removed,
                           size_t added) {
    buffer_append(out, tape->bytes, at);
    for (size_t i = 0; i < added; i++) {
        buffer_append_byte(out, (uint8_t)((uint8_t)buffer_text(tape)[at + i] + 1 + i));
    }
    buffer_append(out, tape->bytes + at + removed, tape->length - at - removed);
}

static void save_spliced(const char *path, const Buffer *tape, size_t at, size_t removed,
                         size_t added) {
    Buffer out = {0};
    append_spliced(&out, tape, at, removed, added);
    save_bytes(path, &out);
    buffer_free(&out);
}

TEST(blocks_are_found_again_after_lost_or_extra_bytes) {
    for (uint64_t seed = 0; seed < 30; seed++) {
        Original original = make_original(seed + 50);
        Random random = {seed};
        const size_t block = seed % (BLOCK_COUNT - 1);
        save_spliced("a.tape", &original.tape, FIRST_BLOCK + block * BLOCK_STRIDE + 30,
                     1 + random_below(&random, 40), random_below(&random, 40));
        save_spliced("b.tape", &original.tape, FIRST_BLOCK + (block + 1) * BLOCK_STRIDE + 5, 1, 1);
        assert_int_equal(read_one("a.tape", &original).good, BLOCK_COUNT - 1);
        assert_true(read_takes(both_tapes, &original.data).whole);
        free_original(&original);
    }
}

TEST(several_saves_on_one_tape_merge_though_one_is_broken_off) {
    Original original = make_original(5);
    Buffer tape = {0};
    buffer_append(&tape, original.tape.bytes, FIRST_BLOCK + 2 * BLOCK_STRIDE + 40);
    append_spliced(&tape, &original.tape, FIRST_BLOCK + 7, 1, 1);
    save_bytes("a.tape", &tape);
    assert_true(read_one("a.tape", &original).whole);
    buffer_free(&tape);
    free_original(&original);
}

TEST(two_versions_under_one_name_are_not_mixed) {
    Original original = make_original(6);
    Original later = {0};
    buffer_append(&later.data, original.data.bytes, FILE_SIZE);
    later.data.bytes[1000]++;
    append_saved_file(&later.tape, "TRIAL", &later.data);
    save_spliced("a.tape", &original.tape, FIRST_BLOCK + 7, 1, 1);
    save_bytes("b.tape", &later.tape);
    assert_int_equal(read_takes(both_tapes, &original.data).refused, 1);
    free_original(&original);
    free_original(&later);
}

TEST(many_disputed_bytes_are_not_settled_by_the_checksum) {
    Original original = make_original(7);
    save_spliced("a.tape", &original.tape, FIRST_BLOCK + 10, 8, 8);
    save_spliced("b.tape", &original.tape, FIRST_BLOCK + 90, 8, 8);
    assert_int_equal(read_takes(both_tapes, &original.data).refused, 1);
    save_spliced("a.tape", &original.tape, FIRST_BLOCK + 10, 2, 2);
    save_spliced("b.tape", &original.tape, FIRST_BLOCK + 90, 1, 1);
    assert_true(read_takes(both_tapes, &original.data).whole);
    free_original(&original);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(takes_with_different_bad_blocks_merge),
        cmocka_unit_test(takes_with_different_gaps_in_one_block_merge),
        cmocka_unit_test(a_take_that_lost_its_header_still_gives_its_blocks),
        cmocka_unit_test(takes_that_are_each_too_noisy_merge),
        cmocka_unit_test(one_recording_given_twice_is_no_better),
        cmocka_unit_test(blocks_are_found_again_after_lost_or_extra_bytes),
        cmocka_unit_test(several_saves_on_one_tape_merge_though_one_is_broken_off),
        cmocka_unit_test(two_versions_under_one_name_are_not_mixed),
        cmocka_unit_test(many_disputed_bytes_are_not_settled_by_the_checksum),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
