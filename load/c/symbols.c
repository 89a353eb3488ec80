#include "load/c/symbols.h"

#include "load/c/records.h"

#include <stdlib.h>
#include <string.h>

static const Symbol *find_exactly(const SymbolList *symbols, const char *name) {
    const Symbol *symbol = symbols_find(symbols, name);
    return symbol && strcmp(symbol->name, name) == 0 ? symbol : NULL;
}

static uint16_t address_of(const AsmOutline *outline, const char *name) {
    const Symbol *symbol = find_exactly(&outline->symbols, name);
    return symbol ? (uint16_t)symbol->value : 0;
}

// The assembler calls a private name that an earlier module also has "module._name". NULL if C has
// no name for the label.
static char *name_in_c(const char *label) {
    const char *dot = strrchr(label, '.');
    const char *own = dot ? dot + 1 : label;
    static const char *const made_up[] = {"___str_", "__xinit_", "___sorcerer_data_"};
    for (size_t i = 0; i < COUNT_OF(made_up); i++) {
        if (*own != '_' || strchr(own, '$') || !strncmp(own, made_up[i], strlen(made_up[i]))) {
            return NULL;
        }
    }
    return format_string("%.*s%s", (int)(own - label), label, own + 1);
}

// A global's record is such as G$score$0_0$0, and a static's Fgame$score$0_0$0. That of one in a
// function is such as Lgame.draw$count$1_0$17, and it is called draw.count.
static char *name_in_file(const char *record) {
    const char *variable = strchr(record, '$') + 1;
    const char *function = memchr(record, '.', (size_t)(variable - record));
    const int length = (int)strcspn(variable, "$");
    return function ? format_string("%.*s.%.*s", (int)(variable - function - 2), function + 1,
                                    length, variable)
                    : copy_substring(variable, (size_t)length);
}

static bool has_variable(const CModule *module, const char *name) {
    bool is_found = false;
    for (size_t i = 0; !is_found && i < module->lines.count; i++) {
        const char *record = module->lines.items[i].record;
        char *other = record ? name_in_file(record) : NULL;
        is_found = other && strcmp(other, name) == 0;
        free(other);
    }
    return is_found;
}

// A static whose name another file has too is known only with its file's name before it. The bare
// name would mean one file's variable at a breakpoint in the other.
static char *name_of_variable(const CModules *modules, const CModule *module, const char *label,
                              const char *record) {
    char *name = name_in_file(record);
    bool is_shared = strchr(label, '.');
    for (size_t i = 0; *record != 'G' && !is_shared && i < modules->count; i++) {
        is_shared = &modules->items[i] != module && has_variable(&modules->items[i], name);
    }
    if (!is_shared || *record == 'G') {
        return name;
    }
    char *whole = format_string("%.*s.%s", (int)strcspn(record + 1, ".$"), record + 1, name);
    free(name);
    return whole;
}

// A variable that assembly or the library defines has the type that a C file declared for it.
static uint32_t add_declared_type(const CModules *modules, const char *name, Image *image) {
    char *record = format_string("G$%s$0_0$0", name);
    uint32_t type = C_NO_TYPE;
    for (size_t i = 0; type == C_NO_TYPE && i < modules->count; i++) {
        type = c_records_add_type(buffer_text(&modules->items[i].records), record,
                                  &image->map.compiled);
    }
    free(record);
    return type;
}

static void add_c_name(const CModules *modules, const CModule *module, const Symbol *symbol,
                       uint32_t line, Image *image) {
    const bool is_compiled_here = module && module->kind == C_MODULE_COMPILED;
    const char *record = is_compiled_here && line - 1 < module->lines.count
                             ? module->lines.items[line - 1].record
                             : NULL;
    char *name = name_in_c(symbol->name);
    if (name && record) {
        free(name);
        name = name_of_variable(modules, module, symbol->name, record);
    }
    if (!name || find_exactly(&image->symbols, name)) {
        free(name);
        return;
    }
    CompiledProgram *program = &image->map.compiled;
    const uint32_t type = record
                              ? c_records_add_type(buffer_text(&module->records), record, program)
                              : add_declared_type(modules, name, image);
    const bool is_in_program = type != C_NO_TYPE || image_has(image, (uint16_t)symbol->value);
    const bool is_label = is_compiled_here || (module && module->kind == C_MODULE_ASSEMBLY)
                              ? symbol->kind != SYMBOL_CONSTANT
                              : is_in_program;
    symbols_add(&image->symbols, name, symbol->value, is_label ? SYMBOL_LABEL : SYMBOL_CONSTANT);
    if (type != C_NO_TYPE) {
        LIST_APPEND(&program->globals,
                    (CVariable){copy_string(name), (uint16_t)symbol->value, type});
    }
    free(name);
}

void c_name_symbols(const CModules *modules, const AsmOutline *outline, Image *image) {
    CompiledProgram *program = &image->map.compiled;
    program->start = address_of(outline, "c_start");
    program->main = address_of(outline, "_main");
    program->refusal = address_of(outline, "c_refusal");
    program->exit_status = address_of(outline, "c_exit_status");
    program->data_start = address_of(outline, "c_data_start");
    program->data_end = (uint32_t)find_exactly(&outline->symbols, "c_data_end")->value;
    // C's names come first, so that they are the ones shown for an address.
    for (int is_second_round = 0; is_second_round < 2; is_second_round++) {
        for (size_t i = 0; i < outline->symbols.count; i++) {
            const Symbol *symbol = &outline->symbols.items[i];
            const AsmSymbolSource source = outline->sources.items[i];
            const CModule *module =
                source.file < modules->count ? &modules->items[source.file] : NULL;
            if (!is_second_round) {
                add_c_name(modules, module, symbol, source.line, image);
                continue;
            }
            char *name = name_in_c(symbol->name);
            const bool is_from_assembly = !module || module->kind == C_MODULE_ASSEMBLY;
            if ((name || is_from_assembly) && !find_exactly(&image->symbols, symbol->name)) {
                symbols_add(&image->symbols, symbol->name, symbol->value,
                            is_from_assembly ? symbol->kind : SYMBOL_CONSTANT);
            }
            free(name);
        }
    }
    symbols_add(&image->symbols, "c_start_up", program->start, SYMBOL_LABEL);
    const size_t type = program->types.count;
    LIST_APPEND(&program->types, (CType){C_SIGNED, 2});
    if (!find_exactly(&image->symbols, "exit_status")) {
        symbols_add(&image->symbols, "exit_status", program->exit_status, SYMBOL_LABEL);
        LIST_APPEND(&program->globals,
                    (CVariable){copy_string("exit_status"), program->exit_status, (uint32_t)type});
    }
}
