#include "pack/tape/layout.h"

#include "pack/placement.h"
#include "pack/program.h"
#include "pack/stored_text.h"

#include <stdlib.h>
#include <string.h>

// The Monitor sets its checksum to NOT(byte - checksum) for each byte. That is the same as
// subtracting the byte and 1.
uint8_t tape_checksum(const uint8_t *bytes, size_t count) {
    size_t sum = count;
    for (size_t i = 0; i < count; i++) {
        sum += bytes[i];
    }
    return (uint8_t)-sum;
}

static void append_leader(Buffer *out) {
    buffer_append_repeated(out, 0, LEADER_ZEROS);
    buffer_append_byte(out, LEADER_END);
}

static void append_block(Buffer *out, const uint8_t *bytes, size_t count) {
    buffer_append(out, bytes, count);
    buffer_append_byte(out, tape_checksum(bytes, count));
}

static void start_motor(TapeLayout *layout) {
    LIST_APPEND(&layout->starts, layout->bytes.length);
}

static uint16_t go_address(const Image *image) {
    const bool as_given = image->kind == IMAGE_BASIC || image->type & TAPE_TYPE_NO_START;
    return as_given ? image->entry : pack_start_address(image);
}

static void append_file(const Image *image, const Buffer *data, uint16_t load, bool foreign,
                        Buffer *out) {
    uint8_t header[TAPE_HEADER_SIZE];
    memcpy(header, image->name, TAPE_NAME_LENGTH);
    header[HEADER_MARK] = foreign ? PROCESSOR_TECHNOLOGY_MARK : SORCERER_MARK;
    header[HEADER_TYPE] = image->type;
    set_word_at(header + HEADER_LENGTH, (uint16_t)data->length);
    set_word_at(header + HEADER_LOAD, load);
    set_word_at(header + HEADER_GO, go_address(image));
    memcpy(header + HEADER_SPARE, image->tape.spare, sizeof image->tape.spare);
    append_leader(out);
    append_block(out, header, TAPE_HEADER_SIZE);
    if (!foreign) {
        append_leader(out);
    }
    for (size_t at = 0; at < data->length; at += TAPE_BLOCK_SIZE) {
        const size_t left = data->length - at;
        append_block(out, data->bytes + at, left < TAPE_BLOCK_SIZE ? left : TAPE_BLOCK_SIZE);
        out->bytes[out->length - 1] ^= image->tape.bad_blocks[at / TAPE_BLOCK_SIZE] ? 0xFF : 0;
    }
}

static bool lay_out_program(const PackOutput *output, const Image *image, TapeLayout *layout) {
    Buffer data = {0};
    const uint16_t load = pack_flatten_image(image, &data);
    pack_add_extra_byte(image, &data);
    const bool ok = data.length <= UINT16_MAX ||
                    report_error(output->context, in_file(image->origin),
                                 "the bytes at 0000-FFFF do not fit in a tape file, which holds "
                                 "65535 at most");
    start_motor(layout);
    // With neither bytes nor a name, it stands for a tape that has no header at all.
    if (ok && (data.length || image->has_name)) {
        pack_warn_of_placement(output, image);
        append_file(image, &data, load,
                    image->tape.processor_technology ||
                        output->format == &processor_technology_format,
                    &layout->bytes);
    }
    buffer_free(&data);
    return ok;
}

static void lay_out_batch(const Image *image, TapeLayout *layout) {
    const uint32_t end = image_extent(image).end;
    for (uint32_t start = 0, at = 0; at < end; at++) {
        if (image->memory[at] == BATCH_COMMAND_END) {
            start_motor(layout);
            append_leader(&layout->bytes);
            append_block(&layout->bytes, image->memory + start, at + 1 - start);
            start = at + 1;
        }
    }
}

static bool lay_out_array(const PackOutput *output, const Image *image, TapeLayout *layout) {
    const uint32_t size = image_extent(image).end;
    start_motor(layout);
    buffer_append_repeated(&layout->bytes, ARRAY_MARK, ARRAY_MARK_COUNT);
    buffer_append(&layout->bytes, image->memory, size);
    return size % ARRAY_NUMBER_SIZE == 0 ||
           report_error(output->context, in_file(image->origin),
                        "an array holds numbers of %d bytes each, so %u bytes cannot be one",
                        ARRAY_NUMBER_SIZE, size);
}

static void append_cartridge_block(const Image *image, const uint8_t *bytes, size_t count,
                                   TapeLayout *layout) {
    start_motor(layout);
    buffer_append_repeated(&layout->bytes, 0,
                           image->kind == IMAGE_DOCUMENT ? DOCUMENT_LEADER_ZEROS : LEADER_ZEROS);
    buffer_append_byte(&layout->bytes, LEADER_END);
    append_block(&layout->bytes, bytes, count);
}

static void lay_out_cartridge_text(const Image *image, TapeLayout *layout) {
    Buffer text = {0};
    pack_flatten_image(image, &text);
    buffer_append_byte(&text, image->kind == IMAGE_DOCUMENT ? DOCUMENT_END : PAC_TEXT_END);
    buffer_append_repeated(&text, 0, -text.length % TAPE_BLOCK_SIZE);
    if (image->kind == IMAGE_DOCUMENT) {
        uint8_t header[TAPE_HEADER_SIZE] = {0};
        pack_get_name(image, header);
        memcpy(header + DOCUMENT_NAME_LENGTH, DOCUMENT_MARK, sizeof DOCUMENT_MARK);
        append_cartridge_block(image, header, sizeof header, layout);
    }
    for (size_t at = 0; at < text.length; at += TAPE_BLOCK_SIZE) {
        append_cartridge_block(image, text.bytes + at, TAPE_BLOCK_SIZE, layout);
        layout->bytes.bytes[layout->bytes.length - 1] ^=
            image->tape.bad_blocks[at / TAPE_BLOCK_SIZE] ? 0xFF : 0;
    }
    buffer_free(&text);
}

bool tape_lay_out(const PackOutput *output, const ImageList *images, TapeLayout *layout) {
    const uint32_t errors = output->context->error_count;
    bool ok =
        images->count <= TAPE_FILE_LIMIT ||
        report_error(output->context, in_file(output->path),
                     "%zu files pass the limit of %d on a tape", images->count, TAPE_FILE_LIMIT);
    for (size_t i = 0; ok && i < images->count; i++) {
        const Image *image = images->items[i];
        if (image->kind == IMAGE_BATCH) {
            lay_out_batch(image, layout);
        } else if (image->kind == IMAGE_ARRAY) {
            ok = lay_out_array(output, image, layout);
        } else if (image->kind == IMAGE_DATA) {
            start_motor(layout);
            pack_flatten_image(image, &layout->bytes);
        } else if (PACK_KIND(image->kind) & TEXT_KINDS) {
            lay_out_cartridge_text(image, layout);
        } else {
            ok = lay_out_program(output, image, layout);
        }
        if (image->tape.trailer.length) {
            start_motor(layout);
            buffer_append(&layout->bytes, image->tape.trailer.bytes, image->tape.trailer.length);
        }
    }
    return output->context->error_count == errors;
}

void tape_layout_free(TapeLayout *layout) {
    buffer_free(&layout->bytes);
    free(layout->starts.items);
    *layout = (TapeLayout){0};
}
