// The text of each file: the editor's if it is open, and otherwise the disk's. Places in a text
// count lines from 1 and bytes from 0, and become the protocol's only on the way out.
#ifndef EDITOR_LSP_PROJECT_TEXTS_H
#define EDITOR_LSP_PROJECT_TEXTS_H

#include "common/files/provider.h"
#include "editor/lsp/project/paths.h"

#define LSP_BUILT_IN_INCLUDE "sorcerer.inc"

enum { LSP_OPEN_LIMIT = 1000 };

typedef enum { LSP_OTHER, LSP_ASSEMBLY, LSP_BASIC, LSP_SCRIPT, LSP_MAKEFILE } LspLanguage;

typedef struct {
    uint32_t line, offset;
} LspPoint;

typedef struct {
    char *path;
    char *uri; // as the editor spells it; NULL unless it is open
    LspLanguage language;
    int64_t version;
    uint64_t stamp;
    bool awaits_diagnostics;
    bool is_out_of_step;   // a change was lost, so it is not what the editor has
    bool may_lack_change;  // a message was lost; a gap in the versions will tell
    Buffer content;        // UTF-8, with any of the three line ends
    LIST(uint32_t) starts; // of its lines
    LspPoint counted;      // the last point that lsp_units_before counted to
    size_t counted_units;
} LspText;

typedef struct {
    LIST(LspText *) open;
    LIST(LspText *) read;  // from the disk, until lsp_forget_read_texts
    FileProvider provider; // the open texts, as lsp_publish_text left them
    uint64_t edit_count;
} LspTexts;

// A line without its end. The rest of the text follows it, and then a NUL.
typedef struct {
    const char *text;
    uint32_t length;
} LspLine;

// By the name alone.
LspLanguage lsp_language_of_path(const char *path);

// A text that is in no list, decoded as a build would read it. One that cannot be read is empty.
NEVER_NULL LspText *lsp_text_new(const FileProvider *provider, const char *path);
void lsp_text_free(LspText *text);

// NULL if it is not open.
LspText *lsp_open_text(const LspTexts *texts, const char *path);
// Open or not.
NEVER_NULL LspText *lsp_text(LspTexts *texts, const char *path);
// A number that changes when the text does.
uint64_t lsp_stamp(const LspTexts *texts, const char *path);

// Opens an empty text, or empties one that is open.
NEVER_NULL LspText *lsp_begin_text(LspTexts *texts, const char *path, const char *uri);
// Replaces the bytes between two points. A start on line 0 is before any byte-order mark. Builds
// see it after lsp_publish_text.
void lsp_edit_text(LspText *text, LspPoint start, LspPoint end, const char *bytes, size_t count);
void lsp_publish_text(LspTexts *texts, LspText *text);
void lsp_close_text(LspTexts *texts, LspText *text);
void lsp_forget_read_texts(LspTexts *texts);
void lsp_texts_free(LspTexts *texts);

// Empty past the last. The first leaves out a byte-order mark, as a build does.
LspLine lsp_line(const LspText *text, uint32_t line);
LspPoint lsp_end_of(const LspText *text);
// The index in `content`. A point past the end of its line, or of the text, is moved back.
size_t lsp_index_of(const LspText *text, LspPoint point);
// Between a point and the protocol's line from 0 and UTF-16 column.
LspPoint lsp_point_at(const LspText *text, uint64_t line, uint64_t units);
size_t lsp_units_before(LspText *text, LspPoint point);

#endif
