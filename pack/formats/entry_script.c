// What a person would type at the Monitor's prompt: EN and an address, lines of hex bytes, and a
// slash. The go address is set with SE X=, which starts nothing; GO is read as one too.
// In the Sol-20's scripts, a number with a colon is the address of the bytes after it.
#include "pack/format.h"
#include "pack/placement.h"
#include "pack/program.h"

#include <ctype.h>
#include <string.h>

enum { BYTES_PER_LINE = 16 };

typedef struct {
    Context *context;
    Image *image;
    PackLine line;
    size_t at; // within the line
    bool entering;
    uint32_t address;
} Reader;

static void skip_blanks(Reader *reader) {
    while (reader->at < reader->line.length && strchr(" \t,", reader->line.text[reader->at])) {
        reader->at++;
    }
}

static bool take_word(Reader *reader, const char *spellings) {
    const char *word = reader->line.text + reader->at;
    size_t length = 0;
    while (isalpha((uint8_t)word[length]) || (length && word[length] == '=')) {
        if (word[length++] == '=') {
            break;
        }
    }
    if (!pack_word_is_among(word, length, spellings)) {
        return false;
    }
    reader->at += length;
    skip_blanks(reader);
    return true;
}

static bool report_at_cursor(const Reader *reader, const char *text) {
    return report_error(reader->context, pack_line_location(&reader->line, reader->at), "%s", text);
}

static bool take_number(Reader *reader, uint32_t highest, uint32_t *value) {
    const char *text = reader->line.text + reader->at;
    size_t length = 0;
    for (*value = 0; pack_hex_digit(text[length]) >= 0 && *value <= highest; length++) {
        *value = *value * 16 + (uint32_t)pack_hex_digit(text[length]);
    }
    if (length == 0 || *value > highest || isalnum((uint8_t)text[length])) {
        return report_at_cursor(reader, highest == UINT8_MAX ? "expected a byte in hex, or /"
                                                             : "expected an address in hex");
    }
    reader->at += length;
    skip_blanks(reader);
    return true;
}

static bool is_at_address(const Reader *reader) {
    const char *text = reader->line.text + reader->at;
    return text[strspn(text, "0123456789ABCDEFabcdef")] == ':';
}

static bool take_bytes(Reader *reader) {
    while (reader->at < reader->line.length) {
        if (reader->line.text[reader->at] == '/') {
            reader->entering = false;
            return true;
        }
        uint32_t value = 0;
        if (is_at_address(reader)) {
            if (!take_number(reader, UINT16_MAX, &reader->address)) {
                return false;
            }
            reader->at++;
            skip_blanks(reader);
            continue;
        }
        if (reader->address == ADDRESS_SPACE) {
            return report_at_cursor(reader, "this byte would lie past FFFF");
        }
        if (!take_number(reader, UINT8_MAX, &value)) {
            return false;
        }
        image_put(reader->image, reader->address++, &(uint8_t){(uint8_t)value}, 1);
    }
    return true;
}

static bool take_command(Reader *reader) {
    uint32_t address = 0;
    const bool enters = take_word(reader, "EN ENT ENTER");
    if (!enters && !take_word(reader, "GO EX EXEC") &&
        !(take_word(reader, "SE SET") && take_word(reader, "X="))) {
        return report_at_cursor(reader, "an entry script holds only EN, SE X= and GO");
    }
    if (!take_number(reader, UINT16_MAX, &address)) {
        return false;
    }
    if (enters) {
        reader->entering = true;
        reader->address = address;
    } else {
        reader->image->has_entry = true;
        reader->image->entry = (uint16_t)address;
    }
    return reader->at == reader->line.length ||
           report_at_cursor(reader, "expected the end of the line");
}

static Image *read_entry_script(const PackInput *input) {
    Reader reader = {.context = input->context, .image = image_new(IMAGE_CODE, input->path)};
    bool ok = input->is_text || report_error(input->context, in_file(input->path),
                                             "not an entry script: the file is not text");
    while (ok && pack_input_next_line(input, &reader.line)) {
        reader.at = 0;
        ok = reader.entering ? take_bytes(&reader) : take_command(&reader);
    }
    if (ok && reader.entering) {
        ok = report_error(input->context, in_file(input->path),
                          "the entry script is truncated: no / ends its last EN");
    }
    if (!ok) {
        image_free(reader.image);
        return NULL;
    }
    pack_notice_basic(reader.image);
    return reader.image;
}

// Text that begins with EN and an address, unless it is bound for a batch tape.
static PackMatch recognize_entry_script(const PackInput *input) {
    Context quiet = {0};
    Reader reader = {.context = &quiet};
    uint32_t address = 0;
    const char *target = input->options->format;
    const bool begins =
        !(target && pack_format_named(target) == &batch_format) &&
        pack_input_next_line(input, &reader.line) && take_word(&reader, "EN ENT ENTER") &&
        take_number(&reader, UINT16_MAX, &address) && reader.at == reader.line.length;
    return begins ? MATCH_SURE : MATCH_NONE;
}

// The Monitor ends a line only at a CR, and passes over the LF.
static bool encode_entry_script(const PackOutput *output, const Image *image, Buffer *bytes) {
    pack_warn_of_placement(output, image);
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        buffer_printf(bytes, "EN %04X", segment.start);
        for (uint32_t at = segment.start; at < segment.end; at++) {
            buffer_printf(bytes, "%s%02X", (at - segment.start) % BYTES_PER_LINE ? " " : "\r\n",
                          image->memory[at]);
        }
        buffer_append_text(bytes, "\r\n/\r\n");
    }
    if (pack_start_address(image) != image_extent(image).start) {
        buffer_printf(bytes, "SE X=%04X\r\n", image->entry);
    }
    return true;
}

const PackFormat entry_script_format = {
    .names = "entry monitor script",
    .extensions = "ent txt",
    .title = "a Monitor entry script",
    .kinds = PROGRAM_KINDS,
    .holds = HOLDS_ADDRESS | HOLDS_ENTRY | HOLDS_GAPS,
    .recognize = recognize_entry_script,
    .read = read_entry_script,
    .encode = encode_entry_script,
};
