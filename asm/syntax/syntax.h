// Reading words and operands from a line: scanner.l, parser.y, and what their actions call.
// The text must be writable, and have a newline and one more character after its last line.
#ifndef ASM_SYNTAX_SYNTAX_H
#define ASM_SYNTAX_SYNTAX_H

#include "asm/syntax/tree.h"
#include "common/list.h"
#include "common/warnings.h"

enum { COMPLAINT_SIZE = 160, EXCERPT_LIMIT = 40, OPERAND_COUNT_LIMIT = 65536 };

typedef struct {
    uint32_t column; // 0 if there is none
    Warning warning;
    char text[COMPLAINT_SIZE];
} Complaint;

// How a source spells its numbers and names. Zeroed, it is the usual way.
typedef struct {
    uint8_t radix;          // of a bare number, if it is not 10
    bool dollar_is_filler;  // CP/M's ASM ignores $ inside a name
    bool hash_is_immediate; // #10 is ten, not sixteen
    bool has_number_labels; // so 1b may be one of them rather than binary
} Spelling;

typedef enum { EXPECT_VALUE, EXPECT_OPERATOR, EXPECT_WORD } Expectation;

typedef struct {
    void *scanner;
    Names *names;
    Arena *arena; // for the trees
    Spelling spelling;
    char *line;   // columns count from here
    char *cursor; // the next character to read
    char *token;  // the start of the last token
    Expectation expectation;
    uint32_t open_choices;  // each ? still waiting for its colon
    uint32_t open_brackets; // that have their value, and are due to close
    bool warned_of_octal;
    LIST(Node *) operands;
    Complaint error, warning; // the first of each
} Parser;

void parser_init(Parser *parser, Names *names, Arena *arena);
void parser_free(Parser *parser);
// Reads a list of expressions into `operands`, and leaves the cursor at the statement's end.
bool parse_operands(Parser *parser);
// Reads a label or an operation's name. NULL, with the cursor on what is there, if there is none.
Name *parse_word(Parser *parser);

static inline uint32_t column_of(const Parser *parser, const char *at) {
    return (uint32_t)(at - parser->line) + 1;
}

char *skip_rare_blanks(char *at);

// Also skips form feeds, no-break spaces, and /* comments */ that end on the line.
static inline char *skip_blanks(char *at) {
    while (*at == ' ' || *at == '\t') {
        at++;
    }
    return *at == '/' || *at == '\f' || *at == '\xC2' ? skip_rare_blanks(at) : at;
}

static inline bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

static inline bool is_letter(char character) {
    return (character | ' ') >= 'a' && (character | ' ') <= 'z';
}

static inline bool is_name_character(char character) {
    return is_letter(character) || is_digit(character) || character == '_' || character == '.' ||
           character == '?' || character == '@' || character == '$' || (uint8_t)character > 0xC2 ||
           ((uint8_t)character & 0xC0) == 0x80;
}

static inline bool begins_comment(const char *at) {
    return *at == ';' || (*at == '/' && (at[1] == '/' || at[1] == '*'));
}

static inline bool ends_line(const char *at) {
    return *at == '\n' || begins_comment(at);
}

static inline bool ends_statement(const char *at) {
    return ends_line(at) || *at == ':' || *at == '\\';
}

// Just past the string that opens at `at`; NULL if none does, as at the mark of AF', or it is not
// closed.
char *skip_string(const char *line, char *at);

// For the actions.
void syntax_error(Parser *parser, uint32_t column, const char *format, ...) PRINTF_LIKE(3, 4);
void syntax_warning(Parser *parser, uint32_t column, Warning warning, const char *format, ...)
    PRINTF_LIKE(4, 5);
// These read the token, and return NULL after an error.
Name *token_name(Parser *parser);
Node *token_number(Parser *parser);
Node *token_string(Parser *parser);

static inline Node *new_leaf(Parser *parser, NodeKind kind) {
    Node *node = arena_take(parser->arena, sizeof *node);
    *node = (Node){.kind = (uint8_t)kind, .column = column_of(parser, parser->token)};
    return node;
}

#endif
