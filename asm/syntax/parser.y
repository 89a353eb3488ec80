/* A statement's operands. Registers are names here, and brackets are only noted: which operands are
   registers or memory is for the instruction to say, since that depends on the dialect. */
%require "3.6"
%define api.pure full
%define api.prefix {asm_}
%define api.location.type {uint32_t}
%define parse.error custom
%locations
%param {AsmParser *parser}
%expect 0

%code requires {
#include "asm/syntax/syntax.h"
}

%code provides {
int asm_token(ASM_STYPE *value, ASM_LTYPE *column, AsmParser *parser);
}

%code {
#include <string.h>
#include <strings.h>

#undef yylex
#define yylex asm_token
// A location is the column where a thing begins.
#define YYLLOC_DEFAULT(current, parts, count) ((current) = YYRHSLOC(parts, (count) ? 1 : 0))
#define YYMAXDEPTH (4 * ASM_TREE_HEIGHT_LIMIT)

#define BRANCH(result, kind, column, left, right)                                                  \
    if (!((result) = asm_new_branch(parser, kind, column, left, right)))                           \
    YYABORT

static void asm_error(const ASM_LTYPE *column, AsmParser *parser, const char *message);
}

%union {
    AsmNode *node;
    AsmName *name;
    AsmNodeKind kind;
}

%token END 0
%token <node> LEAF
/* The number is the operator's level in the dialect's AsmOperatorOrder. */
%token <kind> INFIX_0 INFIX_1 INFIX_2 INFIX_3 INFIX_4 INFIX_5 INFIX_6 INFIX_7 INFIX_8 INFIX_9
%token <kind> PREFIX_0 PREFIX_1 PREFIX_2 PREFIX_3 PREFIX_4 PREFIX_5 PREFIX_6 PREFIX_7 PREFIX_8 PREFIX_9
%type <node> value group inside

%right '?' ':'
%left INFIX_9 PREFIX_9
%left INFIX_8 PREFIX_8
%left INFIX_7 PREFIX_7
%left INFIX_6 PREFIX_6
%left INFIX_5 PREFIX_5
%left INFIX_4 PREFIX_4
%left INFIX_3 PREFIX_3
%left INFIX_2 PREFIX_2
%left INFIX_1 PREFIX_1
%left INFIX_0 PREFIX_0

%%

operands
    : operand
    | operands ',' operand
    ;

operand
    : value {
          if (parser->operands.count == ASM_OPERAND_COUNT_LIMIT) {
              asm_syntax_error(parser, @1, "more operands than the limit of %d",
                               ASM_OPERAND_COUNT_LIMIT);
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
    | LEAF group               { BRANCH($$, ASM_NODE_CALL, @1, $1, $2); }
    | LEAF '(' inside ',' value ',' value ')' {
          const char *name = $1->kind == ASM_NODE_NAME ? $1->name->text : "";
          const bool is_sine = strcasecmp(name, "sin") == 0;
          if (!is_sine && strcasecmp(name, "cos") != 0) {
              asm_syntax_error(parser, @1, "only SIN and COS take three arguments");
              YYABORT;
          }
          parser->open_brackets--;
          BRANCH($$, ASM_NODE_CHOICES, @6, $5, $7);
          BRANCH($$, is_sine ? ASM_NODE_SINE : ASM_NODE_COSINE, @1, $3, $$);
      }
    | '+' value %prec PREFIX_0 { $$ = $2; $$->bracketed = false; }
    | '#' value %prec PREFIX_0 { $$ = $2; $$->bracketed = false; }
    | PREFIX_0 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_1 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_2 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_3 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_4 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_5 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_6 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_7 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_8 value           { BRANCH($$, $1, @1, $2, NULL); }
    | PREFIX_9 value           { BRANCH($$, $1, @1, $2, NULL); }
    | value INFIX_0 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_1 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_2 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_3 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_4 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_5 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_6 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_7 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_8 value      { BRANCH($$, $2, @2, $1, $3); }
    | value INFIX_9 value      { BRANCH($$, $2, @2, $1, $3); }
    | value '?' value ':' value {
          BRANCH($$, ASM_NODE_CHOICES, @4, $3, $5);
          BRANCH($$, ASM_NODE_CHOOSE, @2, $1, $$);
      }
    ;

%%

static void report_too_deep(AsmParser *parser, uint32_t column) {
    asm_syntax_error(parser, column, "this expression is deeper than the limit of %d",
                 ASM_TREE_HEIGHT_LIMIT);
}

// Bison calls this only when its stack is full.
static void asm_error(const ASM_LTYPE *column, AsmParser *parser, const char *message) {
    (void)message;
    report_too_deep(parser, *column);
}

static const char *expected_text(const yypcontext_t *context, const AsmParser *parser) {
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

static int yyreport_syntax_error(const yypcontext_t *context, AsmParser *parser) {
    const uint32_t column = *yypcontext_location(context);
    const char *due = expected_text(context, parser);
    const char *found = parser->token;
    int length = 1;
    while (length < ASM_EXCERPT_LIMIT && asm_is_name_character(*found) &&
           asm_is_name_character(found[length])) {
        length++;
    }
    if (yypcontext_token(context) == YYSYMBOL_YYEOF) {
        asm_syntax_error(parser, column, "expected %s", due);
    } else {
        asm_syntax_error(parser, column, "expected %s, not '%.*s'", due, length, found);
    }
    return 0;
}

static bool is_bare(const AsmNode *node, AsmNodeKind first, AsmNodeKind last) {
    return node && !node->bracketed && node->kind >= first && node->kind <= last;
}

static bool has_bare_side(const AsmNode *node, AsmNodeKind first, AsmNodeKind last) {
    return is_bare(node->left, first, last) || is_bare(node->right, first, last);
}

// Says what binds first where assemblers disagree on that; else NULL. Sets `rival` to a dialect that
// differs, unless sjasmplus does.
static const char *disputed_order(const AsmParser *parser, const AsmNode *node,
                                  const char **rival) {
    if (is_bare(node, ASM_NODE_ADD, ASM_NODE_SUBTRACT)) {
        const AsmNode *left = node->left;
        if (has_bare_side(node, ASM_NODE_SHIFT_LEFT, ASM_NODE_SHR)) {
            return "the shift is done before this + or -";
        }
        const bool has_high = is_bare(left, ASM_NODE_HIGH, ASM_NODE_HIGH) && !left->left->bracketed;
        *rival = "mac";
        return has_high ? "the high byte is taken before this + or -" : NULL;
    }
    if (is_bare(node, ASM_NODE_XOR, ASM_NODE_XOR) && is_bare(node->left, ASM_NODE_OR, ASM_NODE_OR) &&
        parser->line[node->column - 1] == '^') {
        return "the | is done before this ^";
    }
    // The assemblers that spell operators as words agree on the rest.
    if (!node->right || asm_is_name_character(parser->line[node->column - 1])) {
        return NULL;
    }
    if (is_bare(node, ASM_NODE_MULTIPLY, ASM_NODE_MODULO) &&
        is_bare(node->left, ASM_NODE_SHIFT_LEFT, ASM_NODE_SHR)) {
        return "the shift is done before this operator";
    }
    *rival = "gas";
    return is_bare(node, ASM_NODE_AND, ASM_NODE_XOR) &&
                   has_bare_side(node, ASM_NODE_ADD, ASM_NODE_SUBTRACT)
               ? "the + or - is done before this operator"
               : NULL;
}

static bool is_chain(const AsmParser *parser, AsmNodeKind kind, const AsmNode *left) {
    const uint8_t *levels = parser->spelling.order->levels;
    return kind == ASM_NODE_NEGATE ? is_bare(left, ASM_NODE_COMPLEMENT, ASM_NODE_COMPLEMENT)
                                   : is_bare(left, ASM_NODE_EQUAL, ASM_NODE_GREATER_OR_EQUAL) &&
                                         levels[kind] == levels[left->kind];
}

AsmNode *asm_new_branch(AsmParser *parser, AsmNodeKind kind, uint32_t column, AsmNode *left,
                        AsmNode *right) {
    if (parser->spelling.refuses_chains && is_chain(parser, kind, left)) {
        asm_syntax_error(parser, column,
                         "this dialect's assembler works these in an order of its own; add brackets");
        return NULL;
    }
    const uint16_t below = right && right->height > left->height ? right->height : left->height;
    if (below == ASM_TREE_HEIGHT_LIMIT) {
        report_too_deep(parser, column);
        return NULL;
    }
    // Written in place, since ARENA_NEW's copy of such small fields stalls the processor.
    AsmNode *node = arena_take(parser->arena, sizeof *node);
    *node = (AsmNode){(uint8_t)kind, parser->spelling.arithmetic, (below + 1U) & 0x3FF,
                      .column = column, .left = left, .right = right};
    if (parser->spelling.misreads_star && kind == ASM_NODE_MULTIPLY &&
        strchr("+-~!", *asm_skip_blanks(parser->line + column))) {
        asm_syntax_warning(parser, column, WARNING_DIALECT,
                           "this multiplies, but TASM takes a * before a sign for $; add brackets");
    }
    // Only an operator on the result of another can be in doubt.
    if (below == 0) {
        return node;
    }
    const char *rival = "sjasmplus";
    const char *order = disputed_order(parser, node, &rival);
    if (order && !parser->spelling.is_certain) {
        asm_syntax_warning(parser, column, WARNING_PRECEDENCE,
                       "%s, but some assemblers do it after; add brackets, or try --dialect %s",
                           order, rival);
    }
    return node;
}

bool asm_parse_by_grammar(AsmParser *parser) {
    parser->expectation = ASM_EXPECT_VALUE;
    return asm_parse(parser) == 0;
}
