// Just within each limit a source assembles, and just past it is refused.
#include "tests/asm/assemble.h"
#include "tests/support/unit.h"

typedef struct {
    // The source is `head`, so many of `piece`, `middle`, and as many of `closer`. In a piece, ~ is
    // its number from 1, and ^ the next.
    const char *head, *piece, *middle, *closer;
    uint32_t most;
    const char *message;
} Limit;

static const Limit limits[] = {
    {"", "a", ": nop\n", "", 255, "name is longer than the limit of 255"},
    {" db 0", "+0", "\n", "", 1000, "deeper than the limit of 1000"},
    {" db 0", ",0", "\n", "", 65535, "more operands than the limit of 65536"},
    {" db '", "a", "'\n", "", 65536, "more data than the 64 KB"},
    {"", " if 1\n", " nop\n", " endif\n", 1000, "conditionals are nested past the limit of 1000"},
    {"", " rept 1\n", " nop\n", " endm\n", 255, "nested past the limit of 256"},
    {"", " proc\n", " nop\n", " endp\n", 256, "blocks are nested past the limit of 256"},
    {"m macro p", ",p~", "\n endm\n", "", 999, "than the limit of 1000"},
    {"", " section s~\n", "", "", 255, "more sections than the limit of 256"},
    {"", "s~ equ s^\n", "s^ equ 0\n", "", 4000, "chain past the limit of 4000"},
    {"", "#define d~ d^\n", "d^ equ 0\n db d1\n", "", 256,
     "definitions are nested past the limit of 256"},
};

static void append_numbered(Buffer *source, const char *text, uint32_t number) {
    for (; *text; text++) {
        if (*text == '~' || *text == '^') {
            buffer_printf(source, "%u", number + (*text == '^'));
        } else {
            buffer_append_byte(source, (uint8_t)*text);
        }
    }
}

static Image *try_count(const Limit *limit, uint32_t count, Buffer *messages) {
    Buffer source = {0};
    buffer_append_text(&source, limit->head);
    for (uint32_t i = 1; i <= count; i++) {
        append_numbered(&source, limit->piece, i);
    }
    append_numbered(&source, limit->middle, count);
    for (uint32_t i = 1; i <= count; i++) {
        buffer_append_text(&source, limit->closer);
    }
    Image *image = try_source(buffer_text(&source), NULL, messages);
    buffer_free(&source);
    return image;
}

TEST(each_limit_is_exact) {
    for (size_t i = 0; i < COUNT_OF(limits); i++) {
        Buffer messages = {0};
        image_free(try_count(&limits[i], limits[i].most, &messages));
        assert_string_equal(buffer_text(&messages), "");
        assert_null(try_count(&limits[i], limits[i].most + 1, &messages));
        assert_contains(buffer_text(&messages), limits[i].message);
        buffer_free(&messages);
    }
}

static void assert_refused(const Limit *limit) {
    Buffer messages = {0};
    assert_null(try_count(limit, limit->most, &messages));
    assert_contains(buffer_text(&messages), limit->message);
    buffer_free(&messages);
}

TEST(runaways_are_refused) {
    static const Limit runaways[] = {
        {" db ", "(", "0", ")", 100000, "deeper than the limit of 1000"},
        {" db ", "-", "0", "", 1000000, "deeper than the limit of 1000"},
        {" db ", "a.and.", "0", "", 100000, "name is longer than the limit of 255"},
        {"", " module long_name\n", "x: nop\n", "", 200,
         "with its scopes, is longer than the limit of 1020"},
        {"m macro x\n m x x\n endm\n m 1\n", "", "", "", 0, "past the limit of 32 million steps"},
        {"", "_~:\n", "", "", 500000, "more different names than the limit of 500000"},
        {"", " push sp\n", "", "", 100000, "too many errors"},
    };
    for (size_t i = 0; i < COUNT_OF(runaways); i++) {
        assert_refused(&runaways[i]);
    }
}

TEST(symbols_that_share_their_parts_are_worked_out_once) {
    Buffer messages = {0};
    Image *image =
        try_count(&(Limit){"", "s~ equ s^|s^\n", " ds s1\ns^ equ 3\n", ""}, 100, &messages);
    assert_string_equal(buffer_text(&messages), "");
    assert_int_equal(image_extent(image).end, 3);
    image_free(image);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_limit_is_exact),
        cmocka_unit_test(runaways_are_refused),
        cmocka_unit_test(symbols_that_share_their_parts_are_worked_out_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
