#include "basic/source/directives.h"

#include "basic/ascii.h"
#include "basic/source/labels.h"
#include "basic/source/lines.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Context *context;
    BasicProgram *program;
    const BasicLine *line;
    const char *at;
} Cursor;

static bool refuse(const Cursor *cursor, const char *why) {
    return report_error(cursor->context,
                        basic_line_location(cursor->program, cursor->line, cursor->at), "%s", why);
}

static bool accept_word(Cursor *cursor, const char *word) {
    const size_t length = strlen(word);
    if (basic_label_length(cursor->at) != length || strncasecmp(cursor->at, word, length) != 0) {
        return false;
    }
    cursor->at = basic_skip_blanks(cursor->at + length);
    return true;
}

static bool read_hex(Cursor *cursor, size_t digits, uint16_t *value) {
    size_t length = 0;
    while (isxdigit((uint8_t)cursor->at[length])) {
        length++;
    }
    if (length != digits || basic_is_letter(cursor->at[length])) {
        return refuse(cursor, digits == 2 ? "expected a byte as two hex digits"
                                          : "expected four hex digits");
    }
    *value = (uint16_t)strtoul(cursor->at, NULL, 16);
    cursor->at = basic_skip_blanks(cursor->at + length);
    return true;
}

static bool read_word(Cursor *cursor, uint16_t *value) {
    return read_hex(cursor, 4, value);
}

static Image *image_in(const Cursor *cursor, Image **slot) {
    if (!*slot) {
        *slot = image_new(IMAGE_CODE, cursor->program->path);
    }
    return *slot;
}

static bool read_placed_bytes(Cursor *cursor, Image *image) {
    uint16_t start = 0;
    if (!read_word(cursor, &start)) {
        return false;
    }
    for (uint32_t address = start; !basic_at_comment_or_end(cursor->at); address++) {
        uint16_t byte = 0;
        if (address == ADDRESS_SPACE) {
            return refuse(cursor, "this byte lies past FFFF");
        }
        if (image_has(image, (uint16_t)address)) {
            return refuse(cursor, "an earlier line gave the byte at this address");
        }
        if (!read_hex(cursor, 2, &byte)) {
            return false;
        }
        image_put(image, address, &(uint8_t){(uint8_t)byte}, 1);
    }
    return true;
}

static bool read_entry(Cursor *cursor, Image *image) {
    image->has_entry = true;
    return read_word(cursor, &image->entry);
}

static bool read_verbatim(Cursor *cursor) {
    cursor->program->verbatim = true;
    return !cursor->program->lines.count ||
           refuse(cursor, "#verbatim must come before the first line");
}

static bool read_autorun(Cursor *cursor) {
    cursor->program->autorun = true;
    return true;
}

static bool read_link(Cursor *cursor) {
    if (accept_word(cursor, "none")) {
        cursor->program->lacks_final_link = true;
        return true;
    }
    cursor->program->next_link.given = true;
    return read_word(cursor, &cursor->program->next_link.value);
}

static bool read_after(Cursor *cursor) {
    while (!basic_at_comment_or_end(cursor->at)) {
        uint16_t byte = 0;
        if (cursor->program->after.length == BASIC_STORED_SIZE_LIMIT) {
            return refuse(cursor, "this byte lies past FFFF");
        }
        if (!read_hex(cursor, 2, &byte)) {
            return false;
        }
        buffer_append_byte(&cursor->program->after, (uint8_t)byte);
    }
    return true;
}

static bool read_memory(Cursor *cursor) {
    return read_placed_bytes(cursor, image_in(cursor, &cursor->program->surroundings));
}

static bool read_go(Cursor *cursor) {
    return read_entry(cursor, image_in(cursor, &cursor->program->surroundings));
}

static bool read_variables(Cursor *cursor) {
    cursor->program->sets_variables = true;
    return read_word(cursor, &cursor->program->variables_offset);
}

static bool read_code(Cursor *cursor) {
    return read_placed_bytes(cursor, image_in(cursor, &cursor->program->code.bytes));
}

static bool read_usr(Cursor *cursor) {
    return read_entry(cursor, image_in(cursor, &cursor->program->code.bytes));
}

static bool read_reserve(Cursor *cursor) {
    uint16_t first = 0;
    uint16_t last = 0;
    const Cursor start = *cursor;
    if (!read_word(cursor, &first) || !read_word(cursor, &last)) {
        return false;
    }
    if (first > last || first < BASIC_WORK_AREA || last >= PAC_START) {
        return refuse(&start, "expected a first and a last address between 0100 and BFFF");
    }
    image_in(cursor, &cursor->program->code.bytes);
    basic_reserve_for_code(&cursor->program->code, (Segment){first, last + 1U});
    return true;
}

static const struct {
    const char *name;
    bool (*read)(Cursor *cursor);
} directives[] = {
    {"after", read_after},         {"autorun", read_autorun},
    {"code", read_code},           {"go", read_go},
    {"link", read_link},           {"memory", read_memory},
    {"reserve", read_reserve},     {"usr", read_usr},
    {"variables", read_variables}, {"verbatim", read_verbatim},
};

void basic_read_directive(Context *context, BasicProgram *program, const BasicLine *line) {
    Cursor cursor = {context, program, line, line->body + 1};
    for (size_t i = 0; i < COUNT_OF(directives); i++) {
        if (accept_word(&cursor, directives[i].name)) {
            if (directives[i].read(&cursor) && !basic_at_comment_or_end(cursor.at)) {
                refuse(&cursor, "expected the end of the line");
            }
            return;
        }
    }
    cursor.at = line->body;
    refuse(&cursor, "unknown directive; a comment begins with //");
}
