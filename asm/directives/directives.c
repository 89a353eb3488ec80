#include "asm/directives/directives.h"

#include "asm/dialects/dialects.h"
#include "asm/macros/macros.h"
#include "asm/output/output.h"
#include "asm/symbols/symbols.h"

#include <string.h>
#include <strings.h>

enum { MANY = ASM_OPERAND_COUNT_LIMIT };

// A spelling may also follow a dot or a hash sign. One that is listed with its dot needs it.
const AsmDirective asm_directives[] = {
    {"equ .equiv", asm_do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_CONSTANT},
    {"defc", asm_do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING, ASM_ASSIGN_CONSTANT},
    {"= .var", asm_do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING, ASM_ASSIGN_VARIABLE},
    {"defl aset", asm_do_assign, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING,
     ASM_ASSIGN_VARIABLE_IN_ANY_CASE},
    {"set", asm_do_set, 1, ASM_OWN_SYNTAX, ASM_ROLE_NAMING},

    {"org", asm_do_org, 1, 1, ASM_ROLE_MOVING},
    {"phase disp", asm_do_phase, 1, 1, ASM_ROLE_MOVING},
    {"dephase unphase", asm_do_dephase, 0, 0},
    {"align balign", asm_do_align, 1, 2, ASM_ROLE_MOVING, ASM_ALIGN_TO_BYTES},
    {"p2align", asm_do_align, 1, 2, ASM_ROLE_MOVING, ASM_ALIGN_TO_POWER},
    {"section segment .area", asm_do_section, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING,
     ASM_SECTION_NAMED},
    {"aseg cseg dseg .code .data .bss", asm_do_section, 0, 0, ASM_ROLE_PLAIN,
     ASM_SECTION_BY_DIRECTIVE},
    {"text", asm_do_text, 0, MANY, ASM_ROLE_DATA, ASM_FIELD_BYTE},
    {"end", asm_do_end, 0, 1},
    {"ent", asm_do_ent, 0, 1},

    {"db defb byte dm defm ascii", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_BYTE},
    {"dw defw word .short .hword", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_WORD},
    {"d24 def3 defp", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_THREE_BYTES},
    {"dd defd dword d32 defq .long", asm_do_data, 1, MANY, ASM_ROLE_DATA, ASM_FIELD_LONG},
    {"dc", asm_do_marked_text, 1, MANY, ASM_ROLE_DATA, ASM_MARK_WITH_BIT_7},
    {"dz defz", asm_do_marked_text, 1, MANY, ASM_ROLE_DATA, ASM_MARK_LAST_WITH_ZERO},
    {"asciz asciiz .string", asm_do_marked_text, 1, MANY, ASM_ROLE_DATA, ASM_MARK_EACH_WITH_ZERO},
    {"ds defs block .space .skip .zero .blkb", asm_do_space, 1, 2, ASM_ROLE_DATA,
     ASM_SPACE_WRITTEN},
    {"fill", asm_do_space, 2, 2, ASM_ROLE_DATA, ASM_SPACE_WRITTEN},
    {"storage reserve", asm_do_space, 1, 2, ASM_ROLE_DATA, ASM_SPACE_RESERVED},
    {"glyph", asm_do_glyph, 1, MANY, ASM_ROLE_DATA},
    {"incbin binary", asm_do_incbin, 1, ASM_OWN_SYNTAX},
    {"struct struc", asm_do_structure, 0, ASM_OWN_SYNTAX, ASM_ROLE_NAMING},
    {"defgroup", asm_do_enumeration, 0, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, ASM_ENUMERATE_CONSTANTS},
    {"defvars", asm_do_enumeration, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, ASM_ENUMERATE_VARIABLES},
    {"ends endstruct", asm_do_end_structure, 0, 0},

    {"include maclib $include", asm_do_include, 1, ASM_OWN_SYNTAX},
    {"once", asm_do_once, 0, 0},
    {"if cond ift", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_VALUE},
    {"ifn ife iff", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_VALUE | ASM_TEST_INVERTED},
    {"ifdef", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_DEFINED},
    {"ifndef ifnotdef", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF,
     ASM_TEST_DEFINED | ASM_TEST_INVERTED},
    {"ifb", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_BLANK},
    {"ifnb", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_BLANK | ASM_TEST_INVERTED},
    {"ifidn .ifc", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_SAME},
    {"ifdif .ifnc", asm_do_if, 1, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_SAME | ASM_TEST_INVERTED},
    {"if1 if2", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_ALWAYS},
    {"elseif elif", asm_do_else, 1, ASM_OWN_SYNTAX, ASM_ROLE_ELSE, ASM_TEST_VALUE},
    {"else", asm_do_else, 0, ASM_OWN_SYNTAX, ASM_ROLE_ELSE, ASM_TEST_ALWAYS},
    {"endif endc", asm_do_endif, 0, ASM_OWN_SYNTAX, ASM_ROLE_ENDIF},

    {"macro", asm_do_macro, 1, ASM_OWN_SYNTAX, ASM_ROLE_MACRO},
    {"rept dup .repeat", asm_do_repeat, 1, 4, ASM_ROLE_REPEAT},
    {"irp repti", asm_do_repeat_over, 1, ASM_OWN_SYNTAX, ASM_ROLE_REPEAT, ASM_OVER_ARGUMENTS},
    {"irpc", asm_do_repeat_over, 1, ASM_OWN_SYNTAX, ASM_ROLE_REPEAT, ASM_OVER_CHARACTERS},
    {"reptc", asm_do_repeat_over_codes, 1, ASM_OWN_SYNTAX, ASM_ROLE_REPEAT},
    {"endm endr edup endmacro endrept .endrepeat", asm_do_stray_end, 0, 0, ASM_ROLE_END_OF_BODY},
    {"exitm", asm_do_exit_macro, 0, 0},
    {"local", asm_do_local, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"define", asm_do_define, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"defcont", asm_do_continue_definition, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"undef undefine", asm_do_undefine, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},
    {"proc", asm_do_begin_block, 0, 0, ASM_ROLE_PLAIN, ASM_BLOCK_PROC},
    {"endp", asm_do_end_block, 0, 0, ASM_ROLE_PLAIN, ASM_BLOCK_PROC},
    {"module", asm_do_begin_block, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING, ASM_BLOCK_MODULE},
    {"endmodule endmod", asm_do_end_block, 0, 0, ASM_ROLE_PLAIN, ASM_BLOCK_MODULE},
    {".module", asm_do_underscore_scope, 1, ASM_OWN_SYNTAX, ASM_ROLE_DECLARING},

    {"assert", asm_do_assert, 1, 2},
    {"error .err", asm_do_message, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, ASM_MESSAGE_ERROR},
    {"warning", asm_do_message, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, ASM_MESSAGE_WARNING},
    {"display .print .printx .echo .message", asm_do_message, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN,
     ASM_MESSAGE_REMARK},
    {"tapename", asm_do_tape_name, 1, 1},
    {"tapetype", asm_do_tape_type, 1, 1},
    {".z80", asm_do_mnemonics, 0, 0, ASM_ROLE_PLAIN, ASM_MNEMONICS_Z80},
    {".8080", asm_do_mnemonics, 0, 0, ASM_ROLE_PLAIN, ASM_MNEMONICS_8080},
    {"cpu .processor .target", asm_do_processor, 1, ASM_OWN_SYNTAX},
    {".radix", asm_do_radix, 1, ASM_OWN_SYNTAX},
    {".comment", asm_do_comment, 1, ASM_OWN_SYNTAX},

    {"public entry xdef export", asm_do_share, 1, MANY, ASM_ROLE_IGNORED, ASM_SHARE_EXPORT},
    {"extern extrn ext xref", asm_do_share, 1, MANY, ASM_ROLE_IGNORED, ASM_SHARE_IMPORT},
    {"global globl", asm_do_share, 1, MANY, ASM_ROLE_IGNORED, ASM_SHARE_EXPORT | ASM_SHARE_IMPORT},

    // For a printer, or another assembler's outputs.
    {".optsdcc", asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {"title subttl sbttl $title", asm_do_title, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {"name psect device output savebin savesna savetap .format .setting .file .ident .region",
     asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {"page eject $eject list nolist xlist .lall .sall .xall .cref .xcref .lfcond .sfcond .tfcond "
     ".codes .nocodes .nopage .lsfirst .endregion",
     asm_do_ignore, 0, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},

    // Those from here on came later, so a source may have labels and macros of their names.
    {"while", asm_do_while, 1, ASM_OWN_SYNTAX, ASM_ROLE_REPEAT},
    {"endw endwhile wend", asm_do_stray_end, 0, 0, ASM_ROLE_END_OF_BODY},
    {"ifused", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_USED},
    {"ifnused", asm_do_if, 0, ASM_OWN_SYNTAX, ASM_ROLE_IF, ASM_TEST_USED | ASM_TEST_INVERTED},
    {"incpack", asm_do_incbin, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, ASM_INCLUDE_PACKED},
    {"picture", asm_do_picture, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, PICTURE_KIND_SCREEN},
    {"glyphs", asm_do_picture, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, PICTURE_KIND_GLYPHS},
    {"sprites", asm_do_picture, 1, ASM_OWN_SYNTAX, ASM_ROLE_PLAIN, PICTURE_KIND_SPRITES},
    {"exa", asm_do_exchange_af, 0, 0},
    {"opt emptytap emptytrd savetrd savehob savenex savedev save3dos saveamsdos savecdt savecpcsna "
     "savecpr savehex labelslist cspectmap bplist sldopt tapout hexout jperror jrpromote .request",
     asm_do_ignore, 1, ASM_OWN_SYNTAX, ASM_ROLE_IGNORED},
    {"outend tapend hexend setbp setbreakpoint", asm_do_ignore, 0, ASM_OWN_SYNTAX,
     ASM_ROLE_IGNORED},
    {0},
};

static bool is_first_later_row(const AsmDirective *row) {
    return row->handler == asm_do_while;
}

// A row with no handler takes its spellings away, so that they are ordinary names.
static void add_keywords(AsmNames *names, AsmDialect dialect) {
    const AsmDirective *rows = asm_dialects[dialect]->directives;
    for (size_t i = 0; rows && rows[i].spellings; i++) {
        if (rows == asm_directives && is_first_later_row(&rows[i]) &&
            !names->has_later_directives) {
            break;
        }
        const char *spellings = rows[i].spellings;
        for (AsmName *name; (name = asm_names_intern_next(names, &spellings));) {
            name->case_leader->keyword.directive = rows[i].handler ? (uint8_t)(i + 1) : 0;
            name->case_leader->keyword.dialect = (uint8_t)dialect;
            name->case_leader->is_listed_directive = true;
        }
    }
}

void asm_add_directive_keywords(AsmNames *names) {
    add_keywords(names, ASM_DIALECT_ZILOG);
}

void asm_change_directive_keywords(AsmNames *names, AsmDialect dialect) {
    asm_names_forget_directives(names);
    add_keywords(names, ASM_DIALECT_ZILOG);
    add_keywords(names, dialect);
    asm_names_share_directives(names);
}

bool asm_spellings_hold(const char *spellings, const char *word) {
    for (const char *at = spellings; *at; at += *at == ' ') {
        const size_t length = strcspn(at, " ");
        if (length == strlen(word) && strncasecmp(at, word, length) == 0) {
            return true;
        }
        at += length;
    }
    return false;
}

bool asm_adopt_later_directives(Assembler *as, const AsmName *word) {
    const char *bare = word->text + (word->text[0] == '.' || word->text[0] == '#');
    bool is_later = false;
    for (const AsmDirective *row = asm_directives; row->spellings; row++) {
        is_later |= is_first_later_row(row);
        if (is_later && !as->names.has_later_directives &&
            (asm_spellings_hold(row->spellings, word->text) ||
             asm_spellings_hold(row->spellings, bare))) {
            as->names.has_later_directives = as->names.has_false_uses = as->pass.must_repeat = true;
            asm_change_directive_keywords(&as->names, as->keyword_dialect);
            return true;
        }
    }
    return false;
}
