#include "pack/tape/takes.h"

#include "common/stored_basic.h"
#include "common/text/charset.h"
#include "common/text/number.h"
#include "pack/program.h"
#include "pack/tape/faults.h"
#include "pack/tape/merge.h"
#include "pack/tape/playback.h"
#include "pack/tape/text_file.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { NAMES_SHOWN = 12 };

static bool report_no_files(const PackInput *input, const Tape *tape) {
    const Location where = in_file(input->path);
    const size_t length = tape->bytes.length;
    const bool long_enough = !tape->if_no_files || length > LEADER_ZEROS / 4;
    if (long_enough && !tape_count_data(tape, 0, length - 1) &&
        tape->bytes.bytes[length - 1] <= LEADER_END) {
        return report_error(input->context, where,
                            "the tape is truncated or blank: it holds only a leader, and no file");
    }
    if (tape->if_no_files) {
        return report_error(input->context, where, "%s", tape->if_no_files);
    }
    return report_error(input->context, where,
                        "not a Sorcerer tape: no leader and header in its %zu bytes", length);
}

bool tape_takes_add(TapeTakes *takes, const PackInput *input, const PackFormat *format) {
    Tape *tape = allocate(1, sizeof *tape);
    tape->path = copy_string(input->path);
    LIST_APPEND(&takes->tapes, tape);
    const size_t before = takes->files.count;
    if (!format->play(input, tape)) {
        return false;
    }
    if (!tape_scan(tape, &takes->files) || takes->files.count > TAKES_FILE_LIMIT) {
        return report_error(input->context, in_file(input->path),
                            "more files than the limit of %d on a tape, or %d on all together",
                            TAPE_FILE_LIMIT, TAKES_FILE_LIMIT);
    }
    if (takes->files.count == before) {
        return (input->options->keep_bad && tape->evidence.count) || report_no_files(input, tape);
    }
    const TapeFile *first = &takes->files.items[before];
    const size_t stray = tape_count_data(tape, 0, first->start);
    // The Development Pac's text has no header to show that the recording caught its start.
    if (stray > 2 * SHORTEST_TRAILER ||
        (first->kind == TAPE_FILE_PAC_TEXT && tape_has_text_remnant(tape, 0, first->start))) {
        report_warning(input->context, in_file(input->path), WARNING_DROPPED,
                       "about %zu bytes before the first file belong to no header, and are dropped",
                       stray);
    }
    return true;
}

static bool is_named(const TapeFile *file, const char *name, bool any_case) {
    Buffer label = {0};
    tape_file_append_label(&label, file);
    size_t length = strlen(name);
    while (length > 1 && name[length - 1] == ' ') {
        length--;
    }
    while (length > ESCAPE_LENGTH &&
           memcmp(name + length - ESCAPE_LENGTH, "{$00}", ESCAPE_LENGTH) == 0) {
        length -= ESCAPE_LENGTH;
    }
    // The Monitor too looks at only the first five characters of a name.
    const size_t room = tape_file_name_room(file);
    length = length > room && label.length == room ? label.length : length;
    const bool same = room && label.length == length &&
                      (any_case ? strncasecmp : strncmp)(buffer_text(&label), name, length) == 0;
    buffer_free(&label);
    return same;
}

// If several files have the name, this takes the first that is whole.
static const TapeFile *find_picked(const TapeFileList *files, const char *name) {
    const TapeFile *found = NULL;
    for (int any_case = 0; any_case <= 1 && !found; any_case++) {
        for (size_t i = files->count; i-- > 0;) {
            const TapeFile *file = &files->items[i];
            if (is_named(file, name, any_case) &&
                (!found || tape_file_is_whole(file) || !tape_file_is_whole(found))) {
                found = file;
            }
        }
    }
    int64_t number = 0;
    if (!found && parse_number(name, strlen(name), &number) && number >= 1 &&
        (uint64_t)number <= files->count) {
        found = &files->items[number - 1];
    }
    return found;
}

bool tape_takes_settle(Context *context, TapeTakes *takes, const PackOptions *options) {
    TapeFileList *files = &takes->files;
    tape_merge_copies(files);
    if (!options->file || !takes->tapes.count || takes->is_picked) {
        return true;
    }
    const TapeFile *picked = find_picked(files, options->file);
    if (!picked) {
        Buffer names = {0};
        for (size_t i = 0; i < files->count && i <= NAMES_SHOWN; i++) {
            buffer_append_text(&names, i == NAMES_SHOWN ? ", ..." : i ? ", " : "");
            if (i < NAMES_SHOWN) {
                tape_file_append_label(&names, &files->items[i]);
            }
        }
        emit_error(context, in_file(takes->tapes.items[0]->path),
                   "there is no file named %s; the tape holds: %s", options->file,
                   buffer_text(&names));
        buffer_free(&names);
        return false;
    }
    for (size_t i = 0; i < files->count; i++) {
        if (&files->items[i] != picked) {
            tape_file_free(&files->items[i]);
        }
    }
    files->items[0] = *picked;
    files->count = 1;
    return true;
}

static void read_header(const TapeFile *file, Image *image) {
    const uint8_t *header = file->header;
    memcpy(image->name, header, TAPE_NAME_LENGTH);
    image->has_name = true;
    image->type = header[HEADER_TYPE];
    image->entry = word_at(header + HEADER_GO);
    image->has_entry = !(image->type & TAPE_TYPE_NO_START);
    image->tape.processor_technology =
        tape_file_has_header(file) && header[HEADER_MARK] == PROCESSOR_TECHNOLOGY_MARK;
    memcpy(image->tape.spare, header + HEADER_SPARE, sizeof image->tape.spare);
}

static void notice_basic(Image *image) {
    const uint32_t limit = stored_basic_limit(image);
    const bool csaved =
        image->type == BASIC_TAPE_TYPE && image_extent(image).start == BASIC_PROGRAM_START;
    if (stored_basic_is_linked(image->memory, limit) ||
        (csaved && stored_basic_end(image->memory, limit))) {
        image->kind = IMAGE_BASIC;
        image->has_entry &= image->entry != 0 && image->entry != BASIC_PROGRAM_START;
        pack_drop_extra_byte(image);
    }
}

static Image *binary_image(const TapeFile *file) {
    const ImageKind kind = file->kind == TAPE_FILE_COMMAND ? IMAGE_BATCH
                           : file->kind == TAPE_FILE_ARRAY ? IMAGE_ARRAY
                                                           : IMAGE_CODE;
    Image *image = image_new(kind, file->tape->path);
    size_t length = file->true_length && file->true_length < tape_file_length_held(file)
                        ? file->true_length
                        : tape_file_length_held(file);
    uint32_t load = 0;
    if (file->kind == TAPE_FILE_PROGRAM) {
        read_header(file, image);
        load = word_at(file->header + HEADER_LOAD);
    }
    length = length < ADDRESS_SPACE - load ? length : ADDRESS_SPACE - load;
    image_put(image, load, file->data.bytes, length);
    if (file->kind == TAPE_FILE_PROGRAM) {
        notice_basic(image);
    }
    return image;
}

Image *tape_file_image(const TapeFile *file) {
    const bool is_text = tape_file_is_from_cartridge(file) || file->kind == TAPE_FILE_DATA;
    Image *image = is_text ? tape_text_image(file) : binary_image(file);
    for (size_t i = 0; i < file->blocks.count; i++) {
        image->tape.bad_blocks[i] = !tape_block_is_usable(&file->blocks.items[i]);
    }
    buffer_append(&image->tape.trailer, buffer_text(&file->trailer), file->trailer.length);
    image->tape.stray_count = file->stray_count;
    return image;
}

void tape_file_keep_rest(const TapeFile *file, Image *image) {
    const Tape *tape = file->tape;
    if (tape_count_data(tape, file->end, tape->bytes.length)) {
        Context quiet = {0};
        Buffer bytes = {0};
        tape_append_repaired(&quiet, tape, &bytes);
        buffer_append(&image->tape.rest, bytes.bytes + file->end, bytes.length - file->end);
        buffer_free(&bytes);
        context_free(&quiet);
    }
}

static bool extends_batch(const ImageList *images, size_t first, const TapeFile *file) {
    const Image *last = images->count > first ? images->items[images->count - 1] : NULL;
    return file->kind == TAPE_FILE_COMMAND && last && last->kind == IMAGE_BATCH &&
           !last->tape.trailer.length && !file->trailer.length &&
           image_extent(last).end + file->data.length <= BATCH_SIZE_LIMIT;
}

// A recording with no file in it is kept as an empty image whose trailer holds all the bytes.
static void keep_bare_bytes(Context *context, const Tape *tape, ImageList *images) {
    TapeFileStart file_start;
    if (!tape_find_file_start(tape, 0, SIZE_MAX, &file_start)) {
        report_warning(context, in_file(tape->path), WARNING_DAMAGED,
                       "there is no Sorcerer header; the %zu bytes are kept as they were heard",
                       tape->bytes.length);
        Image *image = image_new(IMAGE_CODE, tape->path);
        buffer_append(&image->tape.trailer, tape->bytes.bytes, tape->bytes.length);
        LIST_APPEND(images, image);
    }
}

bool tape_takes_images(Context *context, const TapeTakes *takes, const Tape *tape,
                       const PackOptions *options, ImageList *images) {
    const uint32_t errors = context->error_count;
    const size_t first = images->count;
    for (size_t i = 0; i < takes->files.count; i++) {
        const TapeFile *file = &takes->files.items[i];
        if (file->tape != tape) {
            continue;
        }
        tape_faults_report(context, file, options);
        if (extends_batch(images, first, file)) {
            Image *batch = images->items[images->count - 1];
            image_put(batch, image_extent(batch).end, file->data.bytes, file->data.length);
        } else if (context->error_count == errors) {
            LIST_APPEND(images, tape_file_image(file));
        }
    }
    if (options->keep_bad && images->count == first) {
        keep_bare_bytes(context, tape, images);
    }
    return context->error_count == errors;
}

void tape_takes_free(TapeTakes *takes) {
    for (size_t i = 0; i < takes->files.count; i++) {
        tape_file_free(&takes->files.items[i]);
    }
    for (size_t i = 0; i < takes->tapes.count; i++) {
        tape_free(takes->tapes.items[i]);
        free(takes->tapes.items[i]);
    }
    free(takes->files.items);
    free(takes->tapes.items);
    *takes = (TapeTakes){0};
}
