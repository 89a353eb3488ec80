// Watches, hovers and the debug console. There a line is an expression or one of a few commands,
// and while the program runs it is keys.
#include "editor/dap/state.h"
#include "editor/protocol/columns.h"
#include "emu/session/keys.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { COMPLETION_LIMIT = 1000 };

// The data that `text` is the label of; or else something of another kind.
static DapValue labelled_data(const DapAdapter *adapter, const char *text) {
    const Symbol *symbol = symbols_find(debugger_symbols(adapter->debugger), text);
    return symbol ? dap_symbol_value(adapter, symbol) : (DapValue){DAP_VALUE_CONSTANT};
}

static bool put_result(DapAdapter *adapter, const json_t *arguments, const char *text, json_t *body,
                       const char *name) {
    const Json *json = adapter->json;
    const bool in_hex = json_flag_at(json, arguments, "format.hex", false);
    DebugLanguage language = DEBUG_ASSEMBLY;
    DebugValue value;
    if (!dap_read_language(adapter, arguments, &language) ||
        !debugger_evaluate_text(adapter->debugger, &adapter->context, in_file(NULL), language, text,
                                &value)) {
        return false;
    }
    const CValue variable = debugger_c_value(adapter->debugger, text);
    if (variable.type) {
        dap_put_value(adapter, body, name, &(DapValue){DAP_VALUE_C, .c_value = variable}, in_hex);
        return true;
    }
    Buffer result = {0};
    console_append_value(&result, &value, in_hex ? 'x' : '\0');
    const DapValue data = labelled_data(adapter, text);
    if (data.kind == DAP_VALUE_MEMORY && data.number == value.integer) {
        dap_put_value(adapter, body, name, &data, in_hex);
        buffer_printf(&result, ", which holds %s", json_text_at(json, body, name));
    } else {
        dap_put_value(adapter, body, name,
                      &(DapValue){DAP_VALUE_CONSTANT,
                                  .number = language == DEBUG_ASSEMBLY ? value.integer : -1},
                      in_hex);
    }
    dap_put_text(adapter, body, name, &result);
    return true;
}

static bool put_answer(DapAdapter *adapter, json_t *body, Buffer *text) {
    while (text->length && text->bytes[text->length - 1] == '\n') {
        buffer_truncate(text, text->length - 1);
    }
    dap_put_text(adapter, body, "result", text);
    dap_put_number(adapter, body, "variablesReference", 0);
    return true;
}

static bool ask_console(DapAdapter *adapter, const char *line, Buffer *answer) {
    // The console would begin by ending a line that the program has left open.
    adapter->console->is_mid_line = false;
    adapter->answer = answer;
    const bool ok = console_execute(adapter->console, in_file(NULL), line);
    adapter->answer = NULL;
    return ok;
}

static bool obey_in_console(DapAdapter *adapter, const char *line, json_t *body) {
    Buffer answer = {0};
    const bool ok = ask_console(adapter, line, &answer);
    return put_answer(adapter, body, &answer) && ok;
}

// True if the line is that command, with more after it.
static bool begins_with(const char *line, const char *command) {
    const size_t length = strlen(command);
    return strncasecmp(line, command, length) == 0 && (line[length] == ' ' || line[length] == '/');
}

// True if the line is only that command, and no symbol has its name.
static bool is_alone(const DapAdapter *adapter, const char *line, const char *command) {
    return strcmp(line, command) == 0 && !symbols_find(debugger_symbols(adapter->debugger), line);
}

static bool set_off_back(DapAdapter *adapter, DapMotion motion, json_t *body) {
    motion.direction = DEBUG_BACKWARD;
    dap_set_off(adapter, motion);
    dap_send_event(adapter, "continued", json_make(adapter->json, "{s:i}", "threadId", DAP_THREAD));
    return put_answer(adapter, body, &(Buffer){0});
}

static bool obey_while_stopped(DapAdapter *adapter, const json_t *arguments, char *line,
                               json_t *body) {
    if (begins_with(line, "last-write")) {
        DapMotion motion = {DAP_MOTION_LAST_WRITE, .written = {.on_write = true}};
        return console_read_watched(adapter->console, console_trim(line + strlen("last-write")),
                                    &motion.written) &&
               set_off_back(adapter, motion, body);
    }
    if (is_alone(adapter, line, "reverse-finish")) {
        return set_off_back(adapter, (DapMotion){.move = DEBUG_STEP_OUT}, body);
    }
    if (is_alone(adapter, line, "transcript")) {
        Buffer text = {0};
        buffer_append_text(&text, buffer_text(debugger_transcript(adapter->debugger)));
        return put_answer(adapter, body, &text);
    }
    if (begins_with(line, "set")) {
        const bool ok = obey_in_console(adapter, line, body);
        if (ok) {
            dap_note_change(adapter);
        }
        return ok;
    }
    if (begins_with(line, "type") || begins_with(line, "print") || begins_with(line, "info") ||
        is_alone(adapter, line, "screen")) {
        return obey_in_console(adapter, line, body);
    }
    return put_result(adapter, arguments, line, body, "result");
}

static bool type_while_running(DapAdapter *adapter, const char *line, json_t *body) {
    if (adapter->motion.direction == DEBUG_BACKWARD) {
        return dap_need_stopped(adapter);
    }
    Buffer codes = {0};
    const bool is_command = strncmp(line, "type ", strlen("type ")) == 0;
    const bool ok = is_command ? obey_in_console(adapter, line, body)
                               : keys_from_text(&adapter->context, in_file(NULL), line, &codes) &&
                                     keys_from_text(&adapter->context, in_file(NULL), "\n", &codes);
    if (ok) {
        debugger_type(adapter->debugger, &codes);
        adapter->state = DAP_RUNNING;
    }
    buffer_free(&codes);
    return ok && put_answer(adapter, body, &(Buffer){0});
}

bool dap_evaluate(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const char *text = NULL, *purpose = json_text_at(adapter->json, arguments, "context");
    const bool is_console = purpose && strcmp(purpose, "repl") == 0;
    if (!dap_read_text(adapter, arguments, "expression", &text)) {
        return false;
    }
    if (is_console && (adapter->state == DAP_RUNNING || adapter->state == DAP_WAITING)) {
        return type_while_running(adapter, text, body);
    }
    char *copy = copy_string(text), *line = console_trim(copy);
    const bool is_hover = purpose && strcmp(purpose, "hover") == 0;
    const bool ok =
        dap_need_stopped(adapter) &&
        (is_console ? obey_while_stopped(adapter, arguments, line, body)
                    : put_result(adapter, arguments,
                                 is_hover ? dap_name_in_frame(adapter, arguments, line) : line,
                                 body, "result"));
    if (ok && is_console) {
        dap_show_diagnostics(adapter, &adapter->messages);
    }
    free(copy);
    return ok;
}

static bool is_peek(const char *text) {
    return strncasecmp(text + (tolower((uint8_t)*text) == 'd'), "peek(", strlen("peek(")) == 0;
}

static bool assign(DapAdapter *adapter, DebugLanguage language, const char *name,
                   const char *text) {
    const CValue variable = debugger_c_value(adapter->debugger, name);
    if (variable.type) {
        return dap_change_value(adapter, &(DapValue){DAP_VALUE_C, .c_value = variable}, text);
    }
    DapValue target = labelled_data(adapter, name);
    if (is_peek(name)) {
        uint16_t address = 0;
        if (!console_read_address(adapter->console, strchr(name, '('), &address)) {
            return false;
        }
        target =
            (DapValue){DAP_VALUE_MEMORY, name, address, tolower((uint8_t)*name) == 'd' ? 2 : 1};
    } else if (language == DEBUG_ASSEMBLY && register_bits(name)) {
        target = (DapValue){DAP_VALUE_REGISTER, name};
    } else if (language == DEBUG_BASIC && (target.kind != DAP_VALUE_MEMORY || strlen(name) <= 2)) {
        target = (DapValue){DAP_VALUE_BASIC};
    }
    target.name = name;
    return dap_change_value(adapter, &target, text);
}

bool dap_set_expression(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const char *name = NULL, *text = NULL;
    DebugLanguage language = DEBUG_ASSEMBLY;
    if (!dap_read_text(adapter, arguments, "expression", &name) ||
        !dap_read_text(adapter, arguments, "value", &text) ||
        !dap_read_language(adapter, arguments, &language) ||
        !assign(adapter, language, name, text)) {
        return false;
    }
    dap_note_change(adapter);
    return put_result(adapter, arguments, name, body, "value");
}

bool dap_completions(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    const Json *json = adapter->json;
    const char *text = NULL;
    int64_t column = 0, line = adapter->first_line;
    if (!dap_read_text(adapter, arguments, "text", &text) ||
        !dap_read_number(adapter, arguments, "column", adapter->first_column, INT32_MAX, &column) ||
        !dap_read_optional_number(adapter, arguments, "line", 0, INT32_MAX, &line)) {
        return false;
    }
    json_t *targets = dap_put_list(adapter, body, "targets");
    if (adapter->state != DAP_STOPPED) {
        return true;
    }
    for (; line > adapter->first_line && strchr(text, '\n'); line--) {
        text = strchr(text, '\n') + 1;
    }
    const size_t end =
        utf16_offset(text, strcspn(text, "\n"), (size_t)(column - adapter->first_column));
    size_t start = end;
    while (start > 0 && (isalnum((uint8_t)text[start - 1]) || strchr("_.@", text[start - 1]))) {
        start--;
    }
    char *asked = format_string("print %.*s", (int)(end - start), text + start);
    Buffer words = {0};
    console_complete(adapter->console, asked, strlen("print "), &words);
    for (const char *word = buffer_text(&words);
         *word && json_count(json, targets) < COMPLETION_LIMIT; word = strchr(word, '\n') + 1) {
        json_add(json, targets,
                 json_make(json, "{s:o, s:i}", "label",
                           json_subtext(json, word, strcspn(word, "\n")), "length",
                           (int)(end - start)));
    }
    buffer_free(&words);
    free(asked);
    return true;
}
