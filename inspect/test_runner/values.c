#include "inspect/test_runner/values.h"

#include "emu/session/keys.h"
#include "inspect/analysis/scope.h"

#include <inttypes.h>
#include <strings.h>

static const Operand *column_value(const Trial *trial, const char *name) {
    for (size_t i = 0; trial->values && i < trial->test->columns.count; i++) {
        if (strcasecmp(trial->test->columns.items[i].text, name) == 0) {
            return &trial->values->items[i];
        }
    }
    return NULL;
}

const Operand *operand_in_case(const Trial *trial, const Operand *operand) {
    const Operand *value =
        operand->kind == OPERAND_EXPRESSION ? column_value(trial, operand->text) : NULL;
    return value ? value : operand;
}

// A case's values cannot name its columns, so none is defined by itself.
static bool column_number(Trial *trial, const Operand *column, int64_t *value) {
    const OperandList *values = trial->values;
    trial->values = NULL;
    const bool ok = operand_number(trial, column, value);
    trial->values = values;
    return ok;
}

static bool look_up(const MachineScope *scope, const char *name, int64_t *value) {
    Trial *trial = scope->owner;
    const Operand *column = column_value(trial, name);
    const bool found =
        column ? column_number(trial, column, value) : machine_scope_look_up(scope, name, value);
    if (found && trial->names_used) {
        buffer_printf(trial->names_used, "%s%s is ", trial->names_used->length ? ", " : "", name);
        append_number(trial->names_used, *value);
    }
    return found;
}

bool operand_number(Trial *trial, const Operand *operand, int64_t *value) {
    if (operand->kind == OPERAND_STRING && operand->codes.length == 1) {
        *value = operand->codes.bytes[0];
        return true;
    }
    if (!operand->expression) {
        return report_error(trial->context, operand->where, "a whole number is needed here");
    }
    const Image *program = trial->session.program;
    const MachineScope names = {
        .machine = &trial->session.machine,
        .program = program ? &program->symbols : NULL,
        .firmware = trial->options->firmware_symbols,
        .has_cycles = trial->measured,
        .has_stack_depth = trial->measured,
        .cycles = trial->cycles,
        .stack_depth = trial->stack_depth,
        .look_up = look_up,
        .owner = trial,
    };
    const ExpressionScope scope = machine_scope_for_expressions(&names);
    return expression_evaluate(trial->context, operand->expression, &scope, value);
}

bool operand_in_range(Trial *trial, const Operand *operand, int64_t lowest, int64_t highest,
                      int64_t *value) {
    return operand_number(trial, operand, value) &&
           ((*value >= lowest && *value <= highest) ||
            report_error(trial->context, operand->where,
                         "this is %" PRId64 ", but must be from %" PRId64 " to %" PRId64, *value,
                         lowest, highest));
}

bool operand_address(Trial *trial, const Operand *operand, uint16_t *address) {
    int64_t value = 0;
    const bool ok = operand_in_range(trial, operand, INT16_MIN, UINT16_MAX, &value);
    *address = (uint16_t)value;
    return ok;
}

const Operand *operand_string(Trial *trial, const Operand *operand) {
    const Operand *string = operand_in_case(trial, operand);
    if (string->kind != OPERAND_STRING) {
        emit_error(trial->context, string->where, "a string in double quotes is needed here");
        return NULL;
    }
    return string;
}

bool operand_spelled(Trial *trial, const Operand *operand, Buffer *text) {
    const Operand *string = operand_string(trial, operand);
    return string && transcript_from_text(trial->context, string->where, string->text, text);
}

bool operands_as_memory(Trial *trial, const OperandList *operands, bool as_words, uint16_t *address,
                        Buffer *bytes) {
    if (!operand_address(trial, &operands->items[0], address)) {
        return false;
    }
    for (size_t i = 1; i < operands->count; i++) {
        const Operand *operand = operand_in_case(trial, &operands->items[i]);
        const int64_t span = as_words ? 0x10000 : 0x100;
        int64_t value = 0;
        if (operand->kind == OPERAND_STRING && !as_words) {
            buffer_append(bytes, operand->codes.bytes, operand->codes.length);
        } else if (!operand_in_range(trial, &operands->items[i], -span, span - 1, &value)) {
            return false;
        } else if (as_words) {
            buffer_append_word(bytes, (uint16_t)value);
        } else {
            buffer_append_byte(bytes, (uint8_t)value);
        }
    }
    return *address + bytes->length <= ADDRESS_SPACE ||
           report_error(trial->context, operands->items[0].where, "the bytes would pass FFFF");
}

void append_number(Buffer *out, int64_t value) {
    buffer_printf(out, "%" PRId64, value);
    if (value > 9 && value <= UINT16_MAX) {
        buffer_printf(out, " ($%0*" PRIX64 ")", value > UINT8_MAX ? 4 : 2, (uint64_t)value);
    }
}
