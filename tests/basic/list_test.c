#include "basic/list.h"
#include "basic/stored/keywords.h"
#include "tests/basic/compiled.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static void assert_line_lists(const char *stored, bool unicode, const char *expected) {
    const StoredLine line = {
        .number = 10, .text = (const uint8_t *)stored, .length = strlen(stored)};
    Buffer text = {0};
    basic_list_line(&text, &line, &(BasicListOptions){.unicode = unicode});
    assert_string_equal(buffer_text(&text), expected);
    buffer_free(&text);
}

TEST(an_escape_appears_only_where_it_must) {
    static const char *const cases[][2] = {
        {"\x97 \"to {a} ?@b//\";A  ", "10 PRINT \"to {a} ?@b//\";A  "},
        {"\x97\"\x97\x0C\x7F", "10 PRINT\"{$97}{$0C}{$7F}"},
        {"\x83 to,\x9F:\x80", "10 DATA to,{$9F}:END"},
        {"\x8F{$41}{$4}", "10 REM{$7B}$41}{$4}"},
        {" A", "10 {$20}A"},
        {"5", "10 {$35}"},
        {"", "10 {}"},
        {"ATOa?+", "10 A{$54}O{$61}{$3F}{$2B}"},
        {"T\xAB", "10 {$54}OR"},
        {"\xB4UT", "10 {$B4}UT"},
        {"GO \x9F", "10 {$47}O TO"},
        {"@1@A{A}{1}\xA8\xA8\xC7", "10 @1{$40}A{$7B}A}{1}{$A8}/{$C7}"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_line_lists(cases[i][0], false, cases[i][1]);
    }
    assert_line_lists("\x97\"\x99\xC0\"", true, "10 PRINT\"♥{$C0}\"");
}

TEST(what_is_not_a_typed_line_becomes_a_directive) {
    static const char *const listings[] = {
        "#verbatim\n20 END\n10 END\n10 END\n65535 END\n",
        "#verbatim\n",
        "#link 1234\n10 END\n#after 01 02\n",
        "10 END\n#link none\n#after 05\n",
        "0 END\n#autorun\n",
        "0 END\n#variables 0001\n#memory 0000 C9\n#memory 01B9 05\n#go C858\n",
        "10 END\n#after 01\n#code 0010 C9\n#code FE00 FF\n#usr 0010\n",
        "10 END\n#code 7000 01 02\n#reserve 6F00 7001\n",
        "10 END\n#code 0000\n",
    };
    for (size_t i = 0; i < COUNT_OF(listings); i++) {
        assert_compiles_to(listings[i], (BasicOptions){0}, listings[i]);
    }
}

static void append_random_text(Random *random, Buffer *out) {
    static const char *const awkward[] = {"\"", ":",  " ",  "{",  "$",  "}",    "@",     "\xA8",
                                          "41", "GO", "A",  "T",  "N",  "low ", "{$8A}", "?",
                                          "#",  "'",  "\t", "\n", "\r", "\x1A"};
    for (uint32_t count = random_below(random, 14); count > 0; count--) {
        const uint8_t keyword = (uint8_t)(FIRST_KEYWORD + random_below(random, KEYWORD_COUNT));
        const char *spelling = basic_keyword_text(keyword);
        const size_t cut = random_below(random, (uint32_t)strlen(spelling));
        switch (random_below(random, 6)) {
        case 0:
            buffer_append_byte(out, (uint8_t)(1 + random_below(random, 255)));
            break;
        case 1:
            buffer_append_byte(out, keyword);
            break;
        case 2:
            buffer_append(out, spelling, cut + 1);
            break;
        case 3:
            buffer_append_text(out, spelling + cut);
            break;
        default:
            buffer_append_text(out, awkward[random_below(random, COUNT_OF(awkward))]);
        }
    }
}

static Image *random_program(Random *random) {
    Buffer bytes = {0};
    const bool damaged = !random_below(random, 3);
    for (uint32_t count = random_below(random, 30), number = 0; count > 0; count--) {
        const size_t start = bytes.length;
        number = damaged ? random_next(random) : number + 1 + random_below(random, 50);
        buffer_append_word(&bytes, 0);
        buffer_append_word(&bytes, (uint16_t)number);
        append_random_text(random, &bytes);
        buffer_append_byte(&bytes, 0);
        set_word_at(bytes.bytes + start, (uint16_t)(BASIC_PROGRAM_START + bytes.length));
    }
    buffer_append_word(&bytes, 0);
    Image *image = image_new(IMAGE_BASIC, "t.bas");
    if (damaged) {
        random_fill(random, buffer_extend(&bytes, 20), 20);
        bytes.bytes[random_below(random, (uint32_t)bytes.length)] ^= (uint8_t)random_next(random);
        buffer_truncate(&bytes, bytes.length - random_below(random, 22));
        image_put(image, random_below(random, BASIC_PROGRAM_START), bytes.bytes, 1);
        image_put(image, BASIC_VARIABLES_POINTER + random_below(random, 2), bytes.bytes, 2);
        image->has_entry = true;
        image->entry = (uint16_t)random_next(random);
    }
    image_put(image, BASIC_PROGRAM_START, bytes.bytes, bytes.length);
    buffer_free(&bytes);
    return image;
}

TEST(random_programs_go_to_text_and_back) {
    Random random = {5};
    for (int round = 0; round < 600; round++) {
        Image *image = random_program(&random);
        Buffer text = {0};
        basic_list(&text, image, &(BasicListOptions){.unicode = round % 2});
        Compiled compiled = compile_basic(buffer_text(&text), (BasicOptions){0});
        if (!compiled.image) {
            fail_msg("%s", buffer_text(&compiled.messages));
        }
        assert_same_image(compiled.image, image);
        compiled_free(&compiled);
        buffer_free(&text);
        image_free(image);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_escape_appears_only_where_it_must),
        cmocka_unit_test(what_is_not_a_typed_line_becomes_a_directive),
        cmocka_unit_test(random_programs_go_to_text_and_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
