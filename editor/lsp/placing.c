#include "editor/lsp/placing.h"

#include "asm/syntax/syntax.h"
#include "common/text/search.h"

#include <stdlib.h>
#include <string.h>

static LspPlace whole_line(LspProject *project, const char *path, uint32_t number) {
    const LspLine line = lsp_line(lsp_text(&project->texts, path), number);
    LspPlace place = {path, number, 0, line.length};
    while (place.start < place.end && asm_character_is(line.text[place.start], ASM_BLANK)) {
        place.start++;
    }
    return place;
}

// Whether the line is the one that the message saw, as far as the end of its range.
static bool is_unchanged(LspLine line, const Diagnostic *part) {
    const uint32_t start = part->range.start - 1;
    if (!part->excerpt || start > line.length) {
        return !part->excerpt;
    }
    const size_t shown = strlen(part->excerpt);
    const size_t wanted = part->caret + (part->range.end - part->range.start);
    const size_t length = wanted < shown ? wanted : shown;
    if (part->caret > start || start - part->caret + length > line.length) {
        return false;
    }
    // A macro's argument may be the first letters of its parameter.
    const char *text = line.text + start - part->caret;
    return memcmp(text, part->excerpt, length) == 0 &&
           (!asm_is_name_character(text[length]) || text[length] == part->excerpt[length] ||
            wanted > shown);
}

// Narrows the place to the first `text` in it that is no part of a longer word, or of a comment.
static bool narrow(LspProject *project, LspPlace *place, const char *text, size_t length) {
    const LspLine line = lsp_line(lsp_text(&project->texts, place->path), place->line);
    const char *comment = memchr(line.text, ';', line.length);
    const char *end = comment ? comment : line.text + line.length;
    for (const char *at = line.text;
         length && (at = bytes_find(at, (size_t)(end - at), text, length)); at++) {
        const bool runs_back = at > line.text && asm_is_name_character(at[-1]);
        const bool runs_on = asm_is_name_character(at[length]);
        if (!(runs_back && asm_is_name_character(text[0])) &&
            !(runs_on && asm_is_name_character(text[length - 1]))) {
            place->start = (uint32_t)(at - line.text);
            place->end = place->start + (uint32_t)length;
            return true;
        }
    }
    return false;
}

static LspPlacing line_of(LspProject *project, const Diagnostic *part) {
    char *path = lsp_real_path(part->file);
    return (LspPlacing){path, whole_line(project, path, part->range.line ? part->range.line : 1)};
}

// Looks on the part's own line, and then among the arguments of each macro that led there.
static void look_for_words(LspProject *project, const Diagnostic *whole, const Diagnostic *part,
                           LspPlacing *placing) {
    const char *text = part->excerpt + part->caret;
    const size_t length = strnlen(text, part->range.end - part->range.start);
    const bool is_all = length == part->range.end - part->range.start;
    placing->is_exact = is_all && narrow(project, &placing->place, text, length);
    for (size_t i = 0; is_all && !placing->is_exact && i < whole->notes.count; i++) {
        const Diagnostic *note = &whole->notes.items[i];
        if (note->severity == SEVERITY_NOTE && note->excerpt && note->file) {
            LspPlacing use = line_of(project, note);
            use.is_exact = narrow(project, &use.place, text, length);
            free(use.is_exact ? placing->path : use.path);
            *placing = use.is_exact ? use : *placing;
        }
    }
}

static LspPlacing place_in_own_file(LspProject *project, const Diagnostic *whole,
                                    const Diagnostic *part) {
    LspPlacing placing = line_of(project, part);
    const LspLine line = lsp_line(lsp_text(&project->texts, placing.path), placing.place.line);
    if (part->range.start && is_unchanged(line, part)) {
        placing.place.start = part->range.start - 1;
        placing.place.end = part->range.end - 1;
        placing.is_exact = true;
    } else if (part->range.start && part->excerpt) {
        look_for_words(project, whole, part, &placing);
    }
    return placing;
}

static bool can_be_shown(const LspProject *project, const char *path) {
    return lsp_open_text(&project->texts, path) ||
           (lsp_is_file_path(path) && identity_of_path(path).kind == FILE_REGULAR);
}

LspPlacing lsp_place_diagnostic(LspProject *project, const Diagnostic *whole,
                                const Diagnostic *part, const char *home) {
    // A fault in a built-in file is shown where that file was included.
    for (size_t next = 0; part; next++) {
        LspPlacing placing = part->file ? place_in_own_file(project, whole, part) : (LspPlacing){0};
        if (placing.path && can_be_shown(project, placing.path)) {
            placing.is_exact &= next == 0;
            return placing;
        }
        free(placing.path);
        part =
            next < whole->notes.count ? &whole->notes.items[whole->notes.count - 1 - next] : NULL;
    }
    char *path = copy_string(home);
    return (LspPlacing){path, whole_line(project, path, 1)};
}
