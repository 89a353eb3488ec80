// What parsing a program learns of it: its faults, its names, and its use of memory. The functions
// after `analyze_program` are the grammar's actions.
#ifndef BASIC_CHECK_ANALYSIS_H
#define BASIC_CHECK_ANALYSIS_H

#include "basic/check/findings.h"

// Brackets, signs and IFs within each other. BASIC's own stack would not hold many more.
enum { NESTING_LIMIT = 1000 };

// Bytes of the program's text.
typedef struct {
    uint32_t start, end;
} TextSpan;

// What BASIC tells variables apart by: two characters, and a kind. Their order is the alphabet's.
typedef uint16_t NameKey;
enum {
    NAME_STRING = 1,
    NAME_ARRAY = 2,
    NAME_FUNCTION = 4,
    NAME_KINDS = 8,
    SECOND_CHARACTERS = 1 + 10 + 26,
    NAME_KEY_COUNT = 26 * SECOND_CHARACTERS * NAME_KINDS,
};

typedef enum {
    USE_READ,
    USE_SET,
    USE_DIMENSIONED,
    USE_PARAMETER,
    USE_UNKNOWN, // in a statement that could not be parsed
} UseKind;

typedef struct {
    TextSpan span; // without the spaces after it
    NameKey key;
    uint8_t kind; // a UseKind
} NameUse;

// What is known of an expression.
typedef struct {
    bool is_string;
    bool is_joined;    // of strings, by a + outside any brackets
    bool is_constant;  // `number` is its value
    bool is_estimated; // `number` is its value, if variables hold what the text last gave them
    float number;
} Value;

typedef struct {
    const Program *program;
    FindingList findings;
    LIST(NameUse) uses; // in the order of the text
    bool complete;      // the whole program was parsed

    // The first place that shows the program to depend on its own text or size.
    const char *self_reading;
    uint32_t self_reading_offset;
    bool reads_unknown_address;
    Value last_assigned[NAME_KEY_COUNT];

    uint32_t string_space; // the most that a CLEAR asks for
    uint64_t array_bytes;  // of the arrays whose DIMs are constant
    bool dimensioned[NAME_KEY_COUNT];

    // Of the statement being parsed.
    uint32_t statement_start;
    size_t first_use;
    uint32_t scanned; // where the next token starts
} Analysis;

// Parses the whole program.
NEVER_NULL Analysis *analyze_program(const Program *program);
void analysis_free(Analysis *analysis);

// The scanner's: notes a name as read, and returns its index among the uses.
uint32_t scan_name(Analysis *analysis, TextSpan span);
Value scan_number(const char *text, size_t length);

void start_statement(Analysis *analysis, uint32_t offset);
// `expected` may be NULL.
void note_syntax_error(Analysis *analysis, TextSpan found, const char *expected);
// Nothing is known of the names in a statement that failed.
void abandon_statement(Analysis *analysis, uint32_t end);
// CLOAD* sets an array, and CSAVE* reads one.
void note_tape_statement(Analysis *analysis, TextSpan statement);
// Faults that the interpreter lets pass, always or with some input.
void note_ignored_text(Analysis *analysis, TextSpan text);
void note_text_after_choices(Analysis *analysis, TextSpan text);
void note_input_without_variable(Analysis *analysis, TextSpan keyword);

// `use` is what scan_name returned.
Value variable_value(const Analysis *analysis, uint32_t use);
void note_assignment(Analysis *analysis, uint32_t use, Value value, TextSpan where);
void take_input(Analysis *analysis, uint32_t use);
// Counts the elements of an array so far, or gives 0 if they are not constant.
float count_elements(float elements, Value bound);
void note_dimension(Analysis *analysis, uint32_t use, float elements);
void define_function(Analysis *analysis, uint32_t name, uint32_t parameter);
void need_numeric_name(Analysis *analysis, uint32_t use);

void report_mismatch(Analysis *analysis, Value found, TextSpan where);
static inline void need_type(Analysis *analysis, bool is_string, Value value, TextSpan where) {
    if (value.is_string != is_string) {
        report_mismatch(analysis, value, where);
    }
}
Value compare_values(Analysis *analysis, Value left, Value right, TextSpan right_at);
// `keyword` is the operator's code.
Value combine_values(uint8_t keyword, Value left, Value right);

void note_self_reading(Analysis *analysis, uint32_t offset, const char *how);
void note_data(Analysis *analysis, TextSpan statement);
void note_peek(Analysis *analysis, Value address, TextSpan where);
void note_poke(Analysis *analysis, Value address, Value value, TextSpan where);
void note_string_space(Analysis *analysis, Value size);

#endif
