#include "inspect/test_runner/script_operands.h"

#include "emu/session/keys.h"
#include "inspect/analysis/machine_scope.h"

#include <inttypes.h>
#include <strings.h>

static const ScriptOperand *column_value(const TestRun *test_run, const char *name) {
    for (size_t i = 0; test_run->values && i < test_run->test->columns.count; i++) {
        if (strcasecmp(test_run->test->columns.items[i].text, name) == 0) {
            return &test_run->values->items[i];
        }
    }
    return NULL;
}

const ScriptOperand *script_operand_in_case(const TestRun *test_run, const ScriptOperand *operand) {
    const ScriptOperand *value =
        operand->kind == SCRIPT_OPERAND_EXPRESSION ? column_value(test_run, operand->text) : NULL;
    return value ? value : operand;
}

// A case's values cannot name its columns, so none is defined by itself.
static bool column_number(TestRun *test_run, const ScriptOperand *column, int64_t *value) {
    const ScriptOperandList *values = test_run->values;
    test_run->values = NULL;
    const bool ok = script_operand_number(test_run, column, value);
    test_run->values = values;
    return ok;
}

static bool look_up(const MachineScope *scope, const char *name, int64_t *value) {
    TestRun *test_run = scope->owner;
    const ScriptOperand *column = column_value(test_run, name);
    const bool found =
        column ? column_number(test_run, column, value) : machine_scope_look_up(scope, name, value);
    if (found && test_run->names_used) {
        buffer_printf(test_run->names_used, "%s%s is ", test_run->names_used->length ? ", " : "",
                      name);
        script_append_number(test_run->names_used, *value);
    }
    return found;
}

bool script_operand_number(TestRun *test_run, const ScriptOperand *operand, int64_t *value) {
    if (operand->kind == SCRIPT_OPERAND_STRING && operand->codes.length == 1) {
        *value = operand->codes.bytes[0];
        return true;
    }
    if (!operand->expression) {
        return report_error(test_run->context, operand->where, "a whole number is needed here");
    }
    const Image *program = test_run->session.program;
    const MachineScope names = {
        .machine = &test_run->session.machine,
        .program = program ? &program->symbols : NULL,
        .firmware = test_run->options->firmware_symbols,
        .has_cycles = test_run->measured,
        .has_stack_depth = test_run->measured,
        .cycles = test_run->cycles,
        .stack_depth = test_run->stack_depth,
        .look_up = look_up,
        .owner = test_run,
    };
    const ExpressionScope scope = machine_scope_for_expressions(&names);
    return expression_evaluate(test_run->context, operand->expression, &scope, value);
}

bool script_operand_in_range(TestRun *test_run, const ScriptOperand *operand, int64_t lowest,
                             int64_t highest, int64_t *value) {
    return script_operand_number(test_run, operand, value) &&
           ((*value >= lowest && *value <= highest) ||
            report_error(test_run->context, operand->where,
                         "this is %" PRId64 ", but must be from %" PRId64 " to %" PRId64, *value,
                         lowest, highest));
}

bool script_operand_address(TestRun *test_run, const ScriptOperand *operand, uint16_t *address) {
    int64_t value = 0;
    const bool ok = script_operand_in_range(test_run, operand, INT16_MIN, UINT16_MAX, &value);
    *address = (uint16_t)value;
    return ok;
}

const ScriptOperand *script_operand_string(TestRun *test_run, const ScriptOperand *operand) {
    const ScriptOperand *string = script_operand_in_case(test_run, operand);
    if (string->kind != SCRIPT_OPERAND_STRING) {
        emit_error(test_run->context, string->where, "a string in double quotes is needed here");
        return NULL;
    }
    return string;
}

bool script_operand_spelled(TestRun *test_run, const ScriptOperand *operand, Buffer *text) {
    const ScriptOperand *string = script_operand_string(test_run, operand);
    return string && transcript_from_text(test_run->context, string->where, string->text, text);
}

bool script_operands_as_memory(TestRun *test_run, const ScriptOperandList *operands, bool as_words,
                               uint16_t *address, Buffer *bytes) {
    if (!script_operand_address(test_run, &operands->items[0], address)) {
        return false;
    }
    for (size_t i = 1; i < operands->count; i++) {
        const ScriptOperand *operand = script_operand_in_case(test_run, &operands->items[i]);
        const int64_t span = as_words ? 0x10000 : 0x100;
        int64_t value = 0;
        if (operand->kind == SCRIPT_OPERAND_STRING && !as_words) {
            buffer_append(bytes, operand->codes.bytes, operand->codes.length);
        } else if (!script_operand_in_range(test_run, &operands->items[i], -span, span - 1,
                                            &value)) {
            return false;
        } else if (as_words) {
            buffer_append_word(bytes, (uint16_t)value);
        } else {
            buffer_append_byte(bytes, (uint8_t)value);
        }
    }
    return *address + bytes->length <= ADDRESS_SPACE ||
           report_error(test_run->context, operands->items[0].where, "the bytes would pass FFFF");
}

void script_append_number(Buffer *out, int64_t value) {
    buffer_printf(out, "%" PRId64, value);
    if (value > 9 && value <= UINT16_MAX) {
        buffer_printf(out, " ($%0*" PRIX64 ")", value > UINT8_MAX ? 4 : 2, (uint64_t)value);
    }
}
