/* Tokens of one statement. What a character means depends on whether a value or an operator is
   due: % is binary or a remainder, & is hex or AND, * is this address or a product.
   The parser's cursor is the only position, so any text can be read from any place. */
%option reentrant prefix="asm_" full 8bit never-interactive batch
%option noyywrap nounput noinput nodefault warn

%top{
#include "asm/syntax/parser.tab.h"
}

%{
#include <strings.h>

#define YY_DECL static int scan(ASM_STYPE *value, Parser *parser, yyscan_t yyscanner)
// Puts back the character that flex has replaced with a NUL.
#define YY_USER_ACTION parser->cursor = yy_cp, *yy_cp = yyg->yy_hold_char;
#define OPERATOR(token, node_kind) return value->kind = node_kind, token

typedef struct {
    const char *spellings;
    int token;
    NodeKind kind;
} WordOperator;

static const WordOperator word_operators[] = {
    {"not .not.", NOT, NODE_NOT},
    {"high .high.", PREFIX, NODE_HIGH},
    {"low .low.", PREFIX, NODE_LOW},
    {"mod .mod.", PRODUCT, NODE_MODULO},
    {"shl .shl.", PRODUCT, NODE_SHIFT_LEFT},
    {"shr .shr.", PRODUCT, NODE_SHR},
    {"eq .eq.", RELATION, NODE_EQUAL},
    {"ne .ne.", RELATION, NODE_UNEQUAL},
    {"lt .lt.", RELATION, NODE_LESS},
    {"le .le.", RELATION, NODE_LESS_OR_EQUAL},
    {"gt .gt.", RELATION, NODE_GREATER},
    {"ge .ge.", RELATION, NODE_GREATER_OR_EQUAL},
    {"and .and.", AND, NODE_AND},
    {"or .or.", OR, NODE_OR},
    {"xor .xor.", OR, NODE_XOR},
};

static int leaf(ASM_STYPE *value, Node *node) {
    value->node = node;
    return node ? LEAF : ASM_error;
}

static int name_leaf(ASM_STYPE *value, Parser *parser, Name *name) {
    value->node = new_leaf(parser, NODE_NAME);
    value->node->name = name;
    return name ? LEAF : ASM_error;
}

// HIGH, LOW and NOT are also good names for symbols.
static bool is_prefix_operator(Parser *parser, Name *name) {
    const int token = word_operators[name->keyword.operator_row - 1].token;
    const char *next = skip_blanks(parser->cursor);
    if ((token != NOT && token != PREFIX) || ends_statement(next) || strchr(",)]*/|^=<>", *next)) {
        return false;
    }
    return !strchr("+-&", *next) || !name_is_symbol(name);
}

static int word_operator(ASM_STYPE *value, const Name *name) {
    const WordOperator *row = &word_operators[name->keyword.operator_row - 1];
    OPERATOR(row->token, row->kind);
}

static inline int value_word(ASM_STYPE *value, Parser *parser) {
    Name *name = token_name(parser);
    return name && name->keyword.operator_row && is_prefix_operator(parser, name)
               ? word_operator(value, name)
               : name_leaf(value, parser, name);
}

// A hex number may follow with no space, as in AND$7F.
static int infix_word(ASM_STYPE *value, Parser *parser) {
    const Name *name = token_name(parser);
    const char next = *parser->cursor;
    const bool is_whole = *parser->token == '.' || next == '$' || !is_name_character(next);
    return name && name->keyword.operator_row && is_whole ? word_operator(value, name) : ASM_UNDEF;
}

static size_t dotted_operator_length(Parser *parser, const char *at) {
    size_t length = 1;
    while (length < strlen(".high") && is_letter(at[length])) {
        length++;
    }
    const bool may_be = length > 2 && at[length++] == '.';
    return may_be && names_intern(parser->names, at, length)->keyword.operator_row ? length : 0;
}

// A.AND.B is three tokens, though a name may hold dots.
static void stop_at_dotted_operator(Parser *parser) {
    const bool is_too_long = parser->cursor - parser->token > NAME_LENGTH_LIMIT;
    for (char *at = parser->token; at < parser->cursor && !is_too_long; at++) {
        const size_t length = *at == '.' ? dotted_operator_length(parser, at) : 0;
        if (length) {
            parser->cursor = at == parser->token ? at + length : at;
            return;
        }
    }
}

static int number_label_or_number(ASM_STYPE *value, Parser *parser) {
    const char *last = parser->token + strspn(parser->token, "01");
    const bool may_be_binary = last + 1 == parser->cursor && (*last | ' ') == 'b';
    return parser->spelling.radix || (may_be_binary && !parser->spelling.has_number_labels)
               ? leaf(value, token_number(parser))
               : name_leaf(value, parser, token_name(parser));
}

static int end_here(Parser *parser) {
    parser->cursor = parser->token;
    return END;
}
%}

%x VALUE AFTER_VALUE WORD

WIDE        [\xC3-\xF4][\x80-\xBF]+
FIRST       [A-Za-z_?@]|{WIDE}
PLAIN       {FIRST}|[0-9$]
NAME        {FIRST}{PLAIN}*
DOTTED      ({FIRST}|[.$])({PLAIN}|".")*
DIGITS      [0-9A-Za-z_]

%%
    parser->token = skip_blanks(parser->cursor);
    yyg->yy_c_buf_p = parser->token;
    yyg->yy_hold_char = *parser->token;
    BEGIN(VALUE + (int)parser->expectation);

<WORD>{
"#"?{DOTTED}|[0-9]+"$"?     { value->name = token_name(parser); return LEAF; }
.|\n                        return end_here(parser);
}

<VALUE>{
"$"|"*"|"."                 return leaf(value, new_leaf(parser, NODE_HERE));
[0-9]+[bBfF]                return number_label_or_number(value, parser);
[0-9]+"$"|[aA][fF]"'"       return name_leaf(value, parser, token_name(parser));
[0-9]+"."                   {
                                char *dot = parser->cursor - 1;
                                parser->cursor -= dotted_operator_length(parser, dot) > 0;
                                return leaf(value, token_number(parser));
                            }
[0-9]({DIGITS}|"$")*        |
"$"[0-9A-Fa-f][0-9A-Fa-f_]* |
"&"{DIGITS}+                |
"%"[01][0-9_]*              |
[xXhHbBoOqQdD]"'"[0-9A-Fa-f]+"'" return leaf(value, token_number(parser));
"#"{DIGITS}*                {
                                if (!parser->spelling.hash_is_immediate) {
                                    return leaf(value, token_number(parser));
                                }
                                parser->cursor = parser->token + 1;
                                return '#';
                            }
{NAME}                      return value_word(value, parser);
{DOTTED}                    { stop_at_dotted_operator(parser); return value_word(value, parser); }
["']                        return leaf(value, token_string(parser));
"+"{1,8}|"-"{1,8}           {
                                if (ends_statement(skip_blanks(parser->cursor))) {
                                    return name_leaf(value, parser, token_name(parser));
                                }
                                parser->cursor = parser->token + 1;
                                return *parser->token;
                            }
"~"                         OPERATOR(PREFIX, NODE_COMPLEMENT);
"!"                         {
                                if (parser->spelling.dollar_is_filler) {
                                    return end_here(parser);
                                }
                                OPERATOR(PREFIX, NODE_LOGICAL_NOT);
                            }
"<"                         OPERATOR(PREFIX, NODE_LOW);
">"                         OPERATOR(PREFIX, NODE_HIGH);
}

<AFTER_VALUE>{
[A-Za-z]+|"."[A-Za-z]+"."   return infix_word(value, parser);
[-+]                        return *parser->token;
"*"                         OPERATOR(PRODUCT, NODE_MULTIPLY);
"/"                         OPERATOR(PRODUCT, NODE_DIVIDE);
"%"                         OPERATOR(PRODUCT, NODE_MODULO);
"<<"                        OPERATOR(PRODUCT, NODE_SHIFT_LEFT);
">>"                        OPERATOR(PRODUCT, NODE_SHIFT_RIGHT);
"="|"=="                    OPERATOR(RELATION, NODE_EQUAL);
"!="|"<>"                   OPERATOR(RELATION, NODE_UNEQUAL);
"<"                         OPERATOR(RELATION, NODE_LESS);
"<="                        OPERATOR(RELATION, NODE_LESS_OR_EQUAL);
">"                         OPERATOR(RELATION, NODE_GREATER);
">="                        OPERATOR(RELATION, NODE_GREATER_OR_EQUAL);
"&"                         OPERATOR(AND, NODE_AND);
"|"                         OPERATOR(OR, NODE_OR);
"^"                         OPERATOR(OR, NODE_XOR);
"&&"                        return LOGICAL_AND;
"||"                        return LOGICAL_OR;
"?"                         { parser->open_choices++; return '?'; }
"!"                         return end_here(parser);
}

<VALUE,AFTER_VALUE>{
[,()\[\]]                   return *parser->token;
":"                         {
                                if (parser->open_choices == 0) {
                                    return end_here(parser);
                                }
                                parser->open_choices--;
                                return ':';
                            }
[\n;\\]|"//"|"/*"           return end_here(parser);
.                           return ASM_UNDEF;
}

<INITIAL>.|\n               return ASM_UNDEF;

%%

int asm_token(ASM_STYPE *value, ASM_LTYPE *column, Parser *parser) {
    const int token = scan(value, parser, parser->scanner);
    *column = column_of(parser, parser->token);
    const bool ends_value = token == LEAF || token == ')' || token == ']';
    parser->expectation = ends_value ? EXPECT_OPERATOR : EXPECT_VALUE;
    return token;
}

Name *parse_word(Parser *parser) {
    ASM_STYPE value;
    parser->expectation = EXPECT_WORD;
    return scan(&value, parser, parser->scanner) == LEAF ? value.name : NULL;
}

void parser_init(Parser *parser, Names *names, Arena *arena) {
    *parser = (Parser){.names = names, .arena = arena};
    if (yylex_init(&parser->scanner) != 0) {
        abort();
    }
    // Flex sets itself up at its first call, and needs a buffer of its own for that.
    yy_scan_string("\n\n", parser->scanner);
    char first_line[] = "\n\n";
    parser->cursor = first_line;
    parse_word(parser);
    parser->cursor = parser->token = NULL;

    for (size_t i = 0; i < COUNT_OF(word_operators); i++) {
        const char *spellings = word_operators[i].spellings;
        for (Name *name; (name = names_intern_next(names, &spellings));) {
            name->keyword.operator_row = (uint8_t)(i + 1);
        }
    }
}

void parser_free(Parser *parser) {
    yylex_destroy(parser->scanner);
    free(parser->operands.items);
}
