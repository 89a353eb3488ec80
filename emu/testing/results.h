// What came of each test.
#ifndef EMU_TESTING_RESULTS_H
#define EMU_TESTING_RESULTS_H

#include "common/buffer.h"

typedef struct {
    char *script;
    char *name;
    uint32_t line;
    bool passed;
    Buffer messages; // on a failure, why, and then the screen
    double seconds;
} TestResult;

typedef struct {
    TestResult *items; // in the scripts' order
    size_t count, capacity;
} ResultList;

size_t results_failed(const ResultList *results);
// Appends JUnit XML, with a suite for each script.
void results_append_junit(Buffer *out, const ResultList *results);
void results_free(ResultList *results);

#endif
