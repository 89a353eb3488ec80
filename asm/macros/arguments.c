#include "asm/macros/macros.h"

#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <string.h>

typedef LIST(AsmText) TextList;

AsmText asm_number_text(Assembler *as, int64_t number) {
    const uint8_t radix = as->parser.spelling.radix ? as->parser.spelling.radix : 10;
    char text[sizeof "-0" + 64];
    char *end = text + sizeof text;
    char *at = end;
    for (uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number; rest || at == end;
         rest /= radix) {
        *--at = "0123456789ABCDEF"[rest % radix];
    }
    if (!asm_is_digit(*at)) {
        *--at = '0';
    }
    if (number < 0) {
        *--at = '-';
    }
    return (AsmText){arena_copy(&as->pass.arena, at, (size_t)(end - at)), (size_t)(end - at)};
}

static bool read_angled_argument(Assembler *as, AsmText *argument) {
    char *open = asm_skip_blanks(as->parser.cursor);
    int depth = 0;
    for (char *at = open; *open == '<' && *at != '\n' && asm_count_steps(as, 1); at++) {
        char *string_end = asm_skip_string(&as->parser, as->parser.line, at);
        at = string_end ? string_end - 1 : at;
        depth += (*at == '<') - (*at == '>');
        if (depth == 0) {
            char *next = asm_skip_blanks(at + 1);
            *argument = (AsmText){open + 1, (size_t)(at - open - 1)};
            as->parser.cursor = *next == ',' || asm_ends_statement(next) ? next : open;
            return as->parser.cursor == next;
        }
    }
    return false;
}

bool asm_evaluate_argument(Assembler *as, AsmText *argument) {
    int64_t value = 0;
    if (!asm_parse_stretch(as, argument->start + 1, argument->start + argument->length) ||
        (asm_operand_at(as, 0) &&
         !asm_layout_value(as, asm_operand_at(as, 0), "a value", INT64_MIN, INT64_MAX, &value))) {
        return false;
    }
    const bool is_unsigned = as->parser.spelling.arithmetic & ASM_UNSIGNED_16_BITS;
    *argument = asm_number_text(as, is_unsigned ? (uint16_t)value : value);
    return true;
}

static bool is_binary(const char *digits) {
    const size_t length = strspn(digits, "01_");
    return asm_is_digit(*digits) && !asm_is_name_character(digits[length]);
}

bool asm_read_argument(Assembler *as, AsmText *argument) {
    if (as->pass.dialect.period_macros.escape) {
        return asm_read_period_argument(as, argument);
    }
    if (as->pass.dialect.has_gnu_arguments) {
        *argument = asm_read_gnu_argument(as);
        return true;
    }
    if (read_angled_argument(as, argument)) {
        return true;
    }
    argument->start = asm_read_raw_argument(as, &argument->length);
    const bool is_value =
        argument->length > 1 && argument->start[0] == '%' && !is_binary(argument->start + 1);
    return !is_value || asm_evaluate_argument(as, argument);
}

bool asm_read_tested_text(Assembler *as, AsmText *text) {
    if (!as->pass.dialect.has_gnu_arguments) {
        return asm_read_argument(as, text);
    }
    char *start = asm_read_raw_argument(as, &text->length);
    const bool is_quoted = *start == '"' && asm_skip_string(&as->parser, as->parser.line, start) ==
                                                start + text->length;
    *text = (AsmText){start + is_quoted, text->length - (is_quoted ? 2 : 0)};
    return true;
}

static bool has_first_argument(const Assembler *as) {
    const char *at = asm_skip_blanks(as->parser.cursor);
    if (as->pass.dialect.has_gnu_arguments) {
        return !asm_ends_line(at);
    }
    if (!as->pass.dialect.skips_whole_lines) {
        return !asm_ends_statement(at);
    }
    return *at != '\n' && *at != ';' && !(*at == '!' && as->parser.spelling.bang_ends_statement);
}

static bool has_next_argument(Assembler *as) {
    const AsmDialectRules *rules = &as->pass.dialect;
    if ((rules->period_macros.blank_ends_argument || rules->has_gnu_arguments) &&
        *as->parser.cursor != ',') {
        return has_first_argument(as);
    }
    return asm_accept_character(as, ',');
}

static bool read_arguments(Assembler *as, AsmExpansion *expansion) {
    if (as->pass.dialect.has_gnu_arguments && has_first_argument(as) && !asm_check_gnu_line(as)) {
        return false;
    }
    const AsmMacro *macro = expansion->macro;
    const size_t rest_index = macro && macro->takes_rest ? macro->parameter_count - 1 : SIZE_MAX;
    char *rest = NULL;
    TextList arguments = {0};
    bool ok = true;
    for (bool more = has_first_argument(as); ok && more; more = has_next_argument(as)) {
        rest = arguments.count == rest_index ? asm_skip_blanks(as->parser.cursor) : rest;
        AsmText argument = {0};
        ok = asm_read_argument(as, &argument) && asm_count_steps(as, sizeof argument);
        LIST_APPEND(&arguments, argument);
    }
    if (rest) {
        arguments.items[rest_index] = (AsmText){rest, (size_t)(as->parser.cursor - rest)};
    }
    expansion->argument_count = arguments.count;
    expansion->arguments = asm_keep_items(as, arguments.items, arguments.count * sizeof(AsmText));
    return ok;
}

// Reads NAME(a,b) as NAME a,b, and NAME() as NAME. A macro of one parameter is the exception: its
// argument keeps the brackets.
bool asm_read_macro_arguments(Assembler *as, AsmExpansion *expansion) {
    const bool is_call = *as->parser.cursor == '(' && !as->pass.dialect.period_macros.escape &&
                         expansion->macro->parameter_count != 1;
    if (!read_arguments(as, expansion)) {
        return false;
    }
    const AsmText *only = expansion->argument_count == 1 ? expansion->arguments : NULL;
    if (!is_call || !only || only->start[only->length - 1] != ')') {
        return true;
    }
    char *after = as->parser.cursor;
    char *close = &only->start[only->length - 1];
    *close = '\n';
    as->parser.cursor = only->start + 1;
    const bool ok = read_arguments(as, expansion);
    *close = ')';
    as->parser.cursor = after;
    return ok;
}

static void give_empty_list_a_round(Assembler *as, AsmExpansion *expansion) {
    if (expansion->argument_count == 0) {
        expansion->arguments = ARENA_NEW(&as->pass.arena, AsmText, .length = 0);
        expansion->argument_count = 1;
    }
}

static bool read_period_list(Assembler *as, AsmExpansion *expansion) {
    AsmText list = {0};
    if (!asm_read_period_argument(as, &list)) {
        return false;
    }
    char *line = as->parser.line;
    char *after = as->parser.cursor;
    const char *text = as->site.text;
    asm_replace_line(as, list.start, list.length);
    const bool ok = read_arguments(as, expansion);
    as->parser.line = line;
    as->parser.cursor = after;
    as->site.text = text;
    give_empty_list_a_round(as, expansion);
    return ok;
}

// The list is either one argument in angle brackets, or all that follows.
bool asm_read_repeat_list(Assembler *as, AsmExpansion *expansion) {
    if (as->pass.dialect.period_macros.escape) {
        return read_period_list(as, expansion);
    }
    if (as->pass.dialect.has_gnu_arguments) {
        const bool ok = read_arguments(as, expansion);
        give_empty_list_a_round(as, expansion);
        return ok;
    }
    char *start = as->parser.cursor;
    AsmText list = {0};
    if (!read_angled_argument(as, &list) || *as->parser.cursor == ',') {
        as->parser.cursor = start;
        return read_arguments(as, expansion);
    }
    char *after = as->parser.cursor;
    list.start[list.length] = '\n';
    as->parser.cursor = list.start;
    const bool ok = read_arguments(as, expansion);
    list.start[list.length] = '>';
    as->parser.cursor = after;
    return ok;
}

bool asm_read_repeat_characters(Assembler *as, AsmExpansion *expansion) {
    const AsmPeriodMacroRules *period = &as->pass.dialect.period_macros;
    const bool is_angled = *asm_skip_blanks(as->parser.cursor) == '<';
    const bool is_gnu = as->pass.dialect.has_gnu_arguments;
    const bool is_missing = !has_first_argument(as);
    AsmText text = {0};
    if (!(is_gnu ? asm_read_gnu_characters : asm_read_argument)(as, &text) ||
        !asm_count_steps(as, text.length * sizeof text)) {
        return false;
    }
    if ((is_gnu && is_missing) ||
        (text.length == 0 && period->escape && !(is_angled && period->blank_ends_argument))) {
        give_empty_list_a_round(as, expansion);
        return true;
    }
    if (period->blank_ends_argument) {
        asm_skip_statement(as);
    }
    if (text.length > 1 && !period->escape && !is_gnu &&
        (text.start[0] == '"' || text.start[0] == '\'') &&
        text.start[text.length - 1] == text.start[0]) {
        text = (AsmText){text.start + 1, text.length - 2};
    }
    expansion->arguments = arena_take(&as->pass.arena, text.length * sizeof text);
    for (size_t at = 0; at < text.length;) {
        const size_t first = at++;
        while (at < text.length && ((uint8_t)text.start[at] & 0xC0) == 0x80) {
            at++;
        }
        expansion->arguments[expansion->argument_count++] =
            (AsmText){text.start + first, at - first};
    }
    return true;
}
