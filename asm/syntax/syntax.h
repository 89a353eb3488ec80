// Syntax: from the characters of a line to names and expression trees. This room knows nothing of
// an assembly, so asm/evaluate.c uses it too.
//
// Call asm_parser_init, point the parser's `line` and `cursor` at some text, and call
// asm_parse_word or asm_parse_operands. Mistakes are left in its `error` and `warning`. The text
// must be writable, and its last line must be followed by two newlines and ASM_TEXT_PADDING bytes.
#ifndef ASM_SYNTAX_SYNTAX_H
#define ASM_SYNTAX_SYNTAX_H

#include "asm/arena.h"
#include "common/diagnostics/warnings.h"
#include "common/list.h"
#include "common/text/chunk.h"

#include <stdbool.h>

// The scanner looks one character past a newline, and the search for one looks further.
enum { ASM_TEXT_PADDING = CHUNK_SEARCH_SIZE };

// names.c: each spelling of a word is kept once, with all that it can mean, so that one look-up
// tells a mnemonic from a register, a macro or a symbol.

enum { ASM_NAME_LENGTH_LIMIT = 255 };

// What a word means in any letter case. Each is 0 if it has no such meaning.
typedef struct {
    uint8_t instruction;  // 1 + the index of its first form
    uint8_t intel;        // 1 + its index among the 8080's mnemonics
    uint8_t directive;    // 1 + its index among the directives
    uint8_t dialect;      // the AsmDialect whose directives those are
    uint8_t operand;      // its row among the registers and conditions
    uint8_t operator_row; // 1 + its index among the word operators
} AsmKeyword;

// Spellings that differ only in letter case share a leader: the first of them that was met. What is
// true of them all is kept in the leader.
typedef struct AsmName AsmName;
struct AsmName {
    AsmName *case_leader;             // may be this name itself
    struct AsmDefinition *definition; // the source's own symbol of exactly this spelling
    struct AsmDefinition *spellings;  // in a leader: the symbols of every letter case
    struct AsmMacro *macro;
    AsmName *renamed_to; // what LOCAL has renamed it to
    uint32_t hash;
    uint16_t length;
    // While a macro is expanded: 1 + the index of the parameter so spelled, and, in a leader, of
    // one that is spelled so in any letter case.
    uint16_t parameter, parameter_in_any_case;
    AsmKeyword keyword;
    uint8_t import_pass;           // the last pass in which EXTERN named it
    bool is_special : 1;           // its first character may make it local or anonymous
    bool is_generated : 1;         // made unique by the assembler
    bool is_scoped : 1;            // an @name or _name that turned out to be a local label
    bool is_used : 1;              // in a leader: an expression has named it
    bool is_used_as_spelled : 1;   // an expression has named it in these very letters
    bool is_used_inexactly : 1;    // in this pass it has stood for a symbol spelled otherwise
    bool follows_label_dot : 1;    // in a leader: `.name` has been a label with no colon
    bool assumed_no_symbol : 1;    // in a leader: a line was read as if this were no symbol
    bool is_listed_directive : 1;  // in a leader: a table of directives spells it so
    bool is_used_as_directive : 1; // in a leader
    bool is_imported : 1;          // in a leader: EXTERN has named it
    bool is_offered : 1;           // in a leader of the library's: a program has asked for it
    char text[];                   // padded with zeros to at least CHUNK_SIZE
};

typedef struct {
    AsmName **slots;
    uint32_t mask, count;
} AsmNameTable;

// A zeroed AsmNames is empty.
typedef struct {
    Arena arena;
    AsmNameTable exact, case_leaders;
    LIST(AsmName *) assumed_unused;        // by IFUSED, in this pass
    LIST(struct AsmEarlyTest) early_tests; // IFDEFs that found no symbol, in this pass
    bool has_false_uses;       // this pass has read lines that a later directive would have skipped
    bool has_z80_mnemonic;     // one that the 8080 lacks has been assembled
    bool has_later_directives; // see asm_adopt_later_directives
} AsmNames;

// Joins a name to the number that makes it unique.
#define ASM_UNIQUE_MARK "@@"

// Sizes an empty AsmNames for about `count` names, which spares its tables from growing by steps.
void asm_names_expect(AsmNames *names, size_t count);
// The one AsmName for this spelling, made if it is new. `length` is from 1 to 65535.
AsmName *asm_names_intern(AsmNames *names, const char *text, size_t length);
// Makes a name that is known to be new.
AsmName *asm_names_add_chunk(AsmNames *names, Chunk text, uint32_t length);

// asm_names_intern for a text that is shorter than a chunk, and cut to its length.
static inline AsmName *asm_names_intern_chunk(AsmNames *names, Chunk text, uint32_t length) {
    const AsmNameTable *table = &names->exact;
    for (uint32_t at = chunk_hash(text); table->slots && table->slots[at & table->mask]; at++) {
        AsmName *name = table->slots[at & table->mask];
        if (chunks_are_equal(chunk_at(name->text), text)) {
            return name;
        }
    }
    return asm_names_add_chunk(names, text, length);
}

// Steps through the words of a list that spaces divide; NULL at the end.
AsmName *asm_names_intern_next(AsmNames *names, const char **words);
void asm_names_forget_uses(AsmNames *names);
// To change which names are directives: forget them, set the leaders' keywords, and share those.
void asm_names_forget_directives(AsmNames *names);
void asm_names_share_directives(AsmNames *names);
void asm_names_free(AsmNames *names);

// For a word that could be read in two ways: whether the source defines it, in any letter case.
// A later definition is noticed, and the source is read again.
static inline bool asm_name_is_symbol(AsmName *name) {
    name->case_leader->assumed_no_symbol = !name->case_leader->spellings;
    return name->case_leader->spellings;
}

// tree.c: an expression as a tree, and its arithmetic.

enum { ASM_TREE_HEIGHT_LIMIT = 1000, ASM_TRUE_VALUE = -1 };

typedef enum {
    ASM_NODE_NUMBER,
    ASM_NODE_STRING,
    ASM_NODE_NAME,
    ASM_NODE_HERE,
    ASM_NODE_PENDING, // a symbol that is defined, but whose value waits on a later one
    ASM_NODE_CALL,    // left(right)

    ASM_NODE_NEGATE,
    ASM_NODE_COMPLEMENT,
    ASM_NODE_NOT, // the word NOT, which works in 16 bits
    ASM_NODE_LOGICAL_NOT,
    ASM_NODE_HIGH,
    ASM_NODE_LOW,

    ASM_NODE_MULTIPLY,
    ASM_NODE_DIVIDE,
    ASM_NODE_MODULO,
    ASM_NODE_SHIFT_LEFT,
    ASM_NODE_SHIFT_RIGHT,
    ASM_NODE_SHR, // the word SHR, which works in 16 bits
    ASM_NODE_ADD,
    ASM_NODE_SUBTRACT,
    ASM_NODE_EQUAL,
    ASM_NODE_UNEQUAL,
    ASM_NODE_LESS,
    ASM_NODE_LESS_OR_EQUAL,
    ASM_NODE_GREATER,
    ASM_NODE_GREATER_OR_EQUAL,
    ASM_NODE_AND,
    ASM_NODE_OR,
    ASM_NODE_XOR,
    ASM_NODE_LOGICAL_AND,
    ASM_NODE_LOGICAL_OR,
    ASM_NODE_POWER,
    ASM_NODE_SQUARE_ROOT, // of `left`; `right` is a number that does not count
    ASM_NODE_CHOOSE,      // left ? right->left : right->right
    ASM_NODE_CHOICES,
    ASM_NODE_SINE, // of left, with the turn in right->left and the amplitude in right->right
    ASM_NODE_COSINE,
    ASM_NODE_KIND_COUNT
} AsmNodeKind;

// Each operator's level, from 0, the tightest, to 9. Those of one level go from left to right. A
// prefix operator applies to all that follows, up to the next operator of its level or a looser
// one.
typedef struct {
    uint8_t levels[ASM_NODE_KIND_COUNT];
} AsmOperatorOrder;

extern const AsmOperatorOrder asm_usual_order, asm_c_order;

// How another assembler's arithmetic differs. These are bits.
enum {
    ASM_COMPARISON_GIVES_ONE = 1,
    ASM_LOGIC_GIVES_ONE = 2, // of && || and !
    ASM_UNSIGNED_16_BITS = 4,
    ASM_SIGNED_32_BITS = 8,
    ASM_SIGNED_DIVISION = 16,     // in 16 bits that are otherwise unsigned
    ASM_FIRST_CHARACTER_LOW = 32, // 'AB' is 4241h
    ASM_UNSIGNED_32_BITS = 64,    // in division and shifts
    ASM_UNSIGNED_64_BITS = 128,   // in shifts
};

typedef struct AsmNode AsmNode;
struct AsmNode {
    uint8_t kind;
    uint8_t arithmetic; // of a branch or a string
    uint16_t height : 10;
    bool bracketed : 1; // one pair of brackets encloses it all
    uint32_t column;
    union {
        int64_t number;
        AsmName *name;
        struct AsmPendingValue *pending;
        struct {
            const uint8_t *bytes;
            size_t length;
        } string;
        struct {
            AsmNode *left, *right; // `right` is NULL under a prefix operator
        };
    };
};

static inline bool asm_node_has_branches(const AsmNode *node) {
    return node->kind >= ASM_NODE_CALL;
}

// The column where the whole expression begins. A branch's own `column` is that of its operator.
uint32_t asm_node_start(const AsmNode *node);

// Whoever evaluates a tree embeds this, and gives names, `$` and calls their values.
typedef struct AsmEvaluator AsmEvaluator;
struct AsmEvaluator {
    bool (*leaf)(AsmEvaluator *evaluator, const AsmNode *node, int64_t *value);
    const char *fault; // why the arithmetic failed; NULL if `leaf` did
    uint32_t fault_column;
};

bool asm_tree_evaluate(AsmEvaluator *evaluator, const AsmNode *node, int64_t *value);

// functions.c: each returns what went wrong, or NULL.

// `amplitude` times the sine of `angle`, of which `turn` make a circle, to the nearest whole
// number.
const char *asm_sine(int64_t angle, int64_t turn, int64_t amplitude, bool is_cosine,
                     int64_t *result);
// Rounded down.
const char *asm_square_root(int64_t value, int64_t *result);
const char *asm_power(int64_t base, int64_t exponent, int64_t *result);

// scanner.l, parser.y, shortcuts.c and tokens.c: reading words and operands.

enum { ASM_SYNTAX_MESSAGE_SIZE = 160, ASM_EXCERPT_LIMIT = 40, ASM_OPERAND_COUNT_LIMIT = 65536 };

typedef struct {
    uint32_t column;     // 0 if there is no message
    uint32_t end_column; // just past the last byte meant; 0 means the word at `column`
    Warning warning;
    char text[ASM_SYNTAX_MESSAGE_SIZE];
} AsmSyntaxMessage;

typedef enum { ASM_ESCAPES_USUAL, ASM_ESCAPES_NEVER, ASM_ESCAPES_ALWAYS } AsmEscapes;

// How a source spells its numbers, names, strings and expressions. Zero is the usual way.
typedef struct {
    const AsmOperatorOrder *order; // never NULL in a parser
    uint8_t arithmetic;
    uint8_t single_quotes, double_quotes; // each an AsmEscapes
    bool drops_stray_backslash;           // one that begins no escape
    const char *escape_letters; // if not NULL, only these and digits may follow a backslash
    bool has_powers;            // 2**3 is 8
    bool has_long_escapes;      // \x takes every digit that follows, and a code is cut to a byte
    bool joins_strings;         // its assembler takes "a""b" for ab, so that is refused
    bool ampersand_b_is_binary; // &B10 is 2
    bool refuses_chains;        // 1<2<3 and -~1, which its assembler works in an order of its own
    bool misreads_star;         // its assembler takes the * of 2*-3 for the address
    bool leading_zero_is_octal;
    bool bang_ends_statement; // even where a value is due
    bool is_certain;          // its assembler is known, so no spelling is in doubt
    uint8_t radix;            // of a bare number, if it is not 10
    bool ignores_case;
    bool dollar_is_filler;    // CP/M's ASM ignores $ inside a name
    bool dollar_begins_names; // so $AB is a symbol if there is one
    bool has_nul;             // the operator that asks whether the rest of the line is blank
    bool not_is_logical;
    bool escapes_are_letters; // in either case, with \d for 127 and \0, but no other numbers
    bool bare_b_is_binary;    // so only 1_b is a label
    bool hash_is_immediate;   // #10 is ten, not sixteen
    bool has_number_labels;   // so 1b may be one of them rather than binary
} AsmTokenRules;

typedef enum { ASM_EXPECT_VALUE, ASM_EXPECT_OPERATOR, ASM_EXPECT_WORD } AsmExpectation;

typedef struct {
    void *scanner;
    AsmNames *names;
    Arena *arena; // for the trees
    AsmTokenRules spelling;
    char *line;   // columns count from here
    char *cursor; // the next character to read
    char *token;  // the start of the last token
    AsmExpectation expectation;
    uint32_t open_choices;  // each ? still waiting for its colon
    uint32_t open_brackets; // each bracket whose value has been read, but not its close
    bool warned_of_octal;
    bool avoids_shortcuts; // so that a test can compare them with the scanner and the grammar
    LIST(AsmNode *) operands;
    AsmSyntaxMessage error, warning; // the first of each
} AsmParser;

void asm_parser_init(AsmParser *parser, AsmNames *names, Arena *arena);
// The words that are operators. Call it before any text is parsed with `names`.
void asm_add_operator_keywords(AsmNames *names);
void asm_parser_free(AsmParser *parser);
// Reads a list of expressions into `operands`, and leaves the cursor at the statement's end.
bool asm_parse_operands(AsmParser *parser);
// Reads a label or an operation's name. NULL, with the cursor on what is there, if there is none.
AsmName *asm_parse_word(AsmParser *parser);

static inline uint32_t asm_column_of(const AsmParser *parser, const char *at) {
    return (uint32_t)(at - parser->line) + 1;
}

// What a character may be, as bits.
enum {
    ASM_BLANK = 1,
    ASM_MAY_BEGIN_BLANK = 2, // a form feed, a no-break space or a /* comment */
    ASM_MAY_END_STATEMENT = 4,
    ASM_ENDS_TOKEN = 8, // no name or number goes on through it
    ASM_ENDS_LINE = 16, // a newline or a semicolon
};

extern const uint8_t asm_character_kinds[UINT8_MAX + 1];

static inline bool asm_character_is(char character, uint8_t kinds) {
    return asm_character_kinds[(uint8_t)character] & kinds;
}

// The slow part of asm_skip_blanks.
char *asm_skip_unusual_blanks(char *at);

// Also skips form feeds, no-break spaces, and /* comments */ that end on the line.
static inline char *asm_skip_blanks(char *at) {
    for (; asm_character_is(*at, ASM_BLANK | ASM_MAY_BEGIN_BLANK); at++) {
        if (asm_character_is(*at, ASM_MAY_BEGIN_BLANK)) {
            return asm_skip_unusual_blanks(at);
        }
    }
    return at;
}

static inline bool asm_is_digit(char character) {
    return character >= '0' && character <= '9';
}

static inline bool asm_is_letter(char character) {
    return (character | ' ') >= 'a' && (character | ' ') <= 'z';
}

static inline bool asm_is_name_character(char character) {
    return asm_is_letter(character) || asm_is_digit(character) || character == '_' ||
           character == '.' || character == '?' || character == '@' || character == '$' ||
           (uint8_t)character > 0xC2 || ((uint8_t)character & 0xC0) == 0x80;
}

static inline bool asm_begins_comment(const char *at) {
    return *at == ';' || (*at == '/' && (at[1] == '/' || at[1] == '*'));
}

static inline bool asm_ends_line(const char *at) {
    return *at == '\n' || asm_begins_comment(at);
}

static inline bool asm_ends_statement(const char *at) {
    return asm_character_is(*at, ASM_MAY_END_STATEMENT) && (*at != '/' || asm_begins_comment(at));
}

// Just past the string that opens at `at`; NULL if none does, as at the mark of AF', or it is not
// closed.
char *asm_skip_string(const AsmParser *parser, const char *line, char *at);
// Past the string or the one character at `at`, in the current line. An unclosed quote is an
// ordinary character, as in prose.
char *asm_step_over(const AsmParser *parser, char *at);
// Steps on so, to the line's comment or its end.
char *asm_step_to_line_end(const AsmParser *parser, char *at);

// For the scanner, the grammar and the shortcuts past them.

AsmName *asm_scan_word(AsmParser *parser);
// The next token, if it is a whole value; else NULL.
AsmNode *asm_scan_leaf(AsmParser *parser);
// Appends the remaining operands.
bool asm_parse_by_grammar(AsmParser *parser);
// Reads a plain name or number at `at`. NULL if it is neither, and the cursor is then anywhere.
AsmNode *asm_shortcut_leaf(AsmParser *parser, char *at);
// `right` is NULL under a prefix operator. NULL after an error.
AsmNode *asm_new_branch(AsmParser *parser, AsmNodeKind kind, uint32_t column, AsmNode *left,
                        AsmNode *right);

// Only the first error and the first warning are kept.
void asm_syntax_error(AsmParser *parser, uint32_t column, const char *format, ...)
    PRINTF_LIKE(3, 4);
void asm_syntax_warning(AsmParser *parser, uint32_t column, Warning warning, const char *format,
                        ...) PRINTF_LIKE(4, 5);
// These read the token, and return NULL after an error.
AsmName *asm_token_name(AsmParser *parser);
// The name that any text of 1 to ASM_NAME_LENGTH_LIMIT characters spells in this source.
AsmName *asm_spelled_name(const AsmParser *parser, const char *text, size_t length);
AsmNode *asm_token_number(AsmParser *parser);
AsmNode *asm_token_string(AsmParser *parser);

static inline AsmNode *asm_new_leaf(AsmParser *parser, AsmNodeKind kind) {
    AsmNode *node = arena_take(parser->arena, sizeof *node);
    *node = (AsmNode){.kind = (uint8_t)kind, .column = asm_column_of(parser, parser->token)};
    return node;
}

#endif
