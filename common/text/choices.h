// Lists of choices, written as help shows them: "300|1200".
#ifndef COMMON_TEXT_CHOICES_H
#define COMMON_TEXT_CHOICES_H

#include <stdbool.h>

// A word matches in any letter case, and a number in any spelling.
bool choices_include(const char *choices, const char *value);

#endif
