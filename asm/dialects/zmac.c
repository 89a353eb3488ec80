#include "asm/dialects/dialects.h"

const AsmDialectRules asm_zmac_rules = {"zmac", .takes_either_kind = true};
