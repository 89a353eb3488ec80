#include "asm/dialects/dialects.h"

const AsmDialectRules asm_z88dk_rules = {"z88dk",
                                         .spelling = {.single_quotes = ASM_ESCAPES_ALWAYS}};
