// Index: which name each word of the sources stands for, for an editor (common/name_index.h).
//
// During a pass, each use and definition of a symbol is noted with its site. After the last pass,
// the files are cut into words, and each note is traced to its word, through any macros. Words that
// no note reaches, as in a false IF, are then looked up as the assembler would have done.
#ifndef ASM_INDEX_INDEX_H
#define ASM_INDEX_INDEX_H

#include "asm/macros/macros.h"

// notes.c: during a pass. Names are in full.

typedef struct AsmMention {
    AsmSite site;
    uint32_t column;
    bool is_definition;
    AsmName *name;           // NULL for a line that has words which may never be read
    AsmName *module, *scope; // then the MODULE and the label that it was under
    bool is_skipped;         // and whether it is in a false IF
} AsmMention;

// Lines in which words have a meaning of their own. One of the last three is given.
typedef struct AsmRegion {
    AsmSite site; // the line that opens it
    uint32_t last_line;
    const AsmMacro *macro;  // its parameters and local labels
    AsmName *module;        // prefixes its names
    AsmName *local, *alias; // LOCAL has renamed the first to the second
} AsmRegion;

// The slow parts of the next two.
void asm_record_use(Assembler *as, AsmName *name, uint32_t column);
void asm_record_definition(Assembler *as, AsmName *name, uint32_t column);

// For the listing's cross-reference too.
static inline void asm_note_use(Assembler *as, AsmName *name, uint32_t column) {
    if (as->notes_uses) {
        asm_record_use(as, name, column);
    }
}

static inline void asm_note_definition(Assembler *as, AsmName *name, uint32_t column) {
    if (as->notes_uses) {
        asm_record_definition(as, name, column);
    }
}

// At a line of a false IF, or one whose macro may drop an argument.
void asm_note_unread_line(Assembler *as, bool is_skipped);
// At the line that ends the body.
void asm_note_body(Assembler *as, const AsmMacro *macro);
// At the line that ends a PROC or a MODULE, before what it began is undone.
void asm_note_block(Assembler *as, AsmSite start, size_t first_rename);

// words.c: the words of a file, outside strings and comments.

typedef enum {
    ASM_WORD_OPERAND,
    ASM_WORD_OPERATION,
    ASM_WORD_LABEL,
    ASM_WORD_CONSTANT, // what EQU or the like defines
    ASM_WORD_MACRO,    // what MACRO or DEFINE defines
    ASM_WORD_MODULE,   // what MODULE defines
} AsmWordRole;

typedef struct {
    AsmName *name;
    const char *text;
    uint32_t line, start, end;
    AsmWordRole role;
    // For index.c:
    AsmName *module, *alias; // from the innermost region that gives one
    uint32_t meaning;        // an index among the names, or NO_NAME
    bool is_parameter, is_local;
    bool is_traced; // a note has reached it
    bool is_unread; // some reading has skipped it, or may have dropped it
} AsmWord;

typedef LIST(AsmWord) AsmWordList;

typedef struct {
    AsmWordList words;
    uint32_t number; // among the index's files
    AsmSite site;    // a reading of it, which tells its module
} AsmFileWords;

// Appends them in order. The current module must be one that has read the file.
void asm_find_words(Assembler *as, uint32_t file, AsmWordList *words);

// pastes.c: once the words of all files have their meanings.

// Lists the pastes among the unread words, and in the macros that those use.
void asm_index_pastes(Assembler *as, AsmFileWords *files, NameIndex *index);

// index.c: after the last pass, and before asm_make_names_distinct.

void asm_index_names(Assembler *as, NameIndex *index);

#endif
