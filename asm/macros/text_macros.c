#include "asm/macros/macros.h"

#include "asm/dialects/dialects.h"
#include "asm/directives/directives.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/later_names.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// Reads up to any comment, and drops the blanks at both ends.
static AsmText read_rest_of_line(Assembler *as) {
    char *start = asm_skip_blanks(as->parser.cursor);
    char *end = start;
    for (char *at = start; !asm_ends_line(at); at = asm_skip_blanks(end)) {
        if (*at == ':' && as->pass.dialect.colon_ends_definition) {
            break;
        }
        end = asm_step_over(&as->parser, at);
    }
    as->parser.cursor = end;
    return (AsmText){start, (size_t)(end - start)};
}

// TASM cuts a comment off only the first statement of a line. `text` has just been read.
static bool is_at_kept_comment(Assembler *as, AsmText text) {
    if (!as->pass.dialect.definition_keeps_comment || *asm_skip_blanks(as->parser.cursor) != ';') {
        return false;
    }
    char *at = text.start;
    while (at < text.start + text.length && *at != '\\') {
        at = asm_step_over(&as->parser, at);
    }
    return at < text.start + text.length;
}

// The statements after a DEFINE or an UNDEFINE on its line have waited for it.
static bool expand_rest_of_line(Assembler *as) {
    const char *rest = asm_skip_blanks(as->parser.cursor);
    if (*rest != ':' || !as->pass.dialect.colon_ends_definition) {
        return true;
    }
    asm_replace_line(as, rest, strcspn(rest, "\n"));
    return asm_expand_text_macros(as);
}

bool asm_do_define(Assembler *as, const AsmStatement *statement) {
    const bool replaces = *as->parser.cursor == '+';
    as->parser.cursor += replaces;
    const uint32_t column = asm_cursor_column(as);
    AsmMacro *macro = ARENA_NEW(&as->pass.arena, AsmMacro, .name = asm_read_name(as),
                                .origin = as->site, .is_text = true);
    if (!macro->name) {
        return false;
    }
    if (*as->parser.cursor == '(') {
        as->parser.cursor++;
        if (!asm_read_parameters(as, macro)) {
            return false;
        }
        if (!asm_accept_character(as, ')')) {
            return asm_report_error(as, asm_cursor_column(as), "expected a closing bracket");
        }
    }
    macro->body = read_rest_of_line(as);
    macro->ends_in_comment = is_at_kept_comment(as, macro->body);
    if (statement->operation->text[0] != '#' &&
        memchr(macro->body.start, ':', macro->body.length)) {
        asm_suspect_dialect(as, ASM_DIALECT_SJASMPLUS);
    }
    macro->name->macro = replaces ? NULL : macro->name->macro;
    asm_register_macro(as, macro, column);
    as->pass.last_text_macro = macro;
    as->pass.rewrites_lines = true;
    return expand_rest_of_line(as);
}

static void warn_of_kept_comment(Assembler *as, const AsmMacro *macro, uint32_t column,
                                 const char *lost) {
    asm_hold_warning(as, column, WARNING_DIALECT,
                     "with --dialect %s, a comment in the definition of '%s' hides %s",
                     as->pass.dialect.name, macro->name->text, lost);
    asm_hold_note(as, macro->origin.file, macro->origin.line, "it is defined here");
}

bool asm_do_continue_definition(Assembler *as, const AsmStatement *statement) {
    AsmMacro *macro = as->pass.last_text_macro;
    if (!macro) {
        return asm_report_error(as, statement->column, "%s has no DEFINE before it",
                                statement->operation->text);
    }
    const AsmText more = read_rest_of_line(as);
    if (macro->ends_in_comment) {
        if (more.length > 0) {
            warn_of_kept_comment(as, macro, asm_column_of(&as->parser, more.start), "this text");
        }
        return true;
    }
    macro->ends_in_comment = is_at_kept_comment(as, more);
    char *text = format_string("%.*s %.*s\n", (int)macro->body.length, macro->body.start,
                               (int)more.length, more.start);
    macro->body = (AsmText){arena_copy(&as->pass.arena, text, strlen(text)), strlen(text) - 1};
    free(text);
    return asm_count_steps(as, macro->body.length);
}

bool asm_do_undefine(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    const uint32_t column = asm_cursor_column(as);
    AsmName *name = asm_read_name(as);
    if (name && name->macro && name->macro->is_text) {
        name->macro = NULL;
    } else if (name && name->definition) {
        return asm_report_error(
            as, column, "'%s' is a symbol; only what DEFINE has made can be undone", name->text);
    }
    return name && expand_rest_of_line(as);
}

static bool expand(Assembler *as, char *text, size_t depth, Buffer *out);

// `*at` moves past the arguments in brackets.
static bool read_call(Assembler *as, const AsmMacro *macro, char **at, AsmText *arguments) {
    char *next = asm_skip_blanks(*at);
    size_t count = 0;
    for (int depth = 0; (depth > 0 || *next == '(') && !asm_ends_line(next); next++) {
        char *string_end = asm_skip_string(&as->parser, *at, next);
        next = string_end ? string_end - 1 : next;
        depth += (*next == '(') - (*next == ')');
        const bool ends_argument = count > 0 && (depth == 0 || (depth == 1 && *next == ','));
        if (ends_argument) {
            arguments[count - 1].length = (size_t)(next - arguments[count - 1].start);
        }
        if (depth == 0 || (ends_argument && count == macro->parameter_count)) {
            *at = next + 1;
            return (depth == 0 && count == macro->parameter_count) ||
                   asm_report_error(as, 0, "the number of arguments for '%s' is %zu",
                                    macro->name->text, macro->parameter_count);
        }
        if (count == 0 || ends_argument) {
            arguments[count++].start = next + 1;
        }
    }
    return asm_report_error(as, 0, "'%s' takes its arguments in brackets", macro->name->text);
}

static bool may_nest(Assembler *as, size_t depth) {
    return depth < ASM_NESTING_LIMIT ||
           asm_report_fatal_error(as, 0, "definitions are nested past the limit of %d",
                                  ASM_NESTING_LIMIT);
}

// Appends nothing unless some part of the word is a text macro. What the parts make together is
// then expanded as a whole.
static bool expand_parts(Assembler *as, const AsmName *word, size_t depth, Buffer *out) {
    Buffer text = {0};
    const char *copied = word->text;
    const char *end = word->text + word->length;
    for (const char *at = copied; at < end && asm_count_steps(as, 1);) {
        const AsmName *part = asm_word_part(as, word->text, at, end, NULL);
        if (part && asm_count_steps(as, part->macro->body.length)) {
            buffer_append(&text, copied, (size_t)(at - copied));
            buffer_append(&text, part->macro->body.start, part->macro->body.length);
            copied = at + part->length;
        }
        at += part ? part->length : asm_word_part_length(at, end);
    }
    if (copied == word->text) {
        return !as->is_refused;
    }
    buffer_printf(&text, "%s\n\n", copied);
    const bool ok = may_nest(as, depth) && expand(as, (char *)text.bytes, depth + 1, out);
    buffer_free(&text);
    return ok;
}

static bool expand_use(Assembler *as, AsmMacro *macro, char **at, size_t depth, Buffer *out) {
    if (!may_nest(as, depth)) {
        return false;
    }
    const size_t start = out->length;
    AsmText *arguments = allocate(macro->parameter_count, sizeof *arguments);
    Buffer text = {0};
    bool ok = asm_count_steps(as, ASM_STATEMENT_STEPS * 2) &&
              (macro->parameter_count == 0 || read_call(as, macro, at, arguments)) &&
              asm_substitute_arguments(as, macro, arguments, macro->parameter_count, &text);
    if (macro->parameter_count == 0 && macro->parameters && strncmp(*at, "()", 2) == 0) {
        *at += 2;
    }
    buffer_append_text(&text, "\n\n");
    // One with parameters may be used in its own arguments, so only the depth limit stops it
    // looping.
    macro->is_expanding = macro->parameter_count == 0;
    ok = ok && expand(as, (char *)text.bytes, depth + 1, out);
    macro->is_expanding = false;
    // A comment that is kept leaves its semicolon, which nothing else can end an expansion with.
    if (macro->ends_in_comment) {
        buffer_append_byte(out, ';');
    }
    if (ok && out->length > start && out->bytes[out->length - 1] == ';' &&
        !asm_ends_line(asm_skip_blanks(*at))) {
        warn_of_kept_comment(as, macro, 0, "what follows it on this line");
    }
    buffer_free(&text);
    free(arguments);
    return ok;
}

// The rest of a DEFINE, DEFCONT, UNDEF or IFDEF line names a text macro, and must not expand it.
static bool stops_expansion(const AsmName *name) {
    const AsmDirective *directive = asm_directive_named(name);
    return directive &&
           (directive->handler == asm_do_define || directive->handler == asm_do_undefine ||
            directive->handler == asm_do_continue_definition ||
            (directive->handler == asm_do_if &&
             (directive->variant & ~ASM_TEST_INVERTED) == ASM_TEST_DEFINED));
}

// A source may have defined as text a name that sorcerer.inc has since gained.
static bool is_later_name_here(const Assembler *as, const AsmName *name) {
    return as->files.items[as->site.file].is_standard && asm_is_later_name(name->text);
}

static bool has_parts(const Assembler *as, const AsmName *name) {
    return as->pass.dialect.replaces_word_parts && !asm_is_digit(name->text[0]) &&
           memchr(name->text, '_', name->length) && !as->files.items[as->site.file].is_standard;
}

// Whether the name that ends at `at` is the one in NAME DEFL TEXT or in DEFL NAME = TEXT.
static bool is_set_by_defl(const Assembler *as, const AsmName *previous, char *at) {
    if (!as->pass.dialect.defl_keeps_text) {
        return false;
    }
    const char *next = asm_skip_blanks(at + (*at == ':'));
    const size_t length = strlen("defl");
    return (strncasecmp(next, "defl", length) == 0 && !asm_is_name_character(next[length])) ||
           (previous && strcasecmp(previous->text, "defl") == 0 && next[0] == '=' &&
            next[1] != '=');
}

// Appends the line at `text`, without its comment or newline.
static bool expand(Assembler *as, char *text, size_t depth, Buffer *out) {
    bool is_expansion_stopped = false;
    const AsmName *previous = NULL;
    bool resumes_at_colon = as->pass.dialect.colon_ends_definition;
    for (char *at = text; !asm_ends_line(at);) {
        is_expansion_stopped &= !(resumes_at_colon && *at == ':');
        char *start = at;
        char *string_end = asm_skip_string(&as->parser, text, at);
        while (asm_is_name_character(*at)) {
            at++;
        }
        const size_t length = (size_t)(at - start);
        const AsmName *name = length && length <= ASM_NAME_LENGTH_LIMIT
                                  ? asm_names_intern(&as->names, start, length)
                                  : NULL;
        AsmMacro *macro =
            name && !is_expansion_stopped && !is_set_by_defl(as, previous, at) ? name->macro : NULL;
        previous = name ? name : previous;
        if (macro && macro->is_text && !macro->is_expanding && !is_later_name_here(as, name)) {
            if (!expand_use(as, macro, &at, depth, out)) {
                return false;
            }
            continue;
        }
        const size_t before = out->length;
        if (name && !is_expansion_stopped && has_parts(as, name) &&
            !expand_parts(as, name, depth, out)) {
            return false;
        }
        if (out->length > before) {
            continue;
        }
        if (stops_expansion(name)) {
            is_expansion_stopped = true;
            resumes_at_colon &= asm_role_of(name) == ASM_ROLE_IF;
        }
        if (name && *at == '(' && strcasecmp(name->text, "defined") == 0) {
            at += strcspn(at, ")\n");
        }
        at = string_end ? string_end : length ? at : asm_skip_blanks(at + 1);
        buffer_append(out, start, (size_t)(at - start));
        if (depth == 0 && asm_ends_line(at)) {
            buffer_append(out, at, strcspn(at, "\n"));
        }
    }
    return true;
}

bool asm_expand_text_macros(Assembler *as) {
    char *line = as->parser.line;
    const size_t length = strcspn(line, "\n");
    Buffer *out = &as->scratch;
    buffer_truncate(out, 0);
    if (asm_ends_line(asm_skip_blanks(line)) || *line == '*') {
        return true;
    }
    if (!expand(as, line, 0, out)) {
        return false;
    }
    if (out->length != length || memcmp(buffer_text(out), line, length) != 0) {
        asm_replace_line(as, buffer_text(out), out->length);
    }
    return asm_count_steps(as, out->length);
}
