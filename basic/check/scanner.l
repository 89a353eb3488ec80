/* Stored BASIC to the grammar's tokens. Keywords are already single bytes, and each line ends with
   a newline. The interpreter passes over spaces even within a name or a number, so each token takes
   in those that follow it. No rule needs backing up, which would slow every byte. */
%option reentrant prefix="basic_"
%option 8bit full never-interactive noyywrap noinput nounput nodefault warn

%{
// parser.y includes this scanner, and has declared all that it uses.
#define YY_USER_ACTION                                                                             \
    *span = (BasicSpan){analysis->scanned, analysis->scanned + (uint32_t)yyleng};                  \
    analysis->scanned = span->end;

static const short keyword_tokens[KEYWORD_COUNT] = {
#define TOKEN(keyword, token) [KEYWORD_##keyword - FIRST_KEYWORD] = (token),
    TOKEN(END, COMMAND) TOKEN(RETURN, COMMAND) TOKEN(STOP, COMMAND)
    TOKEN(CONT, COMMAND) TOKEN(NEW, COMMAND)
    TOKEN(FOR, FOR) TOKEN(TO, TO) TOKEN(STEP, STEP) TOKEN(NEXT, NEXT) TOKEN(INPUT, INPUT)
    TOKEN(DIM, DIM) TOKEN(READ, READ) TOKEN(LET, LET) TOKEN(IF, IF) TOKEN(THEN, THEN)
    TOKEN(GOTO, GOTO) TOKEN(GOSUB, GOSUB) TOKEN(RUN, RUN) TOKEN(RESTORE, RESTORE) TOKEN(LIST, LIST)
    TOKEN(OUT, OUT) TOKEN(ON, ON) TOKEN(NULL, NULLS) TOKEN(WAIT, WAIT) TOKEN(DEF, DEF) TOKEN(FN, FN)
    TOKEN(POKE, POKE) TOKEN(CLEAR, CLEAR) TOKEN(TAB, SPACING) TOKEN(SPC, SPACING)
    TOKEN(NOT, NOT) TOKEN(AND, AND) TOKEN(OR, OR) TOKEN(PLUS, PLUS) TOKEN(MINUS, MINUS)
    TOKEN(TIMES, TIMES) TOKEN(DIVIDE, DIVIDE) TOKEN(POWER, POWER)
    TOKEN(EQUAL, EQUAL) TOKEN(GREATER, RELATION) TOKEN(LESS, RELATION)
    TOKEN(SGN, NUMBER_OF_NUMBER) TOKEN(INT, NUMBER_OF_NUMBER) TOKEN(ABS, NUMBER_OF_NUMBER)
    TOKEN(INP, NUMBER_OF_NUMBER) TOKEN(SQR, NUMBER_OF_NUMBER) TOKEN(RND, NUMBER_OF_NUMBER)
    TOKEN(LOG, NUMBER_OF_NUMBER) TOKEN(EXP, NUMBER_OF_NUMBER) TOKEN(COS, NUMBER_OF_NUMBER)
    TOKEN(SIN, NUMBER_OF_NUMBER) TOKEN(TAN, NUMBER_OF_NUMBER) TOKEN(ATN, NUMBER_OF_NUMBER)
    TOKEN(USR, NUMBER_OF_ANY) TOKEN(POS, NUMBER_OF_ANY) TOKEN(FRE, FRE) TOKEN(PEEK, PEEK)
    TOKEN(LEN, NUMBER_OF_STRING) TOKEN(VAL, NUMBER_OF_STRING) TOKEN(ASC, NUMBER_OF_STRING)
    TOKEN(STR, STRING_OF_NUMBER) TOKEN(CHR, STRING_OF_NUMBER)
    TOKEN(LEFT, STRING_END) TOKEN(RIGHT, STRING_END) TOKEN(MID, MID)
};

#define KEYWORD_TOKEN() keyword_tokens[(uint8_t)yytext[0] - FIRST_KEYWORD]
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

<*>" "+
<*>([:\n]{SPACES})+   { BEGIN(INITIAL); return SEPARATOR; }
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
{JUMPING}{SPACES}       { BEGIN(JUMP); return KEYWORD_TOKEN(); }
{THEN}{SPACES}[0-9]{DIGITS} { BEGIN(JUMP); return THEN_LINE; }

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
