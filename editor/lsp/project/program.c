#include "editor/lsp/project/program.h"

#include "common/files/path.h"
#include "common/text/text.h"
#include "editor/lsp/project/scripts.h"
#include "firmware/firmware.h"
#include "load/builder.h"
#include "load/carried_code.h"

#include <stdlib.h>
#include <string.h>

// Each part is written with its length, so that no two lists give one key.
static void add_to_key(LspProgram *program, char kind, const char *text) {
    char *key = format_string("%s%c%zu:%s", program->key, kind, strlen(text), text);
    free(program->key);
    program->key = key;
}

static void keep(LspProgram *program, LoadStrings *list, char kind, char *text) {
    LIST_APPEND(&program->strings, text);
    LIST_APPEND(list, text);
    add_to_key(program, kind, text);
}

LspProgram *lsp_program_new(const LoadRequest *request, const WarningPolicy *policies) {
    LspProgram *program = allocate(1, sizeof *program);
    program->pictures = allocate(1, sizeof *program->pictures);
    LoadRequest *own = &program->request;
    *own = (LoadRequest){.dialect = request->dialect,
                         .crunch = request->crunch,
                         .load = request->load,
                         .ram_size = request->ram_size};
    program->key =
        format_string("%d,%d,%u,%u", own->dialect, own->crunch, own->load.address, own->ram_size);
    program->has_other_names = request->symbol_files.count > 0;
    memcpy(program->warning_policies, policies, sizeof program->warning_policies);
    for (size_t i = 0; i < request->include_folders.count; i++) {
        keep(program, &own->include_folders, 'I', lsp_real_path(request->include_folders.items[i]));
    }
    for (size_t i = 0; i < request->definitions.count; i++) {
        keep(program, &own->definitions, 'D', copy_string(request->definitions.items[i]));
    }
    return program;
}

void lsp_program_add_source(LspProgram *program, const char *path, bool is_basic) {
    if (is_basic) {
        free(program->basic);
        program->basic = lsp_real_path(path);
        add_to_key(program, 'B', program->basic);
    } else {
        keep(program, &program->request.paths, 'A', lsp_real_path(path));
    }
}

static void add_any_input(LspProgram *program, const char *path) {
    const LspLanguage language = lsp_language_of_path(path);
    if (language == LSP_ASSEMBLY || language == LSP_BASIC) {
        lsp_program_add_source(program, path, language == LSP_BASIC);
    } else {
        program->has_other_names = true;
        program->has_c |= path_has_extension(path, "c");
        add_to_key(program, 'O', path);
    }
}

// A built file may be tested with the names of its source, or those that the Makefile wrote.
static void add_symbol_file(LspProgram *program, const char *built, const char *path) {
    if (lsp_language_of_path(path) == LSP_ASSEMBLY) {
        program->request.load = path_has_extension(built, "com") ? (LoadAddress){true, CPM_START}
                                                                 : program->request.load;
        lsp_program_add_source(program, path, false);
    } else {
        program->symbol_file = lsp_real_path(path);
        add_to_key(program, 'S', program->symbol_file);
    }
}

void lsp_programs_of_request(const LoadRequest *request, const WarningPolicy *policies,
                             LspProgramList *programs) {
    const char *const *paths = request->paths.items;
    const size_t count = request->paths.count;
    const bool is_pair = count == 2 && (lsp_language_of_path(paths[0]) == LSP_BASIC) !=
                                           (lsp_language_of_path(paths[1]) == LSP_BASIC);
    bool has_c = false;
    for (size_t i = 0; i < count; i++) {
        has_c |= path_has_extension(paths[i], "c");
    }
    const size_t each = request->link || is_pair || has_c ? count : 1;
    size_t next = 0;
    do {
        LspProgram *program = lsp_program_new(request, policies);
        for (const size_t end = next + each; next < end && next < count; next++) {
            add_any_input(program, paths[next]);
        }
        if (request->with && program->basic) {
            add_any_input(program, request->with);
        }
        if (count == 1 && request->symbol_files.count == 1 && !lsp_main_source(program) && !has_c) {
            add_symbol_file(program, paths[0], request->symbol_files.items[0]);
        }
        LIST_APPEND(programs, program);
    } while (next < count);
}

void lsp_program_free(LspProgram *program) {
    free(program->key);
    free(program->symbol_file);
    free(program->basic);
    load_request_free(&program->request);
    lsp_paths_free(&program->strings);
    lsp_paths_free(&program->scripts);
    lsp_paths_free(&program->inputs);
    diagnostics_free(&program->diagnostics);
    symbols_free(&program->symbols);
    lsp_survey_free(program->survey);
    picture_cache_free(program->pictures);
    free(program->pictures);
    free(program);
}

void lsp_programs_free(LspProgramList *programs) {
    for (size_t i = 0; i < programs->count; i++) {
        lsp_program_free(programs->items[i]);
    }
    free((void *)programs->items);
    *programs = (LspProgramList){0};
}

bool lsp_is_same_program(const LspProgram *program, const LspProgram *named) {
    return strcmp(program->key, named->key) == 0 ||
           (!lsp_main_source(named) && named->symbol_file && program->symbol_file &&
            strcmp(program->symbol_file, named->symbol_file) == 0);
}

const char *lsp_main_source(const LspProgram *program) {
    const LoadStrings *modules = &program->request.paths;
    return program->basic ? program->basic : modules->count ? modules->items[0] : NULL;
}

bool lsp_has_source(const LspProgram *program, const char *path) {
    for (size_t i = 0; i < program->request.paths.count; i++) {
        if (strcmp(program->request.paths.items[i], path) == 0) {
            return true;
        }
    }
    return program->basic && strcmp(program->basic, path) == 0;
}

static Context context_for(const LspProgram *program, const FileProvider *provider,
                           DiagnosticList *diagnostics) {
    Context context = {.sink = sink_into_list(diagnostics), .provider = provider};
    memcpy(context.warning_policies, program->warning_policies, sizeof context.warning_policies);
    return context;
}

// A pipe or a device might never end.
static bool is_readable(Context *context, const char *path) {
    return provider_find(context->provider, path) || identity_of_path(path).kind != FILE_STREAM ||
           report_error(context, in_file(path), "this is not a plain file");
}

static Image *assemble(Context *context, const LspProgram *program, const AsmOptions *options) {
    const LoadStrings *paths = &program->request.paths;
    AsmSource *sources = allocate(paths->count, sizeof *sources);
    bool ok = paths->count > 0;
    for (size_t i = 0; ok && i < paths->count; i++) {
        sources[i].path = paths->items[i];
        ok = is_readable(context, paths->items[i]);
    }
    AsmOptions with_cache = *options;
    with_cache.pictures = program->pictures;
    with_cache.lacks_modules = program->has_c;
    const char *basic = program->basic;
    const LoadStrings basic_paths = {.items = &basic, .count = basic != NULL};
    Image *image = ok ? load_assemble_carried(context, &program->request, &basic_paths, sources,
                                              paths->count, &with_cache)
                      : NULL;
    free(sources);
    return image;
}

// While the assembly has errors, one RET with its symbols lets BASIC be checked all the same.
static Image *stand_in_for(const LspProgram *program, const SymbolList *symbols) {
    Image *code = image_new(IMAGE_CODE, program->request.paths.items[0]);
    image_put(code, 0, (const uint8_t[]){0xC9}, 1);
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        symbols_add(&code->symbols, symbol->name, symbol->value, symbol->kind);
    }
    return code;
}

static BasicOptions basic_options_for(const LspProgram *program, const Image *code) {
    const LoadRequest *request = &program->request;
    return (BasicOptions){.crunch = request->crunch,
                          .code = code,
                          .ram_size = request->ram_size,
                          .check = true,
                          .font = firmware_chargen.bytes,
                          .pictures = program->pictures,
                          .include_folders = request->include_folders.items,
                          .include_folder_count = request->include_folders.count};
}

static uint64_t stamp_of(const LspPaths *paths, const LspTexts *texts, uint64_t stamp) {
    for (size_t i = 0; i < paths->count; i++) {
        stamp = (stamp ^ stamp >> 29) * UINT64_C(0x9E3779B97F4A7C15) +
                lsp_stamp(texts, paths->items[i]) + 1;
    }
    return stamp;
}

// An error may stop a build before an INCLUDE. The file is no less a part of the program for that.
static void note_inputs(LspProgram *program, const Context *context) {
    if (!program->has_errors) {
        lsp_paths_free(&program->inputs);
    }
    for (size_t i = 0; i < program->request.paths.count; i++) {
        lsp_paths_add(&program->inputs, program->request.paths.items[i]);
    }
    if (program->basic) {
        lsp_paths_add(&program->inputs, program->basic);
    }
    for (size_t i = 0; i < context->inputs.count; i++) {
        if (!lsp_paths_have(&program->inputs, context->inputs.items[i].path)) {
            char *path = lsp_real_path(context->inputs.items[i].path);
            lsp_paths_add(&program->inputs, path);
            free(path);
        }
    }
}

static void build_basic(Context *context, const LspProgram *program, const Image *code) {
    Buffer text = {0};
    if (is_readable(context, program->basic) && text_read(context, program->basic, &text)) {
        const BasicOptions options = basic_options_for(program, code);
        image_free(basic_compile(context, program->basic, &text, &options));
    }
    buffer_free(&text);
}

void lsp_build(LspProgram *program, const LspTexts *texts, uint64_t epoch, bool is_thorough) {
    if (program->built_stamp == stamp_of(&program->inputs, texts, epoch)) {
        return;
    }
    diagnostics_free(&program->diagnostics);
    symbols_free(&program->symbols);
    picture_cache_trim(program->pictures);
    Context context = context_for(program, &texts->provider, &program->diagnostics);
    context.sink.takes_cures = true;
    AsmOutline outline = {0};
    AsmOptions options = load_asm_options(&program->request);
    options.is_hurried = !is_thorough;
    options.omits_symbols = !program->basic && program->scripts.count == 0;
    options.outline = program->basic ? &outline : NULL;
    Image *code = assemble(&context, program, &options);
    if (program->basic) {
        if (program->request.paths.count > 0 && (!code || image_extent(code).end == 0)) {
            image_free(code);
            code = stand_in_for(program, &outline.symbols);
        }
        build_basic(&context, program, code);
    }
    if (code) {
        program->symbols = code->symbols;
        code->symbols = (SymbolList){0};
    }
    program->has_errors = context.error_count > 0;
    note_inputs(program, &context);
    program->built_stamp = stamp_of(&program->inputs, texts, epoch);
    image_free(code);
    asm_outline_free(&outline);
    context_free(&context);
}

static void survey_basic(Context *context, const LspProgram *program, LspSurvey *survey,
                         uint16_t first, uint16_t step) {
    const AsmOutline *outline = &survey->outline;
    Image *code = program->request.paths.count ? stand_in_for(program, &outline->symbols) : NULL;
    uint32_t *names = allocate(outline->sources.count, sizeof *names);
    for (size_t i = 0; i < outline->sources.count; i++) {
        names[i] = outline->sources.items[i].name;
    }
    BasicOptions options = basic_options_for(program, code);
    options.renumber_first = first;
    options.renumber_step = step;
    Buffer text = {0};
    if (is_readable(context, program->basic) && text_read(context, program->basic, &text)) {
        survey->basic =
            basic_survey(context, program->basic, &text, &options, names, &survey->index);
    }
    buffer_free(&text);
    free(names);
    image_free(code);
}

static void make_paths_real(const LspProgram *program, char **paths, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!lsp_paths_have(&program->inputs, paths[i])) {
            char *real = lsp_real_path(paths[i]);
            free(paths[i]);
            paths[i] = real;
        }
    }
}

// Two spellings of one path must become one file.
static void merge_files(LspSurvey *survey) {
    NameIndex *index = &survey->index;
    uint32_t *first = allocate(index->files.count, sizeof *first);
    for (size_t i = 0; i < index->files.count; i++) {
        first[i] = lsp_file_in(survey, index->files.items[i]);
    }
    for (size_t i = 0; i < index->words.count; i++) {
        index->words.items[i].file = first[index->words.items[i].file];
    }
    free(first);
}

LspSurvey *lsp_survey_new(const LspProgram *program, const FileProvider *provider, uint16_t first,
                          uint16_t step) {
    LspSurvey *survey = allocate(1, sizeof *survey);
    Context context = context_for(program, provider, &survey->errors);
    AsmOptions options = load_asm_options(&program->request);
    options.omits_symbols = options.is_hurried = true;
    options.outline = &survey->outline;
    options.names = &survey->index;
    image_free(assemble(&context, program, &options));
    survey->error_count = context.error_count;
    if (program->basic) {
        survey_basic(&context, program, survey, first, step);
    }
    survey->own_name_count = survey->index.names.count;
    lsp_index_scripts(program, provider, survey);
    make_paths_real(program, survey->index.files.items, survey->index.files.count);
    make_paths_real(program, survey->outline.map.files.items, survey->outline.map.files.count);
    merge_files(survey);
    name_index_finish(&survey->index);
    context_free(&context);
    return survey;
}

const LspSurvey *lsp_survey(LspProgram *program, const LspTexts *texts) {
    const uint64_t stamp = stamp_of(&program->scripts, texts, program->built_stamp);
    if (!program->survey || program->surveyed_stamp != stamp) {
        lsp_survey_free(program->survey);
        program->survey = lsp_survey_new(program, &texts->provider, 0, 0);
        program->surveyed_stamp = stamp;
    }
    return program->survey;
}

void lsp_survey_free(LspSurvey *survey) {
    if (survey) {
        name_index_free(&survey->index);
        asm_outline_free(&survey->outline);
        basic_survey_free(&survey->basic);
        diagnostics_free(&survey->errors);
        free(survey);
    }
}

uint32_t lsp_file_in(const LspSurvey *survey, const char *path) {
    for (uint32_t i = 0; i < survey->index.files.count; i++) {
        if (strcmp(survey->index.files.items[i], path) == 0) {
            return i;
        }
    }
    return UINT32_MAX;
}
