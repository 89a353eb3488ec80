// All that is known during one assembly. Every room but syntax/ works on this state.
//
// The source is read once, and bytes are written as it goes. An operand that names a later symbol
// becomes a fixup, filled in at the end. Where a later symbol decides what to assemble or where
// (ORG, DS, IF, REPT), its value is guessed, and only a wrong guess makes for another pass.
// Messages are held until a pass is known to be the last.
#ifndef ASM_STATE_H
#define ASM_STATE_H

#include "asm/assembler.h"
#include "asm/dialects/rules.h"
#include "asm/syntax/syntax.h"
#include "common/diagnostics/held_messages.h"

enum {
    ASM_NESTING_LIMIT = 256, // of includes, macros and repeats together
    ASM_CONDITIONAL_LIMIT = 1000,
    ASM_PASS_LIMIT = 32,
    ASM_NAME_COUNT_LIMIT = 500000,
    // A step is about the work of reading one character. The count runs through all passes.
    ASM_STEP_LIMIT = 32000000,
    ASM_STATEMENT_STEPS = 8,
    ASM_LONGEST_CODE = 4, // the bytes of one instruction
};

// One reading of a line. A line in a macro, or in a file included twice, has a site for each
// reading.
typedef struct {
    const char *text;
    uint32_t file, line;
    uint32_t caller; // index into `callers`, or NO_CALLER
    uint32_t order;  // counts the lines of the pass
} AsmSite;

// A stretch of a line. Columns count bytes, from 1.
typedef struct {
    uint32_t start;
    uint32_t end; // just past the last byte; 0 means the word at `start`
} AsmColumns;

// A line that led into a macro or an included file.
typedef struct {
    AsmSite site;
    uint32_t column;
    const AsmName *macro; // NULL for an INCLUDE
    uint32_t reading;
} AsmCaller;

// Part of a file, as INCPACK gives it.
typedef struct {
    int64_t offset, length;
    Buffer bytes;
} AsmPackedPart;

typedef struct {
    char *path;
    Buffer content;
    bool is_text;
    bool is_standard;                 // sorcerer.inc, or one of the library's two
    bool is_built_in;                 // and so not the file of that name on the disk
    bool shows_8080;                  // its mnemonics have turned out to be the 8080's
    bool needs_8080;                  // a dialect that mixes both kinds could not take it otherwise
    uint8_t once_pass;                // the pass in which it asked to be read only once
    LIST(AsmPackedPart) packed_parts; // kept, so that no later pass packs them again
} AsmSourceFile;

// A text that is being read: a file, or one expansion of a macro or a repeat.
typedef struct {
    char *next_line, *end;
    struct AsmExpansion *expansion;         // NULL for a file
    size_t conditional_count, rename_count; // how many were open when this frame began
    uint32_t reading;                       // of its present line; 0 until that makes something
    // Kept here while an inner frame is read.
    char *cursor, *line;
    AsmSite site;
} AsmInputFrame;

typedef struct AsmStatement {
    AsmName *label, *operation; // either may be NULL
    uint32_t label_column, column;
    uint8_t variant; // tells apart the directives that share a function
    bool is_public;  // its label has two colons
} AsmStatement;

// What LOCAL has done to a name, so that the end of its block can undo it.
typedef struct {
    AsmName *name, *earlier_renamed_to;
} AsmRename;

// Bytes that are written over earlier ones. They go into the image last, after every fixup.
typedef struct {
    uint32_t address, count;
    const uint8_t *bytes;
} AsmPatch;

// One of the sources that make the program. Its file has the same index.
typedef struct {
    // These four are kept here while another module is the current one.
    AsmNames names;
    AsmDialect keyword_dialect;
    AsmDialectRules dialect;
    bool dots_mark_labels;

    bool imports_freely;                     // it needs no EXTERN
    bool includes_library;                   // so it may name the routines
    bool drops_unloaded_data;                // what it writes in a section that is not loaded
    uint32_t first_order;                    // of its lines
    size_t first_span;                       // in the source map
    size_t first_definition, definition_end; // its symbols in `pass.definitions`
} AsmModule;

// A run of the code section that an ORG has ended.
typedef struct {
    int64_t end, next_start;
    size_t span_count; // of the whole pass by then
} AsmStretch;

// What is forgotten between passes.
typedef struct {
    Image *image;
    Arena arena;
    Arena trees;             // expression trees; those of a statement are dropped at its end
    AsmDialectRules dialect; // a copy, which directives such as .8080 change
    uint32_t dialect_file;   // the source that it was chosen for
    bool rewrites_lines;     // a text macro or the dialect may change a line before it is read
    bool is_stopped;         // by END, or by a limit
    bool must_repeat;        // something that was assumed has turned out false
    bool names_are_missing;  // text went unread, so undefined names are not reported
    uint32_t error_count, warning_count;
    uint32_t unique_count; // the last number used to make a name unique
    uint32_t macro_use_count;
    uint64_t last_message_order; // for a note to sort behind it
    bool last_message_dropped;   // so its note is dropped too
    bool warned_past_limit[WARNING_COUNT];
    bool keeps_trees;    // this statement has a tree that must wait for a later symbol
    bool is_constant;    // it is one instruction, whose bytes depend on no symbol or address
    bool uses_dot_names; // an expression has held a name that begins with a dot

    int64_t address;      // where the next byte goes
    int64_t phase_offset; // inside PHASE: where a byte runs, less where it loads
    int64_t here;         // the value of $
    bool is_phased, has_start;
    bool has_overflowed, has_overlapped; // reported once for each ORG
    AsmSite phase_site;
    uint32_t statement_column;
    uint32_t readings;   // as SourcePlace numbers them
    uint8_t start[2];    // the entry address, as bytes that a fixup can fill in
    uint8_t unused_byte; // takes a value that goes into no bytes
    size_t section;      // index into `sections`
    uint32_t modules_begun;
    int64_t variables_end; // the address that DEFVARS has reached

    AsmName *scope;                 // the last ordinary label
    AsmName *module;                // prefixes every new symbol
    uint32_t underscore_scope;      // the number of the current .module, or 0
    struct AsmStructure *structure; // the one being declared, or NULL
    struct {
        AsmSite site; // of its first row
        const AsmName *scope;
        int64_t next_address;
        uint32_t row_count;
    } glyph;                   // the character whose rows are being given
    size_t depth;              // index into `frames`
    uint32_t evaluation_depth; // of symbols whose values wait on one another
    struct {
        int64_t start, end;
        int64_t code_end; // of the section that it lies in, before it came
        size_t first_span, first_fixup;
        bool has_own_section;
    } library;

    LIST(AsmStretch) stretches;
    LIST(AsmCaller) callers;
    HeldMessages messages;
    LIST(uint32_t) message_callers; // the `caller` of each held message, by its number
    LIST(struct AsmDefinition *) definitions;
    LIST(struct AsmPendingValue *) pendings;
    LIST(struct AsmInexactUse) inexact_uses;
    LIST(struct AsmLoneLabel) lone_labels;
    LIST(struct AsmFixup) fixups;
    LIST(struct AsmGuess) guesses;
    LIST(struct AsmConditional) conditionals;
    LIST(struct AsmBlock) blocks;
    LIST(AsmRename) renames;
    LIST(AsmPatch) patches;
    LIST(struct AsmOffer) offers;
    LIST(AsmName *) macro_names;
    LIST(uint32_t) reservations; // indexes of spans that are not written
    LIST(struct AsmListedLine) listed_lines;
    LIST(struct AsmReference) references;
    LIST(struct AsmMention) mentions;
    LIST(struct AsmRegion) regions;
    LIST(uint32_t) indexed_symbols; // each of `definitions` among the names of the index, if any
    struct AsmMacro *last_text_macro;
} AsmPass;

typedef struct Assembler {
    Context *context;
    const AsmOptions *options;
    AsmNames names;        // of the current module
    AsmNames shared_names; // those that modules have made public
    AsmModule *modules;
    uint32_t module, module_count;
    bool has_library;   // as its last module
    bool lacks_library; // a source has asked for it, so the assembly must begin again
    AsmParser parser;
    AsmSite site; // the current line, which messages are about
    AsmPass pass;
    uint8_t pass_number;         // from 1
    bool notes_uses;             // of names, for a listing or an index
    bool is_finishing;           // the text has been read, and every symbol is known
    bool is_refused;             // a fatal error has ended the assembly
    bool dots_mark_labels;       // `.name` defines `name`, as in z88dk's older syntax
    AsmDialect keyword_dialect;  // whose own directives the names stand for
    uint32_t suspected_dialects; // a bit for each that the source may be meant for
    uint64_t steps;
    LIST(AsmSourceFile) files;
    LIST(struct AsmSection) sections;
    struct {
        struct AsmKnownInstruction *instructions;
        uint32_t era;           // those of an earlier one are forgotten
        AsmTokenRules spelling; // by which those of this era were read
    } known;
    struct AsmChosenForm *chosen_forms;
    Buffer scratch;
    uint8_t *discarded_bytes; // takes the bytes that lie past the end of memory
    AsmInputFrame *frame;     // the one at `pass.depth`
    AsmInputFrame frames[ASM_NESTING_LIMIT + 1];
} Assembler;

static inline bool asm_is_in_library(const Assembler *as) {
    return as->has_library && as->module == as->module_count - 1;
}

static inline AsmNode *asm_operand_at(const Assembler *as, size_t index) {
    return index < as->parser.operands.count ? as->parser.operands.items[index] : NULL;
}

static inline uint32_t asm_cursor_column(const Assembler *as) {
    return asm_column_of(&as->parser, asm_skip_blanks(as->parser.cursor));
}

#endif
