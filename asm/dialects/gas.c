#include "asm/dialects/dialects.h"

const AsmDialectRules asm_gas_rules = {"gas", .dot_labels_are_plain = true};
