#include "pack/placement.h"

#include "common/unpacker_mark.h"
#include "pack/program.h"

enum { TOP_OF_32K = 0x8000 };

static const struct {
    Segment range;
    Warning warning;
    const char *what;
} hazards[] = {
    {{TOP_OF_32K - MONITOR_RAM_SIZE, TOP_OF_32K},
     WARNING_OVER_STACK,
     "the Monitor's stack on a 32 KB machine"},
    {{PAC_START - MONITOR_RAM_SIZE, PAC_START},
     WARNING_OVER_STACK,
     "the Monitor's stack on a 48 KB machine"},
    {{PAC_START, PAC_START + PAC_SIZE},
     WARNING_OVER_ROM,
     "the ROM-PAC slot, which is RAM only on a 56 KB machine"},
    {{MONITOR_START, MONITOR_START + MONITOR_SIZE}, WARNING_OVER_ROM, "the Monitor's ROM"},
    {{TOP_OF_RAM_WORD, TOP_OF_RAM_WORD + 2},
     WARNING_OVER_STACK,
     "the Monitor's pointer to its stack"},
    {{CHARGEN_START, CHARGEN_START + CHARGEN_SIZE}, WARNING_OVER_ROM, "the character ROM"},
};

static Segment intersect(Segment left, Segment right) {
    return (Segment){left.start > right.start ? left.start : right.start,
                     left.end < right.end ? left.end : right.end};
}

void pack_warn_of_hazards(Context *context, const PackFormat *format, const Image *image) {
    for (size_t i = 0; i < COUNT_OF(hazards); i++) {
        const Segment own = pack_image_overlap(image, hazards[i].range);
        const Segment hit = own.end || format->holds & HOLDS_GAPS
                                ? own
                                : intersect(image_extent(image), hazards[i].range);
        if (hit.start < hit.end) {
            report_warning(context, in_file(image->origin), hazards[i].warning,
                           "%s at %04X-%04X would load over %s",
                           own.end ? "the bytes" : "the zeros that fill a gap", hit.start,
                           hit.end - 1, hazards[i].what);
        }
    }
}

void pack_warn_of_placement(const PackOutput *output, const Image *image) {
    if (!output->options->finish || !unpacker_end(image)) {
        pack_warn_of_hazards(output->context, output->format, image);
    }
}
