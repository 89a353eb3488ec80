// A CP/M program: raw bytes for 0100.
#include "pack/format.h"
#include "pack/program.h"

static Image *read_cpm(const PackInput *input) {
    Image *image = image_new(IMAGE_CPM, input->path);
    image->has_entry = true;
    image->entry = CPM_START;
    if (!pack_put_bytes(input->context, image, CPM_START, input->content.bytes,
                        input->content.length)) {
        image_free(image);
        return NULL;
    }
    return image;
}

static bool encode_cpm(const PackOutput *output, const Image *image, Buffer *bytes) {
    const Segment extent = image_extent(image);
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
    .kinds = PACK_KIND(IMAGE_CODE) | PACK_KIND(IMAGE_CPM),
    .holds = HOLDS_ADDRESS,
    .has_fixed_start = true,
    .fixed_start = CPM_START,
    .from_snapshot = {CPM_START, PAC_START - MONITOR_RAM_SIZE},
    .read = read_cpm,
    .encode = encode_cpm,
};
