// The variables and arrays in a machine's memory. That is always all 64 KB, and may hold anything:
// a table that makes no sense just ends early.
#ifndef BASIC_STORED_VARIABLES_H
#define BASIC_STORED_VARIABLES_H

#include "basic/stored/number.h"

enum { BASIC_DIMENSION_LIMIT = 255, BASIC_STRING_LIMIT = 255 };

typedef struct {
    char name[6]; // "A", "N$" or "FNA"
    bool is_string;
    bool is_function;                       // made by DEF FN; it has no value
    uint8_t dimension_count;                // 0 unless it is an array
    uint16_t bounds[BASIC_DIMENSION_LIMIT]; // the highest of each subscript, as DIM gives them
    uint32_t element_count;                 // 1 unless it is an array
    uint16_t address;                       // of the first value
    uint32_t end;                           // past the last value
} BasicVariable;

typedef struct {
    uint16_t address; // of its four bytes
    bool is_string;
    double number;
    uint8_t length;
    uint8_t text[BASIC_STRING_LIMIT];
} BasicValue;

// Steps `*variable`, at first zeroed, through the plain variables and then the arrays.
bool basic_next_variable(const uint8_t *memory, BasicVariable *variable);
// Element `index`, counting with the first subscript fastest; 0 for a plain variable.
BasicValue basic_variable_value(const uint8_t *memory, const BasicVariable *variable,
                                uint32_t index);
// Appends "A", or with an array "B(2,3)": the name of element `index`.
void basic_append_element_name(Buffer *out, const BasicVariable *variable, uint32_t index);
// Appends a number as PRINT shows it, or a string in quotes with {$8A} for odd codes.
void basic_append_value(Buffer *out, const BasicValue *value);

typedef enum {
    BASIC_FOUND,
    BASIC_NOT_SET,       // BASIC would take it as 0 or "", and so does the value
    BASIC_BAD_NAME,      // not of the form A, N$ or B(2,3)
    BASIC_BAD_SUBSCRIPT, // too large, too many or too few
} BasicLookup;

// Finds `name`, in any letter case; as in BASIC, two characters of it count.
BasicLookup basic_find_value(const uint8_t *memory, const char *name, BasicValue *value);

typedef enum { BASIC_CHANGED, BASIC_NOT_PLAIN, BASIC_NO_ROOM } BasicChange;

// These two move other values, so BASIC must be between statements, when it holds no pointer to
// one. A failure may leave `memory` half changed.

// Makes a plain variable that does not exist yet, as 0 or "", and gives its value's address.
BasicChange basic_make_variable(uint8_t *memory, uint16_t sp, const char *name, uint16_t *address);
// `address` is that of a string variable's or element's value.
BasicChange basic_store_string(uint8_t *memory, uint16_t address, const BasicValue *string);

#endif
