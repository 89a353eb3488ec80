// The server follows the PNG that a source names.
#include "tests/editor/lsp/case.h"
#include "tests/picture/samples.h"

static void save_drawing(Author *author, uint32_t cells) {
    Picture picture = sample_drawing(&(Random){1}, 64, 8, cells);
    Buffer png = sample_png(&picture);
    save_bytes("logo.png", &png);
    Buffer message = {0};
    buffer_printf(&message,
                  "{'jsonrpc':'2.0','method':'workspace/didChangeWatchedFiles','params':{"
                  "'changes':[{'uri':'%s/logo.png','type':2}]}}",
                  author->folder_uri);
    client_send(&author->client, "%s", buffer_text(&message));
    buffer_free(&message);
    buffer_free(&png);
    picture_free(&picture);
}

AUTHOR_TEST(a_changed_picture_is_converted_again) {
    save_drawing(author, 5);
    author_open(author, "game.asm", " picture \"logo.png\",exact,characters=4\n");
    author_open(author, "other.bas", "#picture \"logo.png\",exact,characters=4\nEND\n");
    assert_contains(author_problems(author, "game.asm"), "1 [\"logo.png\"] error");
    assert_contains(author_problems(author, "other.bas"), "1 [\"logo.png\"] error");
    save_drawing(author, 4);
    assert_string_equal(author_problems(author, "game.asm"), "");
    assert_string_equal(author_problems(author, "other.bas"), "");
}

AUTHOR_TEST(the_lines_that_a_picture_adds_are_not_edited) {
    save_drawing(author, 4);
    author_open(author, "game.bas", "@top:\n#picture \"logo.png\"\nD=1:PRINT D:GOTO @top\n");
    assert_string_equal(author_rename(author, "game.bas", "|D=1", "E"), "");
    assert_string_equal(author_rename(author, "game.bas", "@|top", "again"), "");
    assert_string_equal(author_text(author, "game.bas"),
                        "@again:\n#picture \"logo.png\"\nE=1:PRINT E:GOTO @again\n");
}

AUTHOR_TEST(an_option_is_no_use_of_a_symbol) {
    save_drawing(author, 4);
    author_open(author, "game.asm", "WIDTH equ 8\n sprites \"logo.png\", width=WIDTH,height=8\n");
    assert_string_equal(author_rename(author, "game.asm", "WIDTH", "WIDE"), "");
    assert_string_equal(author_text(author, "game.asm"),
                        "WIDE equ 8\n sprites \"logo.png\", width=WIDE,height=8\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(a_changed_picture_is_converted_again),
        IN_SCRATCH(an_option_is_no_use_of_a_symbol),
        IN_SCRATCH(the_lines_that_a_picture_adds_are_not_edited),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
