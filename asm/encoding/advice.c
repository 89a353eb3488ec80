#include "asm/encoding/advice.h"

#include "asm/dialects/rewriting.h"
#include "asm/messages.h"

#include <string.h>
#include <strings.h>

enum { OPERAND_TEXT_LIMIT = 60 };

// Sets of operands, by the words that shape_of gives.
#define PAIR "bc de hl "
#define INDEX "ix iy "
#define REGISTER "a b c d e h l "
#define HALF "ixh ixl iyh iyl "
#define INDEXED "(ix) (iy) (ix+n) (iy+n) "
#define POINTED "(hl) " INDEXED
#define JUMPED_TO "hl ix iy (hl) (ix) (iy) "
#define BYTE REGISTER HALF POINTED
#define MOVABLE BYTE "(bc) (de) (n) i r "
#define ARITHMETIC "add adc sub sbc and or xor "
#define SHIFT "rlc rrc rl rr sla sra srl "

// In `steps`, | parts the instructions, and %0 is the mnemonic. %1 and %2 are the operands, ^1 and
// _1 a pair's high and low halves, #1 an operand without its brackets, and +1 the byte after an
// indexed one.
typedef struct {
    const char *mnemonics, *first, *second;
    const char *steps;
    const char *remark;
} Way;

#define CHANGES(registers) ", which changes " registers

// The first row that fits is taken.
static const Way ways[] = {
    {"ld", PAIR, PAIR, "ld ^1,^2|ld _1,_2"},
    {"ld", PAIR INDEX "af", PAIR INDEX "af", "push %2|pop %1"},
    {"ld", "hl " INDEX, "sp", "ld %1,0|add %1,sp", CHANGES("the flags")},
    {"ld", PAIR, "sp", "ld hl,0|add hl,sp|ld ^1,h|ld _1,l", CHANGES("HL and the flags")},
    {"ld", "sp", PAIR, "ld h,^2|ld l,_2|ld sp,hl", CHANGES("HL")},
    {"ld", PAIR, REGISTER, "ld _1,%2|ld ^1,0"},
    {"ld", REGISTER, PAIR, "ld %1,_2", " for the low byte, or use brackets for memory"},
    {"ld", "hl", "(hl)", "ld a,(hl)|inc hl|ld h,(hl)|ld l,a", CHANGES("A")},
    {"ld", PAIR, "(hl)", "ld _1,(hl)|inc hl|ld ^1,(hl)|dec hl"},
    {"ld", INDEX, "(hl)", "ld e,(hl)|inc hl|ld d,(hl)|dec hl|push de|pop %1", CHANGES("DE")},
    {"ld", "(hl)", "bc de", "ld (hl),_2|inc hl|ld (hl),^2|dec hl"},
    {"ld", PAIR, INDEXED, "ld _1,%2|ld ^1,+2"},
    {"ld", INDEXED, PAIR, "ld %1,_2|ld +1,^2"},
    {"ld", "hl", "(bc) (de)", "ld a,%2|ld l,a|inc #2|ld a,%2|ld h,a|dec #2", CHANGES("A")},
    {"ld", "(bc) (de)", "hl", "ld a,l|ld %1,a|inc #1|ld a,h|ld %1,a|dec #1", CHANGES("A")},
    {"ld", "(n)", "n", "ld a,%2|ld %1,a", " for a byte, or go through HL for a word"},
    {"ld", MOVABLE, MOVABLE "n", "ld a,%2|ld %1,a", CHANGES("A")},

    {"ex", PAIR INDEX, PAIR INDEX, "push %1|push %2|pop %1|pop %2"},
    {"ex", "(sp)", "de", "ex de,hl|ex (sp),hl|ex de,hl"},
    {"ex", "b c d e h l", "b c d e h l", "ld a,%1|ld %1,%2|ld %2,a", CHANGES("A")},
    {"push pop", "a f", "", "%0 af", ", since the stack takes only pairs"},
    {"push pop", "b c", "", "%0 bc", ", since the stack takes only pairs"},
    {"push pop", "d e", "", "%0 de", ", since the stack takes only pairs"},
    {"push pop", "h l", "", "%0 hl", ", since the stack takes only pairs"},
    {"push", "n (n)", "", "ld hl,%1|push hl", CHANGES("HL")},
    {"pop", "(n)", "", "pop hl|ld %1,hl", CHANGES("HL")},
    {"push", "sp", "", "ld hl,0|add hl,sp|push hl", CHANGES("HL and the flags")},

    {"add", "hl " INDEX, "n (n)", "ld de,%2|add %1,de", CHANGES("DE")},
    {"adc sbc", "hl", "n (n)", "ld de,%2|%0 hl,de", CHANGES("DE")},
    {"add", "hl " INDEX, REGISTER, "ld e,%2|ld d,0|add %1,de", CHANGES("DE")},
    {"add", "hl " INDEX, "hl " INDEX, "push %2|pop de|add %1,de", CHANGES("DE")},
    {"add adc sbc", "de", "hl", "ex de,hl|%0 hl,de|ex de,hl"},
    {"add adc sbc", "de", "de", "ex de,hl|%0 hl,hl|ex de,hl"},
    {"add adc sbc", "de", "bc sp", "ex de,hl|%0 hl,%2|ex de,hl"},
    {"add", "bc", "hl", "add hl,bc|ld b,h|ld c,l", CHANGES("HL")},
    {"add", "bc", "bc de", "ld h,^2|ld l,_2|add hl,bc|ld b,h|ld c,l", CHANGES("HL")},
    {"add", "bc de", "n", "ld hl,%2|add hl,%1|ld ^1,h|ld _1,l", CHANGES("HL")},
    {"add", "bc de", "a", "add a,_1|ld _1,a|adc a,^1|sub _1|ld ^1,a", CHANGES("A")},
    {"add", "sp", "n", "ld hl,%2|add hl,sp|ld sp,hl", CHANGES("HL")},
    {"sub", "hl", PAIR "sp", "or a|sbc hl,%2"},
    {"sub", "hl", "n (n)", "ld de,%2|or a|sbc hl,de", CHANGES("DE")},
    {"sub", "hl", REGISTER, "ld e,%2|ld d,0|or a|sbc hl,de", CHANGES("DE")},
    {"sub", PAIR, PAIR, "ld a,_1|sub _2|ld _1,a|ld a,^1|sbc a,^2|ld ^1,a", CHANGES("A")},
    {"sub", INDEX, "n", "ld de,0-(%2)|add %1,de", CHANGES("DE")},
    {"sub", "bc de", "n", "ld hl,0-(%2)|add hl,%1|ld ^1,h|ld _1,l", CHANGES("HL")},
    {"cp", "hl", "bc de sp", "or a|sbc hl,%2|add hl,%2"},
    {"cp", "hl", "n (n)", "ld de,%2|or a|sbc hl,de|add hl,de", CHANGES("DE")},
    {"cp", "bc de", PAIR, "ld a,_1|sub _2|ld a,^1|sbc a,^2", ", and test C; this changes A"},
    {"cp", "bc de", "n (n)", "ld hl,%2|or a|sbc hl,%1", ", and test Z; this changes HL"},
    {"and or xor", PAIR, PAIR, "ld a,^1|%0 ^2|ld ^1,a|ld a,_1|%0 _2|ld _1,a", CHANGES("A")},
    {"or", PAIR, "", "ld a,^1|or _1", " to test for 0"},
    {"neg", PAIR, "", "xor a|sub _1|ld _1,a|sbc a,a|sub ^1|ld ^1,a", CHANGES("A")},
    {"cpl", PAIR, "", "ld a,^1|cpl|ld ^1,a|ld a,_1|cpl|ld _1,a", CHANGES("A")},
    {"sla", PAIR, "", "sla _1|rl ^1"},
    {"rl", PAIR, "", "rl _1|rl ^1"},
    {"srl sra rr", PAIR, "", "%0 ^1|rr _1"},

    {ARITHMETIC "cp inc dec " SHIFT, "(n)", "", "ld hl,#1|%0 (hl)", CHANGES("HL")},
    {ARITHMETIC "cp inc dec " SHIFT, "(bc) (de)", "", "ld h,^1|ld l,_1|%0 (hl)", CHANGES("HL")},
    {ARITHMETIC "cp", "a", "(n)", "ld hl,#2|%0 a,(hl)", CHANGES("HL")},
    {ARITHMETIC "cp", "a", "(bc) (de)", "ld h,^2|ld l,_2|%0 a,(hl)", CHANGES("HL")},
    {"bit set res", "n", "(n)", "ld hl,#2|%0 %1,(hl)", CHANGES("HL")},
    {"bit set res", "n", "(bc) (de)", "ld h,^2|ld l,_2|%0 %1,(hl)", CHANGES("HL")},
    {"add adc and or xor", BYTE, "a", "%0 a,%1|ld %1,a", CHANGES("A")},
    {"sub", BYTE, "a", "neg|add a,%1|ld %1,a", CHANGES("A")},
    {ARITHMETIC, MOVABLE, "b c d e h l n " POINTED, "ld a,%1|%0 a,%2|ld %1,a", CHANGES("A")},
    {"cp", MOVABLE, "b c d e h l n " POINTED, "ld a,%1|cp %2", CHANGES("A")},
    {"cp", BYTE, "a", "cp %1", ", which compares the other way round"},
    {"neg cpl", MOVABLE, "", "ld a,%1|%0|ld %1,a", CHANGES("A")},
    {SHIFT, HALF, "", "ld a,%1|%0 a|ld %1,a", CHANGES("A")},

    {"jr", "po pe p m", "n", "jp %1,%2", ", since JR takes only NZ, Z, NC and C"},
    {"jr", JUMPED_TO, "", "jp %1"},
    {"jp", "bc de (bc) (de)", "", "push #1|ret"},
    {"jp", "(n)", "", "ld hl,%1|jp (hl)", CHANGES("HL")},
    {"jp", "nz z nc c po pe p m", "hl (hl)", "push hl|ret %1|pop hl"},
    {"call", JUMPED_TO, "", "jp %1", " as a routine of its own, and call that"},
    {"call", "bc de (bc) (de)", "", "push #1|ret", " as a routine of its own, and call that"},
    {"djnz", REGISTER, "n", "dec %1|jr nz,%2", CHANGES("the flags")},
    {"in", MOVABLE, "n (n)", "in a,%2|ld %1,a", CHANGES("A")},
    {"out", "n (n)", MOVABLE "n", "ld a,%2|out %1,a", CHANGES("A")},
};

static const struct {
    const char *mnemonics, *way;
} foreign_mnemonics[] = {
    {"mul mult mlt imul mulu mulub muluw",
     "the Z80 cannot multiply, so add in a loop, or double with 'add hl,hl'"},
    {"div idiv divu", "the Z80 cannot divide, so subtract in a loop, or halve with 'srl'"},
    {"clr", "load 0, or write 'xor a' to clear A"},
    {"tst test", "write 'and', which changes A; 'bit' for one bit; or 'or a' to test A for 0"},
};

// The operand as the table calls it: its register or condition, "n" for a value, or "".
static const char *shape_of(const AsmOperand *operand) {
    static const char *const indexed[][2] = {[OP_H] = {"ixh", "iyh"},
                                             [OP_L] = {"ixl", "iyl"},
                                             [OP_HL] = {"ix", "iy"},
                                             [OP_AT_HL] = {"(ix)", "(iy)"}};
    switch (operand->kind) {
    case OP_NONE:
        return "";
    case OP_VALUE:
        return "n";
    case OP_AT_VALUE:
        return "(n)";
    default:
        if (operand->prefix && operand->value) {
            return operand->prefix == PREFIX_IY ? "(iy+n)" : "(ix+n)";
        }
        return operand->prefix ? indexed[operand->kind][operand->prefix == PREFIX_IY]
                               : z80_operand_names[operand->kind];
    }
}

static bool is_among(const char *words, const char *word) {
    const size_t length = strlen(word);
    for (const char *at = words; *at; at += *at == ' ') {
        const size_t each = strcspn(at, " ");
        if (each == length && strncasecmp(at, word, length) == 0) {
            return true;
        }
        at += each;
    }
    return !*words && !length;
}

// `mark` is the character before the operand's number in a way's steps.
static void append_operand(Buffer *out, const Assembler *as, const AsmOperand *operand, char mark) {
    const char *text = shape_of(operand);
    bool has_brackets = *text == '(';
    text += has_brackets;
    size_t length = strlen(text) - has_brackets;
    if (operand->value) {
        const AsmColumns columns = asm_operand_columns(as, operand->value);
        has_brackets = operand->value->bracketed;
        text = as->site.text + columns.start - 1;
        length = columns.end - columns.start;
    }
    if (mark == '^' || mark == '_') {
        buffer_append_byte(out, (uint8_t)text[mark == '_']);
    } else if (length > OPERAND_TEXT_LIMIT) {
        buffer_append_text(out, "...");
    } else if (mark == '#' || !has_brackets) {
        buffer_printf(out, "%s%.*s", mark == '+' ? "1+" : "", (int)length, text);
    } else {
        buffer_printf(out, "(%.*s%s)", (int)length, text, mark == '+' ? "+1" : "");
    }
}

static void append_steps(Buffer *out, const Assembler *as, const Way *way, const char *mnemonic,
                         const AsmOperand *operands) {
    for (const char *at = way->steps; *at; at++) {
        if (*at == '|') {
            buffer_append_byte(out, '\n');
        } else if (!strchr("%^_#+", *at)) {
            buffer_append_byte(out, (uint8_t)*at);
        } else if (*++at == '0') {
            buffer_append_text(out, mnemonic);
        } else {
            append_operand(out, as, &operands[*at - '1'], at[-1]);
        }
    }
}

static void append_way(Buffer *out, const Way *way, const char *steps) {
    buffer_append_text(out, "; write '");
    for (const char *at = steps; *at; at++) {
        if (*at == '\n') {
            buffer_append_text(out, strchr(at + 1, '\n') ? "', '" : "' and '");
        } else {
            buffer_append_byte(out, (uint8_t)*at);
        }
    }
    buffer_printf(out, "'%s", way->remark ? way->remark : "");
}

// Whether the operand's text means the same in each of the way's steps. $ moves on at each, and
// +1 cannot be put after an operator that binds more loosely.
static bool can_be_moved(Assembler *as, const Way *way, const AsmOperand *operand) {
    if (!operand->value || !strchr(way->steps, '|')) {
        return true;
    }
    const AsmColumns columns = asm_operand_columns(as, operand->value);
    const char *end = as->site.text + columns.end - 1;
    const bool is_added_to = strchr(way->steps, '+');
    for (const char *at = as->site.text + columns.start - 1; at < end;) {
        const size_t length = asm_word_length(at);
        if (length > OPERAND_TEXT_LIMIT || (*at == '$' && !asm_is_name_character(at[1])) ||
            (is_added_to && (length ? asm_names_intern(&as->names, at, length)->keyword.operator_row
                                    : strchr("&|^<>=?!", *at) != NULL))) {
            return false;
        }
        at += length ? length : 1;
    }
    return true;
}

// Other remarks tell of a choice to make, or of more to write.
static bool can_stand_in(Assembler *as, const Way *way, const AsmOperand *operands) {
    return (!way->remark || strstr(way->remark, CHANGES("")) || strstr(way->remark, ", since ")) &&
           can_be_moved(as, way, &operands[0]) && can_be_moved(as, way, &operands[1]);
}

bool asm_append_advice(Buffer *out, Buffer *steps, Assembler *as, const AsmName *mnemonic,
                       const AsmOperand *operands) {
    const char *name = z80_forms[mnemonic->keyword.instruction - 1].mnemonic;
    // There a JR's operand is a distance, which JP would take for an address.
    const bool has_distance = as->pass.dialect.jumps_take_distance && strcmp(name, "jr") == 0;
    for (size_t i = 0; i < COUNT_OF(ways) && operands[2].kind == OP_NONE && !has_distance; i++) {
        if (is_among(ways[i].mnemonics, name) && is_among(ways[i].first, shape_of(&operands[0])) &&
            is_among(ways[i].second, shape_of(&operands[1]))) {
            append_steps(steps, as, &ways[i], name, operands);
            append_way(out, &ways[i], buffer_text(steps));
            return can_stand_in(as, &ways[i], operands) && !strstr(buffer_text(steps), "...");
        }
    }
    return false;
}

const char *asm_advice_for_word(const char *word) {
    for (size_t i = 0; i < COUNT_OF(foreign_mnemonics); i++) {
        if (is_among(foreign_mnemonics[i].mnemonics, word)) {
            return foreign_mnemonics[i].way;
        }
    }
    return NULL;
}
