// The instructions that z88dk makes up. Those that call its library are left out.
#include "asm/dialects/z88dk.h"

#include "asm/dialects/rewriting.h"
#include "asm/encoding/encoding.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <string.h>
#include <strings.h>

// In a pattern, P and Q are BC, DE or HL; B is BC or DE; X and Y are IX or IY; R is a
// single register; and N is the rest of an operand. In the result, ^ and _ after a pair take its
// high and its low half. The first row that fits is taken.
typedef struct {
    const char *mnemonic, *pattern, *result;
} MadeUp;

static const MadeUp made_up[] = {
    {"ld", "P,Q", "ld P^,Q^:ld P_,Q_"},
    {"ld", "B,X", "ld B^,X^:ld B_,X_"},
    {"ld", "X,B", "ld X^,B^:ld X_,B_"},
    {"ld", "hl,X", "push X:pop hl"},
    {"ld", "X,hl", "push hl:pop X"},
    {"ld", "X,Y", "push Y:pop X"},
    {"ld", "hl,sp", "ld hl,0:add hl,sp"},
    {"ld", "hl,sp+N", "ld hl,+N:add hl,sp"},
    {"ld", "hl,sp-N", "ld hl,-N:add hl,sp"},
    {"ld", "de,sp", "ex de,hl:ld hl,0:add hl,sp:ex de,hl"},
    {"ld", "de,sp+N", "ex de,hl:ld hl,+N:add hl,sp:ex de,hl"},
    {"ld", "B,(hl)", "ld B_,(hl):inc hl:ld B^,(hl):dec hl"},
    {"ld", "(hl),B", "ld (hl),B_:inc hl:ld (hl),B^:dec hl"},
    {"ld", "B,(hl+)", "ld B_,(hl):inc hl:ld B^,(hl):inc hl"},
    {"ld", "(hl+),B", "ld (hl),B_:inc hl:ld (hl),B^:inc hl"},
    {"ld", "hl,(de)", "ex de,hl:ld e,(hl):inc hl:ld d,(hl):dec hl:ex de,hl"},
    {"ld", "(de),hl", "ex de,hl:ld (hl),e:inc hl:ld (hl),d:dec hl:ex de,hl"},
    {"ld", "P,(XN)", "ld P_,(XN):ld P^,(XN+1)"},
    {"ld", "(XN),P", "ld (XN),P_:ld (XN+1),P^"},
    {"ld", "a,(P+)", "ld a,(P):inc P"},
    {"ld", "a,(P-)", "ld a,(P):dec P"},
    {"ld", "(P+),a", "ld (P),a:inc P"},
    {"ld", "(P-),a", "ld (P),a:dec P"},
    {"ld", "R,(hl+)", "ld R,(hl):inc hl"},
    {"ld", "R,(hl-)", "ld R,(hl):dec hl"},
    {"ld", "(hl+),N", "ld (hl),N:inc hl"},
    {"ld", "(hl-),N", "ld (hl),N:dec hl"},
    {"ld", "R,(hli)", "ld R,(hl):inc hl"},
    {"ld", "R,(hld)", "ld R,(hl):dec hl"},
    {"ld", "(hli),R", "ld (hl),R:inc hl"},
    {"ld", "(hld),R", "ld (hl),R:dec hl"},
    {"ldi", "R,(P)", "ld R,(P+)"},
    {"ldi", "B,(hl)", "ld B,(hl+)"},
    {"ldi", "(P),N", "ld (P+),N"},
    {"ldd", "R,(P)", "ld R,(P-)"},
    {"ldd", "(P),N", "ld (P-),N"},
    {"ex", "bc,hl", "push hl:push bc:pop hl:pop bc"},
    {"rl", "P", "rl P_:rl P^"},
    {"rr", "P", "rr P^:rr P_"},
    {"sra", "P", "sra P^:rr P_"},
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
    return letter == 'R'                    ? length_of_choice(at, "abcdehl", 1)
           : letter == 'P' || letter == 'Q' ? length_of_choice(at, "bcdehl", 2)
           : letter == 'B'                  ? length_of_choice(at, "bcde", 2)
                                            : length_of_choice(at, "ixiy", 2);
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
        if (*result < 'A' || *result > 'Z') {
            buffer_append_byte(out, (uint8_t)*result);
            continue;
        }
        const AsmText text = match->letters[*result - 'A'];
        const bool is_half = result[1] == '^' || result[1] == '_';
        const bool is_low = is_half && *++result == '_';
        if (is_half && (*text.start | ' ') != 'i') {
            buffer_append_byte(out, (uint8_t)text.start[is_low]);
        } else {
            buffer_printf(out, "%.*s%s", (int)text.length, text.start,
                          !is_half ? ""
                          : is_low ? "l"
                                   : "h");
        }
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
            buffer_append_byte(&text, ' ');
            return asm_go_on_with(as, &text, end);
        }
    }
    if (!statement->operation->keyword.instruction) {
        return asm_do_intel_instruction(as, statement);
    }
    return strcmp(mnemonic, "rst") == 0 ? do_restart(as, statement)
                                        : asm_do_lenient_instruction(as, statement);
}
