// How the server finds a file's program, and that program's options.
#include "tests/editor/lsp/case.h"

#include <unistd.h>

static void tell_of_saving(Author *author) {
    client_send(&author->client, "{'jsonrpc':'2.0','method':'textDocument/didSave','params':{}}");
}

AUTHOR_TEST(an_include_is_understood_through_the_outermost_source) {
    author_save("game.asm", "WIDTH equ 64\n include \"parts/middle\"\n");
    author_save("parts/middle.asm", " include \"Draw.inc\"\n");
    author_save("parts/draw.inc", " ld a,WIDTH\n");
    author_open(author, "parts/draw.inc", NULL);
    assert_string_equal(author_problems(author, "parts/draw.inc"), "");
    assert_string_equal(author_places(author, "definition", "parts/draw.inc", "WIDTH"),
                        "game.asm:1 [WIDTH]\n");
    author_open(author, "game.asm", NULL);
    author_type(author, "game.asm", "64", "640");
    assert_contains(author_problems(author, "parts/draw.inc"), "1 [WIDTH] error");
    author_type(author, "game.asm", " include", "; no");
    assert_contains(author_problems(author, "parts/draw.inc"), "'WIDTH' is not defined");
    author_close(author, "game.asm");
    assert_string_equal(author_problems(author, "parts/draw.inc"), "");
    assert_non_null(author_last_message(author, "client/registerCapability"));
}

AUTHOR_TEST(basic_may_name_the_routines_of_the_library) {
    author_save("Makefile", "run:\n\tsorc run game.bas --with library.inc\n");
    author_save("game.bas", "10 PRINT USR({inkey});{KEY_A}\n");
    author_open(author, "game.bas", NULL);
    assert_string_equal(author_problems(author, "game.bas"), "");
    assert_contains(author_hover(author, "game.bas", "inkey"), "It never waits");
    author_type(author, "game.bas", "inkey", "inkee");
    assert_contains(author_problems(author, "game.bas"), "unknown symbol");
}

AUTHOR_TEST(the_makefile_gives_the_options) {
    author_save(
        "Makefile",
        "SORC ?= sorc\ninclude names.mk\nFLAGS = -I \"$(LIB) lib\" \\\n  --dialect=intel # -D "
        "NO\nFLAGS += -DLIVES=3 -Wno-leading-zero\n"
        "run:\n\t$(SORC) run game.tape\ngame.tape: $(wildcard src/g*.asm)\n\t@$(SORC) asm "
        "$< $(FLAGS) --name X --sym names.inc -o $@ -MD && echo x.asm\n");
    author_save("names.mk", "LIB := my\n");
    author_save("src/game.asm", " include \"part.inc\"\n");
    author_save("my lib/part.inc", " mvi a,LIVES+010\n");
    author_open(author, "my lib/part.inc", NULL);
    assert_string_equal(author_problems(author, "my lib/part.inc"), "");
    assert_contains(author_hover(author, "my lib/part.inc", "LIVES"), "= 3");
    author_open(author, "src/new.asm", " mvi a,LIVES\n");
    assert_string_equal(author_problems(author, "src/new.asm"), "");
    author_save("Makefile",
                "all:\n\tsorc asm src/game.asm -I 'my lib' --dialect intel -D LIVES=+\n");
    tell_of_saving(author);
    assert_contains(author_problems(author, "src/game.asm"), "error: <command line>: ");
}

AUTHOR_TEST(a_change_on_the_disk_is_seen) {
    author_open(author, "game.asm", " include \"late.inc\"\n db SIZE\n");
    assert_contains(author_problems(author, "game.asm"), "cannot find");
    author_save("late.inc", "SIZE equ 1\n");
    tell_of_saving(author);
    assert_string_equal(author_problems(author, "game.asm"), "");
    author_save("late.inc", "SIZE equ 22\n");
    assert_contains(author_hover(author, "game.asm", "SIZE"), "= 22");
}

AUTHOR_TEST(a_closed_file_may_be_in_any_encoding) {
    author_save("old.inc", "; caf\xE9\r\n/* \xE9 */ SIZE equ 1\r\n\x1A");
    author_open(author, "game.asm", " include \"old.inc\"\n db SIZE\n");
    client_expect(&author->client, author_request_at(author, "definition", "game.asm", "SIZE", ""),
                  "{'result':[{'range':{'start':{'line':1,'character':8},'end':{'line':1,'"
                  "character':12}}}]}");
}

AUTHOR_TEST(files_that_include_each_other_do_no_harm) {
    author_save("b.asm", " include \"c.asm\"\n");
    author_save("c.asm", " include \"a.asm\"\n");
    assert_int_equal(symlink(".", "loop"), 0);
    author_open(author, "a.asm", "x1: include \"b.asm\"\n");
    assert_contains(author_rename(author, "a.asm", "x1", "x2"), "from being read to its end");
}

AUTHOR_TEST(a_folder_may_be_added_and_reached_through_a_link) {
    author_save("real/game.asm", " include \"part.inc\"\n call draw\n");
    author_save("real/part.inc", "draw: ret\n");
    assert_int_equal(symlink("real", "link"), 0);
    client_send(&author->client,
                "{'jsonrpc':'2.0','method':'workspace/"
                "didChangeWorkspaceFolders','params':{'event':{'removed':[{'uri':'%s'}],'added':[{'"
                "uri':'%s/link/'}]}}}",
                author->folder_uri, author->folder_uri);
    author_open(author, "link/game.asm", NULL);
    assert_string_equal(author_places(author, "references", "link/game.asm", "draw"),
                        "link/game.asm:2 [draw]\nlink/part.inc:1 [draw]\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(an_include_is_understood_through_the_outermost_source),
        IN_SCRATCH(basic_may_name_the_routines_of_the_library),
        IN_SCRATCH(the_makefile_gives_the_options),
        IN_SCRATCH(a_change_on_the_disk_is_seen),
        IN_SCRATCH(a_closed_file_may_be_in_any_encoding),
        IN_SCRATCH(files_that_include_each_other_do_no_harm),
        IN_SCRATCH(a_folder_may_be_added_and_reached_through_a_link),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
