// A rebuild cannot show that a rename breaks `item&n` in a false IF, so the person is told of it.
#include "common/files/path.h"
#include "common/text/search.h"
#include "editor/lsp/features/features.h"

#include <ctype.h>
#include <string.h>

// A * stands for one character or more.
static bool fits(const char *pattern, const char *text) {
    const char *after_star = NULL, *retry = NULL;
    while (*text) {
        if (*pattern == '*') {
            after_star = ++pattern;
            retry = ++text;
        } else if (tolower((uint8_t)*pattern) == tolower((uint8_t)*text)) {
            pattern++;
            text++;
        } else if (after_star) {
            pattern = after_star;
            text = ++retry;
        } else {
            return false;
        }
    }
    return !*pattern;
}

// A name within a module or a routine may be written without that.
static bool may_paste(const char *pattern, const char *name) {
    bool found = fits(pattern, name);
    for (const char *dot = name; !found && (dot = strchr(dot, '.')); dot++) {
        found = fits(pattern, dot) || fits(pattern, dot + 1);
    }
    return found;
}

// A renamed word that was not assembled may itself be a piece of a longer name.
static bool is_at_risk(const IndexedName *name, const char *old, bool has_guess) {
    const char *part = name->kind <= NAME_MACRO ? text_find_any_case(name->text, old) : NULL;
    for (; part && !has_guess; part = text_find_any_case(part + 1, old)) {
        const char after = part[strlen(old)];
        if ((part == name->text || part[-1] == '.') && (!after || after == '.')) {
            return true;
        }
    }
    return part != NULL;
}

static bool warn_of_name(LspRequest *request, const NameIndex *index, const char *name) {
    for (size_t i = 0; i < index->pastes.count; i++) {
        const IndexedPaste *paste = &index->pastes.items[i];
        if (may_paste(paste->pattern, name)) {
            lsp_show(request->server, LSP_SHOW_WARNING,
                     "%s:%u may paste '%s' together in text that is not assembled; the rename "
                     "cannot follow that, so check it",
                     path_name(index->files.items[paste->file]), paste->line, name);
            return true;
        }
    }
    return false;
}

void lsp_warn_of_pastes(LspRequest *request, const LspKin *kin, const char *old) {
    bool has_guess = false;
    for (size_t i = 0; i < kin->words.count; i++) {
        has_guess |= kin->words.items[i].is_guessed;
    }
    for (size_t i = 0; *old && i < kin->programs.count; i++) {
        const NameIndex *index = &lsp_survey_of(request->project, kin->programs.items[i])->index;
        for (size_t j = 0; index->pastes.count && j < index->names.count; j++) {
            const IndexedName *name = &index->names.items[j];
            if (is_at_risk(name, old, has_guess) && warn_of_name(request, index, name->text)) {
                return;
            }
        }
    }
}
