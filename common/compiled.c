#include "common/compiled.h"

#include <stdlib.h>

static CVariableList copy_variables(const CVariableList *variables) {
    CVariableList copy = {0};
    for (size_t i = 0; i < variables->count; i++) {
        const CVariable *variable = &variables->items[i];
        LIST_APPEND(&copy,
                    (CVariable){copy_string(variable->name), variable->address, variable->type});
    }
    return copy;
}

CompiledProgram compiled_program_copy(const CompiledProgram *program) {
    CompiledProgram copy = *program;
    copy.globals = copy_variables(&program->globals);
    copy.members = copy_variables(&program->members);
    copy.types.items = NULL;
    copy.types.count = copy.types.capacity = 0;
    for (size_t i = 0; i < program->types.count; i++) {
        LIST_APPEND(&copy.types, program->types.items[i]);
    }
    return copy;
}

static void free_variables(CVariableList *variables) {
    for (size_t i = 0; i < variables->count; i++) {
        free(variables->items[i].name);
    }
    free(variables->items);
}

void compiled_program_free(CompiledProgram *program) {
    free_variables(&program->globals);
    free_variables(&program->members);
    free(program->types.items);
    *program = (CompiledProgram){0};
}
