#include "basic/check/names.h"

#include "basic/check/hidden_keywords.h"
#include "basic/stored/number.h"

#include <stdlib.h>

enum {
    VARIABLE_SIZE = 2 + BASIC_NUMBER_SIZE,
    UNDIMENSIONED_ARRAY_SIZE = 7 + 11 * BASIC_NUMBER_SIZE,
    SHOWN_NAME_LIMIT = 40,
    // After this many spellings of one name, no more are reported.
    SPELLING_LIMIT = 4,
};

typedef struct {
    bool set, perhaps_set, warned;
    uint8_t spelling_count;
    uint32_t spellings[SPELLING_LIMIT]; // each is the index of its first use
} NameRecord;

void basic_append_name(Buffer *out, const BasicProgram *program, const BasicNameUse *use) {
    buffer_append_text(out, use->key & BASIC_NAME_FUNCTION ? "FN" : "");
    for (uint32_t at = use->span.start, shown = 0; at < use->span.end; at++) {
        const uint8_t code = program->text.bytes[at];
        if (code != ' ' && (shown++ < SHOWN_NAME_LIMIT || code == '$')) {
            buffer_append_byte(out, code);
        }
    }
    buffer_append_text(out, use->key & BASIC_NAME_ARRAY ? "()" : "");
}

static bool same_spelling(const uint8_t *text, BasicSpan a, BasicSpan b) {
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

static void check_spelling(BasicAnalysis *analysis, NameRecord *record, uint32_t index) {
    const BasicProgram *program = analysis->program;
    const BasicNameUse *use = &analysis->uses.items[index];
    for (size_t i = 0; i < record->spelling_count; i++) {
        const BasicNameUse *earlier = &analysis->uses.items[record->spellings[i]];
        if (same_spelling(program->text.bytes, earlier->span, use->span)) {
            return;
        }
    }
    if (record->spelling_count == SPELLING_LIMIT) {
        return;
    }
    if (record->spelling_count) {
        const BasicNameUse *first = &analysis->uses.items[record->spellings[0]];
        Buffer names = {0};
        basic_append_name(&names, program, use);
        buffer_append_text(&names, " and ");
        basic_append_name(&names, program, first);
        basic_add_finding(&analysis->findings, WARNING_SAME_NAME, use->span,
                          "%s are the same to BASIC, since only two characters of a name count",
                          buffer_text(&names));
        buffer_free(&names);
    }
    record->spellings[record->spelling_count++] = index;
}

static void warn_never_set(BasicAnalysis *analysis, const BasicNameUse *use) {
    Buffer name = {0};
    basic_append_name(&name, analysis->program, use);
    basic_add_finding(&analysis->findings, WARNING_NEVER_SET, use->span, "%s is %s",
                      buffer_text(&name),
                      use->key & BASIC_NAME_FUNCTION ? "never defined"
                      : use->key & BASIC_NAME_STRING ? "never set, so it is always empty"
                                                     : "never set, so it is always 0");
    buffer_free(&name);
}

static void check_read(BasicAnalysis *analysis, NameRecord *record, const BasicNameUse *use,
                       bool numbered) {
    // In an old program AANDB is meant as A AND B, unless A is never set. A source without line
    // numbers is modern and has no need to save spaces, so there it is always taken for one name.
    if ((!record->set || !numbered) && basic_find_operator_in_name(analysis, use->span)) {
        return;
    }
    if (!record->set && !record->perhaps_set && !record->warned) {
        warn_never_set(analysis, use);
        record->warned = true;
    }
}

static uint32_t storage_for(const BasicAnalysis *analysis, BasicNameKey key) {
    if (!(key & BASIC_NAME_ARRAY)) {
        return VARIABLE_SIZE;
    }
    return analysis->dimensioned[key] ? 0 : UNDIMENSIONED_ARRAY_SIZE;
}

static void check_reads(BasicAnalysis *analysis, NameRecord *records, size_t count,
                        const uint16_t *indexes) {
    const BasicLineList *lines = &analysis->program->lines;
    bool are_all_numbered = true;
    for (size_t i = 0; i < lines->count; i++) {
        are_all_numbered &= lines->items[i].numbered;
    }
    // In a numbered source, only a name that is never set can draw a message.
    bool are_all_set = are_all_numbered;
    for (size_t i = 1; i <= count; i++) {
        are_all_set &= records[i].set;
    }
    if (are_all_set) {
        return;
    }
    const BasicLine *line = lines->items;
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const BasicNameUse *use = &analysis->uses.items[i];
        NameRecord *record = &records[indexes[use->key]];
        // Most reads are of this kind, and need no look at their line.
        if ((record->set && are_all_numbered) || use->kind != BASIC_USE_READ) {
            continue;
        }
        while (line->end < use->span.start) {
            line++;
        }
        check_read(analysis, record, use, line->numbered);
    }
}

uint32_t basic_check_names(BasicAnalysis *analysis) {
    // Few of the keys are in use, so each leads to a record through its index, from 1.
    uint16_t indexes[BASIC_NAME_KEY_COUNT] = {0};
    uint16_t count = 0;
    uint32_t storage = 0;
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const BasicNameKey key = analysis->uses.items[i].key;
        if (!indexes[key]) {
            indexes[key] = ++count;
            storage += storage_for(analysis, key);
        }
    }
    NameRecord *records = allocate(count + 1U, sizeof *records);
    for (uint32_t i = 0; i < analysis->uses.count; i++) {
        const BasicNameUse *use = &analysis->uses.items[i];
        NameRecord *record = &records[indexes[use->key]];
        record->set |= use->kind == BASIC_USE_SET;
        record->perhaps_set |= use->kind == BASIC_USE_UNKNOWN || !analysis->complete;
        // A name of one letter has no other spelling.
        if (use->span.end - use->span.start > 1 && use->kind != BASIC_USE_UNKNOWN) {
            check_spelling(analysis, record, i);
        }
    }
    check_reads(analysis, records, count, indexes);
    free(records);
    return storage;
}
