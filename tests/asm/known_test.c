// An instruction's bytes are remembered by its text, but never on a line with a label. So a label
// on every line must change no byte and no message.
#include "tests/asm/assemble.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

enum { SOURCE_COUNT = 500, LINE_COUNT = 80 };

static const char *const instructions[] = {"nop",
                                           "NOP",
                                           "inc hl",
                                           "ld a,10",
                                           "ld a,1b",
                                           "ld a,#10",
                                           "ld a,010",
                                           "ld a,-1",
                                           "ld a,300",
                                           "ld bc,1+2",
                                           "ld (ix+2),3",
                                           "bit 1,(iy-4)",
                                           "ld a,v",
                                           "ld hl,$",
                                           "ld hl,$+1",
                                           "jr $",
                                           "ld a,(z)",
                                           "ld a,z",
                                           "ld a,xl",
                                           "push bc,de",
                                           "ld a,1<<2+1",
                                           "cp ';'",
                                           "cp ';'+1",
                                           "inc hl : inc a",
                                           "nop \\ inc a",
                                           "ld a,1 /*;*/+1",
                                           "ld a,1 /*;*/+2",
                                           "ld      hl,123456",
                                           "ld      hl,12345",
                                           "ld      hl,1234 +1",
                                           "ld hl,1000+2000+3",
                                           "ld hl,1000+2000+4",
                                           "set 1,a",
                                           "djnz 20"};
static const char *const endings[] = {"", "", " ; why", "\t\t\t\t\t\t\t\t\t\t\t\t\t\t; why"};
// Each changes what some instruction means.
static const char *const changes[] = {"v = v+1\n",
                                      " .radix 16\n",
                                      " .radix 10\n",
                                      "1:\n",
                                      "nop macro\n db 1\n endm\n",
                                      "xl equ 3\n",
                                      " .area _CODE\n",
                                      " .8080\n nop\n .z80\n",
                                      " phase 40\n dephase\n"};

static const char *pick(Random *random, const char *const *choices, size_t count) {
    return choices[random_below(random, (uint32_t)count)];
}

// The label takes the place of blanks, so that columns stay the same.
static void make_source(Random random, bool has_labels, Buffer *source) {
    const char *few[4];
    for (size_t i = 0; i < COUNT_OF(few); i++) {
        few[i] = pick(&random, instructions, COUNT_OF(instructions));
    }
    const char *change = pick(&random, changes, COUNT_OF(changes));
    buffer_append_text(source, "v = 1\nz equ 5\n");
    for (int line = 0; line < LINE_COUNT; line++) {
        buffer_append_text(source, line == LINE_COUNT / 2 ? change : "");
        buffer_printf(source, has_labels ? "L%02d: " : "     ", line);
        buffer_append_text(source, pick(&random, few, COUNT_OF(few)));
        buffer_printf(source, "%s\n", pick(&random, endings, COUNT_OF(endings)));
    }
}

// Messages quote their lines, and so the labels.
static void blank_labels(Buffer *messages) {
    for (char *at = (char *)messages->bytes; at && (at = strchr(at, 'L')); at++) {
        if (strspn(at + 1, "0123456789") == 2 && at[3] == ':') {
            memset(at, ' ', strlen("L00:"));
        }
    }
}

TEST(a_repeated_instruction_means_what_it_would_if_it_were_read) {
    size_t good_count = 0;
    for (uint64_t seed = 1; seed <= SOURCE_COUNT; seed++) {
        const AsmOptions options = {.dialect = seed % 2 ? ASM_DIALECT_ZILOG
                                                        : (AsmDialect)(seed % ASM_DIALECT_COUNT)};
        Buffer messages[2] = {0};
        Image *images[2];
        for (size_t i = 0; i < 2; i++) {
            Buffer source = {0};
            make_source((Random){seed}, i == 1, &source);
            images[i] = try_source(buffer_text(&source), &options, &messages[i]);
            blank_labels(&messages[i]);
            buffer_free(&source);
        }
        assert_string_equal(buffer_text(&messages[0]), buffer_text(&messages[1]));
        if (images[0]) {
            assert_same_bytes(images[0], images[1]);
            good_count++;
        }
        for (size_t i = 0; i < 2; i++) {
            image_free(images[i]);
            buffer_free(&messages[i]);
        }
    }
    assert_true(good_count > SOURCE_COUNT / 3);
}

TEST(a_word_at_the_margin_is_not_taken_for_the_instruction) {
    const AsmOptions options = {.dialect = ASM_DIALECT_DEVPAC};
    Image *actual = assemble_cleanly(" nop\nnop\n dw nop\n", &options);
    Image *expected = assemble_cleanly(" db 0,1,0\n", NULL);
    assert_same_bytes(actual, expected);
    image_free(actual);
    image_free(expected);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_repeated_instruction_means_what_it_would_if_it_were_read),
        cmocka_unit_test(a_word_at_the_margin_is_not_taken_for_the_instruction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
