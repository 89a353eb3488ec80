#include "common/text/text.h"

#include "common/files/file.h"
#include "common/text/foreign.h"

#include <iconv.h>
#include <string.h>

enum { CTRL_Z = 0x1A, SNIFF_LENGTH = 256 };

typedef struct {
    const char *name;
    const char *mark;
    size_t unit_size;
    size_t low_byte; // where in a unit an ASCII character lies
} WideEncoding;

// UTF-32 comes first, since its little-endian mark begins with UTF-16's.
static const WideEncoding wide_encodings[] = {
    {"UTF-32LE", "\xFF\xFE\0\0", 4, 0},
    {"UTF-32BE", "\0\0\xFE\xFF", 4, 3},
    {"UTF-16LE", "\xFF\xFE", 2, 0},
    {"UTF-16BE", "\xFE\xFF", 2, 1},
};

// How much of the text is ASCII, in whole blocks.
static size_t ascii_length(const uint8_t *bytes, size_t length) {
    uint64_t block[4];
    size_t at = 0;
    for (; at + sizeof block <= length; at += sizeof block) {
        memcpy(block, bytes + at, sizeof block);
        if ((block[0] | block[1] | block[2] | block[3]) & 0x8080808080808080U) {
            break;
        }
    }
    return at;
}

static bool is_utf8(const Buffer *content) {
    for (size_t at = 0; at < content->length;) {
        uint32_t character = 0;
        const size_t ascii = ascii_length(content->bytes + at, content->length - at);
        const size_t size =
            ascii ? ascii
                  : utf8_decode(buffer_text(content) + at, content->length - at, &character);
        if (size == 0) {
            return false;
        }
        at += size;
    }
    return true;
}

// Without a mark, wide text shows itself by being mostly ASCII among zeros.
static bool is_encoded_as(const Buffer *content, const WideEncoding *encoding) {
    const size_t unit = encoding->unit_size;
    if (content->length >= unit && memcmp(content->bytes, encoding->mark, unit) == 0) {
        return true;
    }
    const size_t units = (content->length < SNIFF_LENGTH ? content->length : SNIFF_LENGTH) / unit;
    size_t ascii_units = 0;
    for (size_t i = 0; i < units; i++) {
        bool ascii = true;
        for (size_t j = 0; j < unit; j++) {
            ascii &= (content->bytes[i * unit + j] != 0) == (j == encoding->low_byte);
        }
        ascii_units += ascii;
    }
    return units >= 2 && ascii_units * 2 > units;
}

static bool convert(Buffer *content, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        return false;
    }
    Buffer converted = {0};
    size_t left = content->length;
    size_t room = left * 3;
    char *from = (char *)content->bytes;
    char *to = (char *)buffer_extend(&converted, room);
    iconv(converter, &from, &left, &to, &room);
    iconv_close(converter);
    buffer_truncate(&converted, converted.length - room);
    // A tool that knows only bytes may have added the Ctrl-Z.
    const bool ok = left == 0 || (left == 1 && *from == CTRL_Z);
    buffer_free(ok ? content : &converted);
    if (ok) {
        *content = converted;
    }
    return ok;
}

// For the five bytes that Windows-1252 lacks, and for a system without its table.
static void convert_latin1(Buffer *content) {
    Buffer converted = {0};
    for (size_t i = 0; i < content->length; i++) {
        utf8_append(&converted, content->bytes[i]);
    }
    buffer_free(content);
    *content = converted;
}

static void cut_at_end_mark(Buffer *content) {
    const char *mark = memchr(buffer_text(content), CTRL_Z, content->length);
    size_t length = mark ? (size_t)(mark - buffer_text(content)) : content->length;
    // Some editors pad the last record with zeros instead.
    size_t unpadded = length;
    while (unpadded > 0 && content->bytes[unpadded - 1] == 0) {
        unpadded--;
    }
    buffer_truncate(content, unpadded > 0 ? unpadded : length);
}

static bool is_line_end(uint8_t byte) {
    return byte == '\r' || byte == '\n';
}

// True for plain lines of ASCII with NULs only between them, as a terminal or paper tape has.
static bool is_padded_with_nuls(const Buffer *content) {
    enum { SHORTEST_LINE = 4 };
    bool has_line = false;
    size_t column = 0;
    for (size_t i = 0; i < content->length; i++) {
        const uint8_t byte = content->bytes[i];
        const uint8_t next = content->bytes[i + 1];
        if (is_line_end(byte)) {
            has_line |= column >= SHORTEST_LINE;
            column = 0;
        } else if ((byte >= ' ' && byte <= '~') || byte == '\t' || byte == '\f') {
            column++;
        } else if (byte || (column && next && !is_line_end(next))) {
            return false;
        }
    }
    return has_line;
}

static bool report_nul(Context *context, const char *path, const Buffer *content, size_t at) {
    uint32_t line = 1;
    for (size_t i = 0; i < at; i++) {
        line += content->bytes[i] == '\n' ||
                (content->bytes[i] == '\r' && content->bytes[i + 1] != '\n');
    }
    return report_error(context, (Location){path, line > 1 ? line : 0},
                        "not a text file: byte %zu is 00", at);
}

static void drop_nuls(Buffer *content) {
    size_t length = 0;
    for (size_t i = 0; i < content->length; i++) {
        content->bytes[length] = content->bytes[i];
        length += content->bytes[i] != 0;
    }
    buffer_truncate(content, length);
}

static void drop_byte_order_mark(Buffer *content) {
    if (content->length >= 3 && memcmp(content->bytes, "\xEF\xBB\xBF", 3) == 0) {
        memmove(content->bytes, content->bytes + 3, content->length - 3);
        buffer_truncate(content, content->length - 3);
    }
}

static void unify_line_ends(Buffer *content) {
    if (!memchr(buffer_text(content), '\r', content->length)) {
        return;
    }
    size_t length = 0;
    for (size_t i = 0; i < content->length; i++) {
        const uint8_t byte = content->bytes[i];
        if (byte != '\r') {
            content->bytes[length++] = byte;
        } else if (content->bytes[i + 1] != '\n') {
            content->bytes[length++] = '\n';
        }
    }
    buffer_truncate(content, length);
}

bool text_decode(Context *context, const char *path, Buffer *content) {
    const char *kind = foreign_file_kind(content);
    if (kind) {
        return report_error(context, in_file(path), "not a text file: this is %s", kind);
    }
    for (size_t i = 0; i < COUNT_OF(wide_encodings); i++) {
        if (is_encoded_as(content, &wide_encodings[i])) {
            if (!convert(content, wide_encodings[i].name)) {
                return report_error(context, in_file(path),
                                    "not a text file, or %s text that is cut short or damaged",
                                    wide_encodings[i].name);
            }
            break;
        }
    }
    cut_at_end_mark(content);
    const size_t first_zero = strlen(buffer_text(content));
    if (first_zero < content->length) {
        if (!is_padded_with_nuls(content)) {
            return report_nul(context, path, content, first_zero);
        }
        drop_nuls(content);
    }
    drop_byte_order_mark(content);
    if (!is_utf8(content) && !convert(content, "WINDOWS-1252")) {
        convert_latin1(content);
    }
    unify_line_ends(content);
    return true;
}

bool text_read(Context *context, const char *path, Buffer *text) {
    return file_read(context, path, text) && text_decode(context, path, text);
}
