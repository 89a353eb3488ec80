#include "basic/tokenize.h"

#include "basic/ascii.h"
#include "basic/keywords.h"
#include "basic/source.h"
#include "common/charset.h"
#include "common/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

// The most that one step of the tokenizer stores.
enum { LONGEST_STEP = 16 };

typedef struct {
    Context *context;
    Program *program;
    const LabelList *labels;
    const SymbolList *symbols;
    KeywordIndex keywords;
    const BasicLine *line;
    TextMode mode;
    uint8_t *bytes;
    uint32_t *columns;
    uint32_t length;
    uint32_t limit; // of `length`, with the heads of the lines so far taken off
} Tokenizer;

static Location location_of(const Tokenizer *tokenizer, const char *at) {
    return line_location(tokenizer->program, tokenizer->line, at);
}

static inline void store(Tokenizer *tokenizer, uint8_t code, const char *at) {
    const uint32_t offset = tokenizer->length++;
    tokenizer->columns[offset] = (uint32_t)(at - tokenizer->line->source) + 1;
    tokenizer->mode = mode_after(tokenizer->mode, code);
    tokenizer->bytes[offset] = code;
}

static void store_number(Tokenizer *tokenizer, int64_t value, const char *at) {
    if (value < 0) {
        store(tokenizer, KEYWORD_MINUS, at);
        value = -value;
    }
    if (value >= 10) {
        store_number(tokenizer, value / 10, at);
    }
    store(tokenizer, (uint8_t)('0' + value % 10), at);
}

static const char *ascii_for(uint32_t character) {
    if (character >= 0x201C && character <= 0x201F) {
        return "; use a straight quote, \"";
    }
    if (character >= 0x2018 && character <= 0x201B) {
        return "; use a straight apostrophe, '";
    }
    if ((character >= 0x2010 && character <= 0x2015) || character == 0x2212) {
        return "; use a hyphen, -";
    }
    if (character == 0xA0 || (character >= 0x2000 && character <= 0x200A)) {
        return "; use a plain space";
    }
    return character == 0x2191 ? "; a power is written ^" : "";
}

// Each of these stores what is at `at`, and returns what follows it.

static const char *store_shape(Tokenizer *tokenizer, const char *at) {
    uint32_t character = 0;
    const size_t size = utf8_decode(at, strnlen(at, 4), &character);
    uint8_t code = 0;
    if (size && code_for_character(character, &code)) {
        store(tokenizer, code, at);
    } else {
        emit_error(tokenizer->context, location_of(tokenizer, at),
                   "the Sorcerer has no character '%.*s' (U+%04X)%s", (int)size, at, character,
                   ascii_for(character));
    }
    return at + (size ? size : 1);
}

static const char *store_literal(Tokenizer *tokenizer, const char *at) {
    uint8_t code = (uint8_t)*at;
    if (code >= FIRST_GRAPHIC) {
        return store_shape(tokenizer, at);
    }
    const bool escaped = code == '{' && parse_escape(at, &code);
    if (!code) {
        emit_error(tokenizer->context, location_of(tokenizer, at),
                   "a line cannot hold {$00}, which ends it; use CHR$(0)");
    }
    store(tokenizer, code, at);
    return at + (escaped ? ESCAPE_LENGTH : 1);
}

static const char *store_label(Tokenizer *tokenizer, const char *at) {
    const size_t length = name_length(at + 1);
    if (!length) {
        return store_literal(tokenizer, at);
    }
    const Label *label = labels_find(tokenizer->labels, at + 1, length);
    if (label) {
        LIST_APPEND(&tokenizer->program->label_uses, tokenizer->length);
        store_number(tokenizer, label->number, at);
    } else {
        emit_error(tokenizer->context, location_of(tokenizer, at), "unknown label @%.*s",
                   (int)(length < NAME_LENGTH_LIMIT ? length : NAME_LENGTH_LIMIT), at + 1);
    }
    return at + 1 + length;
}

bool parse_symbol_use(const char *text, SymbolUse *use) {
    static const char *const parts[] = {
        [SYMBOL_LOW] = "low ", [SYMBOL_HIGH] = "high ", [SYMBOL_SIGNED] = "signed "};
    if (*text != '{') {
        return false;
    }
    *use = (SymbolUse){.name = text + 1};
    for (SymbolPart part = SYMBOL_LOW; part <= SYMBOL_SIGNED; part++) {
        if (strncasecmp(text + 1, parts[part], strlen(parts[part])) == 0) {
            *use = (SymbolUse){.part = part, .name = skip_blanks(text + strlen(parts[part]))};
        }
    }
    use->length = name_length(use->name);
    use->end = use->name + use->length + 1;
    return use->name[use->length] == '}' && (use->length || use->part == SYMBOL_WHOLE);
}

static bool is_logic_operator(uint8_t code) {
    return code == KEYWORD_AND || code == KEYWORD_OR || code == KEYWORD_NOT;
}

// True within the address of a PEEK or a POKE, and beside AND, OR or NOT: there BASIC refuses a
// number above 32767, and takes the negative one with the same bits.
static bool needs_signed(const Tokenizer *tokenizer, uint8_t following) {
    enum { REACH = 255 };
    if (following == KEYWORD_DIVIDE) {
        return false;
    }
    const uint8_t *first = tokenizer->bytes + tokenizer->line->start;
    const uint8_t *at = tokenizer->bytes + tokenizer->length;
    first = at - first > REACH ? at - REACH : first;
    while (at > first && at[-1] == ' ') {
        at--;
    }
    if (is_logic_operator(following) || (at > first && is_logic_operator(at[-1]))) {
        return true;
    }
    uint32_t closed = 0;
    bool just_opened = false;
    while (at > first) {
        const uint8_t code = *--at;
        if (code == ' ') {
            continue;
        }
        if (code == ':' || (!closed && code == ',')) {
            return false;
        }
        if (code == KEYWORD_POKE || (just_opened && code == KEYWORD_PEEK)) {
            return true;
        }
        just_opened = code == '(' && !closed;
        closed += code == ')';
        closed -= code == '(' && closed;
    }
    return false;
}

static void store_value(Tokenizer *tokenizer, const SymbolUse *use, int32_t value, const char *at) {
    size_t length = 0;
    const uint8_t following = keyword_at(&tokenizer->keywords, skip_blanks(use->end), &length);
    if (use->part == SYMBOL_LOW || use->part == SYMBOL_HIGH) {
        value = (uint8_t)((uint32_t)value >> (use->part == SYMBOL_HIGH ? 8 : 0));
    } else if (value > INT16_MAX && value <= UINT16_MAX &&
               (use->part == SYMBOL_SIGNED || needs_signed(tokenizer, following))) {
        value -= ADDRESS_SPACE;
    }
    // A power binds more tightly than a minus sign.
    const bool bracketed = value < 0 && following == KEYWORD_POWER;
    if (bracketed) {
        store(tokenizer, '(', at);
    }
    store_number(tokenizer, value, at);
    if (bracketed) {
        store(tokenizer, ')', at);
    }
}

static const char *store_symbol(Tokenizer *tokenizer, const char *at) {
    SymbolUse use;
    if (!parse_symbol_use(at, &use)) {
        return store_literal(tokenizer, at);
    }
    if (!use.length) {
        return use.end;
    }
    char *name = copy_substring(use.name, use.length);
    const Symbol *symbol = tokenizer->symbols ? symbols_find(tokenizer->symbols, name) : NULL;
    if (symbol) {
        store_value(tokenizer, &use, symbol->value, at);
    } else {
        emit_error(tokenizer->context, location_of(tokenizer, at), "unknown symbol {%.*s}%s",
                   NAME_LENGTH_LIMIT, name,
                   tokenizer->symbols ? "" : "; symbols come from machine code given by --with");
    }
    free(name);
    return use.end;
}

// Blanks before a comment are no part of the program, nor are those that end a line with no number.
static const char *store_blanks(Tokenizer *tokenizer, const char *at) {
    const char *end = skip_blanks(at);
    if (!at_comment_or_end(end) || (tokenizer->line->numbered && ends_line(*end))) {
        for (; at < end && tokenizer->length <= tokenizer->limit; at++) {
            store(tokenizer, ' ', at);
        }
    }
    return end;
}

static inline const char *store_code(Tokenizer *tokenizer, const char *at) {
    switch (*at) {
    case ' ':
    case '\t':
        return store_blanks(tokenizer, at);
    case '@':
        return store_label(tokenizer, at);
    case '{':
        return store_symbol(tokenizer, at);
    case '?':
        store(tokenizer, KEYWORD_PRINT, at);
        return at + 1;
    case '/':
        if (at_comment_or_end(at)) {
            return strchrnul(at, '\n');
        }
        break;
    default:
        break;
    }
    const uint8_t code = to_capital(*at);
    if (code >= FIRST_GRAPHIC) {
        return store_shape(tokenizer, at);
    }
    size_t length = 1;
    const uint8_t keyword =
        tokenizer->keywords.first[code] ? keyword_at(&tokenizer->keywords, at, &length) : 0;
    store(tokenizer, keyword ? keyword : code, at);
    return at + length;
}

// False if there is no point in going on.
static bool tokenize_line(Tokenizer *tokenizer, BasicLine *line) {
    tokenizer->line = line;
    tokenizer->mode = TEXT_CODE;
    line->start = tokenizer->length;
    const char *at = line->body;
    while (!ends_line(*at) && tokenizer->length <= tokenizer->limit) {
        if (tokenizer->context->error_count > MESSAGE_LIMIT) {
            return false;
        }
        at =
            tokenizer->mode == TEXT_CODE ? store_code(tokenizer, at) : store_literal(tokenizer, at);
    }
    line->end = tokenizer->length;
    store(tokenizer, 0, at);
    return true;
}

void tokenize_lines(Context *context, Program *program, const LabelList *labels,
                    const SymbolList *symbols, uint32_t size_limit) {
    const size_t room = size_limit + LONGEST_STEP;
    program->columns = reallocate(NULL, room, sizeof *program->columns);
    Tokenizer tokenizer = {
        .context = context,
        .program = program,
        .labels = labels,
        .symbols = symbols,
        .keywords = keyword_index(),
        .bytes = buffer_extend(&program->text, room),
        .columns = program->columns,
        .limit = size_limit,
    };
    for (size_t i = 0; i < program->lines.count; i++) {
        BasicLine *line = &program->lines.items[i];
        tokenizer.limit -= STORED_LINE_HEAD;
        if (!tokenize_line(&tokenizer, line)) {
            break;
        }
        if (tokenizer.length > tokenizer.limit) {
            emit_error(context, location_of(&tokenizer, line->body),
                       "here the program passes %u bytes, more than the machine can address",
                       size_limit);
            break;
        }
    }
    buffer_truncate(&program->text, tokenizer.length);
}
