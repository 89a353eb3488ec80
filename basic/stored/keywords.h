// BASIC's keywords, and the parts of a line in which they count.
#ifndef BASIC_STORED_KEYWORDS_H
#define BASIC_STORED_KEYWORDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// In the order of their codes, from 80.
// clang-format off
#define BASIC_KEYWORDS(X)                                                                          \
    X(END, "END") X(FOR, "FOR") X(NEXT, "NEXT") X(DATA, "DATA") X(BYE, "BYE") X(INPUT, "INPUT")    \
    X(DIM, "DIM") X(READ, "READ") X(LET, "LET") X(GOTO, "GOTO") X(RUN, "RUN") X(IF, "IF")          \
    X(RESTORE, "RESTORE") X(GOSUB, "GOSUB") X(RETURN, "RETURN") X(REM, "REM") X(STOP, "STOP")      \
    X(OUT, "OUT") X(ON, "ON") X(NULL, "NULL") X(WAIT, "WAIT") X(DEF, "DEF") X(POKE, "POKE")        \
    X(PRINT, "PRINT") X(CONT, "CONT") X(LIST, "LIST") X(CLEAR, "CLEAR") X(CLOAD, "CLOAD")          \
    X(CSAVE, "CSAVE") X(NEW, "NEW") X(TAB, "TAB(") X(TO, "TO") X(FN, "FN") X(SPC, "SPC(")          \
    X(THEN, "THEN") X(NOT, "NOT") X(STEP, "STEP") X(PLUS, "+") X(MINUS, "-") X(TIMES, "*")         \
    X(DIVIDE, "/") X(POWER, "^") X(AND, "AND") X(OR, "OR") X(GREATER, ">") X(EQUAL, "=")           \
    X(LESS, "<") X(SGN, "SGN") X(INT, "INT") X(ABS, "ABS") X(USR, "USR") X(FRE, "FRE")             \
    X(INP, "INP") X(POS, "POS") X(SQR, "SQR") X(RND, "RND") X(LOG, "LOG") X(EXP, "EXP")            \
    X(COS, "COS") X(SIN, "SIN") X(TAN, "TAN") X(ATN, "ATN") X(PEEK, "PEEK") X(LEN, "LEN")          \
    X(STR, "STR$") X(VAL, "VAL") X(ASC, "ASC") X(CHR, "CHR$") X(LEFT, "LEFT$")                     \
    X(RIGHT, "RIGHT$") X(MID, "MID$")
// clang-format on

#define KEYWORD_CODE(name, text) KEYWORD_##name,
enum { BEFORE_KEYWORDS = 0x7F, BASIC_KEYWORDS(KEYWORD_CODE) AFTER_KEYWORDS };
#undef KEYWORD_CODE

enum { FIRST_KEYWORD = KEYWORD_END, KEYWORD_COUNT = AFTER_KEYWORDS - FIRST_KEYWORD };
enum { LONGEST_KEYWORD = 7 };

static inline bool basic_is_keyword(uint8_t code) {
    return code >= FIRST_KEYWORD && code < AFTER_KEYWORDS;
}

// The spelling of a code for which basic_is_keyword holds.
const char *basic_keyword_text(uint8_t code);

// The fewest keys that type a keyword: PRINT is ?.
#define KEYWORD_KEYS(name, text) KEYWORD_##name == KEYWORD_PRINT ? 1 : sizeof(text) - 1,
static inline uint32_t basic_keyword_keys(uint8_t code) {
    static const uint8_t keys[KEYWORD_COUNT] = {BASIC_KEYWORDS(KEYWORD_KEYS)};
    return keys[code - FIRST_KEYWORD];
}
#undef KEYWORD_KEYS

// Finds keywords quickly. `signs` has those of one character. The others are kept in chains, one
// for each pair of first letters: `first` has the code that begins a chain, and `next` the one
// after.
typedef struct {
    uint8_t signs[FIRST_KEYWORD];
    uint8_t first[32 * 32];
    uint8_t next[KEYWORD_COUNT]; // 0 ends a chain
    uint32_t seconds[26];        // for each first letter, a bit for each of its chains
} BasicKeywordIndex;

static inline size_t basic_keyword_chain(const char *text) {
    return (size_t)((text[0] & 31) << 5 | (text[1] & 31));
}

BasicKeywordIndex basic_keyword_index(void);
// The keyword that the machine would find at the start of the C string `text`, with the number of
// bytes that spell it; or 0.
uint8_t basic_keyword_at(const BasicKeywordIndex *index, const char *text, size_t *length);

// Outside BASIC_IN_CODE, characters are stored as they are typed.
typedef enum {
    BASIC_IN_CODE,
    BASIC_IN_STRING,
    BASIC_IN_DATA,
    BASIC_IN_DATA_STRING,
    BASIC_IN_REMARK
} BasicTextMode;

// The mode that follows the stored byte `code`.
static inline BasicTextMode basic_mode_after(BasicTextMode mode, uint8_t code) {
    switch (mode) {
    case BASIC_IN_CODE:
        if (code == KEYWORD_REM || code == KEYWORD_CLOAD || code == KEYWORD_CSAVE) {
            return BASIC_IN_REMARK;
        }
        return code == '"' ? BASIC_IN_STRING : code == KEYWORD_DATA ? BASIC_IN_DATA : BASIC_IN_CODE;
    case BASIC_IN_STRING:
        return code == '"' ? BASIC_IN_CODE : BASIC_IN_STRING;
    case BASIC_IN_DATA:
        return code == '"' ? BASIC_IN_DATA_STRING : code == ':' ? BASIC_IN_CODE : BASIC_IN_DATA;
    case BASIC_IN_DATA_STRING:
        return code == '"' ? BASIC_IN_DATA : BASIC_IN_DATA_STRING;
    default:
        return BASIC_IN_REMARK;
    }
}

#endif
