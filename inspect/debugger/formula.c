#include "inspect/debugger/formula.h"

#include "common/charset.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/debugger/basic_expression.h"
#include "inspect/debugger/locations.h"
#include "inspect/debugger/state.h"

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

static bool look_up(void *target, const char *name, int64_t *value) {
    const Debugger *debugger = *(const Debugger **)target;
    const Image *image = debugger->info->image;
    const MachineScope scope = {debugger->machine, image ? &image->symbols : NULL,
                                debugger->info->firmware};
    const Symbol *local = name[0] == '.' ? local_label_here(debugger, name) : NULL;
    if (local || strcasecmp(name, "cycles") == 0) {
        *value = local ? local->value : (int64_t)session_cycles(debugger->session);
        return true;
    }
    return machine_scope_look_up(&scope, name, value);
}

static uint8_t read_memory(void *target, uint16_t address) {
    return (*(const Debugger **)target)->machine->cpu.memory[address];
}

bool formula_evaluate(const Debugger *debugger, Context *context, const Formula *formula,
                      Value *value) {
    const ExpressionScope scope = {look_up, read_memory, (void *)&debugger};
    *value = (Value){.is_basic = !formula->assembly};
    if (formula->assembly) {
        return expression_evaluate(context, formula->assembly, &scope, &value->integer);
    }
    const BasicScope basic = {context, debugger->where, debugger->machine->cpu.memory, &scope};
    const bool ok = basic_evaluate(&basic, formula->text, &value->basic);
    const double number = value->basic.number;
    value->integer = number > -1e18 && number < 1e18 ? (int64_t)number : 0;
    return ok;
}

// The place is the command's, and the text is the expression's own.
static Location place_for(const Debugger *debugger, const char *text) {
    return (Location){debugger->where.file, debugger->where.line, 1, text};
}

bool formula_parse(Debugger *debugger, const char *text, bool is_basic, Formula *formula) {
    const ExpressionScope scope = {look_up, read_memory, (void *)&debugger};
    *formula = (Formula){0};
    end_line(debugger);
    if (!*text) {
        return refuse(debugger, "an expression is missing");
    }
    bool ok = false;
    if (is_basic) {
        const BasicScope basic = {debugger->context, debugger->where, debugger->machine->cpu.memory,
                                  &scope};
        ok = basic_check_expression(&basic, text);
    } else {
        int64_t value = 0;
        formula->assembly = expression_parse(debugger->context, place_for(debugger, text), text);
        ok = formula->assembly &&
             expression_evaluate(debugger->context, formula->assembly, &scope, &value);
    }
    formula->text = copy_string(text);
    if (!ok) {
        formula_free(formula);
    }
    return ok;
}

void formula_free(Formula *formula) {
    free(formula->text);
    expression_free(formula->assembly);
    *formula = (Formula){0};
}

bool value_is_true(const Value *value) {
    if (!value->is_basic) {
        return value->integer != 0;
    }
    return value->basic.is_string ? value->basic.length > 0 : value->basic.number != 0;
}

// In a byte or a word, if it fits one.
static uint64_t bits_of(int64_t integer, int *width) {
    *width = integer >= INT8_MIN && integer <= UINT8_MAX     ? 8
             : integer >= INT16_MIN && integer <= UINT16_MAX ? 16
                                                             : 0;
    return *width ? (uint64_t)integer & ((1U << *width) - 1) : (uint64_t)integer;
}

void append_value(Buffer *out, const Value *value, char format) {
    int width = 0;
    const uint64_t bits = bits_of(value->integer, &width);
    if (value->is_basic && (!format || value->basic.is_string)) {
        basic_append_value(out, &value->basic);
    } else if (format == 'x') {
        buffer_printf(out, "$%0*" PRIX64, width / 4, bits);
    } else if (format == 'd') {
        buffer_printf(out, "%" PRId64, value->integer);
    } else if (format == 't') {
        buffer_append_byte(out, '%');
        for (int bit = width ? width : 64 - __builtin_clzll(bits); bit-- > 0;) {
            buffer_append_byte(out, (uint8_t)('0' + (bits >> bit & 1)));
        }
    } else if (format == 'c') {
        buffer_append_byte(out, '\'');
        append_code(out, (uint8_t)bits);
        buffer_append_byte(out, '\'');
    } else {
        buffer_printf(out, "%" PRId64 " ($%0*" PRIX64 ")", value->integer, width / 4, bits);
    }
}

bool evaluate_integer(Debugger *debugger, const char *text, const char *what, int64_t lowest,
                      int64_t highest, int64_t *value) {
    Formula formula;
    Value result = {0};
    const bool ok = formula_parse(debugger, text, false, &formula) &&
                    formula_evaluate(debugger, debugger->context, &formula, &result);
    formula_free(&formula);
    *value = result.integer;
    return ok && ((*value >= lowest && *value <= highest) ||
                  refuse(debugger, "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64, what,
                         lowest, highest, *value));
}

bool evaluate_address(Debugger *debugger, const char *text, uint16_t *address) {
    int64_t value = 0;
    const bool ok = evaluate_integer(debugger, text, "an address", INT16_MIN, UINT16_MAX, &value);
    *address = (uint16_t)value;
    return ok;
}
