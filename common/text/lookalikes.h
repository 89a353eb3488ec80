// What word processors and web pages put in the place of ASCII's quotes, hyphen and space.
#ifndef COMMON_TEXT_LOOKALIKES_H
#define COMMON_TEXT_LOOKALIKES_H

#include <stdint.h>

// The end of a message, as "; use a hyphen, -". Empty for any other character.
const char *lookalike_advice(uint32_t character);
// The ASCII that was meant, or NULL for any other character.
const char *lookalike_cure(uint32_t character);

#endif
