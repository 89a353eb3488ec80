// The names that test scripts and the debugger give to the parts of a machine, in any letter case:
//   a f b c d e h l i r ixh ixl iyh iyl   af bc de hl ix iy sp pc $
//   af' bc' de' hl'   im iff1 iff2
// and the flags, as 0 or 1:
//   carry zero sign parity overflow half_carry subtract   cf zf sf pf hf nf
#ifndef INSPECT_ANALYSIS_MACHINE_SCOPE_H
#define INSPECT_ANALYSIS_MACHINE_SCOPE_H

#include "asm/evaluate.h"
#include "common/diagnostics/report.h"
#include "common/symbols.h"
#include "emu/machine/machine.h"
#include "inspect/c/values.h"

typedef struct MachineScope MachineScope;

// What the names in an expression stand for. All but `machine` may be left zero.
struct MachineScope {
    const Machine *machine;
    const SymbolList *program;
    const CompiledProgram *compiled;  // its variables of C, whose names give their values
    const SymbolList *firmware;       // the names in sorcerer.inc
    const Symbol *label_here;         // the label at or before PC, whose local labels go by ".name"
    bool has_cycles, has_stack_depth; // whether `cycles` and `stack_depth` are names
    uint64_t cycles;
    int32_t stack_depth;
    // For an owner with names of its own: expressions ask this, which asks machine_scope_look_up
    // about the rest.
    bool (*look_up)(const MachineScope *scope, const char *name, int64_t *value);
    void *owner;
};

// The width in bits of the register or flag: 1, 2, 8 or 16. 0 if `name` is neither.
uint8_t register_bits(const char *name);
// False if `name` is neither.
bool register_get(const Registers *registers, const char *name, int64_t *value);
// False, after a message, if there is no such name or the value does not fit. Negative values are
// taken in two's complement, and any value but 0 sets a flag.
bool register_set(Context *context, Location where, Registers *registers, const char *name,
                  int64_t value);

// Looks among local labels, `cycles` and `stack_depth`, the registers, the program's symbols, the
// flags and the firmware's names, in turn.
bool machine_scope_look_up(const MachineScope *scope, const char *name, int64_t *value);

// The variable of C, or the part of one, that the name means. If there is none, it has no type.
CValue machine_scope_c_value(const MachineScope *scope, const char *name);
// Where an address is wanted, such a variable stands for its own, unless it is a pointer.
// The name may be in brackets.
bool machine_scope_address_of(const MachineScope *scope, const char *name, int64_t *value);

// What a name may stand for. A prefix chooses one: register.f, flag.zero, symbol.f,
// measured.cycles.
typedef enum { MEANING_MEASURE, MEANING_REGISTER, MEANING_SYMBOL, MEANING_FLAG, MEANINGS } Meaning;

// A bit for each Meaning that `name` has. The lowest is the one that machine_scope_look_up takes.
uint8_t machine_scope_meanings(const MachineScope *scope, const char *name);
// Appends "symbol.zero for the program's symbol, or flag.zero for the flag", or the like.
void machine_scope_append_spellings(Buffer *out, uint8_t meanings, const char *name);
// `ways` is that text.
void machine_scope_warn_ambiguous(Context *context, Location where, const char *name,
                                  const Buffer *ways);
// What follows `prefix` in `name`, in any letter case; or NULL.
const char *name_after_prefix(const char *name, const char *prefix);
// The local label `name`, such as ".loop", beside `label_here`; or NULL.
const Symbol *machine_scope_local_label(const MachineScope *scope, const char *name);
// The names and the machine's memory, for expression_evaluate. `scope` must outlive the result.
ExpressionScope machine_scope_for_expressions(const MachineScope *scope);

#endif
