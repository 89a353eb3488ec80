// Symbols: what names stand for, and so what expressions are worth.
//
// Define a symbol with asm_define_label or asm_assign_symbol. There are two ways to use an
// expression. If its value only goes into bytes, call asm_put_value, which waits for later symbols.
// If it decides what is assembled or where, call asm_layout_value, which answers at once, by a
// guess if it must.
#ifndef ASM_SYMBOLS_SYMBOLS_H
#define ASM_SYMBOLS_SYMBOLS_H

#include "asm/encoding/encoding.h"

// definitions.c: the table of symbols, and which one a name stands for.

typedef enum {
    ASM_DEFINED_LABEL,
    ASM_DEFINED_LOCAL_LABEL,
    ASM_DEFINED_CONSTANT,
    ASM_DEFINED_VARIABLE
} AsmDefinitionKind;

// A symbol. It outlives its pass, so that the next pass can guess from its value.
typedef struct AsmDefinition {
    AsmName *name;
    struct AsmDefinition *next_spelling; // the next symbol that differs only in letter case
    struct AsmPendingValue *pending;     // if not NULL, `value` is that of the pass before
    int64_t value;
    uint32_t file, line;
    uint8_t pass_number; // of its latest definition
    uint8_t kind;
    bool is_standard;   // from sorcerer.inc, and so hidden by a source's own
    bool is_reassigned; // in this pass
    bool is_hidden;     // the assembler's own bookkeeping
    bool is_public;
} AsmDefinition;

static inline bool asm_is_defined_in_pass(const Assembler *as, const AsmDefinition *definition) {
    return definition && definition->pass_number == as->pass_number;
}

// `name` is in full. Returns the definition, whose value the caller sets, or NULL after a message.
AsmDefinition *asm_define_symbol(Assembler *as, AsmName *name, uint32_t column,
                                 AsmDefinitionKind kind);
// The constant that defining `name` here would clash with, or NULL.
const AsmDefinition *asm_earlier_constant(const Assembler *as, const AsmName *name);
// The spelling under which an assignment to `name` is made.
AsmName *asm_variable_spelling(Assembler *as, AsmName *name, uint32_t column, bool ignores_case);

// The slow part of asm_find_definition.
AsmDefinition *asm_search_definitions(Assembler *as, AsmName *name);

// What `name` stands for: defined in this pass or, until that is finished, in the one before.
static inline AsmDefinition *asm_find_definition(Assembler *as, AsmName *name) {
    AsmDefinition *own = name->definition;
    return asm_is_defined_in_pass(as, own) && !as->files.items[as->site.file].is_standard
               ? own
               : asm_search_definitions(as, name);
}

// For IFDEF: whether it has been defined by now.
bool asm_is_defined_yet(Assembler *as, AsmName *name, uint32_t column);
// GNU as knows a label such as .L1 throughout its file. For an undefined name of that form, this
// finds the label under another routine, with a warning. NULL unless there is exactly one.
const AsmDefinition *asm_find_file_wide_label(Assembler *as, const AsmName *name, uint32_t column);
void asm_report_undefined(Assembler *as, const AsmName *name, uint32_t column);
// Asks for another pass if a name was taken for one symbol and now stands for another.
void asm_check_inexact_uses(Assembler *as);

// Whether callers see the symbol: it is not bookkeeping, nor one of sorcerer.inc that is
// overridden.
static inline bool asm_is_exported(const Assembler *as, const AsmDefinition *definition) {
    return !definition->is_hidden &&
           !(definition->is_standard && asm_is_defined_in_pass(as, definition->name->definition));
}

// Fills an empty list, in the order of `pass.definitions`.
void asm_export_symbols(const Assembler *as, SymbolList *symbols);

// scopes.c: labels, and how a local, anonymous or module's name becomes a full one.

// The texts of `left`, `joint` and `right`, joined into one name.
AsmName *asm_join_names(Assembler *as, const AsmName *left, const char *joint,
                        const AsmName *right);

// A hidden count that goes with `name`, and is 0 at the start of a pass. NULL after a message.
AsmDefinition *asm_counter_of(Assembler *as, const AsmName *name);

// The full name that `name` is defined under here.
AsmName *asm_name_to_define(Assembler *as, AsmName *name);
// Rewrites a name in an expression to its full name. False after a message.
bool asm_qualify_special_name(Assembler *as, AsmNode *node);

static inline bool asm_qualify_name(Assembler *as, AsmNode *node) {
    const AsmName *name = node->name;
    return !(name->is_special || name->renamed_to || as->pass.module) ||
           asm_qualify_special_name(as, node);
}

// Gives the statement's label, if it has one, the address of the next byte.
void asm_define_label(Assembler *as, const AsmStatement *statement);
// In z88dk's older syntax, `.name` without a colon defines plain `name`. A source is read so if it
// never uses a name with a dot, and would otherwise lack `undefined`. True if another pass is due.
bool asm_try_dots_as_label_marks(Assembler *as, const AsmName *undefined);
// For a label that has a dot and no colon: records it for the above, or drops its dot.
void asm_read_dot_label(Assembler *as, AsmStatement *statement);
// Whether an earlier line has named a label that is still to come.
bool asm_is_forward_referenced(Assembler *as, AsmName *name);
// For a label that may have been meant as an operation. It draws a warning if nothing uses it.
void asm_remember_lone_label(Assembler *as, const AsmStatement *statement);
// Undoes what LOCAL has renamed, but for the first `kept_count` names.
void asm_undo_renames(Assembler *as, size_t kept_count);
// At the end of a module.
void asm_finish_scopes(Assembler *as);

enum { ASM_BLOCK_PROC, ASM_BLOCK_MODULE };
AsmHandler asm_do_begin_block, asm_do_end_block, asm_do_local, asm_do_underscore_scope;

// modules.c: several sources as one program, and the names that they share.

// Makes the module's names and rules the current ones.
void asm_switch_module(Assembler *as, uint32_t index);
// The slow part of asm_return_to_site.
void asm_switch_to_module_of_site(Assembler *as);

// For work that was put off: makes an earlier line the current one, with its module.
static inline void asm_return_to_site(Assembler *as, AsmSite site) {
    as->site = site;
    if (as->module_count > 1) {
        asm_switch_to_module_of_site(as);
    }
}

void asm_begin_module(Assembler *as, uint32_t index);
// Shows the other modules what this one has made public.
void asm_end_module(Assembler *as);

// With both, the name is public if this module defines it, and otherwise external.
enum { ASM_SHARE_EXPORT = 1, ASM_SHARE_IMPORT = 2 };
void asm_share_name(Assembler *as, AsmName *name, uint32_t column, int how);
AsmHandler asm_do_share;
// Lets this module use any public name that it does not define, with no EXTERN.
void asm_import_freely(Assembler *as);

static inline bool asm_may_import(const Assembler *as, const AsmName *name) {
    return name->case_leader->is_imported || as->modules[as->module].imports_freely;
}

// Makes a public constant, unless a module has one of that name.
void asm_publish_number(Assembler *as, const char *text, int64_t value);

// For a name that is no symbol of this module's in just that spelling: the public symbol that it
// stands for, or else `similar`, which may be NULL.
AsmDefinition *asm_find_import(Assembler *as, const AsmName *name, AsmDefinition *similar);
bool asm_is_in_another_module(Assembler *as, const AsmName *name);
// Reports an undefined name if modules explain it. False if they do not.
bool asm_report_unshared(Assembler *as, const AsmName *name, uint32_t column);
// After the last pass: where modules have a name in common, all but one become `module.name`.
void asm_make_names_distinct(Assembler *as);
void asm_free_modules(Assembler *as);

// library.c: the routine library, for the names that a program lacks.

// Whether the library offers a routine of that name, in any letter case.
bool asm_library_has(const AsmOptions *options, const char *name, size_t length);
// At the start of the library's module: marks the routines that are to be assembled.
void asm_choose_routines(Assembler *as);
// The routine that a name of this module's stands for, or NULL.
AsmDefinition *asm_find_routine(Assembler *as, const AsmName *name);

// What `name` stands for, in this module, another or the library.
static inline AsmDefinition *asm_find_anywhere(Assembler *as, AsmName *name) {
    AsmDefinition *found = asm_find_definition(as, name);
    if (as->shared_names.exact.count > 0 && !(found && found == name->definition)) {
        found = asm_find_import(as, name, found);
    }
    return found || !as->has_library ? found : asm_find_routine(as, name);
}

// values.c: the values of expressions, now or at the end of the pass.

// Puts the value into the zeroed bytes at `target`, now or later. False after a message.
bool asm_put_value(Assembler *as, AsmNode *tree, AsmField field, uint8_t *target);
// Likewise into each of `count` bytes.
bool asm_put_fill(Assembler *as, AsmNode *tree, uint8_t *target, size_t count);
// An error, with `message` if that is not NULL, unless the value turns out to be true.
bool asm_require_true(Assembler *as, AsmNode *tree, const AsmNode *message);

// A value that decides what is assembled, and so is guessed if it is not yet known. `what` names it
// if it is out of range. False after a message.
bool asm_layout_value(Assembler *as, AsmNode *tree, const char *what, int64_t lowest,
                      int64_t highest, int64_t *value);

// Makes 0 of each name in the tree that has no value by now.
void asm_zero_unknown_names(Assembler *as, AsmNode *tree);

// The first guess at an address or a size, chosen so that no real one matches it. If the expression
// then turns out to have this very value, it only echoes the guess, as in `ORG here` / `here:`.
enum { ASM_PROBE_VALUE = 0x1234567 };
// Like asm_layout_value, but may give ASM_PROBE_VALUE.
bool asm_address_value(Assembler *as, AsmNode *tree, const char *what, int64_t lowest,
                       int64_t highest, int64_t *value);

// Works out what was left for later, and asks for another pass if a guess was wrong.
void asm_finish_values(Assembler *as);
// Makes the line of a value that had to wait the current one, and gives its expression.
const AsmNode *asm_return_to_fixup(Assembler *as, size_t index);
// After asm_finish_values, whether the symbol's value could be worked out.
bool asm_has_value(const AsmDefinition *definition);
// After that too, the value of a symbol that had to wait.
int64_t asm_pending_value(const struct AsmPendingValue *pending);

enum { ASM_ASSIGN_CONSTANT, ASM_ASSIGN_VARIABLE, ASM_ASSIGN_VARIABLE_IN_ANY_CASE };
// Gives `name` the value of `tree`, which is NULL if it could not be read.
bool asm_assign_symbol(Assembler *as, AsmName *name, uint32_t column, int how, AsmNode *tree);

// suggestion.c: "did you mean". Offer each known word in turn, and then read `best`.

typedef struct {
    const char *typed;
    const char *best; // NULL if none is near
    size_t best_length;
    int mistakes;
} AsmSuggestion;

// Offers the routines of the library, if this module may name them. It is in library.c.
void asm_suggest_routines(Assembler *as, AsmSuggestion *suggestion);

AsmSuggestion asm_suggestion_for(const char *typed);
void asm_suggestion_consider(AsmSuggestion *suggestion, const char *word, size_t length);

#endif
