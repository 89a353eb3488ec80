// The input as a PNG, with its checksums mended so that changes reach the converter. Its last four
// bytes choose the options. What comes out must be as long as its own heads say.
#include "picture/convert.h"

#include "firmware/firmware.h"
#include "tests/picture/samples.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { CHOICE_BYTES = 4, FIRST_WITH_WHOLE_SCREEN = 0xFF, FEW_ROWS = 5 };

static PictureWishes wishes_of(const uint8_t *choices) {
    PictureWishes wishes = {.kind = choices[0] % 3};
    for (uint32_t i = 0; i < PICTURE_OPTION_COUNT; i++) {
        const PictureOptionRule *rule = &picture_option_rules[i];
        const uint32_t range = rule->highest - rule->lowest + 1U;
        if (word_at(choices + 1) >> i & 1 && rule->kinds >> wishes.kind & 1) {
            wishes.is_given[i] = true;
            wishes.values[i] = (uint16_t)(rule->lowest + choices[3] % range);
        }
    }
    // A whole screen takes long to fit, so few inputs get one.
    if (wishes.kind == PICTURE_KIND_SCREEN && choices[0] < FIRST_WITH_WHOLE_SCREEN) {
        wishes.is_given[PICTURE_ROWS] = true;
        wishes.values[PICTURE_ROWS] = 1 + choices[3] % FEW_ROWS;
    }
    return wishes;
}

static bool is_well_formed(const Buffer *out, const PictureWishes *wishes) {
    const uint8_t *bytes = out->bytes;
    if (wishes->is_given[PICTURE_PACKED]) {
        return out->length > 0;
    }
    if (wishes->kind == PICTURE_KIND_SPRITES) {
        const size_t copies = wishes->is_given[PICTURE_SHIFTED] ? 8 : 1;
        return out->length % (2 + copies * 8 * bytes[0] * bytes[1]) == 0;
    }
    size_t length = 2 + 8 * (size_t)bytes[1];
    if (wishes->kind == PICTURE_KIND_SCREEN) {
        length += 2 + (size_t)bytes[length] * bytes[length + 1];
    }
    return bytes[0] >= 0x80 && bytes[0] + bytes[1] <= 0x100 && length == out->length;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size < CHOICE_BYTES) {
        return 0;
    }
    Buffer png = {0};
    buffer_append(&png, data, size - CHOICE_BYTES);
    sample_mend_checksums(&png);
    const PictureWishes wishes = wishes_of(data + png.length);
    PictureCache cache = {0};
    const PictureResult *result = picture_convert(&cache, &png, &wishes, firmware_chargen.bytes);
    if (result->error ? result->bytes.length > 0 : !is_well_formed(&result->bytes, &wishes)) {
        abort();
    }
    picture_cache_free(&cache);
    buffer_free(&png);
    return 0;
}
