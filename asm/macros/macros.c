#include "asm/macros/macros.h"

#include "asm/index/index.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

enum { ROUND_STEPS = 32 };

void *asm_keep_items(Assembler *as, void *items, size_t size) {
    void *copy = arena_copy(&as->pass.arena, items ? items : "", size);
    as->steps += size / sizeof(void *);
    free(items);
    return copy;
}

void asm_register_macro(Assembler *as, AsmMacro *macro, uint32_t column) {
    AsmName *name = macro->name;
    const AsmMacro *earlier = name->macro;
    if (earlier && earlier->name == name && !as->files.items[earlier->origin.file].is_standard &&
        (earlier->origin.file != macro->origin.file ||
         earlier->origin.line != macro->origin.line) &&
        !asm_current_frame(as)->expansion) {
        asm_hold_warning(as, column, WARNING_REDEFINED, "'%s' is defined again", name->text);
        asm_hold_note(as, earlier->origin.file, earlier->origin.line, "it was defined here");
    }
    if (!macro->is_text && (!name->case_leader->macro || name->case_leader->macro == earlier)) {
        name->case_leader->macro = macro;
    }
    name->macro = macro;
    LIST_APPEND(&as->pass.macro_names, name);
}

void asm_forget_macros(Assembler *as) {
    for (size_t i = 0; i < as->pass.macro_names.count; i++) {
        AsmName *name = as->pass.macro_names.items[i];
        name->macro = name->case_leader->macro = NULL;
    }
}

// Reads the line of the WHILE again, with the values that its names have now.
static bool condition_holds(Assembler *as, const AsmExpansion *expansion) {
    AsmParser *parser = &as->parser;
    const AsmSite site = as->site;
    char *line = parser->line;
    char *cursor = parser->cursor;
    as->site = expansion->site;
    as->site.order = site.order;
    parser->line = (char *)as->site.text;
    parser->cursor = expansion->condition;
    as->pass.here = as->pass.address + as->pass.phase_offset;
    asm_parse_operands(parser);
    parser->warning.column = 0;
    int64_t value = 0;
    if (asm_hold_syntax_messages(as) &&
        asm_count_steps(as, (size_t)(parser->cursor - expansion->condition)) &&
        asm_layout_value(as, asm_operand_at(as, 0), "a condition", INT64_MIN, INT64_MAX, &value) &&
        value && expansion->round == ASM_REPEAT_LIMIT) {
        value = asm_report_fatal_error(as, 0, "this is still true at the limit of %d rounds",
                                       ASM_REPEAT_LIMIT);
    }
    as->site = site;
    parser->line = line;
    parser->cursor = cursor;
    return value != 0;
}

void asm_expand_next_round(Assembler *as, AsmExpansion *expansion) {
    const AsmMacro *macro = expansion->macro;
    if (expansion->round == expansion->round_count || !asm_count_steps(as, ROUND_STEPS) ||
        (expansion->condition && !condition_holds(as, expansion))) {
        return;
    }
    AsmText counter = {0};
    const AsmText *arguments = expansion->arguments;
    size_t count = expansion->argument_count;
    if (expansion->is_repeat) {
        counter = arguments || macro->parameter_count == 0
                      ? counter
                      : asm_number_text(as, expansion->counter);
        arguments = arguments ? &arguments[expansion->round] : &counter;
        count = macro->parameter_count;
        expansion->counter += expansion->step;
    }
    expansion->round++;
    Buffer *text = &as->scratch;
    buffer_truncate(text, 0);
    if (asm_substitute_arguments(as, macro, arguments, count, text)) {
        // What stood before the closing directive ends the last line, unless it is blank.
        const char *last_line = strrchr(buffer_text(text), '\n');
        if (last_line && last_line[1 + strspn(last_line + 1, " \t")] == 0) {
            buffer_truncate(text, (size_t)(last_line - buffer_text(text)));
        }
        AsmSite origin = macro->origin;
        origin.caller = expansion->caller;
        asm_enter_frame(as, asm_keep_text(as, buffer_text(text), text->length), text->length + 1,
                        origin, expansion);
    }
}

static bool has_numbered_parameters(const AsmMacro *macro) {
    for (size_t i = 0; i + 1 < macro->body.length; i++) {
        if (macro->body.start[i] == '\\' &&
            (asm_is_digit(macro->body.start[i + 1]) || macro->body.start[i + 1] == '#')) {
            return true;
        }
    }
    return false;
}

static void drop_rest_of_line(Assembler *as) {
    char *rest = asm_skip_blanks(as->parser.cursor);
    if (*rest == ';' && as->pass.dialect.bang_ends_comment) {
        rest += strcspn(rest, "!\n");
    }
    if (*rest == '!' && !asm_ends_line(asm_skip_blanks(rest + 1))) {
        asm_hold_warning(as, asm_column_of(&as->parser, rest), WARNING_DIALECT,
                         "this --dialect drops a statement that follows the use of a macro");
        asm_skip_line(as);
    }
}

bool asm_use_macro(Assembler *as, const AsmStatement *statement, const AsmMacro *macro) {
    AsmExpansion *expansion =
        ARENA_NEW(&as->pass.arena, AsmExpansion, .macro = macro, .round_count = 1);
    if (!asm_read_macro_arguments(as, expansion)) {
        return false;
    }
    if (expansion->argument_count > macro->parameter_count && !macro->takes_rest &&
        !as->pass.dialect.period_macros.escape && !has_numbered_parameters(macro)) {
        asm_hold_error(as, statement->column, "'%s' takes %zu argument%s, not %zu",
                       macro->name->text, macro->parameter_count,
                       macro->parameter_count == 1 ? "" : "s", expansion->argument_count);
        asm_hold_note(as, macro->origin.file, macro->origin.line, "it is defined here");
        as->steps += macro->body.length;
        return false;
    }
    if (as->pass.dialect.macro_use_ends_line) {
        drop_rest_of_line(as);
    }
    asm_note_unread_line(as, false);
    expansion->caller = asm_add_caller(as, statement->column, macro->name);
    asm_expand_next_round(as, expansion);
    as->pass.macro_use_count++;
    return true;
}

bool asm_do_exit_macro(Assembler *as, const AsmStatement *statement) {
    AsmExpansion *expansion = asm_current_frame(as)->expansion;
    if (!expansion) {
        return asm_report_error(as, statement->column, "%s belongs in a macro or a repeat",
                                statement->operation->text);
    }
    expansion->round_count = expansion->round;
    asm_skip_frame(as);
    return true;
}

bool asm_do_stray_end(Assembler *as, const AsmStatement *statement) {
    return asm_report_error(as, statement->column, "%s has no macro or repeat to close",
                            statement->operation->text);
}
