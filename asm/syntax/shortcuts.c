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

static AsmNode *plain_number(AsmParser *parser, Chunk text, uint32_t length) {
    const uint32_t digits = chunk_first(~chunk_between(text, '0', '9'));
    if (digits < length || parser->spelling.radix || (text[0] == '0' && length > 1)) {
        return may_be_label(parser->token, length) ? NULL : asm_token_number(parser);
    }
    AsmNode *node = asm_new_leaf(parser, ASM_NODE_NUMBER);
    for (const char *at = parser->token; at < parser->cursor; at++) {
        node->number = node->number * 10 + (*at - '0');
    }
    return node;
}

AsmNode *asm_shortcut_leaf(AsmParser *parser, char *at) {
    const Chunk text = chunk_at(at);
    const uint32_t length = plain_length(text);
    if (!take_token(parser, at, length)) {
        return NULL;
    }
    if (asm_is_digit(*at)) {
        return plain_number(parser, text, length);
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

// One value, or the sum or difference of two, perhaps in brackets. NULL if it is anything else.
static inline AsmNode *simple_operand(AsmParser *parser, char *at) {
    const bool is_bracketed = *at == '(';
    AsmNode *tree = any_leaf(parser, at + is_bracketed);
    at = asm_skip_blanks(parser->cursor);
    if (tree && (*at == '+' || *at == '-')) {
        AsmNode *right = any_leaf(parser, asm_skip_blanks(at + 1));
        tree = right ? asm_new_branch(parser, *at == '+' ? ASM_NODE_ADD : ASM_NODE_SUBTRACT,
                                      asm_column_of(parser, at), tree, right)
                     : NULL;
        at = asm_skip_blanks(parser->cursor);
    }
    if (!tree || (is_bracketed && *at != ')')) {
        return NULL;
    }
    tree->bracketed = is_bracketed;
    parser->cursor = asm_skip_blanks(at + is_bracketed);
    return tree;
}

static inline bool ends_operands(char character) {
    return character == '\n' || character == ';';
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
