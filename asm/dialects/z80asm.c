#include "asm/dialects/dialects.h"

const AsmDialectRules asm_z80asm_rules = {"z80asm", .dot_labels_are_plain = true};
