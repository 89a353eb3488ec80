#include "common/image.h"

#include "common/files/file.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// Only what can be typed after LO: the file's letters and digits.
static void name_after_file(Image *image, const char *path) {
    const size_t room = image->kind == IMAGE_DOCUMENT ? DOCUMENT_NAME_LENGTH : TAPE_NAME_LENGTH;
    uint8_t name[DOCUMENT_NAME_LENGTH];
    memset(name, ' ', sizeof name);
    size_t length = 0;
    for (const char *at = path_name(path); *at && *at != '.' && length < room; at++) {
        if (isalnum((uint8_t)*at) && (uint8_t)*at < 0x80) {
            name[length++] = (uint8_t)toupper((uint8_t)*at);
        }
    }
    if (length) {
        image_set_long_name(image, name);
    } else {
        image_set_name(image, "PROG");
    }
}

Image *image_new(ImageKind kind, const char *origin) {
    Image *image = allocate(1, sizeof *image);
    image->kind = kind;
    image->origin = copy_string(origin);
    image->type = kind == IMAGE_BASIC ? BASIC_TAPE_TYPE : 0;
    name_after_file(image, origin);
    image->has_name = false;
    return image;
}

void image_free(Image *image) {
    if (image) {
        free(image->origin);
        buffer_free(&image->tape.trailer);
        buffer_free(&image->tape.rest);
        symbols_free(&image->symbols);
        symbols_free(&image->basic_labels);
        source_map_free(&image->map);
        free(image);
    }
}

void image_list_free(ImageList *images) {
    for (size_t i = 0; i < images->count; i++) {
        image_free(images->items[i]);
    }
    free(images->items);
    *images = (ImageList){0};
}

void image_set_name(Image *image, const char *name) {
    memset(image->name, ' ', sizeof image->name);
    memset(image->tape.name_tail, ' ', sizeof image->tape.name_tail);
    memcpy(image->name, name, strnlen(name, sizeof image->name));
    image->has_name = true;
}

void image_set_long_name(Image *image, const uint8_t *name) {
    memcpy(image->name, name, sizeof image->name);
    memcpy(image->tape.name_tail, name + sizeof image->name, sizeof image->tape.name_tail);
    image->has_name = true;
}

static void mark(Image *image, Segment range, bool present) {
    for (uint32_t address = range.start; address < range.end; address = (address | 63) + 1) {
        const uint32_t left = range.end - address;
        const uint64_t bits = (left < 64 ? (UINT64_C(1) << left) - 1 : UINT64_MAX) << address % 64;
        uint64_t *word = &image->present[address / 64];
        *word = present ? *word | bits : *word & ~bits;
    }
}

void image_put(Image *image, uint32_t address, const uint8_t *bytes, size_t count) {
    assert(address + count <= ADDRESS_SPACE);
    if (count) {
        memmove(image->memory + address, bytes, count);
        mark(image, (Segment){address, address + (uint32_t)count}, true);
    }
}

void image_remove(Image *image, Segment range) {
    if (range.start < range.end) {
        memset(image->memory + range.start, 0, range.end - range.start);
        mark(image, range, false);
    }
}

Image *image_copy(const Image *image, Segment range) {
    Image *copy = allocate(1, sizeof *copy);
    *copy = *image;
    copy->origin = copy_string(image->origin);
    copy->tape.trailer = copy->tape.rest = (Buffer){0};
    copy->symbols = copy->basic_labels = (SymbolList){0};
    copy->map = (SourceMap){0};
    image_remove(copy, (Segment){0, range.start});
    image_remove(copy, (Segment){range.end, ADDRESS_SPACE});
    return copy;
}

// The first address from `address` on whose presence is `wanted`, or the end of the space.
static uint32_t find(const Image *image, uint32_t address, bool wanted) {
    for (; address < ADDRESS_SPACE; address = (address | 63) + 1) {
        const uint64_t word = image->present[address / 64];
        const uint64_t matches = (wanted ? word : ~word) >> address % 64;
        if (matches) {
            return address + (uint32_t)__builtin_ctzll(matches);
        }
    }
    return ADDRESS_SPACE;
}

bool image_next_segment(const Image *image, Segment *segment) {
    const uint32_t start = find(image, segment->end, true);
    if (start == ADDRESS_SPACE) {
        return false;
    }
    *segment = (Segment){start, find(image, start, false)};
    return true;
}

Segment image_extent(const Image *image) {
    Segment last = {0};
    while (image_next_segment(image, &last)) {
    }
    return (Segment){last.end ? find(image, 0, true) : 0, last.end};
}

bool image_is_rom_pac(const Image *image) {
    const Segment extent = image_extent(image);
    return image->kind == IMAGE_CODE && extent.start >= PAC_START &&
           extent.end <= PAC_START + PAC_SIZE;
}
