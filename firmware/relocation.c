#include "firmware/relocation.h"

// An odd page, so that a byte which depends on the base in any other way does not pass for a page.
enum { TRIAL_PAGE = 0x53 };
static const char *const trial_definitions[] = {"SYSTEM_BASE=5300h"};

static bool mark_differences(Context *context, Image *image, const Image *moved, Segment movable,
                             uint32_t map) {
    const Segment extent = image_extent(image);
    if (map < movable.end || map + (movable.end - movable.start + 7) / 8 > extent.end) {
        return report_error(context, in_file(image->origin), "MOVABLE_MAP has no room for the map");
    }
    for (uint32_t address = extent.start; address < map; address++) {
        const uint8_t difference = (uint8_t)(moved->memory[address] - image->memory[address]);
        if (difference == 0) {
            continue;
        }
        if (difference != TRIAL_PAGE || address < movable.start || address >= movable.end) {
            return report_error(context, in_file(image->origin),
                                "the byte at %04X depends on SYSTEM_BASE in a way that cannot move",
                                address);
        }
        const uint32_t offset = address - movable.start;
        image->memory[map + offset / 8] |= (uint8_t)(0x80U >> (offset % 8));
    }
    return true;
}

bool add_relocation_map(Context *context, const char *path, AsmOptions options, Image *image) {
    const Symbol *map = symbols_find(&image->symbols, "MOVABLE_MAP");
    const Symbol *start = symbols_find(&image->symbols, "MOVABLE_START");
    const Symbol *end = symbols_find(&image->symbols, "MOVABLE_END");
    if (!map) {
        return true;
    }
    if (!start || !end) {
        return report_error(context, in_file(path), "MOVABLE_START or MOVABLE_END is not defined");
    }
    options.definitions = trial_definitions;
    options.definition_count = 1;
    Image *moved = asm_assemble_file(context, path, &options);
    const Segment movable = {(uint32_t)start->value, (uint32_t)end->value};
    const bool ok = moved && mark_differences(context, image, moved, movable, (uint32_t)map->value);
    image_free(moved);
    return ok;
}
