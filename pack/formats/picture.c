// A PNG, as a program that shows it and waits for a key. It lies at 0100, so it suits CP/M too.
#include "picture/convert.h"

#include "common/files/path.h"
#include "pack/format.h"
#include "picture/viewer.h"

bool pack_is_picture(const PackInput *input) {
    return input->options->font && !input->options->has_load &&
           path_has_extension(input->path, "png");
}

static Image *read_picture(const PackInput *input) {
    PictureCache cache = {0};
    const PictureResult *result =
        picture_convert(&cache, &input->content, &(PictureWishes){0}, input->options->font);
    Image *image = NULL;
    if (result->error) {
        emit_error(input->context, in_file(input->path), "%s", result->error);
    } else {
        Buffer program = {0};
        picture_append_program(&program, &result->bytes, CPM_START);
        image = image_new(IMAGE_CODE, input->path);
        image_put(image, CPM_START, program.bytes, program.length);
        image->has_entry = true;
        image->entry = CPM_START;
        buffer_free(&program);
    }
    if (result->remark) {
        report_remark(input->context, in_file(input->path), "%s", result->remark);
    }
    picture_cache_free(&cache);
    return image;
}

const PackFormat picture_format = {
    .names = "png",
    .extensions = "",
    .title = "a PNG picture",
    .kinds = PACK_KIND(IMAGE_CODE),
    .holds = HOLDS_ADDRESS | HOLDS_ENTRY,
    .read = read_picture,
};
