// The project: the files around the open ones, and the programs that they make. This room knows
// nothing of the protocol.
//
// A Makefile's commands and a script's `program` lines declare programs. Any other source that no
// file includes is a program by itself. To find who includes a file, only those sources are built
// whose INCLUDE lines could lead to it.
#ifndef EDITOR_LSP_PROJECT_PROJECT_H
#define EDITOR_LSP_PROJECT_PROJECT_H

#include "editor/lsp/project/program.h"

enum {
    LSP_PROJECT_FILE_LIMIT = 5000,
    LSP_FOLDER_ENTRY_LIMIT = 50000, // looked at in one search
    LSP_FOLDER_DEPTH_LIMIT = 12,
    LSP_ROOT_LIMIT = 100,
    LSP_INCLUDER_LIMIT = 200, // sources that may lead to one file
    LSP_SUITE_LIMIT = 200,    // `program` lines in one script
};

#define LSP_SEARCH_CUT_SHORT                                                                       \
    "the search for sources stopped at the limit of %d sources or %d names in folders"

typedef struct {
    char *path;
    LspLanguage language;
    uint64_t stamp;
    Buffer include_lines;    // what follows each INCLUDE, a line each
    LspProgramList declared; // by a Makefile or a script
    char *passed_limit;      // that may hide more of those, in words; or NULL
    LspProgram *alone;       // a source as a program by itself, once that is asked for
} LspProjectFile;

// It starts zeroed, but for `defaults`.
typedef struct {
    LspTexts texts;
    LspPaths roots;             // the editor's folders
    const LspProgram *defaults; // the options for a source that has no Makefile
    LIST(LspProjectFile) files; // in the order of their paths
    LspProgramList declared;    // borrowed from `files`, each once, the Makefiles' first
    bool is_current;            // clear it when files, or what they include or declare, may differ
    bool is_thorough;           // for lsp_build
    uint64_t epoch;             // likewise
    bool is_cut_short;          // a limit ended the search for files
    char *deep_folder;          // one that lay too deep for that search, or NULL
    bool has_lost_root;         // the editor has had too many folders
    bool has_lost_text;         // or too many open files
    bool has_passed_over;       // a file had too many includers, since this was last cleared
    uint64_t search_count;
    uint64_t turn; // add to it at each message
} LspProject;

// Whether a line may be one that includes a file.
bool lsp_may_include(const char *text, size_t length);
// Files may have come, gone or changed.
void lsp_project_disturb(LspProject *project);
// Searches again unless the project is current and has `path`, which may be NULL. Programs from
// before may then be gone.
void lsp_project_update(LspProject *project, const char *path);
void lsp_project_free(LspProject *project);
// False, with the reason in `why_not`, if a limit has cut off part of the project itself. No edit
// across the project can then be trusted.
bool lsp_project_is_whole(const LspProject *project, Buffer *why_not);
// Likewise, if a limit has left some place unsearched that is not known to belong to the project.
bool lsp_search_was_whole(const LspProject *project, Buffer *why_not);

// Appends the programs that read the file, or that the script tests, unless the list has them. The
// one that speaks for the file comes first.
void lsp_find_programs(LspProject *project, const char *path, LspProgramList *programs);
// That first one, freshly built; or NULL if the file is in no language of ours.
LspProgram *lsp_program_of(LspProject *project, const char *path);
// Adds the files that the built program would include, but for a false IF or the like.
void lsp_find_skipped_files(const LspProject *project, const LspProgram *program, LspPaths *paths);
// The declared program that is the same as `named`, or NULL.
LspProgram *lsp_declared_program(const LspProject *project, const LspProgram *named);

// lsp_build and lsp_survey, but each program's files are looked at only once in a turn. So a survey
// lasts through its turn, even if the disk changes meanwhile.
void lsp_build_in(const LspProject *project, LspProgram *program);
const LspSurvey *lsp_survey_of(const LspProject *project, LspProgram *program);

#endif
