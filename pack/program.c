#include "pack/program.h"

#include "common/stored_basic.h"
#include "common/text/charset.h"

#include <string.h>

uint16_t pack_start_address(const Image *image) {
    return image->has_entry ? image->entry : (uint16_t)image_extent(image).start;
}

const char *pack_kind_name(ImageKind kind) {
    static const char *const names[] = {
        [IMAGE_CODE] = "machine code",
        [IMAGE_BASIC] = "a BASIC program",
        [IMAGE_CPM] = "a CP/M program",
        [IMAGE_SNAPSHOT] = "a snapshot",
        [IMAGE_BATCH] = "Monitor commands",
        [IMAGE_ARRAY] = "a BASIC array",
        [IMAGE_PAC_SOURCE] = "a Development Pac source",
        [IMAGE_PAC_OBJECT] = "a Development Pac object",
        [IMAGE_DOCUMENT] = "a Word Processor text",
        [IMAGE_DATA] = "BASIC data",
    };
    return names[kind];
}

size_t pack_name_length(const uint8_t *name, size_t room) {
    while (room > 1 && (name[room - 1] == ' ' || name[room - 1] == 0)) {
        room--;
    }
    return room;
}

void pack_append_tape_name(Buffer *out, const uint8_t *name, size_t room) {
    const size_t length = pack_name_length(name, room);
    for (size_t i = 0; i < length; i++) {
        append_code(out, name[i]);
    }
}

size_t pack_get_name(const Image *image, uint8_t *name) {
    memcpy(name, image->name, TAPE_NAME_LENGTH);
    memcpy(name + TAPE_NAME_LENGTH, image->tape.name_tail, sizeof image->tape.name_tail);
    return image->kind == IMAGE_DOCUMENT ? DOCUMENT_NAME_LENGTH : TAPE_NAME_LENGTH;
}

void pack_append_image_name(Buffer *out, const Image *image) {
    uint8_t name[DOCUMENT_NAME_LENGTH];
    const size_t room = pack_get_name(image, name);
    pack_append_tape_name(out, name, room);
}

void pack_make_basic(Image *image) {
    // From 01D5 alone the end-of-program pointer is stale, so the program cannot start itself.
    const bool plain = image_extent(image).start == BASIC_PROGRAM_START;
    const bool starts_basic =
        image->entry == BASIC_AUTORUN_ENTRY || image->entry == BASIC_PROGRAM_START;
    StoredLine first = {0};
    const bool has_line_zero =
        stored_basic_next_line(image->memory, stored_basic_limit(image), &first) &&
        first.number == 0;
    if (!image->has_entry || !image->entry || (starts_basic && (plain || !has_line_zero))) {
        image->has_entry = false;
        image->entry = 0;
    }
    image->kind = IMAGE_BASIC;
    image->type = image->has_entry ? 0 : BASIC_TAPE_TYPE;
}

void pack_notice_basic(Image *image) {
    if (stored_basic_is_linked(image->memory, stored_basic_limit(image))) {
        pack_make_basic(image);
    }
}

uint16_t pack_flatten_image(const Image *image, Buffer *bytes) {
    const Segment extent = image_extent(image);
    buffer_append(bytes, image->memory + extent.start, extent.end - extent.start);
    return (uint16_t)extent.start;
}

// CSAVE's type always has the byte. Other types come from the Monitor's SA, where every byte of
// data after the final link may count.
static bool is_extra_byte(const Image *image, uint32_t address) {
    const uint32_t end = stored_basic_end(image->memory, stored_basic_limit(image));
    return image->kind == IMAGE_BASIC && end && address >= end &&
           (image->type == BASIC_TAPE_TYPE || address == end);
}

void pack_add_extra_byte(const Image *image, Buffer *bytes) {
    const uint32_t end = image_extent(image).end;
    if (!image->tape.lacks_extra_byte && end < ADDRESS_SPACE && is_extra_byte(image, end)) {
        buffer_append_byte(bytes, image->tape.extra_byte);
    }
}

void pack_drop_extra_byte(Image *image) {
    const uint32_t end = image_extent(image).end;
    if (end && is_extra_byte(image, end - 1)) {
        image->tape.extra_byte = image->memory[end - 1];
        image_remove(image, (Segment){end - 1, end});
    } else {
        image->tape.lacks_extra_byte = true;
    }
}

bool pack_put_bytes(Context *context, Image *image, uint32_t address, const uint8_t *bytes,
                    size_t count) {
    if (address + count > ADDRESS_SPACE) {
        return report_error(context, in_file(image->origin),
                            "%zu bytes at %04X do not fit in memory: the last would be at %zX, "
                            "past FFFF",
                            count, address, address + count - 1);
    }
    image_put(image, address, bytes, count);
    return true;
}

bool pack_move_image(Context *context, Image *image, uint16_t load) {
    const Segment extent = image_extent(image);
    if (image->kind != IMAGE_CODE || extent.start == load) {
        return true;
    }
    Image *old = image_copy(image, extent);
    image_remove(image, extent);
    bool ok = true;
    for (Segment segment = {0}; ok && image_next_segment(old, &segment);) {
        ok = pack_put_bytes(context, image, load + segment.start - extent.start,
                            old->memory + segment.start, segment.end - segment.start);
    }
    image_free(old);
    return ok;
}

Segment pack_image_overlap(const Image *image, Segment range) {
    Segment found = {.end = range.start};
    if (!image_next_segment(image, &found) || found.start >= range.end) {
        return (Segment){0};
    }
    return (Segment){found.start, found.end < range.end ? found.end : range.end};
}
