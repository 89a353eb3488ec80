// From the parts that the grammar finds in an expression to the steps that work it out.
#include "basic/check/analysis.h"
#include "basic/check/hidden_keywords.h"
#include "basic/expression/expression.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Context *context;
    BasicExpression *expression;
    const uint8_t *stored;
    const BasicOrigin *origins; // one for each stored byte
} Builder;

static Location location_of(const Builder *builder, BasicSpan span) {
    span = basic_span_trimmed(builder->stored, span);
    const uint32_t last = span.end > span.start ? span.end - 1 : span.start;
    return basic_expression_location(builder->expression, builder->origins[span.start].start,
                                     builder->origins[last].end);
}

static bool refuse(const Builder *builder, BasicSpan span, const char *cause) {
    return report_error(builder->context, location_of(builder, span), "%s", cause);
}

// Reports the first of the checker's errors. Its warnings are about programs, and do not count.
static bool is_well_formed(const Builder *builder, const BasicAnalysis *analysis) {
    const HeldMessages *findings = &analysis->findings;
    for (size_t i = 0; i < findings->count; i++) {
        const HeldMessage *finding = &findings->items[i];
        const Location where = location_of(builder, basic_finding_span(finding));
        if (finding->warning == WARNING_TYPE_MISMATCH) {
            return report_error(builder->context, where, "a string and a number are mixed (%s)",
                                finding->text);
        }
        if (finding->warning == WARNING_SYNTAX) {
            emit_error(builder->context, where, "%s", finding->text);
            if (i + 1 < findings->count && finding[1].warning == WARNING_HIDDEN_KEYWORD) {
                report_note(builder->context, location_of(builder, basic_finding_span(finding + 1)),
                            "%s", finding[1].text);
            }
            return false;
        }
    }
    return true;
}

// SCORE is a good expression, but whoever writes it seldom means SC OR E.
static void warn_of_operator_in_name(const Builder *builder, BasicAnalysis *analysis) {
    for (size_t i = 0; i < analysis->uses.count; i++) {
        if (basic_find_operator_in_name(analysis, analysis->uses.items[i].span)) {
            const HeldMessage *finding = &analysis->findings.items[analysis->findings.count - 1];
            report_warning(builder->context, location_of(builder, basic_finding_span(finding)),
                           WARNING_HIDDEN_KEYWORD, "%s", finding->text);
            return;
        }
    }
}

static bool make_constant(BasicStep *step, BasicValue value) {
    step->kind = BASIC_STEP_CONSTANT;
    step->constant = allocate(1, sizeof value);
    *step->constant = value;
    return true;
}

static bool make_number(const Builder *builder, BasicSpan span, BasicStep *step) {
    const BasicOrigin *origin = &builder->origins[span.start];
    if (origin->extension == BASIC_EXTENSION_HOST_NAME) {
        step->kind = BASIC_STEP_HOST_NAME;
        step->name =
            copy_substring(builder->expression->text + origin->start, origin->end - origin->start);
        return true;
    }
    double number = (double)origin->value;
    if (origin->extension == BASIC_EXTENSION_HEX) {
        basic_number_round(&number);
    } else if (builder->stored[span.start] == BASIC_CODE_HOST_NUMBER) {
        return refuse(builder, span, "expected a value");
    } else if (!basic_number_parse(builder->stored + span.start, span.end - span.start, &number)) {
        return refuse(builder, span, "the number is too large");
    }
    return make_constant(step, (BasicValue){.number = number});
}

static bool make_string(const Builder *builder, BasicSpan span, BasicStep *step) {
    BasicValue value = {.is_string = true};
    for (uint32_t at = span.start + 1; at < span.end && builder->stored[at] != '"'; at++) {
        const BasicOrigin *origin = &builder->origins[at];
        if (value.length == BASIC_STRING_LIMIT) {
            return refuse(builder, span, "a string has at most 255 characters");
        }
        value.text[value.length++] = origin->extension == BASIC_EXTENSION_ESCAPE
                                         ? (uint8_t)origin->value
                                         : builder->stored[at];
    }
    return make_constant(step, value);
}

static bool make_variable(const Builder *builder, BasicSpan span, BasicStep *step) {
    span = basic_span_trimmed(builder->stored, span);
    // BASIC passes over spaces in a name, but LEN A$ must not become the variable LE$.
    if (builder->expression->reads_names_whole &&
        memchr(builder->stored + span.start, ' ', span.end - span.start)) {
        return refuse(builder, span, "expected an operator");
    }
    Buffer name = {0};
    for (uint32_t at = span.start; at < span.end; at++) {
        if (builder->stored[at] != ' ') {
            buffer_append_byte(&name, builder->stored[at]);
        }
    }
    if (builder->origins[span.start].extension == BASIC_EXTENSION_WHOLE_NAME) {
        report_warning(builder->context, location_of(builder, span), WARNING_HIDDEN_KEYWORD,
                       "the name %s holds a keyword, so a program cannot spell it this way; it is "
                       "taken as the variable %.2s%s",
                       buffer_text(&name), buffer_text(&name),
                       builder->stored[span.end - 1] == '$' ? "$" : "");
    }
    step->kind = BASIC_STEP_VARIABLE;
    step->name = (char *)name.bytes;
    return true;
}

static bool make_comparison(const Builder *builder, BasicSpan span, BasicStep *step) {
    step->kind = BASIC_STEP_COMPARE;
    for (uint32_t at = span.start; at < span.end; at++) {
        const uint8_t code = builder->stored[at];
        step->code |= code == KEYWORD_LESS      ? BASIC_IF_LESS
                      : code == KEYWORD_EQUAL   ? BASIC_IF_EQUAL
                      : code == KEYWORD_GREATER ? BASIC_IF_GREATER
                                                : 0;
    }
    return true;
}

static bool make_keyword(const Builder *builder, BasicSpan span, BasicStep *step) {
    static const uint8_t missing[] = {KEYWORD_USR, KEYWORD_FRE,  KEYWORD_INP,   KEYWORD_POS,
                                      KEYWORD_RND, KEYWORD_STR,  KEYWORD_CHR,   KEYWORD_VAL,
                                      KEYWORD_MID, KEYWORD_LEFT, KEYWORD_RIGHT, KEYWORD_FN};
    const bool is_dpeek = builder->origins[span.start].extension == BASIC_EXTENSION_DPEEK;
    step->kind = is_dpeek ? BASIC_STEP_DPEEK : BASIC_STEP_KEYWORD;
    step->code = builder->stored[span.start];
    return !memchr(missing, step->code, sizeof missing) ||
           refuse(builder, span, "the debugger does not have this function");
}

static bool make_step(const Builder *builder, const BasicPart *part, BasicStep *step) {
    const Location where = location_of(builder, part->span);
    *step = (BasicStep){.operand_count = part->operand_count,
                        .start = where.column - 1,
                        .end = where.end_column - 1};
    switch (part->kind) {
    case BASIC_PART_NUMBER:
        return make_number(builder, part->span, step);
    case BASIC_PART_STRING:
        return make_string(builder, part->span, step);
    case BASIC_PART_VARIABLE:
        return make_variable(builder, part->span, step);
    case BASIC_PART_COMPARISON:
        return make_comparison(builder, part->span, step);
    default:
        return make_keyword(builder, part->span, step);
    }
}

static bool make_steps(const Builder *builder, const BasicParts *parts) {
    BasicExpression *expression = builder->expression;
    uint32_t pending = 0;
    for (size_t i = 0; i < parts->count; i++) {
        BasicStep step;
        if (!make_step(builder, &parts->items[i], &step)) {
            return false;
        }
        LIST_APPEND(&expression->steps, step);
        pending = pending - step.operand_count + 1;
        expression->stack_size =
            pending > expression->stack_size ? pending : expression->stack_size;
    }
    return true;
}

static bool parse_text(Context *context, BasicExpression *expression, BasicHostNames names) {
    BasicProgram program = {0};
    BasicOrigins origins = {0};
    bool ok = basic_expression_read(context, expression, names, &program, &origins);
    if (ok) {
        const Builder builder = {context, expression, program.text.bytes, origins.items};
        BasicParts parts = {0};
        BasicAnalysis *analysis = basic_analyze_expression(&program, &parts);
        ok = is_well_formed(&builder, analysis) && make_steps(&builder, &parts);
        if (ok) {
            warn_of_operator_in_name(&builder, analysis);
        }
        basic_analysis_free(analysis);
        free(parts.items);
    }
    free(origins.items);
    basic_program_free(&program);
    return ok;
}

static BasicExpression *parse_one_way(Context *context, Location where, const char *text,
                                      BasicHostNames names, bool reads_names_whole) {
    if (strlen(text) > BASIC_EXPRESSION_LENGTH_LIMIT) {
        emit_error(context, (Location){where.file, where.line},
                   "an expression has at most %d characters", BASIC_EXPRESSION_LENGTH_LIMIT);
        return NULL;
    }
    BasicExpression *expression = allocate(1, sizeof *expression);
    expression->file = where.file ? copy_string(where.file) : NULL;
    expression->line = where.line;
    expression->text = copy_string(text);
    expression->reads_names_whole = reads_names_whole;
    if (!parse_text(context, expression, names)) {
        basic_expression_free(expression);
        return NULL;
    }
    return expression;
}

static bool makes_sense(const char *text, BasicHostNames names, bool reads_names_whole,
                        bool needs_variable) {
    Context silent = {0};
    BasicExpression *trial = parse_one_way(&silent, (Location){0}, text, names, reads_names_whole);
    const bool ok = trial && (!needs_variable || trial->steps.items[trial->steps.count - 1].kind ==
                                                     BASIC_STEP_VARIABLE);
    basic_expression_free(trial);
    context_free(&silent);
    return ok;
}

// If neither reading makes sense, the errors are those of BASIC's own.
static BasicExpression *parse(Context *context, Location where, const char *text,
                              BasicHostNames names, bool needs_variable) {
    const bool reads_names_whole = !makes_sense(text, names, false, needs_variable) &&
                                   makes_sense(text, names, true, needs_variable);
    return parse_one_way(context, where, text, names, reads_names_whole);
}

BasicExpression *basic_expression_parse(Context *context, Location where, const char *text,
                                        BasicHostNames names) {
    return parse(context, where, text, names, false);
}

BasicExpression *basic_expression_parse_variable(Context *context, Location where, const char *text,
                                                 BasicHostNames names) {
    return parse(context, where, text, names, true);
}

void basic_expression_free(BasicExpression *expression) {
    if (!expression) {
        return;
    }
    for (size_t i = 0; i < expression->steps.count; i++) {
        free(expression->steps.items[i].name);
        free(expression->steps.items[i].constant);
    }
    free(expression->steps.items);
    free(expression->file);
    free(expression->text);
    free(expression);
}
