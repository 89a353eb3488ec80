// cmocka, with the headers that must come before it.
#ifndef TESTS_SUPPORT_UNIT_H
#define TESTS_SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define TEST(name) static void name(__attribute__((unused)) void **state)

// Fails, showing both, unless `text` holds `part`.
void assert_contains(const char *text, const char *part);

#endif
