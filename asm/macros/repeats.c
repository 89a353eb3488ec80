#include "asm/macros/macros.h"

#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

static bool begin_repeat(Assembler *as, const AsmStatement *statement, AsmName *parameter,
                         AsmExpansion *expansion) {
    AsmMacro *macro =
        ARENA_NEW(&as->pass.arena, AsmMacro, .name = statement->operation,
                  .parameters = &(AsmParameter){parameter}, .parameter_count = parameter != NULL);
    expansion->macro = macro;
    expansion->is_repeat = true;
    expansion->caller = as->site.caller;
    if (!asm_read_body(as, statement, macro)) {
        return false;
    }
    asm_expand_next_round(as, expansion);
    return true;
}

// REPT count [, counter [, first [, step]]]
bool asm_do_repeat(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = ARENA_NEW(&as->pass.arena, AsmExpansion, .step = 1);
    const AsmNode *counter = asm_operand_at(as, 1);
    int64_t count = 0;
    const bool ok =
        asm_layout_value(as, asm_operand_at(as, 0), "a repeat count", 0, ASM_REPEAT_LIMIT,
                         &count) &&
        (!counter || counter->kind == ASM_NODE_NAME ||
         asm_report_operand_error(as, counter, "expected a name for the counter")) &&
        (!asm_operand_at(as, 2) || asm_layout_value(as, asm_operand_at(as, 2), "a counter",
                                                    INT32_MIN, INT32_MAX, &expansion->counter)) &&
        (!asm_operand_at(as, 3) || asm_layout_value(as, asm_operand_at(as, 3), "a step", INT32_MIN,
                                                    INT32_MAX, &expansion->step));
    if (!ok) {
        asm_skip_body(as, statement);
        return false;
    }
    expansion->round_count = (size_t)count;
    return begin_repeat(as, statement, counter ? counter->name : NULL, expansion);
}

// WHILE condition. A second operand is sjasmplus's own limit on the rounds, and is ignored.
bool asm_do_while(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = ARENA_NEW(&as->pass.arena, AsmExpansion, .round_count = SIZE_MAX,
                                        .condition = as->parser.cursor, .site = as->site);
    if (!asm_read_operands(as, statement, 1, 2)) {
        asm_skip_body(as, statement);
        return false;
    }
    return begin_repeat(as, statement, NULL, expansion);
}

bool asm_repeat_statement(Assembler *as, const AsmStatement *statement, int64_t count) {
    if (count < 0 || count > ASM_REPEAT_LIMIT) {
        return asm_report_error(as, statement->column, "a repeat count is from 0 to %d",
                                ASM_REPEAT_LIMIT);
    }
    char *start = as->parser.cursor;
    asm_skip_statement(as);
    AsmMacro *macro =
        ARENA_NEW(&as->pass.arena, AsmMacro, .name = statement->operation,
                  .body = {start, (size_t)(as->parser.cursor - start)}, .origin = as->site);
    macro->origin.line--;
    asm_expand_next_round(as, ARENA_NEW(&as->pass.arena, AsmExpansion, .macro = macro,
                                        .round_count = (size_t)count, .caller = as->site.caller,
                                        .is_repeat = true));
    return true;
}

bool asm_do_repeat_over(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = ARENA_NEW(&as->pass.arena, AsmExpansion, .macro = NULL);
    AsmName *parameter = asm_read_name(as);
    asm_accept_character(as, ',');
    if (!parameter ||
        !(statement->variant == ASM_OVER_ARGUMENTS ? asm_read_repeat_list
                                                   : asm_read_repeat_characters)(as, expansion)) {
        asm_skip_body(as, statement);
        return false;
    }
    expansion->round_count = expansion->argument_count;
    return begin_repeat(as, statement, parameter, expansion);
}
