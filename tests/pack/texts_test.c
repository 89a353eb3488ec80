// The cartridges' texts, made up from a seed: they survive a tape, and damage never passes.
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/output.h"
#include "pack/stored_text.h"
#include "tests/pack/read_back.h"
#include "tests/support/unit.h"

#include <string.h>

static const char *const formats[] = {"devpac", "wp"};

// Exactly `size` characters once it is stored, in lines too short to wrap, with a few graphics.
static Buffer make_text(Random *random, const char *format, size_t size) {
    const size_t line_end = strcmp(format, "wp") == 0 ? 1 : 2;
    Buffer text = {0};
    for (size_t left = size; left > line_end; left--) {
        if (left > 2 * line_end && (random_below(random, 20) == 0 || left % 30 == 0)) {
            buffer_append_byte(&text, '\n');
            left -= line_end - 1;
        } else if (size > 100 && random_below(random, 40) == 0) {
            buffer_printf(&text, "{$%02X}", 0x80 + random_below(random, 0x80));
        } else {
            buffer_append_byte(&text, (uint8_t)(' ' + random_below(random, 'z' - ' ')));
        }
    }
    buffer_append_byte(&text, '\n');
    return text;
}

static Buffer make_tape(const char *format, const Buffer *text) {
    Context context = {0};
    const PackOptions options = {.format = format, .output = "text.tape"};
    ImageList images = {0};
    Buffer tape = {0};
    assert_true(output_save(&context, "text.txt", text->bytes, text->length));
    assert_int_equal(pack_read(&context, "text.txt", &options, &images, &tape), PACK_READ);
    assert_true(pack_write(&context, "text.tape", &options, &images));
    assert_true(pack_read_cassette(&context, "text.tape", &tape, NULL));
    image_list_free(&images);
    context_free(&context);
    return tape;
}

// False if reading it brings any error or warning. Otherwise it must give just the text.
static bool reads_quietly(const Buffer *tape, const Buffer *text) {
    Buffer messages = {0};
    Context context = {.sink = sink_into_text(&messages)};
    ImageList images = {0};
    Buffer back = {0};
    assert_true(output_save(&context, "played.tape", tape->bytes, tape->length));
    const bool is_quiet =
        pack_read(&context, "played.tape", &(PackOptions){0}, &images, &back) == PACK_READ &&
        !messages.length;
    if (is_quiet) {
        assert_int_equal(images.count, 1);
        pack_append_plain_text(&back, images.items[0]);
        assert_string_equal(buffer_text(&back), buffer_text(text));
    }
    image_list_free(&images);
    context_free(&context);
    buffer_free(&messages);
    buffer_free(&back);
    return is_quiet;
}

static void a_text_may_end_anywhere_in_a_block(__attribute__((unused)) void **state) {
    Random random = {1};
    for (size_t size = 2; size < 800; size += (size + 5) % 256 < 9 ? 1 : 13) {
        for (size_t i = 0; i < COUNT_OF(formats); i++) {
            Buffer text = make_text(&random, formats[i], size);
            Buffer tape = make_tape(formats[i], &text);
            if (!reads_quietly(&tape, &text)) {
                fail_msg("%zu bytes as %s", size, formats[i]);
            }
            buffer_free(&tape);
            buffer_free(&text);
        }
    }
}

// Ends the tape, silences two bytes, or turns one; often at the end of a leader.
static void damage(Random *random, Buffer *tape) {
    size_t at = random_below(random, (uint32_t)tape->length);
    const bool at_leader_end = random_below(random, 3) == 0;
    while (at + 1 < tape->length && (at_leader_end ? tape->bytes[at] != 1 : !tape->bytes[at])) {
        at++;
    }
    const uint32_t choice = random_below(random, 4);
    if (choice == 0) {
        buffer_truncate(tape, at + 1);
    } else if (choice == 1 && at + 8 < tape->length) {
        memset(tape->bytes + at, 0, 2);
    } else {
        tape->bytes[at] ^= (uint8_t)(1 + random_below(random, 255));
    }
}

static void damage_never_gives_another_text_in_silence(__attribute__((unused)) void **state) {
    Random random = {2};
    size_t noticed = 0;
    for (size_t trial = 0; trial < 60; trial++) {
        const char *format = formats[trial % COUNT_OF(formats)];
        Buffer text = make_text(&random, format, 40 + random_below(&random, 900));
        Buffer tape = make_tape(format, &text);
        for (size_t i = 0; i < 20; i++) {
            Buffer damaged = {0};
            buffer_append(&damaged, tape.bytes, tape.length);
            damage(&random, &damaged);
            noticed += !reads_quietly(&damaged, &text);
            buffer_free(&damaged);
        }
        buffer_free(&tape);
        buffer_free(&text);
    }
    assert_true(noticed > 600);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_text_may_end_anywhere_in_a_block),
        cmocka_unit_test(damage_never_gives_another_text_in_silence),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
