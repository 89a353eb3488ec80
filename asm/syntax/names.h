// Each spelling of a word is kept once, with all that it can mean, so that one look-up tells a
// mnemonic from a register, a macro or a symbol.
#ifndef ASM_SYNTAX_NAMES_H
#define ASM_SYNTAX_NAMES_H

#include "asm/arena.h"

#include <stdbool.h>

enum { NAME_LENGTH_LIMIT = 255 };

// What a word means in any letter case. Each is 0 if it has no such meaning.
typedef struct {
    uint8_t instruction;  // 1 + the index of its first form
    uint8_t intel;        // 1 + its index among the 8080's mnemonics
    uint8_t directive;    // 1 + its index among the directives
    uint8_t operand;      // its row among the registers and conditions
    uint8_t operator_row; // 1 + its index among the word operators
} Keyword;

typedef struct Name Name;
struct Name {
    Name *leader;                  // the first spelling met, which speaks for every letter case
    struct Definition *definition; // the source's own symbol of exactly this spelling
    struct Definition *spellings;  // in a leader: the symbols of every letter case
    struct Macro *macro;
    Name *stand_in; // what LOCAL has renamed it to
    uint32_t hash;
    uint16_t length;
    // While a macro is expanded: 1 + the index of the parameter so spelled, and, in a leader, of
    // one that is spelled so in any letter case.
    uint16_t parameter, parameter_in_any_case;
    Keyword keyword;
    bool is_special : 1;        // its first character may make it local or anonymous
    bool is_generated : 1;      // made unique by the assembler
    bool is_scoped : 1;         // an @name or _name that turned out to be a local label
    bool is_used : 1;           // in a leader: an expression has named it
    bool is_borrowed : 1;       // in this pass it has stood for a symbol spelled otherwise
    bool follows_label_dot : 1; // in a leader: a label without a colon is a dot and then this
    bool assumed_no_symbol : 1; // in a leader: defining it calls for another pass
    char text[];
};

typedef struct {
    Name **slots;
    uint32_t mask, count;
} NameTable;

// A zeroed Names is empty.
typedef struct {
    Arena arena;
    NameTable exact, leaders;
} Names;

// Joins a name to the number that makes it unique.
#define UNIQUE_MARK "@@"

// `length` is from 1 to 65535.
Name *names_intern(Names *names, const char *text, size_t length);
// Steps through the words of a list that spaces divide; NULL at the end.
Name *names_intern_next(Names *names, const char **words);
void names_free(Names *names);

// For a word that could be read in two ways: whether the source defines it, in any letter case.
// A later definition is noticed, and the source is read again.
static inline bool name_is_symbol(Name *name) {
    name->leader->assumed_no_symbol = !name->leader->spellings;
    return name->leader->spellings;
}

#endif
