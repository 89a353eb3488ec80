// The names that test scripts and the debugger give to the parts of a machine, in any letter case:
//   a f b c d e h l i r ixh ixl iyh iyl   af bc de hl ix iy sp pc $
//   af' bc' de' hl'   im iff1 iff2
// and the flags, as 0 or 1:
//   carry zero sign parity overflow half_carry subtract   cf zf sf pf hf nf
#ifndef INSPECT_ANALYSIS_SCOPE_H
#define INSPECT_ANALYSIS_SCOPE_H

#include "common/report.h"
#include "common/symbols.h"
#include "emu/machine/machine.h"

typedef struct {
    const Machine *machine;
    const SymbolList *program;  // may be NULL
    const SymbolList *firmware; // the names in sorcerer.inc; may be NULL
} MachineScope;

// The width in bits of the register or flag: 1, 2, 8 or 16. 0 if `name` is neither.
uint8_t register_bits(const char *name);
// False if `name` is neither.
bool register_get(const Registers *registers, const char *name, int64_t *value);
// False, after a message, if there is no such name or the value does not fit. Negative values are
// taken in two's complement, and any value but 0 sets a flag.
bool register_set(Context *context, Location where, Registers *registers, const char *name,
                  int64_t value);

// Looks among the registers, the program's symbols, the flags and the firmware's names, in turn.
bool machine_scope_look_up(const MachineScope *scope, const char *name, int64_t *value);

#endif
