#include "editor/lsp/project/scripts.h"

#include "asm/symbols/symbols.h"
#include "common/text/search.h"
#include "common/text/text.h"
#include "firmware/firmware.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/test_runner/program_line.h"
#include "load/carried_code.h"
#include "load/firmware_symbols.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define SYMBOL_PREFIX "symbol."

// A walk through the operands of one suite.
typedef struct Walk Walk;
struct Walk {
    const ScriptSuite *suite;
    void (*take_name)(Walk *walk, const char *name, Location where);
    void (*take_variable)(Walk *walk, const ScriptOperand *operand); // may be NULL
    const ScriptTest *test;                                          // NULL before the first
    bool is_routine; // the name is all that a `call` calls
};

void lsp_read_script(Context *context, const char *path, TestScript *script) {
    Buffer text = {0};
    *script = (TestScript){0};
    if (text_read(context, path, &text)) {
        script_parse(context, path, &text, script);
    }
    buffer_free(&text);
}

void lsp_programs_of_suite(Context *context, const ScriptSuite *suite, LspProgramList *programs) {
    DiagnosticList errors = {0};
    Context reader = context_apart(context, sink_into_list(&errors));
    ProgramLine line;
    program_line_read(&reader, suite, &(LoadRequest){0}, &line);
    lsp_programs_of_request(&line.request, reader.warning_policies, programs);
    for (size_t i = 0; i < errors.count; i++) {
        emit_error(context, suite->where, "%s", errors.items[i].text);
    }
    program_line_free(&line);
    diagnostics_free(&errors);
}

static bool has_column(const ScriptTest *test, const char *name) {
    const char *rest = name_after_prefix(name, "column.");
    for (size_t i = 0; i < test->columns.count; i++) {
        if (strcasecmp(test->columns.items[i].text, rest ? rest : name) == 0) {
            return true;
        }
    }
    return false;
}

// The actions before the first test run in every test, and so see the columns of each.
static bool is_column(const Walk *walk, const char *name) {
    bool found = walk->test && has_column(walk->test, name);
    for (size_t i = 0; !walk->test && !found && i < walk->suite->tests.count; i++) {
        found = has_column(&walk->suite->tests.items[i], name);
    }
    return found;
}

static void visit_name(void *target, const char *name, Location where) {
    Walk *walk = target;
    if (!is_column(walk, name)) {
        walk->take_name(walk, name, where);
    }
}

static void walk_operands(Walk *walk, const ScriptOperandList *operands, bool is_call) {
    for (size_t i = 0; i < operands->count; i++) {
        const ScriptOperand *operand = &operands->items[i];
        walk->is_routine = is_call && i == 0 && !strpbrk(operand->text, " +-*(");
        if (operand->expression) {
            expression_each_name(operand->expression, visit_name, walk);
        }
    }
}

static void walk_actions(Walk *walk, const ScriptActionList *actions) {
    for (size_t i = 0; i < actions->count; i++) {
        const ScriptAction *action = &actions->items[i];
        if (action->kind == EXPECT_VARIABLE && walk->take_variable) {
            walk->take_variable(walk, &action->operands.items[0]);
        }
        walk_operands(walk, &action->operands, action->kind == ACTION_CALL);
    }
}

static void walk_suite(Walk *walk) {
    static const ScriptTest no_columns;
    walk->test = NULL;
    walk_actions(walk, &walk->suite->prelude);
    for (size_t i = 0; i < walk->suite->tests.count; i++) {
        const ScriptTest *test = walk->test = &walk->suite->tests.items[i];
        walk_actions(walk, &test->actions);
        // A case's values cannot name its columns.
        walk->test = &no_columns;
        for (size_t j = 0; j < test->cases.count; j++) {
            walk_operands(walk, &test->cases.items[j], false);
        }
    }
}

// The names of a machine that has been run, and of these symbols.
static MachineScope scope_after_run(const Machine *machine, const SymbolList *symbols) {
    return (MachineScope){machine, symbols, .has_cycles = true, .has_stack_depth = true};
}

typedef struct {
    Walk walk;
    LspSurvey *survey;
    const Machine *machine;
    AsmOutline firmware; // empty until a script seems to use a name of sorcerer.inc
    uint32_t file;
    const LspText *original;
} Indexing;

// The parser has made each no-break space one byte, so its columns are counted again in characters.
static IndexedWord word_of(Indexing *indexing, Location where, size_t skipped, size_t length) {
    const LspLine original = lsp_line(indexing->original, where.line);
    uint32_t start = 0;
    for (size_t at = 0; at < where.column - 1 + skipped && start < original.length; at++) {
        start += original.text[start] == where.line_text[at] ? 1 : 2;
    }
    return (IndexedWord){indexing->file, where.line, start, start + (uint32_t)length};
}

static uint32_t name_in(const AsmOutline *outline, const char *name) {
    const Symbol *symbol = symbols_find(&outline->symbols, name);
    return symbol ? outline->sources.items[symbol - outline->symbols.items].name : NO_NAME;
}

bool lsp_lacks_firmware(const LspSurvey *survey) {
    return !symbols_find(&survey->outline.symbols, "SORCERER_INC");
}

void lsp_index_firmware(NameIndex *index, AsmOutline *outline) {
    Context unheard = {0};
    Buffer text = {0};
    buffer_append(&text, firmware_include.bytes, firmware_include.size);
    const size_t first = index->names.count;
    const AsmOptions options = {.outline = outline, .names = index};
    image_free(asm_assemble_text(&unheard, LSP_BUILT_IN_INCLUDE, &text, &options));
    for (size_t i = first; i < index->names.count; i++) {
        index->names.items[i].is_standard = true;
    }
    buffer_free(&text);
    context_free(&unheard);
}

// Indexing sorcerer.inc takes longer than all of a small program, so it is put off.
static uint32_t firmware_name(Indexing *indexing, const char *name) {
    const char *text = (const char *)firmware_include.bytes;
    char *line = format_string("\n%s ", name);
    if (!indexing->firmware.symbols.count && lsp_lacks_firmware(indexing->survey) &&
        text_find_any_case(text, line)) {
        lsp_index_firmware(&indexing->survey->index, &indexing->firmware);
    }
    free(line);
    return name_in(&indexing->firmware, name);
}

static void index_name(Walk *walk, const char *name, Location where) {
    Indexing *indexing = (Indexing *)walk;
    const AsmOutline *own = &indexing->survey->outline;
    const MachineScope scope = scope_after_run(indexing->machine, &own->symbols);
    const uint8_t meanings = machine_scope_meanings(&scope, name);
    const char *chosen = meanings ? NULL : name_after_prefix(name, SYMBOL_PREFIX);
    const char *bare = chosen ? chosen : name;
    const bool is_hidden = meanings & ((1 << MEANING_SYMBOL) - 1) && !walk->is_routine;
    uint32_t number = is_hidden ? NO_NAME : name_in(own, bare);
    if (number == NO_NAME && !meanings) {
        number = firmware_name(indexing, name);
    }
    if (number != NO_NAME) {
        IndexedWord word = word_of(indexing, where, (size_t)(bare - name), strlen(bare));
        word.name = number;
        name_index_add_word(&indexing->survey->index, word, bare);
    }
}

// Subscripts may be variables too.
static void index_variables(Walk *walk, const ScriptOperand *operand) {
    Indexing *indexing = (Indexing *)walk;
    NameIndex *index = &indexing->survey->index;
    const char *text = operand->where.line_text + operand->where.column - 1;
    for (size_t at = 0, length = 0; at < strlen(operand->text); at += length ? length : 1) {
        const uint32_t number = basic_indexed_variable(index, text + at, &length);
        if (number != NO_NAME && (at == 0 || !asm_is_name_character(text[at - 1]))) {
            IndexedWord word = word_of(indexing, operand->where, at, length);
            word.name = number;
            LIST_APPEND(&index->words, word);
        }
    }
}

static bool is_suite_of(Context *context, const ScriptSuite *suite, const LspProgram *program) {
    LspProgramList programs = {0};
    lsp_programs_of_suite(context, suite, &programs);
    const bool is_same = lsp_is_same_program(program, programs.items[0]);
    lsp_programs_free(&programs);
    return is_same;
}

static void index_script(Indexing *indexing, const LspProgram *program, Context *context,
                         const char *path) {
    TestScript script;
    lsp_read_script(context, path, &script);
    LspText *original = lsp_text_new(context->provider, path);
    indexing->file = name_index_file(&indexing->survey->index, path);
    indexing->original = original;
    for (size_t i = 0; i < script.suites.count; i++) {
        indexing->walk.suite = &script.suites.items[i];
        if (is_suite_of(context, indexing->walk.suite, program)) {
            walk_suite(&indexing->walk);
        }
    }
    lsp_text_free(original);
    script_free(&script);
}

void lsp_index_scripts(const LspProgram *program, const FileProvider *provider, LspSurvey *survey) {
    if (program->scripts.count == 0) {
        return;
    }
    Machine *machine = allocate(1, sizeof *machine);
    Indexing indexing = {
        {.take_name = index_name, .take_variable = index_variables}, survey, machine};
    for (size_t i = 0; i < program->scripts.count; i++) {
        Context unheard = {.provider = provider};
        index_script(&indexing, program, &unheard, program->scripts.items[i]);
        context_free(&unheard);
    }
    asm_outline_free(&indexing.firmware);
    free(machine);
}

typedef struct {
    Walk walk;
    Context *context;
    MachineScope scope;
} Checking;

static void check_name(Walk *walk, const char *name, Location where) {
    const Checking *checking = (Checking *)walk;
    int64_t value = 0;
    const char *measure = name_after_prefix(name, "measured.");
    if (too_many_errors(checking->context) || !strcasecmp(measure ? measure : name, PITCH_NAME) ||
        machine_scope_look_up(&checking->scope, name, &value)) {
        return;
    }
    AsmSuggestion near = asm_suggestion_for(name);
    const SymbolList *symbols = checking->scope.program;
    for (size_t i = 0; i < symbols->count; i++) {
        asm_suggestion_consider(&near, symbols->items[i].name, strlen(symbols->items[i].name));
    }
    if (near.best) {
        emit_error(checking->context, where, "'%s' is not defined; did you mean '%s'?", name,
                   near.best);
        report_cure(checking->context, where, near.best);
    } else {
        emit_error(checking->context, where, "'%s' is not defined", name);
    }
}

void lsp_check_suite(Context *context, const ScriptSuite *suite, const LspProgram *program) {
    for (size_t i = 0; i < program->inputs.count; i++) {
        const char *path = program->inputs.items[i];
        if (lsp_has_source(program, path) && !provider_find(context->provider, path) &&
            identity_of_path(path).kind == FILE_ABSENT && !load_is_bare_library(context, path)) {
            emit_error(context, suite->where, "there is no file %s", path);
        }
    }
    if (program->has_errors || program->has_other_names) {
        return;
    }
    Machine *machine = allocate(1, sizeof *machine);
    Image *firmware = load_firmware_symbols(context);
    Checking checking = {{suite, check_name}, context, scope_after_run(machine, &program->symbols)};
    checking.scope.firmware = firmware ? &firmware->symbols : NULL;
    walk_suite(&checking.walk);
    image_free(firmware);
    free(machine);
}
