// The @names of lines. Letter case does not count.
#ifndef BASIC_SOURCE_LABELS_H
#define BASIC_SOURCE_LABELS_H

#include "common/diagnostics/report.h"

enum { BASIC_LABEL_LIMIT = 100000, BASIC_LABEL_LENGTH_LIMIT = 255 };

typedef struct {
    const char *name; // within a source, after the @
    size_t length;
    uint32_t line; // which it names, counting in the order of the source
    uint16_t number;
    Location where;
} BasicLabel;

typedef LIST(BasicLabel) BasicLabelList;

// The length of the name at `text`: a letter or _, then letters, digits, _ and dots. 0 for none.
size_t basic_label_length(const char *text);

// Sorts the labels for basic_labels_find, and reports any that is defined twice.
void basic_labels_sort(Context *context, BasicLabelList *labels);
const BasicLabel *basic_labels_find(const BasicLabelList *labels, const char *name, size_t length);

#endif
