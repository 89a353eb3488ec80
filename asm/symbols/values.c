#include "asm/symbols/values.h"

#include "asm/dialects/intel.h"
#include "asm/messages.h"
#include "asm/output/listing.h"
#include "asm/symbols/definitions.h"
#include "asm/symbols/scopes.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

// Counts the levels of expressions in a chain of symbols that each name a later one.
enum { CHAIN_LIMIT = 4000, KEPT_NODE_STEPS = 8 };

typedef enum { WAITING, IN_PROGRESS, KNOWN, BROKEN } PendingState;

typedef struct Pending {
    Node *tree;
    Definition *definition;
    Site site;
    uint32_t column;
    PendingState state;
    size_t guess_number; // of the guess for which `value` was worked out from the pass before
    int64_t value;
} Pending;

typedef struct Fixup {
    Node *tree;
    union {
        uint8_t *target;
        const Node *message; // of an assertion
    };
    Site site;
    int32_t here;
    uint32_t field : 8;
    uint32_t count : 24;
} Fixup;

typedef struct Guess {
    Node *tree;
    Site site;
    int64_t value;
} Guess;

typedef enum { BOUND_KNOWN, BOUND_LATER, BOUND_FAILED } Binding;

typedef struct {
    Evaluator evaluator;
    Assembler *as;
    bool used_old_value; // from the pass before
} Computation;

static Binding become_number(Node *node, int64_t number) {
    node->kind = NODE_NUMBER;
    node->number = number;
    return BOUND_KNOWN;
}

static bool is_named(const Node *node, const char *name) {
    return node->kind == NODE_NAME && strcasecmp(node->name->text, name) == 0;
}

static Binding bind(Assembler *as, Node *node);

static Binding bind_name(Assembler *as, Node *node) {
    if (!qualify_name(as, node)) {
        return BOUND_FAILED;
    }
    if (node->kind == NODE_NUMBER) {
        return BOUND_KNOWN;
    }
    Name *name = node->name;
    name->leader->is_used = true;
    list_reference(as, name);
    const Definition *definition = find_definition(as, name);
    if (!is_current(as, definition)) {
        const bool is_counter = name->length == strlen("asmpc") && is_named(node, "asmpc");
        return is_counter && !name_is_symbol(name) ? become_number(node, as->pass.here)
                                                   : BOUND_LATER;
    }
    if (!definition->pending) {
        return become_number(node, definition->value);
    }
    node->kind = NODE_PENDING;
    node->pending = definition->pending;
    return BOUND_LATER;
}

static Binding bind_call(Assembler *as, Node *node) {
    const Node *function = node->left;
    Node *argument = node->right;
    if (is_named(function, "defined") && argument->kind == NODE_NAME) {
        if (!qualify_name(as, argument)) {
            return BOUND_FAILED;
        }
        const bool is_defined =
            argument->kind == NODE_NAME && is_defined_yet(as, argument->name, argument->column);
        return become_number(node, is_defined ? TRUE_VALUE : 0);
    }
    if (is_named(function, "lo") || is_named(function, "hi")) {
        node->kind = is_named(function, "lo") ? NODE_LOW : NODE_HIGH;
        node->left = argument;
        node->right = NULL;
        return bind(as, argument);
    }
    hold_error(as, node_start(argument) - 1, "expected an operator before this bracket");
    return BOUND_FAILED;
}

// Replaces what may change later (`$`, variables, local names) with what it means here.
static Binding bind(Assembler *as, Node *node) {
    switch (node->kind) {
    case NODE_NUMBER:
    case NODE_STRING:
        return BOUND_KNOWN;
    case NODE_HERE:
        return become_number(node, as->pass.here);
    case NODE_NAME:
        return bind_name(as, node);
    case NODE_CALL:
        return bind_call(as, node);
    default:
        break;
    }
    const Binding left = bind(as, node->left);
    const Binding right = node->right && left != BOUND_FAILED ? bind(as, node->right) : BOUND_KNOWN;
    const Binding both = left > right ? left : right;
    as->steps += both == BOUND_LATER ? KEPT_NODE_STEPS : 0;
    return both;
}

static bool compute(Computation *computation, const Node *tree, int64_t *value);

static void report_circle(Assembler *as, const Pending *pending) {
    const Site site = as->site;
    as->site = pending->site;
    hold_error(as, pending->column, "'%s' is defined in terms of itself",
               pending->definition->name->text);
    if (site.order != pending->site.order) {
        hold_note(as, site.file, site.line, "the circle closes here");
    }
    as->site = site;
}

static bool pending_value(Computation *outer, Pending *pending, int64_t *value) {
    Assembler *as = outer->as;
    if (pending->state != WAITING) {
        if (pending->state == IN_PROGRESS && as->is_finishing) {
            report_circle(as, pending);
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
        return refuse_source(as, 0, "symbols wait on later ones in a chain past the limit of %d",
                             CHAIN_LIMIT);
    }
    const Site site = as->site;
    as->site = pending->site;
    as->pass.evaluation_depth += levels;
    pending->state = IN_PROGRESS;
    Computation inner = {outer->evaluator, as};
    const bool ok = compute(&inner, pending->tree, value);
    pending->value = *value;
    pending->guess_number = ok ? guess_number : 0;
    pending->state = ok && !inner.used_old_value ? KNOWN : as->is_finishing ? BROKEN : WAITING;
    outer->used_old_value |= inner.used_old_value;
    as->pass.evaluation_depth -= levels;
    as->site = site;
    return ok;
}

static bool name_value(Computation *computation, const Node *node, int64_t *value) {
    Assembler *as = computation->as;
    const Definition *definition = find_definition(as, node->name);
    if (!definition && as->is_finishing) {
        definition = find_file_label(as, node->name, node->column);
    }
    if (!definition) {
        if (!as->is_finishing || opcode_value(as, node->name, value)) {
            return as->is_finishing;
        }
        if (!try_dots_as_label_marks(as, node->name)) {
            report_undefined(as, node->name, node->column);
        }
        return false;
    }
    if (definition->is_reassigned && as->is_finishing) {
        hold_error(as, node->column, "'%s' is used before it is first set", node->name->text);
        hold_note(as, definition->file, definition->line, "it is first set here");
        return false;
    }
    if (is_current(as, definition) && definition->pending) {
        return pending_value(computation, definition->pending, value);
    }
    computation->used_old_value |=
        !is_current(as, definition) || definition->kind == DEFINED_VARIABLE;
    computation->used_old_value &= !as->is_finishing;
    *value = definition->value;
    return true;
}

static bool leaf_value(Evaluator *evaluator, const Node *node, int64_t *value) {
    Computation *computation = (Computation *)evaluator;
    if (!spend(computation->as, 1)) {
        return false;
    }
    return node->kind == NODE_PENDING ? pending_value(computation, node->pending, value)
                                      : name_value(computation, node, value);
}

// Says nothing of a failure that a later symbol might mend.
static bool compute(Computation *computation, const Node *tree, int64_t *value) {
    Assembler *as = computation->as;
    as->steps += tree->height;
    if (tree_evaluate(&computation->evaluator, tree, value)) {
        return true;
    }
    if (computation->evaluator.fault && as->is_finishing) {
        hold_error(as, computation->evaluator.fault_column, "%s", computation->evaluator.fault);
    }
    return false;
}

static Computation new_computation(Assembler *as) {
    return (Computation){{.leaf = leaf_value}, as};
}

// Binds the tree, and gives its value if that is known. A tree that is not is kept from being
// wound back with the statement's others.
static inline Binding try_value(Assembler *as, Node *tree, int64_t *value) {
    const Binding binding = bind(as, tree);
    if (tree->kind == NODE_NUMBER) {
        *value = tree->number;
        return binding;
    }
    if (binding != BOUND_KNOWN) {
        as->pass.keeps_trees = true;
        return binding;
    }
    Evaluator evaluator = {0};
    if (!tree_evaluate(&evaluator, tree, value)) {
        hold_error(as, evaluator.fault_column, "%s", evaluator.fault);
        return BOUND_FAILED;
    }
    return BOUND_KNOWN;
}

static bool apply(Assembler *as, const Fixup *fixup, int64_t value) {
    if (fixup->field == FIELD_TRUTH) {
        const Node *message = fixup->message;
        return value || fail(as, node_start(fixup->tree), "assertion failed%s%.*s",
                             message ? ": " : "", message ? (int)message->string.length : 0,
                             message ? (const char *)message->string.bytes : "");
    }
    if (!store_field(as, fixup->field, value, fixup->here, fixup->tree, fixup->target)) {
        return false;
    }
    if (fixup->count > 1) {
        memset(fixup->target, *fixup->target, fixup->count);
    }
    return true;
}

static inline bool settle(Assembler *as, Fixup fixup) {
    int64_t value = 0;
    const Binding binding = try_value(as, fixup.tree, &value);
    fixup.here = (int32_t)as->pass.here;
    if (binding == BOUND_LATER) {
        fixup.site = as->site;
        LIST_APPEND(&as->pass.fixups, fixup);
        return spend(as, KEPT_NODE_STEPS);
    }
    return binding == BOUND_KNOWN && apply(as, &fixup, value);
}

bool put_value(Assembler *as, Node *tree, Field field, uint8_t *target) {
    if (tree->kind == NODE_NUMBER) {
        return store_field(as, field, tree->number, as->pass.here, tree, target);
    }
    return settle(as, (Fixup){tree, {target}, .field = (uint8_t)field});
}

bool put_fill(Assembler *as, Node *tree, uint8_t *target, size_t count) {
    // A mistake in the value counts even if no byte takes it.
    return settle(as, (Fixup){tree,
                              {count ? target : &as->pass.unused_byte},
                              .field = FIELD_BYTE,
                              .count = count & 0xFFFFFF});
}

bool require_truth(Assembler *as, Node *tree, const Node *message) {
    return settle(as, (Fixup){tree, .message = message, .field = FIELD_TRUTH});
}

static bool known_or_guessed(Assembler *as, Node *tree, int64_t first_guess, int64_t *value) {
    const Binding binding = try_value(as, tree, value);
    if (binding != BOUND_LATER) {
        return binding == BOUND_KNOWN;
    }
    Computation computation = new_computation(as);
    const bool ok = compute(&computation, tree, value);
    *value = ok ? *value : first_guess;
    if (!ok || computation.used_old_value) {
        LIST_APPEND(&as->pass.guesses, (Guess){tree, as->site, *value});
    }
    return true;
}

bool layout_value(Assembler *as, Node *tree, const char *what, int64_t lowest, int64_t highest,
                  int64_t *value) {
    return known_or_guessed(as, tree, lowest > 0 ? lowest : 0, value) &&
           check_range(as, tree, what, *value, lowest, highest);
}

bool address_value(Assembler *as, Node *tree, const char *what, int64_t lowest, int64_t highest,
                   int64_t *value) {
    const size_t guess_count = as->pass.guesses.count;
    if (!known_or_guessed(as, tree, as->pass_number == 1 ? PROBE : 0, value)) {
        return false;
    }
    return (*value == PROBE && as->pass.guesses.count > guess_count && as->pass_number == 1) ||
           check_range(as, tree, what, *value, lowest, highest);
}

static bool fits_symbol(Assembler *as, const Node *tree, int64_t value) {
    return check_range(as, tree, "a symbol's value", value, INT32_MIN, UINT32_MAX);
}

bool assign_symbol(Assembler *as, Name *name, uint32_t column, int how, Node *tree) {
    int64_t value = 0;
    Binding binding = tree ? try_value(as, tree, &value) : BOUND_FAILED;
    if (binding == BOUND_KNOWN && !fits_symbol(as, tree, value)) {
        binding = BOUND_FAILED;
    }
    name = name_to_define(as, name);
    if (how == ASSIGN_CONSTANT) {
        // Two included files may well agree on a name.
        const Definition *earlier = earlier_constant(as, name);
        if (earlier && binding == BOUND_KNOWN && !earlier->pending && earlier->value == value) {
            return true;
        }
    } else {
        name = variable_name(as, name, column, how == ASSIGN_VARIABLE_IN_ANY_CASE);
    }
    Definition *definition = define_symbol(
        as, name, column, how == ASSIGN_CONSTANT ? DEFINED_CONSTANT : DEFINED_VARIABLE);
    if (!definition) {
        return false;
    }
    if (binding == BOUND_KNOWN) {
        definition->value = value;
    } else {
        definition->pending = ARENA_NEW(&as->pass.arena, Pending, tree, definition, as->site,
                                        column, binding == BOUND_LATER ? WAITING : BROKEN);
        LIST_APPEND(&as->pass.pendings, definition->pending);
    }
    list_definition(as, definition);
    return binding != BOUND_FAILED;
}

int64_t pending_result(const Pending *pending) {
    return pending->value;
}

static void finish_pendings(Assembler *as) {
    for (size_t i = 0; i < as->pass.pendings.count; i++) {
        Pending *pending = as->pass.pendings.items[i];
        Computation computation = new_computation(as);
        int64_t value = 0;
        as->site = pending->site;
        if (pending_value(&computation, pending, &value) && fits_symbol(as, pending->tree, value) &&
            pending->definition->pending == pending) {
            pending->definition->value = value;
        }
    }
}

static void check_guesses(Assembler *as) {
    const Guess *first_wrong = NULL;
    const Guess *circular = NULL;
    for (size_t i = 0; i < as->pass.guesses.count; i++) {
        const Guess *guess = &as->pass.guesses.items[i];
        Computation computation = new_computation(as);
        int64_t value = 0;
        as->site = guess->site;
        if (!compute(&computation, guess->tree, &value)) {
            // What the probe has done to the addresses would only hide the real message.
            as->pass.must_repeat |= guess->value == PROBE && as->pass_number == 1;
        } else if (value != guess->value) {
            first_wrong = first_wrong ? first_wrong : guess;
        } else if (value == PROBE && !circular) {
            circular = guess;
        }
    }
    as->pass.must_repeat |= first_wrong != NULL;
    if (circular || (first_wrong && as->pass_number == PASS_LIMIT)) {
        const Guess *culprit = circular ? circular : first_wrong;
        as->site = culprit->site;
        refuse_source(as, node_start(culprit->tree), "this value depends on what this line does%s",
                      circular ? "" : ", and never settles");
    }
}

void finish_values(Assembler *as) {
    finish_pendings(as);
    check_guesses(as);
    for (size_t i = 0; i < as->pass.fixups.count && !as->pass.must_repeat && !as->is_refused; i++) {
        const Fixup *fixup = &as->pass.fixups.items[i];
        Computation computation = new_computation(as);
        int64_t value = 0;
        as->site = fixup->site;
        if (compute(&computation, fixup->tree, &value)) {
            apply(as, fixup, value);
        }
    }
}
