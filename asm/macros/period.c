// M80, MAC and zmac treat a macro as plain text. Any number of arguments may be given, a missing
// one is blank, and an & beside a parameter always joins.
#include "asm/macros/macros.h"

#include "asm/messages.h"
#include "asm/statements/statements.h"

#include <string.h>

enum { UNIQUE_NAME_STEPS = 16 };

static bool is_blank(char character) {
    return character == ' ' || character == '\t';
}

static bool is_small_letter(char character) {
    return character >= 'a' && character <= 'z';
}

static bool ends_argument(const Assembler *as, char character) {
    const AsmDialectRules *rules = &as->pass.dialect;
    return character == ',' || character == ';' ||
           (is_blank(character) && rules->period_macros.blank_ends_argument) ||
           (character == '!' && as->parser.spelling.bang_ends_statement) ||
           (character == '\\' && !rules->skips_whole_lines);
}

static bool read_value(Assembler *as, AsmText *argument) {
    char *at = argument->start;
    while (*at != '\n' && (is_blank(*at) || !ends_argument(as, *at))) {
        at = asm_step_over(&as->parser, at);
    }
    argument->length = (size_t)(at - argument->start);
    as->parser.cursor = at;
    return asm_evaluate_argument(as, argument);
}

bool asm_read_period_argument(Assembler *as, AsmText *argument) {
    const AsmPeriodMacroRules *rules = &as->pass.dialect.period_macros;
    char *start = argument->start = as->parser.cursor + strspn(as->parser.cursor, " \t");
    if (*start == '%') {
        return read_value(as, argument);
    }
    Buffer *text = &as->scratch;
    buffer_truncate(text, 0);
    size_t kept = 0; // without blanks at the end
    size_t depth = 0;
    char *at = start;
    for (; *at != '\n' && (depth > 0 || !ends_argument(as, *at)); at++) {
        char *string_end = asm_skip_string(&as->parser, as->parser.line, at);
        const bool is_kept = depth > 0 || !is_blank(*at);
        if (string_end) {
            buffer_append(text, at, (size_t)(string_end - at));
            at = string_end - 1;
        } else if (*at == rules->escape && at[1] != '\n') {
            buffer_append(text, ++at, 1);
        } else if (!(*at == '<' && depth++ == 0) && !(*at == '>' && depth > 0 && --depth == 0)) {
            const bool folds = rules->folds_to_capitals && is_small_letter(*at);
            buffer_append_byte(text, (uint8_t)(folds ? *at - 'a' + 'A' : *at));
        }
        kept = is_kept ? text->length : kept;
    }
    as->parser.cursor = at;
    *argument = (AsmText){arena_copy(&as->pass.arena, buffer_text(text), kept), kept};
    return depth == 0 ? asm_count_steps(as, kept)
                      : asm_report_error(as, asm_column_of(&as->parser, start),
                                         "this argument has no closing >");
}

typedef struct {
    Assembler *as;
    const AsmPeriodMacroRules *rules;
    const AsmMacro *macro;
    const AsmText *arguments;
    size_t argument_count;
    uint32_t unique;
    Buffer *out;
} Substitution;

static bool is_joint(const Substitution *job, char character) {
    return character == '&' || (character == '`' && job->rules->has_backquotes);
}

// A $ that means nothing in a name still divides it here, so BUF$LEN may hold two parameters.
static bool is_in_word(const Substitution *job, char character) {
    return asm_is_name_character(character) &&
           !(character == '$' && job->as->parser.spelling.dollar_is_filler);
}

static bool begins_word(const Substitution *job, char character) {
    return is_in_word(job, character) &&
           !(asm_is_digit(character) && job->rules->looks_past_digits);
}

// 1 + the index of the parameter that the word is, or 0.
static size_t parameter_named(const Substitution *job, const char *word, const char *end,
                              bool is_in_string) {
    const size_t length = (size_t)(end - word);
    if (length > ASM_NAME_LENGTH_LIMIT || asm_is_digit(*word)) {
        return 0;
    }
    if (is_in_string) {
        const bool is_marked = is_joint(job, word[-1]) ||
                               (word[-1] == '#' && job->macro->has_hash_parameters) ||
                               (job->rules->joins_leftwards && is_joint(job, *end));
        for (size_t i = 0; i < length; i++) {
            if (!is_marked || (job->rules->folds_to_capitals && is_small_letter(word[i]))) {
                return 0;
            }
        }
    }
    return asm_spelled_name(&job->as->parser, word, length)->parameter;
}

static void append_parameter(const Substitution *job, size_t number) {
    const AsmMacro *macro = job->macro;
    const AsmParameter *parameter = &macro->parameters[number - 1];
    const bool is_local = number > macro->parameter_count;
    AsmText text =
        !is_local && number <= job->argument_count ? job->arguments[number - 1] : (AsmText){0};
    text = text.length ? text : parameter->fallback;
    if (is_local ||
        (text.length == 0 && job->rules->has_backquotes && parameter->name->text[0] == '?')) {
        job->as->steps += (size_t)parameter->name->length + UNIQUE_NAME_STEPS;
        buffer_printf(job->out, "%s" ASM_UNIQUE_MARK "%u", parameter->name->text, job->unique);
    } else if (text.length > 0 && asm_count_steps(job->as, text.length)) {
        buffer_append(job->out, text.start, text.length);
    }
}

// Returns what follows the word. Each & before a parameter is dropped, but only one after it, so
// that OUTER&&INNER keeps one for the inner macro. `floor` is where the body's own text begins in
// the output.
static const char *substitute_word(const Substitution *job, const char *word, const char *end,
                                   bool is_in_string, size_t *floor) {
    const char *after = word;
    while (after < end && is_in_word(job, *after)) {
        after++;
    }
    const size_t number = parameter_named(job, word, after, is_in_string);
    Buffer *out = job->out;
    if (!number) {
        buffer_append(out, word, (size_t)(after - word));
        return after;
    }
    const uint8_t mark = job->macro->has_hash_parameters ? '#' : '&';
    while (out->length > *floor &&
           (out->bytes[out->length - 1] == '&' || out->bytes[out->length - 1] == mark)) {
        buffer_truncate(out, out->length - 1);
    }
    append_parameter(job, number);
    *floor = out->length;
    return after + (after < end && *after == '&');
}

bool asm_substitute_period_arguments(Assembler *as, const AsmMacro *macro, const AsmText *arguments,
                                     size_t argument_count, Buffer *out) {
    const Substitution job = {as,
                              &as->pass.dialect.period_macros,
                              macro,
                              arguments,
                              argument_count,
                              ++as->pass.unique_count,
                              out};
    const char *line = macro->body.start;
    const char *end = line + macro->body.length;
    const char *string_end = line;
    size_t floor = out->length;
    asm_mark_parameters(macro, true);
    bool ok = asm_count_steps(as, macro->parameter_count + macro->local_count + macro->body.length);
    for (const char *at = line; ok && at < end; ok = asm_count_steps(as, 1)) {
        const bool is_in_string = at < string_end;
        if (begins_word(&job, *at)) {
            at = substitute_word(&job, at, end, is_in_string, &floor);
        } else if (job.rules->has_backquotes && *at == '`') {
            at++;
        } else if (job.rules->has_backquotes && !is_in_string && at[0] == '%' && at[1] == '%') {
            buffer_printf(out, "%zu", argument_count);
            at += 2;
        } else {
            const char *close =
                is_in_string ? NULL : asm_skip_string(&as->parser, line, (char *)at);
            string_end = close ? close : string_end;
            line = *at == '\n' ? at + 1 : line;
            buffer_append(out, at++, 1);
        }
    }
    asm_mark_parameters(macro, false);
    return ok;
}
