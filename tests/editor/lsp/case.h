// A test with a server and an empty folder of its own. Its body is given `author`.
#ifndef TESTS_EDITOR_LSP_CASE_H
#define TESTS_EDITOR_LSP_CASE_H

#include "tests/editor/lsp/author.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#define AUTHOR_TEST(name)                                                                          \
    static void name##_body(Author *author);                                                       \
    TEST(name) {                                                                                   \
        Author author;                                                                             \
        author_start(&author, false);                                                              \
        name##_body(&author);                                                                      \
        author_finish(&author);                                                                    \
    }                                                                                              \
    static void name##_body(Author *author)

#define IN_SCRATCH(name) cmocka_unit_test_setup_teardown(name, enter_scratch, leave_scratch)

#endif
