// SDCC's sdasz80, and then its linker.
#include "asm/dialects/rewriting.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "common/text/number.h"

#include <string.h>
#include <strings.h>

enum { MANY = ASM_OPERAND_COUNT_LIMIT, HIGH_BIT = 0x80 };
enum { TEXT_PLAIN, TEXT_WITH_ZERO, TEXT_WITH_BIT_7 };

static const AsmOperatorOrder order = {{
    [ASM_NODE_ADD] = 1,
    [ASM_NODE_SUBTRACT] = 1,
    [ASM_NODE_SHIFT_LEFT] = 2,
    [ASM_NODE_SHIFT_RIGHT] = 2,
    [ASM_NODE_XOR] = 3,
    [ASM_NODE_AND] = 4,
    [ASM_NODE_OR] = 5,
    [ASM_NODE_EQUAL] = 6,
    [ASM_NODE_UNEQUAL] = 6,
    [ASM_NODE_LESS] = 6,
    [ASM_NODE_GREATER] = 6,
    [ASM_NODE_LESS_OR_EQUAL] = 6,
    [ASM_NODE_GREATER_OR_EQUAL] = 6,
    [ASM_NODE_LOGICAL_AND] = 7,
    [ASM_NODE_LOGICAL_OR] = 8,
}};

static AsmSectionChoice area_named(const char *name, size_t length) {
    return (AsmSectionChoice){
        name, length, "_CODE", ASM_BOUNDS_START_AND_LENGTH, .ignores_case = true, .restarts = true};
}

static void begin(Assembler *as) {
    const AsmSectionChoice code = area_named("_CODE", strlen("_CODE"));
    asm_import_freely(as);
    asm_enter_section(as, &(AsmStatement){0}, &code);
}

// .area name [(ABS|REL, OVR|CON)]
static bool do_area(Assembler *as, const AsmStatement *statement) {
    const AsmName *name = asm_read_name(as);
    if (!name) {
        return false;
    }
    AsmSectionChoice area = area_named(name->text, name->length);
    for (bool more = asm_accept_character(as, '('); more;) {
        const AsmName *kind = asm_read_name(as);
        if (!kind) {
            return false;
        }
        area.is_absolute |= strcasecmp(kind->text, "abs") == 0;
        area.is_overlaid |= strcasecmp(kind->text, "ovr") == 0;
        more = asm_accept_character(as, ',');
        if (!more && !asm_accept_character(as, ')')) {
            return asm_report_error(as, asm_cursor_column(as), "expected a closing bracket");
        }
    }
    return asm_enter_section(as, statement, &area);
}

// A backslash that begins no escape stands for itself.
static uint8_t read_character(const char **at) {
    static const char letters[] = "bfnrt";
    const char *next = *at + 1;
    const char *letter = **at == '\\' && *next ? strchr(letters, *next) : NULL;
    size_t digits = 0;
    while (**at == '\\' && digits < 3 && next[digits] >= '0' && next[digits] <= '7') {
        digits++;
    }
    int64_t code = letter ? "\b\f\n\r\t"[letter - letters] : (uint8_t) * *at;
    if (digits) {
        parse_digits(next, digits, 8, &code);
    }
    *at = next + digits + (letter != NULL);
    return (uint8_t)code;
}

// Any character may stand for the quotes.
static bool do_text(Assembler *as, const AsmStatement *statement) {
    const uint32_t column = asm_cursor_column(as);
    const char *at = as->parser.cursor + strspn(as->parser.cursor, " \t");
    const char quote = *at;
    Buffer *text = &as->scratch;
    buffer_truncate(text, 0);
    for (at += quote != '\n'; *at != quote && *at != '\n' && (uint8_t)*at < HIGH_BIT;) {
        buffer_append_byte(text, read_character(&at));
    }
    if (*at != quote || quote == '\n' || text->length >= ADDRESS_SPACE) {
        return asm_report_error(as, column, "expected a closed string of ASCII, within 64 KB");
    }
    as->parser.cursor += at + 1 - as->parser.cursor;
    if (statement->variant == TEXT_WITH_BIT_7 && text->length > 0) {
        text->bytes[text->length - 1] |= HIGH_BIT;
    }
    memcpy(asm_emit_bytes(as, text->length + (statement->variant == TEXT_WITH_ZERO), SPAN_DATA),
           buffer_text(text), text->length);
    return true;
}

// The variant is the size of each item.
static bool do_reserve(Assembler *as, const AsmStatement *statement) {
    int64_t count = 1;
    if (asm_operand_at(as, 0) && !asm_layout_value(as, asm_operand_at(as, 0), "a count", 0,
                                                   ADDRESS_SPACE / statement->variant, &count)) {
        return false;
    }
    asm_reserve_bytes(as, (size_t)count * statement->variant);
    return true;
}

// These count within the module's own part of the area. The variant is the remainder wanted.
static bool do_boundary(Assembler *as, const AsmStatement *statement) {
    int64_t size = 2;
    if (asm_operand_at(as, 0) &&
        !asm_layout_value(as, asm_operand_at(as, 0), "a boundary", 1, ADDRESS_SPACE, &size)) {
        return false;
    }
    const int64_t offset = as->pass.address - asm_section_part_start(as);
    asm_reserve_bytes(as, (size_t)((size + statement->variant - offset % size) % size));
    return true;
}

static bool do_radix(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    const char letter = *asm_skip_blanks(as->parser.cursor);
    const int radix = base_of_letter(letter);
    if (!radix) {
        return asm_report_error(as, asm_cursor_column(as), "a radix is B, O, Q, D, H or X");
    }
    as->parser.spelling.radix = radix == 10 ? 0 : (uint8_t)radix;
    asm_skip_statement(as);
    return true;
}

static bool do_public_assignment(Assembler *as, const AsmStatement *statement) {
    AsmName *name =
        statement->label ? statement->label : asm_word_at(as, asm_skip_blanks(as->parser.cursor));
    if (name) {
        asm_share_name(as, name, statement->column, ASM_SHARE_EXPORT);
    }
    return asm_do_assign(as, statement);
}

// The radix that 0h1F or $$1F names with its first two characters, or 0.
static int radix_of_prefix(const char *at) {
    static const char marks[] = "%&#$";
    static const int radixes[] = {2, 8, 10, 16};
    const char *mark = at[0] == '$' ? strchr(marks, at[1]) : NULL;
    return mark ? radixes[mark - marks] : at[0] == '0' ? base_of_letter(at[1]) : 0;
}

// Appends the usual spelling of the token at `at`, and returns its end. If the token is spelled in
// the usual way, returns `at`.
static const char *respell(Assembler *as, const char *at, Buffer *out) {
    const size_t length = asm_word_length(at);
    const int radix = radix_of_prefix(at);
    const size_t digits = radix ? asm_word_length(at + 2) : 0;
    int64_t value = 0;
    if (digits && (at[1] != 'x' || as->parser.spelling.radix) &&
        parse_digits(at + 2, digits, radix, &value)) {
        buffer_printf(out, "$%llX", (unsigned long long)value);
        return at + 2 + digits;
    }
    if (*at == '0' && length > 2 && at[length - 1] == '$') {
        const char *number = at;
        while (*number == '0' && number[1] != '$') {
            number++;
        }
        buffer_append(out, number, (size_t)(at + length - number));
        return at + length;
    }
    if (*at == '\'' || *at == '"') {
        // The closing quote may be left out.
        const char *end = at + 1;
        for (int count = *at == '"' ? 2 : 1; count > 0; count--) {
            if (*end == '\n' || (uint8_t)*end >= HIGH_BIT) {
                return at;
            }
            value = value << 8 | read_character(&end);
        }
        buffer_printf(
            out, " $%llX ",
            (unsigned long long)(*at == '"' ? __builtin_bswap16((uint16_t)value) : value));
        return end + (*end == *at);
    }
    return at;
}

static bool takes_raw_text(Assembler *as, const char *operation) {
    // Before a file's name the dot may be left out, as in PICTURE "x.png".
    const char *after = operation + asm_word_length(operation);
    const bool has_string = after > operation && after[strspn(after, " \t")] == '"';
    const AsmDirective *directive =
        *operation == '.' || has_string ? asm_directive_named(asm_word_at(as, operation)) : NULL;
    return directive && directive->most == ASM_OWN_SYNTAX && directive->role != ASM_ROLE_IF &&
           directive->role != ASM_ROLE_NAMING;
}

static bool rewrite_line(Assembler *as) {
    char *line = as->parser.line;
    const char *operation = asm_past_labels(line);
    const char *sign = asm_skip_blanks(line + (operation - line) + asm_word_length(operation));
    const bool stops_early =
        takes_raw_text(as, operation) || strncasecmp(operation, ".incbin", strlen(".incbin")) == 0;
    Buffer text = {0};
    const char *copied = line;
    for (const char *at = line; *at != '\n' && *at != ';' && !(stops_early && at >= operation);) {
        if (at == sign && *at == '=' && (at[1] == '=' || at[1] == ':')) {
            buffer_printf(&text, "%.*s %s ", (int)(at - copied), copied,
                          at[1] == '=' ? ".gblequ" : "=");
            copied = at += 2;
            continue;
        }
        if (strchr("0$'\"", *at)) {
            const size_t kept = text.length;
            buffer_append(&text, copied, (size_t)(at - copied));
            const char *end = respell(as, at, &text);
            if (end > at) {
                copied = at = end;
                continue;
            }
            buffer_truncate(&text, kept);
        }
        const size_t length = asm_word_length(at);
        at += length ? length + (length == 2 && strncasecmp(at, "af'", 3) == 0) : 1;
        if (!asm_count_steps(as, (size_t)(at - copied) / ASM_NAME_LENGTH_LIMIT)) {
            break;
        }
    }
    if (copied == line) {
        buffer_free(&text);
    }
    return (copied == line || asm_go_on_with(as, &text, copied)) && asm_divide_arguments(as);
}

static void prepare_macro(Assembler *as, AsmMacro *macro) {
    asm_keep_marked_labels(macro);
    asm_spell_out_parameters(as, macro, ASM_MARK_WORDS_AND_JOINTS, "", "");
}

static const AsmDirective directives[] = {
    {".area", do_area, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {".module", asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {".nlist .allow_undocumented", asm_do_ignore, 0, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {".ascii .str .fcc", do_text, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, TEXT_PLAIN},
    {".asciz .strz", do_text, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, TEXT_WITH_ZERO},
    {".ascis .strs", do_text, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, TEXT_WITH_BIT_7},
    {".fcb", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_BYTE},
    {".fdb", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_WORD},
    {".ds .blkb .rmb .rs", do_reserve, 0, 1, ASM_ROLE_DATA, 1},
    {".blkw", do_reserve, 0, 1, ASM_ROLE_DATA, 2},
    {".bndry", do_boundary, 1, 1},
    {".even", do_boundary, 0, 0, ASM_ROLE_PLAIN, 0},
    {".odd", do_boundary, 0, 0, ASM_ROLE_PLAIN, 1},
    {".org", asm_do_org, 1, 1},
    {".radix", do_radix, 1, ASM_OWN_SYNTAX},
    {".equ .lclequ", asm_do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_VARIABLE},
    {".gblequ", do_public_assignment, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_VARIABLE},
    {".ifeq", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_VALUE | ASM_TEST_INVERTED},
    {".ifne", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_VALUE},
    {".ifgt", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_ABOVE},
    {".iflt", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_BELOW},
    {".ifge", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_NOT_BELOW},
    {".ifle", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_NOT_ABOVE},
    {".mexit", asm_do_exit_macro, 0, 0},
    // These divide a conditional. As IFs that are never closed, they are refused even in text that
    // is skipped.
    {".iff .ift .iftf", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_VALUE},
    {0},
};

const AsmDialectRules asm_sdas_rules = {
    "sdas",
    .signs = ".area .optsdcc",
    .spelling = {.order = &order, .arithmetic = ASM_UNSIGNED_32_BITS, .hash_is_immediate = true},
    .directives = directives,
    .rewrite_line = rewrite_line,
    .begin = begin,
    .prepare_macro = prepare_macro,
    .dot_labels_are_plain = true,
    .dollar_moves_in_list = true,
    .org_may_patch = true,
    .cuts_values = true,
    .names_keep_case = true,
    .ifdef_sees_only_symbols = true,
};
