#include "asm/dialects/dialects.h"

const AsmDialectRules asm_m80_rules = {"m80", .takes_either_kind = true,
                                       .dollar_moves_in_list = true, .org_may_patch = true};
