/* The words of test scripts. A keyword is one only where the grammar wants it, so a program may
   have symbols such as `screen` or `limit`. */
%option reentrant prefix="script_yy" extra-type="ScriptBuilder *"
%option case-insensitive noyywrap nounput noinput nodefault never-interactive 8bit warn

%top{
#include "inspect/test_runner/parser.tab.h"
}

%{
#define YY_USER_ACTION                                                                             \
    yyextra->token.start = yyextra->token.end;                                                     \
    yyextra->token.end += (uint32_t)yyleng;                                                        \
    *span = yyextra->token;
#define ENTER(state, token) BEGIN(state); return SCRIPT_##token
#define COMPARE(relation) *value = RELATION_##relation; return SCRIPT_RELATION
#define REFUSE(...) emit_error(yyextra->context, script_location(yyextra, *span), __VA_ARGS__);  \
    BEGIN(SKIPPING); return SCRIPT_SCRIPT_YYerror
%}

%x WORDS VALUES CALLING RUNNING DELAYING SUBJECT POSITION PHRASE SKIPPING

name    [a-z_.@?][a-z0-9_.@?$]*
part    "["[0-9]+"]"("."{name})?
string  \"([^"\\\n]|\\.)*\"
blank   [ \t\f]
operand {blank}+[a-z0-9_.@?$(]
quoted  {blank}*["]
named   {blank}+[a-z_]
text    {quoted}|{blank}*=+{quoted}|{named}

%%

<*>{blank}+                 ;
<*>(;|#{blank}).*           ;
<*>#$                       ;
<*>\n {
    yyextra->token.line++;
    yyextra->token.line_start = yyextra->token.end;
    ENTER(INITIAL, NEWLINE);
}

#.*             ;
program         ENTER(WORDS, PROGRAM);
test            ENTER(VALUES, TEST);
cases           ENTER(VALUES, CASES);
case            ENTER(VALUES, CASE);
set             ENTER(VALUES, SET);
poke            ENTER(VALUES, POKE);
dpoke           ENTER(VALUES, DPOKE);
call            ENTER(CALLING, CALL);
run             ENTER(RUNNING, RUN);
type            ENTER(RUNNING, TYPE);
tape            ENTER(WORDS, TAPE);
disk            ENTER(WORDS, DISK);
limit           ENTER(VALUES, LIMIT);
uncheck         ENTER(WORDS, UNCHECK);
hold            ENTER(VALUES, HOLD);
release         ENTER(VALUES, RELEASE);
joystick        ENTER(VALUES, JOYSTICK);
feed            ENTER(PHRASE, FEED);
parallel        ENTER(PHRASE, PARALLEL);
watch           ENTER(VALUES, WATCH);
expect          ENTER(SUBJECT, EXPECT);
{name}|. {
    REFUSE("a line begins with program, test, cases, case, set, poke, dpoke, call, run, type, "
           "tape, disk, limit, uncheck, hold, release, joystick, feed, parallel, watch or expect");
}

<SUBJECT>{
not/[ \t(]                          return SCRIPT_NOT;
memory/{operand}                    ENTER(VALUES, MEMORY);
variable/{operand}                  ENTER(VALUES, VARIABLE);
transcript/{text}                   ENTER(VALUES, TRANSCRIPT);
transcript/{blank}*==               ENTER(VALUES, TRANSCRIPT);
printer/{text}                      ENTER(VALUES, PRINTER);
screen/{text}                       ENTER(POSITION, SCREEN);
picture/{quoted}                    ENTER(VALUES, PICTURE);
file/{quoted}                       ENTER(VALUES, FILE);
error/({quoted}|{named})            ENTER(VALUES, ERROR);
serial/{blank}+output               ENTER(PHRASE, SERIAL);
parallel/{blank}+output             ENTER(PHRASE, PARALLEL);
(serial|parallel)/{quoted}          REFUSE("write '%s output' for what the program sent", yytext);
worst/{blank}+gap                   ENTER(PHRASE, WORST);
visits/{blank}+to{blank}            ENTER(PHRASE, VISITS);
}
<PHRASE>{
serial                              ENTER(VALUES, SERIAL);
parallel                            ENTER(VALUES, PARALLEL);
input                               ENTER(DELAYING, INPUT);
output                              ENTER(VALUES, OUTPUT);
gap                                 return SCRIPT_GAP;
at                                  ENTER(VALUES, AT);
to                                  ENTER(VALUES, TO);
}
<POSITION>at/{blank}                ENTER(VALUES, AT);
<SUBJECT,POSITION,PHRASE>{name}|. {
    yyextra->token.end = yyextra->token.start;
    yyless(0);
    BEGIN(VALUES);
}

<CALLING>with       ENTER(VALUES, WITH);
<RUNNING>until      ENTER(VALUES, UNTIL);
<RUNNING>for        ENTER(VALUES, FOR);
<DELAYING>after     ENTER(VALUES, AFTER);

<WORDS,VALUES,CALLING,RUNNING,DELAYING>{
{string}            return SCRIPT_STRING;
\"                  REFUSE("this string has no closing quote");
}
<WORDS>[^ \t\f\n";#][^ \t\f\n";]*   return SCRIPT_WORD;

<VALUES,CALLING,RUNNING,DELAYING>{
{name}'?            |
{name}{part}+       return SCRIPT_NAME;
[(),]               return yytext[0];
"="|"=="            return SCRIPT_EQUALS;
"!="|"<>"           COMPARE(UNEQUAL);
"<"                 COMPARE(LESS);
"<="                COMPARE(AT_MOST);
">"                 COMPARE(GREATER);
">="                COMPARE(AT_LEAST);
"&&"|"||"           return SCRIPT_LOGIC;
[0-9$#][a-z0-9_.]*|'[^'\n]*'|"<<"|">>"|.    return SCRIPT_PIECE;
}

<WORDS>#.*          ;
<SKIPPING>[^\n]+    ;
