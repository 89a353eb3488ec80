// The assembler's errors and warnings. Each is about the line in `as->site`. They are held until a
// pass is known to be the last, and then reported in the order of the source.
//
// A message that is given only a column covers the word there. Column 0 means the whole line.
#ifndef ASM_MESSAGES_H
#define ASM_MESSAGES_H

#include "asm/state.h"

void asm_hold_range_error(Assembler *as, AsmColumns columns, const char *format, ...)
    PRINTF_LIKE(3, 4);
// With NO_WARNING, it is a plain remark.
void asm_hold_range_warning(Assembler *as, AsmColumns columns, Warning warning, const char *format,
                            ...) PRINTF_LIKE(4, 5);
// The columns of a whole operand on the line in `as->site`, less any brackets around it all.
AsmColumns asm_operand_columns(const Assembler *as, const AsmNode *tree);

#define asm_hold_error(as, column, ...) asm_hold_range_error(as, (AsmColumns){column}, __VA_ARGS__)
#define asm_hold_warning(as, column, ...)                                                          \
    asm_hold_range_warning(as, (AsmColumns){column}, __VA_ARGS__)

// These hold an error as above, and give false for a handler to return.
#define asm_report_error(...) (asm_hold_error(__VA_ARGS__), failure())
#define asm_report_range_error(...) (asm_hold_range_error(__VA_ARGS__), failure())
#define asm_report_operand_error(as, tree, ...)                                                    \
    asm_report_range_error(as, asm_operand_columns(as, tree), __VA_ARGS__)

// For a message about a line of the source map.
AsmSite asm_site_of(const Assembler *as, SourcePlace place);
// An error about an earlier line.
void asm_hold_error_at(Assembler *as, AsmSite site, uint32_t column, const char *text);
// Adds a note to the last message, pointing to another line.
void asm_hold_note(Assembler *as, uint32_t file, uint32_t line, const char *text);
// Adds a cure to the last message: the text that would mend it in those columns.
void asm_hold_cure(Assembler *as, AsmColumns columns, const char *format, ...) PRINTF_LIKE(3, 4);
// Likewise, for a statement to be added at the start of the module, below its opening comment.
void asm_hold_cure_at_start(Assembler *as, const char *operation, const char *operand);
// Adds a note about the whole source to the last error.
void asm_hold_closing_note(Assembler *as, const char *format, ...) PRINTF_LIKE(2, 3);
// An error that ends the assembly, most often since a limit was passed. It replaces the messages
// held so far. Always returns false.
bool asm_report_fatal_error(Assembler *as, uint32_t column, const char *format, ...)
    PRINTF_LIKE(3, 4);
// Takes over the parser's error, or else its warning. False if there was an error.
bool asm_hold_syntax_messages(Assembler *as);
// After the last pass: sends what is held to the context.
void asm_report_messages(Assembler *as);

bool asm_report_step_limit(Assembler *as);

// Counts work against ASM_STEP_LIMIT. False, after a fatal error, once that is passed.
static inline bool asm_count_steps(Assembler *as, size_t steps) {
    as->steps += steps;
    return as->steps <= ASM_STEP_LIMIT || asm_report_step_limit(as);
}

#endif
