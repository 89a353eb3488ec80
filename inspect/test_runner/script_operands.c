#include "inspect/test_runner/script_operands.h"

#include "emu/session/keys.h"
#include "inspect/test_runner/script_names.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

// One expression being worked out.
typedef struct {
    TestRun *test_run;
    const ScriptOperand *operand;
    bool is_unclear; // a name in it was too ambiguous to use
} Evaluation;

const ScriptOperand *script_operand_in_case(const TestRun *test_run, const ScriptOperand *operand) {
    const ScriptOperand *value = operand->kind == SCRIPT_OPERAND_EXPRESSION
                                     ? script_column_value(test_run, operand->text)
                                     : NULL;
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

// A name that is used twice is listed once.
static void list_name(Buffer *list, const char *name, int64_t value) {
    Buffer entry = {0};
    buffer_printf(&entry, ", %s is ", name);
    const char *first_form = buffer_text(&entry) + strlen(", ");
    if (!strstr(buffer_text(list), buffer_text(&entry)) &&
        strncmp(buffer_text(list), first_form, strlen(first_form)) != 0) {
        buffer_append_text(list, list->length ? buffer_text(&entry) : first_form);
        script_append_number(list, value);
    }
    buffer_free(&entry);
}

static bool look_up(const MachineScope *scope, const char *name, int64_t *value) {
    Evaluation *evaluation = scope->owner;
    TestRun *test_run = evaluation->test_run;
    evaluation->is_unclear |= !script_check_name(test_run, evaluation->operand, name);
    const ScriptOperand *column = script_column_value(test_run, name);
    const bool found = column ? column_number(test_run, column, value)
                              : machine_scope_look_up(scope, name, value) ||
                                    script_look_up_pitch(test_run, name, value);
    if (found && test_run->names_used) {
        list_name(test_run->names_used, name, *value);
        if (script_tests_truth_of(evaluation->operand->text, name)) {
            script_suspect_address(test_run, evaluation->operand, name);
        }
    }
    return found;
}

// The names alone would show only a variable's address, and not what it holds.
static uint8_t read_memory(void *target, uint16_t address) {
    const MachineScope *scope = target;
    const Evaluation *evaluation = scope->owner;
    const uint8_t byte = scope->machine->cpu.memory[address];
    if (evaluation->test_run->names_used) {
        char *name = format_string("peek($%04X)", address);
        list_name(evaluation->test_run->names_used, name, byte);
        free(name);
    }
    return byte;
}

bool script_operand_number(TestRun *test_run, const ScriptOperand *operand, int64_t *value) {
    if (operand->kind == SCRIPT_OPERAND_STRING && operand->codes.length == 1) {
        *value = operand->codes.bytes[0];
        return true;
    }
    if (!operand->expression) {
        return report_error(test_run->context, operand->where, "a whole number is needed here");
    }
    Evaluation evaluation = {test_run, operand};
    MachineScope names = script_machine_scope(test_run);
    names.look_up = look_up;
    names.owner = &evaluation;
    ExpressionScope scope = machine_scope_for_expressions(&names);
    scope.read_memory = read_memory;
    return expression_evaluate(test_run->context, operand->expression, &scope, value) &&
           !evaluation.is_unclear;
}

bool script_operand_in_range(TestRun *test_run, const ScriptOperand *operand, int64_t lowest,
                             int64_t highest, int64_t *value) {
    return script_operand_number(test_run, operand, value) &&
           ((*value >= lowest && *value <= highest) ||
            report_error(test_run->context, operand->where,
                         "this is %" PRId64 ", but must be from %" PRId64 " to %" PRId64, *value,
                         lowest, highest));
}

bool script_operand_time(TestRun *test_run, const ScriptOperand *operand, int64_t lowest,
                         int64_t most_cycles, uint64_t *cycles) {
    const int64_t unit = operand->in_frames ? FRAME_CYCLES : 1;
    int64_t count = 0;
    if (!script_operand_in_range(test_run, operand, lowest, most_cycles / unit, &count)) {
        return false;
    }
    *cycles = (uint64_t)(count * unit);
    return true;
}

bool script_operand_address(TestRun *test_run, const ScriptOperand *operand, uint16_t *address) {
    int64_t value = 0;
    const MachineScope names = script_machine_scope(test_run);
    const bool ok = (operand->expression && !script_column_value(test_run, operand->text) &&
                     machine_scope_address_of(&names, operand->text, &value)) ||
                    script_operand_in_range(test_run, operand, INT16_MIN, UINT16_MAX, &value);
    *address = (uint16_t)value;
    return ok;
}

bool script_operand_routine(TestRun *test_run, const ScriptOperand *operand, uint16_t *address) {
    const Image *program = test_run->session.program;
    const Symbol *label =
        program && operand->expression && !script_column_value(test_run, operand->text)
            ? symbols_find(&program->symbols, operand->text)
            : NULL;
    if (!label || label->value != (uint16_t)label->value) {
        return script_operand_address(test_run, operand, address);
    }
    *address = (uint16_t)label->value;
    return true;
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

static bool append_items(TestRun *test_run, const ScriptOperandList *operands, size_t first,
                         bool as_words, Buffer *bytes) {
    for (size_t i = first; i < operands->count; i++) {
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
    return true;
}

bool script_operands_as_bytes(TestRun *test_run, const ScriptOperandList *operands, Buffer *bytes) {
    return append_items(test_run, operands, 0, false, bytes);
}

bool script_operands_as_memory(TestRun *test_run, const ScriptOperandList *operands, bool as_words,
                               uint16_t *address, Buffer *bytes) {
    if (!script_operand_address(test_run, &operands->items[0], address) ||
        !append_items(test_run, operands, 1, as_words, bytes)) {
        return false;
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
