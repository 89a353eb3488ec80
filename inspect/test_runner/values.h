// What a script's operands stand for in a trial. Each reports why when it returns false.
#ifndef INSPECT_TEST_RUNNER_VALUES_H
#define INSPECT_TEST_RUNNER_VALUES_H

#include "inspect/test_runner/trial.h"

// The case's value if the operand is just a column's name; else the operand.
const Operand *operand_in_case(const Trial *trial, const Operand *operand);

bool operand_number(Trial *trial, const Operand *operand, int64_t *value);
bool operand_in_range(Trial *trial, const Operand *operand, int64_t lowest, int64_t highest,
                      int64_t *value);
bool operand_address(Trial *trial, const Operand *operand, uint16_t *address);
// NULL if it is not a string.
const Operand *operand_string(Trial *trial, const Operand *operand);
// Appends a string as the transcript would show it.
bool operand_spelled(Trial *trial, const Operand *operand, Buffer *text);
// Takes the first operand as an address, and appends the rest as bytes or words that fit from
// there.
bool operands_as_memory(Trial *trial, const OperandList *operands, bool as_words, uint16_t *address,
                        Buffer *bytes);

// Appends "42 (2Ah)".
void append_number(Buffer *out, int64_t value);

#endif
