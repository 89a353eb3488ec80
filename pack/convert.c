#include "pack/convert.h"

#include "common/stored_basic.h"
#include "common/unpacker_mark.h"
#include "pack/program.h"

#include <string.h>

enum { NAMES_SHOWN = 8 };
static const Segment everything = {0, ADDRESS_SPACE};

// Nothing is lost when the input is a source, since the source still holds what the output lacks.
static bool is_from_source(const Image *image) {
    return image->map.files.count > 0;
}

static void separate(Buffer *list) {
    buffer_append_text(list, list->length ? ", " : "");
}

static void list_header_losses(const PackFormat *format, const Image *image, Buffer *lost) {
    const bool is_basic = image->kind == IMAGE_BASIC;
    if (image->has_name && !(format->holds & HOLDS_NAME) && format != &text_format) {
        buffer_append_text(lost, "the name ");
        pack_append_image_name(lost, image);
    }
    if (image->type && !(is_basic && image->type == BASIC_TAPE_TYPE) &&
        !(format->holds & HOLDS_TAPE)) {
        separate(lost);
        buffer_printf(lost, "the file type %02X", image->type);
    }
    if (image->tape.trailer.length && !(format->holds & HOLDS_TAPE)) {
        separate(lost);
        buffer_printf(lost, "the %zu bytes that follow the file on its tape",
                      image->tape.trailer.length);
    }
}

static void list_address_losses(const PackFormat *format, const Image *image, Buffer *lost) {
    const Segment extent = image_extent(image);
    const bool is_plain_basic = image->kind == IMAGE_BASIC && extent.start == BASIC_PROGRAM_START;
    Segment first = {0};
    if (!(format->holds & HOLDS_ADDRESS) && extent.start && !is_plain_basic) {
        separate(lost);
        buffer_printf(lost, "the load address %04X", extent.start);
    }
    if (!(format->holds & HOLDS_GAPS) && image_next_segment(image, &first) &&
        first.end != extent.end) {
        separate(lost);
        buffer_printf(lost, "the gaps (filled with 00, the first at %04X)", first.end);
    }
}

// `written` is the image itself, or what a finisher made of it.
static void warn_of_losses(const PackOutput *output, const Image *image, const Image *written) {
    const PackFormat *format = output->format;
    Buffer lost = {0};
    if (!is_from_source(image)) {
        list_header_losses(format, image, &lost);
        list_address_losses(format, written, &lost);
    }
    // Raw bytes from a source are asked for as such, but a .com file is expected to start.
    if (!(format->holds & HOLDS_ENTRY) &&
        pack_start_address(written) != image_extent(written).start &&
        (!is_from_source(image) || format->holds & HOLDS_ADDRESS)) {
        separate(&lost);
        buffer_printf(&lost, "the go address %04X", image->entry);
    }
    if (lost.length) {
        report_warning(output->context, in_file(output->path), WARNING_DROPPED,
                       "%s has no room for these, so they are dropped: %s", format->title,
                       buffer_text(&lost));
    }
    buffer_free(&lost);
    if (image->tape.stray_count) {
        report_warning(output->context, in_file(image->origin), WARNING_DROPPED,
                       "%zu stray byte%s after a file, taken for noise, %s dropped",
                       image->tape.stray_count, image->tape.stray_count == 1 ? "" : "s",
                       image->tape.stray_count == 1 ? "is" : "are");
    }
}

// From the first byte that is not 00 to the last, below the Monitor's own RAM.
static Segment used_ram(const Image *snapshot) {
    const uint32_t top = word_at(snapshot->memory + TOP_OF_RAM_WORD) + 1U;
    Segment used = {0, (top > MONITOR_RAM_SIZE && top < MONITOR_START ? top : PAC_START) -
                           MONITOR_RAM_SIZE};
    while (used.end > 0 && snapshot->memory[used.end - 1] == 0) {
        used.end--;
    }
    while (used.start < used.end && snapshot->memory[used.start] == 0) {
        used.start++;
    }
    return used;
}

static Image *take_from_snapshot(const PackOutput *output, const Image *snapshot) {
    Segment range = output->format->from_snapshot;
    const bool is_basic = !range.end && stored_basic_is_linked(snapshot->memory, PAC_START);
    if (is_basic) {
        const uint32_t end = stored_basic_end(snapshot->memory, PAC_START);
        const uint32_t variables = word_at(snapshot->memory + BASIC_VARIABLES_POINTER);
        range = (Segment){BASIC_PROGRAM_START,
                          variables > end + 1 && variables < PAC_START ? variables : end};
    } else if (!range.end) {
        range = used_ram(snapshot);
    } else if (range.end <= PAC_START && used_ram(snapshot).end > range.start) {
        range.end = used_ram(snapshot).end;
    }
    Image *image = image_copy(snapshot, range);
    image->kind = IMAGE_CODE;
    image->has_entry = false;
    if (is_basic) {
        pack_make_basic(image);
    }
    if (output->format->kinds & PACK_KIND(image->kind) && range.start < range.end) {
        report_warning(output->context, in_file(output->path), WARNING_DROPPED,
                       "of the snapshot, %s takes %s at %04X-%04X; the registers%s are dropped",
                       output->format->title, is_basic ? "the BASIC program" : "the memory",
                       range.start, range.end - 1,
                       range.end - range.start < ADDRESS_SPACE ? " and all other memory" : "");
    }
    return image;
}

// Any bytes can be an array's values.
static Image *as_array(const Image *image) {
    const Segment extent = image_extent(image);
    Image *array = image_new(IMAGE_ARRAY, image->origin);
    image_put(array, 0, image->memory + extent.start, extent.end - extent.start);
    return array;
}

static Image *fit(const PackOutput *output, const Image *image) {
    const PackFormat *format = output->format;
    Image *fitted = NULL;
    if (image->kind == IMAGE_SNAPSHOT && !(format->kinds & PACK_KIND(IMAGE_SNAPSHOT))) {
        fitted = take_from_snapshot(output, image);
    } else {
        const bool to_array = format == &array_format && image->kind == IMAGE_CODE;
        fitted = to_array ? as_array(image) : image_copy(image, everything);
        buffer_append(&fitted->tape.trailer, buffer_text(&image->tape.trailer),
                      format->holds & HOLDS_TAPE ? image->tape.trailer.length : 0);
        if (format->kinds & PACK_KIND(fitted->kind) && !output->options->finish) {
            warn_of_losses(output, image, image);
        }
    }
    // A tape can hold a header with no data, or a trailer with no header.
    const bool header_or_trailer = fitted->has_name || fitted->tape.trailer.length;
    if (!image_extent(fitted).end && !(format->holds & HOLDS_TAPE && header_or_trailer)) {
        emit_error(output->context, in_file(image->origin), "there are no bytes to write");
    } else if (!(format->kinds & PACK_KIND(fitted->kind))) {
        emit_error(output->context, in_file(output->path), "%s cannot hold %s, as in %s",
                   format->title, pack_kind_name(fitted->kind), image->origin);
        if (format == &pac_source_format && image->map.files.count) {
            report_note(output->context, in_file(image->origin),
                        "'sorc pack' writes the source itself");
        }
    } else {
        return fitted;
    }
    image_free(fitted);
    return NULL;
}

static bool refuse_several(const PackOutput *output, const ImageList *images) {
    Buffer names = {0};
    for (size_t i = 0; i < images->count && i < NAMES_SHOWN; i++) {
        separate(&names);
        pack_append_image_name(&names, images->items[i]);
    }
    emit_error(output->context, in_file(output->path),
               "%s holds one file, but there are %zu (%s%s); pick one with --file, or end the "
               "output with / to write each into a folder",
               output->format->title, images->count, buffer_text(&names),
               images->count > NAMES_SHOWN ? ", ..." : "");
    buffer_free(&names);
    return false;
}

static bool can_join(const ImageList *images) {
    for (size_t i = 0; i < images->count; i++) {
        const Image *image = images->items[i];
        if (image->kind != IMAGE_CODE ||
            (i && strcmp(image->origin, images->items[i - 1]->origin) == 0)) {
            return false;
        }
    }
    return true;
}

// Code from several inputs becomes one program, with the first one's header.
static bool join(const PackOutput *output, Image *whole, const Image *part) {
    for (Segment segment = {0}; image_next_segment(part, &segment);) {
        const Segment clash = pack_image_overlap(whole, segment);
        if (clash.end) {
            return report_error(output->context, in_file(part->origin),
                                "%s holds one file, and the bytes at %04X-%04X overlap those of "
                                "an earlier input",
                                output->format->title, clash.start, clash.end - 1);
        }
        image_put(whole, segment.start, part->memory + segment.start, segment.end - segment.start);
    }
    return true;
}

// What is lost is known only now, as an unpacker keeps the start address and the gaps' places.
static bool finish(const PackOutput *output, const ImageList *images, const ImageList *fitted) {
    for (size_t i = 0; i < images->count; i++) {
        const Image *image = images->items[i];
        Image *written = i < fitted->count ? fitted->items[i] : NULL;
        if (written && !output->options->finish(output, written, i > 0)) {
            return false;
        }
        if (image->kind != IMAGE_SNAPSHOT) {
            warn_of_losses(output, image, written && unpacker_end(written) ? written : image);
        }
    }
    return true;
}

bool pack_convert_for(const PackOutput *output, const ImageList *images, ImageList *fitted) {
    const bool joining = images->count > 1 && !(output->format->holds & HOLDS_TAPE);
    if (joining && !can_join(images)) {
        return refuse_several(output, images);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < images->count; i++) {
        Image *image = fit(output, images->items[i]);
        if (image && output->options->has_load &&
            !pack_move_image(output->context, image, output->options->load)) {
            image_free(image);
            ok = false;
        } else if (image && joining && i) {
            ok = join(output, fitted->items[0], image);
            image_free(image);
        } else if (image) {
            LIST_APPEND(fitted, image);
        } else {
            ok = false;
        }
    }
    return ok && (!output->options->finish || finish(output, images, fitted));
}
