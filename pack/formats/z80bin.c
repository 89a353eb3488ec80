// MAME's quickload: 7 bytes that it ignores, a name ended by 1A, the go, first and last addresses,
// and the data.
#include "common/stored_basic.h"
#include "pack/format.h"
#include "pack/placement.h"
#include "pack/program.h"

#include <string.h>

enum { PREFIX_SIZE = 7, NAME_END = 0x1A, NAME_LIMIT = 255, ADDRESSES_SIZE = 6, NO_GO = 0xFFFF };
// MAME's own files may be padded to a whole CP/M record.
enum { PADDING_LIMIT = 128, USUAL_NAME_FIELD = 8 };
static const uint8_t usual_prefix[] = {0xFD, 0x00, 0x80, 0x00, 0x00};

typedef struct {
    char name[NAME_LIMIT + 1];
    uint16_t go, first, last;
    size_t data; // offset
} Header;

static bool has_usual_prefix(const Buffer *content) {
    return content->length >= sizeof usual_prefix &&
           memcmp(content->bytes, usual_prefix, sizeof usual_prefix) == 0;
}

static bool parse_header(const Buffer *content, Header *header) {
    *header = (Header){0};
    size_t at = PREFIX_SIZE;
    for (size_t length = 0; at < content->length && content->bytes[at] != NAME_END; at++) {
        if (at - PREFIX_SIZE == NAME_LIMIT) {
            return false;
        }
        header->name[length] = (char)content->bytes[at];
        length += content->bytes[at] != 0;
    }
    header->data = at + 1 + ADDRESSES_SIZE;
    if (header->data > content->length) {
        return false;
    }
    header->go = word_at(content->bytes + at + 1);
    header->first = word_at(content->bytes + at + 3);
    header->last = word_at(content->bytes + at + 5);
    return true;
}

static size_t stated_size(const Header *header) {
    return (uint16_t)(header->last - header->first) + 1U;
}

static bool is_printable(const char *text) {
    while (*text >= ' ' && *text <= '~') {
        text++;
    }
    return *text == 0;
}

static PackMatch recognize_z80bin(const PackInput *input) {
    Header header;
    if (has_usual_prefix(&input->content)) {
        return MATCH_SURE;
    }
    if (!parse_header(&input->content, &header) || header.last < header.first) {
        return MATCH_NONE;
    }
    const size_t held = input->content.length - header.data;
    if (held == stated_size(&header) && is_printable(header.name)) {
        return MATCH_SURE;
    }
    const bool fits = held >= stated_size(&header) && held < stated_size(&header) + PADDING_LIMIT;
    return fits && !input->is_text ? MATCH_LIKELY : MATCH_NONE;
}

static bool check_size(const PackInput *input, const Header *header) {
    const Location where = in_file(input->path);
    const size_t held = input->content.length - header->data;
    const size_t stated = stated_size(header);
    if (header->last < header->first) {
        return report_error(input->context, where,
                            "the z80bin header has a wrong size: its last address, %04X, is below "
                            "its first, %04X",
                            header->last, header->first);
    }
    if (held < stated && !(input->options->keep_bad && held)) {
        return report_error(input->context, where,
                            "the z80bin header gives a size of %zu bytes (%04X-%04X), but only %zu "
                            "follow: the file is truncated, or the header is wrong",
                            stated, header->first, header->last, held);
    }
    if (held < stated) {
        report_warning(input->context, where, WARNING_DAMAGED,
                       "the file is truncated: only %zu of its %zu bytes are there", held, stated);
    }
    for (size_t at = header->data + stated; at < input->content.length; at++) {
        if (input->content.bytes[at] != 0 && input->content.bytes[at] != NAME_END) {
            report_warning(input->context, where, WARNING_DROPPED,
                           "the z80bin header gives a size of %zu bytes, but %zu follow; the rest "
                           "are dropped",
                           stated, held);
            break;
        }
    }
    return true;
}

static Image *read_z80bin(const PackInput *input) {
    Header header;
    if (!parse_header(&input->content, &header)) {
        emit_error(input->context, in_file(input->path),
                   "the z80bin file is truncated: it ends inside its header");
        return NULL;
    }
    if (!check_size(input, &header)) {
        return NULL;
    }
    const size_t held = input->content.length - header.data;
    Image *image = image_new(IMAGE_CODE, input->path);
    image_put(image, header.first, input->content.bytes + header.data,
              held < stated_size(&header) ? held : stated_size(&header));
    if (header.name[0]) {
        image_set_name(image, header.name);
    }
    if (strlen(header.name) > TAPE_NAME_LENGTH) {
        report_remark(input->context, in_file(input->path), "the name %s is cut to %.5s",
                      header.name, header.name);
    }
    image->has_entry = header.go != NO_GO;
    image->entry = image->has_entry ? header.go : 0;
    if ((header.first == BASIC_PROGRAM_START || header.go == BASIC_AUTORUN_ENTRY) &&
        stored_basic_end(image->memory, stored_basic_limit(image))) {
        pack_make_basic(image);
    } else {
        pack_notice_basic(image);
    }
    pack_drop_extra_byte(image);
    image->tape.lacks_extra_byte = false;
    return image;
}

// MAME sets BASIC's end-of-program pointer only for a file that it starts, and sets it to the last
// address, so BASIC always gets a go address and the extra byte.
static uint16_t go_address(const Image *image) {
    if (image->kind == IMAGE_BASIC) {
        return image->has_entry ? image->entry : BASIC_AUTORUN_ENTRY;
    }
    return image->has_entry || image->entry ? image->entry : NO_GO;
}

static bool encode_z80bin(const PackOutput *output, const Image *image, Buffer *bytes) {
    pack_warn_of_placement(output, image);
    Buffer data = {0};
    const uint16_t first = pack_flatten_image(image, &data);
    pack_add_extra_byte(image, &data);
    size_t name_length = TAPE_NAME_LENGTH;
    while (name_length && image->name[name_length - 1] == ' ') {
        name_length--;
    }
    buffer_append(bytes, usual_prefix, sizeof usual_prefix);
    buffer_append_word(bytes, 0);
    buffer_append_repeated(bytes, 0, USUAL_NAME_FIELD - name_length);
    for (size_t i = 0; i < name_length; i++) {
        buffer_append_byte(bytes, image->name[i] == NAME_END ? '?' : image->name[i]);
    }
    buffer_append_byte(bytes, NAME_END);
    buffer_append_word(bytes, go_address(image));
    buffer_append_word(bytes, first);
    buffer_append_word(bytes, (uint16_t)(first + data.length - 1));
    buffer_append(bytes, data.bytes, data.length);
    set_word_at(bytes->bytes + sizeof usual_prefix, (uint16_t)(bytes->length - 1));
    buffer_free(&data);
    return true;
}

const PackFormat z80bin_format = {
    .names = "z80bin quickload",
    .extensions = "z80bin",
    .title = "a z80bin file",
    .kinds = PROGRAM_KINDS,
    .holds = HOLDS_ADDRESS | HOLDS_ENTRY | HOLDS_NAME,
    .recognize = recognize_z80bin,
    .read = read_z80bin,
    .encode = encode_z80bin,
};
