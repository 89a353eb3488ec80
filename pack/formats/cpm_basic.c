// Tokenized BASIC saved under CP/M: FF, the program as it lies at 01D5, and padding to a whole
// record. The period saver wrote CSAVE's extra byte and a Ctrl-Z, and left the rest of its record
// buffer as it was, so that the file ends with a copy of part of the record before.
#include "common/files/file.h"
#include "common/stored_basic.h"
#include "pack/format.h"
#include "pack/program.h"

#include <string.h>

enum { MARK = 0xFF, CTRL_Z = 0x1A, RECORD_SIZE = 128 };

// The file's bytes at their addresses, as far as memory goes.
static Image *lay_out(const PackInput *input) {
    const size_t room = ADDRESS_SPACE - BASIC_PROGRAM_START;
    const size_t length = input->content.length - 1;
    Image *image = image_new(IMAGE_BASIC, input->path);
    image_put(image, BASIC_PROGRAM_START, input->content.bytes + 1, length < room ? length : room);
    return image;
}

static PackMatch recognize_cpm_basic(const PackInput *input) {
    const Buffer *content = &input->content;
    if (content->bytes[0] != MARK) {
        return MATCH_NONE;
    }
    Image *image = lay_out(input);
    StoredLine first = {0};
    const bool linked = stored_basic_next_line(image->memory, stored_basic_limit(image), &first) &&
                        first.link == first.end;
    image_free(image);
    // UTF-16 text begins with FF too.
    const bool wide_text = input->is_text && content->bytes[1] == 0xFE;
    if (wide_text) {
        return MATCH_NONE;
    }
    return linked || path_has_extension(input->path, "bas") ? MATCH_SURE : MATCH_NONE;
}

static bool is_all(const uint8_t *bytes, size_t count, uint8_t value) {
    return count == 0 || (bytes[0] == value && memcmp(bytes, bytes + 1, count - 1) == 0);
}

// The offset at which the program and its data end; its final link ends at `least`.
static size_t find_padding(const Buffer *content, size_t least) {
    const uint8_t *bytes = content->bytes;
    const size_t size = content->length;
    const size_t first = size > least + RECORD_SIZE + 1 ? size - RECORD_SIZE - 1 : least;
    for (size_t at = first; at < size; at++) {
        const uint8_t *rest = bytes + at + 1;
        const size_t count = size - at - 1;
        if (bytes[at] != CTRL_Z) {
            continue;
        }
        if (is_all(rest, count, CTRL_Z)) {
            return at == least + 1 || (count == 0 && at > least) ? at - 1 : at;
        }
        if (is_all(rest, count, 0) ||
            (at + 1 >= RECORD_SIZE && memcmp(rest, rest - RECORD_SIZE, count) == 0)) {
            return at > least ? at - 1 : at;
        }
    }
    const bool fills_record = size % RECORD_SIZE == 0 && size - least <= RECORD_SIZE;
    return fills_record || is_all(bytes + least, size - least, 0) ? least : size;
}

static Image *read_cpm_basic(const PackInput *input) {
    const Buffer *content = &input->content;
    Image *image = lay_out(input);
    const uint32_t end = stored_basic_end(image->memory, stored_basic_limit(image));
    if (content->bytes[0] != MARK || !end) {
        emit_error(input->context, in_file(input->path),
                   "tokenized BASIC that is cut short: its %zu bytes end before the final link",
                   content->length);
        image_free(image);
        return NULL;
    }
    const size_t length = find_padding(content, end - BASIC_PROGRAM_START + 1) - 1;
    image_remove(image, (Segment){0, ADDRESS_SPACE});
    if (!pack_put_bytes(input->context, image, BASIC_PROGRAM_START, content->bytes + 1, length)) {
        image_free(image);
        return NULL;
    }
    return image;
}

static bool encode_cpm_basic(const PackOutput *output, const Image *image, Buffer *bytes) {
    const Segment below = pack_image_overlap(image, (Segment){0, BASIC_PROGRAM_START});
    if (below.end) {
        report_warning(output->context, in_file(output->path), WARNING_DROPPED,
                       "%s begins at 01D5, so the bytes from %04X up to there are dropped",
                       output->format->title, below.start);
    }
    const uint32_t end = image_extent(image).end;
    buffer_append_byte(bytes, MARK);
    buffer_append(bytes, image->memory + BASIC_PROGRAM_START,
                  end > BASIC_PROGRAM_START ? end - BASIC_PROGRAM_START : 0);
    buffer_append_byte(bytes, 0);
    buffer_append_byte(bytes, CTRL_Z);
    buffer_append_repeated(bytes, 0, (RECORD_SIZE - bytes->length % RECORD_SIZE) % RECORD_SIZE);
    return true;
}

const PackFormat cpm_basic_format = {
    .names = "bas cpm-basic",
    .extensions = "bas",
    .title = "a CP/M BASIC file",
    .kinds = PACK_KIND(IMAGE_BASIC),
    .holds = HOLDS_ADDRESS,
    .recognize = recognize_cpm_basic,
    .read = read_cpm_basic,
    .encode = encode_cpm_basic,
};
