#include "basic/check/known_statements.h"

#include "basic/check/shortcuts.h"

// Whether the grammar's actions would treat any other token of this kind just the same. Such tokens
// make statements like PRINT "SCORE";S and IF A+1<INT(B) THEN C=0.
BASIC_INLINED bool is_like_its_kind(const uint8_t *at, BasicToken token) {
    static const bool always[UINT8_MAX + 1] = {
        [NAME] = true,     [STRING] = true, [LINE] = true,      [THEN_LINE] = true,
        [IF] = true,       [THEN] = true,   [ON] = true,        [GOTO] = true,
        [GOSUB] = true,    [AND] = true,    [OR] = true,        [EQUAL] = true,
        [RELATION] = true, [COMMA] = true,  [SEMICOLON] = true, [RESTORE] = true,
        [PLUS] = true,     [MINUS] = true,  [TIMES] = true,     [DIVIDE] = true,
        [OPEN] = true,     [CLOSE] = true,  [COMMAND] = true,   [FOR] = true,
        [TO] = true,       [STEP] = true,   [NEXT] = true,      [READ] = true,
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
BASIC_INLINED uint8_t note_name(BasicAnalysis *analysis, Statement *statement, size_t index,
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
BASIC_INLINED bool read_statement(BasicAnalysis *analysis, Statement *statement) {
    const uint8_t *at = basic_next_to_scan(analysis);
    BasicShape shape = {0};
    bool is_in_jump = false;
    statement->value_start = statement->value_end = 0;
    statement->closes_loop = *at == KEYWORD_NEXT;
    for (size_t index = 0; index <= sizeof shape; index++) {
        const BasicToken token = basic_token_at(at, &is_in_jump);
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
        if (kind == READ && index > 0) {
            return false;
        }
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
__attribute__((noinline)) static void assign(BasicAnalysis *analysis, const Statement *statement) {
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

static void read_data(BasicAnalysis *analysis, size_t first_use) {
    analysis->is_read = true;
    for (size_t use = first_use; use < analysis->uses.count; use++) {
        basic_note_input(analysis, (uint32_t)use);
    }
}

// Each hash has two places, so that two common shapes do not keep driving each other out.
static inline BasicShape *places_of(BasicAnalysis *analysis, BasicShape shape) {
    const uint64_t hash = (shape.low + shape.high * 31) * UINT64_C(0x9E3779B97F4A7C15) >> 56;
    return &analysis->known_shapes[hash * 2 % BASIC_KNOWN_SHAPE_COUNT];
}

static inline bool is_known(BasicAnalysis *analysis, BasicShape shape) {
    const BasicShape *known = places_of(analysis, shape);
    return (known[0].low == shape.low && known[0].high == shape.high) ||
           (known[1].low == shape.low && known[1].high == shape.high);
}

static void learn(BasicAnalysis *analysis, BasicShape shape) {
    BasicShape *known = places_of(analysis, shape);
    known[1] = known[0];
    known[0] = shape;
}

// Whether the statement that the grammar has just read did no more than the shortcut would.
static bool was_uneventful(const BasicAnalysis *analysis) {
    bool is_plain =
        analysis->findings.count == analysis->finding_count && !analysis->has_checked_constant;
    for (size_t i = analysis->first_use; i < analysis->uses.count; i++) {
        const BasicNameUse *use = &analysis->uses.items[i];
        is_plain &=
            use->kind == BASIC_USE_READ ||
            (use->kind == BASIC_USE_SET && (analysis->is_read || analysis->has_short_value ||
                                            analysis->last_assigned[use->key].is_unknowable));
    }
    return is_plain;
}

// It is not worth reading ahead in a statement that begins otherwise.
static inline bool may_be_uneventful(uint8_t first) {
    static const bool firsts[UINT8_MAX + 1] = {
        [KEYWORD_PRINT] = true,  [KEYWORD_IF] = true,      [KEYWORD_GOTO] = true,
        [KEYWORD_GOSUB] = true,  [KEYWORD_ON] = true,      [KEYWORD_REM] = true,
        [KEYWORD_RETURN] = true, [KEYWORD_RESTORE] = true, [KEYWORD_FOR] = true,
        [KEYWORD_NEXT] = true,   [KEYWORD_READ] = true};
    return firsts[first] || basic_is_capital(first);
}

void basic_pass_known_statements(BasicAnalysis *analysis) {
    if (analysis->new_shape.low && was_uneventful(analysis)) {
        learn(analysis, analysis->new_shape);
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
        if (statement.value_start > 0 && statement.value_start < statement.value_end) {
            assign(analysis, &statement);
        } else if (statement.closes_loop) {
            analysis->open_loop = 0;
        } else if (*statement.starts[0] == KEYWORD_READ) {
            read_data(analysis, use_count);
        }
    }
}
