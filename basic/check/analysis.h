// What parsing a program learns of it: its faults, its names, and its use of memory. The functions
// after basic_analysis_free are the grammar's actions.
#ifndef BASIC_CHECK_ANALYSIS_H
#define BASIC_CHECK_ANALYSIS_H

#include "basic/ascii.h"
#include "basic/check/findings.h"

// Brackets, signs and IFs within each other. BASIC's own stack would not hold many more.
enum { BASIC_NESTING_LIMIT = 1000 };

// A number made of all that BASIC tells variables apart by: two characters, and the kind. Keys sort
// as their names do.
typedef uint16_t BasicNameKey;
enum {
    BASIC_NAME_STRING = 1,
    BASIC_NAME_ARRAY = 2,
    BASIC_NAME_FUNCTION = 4,
    BASIC_NAME_KINDS = 8,
    BASIC_SECOND_CHARACTERS = 1 + 10 + 26,
    BASIC_NAME_KEY_COUNT = 26 * BASIC_SECOND_CHARACTERS * BASIC_NAME_KINDS,
    BASIC_NO_NAME = BASIC_NAME_KEY_COUNT,
};

typedef enum {
    BASIC_USE_READ,
    BASIC_USE_SET,
    BASIC_USE_DIMENSIONED,
    BASIC_USE_PARAMETER,
    BASIC_USE_UNKNOWN, // in a statement that could not be parsed
} BasicUseKind;

typedef struct {
    BasicSpan span; // without the spaces after it
    BasicNameKey key;
    uint8_t kind; // a BasicUseKind
} BasicNameUse;

// What is known of an expression.
typedef struct {
    bool is_string;
    bool is_joined : 1;     // of strings, by a + outside any brackets
    bool takes_room : 1;    // it is a string that is more than a constant
    bool is_sum : 1;        // it is made by + - or *
    bool is_unknowable : 1; // no estimate is made of it, whatever its operands
    bool is_constant;       // `number` is its value
    bool is_estimated;      // `number` is its value, if variables hold what the text last gave them
    float number;
} BasicEstimate;

// Two codes that are no keywords, and mean something only to basic_analyze_expression. The first
// begins the text, and the second stands for a number that BASIC has no way to spell.
enum { BASIC_CODE_LONE_EXPRESSION = 0xFE, BASIC_CODE_HOST_NUMBER = 0xFF };

typedef enum {
    BASIC_PART_NUMBER,
    BASIC_PART_STRING,
    BASIC_PART_VARIABLE, // its operands are its subscripts
    BASIC_PART_COMPARISON,
    BASIC_PART_KEYWORD, // any other operator, or a function

    // These leave no value. The first three have an operand for the target if that is an element.
    BASIC_PART_ASSIGNMENT,
    BASIC_PART_INPUT,
    BASIC_PART_READ,
    BASIC_PART_CONDITION,
    BASIC_PART_NEXT,
    BASIC_PART_STATEMENT, // any other that changes the flow, the variables or the memory
    BASIC_PART_END,       // of a statement or a PRINT's item: values that are left are dropped
} BasicPartKind;

// A part of an expression or a statement. Its operands are the values that the parts before it have
// left.
typedef struct {
    BasicPartKind kind;
    BasicSpan span; // of the constant, name or keyword alone
    uint32_t operand_count;
    BasicNameKey key; // of its variable; for an operator, BASIC_NAME_STRING if it is on strings
} BasicPart;

typedef LIST(BasicPart) BasicParts;

// The kinds of a statement's tokens, a byte each.
typedef struct {
    uint64_t high, low;
} BasicShape;

enum { BASIC_KNOWN_SHAPE_COUNT = 512 };

typedef struct {
    const BasicProgram *program;
    BasicParts *parts; // NULL unless they are wanted
    bool is_lone_expression;
    HeldMessages findings;
    LIST(BasicNameUse) uses; // in the order of the text
    bool complete;           // the whole program was parsed

    // The first place that shows the program to depend on its own text or size.
    const char *self_reading;
    BasicSpan self_reading_span;
    bool reads_unknown_address;
    BasicEstimate last_assigned[BASIC_NAME_KEY_COUNT];

    bool draws_random_number;
    BasicSpan repeated_random_number; // the argument of the first RND(0)

    // It gives a variable a string that takes room, or a number too large for an address.
    bool is_worth_rehearsing;
    BasicOffsets rehearsal_starts; // each such number, and the FOR before each such string
    uint32_t open_loop;            // where the last FOR's counter is, until its NEXT; or 0

    uint32_t string_space;    // the most that a CLEAR asks for
    bool string_space_varies; // a CLEAR asks for an amount that is not constant
    uint64_t array_bytes;     // of the arrays whose DIMs are constant
    bool dimensioned[BASIC_NAME_KEY_COUNT];

    // Of the statement being parsed.
    uint32_t statement_start;
    size_t first_use;
    bool is_read; // and no INPUT

    // For the scanner, which reads a copy of the text from `copy_start` on.
    uint8_t *copy;
    uint32_t copy_start;
    uint32_t scanned; // where the next token starts
    bool is_in_jump;  // a keyword that takes line numbers came earlier in the statement

    // For shortcuts.c and known_statements.c.
    bool avoids_shortcuts; // so that a test can compare them with the scanner and the grammar
    BasicShape known_shapes[BASIC_KNOWN_SHAPE_COUNT];
    BasicShape new_shape;      // of the statement being parsed, or zero
    size_t finding_count;      // before that statement
    bool has_checked_constant; // by a range that a small number may miss, or a sum of them
    bool has_short_value;      // it assigns one that known_statements.c can work out
} BasicAnalysis;

// Parses the whole program.
NEVER_NULL BasicAnalysis *basic_analyze_program(const BasicProgram *program);
// Parses a program of one line: BASIC_CODE_LONE_EXPRESSION, and then an expression. Its parts are
// appended in the order in which they are worked out.
NEVER_NULL BasicAnalysis *basic_analyze_expression(const BasicProgram *program, BasicParts *parts);
// An analysis for basic_analyze_line, which appends the parts of the line with that index. That
// returns false if the line has an error.
NEVER_NULL BasicAnalysis *basic_line_analysis(const BasicProgram *program, BasicParts *parts);
bool basic_analyze_line(BasicAnalysis *analysis, uint32_t line);
void basic_analyze_all_lines(BasicAnalysis *analysis);
void basic_analysis_free(BasicAnalysis *analysis);

// For the scanner.
static inline uint8_t *basic_next_to_scan(const BasicAnalysis *analysis) {
    return analysis->copy + (analysis->scanned - analysis->copy_start);
}

static inline BasicSpan basic_take_token(BasicAnalysis *analysis, uint32_t length) {
    analysis->scanned += length;
    return (BasicSpan){analysis->scanned - length, analysis->scanned};
}

// Both point into the copy.
static inline BasicSpan basic_span_between(const BasicAnalysis *analysis, const uint8_t *start,
                                           const uint8_t *end) {
    return (BasicSpan){analysis->copy_start + (uint32_t)(start - analysis->copy),
                       analysis->copy_start + (uint32_t)(end - analysis->copy)};
}

// Notes a name as being read, and returns its index among the uses.
static inline uint32_t basic_note_name(BasicAnalysis *analysis, BasicSpan span) {
    const uint8_t *text = analysis->program->text.bytes;
    span = basic_span_trimmed(text, span);
    int key = (text[span.start] - 'A') * BASIC_SECOND_CHARACTERS * BASIC_NAME_KINDS;
    if (span.end > span.start + 1) {
        const char second = *basic_skip_blanks((const char *)text + span.start + 1);
        const int rank = basic_is_digit(second)     ? 1 + second - '0'
                         : basic_is_capital(second) ? 11 + second - 'A'
                                                    : 0;
        key += rank * BASIC_NAME_KINDS + (text[span.end - 1] == '$' ? BASIC_NAME_STRING : 0);
    }
    LIST_APPEND(&analysis->uses, (BasicNameUse){span, (BasicNameKey)key, BASIC_USE_READ});
    return (uint32_t)analysis->uses.count - 1;
}

BasicEstimate basic_estimate_number(const char *text, size_t length);

// These are marked cold, since the pass over a whole program never calls them.
__attribute__((cold)) void basic_note_part(BasicParts *parts, BasicPart part);
// Takes back the present statement's parts from `offset` on.
__attribute__((cold)) void basic_drop_parts(BasicParts *parts, uint32_t offset);

void basic_start_statement(BasicAnalysis *analysis, uint32_t offset);
// `expected` may be NULL.
void basic_note_syntax_error(BasicAnalysis *analysis, BasicSpan found, const char *expected);
// Nothing is known of the names in a statement that failed.
void basic_abandon_statement(BasicAnalysis *analysis, uint32_t end);
// CLOAD* sets an array, and CSAVE* reads one.
void basic_note_tape_statement(BasicAnalysis *analysis, BasicSpan statement);
// Faults that the interpreter lets pass, always or with some input.
void basic_note_ignored_text(BasicAnalysis *analysis, BasicSpan text);
void basic_note_text_after_choices(BasicAnalysis *analysis, BasicSpan text);
void basic_note_empty_input(BasicAnalysis *analysis, BasicSpan keyword);

// `use` is what basic_note_name returned.
static inline BasicEstimate basic_estimate_variable(const BasicAnalysis *analysis, uint32_t use) {
    const BasicNameKey key = analysis->uses.items[use].key;
    const BasicEstimate last = analysis->last_assigned[key];
    return (BasicEstimate){.is_string = key & BASIC_NAME_STRING,
                           .takes_room = key & BASIC_NAME_STRING,
                           .is_estimated = last.is_estimated,
                           .number = last.number};
}
void basic_note_assignment(BasicAnalysis *analysis, uint32_t use, BasicEstimate value,
                           BasicSpan where);
void basic_note_input(BasicAnalysis *analysis, uint32_t use);
// Counts the elements of an array so far, or gives 0 if they are not constant.
float basic_count_elements(float elements, BasicEstimate bound);
void basic_note_dimension(BasicAnalysis *analysis, uint32_t use, float elements);
void basic_note_function(BasicAnalysis *analysis, uint32_t name, uint32_t parameter);
void basic_need_numeric_name(BasicAnalysis *analysis, uint32_t use);

void basic_note_mismatch(BasicAnalysis *analysis, BasicEstimate found, BasicSpan where);
static inline void basic_need_type(BasicAnalysis *analysis, bool is_string, BasicEstimate value,
                                   BasicSpan where) {
    if (value.is_string != is_string) {
        basic_note_mismatch(analysis, value, where);
    }
}
BasicEstimate basic_estimate_comparison(BasicAnalysis *analysis, BasicEstimate left,
                                        BasicEstimate right, BasicSpan right_at);
// `keyword` is the operator's code.
BasicEstimate basic_estimate_operation(uint8_t keyword, BasicEstimate left, BasicEstimate right);

void basic_note_self_reading(BasicAnalysis *analysis, BasicSpan where, const char *how);
void basic_note_data(BasicAnalysis *analysis, BasicSpan statement);
void basic_note_peek(BasicAnalysis *analysis, BasicEstimate address, BasicSpan where);
void basic_note_poke(BasicAnalysis *analysis, BasicEstimate address, BasicEstimate value,
                     BasicSpan where);
void basic_note_string_space(BasicAnalysis *analysis, BasicEstimate size);

#endif
