#include "basic/check/shortcuts.h"

#include "basic/ascii.h"
#include "basic/check/parser.tab.h"
#include "common/text/search.h"

enum { NO_SHORTCUT = 0 };

// clang-format off
static const uint8_t keyword_tokens[KEYWORD_COUNT] = {
#define TOKEN(keyword, token) [KEYWORD_##keyword - FIRST_KEYWORD] = (token),
    TOKEN(END, COMMAND) TOKEN(RETURN, COMMAND) TOKEN(STOP, COMMAND)
    TOKEN(CONT, COMMAND) TOKEN(NEW, COMMAND)
    TOKEN(FOR, FOR) TOKEN(TO, TO) TOKEN(STEP, STEP) TOKEN(NEXT, NEXT) TOKEN(INPUT, INPUT)
    TOKEN(DIM, DIM) TOKEN(READ, READ) TOKEN(LET, LET) TOKEN(IF, IF) TOKEN(THEN, THEN)
    TOKEN(GOTO, GOTO) TOKEN(GOSUB, GOSUB) TOKEN(RUN, RUN) TOKEN(RESTORE, RESTORE) TOKEN(LIST, LIST)
    TOKEN(OUT, OUT) TOKEN(ON, ON) TOKEN(NULL, NULLS) TOKEN(WAIT, WAIT) TOKEN(DEF, DEF) TOKEN(FN, FN)
    TOKEN(POKE, POKE) TOKEN(CLEAR, CLEAR) TOKEN(TAB, SPACING) TOKEN(SPC, SPACING)
    TOKEN(NOT, NOT) TOKEN(AND, AND) TOKEN(OR, OR) TOKEN(PLUS, PLUS) TOKEN(MINUS, MINUS)
    TOKEN(TIMES, TIMES) TOKEN(DIVIDE, DIVIDE) TOKEN(POWER, POWER)
    TOKEN(EQUAL, EQUAL) TOKEN(GREATER, RELATION) TOKEN(LESS, RELATION)
    TOKEN(SGN, NUMBER_OF_NUMBER) TOKEN(INT, NUMBER_OF_NUMBER) TOKEN(ABS, NUMBER_OF_NUMBER)
    TOKEN(INP, NUMBER_OF_NUMBER) TOKEN(SQR, NUMBER_OF_NUMBER) TOKEN(RND, NUMBER_OF_NUMBER)
    TOKEN(LOG, NUMBER_OF_NUMBER) TOKEN(EXP, NUMBER_OF_NUMBER) TOKEN(COS, NUMBER_OF_NUMBER)
    TOKEN(SIN, NUMBER_OF_NUMBER) TOKEN(TAN, NUMBER_OF_NUMBER) TOKEN(ATN, NUMBER_OF_NUMBER)
    TOKEN(USR, NUMBER_OF_ANY) TOKEN(POS, NUMBER_OF_ANY) TOKEN(FRE, FRE) TOKEN(PEEK, PEEK)
    TOKEN(LEN, NUMBER_OF_STRING) TOKEN(VAL, NUMBER_OF_STRING) TOKEN(ASC, NUMBER_OF_STRING)
    TOKEN(STR, STRING_OF_NUMBER) TOKEN(CHR, STRING_OF_NUMBER)
    TOKEN(LEFT, STRING_END) TOKEN(RIGHT, STRING_END) TOKEN(MID, MID)
};
// clang-format on

int basic_keyword_token(uint8_t keyword) {
    return keyword_tokens[keyword - FIRST_KEYWORD];
}

static inline const uint8_t *past_spaces(const uint8_t *at) {
    while (*at == ' ') {
        at++;
    }
    return at;
}

static inline const uint8_t *past_digits(const uint8_t *at) {
    while (basic_is_digit(*at) || *at == ' ') {
        at++;
    }
    return at;
}

static inline const uint8_t *past_name(const uint8_t *at) {
    at = past_spaces(at);
    while (basic_is_capital(*at) || basic_is_digit(*at)) {
        at = past_spaces(at + 1);
    }
    return *at == '$' ? past_spaces(at + 1) : at;
}

// `at` is just past the opening quote.
static inline const uint8_t *past_string(const uint8_t *at) {
    while (*at != '"' && *at != '\n') {
        at++;
    }
    return *at == '"' ? past_spaces(at + 1) : at;
}

static inline const uint8_t *past_statement(const uint8_t *at) {
    while (*at != ':' && *at != '\n') {
        at = *at == '"' ? past_string(at + 1) : at + 1;
    }
    return at;
}

static inline const uint8_t *past_separators(const uint8_t *at) {
    while (*at == ' ' || *at == ':' || *at == '\n') {
        at++;
    }
    return at;
}

static inline bool is_relation(uint8_t code) {
    return code >= KEYWORD_GREATER && code <= KEYWORD_LESS;
}

typedef struct {
    int kind; // NO_SHORTCUT if it must be left to the scanner
    const uint8_t *end;
} Token;

#define INLINED __attribute__((always_inline)) static inline

INLINED Token keyword_at(const uint8_t *at, bool *is_in_jump) {
    const int kind = keyword_tokens[*at - FIRST_KEYWORD];
    const uint8_t *next = past_spaces(at + 1);
    switch (*at) {
    case KEYWORD_REM:
        return (Token){REMARK, (const uint8_t *)text_line_end((const char *)next)};
    case KEYWORD_DATA:
        return (Token){DATA, past_statement(next)};
    case KEYWORD_PRINT:
        return (Token){*next == ';' || *next == ',' ? NO_SHORTCUT : PRINT, next};
    case KEYWORD_THEN:
        *is_in_jump = basic_is_digit(*next);
        return basic_is_digit(*next) ? (Token){THEN_LINE, past_digits(next)} : (Token){THEN, next};
    case KEYWORD_GOTO:
    case KEYWORD_GOSUB:
    case KEYWORD_RUN:
    case KEYWORD_RESTORE:
    case KEYWORD_LIST:
        *is_in_jump = true;
        return (Token){kind, next};
    default:
        if (is_relation(*next) && is_relation(*at)) {
            const uint8_t *third = past_spaces(next + 1);
            return (Token){*next == *at || is_relation(*third) ? NO_SHORTCUT : RELATION, third};
        }
        return (Token){kind, next};
    }
}

INLINED Token token_at(const uint8_t *at, bool *is_in_jump) {
    // The commonest of the tokens that are always one byte.
    static const uint8_t signs[UINT8_MAX + 1] = {['('] = OPEN,
                                                 [')'] = CLOSE,
                                                 [','] = COMMA,
                                                 [';'] = SEMICOLON,
                                                 [KEYWORD_PLUS] = PLUS,
                                                 [KEYWORD_MINUS] = MINUS,
                                                 [KEYWORD_TIMES] = TIMES,
                                                 [KEYWORD_DIVIDE] = DIVIDE,
                                                 [KEYWORD_AND] = AND,
                                                 [KEYWORD_OR] = OR,
                                                 [KEYWORD_IF] = IF};
    if (signs[*at] && !*is_in_jump) {
        return (Token){signs[*at], past_spaces(at + 1)};
    }
    if (*at == ':' || *at == '\n') {
        *is_in_jump = false;
        return (Token){SEPARATOR, past_separators(at + 1)};
    }
    if (*is_in_jump) {
        return basic_is_digit(*at) ? (Token){LINE, past_digits(at + 1)}
               : *at == ','        ? (Token){COMMA, past_spaces(at + 1)}
                                   : (Token){NO_SHORTCUT};
    }
    if (basic_is_keyword(*at)) {
        return keyword_at(at, is_in_jump);
    }
    if (basic_is_capital(*at)) {
        return (Token){NAME, past_name(at + 1)};
    }
    if (basic_is_digit(*at)) {
        const uint8_t *end = past_digits(at + 1);
        return (Token){*end == '.' || *end == 'E' ? NO_SHORTCUT : NUMBER, end};
    }
    return *at == '"' ? (Token){STRING, past_string(at + 1)} : (Token){NO_SHORTCUT};
}

int basic_token(BASIC_STYPE *value, BasicSpan *span, void *scanner, BasicAnalysis *analysis) {
    const uint8_t *at = basic_next_to_scan(analysis);
    const Token token =
        analysis->avoids_shortcuts ? (Token){NO_SHORTCUT} : token_at(at, &analysis->is_in_jump);
    if (token.kind == NO_SHORTCUT) {
        return basic_scan(value, span, scanner, analysis);
    }
    const BasicSpan place = *span = basic_take_token(analysis, (uint32_t)(token.end - at));
    if (token.kind == NAME) {
        value->use = basic_note_name(analysis, place);
    } else if (token.kind == NUMBER) {
        value->value = basic_estimate_number((const char *)at, (size_t)(token.end - at));
    }
    return token.kind;
}

// Whether the grammar's actions would treat any other token of this kind just the same. Such tokens
// make statements like PRINT "SCORE";S and IF A+1<INT(B) THEN C=0.
INLINED bool is_like_its_kind(const uint8_t *at, Token token) {
    static const bool always[UINT8_MAX + 1] = {
        [NAME] = true,     [STRING] = true, [LINE] = true,      [THEN_LINE] = true,
        [IF] = true,       [THEN] = true,   [ON] = true,        [GOTO] = true,
        [GOSUB] = true,    [AND] = true,    [OR] = true,        [EQUAL] = true,
        [RELATION] = true, [COMMA] = true,  [SEMICOLON] = true, [RESTORE] = true,
        [PLUS] = true,     [MINUS] = true,  [TIMES] = true,     [DIVIDE] = true,
        [OPEN] = true,     [CLOSE] = true,  [COMMAND] = true,   [FOR] = true,
        [TO] = true,       [STEP] = true,   [NEXT] = true,
    };
    // So few digits are within the range of AND and OR. A letter may hide a name, as in REMAINS=1.
    enum { SMALL_NUMBER_LENGTH = 4 };
    return always[token.kind] || (token.kind == NUMBER && token.end - at <= SMALL_NUMBER_LENGTH) ||
           (token.kind == NUMBER_OF_NUMBER && *at != KEYWORD_RND) ||
           ((token.kind == PRINT || token.kind == REMARK) && !basic_is_letter(at[1]));
}

typedef struct {
    BasicShape shape;
    const uint8_t *starts[sizeof(BasicShape) + 1]; // of its tokens, and of its separator
    // The tokens of the value that it assigns, by their indexes. The first is 0 if there is none.
    size_t value_start, value_end;
    uint32_t target; // the use of the name that takes the value
    bool opens_loop, closes_loop;
} Statement;

// Returns the kind that the name has in a shape.
INLINED uint8_t note_name(BasicAnalysis *analysis, Statement *statement, size_t index,
                          const uint8_t *end, uint8_t kind_before) {
    enum { STRING_NAME = UINT8_MAX };
    const uint32_t use =
        basic_note_name(analysis, basic_span_between(analysis, statement->starts[index], end));
    if (index == 0 || kind_before == THEN || kind_before == FOR) {
        statement->value_start = index + 2;
        statement->target = use;
        statement->opens_loop = kind_before == FOR;
    }
    return analysis->uses.items[use].key & BASIC_NAME_STRING ? STRING_NAME : NAME;
}

// Reads a statement and its separator, and notes its names. False if its tokens do not tell all
// about it.
INLINED bool read_statement(BasicAnalysis *analysis, Statement *statement) {
    const uint8_t *at = basic_next_to_scan(analysis);
    BasicShape shape = {0};
    bool is_in_jump = false;
    statement->value_start = statement->value_end = 0;
    statement->closes_loop = *at == KEYWORD_NEXT;
    for (size_t index = 0; index <= sizeof shape; index++) {
        const Token token = token_at(at, &is_in_jump);
        statement->starts[index] = at;
        if (token.kind == SEPARATOR) {
            basic_take_token(analysis, (uint32_t)(token.end - statement->starts[0]));
            statement->shape = shape;
            statement->value_end = statement->value_end ? statement->value_end : index;
            return true;
        }
        // The grammar marks the name of an array.
        if (!is_like_its_kind(at, token) || (token.kind == NAME && *token.end == '(')) {
            return false;
        }
        uint8_t kind = (uint8_t)token.kind;
        if (kind == NAME) {
            kind = note_name(analysis, statement, index, token.end, (uint8_t)shape.low);
        } else if (kind == TO) {
            statement->value_end = index;
        } else if (kind == THEN) {
            statement->closes_loop = *token.end == KEYWORD_NEXT;
        }
        shape = (BasicShape){shape.high << 8 | shape.low >> 56, shape.low << 8 | kind};
        at = token.end;
    }
    return false;
}

// Whether it assigns one operand, or two with + - or * between them.
static bool has_short_value(const Statement *statement) {
    const size_t start = statement->value_start;
    if (statement->value_end != start + 3) {
        return statement->value_end == start + 1;
    }
    const uint8_t first = *statement->starts[start];
    const uint8_t sign = *statement->starts[start + 1];
    return (basic_is_capital(first) || basic_is_digit(first) || first == '"') &&
           (sign == KEYWORD_PLUS || sign == KEYWORD_MINUS || sign == KEYWORD_TIMES);
}

// `*use` is that of the last name before the token.
static BasicEstimate estimate_operand(const BasicAnalysis *analysis, const uint8_t *const *token,
                                      uint32_t *use) {
    if (basic_is_digit(**token)) {
        return basic_estimate_number((const char *)token[0], (size_t)(token[1] - token[0]));
    }
    return **token == '"' ? (BasicEstimate){.is_string = true}
                          : basic_estimate_variable(analysis, ++*use);
}

// A statement with a longer value is known only if no estimate can be made of that.
static void assign(BasicAnalysis *analysis, const Statement *statement) {
    const uint8_t *const *first = &statement->starts[statement->value_start];
    const uint8_t *const *end = &statement->starts[statement->value_end];
    BasicEstimate value = {.is_unknowable = true};
    if (has_short_value(statement)) {
        uint32_t use = statement->target;
        value = estimate_operand(analysis, first, &use);
        if (first + 1 < end) {
            value = basic_estimate_operation(*first[1], value,
                                             estimate_operand(analysis, first + 2, &use));
        }
    }
    basic_note_assignment(analysis, statement->target, value,
                          basic_span_between(analysis, *first, *end));
    if (statement->opens_loop) {
        analysis->open_loop = analysis->uses.items[statement->target].span.start;
    }
}

// A later shape with the same hash takes its place.
static inline BasicShape *place_of(BasicAnalysis *analysis, BasicShape shape) {
    const uint64_t hash = (shape.low + shape.high * 31) * UINT64_C(0x9E3779B97F4A7C15) >> 56;
    return &analysis->known_shapes[hash % BASIC_KNOWN_SHAPE_COUNT];
}

static inline bool is_known(BasicAnalysis *analysis, BasicShape shape) {
    const BasicShape *known = place_of(analysis, shape);
    return known->low == shape.low && known->high == shape.high;
}

// Whether the statement that the grammar has just read did no more than the shortcut would.
static bool was_uneventful(const BasicAnalysis *analysis) {
    bool is_plain =
        analysis->findings.count == analysis->finding_count && !analysis->has_checked_constant;
    for (size_t i = analysis->first_use; i < analysis->uses.count; i++) {
        const BasicNameUse *use = &analysis->uses.items[i];
        is_plain &=
            use->kind == BASIC_USE_READ ||
            (use->kind == BASIC_USE_SET &&
             (analysis->has_short_value || analysis->last_assigned[use->key].is_unknowable));
    }
    return is_plain;
}

// It is not worth reading ahead in a statement that begins otherwise.
static inline bool may_be_uneventful(uint8_t first) {
    static const bool firsts[UINT8_MAX + 1] = {
        [KEYWORD_PRINT] = true,  [KEYWORD_IF] = true,      [KEYWORD_GOTO] = true,
        [KEYWORD_GOSUB] = true,  [KEYWORD_ON] = true,      [KEYWORD_REM] = true,
        [KEYWORD_RETURN] = true, [KEYWORD_RESTORE] = true, [KEYWORD_FOR] = true,
        [KEYWORD_NEXT] = true};
    return firsts[first] || basic_is_capital(first);
}

void basic_pass_known_statements(BasicAnalysis *analysis) {
    if (analysis->new_shape.low && was_uneventful(analysis)) {
        *place_of(analysis, analysis->new_shape) = analysis->new_shape;
    }
    analysis->new_shape = (BasicShape){0};
    while (may_be_uneventful(*basic_next_to_scan(analysis)) && !analysis->avoids_shortcuts &&
           !analysis->parts) {
        const uint32_t start = analysis->scanned;
        const size_t use_count = analysis->uses.count;
        Statement statement;
        const bool has_shape = read_statement(analysis, &statement);
        if (!has_shape || !is_known(analysis, statement.shape)) {
            analysis->new_shape = has_shape ? statement.shape : (BasicShape){0};
            analysis->has_short_value = has_shape && has_short_value(&statement);
            analysis->finding_count = analysis->findings.count;
            analysis->has_checked_constant = false;
            analysis->scanned = start;
            analysis->uses.count = use_count;
            return;
        }
        if (statement.value_start) {
            assign(analysis, &statement);
        } else if (statement.closes_loop) {
            analysis->open_loop = 0;
        }
    }
}
