// What a rehearsal knows of values and variables. Of a string it knows only the length.
#ifndef BASIC_CHECK_KNOWN_VALUES_H
#define BASIC_CHECK_KNOWN_VALUES_H

#include "basic/check/analysis.h"

// Where a string's characters lie.
typedef enum {
    BASIC_TEXT_ELSEWHERE, // in the program, or not known; or the value is a number
    BASIC_TEXT_OF_VARIABLE,
    BASIC_TEXT_TEMPORARY,
} BasicTextHome;

// A variable, or an array's element.
typedef struct {
    BasicNameKey key;
    bool is_vague; // a subscript is not known
    uint64_t subscripts;
} BasicKnownPlace;

// A zeroed one is not known.
typedef struct {
    bool is_known;
    BasicTextHome home;
    double number;         // for a string its length, or the least that it can be if not known
    BasicKnownPlace place; // from which it was read
    BasicSpan span;
} BasicKnownValue;

enum { BASIC_KNOWN_VARIABLE_LIMIT = 500 };

typedef struct {
    LIST(BasicKnownValue) list;
    bool others_are_empty; // those not in the list are 0 or ""
    uint32_t string_bytes; // the least that they take of the string space
} BasicKnownVariables;

BasicKnownValue basic_known_number(double number);
// `keyword` is an operator on two numbers.
BasicKnownValue basic_known_operation(uint8_t keyword, BasicKnownValue left, BasicKnownValue right);
// Of a constant, an operator or a function. A new string is BASIC_TEXT_TEMPORARY.
BasicKnownValue basic_known_result(const uint8_t *text, const BasicPart *part,
                                   const BasicKnownValue *operands);

void basic_known_clear(BasicKnownVariables *variables, bool are_empty);
BasicKnownValue basic_known_read(const BasicKnownVariables *variables, BasicNameKey key,
                                 const BasicKnownValue *subscripts, uint32_t count);
// False if it cannot be kept track of.
bool basic_known_write(BasicKnownVariables *variables, BasicKnownPlace place,
                       BasicKnownValue value);

#endif
