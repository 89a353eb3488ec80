#include "inspect/test_runner/script_names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define COLUMN_PREFIX "column."

const ScriptOperand *script_column_value(const TestRun *test_run, const char *name) {
    const char *rest = name_after_prefix(name, COLUMN_PREFIX);
    for (size_t i = 0; test_run->values && i < test_run->test->columns.count; i++) {
        const char *column = test_run->test->columns.items[i].text;
        if (strcasecmp(column, name) == 0 || (rest && strcasecmp(column, rest) == 0)) {
            return &test_run->values->items[i];
        }
    }
    return NULL;
}

MachineScope script_machine_scope(const TestRun *test_run) {
    const Image *program = test_run->session.program;
    return (MachineScope){
        .machine = &test_run->session.machine,
        .program = program ? &program->symbols : NULL,
        .compiled = program ? &program->map.compiled : NULL,
        .firmware = test_run->options->firmware_symbols,
        .has_cycles = test_run->measured,
        .has_stack_depth = test_run->measured,
        .cycles = test_run->cycles,
        .stack_depth = test_run->stack.depth,
    };
}

static const char *after_openers(const char *text) {
    for (;;) {
        text += strspn(text, " \t(!~");
        const char *rest = name_after_prefix(text, "not");
        if (!rest || !*rest || !strchr(" \t(", *rest)) {
            return text;
        }
        text = rest;
    }
}

static bool is_joiner(const char *text) {
    return (text[0] == '&' || text[0] == '|') && text[1] == text[0];
}

// True if the condition, or a part of it between && and ||, is `name` alone, or else `name` and
// then one of the `operators`.
static bool has_subject(const char *condition, const char *name, const char *operators) {
    for (const char *at = condition; *at; at++) {
        if (at != condition && !is_joiner(at)) {
            continue;
        }
        const char *rest = name_after_prefix(after_openers(is_joiner(at) ? at + 2 : at), name);
        rest = rest ? rest + strspn(rest, " \t)") : NULL;
        if (rest && (!*rest || is_joiner(rest) || strchr(operators, *rest))) {
            return true;
        }
    }
    return false;
}

bool script_tests_truth_of(const char *condition, const char *name) {
    return has_subject(condition, name, "");
}

bool script_look_up_pitch(const TestRun *test_run, const char *name, int64_t *value) {
    const char *rest = name_after_prefix(name, "measured.");
    const bool is_pitch = test_run->measured && strcasecmp(rest ? rest : name, PITCH_NAME) == 0;
    if (is_pitch) {
        *value = test_run->pitch;
    }
    return is_pitch;
}

void script_suspect_pitch(TestRun *test_run, const ScriptOperand *operand) {
    const MachineScope scope = script_machine_scope(test_run);
    if (test_run->measured && has_subject(operand->text, PITCH_NAME, "<>=!") &&
        machine_scope_meanings(&scope, PITCH_NAME) && !script_column_value(test_run, PITCH_NAME)) {
        Buffer ways = {0};
        machine_scope_append_spellings(&ways, 1 << MEANING_SYMBOL, PITCH_NAME);
        buffer_append_text(&ways, ", or measured." PITCH_NAME " for the sound's");
        machine_scope_warn_ambiguous(test_run->context, operand->where, PITCH_NAME, &ways);
        buffer_free(&ways);
    }
}

bool script_check_name(TestRun *test_run, const ScriptOperand *operand, const char *name) {
    const MachineScope scope = script_machine_scope(test_run);
    const uint8_t meanings = machine_scope_meanings(&scope, name);
    const bool is_column = script_column_value(test_run, name) != NULL;
    if (__builtin_popcount(meanings) + is_column < 2) {
        return true;
    }
    Buffer ways = {0};
    if (is_column) {
        buffer_printf(&ways, COLUMN_PREFIX "%s for the case's value, or ", name);
    }
    machine_scope_append_spellings(&ways, meanings, name);
    const bool is_truth = test_run->names_used && script_tests_truth_of(operand->text, name);
    if (is_truth) {
        emit_error(test_run->context, operand->where, "'%s' could mean two things; write %s", name,
                   buffer_text(&ways));
    } else {
        machine_scope_warn_ambiguous(test_run->context, operand->where, name, &ways);
    }
    buffer_free(&ways);
    return !is_truth;
}

static const Symbol *data_label(const TestRun *test_run, const char *name) {
    const MachineScope scope = script_machine_scope(test_run);
    if (machine_scope_meanings(&scope, name) != 1 << MEANING_SYMBOL ||
        script_column_value(test_run, name)) {
        return NULL;
    }
    const Symbol *symbol = symbols_find(scope.program, name);
    if (!symbol || c_value_is_number(machine_scope_c_value(&scope, name))) {
        return NULL;
    }
    const SourceSpan *span =
        source_index_span(test_run->fixture->index, NULL, (uint16_t)symbol->value);
    // A variable in free RAM is named by EQU, and so has no span.
    const bool is_data = span ? span->kind != SPAN_CODE && symbol->kind != SYMBOL_CONSTANT
                              : symbol->value > UINT8_MAX && symbol->value <= UINT16_MAX;
    return is_data ? symbol : NULL;
}

// In assembly, (score) is the byte at the label. Here the brackets change nothing.
const Symbol *script_data_label(const TestRun *test_run, const char *text) {
    text += strspn(text, "( \t");
    const size_t length = strcspn(text, ") \t");
    if (text[length + strspn(text + length, ") \t")] != '\0') {
        return NULL;
    }
    char *name = copy_substring(text, length);
    const Symbol *label = data_label(test_run, name);
    free(name);
    return label;
}

void script_suspect_address(TestRun *test_run, const ScriptOperand *operand, const char *text) {
    const Symbol *label = script_data_label(test_run, text);
    if (label && label->kind != SYMBOL_CONSTANT) {
        report_warning(test_run->context, operand->where, WARNING_BARE_ADDRESS,
                       "'%s' is an address, which no run changes; the byte there is peek(%s)",
                       label->name, label->name);
    }
}
