#include "asm/directives/directives.h"

#include "asm/directives/conditionals.h"
#include "asm/directives/controls.h"
#include "asm/directives/data.h"
#include "asm/directives/files.h"
#include "asm/directives/structures.h"
#include "asm/macros/macros.h"
#include "asm/macros/text_macros.h"
#include "asm/output/emit.h"
#include "asm/symbols/scopes.h"
#include "asm/symbols/values.h"

enum { MANY = OPERAND_COUNT_LIMIT };

// A spelling may also follow a dot or a hash sign. One that is listed with its dot needs it.
const Directive directives[] = {
    {"equ .equiv", do_assign, 1, OWN_SYNTAX, ROLE_NAMING, ASSIGN_CONSTANT},
    {"defc", do_assign, 1, OWN_SYNTAX, ROLE_DECLARING, ASSIGN_CONSTANT},
    {"= .var", do_assign, 1, OWN_SYNTAX, ROLE_NAMING, ASSIGN_VARIABLE},
    {"defl aset", do_assign, 1, OWN_SYNTAX, ROLE_NAMING, ASSIGN_VARIABLE_IN_ANY_CASE},
    {"set", do_set, 1, OWN_SYNTAX, ROLE_NAMING},

    {"org", do_org, 1, 1, ROLE_MOVING},
    {"phase disp", do_phase, 1, 1, ROLE_MOVING},
    {"dephase unphase", do_dephase, 0, 0},
    {"align balign", do_align, 1, 2, ROLE_MOVING, ALIGN_TO_BYTES},
    {"p2align", do_align, 1, 2, ROLE_MOVING, ALIGN_TO_POWER},
    {"section segment .area", do_section, 1, OWN_SYNTAX, ROLE_DECLARING, SECTION_NAMED},
    {"aseg cseg dseg .code .data .bss", do_section, 0, 0, ROLE_PLAIN, SECTION_BY_DIRECTIVE},
    {"text", do_text, 0, MANY, ROLE_DATA, FIELD_BYTE},
    {"end", do_end, 0, 1},
    {"ent", do_ent, 0, 1},

    {"db defb byte dm defm ascii", do_data, 1, MANY, ROLE_DATA, FIELD_BYTE},
    {"dw defw word .short .hword", do_data, 1, MANY, ROLE_DATA, FIELD_WORD},
    {"d24 def3 defp", do_data, 1, MANY, ROLE_DATA, FIELD_THREE_BYTES},
    {"dd defd dword d32 defq .long", do_data, 1, MANY, ROLE_DATA, FIELD_LONG},
    {"dc", do_marked_text, 1, MANY, ROLE_DATA, MARK_WITH_BIT_7},
    {"dz defz", do_marked_text, 1, MANY, ROLE_DATA, MARK_LAST_WITH_ZERO},
    {"asciz asciiz .string", do_marked_text, 1, MANY, ROLE_DATA, MARK_EACH_WITH_ZERO},
    {"ds defs block .space .skip .zero .blkb", do_space, 1, 2, ROLE_DATA, SPACE_WRITTEN},
    {"fill", do_space, 2, 2, ROLE_DATA, SPACE_WRITTEN},
    {"storage reserve", do_space, 1, 2, ROLE_DATA, SPACE_RESERVED},
    {"glyph", do_glyph, 1, MANY, ROLE_DATA},
    {"incbin binary", do_incbin, 1, OWN_SYNTAX},
    {"struct struc", do_structure, 0, OWN_SYNTAX, ROLE_NAMING},
    {"ends endstruct", do_end_structure, 0, 0},

    {"include maclib $include", do_include, 1, OWN_SYNTAX},
    {"once", do_once, 0, 0},
    {"if cond ift", do_if, 1, OWN_SYNTAX, ROLE_IF, TEST_VALUE},
    {"ifn ife iff", do_if, 1, OWN_SYNTAX, ROLE_IF, TEST_VALUE | TEST_INVERTED},
    {"ifdef", do_if, 1, OWN_SYNTAX, ROLE_IF, TEST_DEFINED},
    {"ifndef ifnotdef", do_if, 1, OWN_SYNTAX, ROLE_IF, TEST_DEFINED | TEST_INVERTED},
    {"ifb", do_if, 0, OWN_SYNTAX, ROLE_IF, TEST_BLANK},
    {"ifnb", do_if, 0, OWN_SYNTAX, ROLE_IF, TEST_BLANK | TEST_INVERTED},
    {"ifidn .ifc", do_if, 1, OWN_SYNTAX, ROLE_IF, TEST_SAME},
    {"ifdif .ifnc", do_if, 1, OWN_SYNTAX, ROLE_IF, TEST_SAME | TEST_INVERTED},
    {"if1 if2", do_if, 0, OWN_SYNTAX, ROLE_IF, TEST_ALWAYS},
    {"elseif elif", do_else, 1, OWN_SYNTAX, ROLE_ELSE, TEST_VALUE},
    {"else", do_else, 0, OWN_SYNTAX, ROLE_ELSE, TEST_ALWAYS},
    {"endif endc", do_endif, 0, 0, ROLE_ENDIF},

    {"macro", do_macro, 1, OWN_SYNTAX, ROLE_MACRO},
    {"rept dup .repeat", do_repeat, 1, 4, ROLE_REPEAT},
    {"irp", do_repeat_over, 1, OWN_SYNTAX, ROLE_REPEAT, OVER_ARGUMENTS},
    {"irpc", do_repeat_over, 1, OWN_SYNTAX, ROLE_REPEAT, OVER_CHARACTERS},
    {"endm endr edup endmacro endrept .endrepeat", do_stray_end, 0, 0, ROLE_END_OF_BODY},
    {"exitm", do_exit, 0, 0},
    {"local", do_local, 1, OWN_SYNTAX, ROLE_DECLARING},
    {"define", do_define, 1, OWN_SYNTAX, ROLE_DECLARING},
    {"defcont", do_continue_definition, 1, OWN_SYNTAX, ROLE_DECLARING},
    {"undef undefine", do_undefine, 1, OWN_SYNTAX, ROLE_DECLARING},
    {"proc", do_begin_block, 0, 0, ROLE_PLAIN, BLOCK_PROC},
    {"endp", do_end_block, 0, 0, ROLE_PLAIN, BLOCK_PROC},
    {"module", do_begin_block, 1, OWN_SYNTAX, ROLE_DECLARING, BLOCK_MODULE},
    {"endmodule endmod", do_end_block, 0, 0, ROLE_PLAIN, BLOCK_MODULE},
    {".module", do_underscore_scope, 1, OWN_SYNTAX, ROLE_DECLARING},

    {"assert", do_assert, 1, 2},
    {"error .err", do_message, 1, OWN_SYNTAX, ROLE_PLAIN, MESSAGE_ERROR},
    {"warning", do_message, 1, OWN_SYNTAX, ROLE_PLAIN, MESSAGE_WARNING},
    {"display .print .printx .echo .message", do_message, 1, OWN_SYNTAX, ROLE_PLAIN,
     MESSAGE_REMARK},
    {"tapename", do_tape_name, 1, 1},
    {"tapetype", do_tape_type, 1, 1},
    {".z80", do_dialect, 0, 0, ROLE_PLAIN, DIALECT_ZILOG},
    {".8080", do_dialect, 0, 0, ROLE_PLAIN, DIALECT_INTEL},
    {"cpu .processor .target", do_processor, 1, OWN_SYNTAX},
    {".radix", do_radix, 1, OWN_SYNTAX},
    {".comment", do_comment, 1, OWN_SYNTAX},

    // For a linker, a printer, or another assembler's outputs.
    {"public global globl entry extern extrn ext xdef xref export", do_nothing, 1, MANY,
     ROLE_IGNORED},
    {"title subttl sbttl $title", do_title, 1, OWN_SYNTAX, ROLE_IGNORED},
    {"name psect device output savebin savesna savetap .format .setting .file .ident .region",
     do_nothing, 1, OWN_SYNTAX, ROLE_IGNORED},
    {"page eject $eject list nolist xlist .lall .sall .xall .cref .xcref .lfcond .sfcond .tfcond "
     ".codes .nocodes .nopage .lsfirst .endregion",
     do_nothing, 0, OWN_SYNTAX, ROLE_IGNORED},
    {0},
};

void add_directive_keywords(Names *names) {
    for (size_t i = 0; directives[i].spellings; i++) {
        const char *spellings = directives[i].spellings;
        for (Name *name; (name = names_intern_next(names, &spellings));) {
            name->keyword.directive = (uint8_t)(i + 1);
        }
    }
}
