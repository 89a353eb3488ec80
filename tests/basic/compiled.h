// What the tests of basic/ share: a source compiled in memory, with its messages.
#ifndef TESTS_BASIC_COMPILED_H
#define TESTS_BASIC_COMPILED_H

#include "basic/compile.h"

typedef struct {
    Image *image; // NULL after an error
    Buffer messages;
    Buffer listing; // of the image
} Compiled;

// The source is called t.bas.
Compiled compile_basic(const char *source, BasicOptions options);
void compiled_free(Compiled *compiled);

void assert_compiles_to(const char *source, BasicOptions options, const char *listing);
// It fails, and its messages hold `message`.
void assert_basic_refused(const char *source, BasicOptions options, const char *message);
void assert_same_image(const Image *actual, const Image *expected);

#endif
