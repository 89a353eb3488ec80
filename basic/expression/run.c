// Takes an expression's steps. The grammar has checked the types, so only values can be wrong here.
#include "basic/expression/expression.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

// Each step finds its operands in order from `values`, and leaves its result in the first.
typedef struct {
    Context *context;
    const BasicExpression *expression;
    const uint8_t *memory;
    BasicHostNames names;
    const BasicStep *step;
    BasicValue *values;
} Run;

static bool refuse(const Run *run, const char *cause) {
    return report_error(
        run->context, basic_expression_location(run->expression, run->step->start, run->step->end),
        "%s", cause);
}

static bool give(const Run *run, double exact) {
    if (!basic_number_round(&exact)) {
        return refuse(run, "the result is out of range");
    }
    run->values[0] = (BasicValue){.number = exact};
    return true;
}

// Operand `index` as 16 bits, whether it is written signed or not.
static bool get_word(const Run *run, uint32_t index, uint16_t *word) {
    const double whole = floor(run->values[index].number);
    if (whole < INT16_MIN || whole > UINT16_MAX) {
        return refuse(run, "the number does not fit 16 bits");
    }
    *word = (uint16_t)(int32_t)whole;
    return true;
}

static bool read_host_name(const Run *run) {
    int64_t value = 0;
    if (!run->names.look_up || !run->names.look_up(run->names.target, run->step->name, &value)) {
        return refuse(run, "no variable or symbol has this name");
    }
    // It is not rounded, so a count of cycles is shown exactly.
    run->values[0] = (BasicValue){.number = (double)value};
    return true;
}

static bool read_variable(const Run *run) {
    Buffer name = {0};
    buffer_append_text(&name, run->step->name);
    bool ok = true;
    for (uint32_t i = 0; ok && i < run->step->operand_count; i++) {
        uint16_t subscript = 0;
        ok = get_word(run, i, &subscript);
        buffer_printf(&name, "%c%u%s", i ? ',' : '(',
                      run->values[i].number < 0 ? UINT16_MAX : subscript,
                      i + 1 == run->step->operand_count ? ")" : "");
    }
    if (ok) {
        const BasicLookup found = basic_find_value(run->memory, buffer_text(&name), run->values);
        ok = found == BASIC_FOUND || found == BASIC_NOT_SET ||
             refuse(run, "the array has no such element");
    }
    buffer_free(&name);
    return ok;
}

static bool read_memory(const Run *run, bool is_word) {
    uint16_t address = 0;
    return get_word(run, 0, &address) &&
           give(run,
                run->memory[address] | (is_word ? run->memory[(uint16_t)(address + 1)] << 8 : 0));
}

static int sign_of(double number) {
    return (number > 0) - (number < 0);
}

static bool compare(const Run *run) {
    const BasicValue *left = &run->values[0];
    const BasicValue *right = &run->values[1];
    int order = sign_of(left->number - right->number);
    if (left->is_string) {
        order = memcmp(left->text, right->text,
                       left->length < right->length ? left->length : right->length);
        order = order ? order : left->length - right->length;
    }
    const int outcome = order < 0 ? BASIC_IF_LESS : order > 0 ? BASIC_IF_GREATER : BASIC_IF_EQUAL;
    return give(run, run->step->code & outcome ? -1 : 0);
}

static bool join(const Run *run) {
    BasicValue *left = &run->values[0];
    const BasicValue *right = &run->values[1];
    if (left->length + right->length > BASIC_STRING_LIMIT) {
        return refuse(run, "a string has at most 255 characters");
    }
    memcpy(left->text + left->length, right->text, right->length);
    left->length = (uint8_t)(left->length + right->length);
    left->address = 0;
    return true;
}

static bool apply_operator(const Run *run) {
    const double left = run->values[0].number;
    const double right = run->values[1].number;
    uint16_t words[2] = {0};
    switch (run->step->code) {
    case KEYWORD_PLUS:
        return run->values[0].is_string ? join(run) : give(run, basic_number_sum(left, right));
    case KEYWORD_MINUS:
        return give(run, basic_number_sum(left, -right));
    case KEYWORD_TIMES:
        return give(run, left * right);
    case KEYWORD_DIVIDE:
        return right == 0 ? refuse(run, "division by zero") : give(run, left / right);
    case KEYWORD_POWER:
        return give(run, pow(left, right));
    default:
        return get_word(run, 0, &words[0]) && get_word(run, 1, &words[1]) &&
               give(run, (int16_t)(run->step->code == KEYWORD_AND ? words[0] & words[1]
                                                                  : words[0] | words[1]));
    }
}

static bool apply_function(const Run *run) {
    static double (*const functions[UINT8_MAX + 1])(double) = {
        [KEYWORD_ABS] = fabs, [KEYWORD_INT] = floor, [KEYWORD_SQR] = sqrt,
        [KEYWORD_LOG] = log,  [KEYWORD_EXP] = exp,   [KEYWORD_SIN] = sin,
        [KEYWORD_COS] = cos,  [KEYWORD_TAN] = tan,   [KEYWORD_ATN] = atan,
    };
    const BasicValue *operand = &run->values[0];
    uint16_t word = 0;
    switch (run->step->code) {
    case KEYWORD_MINUS:
        return give(run, -operand->number);
    case KEYWORD_NOT:
        return get_word(run, 0, &word) && give(run, ~(int16_t)word);
    case KEYWORD_SGN:
        return give(run, sign_of(operand->number));
    case KEYWORD_PEEK:
        return read_memory(run, false);
    case KEYWORD_LEN:
        return give(run, operand->length);
    case KEYWORD_ASC:
        // BASIC refuses an empty string, but a condition is also tested before its string is set.
        return give(run, operand->length ? operand->text[0] : 0);
    default:
        return give(run, functions[run->step->code](operand->number));
    }
}

static bool take_step(const Run *run) {
    switch (run->step->kind) {
    case BASIC_STEP_CONSTANT:
        run->values[0] = *run->step->constant;
        return true;
    case BASIC_STEP_HOST_NAME:
        return read_host_name(run);
    case BASIC_STEP_VARIABLE:
        return read_variable(run);
    case BASIC_STEP_COMPARE:
        return compare(run);
    case BASIC_STEP_DPEEK:
        return read_memory(run, true);
    default:
        return run->step->operand_count == 2 ? apply_operator(run) : apply_function(run);
    }
}

bool basic_expression_evaluate(Context *context, const BasicExpression *expression,
                               const uint8_t *memory, BasicHostNames names, BasicValue *value) {
    BasicValue *stack = allocate(expression->stack_size, sizeof *stack);
    Run run = {context, expression, memory, names};
    uint32_t pending = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < expression->steps.count; i++) {
        run.step = &expression->steps.items[i];
        pending -= run.step->operand_count;
        run.values = &stack[pending++];
        ok = take_step(&run);
    }
    *value = ok ? stack[0] : (BasicValue){0};
    free(stack);
    return ok;
}
