#include "inspect/analysis/machine_scope.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *name;
    uint8_t offset, size; // of the member of Registers that holds it
    uint8_t shift, bits;
} Field;

#define FIELD(name, member, shift, bits)                                                           \
    { name, offsetof(Registers, member), sizeof(((Registers *)0)->member), shift, bits }

// clang-format off
static const Field fields[] = {
    FIELD("a", af, 8, 8), FIELD("f", af, 0, 8), FIELD("af", af, 0, 16),
    FIELD("b", bc, 8, 8), FIELD("c", bc, 0, 8), FIELD("bc", bc, 0, 16),
    FIELD("d", de, 8, 8), FIELD("e", de, 0, 8), FIELD("de", de, 0, 16),
    FIELD("h", hl, 8, 8), FIELD("l", hl, 0, 8), FIELD("hl", hl, 0, 16),
    FIELD("ixh", ix, 8, 8), FIELD("ixl", ix, 0, 8), FIELD("ix", ix, 0, 16),
    FIELD("iyh", iy, 8, 8), FIELD("iyl", iy, 0, 8), FIELD("iy", iy, 0, 16),
    FIELD("sp", sp, 0, 16), FIELD("pc", pc, 0, 16), FIELD("$", pc, 0, 16),
    FIELD("af'", af_alt, 0, 16), FIELD("bc'", bc_alt, 0, 16),
    FIELD("de'", de_alt, 0, 16), FIELD("hl'", hl_alt, 0, 16),
    FIELD("i", i, 0, 8), FIELD("r", r, 0, 8), FIELD("im", interrupt_mode, 0, 2),
    FIELD("iff1", iff1, 0, 1), FIELD("iff2", iff2, 0, 1),
    FIELD("carry", af, 0, 1), FIELD("cf", af, 0, 1),
    FIELD("subtract", af, 1, 1), FIELD("nf", af, 1, 1),
    FIELD("parity", af, 2, 1), FIELD("overflow", af, 2, 1), FIELD("pf", af, 2, 1),
    FIELD("half_carry", af, 4, 1), FIELD("hf", af, 4, 1),
    FIELD("zero", af, 6, 1), FIELD("zf", af, 6, 1),
    FIELD("sign", af, 7, 1), FIELD("sf", af, 7, 1),
};
// clang-format on

static const struct {
    const char *prefix, *what;
} spellings[MEANINGS] = {
    [MEANING_MEASURE] = {"measured.", "the measurement"},
    [MEANING_REGISTER] = {"register.", "the register"},
    [MEANING_SYMBOL] = {"symbol.", "the program's symbol"},
    [MEANING_FLAG] = {"flag.", "the flag"},
};

const char *name_after_prefix(const char *name, const char *prefix) {
    return strncasecmp(name, prefix, strlen(prefix)) == 0 ? name + strlen(prefix) : NULL;
}

static const Field *find_field(const char *name) {
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (strcasecmp(fields[i].name, name) == 0) {
            return &fields[i];
        }
    }
    return NULL;
}

static uint16_t member_of(const Registers *registers, const Field *field) {
    const uint8_t *member = (const uint8_t *)registers + field->offset;
    uint16_t word = *member;
    if (field->size == sizeof word) {
        memcpy(&word, member, sizeof word);
    }
    return word;
}

static uint32_t mask_of(const Field *field) {
    return (1U << field->bits) - 1;
}

uint8_t register_bits(const char *name) {
    const Field *field = find_field(name);
    return field ? field->bits : 0;
}

bool register_get(const Registers *registers, const char *name, int64_t *value) {
    const Field *field = find_field(name);
    if (field) {
        *value = (uint32_t)member_of(registers, field) >> field->shift & mask_of(field);
    }
    return field != NULL;
}

bool register_set(Context *context, Location where, Registers *registers, const char *name,
                  int64_t value) {
    const Field *field = find_field(name);
    if (!field) {
        return report_error(context, where, "'%s' is not a register or a flag", name);
    }
    const bool is_mode = field->bits == 2;
    const int64_t lowest = is_mode ? 0 : -(INT64_C(1) << (field->bits - 1));
    const int64_t highest = is_mode ? 2 : mask_of(field);
    value = field->bits == 1 ? value != 0 : value;
    if (value < lowest || value > highest) {
        return report_error(context, where, "%" PRId64 " does not fit in %s", value, name);
    }
    const uint32_t mask = mask_of(field) << field->shift;
    const uint16_t word = (uint16_t)((member_of(registers, field) & ~mask) |
                                     ((uint32_t)value << field->shift & mask));
    uint8_t *member = (uint8_t *)registers + field->offset;
    if (field->size == sizeof word) {
        memcpy(member, &word, sizeof word);
    } else {
        *member = (uint8_t)word;
    }
    return true;
}

static bool symbol_value(const SymbolList *symbols, const char *name, int64_t *value) {
    const Symbol *symbol = symbols ? symbols_find(symbols, name) : NULL;
    if (symbol) {
        *value = symbol->value;
    }
    return symbol != NULL;
}

const Symbol *machine_scope_local_label(const MachineScope *scope, const char *name) {
    if (name[0] != '.' || !scope->label_here || !scope->program) {
        return NULL;
    }
    // The label here may itself be a local one, as in "draw.loop".
    const char *here = scope->label_here->name;
    char *full = format_string("%.*s%s", (int)strcspn(here + 1, ".") + 1, here, name);
    const Symbol *symbol = symbols_find(scope->program, full);
    free(full);
    return symbol;
}

static bool measure_value(const MachineScope *scope, const char *name, int64_t *value) {
    if (scope->has_cycles && strcasecmp(name, "cycles") == 0) {
        *value = (int64_t)scope->cycles;
        return true;
    }
    if (scope->has_stack_depth && strcasecmp(name, "stack_depth") == 0) {
        *value = scope->stack_depth;
        return true;
    }
    return false;
}

static CValue c_value_as_symbol(const MachineScope *scope, const char *name) {
    if (!scope->compiled || !is_compiled(scope->compiled)) {
        return (CValue){0};
    }
    const Symbol *symbol = symbols_find(scope->program, name);
    return c_value_named(scope->compiled, symbol ? symbol->name : name);
}

CValue machine_scope_c_value(const MachineScope *scope, const char *name) {
    const char *rest = name_after_prefix(name, spellings[MEANING_SYMBOL].prefix);
    const CValue value = c_value_as_symbol(scope, name);
    if (value.type) {
        return register_bits(name) < 8 ? value : (CValue){0};
    }
    return rest ? c_value_as_symbol(scope, rest) : value;
}

static bool value_as(const MachineScope *scope, Meaning meaning, const char *name, int64_t *value) {
    if (meaning == MEANING_MEASURE) {
        return measure_value(scope, name, value);
    }
    if (meaning == MEANING_SYMBOL) {
        const CValue variable = c_value_as_symbol(scope, name);
        if (variable.type) {
            *value = c_value_integer(variable, scope->machine->cpu.memory);
        }
        return variable.type || symbol_value(scope->program, name, value);
    }
    return (register_bits(name) >= 8) == (meaning == MEANING_REGISTER) &&
           register_get(&scope->machine->cpu.registers, name, value);
}

uint8_t machine_scope_meanings(const MachineScope *scope, const char *name) {
    uint8_t meanings = 0;
    for (Meaning meaning = 0; meaning < MEANINGS; meaning++) {
        int64_t value = 0;
        meanings |= (uint8_t)(value_as(scope, meaning, name, &value) << meaning);
    }
    return meanings;
}

void machine_scope_append_spellings(Buffer *out, uint8_t meanings, const char *name) {
    const char *joiner = "";
    for (Meaning meaning = 0; meaning < MEANINGS; meaning++) {
        if (meanings >> meaning & 1) {
            buffer_printf(out, "%s%s%s for %s", joiner, spellings[meaning].prefix, name,
                          spellings[meaning].what);
            joiner = ", or ";
        }
    }
}

void machine_scope_warn_ambiguous(Context *context, Location where, const char *name,
                                  const Buffer *ways) {
    report_warning(context, where, WARNING_AMBIGUOUS_NAME,
                   "'%s' could mean two things, and is taken for the first; write %s", name,
                   buffer_text(ways));
}

bool machine_scope_look_up(const MachineScope *scope, const char *name, int64_t *value) {
    const Symbol *local = machine_scope_local_label(scope, name);
    if (local) {
        *value = local->value;
        return true;
    }
    for (Meaning meaning = 0; meaning < MEANINGS; meaning++) {
        if (value_as(scope, meaning, name, value)) {
            return true;
        }
    }
    for (Meaning meaning = 0; meaning < MEANINGS; meaning++) {
        const char *rest = name_after_prefix(name, spellings[meaning].prefix);
        if (rest && value_as(scope, meaning, rest, value)) {
            return true;
        }
    }
    return symbol_value(scope->firmware, name, value);
}

static bool look_up(void *target, const char *name, int64_t *value) {
    const MachineScope *scope = target;
    return (scope->look_up ? scope->look_up : machine_scope_look_up)(scope, name, value);
}

static uint8_t read_memory(void *target, uint16_t address) {
    const MachineScope *scope = target;
    return scope->machine->cpu.memory[address];
}

bool machine_scope_address_of(const MachineScope *scope, const char *name, int64_t *value) {
    name += strspn(name, "( \t");
    const size_t length = strcspn(name, ") \t");
    if (name[length + strspn(name + length, ") \t")] || !scope->compiled ||
        !is_compiled(scope->compiled)) {
        return false;
    }
    char *bare = copy_substring(name, length);
    const CValue variable = machine_scope_c_value(scope, bare);
    free(bare);
    *value = variable.address;
    return variable.type && variable.type->kind != C_POINTER;
}

static bool look_up_address(void *target, const char *name, int64_t *value) {
    return machine_scope_address_of(target, name, value);
}

ExpressionScope machine_scope_for_expressions(const MachineScope *scope) {
    return (ExpressionScope){look_up, read_memory, (void *)scope, look_up_address};
}
