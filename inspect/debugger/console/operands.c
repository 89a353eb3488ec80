#include "inspect/debugger/console/operands.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

char *console_trim(char *text) {
    size_t length = strlen(text);
    while (length > 0 && strchr(CONSOLE_BLANKS, text[length - 1])) {
        text[--length] = '\0';
    }
    return text + strspn(text, CONSOLE_BLANKS);
}

static bool is_word_character(char character) {
    return isalnum((uint8_t)character) || character == '_' || character == '.';
}

char *console_split_at(char *text, const char *mark) {
    const size_t length = strlen(mark);
    int32_t depth = 0;
    char quote = 0;
    for (char *at = text; *at; at++) {
        const bool follows_word = at > text && is_word_character(at[-1]);
        if (quote) {
            quote = *at == quote ? '\0' : quote;
        } else if (*at == '"' || (*at == '\'' && !follows_word)) {
            quote = *at;
        } else if (depth == 0 && strncasecmp(at, mark, length) == 0 &&
                   !(isalpha((uint8_t)*mark) && (follows_word || is_word_character(at[length])))) {
            *at = '\0';
            console_trim(text);
            return console_trim(at + length);
        } else {
            depth += (*at == '(') - (*at == ')');
        }
    }
    return NULL;
}

bool console_read_integer(Console *console, const char *text, const char *what, int64_t lowest,
                          int64_t highest, int64_t *value) {
    DebugValue result;
    if (!debugger_evaluate_text(console->debugger, console->context, console->where, DEBUG_ASSEMBLY,
                                text, &result)) {
        return false;
    }
    *value = result.integer;
    return (*value >= lowest && *value <= highest) ||
           console_error(console, "%s must be from %" PRId64 " to %" PRId64 ", not %" PRId64, what,
                         lowest, highest, *value);
}

bool console_read_address(Console *console, const char *text, uint16_t *address) {
    return debugger_evaluate_address(console->debugger, console->context, console->where, text,
                                     address);
}

static bool is_decimal(const char *text) {
    return *text && text[strspn(text, "0123456789")] == '\0';
}

static uint32_t decimal(const char *text) {
    const unsigned long long value = strtoull(text, NULL, 10);
    return value < UINT32_MAX ? (uint32_t)value : UINT32_MAX;
}

// A number alone is a BASIC program's own line number, and otherwise a line of the present file.
static bool read_line_number(Console *console, const char *text, DebugPlace *place) {
    if (console->info->is_basic) {
        *place = (DebugPlace){DEBUG_PLACE_BASIC_LINE, decimal(text)};
        return true;
    }
    const SourcePlace *here = debugger_position(console->debugger).place;
    *place = (DebugPlace){DEBUG_PLACE_SOURCE_LINE, decimal(text), here ? here->file : 0};
    return console->info->map->files.count ||
           console_error(console, "the program has no source lines; write an address as *%s", text);
}

static bool read_place(Console *console, const char *text, DebugPlace *place) {
    const char *colon = strrchr(text, ':');
    if (colon && is_decimal(colon + 1)) {
        char *name = copy_substring(text, (size_t)(colon - text));
        *place = (DebugPlace){DEBUG_PLACE_SOURCE_LINE, decimal(colon + 1)};
        const bool ok = debugger_find_file(console->debugger, console->context, console->where,
                                           name, &place->file);
        free(name);
        return ok;
    }
    if (is_decimal(text)) {
        return read_line_number(console, text, place);
    }
    if (*text == '*') {
        uint16_t address = 0;
        const bool ok = console_read_address(console, text + 1, &address);
        *place = (DebugPlace){DEBUG_PLACE_ADDRESS, address};
        return ok;
    }
    *place = (DebugPlace){*text ? DEBUG_PLACE_NAME : DEBUG_PLACE_HERE, .name = text};
    return true;
}

bool console_read_location(Console *console, const char *text, DebugLocation *location) {
    DebugPlace place;
    return read_place(console, text, &place) &&
           debugger_locate(console->debugger, console->context, console->where, place, location);
}

bool console_read_source_place(Console *console, const char *text, SourcePlace *place) {
    DebugPlace given;
    DebugLocation location;
    if (!read_place(console, text, &given)) {
        return false;
    }
    if (given.kind == DEBUG_PLACE_SOURCE_LINE) {
        *place = (SourcePlace){given.file, given.number, NO_CALLER};
        return true;
    }
    if (!debugger_locate(console->debugger, console->context, console->where, given, &location)) {
        return false;
    }
    const SourcePlace *found =
        debugger_source_of(console->debugger, location.is_basic, location.targets.items[0]);
    free(location.targets.items);
    if (found) {
        *place = *found;
    }
    return found || console_error(console, "there is no source for that place; try 'disassemble'");
}

// In BASIC, a name is a variable's unless a symbol has it.
static bool names_variable(const Console *console, const char *text) {
    char *name = copy_substring(text, strcspn(text, " \t+-*/,"));
    const ProgramInfo *info = console->info;
    const bool is_symbol =
        info->is_basic && (symbols_find(&info->image->symbols, name) ||
                           (info->firmware && symbols_find(info->firmware, name)));
    free(name);
    return console_is_in_basic(console) && isalpha((uint8_t)text[0]) && !is_symbol;
}

static bool read_port(Console *console, const char *text, DebugTrigger *trigger) {
    int64_t port = 0;
    if (!console_read_integer(console, text, "a port", 0, UINT8_MAX, &port)) {
        return false;
    }
    trigger->kind = DEBUG_WATCH_PORT;
    trigger->start = (uint16_t)port;
    trigger->length = 1;
    return true;
}

static bool read_range(Console *console, char *text, DebugTrigger *trigger) {
    const char *length_text = console_split_at(text, ",");
    // A pointer is itself watched, unless * asks for what it points to.
    const CValue variable = debugger_c_value(console->debugger, text);
    int64_t length = variable.type ? variable.type->size : 0;
    trigger->start = variable.address;
    if ((!variable.type &&
         !console_read_address(console, text + (*text == '*'), &trigger->start)) ||
        (length_text &&
         !console_read_integer(console, length_text, "a length", 1, ADDRESS_SPACE, &length))) {
        return false;
    }
    length = length ? length : debugger_data_length(console->debugger, trigger->start);
    trigger->kind = DEBUG_WATCH_MEMORY;
    trigger->length = length ? (uint32_t)length : 1;
    return true;
}

bool console_read_watched(Console *console, char *text, DebugTrigger *trigger) {
    if (strncasecmp(text, "port ", strlen("port ")) == 0) {
        return read_port(console, text + strlen("port "), trigger);
    }
    if (!names_variable(console, text)) {
        return read_range(console, text, trigger);
    }
    if (trigger->on_read) {
        return console_error(console,
                             "a BASIC variable can be watched only for changes, with 'watch'");
    }
    *trigger = (DebugTrigger){DEBUG_WATCH_VALUE,
                              .value = debugger_parse(console->debugger, console->context,
                                                      console->where, DEBUG_BASIC, text)};
    return trigger->value != NULL;
}
