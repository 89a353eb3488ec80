// The emulator's cassette units, which deal in the UART's bytes and know nothing of files.
#include "common/files/output.h"
#include "pack/audio/modulate.h"
#include "pack/tape/playback.h"
#include "pack/tape/text_file.h"

#include <stdlib.h>

static uint16_t only_rate(const Tape *tape) {
    enum { STRAY_BYTES = 32 }; // noise may give a few at either rate
    size_t slow = 0;
    size_t fast = 0;
    for (size_t i = 0; i < tape->evidence.count; i++) {
        if (!tape_heard(tape, i, HEARD_LOST)) {
            ++*(tape_heard(tape, i, HEARD_SLOW) ? &slow : &fast);
        }
    }
    return (slow > STRAY_BYTES) == (fast > STRAY_BYTES) ? 0 : slow > fast ? 300 : 1200;
}

bool pack_read_cassette(Context *context, const char *path, Buffer *bytes, uint16_t *baud) {
    const PackOptions options = {0};
    Tape tape = {.path = copy_string(path)};
    PackInput input;
    bool ok = pack_input_open(&input, context, path, &options);
    const PackFormat *format = ok ? pack_format_of_input(&input) : NULL;
    const bool is_source = !format && pack_has_source_extension(path);
    if (ok && (is_source || (format && format != &raw_format && !format->play))) {
        ok = report_error(context, in_file(path),
                          "this is %s, not a tape or a recording; 'sorc pack' can make one of it",
                          is_source ? "a source" : format->title);
    }
    // Any bytes at all may be meant for a program's own loader.
    ok = ok && (format && format->play ? format : &tape_format)->play(&input, &tape);
    if (ok) {
        tape_append_repaired(context, &tape, bytes);
    }
    if (baud) {
        *baud = only_rate(&tape);
    }
    pack_input_close(&input);
    tape_free(&tape);
    return ok;
}

// Where the motor stopped before a cartridge's block; 0 if that block begins the file.
static size_t stop_before(const TapeFile *file, size_t index) {
    const TapeBlock *before = index ? &file->blocks.items[index - 1] : &file->header_block;
    return tape_file_is_from_cartridge(file) ? before->position + before->held : 0;
}

// The motor starts before each header, command and array, and each block of a cartridge's.
static void find_starts(TapeLayout *layout) {
    const Tape tape = {.bytes = layout->bytes};
    TapeFileList files = {0};
    tape_scan(&tape, &files);
    LIST_APPEND(&layout->starts, 0);
    for (size_t i = 0; i < files.count; i++) {
        const TapeFile *file = &files.items[i];
        for (size_t j = 0; j < file->blocks.count; j++) {
            if (stop_before(file, j)) {
                LIST_APPEND(&layout->starts, stop_before(file, j));
            }
        }
        if (file->end < tape.bytes.length) {
            LIST_APPEND(&layout->starts, file->end);
        }
        tape_file_free(&files.items[i]);
    }
    free(files.items);
}

// An array is known only by its four marks, and a program's own data may hold the same bytes.
static bool needs_lead_in(const TapeFile *file, size_t previous_end) {
    const uint8_t *bytes = file->tape->bytes.bytes;
    const bool has_leader = file->start >= previous_end + 2 &&
                            bytes[file->start - 1] == LEADER_END && bytes[file->start - 2] == 0;
    switch (file->kind) {
    case TAPE_FILE_PROGRAM:
        return has_leader && tape_file_has_header(file);
    case TAPE_FILE_COMMAND:
    case TAPE_FILE_PAC_TEXT:
    case TAPE_FILE_DOCUMENT:
        return has_leader && tape_file_is_whole(file);
    case TAPE_FILE_ARRAY:
        return previous_end <= file->start &&
               !tape_count_data(file->tape, previous_end, file->start);
    default:
        return false;
    }
}

static void add_lead_in(Buffer *out, const Buffer *bytes, size_t *copied, size_t position) {
    buffer_append(out, buffer_text(bytes) + *copied, position - *copied);
    buffer_append_repeated(out, 0, LEAD_IN_ZEROS);
    *copied = position;
}

// A .tape has no pauses, so the time that a motor ran before a save becomes a longer leader.
static bool save_with_lead_ins(Context *context, const char *path, const Buffer *bytes) {
    const Tape tape = {.bytes = *bytes};
    TapeFileList files = {0};
    tape_scan(&tape, &files);
    Buffer out = {0};
    size_t copied = 0;
    for (size_t i = 0; i < files.count; i++) {
        const TapeFile *file = &files.items[i];
        if (needs_lead_in(file, i ? files.items[i - 1].end : 0)) {
            add_lead_in(&out, bytes, &copied, file->start - (file->kind != TAPE_FILE_ARRAY));
            for (size_t j = 0; j < file->blocks.count; j++) {
                if (stop_before(file, j)) {
                    add_lead_in(&out, bytes, &copied, stop_before(file, j));
                }
            }
        }
    }
    buffer_append(&out, buffer_text(bytes) + copied, bytes->length - copied);
    const bool ok = output_save_synced(context, path, buffer_text(&out), out.length);
    for (size_t i = 0; i < files.count; i++) {
        tape_file_free(&files.items[i]);
    }
    free(files.items);
    buffer_free(&out);
    return ok;
}

bool pack_write_cassette(Context *context, const char *path, const Buffer *bytes, uint16_t baud) {
    const PackOptions options = {.baud = baud, .is_synced = true};
    if (pack_format_for_output(path, &options, IMAGE_CODE) != &audio_format) {
        return save_with_lead_ins(context, path, bytes);
    }
    TapeLayout layout = {0};
    buffer_append(&layout.bytes, buffer_text(bytes), bytes->length);
    find_starts(&layout);
    const bool ok =
        audio_modulate_to_file(&(PackOutput){context, path, &options, &audio_format}, &layout);
    tape_layout_free(&layout);
    return ok;
}
