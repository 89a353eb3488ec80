// For the assembler's tests: source text to an image.
#ifndef TESTS_ASM_ASSEMBLE_H
#define TESTS_ASM_ASSEMBLE_H

#include "asm/assembler.h"

// Named test.asm. NULL after errors, which are appended to `messages`. `options` may be NULL.
Image *try_source(const char *source, const AsmOptions *options, Buffer *messages);
// Fails the test if there is any message.
Image *assemble_cleanly(const char *source, const AsmOptions *options);
// Fails the test unless both have the same bytes at the same addresses.
void assert_same_bytes(const Image *actual, const Image *expected);

#endif
