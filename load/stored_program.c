#include "load/stored_program.h"

#include "common/text/charset.h"
#include "common/text/utf8.h"
#include "load/builder.h"
#include "load/load.h"
#include "pack/format.h"
#include "pack/formats/development_pac.h"
#include "pack/program.h"
#include "pack/stored_text.h"

#include <strings.h>

enum { PAC_END = PAC_START + PAC_SIZE, UNKNOWN_CHARACTER = 0xFFFD };

static bool replace(Image **image, Image *other) {
    if (other) {
        image_free(*image);
        *image = other;
    }
    return other != NULL;
}

// An escape in a string would be five bytes. A code with no character is an error there instead,
// and harmless in a comment.
static void append_for_assembler(Buffer *text, const Image *source) {
    const uint32_t end = image_extent(source).end;
    for (uint32_t at = 0; at < end; at++) {
        const uint8_t code = source->memory[at];
        if (code == '\r') {
            buffer_append_text(text, source->memory[at + 1] == '\n' ? "" : "\n");
        } else if ((code >= ' ' && code <= '~') || code == '\n' || code == '\t') {
            buffer_append_byte(text, code);
        } else {
            utf8_append(text, graphic_shape(code) ? graphic_shape(code) : UNKNOWN_CHARACTER);
        }
    }
}

static Image *assemble(Context *context, const LoadRequest *request, const Image *source) {
    AsmOptions options = load_asm_options(request);
    options.dialect = options.dialect ? options.dialect : load_dialect_named("devpac");
    Buffer text = {0};
    append_for_assembler(&text, source);
    Image *code = asm_assemble_text(context, source->origin, &text, &options);
    buffer_free(&text);
    return code;
}

static bool make_code(Context *context, const LoadRequest *request, Image **image) {
    const ImageKind kind = (*image)->kind;
    if (kind != IMAGE_PAC_SOURCE && kind != IMAGE_PAC_OBJECT) {
        return true;
    }
    if (!replace(image, kind == IMAGE_PAC_SOURCE ? assemble(context, request, *image)
                                                 : pack_code_of_object(context, *image))) {
        return false;
    }
    needs_meet(request->met,
               NEED_MOVABLE | (kind == IMAGE_PAC_SOURCE ? NEED_SOURCE | NEED_ASSEMBLY : 0));
    load_set_entries(request, &(ImageList){image, 1, 1}, 0);
    return load_place_code(context, request, *image);
}

// The Monitor's SA takes the last address, and people gave it the one after.
static void drop_byte_past_slot(Image *image) {
    const Segment extent = image_extent(image);
    const bool is_from_source = image->map.files.count > 0;
    if (image->kind == IMAGE_CODE && !is_from_source && extent.start == PAC_START &&
        extent.end == PAC_END + 1) {
        image_remove(image, (Segment){PAC_END, PAC_END + 1});
    }
}

static bool has_chosen_cartridge(const LoadRomPaths *roms) {
    return roms->pac_was_chosen && strcasecmp(roms->pac, "none") != 0;
}

bool load_prepare_to_run(Context *context, const LoadRequest *request, Image **image) {
    const ImageKind kind = (*image)->kind;
    const Location where = in_file((*image)->origin);
    if (kind == IMAGE_DOCUMENT || kind == IMAGE_DATA) {
        return report_error(context, where,
                            "this is %s, not a program; 'sorc list' shows it, and --tape plays it",
                            pack_kind_name(kind));
    }
    Image *document = pack_document_in_memory(*image);
    const bool lacks_cartridge = document && !has_chosen_cartridge(&request->roms);
    image_free(document);
    if (lacks_cartridge) {
        return report_error(context, where,
                            "this is a Word Processor text; 'sorc list' shows it. To open it, "
                            "give a copy of the Word Processor Pac's ROM with --pac");
    }
    drop_byte_past_slot(*image);
    return make_code(context, request, image);
}

bool load_prepare_for_output(Context *context, const LoadRequest *request, Image **image) {
    const PackOptions options = load_pack_options(request);
    Image *document = pack_document_in_memory(*image);
    const ImageKind kind = document ? IMAGE_DOCUMENT : (*image)->kind;
    const PackFormat *format =
        request->output ? pack_format_for_output(request->output, &options, kind) : NULL;
    if (document && format && format->kinds & PACK_KIND(IMAGE_DOCUMENT) &&
        !(format->kinds & PACK_KIND((*image)->kind))) {
        return replace(image, document);
    }
    image_free(document);
    if (format == &rom_pac_format || format == &chips_format || format == &snapshot_format) {
        drop_byte_past_slot(*image);
    }
    const bool wants_code = format && !(format->kinds & PACK_KIND(kind)) &&
                            format->kinds & (PACK_KIND(IMAGE_CODE) | PACK_KIND(IMAGE_SNAPSHOT));
    return !wants_code || make_code(context, request, image);
}
