#include "editor/lsp/project/makefile.h"

#include "common/files/path.h"
#include "common/text/choices.h"
#include "editor/lsp/project/scripts.h"
#include "inspect/test_runner/program_line.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

enum { DEPTH_LIMIT = 16, WORK_LIMIT = 4 << 20, PROGRAM_LIMIT = 500, GLOB_WORK = 10000 };

#define BLANKS " \t"

typedef struct {
    char *name, *value;
} Variable;

typedef struct {
    char *text;
    char *target, *prerequisites; // of its rule
} Recipe;

typedef struct {
    const FileProvider *provider;
    const char *path;
    LIST(Variable) variables;
    LIST(Recipe) recipes;
    const char *target, *prerequisites; // of the recipe that is being expanded
    size_t work;                        // in bytes looked at
    bool is_too_deep, has_too_many_programs;
} Makefile;

static Variable *variable_named(Makefile *makefile, const char *name, size_t length) {
    makefile->work += makefile->variables.count;
    for (size_t i = 0; i < makefile->variables.count; i++) {
        Variable *variable = &makefile->variables.items[i];
        if (strlen(variable->name) == length && memcmp(variable->name, name, length) == 0) {
            return variable;
        }
    }
    return NULL;
}

static void expand(Makefile *makefile, const char *text, size_t length, int depth, Buffer *out);

// Only the last part of a pattern may be wild, so that one folder is all that is searched.
static void append_matches(Makefile *makefile, const char *name, Buffer *out) {
    char *folder = path_beside(makefile->path, "");
    Buffer pattern = {0};
    for (const char *at = name[0] == '/' ? "" : folder; *at; at++) {
        buffer_append_text(&pattern, strchr("*?[\\", *at) ? "\\" : "");
        buffer_append_byte(&pattern, (uint8_t)*at);
    }
    buffer_append_text(&pattern, name);
    glob_t found;
    makefile->work += GLOB_WORK;
    if (name + strcspn(name, "*?[") >= path_name(name) &&
        glob(buffer_text(&pattern), 0, NULL, &found) == 0) {
        for (size_t i = 0; i < found.gl_pathc; i++) {
            buffer_printf(out, " %s", found.gl_pathv[i] + (name[0] == '/' ? 0 : strlen(folder)));
        }
        globfree(&found);
    }
    buffer_free(&pattern);
    free(folder);
}

// `text` is what stood in $( ). Any other function gives nothing.
static void expand_reference(Makefile *makefile, const char *text, size_t length, int depth,
                             Buffer *out) {
    static const char wildcard[] = "wildcard ";
    const Variable *variable = variable_named(makefile, text, length);
    if (variable) {
        expand(makefile, variable->value, strlen(variable->value), depth + 1, out);
    } else if (length == strlen("SORC") && memcmp(text, "SORC", length) == 0) {
        buffer_append_text(out, "sorc");
    } else if (length > strlen(wildcard) && memcmp(text, wildcard, strlen(wildcard)) == 0) {
        Buffer names = {0};
        expand(makefile, text + strlen(wildcard), length - strlen(wildcard), depth + 1, &names);
        char *rest = (char *)names.bytes;
        for (char *name; makefile->work < WORK_LIMIT && (name = strsep(&rest, BLANKS));) {
            if (*name) {
                append_matches(makefile, name, out);
            }
        }
        buffer_free(&names);
    }
}

static void expand(Makefile *makefile, const char *text, size_t length, int depth, Buffer *out) {
    const char *end = text + length;
    makefile->work += length + 1;
    makefile->is_too_deep |= depth > DEPTH_LIMIT;
    for (const char *at = text; at < end && depth <= DEPTH_LIMIT && makefile->work < WORK_LIMIT;) {
        if (*at != '$' || at + 1 == end) {
            buffer_append_byte(out, (uint8_t)*at++);
        } else if (at[1] == '(' || at[1] == '{') {
            const char *start = at += 2;
            for (int open = 1; at < end && (open += !!strchr("({", *at) - !!strchr(")}", *at));) {
                at++;
            }
            expand_reference(makefile, start, (size_t)(at++ - start), depth, out);
        } else {
            const char *all = makefile->prerequisites + strspn(makefile->prerequisites, BLANKS);
            const size_t count = at[1] == '^'   ? strlen(all)
                                 : at[1] == '<' ? strcspn(all, BLANKS)
                                                : 0;
            buffer_append(out, all, count);
            buffer_append_text(out, at[1] == '@' ? makefile->target : at[1] == '$' ? "$" : "");
            makefile->work += count + strlen(makefile->target);
            at += 2;
        }
    }
}

static char *expanded(Makefile *makefile, const char *text) {
    Buffer out = {0};
    buffer_append_text(&out, "");
    expand(makefile, text, strlen(text), 0, &out);
    char *result = copy_string(buffer_text(&out));
    buffer_free(&out);
    return result;
}

// `sign` is the = in the line.
static void assign(Makefile *makefile, const char *line, const char *sign) {
    const char *end = sign;
    while (end > line && strchr(":?+" BLANKS, end[-1])) {
        end--;
    }
    const char *name = end;
    while (name > line && !strchr(BLANKS, name[-1])) {
        name--;
    }
    const char kind = sign > line ? sign[-1] : '=';
    const char *text = sign + 1 + strspn(sign + 1, BLANKS);
    char *value = kind == ':' ? expanded(makefile, text) : copy_string(text);
    Variable *variable = variable_named(makefile, name, (size_t)(end - name));
    if (!variable) {
        LIST_APPEND(&makefile->variables,
                    (Variable){copy_substring(name, (size_t)(end - name)), value});
        return;
    }
    if (kind != '?') {
        char *whole = format_string("%s%s%s", kind == '+' ? variable->value : "",
                                    kind == '+' ? " " : "", value);
        makefile->work += strlen(whole);
        free(variable->value);
        variable->value = whole;
    }
    free(value);
}

// Joins the lines that end with a backslash, and moves `*number` past them.
static char *take_line(const LspText *text, uint32_t *number) {
    Buffer whole = {0};
    for (bool goes_on = true; goes_on && *number <= text->starts.count;) {
        const LspLine line = lsp_line(text, (*number)++);
        goes_on = line.length > 0 && line.text[line.length - 1] == '\\';
        buffer_append(&whole, line.text, line.length - goes_on);
        buffer_append_text(&whole, goes_on ? " " : "");
    }
    char *line = copy_substring(buffer_text(&whole), strcspn(buffer_text(&whole), "#"));
    buffer_free(&whole);
    return line;
}

// Always one word, so that it can stand after -o.
static char *first_target(Makefile *makefile, const char *text, size_t length) {
    Buffer all = {0};
    expand(makefile, text, length, 0, &all);
    const char *first = buffer_text(&all) + strspn(buffer_text(&all), BLANKS);
    char *target = *first ? copy_substring(first, strcspn(first, BLANKS)) : copy_string("target");
    buffer_free(&all);
    return target;
}

static void read_file(Makefile *makefile, const char *path, int depth) {
    static const char include[] = "include ";
    if (depth > DEPTH_LIMIT) {
        makefile->is_too_deep = true;
        return;
    }
    LspText *text = lsp_text_new(makefile->provider, path);
    char *target = copy_string("target"), *prerequisites = copy_string("");
    makefile->work += text->content.length + GLOB_WORK;
    for (uint32_t number = 1; number <= text->starts.count && makefile->work < WORK_LIMIT;) {
        char *line = take_line(text, &number);
        const char *mark = line + strcspn(line, ":=");
        if (line[0] == '\t') {
            makefile->work += strlen(target) + strlen(prerequisites);
            LIST_APPEND(&makefile->recipes, (Recipe){copy_string(line), copy_string(target),
                                                     copy_string(prerequisites)});
        } else if (mark[strspn(mark, ":")] == '=') {
            assign(makefile, line, mark + strspn(mark, ":"));
        } else if (*mark) {
            free(target);
            target = first_target(makefile, line, (size_t)(mark - line));
            free(prerequisites);
            prerequisites = expanded(makefile, mark + 1);
        } else if (strncmp(line, include, strlen(include)) == 0) {
            char *name = expanded(makefile, line + strlen(include));
            char *other = path_beside(makefile->path, name);
            read_file(makefile, other, depth + 1);
            free(other);
            free(name);
        }
        free(line);
    }
    free(target);
    free(prerequisites);
    lsp_text_free(text);
}

// As a shell does. Each sign that ends a command becomes the word ";".
static LspPaths split_words(const char *text) {
    LspPaths words = {0};
    for (const char *at = text; *(at += strspn(at, BLANKS));) {
        Buffer word = {0};
        if (strchr(";&|<>", *at)) {
            buffer_append_byte(&word, ';');
            at++;
        }
        for (char quote = 0;
             *at && (quote || (!strchr(BLANKS ";&|<>", *at) && *buffer_text(&word) != ';')); at++) {
            if (quote ? *at == quote : *at == '"' || *at == '\'') {
                quote = quote ? 0 : *at;
            } else {
                at += !quote && *at == '\\' && at[1];
                buffer_append_byte(&word, (uint8_t)*at);
            }
        }
        LIST_APPEND(&words, copy_string(buffer_text(&word)));
        buffer_free(&word);
    }
    return words;
}

// The last value that the command gives the option, or "". `letter` is its short form, or NULL.
static const char *value_of(const char *letter, const char *name, char *const *words,
                            size_t count) {
    const char *value = "";
    for (size_t i = 1; i < count && strcmp(words[i], ";") != 0; i++) {
        const char *option = letter && words[i][0] == '-' && words[i][1] != '-' ? letter : name;
        const char *rest = words[i] + strnlen(words[i], strlen(option));
        if (strncmp(words[i], option, strlen(option)) != 0) {
            continue;
        }
        if (!*rest && i + 1 < count) {
            value = words[i + 1];
        } else if (option == letter || *rest == '=') {
            value = rest + (option == name);
        }
    }
    return value;
}

// There a source with no ORG begins at 0100.
static bool is_for_cpm(char *const *words, size_t count) {
    const char *output = value_of("-o", "--output", words, count);
    const char *format = value_of(NULL, "--format", words, count);
    return *format ? choices_include("com|dsk", format)
                   : path_has_extension(output, "com") || path_has_extension(output, "dsk");
}

// Keeps what a script's `program` line could have, and has it read as one. `words` follow `sorc`.
static void add_command(const Makefile *makefile, char *const *words, size_t count,
                        LspProgramList *programs) {
    ScriptSuite suite = {.where = in_file(makefile->path)};
    char link[] = "--link", here[] = "-I.", cpm_start[] = "--load=100h";
    if (is_for_cpm(words, count)) {
        LIST_APPEND(&suite.words, (ScriptOperand){.text = cpm_start});
    }
    if (strcmp(words[0], "asm") == 0) {
        LIST_APPEND(&suite.words, (ScriptOperand){.text = link});
    }
    bool is_elsewhere = false;
    for (size_t i = 1; i < count && strcmp(words[i], ";") != 0; i++) {
        const LspLanguage language = lsp_language_of_path(words[i]);
        const bool is_source = words[i][0] != '-' && !strchr(words[i], '%') &&
                               (language == LSP_ASSEMBLY || language == LSP_BASIC ||
                                path_has_extension(words[i], "c"));
        bool takes_next = false;
        if (is_source || (words[i][0] == '-' && program_line_takes(words[i], &takes_next))) {
            is_elsewhere |= is_source && strchr(words[i], '/');
            LIST_APPEND(&suite.words, (ScriptOperand){.text = words[i]});
            if (takes_next && ++i < count) {
                LIST_APPEND(&suite.words, (ScriptOperand){.text = words[i]});
            }
        } else if (choices_include("-o|--output|--sym|-l|--listing|--deps", words[i])) {
            i++;
        }
    }
    // Included files are also looked for in the folder that make runs in.
    if (is_elsewhere) {
        LIST_APPEND(&suite.words, (ScriptOperand){.text = here});
    }
    Context unheard = {0};
    lsp_programs_of_suite(&unheard, &suite, programs);
    const char *symbols = value_of(NULL, "--sym", words, count);
    LspProgram *program = programs->items[programs->count - 1];
    if (*symbols && !program->symbol_file) {
        char *path = path_beside(makefile->path, symbols);
        program->symbol_file = lsp_real_path(path);
        free(path);
    }
    free(suite.words.items);
}

static void add_commands(Makefile *makefile, const char *commands, LspProgramList *programs) {
    for (size_t i = 0; i < makefile->recipes.count && !makefile->has_too_many_programs; i++) {
        makefile->target = makefile->recipes.items[i].target;
        makefile->prerequisites = makefile->recipes.items[i].prerequisites;
        char *text = expanded(makefile, makefile->recipes.items[i].text);
        LspPaths words = split_words(text + strspn(text, BLANKS "@-+"));
        for (size_t at = 0; at + 1 < words.count; at++) {
            if (strcmp(path_name(words.items[at]), "sorc") != 0 ||
                !choices_include(commands, words.items[at + 1])) {
                continue;
            }
            if (programs->count >= PROGRAM_LIMIT) {
                makefile->has_too_many_programs = true;
                break;
            }
            add_command(makefile, words.items + at + 1, words.count - at - 1, programs);
        }
        lsp_paths_free(&words);
        free(text);
    }
}

static char *passed_limit(const Makefile *makefile) {
    if (makefile->has_too_many_programs) {
        return format_string("%d programs", PROGRAM_LIMIT);
    }
    if (makefile->is_too_deep) {
        return format_string("%d variables or files within each other", DEPTH_LIMIT);
    }
    return makefile->work >= WORK_LIMIT ? format_string("%d MB once expanded", WORK_LIMIT >> 20)
                                        : NULL;
}

char *lsp_programs_of_makefile(const FileProvider *provider, const char *path,
                               LspProgramList *programs) {
    Makefile makefile = {provider, path, .target = "", .prerequisites = ""};
    read_file(&makefile, path, 0);
    const size_t work_of_reading = makefile.work;
    add_commands(&makefile, "asm|basic", programs);
    // The same text is expanded again, and counts once.
    makefile.work = work_of_reading;
    add_commands(&makefile, "pack|run|debug", programs);
    for (size_t i = 0; i < makefile.variables.count; i++) {
        free(makefile.variables.items[i].name);
        free(makefile.variables.items[i].value);
    }
    for (size_t i = 0; i < makefile.recipes.count; i++) {
        free(makefile.recipes.items[i].text);
        free(makefile.recipes.items[i].target);
        free(makefile.recipes.items[i].prerequisites);
    }
    free(makefile.variables.items);
    free(makefile.recipes.items);
    return passed_limit(&makefile);
}
