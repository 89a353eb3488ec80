#include "asm/macros/text_macros.h"

#include "asm/directives/conditionals.h"
#include "asm/directives/directives.h"
#include "asm/macros/macros.h"
#include "asm/macros/substitute.h"
#include "asm/messages.h"
#include "asm/syntax/reader.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// To the comment, without the blanks around it.
static Text read_rest_of_line(Assembler *as) {
    char *start = skip_blanks(as->parser.cursor);
    char *end = start;
    for (char *at = start; !ends_line(at); at = skip_blanks(end)) {
        char *string_end = skip_string(as->parser.line, at);
        end = string_end ? string_end : at + 1;
    }
    as->parser.cursor = end;
    return (Text){start, (size_t)(end - start)};
}

bool do_define(Assembler *as, const Statement *statement) {
    (void)statement;
    const uint32_t column = cursor_column(as);
    Macro *macro = ARENA_NEW(&as->pass.arena, Macro, .name = read_name(as), .origin = as->site,
                             .is_text = true);
    if (!macro->name) {
        return false;
    }
    if (*as->parser.cursor == '(') {
        as->parser.cursor++;
        if (!read_parameters(as, macro)) {
            return false;
        }
        if (!accept_character(as, ')')) {
            return fail(as, cursor_column(as), "expected a closing bracket");
        }
    }
    macro->body = read_rest_of_line(as);
    register_macro(as, macro, column);
    as->pass.last_text_macro = macro;
    return true;
}

bool do_continue_definition(Assembler *as, const Statement *statement) {
    Macro *macro = as->pass.last_text_macro;
    if (!macro) {
        return fail(as, statement->column, "%s has no DEFINE before it",
                    statement->operation->text);
    }
    const Text more = read_rest_of_line(as);
    char *text = format_string("%.*s %.*s\n", (int)macro->body.length, macro->body.start,
                               (int)more.length, more.start);
    macro->body = (Text){arena_copy(&as->pass.arena, text, strlen(text)), strlen(text) - 1};
    free(text);
    return spend(as, macro->body.length);
}

bool do_undefine(Assembler *as, const Statement *statement) {
    (void)statement;
    const uint32_t column = cursor_column(as);
    Name *name = read_name(as);
    if (name && name->macro && name->macro->is_text) {
        name->macro = NULL;
    } else if (name && name->definition) {
        return fail(as, column, "'%s' is a symbol; only what DEFINE has made can be undone",
                    name->text);
    }
    return name;
}

static bool expand(Assembler *as, char *text, size_t depth, Buffer *out);

// `*at` moves past the arguments in brackets.
static bool read_call(Assembler *as, const Macro *macro, char **at, Text *arguments) {
    char *next = skip_blanks(*at);
    size_t count = 0;
    for (int depth = 0; (depth > 0 || *next == '(') && !ends_line(next); next++) {
        char *string_end = skip_string(*at, next);
        next = string_end ? string_end - 1 : next;
        depth += (*next == '(') - (*next == ')');
        const bool ends_argument = count > 0 && (depth == 0 || (depth == 1 && *next == ','));
        if (ends_argument) {
            arguments[count - 1].length = (size_t)(next - arguments[count - 1].start);
        }
        if (depth == 0 || (ends_argument && count == macro->parameter_count)) {
            *at = next + 1;
            return (depth == 0 && count == macro->parameter_count) ||
                   fail(as, 0, "the number of arguments for '%s' is %zu", macro->name->text,
                        macro->parameter_count);
        }
        if (count == 0 || ends_argument) {
            arguments[count++].start = next + 1;
        }
    }
    return fail(as, 0, "'%s' takes its arguments in brackets", macro->name->text);
}

static bool expand_use(Assembler *as, Macro *macro, char **at, size_t depth, Buffer *out) {
    if (depth == NESTING_LIMIT) {
        return refuse_source(as, 0, "definitions are nested past the limit of %d", NESTING_LIMIT);
    }
    Text *arguments = allocate(macro->parameter_count, sizeof *arguments);
    Buffer text = {0};
    bool ok = spend(as, STATEMENT_STEPS * 2) &&
              (macro->parameter_count == 0 || read_call(as, macro, at, arguments)) &&
              substitute_arguments(as, macro, arguments, macro->parameter_count, &text);
    if (macro->parameter_count == 0 && macro->parameters && strncmp(*at, "()", 2) == 0) {
        *at += 2;
    }
    buffer_append_text(&text, "\n\n");
    // With parameters it may be used in its own arguments, and the depth limit must do.
    macro->is_expanding = macro->parameter_count == 0;
    ok = ok && expand(as, (char *)text.bytes, depth + 1, out);
    macro->is_expanding = false;
    buffer_free(&text);
    free(arguments);
    return ok;
}

// After these, a word is asked about or defined, and not used.
static bool shields_rest(const Name *name) {
    const Directive *directive = directive_named(name);
    return directive &&
           (directive->handler == do_define || directive->handler == do_undefine ||
            directive->handler == do_continue_definition ||
            (directive->handler == do_if && (directive->variant & ~TEST_INVERTED) == TEST_DEFINED));
}

// Appends the line at `text`, without its comment or newline.
static bool expand(Assembler *as, char *text, size_t depth, Buffer *out) {
    bool is_shielded = false;
    for (char *at = text; !ends_line(at);) {
        char *start = at;
        char *string_end = skip_string(text, at);
        while (is_name_character(*at)) {
            at++;
        }
        const size_t length = (size_t)(at - start);
        const Name *name =
            length && length <= NAME_LENGTH_LIMIT ? names_intern(&as->names, start, length) : NULL;
        Macro *macro = name && !is_shielded ? name->macro : NULL;
        if (macro && macro->is_text && !macro->is_expanding) {
            if (!expand_use(as, macro, &at, depth, out)) {
                return false;
            }
            continue;
        }
        is_shielded |= shields_rest(name);
        if (name && *at == '(' && strcasecmp(name->text, "defined") == 0) {
            at += strcspn(at, ")\n");
        }
        at = string_end ? string_end : length ? at : skip_blanks(at + 1);
        buffer_append(out, start, (size_t)(at - start));
        if (depth == 0 && ends_line(at)) {
            buffer_append(out, at, strcspn(at, "\n"));
        }
    }
    return true;
}

bool expand_text_macros(Assembler *as) {
    char *line = as->parser.line;
    const size_t length = strcspn(line, "\n");
    Buffer *out = &as->scratch;
    buffer_truncate(out, 0);
    if (ends_line(skip_blanks(line)) || *line == '*') {
        return true;
    }
    if (!expand(as, line, 0, out)) {
        return false;
    }
    if (out->length != length || memcmp(buffer_text(out), line, length) != 0) {
        buffer_append_text(out, "\n\n");
        as->site.text = as->parser.line = as->parser.cursor =
            arena_copy(&as->pass.arena, out->bytes, out->length);
    }
    return spend(as, out->length);
}
