#include "asm/index/index.h"

#include "asm/directives/directives.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

// After so many rounds of following macros into macros, all are taken to be unread.
enum { ROUND_LIMIT = 16 };

static AsmRole role_of(const AsmWord *word) {
    return word->role == ASM_WORD_OPERATION ? asm_role_of(word->name) : ASM_ROLE_PLAIN;
}

static bool opens_body(const AsmWord *word) {
    return role_of(word) == ASM_ROLE_MACRO || role_of(word) == ASM_ROLE_REPEAT;
}

// That of a DEFINE is its own line.
static void mark_body(AsmWordList *words, size_t at) {
    const uint32_t line = words->items[at].line;
    while (at > 0 && words->items[at - 1].line == line) {
        at--;
    }
    for (size_t depth = 0; at < words->count && (depth || words->items[at].line == line); at++) {
        AsmWord *word = &words->items[at];
        depth += opens_body(word);
        depth -= depth && role_of(word) == ASM_ROLE_END_OF_BODY;
        word->is_unread = true;
    }
}

// `is_used` has a flag for each name. Returns whether it marked a body.
static bool mark_used_bodies(AsmWordList *words, bool *is_used, bool takes_all) {
    bool has_marked = false;
    for (size_t i = 0; i < words->count; i++) {
        const AsmWord *word = &words->items[i];
        if (word->meaning == NO_NAME) {
            continue;
        }
        if (word->role != ASM_WORD_MACRO) {
            has_marked |= word->is_unread && !is_used[word->meaning];
            is_used[word->meaning] |= word->is_unread;
        } else if (!word->is_unread && (takes_all || is_used[word->meaning])) {
            mark_body(words, i);
            has_marked = true;
        }
    }
    return has_marked;
}

// A word counts as a parameter throughout its file, since a body that was skipped has no macro.
static void mark_parameters(const AsmWordList *words, bool is_marked) {
    uint32_t head = 0;
    for (size_t i = 0; i < words->count; i++) {
        const AsmWord *word = &words->items[i];
        if (opens_body(word) || word->role == ASM_WORD_MACRO) {
            head = word->line;
        } else if (word->line == head && word->role == ASM_WORD_OPERAND) {
            word->name->case_leader->parameter_in_any_case = is_marked;
        }
    }
}

static const char *skip_joints(const char *at) {
    for (;;) {
        const char *next = at + strspn(at, " \t");
        if (next[0] == '#' && next[1] == '#') {
            at = next + 2 + strspn(next + 2, " \t");
        } else if (strncmp(at, "\\()", 3) == 0) {
            at += 3;
        } else if (*at == '`' || *at == '\\' || (at[0] == '&' && at[1] != '&')) {
            at++;
        } else {
            return at;
        }
    }
}

static bool is_parameter(Assembler *as, const char *text, size_t length) {
    return length > 0 && length <= ASM_NAME_LENGTH_LIMIT && !asm_is_digit(*text) &&
           asm_names_intern(&as->names, text, length)->case_leader->parameter_in_any_case;
}

// A parameter may be a whole word, or its part before a dot, or in some dialects any part between
// underscores.
static void append_piece(Assembler *as, Buffer *pattern, const char *at, size_t length,
                         bool is_escaped) {
    const char *dividers = as->pass.dialect.replaces_word_parts ? "._" : ".";
    for (const char *end = at + length; at < end; is_escaped = false) {
        size_t part = is_parameter(as, at, (size_t)(end - at)) ? (size_t)(end - at) : 1;
        while (at + part < end && !strchr(dividers, *at) && !strchr(dividers, at[part])) {
            part++;
        }
        if (is_escaped || is_parameter(as, at, part)) {
            part = is_escaped && (*at == '@' || asm_is_digit(*at)) ? 1 : part;
            buffer_append_byte(pattern, '*');
        } else {
            buffer_append(pattern, at, part);
        }
        at += part;
    }
}

// Returns where the run of joined words that begins with this one ends.
static const char *read_run(Assembler *as, const AsmWord *word, Buffer *pattern) {
    const char *end = word->text;
    for (const char *at = end; asm_is_name_character(*at); at = skip_joints(end)) {
        for (end = at; asm_is_name_character(*end);) {
            end++;
        }
        append_piece(as, pattern, at, (size_t)(end - at),
                     (at > word->text || word->start > 0) && at[-1] == '\\');
    }
    return end;
}

static void add_pastes(Assembler *as, const AsmFileWords *file, NameIndex *index) {
    Buffer pattern = {0};
    const char *end = NULL;
    mark_parameters(&file->words, true);
    for (size_t i = 0; i < file->words.count; i++) {
        const AsmWord *word = &file->words.items[i];
        if (!word->is_unread || (end && word->text < end)) {
            continue;
        }
        buffer_truncate(&pattern, 0);
        end = read_run(as, word, &pattern);
        if (pattern.length > 1 && strchr(buffer_text(&pattern), '*')) {
            LIST_APPEND(&index->pastes, (IndexedPaste){copy_string(buffer_text(&pattern)),
                                                       file->number, word->line});
        }
    }
    mark_parameters(&file->words, false);
    buffer_free(&pattern);
}

void asm_index_pastes(Assembler *as, AsmFileWords *files, NameIndex *index) {
    bool *is_used = allocate(index->names.count, sizeof *is_used);
    bool has_marked = true;
    for (int round = 0; has_marked && round <= ROUND_LIMIT; round++) {
        has_marked = false;
        for (size_t i = 0; i < as->files.count; i++) {
            has_marked |= mark_used_bodies(&files[i].words, is_used, round == ROUND_LIMIT);
        }
    }
    free(is_used);
    for (size_t i = 0; i < as->files.count; i++) {
        asm_return_to_site(as, files[i].site);
        add_pastes(as, &files[i], index);
    }
}
