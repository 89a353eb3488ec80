#include "tests/picture/samples.h"

#include <stdlib.h>

enum { SIDE = 8, WHITE = 0xFFFFFF, GREY_STEP = 0x010101, HIDDEN = 0x7B, BLOCK_LIMIT = 65535 };

void sample_fill(Picture *picture, uint32_t left, uint32_t top, uint32_t width, uint32_t height,
                 uint32_t colour) {
    for (uint32_t y = top; y < top + height; y++) {
        for (uint32_t x = left; x < left + width; x++) {
            picture_set(picture, x, y, colour);
        }
    }
}

Picture sample_drawing(Random *random, uint32_t width, uint32_t height, uint32_t count) {
    uint8_t(*shapes)[SIDE] = allocate(count, SIDE);
    for (uint32_t i = 0; i < count; i++) {
        random_fill(random, shapes[i], SIDE);
    }
    Picture picture = picture_new(width, height);
    const uint32_t columns = (width + SIDE - 1) / SIDE;
    for (uint32_t cell = 0; cell / columns * SIDE < height; cell++) {
        const uint8_t *shape = shapes[cell < count ? cell : random_below(random, count)];
        for (uint32_t dot = 0; dot < SIDE * SIDE; dot++) {
            picture_set(&picture, cell % columns * SIDE + dot % SIDE,
                        cell / columns * SIDE + dot / SIDE,
                        shape[dot / SIDE] & 0x80 >> dot % SIDE ? WHITE : 0);
        }
    }
    free(shapes);
    return picture;
}

Picture sample_photograph(Random *random, uint32_t width, uint32_t height, uint32_t step) {
    enum { DISCS = 12 };
    Picture picture = picture_new(width, height);
    for (uint32_t x = 0; x < width; x++) {
        sample_fill(&picture, x, 0, 1, height, x * 256 / width / step * step * GREY_STEP);
    }
    for (uint32_t i = 0; i < DISCS; i++) {
        const int32_t middle_x = (int32_t)random_below(random, width);
        const int32_t middle_y = (int32_t)random_below(random, height);
        const int32_t radius = 1 + (int32_t)(height / 16 + random_below(random, height / 8 + 1));
        for (int32_t y = -radius; y <= radius; y++) {
            for (int32_t x = -radius; x <= radius; x++) {
                const uint32_t shade = (uint32_t)(255 * (x * x + y * y) / (radius * radius));
                if (shade <= 255) {
                    picture_set(&picture, (uint32_t)(middle_x + x), (uint32_t)(middle_y + y),
                                (i % 2 ? shade : 255 - shade) / step * step * GREY_STEP);
                }
            }
        }
    }
    return picture;
}

static void append_long(Buffer *out, uint32_t value) {
    for (uint32_t shift = 32; shift > 0; shift -= 8) {
        buffer_append_byte(out, (uint8_t)(value >> (shift - 8)));
    }
}

void sample_mend_checksums(Buffer *png) {
    for (size_t at = 8; at + 12 <= png->length;) {
        uint8_t *chunk = png->bytes + at;
        const size_t length =
            (size_t)chunk[0] << 24 | (size_t)(chunk[1] << 16 | chunk[2] << 8 | chunk[3]);
        if (length > png->length - at - 12) {
            return;
        }
        uint32_t crc = UINT32_MAX;
        for (size_t i = 4; i < length + 8; i++) {
            crc ^= chunk[i];
            for (int bit = 0; bit < 8; bit++) {
                crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
            }
        }
        for (size_t i = 0; i < 4; i++) {
            chunk[length + 8 + i] = (uint8_t)(~crc >> (24 - 8 * i));
        }
        at += length + 12;
    }
}

// It empties `data`, and leaves the checksum 0.
static void append_chunk(Buffer *out, const char *name, Buffer *data) {
    append_long(out, (uint32_t)data->length);
    buffer_append_text(out, name);
    buffer_append(out, buffer_text(data), data->length);
    append_long(out, 0);
    buffer_free(data);
}

static void append_sample(Buffer *row, uint32_t *bits, uint8_t value, uint32_t depth) {
    if (depth >= 8) {
        buffer_append_repeated(row, value, depth / 8);
        return;
    }
    buffer_append_repeated(row, 0, *bits % 8 == 0);
    *bits += depth;
    row->bytes[row->length - 1] |= (uint8_t)(value >> (8 - depth) << (8 - *bits % 8) % 8);
}

static void append_pixel(Buffer *rows, uint32_t *bits, const uint8_t *pixel, SampleKind kind) {
    const bool is_hidden = kind.hides_black && !(pixel[0] | pixel[1] | pixel[2]);
    const bool is_rgb = kind.colours == SAMPLE_RGB || kind.colours == SAMPLE_RGB_ALPHA;
    for (uint32_t channel = !is_rgb; channel < 2U + is_rgb; channel++) {
        const bool is_changed = is_hidden && kind.colours != SAMPLE_PALETTE;
        append_sample(rows, bits, is_changed ? HIDDEN : pixel[channel], kind.depth);
    }
    if (kind.colours >= SAMPLE_GREY_ALPHA) {
        append_sample(rows, bits, is_hidden ? 0 : 255, kind.depth);
    }
}

static Buffer rows_of(const Picture *picture, SampleKind kind) {
    // The first column and row of each pass, and its steps. The last is for no interlacing.
    static const uint8_t passes[][4] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                                        {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}, {0, 0, 1, 1}};
    Buffer rows = {0};
    for (size_t i = kind.is_interlaced ? 0 : 7; i < (kind.is_interlaced ? 7U : 8U); i++) {
        const uint8_t *pass = passes[i];
        for (size_t y = pass[1]; y < picture->height && pass[0] < picture->width; y += pass[3]) {
            uint32_t bits = 0;
            buffer_append_byte(&rows, 0);
            for (size_t x = pass[0]; x < picture->width; x += pass[2]) {
                append_pixel(&rows, &bits, picture->pixels + (y * picture->width + x) * 3, kind);
            }
        }
    }
    return rows;
}

// As zlib's stored blocks.
static void append_stored(Buffer *out, const Buffer *bytes) {
    buffer_append_word(out, 0x0178);
    for (size_t at = 0; at < bytes->length; at += BLOCK_LIMIT) {
        const size_t size = bytes->length - at < BLOCK_LIMIT ? bytes->length - at : BLOCK_LIMIT;
        buffer_append_byte(out, at + size == bytes->length);
        buffer_append_word(out, (uint16_t)size);
        buffer_append_word(out, (uint16_t)~size);
        buffer_append(out, bytes->bytes + at, size);
    }
    uint32_t low = 1;
    uint32_t high = 0;
    for (size_t i = 0; i < bytes->length; i++) {
        low = (low + bytes->bytes[i]) % 65521;
        high = (high + low) % 65521;
    }
    append_long(out, high << 16 | low);
}

Buffer sample_png_of_kind(const Picture *picture, SampleKind kind) {
    Buffer png = {0};
    Buffer data = {0};
    buffer_append_text(&png, "\x89PNG\r\n\x1A\n");
    append_long(&data, picture->width);
    append_long(&data, picture->height);
    buffer_append(&data, (uint8_t[]){kind.depth, (uint8_t)kind.colours, 0, 0, kind.is_interlaced},
                  5);
    append_chunk(&png, "IHDR", &data);
    if (kind.gamma) {
        append_long(&data, kind.gamma);
        append_chunk(&png, "gAMA", &data);
    }
    if (kind.colours == SAMPLE_PALETTE) {
        const uint32_t last = (1U << kind.depth) - 1;
        for (uint32_t i = 0; i <= last; i++) {
            buffer_append_repeated(&data,
                                   (uint8_t)(!i && kind.hides_black ? HIDDEN : i * 255 / last), 3);
        }
        append_chunk(&png, "PLTE", &data);
    }
    if (kind.hides_black && kind.colours < SAMPLE_GREY_ALPHA) {
        buffer_append_repeated(&data, 0, kind.colours == SAMPLE_PALETTE);
        for (int i = kind.colours == SAMPLE_RGB ? 3 : kind.colours == SAMPLE_GREY; i > 0; i--) {
            buffer_append(&data, (uint8_t[]){kind.depth == 16 ? HIDDEN : 0, HIDDEN}, 2);
        }
        append_chunk(&png, "tRNS", &data);
    }
    Buffer rows = rows_of(picture, kind);
    append_stored(&data, &rows);
    buffer_free(&rows);
    append_chunk(&png, "IDAT", &data);
    append_chunk(&png, "IEND", &data);
    sample_mend_checksums(&png);
    return png;
}

Buffer sample_png(const Picture *picture) {
    return sample_png_of_kind(picture, (SampleKind){SAMPLE_RGB, 8});
}
