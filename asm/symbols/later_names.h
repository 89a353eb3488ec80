// Which of the firmware's names in sorcerer.inc came after the first release. A source written
// before such a name existed may use it in another letter case, define it as text, or ask IFDEF.
#ifndef ASM_SYMBOLS_LATER_NAMES_H
#define ASM_SYMBOLS_LATER_NAMES_H

#include <stdbool.h>

// `name` is one that sorcerer.inc defines.
bool asm_is_later_name(const char *name);

#endif
