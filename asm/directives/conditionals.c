#include "asm/directives/conditionals.h"

#include "asm/directives/directives.h"
#include "asm/macros/macros.h"
#include "asm/messages.h"
#include "asm/symbols/definitions.h"
#include "asm/symbols/scopes.h"
#include "asm/symbols/values.h"
#include "asm/syntax/reader.h"
#include "asm/syntax/statement.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

typedef struct Conditional {
    Site site;
    uint32_t column;
    bool is_decided; // a branch has been taken, or the test was in error
    bool has_else;
} Conditional;

static bool accept_word(Assembler *as, const char *word) {
    char *at = skip_blanks(as->parser.cursor);
    const size_t length = strlen(word);
    const bool is_next = strncasecmp(at, word, length) == 0 && !is_name_character(at[length]);
    as->parser.cursor = is_next ? at + length : as->parser.cursor;
    return is_next;
}

// [NOT] NUL asks whether the rest of a macro's line is empty.
static bool test_nul(Assembler *as, bool *result) {
    char *start = as->parser.cursor;
    const bool is_inverted = accept_word(as, "not");
    if (!current_frame(as)->expansion || !accept_word(as, "nul") ||
        strchr("=!<>", *skip_blanks(as->parser.cursor))) {
        as->parser.cursor = start;
        return false;
    }
    *result = ends_statement(skip_blanks(as->parser.cursor)) != is_inverted;
    skip_statement(as);
    return true;
}

static bool test_value(Assembler *as, const Statement *statement, bool *result) {
    if (test_nul(as, result)) {
        return true;
    }
    int64_t value = 0;
    if (!read_operands(as, statement, 1, 1) ||
        !layout_value(as, operand(as, 0), "a condition", INT64_MIN, INT64_MAX, &value)) {
        return false;
    }
    const Node *tree = operand(as, 0);
    if ((tree->kind == NODE_NOT || tree->kind == NODE_COMPLEMENT) && value != 0 &&
        value != TRUE_VALUE) {
        hold_warning(as, tree->column, WARNING_TRUTH,
                     "this is true, since it turns %" PRId64 " into %" PRId64
                     "; to test for zero, compare with 0",
                     ~value, value);
    }
    *result = value != 0;
    return true;
}

static bool test_defined(Assembler *as, bool *result) {
    Node node = {.kind = NODE_NAME, .column = cursor_column(as)};
    node.name = read_name(as);
    if (!node.name) {
        return false;
    }
    *result = node.name->macro;
    if (!*result && qualify_name(as, &node)) {
        *result = is_defined_yet(as, node.name, node.column);
    }
    return true;
}

static bool test_texts(Assembler *as, int test, bool *result) {
    Text first = {0};
    Text second = {0};
    if (!read_argument(as, &first)) {
        return false;
    }
    if (test == TEST_SAME && !accept_character(as, ',')) {
        return fail(as, cursor_column(as), "expected a comma and a second text");
    }
    if (test == TEST_SAME && !read_argument(as, &second)) {
        return false;
    }
    const bool is_string = first.length > 0 && (first.start[0] == '"' || first.start[0] == '\'');
    *result = first.length == second.length &&
              (first.length == 0 ||
               (is_string ? strncmp : strncasecmp)(first.start, second.start, first.length) == 0);
    return true;
}

// True if the branch is to be assembled.
static bool decide(Assembler *as, const Statement *statement, Conditional *conditional) {
    const int test = statement->variant & ~TEST_INVERTED;
    bool result = true;
    const bool ok = test == TEST_ALWAYS    ? true
                    : test == TEST_VALUE   ? test_value(as, statement, &result)
                    : test == TEST_DEFINED ? test_defined(as, &result)
                                           : test_texts(as, test, &result);
    result ^= (statement->variant & TEST_INVERTED) != 0;
    conditional->is_decided = result || !ok;
    if (!ok) {
        as->pass.names_are_missing = true;
        skip_line(as);
    }
    return ok && result;
}

static Conditional *innermost(Assembler *as) {
    const size_t count = as->pass.conditionals.count;
    return count > current_frame(as)->conditional_count ? &as->pass.conditionals.items[count - 1]
                                                        : NULL;
}

static bool enter_else(Assembler *as, Statement statement) {
    Conditional *conditional = innermost(as);
    statement.variant = directive_named(statement.operation)->variant;
    if (conditional->has_else) {
        hold_error(as, statement.column, "%s cannot follow an ELSE", statement.operation->text);
        hold_note(as, conditional->site.file, conditional->site.line, "the IF is here");
    }
    conditional->has_else |= statement.variant == TEST_ALWAYS;
    if (statement.variant == TEST_ALWAYS && !ends_statement(skip_blanks(as->parser.cursor))) {
        hold_error(as, cursor_column(as), "%s takes no operand; ELSEIF does",
                   statement.operation->text);
        skip_line(as);
    }
    if (conditional->is_decided) {
        skip_statement(as);
        return false;
    }
    return decide(as, &statement, conditional);
}

// Stops after the ELSE of a branch that is taken, or after the ENDIF.
static void skip_branch(Assembler *as) {
    for (size_t depth = 0; !as->pass.is_stopped && next_statement_in_frame(as);) {
        const Statement statement = glance_at_statement(as);
        const Role role = role_of(statement.operation);
        if (role == ROLE_ENDIF && depth-- == 0) {
            as->pass.conditionals.count--;
            return;
        }
        if (role == ROLE_ELSE && depth == 0) {
            if (enter_else(as, statement)) {
                return;
            }
            continue;
        }
        depth += role == ROLE_IF;
        skip_statement(as);
    }
}

bool do_if(Assembler *as, const Statement *statement) {
    if (as->pass.conditionals.count == CONDITIONAL_LIMIT) {
        return refuse_source(as, statement->column, "conditionals are nested past the limit of %d",
                             CONDITIONAL_LIMIT);
    }
    LIST_APPEND(&as->pass.conditionals, (Conditional){as->site, statement->column});
    if (!decide(as, statement, innermost(as))) {
        skip_branch(as);
    }
    return true;
}

static bool has_if(Assembler *as, const Statement *statement) {
    return innermost(as) ||
           fail(as, statement->column, "%s has no IF before it", statement->operation->text);
}

bool do_else(Assembler *as, const Statement *statement) {
    if (!has_if(as, statement)) {
        return false;
    }
    enter_else(as, *statement);
    skip_branch(as);
    return true;
}

bool do_endif(Assembler *as, const Statement *statement) {
    if (!has_if(as, statement)) {
        return false;
    }
    as->pass.conditionals.count--;
    return true;
}

void leave_conditionals(Assembler *as) {
    for (size_t count = SIZE_MAX; innermost(as) && as->pass.conditionals.count < count;) {
        count = as->pass.conditionals.count;
        skip_branch(as);
    }
}

void close_conditionals(Assembler *as, size_t kept_count) {
    while (as->pass.conditionals.count > kept_count) {
        const Conditional *open = &as->pass.conditionals.items[--as->pass.conditionals.count];
        as->pass.names_are_missing = true;
        hold_error_at(as, open->site, open->column, "this IF has no ENDIF");
    }
}
