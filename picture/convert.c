#include "picture/convert.h"

#include "common/compress.h"
#include "picture/screen.h"
#include "picture/sheet.h"

#include <stdlib.h>

struct PictureConversion {
    Buffer png;
    PictureWishes wishes;
    PictureResult result;
    bool is_wanted;  // by the present build
    bool is_refused; // by a limit, which the next build may not reach
};

static void pack_result(PictureCache *cache, PictureResult *result) {
    Buffer plain = result->bytes;
    result->bytes = (Buffer){0};
    if (plain.length > COMPRESS_SIZE_LIMIT) {
        result->error = format_string("this makes %zu bytes, and at most %d can be packed",
                                      plain.length, COMPRESS_SIZE_LIMIT);
    } else {
        compress_append(&result->bytes, plain.bytes, plain.length);
        cache->work += (uint64_t)plain.length * PICTURE_PACKED_BYTE_WORK;
        // The program must set that much memory aside, and nothing else tells how much.
        char *remark = format_string(
            "%s%sits %zu bytes are packed into %zu", result->remark ? result->remark : "",
            result->remark ? "; " : "", plain.length, result->bytes.length);
        free(result->remark);
        result->remark = remark;
    }
    buffer_free(&plain);
}

static void convert(PictureCache *cache, PictureConversion *conversion, const uint8_t *font) {
    PictureResult *result = &conversion->result;
    Picture picture = {0};
    result->error = picture_decode(&conversion->png, &picture);
    if (result->error) {
        return;
    }
    cache->work += (uint64_t)picture.width * picture.height;
    if (conversion->wishes.kind == PICTURE_KIND_SCREEN) {
        const uint32_t fitted = picture_make_screen(&picture, &conversion->wishes, font, result);
        cache->work += (uint64_t)fitted * PICTURE_FITTED_CELL_WORK;
    } else {
        picture_cut_sheet(&picture, &conversion->wishes, result);
    }
    picture_free(&picture);
    if (!result->error && conversion->wishes.is_given[PICTURE_PACKED]) {
        pack_result(cache, result);
    }
}

// A new string, or NULL while the build is within its limits.
static char *passed_limit(const PictureCache *cache) {
    size_t wanted = 0;
    for (size_t i = 0; i < cache->conversions.count; i++) {
        wanted += cache->conversions.items[i]->is_wanted;
    }
    if (wanted >= PICTURE_CONVERSION_LIMIT) {
        return format_string("more pictures than the limit of %d", PICTURE_CONVERSION_LIMIT);
    }
    return cache->work > PICTURE_WORK_LIMIT
               ? format_string("the pictures are past the limit of %d million pixels",
                               PICTURE_WORK_LIMIT / 1000000)
               : NULL;
}

const PictureResult *picture_convert(PictureCache *cache, const Buffer *png,
                                     const PictureWishes *wishes, const uint8_t *font) {
    for (size_t i = 0; i < cache->conversions.count; i++) {
        PictureConversion *earlier = cache->conversions.items[i];
        if (earlier->is_refused ||
            (picture_wishes_equal(&earlier->wishes, wishes) && buffer_equals(&earlier->png, png))) {
            earlier->is_wanted = true;
            return &earlier->result;
        }
    }
    PictureConversion *conversion = allocate(1, sizeof *conversion);
    conversion->result.error = passed_limit(cache);
    conversion->is_refused = conversion->result.error != NULL;
    conversion->is_wanted = true;
    if (!conversion->is_refused) {
        buffer_append(&conversion->png, buffer_text(png), png->length);
        conversion->wishes = *wishes;
        cache->work += png->length;
        convert(cache, conversion, font);
    }
    LIST_APPEND(&cache->conversions, conversion);
    return &conversion->result;
}

static void free_conversion(PictureConversion *conversion) {
    buffer_free(&conversion->png);
    buffer_free(&conversion->result.bytes);
    free(conversion->result.error);
    free(conversion->result.remark);
    free(conversion);
}

void picture_cache_trim(PictureCache *cache) {
    size_t kept = 0;
    for (size_t i = 0; i < cache->conversions.count; i++) {
        PictureConversion *conversion = cache->conversions.items[i];
        if (conversion->is_wanted && !conversion->is_refused) {
            conversion->is_wanted = false;
            cache->conversions.items[kept++] = conversion;
        } else {
            free_conversion(conversion);
        }
    }
    cache->conversions.count = kept;
    cache->work = 0;
}

void picture_cache_free(PictureCache *cache) {
    for (size_t i = 0; i < cache->conversions.count; i++) {
        free_conversion(cache->conversions.items[i]);
    }
    free((void *)cache->conversions.items);
    *cache = (PictureCache){0};
}
