// An object is Intel HEX among lines that begin with $, which are for the Pac's linking loader.
#include "pack/formats/development_pac.h"

#include "common/text/search.h"
#include "pack/format.h"
#include "pack/stored_text.h"

#include <string.h>

static bool is_record(const char *line, size_t length, char lead, const char *type) {
    return length >= OBJECT_NAME_END + 2 && line[0] == lead &&
           memcmp(line + OBJECT_NAME_END, type, 2) == 0;
}

// The lines keep their numbers, so that a message agrees with `sorc list`.
static bool keep_hex_records(Context *context, const Image *object, Buffer *records) {
    Buffer text = {0};
    pack_append_plain_text(&text, object);
    Location where = {object->origin, 1, 1, buffer_text(&text)};
    bool ok = true;
    for (; ok && *where.line_text; where.line++) {
        const char *line = where.line_text;
        const size_t length = (size_t)(text_line_end(line) - line);
        if (is_record(line, length, '$', "03")) {
            ok = report_error(context, where,
                              "the code uses %.*s from another module, and sorc does not link "
                              "the Development Pac's objects",
                              (int)strcspn(line + 1, " \n"), line + 1);
        } else if (is_record(line, length, ':', "01")) {
            // Its address is where the code ends, not where it starts.
            buffer_append_text(records, ":00000001FF");
        } else if (line[0] != '$') {
            buffer_append(records, line, length);
        }
        buffer_append_byte(records, '\n');
        where.line_text += length + (line[length] != 0);
    }
    buffer_free(&text);
    return ok;
}

Image *pack_code_of_object(Context *context, const Image *object) {
    const PackOptions options = {0};
    PackInput input = {
        .context = context, .path = object->origin, .options = &options, .is_text = true};
    Image *code =
        keep_hex_records(context, object, &input.text) ? intel_hex_format.read(&input) : NULL;
    buffer_free(&input.text);
    return code;
}

static Image *object_of_code(const PackOutput *output, const Image *code) {
    Image *plain = image_copy(code, image_extent(code));
    plain->has_entry = false;
    Buffer records = {0};
    Buffer text = {0};
    intel_hex_format.encode(output, plain, &records);
    for (size_t i = 0; i < records.length; i++) {
        buffer_append_text(&text, records.bytes[i] == '\n' ? "\r" : "");
        buffer_append_byte(&text, records.bytes[i]);
    }
    Image *object = NULL;
    if (text.length <= STORED_TEXT_LIMIT) {
        object = image_new(IMAGE_PAC_OBJECT, code->origin);
        image_put(object, 0, text.bytes, text.length);
    } else {
        emit_error(output->context, in_file(code->origin),
                   "as an object it is %zu bytes of text, past the limit of %d", text.length,
                   STORED_TEXT_LIMIT);
    }
    buffer_free(&text);
    buffer_free(&records);
    image_free(plain);
    return object;
}

static bool save_object(const PackOutput *output, const ImageList *images) {
    if (images->items[0]->kind == IMAGE_PAC_OBJECT) {
        return pack_save_tape(output, images);
    }
    Image *object = object_of_code(output, images->items[0]);
    const bool ok = object && pack_save_tape(output, &(ImageList){&object, 1, 1});
    image_free(object);
    return ok;
}

const PackFormat pac_source_format = {
    .names = "devpac",
    .extensions = "",
    .title = "a Development Pac source tape",
    .kinds = PACK_KIND(IMAGE_PAC_SOURCE),
    .holds = TAPE_HOLDS,
    .save = pack_save_tape,
};

const PackFormat pac_object_format = {
    .names = "devpac-object",
    .extensions = "",
    .title = "a Development Pac object tape",
    .kinds = PACK_KIND(IMAGE_CODE) | PACK_KIND(IMAGE_CPM) | PACK_KIND(IMAGE_PAC_OBJECT),
    .holds = HOLDS_ADDRESS | HOLDS_GAPS,
    .save = save_object,
};
