// Bas Wijnen's z80asm. It writes one stream of bytes, in which ORG only changes the labels' values.
#include "asm/dialects/rewriting.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"

// Until a byte is written, ORG also says where the stream loads.
static bool do_org(Assembler *as, const AsmStatement *statement) {
    if (as->pass.image->map.spans.count == 0) {
        return asm_do_org(as, statement);
    }
    int64_t address = 0;
    if (!asm_layout_value(as, asm_operand_at(as, 0), "an address", 0, UINT16_MAX, &address)) {
        return false;
    }
    as->pass.phase_offset = address - as->pass.address;
    return true;
}

// Moves in the stream, and leaves the labels' values to go on as before.
static bool do_seek(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    AsmPass *pass = &as->pass;
    const SourceMap *map = &pass->image->map;
    const int64_t start = map->spans.count ? map->spans.items[0].load_address : pass->address;
    int64_t offset = 0;
    if (!asm_layout_value(as, asm_operand_at(as, 0), "an offset", 0, UINT16_MAX, &offset)) {
        return false;
    }
    pass->phase_offset = pass->here - (start + offset);
    asm_move_in_section(as, start + offset);
    return true;
}

// In an included file, END ends only that file.
static bool do_end(Assembler *as, const AsmStatement *statement) {
    if (as->pass.depth > 1) {
        asm_skip_frame(as);
        return true;
    }
    return asm_do_end(as, statement);
}

// Without a word, z80asm drops a second statement, and makes another instruction of LD A,[5].
static bool do_instruction(Assembler *as, const AsmStatement *statement) {
    char *at = as->parser.cursor;
    if (!asm_do_lenient_instruction(as, statement)) {
        return false;
    }
    for (; at < as->parser.cursor; at = asm_skip_blanks(asm_step_over(&as->parser, at))) {
        if (*at == '[') {
            return asm_report_error(as, asm_column_of(&as->parser, at),
                                    "z80asm takes only round brackets");
        }
    }
    return asm_ends_line(asm_skip_blanks(as->parser.cursor)) ||
           asm_report_error(as, asm_cursor_column(as), "z80asm takes one instruction on a line");
}

static void prepare_macro(Assembler *as, AsmMacro *macro) {
    asm_spell_out_parameters(as, macro, ASM_MARK_ANY_TEXT, "", "");
}

static const AsmDirective directives[] = {
    {"org", do_org, 1, 1},
    {"seek", do_seek, 1, 1},
    {"end", do_end, 0, 1},
    {0},
};

const AsmDialectRules asm_z80asm_rules = {
    "z80asm",
    .signs = "seek",
    .spelling = {.order = &asm_c_order,
                 .arithmetic = ASM_COMPARISON_GIVES_ONE | ASM_LOGIC_GIVES_ONE | ASM_SIGNED_32_BITS,
                 .single_quotes = ASM_ESCAPES_ALWAYS,
                 .double_quotes = ASM_ESCAPES_ALWAYS,
                 .escape_letters = "anrt\\\"'",
                 .drops_stray_backslash = true,
                 .ampersand_b_is_binary = true,
                 .refuses_chains = true,
                 .leading_zero_is_octal = true},
    .directives = directives,
    .instruction = do_instruction,
    .prepare_macro = prepare_macro,
    .dot_labels_belong_to_file = true,
    .org_may_patch = true,
    .cuts_values = true,
    .warns_of_cut = true,
    .names_keep_case = true,
};
