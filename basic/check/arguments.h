// Arguments that BASIC refuses with ?FC ERROR, and those that only the built-in BASIC takes.
#ifndef BASIC_CHECK_ARGUMENTS_H
#define BASIC_CHECK_ARGUMENTS_H

#include "basic/check/analysis.h"

// Each adds a finding and returns false if BASIC would refuse the value. A word is an address, or
// an operand of AND, OR or NOT.
bool basic_check_word(BasicAnalysis *analysis, double value, BasicSpan where);
bool basic_check_byte(BasicAnalysis *analysis, double value, BasicSpan where);

// For the grammar. The function is the keyword at `offset`.
void basic_check_function_argument(BasicAnalysis *analysis, uint32_t offset, BasicEstimate value,
                                   BasicSpan where);
void basic_check_top_of_memory(BasicAnalysis *analysis, BasicEstimate top, BasicSpan where);
// The statement is a CLOAD or a CSAVE.
void basic_check_tape_name(BasicAnalysis *analysis, BasicSpan statement);
// After the whole program has been parsed.
void basic_check_random_numbers(BasicAnalysis *analysis);

#endif
