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
#include "asm/syntax.h"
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
%type <node> value group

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
    : '(' value ')' { $$ = $2; $$->bracketed = true; }
    | '[' value ']' { $$ = $2; $$->bracketed = true; }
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

static int yyreport_syntax_error(const yypcontext_t *context, Parser *parser) {
    yysymbol_kind_t expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    const char *wanted = "a comma or the end of the line";
    for (int i = 0; i < count; i++) {
        wanted = expected[i] == YYSYMBOL_LEAF ? "a value" : wanted;
    }
    const uint32_t column = *yypcontext_location(context);
    int open = 0;
    for (const char *at = parser->line; at < parser->token; at++) {
        open += (*at == '(' || *at == '[') - (*at == ')' || *at == ']');
    }
    if (strcmp(wanted, "a value") != 0) {
        wanted = open > 0 ? "a closing bracket" : parser->open_choices ? "':'" : wanted;
    }
    int length = 1;
    while (length < 40 && is_name_character(*parser->token) && is_name_character(parser->token[length])) {
        length++;
    }
    if (yypcontext_token(context) == YYSYMBOL_YYEOF) {
        syntax_error(parser, column, "expected %s", wanted);
    } else {
        syntax_error(parser, column, "expected %s, not '%.*s'", wanted, length, parser->token);
    }
    return 0;
}

static bool is_bare_shift(const Node *node) {
    return !node->bracketed && node->kind >= NODE_SHIFT_LEFT && node->kind <= NODE_SHR;
}

// Where assemblers disagree about what binds first.
static void warn_of_precedence(Parser *parser, const Node *node) {
    const bool is_sum = node->kind == NODE_ADD || node->kind == NODE_SUBTRACT;
    const Node *left = node->left;
    if (is_sum && (is_bare_shift(left) || is_bare_shift(node->right))) {
        syntax_warning(parser, node->column, "precedence",
                       "the shift is done before this + or -, but some assemblers do it after; "
                       "add brackets");
    } else if (is_sum && left->kind == NODE_HIGH && !left->bracketed && !left->left->bracketed) {
        syntax_warning(parser, node->column, "precedence",
                       "the high byte is taken before this + or -, but some assemblers take it "
                       "after; add brackets");
    }
}

static Node *branch(Parser *parser, NodeKind kind, uint32_t column, Node *left, Node *right) {
    const uint16_t below = right && right->height > left->height ? right->height : left->height;
    if (below == TREE_HEIGHT_LIMIT) {
        complain_of_depth(parser, column);
        return NULL;
    }
    Node *node = ARENA_NEW(parser->arena, Node, .kind = (uint8_t)kind, .height = (uint16_t)(below + 1),
                           .column = column, .left = left, .right = right);
    warn_of_precedence(parser, node);
    return node;
}

bool parse_operands(Parser *parser) {
    parser->operands.count = 0;
    parser->open_choices = 0;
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
        if (token != LEAF || !(is_last || *next == ',') || parser->operands.count == OPERAND_COUNT_LIMIT) {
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
