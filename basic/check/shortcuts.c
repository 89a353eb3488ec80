#include "basic/check/shortcuts.h"

// clang-format off
const uint8_t basic_keyword_tokens[KEYWORD_COUNT] = {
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
// clang-format on

int basic_token(BASIC_STYPE *value, BasicSpan *span, void *scanner, BasicAnalysis *analysis) {
    const uint8_t *at = basic_next_to_scan(analysis);
    const BasicToken token = analysis->avoids_shortcuts ? (BasicToken){BASIC_NO_SHORTCUT}
                                                        : basic_token_at(at, &analysis->is_in_jump);
    if (token.kind == BASIC_NO_SHORTCUT) {
        return basic_scan(value, span, scanner, analysis);
    }
    const BasicSpan place = *span = basic_take_token(analysis, (uint32_t)(token.end - at));
    if (token.kind == NAME) {
        value->use = basic_note_name(analysis, place);
    } else if (token.kind == NUMBER) {
        value->value = basic_estimate_number((const char *)at, (size_t)(token.end - at));
    }
    return token.kind;
}
