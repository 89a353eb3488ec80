// How a program's lines lead to each other. It reads the bytes as the interpreter does, without the
// grammar, so a fault in one statement hides nothing in the others.
#ifndef BASIC_OUTLINE_H
#define BASIC_OUTLINE_H

#include "basic/program.h"

#define BASIC_NO_LINE UINT32_MAX

// A line number within a line.
typedef struct {
    uint32_t start, end; // in the program's text; empty where a missing number counts as 0
    uint32_t number;     // past BASIC_LAST_LINE if it is too large
    uint32_t line;       // the index of the line that holds it
    uint32_t target;     // the index of the line that BASIC would find, or BASIC_NO_LINE
    uint8_t keyword;     // GOTO, GOSUB, THEN, RUN, RESTORE or LIST; 0 for an @name used as a value
    bool in_list;        // of an ON
} BasicReference;

typedef struct {
    uint32_t first_reference;
    uint32_t dead_from;   // the first statement that can never run, as after a GOTO; or 0
    uint32_t remark_from; // where a REM begins a statement, or the line's end
    bool acts;            // it has more than remarks and DATA
    bool falls_through;   // the next line can follow it
    bool has_stop;
    bool closed; // nothing may be joined on: an IF, CLOAD, CSAVE or open quote would take it in
} BasicLineOutline;

typedef struct {
    BasicLineOutline *lines;         // with one more, whose first_reference ends the last line's
    LIST(BasicReference) references; // in the order of the text
    bool ascending;                  // each line's number is above the last
} BasicOutline;

BasicOutline basic_outline_of(const BasicProgram *program);
void basic_outline_free(BasicOutline *outline);

#endif
