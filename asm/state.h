// All that is known during one assembly.
//
// The source is read once, and bytes are written as it goes. An operand that names a later symbol
// becomes a fixup, filled in at the end. Where a later symbol decides what to assemble or where
// (ORG, DS, IF, REPT), its value is guessed, and only a wrong guess makes for another pass.
// Messages are held until a pass is known to be the last.
#ifndef ASM_STATE_H
#define ASM_STATE_H

#include "asm/assembler.h"
#include "asm/syntax/syntax.h"

enum {
    NESTING_LIMIT = 256, // of includes, macros and repeats together
    CONDITIONAL_LIMIT = 1000,
    PASS_LIMIT = 32,
    NAME_COUNT_LIMIT = 500000,
    // A step is about the work of reading one character. The count runs through all passes.
    STEP_LIMIT = 32000000,
    STATEMENT_STEPS = 8,
};

// A line, as it was read on one occasion.
typedef struct {
    const char *text;
    uint32_t file, line;
    uint32_t caller; // index into `callers`, or NO_CALLER
    uint32_t order;  // counts the lines of the pass
} Site;

typedef struct {
    Site site;
    uint32_t column;
    const Name *macro; // NULL for an INCLUDE
} Caller;

typedef struct {
    char *path;
    Buffer content;
    bool is_text;
    bool is_standard;  // sorcerer.inc
    uint8_t once_pass; // the pass in which it asked to be read only once
} SourceFile;

// A text that is being read: a file, or one expansion of a macro or a repeat.
typedef struct {
    char *next_line, *end;
    struct Expansion *expansion;            // NULL for a file
    size_t conditional_count, rename_count; // of those that were open before it
    // Kept here while an inner frame is read.
    char *cursor, *line;
    Site site;
} Frame;

typedef struct {
    Name *label, *operation; // either may be NULL
    uint32_t label_column, column;
    uint8_t variant; // tells apart the directives that share a function
} Statement;

typedef struct {
    Name *name, *earlier_stand_in;
} Rename;

// What is forgotten between passes.
typedef struct {
    Image *image;
    Arena arena;
    Arena trees; // wound back after each statement, unless it `keeps_trees`
    Dialect dialect;
    bool is_stopped;        // by END, or by a limit
    bool must_repeat;       // something that was assumed has turned out false
    bool names_are_missing; // a file could not be read, so unknown names are no news
    uint32_t error_count, warning_count;
    uint32_t unique_count;
    bool last_message_dropped;
    bool keeps_trees;
    bool uses_dot_names;

    int64_t address;      // where the next byte goes
    int64_t phase_offset; // from there to where it runs
    int64_t here;         // the value of $
    bool is_phased, has_start;
    bool has_overflowed, has_overlapped; // reported once for each ORG
    Site phase_site;
    uint32_t statement_column;
    uint8_t start[2], unused_byte;
    size_t section;

    Name *scope;  // the last ordinary label
    Name *module; // prefixes every new symbol
    uint32_t underscore_scope;
    struct Structure *structure; // that is being declared
    struct {
        Site site; // of its first row
        const Name *scope;
        int64_t next_address;
        uint32_t row_count;
    } glyph; // that is being drawn
    size_t depth;
    uint32_t evaluation_depth;

    LIST(Caller) callers;
    LIST(struct Message) messages;
    LIST(struct Definition *) definitions;
    LIST(struct Pending *) pendings;
    LIST(struct Borrowing) borrowings;
    LIST(struct LoneLabel) lone_labels;
    LIST(struct Fixup) fixups;
    LIST(struct Guess) guesses;
    LIST(struct Conditional) conditionals;
    LIST(struct Block) blocks;
    LIST(Rename) renames;
    LIST(Name *) macro_names;
    LIST(uint32_t) reservations; // indexes of spans that are not written
    LIST(struct ListedLine) listed_lines;
    LIST(struct Reference) references;
    struct Macro *last_text_macro;
} Pass;

typedef struct {
    Context *context;
    const AsmOptions *options;
    Names names;
    Parser parser;
    Site site; // that messages are about
    Pass pass;
    uint8_t pass_number; // from 1
    bool is_finishing;   // the text has been read, and every symbol is known
    bool is_refused;     // a limit was passed
    bool dots_mark_labels;
    uint64_t steps;
    LIST(SourceFile) files;
    LIST(struct Section) sections;
    Buffer scratch;
    uint8_t *nowhere; // takes the bytes that have no place
    Frame frames[NESTING_LIMIT + 1];
} Assembler;

// Does what a statement says. False, after a message, drops the rest of the line.
typedef bool Handler(Assembler *as, const Statement *statement);

static inline Node *operand(const Assembler *as, size_t index) {
    return index < as->parser.operands.count ? as->parser.operands.items[index] : NULL;
}

static inline uint32_t cursor_column(const Assembler *as) {
    return column_of(&as->parser, skip_blanks(as->parser.cursor));
}

#endif
