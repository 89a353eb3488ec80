#include "inspect/debugger/basic_expression.h"

#include "common/charset.h"
#include "common/number.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { NESTING_LIMIT = 100 };

typedef enum {
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_COMPARISON,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_NEGATION,
    LEVEL_POWER,
} Level;

// A comparison's code is the set of outcomes that make it true.
enum { LESS = 1, EQUAL = 2, GREATER = 4 };

typedef struct {
    const char *text;
    Level level;
    char code;
} Operator;

// clang-format off
static const Operator operators[] = {
    {"OR", LEVEL_OR, '|'}, {"||", LEVEL_OR, '|'}, {"AND", LEVEL_AND, '&'}, {"&&", LEVEL_AND, '&'},
    {"<>", LEVEL_COMPARISON, LESS | GREATER}, {"!=", LEVEL_COMPARISON, LESS | GREATER},
    {"<=", LEVEL_COMPARISON, LESS | EQUAL}, {">=", LEVEL_COMPARISON, GREATER | EQUAL},
    {"==", LEVEL_COMPARISON, EQUAL}, {"=", LEVEL_COMPARISON, EQUAL},
    {"<", LEVEL_COMPARISON, LESS}, {">", LEVEL_COMPARISON, GREATER},
    {"+", LEVEL_SUM, '+'}, {"-", LEVEL_SUM, '-'},
    {"*", LEVEL_PRODUCT, '*'}, {"/", LEVEL_PRODUCT, '/'}, {"^", LEVEL_POWER, '^'},
};
// clang-format on

static double sign_of(double number) {
    return (number > 0) - (number < 0);
}

static const struct {
    const char *name;
    double (*apply)(double);
} functions[] = {{"ABS", fabs}, {"INT", floor}, {"SGN", sign_of}, {"SQR", sqrt}, {"LOG", log},
                 {"EXP", exp},  {"SIN", sin},   {"COS", cos},     {"TAN", tan},  {"ATN", atan}};

typedef struct {
    const BasicScope *scope;
    const char *text, *next;
    bool only_checks;
    bool failed;
    uint32_t nesting;
} Parser;

static BasicValue expression(Parser *parser, Level level);

static BasicValue fail(Parser *parser, const char *cause) {
    const Location where = parser->scope->where;
    if (!parser->failed) {
        emit_error(parser->scope->context,
                   (Location){where.file, where.line, (uint32_t)(parser->next - parser->text) + 1,
                              parser->text},
                   "%s", cause);
    }
    parser->failed = true;
    return (BasicValue){0};
}

static BasicValue bad_value(Parser *parser, const char *cause) {
    return parser->only_checks ? (BasicValue){0} : fail(parser, cause);
}

// Rounded as BASIC would hold it, so that X=.1 is true after X=.1.
static BasicValue number(Parser *parser, double exact) {
    uint8_t bytes[BASIC_NUMBER_SIZE];
    return basic_number_store(exact, bytes) ? (BasicValue){.number = basic_number_value(bytes)}
                                            : bad_value(parser, "the result is out of range");
}

static double numeric(Parser *parser, BasicValue value) {
    return value.is_string ? fail(parser, "a number is needed, not a string").number : value.number;
}

static int32_t word(Parser *parser, BasicValue value) {
    const double whole = floor(numeric(parser, value));
    return (int32_t)(whole >= INT16_MIN && whole <= UINT16_MAX
                         ? whole
                         : bad_value(parser, "the number does not fit 16 bits").number);
}

static bool is_name_character(char character) {
    return isalnum((uint8_t)character) || character == '_' || character == '.';
}

static bool take(Parser *parser, const char *text) {
    const size_t length = strlen(text);
    parser->next += strspn(parser->next, " \t");
    if (parser->failed || strncasecmp(parser->next, text, length) != 0 ||
        (isalpha((uint8_t)text[0]) && is_name_character(parser->next[length]))) {
        return false;
    }
    parser->next += length;
    return true;
}

static BasicValue rest_of_brackets(Parser *parser) {
    const BasicValue value = expression(parser, LEVEL_OR);
    return take(parser, ")") ? value : fail(parser, "expected ')'");
}

static BasicValue string(Parser *parser) {
    BasicValue value = {.is_string = true};
    while (*parser->next && *parser->next != '"') {
        if (value.length == BASIC_STRING_LIMIT) {
            return fail(parser, "a string has at most 255 characters");
        }
        uint8_t code = (uint8_t)*parser->next;
        parser->next += parse_escape(parser->next, &code) ? ESCAPE_LENGTH : 1;
        value.text[value.length++] = code;
    }
    parser->next += *parser->next == '"';
    return value;
}

static BasicValue variable(Parser *parser, const char *name, bool has_subscripts) {
    Buffer element = {0};
    buffer_append_text(&element, name);
    for (char mark = '('; has_subscripts && (mark == '(' || take(parser, ",")); mark = ',') {
        const int32_t subscript = word(parser, expression(parser, LEVEL_OR));
        buffer_printf(&element, "%c%d", mark, subscript < 0 ? UINT16_MAX : subscript);
    }
    buffer_append_text(&element, has_subscripts ? ")" : "");
    BasicValue value;
    const BasicLookup found =
        basic_find_value(parser->scope->memory, buffer_text(&element), &value);
    buffer_free(&element);
    if (has_subscripts && !take(parser, ")")) {
        return fail(parser, "expected ')'");
    }
    if (found == BASIC_BAD_SUBSCRIPT) {
        bad_value(parser, "the array has no such element");
    }
    return found == BASIC_BAD_NAME ? fail(parser, "no variable or symbol has this name") : value;
}

static BasicValue function_or_array(Parser *parser, const char *name) {
    const uint8_t *memory = parser->scope->memory;
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        if (strcasecmp(name, functions[i].name) == 0) {
            return number(parser, functions[i].apply(numeric(parser, rest_of_brackets(parser))));
        }
    }
    if (strcasecmp(name, "PEEK") == 0 || strcasecmp(name, "DPEEK") == 0) {
        const uint16_t address = (uint16_t)word(parser, rest_of_brackets(parser));
        const uint8_t high = toupper((uint8_t)name[0]) == 'D' ? memory[(uint16_t)(address + 1)] : 0;
        return number(parser, memory[address] | high << 8);
    }
    if (strcasecmp(name, "LEN") == 0 || strcasecmp(name, "ASC") == 0) {
        const BasicValue text = rest_of_brackets(parser);
        const uint8_t first = text.length ? text.text[0] : 0;
        return text.is_string
                   ? number(parser, toupper((uint8_t)name[0]) == 'L' ? text.length : first)
                   : fail(parser, "a string is needed, not a number");
    }
    // Any other keyword would be taken for an array, and give 0.
    static const char *const missing[] = {"USR",  "FRE", "INP",   "POS",    "RND", "STR$",
                                          "CHR$", "VAL", "LEFT$", "RIGHT$", "MID$"};
    for (size_t i = 0; i < COUNT_OF(missing); i++) {
        if (strcasecmp(name, missing[i]) == 0 || strncasecmp(name, "FN", 2) == 0) {
            return fail(parser, "the debugger does not have this function");
        }
    }
    return variable(parser, name, true);
}

static BasicValue named(Parser *parser) {
    size_t length = 0;
    while (is_name_character(parser->next[length])) {
        length++;
    }
    char *name = copy_substring(parser->next, length + (parser->next[length] == '$'));
    parser->next += strlen(name);
    const ExpressionScope *symbols = parser->scope->symbols;
    int64_t integer = 0;
    BasicValue value;
    if (take(parser, "(")) {
        value = function_or_array(parser, name);
    } else if (length > 2 && symbols->look_up(symbols->target, name, &integer)) {
        value = (BasicValue){.number = (double)integer};
    } else {
        value = variable(parser, name, false);
    }
    free(name);
    return value;
}

static BasicValue operand(Parser *parser) {
    if (take(parser, "(")) {
        return rest_of_brackets(parser);
    }
    if (take(parser, "\"")) {
        return string(parser);
    }
    if (take(parser, "NOT")) {
        return number(parser, ~(int16_t)word(parser, expression(parser, LEVEL_NOT)));
    }
    if (take(parser, "-")) {
        return number(parser, -numeric(parser, expression(parser, LEVEL_NEGATION)));
    }
    const char *start = parser->next;
    const size_t digits = *start == '$' ? strspn(start + 1, "0123456789ABCDEFabcdef") : 0;
    int64_t integer = 0;
    if (digits && parse_number(start, digits + 1, &integer)) {
        parser->next += digits + 1;
        return number(parser, (double)integer);
    }
    if (isdigit((uint8_t)*start) || (*start == '.' && isdigit((uint8_t)start[1]))) {
        char *end = NULL;
        const double exact = strtod(start, &end);
        parser->next = end;
        return number(parser, exact);
    }
    return isalpha((uint8_t)*start) ? named(parser) : fail(parser, "expected a value");
}

static BasicValue compare(Parser *parser, char outcomes, const BasicValue *a, const BasicValue *b) {
    int order = (int)sign_of(a->number - b->number);
    if (a->is_string) {
        order = memcmp(a->text, b->text, a->length < b->length ? a->length : b->length);
        order = order ? order : a->length - b->length;
    }
    return number(parser, outcomes & (order < 0 ? LESS : order > 0 ? GREATER : EQUAL) ? -1 : 0);
}

static BasicValue join(Parser *parser, BasicValue left, const BasicValue *right) {
    if (left.length + right->length > BASIC_STRING_LIMIT) {
        bad_value(parser, "a string has at most 255 characters");
        return left;
    }
    memcpy(left.text + left.length, right->text, right->length);
    left.length = (uint8_t)(left.length + right->length);
    left.address = 0;
    return left;
}

static BasicValue apply(Parser *parser, const Operator *operation, BasicValue left,
                        BasicValue right) {
    if (left.is_string != right.is_string) {
        return fail(parser, "a string and a number are mixed");
    }
    if (operation->level == LEVEL_COMPARISON) {
        return compare(parser, operation->code, &left, &right);
    }
    if (left.is_string && operation->code == '+') {
        return join(parser, left, &right);
    }
    const double a = numeric(parser, left), b = right.number;
    switch (operation->code) {
    case '|':
        return number(parser, (int16_t)(word(parser, left) | word(parser, right)));
    case '&':
        return number(parser, (int16_t)(word(parser, left) & word(parser, right)));
    case '+':
        return number(parser, a + b);
    case '-':
        return number(parser, a - b);
    case '*':
        return number(parser, a * b);
    case '/':
        return b == 0 ? bad_value(parser, "division by zero") : number(parser, a / b);
    default:
        return number(parser, pow(a, b));
    }
}

static const Operator *take_operator(Parser *parser, Level level) {
    for (size_t i = 0; i < COUNT_OF(operators); i++) {
        if (operators[i].level >= level && take(parser, operators[i].text)) {
            return &operators[i];
        }
    }
    return NULL;
}

// Takes the operators of `level` and above.
static BasicValue expression(Parser *parser, Level level) {
    if (parser->failed || parser->nesting == NESTING_LIMIT) {
        return fail(parser, "an expression may nest 100 deep at most");
    }
    parser->nesting++;
    BasicValue value = operand(parser);
    for (const Operator *operation; (operation = take_operator(parser, level));) {
        value = apply(parser, operation, value, expression(parser, operation->level + 1));
    }
    parser->nesting--;
    return value;
}

static bool parse(Parser parser, BasicValue *value) {
    *value = expression(&parser, LEVEL_OR);
    if (parser.next[strspn(parser.next, " \t")]) {
        fail(&parser, "expected an operator");
    }
    return !parser.failed;
}

bool basic_evaluate(const BasicScope *scope, const char *text, BasicValue *value) {
    return parse((Parser){scope, text, text}, value);
}

bool basic_check_expression(const BasicScope *scope, const char *text) {
    BasicValue value;
    return parse((Parser){scope, text, text, .only_checks = true}, &value);
}
