#include "inspect/test_runner/builder.h"

#include "common/search.h"
#include "emu/session/keys.h"

#include <stdlib.h>
#include <string.h>

static const char *text_at(const ScriptBuilder *builder, uint32_t offset) {
    return buffer_text(&builder->script->text) + offset;
}

Location builder_location(const ScriptBuilder *builder, TextSpan span) {
    return (Location){builder->script->path, span.line, span.start - span.line_start + 1,
                      text_at(builder, span.line_start)};
}

// If the span is one string in double quotes, a new copy of its inside; else NULL.
static char *unquoted(const ScriptBuilder *builder, TextSpan span) {
    const char *text = text_at(builder, span.start);
    const size_t length = span.end - span.start;
    if (text[0] != '"') {
        return NULL;
    }
    Buffer inside = {0};
    size_t at = 1;
    for (; at < length && text[at] != '"'; at++) {
        at += text[at] == '\\' && text[at + 1] == '"';
        if (text[at] == '\\' && text[at + 1] == '\\') {
            // A backslash is written as its code, so that an n after it is not taken for RETURN.
            buffer_append_text(&inside, text[at + 2] == 'n' ? "{$5C}" : "\\");
            at++;
        } else {
            buffer_append_byte(&inside, (uint8_t)text[at]);
        }
    }
    char *copy = at + 1 == length ? copy_string(buffer_text(&inside)) : NULL;
    buffer_free(&inside);
    return copy;
}

static Suite *current_suite(ScriptBuilder *builder) {
    Script *script = builder->script;
    if (script->suites.count == 0) {
        LIST_APPEND(&script->suites, (Suite){.where = in_file(script->path)});
    }
    return &script->suites.items[script->suites.count - 1];
}

static Test *current_test(ScriptBuilder *builder) {
    const Suite *suite = current_suite(builder);
    return suite->tests.count ? &suite->tests.items[suite->tests.count - 1] : NULL;
}

// The assembler has only integers; BASIC's variables may be compared with such as -1.5 or 1E-3.
static bool is_fraction(const char *text) {
    char *end = NULL;
    strtod(text, &end);
    return !*end && text[strspn(text, "+-0123456789.eE")] == 0 && strpbrk(text, ".eE") &&
           text[strlen(text) - 1] != '.';
}

void add_value(ScriptBuilder *builder, TextSpan span) {
    Operand operand = {OPERAND_STRING, builder_location(builder, span), unquoted(builder, span)};
    if (operand.text) {
        keys_from_text(builder->context, operand.where, operand.text, &operand.codes);
    } else {
        operand.kind = OPERAND_EXPRESSION;
        operand.text = copy_substring(text_at(builder, span.start), span.end - span.start);
        if (!is_fraction(operand.text)) {
            operand.expression = expression_parse(builder->context, operand.where, operand.text);
        }
        if (text_find_any_case(operand.text, "stack_depth")) {
            current_suite(builder)->measures_stack = true;
        }
    }
    LIST_APPEND(&builder->line.operands, operand);
}

void add_word(ScriptBuilder *builder, TextSpan span) {
    char *text = unquoted(builder, span);
    if (!text) {
        text = copy_substring(text_at(builder, span.start), span.end - span.start);
    }
    LIST_APPEND(&builder->line.operands,
                (Operand){OPERAND_WORD, builder_location(builder, span), text});
}

static OperandList take_operands(ScriptBuilder *builder) {
    const OperandList operands = builder->line.operands;
    builder->line = (Action){0};
    return operands;
}

void finish_program(ScriptBuilder *builder, TextSpan span) {
    const Suite *last = builder->script->suites.count ? current_suite(builder) : NULL;
    if (last && last->tests.count == 0 && last->prelude.count > 0) {
        emit_error(builder->context, last->prelude.items[0].where,
                   "this belongs to no test; put it after the 'program' line");
    }
    LIST_APPEND(&builder->script->suites,
                (Suite){builder_location(builder, span), take_operands(builder)});
}

void finish_test(ScriptBuilder *builder, TextSpan span) {
    Suite *suite = current_suite(builder);
    LIST_APPEND(&suite->tests, (Test){copy_string(builder->line.operands.items[0].text),
                                      builder_location(builder, span)});
    drop_line(builder);
}

void finish_columns(ScriptBuilder *builder, TextSpan span) {
    Test *test = current_test(builder);
    if (!test || test->columns.count > 0) {
        emit_error(builder->context, builder_location(builder, span),
                   "'cases' belongs inside a test, once");
        drop_line(builder);
    } else {
        test->columns = take_operands(builder);
    }
}

void finish_case(ScriptBuilder *builder, TextSpan span) {
    Test *test = current_test(builder);
    const size_t columns = test ? test->columns.count : 0;
    if (columns == 0) {
        emit_error(builder->context, builder_location(builder, span),
                   "a 'cases' line must first name the columns");
    } else if (builder->line.operands.count != columns) {
        emit_error(builder->context, builder_location(builder, span),
                   "this case has %zu values, but the table has %zu columns",
                   builder->line.operands.count, columns);
    } else {
        LIST_APPEND(&test->cases, take_operands(builder));
    }
    drop_line(builder);
}

void finish_action(ScriptBuilder *builder, TextSpan span, ActionKind kind) {
    Test *test = current_test(builder);
    ActionList *actions = test ? &test->actions : &current_suite(builder)->prelude;
    builder->line.kind = kind;
    builder->line.where = builder_location(builder, span);
    LIST_APPEND(actions, builder->line);
    builder->line = (Action){0};
}

void drop_line(ScriptBuilder *builder) {
    OperandList operands = take_operands(builder);
    operands_free(&operands);
}

void operands_free(OperandList *operands) {
    for (size_t i = 0; i < operands->count; i++) {
        free(operands->items[i].text);
        expression_free(operands->items[i].expression);
        buffer_free(&operands->items[i].codes);
    }
    free(operands->items);
}
