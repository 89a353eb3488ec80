#include "asm/dialects/dialects.h"

const AsmDialectRules asm_tasm_rules = {"tasm", .cuts_values = true};
