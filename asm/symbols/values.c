#include "asm/symbols/symbols.h"

#include "asm/dialects/dialects.h"
#include "asm/index/index.h"
#include "asm/messages.h"
#include "asm/output/output.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

// A symbol may wait on a later one, and that on another. CHAIN_LIMIT bounds the recursion: it
// counts the levels of all the expressions in such a chain.
enum { CHAIN_LIMIT = 4000, KEPT_NODE_STEPS = 8 };

typedef enum { WAITING, IN_PROGRESS, KNOWN, BROKEN } PendingState;

// The value of a symbol whose expression names a later symbol, or is in error.
typedef struct AsmPendingValue {
    AsmNode *tree;
    AsmDefinition *definition;
    AsmSite site;
    uint32_t column;
    PendingState state;
    size_t guess_number; // of the guess for which `value` was worked out from the pass before
    int64_t value;
} AsmPendingValue;

// Bytes to fill in, or an assertion to check, once every symbol is known.
typedef struct AsmFixup {
    AsmNode *tree;
    union {
        uint8_t *target;
        const AsmNode *message; // of an assertion
    };
    AsmSite site;
    int32_t here;
    uint32_t field : 8;
    uint32_t count : 24;
} AsmFixup;

// A value that was needed before it was known. The end of the pass checks it.
typedef struct AsmGuess {
    AsmNode *tree;
    AsmSite site;
    int64_t value;
} AsmGuess;

typedef enum { BOUND_KNOWN, BOUND_LATER, BOUND_FAILED } Binding;

typedef struct {
    AsmEvaluator evaluator;
    Assembler *as;
    bool used_old_value; // from the pass before
} Computation;

static Binding become_number(AsmNode *node, int64_t number) {
    node->kind = ASM_NODE_NUMBER;
    node->number = number;
    return BOUND_KNOWN;
}

static bool is_named(const AsmNode *node, const char *name) {
    return node->kind == ASM_NODE_NAME && strcasecmp(node->name->text, name) == 0;
}

static inline Binding bind(Assembler *as, AsmNode *node);

__attribute__((noinline)) static Binding bind_name(Assembler *as, AsmNode *node) {
    if (!asm_qualify_name(as, node)) {
        return BOUND_FAILED;
    }
    if (node->kind == ASM_NODE_NUMBER) {
        return BOUND_KNOWN;
    }
    AsmName *name = node->name;
    name->case_leader->is_used = name->is_used_as_spelled = true;
    asm_note_use(as, name, node->column);
    const AsmDefinition *definition = asm_find_definition(as, name);
    if (!asm_is_defined_in_pass(as, definition)) {
        int64_t number = 0;
        if (as->pass.dialect.has_8080_mnemonics && asm_intel_register_value(as, node, &number)) {
            return become_number(node, number);
        }
        const bool is_counter = name->length == strlen("asmpc") && is_named(node, "asmpc");
        return is_counter && !asm_name_is_symbol(name) ? become_number(node, as->pass.here)
                                                       : BOUND_LATER;
    }
    // A public symbol of just this spelling would come first, and a later module may have one.
    if (definition != name->definition && as->module_count > 1 && asm_may_import(as, name)) {
        return BOUND_LATER;
    }
    if (!definition->pending) {
        return become_number(node, definition->value);
    }
    node->kind = ASM_NODE_PENDING;
    node->pending = definition->pending;
    return BOUND_LATER;
}

__attribute__((noinline)) static Binding bind_call(Assembler *as, AsmNode *node) {
    const AsmNode *function = node->left;
    AsmNode *argument = node->right;
    if (is_named(function, "defined") && argument->kind == ASM_NODE_NAME) {
        if (!asm_qualify_name(as, argument)) {
            return BOUND_FAILED;
        }
        const bool is_defined = argument->kind == ASM_NODE_NAME &&
                                asm_is_defined_yet(as, argument->name, argument->column);
        return become_number(node, is_defined ? ASM_TRUE_VALUE : 0);
    }
    if (is_named(function, "lo") || is_named(function, "hi")) {
        node->kind = is_named(function, "lo") ? ASM_NODE_LOW : ASM_NODE_HIGH;
        node->left = argument;
        node->right = NULL;
        return bind(as, argument);
    }
    if (is_named(function, "sqrt")) {
        node->kind = ASM_NODE_SQUARE_ROOT;
        node->right = node->left;
        node->left = argument;
        *node->right = (AsmNode){.kind = ASM_NODE_NUMBER, .column = asm_node_start(argument)};
        return bind(as, argument);
    }
    if (is_named(function, "sin") || is_named(function, "cos")) {
        asm_hold_error(as, function->column, "write %s(angle, turn, amplitude)",
                       function->name->text);
        return BOUND_FAILED;
    }
    asm_hold_error(as, asm_node_start(argument) - 1, "expected an operator before this bracket");
    return BOUND_FAILED;
}

__attribute__((noinline)) static Binding bind_branch(Assembler *as, AsmNode *node) {
    const Binding left = bind(as, node->left);
    const Binding right = node->right && left != BOUND_FAILED ? bind(as, node->right) : BOUND_KNOWN;
    const Binding both = left > right ? left : right;
    as->steps += both == BOUND_LATER ? KEPT_NODE_STEPS : 0;
    return both;
}

// Replaces what may change later (`$`, variables, local names) with what it means here.
static inline Binding bind(Assembler *as, AsmNode *node) {
    if (node->kind == ASM_NODE_NAME) {
        return bind_name(as, node);
    }
    if (node->kind <= ASM_NODE_STRING) {
        return BOUND_KNOWN;
    }
    return node->kind == ASM_NODE_HERE   ? become_number(node, as->pass.here)
           : node->kind == ASM_NODE_CALL ? bind_call(as, node)
                                         : bind_branch(as, node);
}

void asm_zero_unknown_names(Assembler *as, AsmNode *tree) {
    if (tree->kind == ASM_NODE_NAME) {
        if (bind_name(as, tree) != BOUND_KNOWN) {
            become_number(tree, 0);
        }
    } else if (tree->kind > ASM_NODE_CALL) {
        asm_zero_unknown_names(as, tree->left);
        if (tree->right) {
            asm_zero_unknown_names(as, tree->right);
        }
    }
}

static bool compute(Computation *computation, const AsmNode *tree, int64_t *value);

static void report_circular_definition(Assembler *as, const AsmPendingValue *pending) {
    const AsmSite site = as->site;
    as->site = pending->site;
    asm_hold_error(as, pending->column, "'%s' is defined in terms of itself",
                   pending->definition->name->text);
    if (site.order != pending->site.order) {
        asm_hold_note(as, site.file, site.line, "the circle closes here");
    }
    as->site = site;
}

static bool pending_value(Computation *outer, AsmPendingValue *pending, int64_t *value) {
    Assembler *as = outer->as;
    if (pending->state != WAITING) {
        if (pending->state == IN_PROGRESS && as->is_finishing) {
            report_circular_definition(as, pending);
        }
        *value = pending->value;
        return pending->state == KNOWN;
    }
    const size_t guess_number = as->pass.guesses.count + 1;
    if (pending->guess_number == guess_number && !as->is_finishing) {
        *value = pending->value;
        outer->used_old_value = true;
        return true;
    }
    const uint32_t levels = pending->tree->height + 1U;
    if (as->pass.evaluation_depth + levels > CHAIN_LIMIT) {
        return asm_report_fatal_error(
            as, 0, "symbols wait on later ones in a chain past the limit of %d", CHAIN_LIMIT);
    }
    const AsmSite site = as->site;
    asm_return_to_site(as, pending->site);
    as->pass.evaluation_depth += levels;
    pending->state = IN_PROGRESS;
    Computation inner = {outer->evaluator, as};
    const bool ok = compute(&inner, pending->tree, value);
    pending->value = *value;
    pending->guess_number = ok ? guess_number : 0;
    pending->state = ok && !inner.used_old_value ? KNOWN : as->is_finishing ? BROKEN : WAITING;
    outer->used_old_value |= inner.used_old_value;
    as->pass.evaluation_depth -= levels;
    asm_return_to_site(as, site);
    return ok;
}

static bool name_value(Computation *computation, const AsmNode *node, int64_t *value) {
    Assembler *as = computation->as;
    const AsmDefinition *definition = asm_find_anywhere(as, node->name);
    // Which module's symbol a name stands for is not sure until all have been read.
    computation->used_old_value |=
        as->module_count > 1 && !as->is_finishing && definition != node->name->definition;
    if (!definition && as->is_finishing) {
        definition = asm_find_file_wide_label(as, node->name, node->column);
    }
    if (!definition) {
        if (!as->is_finishing || asm_intel_opcode_value(as, node->name, value)) {
            return as->is_finishing;
        }
        if (!asm_try_dots_as_label_marks(as, node->name)) {
            asm_report_undefined(as, node->name, node->column);
        }
        return false;
    }
    const bool is_imported = definition->is_public && definition != node->name->definition;
    if (definition->is_reassigned && as->is_finishing && !is_imported &&
        !as->pass.dialect.variables_look_ahead) {
        asm_hold_error(as, node->column, "'%s' is used before it is first set", node->name->text);
        asm_hold_note(as, definition->file, definition->line, "it is first set here");
        return false;
    }
    if (asm_is_defined_in_pass(as, definition) && definition->pending) {
        return pending_value(computation, definition->pending, value);
    }
    computation->used_old_value |=
        !asm_is_defined_in_pass(as, definition) || definition->kind == ASM_DEFINED_VARIABLE;
    computation->used_old_value &= !as->is_finishing;
    *value = definition->value;
    return true;
}

static bool leaf_value(AsmEvaluator *evaluator, const AsmNode *node, int64_t *value) {
    Computation *computation = (Computation *)evaluator;
    if (!asm_count_steps(computation->as, 1)) {
        return false;
    }
    return node->kind == ASM_NODE_PENDING ? pending_value(computation, node->pending, value)
                                          : name_value(computation, node, value);
}

// Reports a failure only at the end of the pass, since until then a later symbol might mend it.
static bool compute(Computation *computation, const AsmNode *tree, int64_t *value) {
    Assembler *as = computation->as;
    as->steps += tree->height;
    if (asm_tree_evaluate(&computation->evaluator, tree, value)) {
        return true;
    }
    if (computation->evaluator.fault && as->is_finishing) {
        asm_hold_error(as, computation->evaluator.fault_column, "%s", computation->evaluator.fault);
    }
    return false;
}

static Computation new_computation(Assembler *as) {
    return (Computation){{.leaf = leaf_value}, as};
}

// Binds the tree, and gives its value if that is known. Otherwise the tree is needed later, so this
// statement's trees are kept.
static inline Binding try_value(Assembler *as, AsmNode *tree, int64_t *value) {
    const Binding binding = tree->kind == ASM_NODE_NUMBER ? BOUND_KNOWN : bind(as, tree);
    if (tree->kind == ASM_NODE_NUMBER) {
        *value = tree->number;
        return binding;
    }
    if (binding != BOUND_KNOWN) {
        as->pass.keeps_trees = true;
        return binding;
    }
    AsmEvaluator evaluator = {0};
    if (!asm_tree_evaluate(&evaluator, tree, value)) {
        asm_hold_error(as, evaluator.fault_column, "%s", evaluator.fault);
        return BOUND_FAILED;
    }
    return BOUND_KNOWN;
}

static bool apply(Assembler *as, const AsmFixup *fixup, int64_t value) {
    if (fixup->field == ASM_FIELD_TRUTH) {
        const AsmNode *message = fixup->message;
        return value || asm_report_operand_error(
                            as, fixup->tree, "assertion failed%s%.*s", message ? ": " : "",
                            message ? (int)message->string.length : 0,
                            message ? (const char *)message->string.bytes : "");
    }
    if (!asm_store_field(as, fixup->field, value, fixup->here, fixup->tree, fixup->target)) {
        return false;
    }
    if (fixup->count > 1) {
        memset(fixup->target, *fixup->target, fixup->count);
    }
    return true;
}

__attribute__((always_inline)) static inline bool defer(Assembler *as, AsmFixup fixup) {
    LIST_APPEND(&as->pass.fixups, (AsmFixup){fixup.tree,
                                             {fixup.target},
                                             as->site,
                                             (int32_t)as->pass.here,
                                             fixup.field,
                                             fixup.count});
    return asm_count_steps(as, KEPT_NODE_STEPS);
}

static bool apply_or_defer(Assembler *as, AsmFixup fixup) {
    int64_t value = 0;
    const Binding binding = try_value(as, fixup.tree, &value);
    fixup.here = (int32_t)as->pass.here;
    return binding == BOUND_LATER ? defer(as, fixup)
                                  : binding == BOUND_KNOWN && apply(as, &fixup, value);
}

bool asm_put_value(Assembler *as, AsmNode *tree, AsmField field, uint8_t *target) {
    int64_t value = 0;
    const Binding binding = try_value(as, tree, &value);
    if (binding == BOUND_LATER) {
        return defer(as, (AsmFixup){tree, {target}, .field = (uint8_t)field});
    }
    return binding == BOUND_KNOWN && asm_store_field(as, field, value, as->pass.here, tree, target);
}

bool asm_put_fill(Assembler *as, AsmNode *tree, uint8_t *target, size_t count) {
    // A mistake in the value counts even if no byte takes it.
    return apply_or_defer(as, (AsmFixup){tree,
                                         {count ? target : &as->pass.unused_byte},
                                         .field = ASM_FIELD_BYTE,
                                         .count = count & 0xFFFFFF});
}

bool asm_require_true(Assembler *as, AsmNode *tree, const AsmNode *message) {
    return apply_or_defer(as, (AsmFixup){tree, .message = message, .field = ASM_FIELD_TRUTH});
}

static bool known_or_guessed(Assembler *as, AsmNode *tree, int64_t first_guess, int64_t *value) {
    const Binding binding = try_value(as, tree, value);
    if (binding != BOUND_LATER) {
        return binding == BOUND_KNOWN;
    }
    Computation computation = new_computation(as);
    const bool ok = compute(&computation, tree, value);
    *value = ok ? *value : first_guess;
    if (!ok || computation.used_old_value) {
        LIST_APPEND(&as->pass.guesses, (AsmGuess){tree, as->site, *value});
    }
    return true;
}

bool asm_layout_value(Assembler *as, AsmNode *tree, const char *what, int64_t lowest,
                      int64_t highest, int64_t *value) {
    return known_or_guessed(as, tree, lowest > 0 ? lowest : 0, value) &&
           asm_check_range(as, tree, what, *value, lowest, highest);
}

bool asm_address_value(Assembler *as, AsmNode *tree, const char *what, int64_t lowest,
                       int64_t highest, int64_t *value) {
    const size_t guess_count = as->pass.guesses.count;
    if (!known_or_guessed(as, tree, as->pass_number == 1 ? ASM_PROBE_VALUE : 0, value)) {
        return false;
    }
    return (*value == ASM_PROBE_VALUE && as->pass.guesses.count > guess_count &&
            as->pass_number == 1) ||
           asm_check_range(as, tree, what, *value, lowest, highest);
}

static bool fits_symbol(Assembler *as, const AsmNode *tree, int64_t value) {
    return asm_check_range(as, tree, "a symbol's value", value, INT32_MIN, UINT32_MAX);
}

bool asm_assign_symbol(Assembler *as, AsmName *name, uint32_t column, int how, AsmNode *tree) {
    int64_t value = 0;
    Binding binding = tree ? try_value(as, tree, &value) : BOUND_FAILED;
    if (binding == BOUND_KNOWN && !fits_symbol(as, tree, value)) {
        binding = BOUND_FAILED;
    }
    name = asm_name_to_define(as, name);
    if (how == ASM_ASSIGN_CONSTANT) {
        // Two included files may well agree on a name.
        const AsmDefinition *earlier = asm_earlier_constant(as, name);
        if (earlier && binding == BOUND_KNOWN && !earlier->pending && earlier->value == value) {
            return true;
        }
    } else {
        name = asm_variable_spelling(as, name, column, how == ASM_ASSIGN_VARIABLE_IN_ANY_CASE);
    }
    AsmDefinition *definition = asm_define_symbol(
        as, name, column, how == ASM_ASSIGN_CONSTANT ? ASM_DEFINED_CONSTANT : ASM_DEFINED_VARIABLE);
    if (!definition) {
        return false;
    }
    if (binding == BOUND_KNOWN) {
        definition->value = value;
    } else {
        definition->pending =
            ARENA_NEW(&as->pass.arena, AsmPendingValue, tree, definition, as->site, column,
                      binding == BOUND_LATER ? WAITING : BROKEN);
        LIST_APPEND(&as->pass.pendings, definition->pending);
    }
    asm_list_definition(as, definition);
    return binding != BOUND_FAILED;
}

int64_t asm_pending_value(const AsmPendingValue *pending) {
    return pending->value;
}

bool asm_has_value(const AsmDefinition *definition) {
    const AsmPendingValue *pending = definition->pending;
    // A result that is too large for a symbol is known, but is never stored in the definition.
    return !pending || (pending->state == KNOWN && pending->value == definition->value);
}

static void finish_pendings(Assembler *as) {
    for (size_t i = 0; i < as->pass.pendings.count; i++) {
        AsmPendingValue *pending = as->pass.pendings.items[i];
        Computation computation = new_computation(as);
        int64_t value = 0;
        asm_return_to_site(as, pending->site);
        if (pending_value(&computation, pending, &value) && fits_symbol(as, pending->tree, value) &&
            pending->definition->pending == pending) {
            pending->definition->value = value;
        }
    }
}

static void check_guesses(Assembler *as) {
    const AsmGuess *first_wrong = NULL;
    const AsmGuess *circular = NULL;
    for (size_t i = 0; i < as->pass.guesses.count; i++) {
        const AsmGuess *guess = &as->pass.guesses.items[i];
        Computation computation = new_computation(as);
        int64_t value = 0;
        asm_return_to_site(as, guess->site);
        if (!compute(&computation, guess->tree, &value)) {
            // The probe has put later addresses out of range, and errors about those would hide
            // this one. The next pass guesses 0 instead.
            as->pass.must_repeat |= guess->value == ASM_PROBE_VALUE && as->pass_number == 1;
        } else if (value != guess->value) {
            first_wrong = first_wrong ? first_wrong : guess;
        } else if (value == ASM_PROBE_VALUE && !circular) {
            circular = guess;
        }
    }
    as->pass.must_repeat |= first_wrong != NULL;
    if (circular || (first_wrong && as->pass_number == ASM_PASS_LIMIT)) {
        const AsmGuess *culprit = circular ? circular : first_wrong;
        as->site = culprit->site;
        asm_report_fatal_error(as, asm_node_start(culprit->tree),
                               "this value depends on what this line does%s",
                               circular ? "" : ", and never settles");
    }
}

const AsmNode *asm_return_to_fixup(Assembler *as, size_t index) {
    asm_return_to_site(as, as->pass.fixups.items[index].site);
    return as->pass.fixups.items[index].tree;
}

void asm_finish_values(Assembler *as) {
    finish_pendings(as);
    check_guesses(as);
    for (size_t i = 0; i < as->pass.fixups.count && !as->pass.must_repeat && !as->is_refused; i++) {
        const AsmFixup *fixup = &as->pass.fixups.items[i];
        Computation computation = new_computation(as);
        int64_t value = 0;
        asm_return_to_site(as, fixup->site);
        if (compute(&computation, fixup->tree, &value)) {
            apply(as, fixup, value);
        }
    }
}
