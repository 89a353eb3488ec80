#include "emu/web/bundle.h"
#include "emu/web/player.h"
#include "emu/web/shrink.h"
#include "firmware/firmware.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

// Noise, runs, and repeats of what came before.
static void append_mixture(Random *random, Buffer *bytes, size_t pieces) {
    for (size_t i = 0; i < pieces; i++) {
        const uint32_t count = random_below(random, 300);
        const uint32_t source = random_below(random, (uint32_t)bytes->length + 1);
        const bool repeats = source < bytes->length && random_below(random, 2);
        uint8_t *piece = buffer_extend(bytes, count);
        random_fill(random, piece, count);
        for (size_t at = 0; repeats && at < count; at++) {
            piece[at] = bytes->bytes[source + at];
        }
    }
}

TEST(shrinking_loses_nothing_and_damage_is_refused) {
    Random random = {1};
    for (size_t round = 0; round < 100; round++) {
        Buffer bytes = {0}, packed = {0}, again = {0};
        append_mixture(&random, &bytes, round);
        shrink(&packed, (const uint8_t *)buffer_text(&bytes), bytes.length);
        assert_true(unshrink(&again, packed.bytes, packed.length, bytes.length));
        assert_true(buffer_equals(&again, &bytes));
        buffer_free(&again);
        assert_false(unshrink(&again, packed.bytes, packed.length - 1, bytes.length));
        buffer_free(&again);
        random_fill(&random, packed.bytes + random_below(&random, (uint32_t)packed.length), 1);
        unshrink(&again, packed.bytes, packed.length, bytes.length);
        assert_true(again.length <= bytes.length);
        buffer_free(&again);
        buffer_free(&packed);
        buffer_free(&bytes);
    }
}

TEST(a_distant_repeat_costs_next_to_nothing) {
    enum { HALF = 2000000 };
    Buffer bytes = {0}, packed = {0};
    random_fill(&(Random){2}, buffer_extend(&bytes, 2 * HALF), HALF);
    memcpy(bytes.bytes + HALF, bytes.bytes, HALF);
    shrink(&packed, bytes.bytes, bytes.length);
    assert_in_range(packed.length, HALF, HALF + 100);
    buffer_free(&packed);
    buffer_free(&bytes);
}

TEST(a_bundle_comes_back_whole) {
    Random random = {3};
    for (size_t round = 0; round < 20; round++) {
        Bundle bundle = {.ram_size = random_next(&random), .tape_baud = {300, 1200}}, again = {0};
        Image *image = image_new(IMAGE_SNAPSHOT, "");
        LIST_APPEND(&bundle.images, image);
        append_mixture(&random, &bundle.keys, round);
        append_mixture(&random, &image->tape.rest, 1 + round);
        for (uint32_t i = 0; i < round; i++) {
            const uint32_t start = i ? random_below(&random, 0xFF00) : 0xFF00;
            image_put(image, start, firmware_basic.bytes + i, 0x100);
        }
        image->registers.hl_alt = (uint16_t)random_next(&random);
        Buffer packed = {0};
        assert_true(bundle_pack(&bundle, &packed));
        assert_true(bundle_unpack(&again, packed.bytes, packed.length));
        const Image *copy = again.images.items[0];
        assert_memory_equal(copy->memory, image->memory, sizeof image->memory);
        assert_memory_equal(copy->present, image->present, sizeof image->present);
        assert_int_equal(copy->registers.hl_alt, image->registers.hl_alt);
        assert_true(buffer_equals(&copy->tape.rest, &image->tape.rest));
        assert_true(buffer_equals(&again.keys, &bundle.keys));
        assert_int_equal(again.ram_size, bundle.ram_size);
        assert_int_equal(again.tape_baud[1], 1200);
        assert_null(player_open(packed.bytes, packed.length / 2));
        buffer_free(&packed);
        bundle_free(&again);
        bundle_free(&bundle);
    }
}

TEST(a_bundle_past_the_limit_is_refused) {
    Bundle bundle = {0};
    Buffer packed = {0};
    buffer_append_repeated(&bundle.tapes[0], 0, BUNDLE_SIZE_LIMIT);
    assert_false(bundle_pack(&bundle, &packed));
    bundle_free(&bundle);
}

static void play_for(Player *player, double seconds) {
    player_run_to(player, player_cycles(player) + seconds * CPU_HZ);
}

TEST(the_player_reads_back_what_it_recorded) {
    Bundle bundle = {0};
    buffer_append(&bundle.monitor, firmware_monitor.bytes, MONITOR_SIZE);
    buffer_append(&bundle.chargen, firmware_chargen.bytes, CHARGEN_SIZE);
    buffer_append(&bundle.pac, firmware_basic.bytes, PAC_SIZE);
    Buffer packed = {0};
    assert_true(bundle_pack(&bundle, &packed));
    Player *player = player_open(packed.bytes, packed.length);
    assert_true(player_type(player, "10 PRINT 6*7\\nCSAVE A\\nNEW\\n"));
    play_for(player, 20);
    player_rewind(player);
    assert_int_equal(player_paste(player, "CLOAD\nRU\xE2\x98\x83N"), 1);
    player_touch(player, 1, "RETURN", 0);
    player_release(player, 1);
    play_for(player, 20);
    assert_contains(buffer_text(player_screen_text(player)), "RUN\n 42");

    // A new size draws all the picture, and then there is nothing to draw.
    assert_non_null(player_resize(player, 700, 525));
    assert_int_equal(player_draw_band(player), 525);
    assert_int_equal(player_draw_band(player), 0);
    assert_int_equal(player_draw_band(player), 0);
    player_close(player);
    buffer_free(&packed);
    bundle_free(&bundle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shrinking_loses_nothing_and_damage_is_refused),
        cmocka_unit_test(a_distant_repeat_costs_next_to_nothing),
        cmocka_unit_test(a_bundle_comes_back_whole),
        cmocka_unit_test(a_bundle_past_the_limit_is_refused),
        cmocka_unit_test(the_player_reads_back_what_it_recorded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
