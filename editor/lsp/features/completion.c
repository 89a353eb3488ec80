// Completion. The words come from the program's index, and from the tables that the tools read.
#include "asm/symbols/symbols.h"
#include "basic/ascii.h"
#include "basic/program.h"
#include "common/text/search.h"
#include "editor/lsp/features/features.h"
#include "editor/lsp/project/scripts.h"
#include "inspect/test_runner/script.h"
#include "load/builder.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// The protocol's numbers.
enum {
    KIND_METHOD = 2,
    KIND_FUNCTION,
    KIND_VARIABLE = 6,
    KIND_MODULE = 9,
    KIND_KEYWORD = 14,
    KIND_REFERENCE = 18,
    KIND_CONSTANT = 21
};

// With more names than this, only those that begin as the typed text are sent.
enum { OFFER_LIMIT = 3000 };

#define KINDS_UP_TO(kind) ((2U << (kind)) - 1)
#define SYMBOL_KINDS ((KINDS_UP_TO(NAME_VARIABLE) & ~(1U << NAME_UNDEFINED)))

typedef struct {
    LspRequest *request;
    LspView view;
    LspLine line;
    LspPlace typed; // from the start of the word to the cursor
    bool is_narrowed, wants_capitals;
    json_t *items;
} Completion;

static void offer(const Completion *completion, const char *text, int kind, json_t *detail) {
    const Json *json = completion->request->json;
    const LspPlace typed = completion->typed;
    if (json_count(json, completion->items) == OFFER_LIMIT ||
        (completion->is_narrowed &&
         strncasecmp(text, completion->line.text + typed.start, typed.end - typed.start) != 0)) {
        json_release(json, detail);
        return;
    }
    json_t *label = json_text(json, text);
    json_add(json, completion->items,
             json_make(json, "{so si so* s{so so}}", "label", json_incref(label), "kind", kind,
                       "detail", detail, "textEdit", "range",
                       lsp_range(completion->request->server, typed), "newText", label));
}

// A keyword follows the letter case of what has been typed.
static void offer_keyword(const Completion *completion, const char *keyword) {
    char *text = copy_string(keyword);
    for (char *at = text; *at; at++) {
        *at = !basic_is_letter(*at) ? *at
                                    : (char)(completion->wants_capitals ? *at & ~' ' : *at | ' ');
    }
    offer(completion, text, KIND_KEYWORD, NULL);
    free(text);
}

static void offer_name(const Completion *completion, const IndexedName *name, const char *text) {
    static const int kinds[NAME_INSTRUCTION] = {
        [NAME_LABEL] = KIND_FUNCTION,       [NAME_LOCAL_LABEL] = KIND_FUNCTION,
        [NAME_CONSTANT] = KIND_CONSTANT,    [NAME_VARIABLE] = KIND_VARIABLE,
        [NAME_MACRO] = KIND_METHOD,         [NAME_PARAMETER] = KIND_VARIABLE,
        [NAME_MODULE] = KIND_MODULE,        [NAME_BASIC_LINE] = KIND_REFERENCE,
        [NAME_BASIC_LABEL] = KIND_FUNCTION, [NAME_BASIC_VARIABLE] = KIND_VARIABLE};
    const bool is_shown =
        name->has_value && name->kind <= NAME_VARIABLE && name->value == (uint16_t)name->value;
    offer(completion, text, kinds[name->kind],
          is_shown ? json_format(completion->request->json, "%04Xh", (unsigned)name->value) : NULL);
}

// Of the library's source, a program can name only the routines that it offers.
static bool is_private_to_library(const NameIndex *index, const IndexedName *name) {
    if (!name->line || strcmp(index->files.items[name->file], ASM_LIBRARY_SOURCE) != 0) {
        return false;
    }
    const AsmOptions options = load_asm_options(&(LoadRequest){0});
    return !asm_library_has(&options, name->text, strlen(name->text));
}

// `kinds` has a bit for each NameKind.
static void offer_first(const Completion *completion, const NameIndex *index, size_t count,
                        uint32_t kinds) {
    for (size_t i = 0; i < count; i++) {
        const IndexedName *name = &index->names.items[i];
        if (!(kinds >> name->kind & 1) || name->is_generated ||
            is_private_to_library(index, name)) {
            continue;
        }
        if (name->kind >= NAME_INSTRUCTION) {
            if (asm_is_name_character(name->text[0])) {
                offer_keyword(completion, name->text);
            }
        } else if (name->kind == NAME_BASIC_VARIABLE) {
            char *text = copy_substring(name->text, strcspn(name->text, ")"));
            offer_name(completion, name, text);
            free(text);
        } else {
            offer_name(completion, name, name->text);
        }
    }
}

static void offer_names(const Completion *completion, uint32_t kinds) {
    const LspSurvey *survey = completion->view.survey;
    offer_first(completion, &survey->index, survey->own_name_count, kinds);
}

// The last label or macro that is defined at or before the cursor's line, or NULL.
static const IndexedWord *last_definition(const Completion *completion, NameKind kind) {
    const LspView *view = &completion->view;
    const NameIndex *index = &view->survey->index;
    for (size_t at = name_index_line(index, view->file, completion->typed.line + 1); at-- > 0;) {
        const IndexedWord *word = &index->words.items[at];
        if (word->file != view->file) {
            break;
        }
        if (word->is_definition && name_of_word(index, word)->kind == kind) {
            return word;
        }
    }
    return NULL;
}

static bool is_in_body_of(const Completion *completion, const IndexedWord *macro) {
    for (uint32_t number = macro->line; number < completion->typed.line; number++) {
        const LspLine line = lsp_line(completion->request->text, number);
        char *code = copy_substring(line.text, strcspn(line.text, ";\r\n"));
        const bool is_end = text_find_any_case(code, "endm");
        free(code);
        if (is_end) {
            return false;
        }
    }
    return true;
}

// The local labels of this routine by their short names, and the parameters of this macro.
static void offer_locals(const Completion *completion) {
    const NameIndex *index = &completion->view.survey->index;
    const IndexedWord *routine = last_definition(completion, NAME_LABEL);
    const IndexedWord *macro = last_definition(completion, NAME_MACRO);
    macro = macro && is_in_body_of(completion, macro) ? macro : NULL;
    for (size_t i = 0; i < index->names.count; i++) {
        const IndexedName *name = &index->names.items[i];
        if (routine && name->parent == routine->name && name->kind == NAME_LOCAL_LABEL) {
            offer_name(completion, name, name->text + strlen(name_of_word(index, routine)->text));
        } else if (macro && name->kind == NAME_PARAMETER && name->file == macro->file &&
                   name->line >= macro->line && name->line <= completion->typed.line) {
            offer_name(completion, name, name->text);
        }
    }
}

static bool names_operation(const NameIndex *index, const char *text, size_t length) {
    for (size_t i = 0; i < index->names.count; i++) {
        const IndexedName *name = &index->names.items[i];
        if ((name->kind == NAME_INSTRUCTION || name->kind == NAME_DIRECTIVE ||
             name->kind == NAME_MACRO) &&
            strncasecmp(name->text, text, length) == 0 && !name->text[length]) {
            return true;
        }
    }
    return false;
}

// True where nothing comes before the word in its statement, or only a label.
static bool wants_operation(const Completion *completion) {
    const char *text = completion->line.text;
    size_t end = completion->typed.start;
    while (end > 0 && basic_is_blank(text[end - 1])) {
        end--;
    }
    size_t length = 0;
    while (length < end && asm_is_name_character(text[length])) {
        length++;
    }
    return end == 0 || text[end - 1] == ':' ||
           (length == end && !names_operation(&completion->view.survey->index, text, length));
}

static void complete_assembly(Completion *completion) {
    if (wants_operation(completion)) {
        offer_names(completion, 1U << NAME_MACRO | 1U << NAME_INSTRUCTION | 1U << NAME_DIRECTIVE);
    } else {
        offer_locals(completion);
        offer_names(completion, SYMBOL_KINDS | 1U << NAME_REGISTER | 1U << NAME_OPERATOR);
    }
}

static bool follows_jump(const char *text, size_t end) {
    static const uint8_t jumps[] = {KEYWORD_GOTO, KEYWORD_GOSUB, KEYWORD_THEN, KEYWORD_RESTORE,
                                    KEYWORD_RUN};
    while (end > 0 && (basic_is_blank(text[end - 1]) || basic_is_digit(text[end - 1]) ||
                       text[end - 1] == ',')) {
        end--;
    }
    for (size_t i = 0; i < COUNT_OF(jumps); i++) {
        const size_t length = strlen(basic_keyword_text(jumps[i]));
        if (end >= length &&
            !strncasecmp(text + end - length, basic_keyword_text(jumps[i]), length)) {
            return true;
        }
    }
    return false;
}

static void complete_basic(Completion *completion) {
    const char *text = completion->line.text;
    LspPlace *typed = &completion->typed;
    size_t brace = typed->start;
    while (brace > 0 && (basic_is_letter(text[brace - 1]) || text[brace - 1] == ' ')) {
        brace--;
    }
    if (brace > 0 && text[brace - 1] == '{') {
        offer_names(completion, SYMBOL_KINDS);
        return;
    }
    const char *mark = memchr(text + typed->start, '@', typed->end - typed->start);
    if (mark) {
        typed->start = (uint32_t)(mark - text);
        offer_names(completion, 1U << NAME_BASIC_LABEL);
        return;
    }
    const bool is_jump = follows_jump(text, typed->start);
    while (!is_jump && typed->start < typed->end && !basic_is_letter(text[typed->start])) {
        typed->start++;
    }
    offer_names(completion, 1U << NAME_BASIC_VARIABLE |
                                (is_jump ? 1U << NAME_BASIC_LINE | 1U << NAME_BASIC_LABEL : 0));
    for (uint8_t code = FIRST_KEYWORD; basic_is_keyword(code); code++) {
        if (basic_is_letter(*basic_keyword_text(code))) {
            offer_keyword(completion, basic_keyword_text(code));
        }
    }
}

static void complete_script(const Completion *completion) {
    for (size_t i = 0; script_keyword(i); i++) {
        offer_keyword(completion, script_keyword(i));
    }
    if (strspn(completion->line.text, " \t") >= completion->typed.start) {
        return;
    }
    offer_names(completion, SYMBOL_KINDS | 1U << NAME_BASIC_VARIABLE | 1U << NAME_REGISTER);
    if (lsp_lacks_firmware(completion->view.survey)) {
        // The index of a program with assembly has the registers already.
        const bool has_assembly = completion->view.program->request.paths.count > 0;
        NameIndex firmware = {0};
        lsp_index_firmware(&firmware, NULL);
        offer_first(completion, &firmware, firmware.names.count,
                    SYMBOL_KINDS | (has_assembly ? 0 : 1U << NAME_REGISTER));
        name_index_free(&firmware);
    }
}

json_t *lsp_completion(LspRequest *request) {
    const Json *json = request->json;
    const LspLanguage language = request->text->language;
    Completion completion = {request, lsp_view(request),
                             lsp_line(request->text, request->start.line), lsp_run_at(request),
                             .items = json->json_array()};
    completion.typed.end = request->start.offset;
    completion.wants_capitals = language == LSP_BASIC;
    for (uint32_t at = completion.typed.start; at < completion.typed.end; at++) {
        const char letter = completion.line.text[at];
        completion.wants_capitals =
            basic_is_letter(letter) ? basic_is_capital(letter) : completion.wants_capitals;
    }
    if (completion.view.survey && !lsp_is_in_prose(request)) {
        completion.is_narrowed = completion.view.survey->index.names.count > OFFER_LIMIT;
        if (language == LSP_BASIC) {
            complete_basic(&completion);
        } else if (language == LSP_SCRIPT) {
            complete_script(&completion);
        } else {
            complete_assembly(&completion);
        }
    }
    return json_make(json, "{sb so}", "isIncomplete", completion.is_narrowed, "items",
                     completion.items);
}
