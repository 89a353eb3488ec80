// The scopes, and the rows in each. A reference says by itself what it stands for, so nothing is
// kept between requests.
#include "editor/dap/state.h"
#include "inspect/analysis/address_text.h"
#include "inspect/analysis/machine_scope.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const register_names[] = {
    "a",  "f",  "b",  "c",   "d",   "e",   "h",   "l", "af", "bc", "de",   "hl",  "ix",
    "iy", "sp", "pc", "af'", "bc'", "de'", "hl'", "i", "r",  "im", "iff1", "iff2"};
static const char *const flag_names[] = {"sign",   "zero",     "half_carry",
                                         "parity", "subtract", "carry"};

typedef struct {
    DapAdapter *adapter;
    DapVisitor *visit;
    void *owner;
    bool is_over;
} Walk;

static void offer(Walk *walk, DapValue value) {
    walk->is_over = walk->is_over || !walk->visit(walk->adapter, &value, walk->owner);
}

static const CompiledProgram *compiled_program(const DapAdapter *adapter) {
    return &debugger_program(adapter->debugger)->map->compiled;
}

static void walk_c_globals(Walk *walk) {
    const CompiledProgram *program = compiled_program(walk->adapter);
    for (size_t i = 0; i < program->globals.count; i++) {
        const CVariable *global = &program->globals.items[i];
        offer(walk, (DapValue){DAP_VALUE_C, global->name, .is_symbol = true,
                               .c_value = c_value_of(program, global)});
    }
}

// The value whose parts the reference stands for. If there is none, it has no type.
static CValue c_value_referred_to(const DapAdapter *adapter, int64_t reference) {
    const CompiledProgram *program = compiled_program(adapter);
    const size_t type = (size_t)((reference - DAP_C_PARTS) / ADDRESS_SPACE);
    return reference >= DAP_C_PARTS && type < program->types.count
               ? (CValue){program, &program->types.items[type], (uint16_t)reference}
               : (CValue){0};
}

static bool walk_c_parts(Walk *walk, CValue whole) {
    if (!whole.type || !c_value_has_parts(whole)) {
        return false;
    }
    for (uint32_t i = 0; i < whole.type->count && !walk->is_over; i++) {
        Buffer name = {0};
        const CValue part = c_value_part(whole, i, &name);
        offer(walk, (DapValue){DAP_VALUE_C, buffer_text(&name), .c_value = part});
        buffer_free(&name);
    }
    return true;
}

static void walk_registers(Walk *walk, const char *const *names, size_t count) {
    for (size_t i = 0; i < count; i++) {
        offer(walk, (DapValue){DAP_VALUE_REGISTER, names[i]});
    }
}

static void walk_symbols(Walk *walk, DapValueKind kind) {
    const SymbolList *symbols = debugger_symbols(walk->adapter->debugger);
    for (size_t i = 0; i < symbols->count; i++) {
        const DapValue value = dap_symbol_value(walk->adapter, &symbols->items[i]);
        if (value.kind == kind && !symbol_is_generated_label(&symbols->items[i]) &&
            !c_value_named(compiled_program(walk->adapter), value.name).type) {
            offer(walk, value);
        }
    }
}

static void offer_element(Walk *walk, const BasicVariable *variable, uint32_t index) {
    Buffer name = {0};
    basic_append_element_name(&name, variable, index);
    offer(walk, (DapValue){DAP_VALUE_BASIC, buffer_text(&name), index, .variable = variable});
    buffer_free(&name);
}

// Arrays are known by their order, since making a variable moves them.
static void walk_basic_variables(Walk *walk) {
    int64_t arrays = 0;
    for (BasicVariable variable = {0};
         !walk->is_over && debugger_next_variable(walk->adapter->debugger, &variable);) {
        if (!variable.dimension_count) {
            offer_element(walk, &variable, 0);
            continue;
        }
        char *name = format_string("%s()", variable.name);
        offer(walk, (DapValue){DAP_VALUE_BASIC_ARRAY, name, arrays++, .variable = &variable});
        free(name);
    }
}

static bool walk_basic_array(Walk *walk, int64_t position) {
    for (BasicVariable variable = {0};
         debugger_next_variable(walk->adapter->debugger, &variable);) {
        if (variable.dimension_count && position-- == 0) {
            for (uint32_t i = 0; i < variable.element_count && !walk->is_over; i++) {
                offer_element(walk, &variable, i);
            }
            return true;
        }
    }
    return false;
}

static bool walk_numbered(Walk *walk, DapValueKind kind, uint32_t first, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        char name[16];
        snprintf(name, sizeof name, kind == DAP_VALUE_MEMORY ? "[%u]" : "%02u", i);
        offer(walk, (DapValue){kind, name, first + i, 1});
    }
    return count > 0;
}

static bool walk_reference(Walk *walk, int64_t reference) {
    switch (reference) {
    case DAP_REGISTERS:
        walk_registers(walk, register_names, COUNT_OF(register_names));
        offer(walk, (DapValue){DAP_VALUE_CYCLES, "cycles"});
        return true;
    case DAP_FLAGS:
        walk_registers(walk, flag_names, COUNT_OF(flag_names));
        return true;
    case DAP_SYMBOLS:
        walk_symbols(walk, DAP_VALUE_MEMORY);
        walk_symbols(walk, DAP_VALUE_CONSTANT);
        return true;
    case DAP_BASIC_VARIABLES:
        walk_basic_variables(walk);
        return true;
    case DAP_C_GLOBALS:
        walk_c_globals(walk);
        return true;
    case DAP_SCREEN:
        return walk_numbered(walk, DAP_VALUE_SCREEN_ROW, 0, SCREEN_ROWS);
    default:
        break;
    }
    if (reference >= DAP_C_PARTS) {
        return walk_c_parts(walk, c_value_referred_to(walk->adapter, reference));
    }
    const uint16_t address = (uint16_t)reference;
    return reference >= DAP_BASIC_ARRAYS
               ? walk_basic_array(walk, reference - DAP_BASIC_ARRAYS)
               : reference >= DAP_BYTE_ARRAYS &&
                     walk_numbered(walk, DAP_VALUE_MEMORY, address,
                                   debugger_data_length(walk->adapter->debugger, address));
}

static bool walk_variables(DapAdapter *adapter, const json_t *arguments, DapVisitor *visit,
                           void *owner) {
    int64_t reference = 0;
    return dap_read_number(adapter, arguments, "variablesReference", 1, INT32_MAX, &reference) &&
           (walk_reference(&(Walk){adapter, visit, owner}, reference) ||
            dap_error(adapter, "there is no variablesReference %d", (int)reference));
}

static void add_scope(const DapAdapter *adapter, json_t *scopes, const char *name, int reference,
                      const char *hint) {
    json_add(adapter->json, scopes,
             json_make(adapter->json, "{s:s, s:i, s:b, s:s*}", "name", name, "variablesReference",
                       reference, "expensive", false, "presentationHint", hint));
}

// An editor opens the first scope by itself.
bool dap_scopes(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    DebugLanguage language = DEBUG_ASSEMBLY;
    if (!dap_read_language(adapter, arguments, &language)) {
        return false;
    }
    json_t *scopes = dap_put_list(adapter, body, "scopes");
    if (language == DEBUG_BASIC) {
        add_scope(adapter, scopes, "Variables", DAP_BASIC_VARIABLES, "locals");
    }
    if (is_compiled(compiled_program(adapter))) {
        add_scope(adapter, scopes, "Globals", DAP_C_GLOBALS, "locals");
    }
    add_scope(adapter, scopes, "Registers", DAP_REGISTERS, "registers");
    add_scope(adapter, scopes, "Flags", DAP_FLAGS, "registers");
    if (debugger_symbols(adapter->debugger)->count) {
        add_scope(adapter, scopes, "Symbols", DAP_SYMBOLS, NULL);
    }
    if (language != DEBUG_BASIC && debugger_program(adapter->debugger)->is_basic) {
        add_scope(adapter, scopes, "Variables", DAP_BASIC_VARIABLES, NULL);
    }
    add_scope(adapter, scopes, "Screen", DAP_SCREEN, NULL);
    return true;
}

typedef struct {
    json_t *rows;
    int64_t to_skip, to_take;
    bool in_hex;
} Page;

// What "Add to Watch" and "Copy Value" evaluate.
static json_t *expression_for(const DapAdapter *adapter, const DapValue *value) {
    const bool is_in_basic = console_is_in_basic(adapter->console);
    if (value->kind == DAP_VALUE_MEMORY && value->length <= 2) {
        const char *function = value->length == 2 ? "dpeek" : "peek";
        return value->is_symbol
                   ? json_format(adapter->json, "%s(%s)", function, value->name)
                   : json_format(adapter->json, "%s($%04X)", function, (uint16_t)value->number);
    }
    const bool has_name = is_in_basic ? value->kind == DAP_VALUE_BASIC
                                      : value->kind == DAP_VALUE_REGISTER || value->is_symbol;
    return has_name ? json_text(adapter->json, value->name) : NULL;
}

static bool add_row(DapAdapter *adapter, const DapValue *value, void *owner) {
    const Json *json = adapter->json;
    Page *page = owner;
    if (page->to_skip > 0) {
        page->to_skip--;
        return true;
    }
    json_t *row = json_make(json, "{s:o, s:o*}", "name", json_text(json, value->name),
                            "evaluateName", expression_for(adapter, value));
    dap_put_value(adapter, row, "value", value, page->in_hex);
    if (value->kind != DAP_VALUE_REGISTER && value->kind != DAP_VALUE_BASIC &&
        !c_value_is_number(value->c_value) &&
        (value->kind != DAP_VALUE_MEMORY || value->length > 2)) {
        json_put(json, row, "presentationHint",
                 json_make(json, "{s:[s]}", "attributes", "readOnly"));
    }
    json_add(json, page->rows, row);
    return --page->to_take != 0;
}

bool dap_variables(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const Json *json = adapter->json;
    Page page = {dap_put_list(adapter, body, "variables"),
                 .in_hex = json_flag_at(json, arguments, "format.hex", false)};
    const char *filter = json_text_at(json, arguments, "filter");
    const int64_t reference = json_integer_at(json, arguments, "variablesReference", 0);
    const CValue whole = c_value_referred_to(adapter, reference);
    const bool is_array = whole.type ? whole.type->kind == C_ARRAY : reference >= DAP_BYTE_ARRAYS;
    if (filter && strcmp(filter, is_array ? "named" : "indexed") == 0) {
        return true;
    }
    return dap_read_optional_number(adapter, arguments, "start", 0, UINT32_MAX, &page.to_skip) &&
           dap_read_optional_number(adapter, arguments, "count", 0, UINT32_MAX, &page.to_take) &&
           walk_variables(adapter, arguments, add_row, &page);
}

typedef struct {
    const char *name;
    DapVisitor *visit;
    void *owner;
    bool is_found, result;
} Search;

static bool try_row(DapAdapter *adapter, const DapValue *value, void *owner) {
    Search *search = owner;
    search->is_found = strcmp(value->name, search->name) == 0;
    search->result = search->is_found && search->visit(adapter, value, search->owner);
    return !search->is_found;
}

bool dap_with_variable(DapAdapter *adapter, const json_t *arguments, DapVisitor *visit,
                       void *owner) {
    Search search = {NULL, visit, owner};
    if (!dap_read_text(adapter, arguments, "name", &search.name) ||
        !walk_variables(adapter, arguments, try_row, &search)) {
        return false;
    }
    return search.is_found ? search.result
                           : dap_error(adapter, "there is no variable '%s' here", search.name);
}

typedef struct {
    const char *text;
    json_t *body;
    bool in_hex;
} Assignment;

static bool assign(DapAdapter *adapter, const DapValue *value, void *owner) {
    const Assignment *assignment = owner;
    if (!dap_change_value(adapter, value, assignment->text)) {
        return false;
    }
    dap_put_value(adapter, assignment->body, "value", value, assignment->in_hex);
    dap_note_change(adapter);
    return true;
}

bool dap_set_variable(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    Assignment assignment = {NULL, body,
                             json_flag_at(adapter->json, arguments, "format.hex", false)};
    return dap_read_text(adapter, arguments, "value", &assignment.text) &&
           dap_with_variable(adapter, arguments, assign, &assignment);
}
