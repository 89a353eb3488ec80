// The @names of lines. Letter case does not count.
#ifndef BASIC_SOURCE_LABELS_H
#define BASIC_SOURCE_LABELS_H

#include "common/report.h"

enum { LABEL_LIMIT = 100000, NAME_LENGTH_LIMIT = 255 };

typedef struct {
    const char *name; // within a source, after the @
    size_t length;
    uint32_t line; // which it names, counting in the order of the source
    uint16_t number;
    Location where;
} Label;

typedef LIST(Label) LabelList;

// The length of the name at `text`: a letter or _, then letters, digits, _ and dots. 0 for none.
size_t name_length(const char *text);

// Sorts the labels for labels_find, and reports any that is defined twice.
void labels_sort(Context *context, LabelList *labels);
const Label *labels_find(const LabelList *labels, const char *name, size_t length);

#endif
