/* A statement's operands. Registers are names here, and brackets are only noted: which operands are
   registers or memory is for the instruction to say, since that depends on the dialect. */
%require "3.6"
%define api.pure full
%define api.prefix {asm_}
%define api.location.type {uint32_t}
%define parse.error custom
%locations
%param {Parser *parser}
%expect 0

%code requires {
#include "asm/syntax/syntax.h"
}

%code provides {
int asm_token(ASM_STYPE *value, ASM_LTYPE *column, Parser *parser);
}

%code {
#include <string.h>

#undef yylex
#define yylex asm_token
// A location is the column where a thing begins.
#define YYLLOC_DEFAULT(current, parts, count) ((current) = YYRHSLOC(parts, (count) ? 1 : 0))
#define YYMAXDEPTH (4 * TREE_HEIGHT_LIMIT)

#define BRANCH(result, kind, column, left, right)                                                  \
    if (!((result) = branch(parser, kind, column, left, right)))                                   \
    YYABORT

static void asm_error(const ASM_LTYPE *column, Parser *parser, const char *message);
static Node *branch(Parser *parser, NodeKind kind, uint32_t column, Node *left, Node *right);
}

%union {
    Node *node;
    Name *name;
    NodeKind kind;
}

%token END 0
%token <node> LEAF
%token <kind> PREFIX NOT PRODUCT RELATION AND OR
%token LOGICAL_AND LOGICAL_OR
%type <node> value group inside

%right '?' ':'
%left LOGICAL_OR
%left LOGICAL_AND
%left OR
%left AND
%precedence NOT
%left RELATION
%left '+' '-'
%left PRODUCT
%precedence PREFIX

%%

operands
    : operand
    | operands ',' operand
    ;

operand
    : value {
          if (parser->operands.count == OPERAND_COUNT_LIMIT) {
              syntax_error(parser, @1, "more operands than the limit of %d", OPERAND_COUNT_LIMIT);
              YYABORT;
          }
          LIST_APPEND(&parser->operands, $1);
      }
    ;

group
    : '(' inside ')' { $$ = $2; parser->open_brackets--; }
    | '[' inside ']' { $$ = $2; parser->open_brackets--; }
    ;

inside
    : value { $$ = $1; $$->bracketed = true; parser->open_brackets++; }
    ;

value
    : LEAF
    | group
    | LEAF group               { BRANCH($$, NODE_CALL, @1, $1, $2); }
    | '+' value %prec PREFIX   { $$ = $2; $$->bracketed = false; }
    | '#' value %prec PREFIX   { $$ = $2; $$->bracketed = false; }
    | '-' value %prec PREFIX   { BRANCH($$, NODE_NEGATE, @1, $2, NULL); }
    | PREFIX value             { BRANCH($$, $1, @1, $2, NULL); }
    | NOT value                { BRANCH($$, $1, @1, $2, NULL); }
    | value PRODUCT value      { BRANCH($$, $2, @2, $1, $3); }
    | value '+' value          { BRANCH($$, NODE_ADD, @2, $1, $3); }
    | value '-' value          { BRANCH($$, NODE_SUBTRACT, @2, $1, $3); }
    | value RELATION value     { BRANCH($$, $2, @2, $1, $3); }
    | value AND value          { BRANCH($$, $2, @2, $1, $3); }
    | value OR value           { BRANCH($$, $2, @2, $1, $3); }
    | value LOGICAL_AND value  { BRANCH($$, NODE_LOGICAL_AND, @2, $1, $3); }
    | value LOGICAL_OR value   { BRANCH($$, NODE_LOGICAL_OR, @2, $1, $3); }
    | value '?' value ':' value {
          BRANCH($$, NODE_CHOICES, @4, $3, $5);
          BRANCH($$, NODE_CHOOSE, @2, $1, $$);
      }
    ;

%%

static void complain_of_depth(Parser *parser, uint32_t column) {
    syntax_error(parser, column, "this expression is deeper than the limit of %d",
                 TREE_HEIGHT_LIMIT);
}

// Bison calls this only when its stack is full.
static void asm_error(const ASM_LTYPE *column, Parser *parser, const char *message) {
    (void)message;
    complain_of_depth(parser, *column);
}

static const char *what_is_due(const yypcontext_t *context, const Parser *parser) {
    yysymbol_kind_t expected[YYNTOKENS];
    for (int i = yypcontext_expected_tokens(context, expected, YYNTOKENS); i-- > 0;) {
        if (expected[i] == YYSYMBOL_LEAF) {
            return "a value";
        }
    }
    return parser->open_brackets > 0  ? "a closing bracket"
           : parser->open_choices > 0 ? "':'"
                                      : "a comma or the end of the line";
}

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser) {
    const uint32_t column = *yypcontext_location(context);
    const char *due = what_is_due(context, parser);
    const char *found = parser->token;
    int length = 1;
    while (length < EXCERPT_LIMIT && is_name_character(*found) &&
           is_name_character(found[length])) {
        length++;
    }
    if (yypcontext_token(context) == YYSYMBOL_YYEOF) {
        syntax_error(parser, column, "expected %s", due);
    } else {
        syntax_error(parser, column, "expected %s, not '%.*s'", due, length, found);
    }
    return 0;
}

static bool is_bare(const Node *node, NodeKind first, NodeKind last) {
    return node && !node->bracketed && node->kind >= first && node->kind <= last;
}

static bool has_bare_side(const Node *node, NodeKind first, NodeKind last) {
    return is_bare(node->left, first, last) || is_bare(node->right, first, last);
}

// Says what binds first where assemblers disagree on that; else NULL.
static const char *disputed_order(const Parser *parser, const Node *node) {
    if (is_bare(node, NODE_ADD, NODE_SUBTRACT)) {
        const Node *left = node->left;
        if (has_bare_side(node, NODE_SHIFT_LEFT, NODE_SHR)) {
            return "the shift is done before this + or -";
        }
        const bool has_high = is_bare(left, NODE_HIGH, NODE_HIGH) && !left->left->bracketed;
        return has_high ? "the high byte is taken before this + or -" : NULL;
    }
    // The assemblers that spell operators as words agree on the rest.
    if (!node->right || is_name_character(parser->line[node->column - 1])) {
        return NULL;
    }
    if (is_bare(node, NODE_MULTIPLY, NODE_MODULO) &&
        is_bare(node->left, NODE_SHIFT_LEFT, NODE_SHR)) {
        return "the shift is done before this operator";
    }
    return is_bare(node, NODE_AND, NODE_XOR) && has_bare_side(node, NODE_ADD, NODE_SUBTRACT)
               ? "the + or - is done before this operator"
               : NULL;
}

static Node *branch(Parser *parser, NodeKind kind, uint32_t column, Node *left, Node *right) {
    const uint16_t below = right && right->height > left->height ? right->height : left->height;
    if (below == TREE_HEIGHT_LIMIT) {
        complain_of_depth(parser, column);
        return NULL;
    }
    Node *node = ARENA_NEW(parser->arena, Node, .kind = (uint8_t)kind, .column = column,
                           .height = (uint16_t)(below + 1), .left = left, .right = right);
    const char *order = disputed_order(parser, node);
    if (order) {
        syntax_warning(parser, column, WARNING_PRECEDENCE,
                       "%s, but some assemblers do it after; add brackets", order);
    }
    return node;
}

bool parse_operands(Parser *parser) {
    parser->operands.count = 0;
    parser->open_choices = parser->open_brackets = 0;
        parser->expectation = EXPECT_VALUE;
    // Most operands are one token, and need no grammar.
    for (;;) {
        char *start = parser->cursor;
        ASM_STYPE value;
        ASM_LTYPE column;
        const int token = asm_token(&value, &column, parser);
        char *next = skip_blanks(parser->cursor);
        const bool is_last = *next == '\n' || *next == ';';
        if (token == END && parser->operands.count == 0) {
            return true;
        }
        const bool is_whole = token == LEAF && (is_last || *next == ',');
        if (!is_whole || parser->operands.count == OPERAND_COUNT_LIMIT) {
            parser->cursor = start;
            parser->expectation = EXPECT_VALUE;
            return asm_parse(parser) == 0;
        }
        LIST_APPEND(&parser->operands, value.node);
        parser->cursor = next + !is_last;
        parser->expectation = EXPECT_VALUE;
        if (is_last) {
            return true;
        }
    }
}
