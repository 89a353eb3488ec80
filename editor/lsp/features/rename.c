// Renaming. The edits are tried on every program that they touch before the editor gets them.
#include "asm/syntax/syntax.h"
#include "basic/ascii.h"
#include "basic/program.h"
#include "common/files/path.h"
#include "common/text/search.h"
#include "editor/lsp/features/edits.h"
#include "editor/lsp/features/features.h"
#include "editor/lsp/project/scripts.h"
#include "load/built_in.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    LspRequest *request;
    LspView view;
    const IndexedName *name;
    LspKin kin;
    char *old; // as it is written at the cursor
} Renaming;

static char *text_at(LspRequest *request, LspPlace place) {
    const LspText *text = lsp_text(&request->project->texts, place.path);
    const size_t start = lsp_index_of(text, (LspPoint){place.line, place.start});
    const size_t end = lsp_index_of(text, (LspPoint){place.line, place.end});
    return copy_substring(buffer_text(&text->content) + start, end - start);
}

// The dot of a local label, or the @ of BASIC's, stays as each word has it.
static size_t mark_length(const Renaming *renaming, const char *text) {
    return *text == (renaming->name->kind == NAME_BASIC_LABEL ? '@' : '.');
}

PRINTF_LIKE(2, 3)
static bool refuse(const Renaming *renaming, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *why = format_string_list(format, arguments);
    va_end(arguments);
    lsp_fail(renaming->request, LSP_REQUEST_FAILED, "'%s' cannot be renamed: %s", renaming->old,
             why);
    free(why);
    return false;
}

static bool check_old_name(const Renaming *renaming) {
    const IndexedName *name = renaming->name;
    const bool is_basic = name->kind >= NAME_BASIC_LINE;
    bool is_defined = is_basic || name->kind == NAME_PARAMETER;
    if (!is_basic && (asm_is_digit(name->text[0]) || !strncmp(name->text, "@@", 2)) &&
        name->is_generated) {
        return refuse(renaming, "it is an anonymous label");
    }
    for (size_t i = 0; i < renaming->kin.words.count; i++) {
        const LspWord *word = &renaming->kin.words.items[i];
        if (load_built_in_text(word->place.path) ||
            lsp_is_copy(renaming->request->server, word->place.path)) {
            return refuse(renaming, "it belongs to the built-in %s", path_name(word->place.path));
        }
        if (word->place.path[0] == '<') {
            return refuse(renaming, "a -D option defines it");
        }
        is_defined |= word->is_definition;
    }
    const char *self_reading = renaming->view.survey->basic.self_reading;
    if (is_basic && name->kind != NAME_BASIC_LABEL && self_reading) {
        return refuse(renaming, "the program depends on its own text (%s)", self_reading);
    }
    return is_defined || name->line ||
           refuse(renaming, "it is not defined in any file of this program");
}

// False after failing the request.
static bool begin_renaming(LspRequest *request, Renaming *renaming) {
    request->project->is_current = false;
    lsp_project_update(request->project, request->text->path);
    *renaming = (Renaming){request, lsp_view_at_word(request)};
    if (!renaming->view.word) {
        lsp_fail(request, LSP_REQUEST_FAILED, "there is no name here that could be renamed");
        return false;
    }
    const NameIndex *index = &renaming->view.survey->index;
    renaming->name = name_of_word(index, renaming->view.word);
    renaming->old = text_at(request, lsp_place_of(index, renaming->view.word));
    request->project->has_passed_over = false;
    renaming->kin = lsp_find_kin(request, &renaming->view, true);
    Buffer why_not = {0};
    const bool ok = (lsp_project_is_whole(request->project, &why_not) ||
                     refuse(renaming, "%s", buffer_text(&why_not))) &&
                    check_old_name(renaming);
    buffer_free(&why_not);
    return ok;
}

static void end_renaming(Renaming *renaming) {
    lsp_kin_free(&renaming->kin);
    free(renaming->old);
}

json_t *lsp_prepare_rename(LspRequest *request) {
    Renaming renaming;
    json_t *result = NULL;
    if (begin_renaming(request, &renaming)) {
        const LspPlace place = lsp_place_of(&renaming.view.survey->index, renaming.view.word);
        result = json_make(request->json, "{so so}", "range", lsp_range(request->server, place),
                           "placeholder", json_text(request->json, renaming.old));
    }
    end_renaming(&renaming);
    return result;
}

static bool check_variable_name(const Renaming *renaming, const char *new) {
    const BasicKeywordIndex keywords = basic_keyword_index();
    const IndexedName *name = renaming->name;
    const NameIndex *index = &renaming->view.survey->index;
    for (const char *at = new; *at; at++) {
        size_t length = 0;
        const uint8_t keyword = basic_keyword_at(&keywords, at, &length);
        if (!basic_is_letter(*at) && !(at > new &&basic_is_digit(*at))) {
            return refuse(renaming, "a variable's name is a letter, and then letters and digits");
        }
        if (keyword) {
            return refuse(renaming, "%s holds the keyword %s", new, basic_keyword_text(keyword));
        }
    }
    char *whole = format_string("%s%s", new, name->text + strcspn(name->text, "$("));
    size_t length = 0;
    const uint32_t same = basic_indexed_variable(index, whole, &length);
    free(whole);
    const bool is_function = strncmp(name->text, "FN", 2) == 0;
    return same == NO_NAME || is_function || &index->names.items[same] == name ||
           refuse(renaming,
                  "%s is the same to BASIC as %s, since only two characters of a name count", new,
                  index->names.items[same].text);
}

// In a line that was not assembled, nothing could show a keyword being mistaken for the name.
static bool check_assembly_name(const Renaming *renaming, const char *new) {
    bool is_guessed = false;
    for (size_t i = 0; i < renaming->kin.words.count; i++) {
        const LspWord *word = &renaming->kin.words.items[i];
        char *old = text_at(renaming->request, word->place);
        is_guessed |= word->is_guessed && !mark_length(renaming, old);
        free(old);
    }
    for (const char *at = new; *at; at++) {
        if (!asm_is_name_character(*at) ||
            (asm_is_digit(*new) && renaming->old[0] != '.' && !asm_is_digit(renaming->old[0]))) {
            return refuse(
                renaming,
                "a name is made of letters, digits and _ . ? @ $, and does not begin with a digit");
        }
    }
    const NameIndex *index = &renaming->view.survey->index;
    for (size_t i = 0; i < index->names.count && renaming->old[0] != '.'; i++) {
        const IndexedName *other = &index->names.items[i];
        if (other->kind >= NAME_INSTRUCTION && strcasecmp(other->text, new) == 0 &&
            (other->kind != NAME_DIRECTIVE || is_guessed)) {
            return refuse(renaming, "'%s' is a word of the assembler's own", new);
        }
    }
    return true;
}

static bool check_new_name(const Renaming *renaming, const char *new) {
    const size_t length = strlen(new);
    if (length == 0 || length > ASM_NAME_LENGTH_LIMIT) {
        return refuse(renaming, "a name has from 1 to %d characters", ASM_NAME_LENGTH_LIMIT);
    }
    switch (renaming->name->kind) {
    case NAME_BASIC_LINE:
        return (strspn(new, "0123456789") == length && length <= strlen("65529") &&
                strtoul(new, NULL, 10) <= BASIC_LAST_LINE) ||
               refuse(renaming, "a line's number is from 0 to %d", BASIC_LAST_LINE);
    case NAME_BASIC_LABEL:
        return basic_label_length(new) == length ||
               refuse(renaming, "a label is a letter or _, and then letters, digits, _ and dots");
    case NAME_BASIC_VARIABLE:
        return check_variable_name(renaming, new);
    default:
        return check_assembly_name(renaming, new);
    }
}

static bool has_error_about(const LspProgram *program, const char *name) {
    const size_t length = strlen(name);
    for (size_t i = 0; i < program->diagnostics.count; i++) {
        const Diagnostic *error = &program->diagnostics.items[i];
        const char *text = error->excerpt ? error->excerpt + error->caret : "";
        const size_t width = strnlen(text, error->range.end - error->range.start);
        const size_t end = width - (width > 1 && text[0] == '{');
        if (error->severity == SEVERITY_ERROR && end >= length &&
            strncasecmp(text + end - length, name, length) == 0 &&
            (end == length || !asm_is_name_character(text[end - length - 1]))) {
            return true;
        }
    }
    return false;
}

// A source beside it that lacks this very name is most likely linked with it, in a way that no
// Makefile or script tells of.
static bool check_neighbours(const Renaming *renaming) {
    LspProject *project = renaming->request->project;
    const char *home = renaming->view.survey->index.files.items[renaming->name->file];
    const size_t folder_length = (size_t)(path_name(home) - home);
    const bool can_be_shared = renaming->name->kind <= NAME_VARIABLE && renaming->old[0] != '.';
    for (size_t i = 0; can_be_shared && i < project->files.count; i++) {
        const LspProjectFile *file = &project->files.items[i];
        bool is_known = file->language != LSP_ASSEMBLY && file->language != LSP_BASIC;
        is_known |= path_name(file->path) != file->path + folder_length ||
                    strncmp(file->path, home, folder_length) != 0;
        for (size_t j = 0; j < renaming->kin.programs.count && !is_known; j++) {
            is_known = lsp_paths_have(&renaming->kin.programs.items[j]->inputs, file->path);
        }
        const LspProgram *program = is_known ? NULL : lsp_program_of(project, file->path);
        if (program && program == file->alone && has_error_about(program, renaming->old)) {
            return refuse(
                renaming,
                "%s seems to use it too, but no Makefile or test script builds the two together",
                path_name(file->path));
        }
    }
    return true;
}

static bool has_word(const char *text, const char *word) {
    for (const char *at = text; (at = text_find_any_case(at, word)); at++) {
        const char after = at[strlen(word)];
        if ((at == text || at[-1] == '.' || !asm_is_name_character(at[-1])) &&
            (after == '.' || !asm_is_name_character(after))) {
            return true;
        }
    }
    return false;
}

// A file that is included only in a false IF has not been read, so its words are not known.
static bool check_skipped_files(const Renaming *renaming) {
    LspProject *project = renaming->request->project;
    const LspProgramList *programs = &renaming->kin.programs;
    const bool is_private = renaming->name->kind >= NAME_BASIC_LINE ||
                            renaming->name->kind == NAME_PARAMETER || renaming->old[0] == '.';
    LspPaths skipped = {0};
    for (size_t i = 0; i < programs->count && !is_private; i++) {
        lsp_find_skipped_files(project, programs->items[i], &skipped);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < skipped.count; i++) {
        bool is_read = false;
        for (size_t j = 0; j < programs->count; j++) {
            is_read |= lsp_paths_have(&programs->items[j]->inputs, skipped.items[i]);
        }
        const LspText *text = lsp_text(&project->texts, skipped.items[i]);
        ok = is_read || !has_word(buffer_text(&text->content), renaming->old) ||
             refuse(renaming,
                    "%s has it too, but no build that is known includes that file; "
                    "add a test script whose -D does",
                    path_name(text->path));
    }
    lsp_paths_free(&skipped);
    return ok;
}

// The words of a script's faulty line are not known either.
static bool check_script(const Renaming *renaming, const char *path) {
    LspTexts *texts = &renaming->request->project->texts;
    DiagnosticList errors = {0};
    Context context = {.sink = sink_into_list(&errors), .provider = &texts->provider};
    TestScript script;
    lsp_read_script(&context, path, &script);
    const LspText *text = lsp_text(texts, path);
    bool ok = !too_many_errors(&context) ||
              refuse(renaming, "%s has too many errors; mend those first", path_name(path));
    for (size_t i = 0; ok && i < errors.count; i++) {
        const uint32_t number = errors.items[i].range.line;
        const LspLine line = lsp_line(text, number);
        char *words = copy_substring(line.text, line.length);
        ok = errors.items[i].severity != SEVERITY_ERROR || !has_word(words, renaming->old) ||
             refuse(renaming, "%s:%u has it too, and an error; mend that first", path_name(path),
                    number);
        free(words);
    }
    script_free(&script);
    context_free(&context);
    diagnostics_free(&errors);
    return ok;
}

static bool check_programs(const Renaming *renaming) {
    bool ok = true;
    for (size_t i = 0; ok && i < renaming->kin.programs.count; i++) {
        const LspProgram *program = renaming->kin.programs.items[i];
        ok = !program->has_c || renaming->old[0] != '_' ||
             refuse(renaming, "the program's C may use it, and the server does not read C");
        for (size_t j = 0; ok && j < program->scripts.count; j++) {
            ok = check_script(renaming, program->scripts.items[j]);
        }
    }
    return ok;
}

static json_t *make_edits(Renaming *renaming, const char *new) {
    LspRequest *request = renaming->request;
    LspEdits edits = {0};
    for (size_t i = 0; i < renaming->kin.words.count; i++) {
        const LspPlace place = renaming->kin.words.items[i].place;
        char *old = text_at(request, place);
        LIST_APPEND(
            &edits,
            (LspEdit){place, format_string("%.*s%s", (int)mark_length(renaming, old), old, new)});
        free(old);
    }
    Buffer why_not = {0};
    json_t *result = NULL;
    if (edits.count > LSP_RESULT_LIMIT) {
        refuse(renaming, "it is written more often than the limit of %d times", LSP_RESULT_LIMIT);
    } else if (lsp_edits_keep_meaning(request->project, &edits, &renaming->kin.programs,
                                      &why_not)) {
        result = lsp_workspace_edit(request->server, &edits);
        lsp_warn_of_unsearched(request->server);
        lsp_warn_of_pastes(request, &renaming->kin,
                           renaming->old + mark_length(renaming, renaming->old));
    } else {
        refuse(renaming, "%s", buffer_text(&why_not));
    }
    buffer_free(&why_not);
    lsp_edits_free(&edits);
    return result;
}

json_t *lsp_rename(LspRequest *request) {
    const char *given = json_text_at(request->json, request->params, "newName");
    if (!given) {
        return lsp_fail(request, LSP_INVALID_PARAMS, "a new name is needed");
    }
    Renaming renaming;
    json_t *result = NULL;
    if (begin_renaming(request, &renaming)) {
        given += mark_length(&renaming, renaming.old) ? mark_length(&renaming, given) : 0;
        const size_t length = strlen(given);
        const bool has_dollar = renaming.name->kind == NAME_BASIC_VARIABLE && length > 0 &&
                                given[length - 1] == '$' && strchr(renaming.name->text, '$');
        char *new = copy_substring(given, length - has_dollar);
        if (check_new_name(&renaming, new) && check_skipped_files(&renaming) &&
            check_neighbours(&renaming) && check_programs(&renaming)) {
            result = make_edits(&renaming, new);
        }
        free(new);
    }
    end_renaming(&renaming);
    return result;
}
