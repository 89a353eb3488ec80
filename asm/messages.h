// Messages about the current site. They are held, and shown in the order of the source.
#ifndef ASM_MESSAGES_H
#define ASM_MESSAGES_H

#include "asm/state.h"

// Always returns false.
#define fail(...) (hold_error(__VA_ARGS__), failure())
void hold_error(Assembler *as, uint32_t column, const char *format, ...) PRINTF_LIKE(3, 4);
// About an earlier line.
void hold_error_at(Assembler *as, Site site, uint32_t column, const char *text);
// With NO_WARNING, it is a plain remark.
void hold_warning(Assembler *as, uint32_t column, Warning warning, const char *format, ...)
    PRINTF_LIKE(4, 5);
// Points from the last message to another line.
void hold_note(Assembler *as, uint32_t file, uint32_t line, const char *text);
// An error that ends the assembly, since a limit was passed. Always returns false.
bool refuse_source(Assembler *as, uint32_t column, const char *format, ...) PRINTF_LIKE(3, 4);
// Holds the parser's complaints. False if one is an error.
bool pass_on_complaints(Assembler *as);
void show_messages(Assembler *as);

bool refuse_more_steps(Assembler *as);

// Counts work against STEP_LIMIT. False once that is passed.
static inline bool spend(Assembler *as, size_t steps) {
    as->steps += steps;
    return as->steps <= STEP_LIMIT || refuse_more_steps(as);
}

#endif
