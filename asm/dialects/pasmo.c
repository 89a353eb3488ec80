#include "asm/dialects/dialects.h"

const AsmDialectRules asm_pasmo_rules = {"pasmo", .spelling = {.drops_stray_backslash = true}};
