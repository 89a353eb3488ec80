#include "emu/session/fit.h"

#include "common/cartridge.h"
#include "common/unpacker_mark.h"
#include "emu/session/boot.h"

enum {
    // What the Monitor's routines need beneath the work area.
    STACK_ROOM = 0x30,
    // String space, and a little stack and a few variables.
    BASIC_RUNNING_ROOM = 0x100,
    SMALLEST_RAM = 8 * 1024,
};

static uint32_t snapshot_ram(const Image *image) {
    const uint32_t top = word_at(image->memory + TOP_OF_RAM_WORD);
    if (top >= PAC_START && top < MONITOR_START) {
        return RAM_56K;
    }
    // A program may have lowered the top, so look at what lies above it as well.
    uint32_t used = PAC_START;
    while (used > top + 1 && image->memory[used - 1] == MACHINE_UNMAPPED) {
        used--;
    }
    uint32_t size = SMALLEST_RAM;
    while (size < used) {
        size *= 2;
    }
    return size < RAM_48K ? size : RAM_48K;
}

// Room that the source only reserved counts too, and so does what a ROM-PAC copies to RAM.
static uint32_t end_below_slot(const Image *image) {
    uint32_t end = cartridge_copy_end(image);
    for (Segment segment = {0}; image_next_segment(image, &segment) && segment.start < PAC_START;) {
        end = segment.end;
    }
    for (size_t i = 0; i < image->map.spans.count; i++) {
        const SourceSpan *span = &image->map.spans.items[i];
        if (span->address < PAC_START && span->address + span->length > end) {
            end = span->address + span->length;
        }
    }
    return end;
}

uint32_t fit_ram_needed(const Image *image, uint32_t (*basic_ram_needed)(const Image *)) {
    if (image->kind == IMAGE_SNAPSHOT) {
        return snapshot_ram(image);
    }
    if (image->kind == IMAGE_CPM) {
        return RAM_56K;
    }
    if (image->map.compiled.ram_needed > RAM_32K) {
        return RAM_48K;
    }
    uint32_t end = end_below_slot(image);
    if (image->kind == IMAGE_BASIC) {
        end += BASIC_RUNNING_ROOM;
        // A tape that brings BASIC's work area brings the size of the machine that saved it.
        if (word_at(image->memory + BASIC_MEMORY_TOP_POINTER) >= RAM_32K ||
            (basic_ram_needed && basic_ram_needed(image) > RAM_32K)) {
            return RAM_48K;
        }
    }
    const bool unpacks_higher = unpacker_end(image) > RAM_32K - UNPACKER_MONITOR_ROOM;
    return end > RAM_32K - MONITOR_RAM_SIZE || unpacks_higher ? RAM_48K : RAM_32K;
}

static Location place_of(const Image *image, uint32_t address) {
    const SourceSpan *span = source_map_span_at(&image->map, (uint16_t)address);
    return span ? source_map_location(&image->map, span->place) : in_file(image->origin);
}

// The image's first run of bytes within [start, end), if it has any.
static bool overlap(const Image *image, uint32_t start, uint32_t end, Segment *found) {
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        *found = (Segment){segment.start > start ? segment.start : start,
                           segment.end < end ? segment.end : end};
        if (found->start < found->end) {
            return true;
        }
    }
    return false;
}

static bool check_free(Context *context, const Image *image, uint32_t start, uint32_t end,
                       const char *what) {
    Segment found;
    return !overlap(image, start, end, &found) ||
           report_error(context, place_of(image, found.start), "%04X-%04X would load %s",
                        found.start, found.end - 1, what);
}

bool fit_check_unpacks_below(Context *context, const Image *image, uint32_t limit) {
    return unpacker_end(image) <= limit ||
           report_error(context, in_file(image->origin),
                        "to unpack itself this needs RAM up to %04X; see --ram",
                        unpacker_end(image) - 1);
}

bool fit_check_under_system(Context *context, const Image *image, uint32_t start, uint32_t end) {
    return check_free(context, image, start, end, "over the BDOS") &&
           fit_check_unpacks_below(context, image, start);
}

bool fit_check(Context *context, const Image *image, const MachineModel *model) {
    const uint32_t ram_size = model->ram_size, top = machine_model_top(model);
    const uint32_t base = model->disk_base;
    const uint32_t work_area = top - 1 - WORK_AREA_OFFSET;
    const struct {
        uint32_t start, end;
        const char *what;
    } taken[] = {
        {image->kind == IMAGE_CPM && !base ? BDOS_START : ADDRESS_SPACE, ADDRESS_SPACE,
         "over the BDOS"},
        {base, base ? base + CONTROLLER_SIZE : 0, "over the disk controller; see --disk-base"},
        {MONITOR_START, MONITOR_START + MONITOR_SIZE, "over the Monitor's ROM"},
        {CHARGEN_START, CHARACTER_RAM_START, "over the character ROM"},
        {ram_size > PAC_START ? ram_size : PAC_START, MONITOR_START,
         "into the ROM-PAC slot, which is RAM only with --ram 56"},
        {ram_size, PAC_START, "past the top of RAM; see --ram"},
        {work_area - STACK_ROOM, work_area, "over the Monitor's stack; see --ram"},
    };
    for (size_t i = 0; i < COUNT_OF(taken); i++) {
        if (!check_free(context, image, taken[i].start, taken[i].end, taken[i].what)) {
            return false;
        }
    }
    Segment found;
    if (overlap(image, work_area, top, &found)) {
        report_warning(context, place_of(image, found.start), WARNING_WORK_AREA,
                       "%04X-%04X loads over the Monitor's work area", found.start, found.end - 1);
    }
    return true;
}

bool fit_check_no_clash(Context *context, const Image *first, const Image *second) {
    for (Segment segment = {0}; image_next_segment(second, &segment);) {
        for (uint32_t address = segment.start; address < segment.end; address++) {
            if (image_has(first, (uint16_t)address) &&
                first->memory[address] != second->memory[address]) {
                return report_error(context, place_of(second, address), "%04X is also loaded by %s",
                                    address, first->origin);
            }
        }
    }
    return true;
}
