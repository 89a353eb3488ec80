#include "basic/list.h"

#include "basic/ascii.h"
#include "basic/layout/installer.h"
#include "basic/layout/layout.h"
#include "basic/source/lines.h"
#include "basic/source/tokenize.h"
#include "basic/stored/stored.h"
#include "common/text/charset.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>

enum { BYTES_IN_A_ROW = 16 };

// A line is spelled from its end, since what follows a byte decides whether it can stand as it is.
typedef struct {
    BasicKeywordIndex keywords;
    bool unicode;
    char *spelled; // what has been spelled so far; there is room before it
} Speller;

static void prepend(Speller *speller, const void *text, size_t length) {
    speller->spelled -= length;
    memcpy(speller->spelled, text, length);
}

static void prepend_escape(Speller *speller, uint8_t code, bool as_shape) {
    Buffer text = {0};
    if (as_shape && graphic_shape(code)) {
        utf8_append(&text, graphic_shape(code));
    } else {
        append_escape(&text, code);
    }
    prepend(speller, text.bytes, text.length);
    buffer_free(&text);
}

// True if the tokenizer makes `code` of the first `length` characters of `text`.
static bool reads_back(const Speller *speller, const char *text, size_t length, uint8_t code,
                       BasicTextMode mode) {
    uint8_t escaped = 0;
    if (mode != BASIC_IN_CODE) {
        return !parse_escape(text, &escaped);
    }
    BasicSymbolUse use;
    if (parse_escape(text, &escaped) || basic_parse_symbol_use(text, &use) ||
        basic_at_comment_or_end(text) || basic_is_lower_case(code) || code == '?' ||
        (code == '@' && basic_label_length(text + 1))) {
        return false;
    }
    size_t matched = 0;
    const uint8_t keyword = basic_keyword_at(&speller->keywords, text, &matched);
    return basic_is_keyword(code) ? keyword == code && matched == length : !keyword;
}

static void prepend_byte(Speller *speller, uint8_t code, BasicTextMode mode, bool is_first) {
    const bool as_keyword = mode == BASIC_IN_CODE && basic_is_keyword(code);
    // At the start, these would pass for part of the line's number.
    const bool swallowed = is_first && (code == ' ' || basic_is_digit(code));
    if (as_keyword || (code >= ' ' && code <= '~' && !swallowed)) {
        const size_t length = as_keyword ? strlen(basic_keyword_text(code)) : 1;
        prepend(speller, as_keyword ? basic_keyword_text(code) : (const char *)&code, length);
        if (reads_back(speller, speller->spelled, length, code, mode)) {
            return;
        }
        speller->spelled += length;
    }
    prepend_escape(speller, code, speller->unicode && mode != BASIC_IN_CODE);
}

void basic_list_line(Buffer *out, const StoredLine *line, const BasicListOptions *options) {
    uint8_t *modes = allocate(line->length + 1, 1);
    BasicWalk walk = basic_walk_line(line);
    for (BasicByte byte; basic_walk_byte(&walk, &byte);) {
        modes[byte.at] = (uint8_t)byte.mode;
    }
    const size_t room = line->length * LONGEST_KEYWORD;
    char *text = allocate(room + 1, 1);
    Speller speller = {basic_keyword_index(), options->unicode, text + room};
    for (size_t i = line->length; i-- > 0;) {
        prepend_byte(&speller, line->text[i], modes[i], i == 0);
    }
    buffer_printf(out, "%u %s", line->number, line->length ? speller.spelled : "{}");
    free(text);
    free(modes);
}

static void list_bytes(Buffer *out, const char *directive, bool with_address, const Image *image,
                       Segment range) {
    for (uint32_t address = range.start; address < range.end;) {
        buffer_append_text(out, directive);
        if (with_address) {
            buffer_printf(out, " %04X", address);
        }
        for (uint32_t i = 0; i < BYTES_IN_A_ROW && address < range.end; i++) {
            buffer_printf(out, " %02X", image->memory[address++]);
        }
        buffer_append_byte(out, '\n');
    }
}

static void list_segments(Buffer *out, const char *directive, const Image *image) {
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        list_bytes(out, directive, true, image, segment);
    }
}

static bool could_be_typed(const uint8_t *memory, uint32_t limit, StoredLine line) {
    int32_t previous = -1;
    while (stored_basic_next_line(memory, limit, &line)) {
        if (line.number <= previous || line.number > BASIC_LAST_LINE) {
            return false;
        }
        previous = line.number;
    }
    return previous >= 0;
}

// Lists the lines after `line`, and the final link. Returns the address past them.
static uint32_t list_lines(Buffer *out, const Image *image, StoredLine line,
                           const BasicListOptions *options) {
    const uint32_t limit = stored_basic_limit(image);
    if (!could_be_typed(image->memory, limit, line)) {
        buffer_append_text(out, "#verbatim\n");
    }
    while (stored_basic_next_line(image->memory, limit, &line)) {
        if (line.link != line.end) {
            buffer_printf(out, "#link %04X\n", line.link);
        }
        basic_list_line(out, &line, options);
        buffer_append_byte(out, '\n');
    }
    const uint32_t end = stored_basic_end(image->memory, limit);
    if (!end) {
        buffer_append_text(out, "#link none\n");
        return line.end ? line.end : BASIC_PROGRAM_START;
    }
    return end;
}

static void list_carried_code(Buffer *out, const BasicCarriedCode *code) {
    list_segments(out, "#code", code->bytes);
    // Without this line, the listing would lose an installer that has nothing to do.
    if (!image_extent(code->bytes).end && !code->kept.end && !code->bytes->has_entry) {
        buffer_append_text(out, "#code 0000\n");
    }
    if (code->kept.end) {
        buffer_printf(out, "#reserve %04X %04X\n", code->kept.start, code->kept.end - 1);
    }
    if (code->bytes->has_entry) {
        buffer_printf(out, "#usr %04X\n", code->bytes->entry);
    }
}

// The pointer to the variables is listed by its distance from the program's end, so that it stays
// right when the text is edited.
static void list_surroundings(Buffer *out, const Image *image) {
    const uint32_t limit = stored_basic_limit(image);
    Image *rest = image_new(IMAGE_CODE, image->origin);
    basic_copy_image_bytes(rest, image);
    image_remove(rest, (Segment){BASIC_PROGRAM_START, limit});
    if (basic_is_plain_autorun(image)) {
        buffer_append_text(out, "#autorun\n");
        image_free(rest);
        return;
    }
    if (image_has(rest, BASIC_VARIABLES_POINTER) && image_has(rest, BASIC_VARIABLES_POINTER + 1)) {
        const uint16_t pointer = word_at(rest->memory + BASIC_VARIABLES_POINTER);
        buffer_printf(out, "#variables %04X\n", (uint16_t)(pointer - limit));
        image_remove(rest, (Segment){BASIC_VARIABLES_POINTER, BASIC_VARIABLES_POINTER + 2});
    }
    list_segments(out, "#memory", rest);
    if (image->has_entry) {
        buffer_printf(out, "#go %04X\n", image->entry);
    }
    image_free(rest);
}

void basic_list(Buffer *out, const Image *image, const BasicListOptions *options) {
    const uint32_t limit = stored_basic_limit(image);
    BasicCarriedCode code;
    const uint32_t installer = basic_find_installer(image, &code);
    StoredLine unlisted = {0};
    if (installer) {
        stored_basic_next_line(image->memory, limit, &unlisted);
    }
    const uint32_t end = list_lines(out, image, unlisted, options);
    list_bytes(out, "#after", false, image, (Segment){end, installer ? installer : limit});
    if (installer) {
        list_carried_code(out, &code);
    } else {
        list_surroundings(out, image);
    }
    image_free(code.bytes);
}
