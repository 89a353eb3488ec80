// For an editor: where a source writes its line numbers, labels, variables and {symbols}. It takes
// a source with errors too, and reports none.
#ifndef BASIC_SURVEY_H
#define BASIC_SURVEY_H

#include "basic/compile.h"
#include "common/name_index.h"

// A line number in the source, and the one that renumbering puts there.
typedef struct {
    IndexedWord word;
    uint32_t number;
} BasicNewNumber;

typedef struct {
    // The stored program, with nothing in it that renaming or renumbering may change. So it is
    // equal in two surveys just when nothing else differs.
    Buffer shape;
    uint32_t error_count;             // in reading the source
    bool is_cut_short;                // some of it went unread, and only the labels are indexed
    const char *self_reading;         // if not NULL, how the program depends on its own text
    LIST(BasicNewNumber) new_numbers; // if the options ask for them, and there are enough numbers
} BasicSurvey;

// Adds to `index`, in which `symbol_names` gives the name of each of the options' code's symbols.
BasicSurvey basic_survey(const Context *context, const char *path, const Buffer *text,
                         const BasicOptions *options, const uint32_t *symbol_names,
                         NameIndex *index);
void basic_survey_free(BasicSurvey *survey);

// The variable or array that `text` begins with, or NO_NAME. Sets `*length` to that of its letters
// and digits in either case.
uint32_t basic_indexed_variable(const NameIndex *index, const char *text, size_t *length);

#endif
