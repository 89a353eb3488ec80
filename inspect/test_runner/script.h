// A test script, parsed. docs/testing.md describes the language.
#ifndef INSPECT_TEST_RUNNER_SCRIPT_H
#define INSPECT_TEST_RUNNER_SCRIPT_H

#include "asm/evaluate.h"

enum {
    SCRIPT_SIZE_LIMIT = 4 * 1024 * 1024,
    SCRIPT_LINE_LIMIT = 4096,
    SCRIPT_ITEM_LIMIT = 100000, // lines and commas, which bound the values before any is parsed
};

#define PITCH_NAME "pitch"
// The longest time that a script can name, in T-states.
#define SCRIPT_CYCLE_LIMIT INT64_C(1000000000000)

typedef enum {
    SCRIPT_OPERAND_EXPRESSION,
    SCRIPT_OPERAND_STRING,
    SCRIPT_OPERAND_WORD, // taken as written: a register, a BASIC variable, a file, an option
} ScriptOperandKind;

typedef struct {
    ScriptOperandKind kind;
    Location where;
    char *text;             // as written; for a string, what is between its quotes
    Expression *expression; // for an expression, unless it is a number with a fraction
    Buffer codes;           // for a string
    bool in_frames;         // for a time; otherwise it is in T-states
} ScriptOperand;

typedef LIST(ScriptOperand) ScriptOperandList;

typedef enum {
    RELATION_EQUAL,
    RELATION_UNEQUAL,
    RELATION_LESS,
    RELATION_AT_MOST,
    RELATION_GREATER,
    RELATION_AT_LEAST,
    RELATION_CONTAINS,
} ScriptRelation;

// Each with its operands.
typedef enum {
    ACTION_SET,            // name, value, ...
    ACTION_POKE,           // address, bytes and strings
    ACTION_POKE_WORDS,     // address, words
    ACTION_CALL,           // address, then name, value, ...
    ACTION_RUN,            // the goal, if any
    ACTION_TYPE,           // keys, then the goal, if any
    ACTION_TAPE,           // file, then the unit, if given
    ACTION_LIMIT,          // time
    ACTION_UNCHECK,        // the names of checks; none for all
    ACTION_HOLD,           // the names of keys
    ACTION_RELEASE,        // the names of keys; none for all
    ACTION_JOYSTICK,       // the names of switches
    ACTION_FEED_SERIAL,    // bytes and strings
    ACTION_FEED_PARALLEL,  // bytes and strings
    ACTION_PARALLEL_INPUT, // byte, then the delay, if any
    ACTION_WATCH,          // address
    ACTION_DISK,           // file or folder, then the drive, if given
    EXPECT_TRUE,           // condition
    EXPECT_COMPARISON,     // actual, expected
    EXPECT_MEMORY,         // address, bytes and strings
    EXPECT_VARIABLE,       // name, value
    EXPECT_TRANSCRIPT,     // text
    EXPECT_SCREEN,         // text
    EXPECT_SCREEN_AT,      // row, column, text
    EXPECT_PRINTER,        // text
    EXPECT_PICTURE,        // file
    EXPECT_SERIAL,         // bytes and strings
    EXPECT_PARALLEL,       // bytes and strings
    EXPECT_WORST_GAP,      // address, time
    EXPECT_VISITS,         // address, count
    EXPECT_FILE,           // name, then bytes and strings, if any
    EXPECT_ERROR,          // BASIC's two letters
} ScriptActionKind;

// How far `run` and `type` let the machine go.
typedef enum { GOAL_WAITING, GOAL_TEXT, GOAL_CYCLES } ScriptGoal;

typedef struct {
    ScriptActionKind kind;
    Location where;
    ScriptRelation relation;
    bool negated;
    ScriptGoal goal;
    ScriptOperandList operands;
} ScriptAction;

typedef LIST(ScriptAction) ScriptActionList;

typedef struct {
    char *name;
    Location where;
    ScriptActionList actions;
    ScriptOperandList columns; // the names that `cases` gives
    LIST(ScriptOperandList) cases;
} ScriptTest;

// A `program` line and what follows it.
typedef struct {
    Location where;
    ScriptOperandList words;  // files and options, as for `sorc run`
    ScriptActionList prelude; // the actions before the first test, which begin every test
    LIST(ScriptTest) tests;
    bool measures_stack, measures_pitch;
} ScriptSuite;

typedef struct {
    char *path;
    Buffer text; // the locations point into it
    LIST(ScriptSuite) suites;
} TestScript;

static inline bool script_action_is_expectation(const ScriptAction *action) {
    return action->kind >= EXPECT_TRUE;
}

// Parses the decoded `text`, which the script takes over. Free the script even after a failure.
bool script_parse(Context *context, const char *path, Buffer *text, TestScript *script);
void script_free(TestScript *script);
// Each of the language's own words in turn, from 0; NULL after the last.
const char *script_keyword(size_t index);

#endif
