/* The whole of Exidy Standard BASIC, as the interpreter takes it. The actions check types and note
   what each name is used for. On request they also list the parts, which is all that
   basic/expression/ and rehearsal.c need to work them out. Line numbers are followed by the
   outline, not here. A statement may be passed over if one of the same tokens has been accepted, so
   known_statements.c must either repeat what an action does, or leave its statements alone. */
%require "3.6"
%define api.pure full
%define api.token.raw
%define api.prefix {basic_}
%define api.location.type {BasicSpan}
%define parse.error custom
%locations
%expect 0
%param {void *scanner} {BasicAnalysis *analysis}

%code requires {
#include "basic/check/analysis.h"
}

%code provides {
// The next token: by a shortcut if there is one, and else from basic_scan, which is scanner.l.
int basic_token(BASIC_STYPE *value, BasicSpan *span, void *scanner, BasicAnalysis *analysis);
int basic_scan(BASIC_STYPE *value, BasicSpan *span, void *yyscanner, BasicAnalysis *analysis);
}

%code {
#include "basic/check/arguments.h"
#include "basic/check/hidden_keywords.h"
#include "basic/check/known_statements.h"
#include "basic/stored/keywords.h"

#include <string.h>

#undef yylex
#define yylex basic_token
#define YYINITDEPTH BASIC_NESTING_LIMIT
#define YYMAXDEPTH BASIC_NESTING_LIMIT
#define YYLLOC_DEFAULT(span, parts, count)                                                         \
    ((span) = (BasicSpan){(count) ? (parts)[1].start : (parts)[0].end, (parts)[count].end})

#define NEED_NUMBER(value, where) basic_need_type(analysis, false, value, where)
#define NEED_STRING(value, where) basic_need_type(analysis, true, value, where)
#define KEYED_PART(kind, span, operand_count, key)                                                 \
    (analysis->parts                                                                               \
         ? basic_note_part(analysis->parts, (BasicPart){kind, span, operand_count, key})           \
         : (void)0)
#define PART(kind, span, operand_count) KEYED_PART(BASIC_PART_##kind, span, operand_count, 0)
#define NAME_PART(kind, span, operand_count, use)                                                  \
    KEYED_PART(BASIC_PART_##kind, span, operand_count, USE(use).key)
#define OPERATOR_PART(kind, span, left)                                                            \
    KEYED_PART(BASIC_PART_##kind, span, 2, (left).is_string ? BASIC_NAME_STRING : 0)
#define IS_ELEMENT(use) ((USE(use).key & BASIC_NAME_ARRAY) != 0)
#define ASSIGN(use, value, where)                                                                  \
    (basic_note_assignment(analysis, use, value, where),                                           \
     NAME_PART(ASSIGNMENT, where, 1U + IS_ELEMENT(use), use))
#define NEED_WORD(value, where)                                                                    \
    ((value).is_constant ? (analysis->has_checked_constant |= (value).is_sum,                      \
                            (void)basic_check_word(analysis, (value).number, where))               \
                         : (void)0)
#define NEED_BYTE(value, where)                                                                    \
    ((value).is_constant ? (void)basic_check_byte(analysis, (value).number, where) : (void)0)
#define ON_NUMBERS(left, left_at, operator_at, right, right_at)                                    \
    (NEED_NUMBER(left, left_at), NEED_NUMBER(right, right_at), PART(KEYWORD, operator_at, 2))
#define USE(index) analysis->uses.items[index]

static const BasicEstimate a_number = {.is_unknowable = true};
static const BasicEstimate zero = {.is_constant = true, .is_estimated = true};
static const BasicEstimate a_string = {.is_string = true};
static const BasicEstimate a_new_string = {.is_string = true, .takes_room = true};

static void basic_error(const BasicSpan *span, void *scanner, BasicAnalysis *analysis, const char *text);
}

%union {
    BasicEstimate value;
    uint32_t use;
    uint32_t count;
    float elements;
}

%token <use> NAME
%token <value> NUMBER
%token STRING LINE THEN_LINE TEXT STRAY SEPARATOR REMARK DATA TAPE COMMAND
%token LONE_EXPRESSION
%token FOR TO STEP NEXT INPUT DIM READ LET IF THEN GOTO GOSUB RUN RESTORE LIST OUT ON NULLS WAIT
%token DEF FN POKE PRINT CLEAR SPACING NOT AND OR RELATION
%token NUMBER_OF_NUMBER NUMBER_OF_STRING STRING_OF_NUMBER NUMBER_OF_ANY STRING_END MID FRE PEEK
%token EQUAL "=" PLUS "+" MINUS "-" TIMES "*" DIVIDE "/" POWER "^"
%token OPEN "(" SEMICOLON ";" CLOSE ")" COMMA ","

%nterm <value> expression number word byte
%nterm <use> variable element loop_start
%nterm <count> subscripts step
%nterm <elements> bounds

/* PRINT needs nothing between its items, and there an expression takes all that it can. */
%precedence SHORTEST
%left OR
%left AND
%precedence NOT
%left "=" RELATION
%left "+" "-"
%left "*" "/"
%precedence NEGATION
%left "^"
%precedence "("

%%

input: program | LONE_EXPRESSION expression SEPARATOR ;

program
    : %empty
    | program statement SEPARATOR   { yyerrok;
                                      PART(END, @3, 0);
                                      basic_pass_known_statements(analysis);
                                      basic_start_statement(analysis, analysis->scanned); }
    ;

statement
    : %empty
    | error                         { basic_abandon_statement(analysis, analysis->scanned); }
    | NAME "=" expression           { ASSIGN($1, $3, @3); }
    | element "=" expression        { ASSIGN($1, $3, @3); }
    | LET variable "=" expression   { ASSIGN($2, $4, @4);
                                      basic_find_keyword_leading_name(analysis, @1.start); }
    | PRINT print_items             { basic_find_keyword_leading_name(analysis, @1.start); }
    | REMARK                        { basic_find_keyword_leading_name(analysis, @1.start); }
    | DATA                          { basic_note_data(analysis, @1); }
    | TAPE                          { basic_note_tape_statement(analysis, @1);
                                      PART(STATEMENT, @1, 0); }
    | COMMAND                       { PART(STATEMENT, @1, 0); }
    | IF condition THEN statement
    | IF condition THEN_LINE        { PART(STATEMENT, @3, 0); }
    | IF condition THEN_LINE after_jump
                                    { PART(STATEMENT, @3, 0); }
    | IF condition GOTO jump        { PART(STATEMENT, @3, 0); }
    | GOTO jump                     { PART(STATEMENT, @1, 0); }
    | GOSUB jump                    { PART(STATEMENT, @1, 0); }
    | RUN jump                      { basic_find_keyword_leading_name(analysis, @1.start);
                                      PART(STATEMENT, @1, 0); }
    | ON number GOTO choices last_choice
                                    { PART(STATEMENT, @1, 1); }
    | ON number GOSUB choices last_choice
                                    { PART(STATEMENT, @1, 1); }
    | RESTORE optional_line
    | LIST optional_line            { basic_note_self_reading(analysis, @$,
                                                              "this lists the program");
                                      PART(STATEMENT, @1, 0); }
    | FOR loop_start TO number step { NAME_PART(STATEMENT, @1, 1 + $5, $2);
                                      analysis->open_loop = @2.start; }
    | NEXT                          { KEYED_PART(BASIC_PART_NEXT, @1, 0, BASIC_NO_NAME);
                                      analysis->open_loop = 0; }
    | NEXT counters
    | INPUT targets
    | INPUT STRING ";" targets
    | INPUT                         { basic_note_empty_input(analysis, @1); }
    | INPUT STRING ";" optional_string
                                    { basic_note_empty_input(analysis, @1); }
    | READ { analysis->is_read = true; } targets
    | DIM declarations
    | DEF FN NAME "(" NAME ")" "=" number
                                    { basic_note_function(analysis, $3, $5);
                                      if (analysis->parts) {
                                          basic_drop_parts(analysis->parts, @1.start);
                                      } }
    | POKE word "," byte            { basic_note_poke(analysis, $2, $4, @2);
                                      PART(STATEMENT, @1, 2); }
    | OUT byte "," byte
    | WAIT byte "," byte
    | WAIT byte "," byte "," byte
    | NULLS byte
    | CLEAR                         { PART(STATEMENT, @1, 0); }
    | CLEAR number                  { basic_note_string_space(analysis, $2);
                                      PART(STATEMENT, @1, 1); }
    | CLEAR number "," number       { basic_note_string_space(analysis, $2);
                                      basic_check_top_of_memory(analysis, $4, @4);
                                      PART(STATEMENT, @1, 2); }
    ;

condition: expression               { NEED_NUMBER($1, @1); PART(CONDITION, @1, 1); } ;

loop_start
    : NAME "=" expression           { basic_need_numeric_name(analysis, $1);
                                      NEED_NUMBER($3, @3);
                                      $3.is_string = USE($1).key & BASIC_NAME_STRING;
                                      ASSIGN($1, $3, @3);
                                      $$ = $1; }
    ;

optional_string: %empty | STRING ;

step: %empty { $$ = 0; } | STEP number { $$ = 1; } ;

/* A missing line number counts as 0. */
optional_line: %empty | LINE ;

jump
    : %empty
    | LINE
    | LINE after_jump
    | unread_text
    | "," any_text
    ;

/* Once it has a jump's line number, BASIC never looks at the rest of the statement. */
after_jump
    : REMARK
    | TEXT                          { basic_note_ignored_text(analysis, @1); }
    | "," any_text                  { basic_note_ignored_text(analysis, @1); }
    ;

unread_text: TEXT | REMARK ;

any_text: %empty | any_text "," | any_text LINE | any_text unread_text ;

choices: %empty | LINE | choices "," | choices "," LINE ;

last_choice
    : %empty
    | unread_text                   { basic_note_text_after_choices(analysis, @1); }
    ;

counters: counter | counters "," counter ;

counter
    : NAME                          { basic_need_numeric_name(analysis, $1);
                                      NAME_PART(NEXT, @1, 0, $1);
                                      analysis->open_loop = 0; }
    ;

targets: target | targets "," target ;

target
    : variable                      { basic_note_input(analysis, $1);
                                      KEYED_PART(analysis->is_read ? BASIC_PART_READ
                                                                   : BASIC_PART_INPUT,
                                                 @1, IS_ELEMENT($1), USE($1).key); }
    ;

declarations: declaration | declarations "," declaration ;

declaration
    : NAME                          { USE($1).kind = BASIC_USE_DIMENSIONED; }
    | NAME "(" bounds ")"           { basic_note_dimension(analysis, $1, $3); }
    ;

bounds
    : number                        { $$ = basic_count_elements(1, $1); }
    | bounds "," number             { $$ = basic_count_elements($1, $3); }
    ;

print_items
    : %empty
    | print_items ";"
    | print_items ","
    | print_items SPACING byte ")"  { PART(END, @2, 0); }
    | print_items expression %prec SHORTEST
                                    { PART(END, @2, 0); }
    ;

variable: NAME | element ;

element
    : NAME "(" subscripts ")"       { $$ = $1;
                                      USE($1).key |= BASIC_NAME_ARRAY;
                                      NAME_PART(VARIABLE, @1, $3, $1); }
    ;

subscripts
    : number                        { $$ = 1; }
    | subscripts "," number         { $$ = $1 + 1; }
    ;

number: expression                  { NEED_NUMBER($1, @1); $$ = $1; } ;

word: expression                    { NEED_NUMBER($1, @1); NEED_WORD($1, @1); $$ = $1; } ;

byte: expression                    { NEED_NUMBER($1, @1); NEED_BYTE($1, @1); $$ = $1; } ;

expression
    : NUMBER                        { PART(NUMBER, @1, 0); $$ = $1; }
    | STRING                        { PART(STRING, @1, 0); $$ = a_string; }
    | NAME %prec SHORTEST           { NAME_PART(VARIABLE, @1, 0, $1);
                                      $$ = basic_estimate_variable(analysis, $1); }
    | element                       { $$ = basic_estimate_variable(analysis, $1); }
    | "(" expression ")"            { $$ = $2; $$.is_joined = false; }
    | "+" expression %prec NEGATION { $$ = $2; }
    | "-" expression %prec NEGATION { NEED_NUMBER($2, @2);
                                      PART(KEYWORD, @1, 1);
                                      $$ = basic_estimate_operation(KEYWORD_MINUS, zero, $2); }
    | NOT expression                { NEED_NUMBER($2, @2);
                                      NEED_WORD($2, @2);
                                      PART(KEYWORD, @1, 1);
                                      $$ = a_number; }
    | expression "+" expression     { basic_need_type(analysis, $1.is_string, $3, @3);
                                      OPERATOR_PART(KEYWORD, @2, $1);
                                      $$ = basic_estimate_operation(KEYWORD_PLUS, $1, $3); }
    | expression "-" expression     { ON_NUMBERS($1, @1, @2, $3, @3);
                                      $$ = basic_estimate_operation(KEYWORD_MINUS, $1, $3); }
    | expression "*" expression     { ON_NUMBERS($1, @1, @2, $3, @3);
                                      $$ = basic_estimate_operation(KEYWORD_TIMES, $1, $3); }
    | expression "/" expression     { ON_NUMBERS($1, @1, @2, $3, @3); $$ = a_number; }
    | expression "^" expression     { ON_NUMBERS($1, @1, @2, $3, @3); $$ = a_number; }
    | expression AND expression     { ON_NUMBERS($1, @1, @2, $3, @3);
                                      NEED_WORD($1, @1);
                                      NEED_WORD($3, @3);
                                      $$ = a_number; }
    | expression OR expression      { ON_NUMBERS($1, @1, @2, $3, @3);
                                      NEED_WORD($1, @1);
                                      NEED_WORD($3, @3);
                                      $$ = a_number; }
    | expression "=" expression     { OPERATOR_PART(COMPARISON, @2, $1);
                                      $$ = basic_estimate_comparison(analysis, $1, $3, @3); }
    | expression RELATION expression
                                    { OPERATOR_PART(COMPARISON, @2, $1);
                                      $$ = basic_estimate_comparison(analysis, $1, $3, @3); }
    | NUMBER_OF_NUMBER "(" number ")"
                                    { basic_check_function_argument(analysis, @1.start, $3, @3);
                                      PART(KEYWORD, @1, 1);
                                      $$ = a_number; }
    | STRING_OF_NUMBER "(" number ")"
                                    { basic_check_function_argument(analysis, @1.start, $3, @3);
                                      PART(KEYWORD, @1, 1);
                                      $$ = a_new_string; }
    | NUMBER_OF_STRING "(" string ")"           { PART(KEYWORD, @1, 1); $$ = a_number; }
    | NUMBER_OF_ANY "(" expression ")"          { PART(KEYWORD, @1, 1); $$ = a_number; }
    | STRING_END "(" string "," byte ")"        { PART(KEYWORD, @1, 2); $$ = a_new_string; }
    | MID "(" string "," byte ")"               { PART(KEYWORD, @1, 2); $$ = a_new_string; }
    | MID "(" string "," byte "," byte ")"      { PART(KEYWORD, @1, 3); $$ = a_new_string; }
    | PEEK "(" word ")"             { basic_note_peek(analysis, $3, @3);
                                      PART(KEYWORD, @1, 1);
                                      $$ = a_number; }
    | FN NAME "(" number ")"        { basic_need_numeric_name(analysis, $2);
                                      USE($2).key |= BASIC_NAME_FUNCTION;
                                      PART(KEYWORD, @1, 1);
                                      $$ = a_number; }
    | FRE "(" expression ")"        { if (!$3.is_string) {
                                          basic_note_self_reading(analysis, @$,
                                              "FRE depends on the program's size");
                                      }
                                      PART(KEYWORD, @1, 1);
                                      $$ = a_number; }
    ;

string: expression                  { NEED_STRING($1, @1); } ;

%%

// Operators are left out: after a value, one is always allowed, and seldom what was meant.
static const char *describe_expected(const yysymbol_kind_t *tokens, int count,
                                     bool is_lone_expression, Buffer *list) {
    static const char *const names[YYNTOKENS] = {
        [YYSYMBOL_NAME] = "a variable", [YYSYMBOL_LINE] = "a line number",
        [YYSYMBOL_THEN] = "THEN",       [YYSYMBOL_GOTO] = "GOTO",
        [YYSYMBOL_GOSUB] = "GOSUB",     [YYSYMBOL_TO] = "TO",
        [YYSYMBOL_FN] = "FN",           [YYSYMBOL_SEPARATOR] = "the end of the statement",
        [YYSYMBOL_OPEN] = "'('",        [YYSYMBOL_CLOSE] = "')'",
        [YYSYMBOL_COMMA] = "','",       [YYSYMBOL_SEMICOLON] = "';'",
        [YYSYMBOL_EQUAL] = "'='",
    };
    bool allowed[YYNTOKENS] = {false};
    for (int i = 0; i < count; i++) {
        allowed[tokens[i]] = true;
    }
    if (allowed[YYSYMBOL_PRINT]) {
        return "a statement";
    }
    if (allowed[YYSYMBOL_NUMBER]) {
        return "a value";
    }
    if (allowed[YYSYMBOL_SEPARATOR] && is_lone_expression) {
        return "an operator";
    }
    for (int i = 0; i < count; i++) {
        const bool is_operator = tokens[i] == YYSYMBOL_EQUAL && allowed[YYSYMBOL_RELATION];
        if (names[tokens[i]] && !is_operator) {
            buffer_printf(list, "%s%s", list->length ? " or " : "", names[tokens[i]]);
        }
    }
    return list->length ? buffer_text(list) : NULL;
}

static int yyreport_syntax_error(const yypcontext_t *context, void *scanner, BasicAnalysis *analysis) {
    (void)scanner;
    yysymbol_kind_t tokens[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, tokens, YYNTOKENS);
    Buffer list = {0};
    basic_note_syntax_error(analysis, *yypcontext_location(context),
                            describe_expected(tokens, count, analysis->is_lone_expression, &list));
    buffer_free(&list);
    return 0;
}

// With custom syntax errors, only a full stack comes here.
static void basic_error(const BasicSpan *span, void *scanner, BasicAnalysis *analysis, const char *text) {
    (void)scanner;
    (void)text;
    basic_add_finding(&analysis->findings, WARNING_SYNTAX, *span,
                      "this is nested too deeply, so checking stops here");
}
