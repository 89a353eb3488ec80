/* The grammar of test scripts: a statement a line. It finds where each expression begins and ends,
   and leaves the inside to the assembler. */
%require "3.6"
%define api.pure full
%define api.prefix {script_yy}
%define api.token.prefix {SCRIPT_}
%define api.location.type {ScriptSpan}
%define api.value.type {int}
%define parse.error detailed
%define parse.lac full
%locations
%expect 0
%param {void *scanner}
%parse-param {ScriptBuilder *builder}

%code requires {
#include "inspect/test_runner/script_builder.h"
}

%code provides {
#define YY_DECL int script_yylex(int *value, ScriptSpan *span, void *yyscanner)
YY_DECL;
}

%code {
#include <string.h>

#define YYLLOC_DEFAULT(span, parts, count)                                                         \
    do {                                                                                           \
        (span) = YYRHSLOC(parts, (count) ? 1 : 0);                                                 \
        (span).end = YYRHSLOC(parts, count).end;                                                   \
    } while (0)

static void script_yyerror(const ScriptSpan *span, void *scanner, ScriptBuilder *builder,
                           const char *message) {
    (void)scanner;
    const char *cause = strstr(message, "unexpected");
    emit_error(builder->context, script_location(builder, *span), "%s", cause ? cause : message);
}
}

%token PROGRAM "program" TEST "test" CASES "cases" CASE "case"
%token SET "set" POKE "poke" DPOKE "dpoke" CALL "call" RUN "run" TYPE "type" TAPE "tape"
%token LIMIT "limit" UNCHECK "uncheck" EXPECT "expect"
%token HOLD "hold" RELEASE "release" JOYSTICK "joystick" FEED "feed" WATCH "watch"
%token SERIAL "serial" PARALLEL "parallel" INPUT "input" OUTPUT "output" AFTER "after"
%token WORST "worst" GAP "gap" VISITS "visits" TO "to" DISK "disk" FILE "file"
%token WITH "with" UNTIL "until" FOR "for" NOT "not" AT "at"
%token MEMORY "memory" VARIABLE "variable" TRANSCRIPT "transcript" SCREEN "screen"
%token PRINTER "printer" PICTURE "picture" ERROR "the word error"
%token NAME "name" STRING "string" WORD "word" PIECE "number or operator"
%token EQUALS "= or ==" RELATION "comparison" LOGIC "&& or ||" NEWLINE "end of line"

%%

script
    : %empty
    | script statement NEWLINE
    | script NEWLINE
    | script error NEWLINE
        { script_drop_line(builder); yyerrok; if (too_many_errors(builder->context)) { YYABORT; } }
    ;

statement
    : PROGRAM words         { script_finish_program(builder, @$); }
    | TEST quoted           { script_finish_test(builder, @$); }
    | CASES names           { script_finish_columns(builder, @$); }
    | CASE values           { script_finish_case(builder, @$); }
    | action                { script_finish_action(builder, @$, (ScriptActionKind)$1); }
    ;

action
    : SET assignments                   { $$ = ACTION_SET; }
    | POKE value ',' values             { $$ = ACTION_POKE; }
    | DPOKE value ',' values            { $$ = ACTION_POKE_WORDS; }
    | CALL value                        { $$ = ACTION_CALL; }
    | CALL value WITH assignments       { $$ = ACTION_CALL; }
    | RUN goal                          { $$ = ACTION_RUN; }
    | TYPE value goal                   { $$ = ACTION_TYPE; }
    | TAPE word                         { $$ = ACTION_TAPE; }
    | TAPE word word                    { $$ = ACTION_TAPE; }
    | DISK word                         { $$ = ACTION_DISK; }
    | DISK word word                    { $$ = ACTION_DISK; }
    | LIMIT time                        { $$ = ACTION_LIMIT; }
    | UNCHECK words                     { $$ = ACTION_UNCHECK; }
    | HOLD values                       { $$ = ACTION_HOLD; }
    | RELEASE                           { $$ = ACTION_RELEASE; }
    | RELEASE values                    { $$ = ACTION_RELEASE; }
    | JOYSTICK names                    { $$ = ACTION_JOYSTICK; }
    | FEED SERIAL values                { $$ = ACTION_FEED_SERIAL; }
    | FEED PARALLEL values              { $$ = ACTION_FEED_PARALLEL; }
    | PARALLEL INPUT value              { $$ = ACTION_PARALLEL_INPUT; }
    | PARALLEL INPUT value AFTER time   { $$ = ACTION_PARALLEL_INPUT; }
    | WATCH value                       { $$ = ACTION_WATCH; }
    | EXPECT expectation                { $$ = $2; }
    | EXPECT NOT expectation            { $$ = $3; builder->line.negated = true; }
    ;

goal
    : %empty
    | UNTIL value   { builder->line.goal = GOAL_TEXT; }
    | FOR time      { builder->line.goal = GOAL_CYCLES; }
    ;

expectation
    : expression                            { $$ = EXPECT_TRUE; script_add_value(builder, @1); }
    | compound                              { $$ = EXPECT_TRUE; script_add_value(builder, @1); }
    | expression relation expression
        { $$ = EXPECT_COMPARISON; script_add_value(builder, @1); script_add_value(builder, @3); }
    | MEMORY value EQUALS values            { $$ = EXPECT_MEMORY; }
    | VARIABLE variable relation value      { $$ = EXPECT_VARIABLE; }
    | TRANSCRIPT text                       { $$ = EXPECT_TRANSCRIPT; }
    | PRINTER text                          { $$ = EXPECT_PRINTER; }
    | SCREEN text                           { $$ = EXPECT_SCREEN; }
    | SCREEN AT value ',' value EQUALS value    { $$ = EXPECT_SCREEN_AT; }
    | PICTURE quoted                        { $$ = EXPECT_PICTURE; }
    | SERIAL OUTPUT bytes                   { $$ = EXPECT_SERIAL; }
    | PARALLEL OUTPUT bytes                 { $$ = EXPECT_PARALLEL; }
    | WORST GAP AT value relation time      { $$ = EXPECT_WORST_GAP; }
    | VISITS TO value relation value        { $$ = EXPECT_VISITS; }
    | FILE quoted                           { $$ = EXPECT_FILE; }
    | FILE quoted bytes                     { $$ = EXPECT_FILE; }
    | ERROR value                           { $$ = EXPECT_ERROR; }
    ;

text
    : value             { builder->line.relation = RELATION_CONTAINS; }
    | EQUALS value
    ;

bytes
    : values            { builder->line.relation = RELATION_CONTAINS; }
    | EQUALS values
    ;

relation
    : EQUALS            { builder->line.relation = RELATION_EQUAL; }
    | RELATION          { builder->line.relation = (ScriptRelation)$1; }
    ;

compound
    : expression LOGIC expression
    | expression relation expression joiner expression
    | compound joiner expression
    ;

joiner: relation | LOGIC ;

assignments: assignment | assignments ',' assignment ;
assignment: name EQUALS value ;

names: name | names ',' name ;
name: NAME { script_add_word(builder, @1); } ;
variable: expression { script_add_word(builder, @1); } ;

words: %empty | words word ;
word: WORD { script_add_word(builder, @1); } | quoted ;
quoted: STRING { script_add_word(builder, @1); } ;

values: value | values ',' value ;
value: expression { script_add_value(builder, @1); } ;
time: expression { script_add_time(builder, @1); } ;

expression: term | expression term ;
term: NAME | STRING | PIECE | '(' bracketed ')' ;
bracketed: %empty | bracketed inner ;
inner: term | ',' | EQUALS | RELATION | LOGIC ;

%%

// The keywords are the tokens declared before NAME. Each one's text ends with the word itself.
const char *script_keyword(size_t index) {
    if (index >= YYSYMBOL_NAME - YYSYMBOL_PROGRAM) {
        return NULL;
    }
    const char *text = yysymbol_name((yysymbol_kind_t)(YYSYMBOL_PROGRAM + index));
    return strchr(text, ' ') ? strrchr(text, ' ') + 1 : text;
}
