// The instructions that z88dk makes up, but for those that call its library. The ones that
// sjasmplus has too are in made_up.c.
#include "asm/dialects/z88dk.h"

#include "asm/dialects/rewriting.h"
#include "asm/encoding/encoding.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <string.h>
#include <strings.h>

// In a pattern, P is BC, DE or HL; R is one of those or a single register; and N is the rest of an
// operand. The first row that fits is taken.
typedef struct {
    const char *mnemonic, *pattern, *result;
} MadeUp;

static const MadeUp made_up[] = {
    {"ld", "hl,sp", "ld hl,0:add hl,sp"},
    {"ld", "hl,sp+N", "ld hl,+N:add hl,sp"},
    {"ld", "hl,sp-N", "ld hl,-N:add hl,sp"},
    {"ld", "de,sp", "ex de,hl:ld hl,0:add hl,sp:ex de,hl"},
    {"ld", "de,sp+N", "ex de,hl:ld hl,+N:add hl,sp:ex de,hl"},
    {"ld", "hl,(de)", "ex de,hl:ld e,(hl):inc hl:ld d,(hl):dec hl:ex de,hl"},
    {"ld", "(de),hl", "ex de,hl:ld (hl),e:inc hl:ld (hl),d:dec hl:ex de,hl"},
    {"ld", "R,(P+)", "ldi R,(P)"},
    {"ld", "R,(P-)", "ldd R,(P)"},
    {"ld", "(P+),N", "ldi (P),N"},
    {"ld", "(P-),N", "ldd (P),N"},
    {"ld", "R,(hli)", "ldi R,(hl)"},
    {"ld", "R,(hld)", "ldd R,(hl)"},
    {"ld", "(hli),R", "ldi (hl),R"},
    {"ld", "(hld),R", "ldd (hl),R"},
    {"ex", "bc,hl", "push hl:push bc:pop hl:pop bc"},
    {"push", "b", "push bc"},
    {"push", "d", "push de"},
    {"push", "h", "push hl"},
    {"push", "psw", "push af"},
    {"pop", "b", "pop bc"},
    {"pop", "d", "pop de"},
    {"pop", "h", "pop hl"},
    {"pop", "psw", "pop af"},
    {"rlc", "", "rlca"},
    {"rrc", "", "rrca"},
    {"cmp", "m", "cp (hl)"},
    {"cmp", "N", "cp N"},
    {"jmp", "N", "jp N"},
};

typedef struct {
    AsmText letters['Z' - 'A' + 1];
} Match;

static size_t length_of_choice(const char *at, const char *choices, size_t size) {
    for (; *choices; choices += size) {
        if (strncasecmp(at, choices, size) == 0 && !asm_is_name_character(at[size])) {
            return size;
        }
    }
    return 0;
}

// To the bracket that closes the operand, or else to the end of the statement.
static size_t length_of_rest(Assembler *as, char *start) {
    char *at = start;
    for (int depth = 0; !asm_ends_statement(at) && (depth > 0 || *at != ')');) {
        char *string_end = asm_skip_string(&as->parser, as->parser.line, at);
        depth += (*at == '(') - (*at == ')');
        at = string_end ? string_end : at + 1;
    }
    return (size_t)(at - start);
}

static size_t length_of_register(char letter, const char *at) {
    const size_t pair = length_of_choice(at, "bcdehl", 2);
    return pair || letter == 'P' ? pair : length_of_choice(at, "abcdehl", 1);
}

// Returns the end of the statement if it fits the pattern, and otherwise NULL.
static char *fit(Assembler *as, const char *pattern, Match *match) {
    char *at = asm_skip_blanks(as->parser.cursor);
    for (; *pattern; pattern++) {
        size_t length = 1;
        if (*pattern >= 'A' && *pattern <= 'Z') {
            length = *pattern == 'N' ? length_of_rest(as, at) : length_of_register(*pattern, at);
            match->letters[*pattern - 'A'] = (AsmText){at, length};
            if (length == 0 && *pattern != 'N') {
                return NULL;
            }
        } else if (strncasecmp(at, pattern, 1) != 0) {
            return NULL;
        }
        at += length;
        at = asm_is_letter(*pattern) && pattern[1] >= 'a' ? at : asm_skip_blanks(at);
    }
    return asm_ends_statement(at) ? at : NULL;
}

static void append_result(Buffer *out, const char *result, const Match *match) {
    for (; *result; result++) {
        const AsmText *text =
            *result >= 'A' && *result <= 'Z' ? &match->letters[*result - 'A'] : NULL;
        buffer_append(out, text ? text->start : result, text ? text->length : 1);
    }
}

// RST takes the number of a restart as well as its address.
static bool do_restart(Assembler *as, const AsmStatement *statement) {
    int64_t value = 0;
    if (!asm_read_operands(as, statement, 1, 1)) {
        return false;
    }
    AsmNode *tree = asm_operand_at(as, 0);
    if (!asm_layout_value(as, tree, "a restart", 0, UINT8_MAX, &value)) {
        return false;
    }
    as->parser.operands.items[0] =
        ARENA_NEW(&as->pass.trees, AsmNode, .kind = ASM_NODE_NUMBER, .column = asm_node_start(tree),
                  .number = value < 8 ? value * 8 : value);
    return asm_do_zilog_instruction(as, statement);
}

static bool do_shared_kind(Assembler *as, const AsmStatement *statement) {
    if (!asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT)) {
        return false;
    }
    asm_allow_bracketed_values(as, statement);
    bool is_made_up = false;
    return asm_try_made_up(as, statement->operation, as->parser.operands.items,
                           as->parser.operands.count, &is_made_up) &&
           (is_made_up || asm_do_zilog_instruction(as, statement));
}

bool asm_do_z88dk_instruction(Assembler *as, const AsmStatement *statement) {
    const char *mnemonic = statement->operation->case_leader->text;
    for (const MadeUp *row = made_up; row < made_up + COUNT_OF(made_up); row++) {
        Match match;
        const char *end =
            strcmp(mnemonic, row->mnemonic) == 0 ? fit(as, row->pattern, &match) : NULL;
        if (end) {
            // The colon makes what follows the line's next statements.
            Buffer text = {0};
            buffer_append_text(&text, ": ");
            append_result(&text, row->result, &match);
            // Before a colon, a last word such as RLCA would be a label.
            buffer_append_text(&text, *end == ':' ? " \\" : " ");
            return asm_go_on_with(as, &text, end + (*end == ':'));
        }
    }
    if (!statement->operation->keyword.instruction) {
        // The 8080's mnemonics are listed as directives, and so are found after . or # too.
        return statement->operation->keyword.intel
                   ? asm_do_intel_instruction(as, statement)
                   : asm_report_error(as, statement->column,
                                      "'%s' is not an instruction; leave out the '%c'",
                                      statement->operation->text, statement->operation->text[0]);
    }
    return (strcmp(mnemonic, "rst") == 0 ? do_restart
            : asm_spellings_hold("ld ldi ldd rl rr sra", mnemonic)
                ? do_shared_kind
                : asm_do_lenient_instruction)(as, statement);
}
