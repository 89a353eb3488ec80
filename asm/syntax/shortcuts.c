// Reads the commonest words and operands without the scanner or the grammar, and leaves all else to
// those. Nothing here gives a meaning of its own: tests/asm/shortcuts_test.c holds the two equal.
#include "asm/syntax/syntax.h"

// How many letters, digits and underscores begin the chunk.
static inline uint32_t plain_length(Chunk text) {
    return chunk_first(~(chunk_between(text | ' ', 'a', 'z') | chunk_between(text, '0', '9') |
                         (Chunk)(text == '_')));
}

// Makes the next `length` characters the token, unless it may be longer.
static inline bool take_token(AsmParser *parser, char *at, uint32_t length) {
    if (length == 0 || length == CHUNK_SIZE || !asm_character_is(at[length], ASM_ENDS_TOKEN)) {
        return false;
    }
    parser->token = at;
    parser->cursor = at + length;
    return true;
}

static inline AsmName *plain_name(AsmParser *parser, Chunk text, uint32_t length) {
    AsmName *name = asm_names_intern_chunk(parser->names, chunk_cut(text, length), length);
    return parser->spelling.ignores_case ? name->case_leader : name;
}

AsmName *asm_parse_word(AsmParser *parser) {
    char *at = asm_skip_blanks(parser->cursor);
    const Chunk text = chunk_at(at);
    const uint32_t length = plain_length(text);
    return !parser->avoids_shortcuts && !asm_is_digit(*at) && take_token(parser, at, length)
               ? plain_name(parser, text, length)
               : asm_scan_word(parser);
}

// As 1b or 1_f, but not 0x1F.
static bool may_be_label(const char *token, uint32_t length) {
    const int last = token[length - 1] | ' ';
    return (last == 'b' || last == 'f') && (token[1] | ' ') != 'x';
}

// Kept out of line, so that a name does not pay for its registers.
__attribute__((noinline)) static AsmNode *plain_number(AsmParser *parser, uint32_t length) {
    const char *token = parser->token;
    const uint32_t digits = chunk_first(~chunk_between(chunk_at(token), '0', '9'));
    if (digits < length || parser->spelling.radix || (token[0] == '0' && length > 1)) {
        return may_be_label(token, length) ? NULL : asm_token_number(parser);
    }
    int64_t number = 0;
    for (uint32_t i = 0; i < length; i++) {
        number = number * 10 + (token[i] - '0');
    }
    AsmNode *node = asm_new_leaf(parser, ASM_NODE_NUMBER);
    node->number = number;
    return node;
}

AsmNode *asm_shortcut_leaf(AsmParser *parser, char *at) {
    const Chunk text = chunk_at(at);
    const uint32_t length = plain_length(text);
    if (!take_token(parser, at, length)) {
        return NULL;
    }
    if (asm_is_digit(*at)) {
        return plain_number(parser, length);
    }
    AsmName *name = plain_name(parser, text, length);
    if (name->keyword.operator_row) {
        return NULL;
    }
    AsmNode *node = asm_new_leaf(parser, ASM_NODE_NAME);
    node->name = name;
    return node;
}

static inline AsmNode *any_leaf(AsmParser *parser, char *at) {
    AsmNode *node = asm_shortcut_leaf(parser, at);
    if (node) {
        return node;
    }
    parser->cursor = at;
    return asm_scan_leaf(parser);
}

// These are looser than any operator's level.
enum { END_LEVEL = 10, UNKNOWN_LEVEL };

static const uint8_t operator_kinds[UINT8_MAX + 1] = {
    ['+'] = ASM_NODE_ADD,    ['-'] = ASM_NODE_SUBTRACT, ['*'] = ASM_NODE_MULTIPLY,
    ['/'] = ASM_NODE_DIVIDE, ['&'] = ASM_NODE_AND,      ['|'] = ASM_NODE_OR};

static inline bool ends_operands(char character) {
    return character == '\n' || character == ';';
}

// The level of what follows a value. A sign that is doubled, as in && or //, is another token.
static inline uint32_t level_at(const AsmParser *parser, const char *at) {
    const uint8_t kind = operator_kinds[(uint8_t)*at];
    if (!kind) {
        return *at == ',' || *at == ')' || ends_operands(*at) ? END_LEVEL : UNKNOWN_LEVEL;
    }
    return at[1] == *at || at[1] == '*' ? UNKNOWN_LEVEL : parser->spelling.order->levels[kind];
}

// Joins to `tree` each operator at the cursor that is tighter than `limit`. Branches are made just
// when the grammar would make them, so their messages stand even if it must take over.
static AsmNode *join_operators(AsmParser *parser, AsmNode *tree, uint32_t limit) {
    for (uint32_t level; tree && (level = level_at(parser, parser->cursor)) < limit;) {
        char *sign = parser->cursor;
        AsmNode *right = any_leaf(parser, asm_skip_blanks(sign + 1));
        parser->cursor = asm_skip_blanks(parser->cursor);
        if (right && level_at(parser, parser->cursor) < level) {
            right = join_operators(parser, right, level);
        }
        if (!right || level_at(parser, parser->cursor) == UNKNOWN_LEVEL) {
            return NULL;
        }
        tree = asm_new_branch(parser, operator_kinds[(uint8_t)*sign], asm_column_of(parser, sign),
                              tree, right);
    }
    return tree;
}

static inline AsmNode *with_operators(AsmParser *parser, AsmNode *tree) {
    parser->cursor = asm_skip_blanks(parser->cursor);
    return operator_kinds[(uint8_t)*parser->cursor] ? join_operators(parser, tree, END_LEVEL)
                                                    : tree;
}

// Values with + - * / & | between them, the first few perhaps in brackets. NULL, or a cursor that
// is short of the operand's end, if it is anything else.
static inline AsmNode *simple_operand(AsmParser *parser, char *at) {
    const bool is_bracketed = *at == '(';
    AsmNode *tree = with_operators(parser, any_leaf(parser, at + is_bracketed));
    if (!tree || !is_bracketed) {
        return tree;
    }
    if (*parser->cursor++ != ')') {
        return NULL;
    }
    tree->bracketed = true;
    return with_operators(parser, tree);
}

bool asm_parse_operands(AsmParser *parser) {
    parser->operands.count = 0;
    parser->open_choices = parser->open_brackets = 0;
    char *at = parser->cursor = asm_skip_blanks(parser->cursor);
    if (asm_ends_statement(at) || (*at == '!' && parser->spelling.bang_ends_statement)) {
        return true;
    }
    while (!parser->avoids_shortcuts && parser->operands.count < ASM_OPERAND_COUNT_LIMIT) {
        AsmNode *tree = simple_operand(parser, at);
        const char next = *parser->cursor;
        if (!tree || !(next == ',' || ends_operands(next))) {
            break;
        }
        LIST_APPEND(&parser->operands, tree);
        if (next != ',') {
            return true;
        }
        at = asm_skip_blanks(parser->cursor + 1);
    }
    parser->cursor = at;
    return asm_parse_by_grammar(parser);
}
