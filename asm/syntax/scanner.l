/* Tokens of one statement. What a character means depends on whether a value or an operator is
   due: % is binary or a remainder, & is hex or AND, * is this address or a product.
   The parser's cursor is the only position, so any text can be read from any place. */
%option reentrant prefix="asm_" full 8bit never-interactive batch
%option noyywrap nounput noinput nodefault warn

%top{
#include "asm/syntax/parser.tab.h"
}

%{
#include <string.h>
#include <strings.h>

#define YY_DECL static int scan(ASM_STYPE *value, AsmParser *parser, yyscan_t yyscanner)
// Puts back the character that flex has replaced with a NUL.
#define YY_USER_ACTION parser->cursor = yy_cp, *yy_cp = yyg->yy_hold_char;
#define OPERATOR(first_token, node_kind)                                                           \
    return value->kind = (node_kind), (first_token) + parser->spelling.order->levels[node_kind]

typedef struct {
    const char *spellings;
    int token;
    AsmNodeKind kind;
} WordOperator;

static const WordOperator word_operators[] = {
    {"not .not.", PREFIX_0, ASM_NODE_NOT},
    {"nul", LEAF, ASM_NODE_NUMBER},
    {"high .high.", PREFIX_0, ASM_NODE_HIGH},
    {"low .low.", PREFIX_0, ASM_NODE_LOW},
    {"mod .mod.", INFIX_0, ASM_NODE_MODULO},
    {"shl .shl.", INFIX_0, ASM_NODE_SHIFT_LEFT},
    {"shr .shr.", INFIX_0, ASM_NODE_SHR},
    {"eq .eq.", INFIX_0, ASM_NODE_EQUAL},
    {"ne .ne.", INFIX_0, ASM_NODE_UNEQUAL},
    {"lt .lt.", INFIX_0, ASM_NODE_LESS},
    {"le .le.", INFIX_0, ASM_NODE_LESS_OR_EQUAL},
    {"gt .gt.", INFIX_0, ASM_NODE_GREATER},
    {"ge .ge.", INFIX_0, ASM_NODE_GREATER_OR_EQUAL},
    {"and .and.", INFIX_0, ASM_NODE_AND},
    {"or .or.", INFIX_0, ASM_NODE_OR},
    {"xor .xor.", INFIX_0, ASM_NODE_XOR},
};

static int leaf(ASM_STYPE *value, AsmNode *node) {
    value->node = node;
    return node ? LEAF : ASM_error;
}

static int name_leaf(ASM_STYPE *value, AsmParser *parser, AsmName *name) {
    value->node = asm_new_leaf(parser, ASM_NODE_NAME);
    value->node->name = name;
    return name ? LEAF : ASM_error;
}

// HIGH, LOW and NOT are also good names for symbols.
static bool is_prefix_operator(AsmParser *parser, AsmName *name) {
    const int token = word_operators[name->keyword.operator_row - 1].token;
    const char *next = asm_skip_blanks(parser->cursor);
    if (token != PREFIX_0 || asm_ends_statement(next) ||
        strchr(",)]*/|^=<>", *next)) {
        return false;
    }
    return !strchr("+-&", *next) || !asm_name_is_symbol(name);
}

static int word_operator(ASM_STYPE *value, const AsmParser *parser, const AsmName *name) {
    const WordOperator *row = &word_operators[name->keyword.operator_row - 1];
    const bool is_logical = row->kind == ASM_NODE_NOT && parser->spelling.not_is_logical;
    OPERATOR(row->token, is_logical ? ASM_NODE_LOGICAL_NOT : row->kind);
}

// NUL takes the rest of the statement, whatever that holds.
static int nul_leaf(ASM_STYPE *value, AsmParser *parser) {
    char *rest = asm_skip_blanks(parser->cursor);
    parser->cursor = rest + strcspn(rest, parser->spelling.bang_ends_statement ? ";!\n" : ";\n");
    value->node = asm_new_leaf(parser, ASM_NODE_NUMBER);
    value->node->number = parser->cursor == rest ? ASM_TRUE_VALUE : 0;
    return LEAF;
}

static int operator_or_name(ASM_STYPE *value, AsmParser *parser, AsmName *name) {
    if (parser->spelling.has_nul && word_operators[name->keyword.operator_row - 1].token == LEAF) {
        return nul_leaf(value, parser);
    }
    return is_prefix_operator(parser, name) ? word_operator(value, parser, name)
                                            : name_leaf(value, parser, name);
}

static inline int value_word(ASM_STYPE *value, AsmParser *parser) {
    AsmName *name = asm_token_name(parser);
    return name && name->keyword.operator_row ? operator_or_name(value, parser, name)
                                              : name_leaf(value, parser, name);
}

static int dollar_name_or_number(ASM_STYPE *value, AsmParser *parser) {
    AsmName *name = parser->spelling.dollar_begins_names ? asm_token_name(parser) : NULL;
    return name && asm_name_is_symbol(name) ? name_leaf(value, parser, name)
                                            : leaf(value, asm_token_number(parser));
}

// A hex number may follow with no space, as in AND$7F.
static int infix_word(ASM_STYPE *value, AsmParser *parser) {
    const AsmName *name = asm_token_name(parser);
    const char next = *parser->cursor;
    const bool is_whole = *parser->token == '.' || next == '$' || !asm_is_name_character(next);
    const bool is_infix = name && name->keyword.operator_row && is_whole &&
                          word_operators[name->keyword.operator_row - 1].token == INFIX_0;
    return is_infix ? word_operator(value, parser, name) : ASM_UNDEF;
}

static size_t dotted_operator_length(AsmParser *parser, const char *at) {
    size_t length = 1;
    while (length < strlen(".high") && asm_is_letter(at[length])) {
        length++;
    }
    const bool may_be = length > 2 && at[length++] == '.';
    return may_be && asm_names_intern(parser->names, at, length)->keyword.operator_row ? length : 0;
}

// A.AND.B is three tokens, though a name may hold dots.
static void stop_at_dotted_operator(AsmParser *parser) {
    const bool is_too_long = parser->cursor - parser->token > ASM_NAME_LENGTH_LIMIT;
    for (char *at = parser->token; at < parser->cursor && !is_too_long; at++) {
        const size_t length = *at == '.' ? dotted_operator_length(parser, at) : 0;
        if (length) {
            parser->cursor = at == parser->token ? at + length : at;
            return;
        }
    }
}

static int number_label_or_number(ASM_STYPE *value, AsmParser *parser) {
    const char *last = parser->token + strspn(parser->token, "01");
    const bool may_be_binary = last + 1 == parser->cursor && (*last | ' ') == 'b';
    const bool may_be_label =
        parser->spelling.has_number_labels && !parser->spelling.bare_b_is_binary;
    return parser->spelling.radix || (may_be_binary && !may_be_label)
               ? leaf(value, asm_token_number(parser))
               : name_leaf(value, parser, asm_token_name(parser));
}

// 1_b is the label 1b. With no such label, it is binary in groups.
static int suffixed_number_label(ASM_STYPE *value, AsmParser *parser) {
    const size_t digits = (size_t)(parser->cursor - parser->token) - 2;
    const bool is_back = (parser->cursor[-1] | ' ') == 'b';
    if (parser->spelling.radix || digits >= ASM_NAME_LENGTH_LIMIT ||
        (is_back && !parser->spelling.has_number_labels)) {
        return leaf(value, asm_token_number(parser));
    }
    char text[ASM_NAME_LENGTH_LIMIT];
    memcpy(text, parser->token, digits);
    text[digits] = parser->cursor[-1];
    return name_leaf(value, parser, asm_names_intern(parser->names, text, digits + 1));
}

static int end_here(AsmParser *parser) {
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
    parser->token = asm_skip_blanks(parser->cursor);
    yyg->yy_c_buf_p = parser->token;
    yyg->yy_hold_char = *parser->token;
    BEGIN(VALUE + (int)parser->expectation);

<WORD>{
"#"?{DOTTED}|[0-9]+"$"?     { value->name = asm_token_name(parser); return LEAF; }
.|\n                        return end_here(parser);
}

<VALUE>{
"$"|"*"|"."                 return leaf(value, asm_new_leaf(parser, ASM_NODE_HERE));
[0-9]+"_"[bBfF]             return suffixed_number_label(value, parser);
[0-9]+[bBfF]                return number_label_or_number(value, parser);
[0-9]+"$"|[aA][fF]"'"       return name_leaf(value, parser, asm_token_name(parser));
[0-9]+"."                   {
                                char *dot = parser->cursor - 1;
                                parser->cursor -= dotted_operator_length(parser, dot) > 0;
                                return leaf(value, asm_token_number(parser));
                            }
"$"[0-9A-Fa-f][0-9A-Fa-f_]* return dollar_name_or_number(value, parser);
[0-9]({DIGITS}|"$")*        |
[0-9$%#]{DIGITS}+("'"{DIGITS}+)+ |
[0-9]("'"{DIGITS}+)+        |
"&"{DIGITS}+                |
"%"[01][0-9_]*              |
[xXhHbBoOqQdD]"'"[0-9A-Fa-f]+"'" return leaf(value, asm_token_number(parser));
"#"{DIGITS}*                {
                                if (!parser->spelling.hash_is_immediate) {
                                    return leaf(value, asm_token_number(parser));
                                }
                                parser->cursor = parser->token + 1;
                                return '#';
                            }
{NAME}                      return value_word(value, parser);
{DOTTED}                    { stop_at_dotted_operator(parser); return value_word(value, parser); }
["']                        return leaf(value, asm_token_string(parser));
"+"{1,8}|"-"{1,8}           {
                                if (asm_ends_statement(asm_skip_blanks(parser->cursor))) {
                                    return name_leaf(value, parser, asm_token_name(parser));
                                }
                                parser->cursor = parser->token + 1;
                                if (*parser->token == '+') {
                                    return '+';
                                }
                                OPERATOR(PREFIX_0, ASM_NODE_NEGATE);
                            }
"~"                         OPERATOR(PREFIX_0, ASM_NODE_COMPLEMENT);
"!"                         {
                                if (parser->spelling.bang_ends_statement) {
                                    return end_here(parser);
                                }
                                OPERATOR(PREFIX_0, ASM_NODE_LOGICAL_NOT);
                            }
"<"                         OPERATOR(PREFIX_0, ASM_NODE_LOW);
">"                         OPERATOR(PREFIX_0, ASM_NODE_HIGH);
}

<AFTER_VALUE>{
[A-Za-z]+|"."[A-Za-z]+"."   return infix_word(value, parser);
"+"                         OPERATOR(INFIX_0, ASM_NODE_ADD);
"-"                         OPERATOR(INFIX_0, ASM_NODE_SUBTRACT);
"*"                         OPERATOR(INFIX_0, ASM_NODE_MULTIPLY);
"**"                        {
                                if (parser->spelling.has_powers) {
                                    OPERATOR(INFIX_0, ASM_NODE_POWER);
                                }
                                parser->cursor--;
                                OPERATOR(INFIX_0, ASM_NODE_MULTIPLY);
                            }
"/"                         OPERATOR(INFIX_0, ASM_NODE_DIVIDE);
"%"                         OPERATOR(INFIX_0, ASM_NODE_MODULO);
"<<"                        OPERATOR(INFIX_0, ASM_NODE_SHIFT_LEFT);
">>"                        OPERATOR(INFIX_0, ASM_NODE_SHIFT_RIGHT);
"="|"=="                    OPERATOR(INFIX_0, ASM_NODE_EQUAL);
"!="|"<>"                   OPERATOR(INFIX_0, ASM_NODE_UNEQUAL);
"<"                         OPERATOR(INFIX_0, ASM_NODE_LESS);
"<="                        OPERATOR(INFIX_0, ASM_NODE_LESS_OR_EQUAL);
">"                         OPERATOR(INFIX_0, ASM_NODE_GREATER);
">="                        OPERATOR(INFIX_0, ASM_NODE_GREATER_OR_EQUAL);
"&"                         OPERATOR(INFIX_0, ASM_NODE_AND);
"|"                         OPERATOR(INFIX_0, ASM_NODE_OR);
"^"                         OPERATOR(INFIX_0, ASM_NODE_XOR);
"&&"                        OPERATOR(INFIX_0, ASM_NODE_LOGICAL_AND);
"||"                        OPERATOR(INFIX_0, ASM_NODE_LOGICAL_OR);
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

// Takes the commonest tokens by shortcuts, as shortcuts.c does whole operands.
static inline int next_token(ASM_STYPE *value, AsmParser *parser) {
    char *at = asm_skip_blanks(parser->cursor);
    if (!parser->avoids_shortcuts) {
        if (*at == '(' || *at == ')' || *at == ',' || *at == '\n' || *at == ';') {
            const bool is_end = *at == '\n' || *at == ';';
            parser->token = at;
            parser->cursor = at + !is_end;
            return is_end ? END : *at;
        }
        if (parser->expectation == ASM_EXPECT_VALUE &&
            (value->node = asm_shortcut_leaf(parser, at))) {
            return LEAF;
        }
    }
    parser->cursor = at;
    return scan(value, parser, parser->scanner);
}

int asm_token(ASM_STYPE *value, ASM_LTYPE *column, AsmParser *parser) {
    const int token = next_token(value, parser);
    *column = asm_column_of(parser, parser->token);
    const bool ends_value = token == LEAF || token == ')' || token == ']';
    parser->expectation = ends_value ? ASM_EXPECT_OPERATOR : ASM_EXPECT_VALUE;
    return token;
}

AsmNode *asm_scan_leaf(AsmParser *parser) {
    ASM_STYPE value;
    parser->expectation = ASM_EXPECT_VALUE;
    return scan(&value, parser, parser->scanner) == LEAF ? value.node : NULL;
}

AsmName *asm_scan_word(AsmParser *parser) {
    ASM_STYPE value;
    parser->expectation = ASM_EXPECT_WORD;
    return scan(&value, parser, parser->scanner) == LEAF ? value.name : NULL;
}

void asm_parser_init(AsmParser *parser, AsmNames *names, Arena *arena) {
    *parser = (AsmParser){.names = names, .arena = arena, .spelling.order = &asm_usual_order};
    if (yylex_init(&parser->scanner) != 0) {
        abort();
    }
    // Flex sets itself up at its first call, and needs a buffer of its own for that.
    yy_scan_string("\n\n", parser->scanner);
    char first_line[] = "\n\n";
    parser->cursor = first_line;
    asm_scan_word(parser);
    parser->cursor = parser->token = NULL;
}

void asm_add_operator_keywords(AsmNames *names) {
    for (size_t i = 0; i < COUNT_OF(word_operators); i++) {
        const char *spellings = word_operators[i].spellings;
        for (AsmName *name; (name = asm_names_intern_next(names, &spellings));) {
            name->keyword.operator_row = (uint8_t)(i + 1);
        }
    }
}

void asm_parser_free(AsmParser *parser) {
    yylex_destroy(parser->scanner);
    free(parser->operands.items);
}
