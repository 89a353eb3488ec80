// Reading and changing registers, memory and BASIC's variables, and typing keys. A change forgets
// the future, so the checks must see what follows it afresh.
#include "basic/evaluate.h"
#include "inspect/debugger/state.h"

#include <stdlib.h>
#include <string.h>

const ProgramInfo *debugger_program(const Debugger *debugger) {
    return debugger->info;
}

const SymbolList *debugger_symbols(const Debugger *debugger) {
    static const SymbolList none = {0};
    return debugger->info->image ? &debugger->info->image->symbols : &none;
}

uint32_t debugger_data_length(const Debugger *debugger, uint16_t address) {
    const SourceSpan *span = source_index_span(debugger->info->index, NULL, address);
    return span && span->kind != SPAN_CODE && span->address == address ? span->length : 0;
}

const Registers *debugger_registers(const Debugger *debugger) {
    return &debugger->machine->cpu.registers;
}

bool debugger_set_register(Debugger *debugger, Context *context, Location where, const char *name,
                           int64_t value) {
    Registers registers = *debugger_registers(debugger);
    if (!register_set(context, where, &registers, name, value)) {
        return false;
    }
    history_set_registers(debugger->history, &registers);
    debugger->checked_until = debugger_now(debugger);
    debugger->calls_are_current = false;
    return true;
}

const uint8_t *debugger_memory(const Debugger *debugger) {
    return debugger->machine->cpu.memory;
}

void debugger_write_memory(Debugger *debugger, uint16_t address, const uint8_t *bytes,
                           size_t count) {
    history_store(debugger->history, address, bytes, count);
    debugger->checked_until = debugger_now(debugger);
    if (debugger->checks) {
        checks_mark_set(debugger->checks, address, (uint32_t)count);
    }
}

Disassembly debugger_disassemble(const Debugger *debugger, uint16_t address) {
    return disassemble_at(debugger_memory(debugger), address, debugger->info->names);
}

CValue debugger_c_value(const Debugger *debugger, const char *name) {
    const MachineScope scope = debugger_scope(debugger);
    return machine_scope_c_value(&scope, name);
}

bool debugger_set_c_value(Debugger *debugger, Context *context, Location where, CValue variable,
                          const char *expression) {
    DebugValue value;
    uint8_t bytes[C_NUMBER_SIZE_LIMIT];
    const bool ok =
        debugger_evaluate_text(debugger, context, where, DEBUG_ASSEMBLY, expression, &value) &&
        c_value_encode(context, where, variable, debugger_memory(debugger), value.integer, bytes);
    if (ok) {
        debugger_write_memory(debugger, variable.address, bytes, variable.type->size);
    }
    return ok;
}

bool debugger_next_variable(const Debugger *debugger, BasicVariable *variable) {
    while (basic_next_variable(debugger_memory(debugger), variable)) {
        if (!variable->is_function) {
            return true;
        }
    }
    return false;
}

BasicValue debugger_variable_value(const Debugger *debugger, const BasicVariable *variable,
                                   uint32_t index) {
    return basic_variable_value(debugger_memory(debugger), variable, index);
}

static bool find_variable(const Debugger *debugger, Context *context, Location where,
                          const char *name, BasicValue *variable) {
    const MachineScope machine = debugger_scope(debugger);
    const ExpressionScope scope = machine_scope_for_expressions(&machine);
    const BasicHostNames names = {scope.look_up, scope.target};
    BasicExpression *parsed = basic_expression_parse_variable(context, where, name, names);
    const bool ok = parsed && basic_expression_evaluate(context, parsed, debugger_memory(debugger),
                                                        names, variable);
    basic_expression_free(parsed);
    return ok;
}

static bool note_statement(void *begins, const Machine *machine, const Step *step) {
    const BasicEvent event = basic_follow(&(BasicCursor){0}, machine, step);
    *(bool *)begins = event == BASIC_LINE_BEGUN || event == BASIC_STATEMENT_BEGUN;
    return true;
}

// Replays the last instruction, to see whether it was the one that begins a statement.
static bool is_between_statements(Debugger *debugger) {
    enum { FEW_INSTRUCTIONS = 100 }; // in T-states
    MachineIo *io = &debugger->session->io;
    const uint64_t moment = debugger_now(debugger);
    bool begins = false;
    debugger_seek_before(debugger, moment, FEW_INSTRUCTIONS);
    io->observer = note_statement;
    io->observer_owner = &begins;
    while (debugger_now(debugger) < moment) {
        history_run(debugger->history, moment, false);
    }
    io->observer = NULL;
    debugger_seek(debugger, moment);
    return begins;
}

static void write_differences(Debugger *debugger, const uint8_t *wanted) {
    const uint8_t *memory = debugger_memory(debugger);
    for (uint32_t start = 0, end = 0; start < ADDRESS_SPACE; start = end + 1) {
        for (end = start; end < ADDRESS_SPACE && wanted[end] != memory[end];) {
            end++;
        }
        if (end > start) {
            debugger_write_memory(debugger, (uint16_t)start, wanted + start, end - start);
        }
    }
}

// For a string, or a variable that has no `address` yet.
static bool set_by_moving(Debugger *debugger, Context *context, Location where, const char *name,
                          uint16_t address, const BasicValue *value) {
    if (!is_between_statements(debugger)) {
        return address ? report_error(context, where,
                                      "a string can be set only between statements; step first")
                       : report_error(context, where,
                                      "the program has not made a variable %s yet, and one can be "
                                      "made only between statements; step first",
                                      name);
    }
    uint8_t *memory = memcpy(allocate(ADDRESS_SPACE, 1), debugger_memory(debugger), ADDRESS_SPACE);
    const BasicChange made =
        address ? BASIC_CHANGED
                : basic_make_variable(memory, debugger_registers(debugger)->sp, name, &address);
    bool ok = false;
    if (made == BASIC_NOT_PLAIN) {
        emit_error(context, where, "the program has not made a variable %s yet", name);
    } else if (made == BASIC_NO_ROOM) {
        emit_error(context, where, "BASIC has no room for another variable");
    } else if (value->is_string) {
        ok = basic_store_string(memory, address, value) == BASIC_CHANGED ||
             report_error(context, where, "BASIC's string space has no room for that");
    } else {
        ok = basic_number_store(value->number, memory + address);
    }
    if (ok) {
        write_differences(debugger, memory);
    }
    free(memory);
    return ok;
}

bool debugger_set_variable(Debugger *debugger, Context *context, Location where, const char *name,
                           const char *expression) {
    BasicValue variable;
    DebugValue value;
    uint8_t bytes[BASIC_NUMBER_SIZE];
    if (!find_variable(debugger, context, where, name, &variable) ||
        !debugger_evaluate_text(debugger, context, where, DEBUG_BASIC, expression, &value)) {
        return false;
    }
    if (variable.is_string != value.basic.is_string) {
        return report_error(context, where, "%s needs %s", name,
                            variable.is_string ? "a string, in quotes" : "a number");
    }
    if (variable.is_string || !variable.address) {
        return set_by_moving(debugger, context, where, name, variable.address, &value.basic);
    }
    basic_number_store(value.basic.number, bytes);
    debugger_write_memory(debugger, variable.address, bytes, sizeof bytes);
    return true;
}

void debugger_type(Debugger *debugger, const Buffer *codes) {
    history_type(debugger->history, codes->bytes, codes->length);
    debugger->checked_until = codes->length ? debugger_now(debugger) : debugger->checked_until;
}
