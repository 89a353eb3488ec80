// For an editor: what a program names, and each word of its sources that stands for one of those.
// The assembler and BASIC add to one index, and name_index_finish makes it ready to search.
#ifndef COMMON_NAME_INDEX_H
#define COMMON_NAME_INDEX_H

#include "common/list.h"

#include <stdbool.h>
#include <stdint.h>

#define NO_NAME UINT32_MAX

typedef enum {
    NAME_UNDEFINED, // used or tested, but defined nowhere
    NAME_LABEL,
    NAME_LOCAL_LABEL,
    NAME_CONSTANT,
    NAME_VARIABLE,
    NAME_MACRO,
    NAME_PARAMETER, // of a macro, or a label that is new at each of its uses
    NAME_MODULE,
    NAME_BASIC_LINE,
    NAME_BASIC_LABEL,
    NAME_BASIC_VARIABLE,
    // The language's own words. They are listed, but not where they are written.
    NAME_INSTRUCTION,
    NAME_DIRECTIVE,
    NAME_REGISTER,
    NAME_OPERATOR,
} NameKind;

typedef struct {
    char *text; // in full, as `routine.loop`
    NameKind kind;
    bool has_value;
    bool is_generated; // no source can spell it
    bool is_standard;  // from sorcerer.inc
    int64_t value;
    uint32_t file, line; // where it is first defined; the line is 0 if it is not
    uint32_t parent;     // the name that its text begins with, before a dot; or NO_NAME
    uint32_t group;      // the same for all names that must be spelled alike
} IndexedName;

typedef struct {
    uint32_t file, line; // the line counts from 1
    uint32_t start, end; // bytes of the line, from 0
    uint32_t name;
    bool is_definition;
    bool is_guessed; // the build did not read it as this name, as in a false IF or a dropped
                     // argument
} IndexedWord;

// Where a macro would paste a name together, in text that the build may not have read.
typedef struct {
    char *pattern; // with a * for each parameter
    uint32_t file, line;
} IndexedPaste;

// A zeroed one is empty.
typedef struct {
    LIST(char *) files;
    LIST(IndexedName) names;
    LIST(IndexedWord) words;
    LIST(IndexedPaste) pastes;
} NameIndex;

// The index of `path` among the files, adding a copy if it is new.
uint32_t name_index_file(NameIndex *index, const char *path);
// Copies the name's text, and returns its index. It has no parent yet.
uint32_t name_index_add(NameIndex *index, const char *text, IndexedName name);
// Adds a word that is written as `text`. Where it spells out the name's parents, each gets its
// part.
void name_index_add_word(NameIndex *index, IndexedWord word, const char *text);
// Puts the two names in one group.
void name_index_join(NameIndex *index, uint32_t left, uint32_t right);
// Sorts the words by their places. Of several in one place it keeps one, and joins their names.
void name_index_finish(NameIndex *index);
void name_index_free(NameIndex *index);

// After name_index_finish:

// The index of the first word that is on that line of the file, or after it.
size_t name_index_line(const NameIndex *index, uint32_t file, uint32_t line);
// The word that holds the byte at `offset` in the line, or else ends there; or NULL.
const IndexedWord *name_index_word_at(const NameIndex *index, uint32_t file, uint32_t line,
                                      uint32_t offset);

static inline const IndexedName *name_of_word(const NameIndex *index, const IndexedWord *word) {
    return &index->names.items[word->name];
}

#endif
