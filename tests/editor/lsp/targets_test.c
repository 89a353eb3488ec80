// Programs for CP/M, and programs with C in them.
#include "tests/editor/lsp/case.h"

#define COUNTER "count: ret\n assert count == 100h\n"

AUTHOR_TEST(a_test_of_a_built_file_has_the_names_of_its_source) {
    author_save("Makefile",
                "OUT = build/x.com\n$(OUT): x.asm\n\tsorc asm $< -o $@ --sym build/x.sym\n");
    author_open(author, "x.asm", COUNTER);
    author_open(
        author, "x.test",
        "program build/x.com --symbols build/x.sym\ntest \"a\"\n call count\n call cuont\n");
    assert_string_equal(author_problems(author, "x.asm"), "");
    assert_string_equal(author_problems(author, "x.test"),
                        "4 [cuont] error: 'cuont' is not defined; did you mean 'count'?\n");
    assert_string_equal(author_places(author, "definition", "x.test", "count"),
                        "x.asm:1 [count]\n");
    assert_string_equal(author_rename(author, "x.asm", "count", "tally"), "");
    assert_contains(author_text(author, "x.test"), " call tally\n");
}

AUTHOR_TEST(a_value_may_be_joined_to_its_option) {
    static const char *const rules[] = {"all:\n\tsorc asm x.asm -ox.com --sym=x.sym\n",
                                        "all:\n\tsorc asm x.asm --output=x.com --sym x.sym\n",
                                        "all:\n\tsorc asm x.asm --format=com -o x --sym=x.sym\n"};
    for (size_t i = 0; i < COUNT_OF(rules); i++) {
        author_open(author, "Makefile", rules[i]);
        author_open(author, "x.asm", COUNTER);
        author_open(author, "x.test", "program x.com --symbols x.sym\ntest \"a\"\n call cuont\n");
        assert_string_equal(author_problems(author, "x.asm"), "");
        assert_contains(author_problems(author, "x.test"), "did you mean 'count'?");
    }
}

AUTHOR_TEST(a_source_may_be_the_symbol_file) {
    author_save("x.test", "program x.com --symbols x.asm\ntest \"a\"\n call count\n");
    author_open(author, "x.asm", COUNTER);
    assert_string_equal(author_problems(author, "x.asm"), "");
    assert_string_equal(author_rename(author, "x.asm", "count", "tally"), "");
    assert_contains(author_text(author, "x.test"), " call tally\n");
}

static void check_c_project(Author *author) {
    author_open(author, "game.c",
                "unsigned char score;\nvoid bump(void);\nvoid main(void) { bump(); }\n");
    author_open(author, "fast.asm",
                " public _bump\n extern _score\n_bump: ld hl,_score\nagain: jr again\n");
    assert_string_equal(author_problems(author, "game.c"), "");
    assert_string_equal(author_problems(author, "fast.asm"), "");
    assert_string_equal(author_rename(author, "fast.asm", "again", "spin"), "");
    assert_contains(author_rename(author, "fast.asm", "_bump", "_raise"), "C may use it");
    author_type(author, "fast.asm", "hl,_score", "hl,missing");
    assert_contains(author_problems(author, "fast.asm"), "'missing' is not defined");
}

AUTHOR_TEST(c_that_a_makefile_builds_draws_no_errors) {
    author_save("Makefile", "x.tape: game.c fast.asm\n\tsorc asm $^ -o $@\n");
    check_c_project(author);
}

AUTHOR_TEST(c_that_a_script_tests_draws_no_errors) {
    author_open(author, "x.test",
                "program game.c fast.asm\ntest \"a\"\n call bump\n expect memory score == 1\n");
    check_c_project(author);
    assert_string_equal(author_problems(author, "x.test"), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(a_test_of_a_built_file_has_the_names_of_its_source),
        IN_SCRATCH(a_value_may_be_joined_to_its_option),
        IN_SCRATCH(a_source_may_be_the_symbol_file),
        IN_SCRATCH(c_that_a_makefile_builds_draws_no_errors),
        IN_SCRATCH(c_that_a_script_tests_draws_no_errors),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
