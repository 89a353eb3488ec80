/* Stored BASIC to the grammar's tokens. Keywords are already single bytes, and each line ends with
   a newline. The interpreter passes over spaces even within a name or a number, so each token takes
   in those that follow it. No rule needs backing up, which would slow every byte.
   The position and the state are kept in the analysis, where shortcuts.c changes them too. */
%option reentrant prefix="basic_"
%option 8bit full never-interactive noyywrap noinput nounput nodefault warn

%top{
#include "basic/check/parser.tab.h"
}

%{
#include "basic/check/shortcuts.h"

#define YY_DECL                                                                                    \
    int basic_scan(BASIC_STYPE *value, BasicSpan *span, void *yyscanner, BasicAnalysis *analysis)
// Also puts back the character that flex has replaced with a NUL.
#define YY_USER_ACTION                                                                             \
    *span = basic_take_token(analysis, (uint32_t)yyleng), *yy_cp = yyg->yy_hold_char;
#define KEYWORD_TOKEN() basic_keyword_tokens[(uint8_t)yytext[0] - FIRST_KEYWORD]
%}

/* After a keyword that takes line numbers. */
%x JUMP

SPACES      " "*
DIGITS      [0-9 ]*
QUOTED      \"[^"\n]*\"
UNCLOSED    \"[^"\n]*
STATEMENT   ([^:"\n]|{QUOTED})*{UNCLOSED}?
MANTISSA    [0-9]{DIGITS}(\.{DIGITS})?|\.{DIGITS}
EXPONENT    E{SPACES}[\xA5\xA6+-]?{DIGITS}

/* The codes of keywords. */
DATA        \x83
BYE         \x84
REM         \x8F
PRINT       \x97
TAPE        [\x9B\x9C]
THEN        \xA2
JUMPING     [\x89\x8A\x8C\x8D\x99]
GREATER     \xAC{SPACES}
EQUAL       \xAD{SPACES}
LESS        \xAE{SPACES}
KEYWORD     [\x80-\xC6]

/* BASIC_CODE_LONE_EXPRESSION and BASIC_CODE_HOST_NUMBER. */
LONE        \xFE
HOST_NUMBER \xFF

%%
    yyg->yy_c_buf_p = (char *)basic_next_to_scan(analysis);
    yyg->yy_hold_char = *yyg->yy_c_buf_p;
    BEGIN(analysis->is_in_jump ? JUMP : INITIAL);

<*>" "+
<*>([:\n]{SPACES})+     { analysis->is_in_jump = false; return SEPARATOR; }
<*>,{SPACES}            { return COMMA; }
"("{SPACES}             { return OPEN; }
")"{SPACES}             { return CLOSE; }
";"{SPACES}             { return SEMICOLON; }

[A-Z][A-Z0-9 ]*(\${SPACES})? { value->use = basic_note_name(analysis, *span); return NAME; }
{MANTISSA}{EXPONENT}?   { value->value = basic_estimate_number(yytext, (size_t)yyleng);
                          return NUMBER; }
{QUOTED}{SPACES}|{UNCLOSED} { return STRING; }

{REM}[^\n]*             { return REMARK; }
{DATA}{STATEMENT}       { return DATA; }
{PRINT}[;, ]*           { return PRINT; }
{BYE}{STATEMENT}        { return COMMAND; }
{TAPE}[^\n]*            { return TAPE; }
{JUMPING}{SPACES}       { analysis->is_in_jump = true; return KEYWORD_TOKEN(); }
{THEN}{SPACES}[0-9]{DIGITS} { analysis->is_in_jump = true; return THEN_LINE; }

{GREATER}({EQUAL}{LESS}?|{LESS}{EQUAL}?) |
{EQUAL}({GREATER}{LESS}?|{LESS}{GREATER}?) |
{LESS}({GREATER}{EQUAL}?|{EQUAL}{GREATER}?) { return RELATION; }

{KEYWORD}{SPACES}       { return KEYWORD_TOKEN(); }
{LONE}                  { return analysis->is_lone_expression && !span->start ? LONE_EXPRESSION : STRAY; }
{HOST_NUMBER}           { value->value = (BasicEstimate){0};
                          return analysis->is_lone_expression ? NUMBER : STRAY; }
.                       { return STRAY; }

<JUMP>[0-9]{DIGITS}     { return LINE; }
<JUMP>{REM}[^\n]*       { return REMARK; }
<JUMP>([^0-9 ,:"\n\x8F]|{QUOTED}){STATEMENT}|{UNCLOSED} { return TEXT; }
