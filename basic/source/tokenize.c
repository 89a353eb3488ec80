#include "basic/source/tokenize.h"

#include "basic/ascii.h"
#include "basic/source/lines.h"
#include "common/text/charset.h"
#include "common/text/chunk.h"
#include "common/text/lookalikes.h"
#include "common/text/search.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// The most that one step of the tokenizer stores.
enum { LONGEST_STEP = 16 };

typedef struct {
    Context *context;
    const BasicProgram *program;
    const BasicKeywordIndex *keywords;
    const BasicLine *line;
    BasicTextMode mode;
    bool rereading; // only to trace a byte to its source, so `bytes` and `label_uses` are unused
    uint8_t *bytes;
    BasicOffsets *label_uses;
    uint32_t length;
    uint32_t limit;   // of `length`, with the heads of the lines so far taken off
    uint32_t spelled; // how many more keys than bytes the line's keywords take
} Tokenizer;

static Location location_of(const Tokenizer *tokenizer, const char *at, size_t length) {
    return basic_line_range(tokenizer->program, tokenizer->line, at, at + length);
}

static inline void store(Tokenizer *tokenizer, uint8_t code) {
    if (tokenizer->mode == BASIC_IN_CODE && basic_is_keyword(code)) {
        tokenizer->spelled += basic_keyword_keys(code) - 1;
    }
    tokenizer->mode = basic_mode_after(tokenizer->mode, code);
    if (!tokenizer->rereading) {
        tokenizer->bytes[tokenizer->length] = code;
    }
    tokenizer->length++;
}

static void store_number(Tokenizer *tokenizer, int64_t value) {
    if (value < 0) {
        store(tokenizer, KEYWORD_MINUS);
        value = -value;
    }
    if (value >= 10) {
        store_number(tokenizer, value / 10);
    }
    store(tokenizer, (uint8_t)('0' + value % 10));
}

enum { NO_BREAK_SPACE = 0xA0, UP_ARROW = 0x2191 };

static const char *advice_for(uint32_t character) {
    return character == NO_BREAK_SPACE ? "; use a plain space"
           : character == UP_ARROW     ? "; a power is written ^"
                                       : lookalike_advice(character);
}

static const char *cure_for(uint32_t character) {
    return character == NO_BREAK_SPACE ? " "
           : character == UP_ARROW     ? "^"
                                       : lookalike_cure(character);
}

// Each of these stores what is at `at`, and returns what follows it.

static const char *store_shape(Tokenizer *tokenizer, const char *at) {
    uint32_t character = 0;
    const size_t size = utf8_decode(at, strnlen(at, 4), &character);
    uint8_t code = 0;
    if (size && code_for_character(character, &code)) {
        store(tokenizer, code);
    } else {
        emit_error(tokenizer->context, location_of(tokenizer, at, size),
                   "the Sorcerer has no character '%.*s' (U+%04X)%s", (int)size, at, character,
                   advice_for(character));
        if (cure_for(character)) {
            report_cure(tokenizer->context, location_of(tokenizer, at, size), cure_for(character));
        }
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
        emit_error(tokenizer->context, location_of(tokenizer, at, ESCAPE_LENGTH),
                   "a line cannot hold {$00}, which ends it; use CHR$(0)");
    }
    store(tokenizer, code);
    return at + (escaped ? ESCAPE_LENGTH : 1);
}

static const char *store_label(Tokenizer *tokenizer, const char *at) {
    const size_t length = basic_label_length(at + 1);
    if (!length) {
        return store_literal(tokenizer, at);
    }
    const BasicLabel *label = basic_labels_find(&tokenizer->program->labels, at + 1, length);
    if (label) {
        if (!tokenizer->rereading) {
            LIST_APPEND(tokenizer->label_uses, tokenizer->length);
        }
        store_number(tokenizer, label->number);
    } else {
        emit_error(
            tokenizer->context, location_of(tokenizer, at, 1 + length), "unknown label @%.*s",
            (int)(length < BASIC_LABEL_LENGTH_LIMIT ? length : BASIC_LABEL_LENGTH_LIMIT), at + 1);
    }
    return at + 1 + length;
}

bool basic_parse_symbol_use(const char *text, BasicSymbolUse *use) {
    static const char *const parts[] = {[BASIC_SYMBOL_LOW] = "low ",
                                        [BASIC_SYMBOL_HIGH] = "high ",
                                        [BASIC_SYMBOL_SIGNED] = "signed "};
    if (*text != '{') {
        return false;
    }
    *use = (BasicSymbolUse){.name = text + 1};
    for (BasicSymbolPart part = BASIC_SYMBOL_LOW; part <= BASIC_SYMBOL_SIGNED; part++) {
        if (strncasecmp(text + 1, parts[part], strlen(parts[part])) == 0) {
            *use = (BasicSymbolUse){.part = part,
                                    .name = basic_skip_blanks(text + strlen(parts[part]))};
        }
    }
    use->length = basic_label_length(use->name);
    use->end = use->name + use->length + 1;
    return use->name[use->length] == '}' && (use->length || use->part == BASIC_SYMBOL_WHOLE);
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
    const uint8_t *first = tokenizer->program->text.bytes + tokenizer->line->start;
    const uint8_t *at = tokenizer->program->text.bytes + tokenizer->length;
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

static void store_value(Tokenizer *tokenizer, const BasicSymbolUse *use, int32_t value) {
    size_t length = 0;
    const uint8_t following =
        basic_keyword_at(tokenizer->keywords, basic_skip_blanks(use->end), &length);
    if (use->part == BASIC_SYMBOL_LOW || use->part == BASIC_SYMBOL_HIGH) {
        value = (uint8_t)((uint32_t)value >> (use->part == BASIC_SYMBOL_HIGH ? 8 : 0));
    } else if (value > INT16_MAX && value <= UINT16_MAX &&
               (use->part == BASIC_SYMBOL_SIGNED || needs_signed(tokenizer, following))) {
        value -= ADDRESS_SPACE;
    }
    // A power binds more tightly than a minus sign.
    const bool bracketed = value < 0 && following == KEYWORD_POWER;
    if (bracketed) {
        store(tokenizer, '(');
    }
    store_number(tokenizer, value);
    if (bracketed) {
        store(tokenizer, ')');
    }
}

static const char *store_symbol(Tokenizer *tokenizer, const char *at) {
    BasicSymbolUse use;
    if (!basic_parse_symbol_use(at, &use)) {
        return store_literal(tokenizer, at);
    }
    if (!use.length) {
        return use.end;
    }
    const SymbolList *symbols = tokenizer->program->symbols;
    char *name = copy_substring(use.name, use.length);
    const Symbol *symbol = symbols ? symbols_find(symbols, name) : NULL;
    if (symbol) {
        store_value(tokenizer, &use, symbol->value);
    } else {
        emit_error(tokenizer->context, location_of(tokenizer, at, (size_t)(use.end - at)),
                   "unknown symbol {%.*s}%s", BASIC_LABEL_LENGTH_LIMIT, name,
                   symbols ? "" : "; symbols come from machine code given by --with");
    }
    free(name);
    return use.end;
}

// Blanks before a comment are no part of the program, nor are those that end a line with no number.
static const char *store_blanks(Tokenizer *tokenizer, const char *at) {
    const char *end = basic_skip_blanks(at);
    if (!basic_at_comment_or_end(end) || (tokenizer->line->numbered && basic_ends_line(*end))) {
        for (; at < end && tokenizer->length <= tokenizer->limit; at++) {
            store(tokenizer, ' ');
        }
    }
    return end;
}

static const char *store_code(Tokenizer *tokenizer, const char *at) {
    switch (*at) {
    case ' ':
    case '\t':
        return store_blanks(tokenizer, at);
    case '@':
        return store_label(tokenizer, at);
    case '{':
        return store_symbol(tokenizer, at);
    case '?':
        store(tokenizer, KEYWORD_PRINT);
        return at + 1;
    case '/':
        if (basic_at_comment_or_end(at)) {
            return text_line_end(at);
        }
        break;
    default:
        break;
    }
    const uint8_t code = basic_to_capital(*at);
    if (code >= FIRST_GRAPHIC) {
        return store_shape(tokenizer, at);
    }
    size_t length = 1;
    const uint8_t keyword = basic_keyword_at(tokenizer->keywords, at, &length);
    store(tokenizer, keyword ? keyword : code);
    return at + length;
}

static const char *store_next(Tokenizer *tokenizer, const char *at) {
    return tokenizer->mode == BASIC_IN_CODE ? store_code(tokenizer, at)
                                            : store_literal(tokenizer, at);
}

// A keyword, to be compared with eight characters at once.
typedef struct {
    uint64_t letters;
    uint64_t mask; // hides the case of its letters, and all that follows it
    uint8_t length;
    uint8_t extra_keys;
    uint8_t next; // in its chain
    uint8_t mode; // that follows it
} Word;

// The characters that are ordinary, and so can be stored in bulk.
typedef struct {
    uint8_t codes[UINT8_MAX + 1]; // in code, the byte for each; 0 for the rest
    // For a letter, a bit for each character that may be the next of a keyword, by its low bits.
    uint32_t seconds[UINT8_MAX + 1];
    Word words[KEYWORD_COUNT];
} PlainCodes;

static Word word_for(const BasicKeywordIndex *keywords, uint8_t keyword) {
    const char *text = basic_keyword_text(keyword);
    uint8_t mask[sizeof(uint64_t)] = {0};
    Word word = {.extra_keys = (uint8_t)(basic_keyword_keys(keyword) - 1),
                 .next = keywords->next[keyword - FIRST_KEYWORD],
                 .mode = (uint8_t)basic_mode_after(BASIC_IN_CODE, keyword)};
    for (; text[word.length]; word.length++) {
        mask[word.length] =
            basic_is_capital(text[word.length]) ? (uint8_t) ~('a' - 'A') : UINT8_MAX;
    }
    _Static_assert(LONGEST_KEYWORD + 1 == sizeof word.letters, "a spelling fills `letters`");
    memcpy(&word.letters, text, sizeof word.letters);
    memcpy(&word.mask, mask, sizeof word.mask);
    return word;
}

static PlainCodes plain_codes(const BasicKeywordIndex *keywords) {
    PlainCodes plain = {0};
    for (const char *at = " 0123456789(),:;.$+-*^<=>"; *at; at++) {
        const uint8_t code = (uint8_t)*at;
        plain.codes[code] = keywords->signs[code] ? keywords->signs[code] : code;
    }
    for (int letter = 'a'; letter <= 'z'; letter++) {
        const uint8_t capital = basic_to_capital((uint8_t)letter);
        plain.codes[letter] = plain.codes[capital] = capital;
        plain.seconds[letter] = plain.seconds[capital] = keywords->seconds[capital - 'A'];
    }
    for (size_t i = 0; i < KEYWORD_COUNT; i++) {
        plain.words[i] = word_for(keywords, (uint8_t)(FIRST_KEYWORD + i));
    }
    return plain;
}

// These two do in bulk what store_next would, as long as the text is ordinary. They never store
// more than they read, and they read up to a chunk past the line's end.

__attribute__((noinline)) static const char *
store_plain_code(Tokenizer *tokenizer, const PlainCodes *plain, const char *at) {
    const BasicKeywordIndex *keywords = tokenizer->keywords;
    const char *const start = at;
    uint8_t *out = tokenizer->bytes + tokenizer->length;
    uint32_t spelled = 0;
    for (uint8_t typed = (uint8_t)*at; plain->codes[typed];) {
        const uint32_t seconds = plain->seconds[typed];
        *out++ = plain->codes[typed];
        typed = (uint8_t) * ++at;
        if (__builtin_expect(!(seconds >> typed % 32 & 1), true)) {
            continue;
        }
        uint64_t letters = 0;
        memcpy(&letters, at - 1, sizeof letters);
        uint8_t keyword = keywords->first[basic_keyword_chain(at - 1)];
        const Word *word = &plain->words[keyword - FIRST_KEYWORD];
        while ((letters & word->mask) != word->letters && (keyword = word->next)) {
            word = &plain->words[keyword - FIRST_KEYWORD];
        }
        if (keyword) {
            out[-1] = keyword;
            at += word->length - 1;
            typed = (uint8_t)*at;
            spelled += word->extra_keys;
            if (word->mode != BASIC_IN_CODE) {
                tokenizer->mode = word->mode;
                break;
            }
        } else if (out[-1] == 'G') {
            // GOTO may have blanks between its letters.
            at--;
            out--;
            break;
        }
    }
    tokenizer->spelled += spelled;
    // Spaces that may end the code are left for store_blanks.
    for (; *at != '"' && at > start && at[-1] == ' '; at--) {
        out--;
    }
    tokenizer->length = (uint32_t)(out - tokenizer->bytes);
    return at;
}

static const char *store_plain_literal(Tokenizer *tokenizer, const char *at) {
    // A colon ends DATA.
    const int8_t closing = tokenizer->mode == BASIC_IN_DATA ? ':' : '"';
    for (uint32_t count = CHUNK_SIZE; count == CHUNK_SIZE; at += count) {
        const Chunk text = chunk_at(at);
        memcpy(tokenizer->bytes + tokenizer->length, &text, sizeof text);
        count = chunk_first(~chunk_between(text, ' ', 'z') | (Chunk)(text == '"') |
                            (Chunk)(text == closing));
        tokenizer->length += count;
    }
    return at;
}

// False if there is no point in going on.
static bool tokenize_line(Tokenizer *tokenizer, const PlainCodes *plain, BasicLine *line) {
    tokenizer->line = line;
    tokenizer->mode = BASIC_IN_CODE;
    tokenizer->spelled = 0;
    line->start = tokenizer->length;
    for (const char *at = line->body;;) {
        if (line->is_padded && tokenizer->mode == BASIC_IN_CODE) {
            at = store_plain_code(tokenizer, plain, at);
        }
        if (line->is_padded && tokenizer->mode != BASIC_IN_CODE) {
            at = store_plain_literal(tokenizer, at);
        }
        if (basic_ends_line(*at) || tokenizer->length > tokenizer->limit) {
            break;
        }
        if (*at == '"') {
            store(tokenizer, (uint8_t)*at++);
        } else if (tokenizer->context->error_count > MESSAGE_LIMIT) {
            return false;
        } else {
            at = store_next(tokenizer, at);
        }
    }
    line->end = tokenizer->length;
    line->typed_length = line->end - line->start + tokenizer->spelled;
    tokenizer->bytes[tokenizer->length++] = 0;
    return true;
}

void basic_tokenize_lines(Context *context, BasicProgram *program, uint32_t size_limit) {
    program->keywords = basic_keyword_index();
    // The limit is looked at only between steps.
    const size_t room = size_limit + LONGEST_STEP + program->longest_source_line + CHUNK_SIZE;
    Tokenizer tokenizer = {
        .context = context,
        .program = program,
        .keywords = &program->keywords,
        .bytes = buffer_extend(&program->text, room),
        .label_uses = &program->label_uses,
        .limit = size_limit,
    };
    const PlainCodes plain = plain_codes(&program->keywords);
    for (size_t i = 0; i < program->lines.count; i++) {
        BasicLine *line = &program->lines.items[i];
        tokenizer.limit -= STORED_LINE_HEAD;
        if (!tokenize_line(&tokenizer, &plain, line)) {
            break;
        }
        if (tokenizer.length > tokenizer.limit) {
            emit_error(context, location_of(&tokenizer, line->body, strcspn(line->body, "\n")),
                       "here the program passes %u bytes, more than the machine can address",
                       size_limit);
            break;
        }
    }
    buffer_truncate(&program->text, tokenizer.length);
}

const char *basic_tokenize_step(Context *context, BasicProgram *program, const char *at,
                                BasicTextMode *mode) {
    const size_t length = program->text.length;
    buffer_extend(&program->text, LONGEST_STEP + (size_t)(basic_skip_blanks(at) - at));
    Tokenizer tokenizer = {.context = context,
                           .program = program,
                           .keywords = &program->keywords,
                           .line = program->lines.items,
                           .mode = *mode,
                           .bytes = program->text.bytes,
                           .label_uses = &program->label_uses,
                           .length = (uint32_t)length,
                           .limit = UINT32_MAX};
    const char *next = store_next(&tokenizer, at);
    buffer_truncate(&program->text, tokenizer.length);
    *mode = tokenizer.mode;
    return next;
}

// Moves the locator to the source of the byte at `offset`, which lies in `line`.
static void move_locator(BasicLocator *locator, const BasicLine *line, uint32_t offset) {
    const BasicProgram *program = locator->program;
    if (line != locator->line || offset < locator->offset) {
        *locator = (BasicLocator){program, line, line->body, line->start, BASIC_IN_CODE};
    }
    Context silent = {0};
    Tokenizer tokenizer = {.context = &silent,
                           .rereading = true,
                           .program = program,
                           .keywords = &program->keywords,
                           .line = line,
                           .mode = locator->mode,
                           .length = locator->offset,
                           .limit = UINT32_MAX};
    // What ends a line and stores nothing is a comment, and the line's end is placed before it.
    while (!basic_ends_line(*locator->at)) {
        const char *next = store_next(&tokenizer, locator->at);
        if (tokenizer.length > offset ||
            (tokenizer.length == locator->offset && offset == line->end)) {
            break;
        }
        *locator = (BasicLocator){program, line, next, tokenizer.length, tokenizer.mode};
    }
}

Location basic_locate(BasicLocator *locator, BasicSpan span) {
    const BasicProgram *program = locator->program;
    const BasicLine *line = &program->lines.items[basic_line_index_at(program, span.start)];
    move_locator(locator, line, span.start);
    span.end = span.end < line->end ? span.end : line->end;
    BasicLocator ahead = *locator;
    move_locator(&ahead, line, basic_span_trimmed(program->text.bytes, span).end);
    return basic_line_range(program, line, locator->at, ahead.at);
}
