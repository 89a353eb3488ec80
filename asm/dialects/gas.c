// GNU as for the Z80, and then ld with its default script.
#include "asm/dialects/rewriting.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"

#include <string.h>

enum { MANY = ASM_OPERAND_COUNT_LIMIT, ADDRESS_BITS = 16 };

static const AsmOperatorOrder order = {{
    [ASM_NODE_AND] = 1,
    [ASM_NODE_OR] = 1,
    [ASM_NODE_XOR] = 1,
    [ASM_NODE_ADD] = 2,
    [ASM_NODE_SUBTRACT] = 2,
    [ASM_NODE_EQUAL] = 3,
    [ASM_NODE_UNEQUAL] = 3,
    [ASM_NODE_LESS] = 3,
    [ASM_NODE_GREATER] = 3,
    [ASM_NODE_LESS_OR_EQUAL] = 3,
    [ASM_NODE_GREATER_OR_EQUAL] = 3,
    [ASM_NODE_LOGICAL_AND] = 4,
    [ASM_NODE_LOGICAL_OR] = 5,
}};

static bool enter(Assembler *as, const AsmStatement *statement, const char *name, size_t length,
                  AsmSectionLoading loading) {
    const bool is_bss = length == strlen(".bss") && memcmp(name, ".bss", length) == 0;
    return asm_enter_section(
        as, statement,
        &(AsmSectionChoice){name, length, ".text", .loading = is_bss ? ASM_LOADED_NEVER : loading});
}

// The default script places these three first, whatever order the source has them in.
static void begin(Assembler *as) {
    static const char *const names[] = {".data", ".bss", ".text"};
    asm_import_freely(as);
    as->pass.macro_use_count = 0;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        enter(as, &(AsmStatement){0}, names[i], strlen(names[i]), ASM_LOADED_WHOLE);
    }
}

// `at` is just past a section's name. Among its flags, b means bss and n means no load.
static AsmSectionLoading loading_by_flags(const char *at) {
    at += strspn(at, "\" \t");
    const char *flags = *at == ',' ? at + 1 + strspn(at + 1, " \t") : "";
    const size_t length = *flags == '"' ? strcspn(++flags, "\"\n") : 0;
    return memchr(flags, 'b', length)   ? ASM_LOADED_NEVER
           : memchr(flags, 'n', length) ? ASM_LOADED_AS_ZEROS
                                        : ASM_LOADED_WHOLE;
}

static bool do_section(Assembler *as, const AsmStatement *statement) {
    const char *name = asm_skip_blanks(as->parser.cursor);
    name += *name == '"';
    const size_t length = strcspn(name, " \t,;\"\n");
    if (length == 0) {
        return asm_report_error(as, asm_cursor_column(as), "expected the section's name");
    }
    asm_skip_statement(as);
    return enter(as, statement, name, length, loading_by_flags(name + length));
}

static bool do_usual_section(Assembler *as, const AsmStatement *statement) {
    static const char *const names[] = {".text", ".data", ".bss"};
    return enter(as, statement, names[statement->variant], strlen(names[statement->variant]),
                 ASM_LOADED_WHOLE);
}

static bool pad(Assembler *as, int64_t count, AsmNode *fill) {
    if (!fill && asm_is_in_blank_section(as)) {
        asm_reserve_bytes(as, (size_t)count);
        return true;
    }
    uint8_t *bytes = asm_emit_bytes(as, (size_t)count, fill ? SPAN_DATA : SPAN_RESERVED);
    return !fill || asm_put_fill(as, fill, bytes, (size_t)count);
}

// Whether the expression holds `$` or a label, and so is an address and not an offset.
static bool is_address(Assembler *as, const AsmNode *tree) {
    if (asm_node_has_branches(tree)) {
        const bool left = is_address(as, tree->left);
        const bool right = tree->right && is_address(as, tree->right);
        return tree->kind == ASM_NODE_SUBTRACT ? left && !right
                                               : tree->kind == ASM_NODE_ADD && (left || right);
    }
    const AsmDefinition *symbol = tree->kind == ASM_NODE_NAME ? tree->name->definition : NULL;
    return tree->kind == ASM_NODE_HERE || (symbol && asm_is_defined_in_pass(as, symbol) &&
                                           symbol->kind <= ASM_DEFINED_LOCAL_LABEL);
}

// It counts from the start of this module's part of the section, and fills the gap.
static bool do_org(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    AsmNode *tree = asm_operand_at(as, 0);
    const int64_t base = is_address(as, tree) ? 0 : asm_section_part_start(as);
    const int64_t reached = as->pass.address - base;
    int64_t offset = 0;
    return asm_layout_value(as, tree, "an origin, which cannot go back,", reached, ADDRESS_SPACE,
                            &offset) &&
           pad(as, offset - reached, asm_operand_at(as, 1));
}

// .balign size [, [fill] [, most]]
static bool do_align(Assembler *as, const AsmStatement *statement) {
    int64_t size = 0;
    int64_t most = 0;
    const bool is_power = statement->variant == ASM_ALIGN_TO_POWER;
    if (!asm_layout_value(as, asm_operand_at(as, 0), is_power ? "a power of two" : "an alignment",
                          0, is_power ? ADDRESS_BITS : ADDRESS_SPACE, &size) ||
        (asm_operand_at(as, 2) &&
         !asm_layout_value(as, asm_operand_at(as, 2), "a count", 0, ADDRESS_SPACE, &most))) {
        return false;
    }
    size = is_power ? INT64_C(1) << size : size ? size : 1;
    if (size & (size - 1)) {
        return asm_report_operand_error(as, asm_operand_at(as, 0),
                                        "an alignment is a power of two");
    }
    asm_align_section_part(as, (uint32_t)size);
    const int64_t count = (asm_section_part_start(as) - as->pass.address) & (size - 1);
    return pad(as, most && count > most ? 0 : count, asm_operand_at(as, 1));
}

// .fill count [, size [, value]]
static bool do_fill(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    int64_t count = 0;
    int64_t size = 1;
    int64_t value = 0;
    if ((asm_operand_at(as, 1) &&
         !asm_layout_value(as, asm_operand_at(as, 1), "a size", 1, sizeof(uint64_t), &size)) ||
        !asm_layout_value(as, asm_operand_at(as, 0), "a count", 0, ADDRESS_SPACE / size, &count) ||
        (asm_operand_at(as, 2) &&
         !asm_layout_value(as, asm_operand_at(as, 2), "a value", INT64_MIN, INT64_MAX, &value))) {
        return false;
    }
    if (value == 0) {
        return pad(as, count * size, NULL);
    }
    uint8_t *bytes = asm_emit_bytes(as, (size_t)(count * size), SPAN_DATA);
    for (int64_t i = 0; i < count * size; i++) {
        bytes[i] = (uint8_t)((uint64_t)(uint32_t)value >> 8 * (i % size));
    }
    return true;
}

// The Z80's own DB takes its strings as they stand, and .ascii takes escapes.
static bool do_plain_bytes(Assembler *as, const AsmStatement *statement) {
    AsmTokenRules *spelling = &as->parser.spelling;
    spelling->single_quotes = spelling->double_quotes = ASM_ESCAPES_NEVER;
    const bool ok = asm_read_operands(as, statement, 1, MANY);
    spelling->single_quotes = spelling->double_quotes = ASM_ESCAPES_USUAL;
    return ok && asm_do_data(as, statement);
}

static bool do_purge(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    AsmName *name = asm_read_name(as);
    if (name) {
        name->macro = name->case_leader->macro = NULL;
    }
    return name;
}

// Whether the directive's operands are kept as text, and not worked out.
static bool takes_text(const AsmDirective *directive) {
    return directive->handler == asm_do_macro || directive->handler == asm_do_repeat_over ||
           (directive->handler == asm_do_if &&
            (directive->variant & ~ASM_TEST_INVERTED) == ASM_TEST_SAME);
}

// To GNU as, ? and @ are no part of a word.
static bool is_in_word_or_string(char character) {
    return asm_is_name_character(character) ? character != '?' && character != '@'
                                            : character == '"' || character == '\'';
}

// Refuses the quotes that GNU as would pair otherwise. `at` is a single quote in an operand, and
// `end` is just past its string, or past the quote if it opens none.
static bool check_single_quotes(Assembler *as, const char *at, const char *end) {
    const uint32_t column = asm_column_of(&as->parser, at);
    if (end - at > 2 && memchr(at + 1, '\'', (size_t)(end - at - 2))) {
        return asm_report_error(as, column,
                                "with --dialect gas, single quotes may not touch in an argument; "
                                "put a comma between texts, or write 39 for a quote");
    }
    // GNU as reads these as the start of a number, as in b'101.
    if (strchr("bBdDhHqQ", at[-1]) && !asm_is_name_character(at[-2])) {
        return asm_report_error(as, column - 1,
                                "with --dialect gas, %c' is left out of arguments; write a number "
                                "as 0b101 or 0x1F, or put a text in double quotes",
                                at[-1]);
    }
    return true;
}

// GNU as tidies each line before it reads it: 'c' becomes 99, in three columns, and a blank stays
// only between two words. That shows only where the text is kept.
static bool tidy_operands(Assembler *as, char *operands) {
    char *at = asm_skip_blanks(operands);
    Buffer text = {0};
    buffer_append(&text, as->parser.line, (size_t)(at - as->parser.line));
    while (!asm_ends_line(at)) {
        char *end = asm_step_over(&as->parser, at);
        if (*at == '\'' && end == at + strlen("'c'") && !strchr("\\'", at[1])) {
            buffer_printf(&text, "%3u", (uint8_t)at[1]);
        } else if (*at != '\'' || check_single_quotes(as, at, end)) {
            buffer_append(&text, at, (size_t)(end - at));
        } else {
            buffer_free(&text);
            return false;
        }
        at = asm_skip_blanks(end);
        if (at > end && is_in_word_or_string(end[-1]) &&
            (is_in_word_or_string(*at) || *at == '\\')) {
            buffer_append_byte(&text, ' ');
        }
    }
    return asm_go_on_with(as, &text, at);
}

// Drops the :req of a parameter, and fills in the operand that `.balign 4,,3` leaves out.
static bool rewrite_directive(Assembler *as, const AsmDirective *directive) {
    char *const line = as->parser.line;
    char *at = asm_past_labels(line);
    Buffer text = {0};
    const char *copied = line;
    for (; !asm_ends_line(at); at++) {
        if (directive->handler == asm_do_macro && strncmp(at, ":req", strlen(":req")) == 0) {
            buffer_append(&text, copied, (size_t)(at - copied));
            copied = at + strlen(":req");
        } else if (directive->handler == do_align && *at == ',' &&
                   *asm_skip_blanks(at + 1) == ',') {
            buffer_printf(&text, "%.*s,0", (int)(at - copied), copied);
            copied = at + 1;
        }
    }
    return copied == line || asm_go_on_with(as, &text, copied);
}

static bool rewrite_line(Assembler *as) {
    char *at = asm_past_labels(as->parser.line);
    const AsmName *word = asm_word_at(as, at);
    if (!word) {
        return true;
    }
    // A macro hides a directive of its name: ASSERT, for one, is ours and not GNU's.
    const bool is_macro = word->macro || word->case_leader->macro;
    const AsmDirective *directive = is_macro ? NULL : asm_directive_named(word);
    if (!is_macro && !directive) {
        return true;
    }
    if ((is_macro || takes_text(directive)) && !tidy_operands(as, at + word->length)) {
        return false;
    }
    return is_macro || directive->handler == asm_do_repeat_over
               ? asm_divide_arguments(as)
               : word->text[0] != '.' || rewrite_directive(as, directive);
}

// A body is tidied before its parameters are replaced. So in operands, blanks after \() or \@ are
// lost, though a word comes to stand before them.
static void tidy_body(Assembler *as, AsmMacro *macro) {
    char *const start = macro->body.start;
    const char *end = start + macro->body.length;
    const char *copied = start;
    Buffer text = {0};
    bool is_in_operands = false;
    for (char *at = asm_skip_blanks(start); at < end;) {
        char *string_end = asm_skip_string(&as->parser, start, at);
        const size_t mark = *at != '\\' ? 0 : at[1] == '@' ? 2 : strncmp(at, "\\()", 3) ? 0 : 3;
        char *after = string_end ? string_end : at + (mark ? mark : 1);
        char *next = asm_skip_blanks(after);
        if (mark && is_in_operands && next > after && next < end) {
            buffer_append(&text, copied, (size_t)(after - copied));
            copied = next;
        }
        is_in_operands = *at != '\n' && (is_in_operands || (next > after && *at != ':'));
        at = next;
    }
    if (copied > start) {
        buffer_append(&text, copied, (size_t)(end - copied));
        const size_t length = text.length;
        buffer_append_text(&text, "\n\n");
        macro->body = (AsmText){arena_copy(&as->pass.arena, text.bytes, text.length), length};
    }
    buffer_free(&text);
}

static void prepare_macro(Assembler *as, AsmMacro *macro) {
    tidy_body(as, macro);
    asm_keep_marked_labels(macro);
    macro->needs_backslashes = true;
}

static const AsmDirective directives[] = {
    {"section sect", do_section, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"text", do_usual_section, 0, 0, ASM_ROLE_PLAIN, 0},
    {"data .data", do_usual_section, 0, 0, ASM_ROLE_PLAIN, 1},
    {"bss .bss", do_usual_section, 0, 0, ASM_ROLE_PLAIN, 2},
    {"org", do_org, 1, 2},
    {"align p2align", do_align, 1, 3, ASM_ROLE_PLAIN, ASM_ALIGN_TO_POWER},
    {"balign", do_align, 1, 3, ASM_ROLE_PLAIN, ASM_ALIGN_TO_BYTES},
    {"fill", do_fill, 1, 3, ASM_ROLE_DATA},
    {"db defb defm", do_plain_bytes, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, ASM_FIELD_BYTE},
    {".dc.b", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_BYTE},
    {"dc .dc.w .2byte", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_WORD},
    {"def24", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_THREE_BYTES},
    {"def32 .dc.l .4byte .int", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_LONG},
    {".ds.b", asm_do_space, 1, 2, ASM_ROLE_DATA, ASM_SPACE_WRITTEN},
    {".equ", asm_do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_VARIABLE},
    {"ifeq", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_VALUE | ASM_TEST_INVERTED},
    {"ifne", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_VALUE},
    {"ifeqs", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_SAME},
    {"ifnes", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_SAME | ASM_TEST_INVERTED},
    {"ifgt", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_ABOVE},
    {"iflt", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_BELOW},
    {"ifge", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_NOT_BELOW},
    {"ifle", asm_do_if_sign, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_IF_NOT_ABOVE},
    {".purgem", do_purge, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {".type .size .psize .loc", asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {"struct struc"}, // which mean something else to it
    {0},
};

const AsmDialectRules asm_gas_rules = {
    "gas",
    .signs = ".align .section .global .globl .macro .irp .purgem",
    .spelling = {.order = &order,
                 .arithmetic = ASM_LOGIC_GIVES_ONE | ASM_UNSIGNED_64_BITS,
                 .escape_letters = "bfnrtv\\\"'",
                 .has_long_escapes = true,
                 .joins_strings = true,
                 .drops_stray_backslash = true},
    .directives = directives,
    .rewrite_line = rewrite_line,
    .begin = begin,
    .prepare_macro = prepare_macro,
    .colon_makes_label = true,
    .dot_labels_are_plain = true,
    .dollar_moves_in_list = true,
    .cuts_values = true,
    .warns_of_cut = true,
    .names_keep_case = true,
    .has_gnu_arguments = true,
    .dot_continues_parameter = true,
    .counts_macro_uses = true,
    .ifdef_sees_only_symbols = true,
};
