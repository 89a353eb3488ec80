// A text as a plain file, and the Word Processor's own files: on tape, and on disk.
#include "common/files/file.h"
#include "pack/format.h"
#include "pack/program.h"
#include "pack/stored_text.h"

#include <string.h>

static const PackFormat *target_of(const PackOptions *options) {
    return pack_format_for_output(options->output ? options->output : "", options, IMAGE_DOCUMENT);
}

// Text is taken as it stands, and not built, only when it is bound for a cartridge.
static PackMatch recognize_text(const PackInput *input) {
    const PackFormat *target = target_of(input->options);
    const PackFormat *named = pack_format_named(path_extension(input->path));
    const bool is_for_cartridge = target == &pac_source_format || target == &document_tape_format ||
                                  target == &document_file_format;
    return input->is_text && is_for_cartridge && named != &tape_format &&
                   named != &document_file_format
               ? MATCH_SURE
               : MATCH_NONE;
}

static Image *read_text(const PackInput *input) {
    const bool is_source = target_of(input->options) == &pac_source_format;
    return pack_store_text(input, is_source ? IMAGE_PAC_SOURCE : IMAGE_DOCUMENT);
}

static bool encode_text(__attribute__((unused)) const PackOutput *output, const Image *image,
                        Buffer *bytes) {
    pack_append_plain_text(bytes, image);
    return true;
}

static Image *read_document_file(const PackInput *input) {
    const uint8_t *text = input->content.bytes;
    const uint8_t *mark = memchr(text, DOCUMENT_END, input->content.length);
    const size_t length = mark ? (size_t)(mark - text) : input->content.length;
    if (length > STORED_TEXT_LIMIT) {
        emit_error(input->context, in_file(input->path),
                   "the text is longer than the limit of %d bytes", STORED_TEXT_LIMIT);
        return NULL;
    }
    Image *image = image_new(IMAGE_DOCUMENT, input->path);
    image_put(image, 0, text, length);
    return image;
}

static bool encode_document_file(__attribute__((unused)) const PackOutput *output,
                                 const Image *image, Buffer *bytes) {
    pack_flatten_image(image, bytes);
    buffer_append_byte(bytes, DOCUMENT_END);
    return true;
}

const PackFormat text_format = {
    .names = "text",
    .extensions = "txt asm",
    .title = "a text file",
    .kinds = TEXT_KINDS,
    .recognize = recognize_text,
    .read = read_text,
    .encode = encode_text,
};

const PackFormat document_tape_format = {
    .names = "wp",
    .extensions = "",
    .title = "a Word Processor tape",
    .kinds = PACK_KIND(IMAGE_DOCUMENT),
    .holds = TAPE_HOLDS,
    .save = pack_save_tape,
};

const PackFormat document_file_format = {
    .names = "wpf",
    .extensions = "wpf",
    .title = "a Word Processor disk file",
    .kinds = PACK_KIND(IMAGE_DOCUMENT),
    .read = read_document_file,
    .encode = encode_document_file,
};
