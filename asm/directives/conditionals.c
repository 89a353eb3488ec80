#include "asm/directives/directives.h"

#include "asm/index/index.h"
#include "asm/macros/macros.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

typedef struct AsmConditional {
    AsmSite site;
    uint32_t column;
    bool is_decided; // a branch has been taken, or the test was in error
    bool has_else;
    bool is_by_pass, is_in_first_pass; // for ASM_TEST_FIRST_PASS
    AsmOutputMark mark;
    AsmName *unknown; // what IFDEF did not find, if the dialect might have
} AsmConditional;

typedef struct AsmEarlyTest {
    AsmSite site;
    uint32_t column;
    AsmName *name;
} AsmEarlyTest;

static bool accept_word(Assembler *as, const char *word) {
    char *at = asm_skip_blanks(as->parser.cursor);
    const size_t length = strlen(word);
    const bool is_next = strncasecmp(at, word, length) == 0 && !asm_is_name_character(at[length]);
    as->parser.cursor = is_next ? at + length : as->parser.cursor;
    return is_next;
}

// [NOT] NUL asks whether the rest of a macro's line is empty.
static bool test_nul(Assembler *as, bool *result) {
    char *start = as->parser.cursor;
    const bool is_inverted = accept_word(as, "not");
    if (!asm_current_frame(as)->expansion || !accept_word(as, "nul") ||
        strchr("=!<>", *asm_skip_blanks(as->parser.cursor))) {
        as->parser.cursor = start;
        return false;
    }
    *result = asm_ends_statement(asm_skip_blanks(as->parser.cursor)) != is_inverted;
    asm_skip_statement(as);
    return true;
}

static bool test_value(Assembler *as, const AsmStatement *statement, bool *result) {
    if (!as->parser.spelling.has_nul && test_nul(as, result)) {
        return true;
    }
    int64_t value = 0;
    if (!asm_read_operands(as, statement, 1, 1)) {
        return false;
    }
    if (as->pass.dialect.if_takes_unknown_as_zero) {
        asm_zero_unknown_names(as, asm_operand_at(as, 0));
    }
    if (!asm_layout_value(as, asm_operand_at(as, 0), "a condition", INT64_MIN, INT64_MAX, &value)) {
        return false;
    }
    if (as->pass.dialect.if_tests_low_bit) {
        *result = value & 1;
        return true;
    }
    const AsmNode *tree = asm_operand_at(as, 0);
    if ((tree->kind == ASM_NODE_NOT || tree->kind == ASM_NODE_COMPLEMENT) && value != 0 &&
        value != ASM_TRUE_VALUE) {
        asm_hold_warning(as, tree->column, WARNING_TRUTH,
                         "this is true, since it turns %" PRId64 " into %" PRId64
                         "; to test for zero, compare with 0",
                         ~value, value);
    }
    *result = value != 0;
    return true;
}

static bool test_defined(Assembler *as, AsmConditional *conditional, bool *result) {
    AsmNode node = {.kind = ASM_NODE_NAME, .column = asm_cursor_column(as)};
    node.name = asm_read_name(as);
    if (!node.name) {
        return false;
    }
    *result = node.name->macro && !as->pass.dialect.ifdef_sees_only_symbols;
    if (!*result && node.name->macro && node.name->macro->is_text) {
        asm_hold_warning(as, node.column, WARNING_DIALECT,
                         "'%s' stands for a text, and in this dialect only a symbol is found here",
                         node.name->text);
    }
    if (as->pass.dialect.ifdef_sees_only_defines) {
        const AsmDefinition *symbol = node.name->definition;
        const char *predefined = as->pass.dialect.predefined;
        *result = (*result && node.name->macro->is_text) ||
                  (predefined && asm_spellings_hold(predefined, node.name->text)) ||
                  (asm_is_defined_in_pass(as, symbol) && as->options->definition_count > 0 &&
                   symbol->file == as->module_count);
    } else if (!*result && asm_qualify_name(as, &node)) {
        *result = asm_is_defined_yet(as, node.name, node.column);
        conditional->unknown = !*result && as->pass.dialect.ifdef_may_look_ahead ? node.name : NULL;
    }
    return true;
}

static bool is_used(const Assembler *as, const AsmName *name) {
    return as->pass.dialect.ifused_keeps_case ? name->is_used_as_spelled
                                              : name->case_leader->is_used;
}

// With no name, it asks about the last label. A use further on is known from the pass before.
static bool test_used(Assembler *as, const AsmStatement *statement, bool *result) {
    AsmName *name = as->pass.scope;
    if (!asm_ends_statement(asm_skip_blanks(as->parser.cursor))) {
        name = asm_read_name(as);
        if (!name) {
            return false;
        }
        name = asm_name_to_define(as, name);
    } else if (!name) {
        return asm_report_error(as, statement->column, "%s needs a name, or a label before it",
                                statement->operation->text);
    }
    *result = is_used(as, name);
    if (!*result) {
        LIST_APPEND(&as->names.assumed_unused, name);
    }
    return true;
}

static void warn_of_early_tests(Assembler *as) {
    const AsmSite site = as->site;
    for (size_t i = 0; i < as->names.early_tests.count; i++) {
        const AsmEarlyTest *test = &as->names.early_tests.items[i];
        as->site = test->site;
        if (asm_is_defined_in_pass(as, test->name->definition)) {
            asm_hold_warning(
                as, test->column, WARNING_DIALECT,
                "'%s' is defined later, so it is not found here; the assembler of this "
                "--dialect finds it in its second pass",
                test->name->text);
        }
    }
    as->names.early_tests.count = 0;
    as->site = site;
}

void asm_check_assumed_unused(Assembler *as) {
    warn_of_early_tests(as);
    if (as->names.has_false_uses) {
        asm_names_forget_uses(&as->names);
        as->names.has_false_uses = false;
    }
    for (size_t i = 0; i < as->names.assumed_unused.count; i++) {
        as->pass.must_repeat |= is_used(as, as->names.assumed_unused.items[i]);
    }
    as->names.assumed_unused.count = 0;
}

static void begin_pass_branch(Assembler *as, AsmConditional *conditional, bool is_first_pass) {
    conditional->is_by_pass = true;
    conditional->is_in_first_pass = is_first_pass;
    conditional->mark = asm_mark_output(as);
}

static void end_pass_branch(Assembler *as, const AsmConditional *conditional) {
    if (conditional->is_in_first_pass) {
        asm_take_back_output(as, conditional->mark);
    }
}

static bool test_texts(Assembler *as, int test, bool *result) {
    // GNU as tests the whole rest of the line, which may be a list or an empty string.
    if (test == ASM_TEST_BLANK && as->pass.dialect.has_gnu_arguments) {
        char *at = asm_skip_blanks(as->parser.cursor);
        *result = asm_ends_line(at);
        as->parser.cursor = asm_step_to_line_end(&as->parser, at);
        return true;
    }
    AsmText first = {0};
    AsmText second = {0};
    if (!asm_read_tested_text(as, &first)) {
        return false;
    }
    if (test == ASM_TEST_SAME && !asm_accept_character(as, ',')) {
        return asm_report_error(as, asm_cursor_column(as), "expected a comma and a second text");
    }
    if (test == ASM_TEST_SAME && !asm_read_tested_text(as, &second)) {
        return false;
    }
    const bool is_exact = as->pass.dialect.names_keep_case ||
                          as->pass.dialect.period_macros.escape ||
                          (first.length > 0 && (first.start[0] == '"' || first.start[0] == '\''));
    *result = first.length == second.length &&
              (first.length == 0 ||
               (is_exact ? strncmp : strncasecmp)(first.start, second.start, first.length) == 0);
    return true;
}

// True if the branch is to be assembled.
static bool decide(Assembler *as, const AsmStatement *statement, AsmConditional *conditional) {
    const int test = statement->variant & ~ASM_TEST_INVERTED;
    if (test == ASM_TEST_FIRST_PASS) {
        begin_pass_branch(as, conditional, !(statement->variant & ASM_TEST_INVERTED));
        return true;
    }
    bool result = true;
    const bool ok = test == ASM_TEST_ALWAYS    ? true
                    : test == ASM_TEST_USED    ? test_used(as, statement, &result)
                    : test == ASM_TEST_VALUE   ? test_value(as, statement, &result)
                    : test == ASM_TEST_DEFINED ? test_defined(as, conditional, &result)
                                               : test_texts(as, test, &result);
    result ^= (statement->variant & ASM_TEST_INVERTED) != 0;
    conditional->is_decided = result || !ok;
    if (!ok) {
        as->pass.names_are_missing = true;
        asm_skip_line(as);
    }
    return ok && result;
}

static AsmConditional *innermost(Assembler *as) {
    const size_t count = as->pass.conditionals.count;
    return count > asm_current_frame(as)->conditional_count
               ? &as->pass.conditionals.items[count - 1]
               : NULL;
}

// A conditional that itself defines the name that it asks about comes out the same either way.
static void close_innermost(Assembler *as) {
    const AsmConditional *conditional = innermost(as);
    if (conditional->unknown && !asm_is_defined_in_pass(as, conditional->unknown->definition)) {
        LIST_APPEND(&as->names.early_tests,
                    (AsmEarlyTest){conditional->site, conditional->column, conditional->unknown});
    }
    as->pass.conditionals.count--;
}

static bool enter_else(Assembler *as, AsmStatement statement) {
    AsmConditional *conditional = innermost(as);
    statement.variant = asm_directive_named(statement.operation)->variant;
    if (conditional->has_else) {
        asm_hold_error(as, statement.column, "%s cannot follow an ELSE", statement.operation->text);
        asm_hold_note(as, conditional->site.file, conditional->site.line, "the IF is here");
    }
    conditional->has_else |= statement.variant == ASM_TEST_ALWAYS;
    if (statement.variant == ASM_TEST_ALWAYS && as->pass.dialect.block_ends_take_text) {
        asm_skip_statement(as);
    } else if (statement.variant == ASM_TEST_ALWAYS &&
               !asm_ends_statement(asm_skip_blanks(as->parser.cursor))) {
        asm_hold_error(as, asm_cursor_column(as), "%s takes no operand; ELSEIF does",
                       statement.operation->text);
        asm_skip_line(as);
    }
    if (conditional->is_decided) {
        asm_skip_statement(as);
        return false;
    }
    return decide(as, &statement, conditional);
}

// Stops after the ELSE of a branch that is taken, or after the ENDIF.
static void skip_branch(Assembler *as) {
    for (size_t depth = 0; !as->pass.is_stopped && asm_next_statement_in_frame(as);) {
        const AsmStatement statement = asm_skim_statement(as);
        const AsmRole role = asm_role_of(statement.operation);
        asm_note_unread_line(as, true);
        if (role == ASM_ROLE_ENDIF && depth-- == 0) {
            close_innermost(as);
            if (as->pass.dialect.block_ends_take_text) {
                asm_skip_statement(as);
            }
            return;
        }
        if (role == ASM_ROLE_ELSE && depth == 0) {
            if (enter_else(as, statement)) {
                return;
            }
            continue;
        }
        depth += role == ASM_ROLE_IF;
        asm_skip_statement(as);
    }
}

bool asm_do_if(Assembler *as, const AsmStatement *statement) {
    if (as->pass.conditionals.count == ASM_CONDITIONAL_LIMIT) {
        return asm_report_fatal_error(as, statement->column,
                                      "conditionals are nested past the limit of %d",
                                      ASM_CONDITIONAL_LIMIT);
    }
    LIST_APPEND(&as->pass.conditionals, (AsmConditional){as->site, statement->column});
    if (!decide(as, statement, innermost(as))) {
        skip_branch(as);
    }
    return true;
}

static bool has_if(Assembler *as, const AsmStatement *statement) {
    return innermost(as) || asm_report_error(as, statement->column, "%s has no IF before it",
                                             statement->operation->text);
}

bool asm_do_else(Assembler *as, const AsmStatement *statement) {
    if (!has_if(as, statement)) {
        return false;
    }
    AsmConditional *conditional = innermost(as);
    if (conditional->is_by_pass && !conditional->has_else) {
        end_pass_branch(as, conditional);
        begin_pass_branch(as, conditional, !conditional->is_in_first_pass);
        conditional->has_else = conditional->is_decided = true;
        return true;
    }
    enter_else(as, *statement);
    skip_branch(as);
    return true;
}

bool asm_do_endif(Assembler *as, const AsmStatement *statement) {
    if (!has_if(as, statement)) {
        return false;
    }
    end_pass_branch(as, innermost(as));
    close_innermost(as);
    if (as->pass.dialect.block_ends_take_text) {
        asm_skip_statement(as);
    }
    return asm_read_operands(as, statement, 0, 0);
}

void asm_leave_conditionals(Assembler *as) {
    for (size_t count = SIZE_MAX; innermost(as) && as->pass.conditionals.count < count;) {
        count = as->pass.conditionals.count;
        skip_branch(as);
    }
}

void asm_close_conditionals(Assembler *as, size_t kept_count) {
    while (as->pass.conditionals.count > kept_count) {
        const AsmConditional *open = &as->pass.conditionals.items[--as->pass.conditionals.count];
        as->pass.names_are_missing = true;
        asm_hold_error_at(as, open->site, open->column, "this IF has no ENDIF");
    }
}
