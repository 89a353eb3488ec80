#include "load/source_text.h"

#include "basic/list.h"
#include "common/text/charset.h"
#include "load/firmware_symbols.h"
#include "pack/format.h"
#include "pack/stored_text.h"

static void list_commands(Buffer *text, const Image *batch) {
    const uint32_t end = image_extent(batch).end;
    for (uint32_t at = 0; at < end; at++) {
        if (batch->memory[at] == '\r') {
            buffer_append_byte(text, '\n');
        } else {
            append_code(text, batch->memory[at]);
        }
    }
}

static void list_machine_code(Context *context, Buffer *text, const Image *image,
                              const DisassemblyGuide *guide) {
    Image *firmware = load_firmware_symbols(context);
    disassemble_guided(context, image, firmware ? &firmware->symbols : NULL,
                       guide ? guide : &(DisassemblyGuide){0}, text);
    image_free(firmware);
}

void load_append_source_text(Context *context, Buffer *text, const Image *image, bool unicode,
                             const DisassemblyGuide *guide) {
    if (image->tape.trailer.length) {
        report_remark(context, in_file(image->origin),
                      "%zu bytes with no header follow this file, and are not listed",
                      image->tape.trailer.length);
    }
    Image *document = pack_document_in_memory(image);
    if (document || PACK_KIND(image->kind) & TEXT_KINDS) {
        pack_append_plain_text(text, document ? document : image);
        image_free(document);
    } else if (image->kind == IMAGE_BASIC) {
        basic_list(text, image, &(BasicListOptions){.unicode = unicode});
    } else if (image->kind == IMAGE_BATCH) {
        list_commands(text, image);
    } else {
        list_machine_code(context, text, image, guide);
    }
}
