// Intel HEX. The entry goes in the end record's address, as 8-bit tools have it; the later start
// and base records are read too.
#include "pack/format.h"
#include "pack/program.h"

#include <stdlib.h>

enum { DATA, END, SEGMENT_BASE, SEGMENT_START, LINEAR_BASE, LINEAR_START };
enum { RECORD_HEAD = 4, RECORD_LIMIT = RECORD_HEAD + 255 + 1, BYTES_PER_RECORD = 16 };

typedef struct {
    Context *context;
    bool keeps_overlaps; // the later byte wins, as when a patch is added to a file
    bool has_overlap;
    Image *image;
    PackLine line;
    uint8_t record[RECORD_LIMIT];
    uint64_t base;
    uint32_t *line_of; // for each address, the line that gave its byte
    bool ended;
    // CP/M's assemblers end a file with an empty data record, but other tools write one anywhere.
    bool may_have_ended;
    uint16_t entry_if_ended;
} Reader;

static bool looks_like_record(const PackLine *line) {
    bool alike = line->text[0] == ':' && line->length > 2 * RECORD_HEAD;
    for (size_t i = 1; alike && i <= 2 * RECORD_HEAD; i++) {
        alike = pack_hex_digit(line->text[i]) >= 0;
    }
    return alike;
}

static PackMatch recognize_intel_hex(const PackInput *input) {
    PackLine line = {0};
    return pack_input_next_line(input, &line) && looks_like_record(&line) ? MATCH_SURE : MATCH_NONE;
}

static bool parse_record(Reader *reader) {
    const PackLine *line = &reader->line;
    if (line->text[0] != ':') {
        return report_error(reader->context, pack_line_location(line, 0),
                            "an Intel HEX record must begin with a colon");
    }
    for (size_t i = 1; i < line->length; i++) {
        if (pack_hex_digit(line->text[i]) < 0) {
            return report_error(reader->context, pack_line_location(line, i), "not a hex digit");
        }
    }
    const size_t count = (line->length - 1) / 2;
    uint8_t sum = 0;
    for (size_t i = 0; i < count && i < RECORD_LIMIT; i++) {
        reader->record[i] = (uint8_t)(pack_hex_digit(line->text[1 + 2 * i]) * 16 +
                                      pack_hex_digit(line->text[2 + 2 * i]));
        sum += reader->record[i];
    }
    if (line->length % 2 == 0 || count != RECORD_HEAD + reader->record[0] + 1U) {
        return report_error(reader->context, pack_line_location(line, 1),
                            "the record is truncated, or its length byte gives the wrong size");
    }
    return sum == 0 || report_error(reader->context, pack_line_location(line, line->length - 2),
                                    "bad checksum: the record needs %02X",
                                    (uint8_t)(reader->record[count - 1] - sum));
}

static uint32_t big_word_at(const uint8_t *bytes) {
    return (uint32_t)bytes[0] << 8 | bytes[1];
}

static bool check_address(const Reader *reader, uint64_t last) {
    return last < ADDRESS_SPACE ||
           report_error(reader->context, pack_line_location(&reader->line, 3),
                        "address %llX lies past FFFF", (unsigned long long)last);
}

// The record's byte number `index` differs from the one that `at` already has.
static bool allow_overlap(Reader *reader, uint16_t at, size_t index) {
    const Location where = pack_line_location(&reader->line, 1 + 2 * (RECORD_HEAD + index));
    char *clash = format_string("line %u puts %02X at %04X, where line %u put %02X", where.line,
                                reader->record[RECORD_HEAD + index], at, reader->line_of[at],
                                reader->image->memory[at]);
    if (!reader->keeps_overlaps) {
        emit_error(reader->context, where, "%s; if that is a patch, give --keep-bad", clash);
    } else if (!reader->has_overlap) {
        report_warning(reader->context, where, WARNING_DAMAGED,
                       "%s; wherever records overlap, the later one counts", clash);
    }
    free(clash);
    reader->has_overlap = true;
    return reader->keeps_overlaps;
}

static bool take_data(Reader *reader, uint64_t address, const uint8_t *data, size_t count) {
    if (!check_address(reader, address + count - 1)) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const uint16_t at = (uint16_t)(address + i);
        if (image_has(reader->image, at) && reader->image->memory[at] != data[i] &&
            !allow_overlap(reader, at, i)) {
            return false;
        }
        reader->line_of[at] = reader->line.where.line;
    }
    image_put(reader->image, (uint32_t)address, data, count);
    reader->may_have_ended = false;
    reader->entry_if_ended = 0;
    return true;
}

static bool take_record(Reader *reader) {
    const uint8_t count = reader->record[0];
    const uint32_t address = big_word_at(reader->record + 1);
    const uint8_t type = reader->record[3];
    const uint8_t *data = reader->record + RECORD_HEAD;
    const uint32_t shift = type == SEGMENT_BASE || type == SEGMENT_START ? 4 : 16;
    Image *image = reader->image;
    if (type == DATA && count) {
        return take_data(reader, reader->base + address, data, count);
    }
    if (type == DATA || type == END) {
        reader->ended = type == END;
        reader->may_have_ended = true;
        reader->entry_if_ended = address ? (uint16_t)address : reader->entry_if_ended;
        return true;
    }
    if ((type == SEGMENT_BASE || type == LINEAR_BASE) && count == 2) {
        reader->base = (uint64_t)big_word_at(data) << shift;
        return true;
    }
    if ((type == SEGMENT_START || type == LINEAR_START) && count == 4) {
        const uint64_t entry = ((uint64_t)big_word_at(data) << shift) + big_word_at(data + 2);
        image->has_entry = true;
        image->entry = (uint16_t)entry;
        return check_address(reader, entry);
    }
    return report_error(reader->context, pack_line_location(&reader->line, 7),
                        "there is no record of type %02X with %u bytes", type, count);
}

static uint32_t last_line_with_colon(const PackInput *input) {
    uint32_t last = 0;
    for (PackLine line = {0}; pack_input_next_line(input, &line);) {
        last = line.text[0] == ':' ? line.where.line : last;
    }
    return last;
}

// Padding may follow an empty record, but only if no other record does.
static bool read_records(Reader *reader, const PackInput *input) {
    const uint32_t last = last_line_with_colon(input);
    while (!reader->ended && !(reader->may_have_ended && reader->line.where.line >= last) &&
           pack_input_next_line(input, &reader->line)) {
        if (!parse_record(reader) || !take_record(reader)) {
            return false;
        }
    }
    return reader->may_have_ended ||
           report_error(input->context, in_file(input->path),
                        "the Intel HEX file is truncated: it has no end record");
}

static void warn_of_data_after_end(const PackInput *input, PackLine line) {
    const uint32_t end_line = line.where.line;
    while (pack_input_next_line(input, &line)) {
        if (looks_like_record(&line) && (line.text[1] != '0' || line.text[2] != '0')) {
            report_warning(input->context, pack_line_location(&line, 0), WARNING_DROPPED,
                           "the records from here on are dropped, since line %u is the end record",
                           end_line);
            return;
        }
    }
}

static Image *read_intel_hex(const PackInput *input) {
    Reader reader = {.context = input->context,
                     .keeps_overlaps = input->options->keep_bad,
                     .image = image_new(IMAGE_CODE, input->path),
                     .line_of = allocate(ADDRESS_SPACE, sizeof *reader.line_of)};
    const bool ok = input->is_text ? read_records(&reader, input)
                                   : report_error(input->context, in_file(input->path),
                                                  "not Intel HEX: the file is not text");
    free(reader.line_of);
    if (!ok) {
        image_free(reader.image);
        return NULL;
    }
    warn_of_data_after_end(input, reader.line);
    if (reader.entry_if_ended) {
        reader.image->has_entry = true;
        reader.image->entry = reader.entry_if_ended;
    }
    pack_notice_basic(reader.image);
    return reader.image;
}

static void append_record(Buffer *out, uint8_t type, uint32_t address, const uint8_t *data,
                          uint32_t count) {
    uint32_t sum = count + (address >> 8) + address + type;
    buffer_printf(out, ":%02X%04X%02X", count, address, type);
    // A printf for each byte would take as long as assembling the program did.
    static const char digits[] = "0123456789ABCDEF";
    for (uint32_t i = 0; i < count; i++) {
        buffer_append(out, (char[]){digits[data[i] >> 4], digits[data[i] & 0xF]}, 2);
        sum += data[i];
    }
    buffer_printf(out, "%02X\n", -sum & 0xFF);
}

static bool encode_intel_hex(__attribute__((unused)) const PackOutput *output, const Image *image,
                             Buffer *bytes) {
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        for (uint32_t at = segment.start; at < segment.end; at += BYTES_PER_RECORD) {
            const uint32_t left = segment.end - at;
            append_record(bytes, DATA, at, image->memory + at,
                          left < BYTES_PER_RECORD ? left : BYTES_PER_RECORD);
        }
    }
    // 0000 in the end record means that there is no entry, and then the program starts at its first
    // byte.
    const bool needs_entry = pack_start_address(image) != image_extent(image).start;
    if (needs_entry && image->entry == 0) {
        append_record(bytes, SEGMENT_START, 0, (const uint8_t[4]){0}, 4);
    }
    append_record(bytes, END, needs_entry ? image->entry : 0, NULL, 0);
    return true;
}

const PackFormat intel_hex_format = {
    .names = "hex ihex",
    .extensions = "hex ihx",
    .title = "an Intel HEX file",
    .kinds = PROGRAM_KINDS,
    .holds = HOLDS_ADDRESS | HOLDS_ENTRY | HOLDS_GAPS,
    .from_snapshot = {0, ADDRESS_SPACE},
    .recognize = recognize_intel_hex,
    .read = read_intel_hex,
    .encode = encode_intel_hex,
};
