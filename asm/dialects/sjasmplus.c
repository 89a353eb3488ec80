// sjasmplus 1.24, for one program in plain memory: its pages, Lua and output files are left out.
#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "common/text/number.h"

#include <string.h>
#include <strings.h>

// The bits of `options`. OPT PUSH moves them up, and so keeps a stack of them.
enum { DOUBLE_COMMAS = 1, REVERSED_POP = 2, OPTION_BITS = 2, OPTION_MASK = 3 };

static bool assemble_one(Assembler *as, const AsmStatement *statement, AsmNode **trees,
                         size_t count) {
    asm_drop_grouping_brackets(statement->operation, trees, count);
    bool is_made_up = false;
    const bool is_written = asm_try_made_up(as, statement->operation, trees, count, &is_made_up);
    if (is_made_up) {
        return is_written;
    }
    AsmNode **all = as->parser.operands.items;
    const size_t all_count = as->parser.operands.count;
    as->parser.operands.items = trees;
    as->parser.operands.count = count;
    const bool ok = asm_do_zilog_instruction(as, statement);
    as->parser.operands.items = all;
    as->parser.operands.count = all_count;
    return ok;
}

// How many of the `count` operands that remain belong to the next instruction. So SUB A,B is two.
static size_t group_size(Assembler *as, const char *word, AsmNode *const *trees, size_t count) {
    if (count < 2 || asm_spellings_hold("inc dec push pop", word)) {
        return count > 0;
    }
    const AsmOperand first = asm_classify_copy(as, trees[0]);
    const bool is_pair = first.kind >= OP_BC && first.kind <= OP_HL;
    if (as->pass.dialect.options & DOUBLE_COMMAS) {
        return count;
    }
    if (asm_spellings_hold("and or xor cp sub", word)) {
        return is_pair ? 2 : 1;
    }
    if (asm_spellings_hold("add adc sbc", word)) {
        return is_pair || first.kind == OP_A ? 2 : 1;
    }
    if (asm_spellings_hold("rl rlc rr rrc sla sll sli sra srl", word)) {
        return first.kind == OP_AT_HL && first.prefix ? 2 : 1;
    }
    return asm_spellings_hold("ld ldi ldd in out bit", word) ? 2 : count;
}

static bool assemble_operands(Assembler *as, const AsmStatement *statement) {
    AsmNode **trees = as->parser.operands.items;
    const size_t count = as->parser.operands.count;
    const char *word = statement->operation->text;
    const bool is_reversed = as->pass.dialect.options & REVERSED_POP && !strcasecmp(word, "pop");
    size_t done = 0;
    do {
        AsmNode **next = count ? &trees[is_reversed ? count - 1 - done : done] : trees;
        const size_t size = group_size(as, word, next, count - done);
        as->pass.here = as->pass.address + as->pass.phase_offset;
        if (!assemble_one(as, statement, next, size)) {
            return false;
        }
        done += size;
    } while (done < count);
    return true;
}

static char *next_double_comma(Assembler *as) {
    for (char *at = as->parser.cursor; !asm_ends_statement(at);
         at = asm_step_over(&as->parser, at)) {
        if (at[0] == ',' && at[1] == ',') {
            return at;
        }
    }
    return NULL;
}

static bool do_instruction(Assembler *as, const AsmStatement *statement) {
    as->parser.spelling.bare_b_is_binary =
        !asm_spellings_hold("jp jr call djnz", statement->operation->text);
    if (as->pass.dialect.options & REVERSED_POP && !strcasecmp(statement->operation->text, "pop") &&
        next_double_comma(as)) {
        return asm_report_error(as, statement->column, "with --reversepop, write single commas");
    }
    bool ok = true;
    for (char *comma; ok && (comma = next_double_comma(as)); as->parser.cursor = comma + 2) {
        ok = asm_parse_stretch(as, as->parser.cursor, comma) && assemble_operands(as, statement);
    }
    ok = ok && asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT) &&
         assemble_operands(as, statement);
    as->parser.spelling.bare_b_is_binary = true;
    return ok;
}

static bool begins_with(const char *text, const char *start) {
    return strncasecmp(text, start, strlen(start)) == 0;
}

static bool do_options(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    uint64_t *options = &as->pass.dialect.options;
    char *at = asm_skip_blanks(as->parser.cursor);
    while (!asm_ends_statement(at)) {
        const size_t length = 1 + strcspn(at + 1, " \t:;\n");
        if (begins_with(at, "push")) {
            *options = *options << OPTION_BITS | (*options & OPTION_MASK);
        } else if (begins_with(at, "pop")) {
            *options >>= OPTION_BITS;
        } else if (begins_with(at, "reset")) {
            *options &= ~(uint64_t)OPTION_MASK;
        } else if (begins_with(at, "--reversepop")) {
            *options |= REVERSED_POP;
        } else if (begins_with(at, "--dirbol")) {
            as->pass.dialect.margin_is_for_labels = false;
        } else if (begins_with(at, "--syntax=")) {
            const char *letters = at + strlen("--syntax=");
            const size_t count = length - strlen("--syntax=");
            *options |= memchr(letters, 'a', count) ? DOUBLE_COMMAS : 0;
            as->pass.dialect.replaces_word_parts &= !memchr(letters, 's', count);
            const size_t known = strcspn(letters, "BM \t:;\n");
            if (known < count) {
                return asm_report_error(as, asm_column_of(&as->parser, at),
                                        "--syntax=%c is left out of this dialect", letters[known]);
            }
        }
        at = asm_skip_blanks(at + length);
    }
    as->parser.cursor = at;
    return true;
}

// Local labels belong to a constant or a variable as they do to a label.
static bool do_assign(Assembler *as, const AsmStatement *statement) {
    const bool ok = asm_do_assign(as, statement);
    if (statement->label && statement->label->text[0] != '.' && !statement->label->is_generated) {
        as->pass.scope = asm_name_to_define(as, statement->label);
    }
    return ok;
}

// Inside DISP it moves only the address where the code runs.
static bool do_org(Assembler *as, const AsmStatement *statement) {
    return (as->pass.is_phased ? asm_do_phase : asm_do_org)(as, statement);
}

static bool do_align(Assembler *as, const AsmStatement *statement) {
    if (!asm_operand_at(as, 0)) {
        AsmNode *size = asm_new_leaf(&as->parser, ASM_NODE_NUMBER);
        size->number = 4;
        LIST_APPEND(&as->parser.operands, size);
    }
    return asm_do_align(as, statement);
}

static bool is_lone_character(const Assembler *as, const AsmNode *tree) {
    return asm_is_string(tree) && tree->string.length == 1 &&
           as->parser.line[tree->column - 1] == '\'';
}

enum { PLAIN_BYTES, MARKED_BYTES, ZERO_ENDED_BYTES, WITH_OFFSET = 4, HIGH_BIT = 0x80 };

// DC, and ABYTE with its kin, which add their first value to each byte.
static bool do_bytes(Assembler *as, const AsmStatement *statement) {
    int64_t offset = 0;
    if (statement->variant & WITH_OFFSET) {
        char *start = asm_skip_blanks(as->parser.cursor);
        char *end = start + strcspn(start, " \t;\n");
        if (end == start) {
            return asm_report_error(as, asm_cursor_column(as), "expected a value");
        }
        if (!asm_parse_stretch(as, start, end) ||
            !asm_layout_value(as, asm_operand_at(as, 0), "an offset", -UINT8_MAX, UINT8_MAX,
                              &offset)) {
            return false;
        }
        as->parser.cursor = end;
    }
    bool ok = asm_read_operands(as, statement, 1, ASM_OPERAND_COUNT_LIMIT);
    for (size_t i = 0; ok && asm_operand_at(as, i); i++) {
        AsmNode *tree = asm_operand_at(as, i);
        if (!asm_is_string(tree) || is_lone_character(as, tree) ||
            tree->string.length > ADDRESS_SPACE) {
            int64_t value = 0;
            ok = asm_layout_value(as, tree, "a byte", -UINT8_MAX, UINT8_MAX, &value);
            *asm_emit_bytes(as, 1, SPAN_DATA) = (uint8_t)(value + offset);
            continue;
        }
        uint8_t *bytes = asm_emit_bytes(as, tree->string.length, SPAN_DATA);
        for (size_t at = 0; at < tree->string.length; at++) {
            const bool is_marked =
                statement->variant & MARKED_BYTES && at + 1 == tree->string.length;
            bytes[at] = (uint8_t)((tree->string.bytes[at] + offset) | (is_marked ? HIGH_BIT : 0));
        }
    }
    asm_emit_bytes(as, ok && statement->variant & ZERO_ENDED_BYTES, SPAN_DATA);
    return ok;
}

enum { HEX_DIGITS = 4, DOTS = 1 }; // the bits that each character gives

// DH "01 02", and DG ..####..
static bool do_packed_characters(Assembler *as, const AsmStatement *statement) {
    const uint32_t width = statement->variant;
    const char *fillers = width == DOTS ? " \t" : " \t,\"";
    uint32_t bits = 0;
    uint32_t count = 0;
    char *at = as->parser.cursor;
    for (; *at != ':' && !asm_ends_line(at); at++) {
        if (strchr(fillers, *at)) {
            continue;
        }
        int64_t digit = !strchr(".-_", *at);
        if (width == HEX_DIGITS && !parse_digits(at, 1, 16, &digit)) {
            return asm_report_error(as, asm_column_of(&as->parser, at), "expected a hex digit");
        }
        bits = (bits << width | (uint32_t)digit) & UINT8_MAX;
        count += width;
        if (count % 8 == 0) {
            *asm_emit_bytes(as, 1, SPAN_DATA) = (uint8_t)bits;
        }
    }
    as->parser.cursor = at;
    return (count > 0 && count % 8 == 0) ||
           asm_report_error(as, statement->column, "%s takes whole bytes",
                            statement->operation->text);
}

// Spells out `>label`, which may be indented, and `label+1:`, which points into its instruction.
static bool spell_out_label(Assembler *as) {
    const char *line = as->parser.line;
    const char *first = line + strspn(line, " \t");
    const char *label = *first == '>' ? first + 1 : line;
    const char *end = label;
    while (asm_is_name_character(*end)) {
        end++;
    }
    const bool has_offset = end > label && end[0] == '+' && asm_is_digit(end[1]);
    if (label == line && !has_offset) {
        return true;
    }
    const char *rest = has_offset ? end + 2 + (end[2] == ':') : end;
    Buffer *text = &as->scratch;
    buffer_truncate(text, 0);
    buffer_append(text, label, (size_t)(end - label));
    if (has_offset) {
        buffer_printf(text, " equ $+%c :", end[1]);
    }
    buffer_append(text, rest, strcspn(rest, "\n"));
    asm_replace_line(as, buffer_text(text), text->length);
    return asm_count_steps(as, text->length);
}

static bool rewrite_line(Assembler *as) {
    // >>> would be read as >> and then >, which takes a high byte.
    for (char *at = as->parser.line; !asm_ends_line(at); at = asm_step_over(&as->parser, at)) {
        if (strncmp(at, ">>>", strlen(">>>")) == 0 && !strchr(",;\n", *asm_skip_blanks(at + 3))) {
            return asm_report_error(as, asm_column_of(&as->parser, at),
                                    ">>> is left out of this dialect");
        }
    }
    return spell_out_label(as);
}

static const AsmDirective directives[] = {
    {"equ", do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_CONSTANT},
    {"= defl", do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_VARIABLE},
    {"org", do_org, 1, 1, ASM_ROLE_MOVING},
    {"align", do_align, 0, 2, ASM_ROLE_MOVING, ASM_ALIGN_TO_BYTES},
    {"textarea", asm_do_phase, 1, 1, ASM_ROLE_MOVING},
    {"endt", asm_do_dephase, 0, 0},
    {"dc", do_bytes, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, MARKED_BYTES},
    {"abyte", do_bytes, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, WITH_OFFSET | PLAIN_BYTES},
    {"abytec", do_bytes, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, WITH_OFFSET | MARKED_BYTES},
    {"abytez", do_bytes, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, WITH_OFFSET | ZERO_ENDED_BYTES},
    {"dh defh hex", do_packed_characters, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, HEX_DIGITS},
    {"dg defg", do_packed_characters, 1, ASM_OWN_SYNTAX, ASM_ROLE_DATA, DOTS},
    {"dp", asm_do_data, 1, ASM_OPERAND_COUNT_LIMIT, ASM_ROLE_DATA, ASM_FIELD_THREE_BYTES},
    {"insert", asm_do_incbin, 1, ASM_OWN_SYNTAX},
    {".module", asm_do_begin_block, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING, ASM_BLOCK_MODULE},
    {"opt", do_options, 1, ASM_OWN_SYNTAX},
    {"display", asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {"page slot mmu defarray lua text relocate_start relocate_table relocate_end", asm_do_left_out,
     0, ASM_OWN_SYNTAX},
    {0},
};

const AsmDialectRules asm_sjasmplus_rules = {
    "sjasmplus",
    .signs = "device output savebin savesna savetap emptytap opt edup exa",
    .source_order_signs = "output",
    .memory_savers = "savebin savesna savetap savetrd savehob savenex savedev save3dos "
                     "saveamsdos savecdt savecpcsna savecpr savehex",
    .spelling = {.order = &asm_c_order,
                 .arithmetic = ASM_SIGNED_32_BITS,
                 .single_quotes = ASM_ESCAPES_NEVER,
                 .double_quotes = ASM_ESCAPES_ALWAYS,
                 .not_is_logical = true,
                 .escapes_are_letters = true,
                 .bare_b_is_binary = true},
    .predefined = "__SJASMPLUS__ _SJASMPLUS",
    .directives = directives,
    .instruction = do_instruction,
    .rewrite_line = rewrite_line,
    .margin_is_for_labels = true,
    .org_may_patch = true,
    .cuts_values = true,
    .warns_of_cut = true,
    .label_precedes_move = true,
    .variables_look_ahead = true,
    .ifdef_sees_only_defines = true,
    .at_sign_is_global = true,
    .replaces_word_parts = true,
    .colon_ends_definition = true,
    .ifused_keeps_case = true,
    .member_is_one_value = true,
};
