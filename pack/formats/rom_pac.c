// A ROM-PAC: 8 KB for C000, with a jump to its warm start at DFFA and to its cold start at DFFD.
#include "pack/formats/rom_pac.h"

#include "common/cartridge.h"
#include "pack/format.h"
#include "pack/program.h"

#include <string.h>

enum { PAC_END = PAC_START + PAC_SIZE, JP = 0xC3 };

bool rom_pac_has_vectors(const uint8_t *end) {
    return end[PAC_WARM_START - PAC_END] == JP && end[PAC_COLD_START - PAC_END] == JP;
}

Image *rom_pac_image(const char *origin, const uint8_t *rom) {
    Image *image = image_new(IMAGE_CODE, origin);
    image_put(image, PAC_START, rom, PAC_SIZE);
    image->has_entry = rom_pac_has_vectors(rom + PAC_SIZE);
    image->entry = image->has_entry ? word_at(image->memory + PAC_COLD_START + 1) : 0;
    return image;
}

static PackMatch recognize_rom_pac(const PackInput *input) {
    const bool fits =
        input->content.length == PAC_SIZE && rom_pac_has_vectors(input->content.bytes + PAC_SIZE);
    return fits ? MATCH_LIKELY : MATCH_NONE;
}

static Image *read_rom_pac(const PackInput *input) {
    const size_t size = input->content.length;
    if (size == PAC_SIZE) {
        return rom_pac_image(input->path, input->content.bytes);
    }
    if (input->options->has_load) {
        return raw_format.read(input);
    }
    emit_error(input->context, in_file(input->path),
               "a ROM-PAC is %d bytes, but this file is %zu: it is %s", PAC_SIZE, size,
               size < PAC_SIZE ? "truncated, or not a whole ROM-PAC" : "not a ROM-PAC");
    return NULL;
}

static bool place_in_slot(Context *context, const Image *image, uint8_t *rom) {
    Segment outside = pack_image_overlap(image, (Segment){0, PAC_START});
    outside = outside.end ? outside : pack_image_overlap(image, (Segment){PAC_END, ADDRESS_SPACE});
    if (outside.end) {
        return report_error(context, in_file(image->origin),
                            "the bytes at %04X-%04X do not fit in a ROM-PAC, which is C000-DFFF",
                            outside.start, outside.end - 1);
    }
    return cartridge_from_image(context, image, pack_start_address(image), rom);
}

static bool place_with_copier(Context *context, const Image *image, uint8_t *rom) {
    const Segment extent = image_extent(image);
    const Segment in_rom = pack_image_overlap(image, (Segment){PAC_END, TOP_OF_RAM_WORD});
    if (in_rom.end) {
        return report_error(context, in_file(image->origin),
                            "the bytes at %04X-%04X lie in the Monitor's ROM: neither in a "
                            "ROM-PAC (C000-DFFF) nor in RAM that one could copy them to",
                            in_rom.start, in_rom.end - 1);
    }
    Buffer code = {0};
    cartridge_append_copier(image, pack_start_address(image), &code);
    const size_t size = code.length;
    const size_t room = PAC_WARM_START - PAC_START;
    memset(rom, CARTRIDGE_BLANK, PAC_SIZE);
    memcpy(rom, code.bytes, size < room ? size : room);
    buffer_free(&code);
    if (size > room) {
        return report_error(context, in_file(image->origin),
                            "the code at %04X-%04X does not fit in a ROM-PAC: with the loader "
                            "that copies it to RAM it is %zu bytes too long",
                            extent.start, extent.end - 1, size - room);
    }
    report_remark(context, in_file(image->origin),
                  "the code lies in RAM, at %04X-%04X, so the ROM-PAC copies it there and starts "
                  "it at %04X",
                  extent.start, extent.end - 1, pack_start_address(image));
    return cartridge_set_vectors(context, image, rom, PAC_START);
}

bool pack_rom_pac(Context *context, const Image *image, uint8_t *rom) {
    return pack_image_overlap(image, (Segment){PAC_START, PAC_END}).end
               ? place_in_slot(context, image, rom)
               : place_with_copier(context, image, rom);
}

static bool encode_rom_pac(const PackOutput *output, const Image *image, Buffer *bytes) {
    return pack_rom_pac(output->context, image, buffer_extend(bytes, PAC_SIZE));
}

const PackFormat rom_pac_format = {
    .names = "rom rompac rom-pac",
    .extensions = "rom",
    .title = "a ROM-PAC",
    .kinds = PACK_KIND(IMAGE_CODE) | PACK_KIND(IMAGE_CPM),
    .holds = HOLDS_ADDRESS | HOLDS_ENTRY | HOLDS_GAPS,
    .has_fixed_start = true,
    .fixed_start = PAC_START,
    .from_snapshot = {PAC_START, PAC_END},
    .recognize = recognize_rom_pac,
    .read = read_rom_pac,
    .encode = encode_rom_pac,
};
