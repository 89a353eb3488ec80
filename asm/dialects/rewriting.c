#include "asm/dialects/rewriting.h"

#include "asm/encoding/encoding.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

size_t asm_word_length(const char *at) {
    size_t length = 0;
    while (asm_is_name_character(at[length])) {
        length++;
    }
    return length;
}

AsmName *asm_word_at(Assembler *as, const char *at) {
    const size_t length = asm_word_length(at);
    return length > 0 && length <= ASM_NAME_LENGTH_LIMIT ? asm_names_intern(&as->names, at, length)
                                                         : NULL;
}

char *asm_past_labels(char *line) {
    char *at = asm_skip_blanks(line);
    for (size_t length; (length = asm_word_length(at)) && *asm_skip_blanks(at + length) == ':';) {
        char *colon = asm_skip_blanks(at + length);
        at = asm_skip_blanks(colon + 1 + (colon[1] == ':'));
    }
    return at;
}

bool asm_go_on_with(Assembler *as, Buffer *text, const char *rest) {
    buffer_append(text, rest, strcspn(rest, "\n"));
    const bool ok = asm_count_steps(as, text->length);
    if (ok) {
        asm_replace_line(as, buffer_text(text), text->length);
    }
    buffer_free(text);
    return ok;
}

// The parameter whose name is the `length` bytes at `at`, or with 0 begins there. NULL if none.
static const AsmParameter *parameter_at(const AsmMacro *macro, const char *at, size_t length) {
    for (size_t i = 0; i < macro->parameter_count; i++) {
        const AsmName *name = macro->parameters[i].name;
        // A parameter that is declared as ?name is used without its mark.
        const size_t mark = length && *at != '?' && name->text[0] == '?';
        const size_t wanted = name->length - mark;
        if ((!length || length == wanted) && strncmp(at, name->text + mark, wanted) == 0) {
            return &macro->parameters[i];
        }
    }
    return NULL;
}

// The parameters get new names, so that an escape such as \n is not taken for one.
void asm_spell_out_parameters(Assembler *as, AsmMacro *macro, AsmParameterPlaces places,
                              const char *before, const char *after) {
    macro->needs_backslashes = true;
    if (macro->parameter_count == 0) {
        return;
    }
    Buffer text = {0};
    char *const start = macro->body.start;
    const char *end = start + macro->body.length;
    for (char *at = start; at < end && asm_count_steps(as, macro->parameter_count);) {
        const size_t word = asm_word_length(at);
        const AsmParameter *parameter =
            word ? parameter_at(macro, at, places == ASM_MARK_ANY_TEXT ? 0 : word) : NULL;
        if (!parameter) {
            const char *string_end =
                places == ASM_MARK_WORDS ? asm_skip_string(&as->parser, start, at) : NULL;
            size_t length = string_end && string_end <= end       ? (size_t)(string_end - at)
                            : word && places != ASM_MARK_ANY_TEXT ? word
                                                                  : 1;
            length = length < (size_t)(end - at) ? length : (size_t)(end - at);
            buffer_append(&text, at, length);
            at += length;
            continue;
        }
        const bool has_joints = places == ASM_MARK_WORDS_AND_JOINTS;
        if (has_joints && text.length > 0 && text.bytes[text.length - 1] == '\'') {
            buffer_truncate(&text, text.length - 1);
        }
        buffer_printf(&text, "%s\\%s@\\()%s", before, parameter->name->text, after);
        at += places == ASM_MARK_ANY_TEXT ? parameter->name->length : word;
        at += has_joints && *at == '\'';
    }
    for (size_t i = 0; i < macro->parameter_count; i++) {
        char *name = format_string("%s@", macro->parameters[i].name->text);
        macro->parameters[i].name = asm_names_intern(&as->names, name, strlen(name));
        free(name);
    }
    const size_t length = text.length;
    buffer_append_text(&text, "\n\n");
    macro->body = (AsmText){arena_copy(&as->pass.arena, text.bytes, text.length), length};
    buffer_free(&text);
}

void asm_keep_marked_labels(AsmMacro *macro) {
    AsmParameter *locals = macro->parameters + macro->parameter_count;
    size_t kept = 0;
    for (size_t i = 0; i < macro->local_count; i++) {
        if (!strchr(".@", locals[i].name->text[0])) {
            locals[kept++] = locals[i];
        }
    }
    macro->local_count = kept;
}

// Whether a value may begin or end with it, brackets and signs aside.
static bool is_operand_character(char character) {
    return asm_is_name_character(character) || (character && strchr("\"'", character));
}

// To sdas, blanks divide arguments only between two values, and not beside an operator.
static char *past_sdas_argument(Assembler *as, char *start) {
    char *at = start;
    char *end = start;
    for (int depth = 0; !asm_ends_line(at) && (depth > 0 || *at != ',');) {
        if (at > end && depth == 0 && is_operand_character(end[-1]) && is_operand_character(*at)) {
            break;
        }
        char *string_end = asm_skip_string(&as->parser, as->parser.line, at);
        depth += (*at == '(') - (*at == ')');
        end = string_end ? string_end : at + 1;
        at = asm_skip_blanks(end);
    }
    return end;
}

static AsmText next_argument(Assembler *as, char **cursor) {
    char *start = asm_skip_blanks(*cursor);
    char *end = (as->pass.dialect.has_gnu_arguments ? asm_past_gnu_argument
                                                    : past_sdas_argument)(as, start);
    char *at = asm_skip_blanks(end);
    *cursor = at + (*at == ',');
    return (AsmText){start, (size_t)(end - start)};
}

// For an argument such as count=3: which parameter it names. The cursor moves on to the value.
static const AsmParameter *take_keyword(const Assembler *as, const AsmMacro *macro, char **cursor) {
    const size_t length = asm_word_length(*cursor);
    char *sign = *cursor + length;
    const AsmParameter *parameter =
        length && *sign == '=' && (sign[1] != '=' || as->pass.dialect.has_gnu_arguments)
            ? parameter_at(macro, *cursor, length)
            : NULL;
    *cursor = parameter ? sign + 1 : *cursor;
    return parameter;
}

// To sdas, ^/text/ is one argument, and \name is a symbol's value.
static void append_argument(const Assembler *as, Buffer *out, AsmText text) {
    const bool has_marks = !as->pass.dialect.has_gnu_arguments;
    if (has_marks && text.length > 2 && *text.start == '^' &&
        text.start[1] == text.start[text.length - 1]) {
        buffer_printf(out, "<%.*s>", (int)text.length - 3, text.start + 2);
    } else if (has_marks && text.length > 1 && *text.start == '\\') {
        buffer_printf(out, "%% %.*s", (int)text.length - 1, text.start + 1);
    } else if (text.length > 0) {
        buffer_append(out, text.start, text.length);
    }
}

// `at` is just past the word IRP.
static bool divide_list(Assembler *as, char *at) {
    Buffer text = {0};
    buffer_append(&text, as->parser.line, (size_t)(at - as->parser.line));
    for (uint8_t mark = ' '; !asm_ends_line(asm_skip_blanks(at)); mark = ',') {
        buffer_append_byte(&text, mark);
        append_argument(as, &text, next_argument(as, &at));
    }
    return asm_go_on_with(as, &text, at);
}

bool asm_divide_arguments(Assembler *as) {
    char *at = asm_past_labels(as->parser.line);
    const char *bare = at + (*at == '.');
    if (strncasecmp(bare, "irp", strlen("irp")) == 0 && asm_word_length(bare) == strlen("irp") &&
        (bare > at || as->pass.dialect.has_gnu_arguments)) {
        return divide_list(as, at + asm_word_length(at));
    }
    const AsmName *word = as->pass.macro_names.count ? asm_word_at(as, at) : NULL;
    const AsmMacro *macro = !word ? NULL : word->macro ? word->macro : word->case_leader->macro;
    if (!macro || macro->is_text || macro->structure || macro->parameter_count == 0 ||
        *asm_skip_blanks(at + word->length) == '=') {
        return true;
    }
    at += word->length;
    Buffer text = {0};
    buffer_append(&text, as->parser.line, (size_t)(at - as->parser.line));
    AsmText *arguments = allocate(macro->parameter_count, sizeof *arguments);
    for (size_t next = 0; next < macro->parameter_count && !asm_ends_line(asm_skip_blanks(at)) &&
                          asm_count_steps(as, macro->parameter_count);) {
        at = asm_skip_blanks(at);
        const AsmParameter *named = take_keyword(as, macro, &at);
        char *fence = *at == '^' && at[1] != '\n' && !as->pass.dialect.has_gnu_arguments
                          ? strpbrk(at + 2, (char[]){at[1], '\n', 0})
                          : NULL;
        AsmText argument = {at};
        if (!named && macro->takes_rest && next + 1 == macro->parameter_count) {
            at = asm_step_to_line_end(&as->parser, at);
            argument.length = (size_t)(at - argument.start);
        } else if (fence && *fence != '\n') {
            argument.length = (size_t)(fence + 1 - at);
            at = asm_skip_blanks(fence + 1);
            at += *at == ',';
        } else {
            argument = next_argument(as, &at);
        }
        arguments[named ? (size_t)(named - macro->parameters) : next++] = argument;
    }
    for (size_t i = 0; i < macro->parameter_count; i++) {
        buffer_append_byte(&text, i ? ',' : ' ');
        append_argument(as, &text, arguments[i]);
    }
    free(arguments);
    buffer_append_text(&text, asm_ends_line(asm_skip_blanks(at)) ? "" : ",");
    return asm_go_on_with(as, &text, at);
}

static bool names_register(const AsmNode *tree) {
    if (asm_node_has_branches(tree)) {
        return names_register(tree->left) || (tree->right && names_register(tree->right));
    }
    return tree->kind == ASM_NODE_NAME && asm_is_register(tree->name);
}

// LD moves between memory and A or a pair alone.
static bool may_move_memory(const AsmNode *tree) {
    return tree && tree->kind == ASM_NODE_NAME && !tree->bracketed &&
           (tree->name->length == 2 || strcasecmp(tree->name->text, "a") == 0);
}

void asm_allow_bracketed_values(Assembler *as, const AsmStatement *statement) {
    const bool is_load = strcasecmp(statement->operation->text, "ld") == 0;
    for (size_t i = 0; i < OPERAND_LIMIT && asm_operand_at(as, i); i++) {
        AsmNode *tree = asm_operand_at(as, i);
        if (tree->bracketed && !names_register(tree) &&
            !(is_load && (i == 0 || may_move_memory(asm_operand_at(as, 0))))) {
            tree->bracketed = false;
        }
    }
}

bool asm_do_lenient_instruction(Assembler *as, const AsmStatement *statement) {
    if (!asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT)) {
        return false;
    }
    asm_allow_bracketed_values(as, statement);
    return asm_do_zilog_instruction(as, statement);
}

bool asm_do_if_sign(Assembler *as, const AsmStatement *statement) {
    static const char *const relations[] = {">", "<", ">=", "<="};
    const size_t head = (size_t)(as->parser.cursor - as->parser.line);
    Buffer text = {0};
    buffer_append(&text, as->parser.line, head);
    size_t length = 0;
    const char *value = asm_read_raw_argument(as, &length);
    buffer_printf(&text, " (%.*s)%s0 ", (int)length, value, relations[statement->variant]);
    if (!asm_go_on_with(as, &text, as->parser.cursor)) {
        return false;
    }
    as->parser.cursor += head;
    AsmStatement test = *statement;
    test.variant = ASM_TEST_VALUE;
    return asm_do_if(as, &test);
}
