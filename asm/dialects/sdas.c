#include "asm/dialects/dialects.h"

const AsmDialectRules asm_sdas_rules = {"sdas", .spelling = {.hash_is_immediate = true}};
