#include "asm/macros/macros.h"

#include "asm/directives/directives.h"
#include "asm/encoding/encoding.h"
#include "asm/messages.h"
#include "asm/symbols/symbols.h"
#include "common/text/search.h"

#include <string.h>

enum { UNIQUE_NAME_STEPS = 16 };

typedef struct {
    Assembler *as;
    const AsmMacro *macro;
    const AsmText *arguments;
    size_t argument_count;
    uint32_t unique;
    char *at, *end;
    char *line;      // in the body
    size_t out_line; // where the same line begins in `out`
    Buffer *out;
    const AsmName *missing; // the first parameter that was used and not given
} Substitution;

static size_t word_length(const char *at, const char *end) {
    const char *start = at;
    while (at < end && asm_is_name_character(*at)) {
        at++;
    }
    return (size_t)(at - start);
}

static AsmName *name_at(Assembler *as, const char *at, size_t length) {
    return length > 0 && length <= ASM_NAME_LENGTH_LIMIT ? asm_names_intern(&as->names, at, length)
                                                         : NULL;
}

void asm_mark_parameters(const AsmMacro *macro, bool is_marked) {
    for (size_t i = macro->parameter_count + macro->local_count; i-- > 0;) {
        AsmName *name = macro->parameters[i].name;
        name->parameter = name->case_leader->parameter_in_any_case =
            is_marked ? (uint16_t)(i + 1) : 0;
    }
}

bool asm_uses_backslashes(Assembler *as, const AsmMacro *macro) {
    asm_mark_parameters(macro, true);
    bool found = false;
    char *line = macro->body.start;
    const char *end = macro->body.start + macro->body.length;
    for (char *at = line; at < end && !found; at++) {
        if (*at == ';') {
            at = text_line_end(at);
        } else if (*at == '"' || *at == '\'') {
            char *string_end = asm_skip_string(&as->parser, line, at);
            at = string_end ? string_end - 1 : at;
        } else if (*at == '\\') {
            const AsmName *name = name_at(as, at + 1, word_length(at + 1, end));
            found = name && name->parameter && name->parameter <= macro->parameter_count;
        }
    }
    asm_mark_parameters(macro, false);
    return found;
}

static bool body_has_word(const Substitution *job, const AsmName *name) {
    asm_count_steps(job->as, job->macro->body.length);
    for (const char *at = job->macro->body.start; at < job->end; at++) {
        const size_t length = word_length(at, job->end);
        if (length == name->length && memcmp(at, name->text, length) == 0) {
            return true;
        }
        at += length;
    }
    return false;
}

// 1 + the index of the parameter that the word is, or 0. Another letter case will do, unless that
// spelling means something of its own.
static size_t parameter_named(const Substitution *job, const AsmName *name) {
    if (!name || name->parameter || job->as->pass.dialect.replaces_word_parts) {
        return name ? name->parameter : 0;
    }
    const size_t number = name->case_leader->parameter_in_any_case;
    if (!number || asm_is_defined_in_pass(job->as, name->definition)) {
        return 0;
    }
    return name->keyword.operand && body_has_word(job, job->macro->parameters[number - 1].name)
               ? 0
               : number;
}

// Like parameter_named, for the word at `at` or else its part before a dot. Sets `*length` to the
// length of whichever matched.
static size_t parameter_at(const Substitution *job, const char *at, size_t *length) {
    *length = word_length(at, job->end);
    if (*length == 0 || asm_is_digit(*at)) {
        return 0;
    }
    size_t number = parameter_named(job, name_at(job->as, at, *length));
    const char *dot = number || job->as->pass.dialect.dot_continues_parameter
                          ? NULL
                          : memchr(at + 1, '.', *length - 1);
    if (dot && (number = parameter_named(job, name_at(job->as, at, (size_t)(dot - at))))) {
        *length = (size_t)(dot - at);
    }
    return number;
}

static void append_parameter(Substitution *job, size_t number) {
    const AsmMacro *macro = job->macro;
    const AsmParameter *parameter = &macro->parameters[number - 1];
    const bool is_local = number > macro->parameter_count;
    AsmText text =
        !is_local && number <= job->argument_count ? job->arguments[number - 1] : (AsmText){0};
    text = text.length ? text : parameter->fallback;
    // A parameter such as ?skip is a local label unless it is given.
    if (is_local || (text.length == 0 && parameter->name->text[0] == '?')) {
        const char *owner = parameter->name->text[0] == '.' ? macro->name->text : "";
        job->as->steps += (size_t)parameter->name->length + macro->name->length + UNIQUE_NAME_STEPS;
        buffer_printf(job->out, "%s%s" ASM_UNIQUE_MARK "%u",
                      owner + (*owner == '.' || *owner == '#'), parameter->name->text, job->unique);
    } else if (text.length == 0 && number > job->argument_count &&
               !(macro->takes_rest && number == macro->parameter_count)) {
        job->missing = job->missing ? job->missing : parameter->name;
    } else if (asm_count_steps(job->as, text.length)) {
        buffer_append(job->out, text.start, text.length);
    }
}

static void copy(Substitution *job, size_t length) {
    buffer_append(job->out, job->at, length);
    job->at += length;
}

static bool is_value_word(Assembler *as, const char *word, size_t length) {
    AsmName *name = name_at(as, word, length);
    return asm_is_digit(*word) || *word == '$' || (name && asm_name_is_symbol(name));
}

// Whether the & that has just been passed is AND; otherwise it joins two texts. `right` is where
// what follows it begins in the output.
static bool is_and(const Substitution *job, size_t right) {
    const char *text = buffer_text(job->out);
    const char *line = text + job->out_line;
    const char *left_end = text + right;
    while (left_end > line && (left_end[-1] == ' ' || left_end[-1] == '\t')) {
        left_end--;
    }
    const char *left = left_end;
    while (left > line && asm_is_name_character(left[-1]) &&
           left_end - left <= ASM_NAME_LENGTH_LIMIT) {
        left--;
    }
    const char *before = left;
    while (before > line && (before[-1] == ' ' || before[-1] == '\t')) {
        before--;
    }
    const size_t left_length = (size_t)(left_end - left);
    if (left_length == 0 || before == line || before[-1] == ':') {
        return left_length == 0 && left_end > line && strchr(")]'\"", left_end[-1]);
    }
    const size_t right_length = word_length(text + right, text + job->out->length);
    if (left_end < text + right || right_length == 0) {
        const AsmName *name = name_at(job->as, left, left_length);
        const bool is_keyword = name && (name->keyword.operator_row || name->keyword.instruction ||
                                         name->keyword.intel || name->keyword.directive);
        return right < job->out->length && !is_keyword && is_value_word(job->as, left, left_length);
    }
    if (asm_is_digit(*left)) {
        const bool builds_number = (left_length == 1 && *left == '0') ||
                                   (right_length == 1 && strchr("hHbBoOqQdDfF$", text[right]) &&
                                    job->at[-1] == text[right]);
        return !builds_number;
    }
    AsmName *joined = name_at(job->as, left, left_length + right_length);
    const bool is_complete = *job->at != '&';
    return is_complete && is_value_word(job->as, left, left_length) &&
           !(joined && asm_name_is_symbol(joined));
}

// At an & beside a parameter: appends what follows it, and keeps the & only if it means AND.
static void join(Substitution *job) {
    job->at++;
    const size_t right = job->out->length;
    size_t length = 0;
    const size_t number = parameter_at(job, job->at, &length);
    if (number) {
        append_parameter(job, number);
        job->at += length;
    } else {
        copy(job,
             length ? length : !strchr("\n;,:", *job->at) && job->at < job->end && *job->at != '&');
    }
    if (is_and(job, right)) {
        buffer_extend(job->out, 1);
        memmove(job->out->bytes + right + 1, job->out->bytes + right, job->out->length - right - 1);
        job->out->bytes[right] = '&';
    }
}

// At ##: drops it, and the blanks on both sides.
static void paste(Substitution *job) {
    while (job->out->length > job->out_line &&
           strchr(" \t", job->out->bytes[job->out->length - 1])) {
        buffer_truncate(job->out, job->out->length - 1);
    }
    job->at = asm_skip_blanks(job->at + 2);
}

static bool substitute_backslash(Substitution *job) {
    const char *next = job->at + 1;
    size_t length = 0;
    const size_t number = job->macro->needs_backslashes ? parameter_at(job, next, &length) : 0;
    if (number) {
        append_parameter(job, number);
    } else if (*next == '@') {
        const AsmPass *pass = &job->as->pass;
        buffer_printf(job->out, "%u",
                      pass->dialect.counts_macro_uses ? pass->macro_use_count : job->unique);
        length = 1;
    } else if (*next == '#' && !asm_is_letter(next[1])) {
        buffer_printf(job->out, "%zu", job->argument_count);
        length = 1;
    } else if (next[0] == '(' && next[1] == ')') {
        length = 2;
    } else {
        return false;
    }
    job->at += 1 + length;
    return true;
}

static bool substitute_numbered(Substitution *job) {
    const size_t index = (size_t)(job->at[1] - '1');
    if (index > 8) {
        return false;
    }
    if (index < job->argument_count && asm_count_steps(job->as, job->arguments[index].length)) {
        buffer_append(job->out, job->arguments[index].start, job->arguments[index].length);
    }
    job->at += 2;
    return true;
}

// Takes one word of a string, which a $ ends. False if none begins here.
static bool substitute_unmarked(Substitution *job, const char *string_end) {
    size_t length = word_length(job->at, string_end);
    const char *dollar = memchr(job->at, '$', length);
    length = dollar ? (size_t)(dollar - job->at) : length;
    const AsmName *name = name_at(job->as, job->at, length);
    if (name && name->parameter) {
        append_parameter(job, name->parameter);
        job->at += length;
    } else {
        copy(job, length);
    }
    return length > 0;
}

// Within quotes a parameter must be marked, as &name or \name, unless the dialect needs no mark.
static void substitute_string(Substitution *job, const char *string_end) {
    while (job->at < string_end) {
        size_t length = 0;
        if (job->as->pass.dialect.replaces_in_strings && job->macro->is_text &&
            substitute_unmarked(job, string_end)) {
            continue;
        }
        const bool is_mark = *job->at == '&' && !job->macro->needs_backslashes &&
                             !job->as->pass.dialect.replaces_word_parts;
        const size_t number = is_mark ? parameter_at(job, job->at + 1, &length) : 0;
        if (number) {
            append_parameter(job, number);
            job->at += 1 + length;
            job->at += *job->at == '&' && !parameter_at(job, job->at + 1, &length);
        } else if (*job->at != '\\' || !job->macro->needs_backslashes ||
                   !substitute_backslash(job)) {
            copy(job, 1);
        }
    }
}

static bool is_lone_ampersand(const Substitution *job) {
    return job->at[0] == '&' && job->at[1] != '&' && !job->macro->needs_backslashes &&
           !job->macro->is_text && !job->as->pass.dialect.replaces_word_parts;
}

AsmName *asm_word_part(Assembler *as, const char *word, const char *at, const char *end,
                       const AsmMacro *macro) {
    for (const char *stop = end; stop > at && (at == word || *at != '_'); stop--) {
        const size_t length = (size_t)(stop - at);
        AsmName *name = stop == end || *stop == '_' ? name_at(as, at, length) : NULL;
        as->steps += name ? length : 1;
        const AsmMacro *text = name && name->macro && name->macro->is_text ? name->macro : NULL;
        if (macro ? name && name->parameter && name->parameter <= macro->parameter_count
                  : text && !text->is_expanding && text->parameter_count == 0) {
            return name;
        }
    }
    return NULL;
}

size_t asm_word_part_length(const char *at, const char *end) {
    const char *next = memchr(at, '_', (size_t)(end - at));
    return (size_t)((next ? next + 1 : end) - at);
}

// Copies a word, replacing each run of its parts between underscores that spells a parameter.
static void substitute_parts(Substitution *job, size_t length) {
    const char *word = job->at;
    const char *end = word + length;
    while (job->at < end && asm_count_steps(job->as, 1)) {
        const AsmName *name = asm_word_part(job->as, word, job->at, end, job->macro);
        if (name) {
            append_parameter(job, name->parameter);
            job->at += name->length;
        } else {
            copy(job, asm_word_part_length(job->at, end));
        }
    }
}

static void substitute_word(Substitution *job) {
    size_t length = 0;
    const size_t number = parameter_at(job, job->at, &length);
    if (!number && job->as->pass.dialect.replaces_word_parts && memchr(job->at, '_', length)) {
        substitute_parts(job, length);
        return;
    }
    if (!number || (job->macro->needs_backslashes && number <= job->macro->parameter_count)) {
        copy(job, length);
        return;
    }
    append_parameter(job, number);
    job->at += length;
    while (job->at < job->end && is_lone_ampersand(job)) {
        join(job);
    }
}

static void substitute_next(Substitution *job) {
    const char character = *job->at;
    size_t length = 0;
    char *string_end = asm_skip_string(&job->as->parser, job->line, job->at);
    if (string_end && string_end <= job->end) {
        substitute_string(job, string_end);
    } else if (asm_is_name_character(character)) {
        substitute_word(job);
    } else if (character == ';') {
        const char *line_end = memchr(job->at, '\n', (size_t)(job->end - job->at));
        copy(job, (size_t)((line_end ? line_end : job->end) - job->at));
    } else if (is_lone_ampersand(job) && parameter_at(job, job->at + 1, &length)) {
        do {
            join(job);
        } while (job->at < job->end && is_lone_ampersand(job));
    } else if (character == '%' && !job->macro->needs_backslashes &&
               parameter_at(job, job->at + 1, &length)) {
        // The space keeps %n, with 10 for n, from becoming the binary number %10.
        copy(job, 1);
        buffer_append_byte(job->out, ' ');
    } else if (character == '#' && job->macro->has_hash_parameters &&
               parameter_at(job, job->at + 1, &length)) {
        job->at++;
    } else if (character == '#' && job->at[1] == '#' && !job->as->pass.dialect.has_gnu_arguments) {
        paste(job);
    } else if (character != '\\' || !(substitute_backslash(job) || substitute_numbered(job))) {
        copy(job, character == '&' && job->at[1] == '&' ? 2 : 1);
        if (character == '\n') {
            job->line = job->at;
            job->out_line = job->out->length;
        }
    }
}

static bool has_conditional(const Substitution *job) {
    for (const char *at = job->macro->body.start; at < job->end; at++) {
        const size_t length = word_length(at, job->end);
        if (asm_role_of(name_at(job->as, at, length)) == ASM_ROLE_IF) {
            return true;
        }
        at += length;
    }
    return false;
}

bool asm_substitute_arguments(Assembler *as, const AsmMacro *macro, const AsmText *arguments,
                              size_t argument_count, Buffer *out) {
    if (as->pass.dialect.period_macros.escape && !macro->is_text) {
        return asm_substitute_period_arguments(as, macro, arguments, argument_count, out);
    }
    Substitution job = {as,
                        macro,
                        arguments,
                        argument_count,
                        ++as->pass.unique_count,
                        macro->body.start,
                        macro->body.start + macro->body.length,
                        macro->body.start,
                        out->length,
                        out};
    asm_mark_parameters(macro, true);
    bool ok = asm_count_steps(as, macro->parameter_count + macro->local_count + macro->body.length);
    while (ok && job.at < job.end) {
        substitute_next(&job);
        ok = asm_count_steps(as, 1);
    }
    asm_mark_parameters(macro, false);
    // A body with a conditional may well be testing for the missing argument, so it draws no
    // warning.
    if (job.missing && !has_conditional(&job)) {
        asm_hold_warning(as, as->pass.statement_column, WARNING_MISSING_ARGUMENT,
                         "'%s' is given no '%s', so that is left blank", macro->name->text,
                         job.missing->text);
    }
    return ok;
}
