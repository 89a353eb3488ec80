#include "inspect/test_runner/script_builder.h"

#include "common/text/search.h"
#include "emu/session/keys.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *text_at(const ScriptBuilder *builder, uint32_t offset) {
    return buffer_text(&builder->script->text) + offset;
}

Location script_location(const ScriptBuilder *builder, ScriptSpan span) {
    return (Location){builder->script->path, span.line, span.start - span.line_start + 1,
                      text_at(builder, span.line_start)};
}

// If the span is one string in double quotes, a new copy of its inside; else NULL.
static char *unquoted(const ScriptBuilder *builder, ScriptSpan span) {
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

static ScriptSuite *current_suite(ScriptBuilder *builder) {
    TestScript *script = builder->script;
    if (script->suites.count == 0) {
        LIST_APPEND(&script->suites, (ScriptSuite){.where = in_file(script->path)});
    }
    return &script->suites.items[script->suites.count - 1];
}

static ScriptTest *current_test(ScriptBuilder *builder) {
    const ScriptSuite *suite = current_suite(builder);
    return suite->tests.count ? &suite->tests.items[suite->tests.count - 1] : NULL;
}

// The assembler has only integers; BASIC's variables may be compared with such as -1.5 or 1E-3.
static bool is_fraction(const char *text) {
    char *end = NULL;
    strtod(text, &end);
    return !*end && text[strspn(text, "+-0123456789.eE")] == 0 && strpbrk(text, ".eE") &&
           text[strlen(text) - 1] != '.';
}

void script_add_value(ScriptBuilder *builder, ScriptSpan span) {
    ScriptOperand operand = {SCRIPT_OPERAND_STRING, script_location(builder, span),
                             unquoted(builder, span)};
    if (operand.text) {
        codes_from_text(builder->context, operand.where, operand.text, &operand.codes);
    } else {
        operand.kind = SCRIPT_OPERAND_EXPRESSION;
        operand.text = copy_substring(text_at(builder, span.start), span.end - span.start);
        if (!is_fraction(operand.text)) {
            operand.expression = expression_parse(builder->context, operand.where, operand.text);
        }
        if (text_find_any_case(operand.text, "stack_depth")) {
            current_suite(builder)->measures_stack = true;
        }
        if (text_find_any_case(operand.text, PITCH_NAME)) {
            current_suite(builder)->measures_pitch = true;
        }
    }
    LIST_APPEND(&builder->line.operands, operand);
}

static bool is_expression(const ScriptBuilder *builder, ScriptSpan span) {
    Context unheard = {0};
    char *text = copy_substring(text_at(builder, span.start), span.end - span.start);
    Expression *expression = expression_parse(&unheard, script_location(builder, span), text);
    const bool is_sound = expression != NULL;
    expression_free(expression);
    free(text);
    context_free(&unheard);
    return is_sound;
}

// The span less its last word if that is `word`; else all of it.
static ScriptSpan without_last_word(const ScriptBuilder *builder, ScriptSpan span,
                                    const char *word) {
    const uint32_t length = (uint32_t)strlen(word);
    if (span.end - span.start > length &&
        strncasecmp(text_at(builder, span.end - length), word, length) == 0 &&
        strchr(" \t\f)", *text_at(builder, span.end - length - 1))) {
        span.end -= length;
        while (strchr(" \t\f", *text_at(builder, span.end - 1))) {
            span.end--;
        }
    }
    return span;
}

// A program may have a symbol `frames`, as in `2 * frames`. So the word is a unit only where it
// could not be that.
void script_add_time(ScriptBuilder *builder, ScriptSpan span) {
    ScriptSpan count = without_last_word(builder, span, "frames");
    count = count.end == span.end ? without_last_word(builder, span, "frame") : count;
    const bool in_frames = count.end != span.end && !is_expression(builder, span);
    script_add_value(builder, in_frames ? count : span);
    builder->line.operands.items[builder->line.operands.count - 1].in_frames = in_frames;
}

void script_add_word(ScriptBuilder *builder, ScriptSpan span) {
    char *text = unquoted(builder, span);
    if (!text) {
        text = copy_substring(text_at(builder, span.start), span.end - span.start);
    }
    LIST_APPEND(&builder->line.operands,
                (ScriptOperand){SCRIPT_OPERAND_WORD, script_location(builder, span), text});
}

static ScriptOperandList take_operands(ScriptBuilder *builder) {
    const ScriptOperandList operands = builder->line.operands;
    builder->line = (ScriptAction){0};
    return operands;
}

void script_finish_program(ScriptBuilder *builder, ScriptSpan span) {
    const ScriptSuite *last = builder->script->suites.count ? current_suite(builder) : NULL;
    if (last && last->tests.count == 0 && last->prelude.count > 0) {
        emit_error(builder->context, last->prelude.items[0].where,
                   "this belongs to no test; put it after the 'program' line");
    }
    LIST_APPEND(&builder->script->suites,
                (ScriptSuite){script_location(builder, span), take_operands(builder)});
}

void script_finish_test(ScriptBuilder *builder, ScriptSpan span) {
    ScriptSuite *suite = current_suite(builder);
    LIST_APPEND(&suite->tests, (ScriptTest){copy_string(builder->line.operands.items[0].text),
                                            script_location(builder, span)});
    script_drop_line(builder);
}

void script_finish_columns(ScriptBuilder *builder, ScriptSpan span) {
    ScriptTest *test = current_test(builder);
    if (!test || test->columns.count > 0) {
        emit_error(builder->context, script_location(builder, span),
                   "'cases' belongs inside a test, once");
        script_drop_line(builder);
    } else {
        test->columns = take_operands(builder);
    }
}

void script_finish_case(ScriptBuilder *builder, ScriptSpan span) {
    ScriptTest *test = current_test(builder);
    const size_t columns = test ? test->columns.count : 0;
    if (columns == 0) {
        emit_error(builder->context, script_location(builder, span),
                   "a 'cases' line must first name the columns");
    } else if (builder->line.operands.count != columns) {
        emit_error(builder->context, script_location(builder, span),
                   "this case has %zu values, but the table has %zu columns",
                   builder->line.operands.count, columns);
    } else {
        LIST_APPEND(&test->cases, take_operands(builder));
    }
    script_drop_line(builder);
}

void script_finish_action(ScriptBuilder *builder, ScriptSpan span, ScriptActionKind kind) {
    ScriptTest *test = current_test(builder);
    ScriptActionList *actions = test ? &test->actions : &current_suite(builder)->prelude;
    builder->line.kind = kind;
    builder->line.where = script_location(builder, span);
    LIST_APPEND(actions, builder->line);
    builder->line = (ScriptAction){0};
}

void script_drop_line(ScriptBuilder *builder) {
    ScriptOperandList operands = take_operands(builder);
    script_operands_free(&operands);
}

void script_operands_free(ScriptOperandList *operands) {
    for (size_t i = 0; i < operands->count; i++) {
        free(operands->items[i].text);
        expression_free(operands->items[i].expression);
        buffer_free(&operands->items[i].codes);
    }
    free(operands->items);
}
