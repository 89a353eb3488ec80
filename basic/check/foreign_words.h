// What other BASICs have and this one lacks, each with the Sorcerer's way.
#ifndef BASIC_CHECK_FOREIGN_WORDS_H
#define BASIC_CHECK_FOREIGN_WORDS_H

// Where a word is taken for another BASIC's.
typedef enum {
    BASIC_FOREIGN_STATEMENT, // at the start of a statement
    BASIC_FOREIGN_OPERATOR,  // after a value
    BASIC_FOREIGN_FUNCTION,  // where a value may begin
    BASIC_FOREIGN_BARE,      // one of our functions, with no argument
    BASIC_FOREIGN_SIGN,      // where the grammar stopped
    BASIC_FOREIGN_ENTITY,    // likewise, but it is HTML's
} BasicForeignKind;

typedef struct {
    BasicForeignKind kind;
    const char *spellings; // with | between them; a space stands for any number of spaces
    const char *way;
    const char *cure; // if not NULL, all that it takes is to put this in the spelling's place
} BasicForeignWord;

// A row with no spellings ends it.
extern const BasicForeignWord basic_foreign_words[];

#endif
