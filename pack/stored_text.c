#include "pack/stored_text.h"

#include "common/text/charset.h"
#include "common/text/lookalikes.h"
#include "common/text/text.h"

#include <string.h>

// Where the Word Processor wraps a line, it puts one code in place of a space, or adds the other.
enum { WRAP_AT_SPACE = 0x0E, WRAP_IN_WORD = 0x0C };
// In its memory the text lies between two marks, after a run of WRAP_AT_SPACE.
enum { MEMORY_FILL = 0x0800, MEMORY_TEXT = 0x080F, MEMORY_OPEN = 0x02, MEMORY_CLOSE = 0x03 };
enum { TAB_WIDTH = 8, ROW_WIDTH = 63 };

size_t pack_object_name_end(const uint8_t *bytes, size_t count) {
    return count > OBJECT_NAME_END + 2 && bytes[0] == '$' && bytes[OBJECT_NAME_END] == '0' &&
                   bytes[OBJECT_NAME_END + 1] == '5'
               ? OBJECT_NAME_END
               : 0;
}

static bool spells_escape(const Image *image, uint32_t at, uint32_t end) {
    char text[ESCAPE_LENGTH + 1] = {0};
    uint8_t code = 0;
    memcpy(text, image->memory + at, end - at < ESCAPE_LENGTH ? end - at : ESCAPE_LENGTH);
    return parse_escape(text, &code);
}

void pack_append_plain_text(Buffer *out, const Image *image) {
    const bool is_document = image->kind == IMAGE_DOCUMENT;
    const bool is_data = image->kind == IMAGE_DATA;
    const uint32_t end = image_extent(image).end;
    const size_t name_end =
        image->kind == IMAGE_PAC_OBJECT ? pack_object_name_end(image->memory, end) : 0;
    for (uint32_t at = 0; at < end; at++) {
        const uint8_t code = image->memory[at];
        const bool has_feed = !is_document && at + 1 < end && image->memory[at + 1] == '\n';
        if (code == '\r' && at >= name_end && (has_feed || is_document || is_data)) {
            buffer_append_byte(out, '\n');
            at += has_feed;
        } else if (is_document && (code == WRAP_AT_SPACE || code == WRAP_IN_WORD)) {
            buffer_append_text(out, code == WRAP_AT_SPACE && at + 1 < end ? " " : "");
        } else if (code == '\t' && is_data) {
            buffer_append_byte(out, code);
        } else if (spells_escape(image, at, end)) {
            append_escape(out, code);
        } else if (code || !is_data) { // BASIC's NULL pads each line with 00
            append_code(out, code);
        }
    }
}

typedef struct {
    Context *context;
    ImageKind kind;
    Location where; // of the character in hand
    Buffer stored;
    size_t line_start; // in `stored`
    bool has_warned_of_tabs;
} Writer;

// The Word Processor would take a tab for a line's end, and the Development Pac for an error.
static void store_tab(Writer *writer) {
    if (!writer->has_warned_of_tabs) {
        report_warning(writer->context, writer->where, WARNING_DROPPED,
                       "the cartridge has no tab character, so tabs become spaces");
        writer->has_warned_of_tabs = true;
    }
    const size_t column = writer->stored.length - writer->line_start;
    buffer_append_repeated(&writer->stored, ' ', TAB_WIDTH - column % TAB_WIDTH);
}

static void end_line(Writer *writer) {
    buffer_append_text(&writer->stored, writer->kind == IMAGE_DOCUMENT ? "\r" : "\r\n");
    writer->line_start = writer->stored.length;
}

static bool ends_text(ImageKind kind, uint8_t code) {
    return code == 0 || code == PAC_TEXT_END ||
           (kind == IMAGE_DOCUMENT && (code == DOCUMENT_END || code == MEMORY_OPEN));
}

// Returns how many bytes of `text` it took, or 0 after an error.
static size_t store_character(Writer *writer, const char *text) {
    uint8_t code = 0;
    uint32_t character = 0;
    size_t size = ESCAPE_LENGTH;
    if (!parse_escape(text, &code)) {
        size = utf8_decode(text, strnlen(text, 4), &character);
        if (!size || !code_for_character(character, &code)) {
            emit_error(writer->context, writer->where, "the Sorcerer has no character U+%04X%s",
                       character, lookalike_advice(character));
            return 0;
        }
    }
    if (ends_text(writer->kind, code)) {
        emit_error(writer->context, writer->where,
                   "the cartridge would take the code %02X for an end of the text", code);
        return 0;
    }
    if (writer->kind == IMAGE_DOCUMENT && (code == WRAP_AT_SPACE || code == WRAP_IN_WORD)) {
        report_warning(writer->context, writer->where, WARNING_DROPPED,
                       "the cartridge takes the code %02X for a place where it wrapped a line",
                       code);
    }
    buffer_append_byte(&writer->stored, code);
    return size;
}

// The Word Processor reads nothing of a line that is some hundreds long, or that has no end. So
// this breaks lines, and ends an open one, as it would itself.
static void wrap_lines(Buffer *text) {
    Buffer wrapped = {0};
    size_t row = 0;
    for (size_t i = 0; i < text->length; i++) {
        const uint8_t code = text->bytes[i];
        buffer_append_byte(&wrapped, code);
        if (code == '\r' || code == WRAP_AT_SPACE || code == WRAP_IN_WORD) {
            row = wrapped.length;
        } else if (wrapped.length - row > ROW_WIDTH) {
            size_t end = wrapped.length;
            while (end > row && wrapped.bytes[end - 1] != ' ') {
                end--;
            }
            if (end > row) {
                wrapped.bytes[end - 1] = WRAP_AT_SPACE;
                row = end;
            } else {
                row = wrapped.length;
                wrapped.bytes[row - 1] = WRAP_IN_WORD;
                buffer_append_byte(&wrapped, code);
            }
        }
    }
    if (wrapped.length && wrapped.bytes[wrapped.length - 1] != '\r') {
        buffer_append_byte(&wrapped, WRAP_AT_SPACE);
    }
    buffer_free(text);
    *text = wrapped;
}

static bool store_lines(Writer *writer, const char *text) {
    const char *at = text;
    for (size_t size = 1; *at && writer->stored.length <= STORED_TEXT_LIMIT; at += size) {
        writer->where.column = (uint32_t)(at - writer->where.line_text) + 1;
        size = 1;
        if (*at == '\n') {
            end_line(writer);
            writer->where.line++;
            writer->where.line_text = at + 1;
        } else if (*at == '\t') {
            store_tab(writer);
        } else {
            size = store_character(writer, at);
        }
        if (!size) {
            return false;
        }
    }
    if (writer->kind == IMAGE_DOCUMENT) {
        wrap_lines(&writer->stored);
    } else if (writer->line_start < writer->stored.length) {
        end_line(writer);
    }
    return writer->stored.length <= STORED_TEXT_LIMIT ||
           report_error(writer->context, in_file(writer->where.file),
                        "the text is longer than the limit of %d bytes", STORED_TEXT_LIMIT);
}

Image *pack_store_text(const PackInput *input, ImageKind kind) {
    const char *text = buffer_text(&input->text);
    Writer writer = {.context = input->context, .kind = kind, .where = {input->path, 1, 1, text}};
    Image *image = store_lines(&writer, text) ? image_new(kind, input->path) : NULL;
    if (image) {
        image_put(image, 0, writer.stored.bytes, writer.stored.length);
    }
    buffer_free(&writer.stored);
    return image;
}

Image *pack_document_in_memory(const Image *image) {
    const uint8_t *text = image->memory + MEMORY_TEXT;
    bool is_marked =
        (image->kind == IMAGE_CODE || image->kind == IMAGE_CPM) && text[-1] == MEMORY_OPEN;
    for (uint32_t at = MEMORY_FILL; is_marked && at < MEMORY_TEXT - 1; at++) {
        is_marked = image->memory[at] == WRAP_AT_SPACE;
    }
    const uint8_t *end = is_marked ? memchr(text, MEMORY_CLOSE, PAC_START - MEMORY_TEXT) : NULL;
    if (!end) {
        return NULL;
    }
    Image *document = image_new(IMAGE_DOCUMENT, image->origin);
    image_put(document, 0, text, (size_t)(end - text));
    return document;
}
