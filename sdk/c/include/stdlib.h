// SDCC's own, and the ways to end a program, which it lacks.
#ifndef SORCERER_STDLIB_H
#define SORCERER_STDLIB_H

#include_next <stdlib.h>

#ifndef EXIT_SUCCESS
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#endif

_Noreturn void exit(int status);
_Noreturn void abort(void);

#endif
