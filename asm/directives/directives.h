// Directives: the table of them all, and most of their handlers. Those for macros, scopes,
// addresses and dialects lie in the rooms that they belong to.
//
// To add one, write an AsmHandler and give it a row in directives.c. Its operands are read and
// counted before it is called, unless the row says ASM_OWN_SYNTAX. The enums below are values for
// `variant`.
#ifndef ASM_DIRECTIVES_DIRECTIVES_H
#define ASM_DIRECTIVES_DIRECTIVES_H

#include "asm/macros/macros.h"

// directives.c: the table.

typedef enum {
    ASM_ROLE_PLAIN,
    ASM_ROLE_DATA,
    ASM_ROLE_IGNORED,
    ASM_ROLE_NAMING,    // its label is what it defines
    ASM_ROLE_DECLARING, // the name that it is about follows it
    ASM_ROLE_MOVING,    // its label takes the new address
    // The rest mark out blocks, and so count even in text that is skipped.
    ASM_ROLE_IF,
    ASM_ROLE_ELSE,
    ASM_ROLE_ENDIF,
    ASM_ROLE_MACRO,
    ASM_ROLE_REPEAT,
    ASM_ROLE_END_OF_BODY,
} AsmRole;

// For `most`, when the handler reads the operands itself.
enum { ASM_OWN_SYNTAX = -1 };

typedef struct AsmDirective {
    const char *spellings; // with spaces between them
    AsmHandler *handler;
    int32_t fewest, most; // operands
    uint8_t role;
    uint8_t variant; // passed to the handler, in the statement
} AsmDirective;

extern const AsmDirective asm_directives[]; // ends with a zeroed one

void asm_add_directive_keywords(AsmNames *names);
// Makes the names stand for the usual directives and for those of `dialect`, and for no others.
void asm_change_directive_keywords(AsmNames *names, AsmDialect dialect);

// Whether a list that spaces divide has the word, in any letter case.
bool asm_spellings_hold(const char *spellings, const char *word);

// The last rows of the table are no directives until a source uses one of them as an operation that
// it has not defined. True if `word` is such a first use; another pass is then due.
bool asm_adopt_later_directives(Assembler *as, const AsmName *word);

// NULL if it is none, or `name` is NULL.
static inline const AsmDirective *asm_directive_named(const AsmName *name) {
    return name && name->keyword.directive
               ? &asm_dialects[name->keyword.dialect]->directives[name->keyword.directive - 1]
               : NULL;
}

static inline AsmRole asm_role_of(const AsmName *name) {
    return asm_directive_named(name) ? asm_directive_named(name)->role : ASM_ROLE_PLAIN;
}

// conditionals.c: IF, ELSE and ENDIF. A branch that is not taken is skipped at once.

// Reports and drops those that are open, but for the first `kept_count`.
void asm_close_conditionals(Assembler *as, size_t kept_count);
// At the end of a module: asks for another if IFUSED took a name for unused, and a later line used
// it.
void asm_check_assumed_unused(Assembler *as);
// Skips to the end of every conditional that this frame has opened.
void asm_leave_conditionals(Assembler *as);

enum {
    ASM_TEST_VALUE,
    ASM_TEST_DEFINED,
    ASM_TEST_BLANK,
    ASM_TEST_SAME,
    ASM_TEST_ALWAYS,
    ASM_TEST_USED,
    // Both branches are read, as by an assembler's two passes, and those of the first leave no
    // bytes.
    ASM_TEST_FIRST_PASS,
    ASM_TEST_INVERTED = 8
};
AsmHandler asm_do_if, asm_do_else, asm_do_endif;

// controls.c: assignments, messages, the entry and the tape.

enum { ASM_MESSAGE_ERROR, ASM_MESSAGE_WARNING, ASM_MESSAGE_REMARK };
AsmHandler asm_do_assign, asm_do_set, asm_do_end, asm_do_ent, asm_do_assert, asm_do_message,
    asm_do_tape_name, asm_do_tape_type, asm_do_radix, asm_do_comment, asm_do_title, asm_do_ignore;

// data.c: the directives that lay down data, or room for it.

// A string that stands for its characters, rather than for a number.
static inline bool asm_is_string(const AsmNode *tree) {
    return tree->kind == ASM_NODE_STRING;
}

// A lone ?, for a value that does not matter.
static inline bool asm_is_placeholder(const AsmNode *tree) {
    return tree->kind == ASM_NODE_NAME && tree->name->length == 1 && tree->name->text[0] == '?';
}

// Reports a character that was left with fewer than eight rows.
void asm_finish_glyph(Assembler *as);

enum { ASM_MARK_WITH_BIT_7, ASM_MARK_LAST_WITH_ZERO, ASM_MARK_EACH_WITH_ZERO };
enum { ASM_SPACE_WRITTEN, ASM_SPACE_RESERVED };
enum { ASM_ALIGN_TO_BYTES, ASM_ALIGN_TO_POWER };
// The variant of asm_do_data is an AsmField.
AsmHandler asm_do_data, asm_do_text, asm_do_marked_text, asm_do_space, asm_do_align, asm_do_glyph;

// enumerations.c: DEFGROUP, DEFVARS and REPTC.

enum { ASM_ENUMERATE_CONSTANTS, ASM_ENUMERATE_VARIABLES };
AsmHandler asm_do_enumeration, asm_do_repeat_over_codes;

// includes.c: the files that a source brings in. Each is read once, however many passes there are.

// Takes over `text`, and returns the file's index.
uint32_t asm_add_text_file(Assembler *as, const char *path, Buffer *text);
bool asm_enter_file(Assembler *as, uint32_t index, uint32_t caller);
void asm_free_files(Assembler *as);
// Reads a file's name at the cursor, and gives the file's index. False after a message.
bool asm_find_binary_file(Assembler *as, uint32_t *index);
// Writes at most 64 KB that came from a file.
void asm_emit_binary(Assembler *as, const void *bytes, size_t count);

enum { ASM_INCLUDE_PACKED = 1 }; // the variant of asm_do_incbin for INCPACK
AsmHandler asm_do_include, asm_do_incbin, asm_do_once;

// pictures.c: PICTURE, GLYPHS and SPRITES. The variant is a PictureKind.

AsmHandler asm_do_picture;

// structures.c: a STRUCT is a set of named offsets, and a pattern of bytes that can be placed by
// its name.

typedef struct AsmStructure AsmStructure;

// A statement between STRUCT and ENDS. `macro` is what its operation names, or NULL.
bool asm_declare_member(Assembler *as, const AsmStatement *statement, const AsmMacro *macro);
bool asm_place_structure(Assembler *as, const AsmStatement *statement,
                         const AsmStructure *structure);
// At the end of the text.
void asm_finish_structure(Assembler *as);

AsmHandler asm_do_structure, asm_do_end_structure;

#endif
