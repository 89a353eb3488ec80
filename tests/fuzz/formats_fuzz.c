// Any bytes under any extension are read, described, and written in some other format.
#include "pack/describe.h"
#include "pack/formats/development_pac.h"
#include "pack/read.h"
#include "pack/stored_text.h"
#include "tests/fuzz/pack_input.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void describe(const TapeTakes *takes, const PackContents *contents) {
    Buffer text = {0};
    if (contents->image) {
        pack_describe_image(&text, contents->image, contents->format);
    }
    for (size_t i = 0; i < takes->files.count; i++) {
        pack_describe_file(&text, &takes->files.items[i], i + 1);
    }
    for (size_t i = 0; i < text.length; i++) {
        if ((text.bytes[i] < ' ' && text.bytes[i] != '\n') || text.bytes[i] > '~') {
            abort();
        }
    }
    buffer_free(&text);
}

// What `sorc list` and `sorc run` go on to make of a stored text.
static void unwrap(Context *context, const Image *image) {
    Image *inner = image->kind == IMAGE_PAC_OBJECT ? pack_code_of_object(context, image)
                                                   : pack_document_in_memory(image);
    Buffer text = {0};
    if (inner && inner->kind == IMAGE_DOCUMENT) {
        pack_append_plain_text(&text, inner);
    }
    buffer_free(&text);
    image_free(inner);
}

// The last two bytes choose the extension, the options and the output.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const names[] = {"in",     "in.tape", "in.bin", "in.rom",
                                        "in.com", "in.bas",  "in.snp", "in.hex",
                                        "in.ent", "in.cmds", "in.wpf", "in.txt"};
    static const char *const outputs[] = {
        "tape",  "pt",       "array", "z80bin", "snp",    "rom",           "bas", "hex",
        "entry", "commands", "com",   "bin",    "devpac", "devpac-object", "wp",  "text"};
    if (size < 2 || size > 200000) {
        return 0;
    }
    const uint8_t choice = data[size - 1];
    const char *path = names[data[size - 2] % COUNT_OF(names)];
    const PackOptions options = {.format = outputs[choice % 16 % COUNT_OF(outputs)],
                                 .keep_bad = choice & 0x10,
                                 .has_load = choice & 0x20,
                                 .load = (uint16_t)(data[0] << 8),
                                 .file = choice & 0x40 ? "1" : NULL};
    save_fuzz_input(path, data, size - 2);
    Context context = {0};
    TapeTakes takes = {0};
    PackContents contents;
    ImageList images = {0};
    if (pack_open(&context, path, &options, &takes, &contents) && contents.format &&
        tape_takes_settle(&context, &takes, &options)) {
        describe(&takes, &contents);
        if (pack_collect(&context, &options, &takes, &contents, &images)) {
            pack_write(&context, "/dev/null", &options, &images);
        }
        for (size_t i = 0; i < images.count; i++) {
            unwrap(&context, images.items[i]);
        }
    }
    image_list_free(&images);
    pack_contents_free(&contents);
    tape_takes_free(&takes);
    context_free(&context);
    return 0;
}
