#include "basic/check/names.h"

#include "basic/check/hidden_keywords.h"
#include "basic/stored/number.h"

#include <stdlib.h>

enum {
    VARIABLE_SIZE = 2 + BASIC_NUMBER_SIZE,
    UNDIMENSIONED_ARRAY_SIZE = 7 + 11 * BASIC_NUMBER_SIZE,
    SHOWN_NAME_LIMIT = 40,
    // Other spellings of one name that are told apart.
    SPELLING_LIMIT = 4,
};

typedef struct {
    bool set, perhaps_set, warned;
    uint8_t spelling_count;
    uint32_t spellings[SPELLING_LIMIT]; // each is the index of its first use
} NameRecord;

void append_name(Buffer *out, const Program *program, const NameUse *use) {
    buffer_append_text(out, use->key & NAME_FUNCTION ? "FN" : "");
    for (uint32_t at = use->span.start, shown = 0; at < use->span.end; at++) {
        const uint8_t code = program->text.bytes[at];
        if (code != ' ' && (shown++ < SHOWN_NAME_LIMIT || code == '$')) {
            buffer_append_byte(out, code);
        }
    }
    buffer_append_text(out, use->key & NAME_ARRAY ? "()" : "");
}

static bool same_spelling(const uint8_t *text, TextSpan a, TextSpan b) {
    while (a.start < a.end && b.start < b.end) {
        if (text[a.start] == ' ') {
            a.start++;
        } else if (text[b.start] == ' ') {
            b.start++;
        } else if (text[a.start++] != text[b.start++]) {
            return false;
        }
    }
    return a.start == a.end && b.start == b.end;
}

static void check_spelling(Analysis *analysis, NameRecord *record, uint32_t index) {
    const Program *program = analysis->program;
    const NameUse *use = &analysis->uses.items[index];
    for (size_t i = 0; i < record->spelling_count; i++) {
        const NameUse *earlier = &analysis->uses.items[record->spellings[i]];
        if (same_spelling(program->text.bytes, earlier->span, use->span)) {
            return;
        }
    }
    if (record->spelling_count == SPELLING_LIMIT) {
        return;
    }
    if (record->spelling_count) {
        const NameUse *first = &analysis->uses.items[record->spellings[0]];
        Buffer names = {0};
        append_name(&names, program, use);
        buffer_append_text(&names, " and ");
        append_name(&names, program, first);
        add_finding(&analysis->findings, FINDING_SAME_NAME, use->span.start,
                    "%s are the same to BASIC, since only two characters of a name count",
                    buffer_text(&names));
        buffer_free(&names);
    }
    record->spellings[record->spelling_count++] = index;
}

static void warn_never_set(Analysis *analysis, const NameUse *use) {
    Buffer name = {0};
    append_name(&name, analysis->program, use);
    add_finding(&analysis->findings, FINDING_NEVER_SET, use->span.start, "%s is %s",
                buffer_text(&name),
                use->key & NAME_FUNCTION ? "never defined"
                : use->key & NAME_STRING ? "never set, so it is always empty"
                                         : "never set, so it is always 0");
    buffer_free(&name);
}

static void check_read(Analysis *analysis, NameRecord *record, const NameUse *use, bool numbered) {
    // Nobody who writes without line numbers needs to save the spaces.
    if ((!record->set || !numbered) && find_operator_in_name(analysis, use->span)) {
        return;
    }
    if (!record->set && !record->perhaps_set && !record->warned) {
        warn_never_set(analysis, use);
        record->warned = true;
    }
}

static uint32_t storage_for(const Analysis *analysis, NameKey key) {
    if (!(key & NAME_ARRAY)) {
        return VARIABLE_SIZE;
    }
    return analysis->dimensioned[key] ? 0 : UNDIMENSIONED_ARRAY_SIZE;
}

uint32_t check_names(Analysis *analysis) {
    // Few of the keys are in use, so each leads to a record through its index, from 1.
    uint16_t indexes[NAME_KEY_COUNT] = {0};
    uint16_t count = 0;
    uint32_t storage = 0;
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const NameKey key = analysis->uses.items[i].key;
        if (!indexes[key]) {
            indexes[key] = ++count;
            storage += storage_for(analysis, key);
        }
    }
    NameRecord *records = allocate(count + 1U, sizeof *records);
    for (uint32_t i = 0; i < analysis->uses.count; i++) {
        const NameUse *use = &analysis->uses.items[i];
        NameRecord *record = &records[indexes[use->key]];
        record->set |= use->kind == USE_SET;
        record->perhaps_set |= use->kind == USE_UNKNOWN || !analysis->complete;
        // A name of one letter has no other spelling.
        if (use->span.end - use->span.start > 1 && use->kind != USE_UNKNOWN) {
            check_spelling(analysis, record, i);
        }
    }
    const BasicLine *line = analysis->program->lines.items;
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const NameUse *use = &analysis->uses.items[i];
        while (line->end < use->span.start) {
            line++;
        }
        if (use->kind == USE_READ) {
            check_read(analysis, &records[indexes[use->key]], use, line->numbered);
        }
    }
    free(records);
    return storage;
}
