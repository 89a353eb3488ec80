#include "asm/dialects/dialects.h"

const AsmDialectRules asm_sjasmplus_rules = {"sjasmplus", .spelling = {.order = &asm_c_order}};
