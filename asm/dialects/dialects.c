#include "asm/dialects/dialects.h"

#include "asm/messages.h"
#include "asm/statements/statements.h"

#include <string.h>
#include <strings.h>

static const AsmDialectRules dialects[] = {
    [ASM_DIALECT_ZILOG] = {.z80_dialect = ASM_DIALECT_ZILOG},
    [ASM_DIALECT_DEVPAC] = {.z80_dialect = ASM_DIALECT_DEVPAC,
                            .jumps_take_distance = true,
                            .margin_word_is_label = true},
    [ASM_DIALECT_INTEL] = {.z80_dialect = ASM_DIALECT_ZILOG,
                           .has_8080_mnemonics = true,
                           .dollar_is_filler = true},
};

void asm_set_dialect(Assembler *as, AsmDialect dialect) {
    const AsmDialectRules *chosen = &dialects[as->options->dialect];
    as->pass.dialect = dialects[dialect == ASM_DIALECT_ZILOG ? chosen->z80_dialect : dialect];
    // Names must keep their meaning through a switch, so this follows the caller's choice alone.
    as->parser.spelling.dollar_is_filler = chosen->dollar_is_filler;
}

bool asm_do_dialect(Assembler *as, const AsmStatement *statement) {
    asm_set_dialect(as, statement->variant);
    return true;
}

bool asm_do_processor(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    const uint32_t column = asm_cursor_column(as);
    size_t length = 0;
    const char *name = asm_read_raw_argument(as, &length);
    const bool is_quoted = length > 2 && (*name == '"' || *name == '\'');
    name += is_quoted;
    length -= is_quoted ? 2 : 0;
    const bool is_z80 = length == strlen("z80") && !strncasecmp(name, "z80", length);
    if (!is_z80 && !(length == strlen("8080") && !strncmp(name, "8080", length))) {
        return asm_report_error(as, column, "the processor is Z80, or 8080 for its mnemonics");
    }
    asm_set_dialect(as, is_z80 ? ASM_DIALECT_ZILOG : ASM_DIALECT_INTEL);
    return true;
}
