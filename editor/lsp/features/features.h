// The answers to requests, and what they share: finding the name at a point, and every word that
// stands for it.
#ifndef EDITOR_LSP_FEATURES_FEATURES_H
#define EDITOR_LSP_FEATURES_FEATURES_H

#include "editor/lsp/state.h"

#define LSP_RENUMBER_COMMAND "sorc.renumber"
#define LSP_COUNT_COMMAND "sorc.countTStates"

LspHandler lsp_hover, lsp_completion, lsp_inlay_hints;
LspHandler lsp_definition, lsp_references, lsp_highlights; // navigation.c
LspHandler lsp_document_symbols, lsp_workspace_symbols;    // symbols.c
LspHandler lsp_prepare_rename, lsp_rename;                 // rename.c
LspHandler lsp_code_actions, lsp_execute_command;          // actions.c

// words.c

// A file as one of its programs sees it.
typedef struct {
    LspProgram *program;
    const LspSurvey *survey; // NULL if no program reads the file
    uint32_t file;           // in the survey's index
    const IndexedWord *word; // at the point that was asked about, or NULL
} LspView;

typedef struct {
    LspPlace place;
    bool is_definition, is_guessed;
} LspWord;

// The words that must be spelled alike, in every program that has one of them.
typedef struct {
    LIST(LspWord) words; // in the order of their places
    LspProgramList programs;
} LspKin;

// Makes the document, open or on the disk, the request's text. False after failing the request.
bool lsp_take_document(LspRequest *request, const char *uri);
// The request's text, in the program that speaks for it.
LspView lsp_view(LspRequest *request);
// Likewise, but in the first program that has a word at the request's start, if any has.
LspView lsp_view_at_word(LspRequest *request);
LspPlace lsp_place_of(const NameIndex *index, const IndexedWord *word);
// With `is_everywhere`, it follows the word into other programs too.
LspKin lsp_find_kin(LspRequest *request, const LspView *view, bool is_everywhere);
void lsp_kin_free(LspKin *kin);
// The run of a name's characters in the request's line that holds its start, or ends there.
LspPlace lsp_run_at(const LspRequest *request);
// Whether the request's start lies in a comment, a remark or a string.
bool lsp_is_in_prose(const LspRequest *request);

// pasted_names.c

// Shows a warning if a rename of these words, which spell `old`, could break a name that is pasted
// together in text that is not assembled.
void lsp_warn_of_pastes(LspRequest *request, const LspKin *kin, const char *old);

#endif
