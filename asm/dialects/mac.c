#include "asm/dialects/dialects.h"

const AsmDialectRules asm_mac_rules = {
    "mac", .spelling = {.dollar_is_filler = true, .bang_ends_statement = true},
    .has_8080_mnemonics = true, .org_may_patch = true};
