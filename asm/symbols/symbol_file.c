// Reads the lists of symbols that assemblers and linkers write.
#include "asm/assembler.h"

#include "asm/syntax/syntax.h"
#include "common/text/number.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { WORD_LIMIT = 4, SYMBOL_NAME_LIMIT = 1024 };

typedef struct {
    const char *start;
    size_t length;
} Word;

typedef struct {
    Word words[WORD_LIMIT];
    size_t count;
    const char *rest; // after those words
} Line;

typedef struct {
    Word name;
    int64_t value;
} Entry;

static bool is_word(Word word, const char *text) {
    return word.length == strlen(text) && strncasecmp(word.start, text, word.length) == 0;
}

static bool begins_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

// Colons divide words as blanks do, and an equals sign is a word by itself.
static Line split(const char *at) {
    Line line = {0};
    while (*(at += strspn(at, " \t\f:")) && *at != '\n' && *at != ';' && line.count < WORD_LIMIT) {
        const size_t length = *at == '=' ? 1 : strcspn(at, " \t\f:;=\n");
        line.words[line.count++] = (Word){at, length};
        at += length;
    }
    line.rest = at;
    return line;
}

static bool read_value(Word word, int64_t *value) {
    const bool is_negative = *word.start == '-';
    if (!parse_number(word.start + is_negative, word.length - is_negative, value)) {
        return false;
    }
    *value = is_negative ? -*value : *value;
    return *value >= INT32_MIN && *value <= UINT32_MAX;
}

// NAME: EQU VALUE, NAME = VALUE, DEFC NAME = VALUE or DEF NAME VALUE.
static bool read_definition(const Line *line, Entry *entry) {
    const Word *words = line->words + (line->count == 4 && is_word(line->words[0], "defc"));
    if (line->count - (size_t)(words - line->words) != 3) {
        return false;
    }
    const bool name_is_first = is_word(words[1], "equ") || is_word(words[1], "=");
    entry->name = words[!name_is_first];
    return (name_is_first || is_word(words[0], "def")) && read_value(words[2], &entry->value);
}

// In SDCC's map, a symbol's line has its value, its name and perhaps its module.
static bool read_map_line(const Line *line, Entry *entry) {
    entry->name = line->words[1];
    return (line->count == 2 || line->count == 3) && line->words[0].length == 8 &&
           parse_digits(line->words[0].start, line->words[0].length, 16, &entry->value);
}

static bool is_name(Word word) {
    for (size_t i = 0; i < word.length; i++) {
        if (!asm_is_name_character(word.start[i]) && !strchr("!#>", word.start[i])) {
            return false;
        }
    }
    return word.length <= SYMBOL_NAME_LIMIT;
}

// Why a line's names or values cannot be trusted, or NULL.
static const char *fault_of(const Line *line, bool is_map) {
    // z88dk's comment gives the module only once the addresses are linked.
    if (begins_with(line->rest, "; addr, local, , ,") ||
        begins_with(line->rest, "; addr, public, , ,")) {
        return "this address counts from the start of its section; give z88dk's .map instead";
    }
    if (is_map && line->count == 2 &&
        (is_word(line->words[0], "decimal") || is_word(line->words[0], "octal"))) {
        return "this map is not in hexadecimal; give the .noi instead";
    }
    return is_map && line->count == WORD_LIMIT && is_word(line->words[0], "value") &&
                   is_word(line->words[2], "value")
               ? "a map in columns cuts its names short; link with -w, or give the .noi"
               : NULL;
}

// SDCC lists each area's length and start among the names, where they would hide a variable's.
static bool is_area_bound(Word name) {
    return begins_with(name.start, "l__") || begins_with(name.start, "s__") ||
           is_word(name, ".__.ABS.");
}

bool asm_read_symbol_file(Context *context, const char *path, const char *text,
                          SymbolList *symbols) {
    const bool is_map = strstr(text, "ASxxxx Linker");
    const size_t earlier = symbols->count;
    Location where = {path};
    for (const char *at = text; *at; at += strcspn(at, "\n"), at += *at == '\n') {
        const Line line = split(at);
        where.line++;
        const char *fault = fault_of(&line, is_map);
        if (fault) {
            return report_error(context, where, "%s", fault);
        }
        Entry entry = {0};
        if (!(is_map ? read_map_line : read_definition)(&line, &entry)) {
            if (is_map || line.count == 0 || is_word(line.words[0], "load")) {
                continue;
            }
            return report_error(context, where,
                                "expected NAME: EQU VALUE, NAME = VALUE or DEF NAME VALUE, with a "
                                "value of at most 32 bits");
        }
        if (!is_name(entry.name)) {
            return report_error(context, where, "this is not a name of at most %d characters",
                                SYMBOL_NAME_LIMIT);
        }
        if ((is_map || is_word(line.words[0], "def")) && is_area_bound(entry.name)) {
            continue;
        }
        if (symbols->count == ASM_SYMBOL_FILE_LIMIT) {
            return report_error(context, where, "more symbols than the limit of %d",
                                ASM_SYMBOL_FILE_LIMIT);
        }
        char *name = format_string("%.*s", (int)entry.name.length, entry.name.start);
        symbols_add(symbols, name, (int32_t)entry.value,
                    begins_with(line.rest, "; const") ? SYMBOL_CONSTANT
                    : strpbrk(name, ".$@")            ? SYMBOL_LOCAL_LABEL
                                                      : SYMBOL_LABEL);
        free(name);
    }
    return symbols->count > earlier ||
           report_error(context, in_file(path), "this holds no symbols");
}
