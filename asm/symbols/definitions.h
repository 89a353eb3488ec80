// The symbols of a source, and which one a name stands for.
#ifndef ASM_SYMBOLS_DEFINITIONS_H
#define ASM_SYMBOLS_DEFINITIONS_H

#include "asm/state.h"

typedef enum {
    DEFINED_LABEL,
    DEFINED_LOCAL_LABEL,
    DEFINED_CONSTANT,
    DEFINED_VARIABLE
} DefinitionKind;

// It outlives its pass, so that the next one can guess from it.
typedef struct Definition {
    Name *name;
    struct Definition *next_spelling;
    struct Pending *pending; // if not NULL, `value` is that of the pass before
    int64_t value;
    uint32_t file, line;
    uint8_t pass_number; // of its latest definition
    uint8_t kind;
    bool is_standard;   // from sorcerer.inc, and so hidden by a source's own
    bool is_reassigned; // in this pass
    bool is_hidden;     // the assembler's own bookkeeping
} Definition;

static inline bool is_current(const Assembler *as, const Definition *definition) {
    return definition && definition->pass_number == as->pass_number;
}

// `name` is in full. Returns the definition, whose value the caller sets, or NULL after a message.
Definition *define_symbol(Assembler *as, Name *name, uint32_t column, DefinitionKind kind);
// The constant that defining `name` here would clash with, or NULL.
const Definition *earlier_constant(const Assembler *as, const Name *name);
// The spelling under which an assignment to `name` is made.
Name *variable_name(Assembler *as, Name *name, uint32_t column, bool ignores_case);

Definition *find_other_definition(Assembler *as, Name *name);

// What `name` stands for: defined in this pass or, until that is finished, in the one before.
static inline Definition *find_definition(Assembler *as, Name *name) {
    Definition *own = name->definition;
    return is_current(as, own) && !as->files.items[as->site.file].is_standard
               ? own
               : find_other_definition(as, name);
}

// For IFDEF: whether it has been defined by now.
bool is_defined_yet(Assembler *as, Name *name, uint32_t column);
// To GNU as, a label such as .L1 is known throughout its file. For a name that is not defined.
const Definition *find_file_label(Assembler *as, const Name *name, uint32_t column);
void report_undefined(Assembler *as, const Name *name, uint32_t column);
// Asks for another pass if a name was taken for one symbol and now stands for another.
void check_borrowings(Assembler *as);
void export_symbols(const Assembler *as, SymbolList *symbols);

#endif
