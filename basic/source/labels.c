#include "basic/source/labels.h"

#include "basic/ascii.h"

#include <stdlib.h>
#include <strings.h>

size_t basic_label_length(const char *text) {
    size_t length = 0;
    while (basic_is_letter(text[length]) || text[length] == '_' ||
           (length && (basic_is_digit(text[length]) || text[length] == '.'))) {
        length++;
    }
    return length;
}

static int compare_names(const void *left, const void *right) {
    const BasicLabel *a = left;
    const BasicLabel *b = right;
    if (a->length != b->length) {
        return a->length < b->length ? -1 : 1;
    }
    return strncasecmp(a->name, b->name, a->length);
}

static int compare_definitions(const void *left, const void *right) {
    const BasicLabel *a = left;
    const BasicLabel *b = right;
    const int order = compare_names(a, b);
    return order ? order : (a->line > b->line) - (a->line < b->line);
}

void basic_labels_sort(Context *context, BasicLabelList *labels) {
    if (labels->count) {
        qsort(labels->items, labels->count, sizeof *labels->items, compare_definitions);
    }
    for (size_t i = 1; i < labels->count && !too_many_errors(context); i++) {
        const BasicLabel *label = &labels->items[i];
        if (compare_names(label - 1, label) == 0) {
            emit_error(context, label->where, "label @%.*s is defined twice", (int)label->length,
                       label->name);
            report_note(context, label[-1].where, "it is also defined here");
        }
    }
}

const BasicLabel *basic_labels_find(const BasicLabelList *labels, const char *name, size_t length) {
    const BasicLabel key = {.name = name, .length = length};
    return labels->count ? bsearch(&key, labels->items, labels->count, sizeof key, compare_names)
                         : NULL;
}
