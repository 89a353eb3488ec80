#include "asm/syntax/syntax.h"
#include "basic/program.h"
#include "editor/lsp/features/features.h"

#include <stdlib.h>
#include <string.h>

bool lsp_take_document(LspRequest *request, const char *uri) {
    LspTexts *texts = &request->project->texts;
    char *path = lsp_path_for(uri);
    if (!path) {
        lsp_fail(request, LSP_INVALID_PARAMS, "a document's URI is needed");
    } else if (!lsp_open_text(texts, path) && identity_of_path(path).kind != FILE_REGULAR) {
        lsp_fail(request, LSP_INVALID_PARAMS, "%s is neither open nor a file", path);
    } else {
        request->text = lsp_text(texts, path);
        lsp_project_update(request->project, path);
    }
    free(path);
    return !request->error;
}

static LspView view_in(LspRequest *request, LspProgram *program) {
    if (!program) {
        return (LspView){0};
    }
    const LspSurvey *survey = lsp_survey_of(request->project, program);
    const uint32_t file = lsp_file_in(survey, request->text->path);
    return (LspView){
        program, survey, file,
        name_index_word_at(&survey->index, file, request->start.line, request->start.offset)};
}

// A script's lines are each about the program that was named last before them.
static LspProgram *program_at_line(LspRequest *request) {
    LspProgramList programs = {0};
    lsp_find_programs(request->project, request->text->path, &programs);
    LspProgram *best = programs.count ? programs.items[0] : NULL;
    uint32_t best_line = 0;
    for (size_t i = 0; i < programs.count && programs.count > 1; i++) {
        const LspSurvey *survey = lsp_survey_of(request->project, programs.items[i]);
        const NameIndex *index = &survey->index;
        const uint32_t file = lsp_file_in(survey, request->text->path);
        const size_t next = name_index_line(index, file, request->start.line + 1);
        const IndexedWord *last = next ? &index->words.items[next - 1] : NULL;
        if (last && last->file == file && last->line > best_line) {
            best = programs.items[i];
            best_line = last->line;
        }
    }
    free((void *)programs.items);
    return best;
}

LspView lsp_view(LspRequest *request) {
    return view_in(request, request->text->language == LSP_SCRIPT
                                ? program_at_line(request)
                                : lsp_program_of(request->project, request->text->path));
}

LspView lsp_view_at_word(LspRequest *request) {
    LspView view = lsp_view(request);
    const LspPlace run = lsp_run_at(request);
    LspProgramList programs = {0};
    if (!view.word && run.end > run.start) {
        lsp_find_programs(request->project, request->text->path, &programs);
    }
    for (size_t i = 0; i < programs.count && !view.word; i++) {
        const LspView other = view_in(request, programs.items[i]);
        view = other.word ? other : view;
    }
    free((void *)programs.items);
    return view;
}

LspPlace lsp_place_of(const NameIndex *index, const IndexedWord *word) {
    return (LspPlace){index->files.items[word->file], word->line, word->start, word->end};
}

static int compare_words(const void *left, const void *right) {
    return lsp_compare_places(&((const LspWord *)left)->place, &((const LspWord *)right)->place);
}

static void sort_without_repeats(LspKin *kin) {
    LspWord *words = kin->words.items;
    qsort(words, kin->words.count, sizeof *words, compare_words);
    size_t kept = 0;
    for (size_t i = 0; i < kin->words.count; i++) {
        if (kept && compare_words(&words[kept - 1], &words[i]) == 0) {
            words[kept - 1].is_definition |= words[i].is_definition;
            words[kept - 1].is_guessed &= words[i].is_guessed;
        } else {
            words[kept++] = words[i];
        }
    }
    kin->words.count = kept;
}

// Adds the words that the survey groups with the first `count`. False if it has none of those.
static bool add_groups(const LspSurvey *survey, size_t count, LspKin *kin) {
    const NameIndex *index = &survey->index;
    bool *is_wanted = allocate(index->names.count, sizeof *is_wanted);
    bool has_any = false;
    uint32_t file = 0;
    for (size_t i = 0; i < count; i++) {
        const LspPlace *place = &kin->words.items[i].place;
        if (i == 0 || place->path != kin->words.items[i - 1].place.path) {
            file = lsp_file_in(survey, place->path);
        }
        const IndexedWord *word = name_index_word_at(index, file, place->line, place->start);
        if (word && word->start == place->start) {
            is_wanted[name_of_word(index, word)->group] = has_any = true;
        }
    }
    for (size_t i = 0; has_any && i < index->words.count; i++) {
        const IndexedWord *word = &index->words.items[i];
        if (is_wanted[name_of_word(index, word)->group]) {
            LIST_APPEND(&kin->words, (LspWord){lsp_place_of(index, word), word->is_definition,
                                               word->is_guessed});
        }
    }
    free(is_wanted);
    return has_any;
}

// Two programs may share a file. A word in it then ties together a name of each, and so on.
LspKin lsp_find_kin(LspRequest *request, const LspView *view, bool is_everywhere) {
    LspKin kin = {0};
    LspProgramList candidates = {0};
    LspPaths asked = {0};
    LIST_APPEND(&candidates, view->program);
    LIST_APPEND(&kin.words,
                (LspWord){lsp_place_of(&view->survey->index, view->word), .is_guessed = true});
    for (size_t count = 0; kin.words.count > count;) {
        count = kin.words.count;
        for (size_t i = 0; is_everywhere && i < count; i++) {
            const char *path = kin.words.items[i].place.path;
            if ((i == 0 || path != kin.words.items[i - 1].place.path) &&
                !lsp_paths_have(&asked, path)) {
                lsp_paths_add(&asked, path);
                lsp_find_programs(request->project, path, &candidates);
            }
        }
        kin.programs.count = 0;
        for (size_t i = 0; i < candidates.count; i++) {
            if (add_groups(lsp_survey_of(request->project, candidates.items[i]), count, &kin)) {
                LIST_APPEND(&kin.programs, candidates.items[i]);
            }
        }
        sort_without_repeats(&kin);
    }
    lsp_paths_free(&asked);
    free((void *)candidates.items);
    return kin;
}

void lsp_kin_free(LspKin *kin) {
    free(kin->words.items);
    free((void *)kin->programs.items);
}

LspPlace lsp_run_at(const LspRequest *request) {
    const LspLine line = lsp_line(request->text, request->start.line);
    LspPlace run = {request->text->path, request->start.line, request->start.offset,
                    request->start.offset};
    while (run.start > 0 && asm_is_name_character(line.text[run.start - 1])) {
        run.start--;
    }
    while (run.end < line.length && asm_is_name_character(line.text[run.end])) {
        run.end++;
    }
    return run;
}

static bool is_in_basic_prose(LspLine line, uint32_t offset) {
    const BasicKeywordIndex keywords = basic_keyword_index();
    BasicTextMode mode = BASIC_IN_CODE;
    const char *first = line.text + strspn(line.text, " \t");
    if (*first == '\'') {
        return first < line.text + offset;
    }
    for (size_t at = 0, length = 1; at < offset; at += length) {
        const char *text = line.text + at;
        const bool is_code = mode == BASIC_IN_CODE;
        if (is_code && text[0] == '/' && text[1] == '/') {
            return true;
        }
        length = is_code && (*text == '@' || *text == '{') ? 1 + basic_label_length(text + 1) : 1;
        const uint8_t keyword =
            is_code && length == 1 ? basic_keyword_at(&keywords, text, &length) : 0;
        if (at + length <= offset - !!keyword) {
            mode = basic_mode_after(mode, keyword ? keyword : *text & 0x80 ? ' ' : (uint8_t)*text);
        }
    }
    return mode != BASIC_IN_CODE;
}

bool lsp_is_in_prose(const LspRequest *request) {
    const LspLine line = lsp_line(request->text, request->start.line);
    if (request->text->language == LSP_BASIC) {
        return is_in_basic_prose(line, request->start.offset);
    }
    char quote = 0;
    for (const char *at = line.text; at < line.text + request->start.offset; at++) {
        const bool is_mark_of_af =
            at - line.text >= 2 && asm_is_letter(at[-1]) && asm_is_letter(at[-2]);
        if (quote == '"' && *at == '\\' && at[1]) {
            at++;
        } else if (quote) {
            quote = *at == quote ? 0 : quote;
        } else if (*at == ';' || (at[0] == '/' && at[1] == '/') || (*at == '#' && at[1] == ' ')) {
            return true;
        } else if (*at == '"' || (*at == '\'' && !is_mark_of_af)) {
            quote = *at;
        }
    }
    return quote;
}
