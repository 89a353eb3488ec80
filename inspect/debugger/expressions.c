// Expressions in the assembler's language and in BASIC, worked out from the machine as it stands.
#include "basic/evaluate.h"
#include "inspect/debugger/state.h"

#include <inttypes.h>
#include <stdlib.h>

struct DebugExpression {
    char *text;
    Expression *assembly; // one of these two is NULL
    BasicExpression *basic;
};

static bool look_up(const MachineScope *scope, const char *name, int64_t *value) {
    const Symbol *label =
        *name == '@' ? symbols_find(debugger_basic_labels(scope->owner), name) : NULL;
    if (label) {
        *value = label->value;
    }
    return label || machine_scope_look_up(scope, name, value);
}

MachineScope debugger_scope(const Debugger *debugger) {
    return (MachineScope){
        .machine = debugger->machine,
        .program = debugger_symbols(debugger),
        .compiled = &debugger->info->map->compiled,
        .firmware = debugger->info->firmware,
        .label_here = debugger->info->labels[debugger->machine->cpu.registers.pc],
        .has_cycles = true,
        .cycles = debugger_cycles(debugger),
        .look_up = debugger_basic_labels(debugger)->count ? look_up : NULL,
        .owner = (void *)debugger,
    };
}

bool debugger_evaluate(const Debugger *debugger, Context *context,
                       const DebugExpression *expression, DebugValue *value) {
    const MachineScope names = debugger_scope(debugger);
    const ExpressionScope scope = machine_scope_for_expressions(&names);
    if (expression->assembly) {
        // Clearing the large BASIC part too would slow every condition.
        value->language = DEBUG_ASSEMBLY;
        return expression_evaluate(context, expression->assembly, &scope, &value->integer);
    }
    *value = (DebugValue){DEBUG_BASIC};
    const bool ok =
        basic_expression_evaluate(context, expression->basic, debugger_memory(debugger),
                                  (BasicHostNames){scope.look_up, scope.target}, &value->basic);
    const double number = value->basic.number;
    value->integer = number > -1e18 && number < 1e18 ? (int64_t)number : 0;
    return ok;
}

typedef struct {
    Context *context;
    Location where;
} Doubter;

static bool look_up_with_doubt(const MachineScope *scope, const char *name, int64_t *value) {
    const Doubter *doubter = scope->owner;
    const uint8_t meanings = machine_scope_meanings(scope, name);
    if (__builtin_popcount(meanings) > 1) {
        Buffer ways = {0};
        machine_scope_append_spellings(&ways, meanings, name);
        machine_scope_warn_ambiguous(doubter->context, doubter->where, name, &ways);
        buffer_free(&ways);
    }
    return machine_scope_look_up(scope, name, value);
}

DebugExpression *debugger_parse(const Debugger *debugger, Context *context, Location where,
                                DebugLanguage language, const char *text) {
    MachineScope names = debugger_scope(debugger);
    Doubter doubter = {context, where};
    if (language != DEBUG_BASIC) {
        names.look_up = look_up_with_doubt;
        names.owner = &doubter;
    }
    const ExpressionScope scope = machine_scope_for_expressions(&names);
    if (!*text) {
        emit_error(context, where, "an expression is missing");
        return NULL;
    }
    DebugExpression *expression = allocate(1, sizeof *expression);
    expression->text = copy_string(text);
    bool ok = false;
    if (language == DEBUG_BASIC) {
        expression->basic = basic_expression_parse(context, where, text,
                                                   (BasicHostNames){scope.look_up, scope.target});
        ok = expression->basic != NULL;
    } else {
        // Evaluating it once finds a misspelt name now, and not in the middle of a run.
        int64_t value = 0;
        expression->assembly =
            expression_parse(context, (Location){where.file, where.line, 1, text}, text);
        ok = expression->assembly &&
             expression_evaluate(context, expression->assembly, &scope, &value);
    }
    if (!ok) {
        debugger_expression_free(expression);
        return NULL;
    }
    return expression;
}

const char *debugger_expression_text(const DebugExpression *expression) {
    return expression->text;
}

void debugger_expression_free(DebugExpression *expression) {
    if (expression) {
        free(expression->text);
        expression_free(expression->assembly);
        basic_expression_free(expression->basic);
        free(expression);
    }
}

bool debugger_evaluate_text(const Debugger *debugger, Context *context, Location where,
                            DebugLanguage language, const char *text, DebugValue *value) {
    *value = (DebugValue){language};
    DebugExpression *expression = debugger_parse(debugger, context, where, language, text);
    const bool ok = expression && debugger_evaluate(debugger, context, expression, value);
    debugger_expression_free(expression);
    return ok;
}

bool debugger_evaluate_address(const Debugger *debugger, Context *context, Location where,
                               const char *text, uint16_t *address) {
    DebugValue value;
    const MachineScope names = debugger_scope(debugger);
    if (!machine_scope_address_of(&names, text, &value.integer) &&
        !debugger_evaluate_text(debugger, context, where, DEBUG_ASSEMBLY, text, &value)) {
        return false;
    }
    *address = (uint16_t)value.integer;
    return (value.integer >= INT16_MIN && value.integer <= UINT16_MAX) ||
           report_error(context, where, "an address must be from %d to %d, not %" PRId64, INT16_MIN,
                        UINT16_MAX, value.integer);
}
