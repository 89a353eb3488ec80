#include "editor/lsp/project/project.h"

#include "common/files/include.h"
#include "common/files/path.h"
#include "common/text/search.h"
#include "editor/lsp/project/makefile.h"
#include "editor/lsp/project/scripts.h"
#include "editor/lsp/project/search.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef LIST(LspProjectFile *) FileList;

// What follows the first word in the text that could include a file, or NULL.
static const char *after_include_word(const char *text, size_t length) {
    static const char *const words[] = {"include", "maclib"};
    for (size_t at = 2; at < length; at++) {
        for (size_t i = 0; (text[at] | ' ') == 'c' && i < COUNT_OF(words); i++) {
            if (length - at + 2 >= strlen(words[i]) &&
                strncasecmp(text + at - 2, words[i], strlen(words[i])) == 0) {
                return text + at - 2 + strlen(words[i]);
            }
        }
    }
    return NULL;
}

bool lsp_may_include(const char *text, size_t length) {
    return after_include_word(text, length) != NULL;
}

void lsp_project_disturb(LspProject *project) {
    project->is_current = false;
    project->epoch++;
}

void lsp_build_in(const LspProject *project, LspProgram *program) {
    if (program->built_in_turn != project->turn) {
        program->built_in_turn = project->turn;
        lsp_build(program, &project->texts, project->epoch + 1, project->is_thorough);
    }
}

const LspSurvey *lsp_survey_of(const LspProject *project, LspProgram *program) {
    if (program->surveyed_in_turn != project->turn) {
        program->surveyed_in_turn = project->turn;
        lsp_build_in(project, program);
        lsp_survey(program, &project->texts);
    }
    return program->survey;
}

static int compare_with_file(const void *path, const void *file) {
    return strcmp(path, ((const LspProjectFile *)file)->path);
}

static LspProjectFile *file_at(const LspProject *project, const char *path) {
    return project->files.count ? bsearch(path, project->files.items, project->files.count,
                                          sizeof(LspProjectFile), compare_with_file)
                                : NULL;
}

static void free_file(LspProjectFile *file) {
    free(file->path);
    free(file->passed_limit);
    buffer_free(&file->include_lines);
    lsp_programs_free(&file->declared);
    if (file->alone) {
        lsp_program_free(file->alone);
    }
}

static void read_script(const FileProvider *provider, LspProjectFile *file) {
    Context unheard = {.provider = provider};
    TestScript script;
    lsp_read_script(&unheard, file->path, &script);
    for (size_t i = 0; i < script.suites.count && i < LSP_SUITE_LIMIT; i++) {
        lsp_programs_of_suite(&unheard, &script.suites.items[i], &file->declared);
    }
    if (script.suites.count > LSP_SUITE_LIMIT) {
        file->passed_limit = format_string("%d `program` lines", LSP_SUITE_LIMIT);
    }
    if (script.suites.count == 0) {
        lsp_programs_of_request(&(LoadRequest){0}, unheard.warning_policies, &file->declared);
    }
    script_free(&script);
    context_free(&unheard);
}

static void read_file(LspProject *project, LspProjectFile *file) {
    const FileProvider *provider = &project->texts.provider;
    lsp_programs_free(&file->declared);
    buffer_truncate(&file->include_lines, 0);
    free(file->passed_limit);
    file->passed_limit = NULL;
    if (file->language == LSP_MAKEFILE) {
        file->passed_limit = lsp_programs_of_makefile(provider, file->path, &file->declared);
    } else if (file->language == LSP_SCRIPT) {
        read_script(provider, file);
    } else if (file->language != LSP_OTHER) {
        LspText *text = lsp_text_new(provider, file->path);
        for (uint32_t number = 1; number <= text->starts.count; number++) {
            const LspLine line = lsp_line(text, number);
            const char *rest = after_include_word(line.text, line.length);
            if (rest && !memchr(line.text, ';', (size_t)(rest - line.text))) {
                buffer_printf(&file->include_lines, " %.*s\n", (int)strcspn(rest, "\r\n"), rest);
            }
        }
        lsp_text_free(text);
    }
}

LspProgram *lsp_declared_program(const LspProject *project, const LspProgram *named) {
    for (size_t i = 0; i < project->declared.count; i++) {
        if (lsp_is_same_program(project->declared.items[i], named)) {
            return project->declared.items[i];
        }
    }
    return NULL;
}

static void gather_programs(LspProject *project, LspLanguage language) {
    for (size_t i = 0; i < project->files.count; i++) {
        const LspProjectFile *file = &project->files.items[i];
        for (size_t j = 0; file->language == language && j < file->declared.count; j++) {
            LspProgram *own = file->declared.items[j];
            LspProgram *same = lsp_declared_program(project, own);
            if (!same) {
                same = own;
                lsp_paths_free(&own->scripts);
                LIST_APPEND(&project->declared, own);
            }
            if (language == LSP_SCRIPT) {
                // Without scripts, its build kept no symbols.
                same->built_stamp = same->symbols.count || same->has_errors ? same->built_stamp : 0;
                lsp_paths_add(&same->scripts, file->path);
            }
        }
    }
}

void lsp_project_update(LspProject *project, const char *path) {
    if (project->is_current && (!path || file_at(project, path))) {
        return;
    }
    LspPaths found = {0};
    lsp_search_files(project, path, &found);
    LspProjectFile *files = allocate(found.count, sizeof *files);
    bool has_other_files = found.count != project->files.count;
    for (size_t i = 0; i < found.count; i++) {
        LspProjectFile *known = file_at(project, found.items[i]);
        has_other_files |= !known;
        if (known) {
            files[i] = *known;
            *known = (LspProjectFile){known->path};
        }
        files[i].path = found.items[i];
    }
    for (size_t i = 0; i < project->files.count; i++) {
        free_file(&project->files.items[i]);
    }
    free(project->files.items);
    free((void *)found.items);
    project->files.items = files;
    project->files.count = found.count;
    project->epoch += has_other_files;
    for (LspProjectFile *file = files; file < files + found.count; file++) {
        const LspText *text = lsp_open_text(&project->texts, file->path);
        file->language = text ? text->language : lsp_language_of_path(file->path);
        // A Makefile's meaning may rest on other files.
        const uint64_t stamp = lsp_stamp(&project->texts, file->path) +
                               (file->language == LSP_MAKEFILE ? project->epoch << 32 : 0);
        if (stamp != file->stamp) {
            file->stamp = stamp;
            read_file(project, file);
        }
    }
    project->declared.count = 0;
    gather_programs(project, LSP_MAKEFILE);
    gather_programs(project, LSP_SCRIPT);
    project->search_count++;
    project->turn++;
    project->is_current = true;
}

void lsp_project_free(LspProject *project) {
    for (size_t i = 0; i < project->files.count; i++) {
        free_file(&project->files.items[i]);
    }
    free(project->files.items);
    free((void *)project->declared.items);
    free(project->deep_folder);
    lsp_paths_free(&project->roots);
    lsp_texts_free(&project->texts);
}

// A Makefile in which no command of sorc was seen is most likely that of something else.
static bool append_cut_file(const LspProject *project, bool has_programs, Buffer *out) {
    for (size_t i = 0; i < project->files.count; i++) {
        const LspProjectFile *file = &project->files.items[i];
        if (file->passed_limit && (file->declared.count > 0) == has_programs) {
            buffer_printf(out, "%s passes the limit of %s", file->path, file->passed_limit);
            return true;
        }
    }
    return false;
}

bool lsp_project_is_whole(const LspProject *project, Buffer *why_not) {
    if (project->has_passed_over) {
        buffer_printf(why_not, "more than the limit of %d sources include a file that would change",
                      LSP_INCLUDER_LIMIT);
    } else if (project->has_lost_text) {
        buffer_printf(why_not,
                      "the editor has passed the limit of %d open files; restart it with fewer",
                      LSP_OPEN_LIMIT);
    } else {
        return !append_cut_file(project, true, why_not);
    }
    return false;
}

bool lsp_search_was_whole(const LspProject *project, Buffer *why_not) {
    if (project->is_cut_short) {
        buffer_printf(why_not, LSP_SEARCH_CUT_SHORT, LSP_PROJECT_FILE_LIMIT,
                      LSP_FOLDER_ENTRY_LIMIT);
    } else if (project->deep_folder) {
        buffer_printf(why_not, "%s lies deeper than the limit of %d folders", project->deep_folder,
                      LSP_FOLDER_DEPTH_LIMIT);
    } else if (project->has_lost_root) {
        buffer_printf(why_not, "the editor has passed the limit of %d folders", LSP_ROOT_LIMIT);
    } else {
        return !append_cut_file(project, false, why_not);
    }
    return false;
}

// The nearest Makefile above the file that has a command for sorc, or NULL.
static const LspProjectFile *makefile_above(const LspProject *project, const char *path) {
    const LspProjectFile *nearest = NULL;
    for (size_t i = 0; i < project->files.count; i++) {
        const LspProjectFile *file = &project->files.items[i];
        const size_t length = (size_t)(path_name(file->path) - file->path);
        if (file->language == LSP_MAKEFILE && file->declared.count > 0 &&
            strncmp(path, file->path, length) == 0 &&
            (!nearest || length > (size_t)(path_name(nearest->path) - nearest->path))) {
            nearest = file;
        }
    }
    return nearest;
}

// It takes the options of the nearest Makefile's first command.
static LspProgram *program_alone(LspProject *project, LspProjectFile *file) {
    if (file->alone && file->alone->checked_in == project->search_count) {
        return file->alone;
    }
    const LspProjectFile *makefile = makefile_above(project, file->path);
    const LspProgram *model = makefile ? makefile->declared.items[0] : project->defaults;
    LspProgram *program = lsp_program_new(&model->request, model->warning_policies);
    lsp_program_add_source(program, file->path, file->language == LSP_BASIC);
    LspProgram *spare = file->alone;
    if (spare && strcmp(spare->key, program->key) == 0) {
        memcpy(spare->warning_policies, model->warning_policies, sizeof spare->warning_policies);
        spare = program;
    } else {
        file->alone = program;
    }
    if (spare) {
        lsp_program_free(spare);
    }
    return file->alone;
}

// Between two searches, what a program read in its last build will do.
static bool reads(LspProject *project, LspProgram *program, const char *path) {
    if (program->checked_in != project->search_count) {
        program->checked_in = project->search_count;
        lsp_build_in(project, program);
    }
    return lsp_paths_have(&program->inputs, path);
}

static bool is_listed(const FileList *list, const LspProjectFile *file) {
    for (size_t i = 0; i < list->count; i++) {
        if (list->items[i] == file) {
            return true;
        }
    }
    return false;
}

// Whether the text has the name as a whole word, in any letter case.
static bool mentions(const char *text, const char *name) {
    for (const char *at = text; *name && (at = text_find_any_case(at, name)); at++) {
        if (at > text && strchr(" \t\"'</\\", at[-1]) && strchr(" \t\"'>.;\n", at[strlen(name)])) {
            return true;
        }
    }
    return false;
}

// The file, and each source whose INCLUDE lines mention one that is in the list.
static FileList possible_includers(LspProject *project, LspProjectFile *file) {
    FileList list = {0};
    LIST_APPEND(&list, file);
    for (size_t next = 0; next < list.count; next++) {
        const char *name = path_name(list.items[next]->path);
        char *stem = copy_substring(name, strcspn(name + !!*name, ".") + !!*name);
        for (size_t i = 0; i < project->files.count; i++) {
            LspProjectFile *other = &project->files.items[i];
            if (!other->include_lines.length ||
                !mentions(buffer_text(&other->include_lines), stem) || is_listed(&list, other)) {
                continue;
            }
            if (list.count > LSP_INCLUDER_LIMIT) {
                project->has_passed_over = true;
                break;
            }
            LIST_APPEND(&list, other);
        }
        free(stem);
    }
    return list;
}

static void add_program(LspProgramList *programs, LspProgram *program) {
    for (size_t i = 0; i < programs->count; i++) {
        if (programs->items[i] == program) {
            return;
        }
    }
    LIST_APPEND(programs, program);
}

// A Makefile's program is always tried, since a macro may make the name of what it includes.
static bool may_read(const LspProgram *program, const FileList *includers,
                     const LspProjectFile *makefile) {
    bool found = makefile && strcmp(makefile->declared.items[0]->key, program->key) == 0;
    for (size_t i = 0; !found && i < includers->count; i++) {
        found = lsp_has_source(program, includers->items[i]->path);
    }
    return found;
}

static bool is_read_by_any(const LspProgramList *programs, const char *path) {
    for (size_t i = 0; i < programs->count; i++) {
        if (lsp_paths_have(&programs->items[i]->inputs, path)) {
            return true;
        }
    }
    return false;
}

// Of sources that include one another, only the outermost is a program.
static void add_outermost(const LspProgramList *sources, LspProgramList *found) {
    for (size_t i = 0; i < sources->count; i++) {
        LspProgram *source = sources->items[i];
        bool is_included = false;
        for (size_t j = 0; j < sources->count; j++) {
            const LspProgram *other = sources->items[j];
            is_included |= lsp_paths_have(&other->inputs, lsp_main_source(source)) &&
                           !lsp_paths_have(&source->inputs, lsp_main_source(other));
        }
        if (!is_included) {
            LIST_APPEND(found, source);
        }
    }
}

static void find_readers(LspProject *project, LspProjectFile *file, bool wants_all,
                         LspProgramList *found) {
    FileList includers = possible_includers(project, file);
    const LspProjectFile *makefile = makefile_above(project, file->path);
    for (size_t i = 0; i < project->declared.count && (wants_all || !found->count); i++) {
        LspProgram *program = project->declared.items[i];
        if (may_read(program, &includers, makefile) && reads(project, program, file->path)) {
            LIST_APPEND(found, program);
        }
    }
    LspProgramList sources = {0};
    for (size_t i = 0; i < includers.count && (wants_all || !found->count); i++) {
        LspProjectFile *source = includers.items[i];
        if (source->language != LSP_OTHER && !is_read_by_any(found, source->path) &&
            reads(project, program_alone(project, source), file->path)) {
            LIST_APPEND(&sources, source->alone);
        }
    }
    add_outermost(&sources, found);
    // Three files that include each other in a ring have no outermost.
    if (!found->count && sources.count) {
        LIST_APPEND(found, sources.items[0]);
    }
    free((void *)sources.items);
    free((void *)includers.items);
}

static void find_programs(LspProject *project, const char *path, bool wants_all,
                          LspProgramList *programs) {
    // An included file may have any name, and lie anywhere.
    char *own_path = copy_string(path);
    LspProjectFile outsider = {own_path};
    LspProjectFile *file = file_at(project, path);
    file = file ? file : &outsider;
    LspProgramList found = {0};
    for (size_t i = 0; file->language == LSP_SCRIPT && i < file->declared.count; i++) {
        add_program(programs, lsp_declared_program(project, file->declared.items[i]));
    }
    if (file->language != LSP_SCRIPT && file->language != LSP_MAKEFILE) {
        find_readers(project, file, wants_all, &found);
    }
    for (size_t i = 0; i < found.count; i++) {
        add_program(programs, found.items[i]);
    }
    free((void *)found.items);
    free(own_path);
}

void lsp_find_programs(LspProject *project, const char *path, LspProgramList *programs) {
    find_programs(project, path, true, programs);
}

LspProgram *lsp_program_of(LspProject *project, const char *path) {
    LspProgramList found = {0};
    find_programs(project, path, false, &found);
    LspProgram *program = found.count ? found.items[0] : NULL;
    if (program) {
        lsp_build_in(project, program);
    }
    free((void *)found.items);
    return program;
}

// `operand` is what follows the word INCLUDE. A new string, or NULL.
static char *included_path(const LspProject *project, const LspProgram *program,
                           const char *includer, const char *operand) {
    static const char *const extensions[] = {".asm", ".inc", ".lib", ".mac", ".z80", NULL};
    operand += strspn(operand, " \t");
    const bool is_quoted = *operand && strchr("\"'<", *operand);
    operand += is_quoted;
    char *name = copy_substring(operand, strcspn(operand, is_quoted ? "\"'>\n" : " \t,;\n"));
    IncludeSearch search = {&project->texts.provider,
                            includer,
                            lsp_main_source(program),
                            program->request.include_folders.items,
                            program->request.include_folders.count,
                            extensions};
    char *found = *name ? include_find(&search, name) : NULL;
    char *path = found && !lsp_paths_have(&program->inputs, found) ? lsp_real_path(found) : NULL;
    free(found);
    free(name);
    return path;
}

void lsp_find_skipped_files(const LspProject *project, const LspProgram *program, LspPaths *paths) {
    const LspPaths *inputs = &program->inputs;
    for (size_t i = 0; i < inputs->count + paths->count; i++) {
        const LspProjectFile *file = file_at(
            project, i < inputs->count ? inputs->items[i] : paths->items[i - inputs->count]);
        const char *line = file ? buffer_text(&file->include_lines) : "";
        for (; *line; line = strchr(line, '\n') + 1) {
            char *path = included_path(project, program, file->path, line);
            if (path && !lsp_paths_have(inputs, path)) {
                lsp_paths_add(paths, path);
            }
            free(path);
        }
    }
}
