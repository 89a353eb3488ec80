// Raw bytes, which say nothing of where they go.
#include "common/files/file.h"
#include "common/text/text.h"
#include "pack/format.h"
#include "pack/program.h"

static Image *place(const PackInput *input, uint16_t address) {
    Image *image = image_new(IMAGE_CODE, input->path);
    if (!pack_put_bytes(input->context, image, address, input->content.bytes,
                        input->content.length)) {
        image_free(image);
        return NULL;
    }
    image->has_entry = true;
    image->entry = address;
    pack_notice_basic(image);
    return image;
}

// A BASIC program needs no address, since the links between its lines show where it lies.
static Image *read_as_basic(const PackInput *input) {
    if (input->content.length > ADDRESS_SPACE - BASIC_PROGRAM_START) {
        return NULL;
    }
    Image *image = place(input, BASIC_PROGRAM_START);
    if (image && image->kind != IMAGE_BASIC) {
        image_free(image);
        return NULL;
    }
    return image;
}

// False, with the reason, if a file that is named as a source is not text.
static bool check_source_is_text(const PackInput *input) {
    Buffer text = {0};
    buffer_append(&text, input->content.bytes, input->content.length);
    const bool ok =
        !pack_has_source_extension(input->path) || text_decode(input->context, input->path, &text);
    buffer_free(&text);
    return ok;
}

static Image *read_raw(const PackInput *input) {
    const PackOptions *options = input->options;
    if (options->has_load) {
        return place(input, options->load);
    }
    Image *basic = read_as_basic(input);
    if (basic) {
        return basic;
    }
    const bool named_raw = pack_format_named(path_extension(input->path)) == &raw_format;
    const PackFormat *target =
        options->output ? pack_format_for_output(options->output, options, IMAGE_CODE) : NULL;
    if (target && target->has_fixed_start && (named_raw || target == &array_format)) {
        return place(input, target->fixed_start);
    }
    if (check_source_is_text(input)) {
        emit_error(input->context, in_file(input->path), "%s give the address with --load",
                   named_raw ? "raw bytes do not say where they go;"
                             : "not a Sorcerer file or a source; to take it as raw bytes,");
    }
    return NULL;
}

static bool encode_raw(__attribute__((unused)) const PackOutput *output, const Image *image,
                       Buffer *bytes) {
    pack_flatten_image(image, bytes);
    return true;
}

const PackFormat raw_format = {
    .names = "bin raw",
    .extensions = "bin raw cim",
    .title = "a file of raw bytes",
    .kinds = TAPE_KINDS & ~PAC_KINDS, // of those, the code is wanted
    .has_fixed_start = true,
    .from_snapshot = {0, ADDRESS_SPACE},
    .read = read_raw,
    .encode = encode_raw,
};
