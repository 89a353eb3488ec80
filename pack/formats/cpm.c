// A CP/M program: raw bytes for 0100. People also saved BASIC's memory as one, to start it by name.
#include "common/stored_basic.h"
#include "pack/disk/basic_com.h"
#include "pack/format.h"
#include "pack/program.h"

#include <string.h>

// The word in BASIC's work area that says where the program starts.
enum { PROGRAM_START_POINTER = 0x0149 };

// That word alone is no proof, since D5 01 is also PUSH DE and LD BC. The lines' links must agree,
// unless the file begins with BASIC's own jump.
static bool is_basic_memory(const Image *image) {
    static const uint8_t warm_start[] = {0xC3, 0x6B, 0xC0};
    const uint32_t limit = stored_basic_limit(image);
    const bool has_jump = memcmp(image->memory + CPM_START, warm_start, sizeof warm_start) == 0;
    return word_at(image->memory + PROGRAM_START_POINTER) == BASIC_PROGRAM_START &&
           (stored_basic_is_linked(image->memory, limit) ||
            (has_jump && stored_basic_end(image->memory, limit)));
}

static Image *read_cpm(const PackInput *input) {
    Image *image = basic_com_unwrap(input->path, &input->content);
    if (image) {
        return image;
    }
    image = image_new(IMAGE_CPM, input->path);
    image->has_entry = true;
    image->entry = CPM_START;
    if (!pack_put_bytes(input->context, image, CPM_START, input->content.bytes,
                        input->content.length)) {
        image_free(image);
        return NULL;
    }
    if (is_basic_memory(image)) {
        image->kind = IMAGE_BASIC;
        image->tape.lacks_extra_byte = true;
    }
    return image;
}

static bool encode_cpm(const PackOutput *output, const Image *image, Buffer *bytes) {
    const Segment extent = image_extent(image);
    if (image->kind == IMAGE_BASIC && !(extent.start == CPM_START && is_basic_memory(image))) {
        return report_error(output->context, in_file(output->path),
                            "a CP/M program cannot hold a BASIC program without BASIC's work area, "
                            "as in %s",
                            image->origin);
    }
    if (extent.start != CPM_START) {
        return report_error(output->context, in_file(output->path),
                            "a CP/M program must begin at 0100, but the code lies at %04X-%04X",
                            extent.start, extent.end - 1);
    }
    pack_flatten_image(image, bytes);
    return true;
}

const PackFormat cpm_format = {
    .names = "com cpm",
    .extensions = "com",
    .title = "a CP/M program",
    .kinds = PROGRAM_KINDS,
    .holds = HOLDS_ADDRESS,
    .has_fixed_start = true,
    .fixed_start = CPM_START,
    .from_snapshot = {CPM_START, PAC_START - MONITOR_RAM_SIZE},
    .read = read_cpm,
    .encode = encode_cpm,
};
