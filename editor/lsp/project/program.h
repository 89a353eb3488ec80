// A program: sources that are built together, and their options. It keeps what its last build
// found, and builds again only when one of its files has changed.
#ifndef EDITOR_LSP_PROJECT_PROGRAM_H
#define EDITOR_LSP_PROJECT_PROGRAM_H

#include "basic/survey.h"
#include "editor/lsp/project/texts.h"
#include "load/request.h"

// All that an editor can ask about a program. Its paths are real ones (paths.h).
typedef struct {
    NameIndex index;
    size_t own_name_count; // the names after these are sorcerer.inc's, for its scripts alone
    AsmOutline outline;
    BasicSurvey basic;
    DiagnosticList errors; // and warnings, of the assembly
    uint32_t error_count;  // likewise
} LspSurvey;

typedef struct {
    char *key;           // equal for programs that build alike
    LoadRequest request; // its paths are the modules of assembly, if there are any
    char *basic;         // the BASIC source that carries them, or NULL
    LspPaths strings;    // which the request borrows
    WarningPolicy warning_policies[WARNING_COUNT];
    bool has_other_names; // from a file that is no source
    bool has_c;           // which is not read; its assembly modules are
    char *symbol_file;    // that its Makefile writes, or that its script's `program` line reads
    LspPaths scripts;     // that test it

    LspPaths inputs; // every file that it read
    DiagnosticList diagnostics;
    bool has_errors;
    SymbolList symbols; // only if it has scripts or BASIC
    uint64_t built_stamp, surveyed_stamp;
    uint64_t checked_in, built_in_turn, surveyed_in_turn; // for project.c
    LspSurvey *survey;
    PictureCache *pictures; // so that a photograph is not fitted again at every key
} LspProgram;

typedef LIST(LspProgram *) LspProgramList;

// A program with the options of `request` and the warning policies, but no sources yet.
NEVER_NULL LspProgram *lsp_program_new(const LoadRequest *request, const WarningPolicy *policies);
// A path that is not BASIC is a module of assembly.
void lsp_program_add_source(LspProgram *program, const char *path, bool is_basic);
// Appends what `sorc run` would make of the request's paths: at least one program.
void lsp_programs_of_request(const LoadRequest *request, const WarningPolicy *policies,
                             LspProgramList *programs);
void lsp_program_free(LspProgram *program);
// Frees the programs too.
void lsp_programs_free(LspProgramList *programs);

// Whether `program` is what a script's line has `named`, by its sources or by its symbol file.
bool lsp_is_same_program(const LspProgram *program, const LspProgram *named);
// Where messages about the whole program go; NULL if it has no source.
const char *lsp_main_source(const LspProgram *program);
bool lsp_has_source(const LspProgram *program, const char *path);

// `epoch` is a number that changes when files may have come or gone. A thorough build also looks
// for a dialect that would mend the errors.
void lsp_build(LspProgram *program, const LspTexts *texts, uint64_t epoch, bool is_thorough);
// For a program that has been built. It lasts until a file of the program changes.
const LspSurvey *lsp_survey(LspProgram *program, const LspTexts *texts);

// A survey of other texts. Unless `step` is 0, it finds new numbers for BASIC's lines.
NEVER_NULL LspSurvey *lsp_survey_new(const LspProgram *program, const FileProvider *provider,
                                     uint16_t first, uint16_t step);
// Takes NULL too.
void lsp_survey_free(LspSurvey *survey);
// The file's index in the survey's names, or UINT32_MAX.
uint32_t lsp_file_in(const LspSurvey *survey, const char *path);

#endif
